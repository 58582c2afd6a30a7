//! Writes the kept items of the library.
//!
//! | file | job |
//! |---|---|
//! | this one | prints the tree of items |
//! | `spacing.rs` | chooses what goes between tokens |
//! | `shorten.rs` | gives local variables short names |
//! | `abbreviate.rs` | gives modules, items and fields short names |
//! | `fit.rs` | chooses the best form that fits a limit |
//! | `snippet.rs` | prints named items, for pasting |

pub mod abbreviate;
pub mod fit;
mod shorten;
pub mod snippet;
pub mod spacing;

use self::shorten::Shortener;
use self::spacing::{indentation, without_continuations, Style};
use crate::bundle::library::{Item, Library, Role, ROOT};
use crate::bundle::syntax::outline::Outline;
use crate::bundle::syntax::tokens::{after_group, text_at, Kind, Token};
use std::collections::{HashMap, HashSet};

const ITEM_KEYWORDS: [&str; 7] = ["const", "enum", "fn", "static", "struct", "trait", "type"];

const PUBLIC: &str = "pub ";
const RESTRICTED: &str = "pub(in crate::modprime) ";

const VERSION: &str = env!("CARGO_PKG_VERSION");

struct Printer<'a> {
    library: &'a Library<'a>,
    kept: &'a [bool],
    solution: &'a Outline<'a>,
    style: Style,
    /// The solution's macros, which are in scope here and could hide the standard ones.
    macros: HashSet<&'a str>,
    /// Our inner types whose names the solution has too.
    restricted_types: HashSet<&'a str>,
    shortener: Option<Shortener<'a>>,
    /// The new names of the current item's variables.
    short_names: HashMap<&'a str, String>,
    text: String,
}

/// The library's root module, which allows these `lints`.
pub fn module(
    library: &Library,
    kept: &[bool],
    solution: &Outline,
    lints: &[&str],
    style: Style,
) -> String {
    let licence = env!("CARGO_PKG_LICENSE");
    let mut text = format!("// modprime {VERSION}, under the {licence} licence\n");
    // Items are kept a little generously.
    text += &format!("#[allow({})]\n", [&["unused"], lints].concat().join(","));
    let is_restricted = |item: &&Item| {
        item.is_type() && item.shared && !item.public && solution.names.contains(item.name)
    };
    let mut printer = Printer {
        library,
        kept,
        solution,
        style,
        macros: solution.macros(),
        restricted_types: library
            .items
            .iter()
            .filter(is_restricted)
            .map(|item| item.name)
            .collect(),
        shortener: (style == Style::Shortened).then(|| Shortener::new(library)),
        short_names: HashMap::new(),
        text,
    };
    printer.item(ROOT, 0);
    printer.text
}

impl<'a> Printer<'a> {
    /// `depth` is how many modules lie around the item.
    fn item(&mut self, index: usize, depth: usize) {
        let this = &self.library.items[index];
        let is_readable = !self.style.is_minified();
        let gap = this.tokens.first().map_or("", |token| token.gap);
        if is_readable && index != ROOT && !self.text.ends_with("{\n") {
            self.text.push('\n');
        }
        self.text += &self.style.start_of_line(gap);
        self.short_names = self.shortener.as_ref().map(|names| names.of(index)).unwrap_or_default();
        let (attributes, rest) = this.without_visibility();
        self.write(attributes, depth);
        if is_readable && !attributes.is_empty() {
            self.text += &format!("\n{}", indentation(gap));
        }
        let visibility = if index == ROOT { PUBLIC } else { self.visibility(this) };
        if let Some(path) = import_path(this) {
            self.text += &self.style.imports(visibility, vec![path]);
            return;
        }
        self.text += visibility;
        if this.role == Role::Module {
            self.text += &format!("mod {}", this.name);
        }
        self.write(rest, depth);
        if matches!(this.role, Role::Module | Role::Methods) {
            self.text += if is_readable { " {\n" } else { "{" };
            self.children(index, depth + (this.role == Role::Module) as usize);
            match is_readable {
                true => self.text += indentation(gap),
                false => self.text.truncate(self.text.trim_end().len()),
            }
            self.text.push('}');
        }
        self.text.push('\n');
    }

    /// The imports together, and then the others.
    fn children(&mut self, parent: usize, depth: usize) {
        let items = &self.library.items;
        let kept = items[parent].children.iter().copied().filter(|&child| self.kept[child]);
        let is_plain_import = |&child: &usize| {
            matches!(items[child].role, Role::Import(_)) && !items[child].is_conditional()
        };
        let (imports, others): (Vec<usize>, Vec<usize>) = kept.partition(is_plain_import);
        let first = others.first().and_then(|&child| items[child].tokens.first());
        let indent = self.style.start_of_line(first.map_or("", |token| indentation(token.gap)));
        for visibility in ["", PUBLIC, RESTRICTED] {
            let imports = imports.iter().map(|&child| &items[child]);
            let imports = imports.filter(|import| self.visibility(import) == visibility);
            let paths = imports.filter_map(import_path).collect();
            self.text += &self.style.imports(&format!("{indent}{visibility}"), paths);
        }
        others.into_iter().for_each(|child| self.item(child, depth));
    }

    fn visibility(&self, item: &Item) -> &'static str {
        // Rust 1.63 lets no `pub` item show a restricted type.
        let shows_restricted = item.role == Role::Definition
            && item.heading().iter().any(|token| self.restricted_types.contains(token.text));
        match (item.public, item.shared) {
            (_, true) if shows_restricted => RESTRICTED,
            (true, _) => PUBLIC,
            (_, true) => self.crate_visibility(item.name),
            _ => "",
        }
    }

    /// What `pub(crate)` becomes. A name that the solution never writes cannot affect it.
    fn crate_visibility(&self, name: &str) -> &'static str {
        if self.solution.names.contains(name) {
            RESTRICTED
        } else {
            PUBLIC
        }
    }

    /// Whether a call of this macro might reach one of the solution's instead.
    fn may_be_hidden(&self, name: &str) -> bool {
        let defines = |three: &[Token]| three[0].text == "macro_rules" && three[2].text == name;
        ([name, "$"].iter().any(|name| self.macros.contains(name))
            || self.solution.names.contains("macro_use"))
            && name != "macro_rules"
            && !self.library.items.iter().any(|item| item.tokens.windows(3).any(defines))
    }

    /// Prints tokens of an item. Its paths from the crate's root become relative, and its
    /// `pub(crate)`s, `env!`s and calls of standard macros are made to suit a bundle.
    fn write(&mut self, tokens: &[Token], depth: usize) {
        let mut at = 0;
        while let Some(token) = tokens.get(at) {
            if at > 0 && !self.text.ends_with(' ') {
                self.text += &self.style.between(&tokens[at - 1], token);
            }
            let is_member = Shortener::is_member(tokens, at);
            at += 1;
            let is_macro =
                token.kind == Kind::Name && tokens.get(at).is_some_and(|next| next.gap.is_empty());
            match (token.text, text_at(tokens, at)) {
                ("crate", "::") => {
                    let is_root = depth == 1;
                    self.text +=
                        &if is_root { "self::".into() } else { "super::".repeat(depth - 1) };
                    at += 1;
                }
                (",", "}") if self.style.is_minified() => {}
                ("pub", "(") => {
                    at = after_group(tokens, at);
                    let mut words = tokens[at..].iter().map(|token| token.text);
                    let name = words.find(|word| !ITEM_KEYWORDS.contains(word));
                    self.text += self.crate_visibility(name.unwrap_or(""));
                }
                ("env", "!") => {
                    self.text += &format!("{VERSION:?}");
                    at = after_group(tokens, at + 1);
                }
                (name, "!") if is_macro && !is_member && self.may_be_hidden(name) => {
                    let space = if self.text.ends_with(' ') { "" } else { " " };
                    self.text += &format!("{space}std::{name}");
                }
                (word, _) if word.starts_with('"') && self.style.is_minified() => {
                    self.text += &without_continuations(word)
                }
                (word, _) => {
                    let short = self.short_names.get(word).filter(|_| !is_member);
                    self.text += short.map_or(word, String::as_str);
                }
            }
        }
    }
}

fn import_path(item: &Item) -> Option<String> {
    let Role::Import(path) = &item.role else { return None };
    let alias =
        if path.last() == Some(&item.name) { String::new() } else { format!(" as {}", item.name) };
    Some(path.join("::") + &alias)
}

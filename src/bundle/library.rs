//! This crate's source, cut into a tree of items.

use super::paths::paths;
use super::sources::source_of;
use super::tokens::{after_group, split, text_at, Token};

pub const ROOT: usize = 0;

#[derive(Clone, PartialEq)]
pub enum Role<'a> {
    Module,
    /// One name from a `use`, and the path that it stands for.
    Import(Vec<&'a str>),
    /// A function, type, trait, constant or macro: kept if it is named.
    Definition,
    /// `impl Type`, whose children are kept one by one.
    Methods,
    /// `impl Trait for Type` or a macro call: kept if everything in its heading is.
    Attachment,
}

pub struct Item<'a> {
    pub role: Role<'a>,
    pub name: &'a str,
    /// `pub`, `pub(crate)` and `pub(super)`, as against private.
    pub shared: bool,
    /// `pub` alone.
    pub public: bool,
    pub parent: usize,
    pub children: Vec<usize>,
    /// All of it; for [`Role::Methods`], up to the opening brace.
    pub tokens: Vec<Token<'a>>,
}

pub struct Library<'a> {
    pub items: Vec<Item<'a>>,
}

impl<'a> Library<'a> {
    pub fn load() -> Self {
        let mut library = Self { items: Vec::new() };
        library.add(ROOT, Role::Module, "modprime", &[]);
        library.read(ROOT, "", &bundled_part(&split(source_of("modprime"))));
        library
    }

    /// Adds an item. `tokens` may start with its attributes and visibility.
    pub fn add(
        &mut self,
        parent: usize,
        role: Role<'a>,
        name: &'a str,
        tokens: &[Token<'a>],
    ) -> usize {
        let (index, start) = (self.items.len(), after_attributes(tokens, 0));
        let shared = text_at(tokens, start) == "pub";
        let public = shared && text_at(tokens, start + 1) != "(";
        self.items.push(Item {
            role,
            name,
            shared,
            public,
            parent,
            children: Vec::new(),
            tokens: tokens.to_vec(),
        });
        if index != parent {
            self.items[parent].children.push(index);
        }
        index
    }

    /// Adds the items in `tokens`. Their modules' files are in `folder`.
    fn read(&mut self, parent: usize, folder: &str, mut tokens: &[Token<'a>]) {
        while !tokens.is_empty() {
            let item;
            (item, tokens) = tokens.split_at(after_item(tokens, 0));
            let mut at = after_attributes(item, 0);
            if text_at(item, at) == "pub" {
                at = if text_at(item, at + 1) == "(" { after_group(item, at + 1) } else { at + 1 };
            }
            at += (text_at(item, at + 1) == "fn") as usize;
            let brace = item.iter().position(|token| token.text == "{");
            let body = || &item[brace.expect("it has a body") + 1..item.len() - 1];
            let heading = &item[..brace.unwrap_or(item.len())];
            match (text_at(item, at), text_at(item, at + 1)) {
                ("use", _) => {
                    for path in paths(&item[at..]) {
                        self.add(
                            parent,
                            Role::Import(path.segments),
                            path.binds.unwrap_or(""),
                            &item[..at],
                        );
                    }
                }
                ("mod", name) => {
                    let (module, path) = (
                        self.add(parent, Role::Module, name, &item[..at]),
                        format!("{folder}{name}"),
                    );
                    let inside = if brace.is_some() {
                        body().to_vec()
                    } else {
                        bundled_part(&split(source_of(&path)))
                    };
                    self.read(module, &format!("{path}/"), &inside);
                }
                ("impl", _) if heading.iter().all(|token| token.text != "for") => {
                    let methods = self.add(parent, Role::Methods, "", heading);
                    self.read(methods, folder, body());
                }
                ("macro_rules", _) => {
                    _ = self.add(parent, Role::Definition, text_at(item, at + 2), item)
                }
                ("impl", _) | (_, "!") => _ = self.add(parent, Role::Attachment, "", item),
                (_, name) => _ = self.add(parent, Role::Definition, name, item),
            }
        }
    }
}

/// Drops tests, whatever is `cfg(not(bundled))`, and attributes that one file does not need.
fn bundled_part<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let (mut kept, mut at) = (Vec::new(), 0);
    while at < tokens.len() {
        let mut end = at + 1;
        let mut keep = true;
        if tokens[at].text == "#" {
            let open = at + 1 + (text_at(tokens, at + 1) == "!") as usize;
            end = after_group(tokens, open);
            let attribute: String = tokens[open..end].iter().map(|token| token.text).collect();
            keep = attribute.starts_with("[derive") || attribute == "[inline(always)]";
            if attribute == "[cfg(test)]" || attribute.contains("not(bundled)") {
                (keep, end) = (false, after_item(tokens, end));
            }
        }
        kept.extend_from_slice(&tokens[at..if keep { end } else { at }]);
        at = end;
    }
    kept
}

fn after_attributes(tokens: &[Token], mut at: usize) -> usize {
    while text_at(tokens, at) == "#" {
        at = after_group(tokens, at + 1);
    }
    at
}

/// The index after the item or statement at `at`, which ends with `;` or with its last block.
fn after_item(tokens: &[Token], mut at: usize) -> usize {
    loop {
        let first = tokens[at].text;
        at = after_group(tokens, at);
        if first == ";" || first == "{" && !matches!(text_at(tokens, at), ";" | "else") {
            return at;
        }
    }
}

//! This crate's source, cut into a tree of items, and the choice of those that a bundle keeps.
//!
//! | file | job |
//! |---|---|
//! | this one | the tree of items |
//! | `excerpt.rs` | drops from a file what no bundle can use |
//! | `notebook.rs` | puts the notebook's short functions in place of those of `nt` |
//! | `catalog.rs` | lists and finds the public items |
//! | `mentions.rs` | finds the names in a solution that may mean our items |
//! | `shadows.rs` | guesses which of those names are the solution's own |
//! | `operators.rs` | finds the operators that some code may apply |
//! | `reach.rs` | marks the items to keep |
//! | `merge.rs` | merges a folder's modules into one, to save bytes |

pub mod catalog;
pub mod excerpt;
pub mod mentions;
pub mod merge;
mod notebook;
mod operators;
pub mod reach;
mod shadows;

use self::excerpt::{after_item, excerpt, Switches};
use crate::bundle::syntax::paths::{after_angles, paths};
use crate::bundle::syntax::tokens::{after_group, split, text_at, Token};

pub const ROOT: usize = 0;

/// Each file's path below `src/`, and its text. `build.rs` makes the list.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/sources.rs"));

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
    /// All of the item's tokens. For [`Role::Methods`], only those up to the opening brace.
    pub tokens: Vec<Token<'a>>,
}

impl<'a> Item<'a> {
    /// The tokens before the body.
    pub fn heading(&self) -> &[Token<'a>] {
        self.tokens.split(|token| token.text == "{").next().unwrap_or(&[])
    }

    /// The tokens before the visibility, and those after it.
    pub fn without_visibility(&self) -> (&[Token<'a>], &[Token<'a>]) {
        let start = after_attributes(&self.tokens, 0);
        (&self.tokens[..start], &self.tokens[after_visibility(&self.tokens, start)..])
    }

    /// Whether it is under a `cfg` that only the judge can decide.
    pub fn is_conditional(&self) -> bool {
        self.without_visibility().0.iter().any(|token| token.text == "cfg")
    }

    pub fn is_type(&self) -> bool {
        matches!(text_at(self.without_visibility().1, 0), "struct" | "enum" | "trait" | "type")
    }

    /// Whether this is a function that can be called after a dot.
    pub fn takes_self(&self) -> bool {
        self.heading().iter().any(|token| token.text == "self")
    }
}

pub struct Library<'a> {
    pub items: Vec<Item<'a>>,
    switches: Switches,
}

impl<'a> Library<'a> {
    pub fn load(switches: Switches) -> Self {
        let mut library = Self { items: Vec::new(), switches };
        library.add(ROOT, Role::Module, "modprime", &[]);
        library.read(ROOT, "", &file_tokens("modprime", switches));
        library.hoist_pastes();
        library
    }

    /// A pasted file declares a module inside the file's own module, and the root re-exports it. A
    /// bundle has no files, so this moves the inner module up to the root.
    fn hoist_pastes(&mut self) {
        for export in self.items[ROOT].children.clone() {
            let target = self.follow(ROOT, &[self.items[export].name], &mut Vec::new());
            let is_inner = |&target: &usize| {
                self.items[target].role == Role::Module && self.items[target].parent != ROOT
            };
            if let Some(module) = target.filter(is_inner) {
                let file = std::mem::replace(&mut self.items[module].parent, ROOT);
                self.items[ROOT].children.retain(|&child| child != export && child != file);
                self.items[ROOT].children.push(module);
            }
        }
    }

    pub fn public_children(&self, module: usize) -> impl Iterator<Item = usize> + '_ {
        self.items[module].children.iter().copied().filter(|&child| self.items[child].public)
    }

    /// The module whose names an item sees.
    pub fn module_of(&self, index: usize) -> usize {
        let parent = self.items[index].parent;
        match self.items[parent].role {
            Role::Methods => self.items[parent].parent,
            _ => parent,
        }
    }

    /// The item that a path in `module` leads to, if it is one of ours. The walk stops at a type.
    /// Each item on the way is noted in `passed`. If items under `cfg`s share a name, all their
    /// ways are noted, and the end of the first is returned.
    pub fn follow(&self, module: usize, path: &[&str], passed: &mut Vec<usize>) -> Option<usize> {
        let Some((&name, rest)) = path.split_first() else { return Some(module) };
        if self.items[module].role != Role::Module {
            return Some(module);
        }
        let mut enter = |child: usize| {
            passed.push(child);
            let inner = match &self.items[child].role {
                Role::Import(path) => self.follow(module, path, passed)?,
                _ => child,
            };
            self.follow(inner, rest, passed)
        };
        match name {
            "crate" => enter(ROOT),
            "self" => enter(module),
            "super" => enter(self.items[module].parent),
            _ => {
                let children = self.items[module].children.iter().copied();
                let named = children.filter(|&child| self.items[child].name == name);
                named.fold(None, |first, child| first.or(enter(child)))
            }
        }
    }

    /// The public methods of a type, or of the type that an alias stands for.
    pub fn methods_of(&self, index: usize) -> Vec<usize> {
        if !self.items[index].is_type() {
            return Vec::new();
        }
        let is_alias = text_at(self.items[index].without_visibility().1, 0) == "type";
        let types = if is_alias { self.types_in_heading(index) } else { vec![index] };
        let is_block = |&block: &usize| {
            self.items[block].role == Role::Methods
                && self.types_in_heading(block).first().is_some_and(|own| types.contains(own))
        };
        (0..self.items.len())
            .filter(is_block)
            .flat_map(|block| self.public_children(block))
            .collect()
    }

    /// Our types and traits that are named before an item's body, other than in the bounds of an
    /// `impl`'s parameters.
    pub fn types_in_heading(&self, index: usize) -> Vec<usize> {
        let heading = self.items[index].heading();
        let is_generic = text_at(heading, 0) == "impl" && text_at(heading, 1) == "<";
        self.types_in(index, &heading[if is_generic { after_angles(heading, 1) } else { 0 }..])
    }

    /// Like `types_in_heading`, but for a function it gives only the types that are returned.
    pub fn types_given(&self, index: usize) -> Vec<usize> {
        let heading = self.items[index].heading();
        let is_arrow = |pair: &[Token]| pair[0].text == "-" && pair[1].text == ">";
        self.types_in(index, &heading[heading.windows(2).position(is_arrow).unwrap_or(0)..])
    }

    /// Our types that these tokens of an item name.
    pub fn types_in(&self, index: usize, tokens: &[Token]) -> Vec<usize> {
        paths(tokens)
            .iter()
            .filter(|path| path.segments[path.segments.len() - 1].starts_with(char::is_uppercase))
            .filter_map(|path| self.follow(self.module_of(index), &path.segments, &mut Vec::new()))
            .collect()
    }

    /// The types of ours that a path in an item may stand for: one, or those of an alias or `Self`.
    pub fn types_at(&self, index: usize, path: &[&str]) -> Vec<usize> {
        let parent = self.items[index].parent;
        let target = match path {
            ["Self"] if self.items[parent].role == Role::Methods => Some(parent),
            ["Self"] => Some(index),
            _ => self.follow(self.module_of(index), path, &mut Vec::new()),
        };
        let is_type = |&target: &usize| self.items[target].role != Role::Module;
        target.filter(is_type).map_or(Vec::new(), |target| self.types_in_heading(target))
    }

    /// Why a solution cannot use this path from the root. What follows a type is not checked: the
    /// solution's own traits can add anything there.
    pub fn missing(&self, path: &[&str]) -> Option<String> {
        let mut module = ROOT;
        for &name in path.iter().take_while(|&&name| name != "*" && name != "$") {
            if !self.public_children(module).any(|child| self.items[child].name == name) {
                return Some(format!("`{}` has no `{name}`", self.items[module].name));
            }
            module = self.follow(module, &[name], &mut Vec::new())?;
            if self.items[module].role != Role::Module {
                break;
            }
        }
        None
    }

    /// Adds an item. `tokens` may start with its attributes and visibility.
    pub fn add(
        &mut self,
        parent: usize,
        role: Role<'a>,
        name: &'a str,
        tokens: &[Token<'a>],
    ) -> usize {
        let index = self.items.len();
        let start = after_attributes(tokens, 0);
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
            let mut at = after_visibility(item, after_attributes(item, 0));
            while matches!(text_at(item, at + 1), "fn" | "trait" | "impl" | "unsafe") {
                at += 1;
            }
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
                    // A bundle has no files, so the `path` is used up here.
                    let given = item[..at].iter().position(|token| token.text == "path");
                    let mut start = item[..at].to_vec();
                    let file = given.map_or(name, |given| {
                        assert!(item[given - 1].text == "[", "only the judge can decide this path");
                        start.drain(given - 2..given + 4);
                        item[given + 2].text.trim_matches('"').trim_end_matches(".rs")
                    });
                    let module = self.add(parent, Role::Module, name, &start);
                    let path = format!("{folder}{name}");
                    let inside = match brace {
                        Some(_) => body().to_vec(),
                        None => file_tokens(&format!("{folder}{file}"), self.switches),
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

/// What a bundle can take from a module's file, given as a path such as `big/limbs`.
fn file_tokens(module: &str, switches: Switches) -> Vec<Token<'static>> {
    let is_it = |path: &str| matches!(path.strip_prefix(module), Some(".rs" | "/mod.rs"));
    let (_, text) = FILES.iter().find(|(path, _)| is_it(path)).expect("every module has a file");
    let tokens = excerpt(&split(text), switches);
    if module == "lib" && switches.notebook {
        let except = if switches.full_scanner { "Scanner" } else { "" };
        return notebook::merged(&tokens, &file_tokens("paste/notebook", switches), except);
    }
    tokens
}

/// The first of our files that is not the same in the folder `src` of another copy of this crate.
pub fn first_difference(src: &std::path::Path) -> Option<&'static str> {
    let differs = |(path, text): &&(&str, &str)| {
        std::fs::read_to_string(src.join(path)).map_or(true, |other| other.lines().ne(text.lines()))
    };
    FILES.iter().find(differs).map(|(path, _)| *path)
}

/// Whether one of the methods that only the full `Scanner` has `is_called`.
pub fn needs_full_scanner(is_called: impl Fn(&str) -> bool) -> bool {
    let [full, short] = ["lib", "paste/notebook"]
        .map(|file| notebook::scanner_methods(&file_tokens(file, Switches::default())));
    full.iter().any(|method| is_called(method) && !short.contains(method))
}

fn after_visibility(tokens: &[Token], at: usize) -> usize {
    match (text_at(tokens, at), text_at(tokens, at + 1)) {
        ("pub", "(") => after_group(tokens, at + 1),
        ("pub", _) => at + 1,
        _ => at,
    }
}

fn after_attributes(tokens: &[Token], mut at: usize) -> usize {
    while text_at(tokens, at) == "#" {
        at = after_group(tokens, at + 1);
    }
    at
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Rust keeps modules and functions apart, but [`Library::follow`] gives the first of a name.
    #[test]
    fn no_module_has_two_items_of_one_name() {
        let library = Library::load(Switches::default());
        for module in library.items.iter().filter(|item| item.role == Role::Module) {
            let children = module.children.iter().map(|&i| &library.items[i]);
            let mut names: Vec<_> =
                children.filter(|item| !item.is_conditional()).map(|item| item.name).collect();
            names.retain(|name| !name.is_empty());
            names.sort_unstable();
            assert_eq!(names.windows(2).find(|pair| pair[0] == pair[1]), None, "{}", module.name);
        }
    }
}

//! Marks the public items that a solution mentions, and those that they refer to in turn.
//!
//! Only the library's own paths are resolved. Types are not inferred, so a method that is called
//! after a dot is kept in every kept type that has one of that name. That can keep too much, never
//! too little.
//!
//! An operator of one of our types is kept if the solution has its mark, or if kept code has the
//! mark and seems to hold that type. The tests build each public item alone to check that guess.

use super::catalog::Entry;
use super::mentions::Mentions;
use super::operators::{self, OPERATORS};
use super::{Library, Role, ROOT};
use crate::bundle::syntax::outline::Outline;
use crate::bundle::syntax::paths::{method_calls, paths, variables};
use crate::bundle::Keep;
use std::collections::HashSet;

/// Imports that the library uses without naming them: a glob of intrinsics, and traits that are
/// imported for their methods.
const UNNAMED_IMPORTS: [&str; 8] =
    ["*", "BufRead", "BuildHasher", "Hasher", "Read", "TryFrom", "TryInto", "Write"];

const PARSING: &[&str] = &[
    "parse",
    "from_str",
    "read",
    "try_read",
    "read_vec",
    "read_array",
    "read_tuple",
    "read_tuples",
];

/// Traits that bundled library code never uses on its own types. Each comes with the methods, and
/// the letter of a format string, through which a solution can need it.
const OPTIONAL_TRAITS: [(&str, &[&str], Option<char>); 7] = [
    ("FromStr", PARSING, None),
    ("Sum", &["sum"], None),
    ("Product", &["product"], None),
    ("LowerHex", &[], Some('x')),
    ("UpperHex", &[], Some('X')),
    ("Octal", &[], Some('o')),
    ("Binary", &[], Some('b')),
];

/// Operators that the library never applies to its own types, whatever marks it has.
const FOR_SOLUTIONS: [&str; 5] = ["BitAnd", "BitOr", "BitXor", "Not", "on_the_left"];

struct Reach<'a, 'b> {
    library: &'b Library<'a>,
    mentions: Mentions<'b>,
    kept: Vec<bool>,
    /// The types that the solution names, or gets from an alias or a function that it names.
    exposed: HashSet<usize>,
    unread: Vec<usize>,
    /// The names that kept items call after a dot.
    methods: HashSet<&'a str>,
    /// The names that they use after `::` on one of the library's types.
    associated: HashSet<(usize, &'a str)>,
    /// The operators that they may apply to one of the library's types.
    operators: HashSet<(usize, &'static str)>,
}

/// Which items to keep for a solution.
pub fn reachable(library: &Library, solution: &Outline, keep: Keep) -> Vec<bool> {
    let mentions = match keep {
        Keep::Likely => Mentions::of(solution),
        _ => Mentions::of_every_name(solution),
    };
    let mut reach = Reach::new(library, mentions);
    if solution.names.contains("modprime") {
        reach.keep_named(ROOT, "modprime");
    }
    reach.finish()
}

/// Which items to keep for these, when nothing is known of the code that will use them.
pub fn needed_by(library: &Library, entries: &[Entry]) -> Vec<bool> {
    let mut reach = Reach::new(library, Mentions::of_unknown_code());
    for entry in entries {
        reach.keep_path(ROOT, &entry.path);
        reach.keep(entry.item);
    }
    reach.finish()
}

impl<'a, 'b> Reach<'a, 'b> {
    fn new(library: &'b Library<'a>, mentions: Mentions<'b>) -> Self {
        Self {
            library,
            mentions,
            kept: vec![false; library.items.len()],
            exposed: HashSet::new(),
            unread: Vec::new(),
            methods: HashSet::new(),
            associated: HashSet::new(),
            operators: HashSet::new(),
        }
    }

    fn finish(mut self) -> Vec<bool> {
        while !self.unread.is_empty() {
            while let Some(index) = self.unread.pop() {
                self.read(index);
            }
            (0..self.kept.len()).for_each(|index| self.reconsider(index));
        }
        self.kept
    }

    fn keep(&mut self, index: usize) {
        if !std::mem::replace(&mut self.kept[index], true) {
            self.unread.push(index);
            self.keep(self.library.items[index].parent);
        }
    }

    /// Even through globs, a solution must name each module on the way to an item.
    fn keep_named(&mut self, module: usize, own_name: &str) {
        let library = self.library;
        for child in library.public_children(module) {
            let name = library.items[child].name;
            let target = library.follow(module, &[name], &mut Vec::new());
            let is_module = target.is_some_and(|item| library.items[item].role == Role::Module);
            if !self.mentions.may_name(own_name, name, is_module) {
                continue;
            }
            if let Some(inner) = self.keep_path(module, &[name]) {
                self.keep_named(inner, name);
            }
        }
    }

    /// Keeps what a solution's path passes through. Returns its end, if that is a module.
    fn keep_path(&mut self, module: usize, path: &[&str]) -> Option<usize> {
        let mut passed = Vec::new();
        let target = self.library.follow(module, path, &mut passed);
        passed.into_iter().for_each(|index| self.keep(index));
        self.exposed.extend(self.library.types_given(target?));
        target.filter(|&target| self.library.items[target].role == Role::Module)
    }

    fn read(&mut self, index: usize) {
        let library = self.library;
        let tokens = &library.items[index].tokens;
        self.methods.extend(method_calls(tokens));
        let variables = variables(tokens);
        // The types that the item may hold are those in its own heading and its `impl`'s, and in
        // the declarations of all that it names.
        let mut types = library.types_in_heading(index);
        types.extend(library.types_in_heading(library.items[index].parent));
        let mut named = types.clone();
        for path in paths(tokens) {
            let (&last, owner) = path.segments.split_last().expect("a path is not empty");
            if owner.is_empty() && variables.contains(last) {
                continue;
            }
            self.associated.extend(library.types_at(index, owner).into_iter().map(|t| (t, last)));
            let mut passed = Vec::new();
            let target = library.follow(library.module_of(index), &path.segments, &mut passed);
            // A path that ends at a module is a variable of the same name.
            if target.is_none_or(|target| library.items[target].role != Role::Module) {
                passed.into_iter().for_each(|index| self.keep(index));
                named.extend(target);
            }
        }
        for other in named {
            let item = &library.items[other];
            let declaration = if item.is_type() { &item.tokens } else { item.heading() };
            types.extend(library.types_in(other, declaration));
        }
        for name in operators::applied(tokens, |_| false) {
            self.operators.extend(types.iter().map(|&own| (own, name)));
        }
    }

    /// Keeps an item that no path names, if what is kept so far calls for it.
    fn reconsider(&mut self, index: usize) {
        let item = &self.library.items[index];
        let needed = match &item.role {
            _ if self.kept[index] => false,
            Role::Import(path) => {
                path[0] == "std" && self.kept[item.parent] && UNNAMED_IMPORTS.contains(&item.name)
            }
            Role::Attachment => self.heading_is_kept(index) && !self.is_spare(index),
            _ => {
                self.library.items[item.parent].role == Role::Methods
                    && self.is_called(index)
                    && self.heading_is_kept(item.parent)
            }
        };
        if needed {
            self.keep(index);
        }
    }

    fn is_called(&self, method: usize) -> bool {
        let item = &self.library.items[method];
        let on_its_type = |&owner: &usize| self.associated.contains(&(owner, item.name));
        item.public && self.mentions.methods.contains(item.name)
            || self.methods.contains(item.name) && item.takes_self()
            || self.library.types_in_heading(item.parent).iter().any(on_its_type)
    }

    /// Whether the library's types and traits before an item's body are all kept; if it names
    /// none, whether its module is.
    fn heading_is_kept(&self, index: usize) -> bool {
        let named = self.library.types_in_heading(index);
        named.iter().all(|&target| self.kept[target])
            && (!named.is_empty() || self.kept[self.library.items[index].parent])
    }

    /// Whether this implements an operator or one of the [`OPTIONAL_TRAITS`] that nothing can need.
    /// The solution cannot if it has no value of the type, or no way to use the trait.
    fn is_spare(&self, index: usize) -> bool {
        let heading = self.library.items[index].heading();
        // What follows `for` is the type, which may share a trait's name.
        let before_type = heading.split(|token| token.text == "for").next().unwrap_or(heading);
        let in_heading = |name: &str| before_type.iter().any(|token| token.text == name);
        let types = self.library.types_in_heading(index);
        let is_hidden = types.iter().all(|own| !self.exposed.contains(own));
        if let Some(&(name, ..)) = OPERATORS.iter().find(|row| in_heading(row.0)) {
            let by_solution = self.mentions.other_crates || self.mentions.operators.contains(name);
            let by_library = !FOR_SOLUTIONS.iter().any(|name| in_heading(name))
                && types.iter().any(|&own| self.operators.contains(&(own, name)));
            // Those of `ModInt` name no type. They are short, and always kept.
            return !(types.is_empty() || by_library || by_solution && !is_hidden);
        }
        let Some(&(name, methods, letter)) = OPTIONAL_TRAITS.iter().find(|row| in_heading(row.0))
        else {
            return false;
        };
        let may_use = self.mentions.other_crates
            || self.mentions.writes(name)
            || methods.iter().any(|method| self.mentions.methods.contains(method))
            || letter.is_some_and(|letter| self.mentions.formats.contains(&letter));
        !may_use || is_hidden
    }
}

//! Which of a solution's names could mean an item or a method of the library.
//!
//! An item is reached after `::`, in a `use`, or by its bare name if a glob imports its module and
//! the solution has no name of its own for it there. A method is reached after `.` or `::`. Any
//! macro but the standard ones may put its arguments anywhere, so every name in those counts as
//! both.

use super::{operators, shadows::shadowed};
use crate::bundle::syntax::outline::Outline;
use crate::bundle::syntax::paths::{paths, Path};
use crate::bundle::syntax::tokens::{string_value, Kind};
use std::collections::{HashMap, HashSet};

/// These take expressions, and leave their meaning alone.
pub const STANDARD_MACROS: [&str; 14] = [
    "assert",
    "assert_eq",
    "assert_ne",
    "dbg",
    "debug_assert",
    "eprint",
    "eprintln",
    "format",
    "panic",
    "print",
    "println",
    "vec",
    "write",
    "writeln",
];

#[derive(Default)]
pub struct Mentions<'a> {
    pub items: HashSet<&'a str>,
    /// Names that stand alone, and whether one of them starts a path, as a module's does.
    bare: HashMap<&'a str, bool>,
    /// The names of the modules that globs import from, or `None` if they could be any.
    globbed: Option<HashSet<&'a str>>,
    pub methods: HashSet<&'a str>,
    /// The letters that end a placeholder of a format string, as the `x` of `{:#x}` does.
    pub formats: HashSet<char>,
    /// The traits of the operators that it may apply.
    pub operators: HashSet<&'static str>,
    /// Whether it may use another crate, whose generic code can need any trait.
    pub other_crates: bool,
}

impl<'a> Mentions<'a> {
    /// For a snippet: it names nothing, but may need any trait.
    pub fn of_unknown_code() -> Self {
        Self { other_crates: true, ..Self::default() }
    }

    /// Any name of the solution's may mean an item or a method, and it may need any trait.
    pub fn of_every_name(solution: &Outline<'a>) -> Self {
        let mut mentions = Self { other_crates: true, ..Self::of(solution) };
        mentions.items.extend(&solution.names);
        mentions.methods.extend(&solution.names);
        mentions
    }

    pub fn of(solution: &Outline<'a>) -> Self {
        let all = 0..solution.tokens.len();
        let is_shadowed = shadowed(solution);
        let own_macros = solution.macros();
        // An import can give a standard macro's name to another macro.
        let may_rename = |at: usize| {
            solution.text(at) == "macro_use"
                || STANDARD_MACROS.contains(&solution.name(at))
                    && solution.text(at + 1) != "!"
                    && solution.before(at, 1) == "as"
        };
        let renames_macros = all.clone().any(may_rename);
        let is_standard = |at: usize| {
            let name = solution.name(at);
            STANDARD_MACROS.contains(&name)
                && !(renames_macros || own_macros.contains(name) || solution.before(at, 1) == "$")
        };

        let mut mentions = Self { other_crates: may_use_other_crates(solution), ..Self::default() };
        mentions.globbed = globbed(solution);
        if solution.names.contains("write") || solution.names.contains("writeln") {
            mentions.methods.insert("write_fmt");
        }
        // These can put a format string together.
        if solution.names.contains("concat") || solution.names.contains("stringify") {
            mentions.formats.extend('A'..='z');
        }
        let in_macro =
            solution.within(|at| solution.macro_arguments(at).filter(|_| !is_standard(at)));
        mentions.operators = operators::applied(&solution.tokens, |at| in_macro[at]);
        let mut in_use = false;
        for at in all {
            in_use = solution.text(at) == "use" || in_use && solution.text(at) != ";";
            if solution.tokens[at].kind != Kind::Name {
                let text = string_value(solution.text(at)).unwrap_or_default();
                let before_braces = text.rsplit('}').skip(1);
                mentions
                    .formats
                    .extend(before_braces.filter_map(|text| text.trim_end().chars().last()));
                continue;
            }
            let after_colons = solution.before(at, 1) == "::";
            let after_dot = solution.before(at, 1) == "." && solution.before(at, 2) != ".";
            let goes_on = solution.text(at + 1) == "::" && solution.text(at + 2) != "<";
            if in_macro[at] || after_colons || in_use {
                mentions.items.insert(solution.name(at));
            } else if !after_dot && !is_shadowed[at] {
                *mentions.bare.entry(solution.name(at)).or_default() |= goes_on;
            }
            if in_macro[at] || after_colons && !goes_on || after_dot {
                mentions.methods.insert(solution.name(at));
            }
        }
        mentions
    }

    /// Whether the solution may name this item of a module that it reaches by the name `parent`.
    pub fn may_name(&self, parent: &str, name: &str, is_module: bool) -> bool {
        let is_globbed = self.globbed.as_ref().is_none_or(|names| names.contains(parent));
        self.items.contains(name)
            || is_globbed && self.bare.get(name).is_some_and(|&goes_on| goes_on || !is_module)
    }

    /// Whether the solution writes this name at all, other than after a dot.
    pub fn writes(&self, name: &str) -> bool {
        self.items.contains(name) || self.bare.contains_key(name)
    }
}

/// An alias or a macro can hide which module a glob means.
fn globbed<'a>(solution: &Outline<'a>) -> Option<HashSet<&'a str>> {
    let imports = paths(&solution.tokens);
    let aliases: HashSet<&str> = imports
        .iter()
        .filter_map(|path| path.binds.filter(|name| Some(name) != path.segments.last()))
        .collect();
    let in_macro = solution.within(|at| solution.macro_arguments(at));
    let source = |at: usize| {
        let path = imports.iter().find(|path| path.offset == solution.tokens[at].offset)?;
        let name = *path.segments.iter().rev().nth(1)?;
        (!in_macro[at] && !aliases.contains(name)).then_some(name)
    };
    (0..solution.tokens.len()).filter(|&at| solution.is_glob(at)).map(source).collect()
}

/// The first names of the paths that are not known to be the solution's own, or of the standard
/// library or this one. Crates are in lower case. Each comes with whether it starts an import.
pub fn unknown_roots<'a>(solution: &Outline<'a>) -> Vec<(&'a str, bool)> {
    const KNOWN: &str = "modprime std core alloc crate self super char str bool f32 f64 \
        u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize clippy rustfmt";
    let modules = (0..solution.tokens.len()).filter(|&at| solution.starts_module(at));
    let mut known: HashSet<&str> =
        KNOWN.split(' ').chain(modules.map(|at| solution.name(at + 1))).collect();
    known.extend(solution.macros());
    let paths = paths(&solution.tokens);
    let imports = paths
        .iter()
        .filter(|path| known.contains(path.segments[0]) || path.binds != Some(path.segments[0]));
    known.extend(imports.filter_map(|path| path.binds).collect::<Vec<_>>());
    let is_unknown = |name: &str| name.starts_with(char::is_lowercase) && !known.contains(name);
    let is_rooted = |path: &&Path| {
        let at = solution.index_at(path.offset);
        // `a` is no root in `<T>::a::b`.
        path.binds.is_some()
            || path.segments.len() > 1
                && (solution.before(at, 1) != "::" || solution.before(at, 2) != ">")
    };
    let roots = paths.iter().filter(is_rooted).map(|path| (path.segments[0], path.binds.is_some()));
    roots.filter(|&(name, _)| is_unknown(name)).collect()
}

fn may_use_other_crates(solution: &Outline) -> bool {
    let starts_with_variable =
        |at: usize| solution.text(at) == "$" && solution.text(at + 2) == "::";
    !unknown_roots(solution).is_empty() || (0..solution.tokens.len()).any(starts_with_variable)
}

//! Leaves out the modules of one's own crates that are sure to be unused.
//!
//! No name is resolved. A module is used if kept code has its name in a path, or calls a macro that
//! it exports, or if it can act without being named: by an `impl` that is about none of its own
//! types and traits. A macro that it calls counts as its own code in this. A `pub use` counts as
//! kept code only if something that it offers is named.

use super::items::{items, Item};
use crate::bundle::library::mentions::STANDARD_MACROS;
use crate::bundle::solution::macros::definition_at;
use crate::bundle::syntax::outline::Outline;
use crate::bundle::syntax::paths::{paths, Path};
use crate::bundle::syntax::tokens::Kind;
use std::collections::{BTreeSet, HashSet};

/// Attributes whose item is found by the linker.
const LINKED: [&str; 5] = ["no_mangle", "export_name", "link_section", "global_allocator", "used"];

/// Standard macros that make no `impl`, besides the [`STANDARD_MACROS`].
const HARMLESS: &str = "cfg column concat debug_assert_eq debug_assert_ne file format_args line \
    macro_rules matches stringify thread_local todo unimplemented unreachable";

#[derive(Default)]
struct Module<'a> {
    name: &'a str,
    parent: usize,
    /// The index of the root module of its crate.
    crate_root: usize,
    item: Option<Item>,
    /// Its tokens, but for inner modules and exports.
    code: Vec<usize>,
    exports: Vec<(Item, Vec<Path<'a>>)>,
    /// What a glob may import from it.
    declared: HashSet<&'a str>,
    /// Each trait's name with that of one of its methods, constants or types.
    members: Vec<(&'a str, &'a str)>,
    /// Macros that can be called without naming it.
    macros: Vec<&'a str>,
    acts_unnamed: bool,
}

/// The names in kept code, and those of them that could be a module's.
#[derive(Default)]
struct Mentions<'a> {
    names: HashSet<&'a str>,
    segments: HashSet<&'a str>,
}

/// `source` is the solution, followed by one module whose own modules are the crates.
pub fn prune(source: &str) -> String {
    let file = Outline::new(source);
    let Some(wrapper) = items(&file, 0..file.tokens.len()).pop() else { return source.into() };
    let solution: Vec<usize> = (0..wrapper.tokens.start).collect();
    let modules = modules(&file, wrapper);
    let may_be_segment = may_be_segments(&file);
    let mut mentions = Mentions::default();
    mentions.add(&file, &solution, &may_be_segment);
    let mut is_kept = vec![false; modules.len()];
    // Exports are known by their first tokens. One is wanted if something that it offers is named.
    let mut wanted: HashSet<usize> = HashSet::new();
    let mut live: HashSet<usize> = HashSet::new();
    // Each round but the last adds to one of these sets.
    let mut sizes = None;
    loop {
        let now = (
            mentions.names.len() + mentions.segments.len(),
            wanted.len() + live.len(),
            is_kept.clone(),
        );
        if sizes.replace(now.clone()) == Some(now) {
            break;
        }
        for (index, module) in modules.iter().enumerate() {
            let used = module.members.iter().filter(|(_, member)| mentions.names.contains(member));
            mentions.names.extend(used.map(|&(name, _)| name).collect::<Vec<_>>());
            let is_used = index == 0
                || is_kept[module.parent] && mentions.segments.contains(module.name)
                || is_kept[module.crate_root] && module.acts_unnamed
                || module.macros.iter().any(|name| mentions.names.contains(name));
            let mut at = index;
            while is_used && !std::mem::replace(&mut is_kept[at], true) {
                mentions.add(&file, &modules[at].code, &may_be_segment);
                at = modules[at].parent;
            }
            for (export, paths) in &module.exports {
                let start = export.tokens.start;
                if paths.iter().any(|path| is_wanted(path, &modules, &mentions, &wanted)) {
                    wanted.insert(start);
                }
                if is_kept[index] && wanted.contains(&start) && live.insert(start) {
                    mentions.add(
                        &file,
                        &export.tokens.clone().collect::<Vec<_>>(),
                        &may_be_segment,
                    );
                }
            }
        }
    }
    let mut dropped = Vec::new();
    for (module, is_kept) in modules.iter().zip(is_kept) {
        dropped.extend(module.item.iter().filter(|_| !is_kept));
        let exports = module.exports.iter().map(|(export, _)| export);
        dropped.extend(exports.filter(|export| !live.contains(&export.tokens.start)));
    }
    file.edited(dropped.into_iter().map(|item| (item.span(&file), String::new())).collect())
}

/// Whether an export may offer something that is named. One from outside these modules always may.
fn is_wanted(
    path: &Path,
    modules: &[Module],
    mentions: &Mentions,
    wanted: &HashSet<usize>,
) -> bool {
    let called =
        |name: &str| modules.iter().filter(|module| module.name == name).collect::<Vec<_>>();
    let is_inside = matches!(path.segments[0], "crate" | "self" | "super")
        || !called(path.segments[0]).is_empty();
    let offers = |module: &&Module| {
        module.declared.iter().any(|name| mentions.names.contains(name))
            || module.exports.iter().any(|(export, _)| wanted.contains(&export.tokens.start))
    };
    !is_inside
        || match path.segments[..] {
            [.., from, "*"] => called(from).is_empty() || called(from).iter().any(offers),
            [.., last] => {
                [last, path.binds.unwrap_or(last)]
                    .iter()
                    .any(|name| *name != "_" && mentions.names.contains(name))
                    || !modules.iter().any(|module| module.declared.contains(last))
            }
            [] => true,
        }
}

/// For each token, whether it is in a `use` or among a macro's arguments, or comes before a `::`.
fn may_be_segments(file: &Outline) -> Vec<bool> {
    let mut flags = file.within(|at| file.macro_arguments(at));
    let mut in_use = false;
    for (at, flag) in flags.iter_mut().enumerate() {
        in_use = file.text(at) == "use" || in_use && file.text(at) != ";";
        *flag |= in_use || file.text(at + 1) == "::" || file.before(at, 1) == "::";
    }
    flags
}

impl<'a> Mentions<'a> {
    fn add(&mut self, file: &Outline<'a>, tokens: &[usize], may_be_segment: &[bool]) {
        for &at in tokens {
            if file.tokens[at].kind == Kind::Literal {
                self.names.extend(paths(&file.tokens[at..=at]).iter().map(|path| path.segments[0]));
            } else if !matches!(file.before(at, 1), "fn" | "let") || may_be_segment[at] {
                self.names.insert(file.name(at));
                self.segments.extend(may_be_segment[at].then(|| file.name(at)));
            }
        }
    }
}

/// The wrapper and all below it, each after its parent.
fn modules<'a>(file: &Outline<'a>, wrapper: Item) -> Vec<Module<'a>> {
    let definitions: Vec<usize> =
        (0..file.tokens.len()).filter(|&at| definition_at(file, at).is_some()).collect();
    let in_definition = file.within(|at| definition_at(file, at));
    let mut modules: Vec<Module> = Vec::new();
    let mut unread = vec![(wrapper, 0)];
    while let Some((item, parent)) = unread.pop() {
        let index = modules.len();
        let crate_root = if parent == 0 { index } else { modules[parent].crate_root };
        let mut module =
            Module { name: file.name(item.keyword + 1), parent, crate_root, ..Module::default() };
        let mut called = Vec::new();
        for inner in items(file, item.keyword + 3..item.tokens.end - 1) {
            let at = inner.keyword;
            match file.text(at) {
                "use" if inner.is_shared => {
                    let paths = paths(&file.tokens[at..inner.tokens.end]);
                    module.exports.push((inner, paths));
                    continue;
                }
                "mod" if file.inline_module(at).is_some() => {
                    module.declared.insert(file.name(at + 1));
                    unread.push((inner, index));
                    continue;
                }
                "use" | "impl" => {}
                "macro_rules" => {
                    let is_exported =
                        (inner.tokens.start..at).any(|at| file.text(at) == "macro_export");
                    module.declared.insert(file.name(at + 2));
                    module.macros.extend(
                        (is_exported || file.names.contains("macro_use"))
                            .then(|| file.name(at + 2)),
                    );
                }
                "fn" | "struct" | "enum" | "union" | "trait" | "type" | "const" | "static"
                | "mod" => {
                    module
                        .declared
                        .insert(file.name(at + 1 + (file.text(at + 1) == "mut") as usize));
                }
                // A macro's call may declare any name that it is given, or that the macro holds.
                _ => called
                    .extend(inner.tokens.clone().find(|&at| file.macro_arguments(at).is_some())),
            }
            module.code.extend(inner.tokens);
        }
        let written = module.code.iter().copied().filter(|&at| !in_definition[at]).collect();
        module.read_code(file, &expansion(file, written, &definitions), &called, &definitions);
        modules.push(Module { item: Some(item), ..module });
    }
    modules
}

/// Those of the `definitions` that the call at `at` may mean. An exported macro has been given a
/// longer name, and may be called by its old one.
fn meanings(file: &Outline, at: usize, definitions: &[usize]) -> Vec<usize> {
    let is_its = |&definition: &usize| {
        let start = file.name(definition + 2).strip_suffix(file.name(at));
        start.is_some_and(|start| {
            start.is_empty() || start.starts_with("crates") && start.ends_with('_')
        })
    };
    definitions.iter().copied().filter(is_its).collect()
}

/// Some tokens, and the bodies of the macros that they call, and that those call.
fn expansion(file: &Outline, mut tokens: Vec<usize>, definitions: &[usize]) -> Vec<usize> {
    let mut seen = BTreeSet::new();
    let mut read = 0;
    // Each body is added once.
    while let Some(&at) = tokens.get(read) {
        read += 1;
        if file.macro_arguments(at).is_some() {
            for definition in meanings(file, at, definitions) {
                if seen.insert(definition) {
                    tokens.extend(definition + 3..file.ends[definition + 3]);
                }
            }
        }
    }
    tokens
}

impl<'a> Module<'a> {
    /// Reads the module's `expanded` code. The calls at `called` stand in place of items.
    fn read_code(
        &mut self,
        file: &Outline<'a>,
        expanded: &[usize],
        called: &[usize],
        definitions: &[usize],
    ) {
        let is_unknown = |at: usize| {
            let name = file.name(at);
            meanings(file, at, definitions).is_empty()
                && !STANDARD_MACROS.contains(&name)
                && !HARMLESS.split_whitespace().any(|harmless| harmless == name)
        };
        let mut of_items = expansion(file, called.to_vec(), definitions).into_iter();
        self.acts_unnamed = of_items.any(|at| {
            file.macro_arguments(at).is_some() && is_unknown(at) || file.text(at) == "macro_rules"
        });
        let declaring = expanded
            .iter()
            .filter(|&&at| matches!(file.text(at), "struct" | "enum" | "union" | "trait"));
        let mut types: HashSet<String> = declaring.map(|&at| type_name(file, at + 1)).collect();
        types.extend(given_types(file, called, definitions, &types));
        for &at in expanded {
            let name = file.name(at);
            if !called.is_empty() && file.tokens[at].kind == Kind::Name {
                self.declared.insert(name);
            }
            if name == "trait" {
                let inside = at..Item::at(file, at).tokens.end;
                let members = inside.filter(|&at| matches!(file.text(at), "fn" | "const" | "type"));
                let members: Vec<&str> = members.map(|at| file.name(at + 1)).collect();
                self.acts_unnamed |= file.text(at + 1) == "$" || members.contains(&"$");
                self.members.extend(members.into_iter().map(|member| (file.name(at + 1), member)));
            }
            let starts_impl = name == "impl"
                && !matches!(file.before(at, 1), ":" | ">" | "&" | "<" | "," | "mut" | "=");
            self.acts_unnamed |= starts_impl && !is_about(file, at, &types)
                || LINKED.contains(&name) && matches!(file.before(at, 1), "[" | "(");
        }
    }
}

/// The name that starts at `at`. A macro's variable keeps its `$`.
fn type_name(file: &Outline, at: usize) -> String {
    match file.text(at) {
        "$" => format!("${}", file.name(at + 1)),
        _ => file.name(at).into(),
    }
}

/// The variables that stand for one of these `types` in all of the calls. Only the first variable
/// of a macro's rule is looked at, and only a call whose first argument is such a type.
fn given_types(
    file: &Outline,
    called: &[usize],
    definitions: &[usize],
    types: &HashSet<String>,
) -> Vec<String> {
    let (mut given, mut others) = (Vec::new(), Vec::new());
    for &call in called {
        let is_given = types.contains(file.name(call + 3)) && file.text(call + 4) != "::";
        for definition in meanings(file, call, definitions) {
            let body = definition + 4..file.ends[definition + 3];
            for at in body.filter(|&at| file.text(at) == "$" && file.text(at + 2) == ":") {
                let starts_rule = at == definition + 5 || file.has(at - 3, &["}", ";"]);
                match is_given && starts_rule {
                    true => given.push(type_name(file, at)),
                    false => others.push(type_name(file, at)),
                }
            }
        }
    }
    given.retain(|variable| !others.contains(variable));
    given
}

/// Whether the `impl` at `at` is of one of these traits, or for one of these types.
fn is_about(file: &Outline, at: usize, types: &HashSet<String>) -> bool {
    let mut parameters_end = at + 1;
    let mut depth = 0;
    while depth > 0 || parameters_end == at + 1 && file.text(at + 1) == "<" {
        match (file.before(parameters_end, 1), file.text(parameters_end)) {
            (_, "") => return false,
            (_, "<") => depth += 1,
            (before, ">") if before != "-" => depth -= 1,
            _ => {}
        }
        parameters_end += 1;
    }
    let is_parameter = |name: &str| {
        (at..parameters_end).any(|at| {
            file.name(at) == name
                && matches!(file.before(at, 1), "<" | ",")
                && matches!(file.text(at + 1), ":" | "," | ">")
        })
    };
    let mut heading =
        (parameters_end..).take_while(|&at| !matches!(file.text(at), "{" | "where" | ""));
    heading.any(|at| {
        types.contains(&type_name(file, at))
            && !matches!(file.before(at, 1), "::" | "$")
            && !is_parameter(file.name(at))
    })
}

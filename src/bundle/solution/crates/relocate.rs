//! Rewrites a crate's paths for a bundle, in which every crate is a module.
//!
//! A path that starts with `crate`, `$crate` or another crate's name is given that crate's module.
//! An exported macro lands at the root of the bundle whatever is done. So it gets a name that
//! cannot clash, and its crate's module imports it under the old one.

use super::items::{exported_macros, Item};
use crate::bundle::library::mentions::STANDARD_MACROS;
use crate::bundle::solution::macros::definition_at;
use crate::bundle::solution::rename::{at_start_of_imports, is_global};
use crate::bundle::syntax::conditions::inner_attributes;
use crate::bundle::syntax::outline::{Edit, Outline};
use crate::bundle::syntax::paths::paths;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::ops::Range;

/// Where a crate is in the bundle.
#[derive(Clone, Default)]
pub struct Place {
    pub path: String,
    /// The new name of each macro that it exports.
    pub macros: HashMap<String, String>,
    /// The new name of each macro of another crate that it re-exports.
    pub passed_on: HashMap<String, String>,
}

/// Rewrites the source of the crate at `own`, or of the solution, which can name these `externs`.
/// The given `edits` win over those made here. Also returns the declarations that must stand at the
/// root of the bundle.
pub fn relocate(
    source: &str,
    own: Option<&Place>,
    externs: HashMap<&str, Place>,
    edits: Vec<Edit>,
) -> Result<(String, String), String> {
    let file = &Outline::new(source);
    let externs = externs.into_iter().map(|(name, place)| (name.to_string(), place)).collect();
    let macros = HashMap::new();
    let mut relocator = Relocator { file, own, externs, macros, edits, hoisted: String::new() };
    relocator.extern_crates();
    relocator.other_crates();
    relocator.macro_calls()?;
    let imports = own.map_or(String::new(), |own| relocator.own_crate(own));
    Ok((file.edited(relocator.edits) + &imports, relocator.hoisted))
}

struct Relocator<'a> {
    file: &'a Outline<'a>,
    own: Option<&'a Place>,
    externs: HashMap<String, Place>,
    /// The new names of the macros that `#[macro_use] extern crate` puts in scope everywhere.
    macros: HashMap<String, String>,
    edits: Vec<Edit>,
    hoisted: String,
}

impl Relocator<'_> {
    fn replace(&mut self, first: usize, last: usize, text: String) {
        self.edits.push((self.file.span(first, last), text));
    }

    /// Turns each `extern crate` that names one of ours into a `use`.
    fn extern_crates(&mut self) {
        let file = self.file;
        for at in (0..file.tokens.len()).filter(|&at| file.has(at, &["extern", "crate"])) {
            let name = file.name(at + 2);
            let alias = if file.text(at + 3) == "as" { file.name(at + 4) } else { name };
            let item = Item::at(file, file.start_of_item(at));
            let macro_use =
                (item.tokens.start..at).find(|&at| file.has(at, &["#", "[", "macro_use"]));
            let place = match (name, self.own) {
                ("self", Some(own)) => own.clone(),
                // Outside a crate's root, `extern crate` would not give the name to every module.
                ("alloc" | "std", Some(_)) => Place { path: "::std".into(), ..Place::default() },
                _ if self.externs.contains_key(name) => self.externs[name].clone(),
                (_, Some(_)) if macro_use.is_some() && name != "modprime" => {
                    self.hoisted += &format!("#[macro_use]\nextern crate {name} as _;\n");
                    Place { path: format!("::{name}"), ..Place::default() }
                }
                _ => continue,
            };
            if let Some(start) = macro_use {
                self.replace(start, file.ends[start + 1] - 1, "#[allow(unused_imports)]".into());
                // `#[macro_use(a, b)]` takes only the macros that it lists.
                let listed = start + 4..file.ends[start + 1] - 1;
                let is_taken = |(name, _): &(String, String)| {
                    listed.is_empty() || listed.clone().any(|at| file.name(at) == name)
                };
                let offered = place.passed_on.clone().into_iter().chain(place.macros.clone());
                self.macros.extend(offered.filter(is_taken));
            }
            self.replace(at, item.tokens.end - 1, format!("use {} as {alias};", place.path));
            if file.at_root[at] && alias != "std" {
                self.externs.insert(alias.into(), place);
            }
        }
    }

    /// Gives each path that starts with another crate's name that crate's module.
    fn other_crates(&mut self) {
        let file = self.file;
        let modules = innermost_modules(file);
        let starts_import = at_start_of_imports(file);
        let in_use =
            file.within(|at| (file.text(at) == "::" && file.text(at + 1) == "{").then_some(at + 1));
        // A module's own names hide a crate's. So may a glob, outside a `use`.
        let mut declared: HashSet<(usize, &str)> = HashSet::new();
        for at in (0..file.tokens.len()).filter(|&at| file.starts_module(at)) {
            declared.insert((modules[at], file.name(at + 1)));
        }
        let names_of_modules: HashSet<&str> = declared.iter().map(|&(_, name)| name).collect();
        // An import hides a crate of its name if it is of a module, and not if it is of a function.
        let mut in_doubt: HashSet<(usize, &str)> = HashSet::new();
        for path in paths(&file.tokens) {
            let at = file.index_at(path.offset);
            let other_name = path.binds.filter(|&name| name != path.segments[0]);
            in_doubt.extend(other_name.map(|name| (modules[at], name)));
            let is_own =
                matches!(path.segments[0], "crate" | "super" | "self") || file.text(at + 1) == "as";
            let hides = |&name: &&str| {
                name == "*"
                    || path.segments == ["std", name]
                    || is_own
                        && name != path.segments[0]
                        && (names_of_modules.contains(name) || file.text(at + 1) == "as")
            };
            declared.extend(path.binds.filter(hides).map(|name| (modules[at], name)));
        }
        let in_macro = file.within(|at| file.macro_arguments(at));
        let mut fallbacks = BTreeSet::new();
        for at in 0..file.tokens.len() {
            let name = file.name(at);
            let Some(place) = self.externs.get(name) else { continue };
            let is_global = is_global(file, at) && !in_use[at];
            let is_hidden = declared.contains(&(modules[at], name))
                || !starts_import[at]
                    && names_of_modules.contains(name)
                    && declared.contains(&(modules[at], "*"));
            let starts_path = file.text(at + 1) == "::"
                && file.text(at + 2) != "<"
                && !in_use[at]
                && !matches!(file.before(at, 1), "::" | "$");
            let is_root = !is_hidden && (starts_import[at] || starts_path);
            let is_unsure = match starts_import[at] || starts_path {
                true => in_doubt.contains(&(modules[at], name)),
                // A macro may make a path of a bare name.
                false => in_macro[at] && !is_hidden && !is_variable_or_member(file, at),
            };
            // Then the name is left as it is, and a glob of all the crates gives it a meaning.
            // The compiler prefers a module's own names to those of a glob, as it does to crates.
            let wrapper = place.path.strip_suffix(name).filter(|start| start.ends_with("::"));
            if let Some(wrapper) = wrapper.filter(|_| is_unsure && !is_global) {
                fallbacks.insert((modules[at], wrapper.to_string()));
            } else if is_global || is_root {
                let is_whole = matches!(file.text(at + 1), ";" | "," | "}");
                let keeps_name = !is_whole || place.path.ends_with(&format!("::{name}"));
                let alias = if keeps_name { String::new() } else { format!(" as {name}") };
                self.replace(at - is_global as usize, at, format!("{}{alias}", place.path));
            }
        }
        for (module, wrapper) in fallbacks {
            let close = (module != NO_MODULE)
                .then(|| file.inline_module(module))
                .flatten()
                .and_then(|open| file.tokens.get(file.ends[open] - 1));
            let end = close.map_or(file.source.len(), |token| token.offset);
            self.edits.push((end..end, format!("\n#[allow(unused)] use {wrapper}*;\n")));
        }
    }

    /// Calls an exported macro by its new name, wherever it is in scope without an import.
    fn macro_calls(&mut self) -> Result<(), String> {
        let file = self.file;
        let exported = exported_macros(file);
        let scopes = textual_scopes(file);
        let modules = innermost_modules(file);
        let in_definition = file.within(|at| definition_at(file, at));
        let imports = paths(&file.tokens).into_iter().filter(|path| path.segments.len() > 1);
        let imports =
            imports.filter_map(|path| Some((modules[file.index_at(path.offset)], path.binds?)));
        let imports: HashSet<(usize, &str)> = imports.collect();
        for at in 0..file.tokens.len() {
            let name = file.name(at);
            let is_call =
                file.macro_arguments(at).is_some() && !matches!(file.before(at, 1), "::" | "$");
            let is_import = file.before(at, 1) == "use" && matches!(file.text(at + 1), ";" | "as");
            if !is_call && !is_import {
                continue;
            }
            let mut definitions = scopes.iter().filter(|scope| file.name(scope.start) == name);
            let in_scope = definitions.clone().rfind(|scope| scope.contains(&at));
            let own = self.own.and_then(|own| own.macros.get(name));
            let new_name = match in_scope {
                Some(scope) => own.filter(|_| exported.contains(&scope.start)),
                // A name in a macro's body is looked up where that macro is called.
                None if in_definition[at] && definitions.any(|s| !exported.contains(&s.start)) => {
                    None
                }
                None if in_definition[at] && own.is_some() && STANDARD_MACROS.contains(&name) => {
                    return Err(format!(
                        "a macro calls `{name}!`, which may be your own or the standard one; \
                         write `$crate::{name}!` or `std::{name}!`"
                    ));
                }
                None if in_definition[at] && own.is_some() => own,
                None => self.macros.get(name).filter(|_| !imports.contains(&(modules[at], name))),
            };
            if let Some(new_name) = new_name {
                let keeps_name = is_import && file.text(at + 1) == ";";
                let alias =
                    if keeps_name { format!(" as {}", file.text(at)) } else { String::new() };
                self.replace(at, at, format!("crate::{new_name}{alias}"));
            }
        }
        Ok(())
    }

    /// Rewrites `crate`, and renames the exported macros. Returns the imports of those.
    fn own_crate(&mut self, own: &Place) -> String {
        let file = self.file;
        let exported = exported_macros(file);
        let in_exported = file.within(|at| exported.binary_search(&at).is_ok().then_some(at + 1));
        for at in (0..file.tokens.len()).filter(|&at| file.text(at) == "crate") {
            match (file.before(at, 2), file.before(at, 1)) {
                (_, "$") => self.replace(at, at, own.path.clone()),
                // In an exported macro, a plain `crate` is the caller's: see `exported.rs`.
                _ if in_exported[at] => {}
                ("pub", "(") if file.text(at + 1) == ")" => {
                    self.replace(at, at, format!("in {}", own.path))
                }
                (_, "extern") => {}
                _ => self.replace(at, at, own.path.clone()),
            }
        }
        // At the root of a crate this does nothing, but in a module it would let the macros out.
        for (_, at, _) in inner_attributes(file, 0) {
            self.edits.extend(
                (file.text(at) == "macro_use").then(|| (file.span(at, at), "allow(unused)".into())),
            );
        }
        let modules = innermost_modules(file);
        let mut imports = String::new();
        for at in exported {
            let new_name = &own.macros[file.name(at)];
            self.replace(at, at, new_name.clone());
            // The import is under the same conditions as the macro and the modules around it.
            let around = |&at: &usize| (modules[at] != NO_MODULE).then_some(modules[at]);
            for keyword in std::iter::successors(Some(at - 2), around) {
                let is_cfg = |&at: &usize| file.has(at, &["#", "[", "cfg"]);
                for start in (file.start_of_item(keyword)..keyword).filter(is_cfg) {
                    imports +=
                        &format!("\n{}", &file.source[file.span(start, file.ends[start + 1] - 1)]);
                }
            }
            imports += &format!("\npub use crate::{new_name} as {};", file.text(at));
        }
        imports
    }
}

fn is_variable_or_member(file: &Outline, at: usize) -> bool {
    matches!(file.before(at, 1), "::" | "$" | ".") || matches!(file.text(at + 1), "(" | "." | "!")
}

/// For each `macro_rules!`, the tokens from its name to the end of its textual scope. That is the
/// end of the block around it, unless the block is a module with `#[macro_use]`.
fn textual_scopes(file: &Outline) -> Vec<Range<usize>> {
    let mut scopes = Vec::new();
    // For each open brace, the index after its block, and where the scope of its macros ends.
    let mut blocks = vec![(file.tokens.len(), file.tokens.len())];
    for at in 0..file.tokens.len() {
        while blocks.pop_if(|(end, _)| *end <= at).is_some() {}
        let outer = blocks[blocks.len() - 1].1;
        if definition_at(file, at).is_some() {
            scopes.push(at + 2..outer);
        } else if file.text(at) == "{" {
            let lets_out = file.before(at, 2) == "mod"
                && (file.has(at + 1, &["#", "!", "[", "macro_use"])
                    || (file.start_of_item(at - 2)..at).any(|at| file.text(at) == "macro_use"));
            blocks.push((file.ends[at], if lets_out { outer } else { file.ends[at] }));
        }
    }
    scopes
}

const NO_MODULE: usize = usize::MAX;

/// For each token, the index of the `mod` that it lies in.
fn innermost_modules(file: &Outline) -> Vec<usize> {
    let mut around: Vec<(usize, usize)> = Vec::new();
    let module_of = |at: usize| {
        while around.pop_if(|(_, end)| *end <= at).is_some() {}
        let module = around.last().map_or(NO_MODULE, |&(module, _)| module);
        around.extend(file.inline_module(at).map(|brace| (at, file.ends[brace])));
        module
    };
    (0..file.tokens.len()).map(module_of).collect()
}

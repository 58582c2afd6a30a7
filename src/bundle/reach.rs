//! Marks the items that a solution names, and those that they name in turn.
//!
//! Paths are resolved through modules and imports. Types are not inferred, so a method is kept
//! when its type is kept and its name is used anywhere. That can keep too much, never too little.

use super::library::{Library, Role, ROOT};
use super::paths::{members, paths};
use super::tokens::Token;
use std::collections::HashSet;

/// Longer chains of imports are taken to be cycles.
const MAX_IMPORT_DEPTH: u32 = 8;

/// Globs are tried for every name, so they are followed less far.
const MAX_GLOB_DEPTH: u32 = 2;

/// What types get from derives, operators and the standard library's blanket implementations.
const INHERITED: &str = "add clamp clone clone_from cmp default div eq fmt from from_str ge gt hash into le lt max min \
                         mul ne neg partial_cmp rem shl shr sub to_owned to_string try_from try_into add_assign \
                         sub_assign mul_assign div_assign rem_assign shl_assign shr_assign";

/// The standard traits that the library imports only for their methods.
const UNNAMED_TRAITS: [&str; 5] = ["BufRead", "BuildHasher", "Hasher", "Read", "Write"];

/// A solution that uses `FromStr` has one of these names in it. The library never uses it.
const PARSING: [&str; 5] = ["FromStr", "from_str", "parse", "read", "try_read"];

struct Reach<'a, 'b> {
    library: &'b Library<'a>,
    /// A module that stands for the solution, and holds all its imports, whatever their scope.
    solution: usize,
    solution_parses: bool,
    kept: Vec<bool>,
    unread: Vec<usize>,
    members: HashSet<&'a str>,
}

/// Which items to keep, or the offset of a path that the library does not have, and a message.
pub fn reachable<'a>(
    library: &mut Library<'a>,
    tokens: &[Token<'a>],
) -> Result<Vec<bool>, (usize, String)> {
    let solution = library.add(library.items.len(), Role::Module, "", &[]);
    let paths = paths(tokens);
    for path in &paths {
        if let Some(name) = path.binds {
            library.add(solution, Role::Import(path.segments.clone()), name, &[]);
        }
    }
    let kept = vec![false; library.items.len()];
    let solution_parses = tokens.iter().any(|token| PARSING.contains(&token.text));
    let mut reach = Reach {
        library,
        solution,
        solution_parses,
        kept,
        unread: Vec::new(),
        members: members(tokens).collect(),
    };
    for path in &paths {
        if let Err(cause) = reach.resolve(solution, &path.segments) {
            return Err((
                path.offset,
                format!("unknown path `{}`: {cause}", path.segments.join("::")),
            ));
        }
    }
    while !reach.unread.is_empty() {
        while let Some(index) = reach.unread.pop() {
            reach.read(index);
        }
        (0..solution).for_each(|index| reach.reconsider(index));
    }
    Ok(reach.kept)
}

impl<'a> Reach<'a, '_> {
    fn keep(&mut self, index: usize) {
        if !std::mem::replace(&mut self.kept[index], true) {
            self.unread.push(index);
            self.keep(self.library.items[index].parent);
        }
    }

    fn read(&mut self, index: usize) {
        let items = &self.library.items;
        let (item, parent) = (&items[index], &items[items[index].parent]);
        let module = if parent.role == Role::Methods { parent.parent } else { item.parent };
        self.members.extend(members(&item.tokens));
        for path in paths(&item.tokens) {
            // Only the solution's paths can be at fault.
            let _ = self.resolve(module, &path.segments);
        }
    }

    /// Keeps an item that no path names, if what is kept so far calls for it.
    fn reconsider(&mut self, index: usize) {
        let (item, parent) = (&self.library.items[index], self.library.items[index].parent);
        let needed = match &item.role {
            _ if self.kept[index] => false,
            Role::Import(path) => {
                path[0] == "std" && self.kept[parent] && UNNAMED_TRAITS.contains(&item.name)
            }
            Role::Attachment if item.tokens[1].text == "FromStr" && !self.solution_parses => false,
            Role::Attachment => self.heading_is_kept(index),
            _ => {
                self.library.items[parent].role == Role::Methods
                    && self.members.contains(item.name)
                    && self.heading_is_kept(parent)
            }
        };
        if needed {
            self.keep(index);
        }
    }

    /// Whether the library's types and traits before an item's body are all kept; if it names
    /// none, whether its module is.
    fn heading_is_kept(&self, index: usize) -> bool {
        let item = &self.library.items[index];
        let heading = item.tokens.split(|token| token.text == "{").next().unwrap_or(&[]);
        let named: Vec<usize> = paths(heading)
            .iter()
            .filter(|path| path.segments[path.segments.len() - 1].starts_with(char::is_uppercase))
            .filter_map(|path| self.follow(item.parent, &path.segments, 0, &mut Vec::new()).ok()?)
            .collect();
        named.iter().all(|&target| self.kept[target])
            && (!named.is_empty() || self.kept[item.parent])
    }

    fn resolve(&mut self, scope: usize, segments: &[&str]) -> Result<(), String> {
        let mut passed = Vec::new();
        let target = self.follow(scope, segments, 0, &mut passed)?;
        // In the library, a path that ends at a module is a variable of the same name.
        if scope == self.solution
            || target.is_none_or(|index| self.library.items[index].role != Role::Module)
        {
            passed.into_iter().for_each(|index| self.keep(index));
        }
        Ok(())
    }

    /// The library item that a path ends at, if any. Notes each item on the way in `passed`.
    fn follow(
        &self,
        scope: usize,
        segments: &[&str],
        depth: u32,
        passed: &mut Vec<usize>,
    ) -> Result<Option<usize>, String> {
        let (items, from_solution) = (&self.library.items, scope == self.solution);
        let (mut current, rest) = match segments {
            _ if depth > MAX_IMPORT_DEPTH => return Ok(None),
            ["crate" | "self" | "super", rest @ ..] if from_solution => {
                return self.follow(scope, rest, depth, passed)
            }
            ["modprime", rest @ ..] if from_solution => (ROOT, rest),
            [_, ..] if from_solution => return self.follow_imports(segments, depth, passed),
            ["crate", rest @ ..] => (ROOT, rest),
            [first, ..]
                if matches!(*first, "self" | "super") || self.child(scope, first).is_some() =>
            {
                (scope, segments)
            }
            _ => return Ok(None),
        };
        passed.push(current);
        for &name in rest.iter().filter(|&&name| name != "self" && name != "*") {
            if items[current].role != Role::Module {
                return if self.has_member(current, name) {
                    Ok(Some(current))
                } else {
                    Err(self.missing(current, name))
                };
            }
            let child = if name == "super" {
                Some(items[current].parent)
            } else {
                self.child(current, name)
            };
            let child = child
                .filter(|&child| items[child].public || !from_solution)
                .ok_or_else(|| self.missing(current, name))?;
            passed.push(child);
            current = match &items[child].role {
                Role::Import(path) => match self.follow(current, path, depth + 1, passed)? {
                    Some(target) => target,
                    None => return Ok(None),
                },
                _ => child,
            };
        }
        Ok(Some(current))
    }

    /// As [`follow`](Self::follow), for a solution's path that starts with an imported name.
    fn follow_imports(
        &self,
        segments: &[&str],
        depth: u32,
        passed: &mut Vec<usize>,
    ) -> Result<Option<usize>, String> {
        let imports = self.library.items[self.solution]
            .children
            .iter()
            .map(|&index| &self.library.items[index]);
        let mut target = None;
        for import in imports {
            let Role::Import(path) = &import.role else { continue };
            let outcome =
                if import.name == segments[0] && path[0] != segments[0] && import.name != "*" {
                    self.follow(self.solution, &[path, &segments[1..]].concat(), depth + 1, passed)?
                } else if import.name == "*" && depth < MAX_GLOB_DEPTH {
                    // Most names do not come from a glob, so a miss is no fault.
                    self.follow(
                        self.solution,
                        &[&path[..path.len() - 1], segments].concat(),
                        depth + 1,
                        passed,
                    )
                    .unwrap_or(None)
                } else {
                    None
                };
            target = target.or(outcome);
        }
        Ok(target)
    }

    fn child(&self, module: usize, name: &str) -> Option<usize> {
        self.library.items[module]
            .children
            .iter()
            .copied()
            .find(|&child| self.library.items[child].name == name)
    }

    /// Whether `owner::name` can be a method, a variant or a trait's item.
    fn has_member(&self, owner: usize, name: &str) -> bool {
        let items = &self.library.items;
        let mentions =
            |index: usize, text: &str| items[index].tokens.iter().any(|token| token.text == text);
        let declared =
            (0..self.solution).filter(|&index| mentions(index, items[owner].name)).any(|index| {
                match items[index].role {
                    Role::Methods => self.child(index, name).is_some(),
                    _ => {
                        (index == owner || items[index].role == Role::Attachment)
                            && mentions(index, name)
                    }
                }
            });
        declared || INHERITED.split(' ').any(|inherited| inherited == name)
    }

    fn missing(&self, owner: usize, name: &str) -> String {
        format!("`{}` has no `{name}`", self.library.items[owner].name)
    }
}

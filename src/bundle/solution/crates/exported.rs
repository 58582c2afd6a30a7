//! Keeps the meaning of an exported macro, which is expanded in the crate that calls it.
//!
//! Three things in its body belong to the caller: a `cfg` of a feature, a `crate` with no `$`, and
//! a macro that is called by its bare name. A bundle is one crate, and has one copy of the macro.
//! So the body is written for its callers if they agree, and is in doubt if they may not.

use super::configure::{decisions, Cfgs};
use super::items::exported_macros;
use crate::bundle::library::mentions::STANDARD_MACROS;
use crate::bundle::syntax::outline::{Edit, Outline};
use std::collections::BTreeSet;
use std::ops::Range;

/// The solution, or one of its own crates.
pub struct Crate<'a> {
    pub file: Outline<'a>,
    pub cfgs: &'a Cfgs,
    /// Its path in the bundle.
    pub path: &'a str,
}

struct Macro<'a> {
    name: &'a str,
    /// The index of its crate.
    home: usize,
    body: Range<usize>,
    /// Whether its bare calls go to its own crate, by `local_inner_macros`.
    is_local: bool,
    /// The crates in which it may be expanded.
    callers: BTreeSet<usize>,
}

/// The edits for each crate, and each macro that is in doubt, with the cause.
pub fn adapt<'a>(crates: &[Crate<'a>]) -> (Vec<Vec<Edit>>, Vec<(&'a str, String)>) {
    let mut edits = vec![Vec::new(); crates.len()];
    let mut doubts = Vec::new();
    let macros = with_callers(crates);
    for exported in &macros {
        let outcomes = [
            exported.features(crates),
            exported.crate_paths(crates),
            exported.bare_calls(crates, &macros),
        ];
        for outcome in outcomes {
            match outcome {
                Ok(more) => edits[exported.home].extend(more),
                Err(cause) => doubts.push((exported.name, cause)),
            }
        }
    }
    (edits, doubts)
}

/// The exported macros of every crate but the first, which is the solution.
fn with_callers<'a>(crates: &[Crate<'a>]) -> Vec<Macro<'a>> {
    let mut macros = Vec::new();
    for (home, Crate { file, .. }) in crates.iter().enumerate().skip(1) {
        for at in exported_macros(file) {
            let is_local =
                (file.start_of_item(at - 2)..at).any(|at| file.text(at) == "local_inner_macros");
            let body = at + 1..file.ends[at + 1];
            macros.push(Macro {
                name: file.name(at),
                home,
                body,
                is_local,
                callers: BTreeSet::new(),
            });
        }
    }
    // Each pair is a macro, and one that its body calls.
    let mut nested = Vec::new();
    for (index, Crate { file, .. }) in crates.iter().enumerate() {
        // A macro that is imported under another name is taken to be called.
        for at in (0..file.tokens.len()).filter(|&at| matches!(file.text(at + 1), "!" | "as")) {
            let around = macros.iter().position(|m| m.home == index && m.body.contains(&at));
            let named = macros.iter_mut().enumerate().filter(|(_, m)| m.name == file.name(at));
            for (position, called) in named {
                if let Some(around) = around {
                    nested.push((around, position));
                } else {
                    called.callers.insert(index);
                }
            }
        }
    }
    // Each round adds a caller to some macro, and there are finitely many.
    while let Some(&(outer, inner)) = nested
        .iter()
        .find(|&&(outer, inner)| !macros[outer].callers.is_subset(&macros[inner].callers))
    {
        let callers = macros[outer].callers.clone();
        macros[inner].callers.extend(callers);
    }
    macros
}

impl Macro<'_> {
    /// Decides each `cfg` as the callers do.
    fn features(&self, crates: &[Crate]) -> Result<Vec<Edit>, String> {
        let file = &crates[self.home].file;
        if !self
            .body
            .clone()
            .any(|at| file.text(at).starts_with("cfg") || file.text(at) == "feature")
        {
            return Ok(Vec::new());
        }
        let mut each = self.callers.iter().map(|&caller| {
            let mut edits = decisions(file, crates[caller].cfgs);
            edits.retain(|(span, _)| self.body.contains(&file.index_at(span.start)));
            edits
        });
        let first = each.next().unwrap_or_default();
        match each.all(|other| other == first) {
            true => Ok(first),
            false => {
                Err("tests a feature that only some of the crates that call it have; move the \
                `cfg` out of the macro"
                    .into())
            }
        }
    }

    /// Points each bare `crate::` at the caller. With several callers, any will do if only one
    /// thing has the name that follows.
    fn crate_paths(&self, crates: &[Crate]) -> Result<Vec<Edit>, String> {
        let file = &crates[self.home].file;
        let is_bare = |&at: &usize| file.has(at, &["crate", "::"]) && file.before(at, 1) != "$";
        let mut edits = Vec::new();
        for at in self.body.clone().filter(is_bare) {
            let name = file.name(at + 2);
            let declaring = crates.iter().filter(|other| declares(&other.file, name));
            if self.callers.len() > 1 && (declaring.count() > 1 || matches!(name, "$" | "{")) {
                return Err(format!(
                    "has `crate::{name}`, which means another thing in each crate that calls it; \
                     write `$crate::{name}`"
                ));
            }
            let caller = self.callers.first().map_or("crate", |&caller| crates[caller].path);
            edits.push((file.span(at, at), caller.into()));
        }
        Ok(edits)
    }

    /// `relocate.rs` points a bare call at the exported macro of the same crate. This stops that
    /// where the caller has another macro of the name.
    fn bare_calls(&self, crates: &[Crate], all: &[Macro]) -> Result<Vec<Edit>, String> {
        let file = &crates[self.home].file;
        let is_bare = |&at: &usize| {
            file.macro_arguments(at).is_some() && !matches!(file.before(at, 1), "::" | "$")
        };
        let mut edits = Vec::new();
        if self.is_local || self.callers.iter().all(|&caller| caller == self.home) {
            return Ok(edits);
        }
        for at in self.body.clone().filter(is_bare) {
            let name = file.name(at);
            let exporters: Vec<usize> =
                all.iter().filter(|m| m.name == name).map(|m| m.home).collect();
            let has_its_own = |&caller: &usize| {
                caller != self.home && crates[caller].file.macros().contains(name)
            };
            let is_of_a_third = exporters.iter().any(|&home| home != self.home);
            if exporters.is_empty() || !is_of_a_third && !self.callers.iter().any(has_its_own) {
                continue;
            } else if is_of_a_third && exporters.len() == 1 && !STANDARD_MACROS.contains(&name) {
                // Only one macro has the name, so the compiler finds that one or none.
                continue;
            } else if is_of_a_third || !self.callers.iter().all(has_its_own) {
                return Err(format!(
                    "calls `{name}!`, which is looked up in each crate that calls it; write \
                     `$crate::{name}!`"
                ));
            }
            edits.push((file.span(at, at), file.text(at).into()));
        }
        Ok(edits)
    }
}

/// Whether a file seems to declare an item of this name, or to import another under it.
fn declares(file: &Outline, name: &str) -> bool {
    const KEYWORDS: &str = "as const enum fn mod static struct trait type union";
    let follows_keyword = |at: usize| {
        KEYWORDS.split(' ').any(|keyword| keyword == file.before(at, 1))
            || file.has(at.wrapping_sub(2), &["static", "mut"])
            || file.has(at.wrapping_sub(2), &["macro_rules", "!"])
    };
    (0..file.tokens.len()).any(|at| file.name(at) == name && follows_keyword(at))
}

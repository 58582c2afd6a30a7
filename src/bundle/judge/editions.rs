//! Finds the code of an own crate that would change its meaning in the solution's edition.
//!
//! A bundle has one edition. The Rust Edition Guide lists what differs between editions, and most
//! differences are compile errors. For the others the compiler has migration lints, which run in
//! the older of two editions. Only the fragments of macros are looked for here.

use super::compiler::Compiler;
use super::places::bundle_lines;
use crate::bundle::solution::origins::Traced;
use crate::bundle::syntax::{conditions::arguments, outline::Outline};
use crate::bundle::{Draft, Keep, Options};
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub enum Change {
    /// What an `into_iter` yields, or which rule of a macro is taken.
    Meaning,
    /// The lints for this fire on much harmless code.
    OrderOfDrops,
}

/// The lints for what compiles in two editions with two meanings, each with the edition that
/// brought the change.
const LINTS: [(&str, u16, Change); 5] = [
    ("array_into_iter", 2021, Change::Meaning),
    ("rust_2021_incompatible_closure_captures", 2021, Change::OrderOfDrops),
    ("boxed_slice_into_iter", 2024, Change::Meaning),
    ("if_let_rescope", 2024, Change::OrderOfDrops),
    ("tail_expr_drop_order", 2024, Change::OrderOfDrops),
];

/// One sentence for each other edition in the bundle whose code may differ by this change.
pub fn differences(
    draft: &Draft,
    bundle: &Traced,
    compiler: Option<&Compiler>,
    change: Change,
) -> Vec<String> {
    let own = draft.edition();
    let mut editions = Vec::new();
    for (file, _) in bundle.own_lines() {
        if file.edition != own && !editions.contains(&file.edition) {
            editions.push(file.edition);
        }
    }
    let difference = |other: u16| {
        let linted = || linted(draft, bundle, other, compiler, change);
        let (what, how) = match change {
            Change::Meaning => (
                fragment(bundle, own, other).or_else(linted)?,
                "means one thing in its crate's edition",
            ),
            Change::OrderOfDrops => (linted()?, "drops its values in one order in edition"),
        };
        Some(format!(
            "{what} {how} {other}, and may differ in the bundle's edition {own}; build in edition \
             {other} with --edition, or move the older crate on with `cargo fix --edition`"
        ))
    };
    editions.into_iter().filter_map(difference).collect()
}

/// Whether a change that came with the edition `since` lies between two editions.
fn separates(since: u16, a: u16, b: u16) -> bool {
    (a < since) != (b < since)
}

/// The place of the first line of the edition `other` on which a migration lint fires.
fn linted(
    draft: &Draft,
    bundle: &Traced,
    other: u16,
    compiler: Option<&Compiler>,
    change: Change,
) -> Option<String> {
    let own = draft.edition();
    let has = |word: &str| bundle.own_lines().any(|(_, line)| line.contains(word));
    // A guard that is dropped sooner goes unseen. One that is dropped later can panic or hang.
    let sees_drops = ["Drop", "try_borrow", "try_lock"].into_iter().any(has)
        || other > own && ["borrow_mut", "lock"].into_iter().any(has);
    let iterates =
        bundle.own_lines().any(|(file, line)| file.edition == other && line.contains("into_iter"));
    let may_matter = if change == Change::OrderOfDrops { sees_drops } else { iterates };
    let matters = |&&(_, since, kind): &&(&str, u16, Change)| {
        may_matter && kind == change && separates(since, own, other)
    };
    let lints = LINTS.iter().filter(matters).flat_map(|lint| ["--force-warn", lint.0]);
    let mut flags: Vec<&str> = lints.collect();
    if flags.is_empty() {
        return None;
    }
    flags.extend(["--cap-lints=allow", "--emit=metadata", "--error-format=short"]);
    let ask = |probe: &Traced| {
        let warnings = compiler?.run(probe, own.min(other), "check", &flags).ok()?;
        let is_other =
            |&line: &usize| probe.origin(line).is_some_and(|(file, _)| file.edition == other);
        let first = bundle_lines(&warnings).find(is_other);
        Some(first.and_then(|line| probe.place(line)))
    };
    // The solution itself may not compile in the older edition.
    let alone = || draft.bundle_with("fn main() {}", Options::default(), Keep::EveryName).traced;
    match ask(bundle).or_else(|| ask(&alone())) {
        Some(place) => place.map(|place| format!("the code at {place}")),
        None => Some("code that could not be checked".into()),
    }
}

/// A macro of the edition `other` that is given what only the newer edition's fragment matches:
/// `a | b` for `pat`, and `_` or `const {}` for `expr`.
fn fragment(bundle: &Traced, own: u16, other: u16) -> Option<String> {
    let file = Outline::new(&bundle.text);
    let all = 0..file.tokens.len();
    let differs = |definition: usize| {
        let body = definition..file.ends[file.macro_arguments(definition)?];
        let takes = |kind: &str, since: u16| {
            separates(since, own, other) && body.clone().any(|at| file.has(at, &[":", kind]))
        };
        let (takes_pattern, takes_value) = (takes("pat", 2021), takes("expr", 2024));
        // An exported macro has been renamed, and may be called by its old name.
        let is_its = |&at: &usize| {
            let start = file.name(definition + 2).strip_suffix(file.name(at));
            start.is_some_and(|start| start.is_empty() || start.ends_with('_'))
        };
        let is_new = |mut argument: Range<usize>| {
            let start = argument.start;
            takes_value && (file.has(start, &["const", "{"]) || file.text(start) == "_")
                || takes_pattern && argument.any(|at| file.text(at) == "|")
        };
        let calls =
            all.clone().filter(|&at| takes_pattern | takes_value && file.text(at + 1) == "!");
        let mut groups = calls.filter(is_its).filter_map(|at| file.macro_arguments(at));
        groups.find(|&open| arguments(&file, open).into_iter().any(is_new))?;
        // With one rule, a call that matches in only one edition is a compile error in the other.
        let tops = std::iter::successors(Some(definition + 4), |&at| file.ends.get(at).copied());
        tops.take_while(|at| body.contains(at)).filter(|&at| file.has(at, &["=", ">"])).nth(1)?;
        let line = file.line_of(definition);
        bundle.origin(line).filter(|(source, _)| source.edition == other)?;
        Some(format!("the macro at {}", bundle.place(line)?))
    };
    all.clone().filter(|&at| file.text(at) == "macro_rules").find_map(differs)
}

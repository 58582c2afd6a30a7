//! Readies the user's code for a judge, who builds no tests, turns on no feature and runs no build
//! script.

use super::items::{exported_macros, Item};
use crate::bundle::library::mentions::STANDARD_MACROS;
use crate::bundle::solution::rename::{at_start_of_imports, is_global};
use crate::bundle::syntax::conditions::{expand, options, under};
use crate::bundle::syntax::outline::{Edit, Outline};
use crate::bundle::syntax::predicates::{decide, split_argument, Known};
use crate::bundle::syntax::tokens::{string_value, Kind};
use std::collections::BTreeSet;

const ITEM_KEYWORDS: &str =
    "const enum extern fn impl macro_rules mod static struct trait type use";

/// Attributes that need a file, or that only a crate's root may have.
const OF_A_CRATE: &str =
    "doc no_std feature recursion_limit type_length_limit crate_type crate_name";

/// The `cfg`s that Cargo sets for a crate, such as `wide` and `feature="quick"`.
pub type Cfgs = BTreeSet<String>;

/// What `feature` is renamed to where a macro may make a `cfg` of it, which cannot be decided here.
pub const IN_DOUBT: &str = "feature_that_a_macro_tests";

fn is_set(cfgs: &Cfgs, name: &str, value: Option<&str>) -> bool {
    cfgs.contains(&value.map_or(name.into(), |value| format!("{name}=\"{value}\"")))
}

/// The truth of an option in a crate of the user's that has these `cfg`s, if every judge agrees.
fn known_in_a_crate(cfgs: &Cfgs) -> impl Fn(&str, Option<&str>) -> Option<bool> + '_ {
    |name, value| match (name, is_set(cfgs, name, value)) {
        (_, true) => Some(true),
        ("test", _) => Some(false),
        ("feature", _) => value.map(|_| false),
        _ => None,
    }
}

/// The edits that decide a file's options for a crate with these `cfg`s.
pub fn decisions(file: &Outline, cfgs: &Cfgs) -> Vec<Edit> {
    settle(file, cfgs, &known_in_a_crate(cfgs))
}

/// The code that a judge may build: none that needs a test, or a feature that is off.
pub fn without_idle_code(source: &str) -> String {
    let file = Outline::new(source);
    let is_idle =
        under(&file, |bracket| rules_out(&file, bracket, &known_in_a_crate(&Cfgs::new())));
    let idle = (0..file.tokens.len()).filter(|&at| is_idle[at]);
    file.edited(idle.map(|at| (file.span(at, at), String::new())).collect())
}

/// In edition 2015 an import, and a path with `::` before it, start from the crate's root. This
/// says so in a way that every edition understands.
pub fn with_paths_from_the_root(source: &str) -> String {
    let file = Outline::new(source);
    let starts_import = at_start_of_imports(&file);
    let mut edits = Vec::new();
    for (at, token) in file.tokens.iter().enumerate().filter(|(_, t)| t.kind == Kind::Name) {
        let is_global = is_global(&file, at) && file.before(at, 2) != ">";
        let is_rooted = matches!(token.text, "std" | "core" | "crate" | "self" | "super");
        if (starts_import[at] || is_global) && !is_rooted {
            edits.push((file.span(at - is_global as usize, at), format!("crate::{}", token.text)));
        }
    }
    file.edited(edits)
}

/// The solution, with each of these `cfg`s made true. Any other is left for the judge.
pub fn configure_solution(source: &str, cfgs: &Cfgs) -> String {
    let file = Outline::new(source);
    file.edited(settle(&file, cfgs, &|name, value| is_set(cfgs, name, value).then_some(true)))
}

/// Replaces each option that is `known` by its truth, which is `all()` or `any()`.
fn settle(file: &Outline, cfgs: &Cfgs, known: Known) -> Vec<Edit> {
    let has_value = |at: usize| {
        file.text(at + 1) == "=" && file.tokens.get(at + 2).is_some_and(|t| t.kind == Kind::Literal)
    };
    let mut edits = Vec::new();
    for at in options(file) {
        let last = at + 2 * has_value(at) as usize;
        let is_whole = file.text(last + 1) != "=" || file.text(last + 2) == ">";
        if let (true, Ok(truth)) = (is_whole, decide(&file.tokens[at..=last], known)) {
            edits.push((file.span(at, last), if truth { "all()" } else { "any()" }.into()));
        }
    }
    let is_custom = |at: &usize| !STANDARD_MACROS.contains(&file.text(*at));
    let in_macro =
        file.within(|at| Some(at).filter(is_custom).and_then(|at| file.macro_arguments(at)));
    let has_features = cfgs.iter().any(|cfg| cfg.starts_with("feature="));
    for at in (0..file.tokens.len()).filter(|&at| in_macro[at] && file.has(at, &["feature", "="])) {
        let value = string_value(file.text(at + 2));
        let may_be_on = value.map_or(has_features && file.text(at + 2) == "$", |value| {
            is_set(cfgs, "feature", Some(&value))
        });
        if may_be_on && edits.iter().all(|(span, _)| span.start != file.tokens[at].offset) {
            edits.push((file.span(at, at), IN_DOUBT.into()));
        }
    }
    edits
}

/// A file of an own crate, without the items that are ruled out, and with its `cfg`s decided.
/// Those in an exported macro are left for `exported.rs`. Every line keeps its number.
pub fn configure(source: &str, cfgs: &Cfgs) -> String {
    let file = Outline::new(source);
    let known = known_in_a_crate(cfgs);
    let blank =
        |span: std::ops::Range<usize>| (span.clone(), source[span].replace(|c| c != '\n', ""));
    let in_definition = file.within(|at| crate::bundle::solution::macros::definition_at(&file, at));
    let exported = exported_macros(&file);
    let in_exported = file.within(|at| exported.contains(&at).then_some(at + 1));
    let mut edits = decisions(&file, cfgs);
    edits.retain(|(span, _)| !in_exported[file.index_at(span.start)]);
    for (at, is_in_definition) in in_definition.into_iter().enumerate() {
        if file.has(at, &["#", "!", "["]) {
            let is_of_a_crate =
                |&(_, name): &(_, usize)| OF_A_CRATE.split(' ').any(|word| word == file.text(name));
            let rules_out = at == 0 && rules_out(&file, at + 2, &known);
            if rules_out {
                return String::new();
            } else if expand(&file, at + 2).iter().any(is_of_a_crate) {
                edits.push(blank(file.span(at, file.ends[at + 2] - 1)));
            }
        } else if file.has(at, &["#", "[", "doc", "="]) && file.text(at + 5) == "!" {
            edits.push(blank(file.span(at, file.ends[at + 1] - 1)));
        } else if file.has(at, &["#", "["]) && !is_in_definition && rules_out(&file, at + 1, &known)
        {
            // A field or a statement is left for the compiler to drop.
            let item = Item::at(&file, file.start_of_item(at));
            if ITEM_KEYWORDS.split(' ').any(|word| word == file.text(item.keyword)) {
                edits.push(blank(item.span(&file)));
            }
        }
    }
    file.edited(edits)
}

/// Whether the attribute in the brackets at `bracket` surely removes its item.
fn rules_out(file: &Outline, bracket: usize, known: Known) -> bool {
    match &file.tokens[bracket + 1..file.ends[bracket]] {
        [name, _] => name.text == "test",
        [name, _, predicate @ .., _, _] if name.text == "cfg" && !predicate.is_empty() => {
            matches!(decide(split_argument(predicate).0, known), Ok(false))
        }
        _ => false,
    }
}

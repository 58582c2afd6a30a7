//! Asks the compiler about a bundle, and keeps more in it if that is what it needs.

use super::compiler::{Compiler, Failure};
use super::editions::{self, Change};
use super::verdict;
use crate::bundle::library::{excerpt::Switches, Library, Role, ROOT};
use crate::bundle::{Bundle, Draft, Keep, Options};

/// How much is asked of the compiler.
#[derive(Clone, Copy, PartialEq)]
pub enum Rigour {
    /// Check the types.
    Types,
    /// Build the program.
    Build,
}

/// Why a judge may not get from the bundle what Cargo gets from its package.
pub struct Fault {
    pub summary: String,
    /// What the compiler said, if anything.
    pub messages: String,
}

impl From<String> for Fault {
    fn from(summary: String) -> Self {
        Self { summary, messages: String::new() }
    }
}

/// Returns the first bundle that compiles, with the compiler that built it. If none does, it
/// returns `first`, the likeliest bundle, with the fault.
pub fn compiled(
    draft: &Draft,
    first: Bundle,
    options: Options,
    rigour: Rigour,
) -> (Bundle, Result<Compiler, Fault>) {
    let unchecked = |cause: &str| format!("the file was not checked: {cause}").into();
    let compiler = match Compiler::new(draft, rigour == Rigour::Build) {
        Ok(compiler) => compiler,
        Err(cause) => return (to_be_safe(draft, first, options), Err(unchecked(&cause))),
    };
    let attempt = |bundle: &Bundle| match rigour {
        Rigour::Types => compiler.check(&bundle.traced),
        Rigour::Build => verdict::build(&compiler, &bundle.traced),
    };
    let outcome = match &compiler.supplied {
        // Without those crates, the build might also be for the wrong target.
        Err(cause) if rigour == Rigour::Build => Err(Failure::Unavailable(cause.clone())),
        _ => attempt(&first),
    };
    let lack = match (&compiler.supplied, draft.undeclared.first()) {
        (Err(cause), _) => Some(format!("its crates are not at hand, as {cause}")),
        (_, Some(name)) if rigour == Rigour::Types => Some(format!("no crate `{name}` is at hand")),
        _ => None,
    };
    let mut messages = match (outcome, lack) {
        (Ok(()), _) => return (first, Ok(compiler)),
        (Err(Failure::Unavailable(cause)), _) | (_, Some(cause)) => {
            return (to_be_safe(draft, first, options), Err(unchecked(&cause)));
        }
        (Err(Failure::Rejected(messages)), None) => messages,
    };
    let mut tried = first.traced.text.clone();
    for keep in [Keep::EveryName, Keep::EveryModule] {
        let fuller = draft.bundle(options, keep);
        if fuller.traced.text == tried || draft.code.own.is_empty() {
            continue;
        }
        match attempt(&fuller) {
            Ok(()) => return (fuller, Ok(compiler)),
            // No error of this bundle comes from a wrong guess, or from a module that is unused.
            Err(Failure::Rejected(text)) if keep == Keep::EveryName => messages = text,
            Err(_) => {}
        }
        tried = fuller.traced.text;
    }
    let hint = missing_import(&draft.code.own, &messages).unwrap_or_default();
    (first, Err(Fault { summary: format!("the bundle does not compile{hint}"), messages }))
}

/// The `use` line that would supply a name which the compiler could not find.
fn missing_import(solution: &str, messages: &str) -> Option<String> {
    /// The errors for a type, a value and the start of a path that are not in scope.
    const UNRESOLVED: [&str; 4] = ["E0412", "E0425", "E0432", "E0433"];
    let is_unresolved = |line: &&str| {
        UNRESOLVED.iter().any(|code| line.starts_with(&format!("error[{code}]")))
            && !line.contains("in module")
    };
    let errors = messages.lines().filter(is_unresolved);
    let quoted = errors.filter_map(|line| line.split('`').nth(1));
    let mut names: Vec<&str> = quoted.filter_map(|path| path.split("::").next()).collect();
    names.sort_unstable();
    names.dedup();
    let library = Library::load(Switches::default());
    let offers = |path: &[&str]| {
        let item = library.follow(ROOT, path, &mut Vec::new());
        // A variable may have the name of a module.
        let starts_path = solution.contains(&format!("{}::", path[path.len() - 1]));
        library.missing(path).is_none()
            && item.is_some_and(|item| starts_path || library.items[item].role != Role::Module)
    };
    let (at_root, others): (Vec<&str>, Vec<&str>) = names.iter().partition(|name| offers(&[name]));
    let path = match at_root[..] {
        _ if others.iter().any(|name| offers(&["prelude", name])) => "prelude::*".to_string(),
        [] => return None,
        [name] => name.to_string(),
        _ => format!("{{{}}}", at_root.join(", ")),
    };
    Some(format!("; the line `use modprime::{path};` is missing"))
}

/// When the guess cannot be checked, every item that the solution names is kept, unless that would
/// cost the bundle its layout or its speed.
fn to_be_safe(draft: &Draft, first: Bundle, options: Options) -> Bundle {
    let fuller = draft.bundle(options, Keep::EveryName);
    let fits = options.max_bytes.is_none_or(|limit| fuller.traced.text.len() as u64 <= limit);
    // Each such loss adds a note.
    if fits && fuller.notes.len() == first.notes.len() {
        fuller
    } else {
        first
    }
}

/// The reasons why a bundle that compiles may mean something other than its package. One that is
/// no reason to refuse the bundle goes to its notes.
pub fn doubts(draft: &Draft, bundle: &mut Bundle, compiler: Option<&Compiler>) -> Vec<String> {
    let mut doubts = draft.findings.doubts.clone();
    doubts.extend(editions::differences(draft, &bundle.traced, compiler, Change::Meaning));
    let drops = editions::differences(draft, &bundle.traced, compiler, Change::OrderOfDrops);
    bundle.notes.extend(drops.iter().map(|cause| format!("warning: {cause}")));
    doubts
}

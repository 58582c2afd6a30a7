//! Joins a solution and the parts of this crate that it may use into one file.
//!
//! Nothing here resolves a name in the solution, because only a compiler can. The bundler keeps
//! the public items that the solution seems to name, and `judge/` asks the compiler whether that
//! was enough.
//!
//! | path | job |
//! |---|---|
//! | `command.rs` | the flags and the messages |
//! | `syntax/` | tokens, paths and conditions, for any Rust |
//! | `cargo/` | asks Cargo about the solution's package |
//! | `solution/` | makes one text of the solution's files and its own crates |
//! | `library/` | cuts our own source into items, and chooses which to keep |
//! | `print/` | lays those items out, and chooses the form that fits |
//! | `judge/` | compiles the result, and runs it on samples |
//! | `system/` | what depends on the operating system |

mod cargo;
pub mod command;
mod judge;
mod library;
mod print;
mod solution;
mod syntax;
mod system;
#[cfg(test)]
mod tests;

use self::cargo::graph::{Features, Graph};
use self::cargo::metadata::{Package, Target};
use self::library::excerpt::Switches;
use self::library::{mentions, merge, reach, Library};
use self::print::spacing::Style;
use self::print::{abbreviate, fit, spacing};
use self::solution::crates::{self, WithCrates};
use self::solution::files::{self, Findings};
use self::solution::lints::Lints;
use self::solution::{origins, origins::Traced, rename};
use self::syntax::conditions::{self, inner_attributes};
use self::syntax::{outline::Outline, paths};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// A file for a judge.
pub struct Bundle {
    pub traced: Traced,
    /// What the user should know about it.
    pub notes: Vec<String>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Options {
    pub max_bytes: Option<u64>,
    pub minify: bool,
    /// Whether to leave out the CPU kernels.
    pub no_kernels: bool,
    /// Whether to take the shortest code that the library has.
    pub small: bool,
}

/// How a solution is built, as far as the user has said.
#[derive(Clone, Default, PartialEq)]
pub struct Settings {
    pub edition: Option<u16>,
    /// The `cfg` that is set in place of [`USUAL_CFG`]. An empty one sets nothing.
    pub cfg: Option<String>,
    pub features: Features,
}

/// What Codeforces sets.
const USUAL_CFG: &str = "ONLINE_JUDGE";

/// How much a bundle keeps. Each later choice is for when the one before does not compile.
#[derive(Clone, Copy, PartialEq)]
pub enum Keep {
    /// The items that the solution seems to use.
    Likely,
    /// Every item of ours whose name the solution has.
    EveryName,
    /// Also every module of the solution's own crates.
    EveryModule,
}

/// A solution with its modules and its own crates, before the library is added.
#[derive(Default)]
pub struct Draft {
    pub code: WithCrates,
    pub settings: Settings,
    pub findings: Findings,
    /// The folder of its package, or else of its file. A toolchain file there applies to it.
    pub home: Option<PathBuf>,
    pub graph: Option<Graph>,
    /// The crates that it seems to use, though no package declares them.
    pub undeclared: BTreeSet<String>,
}

impl Draft {
    /// With the solution's `path`, its modules in other files come along, and so do its own crates.
    pub fn new(source: &str, path: Option<&Path>, settings: Settings) -> Result<Self, String> {
        let library = Library::load(Switches::default());
        let mut draft = Self { settings, ..Self::default() };
        let own = files::gather(source, path, &library, None, &mut draft.findings)?;
        match path.zip(path.and_then(Package::manifest_of)) {
            Some((path, manifest)) => {
                draft.ask_cargo(&manifest, path, &Outline::new(&own), &library)?
            }
            None if draft.settings.features != Features::default() => {
                return Err("features are those of a package, and this file is in none".into());
            }
            None => {}
        }
        let folder = || Some(std::path::absolute(path?).ok()?.with_file_name(""));
        draft.home = draft.graph.as_ref().map(Graph::home).or_else(folder);
        let edition = draft.graph.as_ref().map_or(draft.edition(), Graph::edition);
        draft.findings.files.iter_mut().for_each(|file| file.edition = edition);
        draft.code = match &draft.graph {
            Some(graph) => crates::take_in(&own, graph, &library, &mut draft.findings)?,
            None => WithCrates { own, ..WithCrates::default() },
        };
        draft.note_needs(&library);
        Ok(draft)
    }

    /// Reads the solution's package. Like `cargo run`, this downloads the crates that it may need.
    fn ask_cargo(
        &mut self,
        manifest: &Path,
        path: &Path,
        solution: &Outline,
        library: &Library,
    ) -> Result<(), String> {
        let features = &self.settings.features;
        let read = |flags: &[&str]| Graph::read(manifest, path, features, flags);
        let names_others = !other_crates(library, solution).is_empty();
        let needs_cargo = names_others || solution.names.contains("feature");
        let graph =
            read(&["--offline"]).or_else(|cause| if needs_cargo { read(&[]) } else { Err(cause) });
        self.graph = match graph {
            Ok(graph) => graph,
            Err(cause) if *features != Features::default() => return Err(cause),
            Err(cause) if names_others && may_have_own_crates(manifest) => {
                return Err(format!("your own crates cannot be taken in: {cause}"));
            }
            Err(cause) => {
                if needs_cargo {
                    let loss = "no crate of your own is taken in, and no feature is turned on";
                    self.findings.notes.push(format!("warning: {loss}: {cause}"));
                }
                // The manifest alone still gives the edition.
                read(&["--offline", "--no-deps"]).unwrap_or(None)
            }
        };
        Ok(())
    }

    /// The edition in which a judge is taken to build it. Code of edition 2015 has been rewritten
    /// to suit a later one too, so that edition is used only if all of the user's files have it.
    pub fn edition(&self) -> u16 {
        let is_later = |file: &origins::SourceFile| file.edition > 2015;
        match self.settings.edition.ok_or(self.graph.as_ref().map(Graph::edition)) {
            Err(Some(2015)) if self.findings.files.iter().any(is_later) => 2018,
            Ok(edition) | Err(Some(edition)) => edition,
            Err(None) => 2021,
        }
    }

    /// Notes what the judge must have, and where it may differ from the package.
    fn note_needs(&mut self, library: &Library) {
        let WithCrates { own, pruned, foreign, .. } = &self.code;
        let source = crates::without_idle_code(&(own.clone() + pruned));
        let solution = Outline::new(&source);
        self.undeclared = other_crates(library, &solution);
        self.undeclared.retain(|name| !foreign.contains_key(name));
        let Findings { notes, doubts, .. } = &mut self.findings;
        let must_have = |name: &String| format!("the judge must have the crate `{name}`");
        notes.extend(self.undeclared.iter().map(must_have));
        if let Some(graph) = &self.graph {
            let roots = crates::roots(&solution);
            for (name, &index) in
                foreign.iter().filter(|(name, _)| roots.iter().any(|root| root.0 == *name))
            {
                let package = &graph.packages[index];
                notes.push(must_have(&package.name));
                if let Some(usual) =
                    package.library().map(Target::crate_name).filter(|usual| usual != name)
                {
                    notes.push(format!(
                        "warning: a judge knows `{name}` only as `{usual}`; write that"
                    ));
                }
                if graph.is_patched(index) {
                    let name = &package.name;
                    doubts.push(format!(
                        "a `[patch]` changes what `{name}` does, and the judge has none"
                    ));
                }
            }
            notes.extend(edited_copy(graph).filter(|_| solution.names.contains("modprime")));
        }
        let is_usual = |&at: &usize| solution.text(at) == USUAL_CFG;
        if self.settings.cfg.is_none() && conditions::options(&solution).iter().any(is_usual) {
            notes.push(format!(
                "the solution tests `{USUAL_CFG}`, which not every judge sets; give your judge's \
                 name with --cfg, or --cfg '' for none"
            ));
        }
    }

    /// The solution with its paths adjusted, then its own crates, and then `mod modprime`.
    pub fn bundle(&self, options: Options, keep: Keep) -> Bundle {
        self.bundle_with(&self.code.own, options, keep)
    }

    /// Like `bundle`, with the text `own` in place of the solution.
    pub fn bundle_with(&self, own: &str, options: Options, keep: Keep) -> Bundle {
        let crates = if keep == Keep::EveryModule { &self.code.whole } else { &self.code.pruned };
        let solution = Outline::new(own);
        let no_kernels = options.no_kernels || Lints::of(&solution).rules_out_unsafe;
        let (before, after) = own.split_at(place_for_crates(&solution, &Outline::new(crates)));
        let mut notes = self.findings.notes.clone();
        let traced = fit::fit(Options { no_kernels, ..options }, &mut notes, |switches, style| {
            let gap = if after.is_empty() { "" } else { "\n" };
            let source = [before, &spacing::tidied(crates, style), gap, after].concat();
            Traced::new(&with_library(&source, switches, style, keep), &self.findings.files)
        });
        Bundle { traced, notes }
    }
}

/// A warning, if the package depends on a copy of modprime that differs from the bundler's.
fn edited_copy(graph: &Graph) -> Option<String> {
    let copy = graph.packages.iter().find(|package| package.name == "modprime")?;
    let folder = copy.manifest.parent()?;
    let file = library::first_difference(&folder.join("src"))?;
    Some(format!(
        "warning: your package's modprime differs from the bundler's, first in src/{file}, and the \
         bundle has the bundler's. To bundle yours, run `cargo install --path {}`",
        folder.display()
    ))
}

/// Whether a manifest that Cargo cannot read seems to declare a crate of the user's.
fn may_have_own_crates(manifest: &Path) -> bool {
    let text = std::fs::read_to_string(manifest).unwrap_or_default().replace(' ', "");
    let declares = |line: &str| {
        (line.contains("path=") || line.contains("workspace=true"))
            && !line.contains(".rs")
            && !line.contains("modprime")
    };
    text.lines().any(declares) || manifest.with_file_name("src").join("lib.rs").exists()
}

/// The offset in the solution at which its crates go. That is its end, so that its lines keep their
/// numbers. But a `macro_rules!` reaches all the text below it, so if the crates call a macro that
/// the solution may define, they go above its first item.
fn place_for_crates(solution: &Outline, crates: &Outline) -> usize {
    let all = 0..crates.tokens.len();
    let mut defined = solution.macros();
    // The solution may call a macro that defines another.
    let in_macro = crates.within(|at| crates.macro_arguments(at));
    let nested = all.clone().filter(|&at| in_macro[at] && crates.has(at, &["macro_rules", "!"]));
    defined.extend(nested.map(|at| crates.name(at + 2)));
    let mut calls = all.filter(|&at| crates.macro_arguments(at).is_some());
    let may_leak = calls.any(|at| defined.contains(crates.name(at)) || defined.contains("$"));
    let first = inner_attributes(solution, 0).last().map_or(0, |&(_, _, end)| end);
    match solution.tokens.get(first).filter(|_| may_leak) {
        Some(token) => token.offset - origins::mark_in(token.gap).len(),
        None => solution.source.len(),
    }
}

/// A solution in one text, pointed at the library and followed by it.
fn with_library(source: &str, switches: Switches, style: Style, keep: Keep) -> String {
    let solution = Outline::new(source);
    let lints = Lints::of(&solution);
    if !solution.names.contains("modprime") {
        return source.into();
    }
    let full_scanner =
        switches.notebook && library::needs_full_scanner(|method| solution.names.contains(method));
    let mut library = Library::load(Switches { full_scanner, ..switches });
    let mut kept = reach::reachable(&library, &solution, keep);
    merge::merge_modules(&mut library, &mut kept, &solution);
    let own = rename::rename_crate(&solution, lints.edits);
    let gap = if own.ends_with('\n') { "\n" } else { "\n\n" };
    let module = print::module(&library, &kept, &solution, &lints.raised, style);
    let is_last_resort = style == Style::Shortened;
    own + gap + &if is_last_resort { abbreviate::abbreviated(&module, &solution) } else { module }
}

/// The names that seem to be those of crates other than ours and the standard ones.
fn other_crates(library: &Library, solution: &Outline) -> BTreeSet<String> {
    // Outside an import, an unknown root may be a module from a glob, or one of ours.
    let is_foreign_glob = |path: &paths::Path| {
        path.binds == Some("*")
            && !path.segments.contains(&"modprime")
            && path.segments[0] != "super"
    };
    let has_glob = paths::paths(&solution.tokens).iter().any(is_foreign_glob);
    let is_ours = |name: &str| library.items.iter().any(|item| item.public && item.name == name);
    let unknown = mentions::unknown_roots(solution).into_iter();
    let unknown = unknown.filter(|&(name, is_import)| (is_import || !has_glob) && !is_ours(name));
    unknown.map(|(name, _)| name.into()).collect()
}

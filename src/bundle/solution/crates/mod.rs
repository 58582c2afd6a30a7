//! Takes in the solution's own crates: its package's library, and those that it reaches by path.
//!
//! The result is again a solution in one file, with a module for each crate.
//!
//! | file | job |
//! |---|---|
//! | `configure.rs` | drops a crate's tests, and decides its features |
//! | `exported.rs` | fits its exported macros to their callers |
//! | `relocate.rs` | rewrites its paths and the names of its macros |
//! | `items.rs` | splits a module into items |
//! | `prune.rs` | leaves out the modules that are unused |

mod configure;
mod exported;
mod items;
mod prune;
mod relocate;

pub use self::configure::without_idle_code;
use self::configure::{Cfgs, IN_DOUBT};
use self::items::exported_macros;
use self::relocate::{relocate, Place};
use super::files::{gather, read_source, Findings, REFUSAL};
use super::lints::Lints;
use crate::bundle::cargo::graph::{Externs, Graph};
use crate::bundle::cargo::metadata::Package;
use crate::bundle::library::{mentions::STANDARD_MACROS, Library};
use crate::bundle::syntax::conditions::conditional;
use crate::bundle::syntax::outline::Outline;
use crate::bundle::syntax::paths::paths;
use crate::bundle::syntax::tokens::{preamble_length, string_value};
use std::collections::{BTreeMap, HashMap, HashSet};

/// A solution, with what its package adds to it.
#[derive(Default)]
pub struct WithCrates {
    /// The solution itself, pointed at its crates.
    pub own: String,
    /// The module of those crates, if any is used, without the parts that seem unused.
    pub pruned: String,
    /// That module with all its parts.
    pub whole: String,
    /// The dependencies that are left for the judge, by the names that the code uses.
    pub foreign: Externs,
}

/// An own crate as one text, with the `cfg`s that Cargo sets for it.
struct Source {
    text: String,
    cfgs: Cfgs,
}

/// Takes in the crates that the solution in `text` uses.
pub fn take_in(
    text: &str,
    graph: &Graph,
    library: &Library,
    findings: &mut Findings,
) -> Result<WithCrates, String> {
    let of_the_user = graph.packages.iter().filter(|package| package.source.is_none());
    findings.opened.extend(of_the_user.map(|package| package.manifest.clone()));
    let text = &in_any_edition(text, graph.edition());
    let sources = read_crates(text, graph, library, findings)?;
    // Only a `cfg` in the solution, or in a macro that it calls, needs to know how it is built.
    let has_cfg = |text: &str| Outline::new(text).names.iter().any(|name| name.starts_with("cfg"));
    let mut cfgs = Cfgs::new();
    if has_cfg(text) || !sources.is_empty() {
        cfgs = cfgs_of(graph, graph.root, findings)?;
    }
    let text = configure::configure_solution(text, &cfgs);
    let texts = || sources.values().map(|source| &source.text).chain([&text]);
    let wrapper =
        unique("crates", |name| texts().any(|text| Outline::new(text).names.contains(name)));
    let places = places(&sources, graph, &wrapper);

    let solution = exported::Crate { file: Outline::new(&text), cfgs: &cfgs, path: "crate" };
    let others = sources.iter().map(|(index, Source { text, cfgs })| exported::Crate {
        file: Outline::new(text),
        cfgs,
        path: &places[index].path,
    });
    let (edits, doubts) =
        exported::adapt(&[solution].into_iter().chain(others).collect::<Vec<_>>());
    findings
        .doubts
        .extend(doubts.iter().map(|(name, cause)| format!("the macro `{name}!` {cause}")));

    let externs = graph.externs(None);
    let (own, _) = relocate(&text, None, places_by_name(&externs, graph, &places), Vec::new())?;
    let (mut whole, mut body) = (String::new(), String::new());
    let mut all_externs = Vec::from_iter(externs);
    for ((&index, source), edits) in sources.iter().zip(edits.into_iter().skip(1)) {
        let (place, externs) = (&places[&index], graph.externs(Some(index)));
        let name = place.path.rsplit("::").next().unwrap_or_default();
        let named = places_by_name(&externs, graph, &places);
        let relocated = relocate(&source.text, Some(place), named, edits);
        let (source, hoisted) = relocated.map_err(|cause| format!("in `{name}`, {cause}"))?;
        whole += &format!("\n{hoisted}");
        body += &format!("pub mod {name} {{\n{}\n}}\n", source.trim());
        all_externs.extend(externs);
    }
    let mut kept = own.clone();
    if !sources.is_empty() {
        let allowed = [&["unused"], &Lints::of(&Outline::new(&text)).raised[..]].concat().join(",");
        whole += &format!("\n#[allow({allowed})]\npub mod {wrapper} {{\n{body}}}\n");
        kept = prune::prune(&(kept + &whole));
    }
    let foreign = left_outside(&Outline::new(&without_idle_code(&kept)), all_externs, graph)?;
    Ok(WithCrates { pruned: kept.split_off(own.len()), own, whole, foreign })
}

fn in_any_edition(text: &str, edition: u16) -> String {
    match edition {
        2015 => configure::with_paths_from_the_root(text),
        _ => text.into(),
    }
}

/// The `cfg`s that Cargo sets for a package.
fn cfgs_of(graph: &Graph, index: usize, findings: &mut Findings) -> Result<Cfgs, String> {
    let name = &graph.packages[index].name;
    let mut notes = Vec::new();
    let features = graph.features(index).unwrap_or_else(|(possible, cause)| {
        notes.push(format!("warning: `{name}` gets its tests' features too, as {cause}"));
        possible
    });
    let named: Vec<&str> =
        features.iter().map(String::as_str).filter(|&f| f != "default").collect();
    if index == graph.root && !named.is_empty() {
        notes.push(format!(
            "the bundle has these features of `{name}` on: {}; --features and \
             --no-default-features choose others",
            named.join(", ")
        ));
    }
    let from_script = graph.script_cfgs(index)?;
    for cfg in &from_script {
        notes.push(format!(
            "`cfg({cfg})` is taken as set, as the build script of `{name}` sets it here"
        ));
    }
    notes.retain(|note| !findings.notes.contains(note));
    findings.notes.extend(notes);
    Ok(features.iter().map(|name| format!("feature=\"{name}\"")).chain(from_script).collect())
}

/// The first name of each import and of each longer path, with its index.
pub fn roots<'a>(file: &Outline<'a>) -> Vec<(&'a str, usize)> {
    let mut paths = paths(&file.tokens);
    paths.retain(|path| path.binds.is_some() || path.segments.len() > 1);
    paths.iter().map(|path| (path.segments[0], file.index_at(path.offset))).collect()
}

/// The names that may stand for crates. A macro may make a path of any name that it is given.
fn possible_crates<'a>(file: &Outline<'a>) -> HashSet<&'a str> {
    let is_custom = |at: usize| !STANDARD_MACROS.contains(&file.text(at));
    let in_macro = file.within(|at| file.macro_arguments(at).filter(|_| is_custom(at)));
    let given = (0..file.tokens.len()).filter(|&at| in_macro[at]).map(|at| file.name(at));
    roots(file).into_iter().map(|(name, _)| name).chain(given).collect()
}

/// Whether a package is one of the user's that a bundle can take in.
fn is_own(package: &Package) -> bool {
    package.source.is_none()
        && package.name != "modprime"
        && package.library().is_some_and(|library| !library.is_procedural())
}

/// The foreign crates that the kept code names. It must need nothing that cannot be taken in.
fn left_outside(
    kept: &Outline,
    externs: Vec<(String, usize)>,
    graph: &Graph,
) -> Result<Externs, String> {
    if kept.names.contains(IN_DOUBT) {
        return Err(
            "a macro makes a `cfg` of a feature that may be on, and a judge turns on none; \
            write `cfg(feature = \"name\")` itself"
                .into(),
        );
    }
    let mut strings = kept.tokens.iter().filter_map(|token| string_value(token.text));
    if let Some(cause) = strings.find_map(|text| text.strip_prefix(REFUSAL).map(String::from)) {
        return Err(cause);
    }
    let (is_optional, named, roots) = (conditional(kept), possible_crates(kept), roots(kept));
    let is_needed = |name: &str| {
        roots.iter().any(|&(root, at)| root == name && !is_optional[at])
            && !(0..kept.tokens.len()).any(|at| kept.has(at, &["mod", name]))
    };
    let mut foreign = Externs::new();
    for (name, index) in externs.into_iter().filter(|(name, _)| named.contains(&name[..])) {
        let package = &graph.packages[index];
        if package.name == "modprime" || is_own(package) {
            continue;
        } else if package.source.is_some() {
            foreign.insert(name, index);
        } else if is_needed(&name) {
            let cause = "it has procedural macros, which no judge can build";
            return Err(format!("your crate `{name}` cannot be taken in: {cause}"));
        }
    }
    Ok(foreign)
}

/// Each crate that the solution names, or that one of those names, by the index of its package.
fn read_crates(
    solution: &str,
    graph: &Graph,
    library: &Library,
    findings: &mut Findings,
) -> Result<BTreeMap<usize, Source>, String> {
    let named = |text: &str, index: Option<usize>| -> Vec<usize> {
        let names = possible_crates(&Outline::new(text));
        let externs = graph.externs(index).into_iter();
        let named = externs.filter(|(name, _)| names.contains(&name[..])).map(|(_, index)| index);
        named.filter(|&index| is_own(&graph.packages[index])).collect()
    };
    let mut sources = BTreeMap::new();
    let mut unread = named(solution, None);
    while let Some(index) = unread.pop() {
        let Some(target) =
            graph.packages[index].library().filter(|_| !sources.contains_key(&index))
        else {
            continue;
        };
        let shown = target.root.display().to_string();
        let source = read_source(&shown, modprime::programs::frame::open(Some(&target.root))?)?;
        let source = &source[preamble_length(&source)..];
        let cfgs = cfgs_of(graph, index, findings)?;
        let prepare = |source: &str| configure::configure(source, &cfgs);
        let first_file = findings.files.len();
        let text = gather(source, Some(&target.root), library, Some(&prepare), findings);
        let text =
            in_any_edition(&text.map_err(|cause| format!("{shown}: {cause}"))?, target.edition);
        for file in &mut findings.files[first_file..] {
            file.edition = target.edition;
        }
        findings.opened.push(target.root.clone());
        unread.extend(named(&text, Some(index)));
        sources.insert(index, Source { text, cfgs });
    }
    Ok(sources)
}

/// Gives each crate a module within the `wrapper`, and its exported macros their new names.
fn places(
    sources: &BTreeMap<usize, Source>,
    graph: &Graph,
    wrapper: &str,
) -> BTreeMap<usize, Place> {
    let mut places: BTreeMap<usize, Place> = BTreeMap::new();
    for (&index, source) in sources {
        let target = graph.packages[index].library().expect("it has been read");
        let path = unique(&format!("crate::{wrapper}::{}", target.crate_name()), |path| {
            places.values().any(|place| place.path == path)
        });
        let file = Outline::new(&source.text);
        let start = path.replace("crate::", "").replace("::", "_");
        let renamed = |at: usize| (file.name(at).to_string(), format!("{start}_{}", file.name(at)));
        let macros = exported_macros(&file).into_iter().map(renamed).collect();
        places.insert(index, Place { macros, path, ..Place::default() });
    }
    for (&index, source) in sources {
        let file = Outline::new(&source.text);
        let externs = graph.externs(Some(index));
        let others = places_by_name(&externs, graph, &places);
        let mut passed_on = HashMap::new();
        for export in items::items(&file, 0..file.tokens.len()).iter().filter(|item| item.is_shared)
        {
            for path in paths(&file.tokens[export.tokens.clone()]) {
                let (&[from, name], Some(alias)) = (&path.segments[..], path.binds) else {
                    continue;
                };
                for (old, new) in others.get(from).iter().flat_map(|other| &other.macros) {
                    let offered = if name == "*" { old } else { alias };
                    if name == "*" || name == old {
                        passed_on.insert(offered.into(), new.clone());
                    }
                }
            }
        }
        places.entry(index).or_default().passed_on = passed_on;
    }
    places
}

fn places_by_name<'a>(
    externs: &'a Externs,
    graph: &Graph,
    places: &BTreeMap<usize, Place>,
) -> HashMap<&'a str, Place> {
    let place = |(name, index): (&'a String, &usize)| {
        if graph.packages[*index].name == "modprime" && name != "modprime" {
            return Some((&name[..], Place { path: "modprime".into(), ..Place::default() }));
        }
        Some((&name[..], places.get(index)?.clone()))
    };
    externs.iter().filter_map(place).collect()
}

/// The name, with as many underscores after it as make it free.
fn unique(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    (0..)
        .map(|count| format!("{name}{}", "_".repeat(count)))
        .find(|name| !is_taken(name))
        .expect("the names are endless")
}

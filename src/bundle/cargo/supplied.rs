//! Builds the crates that a judge supplies, such as proconio, so that `rustc` can link a bundle.
//!
//! Cargo builds them as the dependencies of an empty package. That package and its build stay under
//! the solution's target folder, so the next run finds them built.

use super::build::Build;
use super::graph::{Externs, Graph};
use super::metadata::Package;
use std::ffi::OsString;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{fs, io};

/// A judge's build, whatever Cargo's configuration says. A bundle could not link with another.
const AS_A_JUDGE: [(&str, &str); 4] = [
    ("CARGO_PROFILE_RELEASE_PANIC", "unwind"),
    ("CARGO_PROFILE_RELEASE_LTO", "false"),
    ("CARGO_PROFILE_RELEASE_OPT_LEVEL", "3"),
    ("CARGO_ENCODED_RUSTFLAGS", ""),
];

/// The flags with which `rustc` finds these crates, and builds for the package's configured target.
/// Unless it `must_link`, the crates are only checked. `spare` is a folder to build in if the
/// target folder cannot be written.
pub fn rustc_flags(
    graph: &Graph,
    externs: &Externs,
    spare: &Path,
    must_link: bool,
) -> Result<Vec<OsString>, String> {
    let crates: Vec<(&str, &Package)> =
        externs.iter().map(|(name, &index)| (&name[..], &graph.packages[index])).collect();
    if !must_link && crates.is_empty() {
        return Ok(Vec::new());
    } else if let Some(flags) = (!must_link).then(|| graph.build().rustc_flags(&crates)).flatten() {
        return Ok(flags);
    }
    let text = manifest_text(graph, externs);
    let lock = fs::read(graph.workspace.join("Cargo.lock")).ok();
    let write_in = |folder: PathBuf| Ok((write_package(&folder, &text, lock.as_deref())?, folder));
    let written = write_in(graph.target_folder.join("bundle_solution"));
    let written = written.or_else(|_: io::Error| write_in(spare.join("crates")));
    let (manifest, folder) = written.map_err(|error| format!("cannot write a package: {error}"))?;
    let mut cargo = graph.cargo_rustc(&manifest);
    cargo.args(["--release", "--offline", "--target-dir"]).arg(folder).envs(AS_A_JUDGE);
    let build = Build::run(&mut cargo);
    build.outcome.clone()?;
    build.rustc_flags(&crates).ok_or("Cargo built no file".into())
}

/// Writes the empty package below `folder`, unless it is there. Returns the path of its manifest.
fn write_package(folder: &Path, text: &str, lock: Option<&[u8]>) -> io::Result<PathBuf> {
    let mut hasher = DefaultHasher::new();
    (text, lock).hash(&mut hasher);
    let package = folder.join(format!("package-{:016x}", hasher.finish()));
    if !package.exists() {
        // Another run may be doing the same, so the folder gets its name only once it is whole.
        let draft = package.with_extension(std::process::id().to_string());
        fs::create_dir_all(&draft)?;
        fs::write(draft.join("Cargo.toml"), text)?;
        fs::write(draft.join("lib.rs"), "")?;
        // Without a lock file, Cargo picks the versions itself.
        lock.map_or(Ok(()), |lock| fs::write(draft.join("Cargo.lock"), lock))?;
        fs::rename(&draft, &package).or_else(|_| fs::remove_dir_all(&draft))?;
    }
    Ok(package.join("Cargo.toml"))
}

/// A manifest that asks for each crate at the version and with the features that the solution has.
fn manifest_text(graph: &Graph, externs: &Externs) -> String {
    let mut text = String::from(
        "[workspace]\n[package]\nname = 'supplied_by_the_judge'\nversion = '0.0.0'\n\
         edition = '2021'\n[lib]\npath = 'lib.rs'\n",
    );
    for index in (0..graph.packages.len()).filter(|index| externs.values().any(|i| i == index)) {
        let Package { name, version, source, .. } = &graph.packages[index];
        let features = graph.features(index).unwrap_or_else(|(possible, _)| possible);
        text += &format!("[dependencies.crate{index}]\npackage = {name:?}\n");
        text += &format!("features = {features:?}\ndefault-features = false\n");
        // A git source is `git+URL?KIND=NAME#COMMIT`, where the part from `?` to `#` is optional.
        let git =
            source.as_deref().and_then(|source| source.strip_prefix("git+")?.split('#').next());
        text += &match git.map(|url| url.split_once('?').ok_or(url)) {
            Some(Ok((url, pin))) => format!("git = {url:?}\n{}'\n", pin.replacen('=', " = '", 1)),
            Some(Err(url)) => format!("git = {url:?}\n"),
            None => format!("version = '={version}'\n"),
        };
    }
    text
}

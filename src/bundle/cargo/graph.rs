//! The crates that a solution can name, as Cargo builds its package.
//!
//! `cargo metadata` gives their names and sources. Its features are of no use, as they include
//! those that only tests ask for. So features come from a build, which is made at their first use.

use super::build::Build;
use super::metadata::{Metadata, Package, Target};
use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::Command;

/// The index of the package behind each name that some code has for a crate.
pub type Externs = BTreeMap<String, usize>;

/// What the user has said of features, in Cargo's own terms.
#[derive(Clone, Default, PartialEq)]
pub struct Features {
    pub extra: Vec<String>,
    pub no_default: bool,
}

pub struct Graph {
    pub packages: Vec<Package>,
    /// The index of the solution's own package.
    pub root: usize,
    pub workspace: PathBuf,
    pub target_folder: PathBuf,
    /// The index of the solution among its package's targets, if it is one.
    target: Option<usize>,
    feature_flags: Vec<String>,
    build: OnceCell<Build>,
}

impl Graph {
    /// The graph for the solution in `file`, or `None` if `manifest` is only a workspace's. The
    /// `flags` go to `cargo metadata`.
    pub fn read(
        manifest: &Path,
        file: &Path,
        features: &Features,
        flags: &[&str],
    ) -> Result<Option<Self>, String> {
        let mut feature_flags =
            Vec::from_iter(features.extra.iter().map(|f| format!("--features={f}")));
        if features.no_default {
            feature_flags.push("--no-default-features".into());
        }
        let read = |feature_flags: &[String]| {
            let mut cargo = super::cargo("metadata", manifest, &manifest.with_file_name(""));
            Metadata::read(cargo.args(flags).args(feature_flags))
        };
        let root_in = |all: &[Package]| all.iter().position(|package| package.manifest == manifest);
        let mut metadata = read(&feature_flags)?;
        let Some(own) = root_in(&metadata.packages).map(|root| &metadata.packages[root]) else {
            return Ok(None);
        };
        let file = file.canonicalize().ok();
        let target = own.targets.iter().position(|target| target.root.canonicalize().ok() == file);
        let required = target.map_or(&[][..], |target| &own.targets[target].required_features);
        let lacks_one = required.iter().any(|feature| !own.features.contains(feature));
        feature_flags.extend(required.iter().map(|feature| format!("--features={feature}")));
        if lacks_one {
            // That feature may bring more dependencies.
            metadata = read(&feature_flags)?;
        }
        let Metadata { packages, workspace, target_folder } = metadata;
        let root = root_in(&packages).ok_or("Cargo has lost the package")?;
        let build = OnceCell::new();
        Ok(Some(Self { packages, root, workspace, target_folder, target, feature_flags, build }))
    }

    /// The solution's own package.
    pub fn package(&self) -> &Package {
        &self.packages[self.root]
    }

    pub fn home(&self) -> PathBuf {
        self.package().manifest.with_file_name("")
    }

    fn target(&self) -> Option<&Target> {
        self.target.map(|index| &self.package().targets[index])
    }

    /// The solution's edition.
    pub fn edition(&self) -> u16 {
        self.target().map_or(self.package().edition, |target| target.edition)
    }

    /// The crates that the library of the package with this index can name. `None` stands for the
    /// solution, which has its package's library too, and the dev-dependencies unless it is a
    /// binary.
    pub fn externs(&self, index: Option<usize>) -> Externs {
        let has_dev = index.is_none() && self.target().is_none_or(|target| target.kind != "bin");
        let dependencies = self.packages[index.unwrap_or(self.root)].dependencies.iter();
        let linked = dependencies.filter(|dependency| has_dev || !dependency.is_dev);
        let mut externs = Externs::new();
        externs.extend(linked.map(|edge| (edge.name.clone(), edge.package)));
        if let (None, Some(library)) = (index, self.package().library()) {
            externs.insert(library.crate_name(), self.root);
        }
        externs
    }

    /// A command of Cargo's on a manifest, under the configuration of the solution's package.
    pub(super) fn cargo_rustc(&self, manifest: &Path) -> Command {
        super::cargo("rustc", manifest, &self.home())
    }

    /// A check of all that the solution depends on. A file that is no target is built as the
    /// package's library is, or as its first binary.
    pub(super) fn build(&self) -> &Build {
        self.build.get_or_init(|| {
            let package = self.package();
            let first_binary = || package.targets.iter().find(|target| target.kind == "bin");
            let mut cargo = self.cargo_rustc(&package.manifest);
            match self.target().or(package.library()).or_else(first_binary) {
                Some(target) if !target.is_library() => {
                    cargo.arg(format!("--{}={}", target.kind, target.name))
                }
                _ => cargo.arg("--lib"),
            };
            Build::run(cargo.args(["--profile=check", "--offline"]).args(&self.feature_flags))
        })
    }

    /// The features of a package. If the build did not get as far as that package, the error holds
    /// those that any build may have, and the cause.
    pub fn features(&self, index: usize) -> Result<Vec<String>, (Vec<String>, String)> {
        let package = &self.packages[index];
        if package.features.is_empty() {
            return Ok(Vec::new());
        }
        self.build().features(package).ok_or_else(|| (package.features.clone(), self.failure()))
    }

    /// The `cfg`s that a package's build script sets.
    pub fn script_cfgs(&self, index: usize) -> Result<Vec<String>, String> {
        let package = &self.packages[index];
        if package.targets.iter().all(|target| target.kind != "custom-build") {
            return Ok(Vec::new());
        }
        self.build().script_cfgs(package).ok_or_else(|| {
            let (name, cause) = (&package.name, self.failure());
            format!("it is not known which `cfg`s the build script of `{name}` sets: {cause}")
        })
    }

    fn failure(&self) -> String {
        self.build().outcome.clone().err().unwrap_or("Cargo did not build it just once".into())
    }

    /// Whether a patch has changed the package with this index, or one that it depends on.
    pub fn is_patched(&self, index: usize) -> bool {
        let edges = || self.packages.iter().flat_map(|package| &package.dependencies);
        let mut seen = BTreeSet::new();
        let mut unread = vec![index];
        while let Some(index) = unread.pop() {
            if seen.insert(index) {
                unread.extend(self.packages[index].dependencies.iter().map(|edge| edge.package));
            }
        }
        edges().any(|edge| edge.is_patched && seen.contains(&edge.package))
    }
}

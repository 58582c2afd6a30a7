//! What `cargo metadata` says of a package and its dependencies.

use super::json::Json;
use std::path::{Path, PathBuf};
use std::process::Command;

pub struct Metadata {
    pub packages: Vec<Package>,
    pub workspace: PathBuf,
    pub target_folder: PathBuf,
}

pub struct Package {
    pub id: String,
    pub name: String,
    pub version: String,
    /// The path has no symbolic link in it.
    pub manifest: PathBuf,
    /// `registry+URL` or `git+URL`, or `None` for a package in a folder of the user's.
    pub source: Option<String>,
    pub edition: u16,
    pub targets: Vec<Target>,
    pub dependencies: Vec<Dependency>,
    /// The features that any of its builds has, the tests' included.
    pub features: Vec<String>,
}

pub struct Target {
    pub name: String,
    pub root: PathBuf,
    pub kind: String,
    pub edition: u16,
    pub required_features: Vec<String>,
}

/// A dependency of the code itself, and not of its build script.
pub struct Dependency {
    /// The name that code uses for it.
    pub name: String,
    /// The index of its package.
    pub package: usize,
    /// Whether only tests and examples have it.
    pub is_dev: bool,
    /// Whether its package comes from elsewhere than the manifest asks.
    pub is_patched: bool,
}

impl Metadata {
    /// Runs a `cargo metadata` command.
    pub fn read(cargo: &mut Command) -> Result<Self, String> {
        // The filter spares the download of crates that no judge has.
        cargo.args(["--format-version=1", "--filter-platform=x86_64-unknown-linux-gnu"]);
        let (text, outcome) = super::run(cargo);
        outcome?;
        let unreadable = "`cargo metadata` printed what is not understood";
        let json = text.lines().rev().find_map(Json::parse).ok_or(unreadable)?;
        let all = json.list("packages");
        let nodes = json.get("resolve").map_or(&[][..], |resolve| resolve.list("nodes"));
        let packages = all.iter().map(|package| Package::new(package, all, nodes));
        let path = |key: &str| json.text(key).unwrap_or_default().into();
        Ok(Self {
            packages: packages.collect::<Option<_>>().ok_or(unreadable)?,
            workspace: path("workspace_root"),
            target_folder: path("target_directory"),
        })
    }
}

impl Package {
    /// Reads one of `all` the packages. The `nodes` say what Cargo has resolved.
    fn new(json: &Json, all: &[Json], nodes: &[Json]) -> Option<Self> {
        let node = nodes.iter().find(|node| node.text("id") == json.text("id"));
        let edges = node.map_or(&[][..], |node| node.list("deps"));
        Some(Self {
            id: json.text("id")?.into(),
            name: json.text("name")?.into(),
            version: json.text("version")?.into(),
            manifest: Path::new(json.text("manifest_path")?).canonicalize().ok()?,
            source: json.text("source").map(String::from),
            edition: json.text("edition")?.parse().ok()?,
            targets: json.list("targets").iter().filter_map(Target::new).collect(),
            dependencies: edges
                .iter()
                .filter_map(|edge| Dependency::new(edge, json, all))
                .collect(),
            features: node.map(|node| node.texts("features")).unwrap_or_default(),
        })
    }

    /// The nearest manifest above a file.
    pub fn manifest_of(file: &Path) -> Option<PathBuf> {
        let file = file.canonicalize().ok()?;
        let mut manifests = file.ancestors().map(|folder| folder.join("Cargo.toml"));
        manifests.find(|path| path.is_file())?.canonicalize().ok()
    }

    /// Its library, which may be one of procedural macros.
    pub fn library(&self) -> Option<&Target> {
        self.targets.iter().find(|target| target.is_library())
    }
}

impl Target {
    pub fn new(json: &Json) -> Option<Self> {
        Some(Self {
            name: json.text("name")?.into(),
            root: json.text("src_path")?.into(),
            kind: json.texts("kind").pop()?,
            edition: json.text("edition")?.parse().ok()?,
            required_features: json.texts("required-features"),
        })
    }

    pub fn is_library(&self) -> bool {
        self.kind.ends_with("lib") || self.is_procedural()
    }

    pub fn is_procedural(&self) -> bool {
        self.kind == "proc-macro"
    }

    /// Its name as code writes it.
    pub fn crate_name(&self) -> String {
        self.name.replace('-', "_")
    }
}

impl Dependency {
    /// Reads an edge from the package `owner` to one of `all`.
    fn new(edge: &Json, owner: &Json, all: &[Json]) -> Option<Self> {
        let package = all.iter().position(|package| package.text("id") == edge.text("pkg"))?;
        let has_kind = |kind: Option<&str>| {
            edge.list("dep_kinds").iter().any(|entry| entry.text("kind") == kind)
        };
        let is_dev = !has_kind(None);
        if is_dev && !has_kind(Some("dev")) {
            return None;
        }
        // The source of a resolved git package ends with its commit.
        let source = all[package].text("source").unwrap_or_default();
        let is_as_asked = |declared: &Json| {
            declared.text("name") == all[package].text("name")
                && source.starts_with(declared.text("source").unwrap_or_default())
        };
        let is_patched = !owner.list("dependencies").iter().any(is_as_asked);
        Some(Self { name: edge.text("name")?.into(), package, is_dev, is_patched })
    }
}

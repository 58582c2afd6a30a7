//! What Cargo's messages say of a build ("External tools" in the Cargo Book).
//!
//! `cargo rustc` builds the dependencies of one target, and hands our flag to the compiler for that
//! target alone. The flag makes the compiler print a line and stop. So the target gets its message
//! too, though it is never compiled and may have errors.

use super::json::Json;
use super::metadata::{Package, Target};
use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

pub struct Build {
    messages: Vec<Json>,
    /// The triple of the platform that it is for.
    triple: Option<String>,
    pub outcome: Result<(), String>,
}

impl Build {
    /// Runs a `cargo rustc` command.
    pub fn run(cargo: &mut Command) -> Self {
        cargo.args(["--quiet", "--message-format=json", "--", "--print=target-libdir"]);
        let (text, outcome) = super::run(cargo);
        // The compiler prints SYSROOT/lib/rustlib/TRIPLE/lib.
        let printed = text.lines().rfind(|line| !line.starts_with('{'));
        let triple = printed.and_then(|line| Path::new(line).parent()?.file_name()?.to_str());
        let messages = text.lines().filter_map(Json::parse).collect();
        Self { messages, triple: triple.map(String::from), outcome }
    }

    fn about<'a>(
        &'a self,
        package: &'a Package,
        reason: &'a str,
    ) -> impl Iterator<Item = &'a Json> {
        self.messages.iter().filter(move |message| {
            message.text("reason") == Some(reason)
                && message.text("package_id") == Some(&package.id)
        })
    }

    /// The message for a package's code. If a build script or a procedural macro uses the package
    /// too, Cargo builds it twice. The build for the program is optimized, or is only checked.
    fn artifact<'a>(&'a self, package: &'a Package) -> Option<&'a Json> {
        let is_code = |message: &&Json| {
            message.get("target").and_then(Target::new).is_some_and(|t| t.kind != "custom-build")
        };
        let is_for_the_program = |message: &&Json| {
            message.get("profile").is_some_and(|profile| profile.text("opt_level") == Some("3"))
                || message.texts("filenames").iter().all(|file| file.ends_with(".rmeta"))
        };
        self.about(package, "compiler-artifact").filter(is_code).max_by_key(is_for_the_program)
    }

    /// The features of a package, if the build got as far as that.
    pub fn features(&self, package: &Package) -> Option<Vec<String>> {
        Some(self.artifact(package)?.texts("features"))
    }

    /// The `cfg`s that a package's build script sets, such as `wide` or `bits="64"`. `None` unless
    /// the script has run, and has set the same ones each time.
    pub fn script_cfgs(&self, package: &Package) -> Option<Vec<String>> {
        let mut runs = self.about(package, "build-script-executed").map(|run| run.texts("cfgs"));
        let first = runs.next()?;
        runs.all(|other| other == first).then_some(first)
    }

    /// The flags with which `rustc` builds for the same platform, and finds these crates by these
    /// names. `None` if one of them was not built.
    pub fn rustc_flags(&self, crates: &[(&str, &Package)]) -> Option<Vec<OsString>> {
        let mut flags = vec![format!("--target={}", self.triple.as_ref()?)];
        for message in &self.messages {
            flags.extend(message.texts("linked_paths").iter().map(|path| format!("-L{path}")));
            for file in message.texts("filenames") {
                flags.push(format!("-Ldependency={}", Path::new(&file).parent()?.display()));
            }
        }
        flags.sort();
        flags.dedup();
        for (name, package) in crates {
            let kinds = [".rlib", ".rmeta", std::env::consts::DLL_SUFFIX];
            let mut files = self.artifact(package)?.texts("filenames");
            files.retain(|file| kinds.iter().any(|kind| file.ends_with(kind)));
            flags.extend(files.iter().map(|file| format!("--extern={name}={file}")));
        }
        Some(flags.into_iter().map(OsString::from).collect())
    }
}

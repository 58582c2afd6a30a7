//! Runs `rustc` on a bundle, in a temporary folder.

use super::places::{with_own_places, FILE};
use crate::bundle::cargo::supplied;
use crate::bundle::solution::origins::Traced;
use crate::bundle::system::{self, Scratch, STACK_FLAGS};
use crate::bundle::{Draft, USUAL_CFG};
use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;

pub struct Compiler {
    pub folder: Scratch,
    /// Where `rustc` is started, so that a toolchain file applies.
    home: PathBuf,
    pub edition: u16,
    /// The `cfg` that the judge sets, or nothing.
    cfg: String,
    /// The flags for the crates that the judge supplies, or why those could not be built.
    pub supplied: Result<Vec<OsString>, String>,
}

pub enum Failure {
    /// The compiler found errors, and these are its messages.
    Rejected(String),
    /// The compiler could not be asked, for this reason.
    Unavailable(String),
}

impl Compiler {
    pub fn new(draft: &Draft, must_link: bool) -> Result<Self, String> {
        let folder = Scratch::new().map_err(|error| format!("cannot make a folder: {error}"))?;
        let supplied = match &draft.graph {
            Some(graph) => {
                supplied::rustc_flags(graph, &draft.code.foreign, &folder.path, must_link)
            }
            None => Ok(Vec::new()),
        };
        let home = draft.home.clone().unwrap_or(folder.path.clone());
        let cfg = draft.settings.cfg.clone().unwrap_or(USUAL_CFG.into());
        Ok(Self { folder, home, edition: draft.edition(), cfg, supplied })
    }

    /// Checks the types, and generates no code.
    pub fn check(&self, bundle: &Traced) -> Result<(), Failure> {
        self.run(bundle, self.edition, "check", &["-Awarnings", "--emit=metadata"]).map(drop)
    }

    /// Builds the program of this name.
    pub fn build(&self, bundle: &Traced, name: &str, flags: &[&str]) -> Result<(), Failure> {
        self.run(bundle, self.edition, name, &[&["-Awarnings"], flags, STACK_FLAGS].concat())
            .map(drop)
    }

    pub fn program(&self, name: &str) -> PathBuf {
        self.folder.path.join(name).with_extension(std::env::consts::EXE_EXTENSION)
    }

    /// Compiles to the file for this name. Returns the warnings, with the bundle's own lines.
    pub fn run(
        &self,
        bundle: &Traced,
        edition: u16,
        name: &str,
        flags: &[&str],
    ) -> Result<String, Failure> {
        let source = self.folder.path.join(FILE);
        std::fs::write(&source, &bundle.text)
            .map_err(|error| Failure::Unavailable(format!("cannot write {source:?}: {error}")))?;
        let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
        rustc.arg(&source).args(["--color=never", &format!("--edition={edition}")]);
        // As under -O, which a check of types is not given.
        rustc.arg("-Cdebug-assertions=off");
        if !self.cfg.is_empty() {
            rustc.args(["--cfg", &self.cfg]);
        }
        rustc.arg(format!("--remap-path-prefix={}=", self.folder.path.display()));
        rustc.args(flags).args(self.supplied.iter().flatten()).arg("-o").arg(self.program(name));
        let output =
            system::output_of(rustc.current_dir(&self.home)).map_err(Failure::Unavailable)?;
        let messages = String::from_utf8_lossy(&output.stderr);
        if output.status.success() {
            Ok(messages.into())
        } else if messages.contains("error: aborting due to")
            && !messages.contains("target may not be installed")
        {
            Err(Failure::Rejected(with_own_places(messages.trim(), bundle)))
        } else {
            let cause = messages.lines().find(|line| !line.is_empty()).unwrap_or("no cause");
            Err(Failure::Unavailable(format!("`rustc` failed: {cause}")))
        }
    }
}

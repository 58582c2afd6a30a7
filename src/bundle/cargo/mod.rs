//! Asks Cargo what a solution's package means.
//!
//! | file | job |
//! |---|---|
//! | `json.rs` | reads Cargo's JSON |
//! | `metadata.rs` | reads the packages that `cargo metadata` describes |
//! | `build.rs` | reads the messages of a build: each crate's features, `cfg`s and files |
//! | `graph.rs` | joins the two into the crates that a solution can name |
//! | `supplied.rs` | builds the crates that a judge supplies, and keeps them for the next run |

mod build;
pub mod graph;
mod json;
pub mod metadata;
pub mod supplied;

use crate::bundle::system;
use std::path::Path;
use std::process::Command;

/// Cargo's `subcommand` on a manifest, in a folder whose configuration and toolchain file apply.
fn cargo(subcommand: &str, manifest: &Path, folder: &Path) -> Command {
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.arg(subcommand).arg("--manifest-path").arg(manifest);
    cargo.current_dir(folder).env("CARGO_TERM_COLOR", "never");
    cargo
}

/// Runs Cargo. Returns its standard output, and the cause if it failed.
fn run(cargo: &mut Command) -> (String, Result<(), String>) {
    let output = match system::output_of(cargo) {
        Ok(output) => output,
        Err(cause) => return (String::new(), Err(cause)),
    };
    let errors = String::from_utf8_lossy(&output.stderr);
    // The first error says what failed, and the next line that says "error" often says why.
    let causes: Vec<&str> =
        errors.lines().filter_map(|line| line.trim().strip_prefix("error: ")).take(2).collect();
    let failure = || format!("Cargo failed: {}", causes.join("; "));
    let outcome = if output.status.success() { Ok(()) } else { Err(failure()) };
    (String::from_utf8_lossy(&output.stdout).into(), outcome)
}

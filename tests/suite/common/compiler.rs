//! Bare `rustc`, as a judge runs it. `JUDGE_RUSTC` names another compiler, such as 1.63.

use assert_cmd::Command;
use std::path::{Path, PathBuf};

pub fn rustc() -> Command {
    Command::new(std::env::var_os("JUDGE_RUSTC").unwrap_or("rustc".into()))
}

/// The editions from 2018 on that the compiler has.
fn editions() -> &'static [&'static str] {
    let version = String::from_utf8(rustc().arg("--version").output().unwrap().stdout).unwrap();
    let minor: u32 = version.split('.').nth(1).unwrap().parse().unwrap();
    &["2018", "2021", "2024"][..if minor >= 85 { 3 } else { 2 }]
}

/// Any warning is a failure.
fn compile(folder: &Path, name: &str, source: &str, edition: &str, flags: &[&str]) {
    let file = format!("{name}.rs");
    std::fs::write(folder.join(&file), source).unwrap();
    rustc()
        .current_dir(folder)
        .args([&file, "--edition", edition])
        .args(flags)
        .assert()
        .success()
        .stderr("");
}

/// Type-checks `source` in the oldest edition.
pub fn check(folder: &Path, name: &str, source: &str) {
    compile(folder, name, source, "2018", &["--emit=metadata"]);
}

/// Either of the next two.
pub type Build = fn(&Path, &str, &str, &[&str]) -> PathBuf;

/// Builds `source` in edition 2021, with `flags`.
pub fn build_once(folder: &Path, name: &str, source: &str, flags: &[&str]) -> PathBuf {
    compile(folder, name, source, "2021", flags);
    folder.join(name).with_extension(std::env::consts::EXE_EXTENSION)
}

/// The same, after a type check in the other editions.
pub fn build(folder: &Path, name: &str, source: &str, flags: &[&str]) -> PathBuf {
    for edition in editions().iter().filter(|&&edition| edition != "2021") {
        compile(folder, name, source, edition, &[flags, &["--emit=metadata"]].concat());
    }
    build_once(folder, name, source, flags)
}

//! Judges a bundle on one case, and says why it failed.
//!
//! The verdict always comes from the build that a judge would make. Other builds only explain it:
//! one has overflow checks, and an unoptimized one has the exact calls that led to a panic.

use super::checker;
use super::compare::{self, Comparison};
use super::compiler::{Compiler, Failure};
use super::places::{bundle_lines, replaced};
use super::run::{run, Run, Trial};
use crate::bundle::solution::origins::Traced;
use crate::bundle::system::with_deep_stack;
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// How much of the end of standard error a failed case shows.
const SHOWN_LINES: usize = 4;
const SHOWN_WIDTH: usize = 160;

/// A build that explains a verdict is slower, and gets this many times the time limit.
const PATIENCE: u32 = 10;

/// The name of a program, and the flags that it is built with.
type Variant = (&'static str, &'static [&'static str]);

const DEBUG_INFO: &str = "-Cdebuginfo=1";

const JUDGED: Variant = ("judged", &["-O"]);
const CHECKED: Variant = ("checked", &["-O", "-Coverflow-checks=on"]);
const TRACED: Variant = ("traced", &[DEBUG_INFO]);
const CHECKED_AND_TRACED: Variant = ("both", &[DEBUG_INFO, "-Coverflow-checks=on"]);

/// Builds the program that is judged.
pub fn build(compiler: &Compiler, bundle: &Traced) -> Result<(), Failure> {
    compiler.build(bundle, JUDGED.0, JUDGED.1)
}

pub struct Verdict {
    /// AC, WA, RE or TLE.
    pub code: &'static str,
    pub time: Duration,
    pub remarks: Vec<String>,
}

/// What a case must keep to.
pub struct Rules {
    pub time_limit: Duration,
    pub comparison: Comparison,
    /// A command that judges an output in place of the comparison.
    pub checker: Option<String>,
}

/// A bundle that has been through [`build`].
pub struct Judge<'a> {
    pub compiler: &'a Compiler,
    pub bundle: &'a Traced,
    pub rules: &'a Rules,
}

impl Judge<'_> {
    pub fn judge(&self, input: &Path, answer: &Path) -> Result<Verdict, String> {
        let failure = |error: io::Error| format!("cannot run {input:?}: {error}");
        let expected = std::fs::read(answer).map_err(failure)?;
        let (time_limit, expected_bytes) = (self.rules.time_limit, expected.len() as u64);
        let trial = Trial { input, time_limit, expected_bytes };
        let mut judged = self.run(JUDGED, trial).map_err(failure)?;
        if judged.ended_unseen {
            judged = self.run(JUDGED, trial).map_err(failure)?;
        }
        let (code, remarks) = match judged.status {
            None if judged.is_flooded => {
                let difference = self.rules.comparison.difference(&expected, &judged.output);
                let mut remarks = Vec::from_iter(difference.map(|difference| difference.report));
                remarks.push("stopped, as it prints too much".into());
                ("WA", [remarks, last_lines(&judged.errors)].concat())
            }
            None => ("TLE", Vec::new()),
            Some(status) if !status.success() => {
                let errors = last_lines(&self.with_places(&judged, TRACED, trial));
                ("RE", [vec![status.to_string()], errors].concat())
            }
            Some(_) => {
                let objection = match &self.rules.checker {
                    Some(line) => checker::objection(line, [&self.output_file(), answer], trial)?
                        .map(|printed| last_lines(&printed)),
                    None => self.difference(input, &expected, &judged.output),
                };
                match objection {
                    None => ("AC", Vec::new()),
                    Some(mut remarks) => {
                        remarks.extend(last_lines(&judged.errors));
                        remarks.extend(self.lost_output(&judged));
                        remarks.extend(self.overflow(trial));
                        ("WA", remarks)
                    }
                }
            }
        };
        Ok(Verdict { code, time: judged.time, remarks })
    }

    /// What to say of an output that differs from the expected one.
    fn difference(&self, input: &Path, expected: &[u8], got: &[u8]) -> Option<Vec<String>> {
        let difference = self.rules.comparison.difference(expected, got)?;
        let input = std::fs::read(input).unwrap_or_default();
        let mut remarks = vec![difference.report];
        remarks.extend(compare::case_of(difference.line, &input, expected));
        if let Some(flags) = self.rules.comparison.flags_that_accept(expected, got) {
            remarks.push(format!("hint: it passes with {flags}, if your judge compares so"));
        }
        Some(remarks)
    }

    /// A hint, if a `Writer` may have been left unflushed.
    fn lost_output(&self, judged: &Run) -> Option<String> {
        let has = |word: &str| self.bundle.own_lines().any(|(_, line)| line.contains(word));
        let hint = "hint: `process::exit` loses what a `Writer` holds; call `flush()` before it";
        (judged.output.is_empty() && has("Writer") && has("exit")).then(|| hint.into())
    }

    fn output_file(&self) -> PathBuf {
        self.compiler.folder.path.join("output")
    }

    /// Runs a build of the bundle in its own folder. A build with debug information prints the
    /// calls that led to a panic.
    fn run(&self, (name, flags): Variant, trial: Trial) -> io::Result<Run> {
        let mut command = with_deep_stack(&self.compiler.program(name));
        command.current_dir(&self.compiler.folder.path);
        command.env("RUST_BACKTRACE", if flags.contains(&DEBUG_INFO) { "1" } else { "0" });
        run(command, &self.output_file(), trial)
    }

    /// Runs another build of the bundle, which is made at its first use.
    fn rerun(&self, (name, flags): Variant, trial: Trial) -> Option<Run> {
        if !self.compiler.program(name).exists() {
            self.compiler.build(self.bundle, name, flags).ok()?;
        }
        let time_limit = trial.time_limit.saturating_mul(PATIENCE);
        self.run((name, flags), Trial { time_limit, ..trial }).ok()
    }

    /// The place in the user's code of a run's last panic. If that panic is in a library, the
    /// `traced` build is asked for the user's call.
    fn place_of_panic(&self, failed: &Run, traced: Variant, trial: Trial) -> Option<String> {
        let own_place = |text: &str| bundle_lines(text).find_map(|line| self.bundle.place(line));
        own_place(last_panic(&failed.errors)?.lines().next()?).or_else(|| {
            let again = self.rerun(traced, trial)?;
            own_place(last_panic(&again.errors)?)
        })
    }

    /// The standard error of a run, with the user's places in its panics.
    fn with_places(&self, failed: &Run, traced: Variant, trial: Trial) -> String {
        let own_lines = |text: &str| replaced(text, |line| self.bundle.place(line));
        let Some(panic) = last_panic(&failed.errors) else { return own_lines(&failed.errors) };
        let before = own_lines(&failed.errors[..failed.errors.len() - panic.len()]);
        let (heading, message) = panic.split_once('\n').unwrap_or((panic, ""));
        before
            + &match self.place_of_panic(failed, traced, trial) {
                // Before Rust 1.73 the message came first, on the same line.
                Some(place) if heading.starts_with('\'') => format!("{place}:\n{heading}\n"),
                Some(place) => format!("{place}:\n{message}"),
                None => own_lines(panic),
            }
    }

    /// A hint, if the case overflows once that is checked.
    fn overflow(&self, trial: Trial) -> Option<String> {
        let checked = self.rerun(CHECKED, trial)?;
        let panic = last_panic(&checked.errors)?;
        let start = panic.find("attempt to ")?;
        let cause = &panic[start..][..panic[start..].find(" with overflow")?];
        let place = self.place_of_panic(&checked, CHECKED_AND_TRACED, trial);
        let place = place.unwrap_or("a call to a library".into());
        Some(format!("hint: an {cause} overflows at {place}, and wraps under -O"))
    }
}

/// What follows the last `panicked at `.
fn last_panic(errors: &str) -> Option<&str> {
    errors.rsplit_once("panicked at ").map(|(_, rest)| rest)
}

fn last_lines(errors: &str) -> Vec<String> {
    let lines =
        errors.lines().rev().filter(|line| !line.is_empty() && !line.contains("RUST_BACKTRACE"));
    let mut last: Vec<String> =
        lines.take(SHOWN_LINES).map(|line| line.chars().take(SHOWN_WIDTH).collect()).collect();
    last.reverse();
    last
}

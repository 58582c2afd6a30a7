//! What the binaries share: flags, input, threads, ordered output and errors.
//!
//! Bytes become UTF-8 in `text`, words in `words`, numbers in `number` and cases in `cases`.
//! `workers` solves them in batches, `output` formats the answers and `order` prints them.

mod cases;
mod flags;
mod number;
#[cfg(not(bundled))]
mod order;
mod output;
#[cfg(not(bundled))]
#[clippy::msrv = "1.89"]
mod progress;
#[cfg(not(bundled))]
mod read_ahead;
#[cfg(any(bundled, test))]
#[cfg_attr(test, allow(dead_code))]
mod submitted;
#[cfg(test)]
mod tests;
mod text;
mod words;
#[cfg(not(bundled))]
mod workers;

pub use self::flags::Flags;
pub use self::number::{Number, MAX_DIGITS};
pub use self::output::{print_or_exit, warn, Output};
#[cfg(bundled)]
pub use self::submitted::{run, run_lines};
#[cfg(not(bundled))]
pub use self::workers::{run, run as run_lines};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// One number of a case: what messages call it, and its limit in decimal digits.
pub struct Field(pub &'static str, pub usize);

/// A binary: how it reads a case and how it answers.
pub trait Program: Sized + Sync {
    const NAME: &'static str;
    /// `--help`, up to the options that all programs share.
    const HELP: &'static str;
    /// How a case is written, for messages.
    const SHAPE: &'static str;
    const FIELDS: &'static [Field];
    /// A line is a case, and may leave out later fields. Such cases share work, so they are
    /// handed over as many at a time as have arrived.
    const LINE_IS_CASE: bool = false;
    /// Batches hold a multiple of this many cases where they can.
    const GROUP: usize = 1;
    type Case;

    /// Takes the program's own flags.
    fn new(flags: &mut Flags) -> Result<Self, String>;
    /// The common case, where every number is a `u64`. `None` leaves it to [`case`](Self::case).
    fn plain_case(&self, words: &[u64]) -> Option<Self::Case>;
    /// Every refusal is made here, so that no answer follows an error. May empty `numbers`.
    fn case(&self, numbers: &mut [Number]) -> Result<Self::Case, String>;
    /// Roughly the nanoseconds that a case takes.
    fn cost(&self, case: &Self::Case) -> u64;
    fn solve(&self, cases: &[Self::Case], out: &mut Output);
}

/// The case that one to three numbers make: a plain one if it can be.
fn make_case<P: Program>(program: &P, numbers: &mut [Number]) -> Result<P::Case, String> {
    let mut words = [0; 3];
    for (i, number) in numbers.iter().enumerate() {
        match number.to_u64() {
            Some(word) => words[i] = word,
            None => return program.case(numbers),
        }
    }
    program.plain_case(&words[..numbers.len()]).map_or_else(|| program.case(numbers), Ok)
}

const SHARED_HELP: &str = "  --no-count    there is no count line: read cases to the end of input
  --threads N   use at most N threads (default: all cores, for enough work)
  --help        show this text
  --version     show the version

Input is FILE or standard input: a count, then that many cases. Numbers may be
written as 1_000, 0xFF, 10^9+7 or 1e9+7, and # starts a comment.
Exit status: 0 done, 1 bad input or failed I/O, 2 bad flags.
";

/// What the shared flags ask for.
struct Input {
    source: Box<dyn Read + Send>,
    path: Option<PathBuf>,
    counted: bool,
    threads: Option<u64>,
}

fn run_program<P: Program>(solve: fn(&P, Input) -> Result<(), String>) -> ExitCode {
    run_command(P::NAME, &[P::HELP, SHARED_HELP].concat(), |flags| {
        let (threads, counted) = (flags.word("--threads", 1)?, !flags.switch("--no-count"));
        let (program, path) = (P::new(flags)?, flags.path()?);
        Ok(move || {
            solve(&program, Input { source: open(path.as_deref())?, path, counted, threads })
        })
    })
}

/// The frame of any binary: `prepare` reads the flags and returns the job to run.
pub fn run_command<Job: FnOnce() -> Result<(), String>>(
    name: &str,
    help: &str,
    prepare: impl FnOnce(&mut Flags) -> Result<Job, String>,
) -> ExitCode {
    let mut flags = Flags::new(std::env::args_os().skip(1));
    let mut outcome = Ok(());
    if flags.switch("--help") || flags.switch("-h") {
        print_or_exit(name, help.as_bytes());
    } else if flags.switch("--version") || flags.switch("-V") {
        print_or_exit(name, format!("{name} {}\n", env!("CARGO_PKG_VERSION")).as_bytes());
    } else {
        outcome = match prepare(&mut flags) {
            Ok(job) => job().map_err(|cause| (1, cause)),
            Err(cause) => Err((2, format!("{cause}\nTry '{name} --help'."))),
        };
    }
    let (status, cause) = match outcome {
        Ok(()) => return ExitCode::SUCCESS,
        Err(failure) => failure,
    };
    warn(&format!("{name}: {cause}\n"));
    ExitCode::from(status)
}

/// The named file, or standard input.
pub fn open(path: Option<&Path>) -> Result<Box<dyn Read + Send>, String> {
    match path.map(|path| (path, std::fs::File::open(path))) {
        None => Ok(Box::new(std::io::stdin())),
        Some((_, Ok(file))) => Ok(Box::new(file)),
        Some((path, Err(error))) => Err(format!("cannot read {path:?}: {error}")),
    }
}

//! Runs a program on one input. Its output goes to files, so that no pipe can fill or be held open.

use crate::bundle::system::Group;
use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::process::{Command, ExitStatus};
use std::time::{Duration, Instant};

/// A program is stopped when it has printed this many bytes more than twice the expected output.
/// Standard error is cut to this length too.
const SPARE_BYTES: u64 = 16 << 20;

/// What a program is given, and what it may take.
#[derive(Clone, Copy)]
pub struct Trial<'a> {
    pub input: &'a Path,
    pub time_limit: Duration,
    pub expected_bytes: u64,
}

pub struct Run {
    /// `None` if the program was stopped, or was not seen to end within its time.
    pub status: Option<ExitStatus>,
    /// Whether it was stopped because it printed too much.
    pub is_flooded: bool,
    /// Whether it ended while nothing watched the clock, so that its time is not known.
    pub ended_unseen: bool,
    pub time: Duration,
    pub output: Vec<u8>,
    pub errors: String,
}

/// Runs a command. Its standard output is left in the file `output_path`.
pub fn run(mut command: Command, output_path: &Path, trial: Trial) -> io::Result<Run> {
    let errors_path = output_path.with_extension("errors");
    let output = File::create(output_path)?;
    File::create(&errors_path)?;
    let errors = File::options().append(true).open(&errors_path)?;
    command.stdin(File::open(trial.input)?).stdout(output.try_clone()?).stderr(errors.try_clone()?);
    // The clock starts first, because the child may run before this process gets its next turn.
    let start = Instant::now();
    let (group, mut child) = Group::spawn(&mut command)?;
    let (mut status, mut is_flooded) = (None, false);
    while status.is_none() && start.elapsed() <= trial.time_limit && !is_flooded {
        std::thread::sleep(Duration::from_millis(1));
        if errors.metadata()?.len() > SPARE_BYTES {
            File::create(&errors_path)?;
        }
        status = child.try_wait()?;
        is_flooded =
            status.is_none() && output.metadata()?.len() > 2 * trial.expected_bytes + SPARE_BYTES;
    }
    let time = start.elapsed();
    // A case runs on while this process is suspended.
    let ended_unseen = status.take_if(|_| time > trial.time_limit).is_some();
    // It has often ended already.
    let _ = child.kill();
    child.wait()?;
    drop(group);
    let errors = String::from_utf8_lossy(&fs::read(errors_path)?).into();
    Ok(Run { status, is_flooded, ended_unseen, time, output: fs::read(output_path)?, errors })
}

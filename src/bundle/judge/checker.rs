//! Judges an output by a program of the user's, as testlib and online-judge-tools do.

use super::run::{run, Trial};
use crate::bundle::system;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

/// A checker may take this long, or as long as a solution may if that is more.
const LEAST_TIME: Duration = Duration::from_secs(10);

/// Runs the command `line` on the paths of the input, the solution's output and the answer. Returns
/// what it printed if it rejects the output. It is an error if it cannot start or does not end.
pub fn objection(
    line: &str,
    [output, answer]: [&Path; 2],
    trial: Trial,
) -> Result<Option<String>, String> {
    let fault = |cause: &str| format!("the checker `{line}` {cause}");
    // The name of a file may have spaces in it, and need not start with `./`.
    let file = Path::new(line).canonicalize().ok().filter(|path| path.is_file());
    let mut command = file.map_or_else(|| system::shell(line), Command::new);
    command.args([trial.input, output, answer]);
    let time_limit = trial.time_limit.max(LEAST_TIME);
    let checked =
        run(command, &output.with_file_name("checker_output"), Trial { time_limit, ..trial })
            .map_err(|error| fault(&format!("cannot start: {error}")))?;
    let printed = [&String::from_utf8_lossy(&checked.output), "\n", &checked.errors].concat();
    match checked.status {
        None if checked.is_flooded => Err(fault("prints without end")),
        None => Err(fault(&format!("did not end in {} s", time_limit.as_secs_f64()))),
        Some(status) if status.success() => Ok(None),
        Some(status) if matches!(status.code(), Some(126 | 127)) => {
            Err(fault(&format!("cannot start: {}", printed.trim())))
        }
        Some(status) if printed.trim().is_empty() => Ok(Some(format!("the checker's {status}"))),
        Some(_) => Ok(Some(printed)),
    }
}

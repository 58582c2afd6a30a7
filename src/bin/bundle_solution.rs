//! A solution to one file that a judge can compile.

use modprime::{bundle, judge};
use std::io::Read;
use std::path::Path;

const NAME: &str = "bundle_solution";
const HELP: &str = "\
Usage: bundle_solution [OPTIONS] [SOLUTION.rs]

Prints one file for a judge: the solution (or standard input), then the parts of
modprime that it uses. The file builds on Rust 1.63 and later, in editions 2018
to 2024. Its size goes to standard error.

Example:  bundle_solution examples/spoj_pon.rs --max-bytes 5000 > submit.rs

Limits: the solution is one UTF-8 file of up to 16 MB, and uses no other crate.

Options:
  --max-bytes N  fail, and print nothing, if the file would be larger
  --help         show this text
  --version      show the version

Exit status: 0 done, 1 bad input, failed I/O or too large, 2 bad flags.
";

const MAX_SOURCE_BYTES: usize = 16_000_000;

fn run(path: Option<&Path>, max_bytes: Option<u64>) -> Result<(), String> {
    let name = path.map_or("standard input".into(), Path::to_string_lossy);
    let mut bytes = Vec::new();
    let read = judge::open(path)?.take(MAX_SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes);
    if read.map_err(|error| format!("cannot read {name}: {error}"))? > MAX_SOURCE_BYTES {
        return Err(format!("{name} is past the limit of 16 MB"));
    }
    let source = std::str::from_utf8(&bytes).map_err(|error| {
        let line = bytes[..error.valid_up_to()].split(|&c| c == b'\n').count();
        format!("{name}: line {line}: not UTF-8, which Rust source must be; save the file as UTF-8")
    })?;
    if source.trim().is_empty() {
        return Err(format!("{name} is empty"));
    }
    let text = bundle::bundle(source).map_err(|cause| format!("{name}: {cause}"))?;
    let size = text.len() as u64;
    if let Some(limit) = max_bytes.filter(|&limit| size > limit) {
        return Err(format!("{size} bytes, which is {} over the limit of {limit}", size - limit));
    }
    judge::print_or_exit(NAME, text.as_bytes());
    judge::warn(&format!("{NAME}: {size} bytes\n"));
    Ok(())
}

fn main() -> std::process::ExitCode {
    judge::run_command(NAME, HELP, |flags| {
        let (max_bytes, path) = (flags.word("--max-bytes", 0)?, flags.path()?);
        Ok(move || run(path.as_deref(), max_bytes))
    })
}

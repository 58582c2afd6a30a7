//! What the bundler needs of Unix.
//!
//! The standard library catches no signal, so an interrupt would end this process before it could
//! clean up. A small shell does that instead. It waits on a pipe from here, which closes however
//! this process ends. It is in a process group of its own, which the terminal's signals do not
//! reach.

use std::io;
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};

/// The device and inode of a regular file, which all its names share. A `path` of `None` stands for
/// standard input.
pub fn identity(path: Option<&Path>) -> Option<impl PartialEq + use<>> {
    let file = path.unwrap_or(Path::new("/dev/stdin")).metadata().ok()?;
    file.is_file().then(|| (file.dev(), file.ino()))
}

/// The flags of `rustc` that give a program a stack of 512 MiB. On a Mac `ulimit` stops at 64.
#[cfg(target_os = "macos")]
pub const STACK_FLAGS: &[&str] = &["-Clink-arg=-Wl,-stack_size,0x20000000"];
#[cfg(not(target_os = "macos"))]
pub const STACK_FLAGS: &[&str] = &[];

/// A command that runs the program with a stack of 512 MiB, or else the most that is permitted.
pub fn with_deep_stack(program: &Path) -> Command {
    let script = r#"{ ulimit -S -s 524288 || ulimit -S -s "$(ulimit -H -s)"; } 2>/dev/null
        exec "$0""#;
    let mut shell = Command::new("/bin/sh");
    shell.args(["-c", script]).arg(program);
    shell
}

/// A command line of the user's, to which arguments can be added. The shell ends with the status
/// 126 or 127 if it cannot start the command.
pub fn shell(line: &str) -> Command {
    let mut shell = Command::new("/bin/sh");
    shell.args(["-c", &format!("{line} \"$@\""), "sh"]);
    shell
}

struct Watcher(Child);

impl Watcher {
    fn new(script: &str, argument: &Path) -> io::Result<Self> {
        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", &format!("read line; {script}"), "sh"]).arg(argument).process_group(0);
        shell.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).spawn().map(Self)
    }
}

impl Drop for Watcher {
    /// Waiting closes the pipe first.
    fn drop(&mut self) {
        let _ = self.0.wait();
    }
}

/// A process and all that it starts. They are killed when this value is dropped.
pub struct Group {
    _watcher: Watcher,
}

impl Group {
    pub fn spawn(command: &mut Command) -> io::Result<(Self, Child)> {
        let watcher = Watcher::new("kill -s KILL 0", Path::new(""))?;
        let child = command.process_group(watcher.0.id() as i32).spawn()?;
        Ok((Self { _watcher: watcher }, child))
    }
}

/// Removes a folder when it is dropped.
pub struct Remover {
    _watcher: Watcher,
}

impl Remover {
    pub fn new(folder: &Path) -> io::Result<Self> {
        // After an interrupt, a compiler may still be writing there for a moment.
        let script = r#"command -p rm -rf "$1" || { command -p sleep 1; command -p rm -rf "$1"; }"#;
        Ok(Self { _watcher: Watcher::new(script, folder)? })
    }
}

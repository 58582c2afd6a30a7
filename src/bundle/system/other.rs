//! What the bundler needs of a system that is not Unix. It has the same entry points as `unix.rs`.

use std::io;
use std::path::{Path, PathBuf};
use std::process::{Child, Command};

/// The standard library gives no inode number here, so two files count as one if they have the same
/// bytes and the same modification time.
pub fn identity(path: Option<&Path>) -> Option<impl PartialEq + use<>> {
    Some((path?.metadata().ok()?.modified().ok(), std::fs::read(path?).ok()?))
}

/// The flags of `rustc` that give a program a stack of 512 MiB.
#[cfg(target_env = "msvc")]
pub const STACK_FLAGS: &[&str] = &["-Clink-arg=/STACK:536870912"];
#[cfg(not(target_env = "msvc"))]
pub const STACK_FLAGS: &[&str] = &["-Clink-arg=-Wl,--stack,536870912"];

/// The linker has set the size of the stack already.
pub fn with_deep_stack(program: &Path) -> Command {
    Command::new(program)
}

/// A command line of the user's, to which arguments can be added. Its words have spaces between.
pub fn shell(line: &str) -> Command {
    let mut words = line.split_whitespace();
    let mut command = Command::new(words.next().unwrap_or_default());
    command.args(words);
    command
}

/// There is no process group here. The caller kills the process alone, and an interrupt reaches the
/// process without our help.
pub struct Group;

impl Group {
    pub fn spawn(command: &mut Command) -> io::Result<(Self, Child)> {
        Ok((Self, command.spawn()?))
    }
}

/// Removes a folder when it is dropped.
pub struct Remover(PathBuf);

impl Remover {
    pub fn new(folder: &Path) -> io::Result<Self> {
        Ok(Self(folder.into()))
    }
}

impl Drop for Remover {
    fn drop(&mut self) {
        let _ = std::fs::remove_dir_all(&self.0);
    }
}

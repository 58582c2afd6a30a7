//! What depends on the operating system.

#[cfg_attr(not(unix), path = "other.rs")]
mod unix;

pub use self::unix::{identity, shell, with_deep_stack, Group, STACK_FLAGS};
use std::io;
use std::path::PathBuf;
use std::process::{Command, Output, Stdio};

/// Runs a tool of the Rust toolchain to its end. Rustup does not download a missing toolchain.
pub fn output_of(tool: &mut Command) -> Result<Output, String> {
    tool.env("RUSTUP_AUTO_INSTALL", "0");
    tool.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let output = Group::spawn(tool).and_then(|(_group, child)| child.wait_with_output());
    output.map_err(|error| format!("cannot run {:?}: {error}", tool.get_program()))
}

/// A temporary folder, which is removed when this value is dropped.
pub struct Scratch {
    pub path: PathBuf,
    _remover: unix::Remover,
}

impl Scratch {
    pub fn new() -> io::Result<Self> {
        let temporary = std::path::absolute(std::env::temp_dir())?;
        // Each name is new, and only finitely many are taken.
        let mut count = 0;
        loop {
            let path = temporary.join(format!("bundle_solution-{}-{count}", std::process::id()));
            match std::fs::create_dir(&path) {
                Err(error) if error.kind() == io::ErrorKind::AlreadyExists => count += 1,
                created => {
                    return created
                        .and_then(|()| Ok(Self { _remover: unix::Remover::new(&path)?, path }))
                }
            }
        }
    }
}

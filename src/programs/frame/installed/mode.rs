//! What a program's flags ask it to do.

use super::batch::Solver;
use crate::programs::frame::{Flags, Program};

pub type Job = Box<dyn FnOnce() -> Result<(), String>>;

pub enum Mode {
    /// Read cases, and answer them.
    Solve(Box<dyn Solver>),
    /// Do a job that reads no cases.
    Other(Job),
}

impl<P: Program> From<P> for Mode {
    fn from(program: P) -> Self {
        Self::Solve(Box::new(program))
    }
}

impl Flags {
    /// Whether this flag is given, with or without a value, and has not been taken.
    pub fn has(&self, name: &str) -> bool {
        self.left().any(|flag| flag.to_string_lossy().split('=').next() == Some(name))
    }

    /// Takes the switch that chooses a mode. It is an error if one of the `others` is given too.
    pub fn mode(&mut self, name: &str, others: &[&str]) -> Result<bool, String> {
        let is_given = self.switch(name);
        match others.iter().find(|other| is_given && self.has(other)) {
            Some(other) => Err(format!("{name} cannot go with {other}")),
            None => Ok(is_given),
        }
    }
}

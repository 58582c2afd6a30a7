//! An error in the input: where it is, and its cause.

use super::tokenizer::excerpt;
use std::fmt;

/// What the positions in some input count.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    Line,
    /// For arguments.
    Case,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Position {
    pub unit: Unit,
    pub number: u64,
    /// The words there, with spaces between. It may be empty.
    pub words: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Error {
    pub position: Position,
    pub cause: String,
}

impl Position {
    pub fn error(&self, cause: impl Into<String>) -> Error {
        Error { position: self.clone(), cause: cause.into() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        /// The most words that are quoted.
        const SHOWN: usize = 8;
        let Position { unit, number, words } = &self.position;
        write!(f, "{} {number}: ", if *unit == Unit::Line { "line" } else { "case" })?;
        if !words.is_empty() {
            let words: Vec<String> = words.split(|&c| c == b' ').take(SHOWN).map(excerpt).collect();
            write!(f, "`{}`: ", words.join(" ").trim_end())?;
        }
        f.write_str(&self.cause)
    }
}

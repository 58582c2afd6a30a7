//! What each grammar of cases does for `cases.rs`.

use crate::programs::frame::{Field, Number};

/// A case as it has been read, before its program has seen it.
pub enum Written<'a> {
    /// The vector is lent, so that each case need not allocate one. It is to be left empty.
    Numbers(&'a mut Vec<Number>),
    Text(String),
}

pub enum Fault {
    /// This word of the current line is wrong, for this cause.
    Word(Vec<u8>, String),
    /// The case so far is wrong, for this cause.
    Case(String),
    /// The case lacks a number. The text, which may be empty, says how that showed.
    Partial(String),
}

/// Whether the last word or line end has made a case whole.
pub type Step = Result<bool, Fault>;

/// Where a word stands.
#[derive(Clone, Copy)]
pub struct Place {
    pub line: u64,
    /// Which word of its line it is, from 1.
    pub column: u64,
}

/// Reads one case after another. After a [`Fault`] it is not used again.
pub trait Reader: Send {
    /// Whether it is between cases.
    fn is_empty(&self) -> bool;
    /// What limits the length of the next word.
    fn field(&self) -> &'static Field;
    /// Takes from a word what is no part of it. That may be all of it.
    fn clean(&mut self, _word: &mut Vec<u8>) {}
    fn word(&mut self, word: &[u8], place: Place) -> Step;
    /// Ends a line that had so many words.
    fn end_line(&mut self, words: u64) -> Step;
    /// Hands over the case that is whole.
    fn take(&mut self) -> Written<'_>;
    /// What is wrong if the input ends within a case.
    fn lack(&self) -> Fault;
}

//! Formats answers, and writes to the standard streams.

use crate::{big::BigInt, digits};
use std::io::{self, Write};

/// A batch with this many bytes of answers waits for its turn and prints them.
const MAX_BUFFERED: usize = 1 << 18;

/// Writes to standard error. There is nowhere to report a failure to do so.
pub fn warn(text: &str) {
    #[cfg(not(bundled))]
    let _hidden = super::progress::hide();
    let _ = io::stderr().write_all(text.as_bytes());
}

/// Writes to standard output. A closed pipe ends the process quietly; other failures exit 1.
pub fn print_or_exit(name: &str, bytes: &[u8]) {
    let written = {
        #[cfg(not(bundled))]
        let _hidden = super::progress::hide_from_answers();
        io::stdout().write_all(bytes).and_then(|()| io::stdout().flush())
    };
    if let Err(error) = written {
        let closed = error.kind() == io::ErrorKind::BrokenPipe;
        warn(&if closed {
            String::new()
        } else {
            format!("{name}: cannot write the output: {error}\n")
        });
        std::process::exit(!closed as i32);
    }
}

/// The answers of one batch.
pub struct Output<'a> {
    /// How many cases came before this batch.
    pub first: u64,
    /// How many threads one case may use.
    pub threads: usize,
    /// Prints text, once the earlier batches have been printed.
    print: &'a dyn Fn(&[u8]),
    pub(super) text: Vec<u8>,
}

impl<'a> Output<'a> {
    pub(super) fn new(first: u64, threads: usize, print: &'a dyn Fn(&[u8])) -> Self {
        Self { first, threads, print, text: Vec::with_capacity(MAX_BUFFERED / 4) }
    }

    #[inline]
    pub fn verdict(&mut self, yes: bool) {
        // Same-length writes, so that the verdict is not a branch.
        self.text.extend_from_slice(if yes { b"Yes\n" } else { b"No\n\n" });
        self.text.truncate(self.text.len() - !yes as usize);
    }

    #[inline]
    pub fn word(&mut self, answer: u64) {
        digits::push(&mut self.text, answer);
        self.text.push(b'\n');
    }

    pub fn big(&mut self, answer: &BigInt) {
        answer.push_digits(&mut self.text);
        self.text.push(b'\n');
    }

    /// The number of items, then each.
    pub fn list<T: Copy + Into<u128>>(&mut self, items: &[T]) {
        digits::push(&mut self.text, items.len() as u64);
        for &item in items {
            self.text.push(b' ');
            match item.into() {
                word if word >> 64 == 0 => digits::push(&mut self.text, word as u64),
                wide => BigInt::from(wide).push_digits(&mut self.text),
            }
        }
        self.text.push(b'\n');
        if self.text.len() > MAX_BUFFERED {
            self.flush();
        }
    }

    /// Writes to standard error, after every earlier answer.
    pub fn remark(&mut self, text: &str) {
        self.flush();
        warn(text);
    }

    /// Waits for the earlier batches, and prints the answers so far.
    pub fn flush(&mut self) {
        (self.print)(&self.text);
        self.text.clear();
    }
}

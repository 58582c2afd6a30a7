//! Formats answers.

use crate::big::{digits, BigInt};

/// A batch with this many bytes of answers waits for its turn and prints them.
const MAX_BUFFERED: usize = 1 << 18;

/// The answers of one batch.
pub struct Output<'a> {
    /// How many cases came before this batch.
    pub first: u64,
    /// Prints answers and then a remark, once the earlier batches have been printed.
    print: &'a dyn Fn(&[u8], &str),
    pub text: Vec<u8>,
}

impl<'a> Output<'a> {
    pub fn new(first: u64, print: &'a dyn Fn(&[u8], &str)) -> Self {
        Self { first, print, text: Vec::with_capacity(MAX_BUFFERED / 4) }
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
        (self.print)(&self.text, text);
        self.text.clear();
    }

    /// Waits for the earlier batches, and prints the answers so far.
    pub fn flush(&mut self) {
        self.remark("");
    }
}

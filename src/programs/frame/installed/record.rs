//! A case that is text, not numbers: a line, or as many as it takes for its square brackets to
//! close.

use super::reader::{Fault, Place, Reader, Step, Written};
use crate::programs::frame::Field;

const ESCAPE: u8 = 0x1b;

/// It is longer than any certificate within the limits.
const TEXT: Field = Field::new("the line", 8_000_000);

#[derive(Default)]
pub struct Records {
    /// The words of the case, with a space between those of one line.
    text: Vec<u8>,
    /// The brackets that have opened, less those that have closed.
    depth: isize,
    /// A line may wrap inside a control sequence, so this carries over from one word to the next.
    in_sequence: bool,
}

impl Reader for Records {
    fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    fn field(&self) -> &'static Field {
        &TEXT
    }

    /// Drops a terminal's control sequences, such as colours: an escape and `[`, up to a letter.
    fn clean(&mut self, word: &mut Vec<u8>) {
        word.retain(|&c| {
            let is_dropped = self.in_sequence || c == ESCAPE;
            self.in_sequence = is_dropped && !c.is_ascii_alphabetic();
            !is_dropped
        });
    }

    /// A line break adds no space, as a terminal or a mail program may make one inside a number.
    fn word(&mut self, word: &[u8], place: Place) -> Step {
        if place.column == 1 {
            self.text.pop_if(|last| *last == b'\\');
        } else if !self.text.is_empty() {
            self.text.push(b' ');
        }
        self.text.extend_from_slice(word);
        self.depth +=
            word.iter().map(|&c| (c == b'[') as isize - (c == b']') as isize).sum::<isize>();
        if self.text.len() > TEXT.digits {
            return Err(Fault::Case("the line is past the limit of 8,000,000 characters".into()));
        }
        Ok(false)
    }

    /// A label, or gp's `%1 =`, needs something after it.
    fn end_line(&mut self, _: u64) -> Step {
        if self.text.last().is_none_or(|last| b":=".contains(last)) || self.depth > 0 {
            return Ok(false);
        }
        self.depth = 0;
        Ok(true)
    }

    fn take(&mut self) -> Written<'_> {
        Written::Text(String::from_utf8_lossy(&std::mem::take(&mut self.text)).into())
    }

    fn lack(&self) -> Fault {
        let cause =
            if self.depth > 0 { "a bracket is not closed" } else { "nothing follows the label" };
        Fault::Case(cause.into())
    }
}

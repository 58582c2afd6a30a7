//! A case that is numbers. It lies within a line, or has one number a line. Any other spread is
//! refused, as it most likely means that a number is missing, and all later answers would be wrong.

use super::notation;
use super::reader::{Fault, Place, Reader, Step, Written};
use crate::programs::frame::{Field, Grammar, Number, Shape};

pub struct Numbers {
    shape: Shape,
    pub numbers: Vec<Number>,
    first_line: u64,
}

impl Numbers {
    pub fn new(shape: Shape) -> Self {
        Self { shape, numbers: Vec::new(), first_line: 0 }
    }

    /// Adds a number that has been parsed.
    pub fn push(&mut self, number: Number, Place { line, column }: Place) -> Step {
        let Shape { text, fields, grammar } = self.shape;
        if self.numbers.is_empty() {
            self.first_line = line;
        } else if self.first_line != line && column > 1 {
            return Err(Fault::Partial(format!(", but line {line} has more than one")));
        }
        self.numbers.push(number);
        if self.numbers.len() > fields.len() {
            return Err(Fault::Case(format!("too many numbers: a line is one case, {text}")));
        }
        // A case with one number a line is whole only once its last line proves to have just one.
        let is_whole = self.numbers.len() == fields.len() && self.first_line == line;
        Ok(is_whole && grammar != Grammar::Lines)
    }
}

impl Reader for Numbers {
    fn is_empty(&self) -> bool {
        self.numbers.is_empty()
    }

    fn field(&self) -> &'static Field {
        &self.shape.fields[self.numbers.len().min(self.shape.fields.len() - 1)]
    }

    fn word(&mut self, word: &[u8], place: Place) -> Step {
        let number = notation::parse(word, self.field());
        self.push(number.map_err(|cause| Fault::Word(word.into(), cause))?, place)
    }

    fn end_line(&mut self, words: u64) -> Step {
        if self.numbers.is_empty() {
            Ok(false)
        } else if self.numbers.len() == self.shape.fields.len()
            || self.shape.grammar == Grammar::Lines
        {
            Ok(true)
        } else if words > 1 {
            Err(Fault::Partial(String::new()))
        } else {
            Ok(false)
        }
    }

    fn take(&mut self) -> Written<'_> {
        Written::Numbers(&mut self.numbers)
    }

    fn lack(&self) -> Fault {
        Fault::Partial(", but the input ends".into())
    }
}

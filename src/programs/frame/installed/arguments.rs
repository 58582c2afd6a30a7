//! Cases given as arguments.

use super::error::{Error, Position, Unit};
use super::phrase;
use crate::programs::frame::{reading::comment_start, Grammar, Shape};
use std::ffi::OsString;
use std::path::Path;

pub struct Arguments {
    /// The whole cases, one to a line.
    pub text: String,
    /// What is wrong with the arguments after those.
    pub rest: Result<(), Error>,
}

/// Whether it is meant as a number, even if it is a wrong one.
fn is_numeric(argument: &str) -> bool {
    argument.trim_start().starts_with(|c: char| c.is_ascii_digit() || "+-−($".contains(c))
        && argument != "-"
        && Path::new(argument)
            .extension()
            .is_none_or(|end| end.to_string_lossy().starts_with(|c: char| !c.is_alphabetic()))
}

/// Whether it has a bracket, or a label such as `13:` or `%1 =`. A path such as `C:\a` has neither.
fn is_record(argument: &OsString) -> bool {
    let text = argument.to_string_lossy();
    text.contains('[') || text.contains(':') && is_numeric(&text) || text.starts_with('%')
}

impl Arguments {
    /// `None` if the operands name a file, or nothing.
    pub fn new(shape: Shape, operands: &[OsString]) -> Option<Self> {
        let is_file = |path| std::fs::metadata(path).is_ok_and(|file| !file.is_dir());
        let first = operands.first()?.to_str()?;
        if operands.len() == 1 && is_file(&operands[0]) {
            return None;
        } else if shape.grammar == Grammar::Text && operands.iter().any(is_record) {
            let text = operands.join("\n".as_ref()).to_string_lossy().into_owned();
            return Some(Self { text, rest: Ok(()) });
        } else if !is_numeric(first) {
            return None;
        }
        let operands: Vec<_> = operands.iter().map(|operand| operand.to_string_lossy()).collect();
        let mut words = Vec::new();
        // For each word, how many words there are up to the end of its argument.
        let mut ends = Vec::new();
        for operand in &operands {
            words.extend(operand.split_whitespace());
            ends.resize(words.len(), words.len());
        }
        let is_ragged = shape.grammar == Grammar::Lines;
        let width = shape.fields.len().min(if is_ragged { words.len() } else { usize::MAX });
        // In a file, these would start a comment and end the input.
        let cuts_short =
            |word: &str| comment_start(word.as_bytes()).is_some() || word.contains('\x1a');
        let sound = words.iter().take_while(|word| !cuts_short(word)).count();
        let (mut text, mut case, mut done) = (String::new(), 1, 0);
        loop {
            let phrase = (shape.grammar == Grammar::Phrases)
                .then(|| phrase::length(&words[done..]))
                .flatten();
            let end = phrase.map_or(done + width, |length| ends[done + length - 1]);
            if end > sound {
                break;
            }
            text += &(words[done..end].join(" ") + "\n");
            (case, done) = (case + 1, end);
        }
        let left = &words[done..];
        let fault = |words: &[&str], cause: &str| {
            Err(Position { unit: Unit::Case, number: case, words: words.join(" ").into() }
                .error(cause))
        };
        let rest = match left {
            [] => Ok(()),
            _ if sound < words.len() => fault(&words[sound..=sound], "not a number"),
            _ if is_ragged => fault(left, "left over: give one number, or pairs `lo hi`"),
            _ => fault(left, &format!("part of a case, which is {}", shape.text)),
        };
        Some(Self { text, rest })
    }
}

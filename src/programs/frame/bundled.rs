//! The frame of a bundled program: ASCII input, short messages, one thread and no terminal.

use super::literal::COUNT;
use super::program::{make_case, shared_flags};
use super::reading::comment_start;
use super::{open, print_or_exit, run_command, warn};
use super::{Command, Field, Flags, Grammar, Number, Output, Program, Shape};
use std::io::{BufRead, BufReader, Read};
use std::process::ExitCode;

/// The most bytes read at once. The cases in them are solved together.
const READ_SIZE: usize = 1 << 20;

const CTRL_Z: u8 = 0x1a;

pub fn run<P: Program>(command: &Command, new: fn(&mut Flags) -> Result<P, String>) -> ExitCode {
    run_command(command.name, &command.help_with(""), |flags| {
        let (_, counted) = shared_flags(flags)?;
        let program = new(flags)?;
        let path = flags.path()?;
        Ok(move || {
            read(&program, open(path.as_deref())?, counted, &mut |cases, first| {
                let print = |text: &[u8], remark: &str| {
                    print_or_exit(command.name, text);
                    warn(remark);
                };
                let mut out = Output::new(first, &print);
                program.solve(cases, &mut out);
                out.flush();
            })
        })
    })
}

/// A bundle suggests nothing for a mistyped flag.
pub fn mistyped(_: &Flags, _help: &str) -> Option<String> {
    None
}

/// Hands over the cases, and how many came before them, whenever it is about to wait or to fail.
pub fn read<P: Program>(
    program: &P,
    source: impl Read,
    counted: bool,
    answer: &mut dyn FnMut(&[P::Case], u64),
) -> Result<(), String> {
    let mut source = BufReader::with_capacity(READ_SIZE, source);
    let mut reader = Reader::default();
    let mut cases = Vec::new();
    reader.awaits_count = counted;
    loop {
        let bytes = source.fill_buf().map_err(|error| format!("cannot read the input: {error}"))?;
        let length = bytes.len();
        let first = reader.read;
        let bytes = if length == 0 { b"\n" } else { bytes };
        let outcome = bytes
            .split_inclusive(|&c| c < b'0')
            .try_for_each(|piece| reader.take(piece, program, &mut cases));
        answer(&std::mem::take(&mut cases), first);
        let complete = reader.count.map_or(reader.read > 0, |count| count == reader.read);
        outcome.map_err(|cause| format!("line {}: {cause}", reader.lines + 1))?;
        if length == 0 {
            let early = Err(format!("line {}: the input ends early", reader.lines));
            return if complete && reader.numbers.is_empty() { Ok(()) } else { early };
        }
        source.consume(length);
    }
}

#[derive(Default)]
struct Reader {
    awaits_count: bool,
    count: Option<u64>,
    /// Whole cases and whole lines so far.
    read: u64,
    lines: u64,
    previous: u8,
    /// In a comment or a title.
    skipping: bool,
    after_ctrl_z: bool,
    word: Vec<u8>,
    on_this_line: usize,
    /// The case being read, and whether it began on an earlier line.
    numbers: Vec<Number>,
    continued: bool,
}

impl Reader {
    fn field(&self, shape: Shape) -> &'static Field {
        match self.awaits_count {
            true => &COUNT,
            false => &shape.fields[self.numbers.len() % shape.fields.len()],
        }
    }

    /// Only the last byte of a piece can end a word.
    fn take<P: Program>(
        &mut self,
        piece: &[u8],
        program: &P,
        cases: &mut Vec<P::Case>,
    ) -> Result<(), String> {
        let shape = program.shape();
        let head = &piece[..piece.len() - 1];
        let byte = piece[piece.len() - 1];
        let previous = std::mem::replace(&mut self.previous, byte);
        if !self.skipping {
            self.word.extend(head);
        }
        let ends_line = byte == b'\r' || byte == b'\n';
        if self.skipping && !ends_line || previous == b'\r' && piece == b"\n" {
            return Ok(());
        }
        if !matches!(byte, b'\t'..=b'\r' | b' ' | CTRL_Z) {
            self.word.push(byte);
            if self.word.len() <= self.field(shape).max_length() {
                return Ok(());
            }
        }
        let comment = comment_start(&self.word);
        self.word.truncate(comment.unwrap_or(usize::MAX));
        if !self.word.is_empty() {
            self.end_word(shape)?;
        }
        self.after_ctrl_z |= byte == CTRL_Z && comment.is_none();
        self.skipping = !ends_line && (self.skipping || comment.is_some());
        // A case with one number a line is whole only once its last line proves to have just one.
        let whole = match shape.grammar == Grammar::Lines {
            true => ends_line && !self.numbers.is_empty(),
            false => self.numbers.len() == shape.fields.len() && (ends_line || !self.continued),
        };
        if whole {
            cases.push(make_case(program, &mut self.numbers)?);
            self.numbers.clear();
            self.read += 1;
            self.continued = false;
        }
        if ends_line {
            self.continued = !self.numbers.is_empty();
            if self.continued && self.on_this_line > 1 {
                return Err(format!("part of a case, which is {}", shape.text));
            }
            self.lines += 1;
            self.on_this_line = 0;
        }
        Ok(())
    }

    fn end_word(&mut self, shape: Shape) -> Result<(), String> {
        let before_data = self.count.is_none() && self.read == 0 && self.numbers.is_empty();
        self.skipping = before_data && self.word[0].is_ascii_alphabetic();
        if self.after_ctrl_z {
            return Err("the input goes on after a Ctrl-Z".into());
        } else if !self.skipping {
            let number = Number::parse(&self.word, self.field(shape))?;
            self.on_this_line += 1;
            let misplaced = match shape.grammar == Grammar::Lines {
                true => {
                    self.on_this_line != self.numbers.len() + 1
                        || self.on_this_line > shape.fields.len()
                }
                false => self.continued && self.on_this_line > 1,
            };
            if std::mem::take(&mut self.awaits_count) {
                self.count = Some(number.to_u64().ok_or("the count must be from 0 to 2^64 - 1")?);
            } else if misplaced || self.count == Some(self.read) {
                return Err(format!("expected a count, then that many cases {}", shape.text));
            } else {
                self.numbers.push(number);
            }
        }
        self.word.clear();
        Ok(())
    }
}

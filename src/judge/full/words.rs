//! Splits input into words and lines. It reads only when told to, so callers can answer first.

use super::text::Decoder;
use crate::big::digits;
use crate::kernel;
use std::io::{self, Read};

pub enum Event {
    /// A word is in [`Words::word`]. It may stop short once it exceeds the length asked for.
    Word,
    EndOfLine,
    /// Nothing more is known until [`Words::refill`].
    Starved,
    End,
}

const CTRL_Z: u8 = 0x1a;

pub struct Words {
    source: Box<dyn Read + Send>,
    raw: Vec<u8>,
    decoder: Decoder,
    text: Vec<u8>,
    at: usize,
    /// Bytes read from the source, and whether it has ended.
    total: u64,
    ended: bool,
    /// The line of the last event, from 1, and whether that event ended it.
    pub line: u64,
    line_over: bool,
    pub word: Vec<u8>,
    /// Whether `word` still lacks its end.
    in_word: bool,
    in_comment: bool,
    after_cr: bool,
    /// Whether a Ctrl-Z, which marks the end of a DOS file, has gone by.
    pub after_ctrl_z: bool,
}

impl Words {
    pub fn new(source: Box<dyn Read + Send>, read_size: usize) -> Self {
        Self {
            source,
            raw: vec![0; read_size],
            decoder: Decoder::default(),
            text: Vec::new(),
            at: 0,
            total: 0,
            ended: false,
            line: 0,
            line_over: true,
            word: Vec::new(),
            in_word: false,
            in_comment: false,
            after_cr: false,
            after_ctrl_z: false,
        }
    }

    /// Waits for more input.
    pub fn refill(&mut self) -> io::Result<()> {
        let length = match self.source.read(&mut self.raw) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => return Ok(()),
            result => result?,
        };
        self.text.clear();
        self.decoder.decode(&self.raw[..length], &mut self.text);
        (self.at, self.ended, self.total) = (0, length == 0, self.total + length as u64);
        Ok(())
    }

    /// About how many bytes of the source have been used.
    pub fn consumed(&self) -> u64 {
        self.total.saturating_sub((self.text.len() - self.at) as u64)
    }

    /// The common case: offers `accept` each next line that is just up to three words of plain
    /// decimal, and passes over those that it takes.
    #[inline(always)]
    pub fn take_plain_lines(&mut self, mut accept: impl FnMut(&[u64]) -> bool) {
        if !self.line_over || self.after_ctrl_z {
            return;
        }
        let (mut at, mut lines, mut values) = (self.at, 0, [0; 3]);
        while let Some((count, length)) = plain_line(&self.text, at, &mut values) {
            if !accept(&values[..count]) {
                break;
            }
            (at, lines) = (at + length, lines + 1);
        }
        self.after_cr &= lines == 0;
        (self.at, self.line) = (at, self.line + lines);
    }

    pub fn next_event(&mut self, max_length: usize) -> Event {
        let is_break = |&c: &u8| matches!(c, b'\t'..=b'\r' | b' ' | b'#' | CTRL_Z);
        while let Some(&c) = self.text.get(self.at) {
            if std::mem::replace(&mut self.after_cr, false) && c == b'\n' {
                self.at += 1;
                continue;
            }
            self.line += std::mem::replace(&mut self.line_over, false) as u64;
            if self.in_word || !self.in_comment && !is_break(&c) {
                if !self.in_word {
                    self.word.clear();
                }
                let rest = &self.text[self.at..];
                let length = rest
                    .iter()
                    .position(is_break)
                    .unwrap_or(rest.len())
                    .min(max_length + 1 - self.word.len());
                self.word.extend_from_slice(&rest[..length]);
                self.at += length;
                self.in_word = length == rest.len() && self.word.len() <= max_length;
                if !self.in_word {
                    return Event::Word;
                }
                continue;
            }
            self.at += 1;
            self.in_comment |= c == b'#';
            self.after_ctrl_z |= c == CTRL_Z && !self.in_comment;
            if c == b'\n' || c == b'\r' {
                // Taking the LF of a CRLF now leaves the next line to `take_plain_lines`.
                let crlf = c == b'\r' && self.text.get(self.at) == Some(&b'\n');
                self.at += crlf as usize;
                (self.after_cr, self.in_comment, self.line_over) =
                    (c == b'\r' && !crlf, false, true);
                return Event::EndOfLine;
            }
        }
        if !self.ended {
            Event::Starved
        } else if std::mem::replace(&mut self.in_word, false) {
            Event::Word
        } else if !std::mem::replace(&mut self.line_over, true) {
            Event::EndOfLine
        } else {
            Event::End
        }
    }
}

/// Reads a line of plain decimal words into `values`. Returns how many, and the line's length.
#[inline(always)]
fn plain_line(text: &[u8], start: usize, values: &mut [u64; 3]) -> Option<(usize, usize)> {
    let line = &text[start..];
    if let Some(word_at) = kernel::line_reader(text, start) {
        return read_line(line, values, word_at);
    }
    read_line(line, values, |at| digits::leading_word(&line[at..]))
}

#[inline(always)]
fn read_line(
    line: &[u8],
    values: &mut [u64; 3],
    word_at: impl Fn(usize) -> Option<(u64, usize)>,
) -> Option<(usize, usize)> {
    let mut at = 0;
    for (slot, count) in values.iter_mut().zip(1..) {
        let (value, length) = word_at(at)?;
        (*slot, at) = (value, at + length + 1);
        match line[at - 1..] {
            [b' ' | b'\t', ..] => {}
            [b'\n', ..] => return Some((count, at)),
            [b'\r', b'\n', ..] => return Some((count, at + 1)),
            _ => break,
        }
    }
    None
}

/// A word for a message: shortened, with control characters escaped.
pub fn excerpt(word: &[u8]) -> String {
    const MAX_CHARS: usize = 40;
    let head = String::from_utf8_lossy(&word[..word.len().min(4 * MAX_CHARS + 4)]);
    let shown = head.chars().take(MAX_CHARS).flat_map(char::escape_debug);
    shown.chain(head.chars().skip(MAX_CHARS).take(1).flat_map(|_| "...".chars())).collect()
}

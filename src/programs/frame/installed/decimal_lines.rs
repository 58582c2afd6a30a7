//! The common case: many lines that are just `u64`s in plain decimal, read in vectors.
//!
//! A word's length is hard to predict, so nothing here branches on it. There are three passes.
//!
//! 1. `find_ends` turns 64 bytes into a mask of those that are no digit. For each, it notes that
//!    byte, which is the word's mark, and copies the 24 bytes before it.
//! 2. `convert` clears what came before each word's first digit, and joins the digits eight at a
//!    time.
//! 3. `take` finds how far the marks repeat. `2 10 7\n3 4 5\n` has the marks space, space, LF
//!    twice: a run of two lines, with a stride of three values. CRLF makes an empty word, and the
//!    stride one longer.

use crate::kernel::each;
use crate::{digits, kernel};

/// The most words that are read at once.
const CAPACITY: usize = 256;

/// The last block of text may hold more.
const ROOM: usize = CAPACITY + 72;

/// A word is loaded by its end, so this many bytes must come before it.
const BEFORE: usize = 24;

/// What follows a word that is no `u64`, and an LF that follows no word.
const OTHER: u8 = 0;
const LONE_LF: u8 = 1;

const ROW: usize = 16;

/// Lines that are laid out alike: each has `words` values, and the next starts a `stride` later.
pub struct Run<'a> {
    values: &'a [u64],
    stride: usize,
    pub words: usize,
}

impl<'a> Run<'a> {
    pub fn of_one_line(values: &'a [u64]) -> Self {
        Self { values, stride: values.len(), words: values.len() }
    }

    #[inline(always)]
    pub fn lines(&self) -> impl Iterator<Item = &[u64]> {
        self.values.chunks_exact(self.stride).map(|line| &line[..self.words])
    }
}

pub struct PlainLines {
    /// How many words to read next. It grows while every line is plain, so that little is read in
    /// vain.
    wanted: usize,
    /// Where the word before the first one ended, and then where each word ends.
    ends: [u32; ROOM + 1],
    /// The bytes before each end, eight to a word, the last eight first.
    eights: [[u64; ROOM]; 3],
    values: [u64; CAPACITY],
    /// The byte after each word.
    marks: [u8; ROOM],
}

impl PlainLines {
    pub fn new() -> Box<Self> {
        Box::new(Self {
            wanted: ROW,
            ends: [0; _],
            eights: [[0; _]; _],
            values: [0; _],
            marks: [0; _],
        })
    }

    /// Offers `accept` the lines from `at` that have `width` words, or one if they are `ragged`,
    /// and it says how many it takes. Returns the end of those, and how many they are.
    #[inline(always)]
    pub fn take(
        &mut self,
        text: &[u8],
        mut at: usize,
        (width, ragged): (usize, bool),
        mut accept: impl FnMut(Run) -> usize,
    ) -> (usize, u64) {
        let mut lines = 0;
        while at >= BEFORE {
            let count = self.read(text, at);
            let mut next = 0;
            while next + width < count {
                let marks = &self.marks[next..next + width + 1];
                let is_spaced =
                    marks[..width - 1].iter().all(|&mark| mark == b' ' || mark == b'\t');
                let words = if is_spaced { width } else { ragged as usize };
                let stride = match marks.get(words.wrapping_sub(1)..) {
                    Some([b'\n', ..]) => words,
                    Some([b'\r', LONE_LF, ..]) => words + 1,
                    _ => break,
                };
                let offered = period_length(&self.marks[next..count], stride) / stride;
                let values = &self.values[next..][..offered * stride];
                let taken = accept(Run { values, stride, words });
                next += taken * stride;
                lines += taken as u64;
                if taken < offered {
                    break;
                }
            }
            at = self.ends[next] as usize + 1;
            if next == 0 || next + width < count {
                self.wanted = next.next_multiple_of(ROW).max(ROW);
                break;
            }
            self.wanted = CAPACITY.min(2 * self.wanted);
        }
        (at, lines)
    }

    /// Reads words from `start`, and returns how many.
    fn read(&mut self, text: &[u8], start: usize) -> usize {
        kernel::vectorized(
            #[inline(always)]
            || {
                let count = self.find_ends(text, start);
                self.convert(count.next_multiple_of(ROW));
                count
            },
        )
    }

    #[inline(always)]
    fn find_ends(&mut self, text: &[u8], start: usize) -> usize {
        let mut count = 0;
        self.ends[0] = start as u32 - 1;
        for at in (start..).step_by(64) {
            let Some(window) = text[at - BEFORE..].first_chunk::<{ BEFORE + 64 + 1 }>() else {
                break;
            };
            let mut breaks = kernel::bits::<64>(each(|i| !window[BEFORE + i].is_ascii_digit()));
            if breaks == 0 || count >= self.wanted.min(CAPACITY) {
                break;
            }
            // Ends are taken four at a time, even if fewer are left, so that few branches are
            // mispredicted.
            let after = count + breaks.count_ones() as usize;
            for first in (count..after).step_by(4) {
                for i in (first..).take(4) {
                    let offset = breaks.trailing_zeros() as usize;
                    for (k, eights) in self.eights.iter_mut().enumerate() {
                        eights[i] = digits::load(&window[BEFORE + offset - 8 - 8 * k..]);
                    }
                    self.ends[i + 1] = (at + offset) as u32;
                    self.marks[i] = window[BEFORE + offset];
                    breaks &= breaks.wrapping_sub(1);
                }
            }
            count = after;
        }
        count.min(CAPACITY)
    }

    #[inline(always)]
    fn convert(&mut self, count: usize) {
        const SIXTEEN_DIGITS: u64 = 10u64.pow(16);
        for i in 0..count.min(CAPACITY) {
            let length = self.ends[i + 1].wrapping_sub(self.ends[i]).wrapping_sub(1) as u64;
            let part = |k: usize| {
                // The bytes before a word's first digit are cleared.
                let spare = 8 * (8 * k as u64 + 8).saturating_sub(length);
                let eight = self.eights[k][i];
                digits::join(if spare < 64 { eight >> spare << spare } else { 0 })
            };
            let high = part(2);
            let low = part(1) * 100_000_000 + part(0);
            let value = high.wrapping_mul(SIXTEEN_DIGITS).wrapping_add(low);
            let fits = (length <= 20) & (high <= u64::MAX / SIXTEEN_DIGITS) & (value >= low);
            let mark = self.marks[i];
            self.values[i] = value;
            self.marks[i] = match length == 0 {
                true => LONE_LF * (mark == b'\n') as u8,
                false if fits & (mark != LONE_LF) => mark,
                false => OTHER,
            };
        }
    }
}

/// How far the marks go on repeating their first `period`.
#[inline(always)]
fn period_length(marks: &[u8], period: usize) -> usize {
    let later = &marks[period..];
    let rows = marks.as_chunks::<ROW>().0.iter().zip(later.as_chunks::<ROW>().0);
    let same = ROW * rows.take_while(|(a, b)| a == b).count();
    period + same + marks[same..].iter().zip(&later[same..]).take_while(|(a, b)| a == b).count()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn the_line_reader_takes_just_what_the_standard_library_parses() {
        let mut random = Random::new(5);
        let edges = [
            u64::MAX as u128,
            1 << 64,
            18_450 * 10u128.pow(15),
            10u128.pow(20) - 1,
            10u128.pow(24),
        ];
        let mut lines: Vec<String> = edges.iter().map(|n| format!("{n}\n")).collect();
        for i in 0..3_000 {
            let end = ["\n", "\r\n", "\r", " \n", "/\n", ":\n", "\r5\x01"]
                [if i % 50 == 0 { i / 50 % 7 } else { i % 2 }];
            lines.push(format!("{}{end}", random.word() >> (i % 64)));
        }
        let text = ["9".repeat(BEFORE), lines.concat(), "#".repeat(200)].concat();
        let mut reader = PlainLines::new();
        let mut at = BEFORE;
        for first in 0..lines.len() {
            let word = |line: &String| line.strip_suffix('\n')?.trim_end_matches('\r').parse().ok();
            let (expected, mut found): (Vec<u64>, _) =
                (lines[first..].iter().map_while(word).collect(), Vec::new());
            let end = reader.take(text.as_bytes(), at, (1, false), |run| {
                found.extend(run.lines().map(|words| words[0]));
                run.lines().count()
            });
            assert_eq!(found, expected, "line {first}");
            assert_eq!(
                end,
                (at + lines[first..][..found.len()].concat().len(), found.len() as u64)
            );
            at += lines[first].len();
        }
    }
}

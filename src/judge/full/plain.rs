//! The common case: many lines that are just words in plain decimal, read in vectors.
//!
//! One pass finds where the words end, and another converts them all, each from its end.

use crate::kernel::floats::each;
use crate::kernel::{self, digits};

/// The most words that are read at once.
const CAPACITY: usize = 512;

/// A word is loaded by its end, so this many bytes must come before it.
const BEFORE: usize = 24;

/// What follows a word that is no `u64`, and an LF that follows no word.
const OTHER: u8 = 0;
const LONE_LF: u8 = 1;

const ROW: usize = 16;

pub struct PlainLines {
    /// How many to read next. It grows while all is plain, so that little is read in vain.
    wanted: usize,
    /// Where each word ends, after where the one before the first did.
    ends: [u32; CAPACITY + 128],
    values: [u64; CAPACITY],
    /// The byte after each.
    marks: [u8; CAPACITY],
}

impl PlainLines {
    pub fn new() -> Box<Self> {
        Box::new(Self { wanted: ROW, ends: [0; _], values: [0; _], marks: [0; _] })
    }

    /// Offers `accept` each line from `at` that has `width` words, or one if it is `ragged`.
    /// Returns the end of those that it takes, and how many they are.
    #[inline(always)]
    pub fn take(
        &mut self,
        text: &[u8],
        mut at: usize,
        (width, ragged): (usize, bool),
        mut accept: impl FnMut(&[u64]) -> bool,
    ) -> (usize, u64) {
        let mut lines = 0;
        while at >= BEFORE {
            let (count, mut next) = (self.read(text, at), 0);
            while next + width < count {
                let marks = &self.marks[next..next + width + 1];
                let is_spaced =
                    marks[..width - 1].iter().all(|&mark| mark == b' ' || mark == b'\t');
                let words = if is_spaced { width } else { ragged as usize };
                let taken = match marks.get(words.wrapping_sub(1)..) {
                    Some([b'\n', ..]) => words,
                    Some([b'\r', LONE_LF, ..]) => words + 1,
                    _ => break,
                };
                if !(if is_spaced {
                    accept(&self.values[next..next + width])
                } else {
                    accept(&self.values[next..=next])
                }) {
                    break;
                }
                (next, lines) = (next + taken, lines + 1);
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
                for first in (0..count).step_by(ROW) {
                    self.convert(text, first);
                }
                count
            },
        )
    }

    #[inline(always)]
    fn find_ends(&mut self, text: &[u8], start: usize) -> usize {
        let mut count = 0;
        self.ends[0] = start as u32 - 1;
        for (block, at) in
            text[start..].as_chunks::<64>().0.iter().zip((start as u32..).step_by(64))
        {
            let mut breaks = kernel::bits::<64>(each(|i| !block[i].is_ascii_digit()));
            if breaks == 0 || count >= self.wanted {
                break;
            }
            // Eight at a time, whether or not there are so many, leaves few branches to miss.
            let found = breaks.count_ones() as usize;
            for eight in
                self.ends[1 + count..].as_chunks_mut::<8>().0.iter_mut().take(found.div_ceil(8))
            {
                for end in eight {
                    (*end, breaks) =
                        (at + breaks.trailing_zeros(), breaks & breaks.wrapping_sub(1));
                }
            }
            count += found;
        }
        let last = self.ends[count].max(start as u32);
        self.ends[1 + count..][..ROW].fill(last);
        count.min(CAPACITY)
    }

    #[inline(always)]
    fn convert(&mut self, text: &[u8], first: usize) {
        let ends = &self.ends[first..][..ROW + 1];
        let lengths: [u64; ROW] = each(|i| ends[i + 1].wrapping_sub(ends[i] + 1) as u64);
        let (mut eights, mut marks) = ([[0; ROW]; 3], [0; ROW]);
        for i in 0..ROW {
            let bytes = &text[ends[i + 1] as usize - BEFORE..][..BEFORE + 1];
            (eights[2][i], eights[1][i]) = (digits::load(bytes), digits::load(&bytes[8..]));
            (eights[0][i], marks[i]) = (digits::load(&bytes[16..]), bytes[BEFORE]);
        }
        let mut parts = [[0; ROW]; 3];
        for (k, part) in parts.iter_mut().enumerate() {
            // The bytes before a word's first digit are cleared.
            let spare = |i: usize| 8 * (8 * k as u64 + 8).saturating_sub(lengths[i]);
            *part = each(|i| {
                digits::join(if spare(i) < 64 { eights[k][i] >> spare(i) << spare(i) } else { 0 })
            });
        }
        const SIXTEEN_DIGITS: u64 = 10u64.pow(16);
        let low: [u64; ROW] = each(|i| parts[1][i] * 100_000_000 + parts[0][i]);
        let values: [u64; ROW] =
            each(|i| parts[2][i].wrapping_mul(SIXTEEN_DIGITS).wrapping_add(low[i]));
        let fits = |i: usize| {
            (lengths[i] <= 20) & (parts[2][i] <= u64::MAX / SIXTEEN_DIGITS) & (values[i] >= low[i])
        };
        let marks: [u8; ROW] = each(|i| match lengths[i] == 0 {
            true => LONE_LF * (marks[i] == b'\n') as u8,
            false if fits(i) & (marks[i] != LONE_LF) => marks[i],
            false => OTHER,
        });
        self.values[first..][..ROW].copy_from_slice(&values);
        self.marks[first..][..ROW].copy_from_slice(&marks);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn it_takes_just_the_lines_that_the_standard_library_reads_as_words() {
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
        let (mut reader, mut at) = (PlainLines::new(), BEFORE);
        for first in 0..lines.len() {
            let word = |line: &String| line.strip_suffix('\n')?.trim_end_matches('\r').parse().ok();
            let (expected, mut found): (Vec<u64>, _) =
                (lines[first..].iter().map_while(word).collect(), Vec::new());
            let end = reader.take(text.as_bytes(), at, (1, false), |words| {
                found.push(words[0]);
                true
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

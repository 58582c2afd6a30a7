//! A sieve with running counts, which tells how many primes there are up to any number in it.

use super::segments::Sifters;
use super::wheel::{self, WORD_BITS_UP_TO};
use crate::nt;

pub struct Table {
    /// For every 240 numbers, their bits and how many primes come before.
    words: Vec<(u64, u32)>,
}

impl Table {
    /// Covers `0..=n`, for `n < 2^32`, in n / 15 bytes.
    pub fn new(n: u64) -> Self {
        let (block, mut count) = (Sifters::new(nt::kth_root(n, 2), n).sift(0, n), 3);
        let word = |index| {
            let bits = wheel::word_at(block.bytes(), index);
            count += bits.count_ones();
            (bits, count - bits.count_ones())
        };
        Self { words: (0..block.bytes().len() / 8).map(word).collect() }
    }

    /// How many primes there are up to `n`, which is at least 5.
    #[inline(always)]
    pub fn count(&self, n: u32) -> u32 {
        let (bits, before) = self.words[n as usize / 240];
        before + (bits & WORD_BITS_UP_TO[n as usize % 240]).count_ones()
    }
}

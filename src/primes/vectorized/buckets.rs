//! Crosses out the multiples of large sieving primes, which hit a segment less often than once a
//! turn.
//!
//! The method is the bucket sieve of Oliveira e Silva, Herzog and Pardi (2014): work waits in a
//! list for the segment that it falls in, so that the cache holds each segment while it is hit.
//! They keep the primes in those lists, at 8 bytes each: 1.6 GB at the top of the range. Here the
//! whole window is in memory instead, and the lists hold single hits. So a prime is made, used and
//! forgotten.

use crate::kernel::batches::exact_floats::{from_word, to_word};
use crate::primes::wheel::{self, Turn, SPOKES};
use std::sync::{LazyLock, Mutex};

/// Bytes of the wheel to a segment: what a second-level cache holds.
pub const SEGMENT: usize = 1 << 18;

/// A multiple of a prime to 23 is crossed out already, so only cofactors with no such prime are
/// taken. That is 61% of those on the wheel. They are read off two patterns, of these primes and
/// periods.
const PATTERNS: [[u32; 3]; 2] = [[7, 11, 13], [17, 19, 23]];
const PERIODS: [u64; 2] = [7 * 11 * 13, 17 * 19 * 23];

/// One period of each pattern, and a word more.
static ROUGH: LazyLock<[Vec<u8>; 2]> = LazyLock::new(|| {
    [0, 1].map(|k| {
        let length = PERIODS[k] as usize + 8;
        let mut bytes = vec![u8::MAX; length + 30];
        for p in PATTERNS[k] {
            Turn::new(p).cross(&mut bytes, 0, length);
        }
        bytes
    })
});

/// The number that each bit of a word stands for.
const RESIDUES: [u8; 64] = {
    let mut residues = [0; 64];
    let mut bit = 0;
    while bit < 64 {
        residues[bit] = 30 * (bit / 8) as u8 + SPOKES[bit % 8];
        bit += 1;
    }
    residues
};

/// Hits are found this many at a time, and then dealt to their lists.
const BATCH: usize = 1024;

/// Primes whose first multiples are found together, so that their divisions overlap.
const DIVISIONS: usize = 64;

/// The least q from p up with `p q >= start`.
#[inline(always)]
fn least_cofactor(start: u64, p: u64) -> u64 {
    // The quotient is below 2^48, so two roundings of 2^-53 move it by under 1/16. The nearest
    // whole number is then its floor or its ceiling, and the sign of the remainder tells which.
    debug_assert!(p >= 1 << 16);
    let nearest = to_word(start as f64 / from_word(p));
    let is_short = (nearest.wrapping_mul(p).wrapping_sub(start) as i64) < 0;
    (nearest + is_short as u64).max(p)
}

/// One thread's lists of hits, a list to a segment.
pub struct Buckets<'a, 'w> {
    /// The number at which the window starts, a multiple of 30, and how many numbers it spans.
    start: u64,
    width: u64,
    segments: &'a [Mutex<&'w mut [u8]>],
    /// The lists, of `capacity` each. A hit is the index of a bit in its segment.
    hits: &'a mut [u32],
    capacity: u32,
    /// For each list, where its next hit goes and where it ends.
    cursors: Vec<(u32, u32)>,
}

impl<'a, 'w> Buckets<'a, 'w> {
    /// For a window of so many `bytes`, the first of which is byte `first` of the wheel.
    pub fn new(
        first: u64,
        bytes: usize,
        segments: &'a [Mutex<&'w mut [u8]>],
        hits: &'a mut [u32],
    ) -> Self {
        // An odd length keeps the lists' ends from crowding into one set of the cache.
        let capacity = ((hits.len() / segments.len() - 1) | 1) as u32;
        let lists = 0..segments.len() as u32;
        let cursors = lists.map(|list| (list * capacity, (list + 1) * capacity)).collect();
        Self { start: 30 * first, width: 30 * bytes as u64, segments, hits, capacity, cursors }
    }

    /// Notes each multiple of these primes, from their squares on.
    #[inline(always)]
    pub fn add(&mut self, primes: &[u64]) {
        let patterns = &*ROUGH;
        let rough_word = |byte: u64| {
            let word = |k: usize| wheel::word_at(&patterns[k][(byte % PERIODS[k]) as usize..], 0);
            word(0) & word(1)
        };
        let mut offsets = [0; BATCH + 64];
        let mut count = 0;
        for primes in primes.chunks(DIVISIONS) {
            // For each prime, the byte that has its first cofactor, and the word from there on.
            let mut starts = [(0, 0); DIVISIONS];
            for (start, &p) in starts.iter_mut().zip(primes) {
                let cofactor = least_cofactor(self.start, p);
                let passed = wheel::bits_below(cofactor % 30) as u64;
                *start = (cofactor / 30, rough_word(cofactor / 30) & !passed);
            }
            for (&(mut byte, mut cofactors), &p) in starts.iter().zip(primes) {
                // Each round moves 240 p on, and no word of the patterns is empty.
                'multiples: loop {
                    if count >= BATCH {
                        offsets[..count].iter().for_each(|&offset| self.note(offset));
                        count = 0;
                    }
                    let base = (30 * byte).wrapping_mul(p).wrapping_sub(self.start);
                    while cofactors != 0 {
                        let residue = RESIDUES[cofactors.trailing_zeros() as usize] as u64;
                        offsets[count] = base.wrapping_add(p * residue);
                        if offsets[count] >= self.width {
                            break 'multiples;
                        }
                        count += 1;
                        cofactors &= cofactors - 1;
                    }
                    byte += 8;
                    cofactors = rough_word(byte);
                }
            }
        }
        offsets[..count].iter().for_each(|&offset| self.note(offset));
    }

    #[inline(always)]
    fn note(&mut self, offset: u64) {
        // 8/30 of each of 1, 7, 11, .. 29, rounded down, is the index of its bit.
        let bit = (offset * 4 / 15) as usize;
        let segment = bit / (8 * SEGMENT);
        let (next, end) = self.cursors[segment];
        self.cursors[segment].0 = next + 1;
        self.hits[next as usize] = (bit % (8 * SEGMENT)) as u32;
        if next + 1 == end {
            self.empty(segment);
        }
    }

    #[inline(never)]
    fn empty(&mut self, segment: usize) {
        let (next, end) = &mut self.cursors[segment];
        let start = *end - self.capacity;
        let bytes = &mut **self.segments[segment].lock().unwrap();
        for &bit in &self.hits[start as usize..*next as usize] {
            bytes[bit as usize / 8] &= !(1 << (bit % 8));
        }
        *next = start;
    }

    /// Crosses out the hits that still wait.
    pub fn finish(&mut self) {
        (0..self.segments.len()).for_each(|segment| self.empty(segment));
    }
}

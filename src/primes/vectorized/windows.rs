//! Sieves a range a window at a time, with sieving primes of any size in bounded memory.
//!
//! | sieving primes | go through | and are |
//! |---|---|---|
//! | small, to 2^17 | a piece of 1 MB, a stretch at a time | stored, with their patterns |
//! | medium, to 2^24 | a slab of up to 4 MB, in the last cache | stored once for the process |
//! | large, to 2^32 | the whole window, by way of `buckets` | made afresh for each window |
//!
//! So a wider window is cheaper. If it is too narrow to repay the large primes, only some are used,
//! and what they leave is tested. Threads share the slabs, and then the large primes. The speed of
//! the last cache bounds the medium primes.

use super::buckets::{Buckets, SEGMENT};
use crate::primes::eratosthenes::{self, Block, SievingPrimes};
use crate::primes::{range, wheel};
use crate::work::scheduler::threads;
use crate::{kernel, nt, work};
use std::sync::{Arc, Mutex};

const MOST_SMALL: u64 = 1 << 17;
const MOST_MEDIUM: u64 = 1 << 24;

/// When there are large primes, they start here, where a turn no longer fits a slab.
const MOST_MEDIUM_BESIDE_LARGE: u64 = 1 << 22;

/// The small primes, and the medium ones to half of this, take so many bytes at a time.
const PIECE: usize = 1 << 20;

const MAX_SLAB: usize = 4 << 20;

/// A window of this many times sqrt(hi) numbers spends only a small part of its time on finding
/// each prime's first multiple.
const WIDTH_PER_ROOT: u64 = 24;

/// Sieving in full beats testing while the root is within this many widths.
const ROOT_PER_WIDTH: u64 = 12;

/// The most threads that have buckets at once, and the most bytes that all their buckets take.
const MAX_BUCKET_SETS: usize = 16;
const MAX_BUCKET_BYTES: usize = 128 << 20;

/// The last sieving prime for a window of this width that ends at `hi`.
fn sieving_limit(width: u64, hi: u64) -> u64 {
    Some(nt::kth_root(hi, 2)).filter(|root| root / ROOT_PER_WIDTH <= width).unwrap_or(width / 2)
}

/// The bytes, in whole segments, that repay the sieving primes to `limit`.
fn worthwhile_bytes(limit: u64) -> u64 {
    (WIDTH_PER_ROOT * limit / 30 + 1).next_multiple_of(SEGMENT as u64)
}

fn window_bytes(hi: u64, max_bytes: usize) -> usize {
    let worthwhile = worthwhile_bytes(nt::kth_root(hi, 2));
    // Each thread gets a few slabs, so that none waits long for the last.
    let for_threads = match threads::available() as u64 {
        1 => 0,
        threads => threads * 4 * worthwhile.clamp(PIECE as u64, MAX_SLAB as u64),
    };
    worthwhile.max(for_threads).max(PIECE as u64).min(max_bytes as u64) as usize
}

/// An estimate for [`blocks`].
pub fn cost(lo: u64, hi: u64, max_bytes: usize) -> u64 {
    let width = (hi - lo).min(30 * max_bytes as u64);
    let limit = sieving_limit(width, hi);
    let finding = match limit < nt::kth_root(hi, 2) {
        true => (hi - lo).saturating_mul(11),
        false => (hi - lo) / 64 * (limit as f64).ln_1p() as u64 * 2,
    };
    let preparing = ((hi - lo) / (width + 1) + 1).saturating_mul(limit);
    finding.saturating_add(preparing).saturating_add(2_000)
}

/// The primes from 7 in `lo..=hi`, in blocks of at most `max_bytes`, a multiple of 8. The buckets
/// take at most as much again, up to 128 MB. If the memory cannot be had, the blocks are smaller.
pub fn blocks(lo: u64, hi: u64, max_bytes: usize) -> impl Iterator<Item = Block> {
    let small = SievingPrimes::new(sieving_limit(hi - lo, hi).min(MOST_SMALL), hi - lo);
    let mut next = Some(lo);
    std::iter::from_fn(move || {
        let lo = next?;
        let mut window = Window::new(lo, hi, max_bytes);
        next = (window.hi < hi).then(|| window.hi + 1);
        window.sieve(&small, cost(lo, window.hi, max_bytes));
        Some(Block::new(lo / 30, window.bytes))
    })
}

struct Window {
    lo: u64,
    hi: u64,
    /// The last sieving prime.
    limit: u64,
    /// A whole number of words of the wheel, from byte `lo / 30`.
    bytes: Vec<u8>,
    /// Room for the buckets; none if there are no large primes.
    hits: Vec<u32>,
}

impl Window {
    /// As much of `lo..=hi` as is worthwhile, or else a half, a quarter and so on.
    fn new(lo: u64, hi: u64, max_bytes: usize) -> Self {
        let spanned = (hi / 30 - lo / 30 + 1).next_multiple_of(8);
        let mut length = spanned.min(window_bytes(hi, max_bytes) as u64) as usize;
        // The loop ends, because `zeros` never refuses a single segment.
        loop {
            let hi = hi.min((lo / 30 * 30).saturating_add(30 * length as u64 - 1));
            let limit = sieving_limit(hi - lo, hi);
            let room = (bucket_sets() * length).min(max_bytes).min(MAX_BUCKET_BYTES);
            let room = if length <= SEGMENT { length } else { room };
            let hits = if limit > MOST_MEDIUM { room / size_of::<u32>() } else { 0 };
            if let (Some(bytes), Some(hits)) = (zeros(length), zeros(hits)) {
                return Self { lo, hi, limit, bytes, hits };
            }
            length = (length / 2).next_multiple_of(8);
        }
    }

    fn sieve(&mut self, small: &SievingPrimes, cost: u64) {
        let has_large = self.limit > MOST_MEDIUM;
        let is_tested = self.limit.max(small.limit) < nt::kth_root(self.hi, 2);
        let cost = cost / (1 + has_large as u64 + is_tested as u64);
        if has_large {
            self.sieve_by_stored(small, MOST_MEDIUM_BESIDE_LARGE, cost);
            self.sieve_by_large(cost);
        } else {
            self.sieve_by_stored(small, self.limit, cost);
        }
        if is_tested {
            self.in_parts(SEGMENT / 8, cost, range::drop_composites);
        }
    }

    /// Shares out the bytes, so many at a time, each with its place on the wheel.
    fn in_parts(&mut self, length: usize, cost: u64, job: impl Fn(&mut [u8], u64) + Sync) {
        let parts: Vec<_> = self.bytes.chunks_mut(length).map(Mutex::new).collect();
        let first = |index: usize| self.lo / 30 + (index * length) as u64;
        work::map(cost, parts.len(), |index| job(&mut parts[index].lock().unwrap(), first(index)));
    }

    fn sieve_by_stored(&mut self, small: &SievingPrimes, limit: u64, cost: u64) {
        let (lo, hi) = (self.lo, self.hi);
        let last = |first: u64, bytes: &[u8]| {
            hi.min((30 * first).saturating_add(30 * bytes.len() as u64 - 1))
        };
        let medium = medium_primes(limit);
        let up_to = |n: u64| medium.partition_point(|&p| p as u64 <= n);
        let longest = (worthwhile_bytes(limit) as usize).clamp(PIECE, MAX_SLAB);
        let slabs = self.bytes.len().div_ceil(longest).next_multiple_of(threads::available());
        let slab = self.bytes.len().div_ceil(slabs).next_multiple_of(SEGMENT);
        self.in_parts(slab, cost, |slab, first| {
            let needed = &medium[..up_to(limit.min(nt::kth_root(last(first, slab), 2)))];
            let (lower, upper) = needed.split_at(up_to(PIECE as u64 / 2).min(needed.len()));
            for (piece, first) in slab.chunks_mut(PIECE).zip((first..).step_by(PIECE)) {
                piece.copy_from_slice(small.sieve(lo.max(30 * first), last(first, piece)).bytes());
                cross_out(piece, first, lower);
            }
            cross_out(slab, first, upper);
        });
    }

    /// Makes the large primes a stretch at a time, and puts each through a set of buckets that is
    /// free.
    fn sieve_by_large(&mut self, cost: u64) {
        let limit = self.limit;
        let length = self.bytes.len();
        let segments: Vec<_> = self.bytes.chunks_mut(SEGMENT).map(Mutex::new).collect();
        let share = self.hits.len() / bucket_sets();
        let new_set = |hits| Mutex::new(Buckets::new(self.lo / 30, length, &segments, hits));
        let sets: Vec<_> = self.hits.chunks_exact_mut(share).map(new_set).collect();

        // The lower primes have far more multiples, so their stretches are shorter.
        let next =
            |&at: &u64| (at < limit).then(|| limit.min(at + (at / 4).min(30 * SEGMENT as u64)));
        let edges: Vec<u64> = std::iter::successors(Some(MOST_MEDIUM_BESIDE_LARGE), next).collect();
        let source = SievingPrimes::new(nt::kth_root(limit, 2), limit);
        work::map(cost, edges.len() - 1, |index| {
            let free = sets.iter().find_map(|set| set.try_lock().ok());
            let mut buckets = free.unwrap_or_else(|| sets[index % sets.len()].lock().unwrap());
            let block = source.sieve(edges[index] + 1, edges[index + 1]);
            for primes in (0..range::chunks(&block)).map(|chunk| range::numbers(&block, chunk)) {
                kernel::vectorized(
                    #[inline(always)]
                    || buckets.add(&primes),
                );
            }
        });
        sets.iter().for_each(|set| set.lock().unwrap().finish());
    }
}

/// [`eratosthenes::cross_out`] with no word to spare: the few numbers in the last are tested
/// instead.
fn cross_out(bytes: &mut [u8], first: u64, primes: &[u32]) {
    if !primes.is_empty() {
        let at = bytes.len() - 8;
        let last_word = wheel::word_at(bytes, at / 8);
        eratosthenes::cross_out(bytes, first, primes);
        bytes[at..].copy_from_slice(&last_word.to_le_bytes());
        range::drop_composites(&mut bytes[at..], first + at as u64);
    }
}

fn bucket_sets() -> usize {
    threads::available().min(MAX_BUCKET_SETS)
}

/// The medium primes to `limit` at least. They take up to 4 MB.
fn medium_primes(limit: u64) -> Arc<Vec<u32>> {
    static STORED: Mutex<Option<(u64, Arc<Vec<u32>>)>> = Mutex::new(None);
    if limit <= MOST_SMALL {
        return Arc::default();
    }
    let mut stored = STORED.lock().unwrap();
    let covered = stored.as_ref().map_or(0, |(covered, _)| *covered);
    if covered < limit {
        // Doubling keeps a run of ever higher ranges from making them again and again.
        let limit = limit.max(MOST_MEDIUM.min(2 * covered));
        let mut primes = eratosthenes::up_to(limit);
        primes.retain(|&p| p as u64 > MOST_SMALL);
        *stored = Some((limit, Arc::new(primes)));
    }
    stored.as_ref().expect("they were just made").1.clone()
}

/// A vector of `length` zeros. It is `None` if that is longer than a segment, and the memory is not
/// free.
fn zeros<T: Clone + Default>(length: usize) -> Option<Vec<T>> {
    /// glibc keeps a smaller block, once it is freed, for the thread that asked for it. Then every
    /// thread would come to hold a window. What is reserved and never touched takes no memory.
    const ALWAYS_GIVEN_BACK: usize = 33 << 20;
    /// What must be left for the sieving primes and their blocks.
    const ROOM_FOR_PRIMES: usize = 12 << 20;
    let mut zeros = Vec::new();
    if length * size_of::<T>() > SEGMENT {
        if threads::available() > 1 {
            let _ = zeros.try_reserve_exact(length.max(ALWAYS_GIVEN_BACK / size_of::<T>()));
        }
        zeros.try_reserve_exact(length).ok()?;
        if !threads::has_room(ROOM_FOR_PRIMES) {
            return None;
        }
    }
    zeros.resize(length, T::default());
    Some(zeros)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::primes::scalar;

    fn listed(blocks: impl Iterator<Item = Block>) -> Vec<u64> {
        let all =
            |block: Block| (0..range::chunks(&block)).flat_map(move |i| range::numbers(&block, i));
        blocks.flat_map(all).collect()
    }

    #[test]
    fn each_kind_of_sieving_prime_matches_the_plain_sieve() {
        // Each range holds the square of a prime: the first medium one, and large ones.
        let roots = [131_101u64, 524_309, 16_777_213, 16_777_259, 67_108_879];
        let ranges = roots.map(|p| (p * p - 6_000_007, p * p + 1_000));
        for (lo, hi) in ranges.into_iter().chain([(0, 9_000_000), (u64::MAX - 300_000, u64::MAX)]) {
            let expected = listed(scalar::blocks(lo, hi, 0));
            for max_bytes in [120_000, 1 << 20] {
                assert!(listed(blocks(lo, hi, max_bytes)) == expected, "{lo} {max_bytes}");
            }
        }
    }
}

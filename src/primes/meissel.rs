//! Meissel's term P2, as Lagarias, Miller and Odlyzko (1985) compute it, and a count of the primes
//! in a window that uses it.
//!
//! Let y be at least the cube root of x. A number up to x that has no prime factor up to y is 1, a
//! prime, or a product p q of two primes with y < p <= q. P2 counts those products. Each p up to
//! the square root of x has pi(x / p) - pi(p - 1) of them, so one sieve up to x / y finds P2.
//!
//! A window can therefore be sieved by the primes up to y alone, and the products that are left
//! are subtracted. That spares the larger sieving primes, which miss the cache at nearly every hit.

use super::eratosthenes::{self, SievingPrimes};
use super::range::{wheel_primes, STREAM_BYTES};
use super::{bulk, wheel};
use crate::{kernel, nt, work};

/// The numbers in one word of the wheel.
const WORD: u64 = 240;

/// P2 for each x of `bounds`, from one sieve. Either y or the square root of every x must be at
/// least 240, and y must not exceed the square root of the largest x.
pub fn products_of_two<const N: usize>(bounds: [u64; N], y: u64) -> [u64; N] {
    let (least, most) = bounds.iter().fold((u64::MAX, 0), |(a, b), &x| (a.min(x), b.max(x)));
    let primes = eratosthenes::up_to(nt::kth_root(most, 2));
    let pi = |n: u64| primes.partition_point(|&p| p as u64 <= n);
    // No x / p is below the root of the least x, or below y. The sieve starts on a word's edge.
    let start = nt::kth_root(least, 2).max(y) / WORD * WORD;
    debug_assert!(start >= WORD && y * y <= most);
    let places = bounds.map(|x| pi(y)..pi(nt::kth_root(x, 2).max(y)));
    let mut quotients: [_; N] = std::array::from_fn(|i| {
        primes[places[i].clone()].iter().rev().map(move |&p| bounds[i] / p as u64).peekable()
    });
    let (mut sums, mut before) = ([0; N], pi(start) as u64);
    for block in bulk::blocks(start, most / y, STREAM_BYTES) {
        let (lo, width) = (30 * block.first, 30 * block.bytes().len() as u64);
        let mut in_block = 0;
        for (sum, quotients) in sums.iter_mut().zip(&mut quotients) {
            kernel::vectorized(
                #[inline(always)]
                || {
                    let mut tally = wheel::Tally::new(block.bytes());
                    while let Some(u) = quotients.next_if(|&u| u < lo + width) {
                        *sum += before + tally.up_to((u - lo) as usize);
                    }
                    in_block = tally.total();
                },
            );
        }
        before += in_block;
    }
    // The place of p in the list is pi(p - 1).
    std::array::from_fn(|i| sums[i] - places[i].clone().map(|place| place as u64).sum::<u64>())
}

/// The primes up to the root of this take 23 MB.
const MAX_WINDOW_END: u64 = 10_000_000_000_000_000;

/// The sieve for P2 is this many times narrower than the window. A higher y would shorten that
/// sieve by less than it adds to the window's.
const WIDTH_PER_P2_SIEVE: u64 = 3;

/// With a y nearer to the square root, P2 costs more than the sieving primes that it spares.
const LEAST_ROOT_PER_Y: u64 = 4;

/// Larger primes hit a block so seldom that the buckets of the full sieve serve them better.
const MAX_Y: u64 = 5_000_000;

/// The window is sieved in blocks of this many bytes for each unit of y, within these bounds.
const BYTES_PER_Y: u64 = 2;
const BLOCK_BYTES: (u64, u64) = (1 << 20, 4 << 20);

/// How many primes are in `lo..=hi`, or `None` if a full sieve would count them sooner, or if the
/// memory for P2 is not free.
pub fn count_window(lo: u64, hi: u64) -> Option<u64> {
    let balanced = hi / ((hi - lo) / WIDTH_PER_P2_SIEVE + 1);
    let y = balanced.max(nt::kth_root(hi, 3) + 1).max(WORD);
    let most = MAX_Y.min(nt::kth_root(hi, 2) / LEAST_ROOT_PER_Y);
    // P2 holds the primes up to the root of `hi`, with their sieve and a block.
    let bytes = nt::kth_root(hi, 2) as usize / 3 + STREAM_BYTES;
    (hi <= MAX_WINDOW_END && y <= most && work::has_room(bytes)).then(|| count_by(y, lo, hi))
}

fn count_by(y: u64, lo: u64, hi: u64) -> u64 {
    debug_assert!((y as u128).pow(3) >= hi as u128);
    let sieving = SievingPrimes::new(y, hi - lo);
    let width = 30 * (BYTES_PER_Y * y).clamp(BLOCK_BYTES.0, BLOCK_BYTES.1);
    let cost = bulk::cost(lo, hi, STREAM_BYTES) / 2;
    let survivors = work::map(cost, ((hi - lo) / width + 1) as usize, |index| {
        let start = lo + index as u64 * width;
        sieving.sieve(start, hi.min(start + width - 1)).count()
    });
    let [to_hi, below_lo] = products_of_two([hi, lo.saturating_sub(1)], y);
    wheel_primes(lo, hi).count() as u64 + survivors.iter().sum::<u64>() - (to_hi - below_lo)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn a_window_has_as_many_primes_as_a_test_of_each_number_finds() {
        let mut random = Random::new(1);
        // The ends include a prime's square, a product of two primes, and the cube of 241.
        let edges = [0, 1, 2, 7, 241 * 241, 251 * 251, 251 * 257, 1009 * 1013, 241 * 241 * 241];
        let mut ends: Vec<u64> = edges.iter().flat_map(|&n| [n, n + 1]).collect();
        ends.extend((0..8).map(|_| random.word() % 2_000_000));
        ends.sort_unstable();
        let primes: Vec<u64> = (0..=ends[ends.len() - 1]).filter(|&n| nt::is_prime(n)).collect();
        for (i, &hi) in ends.iter().enumerate().filter(|&(_, &hi)| hi >= WORD * WORD) {
            let (least, most) = (WORD.max(nt::kth_root(hi - 1, 3) + 1), nt::kth_root(hi, 2));
            for (&lo, y) in ends[..=i].iter().zip([least, most, (least + most) / 2].repeat(i)) {
                let expected = primes.iter().filter(|p| (lo..=hi).contains(p)).count() as u64;
                assert_eq!(count_by(y, lo, hi), expected, "{lo} {hi} {y}");
            }
        }
    }
}

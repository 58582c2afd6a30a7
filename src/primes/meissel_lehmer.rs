//! Counts primes without finding them: the Meissel-Lehmer method of Lagarias, Miller and Odlyzko
//! (1985), with the easy leaves of Deléglise and Rivat (1996).
//!
//! Let phi(x, b) count the numbers up to x that none of the first b primes divides. With y above
//! the cube root of x and a = pi(y), those for b = a are 1, the primes above y, and P2 products of
//! two of them. So pi(x) = phi(x, a) + a - 1 - P2.
//!
//! The rule phi(x, b + 1) = phi(x, b) - phi(x / p, b), where p has b primes before it, unfolds
//! phi(x, a) into a tree. A leaf is ordinary if it reaches the wheel's three primes with a divisor
//! of at most y. It is special if the divisor passes y first: then it is -mu(m) phi(u, b) with
//! u = x / (p m), for an m up to y that has p m > y and only primes above p. Once p^2 > y, each
//! such m is a prime q.
//!
//! | special leaf | when | phi(u, b) |
//! |---|---|---|
//! | trivial | u < p | 1 |
//! | easy | u < p^2 | 1 + pi(u) - b, from a table |
//! | hard | otherwise | counted in a sieve, just before p is crossed out |
//!
//! The papers count in the sieve with a binary indexed tree. Here the leaves of one p are taken by
//! rising u, so that one pass of population counts serves them all.

use super::wheel::{self, Tally, Turn};
use super::{eratosthenes, meissel, pi_table::Table, range::between};
use crate::{kernel, nt, sieve::Sieve, work};

/// The most that [`count`] takes, and its answer there (OEIS A006880), which bounds [`nth`].
pub const MAX_COUNTED: u64 = 1_000_000_000_000_000;
const MAX_INDEX: u64 = 29_844_570_422_669;

/// Below this, sieving is faster.
const LEAST_FOR_LEAVES: u64 = 100_000;

/// Bytes of the wheel that hard leaves are counted in at a time: what the fastest cache holds.
const SEGMENT: usize = 1 << 15;

/// How many primes there are up to `n` inclusive. Panics if `n > 10^15`.
///
/// About O(n^(2/3)) time: milliseconds at 10^11, and seconds at 10^15, in under 64 MB.
///
/// ```
/// assert_eq!(modprime::primes::count(1_000_000_000), 50_847_534);
/// ```
pub fn count(n: u64) -> u64 {
    assert!(n <= MAX_COUNTED, "primes are counted up to 10^15");
    if n < LEAST_FOR_LEAVES {
        return eratosthenes::up_to(n).len() as u64;
    }
    let tree = Tree::new(n);
    let a = tree.primes.len();
    let easy = work::map(cost(n) / 2, a - 3, |i| {
        kernel::vectorized(
            #[inline(always)]
            || tree.easy_leaves(i + 3),
        )
    });
    let phi = tree.ordinary_leaves() + easy.iter().sum::<i64>() + tree.hard_leaves();
    phi as u64 + a as u64 - 1 - meissel::products_of_two([n], tree.y)[0]
}

/// An estimate for [`count`].
pub fn cost(n: u64) -> u64 {
    10_000 + (n as f64).powf(0.64) as u64
}

/// The `k`th prime, from `nth(1) = 2`. Panics if `k = 0`, or if that prime is past 10^15.
///
/// It costs one [`count`].
///
/// ```
/// assert_eq!(modprime::primes::nth(1_000_000), 15_485_863);
/// ```
pub fn nth(k: u64) -> u64 {
    assert!((1..=MAX_INDEX).contains(&k), "k must be from 1 to {}", MAX_INDEX);
    // From 8 to past 10^19, li(x) exceeds pi(x) by a little (Büthe 2018). Newton's method climbs
    // the concave li from below, so the start stays short of the prime.
    let climb = |x: f64, _| x + (k as f64 - 1.0 - logarithmic_integral(x)) * x.ln();
    let start = if k < 100 { 0 } else { (0..8).fold(k as f64, climb) as u64 };
    between(start + 1, u64::MAX).nth((k - count(start) - 1) as usize).expect("there are enough")
}

fn logarithmic_integral(x: f64) -> f64 {
    const EULER_GAMMA: f64 = 0.577_215_664_901_532_9;
    let mut sum = EULER_GAMMA + x.ln().ln();
    let mut term = 1.0;
    for n in (1..150).map(f64::from) {
        term *= x.ln() / n;
        sum += term / n;
    }
    sum
}

/// `n / m`, rounded down. Doubles estimate it, as vectors can divide those.
#[inline(always)]
fn quotient(n: u64, m: u32) -> u64 {
    /// Adding this rounds a double to a whole number, which its low bits then hold.
    const ROUNDER: f64 = (1u64 << 52) as f64;
    // However the CPU rounds, that is the quotient's floor or its ceiling. So the remainder lies
    // within ±m, and its low 32 bits have its sign.
    debug_assert!(n < 1 << 50 && m < 1 << 31);
    let near = (n as f64 / m as i32 as f64 + ROUNDER).to_bits() - ROUNDER.to_bits();
    near - ((n as u32).wrapping_sub((near as u32).wrapping_mul(m)) >> 31) as u64
}

struct Tree {
    x: u64,
    y: u64,
    /// The primes up to y. `primes[b]` has b primes before it.
    primes: Vec<u32>,
    /// Each square-free m up to y that is coprime to 30, with its least prime and mu(m), ascending.
    divisors: Vec<(u32, u32, i8)>,
    /// Up to the square root of x.
    table: Table,
}

impl Tree {
    fn new(x: u64) -> Self {
        let root = nt::kth_root(x, 2);
        // A larger y leaves less to sieve, and makes more leaves.
        let y = root.min((nt::kth_root(x, 3) + 1) * ((x as f64).powf(0.125) / 6.0).ceil() as u64);
        let sieve = Sieve::new(y as usize);
        let primes = sieve.primes().map(|p| p as u32).collect();
        let mut divisors = vec![(1, u32::MAX, 1)];
        for (m, mu) in sieve.mobius().into_iter().enumerate().skip(2) {
            let least = sieve.least_prime_factor(m);
            if least > 5 && mu != 0 {
                divisors.push((m as u32, least as u32, mu));
            }
        }
        Self { x, y, primes, divisors, table: Table::new(root) }
    }

    /// The sum of mu(m) phi(x / m, 3).
    fn ordinary_leaves(&self) -> i64 {
        let phi = |n: u64| (n / 30 * 8) as i64 + wheel::bits_below(n % 30 + 1).count_ones() as i64;
        self.divisors.iter().map(|&(m, _, mu)| mu as i64 * phi(self.x / m as u64)).sum()
    }

    /// How many of the primes are at most `n`.
    fn primes_to(&self, n: u64) -> usize {
        self.primes.partition_point(|&p| p as u64 <= n)
    }

    /// The trivial and easy leaves of `p = primes[b]`.
    #[inline(always)]
    fn easy_leaves(&self, b: usize) -> i64 {
        let p = self.primes[b] as u64;
        if p * p <= self.y {
            return 0;
        }
        let n = self.x / p;
        // Indices of q: the first easy leaf, and the first trivial one.
        let first = self.primes_to(n / p / p).max(b + 1);
        let trivial = self.primes_to(n / p).max(first);
        let ones = self.primes.len() - first;
        let constants = ones as i64 - b as i64 * (trivial - first) as i64;
        let middle = self.primes_to(nt::kth_root(n, 2));
        if middle < first || middle >= trivial {
            return constants + self.sum_of_pi(n, first, trivial);
        }
        // The sum of pi(n / q) counts the pairs of primes with q r <= n. Above the root of n they
        // are counted by r instead, as in Dirichlet's hyperbola method. Each r before `low` goes
        // with every such q, and a later one with pi(n / r) - middle: the same terms as below the
        // root.
        let low = self.primes_to(n / self.primes[trivial - 1] as u64);
        let rectangles =
            low as i64 * (trivial - middle) as i64 - middle as i64 * (middle - low) as i64;
        let once = self.sum_of_pi(n, first.min(low), first.max(low));
        constants + rectangles + once + 2 * self.sum_of_pi(n, first.max(low), middle)
    }

    /// The sum of pi(n / q) over `primes[start..end]`.
    #[inline(always)]
    fn sum_of_pi(&self, n: u64, start: usize, end: usize) -> i64 {
        let mut sum = 0;
        let mut quotients = [0; 128];
        for primes in self.primes[start..end].chunks(quotients.len()) {
            // The divisions have a loop of their own, which goes into vectors.
            for (u, &q) in quotients.iter_mut().zip(primes) {
                *u = quotient(n, q) as u32;
            }
            for &u in &quotients[..primes.len()] {
                sum += self.table.count(u) as i64;
            }
        }
        sum
    }

    /// Segments are counted on their own, and then each learns how many numbers came before it.
    fn hard_leaves(&self) -> i64 {
        let segments = (self.x / self.y / (30 * SEGMENT as u64) + 1) as usize;
        let mut sum = 0;
        let mut before = vec![0; self.primes.len()];
        for rows in work::map(cost(self.x) / 2, segments, |index| {
            kernel::vectorized(
                #[inline(always)]
                || self.segment(index as u64),
            )
        }) {
            for ((own, weight, left), before) in rows.into_iter().zip(&mut before) {
                sum += own + weight * *before;
                *before += left;
            }
        }
        sum
    }

    /// For each p from 7 that has leaves here or further on: their sum as if the sieve began here,
    /// the sum of their signs, and how many numbers are left in the segment.
    #[inline(always)]
    fn segment(&self, index: u64) -> Vec<(i64, i64, i64)> {
        let first = index * SEGMENT as u64;
        let x = self.x;
        let y = self.y;
        let lo = 30 * first;
        let end = 30 * (first + SEGMENT as u64);
        let length = ((x / y - lo) / 240 * 8 + 8).min(SEGMENT as u64) as usize;
        let largest =
            nt::kth_root(x, 4).max(nt::kth_root(y, 2)).min(nt::kth_root(x / lo.max(1), 2));
        let margin = largest as usize;
        let mut buffer = vec![u8::MAX; length + 2 * margin];
        let mut rows = Vec::new();
        for b in 3..self.primes_to(largest) {
            let p = self.primes[b] as u64;
            let bytes = &buffer[margin..][..length];
            let mut tally = Tally::new(bytes);
            let n = x / p;
            let mut sum = 0;
            let mut weight = 0;
            // The leaves in this segment have `above < m <= most`.
            let above = (n / end).max(y / p).max(p);
            let most = n / lo.max(1);
            if p * p <= y {
                let up_to = |n: u64| self.divisors.partition_point(|&(m, ..)| m as u64 <= n);
                for &(m, least, mu) in
                    self.divisors[up_to(above.min(most))..up_to(most)].iter().rev()
                {
                    // A branch on the least prime would be hard to predict.
                    let sign = -mu as i64 * (least as u64 > p) as i64;
                    sum += sign * tally.up_to((quotient(n, m) - lo) as usize) as i64;
                    weight += sign;
                }
            } else {
                let last = self.primes_to(most.min(n / p / p));
                for &q in self.primes[self.primes_to(above).min(last)..last].iter().rev() {
                    sum += tally.up_to((quotient(n, q) - lo) as usize) as i64;
                    weight += 1;
                }
            }
            rows.push((sum, weight, tally.total() as i64));
            Turn::new(p as u32).cross(&mut buffer, margin - (first % p) as usize, margin + length);
        }
        rows
    }
}

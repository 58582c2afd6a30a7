//! The factor base: the primes modulo which k n is a square, for a well-chosen small k.

use crate::{big::BigInt, modular, nt};

pub struct Base {
    /// k n, which is 1 mod 4.
    pub kn: BigInt,
    /// The length of the sieve. Its middle stands for x = 0.
    pub length: usize,
    /// Ascending from 2, after a 1 that stands for the sign.
    pub primes: Vec<u32>,
    /// For each odd prime: a square root of k n, and its inverse mod 2^32 with the largest quotient.
    pub roots: Vec<u32>,
    pub inverses: Vec<u32>,
    pub limits: Vec<u32>,
}

/// Primes that are looked at together in a vector. A base has a whole number of rows.
pub const PRIMES_TO_A_ROW: usize = 32;

/// The index of the first odd prime.
pub const FIRST_ODD: usize = 2;

impl Base {
    /// The base with at least this many primes, or a prime on the way that divides `n`.
    pub fn new(n: &BigInt, count: usize, length: usize) -> Result<Self, u64> {
        let k = multiplier(n);
        let (mut primes, mut roots) = (vec![1, 2], vec![0, 0]);
        for p in (3..).step_by(2).filter(|&p| nt::is_prime(p)) {
            let rest = n.rem_word(p);
            if rest == 0 {
                return Err(p);
            } else if primes.len() >= count && primes.len() % PRIMES_TO_A_ROW == 0 {
                break;
            } else if nt::jacobi(rest * k, p) >= 0 {
                primes.push(p as u32);
                roots.extend(modular::sqrt_mod(rest * k, p).map(|root| root as u32));
            }
        }
        let inverses = primes.iter().map(|&p| nt::word_inverse(p as u64) as u32).collect();
        let limits = primes.iter().map(|p| u32::MAX / p).collect();
        Ok(Self { kn: n * k, length, primes, roots, inverses, limits })
    }

    /// The index of the first prime that is at least `p`.
    pub fn index_of(&self, p: f64) -> usize {
        self.primes.partition_point(|&prime| (prime as f64) < p)
    }
}

/// About `x`. No sieve would ever finish on a number that is past a double's range.
pub fn rough(x: &BigInt) -> f64 {
    let size = x.limbs().iter().rev().fold(0.0, |size, &limb| size * 2f64.powi(64) + limb as f64);
    size.min(f64::MAX).copysign(0.5 - x.is_negative() as u8 as f64)
}

/// Knuth and Schroeppel's choice: the k whose small primes take most from a value, less its growth.
fn multiplier(n: &BigInt) -> u64 {
    let rests = nt::SMALL_PRIMES.map(|p| (p.value, n.rem_word(p.value), (p.value as f64).ln()));
    let score = |&k: &u64| {
        let gain = |&(p, rest, log): &(u64, u64, f64)| match nt::jacobi(rest * k % p, p) {
            0 => log / p as f64,
            symbol => (symbol + 1) as f64 * log / (p - 1) as f64,
        };
        let twos = if n.rem_word(8) * k % 8 == 1 { 4f64.ln() } else { 0.0 };
        (1e6 * (twos + rests.iter().map(gain).sum::<f64>() - (k as f64).ln() / 2.0)) as i64
    };
    let is_square_free = |k: &u64| [9, 25, 49].iter().all(|square| k % square != 0);
    (n.rem_word(4)..100).step_by(4).filter(is_square_free).max_by_key(score).unwrap_or(1)
}

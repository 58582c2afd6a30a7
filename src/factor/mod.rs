//! Factoring below 2^128: trial division, rho for small composites, elliptic curves for the rest.

mod ecm;
mod ring;

use crate::big::BigInt;
use crate::nt;
use crate::primes::any_size::small_factor;

/// Below this, rho finds a factor sooner than a curve can.
const RHO_BELOW: u64 = 1 << 40;

/// The primes of a word `n >= 1`, ascending with repeats.
pub fn of_word(n: u64) -> Vec<u64> {
    nt::prime_factors(n, split_word)
}

fn split_word(n: u64) -> u64 {
    // Where a curve finds p it finds p^2 as well, so it cannot split a square.
    if let Some(root) = nt::square_root(n) {
        root
    } else if n < RHO_BELOW {
        nt::rho(n)
    } else {
        ecm::find_factor(nt::Montgomery::new(n)) as u64
    }
}

/// The primes of `n >= 1`, ascending with repeats.
pub fn of_double_word(n: u128) -> Vec<u128> {
    let (mut primes, mut parts) = (Vec::new(), vec![n]);
    while let Some(part) = parts.pop() {
        if part >> 64 == 0 {
            primes.extend(of_word(part as u64).into_iter().map(u128::from));
        } else if let Some(factor) = split_double_word(part) {
            parts.extend([factor, part / factor]);
        } else {
            primes.push(part);
        }
    }
    primes.sort_unstable();
    primes
}

/// A proper factor, or `None` for a prime.
fn split_double_word(n: u128) -> Option<u128> {
    let big = BigInt::from(n);
    small_factor(&big).map(u128::from).or_else(|| {
        let root = big.sqrt().word_at(0) as u128;
        if root * root == n {
            return Some(root);
        }
        (!big.is_prime()).then(|| ecm::find_factor(ring::DoubleWord::new(n)))
    })
}

impl BigInt {
    /// The prime factors as `(prime, exponent)`, ascending. Panics unless this is from 1 to
    /// 2^128 - 1. Elliptic curves: about 0.1 s at worst.
    ///
    /// ```
    /// use modprime::BigInt;
    ///
    /// assert_eq!(BigInt::from(12).factorize(), [(BigInt::from(2), 2), (BigInt::from(3), 1)]);
    /// ```
    pub fn factorize(&self) -> Vec<(Self, u32)> {
        let n = self.to_u128().filter(|&n| n > 0).expect("n must be from 1 to 2^128 - 1");
        nt::with_exponents(of_double_word(n).into_iter().map(Self::from))
    }
}

//! Replaces `installed/` in a bundle. The quadratic sieve does not fit beside a program's frame, so
//! the cases are below 2^128, and curves go on until they split them.

use super::{Factorize, Factors};
use crate::big::BigInt;
use crate::factor::splitting::{double_word_curve, proper, split_word};
use crate::factor::{strategy::by_splitting, Split};
use crate::programs::frame::{Flags, Number};
use crate::{nt, primes::small_divisors::small_factor};

pub const LIMITS: &str = "Limits: 1 <= n < 2^128.\n";

pub const OPTIONS: &[&str] = &[];

pub fn mode(flags: &mut Flags) -> Result<Factorize, String> {
    Ok(Factorize::new(flags, None))
}

pub fn admit(n: Number) -> Result<Number, &'static str> {
    let fits = !n.is_negative() && (1..=128).contains(&n.length());
    fits.then_some(n).ok_or("n must be at least 1 and, in a bundle, below 2^128")
}

pub fn cost(_: &Number) -> u64 {
    0
}

/// The primes, with no record of the splits.
pub fn traced(n: &Number) -> Result<(Vec<BigInt>, Vec<Split>), String> {
    let mut primes = by_splitting(n.to_big(), split);
    primes.sort();
    Ok((primes, Vec::new()))
}

fn of_word(n: u64) -> Vec<u64> {
    crate::factor::with_repeats(nt::factorize_by(n, |n| split_word(n).0)).collect()
}

/// Each attempt has a new curve and a new trial divisor, so one of them succeeds.
fn split(n: &BigInt) -> BigInt {
    let mut level = 0;
    let attempt = |attempt: u64| {
        let found: Vec<_> = double_word_curve(n.to_u128()?, attempt, level).collect();
        // A bound that catches every prime at once is too high.
        level = if found[0] == *n { level / 2 } else { level + 1 };
        proper(n, found.into_iter().chain([n.gcd(&BigInt::from(257 + attempt))]))
    };
    let easy = small_factor(n).map(BigInt::from).or_else(|| Some(split_word(n.to_u64()?).0.into()));
    easy.or_else(|| (0..).find_map(attempt)).expect("n is composite")
}

pub fn each_factorization(cases: &[Number], mut answer: impl FnMut(Factors)) -> Result<(), String> {
    for case in cases {
        match *case {
            Number::Word(n) => answer(Factors::Words(&of_word(n))),
            _ => answer(Factors::Big(&traced(case)?.0)),
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_twins_find_the_primes_that_a_number_was_made_of() {
        for seed in 0..1_500 {
            let bits = 9 + seed % 27;
            let mut primes = Vec::new();
            let mut n = BigInt::from(1);
            for i in 0..(128 - seed % 70) / bits {
                primes.push(BigInt::random_prime(bits, 99 * seed + i % (1 + seed % 13)));
                n *= &primes[i as usize];
            }
            primes.sort();
            assert_eq!(traced(&n.clone().into()).unwrap().0, primes);
        }
    }
}

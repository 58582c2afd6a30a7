//! The twin of `words` and `curves` for bundles, which have no vectors to fill.

use super::one::{split_by_curves, split_word};
use crate::{big::BigInt, nt};

pub fn each_word(numbers: &[u64], mut answer: impl FnMut(&[u64])) {
    numbers.iter().for_each(|&n| answer(&nt::prime_factors(n, |n| split_word(n).0)));
}

pub fn split_big(numbers: &[&BigInt]) -> Vec<Option<BigInt>> {
    numbers.iter().map(|n| split_by_curves(n)).collect()
}

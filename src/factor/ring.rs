//! The rings that the elliptic curve method computes in: mod a word, two words or a big integer.
//! `rounds/curves.rs` adds vectors. A curve's formulas take and give values, which the rings that
//! work in place do not.

use crate::big::{double_word::DoubleWord, montgomery::Montgomery, BigInt};
use crate::nt;
use std::cell::RefCell;

/// Arithmetic modulo an odd number in each lane. A product may carry a constant factor, as
/// Montgomery's does, and a sum or a difference may only be multiplied.
pub trait Ring {
    type Value: Clone;
    /// A word in each lane.
    fn words(&self, word: impl Fn(usize) -> u64) -> Self::Value;
    fn add(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn sub(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn mul(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;

    #[inline(always)]
    fn square(&self, a: &Self::Value) -> Self::Value {
        self.mul(a, a)
    }
}

impl Ring for nt::Montgomery {
    type Value = u64;

    fn words(&self, word: impl Fn(usize) -> u64) -> u64 {
        word(0) % self.modulus()
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.add(*a, *b)
    }

    #[inline]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        self.sub(*a, *b)
    }

    #[inline]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.mul(*a, *b)
    }
}

impl Ring for DoubleWord {
    type Value = u128;

    fn words(&self, word: impl Fn(usize) -> u64) -> u128 {
        word(0) as u128 % self.modulus
    }

    #[inline]
    fn add(&self, a: &u128, b: &u128) -> u128 {
        self.sub(a, &(self.modulus - b))
    }

    #[inline]
    fn sub(&self, a: &u128, b: &u128) -> u128 {
        self.minus(*a, *b)
    }

    #[inline]
    fn mul(&self, &a: &u128, &b: &u128) -> u128 {
        self.times(a, b)
    }
}

/// For a modulus above 2^64.
pub struct Big<'a>(pub RefCell<Montgomery<'a>>);

impl Ring for Big<'_> {
    type Value = Vec<u64>;

    fn words(&self, word: impl Fn(usize) -> u64) -> Vec<u64> {
        BigInt::from(word(0)).into_padded(self.0.borrow().modulus.limbs().len())
    }

    fn add(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        let mut sum = a.clone();
        self.0.borrow().add(&mut sum, b);
        sum
    }

    fn sub(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        let mut difference = a.clone();
        self.0.borrow().sub(&mut difference, b);
        difference
    }

    fn mul(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        let mut product = a.clone();
        self.0.borrow_mut().mul(&mut product, Some(b));
        product
    }
}

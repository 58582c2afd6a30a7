//! Powers with moduli below 2^49, a group at once, in floating-point vectors.
//!
//! The products are those of `exact_floats.rs`, with residues of either sign. A power goes through
//! the exponent's bits one at a time, and a lane whose bit is 0 multiplies by 1. These loops
//! are not those of `modular::lanes`, because doubles need no encoding and stay in registers.

use super::{has, with_vectors, Feature};
use crate::kernel::batches::exact_floats::{from_word, to_word, ROUNDER};
use crate::kernel::{length, mask, Group, WordKernel, GROUP};

/// Residues are kept within ±0.625 of the modulus, and a doubled product needs two more bits
/// than that to leave its quotient's rounding error under 1/8.
const MODULUS_BITS: u32 = 49;

/// Below this, a product fits a double and nothing is dropped, which saves a third of the work.
const SHORT_MODULUS_BITS: u32 = 26;

type Floats = [f64; GROUP];

pub fn word_kernel(bits: u32) -> Option<WordKernel> {
    let kernel = match bits {
        0..=SHORT_MODULUS_BITS => sized::<true>(),
        _ => sized::<false>(),
    };
    (bits <= MODULUS_BITS && has(Feature::Fma)).then_some(kernel)
}

fn sized<const SHORT: bool>() -> WordKernel {
    WordKernel {
        powers: |b, e, m| {
            with_vectors(
                #[inline(always)]
                || Ring::<SHORT>::new(m).powers(b, e),
            )
        },
        fermat_test: |e, m| {
            with_vectors(
                #[inline(always)]
                || Ring::<SHORT>::new(m).fermat_test(e, length(m)),
            )
        },
        strong_test: |base, n| {
            with_vectors(
                #[inline(always)]
                || Ring::<SHORT>::new(n).strong_test(base, n),
            )
        },
    }
}

#[inline(always)]
fn each<T: Copy + Default>(lane: impl Fn(usize) -> T) -> [T; GROUP] {
    crate::kernel::each(lane)
}

struct Ring<const SHORT: bool> {
    m: Floats,
    reciprocal: Floats,
}

impl<const SHORT: bool> Ring<SHORT> {
    #[inline(always)]
    fn new(moduli: &Group) -> Self {
        debug_assert!(length(moduli) <= if SHORT { SHORT_MODULUS_BITS } else { MODULUS_BITS });
        let m = each(|i| from_word(moduli[i]));
        Self { m, reciprocal: each(|i| 1.0 / m[i]) }
    }

    /// `exact_floats::mul` a step at a time. Each line takes all lanes, so that none waits.
    #[inline(always)]
    fn mul(&self, x: &Floats, y: &Floats) -> Floats {
        let rounded = each(|i| x[i] * y[i]);
        // Below 2^51, `ROUNDER` rounds the quotient, and the reciprocal's error moves it by at most
        // 1/4. Then the remainder is within ±m, and exact. A `SHORT` product must be exact itself.
        debug_assert!((0..GROUP).all(|i| (rounded[i] * self.reciprocal[i]).abs() < 2f64.powi(51)));
        debug_assert!(!SHORT || (0..GROUP).all(|i| x[i].mul_add(y[i], -rounded[i]) == 0.0));
        let dropped = each(|i| x[i].mul_add(y[i], -rounded[i]));
        let shifted = each(|i| rounded[i].mul_add(self.reciprocal[i], ROUNDER));
        let quotient = each(|i| shifted[i] - ROUNDER);
        let remainder = each(|i| (-quotient[i]).mul_add(self.m[i], rounded[i]));
        each(|i| if SHORT { remainder[i] } else { remainder[i] + dropped[i] })
    }

    #[inline(always)]
    fn reduce(&self, words: &Group) -> Floats {
        self.mul(&each(|i| from_word(words[i])), &[1.0; GROUP])
    }

    #[inline(always)]
    fn powers(&self, bases: &Group, e: &Group) -> Group {
        let mut square = self.reduce(bases);
        let mut x = self.reduce(&[1; GROUP]);
        for bit in 0..length(e) {
            x = self.mul(&x, &each(|i| if e[i] & 1 << bit != 0 { square[i] } else { 1.0 }));
            square = self.mul(&square, &square);
        }
        let positive = each(|i| x[i] + if x[i] < 0.0 { self.m[i] } else { 0.0 });
        each(|i| to_word(positive[i]))
    }

    /// Goes down the exponent a window at a time. The last square of a window of value k is taken
    /// as x times 2^k x, and that scaling is exact and free.
    #[inline(always)]
    fn fermat_test(&self, [low, high]: [&Group; 2], modulus_bits: u32) -> u64 {
        // k is below 2^width, so 2^k x^2 / m is below 2^51, as `mul` needs.
        let width = (MODULUS_BITS + 2 - modulus_bits).ilog2();
        // The bits that are still to come. No window spans both words.
        let mut left = if length(high) == 0 { length(low) } else { 64 + length(high) };
        let mut x = [1.0; GROUP];
        // While x is 1 it needs no squares, and has room for a window of five bits.
        let mut is_one = true;
        while left > 0 {
            let bits = if is_one { 5 } else { width }.min((left - 1) % 64 + 1);
            let plain_squares = if is_one { 0 } else { bits - 1 };
            for _ in 0..plain_squares {
                x = self.mul(&x, &x);
            }
            left -= bits;
            is_one = false;
            let word = if left < 64 { low } else { high };
            let window = |i: usize| word[i] >> (left % 64) & ((1 << bits) - 1);
            x = self.mul(&x, &each(|i| times_power_of_two(x[i], window(i))));
        }
        mask(|i| (x[i] == 1.0) | (self.m[i] == 1.0))
    }

    /// Goes down the bits of n - 1. The strong test's chain is the powers at its last 1 and after.
    #[inline(always)]
    fn strong_test(&self, base: u64, n: &Group) -> u64 {
        let e = each(|i| n[i] - 1);
        let base = base as f64;
        let lowest_ones = each(|i| e[i] & e[i].wrapping_neg());
        let longest_chain = length(&lowest_ones);
        let mut x = [1.0; GROUP];
        let mut passed = [0u64; GROUP];
        for bit in (1..length(&e)).rev() {
            let is_set = |i: usize| e[i] & 1 << bit != 0;
            x = self.mul(&x, &each(|i| if is_set(i) { x[i] * base } else { x[i] }));
            if bit < longest_chain {
                let in_chain = |i: usize| e[i] & ((1 << bit) - 1) == 0;
                // A 1 passes only at the start of a chain, where the bit is set.
                let passes = |i: usize| (x[i] == -1.0) | (x[i] == 1.0) & is_set(i);
                passed = each(|i| passed[i] | (in_chain(i) & passes(i)) as u64);
            }
        }
        mask(|i| passed[i] != 0)
    }
}

/// `x * 2^k`, for an `x` other than 0. It adds k to the exponent, which a double stores above its
/// 52 bits of fraction.
#[inline(always)]
fn times_power_of_two(x: f64, k: u64) -> f64 {
    f64::from_bits(x.to_bits() + (k << 52))
}

//! Montgomery multiplication of one long number, with its 52-bit digits spread across AVX-512 IFMA
//! vectors.
//!
//! It is the coarsely integrated operand scanning of Koç, Acar and Kaliski (1996): for each digit
//! of one factor, a row of the product and a row of the reduction are added, and the sum moves down
//! a digit. Lanes have 12 spare bits, so carries wait until the end. `spread_avx2.rs` cannot
//! serve, as IFMA gives each product in two halves.

use super::{has, Feature};
use crate::kernel::{narrow_digits, NarrowRing};
use std::arch::x86_64::*;

const DIGIT_BITS: u64 = 52;
const DIGIT_MASK: u64 = (1 << DIGIT_BITS) - 1;

/// Digits to a vector. A number has a whole number of vectors.
const LANES: usize = 8;

/// A lane takes four digit-sized terms for each digit of the number, and must not overflow.
const MAX_DIGITS: usize = 1000;

/// Consecutive digits, aligned so that no load straddles two cache lines.
#[derive(Clone, Copy, Default)]
#[repr(C, align(64))]
struct Vector([u64; LANES]);

fn vectors(digits: &[u64]) -> impl Iterator<Item = Vector> + '_ {
    digits.as_chunks().0.iter().copied().map(Vector)
}

struct Multiplier {
    modulus: Vec<Vector>,
    /// `-1 / modulus mod 2^64`.
    inverse: u64,
    operand: Vec<Vector>,
    sum: Vec<Vector>,
}

/// A shorter modulus fills too few vectors to hide the wait for each quotient digit.
const LEAST_BITS: usize = 1000;

pub fn widest_ring(modulus: &[u64], bits: usize) -> Option<NarrowRing> {
    let length = (bits + 2).div_ceil(DIGIT_BITS as usize).next_multiple_of(LANES);
    (bits >= LEAST_BITS && length <= MAX_DIGITS && has(Feature::Ifma)).then(|| {
        let modulus: Vec<u64> = narrow_digits(modulus, DIGIT_BITS).take(length).collect();
        let mut multiplier = Multiplier {
            modulus: vectors(&modulus).collect(),
            inverse: crate::nt::word_inverse(modulus[0]).wrapping_neg(),
            operand: Vec::new(),
            sum: vec![Vector::default(); length / LANES],
        };
        let mul = Box::new(move |a: &mut _, b: Option<&_>| multiplier.mul(a, b));
        NarrowRing { digit_bits: DIGIT_BITS, modulus, mul }
    })
}

impl Multiplier {
    fn mul(&mut self, a: &mut [u64], b: Option<&[u64]>) {
        self.sum.fill(Vector::default());
        self.operand.clear();
        self.operand.extend(vectors(a));
        // SAFETY: a `Multiplier` is only made if the CPU has the features.
        let mut carry = unsafe { self.accumulate(b.unwrap_or(a)) };
        for (digit, sum) in a.iter_mut().zip(self.sum.iter().flat_map(|vector| &vector.0)) {
            *digit = (sum + carry) & DIGIT_MASK;
            carry = (sum + carry) >> DIGIT_BITS;
        }
    }

    /// For each digit of `b`, adds that multiple of the operand and the multiple of the modulus
    /// that clears the lowest digit, then drops that digit. Returns the carry into the lowest.
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn accumulate(&mut self, b: &[u64]) -> u64 {
        let length = self.sum.len();
        // A lane gets four terms below 2^52 for each digit, and a carry that is less than one.
        debug_assert!(4 * b.len() + 1 < 1 << (64 - DIGIT_BITS));
        debug_assert!(b.iter().all(|&digit| digit <= DIGIT_MASK));
        let (a, m) = (&self.operand[..length], &self.modulus[..length]);
        let sum = &mut self.sum[..];
        let mut carry = 0;
        for &digit in b {
            let lowest = sum[0].0[0] + carry + (a[0].0[0].wrapping_mul(digit) & DIGIT_MASK);
            let factor = lowest.wrapping_mul(self.inverse) & DIGIT_MASK;
            carry = (lowest + (m[0].0[0].wrapping_mul(factor) & DIGIT_MASK)) >> DIGIT_BITS;

            let (x, y) = (_mm512_set1_epi64(digit as i64), _mm512_set1_epi64(factor as i64));
            let add_low = |sum, i: usize| {
                _mm512_madd52lo_epu64(_mm512_madd52lo_epu64(sum, load(&a[i]), x), load(&m[i]), y)
            };
            let add_high = |sum, i: usize| {
                _mm512_madd52hi_epu64(_mm512_madd52hi_epu64(sum, load(&a[i]), x), load(&m[i]), y)
            };
            let mut current = add_low(load(&sum[0]), 0);
            for i in 0..length {
                let next = if i + 1 < length {
                    add_low(load(&sum[i + 1]), i + 1)
                } else {
                    _mm512_setzero_si512()
                };
                // High halves weigh one digit more, so they are added after the shift.
                sum[i] = store(add_high(_mm512_alignr_epi64::<1>(next, current), i));
                current = next;
            }
        }
        carry
    }
}

#[inline(always)]
fn load(vector: &Vector) -> __m512i {
    // SAFETY: both types are eight plain integers.
    unsafe { std::mem::transmute(*vector) }
}

#[inline(always)]
fn store(register: __m512i) -> Vector {
    // SAFETY: both types are eight plain integers.
    unsafe { std::mem::transmute(register) }
}

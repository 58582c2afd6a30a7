//! Montgomery multiplication of one long number without IFMA, in digits short enough for a
//! vector's 32-bit multiplier.
//!
//! It is the separated operand scanning of Koç, Acar and Kaliski (1996), eight rows at a time. Each
//! column is summed in a 64-bit lane, and carries wait until the end. On long numbers that beats
//! whole limbs, and the time is nearly all in vector products.

use super::{avx2::mul_even, has, Feature};
use crate::kernel::{narrow_digits, Aligned, NarrowRing};
use std::arch::x86_64::*;

/// Rows that are added at once: two vectors' worth of digits.
const ROWS: usize = 8;
const HALF: usize = ROWS / 2;

/// A shorter modulus fills too few vectors to hide the wait for the quotient's digits. The
/// second is for a CPU with ADX, where whole limbs keep up for longer.
const LEAST_BITS: [usize; 2] = [1_900, 4_200];

/// From this many bits, Karatsuba's method on whole limbs is as fast.
const MOST_BITS: usize = 40_000;

struct Multiplier {
    digit_bits: u64,
    /// `-1 / modulus mod 2^64`.
    inverse: u64,
    /// These two have [`ROWS`] zeros on each side.
    modulus: Aligned,
    operand: Aligned,
    columns: Aligned,
}

pub fn narrow_ring(limbs: &[u64], bits: usize) -> Option<NarrowRing> {
    let least = LEAST_BITS[has(Feature::Adx) as usize];
    if !(least..MOST_BITS).contains(&bits) || !has(Feature::Avx2) {
        return None;
    }
    let length = |digit_bits: u64| ((bits + 1) / (digit_bits as usize * ROWS) + 1) * ROWS;
    // A column has two products for each digit, and a carry.
    let digit_bits = (26..=28).rev().find(|&size| length(size) < 1 << (63 - 2 * size))?;
    let length = length(digit_bits);
    let modulus: Vec<u64> = narrow_digits(limbs, digit_bits).take(length).collect();
    let mut multiplier = Multiplier {
        digit_bits,
        inverse: crate::nt::word_inverse(limbs[0]).wrapping_neg(),
        modulus: Aligned::new(length + 2 * ROWS),
        operand: Aligned::new(length + 2 * ROWS),
        columns: Aligned::new(2 * length + ROWS),
    };
    multiplier.modulus.get_mut()[ROWS..][..length].copy_from_slice(&modulus);
    // SAFETY: the CPU has AVX2.
    let mul = Box::new(move |a: &mut _, b: Option<&_>| unsafe { multiplier.mul(a, b) });
    Some(NarrowRing { digit_bits, modulus, mul })
}

impl Multiplier {
    /// # Safety
    /// Here and below, the CPU must have AVX2.
    #[target_feature(enable = "avx,avx2")]
    unsafe fn mul(&mut self, a: &mut [u64], b: Option<&[u64]>) {
        let n = a.len();
        let mask = (1 << self.digit_bits) - 1;
        let columns = self.columns.get_mut();
        let operand = self.operand.get_mut();
        let modulus = self.modulus.get();
        columns.fill(0);
        for (copy, digit) in operand[ROWS..].iter_mut().zip(&*a) {
            *copy = digit << b.is_none() as u32;
        }
        for (at, digits) in (0..).step_by(ROWS).zip(b.unwrap_or(a).chunks_exact(ROWS)) {
            // In a square, these digits meet only themselves, and those above them doubled.
            let from = if b.is_none() { at } else { 0 };
            if b.is_none() {
                operand[at..][..ROWS].fill(0);
                operand[at + ROWS..][..ROWS].copy_from_slice(digits);
            }
            add_rows(&mut columns[at + from..], &operand[from..], digits);
        }
        let mut carry = 0;
        for at in (0..n).step_by(ROWS) {
            // The quotient's next few digits need only as many of the modulus.
            let low = &columns[at..][..ROWS];
            let m = &modulus[ROWS..][..ROWS];
            let mut quotient = [0; ROWS];
            for i in 0..ROWS {
                let sum = (0..i).fold(low[i], |sum, j| sum + quotient[j] * m[i - j]) + carry;
                quotient[i] = sum.wrapping_mul(self.inverse) & mask;
                carry = (sum + quotient[i] * m[0]) >> self.digit_bits;
            }
            add_rows(&mut columns[at + ROWS..], &modulus[ROWS..], &quotient);
        }
        for (digit, sum) in a.iter_mut().zip(&columns[n..]) {
            *digit = (sum + carry) & mask;
            carry = (sum + carry) >> self.digit_bits;
        }
    }
}

/// Adds to each `columns[c]` the sum of `factors[i] * digits[ROWS + c - i]`.
///
/// The digits that the first four factors take for one vector of columns are those that the last
/// four take for the next. So each is loaded once.
#[inline(always)]
unsafe fn add_rows(columns: &mut [u64], digits: &[u64], factors: &[u64]) {
    let zero = _mm256_setzero_si256();
    let mut splats = [zero; ROWS];
    for (vector, &factor) in splats.iter_mut().zip(&factors[..ROWS]) {
        *vector = _mm256_set1_epi64x(factor as i64);
    }
    let mut ahead = zero;
    let count = digits.len() - ROWS;
    for i in 0..HALF {
        ahead = _mm256_add_epi64(ahead, mul_even(load(&digits[HALF - i..]), splats[HALF + i]));
    }
    // Two vectors to a turn share one check of the bounds.
    for (at, pair) in (HALF..).step_by(ROWS).zip(columns[..count].chunks_exact_mut(ROWS)) {
        let window = &digits[at..][..ROWS + HALF];
        for (half, sums) in pair.chunks_exact_mut(HALF).enumerate() {
            let mut sum = _mm256_add_epi64(load(sums), ahead);
            ahead = zero;
            for i in 0..HALF {
                let digits = load(&window[(half + 1) * HALF - i..]);
                sum = _mm256_add_epi64(sum, mul_even(digits, splats[i]));
                ahead = _mm256_add_epi64(ahead, mul_even(digits, splats[HALF + i]));
            }
            // The chunk is as long as a vector.
            _mm256_storeu_si256(sums.as_mut_ptr().cast(), sum);
        }
    }
}

#[inline(always)]
unsafe fn load(words: &[u64]) -> __m256i {
    _mm256_loadu_si256(words[..HALF].as_ptr().cast())
}

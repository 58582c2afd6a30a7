//! Montgomery multiplication of eight unrelated big numbers at once, one to a vector lane.
//!
//! Digits are narrower than their 64-bit lanes, so a whole column of products is summed before
//! any carry is taken.

use super::{has, Level};
use crate::kernel::{Digit, LaneKernel, Moduli};
use std::arch::x86_64::*;
use std::mem::transmute;

pub fn lane_kernels() -> impl Iterator<Item = LaneKernel> {
    let kernel = |digit_bits, max_digits, break_even, mul| LaneKernel {
        digit_bits,
        max_digits,
        break_even,
        mul,
    };
    // SAFETY: each is handed out only if the CPU has its level.
    let kernels = unsafe {
        [
            (Level::Avx512Ifma, kernel(Ifma::BITS, 80, 3, |a, b, m| with_ifma(a, b, m))),
            (Level::Avx512f, kernel(Avx512::BITS, 127, 7, |a, b, m| with_avx512(a, b, m))),
            (Level::Avx2, kernel(Avx2::BITS, 48, 8, |a, b, m| with_avx2(a, b, m))),
        ]
    };
    kernels.into_iter().filter(|&(level, _)| has(level)).map(|(_, kernel)| kernel)
}

#[target_feature(enable = "avx512f,avx512ifma")]
fn with_ifma(a: &mut [Digit], b: Option<&[Digit]>, moduli: &mut Moduli) {
    multiply::<Ifma>(a, b, moduli);
}

#[target_feature(enable = "avx512f")]
fn with_avx512(a: &mut [Digit], b: Option<&[Digit]>, moduli: &mut Moduli) {
    multiply::<Avx512>(a, b, moduli);
}

#[target_feature(enable = "avx2")]
fn with_avx2(a: &mut [Digit], b: Option<&[Digit]>, moduli: &mut Moduli) {
    multiply::<Avx2>(a, b, moduli);
}

/// A column of products: `low` weighs as its digit, `high` as the next.
#[derive(Clone, Copy, Default)]
struct Column {
    low: Digit,
    high: Digit,
}

impl Digit {
    #[inline(always)]
    fn zip(mut self, other: Self, op: impl Fn(u64, u64) -> u64) -> Self {
        for (x, y) in self.0.iter_mut().zip(other.0) {
            *x = op(*x, y);
        }
        self
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        self.zip(other, u64::wrapping_add)
    }
}

impl Column {
    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self { low: self.low.plus(other.low), high: self.high.plus(other.high) }
    }
}

/// An instruction set's way to multiply digits. Each is reached only through its `with_` function.
trait Multiplier {
    const BITS: u64;
    fn add_product(sum: Column, x: Digit, y: Digit) -> Column;
}

struct Ifma;
struct Avx512;
struct Avx2;

impl Multiplier for Ifma {
    const BITS: u64 = 52;

    #[inline(always)]
    fn add_product(sum: Column, x: Digit, y: Digit) -> Column {
        // SAFETY: `with_ifma` has the features, and a digit is a vector of plain integers.
        unsafe {
            let [low, high, x, y]: [__m512i; 4] = transmute([sum.low, sum.high, x, y]);
            transmute([_mm512_madd52lo_epu64(low, x, y), _mm512_madd52hi_epu64(high, x, y)])
        }
    }
}

impl Multiplier for Avx512 {
    const BITS: u64 = 28;

    #[inline(always)]
    fn add_product(sum: Column, x: Digit, y: Digit) -> Column {
        // SAFETY: `with_avx512` has the feature, and a digit is a vector of plain integers.
        unsafe {
            let [low, high, x, y]: [__m512i; 4] = transmute([sum.low, sum.high, x, y]);
            transmute([_mm512_add_epi64(low, _mm512_mul_epu32(x, y)), high])
        }
    }
}

impl Multiplier for Avx2 {
    const BITS: u64 = 28;

    #[inline(always)]
    fn add_product(sum: Column, x: Digit, y: Digit) -> Column {
        // SAFETY: `with_avx2` has the feature, and a digit is two vectors of plain integers.
        unsafe {
            let [low, high, x, y]: [[__m256i; 2]; 4] = transmute([sum.low, sum.high, x, y]);
            let first = _mm256_add_epi64(low[0], _mm256_mul_epu32(x[0], y[0]));
            let second = _mm256_add_epi64(low[1], _mm256_mul_epu32(x[1], y[1]));
            transmute([[first, second], high])
        }
    }
}

/// The sum of `xs[i] * ys[last - i]`, in two parts that do not wait for each other.
#[inline(always)]
fn column<M: Multiplier>(xs: &[Digit], ys: &[Digit]) -> Column {
    let (mut first, mut second) = (Column::default(), Column::default());
    let (odd, pairs) = xs.split_at(xs.len() % 2);
    if let [x] = odd {
        first = M::add_product(first, *x, ys[xs.len() - 1]);
    }
    for (x, y) in pairs.chunks_exact(2).zip(ys[..pairs.len()].rchunks_exact(2)) {
        second = M::add_product(second, x[0], y[1]);
        first = M::add_product(first, x[1], y[0]);
    }
    first.plus(second)
}

/// Adds the product and a multiple of the modulus column by column; the low half comes to zero.
#[inline(always)]
fn multiply<M: Multiplier>(a: &mut [Digit], b: Option<&[Digit]>, moduli: &mut Moduli) {
    let n = a.len();
    let (m, quotient) = (&moduli.digits[..n], &mut moduli.quotient[..n]);
    let low_digit = |x: Digit| x.zip(x, |x, _| x & ((1 << M::BITS) - 1));
    let mut carry = Digit::default();
    for k in 0..2 * n - 1 {
        let (from, to) = ((k + 1).saturating_sub(n), n.min(k + 1));
        let mut sum = match b {
            Some(b) => column::<M>(&a[from..to], &b[from..to]),
            None => {
                let pairs = (to - from) / 2;
                let cross = column::<M>(&a[from..from + pairs], &a[to - pairs..to]);
                match k % 2 {
                    0 => M::add_product(cross.plus(cross), a[k / 2], a[k / 2]),
                    _ => cross.plus(cross),
                }
            }
        };
        let known = n.min(k);
        sum = sum.plus(column::<M>(&quotient[from..known], &m[k + 1 - known..to]));
        sum.low = sum.low.plus(carry);
        if k < n {
            quotient[k] = low_digit(M::add_product(Column::default(), sum.low, moduli.inverse).low);
            sum = M::add_product(sum, quotient[k], m[0]);
        } else {
            // No later column reads this digit of `a`.
            a[k - n] = low_digit(sum.low);
        }
        carry = sum.low.zip(sum.high, |low, high| (low >> M::BITS).wrapping_add(high));
    }
    a[n - 1] = carry;
}

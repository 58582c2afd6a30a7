//! The two bases that limbs can have, and the few steps of the arithmetic that depend on the base.

use super::{limbs, radix::Radix, reciprocal::Reciprocal, rows};
use crate::kernel;

/// 2^64.
#[derive(Clone, Default)]
pub struct Binary;

impl Radix for Binary {
    const HALF: u64 = 1 << 32;
    const TRANSFORM_FROM: [usize; 2] = [1_000, 300];
    const BARRETT_FROM: usize = 420;

    #[inline(always)]
    fn split(value: u128) -> (u64, u64) {
        ((value >> 64) as u64, value as u64)
    }

    #[inline(always)]
    fn add_mul(sum: &mut [u64], a: &[u64], factor: u64) -> u64 {
        kernel::add_mul(sum, a, factor)
    }

    #[inline(always)]
    fn schoolbook(out: &mut [u64], a: &[u64], b: &[u64], squaring: bool) {
        match squaring {
            true => rows::square_by_rows(out, a),
            false => rows::product_by_rows(out, a, b),
        }
    }

    fn normalizer(top: u64) -> u64 {
        1 << top.leading_zeros()
    }

    fn denormalize(limbs: &mut [u64], factor: u64) {
        let mut above = 0;
        for limb in limbs.iter_mut().rev() {
            (*limb, above) = ((Self::join(above, *limb) >> factor.trailing_zeros()) as u64, *limb);
        }
    }
}

/// 10^18. A larger power of ten would have no square root, and leave no room for sums of products.
#[derive(Clone, Default)]
pub struct Decimal;

pub const DECIMAL_BASE: u64 = 1_000_000_000_000_000_000;

impl Radix for Decimal {
    const HALF: u64 = 1_000_000_000;
    const TRANSFORM_FROM: [usize; 2] = [1_000, 84];
    const BARRETT_FROM: usize = 24;

    #[inline(always)]
    fn split(value: u128) -> (u64, u64) {
        const BASE: Reciprocal = Reciprocal::new(DECIMAL_BASE);
        BASE.divide_wide(value)
    }

    fn add_mul(sum: &mut [u64], a: &[u64], factor: u64) -> u64 {
        // A division is slow, so the carry is added after it. Then no division waits for another.
        let mut carry = 0;
        for (x, &y) in sum.iter_mut().zip(a) {
            let (high, low) = Self::split(y as u128 * factor as u128 + *x as u128);
            let (limb, overflow) = limbs::add_step::<Self>(low, carry, false);
            (*x, carry) = (limb, high + overflow as u64);
        }
        carry
    }

    /// Sums a whole column before it divides by the base. A `u128` has room for 340 products.
    fn schoolbook(out: &mut [u64], a: &[u64], b: &[u64], _: bool) {
        debug_assert!(b.len() < 340);
        let words = |high: u64, low: u64| (high as u128) << 64 | low as u128;
        let mut carry = 0;
        for (k, limb) in out.iter_mut().enumerate() {
            let rows = (k + 1).saturating_sub(a.len())..b.len().min(k + 1);
            let pairs = b[rows.clone()].iter().zip(a[..=k - rows.start].iter().rev());
            let sum = pairs.map(|(&x, &y)| x as u128 * y as u128).sum::<u128>() + carry;
            let top = (sum >> 64) as u64;
            let (high, low) = Self::split(words(top % DECIMAL_BASE, sum as u64));
            (*limb, carry) = (low, words(top / DECIMAL_BASE, high));
        }
    }

    fn normalizer(top: u64) -> u64 {
        DECIMAL_BASE / (top + 1)
    }

    fn denormalize(limbs: &mut [u64], factor: u64) {
        Reciprocal::new(factor).divide::<Self>(limbs);
    }
}

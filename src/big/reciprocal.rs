//! Division by one limb, through a precomputed reciprocal (Möller and Granlund 2011).

use super::radix::Radix;

/// Divides by one limb with multiplications.
pub struct Reciprocal {
    /// The divisor, shifted up until its top bit is set.
    divisor: u64,
    shift: u32,
    /// `(2^128 - 1) / divisor - 2^64`.
    inverse: u64,
}

impl Reciprocal {
    pub const fn new(divisor: u64) -> Self {
        let shift = divisor.leading_zeros();
        let divisor = divisor << shift;
        // With 2^64 times the divisor taken off first, the quotient fits a word: one division.
        let dividend = u128::MAX - ((divisor as u128) << 64);
        Self { divisor, shift, inverse: (dividend / divisor as u128) as u64 }
    }

    /// The quotient and remainder of `value`, whose high word is below the divisor.
    #[inline(always)]
    pub fn divide_wide(&self, value: u128) -> (u64, u64) {
        let value = value << self.shift;
        let estimate = (value >> 64) * self.inverse as u128 + value;
        let mut quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let mut remainder = (value as u64).wrapping_sub(quotient.wrapping_mul(self.divisor));
        if remainder > estimate as u64 {
            quotient = quotient.wrapping_sub(1);
            remainder = remainder.wrapping_add(self.divisor);
        }
        if remainder >= self.divisor {
            quotient += 1;
            remainder -= self.divisor;
        }
        (quotient, remainder >> self.shift)
    }

    #[inline]
    pub fn remainder(&self, limbs: &[u64]) -> u64 {
        limbs
            .iter()
            .rev()
            .fold(0, |remainder, &x| self.divide_wide((remainder as u128) << 64 | x as u128).1)
    }

    /// Divides a magnitude in place and returns the remainder.
    #[inline]
    pub fn divide<R: Radix>(&self, limbs: &mut [u64]) -> u64 {
        let mut remainder = 0;
        for limb in limbs.iter_mut().rev() {
            (*limb, remainder) = self.divide_wide(R::join(remainder, *limb));
        }
        remainder
    }
}

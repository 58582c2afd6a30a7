//! Arithmetic that never wraps, on primitive and on modular integers alike.

use crate::modint::{dot, ModInt};
use std::convert::TryFrom;

/// A primitive integer, or a `ModInt`. Nothing outside this crate can name it.
pub trait Value: Copy + Default + PartialEq {
    const IS_UNSIGNED: bool = false;

    fn of(n: u64) -> Self;
    fn plus(self, other: Self) -> Self;
    fn minus(self, other: Self) -> Self;
    fn times(self, other: Self) -> Self;
    fn reciprocal(self) -> Option<Self>;

    /// `self - other`, if the type holds that.
    fn checked_minus(self, other: Self) -> Option<Self> {
        Some(self.minus(other))
    }

    /// The sum of some products.
    #[inline(always)]
    fn dot(pairs: impl Iterator<Item = (Self, Self)>) -> Self {
        pairs.fold(Self::default(), |sum, (x, y)| sum.plus(x.times(y)))
    }

    /// `a * b + c * d`.
    #[inline(always)]
    fn two_products([a, b]: [Self; 2], [c, d]: [Self; 2]) -> Self {
        a.times(b).plus(c.times(d))
    }

    /// Subtracts from each value of a run.
    #[inline(always)]
    fn subtract_from(self, run: &mut [Self]) {
        run.iter_mut().for_each(|x| *x = x.minus(self));
    }
}

const TOO_LARGE: &str = "a value, or a step on the way to it, does not fit the type";

macro_rules! checked {
    ($value:ident: $($integer:ty)*) => {$(
        impl $value for $integer {
            const IS_UNSIGNED: bool = <$integer>::MIN == 0;
            fn checked_minus(self, other: Self) -> Option<Self> {
                self.checked_sub(other)
            }
            #[inline(always)]
            fn of(n: u64) -> Self {
                Self::try_from(n as u128).ok().expect(TOO_LARGE)
            }
            #[inline(always)]
            fn plus(self, other: Self) -> Self {
                self.checked_add(other).expect(TOO_LARGE)
            }
            #[inline(always)]
            fn minus(self, other: Self) -> Self {
                self.checked_sub(other).expect(TOO_LARGE)
            }
            #[inline(always)]
            fn times(self, other: Self) -> Self {
                self.checked_mul(other).expect(TOO_LARGE)
            }
            fn reciprocal(self) -> Option<Self> {
                (self.checked_mul(self) == Some(1)).then_some(self)
            }
        }
    )*};
}

checked!(Value: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl<const M: u32> Value for ModInt<M> {
    #[inline(always)]
    fn of(n: u64) -> Self {
        Self::new(n)
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        self + other
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        self - other
    }

    #[inline(always)]
    fn times(self, other: Self) -> Self {
        self * other
    }

    fn reciprocal(self) -> Option<Self> {
        self.checked_inv()
    }

    /// Only the whole sum is reduced.
    #[inline(always)]
    fn dot(pairs: impl Iterator<Item = (Self, Self)>) -> Self {
        let sum = pairs.fold(0, |sum, (x, y)| sum + (x.val() as u64 * y.val() as u64) as u128);
        Self::reduce((sum >> 64) as u64) * (Self::reduce(u64::MAX) + 1u32)
            + Self::reduce(sum as u64)
    }

    #[inline(always)]
    fn two_products([a, b]: [Self; 2], [c, d]: [Self; 2]) -> Self {
        dot(&[a, c], [b, d].iter().copied())
    }
}

//! An unsigned type with a sign beside it, for work whose steps may be negative.

use super::table::QuotientSums;
use super::value::Value;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct WithSign<T> {
    size: T,
    /// Never set for zero.
    is_negative: bool,
}

impl<T: Value> WithSign<T> {
    fn new(size: T, is_negative: bool) -> Self {
        Self { size, is_negative: is_negative && size != T::default() }
    }
}

impl<T: Value> Value for WithSign<T> {
    fn of(n: u64) -> Self {
        Self::new(T::of(n), false)
    }

    fn plus(self, other: Self) -> Self {
        if self.is_negative == other.is_negative {
            return Self { size: self.size.plus(other.size), ..self };
        }
        match self.size.checked_minus(other.size) {
            Some(size) => Self::new(size, self.is_negative),
            None => Self::new(other.size.minus(self.size), other.is_negative),
        }
    }

    fn minus(self, other: Self) -> Self {
        self.plus(Self::new(other.size, !other.is_negative))
    }

    fn times(self, other: Self) -> Self {
        Self::new(self.size.times(other.size), self.is_negative != other.is_negative)
    }

    fn reciprocal(self) -> Option<Self> {
        self.size.reciprocal().map(|size| Self { size, ..self })
    }
}

pub fn with_signs<T: Value>(table: &QuotientSums<T>) -> QuotientSums<WithSign<T>> {
    let sums = table.sums.iter().map(|&sum| WithSign::new(sum, false)).collect();
    QuotientSums { n: table.n, root: table.root, sums }
}

/// Panics if a sum is negative, as that does not fit the type.
pub fn without_signs<T: Value>(table: QuotientSums<WithSign<T>>) -> QuotientSums<T> {
    let plain = |sum: &WithSign<T>| match sum.is_negative {
        true => T::default().minus(sum.size),
        false => sum.size,
    };
    QuotientSums { n: table.n, root: table.root, sums: table.sums.iter().map(plain).collect() }
}

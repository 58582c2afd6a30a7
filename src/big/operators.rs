//! Signs, and the operators of both kinds of integer.

use super::natural::Natural;
use super::radix::Radix;
use super::{check_length, limbs, shortcuts, BigInt, DecimalInt};
use std::cmp::Ordering;
use std::{iter, ops};

fn shift_left(a: &BigInt, bits: u64) -> BigInt {
    if a.is_zero() {
        return BigInt::default();
    }
    check_length(a.bits().saturating_add(bits));
    BigInt::signed(
        a.is_negative(),
        a.limbs.scaled(1 << (bits % 64), (bits / 64) as usize).trimmed(),
    )
}

fn shift_right(a: &BigInt, bits: u64) -> BigInt {
    if a.is_negative() {
        return -shift_right(&-(a + 1), bits) - 1;
    }
    let length = (a.bits().saturating_sub(bits) + 63) / 64;
    BigInt::from_each(length as usize, |i| a.word_at(bits + 64 * i as u64))
}

/// A bitwise operation in two's complement, where a negative x has the bits of `!(|x| - 1)`.
fn bitwise(a: &BigInt, b: &BigInt, op: fn(u64, u64) -> u64) -> BigInt {
    let length = a.limbs.len().max(b.limbs.len());
    let [(a, a_fill), (b, b_fill)] = [a, b].map(|x| {
        let bits = if x.is_negative() { x + 1 } else { x.clone() };
        (bits.into_padded(length), x.is_negative() as u64 * u64::MAX)
    });
    let fill = op(a_fill, b_fill);
    let limb = |(x, y): (&u64, u64)| op(x ^ a_fill, y ^ b_fill) ^ fill;
    let bits = BigInt::from_limbs(a.iter().zip(b).map(limb).collect());
    if fill == 0 {
        bits
    } else {
        -bits - 1
    }
}

/// Joins factors of like size, so that the methods for long numbers can work.
fn balanced_product<R: Radix>(factors: impl Iterator<Item = Natural<R>>) -> Natural<R> {
    let mut longest_first: Vec<Natural<R>> = Vec::new();
    for mut factor in factors {
        while longest_first.last().map_or(false, |last| last.len() <= 2 * factor.len()) {
            factor = factor.times(&longest_first.pop().unwrap_or_default());
        }
        longest_first.push(factor);
    }
    longest_first.iter().rev().fold(Natural::copy_of(&[1]), |all, factor| all.times(factor))
}

/// Implements an operator and its assignment, for values and references on the left.
///
/// `$body` makes a new number. `$in_place` may change the left operand instead, and says whether it
/// did; `$operand` is the right one as a reference. Only that part is inlined, as the rest would
/// slow a build and gain nothing. It is a function and not a closure, because a closure with
/// several callers is not inlined, and then each operand is copied through memory.
macro_rules! operator {
    (
        $big:ident: $op:ident $method:ident $assign:ident $set:ident,
        $right:ty, $body:expr, $in_place:path, |$value:ident| $operand:expr
    ) => {
        impl ops::$op<$right> for &$big {
            type Output = $big;
            #[inline(never)]
            fn $method(self, right: $right) -> $big {
                let apply: fn(&$big, $right) -> $big = $body;
                apply(self, right)
            }
        }
        impl ops::$op<$right> for $big {
            type Output = $big;
            #[inline(always)]
            fn $method(mut self, right: $right) -> $big {
                ops::$assign::$set(&mut self, right);
                self
            }
        }
        impl ops::$assign<$right> for $big {
            #[inline(always)]
            fn $set(&mut self, $value: $right) {
                #[inline(never)]
                fn anew(left: $big, right: $right) -> $big {
                    ops::$op::$method(&left, right)
                }
                let right: &$big = $operand;
                if !$in_place((&mut self.sign, &mut self.limbs), (right.sign, &right.limbs)) {
                    *self = anew(std::mem::take(self), $value);
                }
            }
        }
    };
    // Implements an operator for a reference, a value and a `u64` on the right.
    ($big:ident: $op:ident $method:ident $assign:ident $set:ident; $body:expr, $in_place:path) => {
        operator!($big: $op $method $assign $set, &$big, $body, $in_place, |b| b);
        operator!($big: $op $method $assign $set, $big,
            |a, b| ops::$op::$method(a, &b), $in_place, |b| &b);
        operator!($big: $op $method $assign $set, u64,
            |a, b| ops::$op::$method(a, &$big::from(b)), $in_place, |b| &$big::from(b));
    };
}

/// The `$in_place` of an operator that always makes a new number.
fn never<A, B>(_: A, _: B) -> bool {
    false
}

/// The traits that follow from a sign and a magnitude in any radix.
macro_rules! signed {
    ($big:ident) => {
        impl $big {
            /// `self + other`, where `other` has this sign.
            #[inline(always)]
            fn sum_with(&self, is_negative: bool, other: &[u64]) -> Self {
                if self.is_negative() == is_negative {
                    return $big::signed(is_negative, self.limbs.plus(other));
                }
                let (gap, is_less) = self.limbs.distance(other);
                $big::signed(is_negative == is_less, gap)
            }
        }

        impl ops::Neg for $big {
            type Output = $big;
            fn neg(self) -> $big {
                $big::signed(!self.is_negative(), self.limbs)
            }
        }

        impl ops::Neg for &$big {
            type Output = $big;
            fn neg(self) -> $big {
                -self.clone()
            }
        }

        impl Ord for $big {
            fn cmp(&self, other: &Self) -> Ordering {
                match (self.is_negative(), other.is_negative()) {
                    (false, false) => limbs::compare(&self.limbs, &other.limbs),
                    (true, true) => limbs::compare(&other.limbs, &self.limbs),
                    _ => other.is_negative().cmp(&self.is_negative()),
                }
            }
        }

        impl PartialOrd for $big {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }

        impl From<i128> for $big {
            #[inline(always)]
            fn from(value: i128) -> Self {
                $big::signed(value < 0, $big::from(value.unsigned_abs()).limbs)
            }
        }

        signed!($big: u8 u16 u32 u64 usize i8 i16 i32 i64 isize);
    };
    ($big:ident: $($narrow:ty)*) => {$(
        impl From<$narrow> for $big {
            #[inline(always)]
            fn from(value: $narrow) -> Self {
                Self::from(value as i128)
            }
        }
    )*};
}

macro_rules! folds {
    ($big:ident: Sum) => {
        impl iter::Sum for $big {
            fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
                terms.fold(Self::default(), ops::Add::add)
            }
        }

        impl<'a> iter::Sum<&'a Self> for $big {
            fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
                terms.fold(Self::default(), ops::Add::add)
            }
        }
    };
    ($big:ident: Product) => {
        impl iter::Product for $big {
            fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
                let mut negative = false;
                let product = balanced_product(factors.map(|factor| {
                    negative ^= factor.is_negative();
                    factor.limbs
                }));
                $big::signed(negative, product)
            }
        }

        impl<'a> iter::Product<&'a Self> for $big {
            fn product<I: Iterator<Item = &'a Self>>(factors: I) -> Self {
                factors.cloned().product()
            }
        }
    };
}

/// Any primitive integer on the left of an operator.
macro_rules! on_the_left {
    ($big:ident: $op:ident $method:ident) => {
        on_the_left!($big $op $method: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    };
    ($big:ident $op:ident $method:ident: $($left:ty)*) => {$(
        impl ops::$op<$big> for $left {
            type Output = $big;
            #[inline(always)]
            fn $method(self, right: $big) -> $big {
                ops::$op::$method(self, &right)
            }
        }
        impl ops::$op<&$big> for $left {
            type Output = $big;
            #[inline(always)]
            fn $method(self, right: &$big) -> $big {
                ops::$op::$method($big::from(self), right)
            }
        }
    )*};
}

// Each operator of each type has a line of its own, so that a bundle can leave it out.
signed!(BigInt);
folds!(BigInt: Sum);
folds!(BigInt: Product);
operator!(BigInt: Add add AddAssign add_assign;
    |a, b| a.sum_with(b.is_negative(), &b.limbs), shortcuts::add);
operator!(BigInt: Sub sub SubAssign sub_assign;
    |a, b| a.sum_with(!b.is_negative(), &b.limbs), shortcuts::subtract);
operator!(BigInt: Mul mul MulAssign mul_assign;
    |a, b| BigInt::signed(a.sign != b.sign, a.limbs.times(&b.limbs)), shortcuts::multiply);
operator!(BigInt: Div div DivAssign div_assign; |a, b| a.div_rem(b).0, shortcuts::divide);
operator!(BigInt: Rem rem RemAssign rem_assign;
    |a, b| BigInt::signed(a.is_negative(), shortcuts::remainder(&a.limbs, &b.limbs)), never);
operator!(BigInt: Shl shl ShlAssign shl_assign, u64, shift_left, never, |b| &b.into());
operator!(BigInt: Shr shr ShrAssign shr_assign, u64, shift_right, never, |b| &b.into());
operator!(BigInt: BitAnd bitand BitAndAssign bitand_assign;
    |a, b| bitwise(a, b, |x, y| x & y), never);
operator!(BigInt: BitOr bitor BitOrAssign bitor_assign;
    |a, b| bitwise(a, b, |x, y| x | y), never);
operator!(BigInt: BitXor bitxor BitXorAssign bitxor_assign;
    |a, b| bitwise(a, b, |x, y| x ^ y), never);
on_the_left!(BigInt: Add add);
on_the_left!(BigInt: Sub sub);
on_the_left!(BigInt: Mul mul);
on_the_left!(BigInt: Div div);
on_the_left!(BigInt: Rem rem);
on_the_left!(BigInt: BitAnd bitand);
on_the_left!(BigInt: BitOr bitor);
on_the_left!(BigInt: BitXor bitxor);

signed!(DecimalInt);
folds!(DecimalInt: Sum);
folds!(DecimalInt: Product);
operator!(DecimalInt: Add add AddAssign add_assign;
    |a, b| a.sum_with(b.is_negative(), &b.limbs), shortcuts::add);
operator!(DecimalInt: Sub sub SubAssign sub_assign;
    |a, b| a.sum_with(!b.is_negative(), &b.limbs), shortcuts::subtract);
operator!(DecimalInt: Mul mul MulAssign mul_assign;
    |a, b| DecimalInt::signed(a.sign != b.sign, a.limbs.times(&b.limbs)), shortcuts::multiply);
operator!(DecimalInt: Div div DivAssign div_assign; |a, b| a.div_rem(b).0, shortcuts::divide);
operator!(DecimalInt: Rem rem RemAssign rem_assign;
    |a, b| DecimalInt::signed(a.is_negative(), shortcuts::remainder(&a.limbs, &b.limbs)), never);
on_the_left!(DecimalInt: Add add);
on_the_left!(DecimalInt: Sub sub);
on_the_left!(DecimalInt: Mul mul);
on_the_left!(DecimalInt: Div div);
on_the_left!(DecimalInt: Rem rem);

impl ops::Not for &BigInt {
    type Output = BigInt;
    fn not(self) -> BigInt {
        -(self + 1)
    }
}

impl ops::Not for BigInt {
    type Output = BigInt;
    fn not(self) -> BigInt {
        !&self
    }
}

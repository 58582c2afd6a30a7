//! Fractions in lowest terms.
//!
//! Common factors are cancelled before the terms are multiplied, so each gcd and nearly every
//! division is of words. The products are taken in `i128`, and only the reduced result has to fit.

use crate::nt;
use std::cmp::Ordering;
use std::convert::TryFrom;
use std::{fmt, iter, ops, str::FromStr};

/// A fraction of two `i64`s, always in lowest terms and with a positive denominator.
///
/// `+ - * /` take values, references and an `i64` on either side, in O(log) time. They panic on a
/// division by zero, and if the reduced result does not fit. Comparison is exact. It parses and
/// prints as `-2/15`, or as `2` if it is whole.
///
/// ```
/// use modprime::fractions::Rational;
///
/// let x = Rational::new(1, 5) - "1/3".parse::<Rational>().unwrap();
/// assert_eq!((x.to_string(), (x * -15).to_string()), ("-2/15".into(), "2".into()));
/// assert_eq!((x.numer(), x.denom(), x.floor(), x.ceil()), (-2, 15, -1, 0));
/// assert!(x < 0.into() && x.abs() == -x);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Rational {
    numer: i64,
    denom: i64,
}

/// The gcd of any two terms. It may be 2^63.
#[inline(always)]
fn common(a: i128, b: i128) -> u64 {
    debug_assert!(a.abs().max(b.abs()) <= 1 << 63);
    nt::gcd(a.unsigned_abs() as u64, b.unsigned_abs() as u64)
}

/// `a / d` and `|a| mod d`. If `a` fits a word, this takes only a word's division.
#[inline(always)]
fn divided(a: i128, d: u64) -> (i128, u64) {
    match u64::try_from(a.unsigned_abs()) {
        Ok(size) => ((size / d) as i128 * a.signum(), size % d),
        Err(_) => (a / d as i128, (a.unsigned_abs() % d as u128) as u64),
    }
}

/// Two terms without their common factors.
#[inline(always)]
fn cancelled(a: i128, b: i128) -> (i128, i128) {
    let shared = common(a, b);
    (divided(a, shared).0, divided(b, shared).0)
}

/// The quotients of Euclid's algorithm on x and y, which are the continued fraction of x / y.
#[inline(always)]
pub(super) fn quotients(mut x: u64, mut y: u64) -> impl Iterator<Item = u64> {
    iter::from_fn(move || {
        let quotient = x.checked_div(y)?;
        (x, y) = (y, x % y);
        Some(quotient)
    })
}

impl Rational {
    /// `numer / denom`, reduced. Panics if `denom = 0`, or if that does not fit.
    pub fn new(numer: i64, denom: i64) -> Self {
        assert!(denom != 0, "attempt to divide by zero");
        let (numer, denom) = cancelled(numer.into(), denom.into());
        Self::coprime(numer, denom)
    }

    /// From terms with no common factor.
    #[inline(always)]
    pub(super) fn coprime(numer: i128, denom: i128) -> Self {
        Self::if_it_fits(numer, denom)
            .unwrap_or_else(|| panic!("the fraction {}/{} does not fit 64 bits", numer, denom))
    }

    #[inline(always)]
    fn if_it_fits(numer: i128, denom: i128) -> Option<Self> {
        let narrow = |term: i128| i64::try_from(if denom < 0 { -term } else { term }).ok();
        Some(Self { numer: narrow(numer)?, denom: narrow(denom)? })
    }

    pub(super) fn terms(self) -> (i128, i128) {
        (self.numer as i128, self.denom as i128)
    }

    /// The numerator, which carries the sign.
    pub fn numer(self) -> i64 {
        self.numer
    }

    /// The denominator, which is at least 1.
    pub fn denom(self) -> i64 {
        self.denom
    }

    /// The greatest integer that is at most this.
    pub fn floor(self) -> i64 {
        self.numer.div_euclid(self.denom)
    }

    /// The least integer that is at least this.
    pub fn ceil(self) -> i64 {
        self.floor() + (self.denom > 1) as i64
    }

    /// The absolute value. Panics if the numerator is `i64::MIN`.
    pub fn abs(self) -> Self {
        Self::coprime(self.terms().0.abs(), self.terms().1)
    }

    /// `1 / self`. Panics if it is 0, or if the numerator is `i64::MIN`.
    ///
    /// ```
    /// use modprime::fractions::Rational;
    ///
    /// let x = Rational::new(-7, 2);
    /// assert_eq!((x.recip(), x.pow(-2)), (Rational::new(-2, 7), Rational::new(4, 49)));
    /// assert_eq!((x.fract(), x.is_integer(), x.to_f64()), (Rational::new(-1, 2), false, -3.5));
    /// ```
    pub fn recip(self) -> Self {
        assert!(self.numer != 0, "attempt to divide by zero");
        Self::coprime(self.denom.into(), self.numer.into())
    }

    /// `self^e`, with `0^0 = 1`, for an `e` of any sign and any integer type of up to 64 bits.
    ///
    /// Panics if the result does not fit, or on a negative power of 0. O(log e).
    pub fn pow(self, e: impl nt::int::Int) -> Self {
        let e = crate::modint::wide(e);
        let base = if e < 0 { self.recip() } else { self };
        nt::power(base, e.unsigned_abs() as u64, Self::from(1), |a, b| a.mul_terms(b.terms()))
    }

    /// What is left after rounding towards zero. It has the sign of `self`, as `f64::fract` does.
    pub fn fract(self) -> Self {
        Self { numer: self.numer % self.denom, denom: self.denom }
    }

    /// Whether the denominator is 1.
    pub fn is_integer(self) -> bool {
        self.denom == 1
    }

    /// The nearest double.
    pub fn to_f64(self) -> f64 {
        // Scaled like this, a quotient other than 0 has at least 64 bits. The remainder can then
        // only break a tie, and setting the lowest bit has the same effect.
        let size = self.numer.unsigned_abs();
        let shift = 63 + size.leading_zeros();
        let (scaled, denom) = ((size as u128) << shift, self.denom as u128);
        let quotient = (scaled / denom) | (scaled % denom != 0) as u128;
        self.numer.signum() as f64 * quotient as f64 / (1u128 << shift) as f64
    }

    /// The terms of a0 + 1 / (a1 + 1 / ..), by Euclid's algorithm.
    ///
    /// The first is the floor, and the others are positive. The last is not 1, unless it is the
    /// first. O(log).
    ///
    /// ```
    /// use modprime::fractions::Rational;
    ///
    /// assert_eq!(Rational::new(355, 113).continued_fraction(), [3, 7, 16]);
    /// assert_eq!(Rational::new(-1, 3).continued_fraction(), [-1, 1, 2]);
    /// ```
    pub fn continued_fraction(self) -> Vec<i64> {
        let rest = self.numer.rem_euclid(self.denom) as u64;
        let others = quotients(self.denom as u64, rest).map(|quotient| quotient as i64);
        iter::once(self.floor()).chain(others).collect()
    }

    /// Adds c / d, which is in lowest terms.
    fn add_terms(self, (c, d): (i128, i128)) -> Self {
        // Only a factor of both denominators can divide the sum's terms. Each product is below
        // 2^126.
        let (a, b) = self.terms();
        let shared = common(b, d);
        let (b_alone, d_alone) = (divided(b, shared).0, divided(d, shared).0);
        let numer = a * d_alone + c * b_alone;
        let factor = nt::gcd(divided(numer, shared).1, shared);
        Self::coprime(divided(numer, factor).0, b_alone * divided(d, factor).0)
    }

    /// Multiplies by c / d, which is in lowest terms.
    fn mul_terms(self, (c, d): (i128, i128)) -> Self {
        assert!(d != 0, "attempt to divide by zero");
        let (a, b) = self.terms();
        let ((a, d), (c, b)) = (cancelled(a, d), cancelled(c, b));
        Self::coprime(a * c, b * d)
    }
}

impl From<i64> for Rational {
    fn from(numer: i64) -> Self {
        Self { numer, denom: 1 }
    }
}

impl Default for Rational {
    fn default() -> Self {
        Self::from(0)
    }
}

/// An operator, given what it does with its left side and the terms of its right.
macro_rules! arithmetic {
    ($name:ident: $op:ident $method:ident $assign:ident $set:ident, $body:expr) => {
        impl ops::$op for $name {
            type Output = $name;
            fn $method(self, right: $name) -> $name {
                let apply: fn($name, (i128, i128)) -> $name = $body;
                apply(self, right.terms())
            }
        }
        arithmetic!($name $op $method: $name, &$name; &$name, $name; &$name, &$name);
        arithmetic!($name $op $method: $name, i64; &$name, i64; i64, $name; i64, &$name);
        impl<R> ops::$assign<R> for $name
        where
            $name: ops::$op<R, Output = $name>,
        {
            fn $set(&mut self, right: R) {
                *self = ops::$op::$method(*self, right);
            }
        }
    };
    ($name:ident $op:ident $method:ident: $($left:ty, $right:ty);*) => {$(
        impl ops::$op<$right> for $left {
            type Output = $name;
            fn $method(self, right: $right) -> $name {
                ops::$op::$method($name::from(self.to_owned()), $name::from(right.to_owned()))
            }
        }
    )*};
}

arithmetic!(Rational: Add add AddAssign add_assign, Rational::add_terms);
arithmetic!(Rational: Sub sub SubAssign sub_assign, |x, (c, d)| x.add_terms((-c, d)));
arithmetic!(Rational: Mul mul MulAssign mul_assign, Rational::mul_terms);
arithmetic!(Rational: Div div DivAssign div_assign, |x, (c, d)| x.mul_terms((d, c)));

impl ops::Neg for Rational {
    type Output = Self;
    fn neg(self) -> Self {
        self * -1
    }
}

impl<T: std::borrow::Borrow<Self>> iter::Sum<T> for Rational {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::from(0), |sum, term| sum + term.borrow())
    }
}

impl<T: std::borrow::Borrow<Self>> iter::Product<T> for Rational {
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        factors.fold(Self::from(1), |product, factor| product * factor.borrow())
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        let ((a, b), (c, d)) = (self.terms(), other.terms());
        (a * d).cmp(&(c * b))
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// The text was not an integer, or two with a slash between, whose value is a [`Rational`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseRationalError;

impl fmt::Display for ParseRationalError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("expected a or a/b, for integers of 64 bits with b other than 0")
    }
}

impl std::error::Error for ParseRationalError {}

impl FromStr for Rational {
    type Err = ParseRationalError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (numer, denom) = text.split_once('/').unwrap_or((text, "1"));
        let term = |text: &str| text.parse::<i64>().map(i128::from).map_err(|_| ParseRationalError);
        let (numer, denom) = (term(numer)?, term(denom)?);
        let reduced = (denom != 0).then(|| cancelled(numer, denom));
        reduced.and_then(|(numer, denom)| Self::if_it_fits(numer, denom)).ok_or(ParseRationalError)
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let below = if self.denom == 1 { String::new() } else { format!("/{}", self.denom) };
        f.pad_integral(self.numer >= 0, "", &format!("{}{}", self.numer.unsigned_abs(), below))
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

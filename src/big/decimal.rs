//! Integers in base 10^18. The arithmetic is that of `BigInt`, with the base as a parameter.

use super::bases::{Decimal, DECIMAL_BASE};
use super::conversion::{by_horner, push_decimal, read_decimal, to_binary, to_decimal};
use super::natural::{Natural, Sign};
use super::radix::Radix;
use super::text::digits_of;
use super::{check_length, BigInt, ParseBigIntError};
use std::{convert::TryFrom, fmt, str::FromStr};

/// A signed integer of any size that is kept in decimal, so it parses and prints in linear time.
///
/// Pick it when a problem reads or prints long numbers, and only adds, multiplies and divides them.
/// Pick [`BigInt`] for bits, modular powers, gcds and primes. `from` converts either way, in
/// O(n log^2 n) for n digits.
///
/// `+ - * / %`, `sum` and `product` are those of `BigInt`. A sum takes O(n), and a product or a
/// quotient O(n log n). A power of over 10^13 digits panics.
///
/// ```
/// use modprime::{BigInt, DecimalInt};
///
/// let n: DecimalInt = "-123456789012345678901234567890".parse().unwrap();
/// assert_eq!((&n * 2 + 1).to_string(), "-246913578024691357802469135779");
/// assert_eq!(BigInt::from(&n % 1000), BigInt::from(-890));
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct DecimalInt {
    /// Never `Minus` for zero.
    pub(super) sign: Sign,
    pub(super) limbs: Natural<Decimal>,
}

impl DecimalInt {
    #[inline(always)]
    pub(super) fn signed(negative: bool, limbs: Natural<Decimal>) -> Self {
        Self { sign: Sign::new(negative && !limbs.is_empty()), limbs }
    }

    /// The number 0.
    ///
    /// ```
    /// use modprime::DecimalInt;
    ///
    /// assert!(DecimalInt::zero().is_even() && (DecimalInt::one() - 4).is_odd());
    /// ```
    pub fn zero() -> Self {
        Self::default()
    }

    /// The number 1.
    pub fn one() -> Self {
        Self::from(1)
    }

    /// Whether 2 divides it.
    pub fn is_even(&self) -> bool {
        // The base is even, so only the lowest limb counts.
        self.limbs.first().map_or(true, |limb| limb % 2 == 0)
    }

    /// Whether 2 does not divide it.
    pub fn is_odd(&self) -> bool {
        !self.is_even()
    }

    /// Whether it is 0.
    pub fn is_zero(&self) -> bool {
        self.limbs.is_empty()
    }

    /// Whether it is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.sign == Sign::Minus
    }

    /// The absolute value.
    pub fn abs(&self) -> Self {
        Self::signed(false, self.limbs.clone())
    }

    /// The quotient, rounded towards zero, and the remainder. Panics if the divisor is 0.
    ///
    /// ```
    /// use modprime::DecimalInt;
    ///
    /// assert_eq!(DecimalInt::from(-7).div_rem(&2.into()), ((-3).into(), (-1).into()));
    /// ```
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.limbs.divided(&divisor.limbs);
        (
            Self::signed(self.is_negative() != divisor.is_negative(), quotient),
            Self::signed(self.is_negative(), remainder),
        )
    }

    /// `self^e`, with `0^0 = 1`. It costs about two products of the result's halves.
    ///
    /// ```
    /// assert_eq!(modprime::DecimalInt::from(2).pow(70).to_string(), "1180591620717411303424");
    /// ```
    pub fn pow(&self, e: u64) -> Self {
        // A limb below the top one holds over 59 bits.
        let bits = |top: &u64| 59 * (self.limbs.len() as u64 - 1) + 63 - top.leading_zeros() as u64;
        check_length(self.limbs.last().map_or(0, bits).saturating_mul(e));
        crate::nt::power(self.clone(), e, Self::from(1), |a, b| a * b)
    }

    /// The magnitude, if it fits.
    fn size(&self) -> Option<u128> {
        let push = |sum: u128, &limb: &u64| {
            sum.checked_mul(DECIMAL_BASE as u128)?.checked_add(limb as u128)
        };
        self.limbs.iter().rev().try_fold(0, push)
    }

    /// The value, if it fits.
    pub fn to_u128(&self) -> Option<u128> {
        self.size().filter(|_| !self.is_negative())
    }

    /// The value, if it fits.
    pub fn to_u64(&self) -> Option<u64> {
        u64::try_from(self.to_u128()?).ok()
    }

    /// The value, if it fits.
    pub fn to_usize(&self) -> Option<usize> {
        usize::try_from(self.to_u128()?).ok()
    }

    /// The value, if it fits.
    pub fn to_i64(&self) -> Option<i64> {
        let size = i128::try_from(self.size()?).ok()?;
        i64::try_from(if self.is_negative() { -size } else { size }).ok()
    }

    /// Appends the sign and the decimal digits. Between limbs it calls `spill`, which may drain
    /// `out`.
    pub(crate) fn push_signed(&self, out: &mut Vec<u8>, spill: impl Fn(&mut Vec<u8>)) {
        out.extend(self.is_negative().then_some(b'-'));
        push_decimal(out, &self.limbs, spill);
    }
}

impl From<u128> for DecimalInt {
    #[inline(always)]
    fn from(value: u128) -> Self {
        let limbs = match value as u64 {
            _ if value >> 64 == 0 => {
                let (high, low) = Decimal::split(value);
                Natural::of_three(low, high, 0)
            }
            word => by_horner(&[word, (value >> 64) as u64], 1 << 64),
        };
        Self::signed(false, limbs)
    }
}

impl From<&BigInt> for DecimalInt {
    fn from(value: &BigInt) -> Self {
        Self::signed(value.is_negative(), to_decimal(&value.limbs))
    }
}

impl From<BigInt> for DecimalInt {
    fn from(value: BigInt) -> Self {
        Self::from(&value)
    }
}

impl From<&DecimalInt> for BigInt {
    fn from(value: &DecimalInt) -> Self {
        Self::signed(value.is_negative(), to_binary(&value.limbs, DECIMAL_BASE))
    }
}

impl From<DecimalInt> for BigInt {
    fn from(value: DecimalInt) -> Self {
        Self::from(&value)
    }
}

impl FromStr for DecimalInt {
    type Err = ParseBigIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Ok(Self::signed(text.starts_with('-'), read_decimal(digits_of(text, 10)?)))
    }
}

impl fmt::Display for DecimalInt {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut text = Vec::new();
        push_decimal(&mut text, &self.limbs, |_| ());
        f.pad_integral(!self.is_negative(), "", std::str::from_utf8(&text).unwrap_or_default())
    }
}

impl fmt::Debug for DecimalInt {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

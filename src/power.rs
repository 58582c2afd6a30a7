//! Powers whose base or exponent may be negative, or too long to convert from decimal.

use crate::big::BigInt;
use crate::{effort, nt};

/// A non-negative exponent.
pub enum Exponent {
    Binary(BigInt),
    /// ASCII digits, taken a block at a time so that the cost stays linear in their number.
    Decimal(Vec<u8>),
}

impl Exponent {
    /// Whether `e` is negative, and its size.
    pub fn from_signed(e: BigInt) -> (bool, Self) {
        (e.is_negative(), Self::Binary(e.with_sign(false)))
    }
}

/// `base^exponent mod modulus`, with the base reduced and, for a negative exponent, inverted.
pub struct Power {
    pub base: BigInt,
    pub exponent: Exponent,
    pub modulus: BigInt,
    pub inverted: bool,
}

impl Power {
    /// `None` if the base is to be inverted and has no inverse. The modulus is at least 1.
    pub fn new(base: &BigInt, exponent: Exponent, inverted: bool, modulus: BigInt) -> Option<Self> {
        let base = if inverted { base.inv_mod(&modulus)? } else { base.rem_euclid(&modulus) };
        Some(Self { base, exponent, modulus, inverted })
    }

    /// An estimate, in the units of `effort`.
    pub fn cost(&self) -> u64 {
        let products = match &self.exponent {
            Exponent::Binary(e) => e.bits(),
            Exponent::Decimal(digits) => digits.len() as u64 * 7,
        };
        1_000 + products * effort::of_product(self.modulus.bits())
    }
}

/// The value of each power.
pub fn values(powers: &[&Power]) -> Vec<BigInt> {
    let binary = powers.iter().filter_map(|power| match &power.exponent {
        Exponent::Binary(e) => Some([&power.base, e, &power.modulus]),
        Exponent::Decimal(_) => None,
    });
    let mut batched = crate::batch::big::powers(&binary.collect::<Vec<_>>()).into_iter();
    let value = |power: &&Power| match &power.exponent {
        Exponent::Binary(_) => batched.next(),
        Exponent::Decimal(digits) => Some(decimal_power(&power.base, digits, &power.modulus)),
    };
    powers.iter().filter_map(value).collect()
}

/// Digits converted at a time. Conversion is quadratic in this, and each block has a fixed cost.
const BLOCK: usize = 950;

/// The value of ASCII digits, mod `m`.
pub fn decimal_remainder(digits: &[u8], m: &BigInt) -> BigInt {
    let shift = BigInt::from(10).pow(BLOCK as u64) % m;
    let blocks = digits.rchunks(BLOCK).rev().map(BigInt::from_digits);
    blocks.fold(BigInt::default(), |rest, block| (rest * &shift + block) % m)
}

/// `b^e mod m`, where `e` has the given digits and is above 2^65.
fn decimal_power(b: &BigInt, digits: &[u8], m: &BigInt) -> BigInt {
    if let Some(word) = m.to_u64() {
        // No prime divides m more than phi(m) times, so from there on powers have period phi(m).
        let phi = BigInt::from(nt::totient(word));
        return b.pow_mod(&(decimal_remainder(digits, &phi) + phi), m);
    }
    let shift = BigInt::from(10).pow(BLOCK as u64);
    let blocks = digits.rchunks(BLOCK).rev().map(BigInt::from_digits);
    blocks.fold(BigInt::from(1), |x, block| x.pow_mod(&shift, m) * b.pow_mod(&block, m) % m)
}

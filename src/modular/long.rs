//! Bases and exponents too long to convert from decimal. Taken a block at a time, they cost time
//! linear in their length.

use crate::big::BigInt;
use crate::nt;

/// Digits converted at a time. Conversion is quadratic in this, and each block has a fixed cost.
const BLOCK: usize = 950;

/// The value of ASCII digits, mod `m`.
pub fn decimal_remainder(digits: &[u8], m: &BigInt) -> BigInt {
    let shift = BigInt::from(10).pow(BLOCK as u64) % m;
    let blocks = digits.rchunks(BLOCK).rev().map(BigInt::from_digits);
    blocks.fold(BigInt::default(), |rest, block| (rest * &shift + block) % m)
}

/// `b^e mod m`, where `e` has the given digits and is above 2^65.
pub fn decimal_power(b: &BigInt, digits: &[u8], m: &BigInt) -> BigInt {
    if let Some(word) = m.to_u64() {
        // No prime divides m more than phi(m) times, so from there on powers have period phi(m).
        let phi = BigInt::from(nt::totient(word));
        return b.pow_mod(&(decimal_remainder(digits, &phi) + phi), m);
    }
    let shift = BigInt::from(10).pow(BLOCK as u64);
    let blocks = digits.rchunks(BLOCK).rev().map(BigInt::from_digits);
    blocks.fold(BigInt::from(1), |x, block| x.pow_mod(&shift, m) * b.pow_mod(&block, m) % m)
}

//! Montgomery arithmetic on one word or two, behind one trait.

use crate::nt;

/// Encoded residues modulo an odd number.
pub trait Ring: Copy {
    type Residue: Copy;
    fn modulus(&self) -> u128;
    /// The encoded form of 1.
    fn one(&self) -> Self::Residue;
    fn add(&self, a: Self::Residue, b: Self::Residue) -> Self::Residue;
    fn sub(&self, a: Self::Residue, b: Self::Residue) -> Self::Residue;
    fn mul(&self, a: Self::Residue, b: Self::Residue) -> Self::Residue;
    /// The gcd of a residue and the modulus, which encoding does not change.
    fn common_factor(&self, a: Self::Residue) -> u128;
}

impl Ring for nt::Montgomery {
    type Residue = u64;

    fn modulus(&self) -> u128 {
        self.modulus() as u128
    }

    fn one(&self) -> u64 {
        self.encode(1)
    }

    #[inline]
    fn add(&self, a: u64, b: u64) -> u64 {
        self.add(a, b)
    }

    #[inline]
    fn sub(&self, a: u64, b: u64) -> u64 {
        self.sub(a, b)
    }

    #[inline]
    fn mul(&self, a: u64, b: u64) -> u64 {
        self.mul(a, b)
    }

    fn common_factor(&self, a: u64) -> u128 {
        nt::gcd(a, self.modulus()) as u128
    }
}

/// `nt::Montgomery` at twice the width.
#[derive(Clone, Copy)]
pub struct DoubleWord {
    modulus: u128,
    inverse: u128,
}

impl DoubleWord {
    pub fn new(modulus: u128) -> Self {
        let half = nt::word_inverse(modulus as u64) as u128;
        Self { modulus, inverse: half.wrapping_mul(2u128.wrapping_sub(modulus.wrapping_mul(half))) }
    }
}

/// The top 128 bits of a product.
#[inline]
fn mul_high(a: u128, b: u128) -> u128 {
    let low = |x: u128| x as u64 as u128;
    let first = (a >> 64) * low(b) + ((low(a) * low(b)) >> 64);
    let second = low(a) * (b >> 64) + low(first);
    (a >> 64) * (b >> 64) + (first >> 64) + (second >> 64)
}

impl Ring for DoubleWord {
    type Residue = u128;

    fn modulus(&self) -> u128 {
        self.modulus
    }

    fn one(&self) -> u128 {
        self.modulus.wrapping_neg() % self.modulus
    }

    #[inline]
    fn add(&self, a: u128, b: u128) -> u128 {
        self.sub(a, self.modulus - b)
    }

    #[inline]
    fn sub(&self, a: u128, b: u128) -> u128 {
        let (difference, borrow) = a.overflowing_sub(b);
        difference.wrapping_add(self.modulus & (borrow as u128).wrapping_neg())
    }

    #[inline]
    fn mul(&self, a: u128, b: u128) -> u128 {
        self.sub(
            mul_high(a, b),
            mul_high(a.wrapping_mul(b).wrapping_mul(self.inverse), self.modulus),
        )
    }

    fn common_factor(&self, a: u128) -> u128 {
        let (mut a, mut b) = (self.modulus, a);
        while b != 0 {
            (a, b) = (b, a % b);
        }
        a
    }
}

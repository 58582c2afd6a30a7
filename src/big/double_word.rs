//! `nt::Montgomery` for moduli below 2^128. A whole number stays in registers, so a file of powers
//! takes under two thirds of the time that the general code on limbs would.

use super::BigInt;
use crate::nt;

#[derive(Clone, Copy)]
pub struct DoubleWord {
    pub modulus: u128,
    inverse: u128,
}

/// The top 128 bits of a product.
#[inline(always)]
fn mul_high(a: u128, b: u128) -> u128 {
    let low = |x: u128| x as u64 as u128;
    let first = (a >> 64) * low(b) + ((low(a) * low(b)) >> 64);
    let second = low(a) * (b >> 64) + low(first);
    (a >> 64) * (b >> 64) + (first >> 64) + (second >> 64)
}

impl DoubleWord {
    pub fn new(modulus: u128) -> Self {
        let half = nt::word_inverse(modulus as u64) as u128;
        Self { modulus, inverse: half.wrapping_mul(2u128.wrapping_sub(modulus.wrapping_mul(half))) }
    }

    #[inline(always)]
    pub fn minus(&self, a: u128, b: u128) -> u128 {
        let (difference, borrow) = a.overflowing_sub(b);
        difference.wrapping_add(self.modulus & (borrow as u128).wrapping_neg())
    }

    #[inline(always)]
    pub fn times(&self, a: u128, b: u128) -> u128 {
        let quotient = a.wrapping_mul(b).wrapping_mul(self.inverse);
        self.minus(mul_high(a, b), mul_high(quotient, self.modulus))
    }

    /// Whether the modulus, which is below 2^112, passes the strong test to all of these bases.
    /// Their powers take their steps in turn, so that no product waits for the one before.
    pub fn is_strong_probable_prime<const K: usize>(&self, bases: [u8; K]) -> bool {
        // A value times a base is below 2^8 m. Its square is below m 2^128, which `times` takes.
        debug_assert!(self.modulus >> 112 == 0);
        let one = self.modulus.wrapping_neg() % self.modulus;
        let minus_one = self.modulus - one;
        let e = self.modulus - 1;
        let (mut powers, mut passed) = ([one; K], [false; K]);
        for bit in (1..128 - e.leading_zeros()).rev() {
            for (x, &base) in powers.iter_mut().zip(&bases) {
                *x = self.times(*x, *x) * if e >> bit & 1 == 1 { base as u128 } else { 1 };
            }
            // From the last 1 of e on, the powers are a^d and its squares.
            if bit <= e.trailing_zeros() {
                for (x, passed) in powers.iter().zip(&mut passed) {
                    let x = self.times(*x, one);
                    *passed |= x == minus_one || x == one && bit == e.trailing_zeros();
                }
            }
        }
        passed == [true; K]
    }

    /// `b^e`, from and to plain numbers, as `nt::Montgomery` does it: entry d gathers the powers
    /// b^(8^i) at which e has the octal digit d. Those products run beside the chain of squares.
    pub fn power(&self, b: &BigInt, e: &BigInt) -> u128 {
        let encoded = (b << 128).rem_euclid(&self.modulus.into());
        let mut square = encoded.to_u128().expect("it is below the modulus");
        let mut by_digit = [self.modulus.wrapping_neg() % self.modulus; 8];
        for start in (0..e.bits()).step_by(3) {
            let (digit, factor) = (e.word_at(start) as usize % 8, square);
            square = self.times(square, square);
            by_digit[digit] = self.times(by_digit[digit], factor);
            square = self.times(square, square);
            square = self.times(square, square);
        }
        // Entry d is a factor of d of these running products, which raises it to the dth power.
        // Starting from a factor that is not encoded leaves the result decoded.
        let (mut running, mut result) = (by_digit[7], self.times(by_digit[7], 1));
        for &entry in by_digit[1..7].iter().rev() {
            running = self.times(running, entry);
            result = self.times(result, running);
        }
        result
    }
}

//! Montgomery's ring for one long modulus, in whichever digits are fastest: whole limbs, or
//! narrower ones that leave room to sum columns in vectors or in `u128`.
//!
//! Unlike `factor::ring::Ring`, it works in place, so that a power allocates nothing.

use super::{blocks, columns};
use crate::big::{limbs, montgomery::Montgomery, BigInt};
use crate::kernel::{self, join_digits, narrow_digits, NarrowRing};

/// The lengths in limbs at which a window of the sum stays in registers. Past them, Karatsuba's
/// method is faster.
const BLOCKS: std::ops::Range<usize> = 5..128;

/// A product may be up to twice the modulus. The results of `encode` and `sub` are below the
/// modulus.
pub struct Ring<'a> {
    limbs: Montgomery<'a>,
    narrow: Option<NarrowRing>,
}

impl<'a> Ring<'a> {
    pub fn new(m: &'a BigInt) -> Self {
        let choices = [kernel::widest_ring, kernel::narrow_ring, columns::narrow_ring];
        let narrow = choices.iter().find_map(|choice| choice(m.limbs(), m.bits() as usize));
        Self { limbs: Montgomery::new(m), narrow }
    }

    pub fn encode(&self, x: &BigInt) -> Vec<u64> {
        let ring = match &self.narrow {
            Some(ring) => ring,
            None => return self.limbs.encode(x),
        };
        let length = ring.modulus.len();
        let encoded = (x << (length as u64 * ring.digit_bits)).rem_euclid(self.limbs.modulus);
        narrow_digits(encoded.limbs(), ring.digit_bits).take(length).collect()
    }

    pub fn decode(&mut self, mut x: Vec<u64>) -> BigInt {
        let ring = match &mut self.narrow {
            Some(ring) => ring,
            None => return self.limbs.decode(x),
        };
        let one = BigInt::from(1).into_padded(x.len());
        (ring.mul)(&mut x, Some(&one));
        BigInt::from_limbs(join_digits(x.into_iter(), ring.digit_bits)) % self.limbs.modulus
    }

    /// `a *= b`, or `a *= a` if there is no `b`.
    #[inline(always)]
    pub fn mul(&mut self, a: &mut [u64], b: Option<&[u64]>) {
        match &mut self.narrow {
            Some(ring) => (ring.mul)(a, b),
            None if BLOCKS.contains(&a.len()) => self.mul_in_blocks(a, b),
            None => self.limbs.mul(a, b),
        }
    }

    fn mul_in_blocks(&mut self, a: &mut [u64], b: Option<&[u64]>) {
        let chains = match kernel::chains() {
            Some(chains) => chains,
            None => return self.limbs.mul(a, b),
        };
        let Montgomery { modulus, inverse, wide } = &mut self.limbs;
        let (m, inverse) = (modulus.limbs(), *inverse);
        match a.len() {
            5 => blocks::in_one::<5>(chains, a, b, m, inverse),
            6 => blocks::in_one::<6>(chains, a, b, m, inverse),
            7 => blocks::in_one::<7>(chains, a, b, m, inverse),
            8 => blocks::in_one::<8>(chains, a, b, m, inverse),
            n => {
                blocks::product(chains, wide, a, b);
                blocks::clear(chains, wide, a, m, inverse);
                self.limbs.add(a, &self.limbs.wide[n..]);
            }
        }
    }

    /// `a -= b`, where `b` is below the modulus.
    #[inline]
    pub fn sub(&self, a: &mut [u64], b: &[u64]) {
        let NarrowRing { modulus, digit_bits, .. } = match &self.narrow {
            Some(ring) => ring,
            None => return self.limbs.sub(a, b),
        };
        if add_times(a, b, -1, *digit_bits) < 0 {
            add_times(a, modulus, 1, *digit_bits);
        } else if limbs::compare(a, modulus).is_ge() {
            add_times(a, modulus, -1, *digit_bits);
        }
    }
}

/// `a += sign * b`, in digits of so many bits. Returns the carry.
fn add_times(a: &mut [u64], b: &[u64], sign: i64, bits: u64) -> i64 {
    a.iter_mut().zip(b).fold(0, |carry, (x, &y)| {
        let sum = *x as i64 + sign * y as i64 + carry;
        *x = sum as u64 & ((1 << bits) - 1);
        sum >> bits
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_digit_matches_products_and_remainders() {
        // Both sides of a whole block or vector, of each width of digit, and of each limit.
        let sizes = [
            256, 257, 384, 448, 449, 512, 513, 600, 1_024, 1_078, 1_079, 1_246, 1_247, 1_900,
            2_048, 3_358, 3_359, 4_478, 4_479, 5_184, 7_558,
        ];
        for bits in sizes.into_iter().chain([13_606, 13_607, 39_999, 51_998, 51_999]) {
            let any = |seed| BigInt::random(bits, seed).next().unwrap();
            let ones = (BigInt::from(1) << bits) - 1;
            for m in [ones, any(2) / 2 * 2 + 1] {
                let kinds = [kernel::widest_ring, kernel::narrow_ring, columns::in_columns];
                let rings = kinds.iter().filter_map(|kind| kind(m.limbs(), bits as usize));
                for narrow in rings.map(Some).chain([None]) {
                    let mut ring = Ring { limbs: Montgomery::new(&m), narrow };
                    // This one is just below the modulus once it is encoded.
                    let length = ring.encode(&m).len();
                    let top = -ring.decode(BigInt::from(1).into_padded(length));
                    for (a, b) in [(top.clone(), top), (any(3), any(4)), (any(5), BigInt::from(0))]
                    {
                        let (mut x, y) = (ring.encode(&a), ring.encode(&b));
                        ring.mul(&mut x, None);
                        ring.mul(&mut x, Some(&y));
                        assert_eq!(ring.decode(x.clone()), (&a * &a * &b).rem_euclid(&m), "{bits}");
                        ring.sub(&mut x, &y);
                        assert_eq!(x, ring.encode(&(&a * &a * &b - &b)), "{bits}");
                    }
                }
            }
        }
    }
}

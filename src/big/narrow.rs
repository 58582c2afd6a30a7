//! Numbers in digits narrower than a limb, as the vector kernels take them.

use super::{power::windowed, BigInt};
use crate::kernel::wide::{Multiplier, DIGIT_BITS, LANES};

/// A shorter modulus fills too few vectors to hide the wait for each quotient digit.
const LEAST_BITS_FOR_VECTORS: u64 = 1000;

impl BigInt {
    /// The magnitude's digits of `bits` bits, least significant first, and then zeros without end.
    pub(crate) fn narrow_digits(&self, bits: u64) -> impl Iterator<Item = u64> + '_ {
        (0..).map(move |k| self.word_at(k * bits) & ((1 << bits) - 1))
    }

    pub(crate) fn from_narrow_digits(
        digits: impl ExactSizeIterator<Item = u64>,
        bits: u64,
    ) -> Self {
        let mut limbs = vec![0; digits.len() + 1];
        for (digit, start) in digits.zip((0..).step_by(bits as usize)) {
            let placed = (digit as u128) << (start % 64);
            limbs[start / 64] |= placed as u64;
            limbs[start / 64 + 1] |= (placed >> 64) as u64;
        }
        Self::from_limbs(limbs)
    }
}

/// `b^e mod m` for `e >= 1` and odd `m`, if the CPU has vectors that would help.
pub fn pow_odd(b: &BigInt, e: &BigInt, m: &BigInt) -> Option<BigInt> {
    if m.bits() < LEAST_BITS_FOR_VECTORS {
        return None;
    }
    // Two spare bits let residues stay below twice the modulus.
    let n = LANES * (1 + (m.bits() + 1) as usize / (LANES * DIGIT_BITS as usize));
    let digits = |x: &BigInt| x.narrow_digits(DIGIT_BITS).take(n).collect::<Vec<_>>();
    let mut multiplier = Multiplier::new(&digits(m))?;
    let base = digits(&(b << (n as u64 * DIGIT_BITS)).rem_euclid(m));
    let mut power = windowed(base, e, m.bits(), |x, y| multiplier.mul(x, y));
    multiplier.mul(&mut power, Some(&digits(&BigInt::from(1))));
    Some(BigInt::from_narrow_digits(power.into_iter(), DIGIT_BITS) % m)
}

#[cfg(test)]
mod tests {
    use crate::big::power::{pow_in_limbs, pow_odd};
    use crate::{big::BigInt, random::Random};

    #[test]
    fn the_chosen_kernel_matches_the_portable_path() {
        let mut random = Random::new(6);
        // Both sides of a whole vector and of the kernel's limit, and where Karatsuba starts.
        for bits in (1_240..1_256).chain([3_072, 5_120, 5_184, 10_300, 51_998, 51_999]) {
            let (ones, e) = ((BigInt::from(1) << bits) - 1, random.bits(30) + 1);
            for (b, m) in
                [(&ones - 1, ones), (random.bits(bits + 9), (random.bits(bits - 1) << 1) + 1)]
            {
                assert_eq!(pow_odd(&b, &e, &m), pow_in_limbs(&b, &e, &m), "{bits} bits");
            }
        }
    }
}

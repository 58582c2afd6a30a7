//! One power of any size, by sliding windows from the top bit down (Brent and Zimmermann 2010).
//!
//! An even modulus is split into its odd part and a power of two, and the two results are joined by
//! the Chinese remainder theorem.

use crate::big::{bases::Binary, double_word::DoubleWord, long, multiply, BigInt};
use crate::{nt, work};

/// The window width that needs the fewest products for an exponent of this many bits.
pub fn window_width(bits: u64) -> u64 {
    1 + [12, 24, 80, 240, 672, 1792].iter().filter(|&&most| bits > most).count() as u64
}

/// `base^e` for `e >= 1`, by sliding windows. `mul(a, b)` is `a *= b`, or a square without `b`.
/// This is the general loop for a long exponent, as `nt::power` is for a word.
pub fn windowed(
    base: Vec<u64>,
    e: &BigInt,
    modulus_bits: u64,
    mut mul: impl FnMut(&mut [u64], Option<&[u64]>),
) -> Vec<u64> {
    let n = base.len();
    let width = window_width(e.bits());
    let mut square = base.clone();
    mul(&mut square, None);
    let mut odd_powers = base;
    for i in 1..1 << (width - 1) {
        odd_powers.extend_from_within((i - 1) * n..);
        mul(&mut odd_powers[i * n..], Some(&square));
    }

    let mut result: Vec<u64> = Vec::new();
    let mut top = e.bits();
    while top > 0 {
        // The window is bits low..top: any zeros, and then the longest run that ends in a one.
        let floor = top.saturating_sub(64);
        let bits = e.word_at(floor) & u64::MAX >> (64 - (top - floor));
        let widest = (floor + 64 - bits.leading_zeros() as u64).saturating_sub(width).max(floor);
        let low = if bits == 0 {
            floor
        } else {
            widest + (bits >> (widest - floor)).trailing_zeros() as u64
        };
        let window = (bits >> (low - floor)) as usize;
        let odd_power = &odd_powers[window / 2 * n..][..n];
        if result.is_empty() {
            result = odd_power.to_vec();
        } else {
            (low..top).for_each(|_| mul(&mut result, None));
            if window != 0 {
                mul(&mut result, Some(odd_power));
            }
        }
        work::spend_on_bits(low..top, multiply::cost(modulus_bits));
        top = low;
    }
    result
}

/// `b^e` itself, if it has fewer than `bits` bits. A modulus of that length leaves it as it is, so
/// no Montgomery ring need be set up.
pub fn short_power(b: &BigInt, e: &BigInt, bits: u64) -> Option<BigInt> {
    let e = e.to_u64().filter(|&e| b.bits() <= 1 || b.bits().saturating_mul(e) < bits)?;
    Some(b.pow(e)).filter(|power| power.bits() < bits)
}

/// `b^e mod m`, for `e >= 0` and odd `m`.
pub fn pow_odd(b: &BigInt, e: &BigInt, m: &BigInt) -> BigInt {
    if e.is_zero() {
        return BigInt::from(1) % m;
    } else if let Some(m) = m.to_u128() {
        return DoubleWord::new(m).power(b, e).into();
    }
    let mut ring = long::Ring::new(m);
    let power = windowed(ring.encode(b), e, m.bits(), |x, y| ring.mul(x, y));
    ring.decode(power)
}

/// `b^e mod (odd * 2^twos)`, given `odd_part = b^e mod odd`. Neither `b` nor `e` is negative.
pub fn join_twos(odd_part: BigInt, b: &BigInt, e: &BigInt, odd: &BigInt, twos: u64) -> BigInt {
    if twos == 0 {
        return odd_part;
    } else if twos < 64 {
        let ring = nt::Montgomery::new(odd.word_at(0));
        let e = e.word_at(0) | ((e.bits() > 64) as u64) << 63;
        let steps = ring.steps_to_join(odd_part.word_at(0), b.word_at(0), e, twos as u32);
        return odd_part + odd * steps;
    }
    // Mod 2^twos, powers from the (2^twos)th on repeat with a period that divides 2^twos.
    let period = BigInt::from(1) << twos;
    let short_e = e.low_bits(twos) + &period;
    let n = ((twos + 63) / 64) as usize;
    let mut wide = vec![0; 2 * n];
    let even_part = match e.min(&short_e) {
        e if e.is_zero() => BigInt::from(1),
        e => BigInt::from_limbs(windowed(b.low_bits(twos).into_padded(n), e, twos, |x, y| {
            multiply::product::<Binary>(&mut wide, x, y.unwrap_or(x));
            x.copy_from_slice(&wide[..n]);
        })),
    };
    let gap = even_part + &period - odd_part.low_bits(twos);
    // Newton's step doubles the bits to which the inverse of `odd` is right.
    let mut inverse = BigInt::from(nt::word_inverse(odd.word_at(0)));
    let mut bits = 64;
    while bits < twos {
        bits *= 2;
        inverse = (&inverse * (&period + 2 - (odd * &inverse).low_bits(twos))).low_bits(bits);
    }
    odd_part + (gap * inverse).low_bits(twos) * odd
}

/// `x`, and then `count` squares mod `n`, each of the one before.
pub fn squares(mut x: BigInt, count: u64, n: &BigInt) -> impl Iterator<Item = BigInt> + '_ {
    (0..=count).map(move |squarings| {
        if squarings > 0 {
            x = &x * &x % n;
            work::spend_on_bits(squarings..squarings + 1, multiply::cost(n.bits()));
        }
        x.clone()
    })
}

impl BigInt {
    /// `self^e mod m`, from 0 to `m - 1`, with `0^0 = 1`. O(e.bits() * m.bits()^2).
    ///
    /// Panics if `m < 1` or `e < 0`; for a negative power, start from [`inv_mod`](Self::inv_mod).
    ///
    /// ```
    /// use modprime::BigInt;
    ///
    /// let googol = BigInt::from(10).pow(100);
    /// assert_eq!(BigInt::from(3).pow_mod(&googol, &BigInt::from(7)), BigInt::from(4));
    /// ```
    pub fn pow_mod(&self, e: &Self, m: &Self) -> Self {
        assert!(m.is_positive(), "the modulus must be at least 1");
        assert!(!e.is_negative(), "the exponent must not be negative");
        let b = self.rem_euclid(m);
        if let (Some(e), Some(m)) = (e.to_u64(), m.to_u64()) {
            return Self::from(nt::pow_mod(b.word_at(0), e, m));
        } else if let Some(power) = short_power(&b, e, m.bits()) {
            return power;
        }
        let (odd, twos) = m.clone().split_twos();
        join_twos(pow_odd(&b, e, &odd), &b, e, &odd, twos)
    }
}

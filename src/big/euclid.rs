//! Euclid's algorithm by Lehmer's method (Cohen 1993, Algorithm 1.3.3): a run of quotients is found
//! from the two leading words, and then applied all at once. It can also stop half way, as
//! Cornacchia's method needs.

use super::BigInt;
use crate::nt;

/// The steps of a run, as the matrix that takes `(a, b)` to two later remainders. The entries of a
/// row have opposite signs.
type Rows = [[i64; 2]; 2];

impl BigInt {
    /// The greatest common divisor, never negative. Quadratic in the length.
    pub fn gcd(&self, other: &Self) -> Self {
        let (a, b) = (self.abs(), other.abs());
        let (a, b) = if a < b { (b, a) } else { (a, b) };
        let (last, before) = remainders(a, b, &Self::from(u128::MAX));
        match (last.to_u128(), before.to_u128()) {
            (Some(0), _) => before,
            (Some(x), Some(y)) => binary_gcd(x, y).into(),
            _ => (before % &last).gcd(&last),
        }
    }

    /// The least common multiple, never negative. It is 0 if either is. Quadratic in the length.
    ///
    /// ```
    /// use modprime::BigInt;
    ///
    /// assert_eq!(BigInt::from(-4).lcm(&BigInt::from(6)), BigInt::from(12));
    /// ```
    pub fn lcm(&self, other: &Self) -> Self {
        (self / self.gcd(other).max(Self::from(1)) * other).with_sign(false)
    }

    /// The `x` from 0 to `m - 1` with `self * x = 1 (mod m)`, or `None` if they share a factor.
    ///
    /// Panics if `m < 1`. Quadratic in the length.
    pub fn inv_mod(&self, m: &Self) -> Option<Self> {
        assert!(m.is_positive(), "the modulus must be at least 1");
        // Mod m, a = x self and b = y self.
        let (mut a, mut b) = (m.clone(), self.rem_euclid(m));
        let (mut x, mut y) = (Self::from(0), Self::from(1));
        while !b.is_zero() {
            if let Some(rows) = cofactors(&a, &b, 0) {
                apply(rows, &mut a, &mut b);
                [x, y] = rows.map(|[u, v]| &x * Self::from(u) + &y * Self::from(v));
            } else {
                let (quotient, remainder) = a.div_rem(&b);
                (a, b, y, x) = (b, remainder, x - quotient * &y, y);
            }
        }
        a.is_one().then(|| x.rem_euclid(m))
    }
}

/// The first remainder of Euclid's algorithm on `a >= b >= 0` that is at most `limit`, and the one
/// before.
pub fn remainders(mut a: BigInt, mut b: BigInt, limit: &BigInt) -> (BigInt, BigInt) {
    while b > *limit {
        match cofactors(&a, &b, limit.bits()) {
            Some(rows) => apply(rows, &mut a, &mut b),
            None => (b, a) = (a % &b, b),
        }
    }
    (b, a)
}

/// Stein's method for numbers other than 0, until they fit a word.
fn binary_gcd(mut a: u128, mut b: u128) -> u128 {
    let shared_twos = (a | b).trailing_zeros();
    (a, b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    while (a | b) >> 64 != 0 && a != b {
        let gap = a.abs_diff(b);
        (a, b) = (a.min(b), gap >> gap.trailing_zeros());
    }
    (if a == b { a } else { nt::gcd(a as u64, b as u64) as u128 }) << shared_twos
}

/// The steps that the leading 128 bits decide, if they decide any. They are found in two runs, of a
/// word each. Their remainders are 2^floor or more.
fn cofactors(a: &BigInt, b: &BigInt, floor: u64) -> Option<Rows> {
    let shift = a.bits().saturating_sub(128).max(floor.saturating_sub(62));
    let head = |n: &BigInt| (n.word_at(shift + 64) as u128) << 64 | n.word_at(shift) as u128;
    let (x, y) = (head(a), head(b));
    let first = run(x, y);
    // Entries below 2^31 leave these heads wrong by less than 2^31.
    let [x, y] =
        first.map(|[u, v]| x.wrapping_mul(u as u128).wrapping_add(y.wrapping_mul(v as u128)));
    let rows = run(x, y).map(|[u, v]| [0, 1].map(|i| u * first[0][i] + v * first[1][i]));
    (rows[0][1] != 0).then_some(rows)
}

/// The steps that the leading words of `x >= y` decide, if each may be wrong by less than 2^31.
///
/// In units of the last bit that is kept, the true numbers exceed those words by between -1 and 2.
/// A divisor of 2^33 or more keeps the entries below 2^64 / 2^33 = 2^31, so each remainder is wrong
/// by less than 3 * 2^31. The loop keeps the true ones above 2^31 and falling, and only Euclid's
/// quotients do that.
fn run(x: u128, y: u128) -> Rows {
    let shift = (64 - ((x >> 64) as u64).leading_zeros()).max(31);
    let (mut x, mut y) = ((x >> shift) as u64, (y >> shift) as u64);
    let [mut a, mut b, mut c, mut d] = [1, 0, 0, 1];
    while y >> 33 != 0 {
        let (quotient, remainder) = ((x / y) as i64, x % y);
        if remainder >> 33 == 0 || (y - remainder) >> 34 == 0 {
            break;
        }
        (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
        (x, y) = (y, remainder);
    }
    debug_assert!(d.abs() < 1 << 31);
    [[a, b], [c, d]]
}

/// Takes `a >= b` to the later remainders, in place. The entries are below 2^63, so a limb's two
/// products and the carry fit an `i128`.
fn apply(rows: Rows, a: &mut BigInt, b: &mut BigInt) {
    if b.limbs.len() < a.limbs.len() {
        b.limbs = super::Natural::padded(&b.limbs, 0, a.limbs.len());
    }
    // After an odd number of steps the signs are the other way round. Swapping a and b mends that.
    let [[p, q], [r, s]] = rows.map(|row| row.map(|entry| entry.unsigned_abs() as u128));
    let is_odd = rows[0][1] > 0;
    let [p, q, r, s] = if is_odd { [r, s, p, q] } else { [p, q, r, s] };
    let (mut x_carry, mut y_carry) = (0, 0);
    for (x, y) in a.limbs.iter_mut().zip(b.limbs.iter_mut()) {
        let new_x = (p * *x as u128) as i128 - (q * *y as u128) as i128 + x_carry;
        let new_y = (s * *y as u128) as i128 - (r * *x as u128) as i128 + y_carry;
        (*x, x_carry, *y, y_carry) = (new_x as u64, new_x >> 64, new_y as u64, new_y >> 64);
    }
    debug_assert!(x_carry == 0 && y_carry == 0);
    a.limbs.trim();
    b.limbs.trim();
    if is_odd {
        std::mem::swap(a, b);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{big::random, random::Random};

    #[test]
    fn the_partial_gcd_stops_where_euclid_does() {
        let mut random = Random::new(13);
        for round in 0..3_000 {
            let mut any = |most: u64| {
                let bits = random.word() % most;
                random::bits(&mut random, bits)
            };
            let common = any(90) + 1;
            let limit = any(1 + round % 300);
            let b = any(400) * &common;
            let a = any(400) * &common + &b;
            let (mut before, mut last) = (a.clone(), b.clone());
            while last > limit {
                (before, last) = (last.clone(), before % last);
            }
            assert_eq!(remainders(a.clone(), b.clone(), &limit), (last.clone(), before.clone()));
            while !last.is_zero() {
                (before, last) = (last.clone(), before % last);
            }
            assert_eq!(b.gcd(&-a), before);
        }
    }

    #[test]
    fn long_numbers_have_the_gcd_and_the_inverse_that_their_quotients_give() {
        let mut random = Random::new(14);
        // Quotients of 1 give Fibonacci numbers, and the others are near the width of a run.
        for most_bits in [0, 1, 3, 31, 33, 62, 65, 200].repeat(20) {
            let (mut a, mut b) = (BigInt::from(1), BigInt::from(0));
            while a.bits() < 4_000 {
                let bits = random.word() % (most_bits + 1);
                (a, b) = (&a * (random::bits(&mut random, bits) + 1) + b, a);
            }
            let common = random::bits(&mut random, 2 * most_bits) + 1;
            assert_eq!((&a * &common).gcd(&(&b * &common)), common);
            assert!((b.inv_mod(&a).unwrap() * b % a).is_one());
        }
    }
}

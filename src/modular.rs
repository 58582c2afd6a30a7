//! Roots, logarithms and towers modulo a `u64`: too long for the snippet, but easy to bundle.
//!
//! A modulus of 0 panics.

use crate::nt::{self, mul_mod, pow_mod, Montgomery};
use std::collections::HashMap;

/// The least primitive root mod `m`, or `None` if it has none. Factorizes `m` and its totient.
///
/// There is one when `m` is 1, 2, 4, or an odd prime's power or twice that. For `m = 1` it is 0.
///
/// ```
/// assert_eq!(modprime::modular::primitive_root(998_244_353), Some(3));
/// ```
pub fn primitive_root(m: u64) -> Option<u64> {
    let phi = nt::totient(m);
    if nt::carmichael_lambda(m) != phi {
        return None;
    }
    let primes = nt::factorize(phi);
    (0..m).find(|&g| nt::gcd(g, m) == 1 && primes.iter().all(|&(p, _)| pow_mod(g, phi / p, m) != 1))
}

/// The least `k >= 0` with `x^k = y (mod m)`, if there is one. `x` may share factors with `m`.
///
/// Baby-step giant-step: O(sqrt m) time and memory. Panics if `m > 2^44`, where the table
/// takes about 140 MB.
///
/// ```
/// assert_eq!(modprime::modular::discrete_log(2, 8, 24), Some(3));
/// assert_eq!(modprime::modular::discrete_log(2, 3, 7), None);
/// ```
pub fn discrete_log(x: u64, y: u64, m: u64) -> Option<u64> {
    assert!(m <= 1 << 44, "discrete_log takes a modulus up to 2^44");
    let y = y % m;
    // Powers of x are periodic from here on, as no prime divides m more often.
    let start = 64 - m.leading_zeros() as u64;
    if let Some(k) = (0..start).find(|&k| pow_mod(x, k, m) == y) {
        return Some(k);
    }
    // From then on they are 0 modulo the part of m that x shares, and units modulo the rest.
    let mut giant = pow_mod(x, start, m);
    let shared = nt::gcd(giant, m);
    if y % shared != 0 {
        return None;
    }
    let rest = m / shared;
    let stride = (rest as f64).sqrt() as u64 + 1;
    let mut babies = HashMap::with_capacity(stride as usize);
    let mut baby = y;
    for j in 1..=stride {
        baby = mul_mod(baby, x, rest);
        // A later j overwrites an earlier one, and gives the smaller k.
        babies.insert(baby, j);
    }
    let leap = pow_mod(x, stride, rest);
    (1..=stride).find_map(|i| {
        giant = mul_mod(giant, leap, rest);
        babies.get(&giant).map(|j| start + i * stride - j)
    })
}

/// The smaller square root of `y` modulo the prime `p`, if there is one.
///
/// Tonelli-Shanks: O(log^2 p) at worst. Panics if `p` is not prime.
///
/// ```
/// assert_eq!(modprime::modular::sqrt_mod(2, 7), Some(3));
/// ```
pub fn sqrt_mod(y: u64, p: u64) -> Option<u64> {
    assert!(nt::is_prime(p), "sqrt_mod takes a prime modulus");
    let y = y % p;
    if y < 2 {
        return Some(y);
    }
    if nt::jacobi(y, p) != 1 {
        return None;
    }
    let ring = Montgomery::new(p);
    let mut twos = (p - 1).trailing_zeros();
    let (odd, one, y) = ((p - 1) >> twos, ring.encode(1), ring.encode(y));
    let non_square = (2..p).find(|&z| nt::jacobi(z, p) == -1)?;
    // root^2 = y * error, the error's order divides 2^(twos - 1), and the unit's is 2^twos.
    let mut unit = ring.pow(ring.encode(non_square), odd);
    let (mut root, mut error) = (ring.pow(y, odd / 2 + 1), ring.pow(y, odd));
    while error != one {
        twos -= 1;
        let next_unit = ring.mul(unit, unit);
        if (1..twos).fold(error, |x, _| ring.mul(x, x)) != one {
            (root, error) = (ring.mul(root, unit), ring.mul(error, next_unit));
        }
        unit = next_unit;
    }
    let root = ring.decode(root);
    Some(root.min(p - root))
}

/// `a^(b^(c^...)) mod m` for `levels = [a, b, c, ...]`, with `0^0 = 1`; an empty tower is 1.
///
/// Factorizes at most 64 ever smaller moduli, however tall the tower.
///
/// ```
/// assert_eq!(modprime::modular::power_tower(&[2, 3, 2], 1000), 512);
/// ```
pub fn power_tower(levels: &[u64], m: u64) -> u64 {
    /// From this exponent on, powers are periodic for every modulus.
    const LARGE: u64 = 64;
    let (&base, above) = match levels.split_first() {
        Some(split) if m != 1 => split,
        _ => return 1 % m,
    };
    let capped = above.iter().rev().fold(1, |e: u64, b| b.saturating_pow(e as u32).min(LARGE));
    if capped < LARGE {
        return pow_mod(base, capped, m);
    }
    let period = nt::carmichael_lambda(m);
    let whole_periods = pow_mod(base, ((LARGE - 1) / period + 1) * period, m);
    mul_mod(pow_mod(base, power_tower(above, period), m), whole_periods, m)
}

/// A [`power_tower`] of `height` copies of `a`, mod `m`.
///
/// ```
/// assert_eq!(modprime::modular::tetration(3, u64::MAX, 1_000_000), 195_387);
/// ```
pub fn tetration(a: u64, height: u64, m: u64) -> u64 {
    // The moduli reach 1 within 64 levels, and 4 more make any exponent large.
    // Above that only the parity counts, for a tower of zeros.
    power_tower(&vec![a; height.min(70 + height % 2) as usize], m)
}

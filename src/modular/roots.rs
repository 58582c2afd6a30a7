//! Roots modulo a word.

use super::logarithm::steps_between;
use crate::nt::{self, mul_mod, pow_mod, Montgomery};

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

/// Some `x` with `x^k = y` modulo the prime `p`, if there is one, with `0^0 = 1`.
///
/// Adleman, Manders and Miller: O(p^(1/4)) at worst. Panics if `p` is not prime.
///
/// ```
/// let root = modprime::modular::kth_root_mod(8, 3, 13).unwrap();
/// assert_eq!(root.pow(3) % 13, 8);
/// assert_eq!(modprime::modular::kth_root_mod(2, 3, 13), None);
/// ```
pub fn kth_root_mod(y: u64, k: u64, p: u64) -> Option<u64> {
    assert!(nt::is_prime(p), "kth_root_mod takes a prime modulus");
    match (y % p, k) {
        (1, _) | (0, 1..) => return Some(y % p),
        (_, 0) => return None,
        _ => {}
    }
    // The kth powers form the subgroup of this order, in which k / shared can be undone.
    let shared = nt::gcd(k, p - 1);
    let order = (p - 1) / shared;
    if pow_mod(y, order, p) != 1 {
        return None;
    }
    let y = pow_mod(y, nt::inv_mod(k / shared, order)?, p);
    nt::factorize(shared).iter().try_fold(y, |y, &(q, e)| prime_power_root(y, q, e, p))
}

/// A (q^e)th root of `y`, which has one, where the prime power q^e divides p - 1. It has roots
/// for other primes if `y` does.
fn prime_power_root(y: u64, q: u64, e: u32, p: u64) -> Option<u64> {
    let (k, mut coprime) = (q.pow(e), p - 1);
    while coprime % q == 0 {
        coprime /= q;
    }
    // root^k = y * error, where the error's order divides `order`, a power of q.
    let (mut root, mut order) = (pow_mod(y, nt::inv_mod(k, coprime)?, p), (p - 1) / coprime / k);
    let mut error = mul_mod(pow_mod(root, k, p), nt::inv_mod(y, p)?, p);
    let non_residue = (2..p).find(|&c| pow_mod(c, (p - 1) / q, p) != 1)?;
    // The unit's kth power has exactly that order, so one of its powers lowers the error's.
    let (mut unit, of_order_q) =
        (pow_mod(non_residue, coprime, p), pow_mod(non_residue, (p - 1) / q, p));
    while order > 1 {
        order /= q;
        let steps = steps_between(pow_mod(error, order, p), 1, of_order_q, p, q)?;
        let correction = pow_mod(unit, steps, p);
        (root, error) =
            (mul_mod(root, correction, p), mul_mod(error, pow_mod(correction, k, p), p));
        unit = pow_mod(unit, q, p);
    }
    Some(root)
}

//! Decides whether one number of any size is a Carmichael number, by Korselt's criterion.
//!
//! That needs its primes. A number that may be one is split by the square roots of 1 that the
//! strong test finds, so no factoring method is needed.

use crate::big::{self, BigInt};
use crate::modular::sliding_window::{pow_odd, squares};
use crate::primes::small_divisors::small_factor;
use crate::{nt, random::Random};

/// Why a number is not a Carmichael number.
pub enum Failure {
    NotComposite,
    /// The square of this number divides n.
    Square(BigInt),
    /// This prime p divides n, but p - 1 does not divide n - 1.
    NotDividing(BigInt),
    /// a^(n-1) is not 1 modulo a factor of n that is coprime to this a.
    Witness(BigInt),
}

impl BigInt {
    /// Whether this is a Carmichael number, at any size. A number that may be one is easy to split,
    /// so it takes a few powers, each O(bits^3), for each prime factor.
    ///
    /// `false` is proven, and `true` is as sure as [`is_prime`](Self::is_prime) is of the factors.
    ///
    /// ```
    /// use modprime::BigInt;
    ///
    /// assert!("1791562810662585767521".parse::<BigInt>().unwrap().is_carmichael());
    /// ```
    pub fn is_carmichael(&self) -> bool {
        self.to_u64().map_or_else(|| examine(self).is_ok(), nt::is_carmichael)
    }
}

/// The prime factors of a Carmichael number, ascending.
pub fn examine(n: &BigInt) -> Result<Vec<BigInt>, Failure> {
    if n.is_negative() || n.bits() < 2 || n.is_prime() {
        return Err(Failure::NotComposite);
    }
    let mut random = Random::new(n.word_at(0));
    let mut primes = Vec::new();
    let mut parts = vec![n.clone()];
    while let Some(part) = parts.pop() {
        if part != *n && part.is_prime() {
            check_prime(n, &part)?;
            primes.push(part);
        } else {
            let factor = split(n, &part, &mut random)?;
            parts.extend([part / &factor, factor]);
        }
    }
    primes.sort();
    Ok(primes)
}

/// Korselt's criterion, for one prime that divides `n`.
pub fn check_prime(n: &BigInt, p: &BigInt) -> Result<(), Failure> {
    if (n / p % p).is_zero() {
        Err(Failure::Square(p.clone()))
    } else if !((n - 1) % (p - 1)).is_zero() {
        Err(Failure::NotDividing(p.clone()))
    } else {
        Ok(())
    }
}

/// A proper factor of `part`, a composite that divides `n`.
///
/// If a^(n-1) = 1 mod `part` for every unit a, then at least half of them lead there through a
/// square root of 1 other than ±1, which splits it. If not, at least half are witnesses. A prime
/// power has no such root, but then `n` is not square-free and there are witnesses. So each base
/// ends the search with probability 1/2 or more, and either ending is a proof.
fn split(n: &BigInt, part: &BigInt, random: &mut Random) -> Result<BigInt, Failure> {
    if let Some(p) = small_factor(part) {
        return Ok(BigInt::from(p));
    }
    let (d, s) = (n - 1).split_twos();
    loop {
        let a = big::random::base(random, part);
        let shared = a.gcd(part);
        if !shared.is_one() {
            return Ok(shared);
        }
        let chain = squares(pow_odd(&a, &d, part), s, part);
        let root = match chain.take_while(|x| !x.is_one()).zip(0..).last() {
            Some((_, squarings)) if squarings == s => return Err(Failure::Witness(a)),
            Some((root, _)) => root,
            None => continue,
        };
        let factor = (root - 1).gcd(part);
        if !factor.is_one() {
            return Ok(factor);
        }
    }
}

//! Builds Carmichael numbers from their primes, largest first.
//!
//! With P the product of the primes so far and L the lcm of each p - 1, Korselt's criterion makes
//! the rest of the number 1 / P mod L. A node either tests every such rest in range, or branches
//! on the next prime, whichever is cheaper.

use super::candidates::Candidates;
use crate::nt::{self, Divisor};

/// A node branches when it has more than this many rests for each child.
const RESTS_PER_CHILD: u64 = 2;

/// A child with up to this many rests steps through them, which is cheaper than an inverse.
const SHORT_WALK: u64 = 16;

/// Rests are sieved by one more small prime for every so many of them, up to a point where a
/// prime removes too few to pay for its inverse.
const RESTS_PER_SIFTER: usize = 64;
const MAX_SIFTERS: usize = 64;

/// An odd prime q, ready for divisibility tests by q and by q - 1.
pub struct Prime {
    q: Divisor,
    /// Of q - 1: its factors of two, the inverse of its odd part, and its largest cofactor.
    twos: u32,
    inverse: u64,
    limit: u64,
}

impl Prime {
    pub fn new(q: u64) -> Self {
        let twos = (q - 1).trailing_zeros();
        Self {
            q: Divisor::new(q),
            twos,
            inverse: nt::word_inverse(q >> twos),
            limit: u64::MAX / (q - 1),
        }
    }

    /// Whether q - 1 divides n - 1. Low bits that are not zero rotate to the top, past the limit.
    #[inline]
    fn fits(&self, n: u64) -> bool {
        n.wrapping_sub(1).wrapping_mul(self.inverse).rotate_right(self.twos) <= self.limit
    }

    /// Given that the rest of `product * q` is `residue` mod `lambda`, takes q - 1 into account.
    /// Returns the new lambda and residue.
    fn refine(&self, product: u64, lambda: u64, residue: u64) -> (u64, u64) {
        // Solve product * (residue + j * lambda) = 1 (mod q - 1) for j, in numbers below q.
        let below = self.q.value - 1;
        let (product, step) = (product % below, lambda % below);
        let shared = nt::gcd(step, below);
        let period = below / shared;
        let shortfall = (below + 1 - product * residue % below) / shared;
        let inverse =
            nt::inv_mod(product * (step / shared), period).expect("the primes so far exceed q");
        (lambda * period, residue + shortfall * inverse % period * lambda)
    }
}

/// The search of `lo..=hi`, where `lo >= 1`.
pub struct Tree<'a> {
    pub lo: u64,
    pub hi: u64,
    /// The smallest odd primes: those on which a node may branch.
    primes: &'a [Prime],
    pub candidates: Candidates,
    /// The children of each node on the current path, each with the index of its prime and
    /// the product of the children before it: mod lambda, and in full as far as a word holds it.
    stack: Vec<(usize, u64, u64)>,
    /// Which rests of a progression survive the sieve.
    possible: Vec<bool>,
}

impl<'a> Tree<'a> {
    pub fn new(lo: u64, hi: u64, primes: &'a [Prime]) -> Self {
        Self {
            lo,
            hi,
            primes,
            candidates: Candidates::new(),
            stack: Vec::new(),
            possible: Vec::new(),
        }
    }

    /// Finds the numbers whose largest prime is `p`.
    pub fn grow(&mut self, p: u64) {
        match self.primes.last() {
            Some(last) if p <= last.q.value => {
                let index = self.primes.partition_point(|prime| prime.q.value < p);
                self.visit(p, p - 1, 1, index, u64::MAX)
            }
            // The rests 1 and p would pass every Fermat test, only to fail the criterion.
            _ => self.test_all(p, 2 * p - 1, p - 1, self.hi / p),
        }
    }

    /// Tests the rests `first`, `first + step`, ... up to `most`, as far as they reach the range.
    pub fn test_all(&mut self, product: u64, first: u64, step: u64, most: u64) {
        let first = skip_to(first, step, (self.lo - 1) / product + 1);
        let count = most.checked_sub(first).map_or(0, |width| width / step + 1) as usize;
        let rest = |j: usize| first + j as u64 * step;
        self.possible.clear();
        self.possible.resize(count, true);
        // A small prime that divides a rest must fit, and must divide it only once.
        for prime in self.primes.iter().take((count / RESTS_PER_SIFTER).min(MAX_SIFTERS)) {
            let q = prime.q.value;
            let start = nt::inv_mod(step, q)
                .map_or(count, |inverse| ((q - first % q) * inverse % q) as usize);
            for j in (start..count).step_by(q as usize) {
                let twice = prime.q.divide(rest(j)).and_then(|once| prime.q.divide(once)).is_some();
                self.possible[j] &= prime.fits(product * rest(j)) & !twice;
            }
        }
        self.candidates.push_all(
            self.possible
                .iter()
                .enumerate()
                .map(|(j, &wanted)| (wanted, product * rest(j), rest(j))),
        );
    }

    /// The rest is `residue` mod `lambda`, at most `cap`, and made of the primes before `index`.
    fn visit(&mut self, product: u64, lambda: u64, residue: u64, index: usize, cap: u64) {
        let (least, most) = ((self.lo - 1) / product + 1, (self.hi / product).min(cap));
        let children = &self.primes[..index];
        // The 4 keeps lambda below 2^31 when branching, as lambda^2 < product * lambda <= hi / 4.
        if most.saturating_sub(least) / lambda < 4 + children.len() as u64 * RESTS_PER_CHILD {
            return self.test_all(product, residue, lambda, most);
        }
        self.candidates.push_all([(residue == 1 && least == 1, product, 1)]);

        // One inverse mod lambda serves all children: invert their product, then peel them off.
        let reciprocal = u64::MAX / lambda;
        let roughly_mod = |x: u64| x - ((x as u128 * reciprocal as u128) >> 64) as u64 * lambda;
        let (base, mut running, mut in_full) = (self.stack.len(), 1, 1u64);
        for (i, prime) in
            children.iter().enumerate().filter(|(_, prime)| prime.q.divide(lambda).is_none())
        {
            self.stack.push((i, running, in_full));
            in_full = in_full.saturating_mul(prime.q.value);
            running = roughly_mod(running * prime.q.value);
        }
        let mut quotient =
            residue * nt::inv_mod(running, lambda).expect("no child divides lambda") % lambda;
        let mut walk = 1;
        for at in (base..self.stack.len()).rev() {
            let (i, before, cap) = self.stack[at];
            let (prime, q) = (&children[i], children[i].q.value);
            let cofactor = roughly_mod(quotient * before);
            let cofactor = cofactor.min(cofactor.wrapping_sub(lambda));
            quotient = roughly_mod(quotient * q);
            if cofactor > cap {
                continue;
            }

            // The walk's length is rounded up so that it changes rarely, and is predictable.
            let step = q * lambda;
            while walk <= SHORT_WALK && walk * step <= most - least {
                walk += 1;
            }
            if walk > SHORT_WALK {
                let (lambda, residue) = prime.refine(product, lambda, cofactor);
                self.visit(product * q, lambda, residue, i, cap);
                continue;
            }
            let first =
                if least > q { skip_to(cofactor, lambda, (least - 1) / q + 1) } else { cofactor };
            self.candidates.push_all((0..walk).map(|j| {
                let cofactor = first + j * lambda;
                let n = product.wrapping_mul(cofactor * q);
                ((cofactor * q <= most) & prime.fits(n), n, cofactor)
            }));
        }
        self.stack.truncate(base);
    }
}

/// The first of `first`, `first + step`, ... that is at least `least`.
#[inline]
fn skip_to(first: u64, step: u64, least: u64) -> u64 {
    if first >= least {
        first
    } else {
        first + (least - first + step - 1) / step * step
    }
}

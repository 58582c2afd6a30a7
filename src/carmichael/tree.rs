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

/// An odd prime q, ready for divisibility tests by q and by q - 1.
pub struct Prime {
    q: Divisor,
    odd_part_below: Divisor,
    twos_below: u64,
    /// The product of the odd primes below q, or `u64::MAX` if that overflows.
    primorial: u64,
}

pub fn prepare(primes: &[u64]) -> Vec<Prime> {
    let mut product = 1u64;
    let prepare_one = |&q: &u64| {
        let (twos, primorial) = ((q - 1).trailing_zeros(), product);
        product = product.saturating_mul(q);
        Prime {
            q: Divisor::new(q),
            odd_part_below: Divisor::new(q >> twos),
            twos_below: (1 << twos) - 1,
            primorial,
        }
    };
    primes.iter().map(prepare_one).collect()
}

impl Prime {
    /// Whether q - 1 divides n - 1.
    #[inline]
    fn fits(&self, n: u64) -> bool {
        let below = n.wrapping_sub(1);
        (below & self.twos_below == 0) & self.odd_part_below.divide(below).is_some()
    }
}

/// The search of `lo..=hi`, where `lo >= 1`.
pub struct Tree<'a> {
    pub lo: u64,
    pub hi: u64,
    /// The smallest odd primes: those on which a node may branch.
    pub primes: &'a [Prime],
    pub candidates: &'a mut Candidates,
    /// The children of each node on the current path, as `(index of the prime, running product)`.
    pub stack: Vec<(usize, u64)>,
}

impl Tree<'_> {
    /// Finds the numbers whose largest prime is `p`.
    pub fn grow(&mut self, p: u64) {
        match self.primes.last() {
            Some(last) if p <= last.q.value => {
                self.visit(p, p - 1, 1, self.primes.partition_point(|prime| prime.q.value < p))
            }
            _ => self.test_all(p, p, p - 1, self.hi / p),
        }
    }

    /// Tests the rests `first`, `first + step`, ... up to `most`, as far as they reach the range.
    fn test_all(&mut self, product: u64, first: u64, step: u64, most: u64) {
        let first = skip_to(first, step, (self.lo - 1) / product + 1);
        if first <= most {
            self.candidates.push_progression(product, first, step, (most - first) / step + 1);
        }
    }

    /// The rest is `residue` mod `lambda`, and made of the primes before `primes[index]`.
    fn visit(&mut self, product: u64, lambda: u64, residue: u64, index: usize) {
        let (least, most) =
            ((self.lo - 1) / product + 1, (self.hi / product).min(self.primes[index].primorial));
        let children = &self.primes[..index];
        // The 4 keeps lambda below 2^31 when branching, as lambda^2 < product * lambda <= hi / 4.
        if most.saturating_sub(least) / lambda < 4 + children.len() as u64 * RESTS_PER_CHILD {
            return self.test_all(product, residue, lambda, most);
        }
        self.candidates.push_if(residue == 1 && least == 1, product, 1);

        // One inverse mod lambda serves all children: invert their product, then peel them off.
        let reciprocal = u64::MAX / lambda;
        let roughly_mod = |x: u64| x - ((x as u128 * reciprocal as u128) >> 64) as u64 * lambda;
        let (base, mut running) = (self.stack.len(), 1);
        for (i, prime) in
            children.iter().enumerate().filter(|(_, prime)| prime.q.divide(lambda).is_none())
        {
            self.stack.push((i, running));
            running = roughly_mod(running * prime.q.value);
        }
        let mut quotient =
            residue * nt::inv_mod(running, lambda).expect("no child divides lambda") % lambda;
        let mut walk = 1;
        for at in (base..self.stack.len()).rev() {
            let (i, before) = self.stack[at];
            let (prime, q) = (&children[i], children[i].q.value);
            let cofactor = roughly_mod(quotient * before);
            let cofactor = cofactor.min(cofactor.wrapping_sub(lambda));
            quotient = roughly_mod(quotient * q);

            // The walk's length is rounded up so that it changes rarely, and is predictable.
            let step = q * lambda;
            while walk <= SHORT_WALK && walk * step <= most - least {
                walk += 1;
            }
            if walk > SHORT_WALK {
                self.descend(product * q, lambda, i);
                continue;
            }
            let mut cofactor =
                if least > q { skip_to(cofactor, lambda, (least - 1) / q + 1) } else { cofactor };
            for _ in 0..walk {
                let n = product.wrapping_mul(cofactor * q);
                self.candidates.push_if((cofactor * q <= most) & prime.fits(n), n, cofactor);
                cofactor += lambda;
            }
        }
        self.stack.truncate(base);
    }

    /// Visits the child whose `product` has just gained `primes[index]`.
    fn descend(&mut self, product: u64, lambda: u64, index: usize) {
        let below = self.primes[index].q.value - 1;
        let lambda = lambda * (below / nt::gcd(lambda % below, below));
        if let Some(residue) = nt::inv_mod(product, lambda) {
            self.visit(product, lambda, residue, index);
        }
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

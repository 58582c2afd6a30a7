//! Sifts odd candidates: Fermat tests in bulk, then Korselt's criterion for the few left.

use crate::batch::words::{powers_of_two, Group, GROUP};
use crate::{factor, nt};

pub struct Candidates {
    /// Each candidate minus one.
    exponents: Group,
    rests: Group,
    waiting: usize,
    found: Vec<u64>,
}

impl Candidates {
    pub fn new() -> Self {
        Self { exponents: [0; GROUP], rests: [1; GROUP], waiting: 0, found: Vec::new() }
    }

    /// Takes `n` if it is `wanted`, without a branch on that. `rest` divides `n`, and the other
    /// primes of `n` already meet the criterion.
    #[inline]
    pub fn push_if(&mut self, wanted: bool, n: u64, rest: u64) {
        self.exponents[self.waiting] = n.wrapping_sub(1);
        self.rests[self.waiting] = rest;
        self.waiting += wanted as usize;
        if self.waiting == GROUP {
            self.sift();
        }
    }

    /// Takes `known * rest` for `count` rests, `step` apart.
    pub fn push_progression(&mut self, known: u64, mut rest: u64, step: u64, mut count: u64) {
        while count > 0 {
            let taken = count.min((GROUP - self.waiting) as u64);
            for at in self.waiting..self.waiting + taken as usize {
                (self.exponents[at], self.rests[at]) = (known * rest - 1, rest);
                rest = rest.wrapping_add(step);
            }
            self.waiting += taken as usize;
            count -= taken;
            if self.waiting == GROUP {
                self.sift();
            }
        }
    }

    /// The Carmichael numbers among all that were pushed, in no order and perhaps repeated.
    pub fn finish(mut self) -> Vec<u64> {
        self.rests[self.waiting..].fill(1);
        self.sift();
        self.found
    }

    #[inline(never)]
    fn sift(&mut self) {
        // Modulo the rest alone: it is shorter, and the known part would pass anyway.
        let residues = powers_of_two(&self.exponents, &self.rests);
        // Subtracting 2 sets the top bit of 0 and 1: a test that compiles to vectors.
        if residues.iter().fold(0, |any, x| any | x.wrapping_sub(2)) >> 63 != 0 {
            for i in (0..self.waiting).filter(|&i| residues[i] <= 1) {
                let n = self.exponents[i] + 1;
                if completes(n, self.rests[i]) {
                    self.found.push(n);
                }
            }
        }
        self.waiting = 0;
    }
}

/// Whether `n` is a Carmichael number, given that its primes outside `rest` fit.
fn completes(n: u64, rest: u64) -> bool {
    if rest == 1 {
        return nt::is_carmichael(n);
    }
    // A second base removes most impostors for far less than factoring.
    nt::pow_mod(3, n, rest) == 3 % rest
        && factor::of_word(rest)
            .into_iter()
            .all(|p| p < n && (n - 1) % (p - 1) == 0 && n / p % p != 0)
}

//! Sifts odd candidates: Fermat tests in bulk, then Korselt's criterion for the few left.

use crate::kernel::{Group, GROUP};
use crate::modular::words::powers_of_two;
use crate::nt;

/// Suspects are confirmed once there are this many. More take memory; fewer repeat more often.
const MAX_SUSPECTS: usize = 1 << 17;

pub struct Candidates {
    /// Each candidate minus one.
    exponents: Group,
    rests: Group,
    waiting: usize,
    /// `(n, rest)` for those that passed base 2.
    suspects: Vec<(u64, u64)>,
    found: Vec<u64>,
}

impl Candidates {
    pub fn new() -> Self {
        Self {
            exponents: [0; GROUP],
            rests: [1; GROUP],
            waiting: 0,
            suspects: Vec::new(),
            found: Vec::new(),
        }
    }

    /// Takes each `(wanted, n, rest)` that is wanted, without a branch on that. `rest` divides
    /// `n`, and the other primes of `n` already meet the criterion.
    #[inline(always)]
    pub fn push_all(&mut self, offers: impl IntoIterator<Item = (bool, u64, u64)>) {
        let mut waiting = self.waiting;
        for (wanted, n, rest) in offers {
            (self.exponents[waiting], self.rests[waiting]) = (n.wrapping_sub(1), rest);
            waiting += wanted as usize;
            if waiting == GROUP {
                self.sift(std::mem::take(&mut waiting));
            }
        }
        self.waiting = waiting;
    }

    /// The Carmichael numbers among all that were pushed, in no order and perhaps repeated.
    pub fn finish(mut self) -> Vec<u64> {
        self.rests[self.waiting..].fill(1);
        self.sift(self.waiting);
        self.confirm();
        self.found
    }

    #[inline(never)]
    fn sift(&mut self, count: usize) {
        // Modulo the rest alone: it is shorter, and the known part would pass anyway.
        let residues = powers_of_two(&self.exponents, &self.rests);
        for (i, _) in residues[..count].iter().enumerate().filter(|&(_, &x)| x <= 1) {
            self.suspects.push((self.exponents[i] + 1, self.rests[i]));
        }
        if self.suspects.len() >= MAX_SUSPECTS {
            self.confirm();
        }
    }

    fn confirm(&mut self) {
        let mut suspects = std::mem::take(&mut self.suspects);
        suspects.sort_unstable();
        suspects.dedup_by_key(|&mut (n, _)| n);
        // Base 3 removes most impostors for far less than factoring them; a third base would not.
        suspects.retain(|&(n, rest)| nt::pow_mod(3, n, rest) == 3 % rest);
        self.found
            .extend(suspects.into_iter().filter(|&(n, rest)| completes(n, rest)).map(|(n, _)| n));
    }
}

/// Whether `n` is a Carmichael number, given that its primes outside `rest` fit.
fn completes(n: u64, rest: u64) -> bool {
    if rest == 1 {
        return nt::is_carmichael(n);
    }
    nt::factorize(rest).iter().all(|&(p, _)| p < n && (n - 1) % (p - 1) == 0 && n / p % p != 0)
}

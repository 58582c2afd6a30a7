//! Sifts odd candidates: Fermat tests in bulk, then Korselt's criterion for the few left.

use crate::batch::words::{powers, powers_of_two, Group, GROUP};
use crate::nt;
use std::array::from_fn;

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
        // A bundle has no room for this step, and factors them all.
        #[cfg(not(bundled))]
        keep_base_three(&mut suspects);
        suspects.sort_unstable();
        suspects.dedup_by_key(|&mut (n, _)| n);
        self.found
            .extend(suspects.into_iter().filter(|&(n, rest)| completes(n, rest)).map(|(n, _)| n));
    }
}

/// Keeps the suspects with `3^n = 3 (mod rest)`. That removes most impostors for far less than
/// factoring them; a third base removes too few to pay.
fn keep_base_three(suspects: &mut Vec<(u64, u64)>) {
    for group in std::mem::take(suspects).chunks(GROUP) {
        let suspect = |i: usize| *group.get(i).unwrap_or(&(0, 1));
        let residues = powers(&[3; GROUP], &from_fn(|i| suspect(i).0), &from_fn(|i| suspect(i).1));
        let passed = group.iter().zip(residues).filter(|&(&(_, rest), x)| x == 3 || rest <= 3);
        suspects.extend(passed.map(|(&suspect, _)| suspect));
    }
}

/// Whether `n` is a Carmichael number, given that its primes outside `rest` fit.
fn completes(n: u64, rest: u64) -> bool {
    if rest == 1 {
        return nt::is_carmichael(n);
    }
    nt::factorize(rest).iter().all(|&(p, _)| p < n && (n - 1) % (p - 1) == 0 && n / p % p != 0)
}

//! Many numbers of any size, put to one method.

use super::textbook::Method;
use super::words::are_prime;
use crate::big::{BigInt, Number};

/// A number to test.
pub enum Candidate {
    Word(u64),
    Other(Box<BigInt>),
}

impl Candidate {
    pub fn is_prime(&self) -> bool {
        match self {
            Self::Word(n) => crate::nt::is_prime(*n),
            Self::Other(n) => n.is_prime(),
        }
    }

    pub fn to_big(&self) -> BigInt {
        match self {
            Self::Word(n) => BigInt::from(*n),
            Self::Other(n) => (**n).clone(),
        }
    }
}

impl Method {
    /// The number as a candidate, or why this method cannot take it.
    pub fn candidate(&self, n: Number) -> Result<Candidate, &'static str> {
        match n.into_big() {
            n if matches!(self, Self::Trial) && n > BigInt::from(u64::MAX) => {
                Err("--method trial takes only numbers below 2^64")
            }
            n => Ok(Candidate::Other(Box::new(n))),
        }
    }

    #[inline]
    pub fn cost(&self, candidate: &Candidate) -> u64 {
        match (self, candidate) {
            (Self::Auto, Candidate::Word(_)) => 100,
            (_, Candidate::Word(n)) => self.cost_of_prime(64 - n.leading_zeros() as u64),
            (_, Candidate::Other(n)) => self.cost_of_prime(n.bits()),
        }
    }

    /// The verdict on each candidate. The `first` has this position in the input.
    pub fn verdicts(&self, candidates: &[Candidate], first: u64) -> Vec<bool> {
        if !matches!(self, Self::Auto) {
            let verdict = |(n, position): (&Candidate, u64)| self.accepts(&n.to_big(), position);
            return candidates.iter().zip(first..).map(verdict).collect();
        }
        let (mut big, mut places) = (Vec::new(), Vec::new());
        let words = candidates.iter().enumerate().map(|(place, candidate)| match candidate {
            &Candidate::Word(n) => n,
            Candidate::Other(n) => {
                big.push(&**n);
                places.push(place);
                0
            }
        });
        let mut verdicts = are_prime(&words.collect::<Vec<_>>());
        for (place, verdict) in places.into_iter().zip(super::are_big_primes(&big)) {
            verdicts[place] = verdict;
        }
        verdicts
    }
}

//! What one program generates.

use super::draws::Draws;
use crate::big::BigInt;
use crate::primes::baillie_psw::is_strong_probable_prime;
use std::borrow::Cow;

pub struct Plan {
    /// The largest `--max`, as a shorthand.
    pub ceiling: &'static str,
    /// The least value of a case's last number.
    pub floor: u64,
    /// The flag for the range of each number of a case, if a case has several.
    pub fields: &'static [&'static str],
    /// Cases that are listed and not drawn, with those that catch the most mistakes first. It gets
    /// the draws of each field, and need not keep within their limits.
    pub listed: fn(&[Draws]) -> Vec<Case>,
    /// If there are two groups, the first has the cases for which this holds.
    pub is_yes: fn(&BigInt) -> bool,
    pub groups: &'static [Group],
}

/// The cases that have one answer.
pub struct Group {
    /// What they are, in the plural.
    pub name: &'static str,
    /// Those that catch the most mistakes come first. The last is the plainest, and stands in for
    /// the others when the limits leave them no room.
    pub families: &'static [Family],
}

/// A kind of case: its share of the file, what it is in plain words, and how to make one.
pub struct Family(pub u64, pub &'static str, pub Make);

/// Tries to make one case. It may fail, or miss the limits, and is then called again.
pub enum Make {
    One(fn(&mut Draws) -> Option<BigInt>),
    Three(fn(&mut [Draws; 3]) -> Option<[BigInt; 3]>),
}

#[derive(Clone)]
pub struct Case {
    pub numbers: Vec<BigInt>,
    pub kind: Cow<'static, str>,
}

impl Family {
    pub fn make(&self, draws: &mut [Draws]) -> Option<Case> {
        let numbers = match self.2 {
            Make::One(make) => vec![make(&mut draws[0])?],
            Make::Three(make) => make(draws.try_into().ok()?)?.into(),
        };
        Some(Case { numbers, kind: self.1.into() })
    }
}

impl Case {
    pub fn one(n: impl Into<BigInt>, kind: impl Into<Cow<'static, str>>) -> Self {
        Self { numbers: vec![n.into()], kind: kind.into() }
    }

    /// Why it is hard. For a pseudoprime, that includes the first prime bases that it passes.
    pub fn explanation(&self) -> String {
        let passed = match &self.numbers[..] {
            [n] if n.is_odd() && n.bits() > 2 && !n.is_prime() => {
                let bases = (2..).filter(|&p| crate::nt::is_prime(p));
                // A factor of n is a witness, if no earlier base is.
                bases.take_while(|&p| is_strong_probable_prime(n, &p.into())).last()
            }
            _ => None,
        };
        match passed {
            None => self.kind.to_string(),
            Some(2) => format!("{}; a strong pseudoprime to base 2", self.kind),
            Some(p) => format!("{}; a strong pseudoprime to each prime base up to {p}", self.kind),
        }
    }
}

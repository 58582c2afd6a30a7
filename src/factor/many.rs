//! The cases of `factorize`.

use super::any_size::{of_big, Split};
use super::{each_word, siqs, Factors};
use crate::big::{BigInt, Number};

pub enum Factorand {
    Word(u64),
    Big(Box<BigInt>),
}

impl Factorand {
    pub fn new(n: Number) -> Result<Self, &'static str> {
        match n.into_big() {
            n if n.is_positive() && n.decimal_length() <= 80 => Ok(Self::Big(Box::new(n))),
            _ => Err("n must be at least 1 and below 10^80"),
        }
    }

    /// For a hard number of this size.
    #[inline]
    pub fn cost(&self) -> u64 {
        match self {
            Self::Word(n) => 15 << ((64 - n.leading_zeros()) / 7),
            Self::Big(n) => siqs::cost(n.bits()),
        }
    }

    /// The primes, and each split on the way to them.
    pub fn traced(&self) -> (Vec<BigInt>, Vec<Split>) {
        let mut splits = Vec::new();
        (of_big(vec![self.to_big()], Some(&mut splits)).remove(0), splits)
    }

    pub fn to_big(&self) -> BigInt {
        match self {
            Self::Word(n) => BigInt::from(*n),
            Self::Big(n) => (**n).clone(),
        }
    }
}

/// Gives `answer` the factors of each case, in order.
pub fn each_factorization(cases: &[Factorand], mut answer: impl FnMut(Factors)) {
    let word = |case: &Factorand| if let Factorand::Word(n) = *case { n } else { 1 };
    let big = cases.iter().filter(|case| matches!(case, Factorand::Big(_)));
    let mut big = of_big(big.map(Factorand::to_big).collect(), None).into_iter();
    let mut next = cases.iter();
    each_word(&cases.iter().map(word).collect::<Vec<_>>(), |primes| match next.next() {
        Some(Factorand::Big(_)) => answer(Factors::Big(&big.next().unwrap_or_default())),
        _ => answer(Factors::Words(primes)),
    });
}

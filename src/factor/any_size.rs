//! Factors numbers of any size: each part goes to the cheapest method that can split it.

use super::{each_word, one, siqs, split_big};
use crate::big::BigInt;
use crate::nt;
use crate::primes::{any_size::small_factor, are_big_primes};

/// A part, a factor of it, and the method that found that.
pub type Split = (BigInt, BigInt, &'static str);

/// The primes of each `n >= 1`, ascending with repeats. A `trace` gets every split; without one,
/// the words that are left go faster together.
pub fn of_big(numbers: Vec<BigInt>, mut trace: Option<&mut Vec<Split>>) -> Vec<Vec<BigInt>> {
    let least_bits = if trace.is_some() { 2 } else { 65 };
    let mut note = |part: &BigInt, factor: &BigInt, method| {
        trace.iter_mut().for_each(|trace| trace.push((part.clone(), factor.clone(), method)));
    };
    let (mut primes, mut words) = (vec![Vec::new(); numbers.len()], Vec::new());
    let mut parts: Vec<(BigInt, usize)> = numbers.into_iter().zip(0..).collect();
    // Each round settles a part, or replaces it with smaller ones.
    while !parts.is_empty() {
        let mut rough = Vec::new();
        while let Some((part, place)) = parts.pop() {
            if part.bits() < least_bits {
                words.push((part.word_at(0), place));
            } else if let Some(p) = small_factor(&part).filter(|&p| part.to_u64() != Some(p)) {
                note(&part, &BigInt::from(p), "trial division");
                primes[place].push(BigInt::from(p));
                parts.push((part / p, place));
            } else {
                rough.push((part, place));
            }
        }
        let mut hard = Vec::new();
        for (is_prime, (part, place)) in are_big_primes(&numbers_of(&rough)).into_iter().zip(rough)
        {
            if is_prime {
                primes[place].push(part);
            } else if let Some((root, k)) = one::as_power(&part) {
                note(&part, &root, "taking a root");
                parts.extend(vec![(root, place); k as usize]);
            } else if let Some(word) = part.to_u64() {
                let (factor, method) = one::split_word(word);
                note(&part, &BigInt::from(factor), method);
                parts.extend([factor, word / factor].map(|part| (BigInt::from(part), place)));
            } else {
                hard.push((part, place));
            }
        }
        for (found, (part, place)) in split_big(&numbers_of(&hard)).into_iter().zip(hard) {
            let method = if found.is_some() { one::CURVE } else { "the quadratic sieve" };
            let factor = found.unwrap_or_else(|| siqs::find_factor(&part));
            note(&part, &factor, method);
            parts.extend([(part / &factor, place), (factor, place)]);
        }
    }
    let (words, places): (Vec<u64>, Vec<usize>) = words.into_iter().unzip();
    let mut places = places.into_iter();
    each_word(&words, |found| {
        let place = places.next().expect("each word has a place");
        primes[place].extend(found.iter().map(|&p| BigInt::from(p)));
    });
    primes.iter_mut().for_each(|primes| primes.sort());
    primes
}

fn numbers_of(parts: &[(BigInt, usize)]) -> Vec<&BigInt> {
    parts.iter().map(|(part, _)| part).collect()
}

/// Gives `answer` the primes of each `n >= 1` in turn.
pub fn each_double_word(numbers: &[u128], mut answer: impl FnMut(&[u128])) {
    if numbers.iter().all(|n| n >> 64 == 0) {
        let (words, mut wide): (Vec<_>, _) =
            (numbers.iter().map(|&n| n as u64).collect(), Vec::new());
        return each_word(&words, |primes| {
            wide.splice(.., primes.iter().map(|&p| p as u128));
            answer(&wide);
        });
    }
    for primes in of_big(numbers.iter().map(|&n| BigInt::from(n)).collect(), None) {
        answer(&primes.iter().filter_map(BigInt::to_u128).collect::<Vec<_>>());
    }
}

impl BigInt {
    /// The prime factors as `(prime, exponent)`, ascending. Panics unless this is positive.
    ///
    /// Elliptic curves, and then the quadratic sieve. The time depends on what is left after the
    /// small factors. With two large primes left it is about 10 ms at 40 digits, a second at 60 and
    /// minutes at 80, and over ten times more for each ten digits beyond.
    ///
    /// ```
    /// use modprime::BigInt;
    ///
    /// assert_eq!(BigInt::from(12).factorize(), [(BigInt::from(2), 2), (BigInt::from(3), 1)]);
    /// ```
    pub fn factorize(&self) -> Vec<(Self, u32)> {
        assert!(self.is_positive(), "only a positive number has a factorization");
        nt::with_exponents(of_big(vec![self.clone()], None).remove(0))
    }
}

//! Trial division of a number of any size. Several primes are multiplied into a word, so that one
//! long division tries them all.

use crate::big::{reciprocal::Reciprocal, BigInt};
use crate::nt::{self, Divisor};

/// Odd primes whose product is below 2^62, where `%` on a long number is fastest.
pub struct Run<'a> {
    primes: &'a [Divisor],
    product: u64,
    reciprocal: Reciprocal,
}

/// Cuts a list of primes below 2^31 into runs.
pub fn runs(mut rest: &[Divisor]) -> impl Iterator<Item = Run<'_>> {
    std::iter::from_fn(move || {
        let (mut product, mut count) = (rest.first()?.value, 1);
        while count < rest.len() && product.saturating_mul(rest[count].value) >> 62 == 0 {
            product *= rest[count].value;
            count += 1;
        }
        let primes;
        (primes, rest) = rest.split_at(count);
        Some(Run { primes, product, reciprocal: Reciprocal::new(product) })
    })
}

impl<'a> Run<'a> {
    /// Those of its primes that divide `n > 0`.
    #[inline]
    pub fn divisors(&self, n: &BigInt) -> impl Iterator<Item = u64> + 'a {
        // `%` has the longer set-up, and the quicker steps.
        let remainder = match n.limbs() {
            limbs if limbs.len() <= 24 => self.reciprocal.remainder(limbs),
            _ => (n % self.product).word_at(0),
        };
        self.primes.iter().filter(move |p| p.divide(remainder).is_some()).map(|p| p.value)
    }
}

/// The least prime below 256 that divides `n > 0`.
pub fn small_factor(n: &BigInt) -> Option<u64> {
    if !n.bit(0) {
        return Some(2);
    }
    runs(&nt::SMALL_PRIMES).find_map(|run| run.divisors(n).next())
}

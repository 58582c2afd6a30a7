//! Sums over primes, by the form of Legendre's sieve that Lucy_Hedgehog posted in 2013 for Project
//! Euler's problem 10.
//!
//! Let S(q) be the sum of a completely multiplicative f over those numbers from 2 to q that are
//! prime or have no prime factor below p. Striking out the multiples of p takes away
//! f(p) (S(q / p) - S(p - 1)), for each q >= p^2. Only quotients of n are ever needed.

use super::signed::{with_signs, without_signs};
use super::table::{quotient, QuotientSums};
use super::value::Value;
use crate::sieve::Sieve;

/// Once z is this many times the square root of n / p, the z that share a quotient are handled as
/// one run. The length of a run there is the square of this constant.
const RUNS_FROM: usize = 3;

impl<T: Value> QuotientSums<T> {
    /// The table of the same function, summed over primes only.
    ///
    /// The function must be completely multiplicative, as a power of its argument is: f(1) = 1, and
    /// f(a b) = f(a) f(b) for all a and b. O(n^(3/4) / log n).
    pub fn over_primes(&self) -> Self {
        // A function with no negative value takes no negative step, and is faster without signs.
        let falls = |pair: &[T]| pair[1].checked_minus(pair[0]).is_none();
        match T::IS_UNSIGNED && self.sums.windows(2).any(falls) {
            true => without_signs(with_signs(self).into_primes()),
            false => self.clone().into_primes(),
        }
    }

    pub(crate) fn into_primes(mut self) -> Self {
        let one = T::of(1);
        assert!(self.n == 0 || self.sums[0] == one, "a multiplicative function has f(1) = 1");
        self.sums.iter_mut().for_each(|sum| *sum = sum.minus(one));
        for p in Sieve::new(self.root).primes() {
            let before = self.sums[p - 2];
            match self.sums[p - 1].minus(before) {
                // A count of primes needs no products.
                value if value == one => self.strike(p, |sum| sum.minus(before)),
                value => self.strike(p, |sum| value.times(sum.minus(before))),
            }
        }
        self
    }

    /// Subtracts `struck(S(q / p))` from each S(q) with q >= p^2, from the top down.
    #[inline(always)]
    fn strike(&mut self, p: usize, struck: impl Fn(T) -> T) {
        let (length, root, large) = (self.sums.len(), self.root, self.large());
        let top = self.n / p as u64;
        let last = (top / p as u64).min(large as u64) as usize;
        // The large quotients n / z come in three stretches. In the first, n / (z p) is large too.
        let mut z = 1;
        while z <= last.min(large / p) {
            self.sums[length - z] = self.sums[length - z].minus(struck(self.sums[length - z * p]));
            z += 1;
        }
        let (small, above) = self.sums.split_at_mut(root);
        let alone = last.min(RUNS_FROM * crate::nt::kth_root(top, 2) as usize);
        for (sum, z) in above[large - alone..].iter_mut().rev().zip(1..).skip(z - 1) {
            *sum = sum.minus(struck(small[quotient(top, z) as usize - 1]));
        }
        // In the third, many z side by side share the value k of n / (z p).
        z = z.max(alone + 1);
        if z <= last {
            for k in (quotient(top, last as u64)..=quotient(top, z as u64)).rev() {
                let end = quotient(top, k).min(last as u64) as usize;
                struck(small[k as usize - 1]).subtract_from(&mut above[large - end..=large - z]);
                z = end + 1;
            }
        }
        // So do the small q that share a value of q / p.
        for k in (p..=root / p).rev() {
            struck(small[k - 1]).subtract_from(&mut small[k * p - 1..root.min(k * p + p - 1)]);
        }
    }

    /// The table of i^k.
    ///
    /// A power is a sum of falling factorials, with Stirling numbers of the second kind for
    /// weights. The falling factorial of length j sums to (q + 1) q .. (q + 1 - j) / (j + 1), and
    /// j + 1 divides one of those factors. So no inverse is needed.
    pub(crate) fn of_powers(n: u64, k: usize) -> Self {
        let mut weights = vec![T::of(1)];
        for _ in 0..k {
            weights.push(T::default());
            for j in (1..weights.len()).rev() {
                weights[j] = weights[j].times(T::of(j as u64)).plus(weights[j - 1]);
            }
            weights[0] = T::default();
        }
        let term = |q: u64, j: u64| {
            let divided = q + 1 - (q + 1) % (j + 1);
            let factor = |i: u64| T::of(if i == divided { i / (j + 1) } else { i });
            (q + 1 - j..=q + 1).map(factor).fold(weights[j as usize], T::times)
        };
        let sum = |q: u64| (1..=q.min(k as u64)).map(|j| term(q, j)).fold(T::default(), T::plus);
        Self::new(n, |q| if k == 0 { T::of(q) } else { sum(q) })
    }
}

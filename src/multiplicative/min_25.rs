//! The sum of a multiplicative function, by the sieve that contestants know as min_25's.
//!
//! The sums over primes come first, from `lucy`. Any other number is a power of its least prime,
//! which is at most sqrt(n), times a number that has only larger primes. A depth-first search
//! chooses every prime factor but the largest, and reads the sum over the largest from the table.

use super::table::{quotient, QuotientSums};
use super::value::Value;
use crate::sieve::Sieve;

/// The sum of a multiplicative function over `1..=n`.
///
/// `on_power(p, e)` is its value at p^e. On primes it must be the polynomial with these
/// `coefficients`, from the constant up. Panics if `n > 10^14`. It takes about n^(3/4) / log n
/// steps for each coefficient other than 0: about a second at 10^11.
///
/// ```
/// use modprime::multiplicative;
///
/// // Euler's phi is p - 1 on primes.
/// let phi = |p: u64, e: u32| (p.pow(e - 1) * (p - 1)) as i64;
/// assert_eq!(multiplicative::sum(1_000_000, &[-1, 1], phi), 303_963_552_392);
/// ```
#[doc(alias("min_25", "min25"))]
pub fn sum<T: Value>(n: u64, coefficients: &[T], on_power: impl Fn(u64, u32) -> T) -> T {
    let mut table = QuotientSums::new(n, |_| T::default());
    for (k, &coefficient) in coefficients.iter().enumerate().filter(|&(_, &c)| c != T::default()) {
        let powers = QuotientSums::<T>::of_powers(n, k).into_primes();
        for (sum, power) in table.sums.iter_mut().zip(powers.sums) {
            *sum = sum.plus(coefficient.times(power));
        }
    }
    let mut squares = T::default();
    let prime = |p: usize| {
        let (p, squares_before) = (p as u64, squares);
        squares = squares.plus(on_power(p, 2));
        Prime { p, value: on_power(p, 1), primes_up_to: table.up_to(p), squares_before }
    };
    let mut primes: Vec<_> = Sieve::new(table.root).primes().map(prime).collect();
    // No search goes past this entry, whose square is above n.
    let zero = T::default();
    primes.push(Prime {
        p: table.root as u64 + 1,
        value: zero,
        primes_up_to: zero,
        squares_before: squares,
    });
    let search = Search { table: &table, on_power };
    search.composites(n, 1, &primes).plus(table.up_to(n)).plus(T::of(n.min(1)))
}

/// A prime up to sqrt(n), with what the search needs of it.
struct Prime<T> {
    p: u64,
    value: T,
    /// The sum of the function over the primes up to p.
    primes_up_to: T,
    /// The sum of the function over the squares of the primes below p.
    squares_before: T,
}

struct Search<'a, T, F> {
    /// The sums over primes.
    table: &'a QuotientSums<T>,
    on_power: F,
}

impl<T: Value, F: Fn(u64, u32) -> T> Search<'_, T, F> {
    /// The sum over the composites up to `q = n / m` whose least prime is among `primes`.
    fn composites(&self, q: u64, m: u64, mut primes: &[Prime<T>]) -> T {
        let table = self.table;
        let mut sum = T::default();
        // These are the primes with p^3 <= q.
        while primes[0].p * primes[0].p <= quotient(q, primes[0].p) {
            let Prime { p, primes_up_to, .. } = primes[0];
            primes = &primes[1..];
            // `rest` is q / p^e, and `value` is the function at p^e.
            let (mut rest, mut m, mut e) = (quotient(q, p), m * p, 1);
            let mut value = (self.on_power)(p, 1);
            while rest >= p {
                let mut larger = table.sums[table.place_of(m)].minus(primes_up_to);
                if rest >= primes[0].p * primes[0].p {
                    larger = larger.plus(self.composites(rest, m, primes));
                }
                let next = (self.on_power)(p, e + 1);
                sum = sum.plus(value.times(larger)).plus(next);
                (rest, m, e, value) = (quotient(rest, p), m.saturating_mul(p), e + 1, next);
            }
        }
        // Most of the search is here: with p^3 > q, the composites are p^2 and p times a prime.
        let count = primes.iter().take_while(|prime| prime.p * prime.p <= q).count();
        let products = T::dot(primes[..count].iter().map(|prime| {
            (prime.value, table.sums[table.place_of(m * prime.p)].minus(prime.primes_up_to))
        }));
        let squares = primes[count].squares_before.minus(primes[0].squares_before);
        sum.plus(products).plus(squares)
    }
}

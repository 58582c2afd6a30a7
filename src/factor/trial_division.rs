//! Trial division of one number of any size, by as many primes as its length repays.

use crate::primes::small_divisors::runs;
use crate::{big::BigInt, nt::Divisor, sieve::Sieve};

/// Every prime below this is tried. It is where `nt::SMALL_PRIMES` ends.
const LEAST_BOUND: u64 = 256;

/// The primes that are tried before the number is replaced with its cofactor.
const BATCH: usize = 256;

/// The limit of trial division for a number of this length. It reaches 2^24 at 5,000 digits. That
/// takes less time than one primality test, and each factor that is found later costs such a test.
fn bound(n: &BigInt) -> u64 {
    let bits = n.bits().min(1 << 14);
    (bits.pow(3) >> 18).max(bits * bits / 256).max(LEAST_BOUND)
}

/// Takes the small primes out of `n >= 1`, and returns the cofactor. That is prime, or has no prime
/// below 256. `found` gets the number before each division, the prime, and its exponent.
pub fn divide_out(mut n: BigInt, mut found: impl FnMut(&BigInt, u64, u32)) -> BigInt {
    if !n.bit(0) && n.bits() > 2 {
        let (odd, twos) = n.clone().split_twos();
        found(&n, 2, twos as u32);
        n = odd;
    }
    let mut tried = 2;
    let mut last_found = 0;
    // While primes keep dividing, as in a factorial, the next is likely to be near.
    while !n.is_one() && tried < bound(&n).max(2 * last_found).min(1 << 31) {
        let end = (2 * tried).max(LEAST_BOUND);
        let sieve = Sieve::new(end as usize);
        let mut new = sieve.primes().map(|p| p as u64).filter(|&p| p > tried).peekable();
        while new.peek().is_some() {
            let batch: Vec<Divisor> = new.by_ref().take(BATCH).map(Divisor::new).collect();
            let divisors: Vec<u64> = runs(&batch).flat_map(|run| run.divisors(&n)).collect();
            for p in divisors {
                if n.to_u64() == Some(p) {
                    return n;
                }
                let (cofactor, exponent) = without(n.clone(), &BigInt::from(p));
                found(&n, p, exponent);
                n = cofactor;
                last_found = p;
            }
        }
        tried = end;
    }
    n
}

/// `(c, e)` with `n = c d^e` and e as large as can be, for `d > 1`. It tries d, d^2, d^4 and so on.
pub fn without(n: BigInt, d: &BigInt) -> (BigInt, u32) {
    let (quotient, remainder) = n.div_rem(d);
    if !remainder.is_zero() {
        return (n, 0);
    }
    let (cofactor, pairs) = without(quotient, &(d * d));
    match cofactor.div_rem(d) {
        (quotient, remainder) if remainder.is_zero() => (quotient, 2 * pairs + 2),
        _ => (cofactor, 2 * pairs + 1),
    }
}

//! Trial division of one number of any size.
//!
//! Several primes are multiplied into a word, so that one long division tries them all.

use crate::big::{reciprocal::Reciprocal, BigInt};
use crate::sieve::Sieve;

/// Every prime below this is tried. It is where `nt::SMALL_PRIMES` ends.
const LEAST_BOUND: u64 = 256;

/// Long divisions that run side by side, so that none waits for its last limb.
const DIVISIONS: usize = 4;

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
        let primes: Vec<u64> = sieve.primes().map(|p| p as u64).filter(|&p| p > tried).collect();
        let per_word = (64 / end.trailing_zeros()) as usize;
        for primes in primes.chunks(DIVISIONS * per_word) {
            for p in divisors_among(primes, per_word, &n) {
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

/// Those of these primes that divide `n`. They make up to [`DIVISIONS`] words.
fn divisors_among(primes: &[u64], per_word: usize, n: &BigInt) -> Vec<u64> {
    let mut runs = primes.chunks(per_word);
    let products = [(); DIVISIONS].map(|()| runs.next().unwrap_or(&[]).iter().product());
    let divisors = products.map(Reciprocal::new);
    let mut remainders = [0; DIVISIONS];
    for &limb in n.limbs().iter().rev() {
        for (remainder, divisor) in remainders.iter_mut().zip(&divisors) {
            *remainder = divisor.divide_wide((*remainder as u128) << 64 | limb as u128).1;
        }
    }
    let divides = |&(i, &p): &(usize, &u64)| remainders[i / per_word] % p == 0;
    primes.iter().enumerate().filter(divides).map(|(_, &p)| p).collect()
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

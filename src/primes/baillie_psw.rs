//! Primality at any size, by the test of Baillie, Pomerance, Selfridge and Wagstaff (Baillie and
//! Wagstaff 1980).
//!
//! After trial division, n takes the strong test to base 2, and then a Lucas test. Their
//! pseudoprimes tend to lie in different residue classes, and no composite is known to pass both.
//!
//! The Lucas test here is the extra strong one of Mo 1993 and Grantham 2001. It has Q = 1, and the
//! least P >= 3 for which P^2 - 4 has Jacobi symbol -1. With n + 1 = d 2^s and d odd, n passes if
//! U(d) = 0 and V(d) = ±2, or if V(d 2^r) = 0 for some r < s - 1.
//!
//! Two specialised copies of its ladder are tested against the same pseudoprimes. `nt::Lucas` is 20
//! times as fast on words, and `vectorized/strong_lucas.rs` 2.5 times as fast at 333 bits with
//! AVX2.

use super::small_divisors::small_factor;
use crate::big::{double_word::DoubleWord, long::Ring, multiply, BigInt};
use crate::modular::sliding_window::{pow_odd, squares};
use crate::{nt, work};

/// Below this, the strong test to [`PROVING_BASES`] is a proof (Sorenson and Webster 2017).
pub const PROVEN_BELOW: u128 = 3_317_044_064_679_887_385_961_981;
pub const PROVING_BASES: [u64; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

/// Whether a `Yes` from `is_prime` is proven for a number of this size.
pub fn in_proven_range(n: &BigInt) -> bool {
    *n < BigInt::from(PROVEN_BELOW)
}

/// The strong test to the [`PROVING_BASES`] after 2, for an odd `n > 41` in the proven range.
pub fn passes_odd_bases(n: &BigInt) -> bool {
    let ring = DoubleWord::new(n.to_u128().expect("it is in the proven range"));
    ring.is_strong_probable_prime::<12>(std::array::from_fn(|i| PROVING_BASES[i + 1] as u8))
}

/// With n - 1 = d 2^s and d odd: a^d, its square, and so on up to a^(n-1). `n` is odd, above 1.
pub fn strong_chain<'a>(n: &'a BigInt, a: &BigInt) -> impl Iterator<Item = BigInt> + 'a {
    let (d, s) = (n - 1).split_twos();
    squares(pow_odd(a, &d, n), s, n)
}

/// Whether the chain starts at 1 or reaches -1. (It cannot end on -1.)
pub fn is_strong_probable_prime(n: &BigInt, a: &BigInt) -> bool {
    let minus_one = n - 1;
    let mut chain = strong_chain(n, a).enumerate();
    chain.find(|(_, x)| x.is_one() || *x == minus_one).map_or(false, |(i, x)| i == 0 || !x.is_one())
}

/// `Lucas::parameter` for an odd `n` of any size.
pub fn lucas_parameter(n: &BigInt) -> Option<u64> {
    /// The P at which the search stops to ask whether n is a square, the only case in which it
    /// would never end.
    const TEST_FOR_SQUARE_AT: u64 = 24;
    let mut p = 3;
    loop {
        // The symbol (D / n) depends only on n mod 4D.
        let discriminant = p * p - 4;
        match nt::jacobi(discriminant, n.rem_word(4 * discriminant)) {
            -1 => return Some(p),
            1 if p != TEST_FOR_SQUARE_AT || n.sqrt().pow(2) != *n => p += 1,
            _ => return None,
        }
    }
}

/// The extra strong Lucas test for an odd `n` above 2^64; `nt::Lucas` explains the ladder.
pub fn is_lucas_probable_prime(n: &BigInt) -> bool {
    let p = match lucas_parameter(n) {
        Some(p) => p,
        None => return false,
    };
    let mut ring = Ring::new(n);
    let encode = |x: i64| ring.encode(&BigInt::from(x));
    let [two, p, minus_two, minus_p] = [2, p as i64, -2, -(p as i64)].map(encode);
    let (d, s) = (n + 1).split_twos();
    let mut even = two.clone();
    let mut odd = p.clone();
    let mut root = two.clone();
    for bit in (0..d.bits()).rev() {
        root.copy_from_slice(if d.bit(bit) != d.bit(bit + 1) { &odd } else { &even });
        ring.mul(&mut odd, Some(&even));
        ring.sub(&mut odd, &p);
        ring.mul(&mut root, None);
        ring.sub(&mut root, &two);
        std::mem::swap(&mut even, &mut root);
        work::spend_on_bits(2 * bit..2 * bit + 2, multiply::cost(n.bits()));
    }
    [(&two, &p), (&minus_two, &minus_p)].contains(&(&odd, &even))
        || (1..s).any(|r| {
            let zero = odd.iter().all(|&limb| limb == 0);
            ring.mul(&mut odd, None);
            ring.sub(&mut odd, &two);
            work::spend_on_bits(r..r + 1, multiply::cost(n.bits()));
            zero
        })
}

impl BigInt {
    /// Whether this is prime; nothing below 2 is. O(bits^3).
    ///
    /// `false` is always proven, and so is `true` below 3317044064679887385961981. Above that,
    /// `true` means a Baillie-PSW probable prime, and no composite is known to pass that test.
    pub fn is_prime(&self) -> bool {
        if let Some(word) = self.to_u64() {
            return nt::is_prime(word);
        }
        let last_test =
            if in_proven_range(self) { passes_odd_bases } else { is_lucas_probable_prime };
        self.is_positive()
            && small_factor(self).is_none()
            && is_strong_probable_prime(self, &Self::from(2))
            && last_test(self)
    }

    /// The least prime above this number, as judged by [`is_prime`](Self::is_prime).
    pub fn next_prime(&self) -> Self {
        // Bertrand's postulate ends the search.
        let mut candidate = self.max(&Self::from(1)) + 1;
        while !candidate.is_prime() {
            candidate += 1;
        }
        candidate
    }

    /// A prime of exactly `bits` bits, the same for the same `seed`. Panics if `bits < 2`.
    ///
    /// It is the first prime that [`random`](Self::random) yields. Do not use it for keys: anyone
    /// who guesses the seed has the prime.
    pub fn random_prime(bits: u64, seed: u64) -> Self {
        assert!(bits >= 2, "a prime has at least 2 bits");
        Self::random(bits, seed).find(Self::is_prime).expect("the stream is endless")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lucas_test_passes_exactly_the_primes_and_the_published_composites() {
        // OEIS A217719.
        let published = [989, 3239, 5777, 10877, 27971, 29681, 30739, 31631, 39059];
        for n in (501..40_000u64).step_by(2) {
            let prime = (3..200).all(|d| n % d != 0);
            assert_eq!(
                is_lucas_probable_prime(&BigInt::from(n)),
                prime || published.contains(&n),
                "{n}"
            );
        }
    }

    #[test]
    fn the_bases_side_by_side_give_the_verdict_of_one_at_a_time() {
        // Strong pseudoprimes to the first 4, 8, 11, 12 and 13 primes (OEIS A014233).
        let published = [
            3_215_031_751,
            341_550_071_728_321,
            3_825_123_056_546_413_051,
            318_665_857_834_031_151_167_461,
            PROVEN_BELOW,
        ];
        let with_many_twos = (1..400).flat_map(|k| [(k << 64) + 1, (k << 72) + 1]);
        for n in published.into_iter().chain(with_many_twos).chain((43..3_000).step_by(2)) {
            let passes = |a: u64| is_strong_probable_prime(&n.into(), &a.into());
            let alone = |a: u64| DoubleWord::new(n).is_strong_probable_prime([a as u8]);
            assert_eq!(PROVING_BASES.map(alone), PROVING_BASES.map(passes), "{n}");
            assert_eq!(passes_odd_bases(&n.into()), PROVING_BASES[1..].iter().all(|&a| passes(a)));
        }
    }

    #[test]
    fn the_lucas_test_ends_on_the_square_of_a_large_prime() {
        assert!(!is_lucas_probable_prime(&((BigInt::from(1) << 89) - 1).pow(2)));
    }
}

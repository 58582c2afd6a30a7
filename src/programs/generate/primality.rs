//! The cases of `primecheck --generate`.

use super::draws::Draws;
use super::known;
use super::plan::{Case, Family, Group, Make::One, Plan};
use super::pseudoprimes::{self, arnault, first_primes};
use crate::big::BigInt;
use crate::nt;
use crate::primes::textbook::Test;

pub const PRIMALITY: Plan = Plan {
    ceiling: "10^100",
    floor: 0,
    fields: &[],
    listed,
    is_yes: BigInt::is_prime,
    groups: &[
        Group {
            name: "primes",
            families: &[
                Family(
                    28,
                    "a prime near the limit, or near a size at which words overflow",
                    One(Draws::prime),
                ),
                Family(
                    7,
                    "a prime with a high power of 2 in n - 1",
                    One(|draws| beside_a_power_of_two(draws, 1)),
                ),
                Family(
                    2,
                    "a prime with a high power of 2 in n + 1",
                    One(|draws| beside_a_power_of_two(draws, -1)),
                ),
                Family(5, "any prime", One(any_prime)),
            ],
        },
        Group {
            name: "composites",
            families: &[
                Family(
                    8,
                    "a Carmichael number that is built to fool Miller-Rabin",
                    One(fools_the_first_primes),
                ),
                Family(
                    6,
                    "a composite for which a quarter of all bases lie",
                    One(|draws| pseudoprimes::pair(draws, 2, (6, 12))),
                ),
                Family(
                    5,
                    "a Carmichael number with three large primes",
                    One(pseudoprimes::carmichael),
                ),
                Family(6, "a product of two large primes", One(|draws| draws.product(&[1, 1]))),
                Family(6, "the square of a prime", One(|draws| draws.product(&[2]))),
                Family(8, "a Lucas pseudoprime", One(pseudoprimes::lucas)),
                Family(
                    6,
                    "a composite that passes a well-known set of bases",
                    One(fools_a_known_set),
                ),
                Family(4, "a pseudoprime with two prime factors", One(strong_pair)),
                Family(2, "a Fermat pseudoprime to the first prime bases", One(fermat_pseudoprime)),
                Family(3, "a small prime times a large one", One(small_multiple)),
                Family(1, "the cube of a prime", One(|draws| draws.product(&[3]))),
                Family(1, "a product of three primes", One(|draws| draws.product(&[1, 1, 1]))),
                Family(4, "any composite", One(any_composite)),
            ],
        },
    ],
};

/// The odd primes in the other well-known sets of bases. That of Sinclair is last.
const KNOWN_SETS: [&[u64]; 5] = [
    &[7, 61],
    &[31, 73],
    &[13, 23, 1_662_803],
    &[3, 7, 61, 24_251],
    &[3, 5, 13, 19, 73, 193, 407_521, 299_210_837],
];

fn listed(draws: &[Draws]) -> Vec<Case> {
    let small = (41..100).filter(|&n| nt::is_prime(n)).map(|p| Case::one(p, "a small prime"));
    let fermat = Case::one((1u64 << 32) + 1, "the least composite Fermat number");
    [known::numbers(draws), known::divisors_of_bases(), small.chain([fermat]).collect()].concat()
}

/// A prime k 2^s + `offset`, where k has few bits.
fn beside_a_power_of_two(draws: &mut Draws, offset: i64) -> Option<BigInt> {
    let (lo, hi) = draws.window();
    let s = hi.bits().saturating_sub(4 + draws.below(4 + hi.bits() / 3)).max(1);
    let (least, most) = (lo >> s, hi >> s);
    let candidate = |_| (draws.between(&least, &most) << s) + BigInt::from(offset);
    (0..200).map(candidate).find(BigInt::is_prime)
}

fn any_prime(draws: &mut Draws) -> Option<BigInt> {
    draws.prime_in(&(draws.min.clone(), draws.max.clone()))
}

fn any_composite(draws: &mut Draws) -> Option<BigInt> {
    Some(draws.plain()).filter(|n| !n.is_prime())
}

/// A prime of any length times another.
pub fn small_multiple(draws: &mut Draws) -> Option<BigInt> {
    let window = draws.window();
    let small = draws.of_any_length(&window.1.sqrt()).next_prime();
    draws.completed(small, 1, &window)
}

pub fn fermat_pseudoprime(draws: &mut Draws) -> Option<BigInt> {
    let bases = first_primes(draws, (draws.max.bits() / 4).min(24));
    pseudoprimes::fermat(draws, &bases)
}

/// A product of two primes that passes the strong test to base 2.
fn strong_pair(draws: &mut Draws) -> Option<BigInt> {
    let k = 2 + draws.below(5);
    let n = pseudoprimes::pair(draws, k, (0, 2));
    n.filter(|n| Test::MillerRabin.passes(n, &BigInt::from(2)))
}

/// A strong pseudoprime to the first primes, at most those below 100. The residue of t is chosen
/// for each such base, and t has only a third of the bits of n.
pub fn fools_the_first_primes(draws: &mut Draws) -> Option<BigInt> {
    let bases = first_primes(draws, (draws.max.bits() / 11).min(24));
    arnault(draws, &bases)
}

fn fools_a_known_set(draws: &mut Draws) -> Option<BigInt> {
    let bases = draws.pick(&KNOWN_SETS);
    arnault(draws, bases)
}

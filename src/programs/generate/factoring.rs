//! The cases of `factorize --generate`.

use super::draws::Draws;
use super::plan::{Case, Family, Group, Make::One, Plan};
use super::primality::{fools_the_first_primes, small_multiple};
use super::{known, pseudoprimes};
use crate::big::BigInt;
use crate::nt;

pub const FACTORING: Plan = Plan {
    ceiling: "2^64-1",
    floor: 1,
    fields: &[],
    listed,
    is_yes: |_| true,
    groups: &[Group {
        name: "numbers",
        families: &[
            Family(16, "a product of two large primes", One(|draws| draws.product(&[1, 1]))),
            Family(8, "a product of three large primes", One(|draws| draws.product(&[1, 1, 1]))),
            Family(6, "the cube of a prime", One(|draws| draws.product(&[3]))),
            Family(7, "a number with very many divisors", One(with_many_divisors)),
            Family(
                5,
                "the square of a prime times another prime",
                One(|draws| draws.product(&[2, 1])),
            ),
            Family(9, "the square of a prime", One(|draws| draws.product(&[2]))),
            Family(12, "a prime", One(Draws::prime)),
            Family(8, "a small prime times a large one", One(small_multiple)),
            Family(
                4,
                "the square of a prime times a small number",
                One(square_times_a_small_number),
            ),
            Family(3, "a high power of a prime", One(higher_power)),
            Family(3, "the square of a product of two primes", One(|draws| draws.product(&[2, 2]))),
            Family(2, "a product of four large primes", One(|draws| draws.product(&[1, 1, 1, 1]))),
            Family(
                4,
                "a Carmichael number that is built to fool Miller-Rabin",
                One(fools_the_first_primes),
            ),
            Family(3, "a Carmichael number with three large primes", One(pseudoprimes::carmichael)),
            Family(10, "any number", One(|draws| Some(draws.plain()))),
        ],
    }],
};

/// The known numbers, and the highest powers of 2 and 3, which have the most factors.
/// The known numbers, and among the first the highest powers of 2 and 3, which have most factors.
fn listed(draws: &[Draws]) -> Vec<Case> {
    let max = draws[0].max.to_u64().unwrap_or(1);
    let powers = [2u64, 3].map(|p| Case::one(p.pow(max.ilog(p)), format!("the last power of {p}")));
    let mut cases = known::numbers(draws);
    cases.splice(known::ESSENTIAL..known::ESSENTIAL, powers);
    cases
}

fn higher_power(draws: &mut Draws) -> Option<BigInt> {
    let exponent = 4 + draws.below(5);
    draws.product(&[exponent])
}

fn square_times_a_small_number(draws: &mut Draws) -> Option<BigInt> {
    let (window, small) = (draws.window(), 2 + draws.below(60));
    draws.completed(small.into(), 2, &window)
}

/// A product of primorials. Its exponents never rise, as in every highly composite number.
fn with_many_divisors(draws: &mut Draws) -> Option<BigInt> {
    let hi = draws.window().1.to_u64()?;
    let primes = (2..50).filter(|&p| nt::is_prime(p));
    let primorials: Vec<u64> =
        primes.scan(1, |product, p| Some(std::mem::replace(product, *product * p) * p)).collect();
    let mut n = 1;
    // Each round at least doubles n.
    while let fitting @ 1.. = primorials.partition_point(|&primorial| primorial <= hi / n) {
        n *= primorials[fitting - 1 - draws.below(fitting.min(4) as u64) as usize];
    }
    Some(n.into())
}

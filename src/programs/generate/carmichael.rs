//! The cases of `carmichael_scan --generate`.

use super::draws::Draws;
use super::known;
use super::plan::{Case, Family, Group, Make::One, Plan};
use super::primality::{fermat_pseudoprime, fools_the_first_primes};
use super::pseudoprimes::{self, near_miss};
use crate::big::BigInt;
use crate::carmichael::{self, range_search::plan::cost};
use crate::nt;

pub const CARMICHAEL: Plan = Plan {
    ceiling: "2^64-1",
    floor: 0,
    fields: &[],
    listed,
    is_yes: BigInt::is_carmichael,
    groups: &[
        Group {
            name: "Carmichael numbers",
            families: &[
                Family(
                    14,
                    "a Carmichael number with three large primes",
                    One(pseudoprimes::carmichael),
                ),
                Family(14, "a Carmichael number with many primes", One(with_many_fitting_primes)),
                Family(
                    5,
                    "a Carmichael number that is built to fool Miller-Rabin",
                    One(fools_the_first_primes),
                ),
                Family(7, "one of the first Carmichael numbers", One(from_a_search)),
            ],
        },
        Group {
            name: "other numbers",
            families: &[
                Family(
                    3,
                    "three primes, of which the least fails Korselt's criterion",
                    One(|draws| near_miss(draws, 0)),
                ),
                Family(
                    3,
                    "three primes, of which the second fails Korselt's criterion",
                    One(|draws| near_miss(draws, 1)),
                ),
                Family(
                    3,
                    "three primes, of which the largest fails Korselt's criterion",
                    One(|draws| near_miss(draws, 2)),
                ),
                Family(7, "a number that only a square factor spoils", One(with_a_square)),
                Family(
                    10,
                    "a Fermat pseudoprime to the first prime bases",
                    One(fermat_pseudoprime),
                ),
                Family(
                    6,
                    "a number whose largest prime fails Korselt's criterion",
                    One(with_a_wrong_last_prime),
                ),
                Family(
                    5,
                    "a number whose small prime fails Korselt's criterion",
                    One(with_a_wrong_small_prime),
                ),
                Family(10, "a prime", One(Draws::prime)),
                Family(3, "the square of a prime", One(|draws| draws.product(&[2]))),
                Family(2, "the cube of a prime", One(|draws| draws.product(&[3]))),
                Family(2, "a product of two large primes", One(|draws| draws.product(&[1, 1]))),
                Family(2, "twice a Carmichael number", One(twice_a_carmichael_number)),
                Family(
                    6,
                    "any other number",
                    One(|draws| Some(draws.plain()).filter(|n| !n.is_carmichael())),
                ),
            ],
        },
    ],
};

/// The known numbers. The pseudoprimes to Fermat's test come early, as many solutions rest on that.
fn listed(draws: &[Draws]) -> Vec<Case> {
    let mut cases = known::numbers(draws);
    cases.splice(known::ESSENTIAL..known::ESSENTIAL, known::fermat_pseudoprimes());
    cases
}

/// Numbers with many divisors. The primes p for which p - 1 divides one combine easily.
const SMOOTH: [u64; 8] = [360, 720, 1_260, 2_520, 5_040, 7_920, 15_120, 55_440];

/// `start` times such primes, up to `most`, and the lcm of p - 1 for those primes.
fn preproduct(draws: &mut Draws, start: u64, primes: &mut [u64], most: u64) -> (u64, u64) {
    draws.random.shuffle(primes);
    primes.iter().fold((start, 1), |(product, lambda): (u64, u64), &p| {
        let fits =
            product <= most / p && lambda % p != 0 && p != start && nt::gcd(product, p - 1) == 1;
        if fits {
            (product * p, nt::lcm(lambda, p - 1))
        } else {
            (product, lambda)
        }
    })
}

fn smooth_primes(draws: &mut Draws) -> Vec<u64> {
    let largest = draws.pick(&[100, 300, 1_000, u64::MAX]);
    let candidates = nt::divisors(draws.pick(&SMOOTH)).into_iter().map(|d| d + 1);
    candidates.filter(|&p| p > 2 && p < largest && nt::is_prime(p)).collect()
}

/// A multiple of `start`, all of whose other primes meet Korselt's criterion.
///
/// For a preproduct P, the last prime r must be 1 / P mod lambda, and r - 1 must divide P - 1.
fn with_many_primes(draws: &mut Draws, start: u64) -> Option<BigInt> {
    let (lo, hi) = draws.window();
    let (lo, hi) = (draws.min.clone().max(lo >> 2).to_u64()?, hi.to_u64()?);
    let mut primes = smooth_primes(draws);
    let attempt = |_| {
        let most = hi >> (6 + draws.below(1 + hi.max(1).ilog2() as u64 / 3));
        let (product, lambda) = preproduct(draws, start, &mut primes, most);
        let least = lo / product + 1;
        let first = least + (nt::inv_mod(product, lambda)? + lambda - least % lambda) % lambda;
        let candidates = (first..=(hi / product).min(product)).step_by(lambda as usize).take(100);
        let mut lasts = candidates.filter(|&r| r > 2 && (product - 1) % (r - 1) == 0);
        lasts.find(|&r| nt::is_prime(r)).map(|r| BigInt::from(product * r))
    };
    (0..300).find_map(attempt)
}

fn with_many_fitting_primes(draws: &mut Draws) -> Option<BigInt> {
    with_many_primes(draws, 1).filter(BigInt::is_carmichael)
}

fn with_a_wrong_small_prime(draws: &mut Draws) -> Option<BigInt> {
    let start = draws.pick(&[5, 7, 11, 17, 23]);
    with_many_primes(draws, start).filter(|n| !n.is_carmichael())
}

/// Each prime but the largest meets Korselt's criterion.
fn with_a_wrong_last_prime(draws: &mut Draws) -> Option<BigInt> {
    let hi = draws.window().1.to_u64()?;
    let mut primes = smooth_primes(draws);
    let (product, lambda) = preproduct(draws, 1, &mut primes, nt::kth_root(hi, 3));
    let inverse = nt::inv_mod(product, lambda)?;
    let turns = (0..=(hi / product).checked_sub(inverse)? / lambda).rev();
    let last = turns.map(|turn| inverse + turn * lambda).take(1_000).find(|&r| nt::is_prime(r))?;
    Some(BigInt::from(product * last)).filter(|n| !n.is_carmichael())
}

/// p^2 (2p - 1). Both p - 1 and 2p - 2 divide n - 1, so only the square spoils it.
fn with_a_square(draws: &mut Draws) -> Option<BigInt> {
    let (lo, hi) = draws.window();
    let window = ((lo / 2).floor_root(3), (hi / 2).floor_root(3));
    let p = (0..30).filter_map(|_| draws.prime_in(&window)).find(|p| (p * 2 - 1).is_prime())?;
    Some(&p * &p * (&p * 2 - 1))
}

fn twice_a_carmichael_number(draws: &mut Draws) -> Option<BigInt> {
    pseudoprimes::carmichael(draws).map(|n| n * 2)
}

/// The numbers in the first search. Each later one is three times as wide as all before it.
const FIRST_WIDTH: u64 = 1_000_000_000;

/// The nanoseconds that one search may cost: as a rule, and where it pays.
const SEARCH_COST: u64 = 50_000_000;
const MAX_SEARCH_COST: u64 = 2_000_000_000;

/// The next of all the Carmichael numbers at the bottom of the range, where they are densest. This
/// finds those that no construction does, and all that a short range has.
fn from_a_search(draws: &mut Draws) -> Option<BigInt> {
    let (min, max) = (draws.min.to_u64()?, draws.max.to_u64()?);
    // Each search is wider than the last, until one is past the range or costs too much.
    while draws.found.is_empty() {
        let lo = min.checked_add(draws.searched).filter(|&lo| lo <= max)?;
        let width = draws.searched.checked_mul(3)?.max(FIRST_WIDTH);
        let hi = max.min(lo.saturating_add(width - 1));
        // The constructions miss a narrow range, and a search that starts low finds many.
        let pays = max - min < min / 8 || min < draws.searched;
        if cost(lo.into(), hi.into()) > if pays { MAX_SEARCH_COST } else { SEARCH_COST } {
            return None;
        }
        draws.found = carmichael::between(lo, hi);
        draws.random.shuffle(&mut draws.found);
        draws.searched += width;
    }
    draws.found.pop().map(BigInt::from)
}

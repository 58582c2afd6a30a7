//! Composites that pass for primes, as products of primes of the form a t + 1.
//!
//! Let n = (a t + 1) (b t + 1) (c t + 1), with a, b and c pairwise coprime. Then (n - 1) / t is
//! (a b + a c + b c) t + a + b + c, mod a b c. So a t divides n - 1 for one class of t mod a, and
//! likewise for b and c. In all three classes at once, n is a Carmichael number (Chernick 1939).
//!
//! If its primes are all 3 mod 4, a quarter of the bases are strong liars: those with the same
//! Legendre symbol for each prime. By reciprocity that depends on t mod the base, so t can be
//! chosen to make any given primes lie (Arnault 1995).

use super::draws::{Draws, Window};
use crate::big::BigInt;
use crate::nt;
use crate::primes::small_divisors::small_factor;

/// The candidates that one search looks at. Near 10^100, about one in 2,000 gives three primes.
const MAX_CANDIDATES: u64 = 8_000;

/// The most primes whose conditions are left to chance, as t is too small to be chosen for them.
/// Each costs a factor of 2 or 4 in time.
const MAX_BY_CHANCE: [usize; 2] = [6, 3];

/// A search for t such that `multiplier * t + offset` is prime for each of the `factors`.
struct Search<'a> {
    factors: Vec<(u64, i64)>,
    /// `(r, m)`, where t must be r mod m.
    class: (u64, u64),
    /// Odd primes, and what the Legendre symbols of the factors mod each must meet.
    bases: &'a [u64],
    condition: fn(&[i32]) -> bool,
}

impl Search<'_> {
    /// Whether t may be `residue` mod the odd prime `q`.
    fn allows(&self, q: u64, residue: u64) -> bool {
        let mut symbols = [0; 3];
        for (symbol, &(multiplier, offset)) in symbols.iter_mut().zip(&self.factors) {
            let factor = (multiplier * residue + q).wrapping_add_signed(offset) % q;
            *symbol =
                if self.bases.contains(&q) { nt::jacobi(factor, q) } else { factor.min(1) as i32 };
        }
        let symbols = &symbols[..self.factors.len()];
        !symbols.contains(&0) && (!self.bases.contains(&q) || (self.condition)(symbols))
    }

    /// The product of the factors, for some t that puts it in the window or very near.
    fn run(&self, draws: &mut Draws, (lo, hi): &Window) -> Option<BigInt> {
        let scale: u64 = self.factors.iter().map(|&(multiplier, _)| multiplier).product();
        let [least, most] = [lo, hi].map(|end| (end / scale).floor_root(self.factors.len() as u64));
        let (residue, modulus) = self.class;
        let mut step = BigInt::from(modulus);
        // While t has room, its residue mod each base is chosen, and then mod other small primes.
        let mut chosen: Vec<(u64, BigInt, u64, Vec<u64>)> = Vec::new();
        let others =
            nt::SMALL_PRIMES[..12].iter().map(|p| p.value).filter(|q| !self.bases.contains(q));
        let mut by_chance = Vec::new();
        for q in self.bases.iter().copied().chain(others) {
            let is_base = self.bases.contains(&q);
            let room = if is_base { 2 } else { 1_000 };
            if modulus % q == 0 {
                (!is_base || self.allows(q, residue % q)).then_some(())?;
            } else if q < 256 && &step * q * room <= &most - &least {
                let allowed = (0..q).filter(|&residue| self.allows(q, residue)).collect();
                chosen.push((q, step.clone(), nt::inv_mod(step.rem_word(q), q)?, allowed));
                step *= q;
            } else if is_base {
                by_chance.push(q);
            }
        }
        if by_chance.len() > MAX_BY_CHANCE[self.factors.len() - 2]
            || chosen.iter().any(|c| c.3.is_empty())
        {
            return None;
        }
        let turns = (&least / &step, &most / &step);
        let ways = chosen.iter().fold(&turns.1 - &turns.0 + 1, |ways, c| ways * c.3.len() as u64);
        let candidates = ways.to_u64().map_or(MAX_CANDIDATES, |ways| ways.min(MAX_CANDIDATES));
        (0..candidates).find_map(|_| {
            // Garner's form of the Chinese remainder theorem.
            let mut t = BigInt::from(residue);
            for (q, weight, inverse, allowed) in &chosen {
                t += weight * ((draws.pick(allowed) + q - t.rem_word(*q)) * inverse % q);
            }
            t += draws.between(&turns.0, &turns.1) * &step;
            let is_allowed = |&q: &u64| self.allows(q, t.rem_word(q));
            (least <= t && t <= most && by_chance.iter().all(is_allowed))
                .then(|| self.product(&t))?
        })
    }

    /// The product of the factors, if all are prime.
    fn product(&self, t: &BigInt) -> Option<BigInt> {
        let factor = |&(multiplier, offset): &(u64, i64)| t * multiplier + BigInt::from(offset);
        let factors: Vec<BigInt> = self.factors.iter().map(factor).collect();
        let may_be_prime = |p: &BigInt| p.bits() <= 64 || small_factor(p).is_none();
        let are_prime = factors.iter().all(may_be_prime) && factors.iter().all(BigInt::is_prime);
        are_prime.then(|| factors.iter().product())
    }
}

/// A product of three primes a t + 1, whose multipliers are drawn from `choices`, and with t in
/// this `class`. If `spoilt` is given, the prime with that index alone fails Korselt's criterion.
fn triple(
    draws: &mut Draws,
    choices: &[u64],
    class: (u64, u64),
    bases: &[u64],
    spoilt: Option<usize>,
) -> Option<BigInt> {
    let window = draws.window();
    let mut multipliers = [(); 3].map(|()| {
        let count = 1 + draws.below(choices.len() as u64) as usize;
        draws.pick(&choices[..count.max(4)])
    });
    multipliers.sort_unstable();
    let [a, b, c] = multipliers;
    (a < b && b < c && nt::lcm(nt::lcm(a, b), c) == a * b * c).then_some(())?;
    let mut congruences = vec![class];
    for (i, m) in multipliers.into_iter().enumerate() {
        let fits = |t: &u64| ((a * b + a * c + b * c) * t + a + b + c).is_multiple_of(m);
        let residues: Vec<u64> = (0..m).filter(|t| fits(t) != (spoilt == Some(i))).collect();
        congruences.push(((!residues.is_empty()).then(|| draws.pick(&residues))?, m));
    }
    let (residue, modulus) = nt::crt(&congruences)?;
    let condition = |symbols: &[i32]| symbols.iter().all(|&symbol| symbol == symbols[0]);
    let factors = multipliers.map(|multiplier| (multiplier, 1)).into();
    Search { factors, class: (residue as u64, modulus as u64), bases, condition }
        .run(draws, &window)
}

/// Most draws of multipliers share a factor, or leave no room for t. They cost next to nothing.
fn with_tries(mut attempt: impl FnMut() -> Option<BigInt>) -> Option<BigInt> {
    (0..12).find_map(|_| attempt())
}

const MULTIPLIERS: [u64; 16] = [1, 2, 3, 5, 4, 7, 9, 8, 11, 13, 10, 17, 19, 15, 23, 25];

/// A Carmichael number with three primes of like size.
pub fn carmichael(draws: &mut Draws) -> Option<BigInt> {
    with_tries(|| triple(draws, &MULTIPLIERS, (0, 2), &[], None))
}

/// A product of three primes, of which just the one with this index fails Korselt's criterion.
pub fn near_miss(draws: &mut Draws, spoilt: usize) -> Option<BigInt> {
    with_tries(|| triple(draws, &MULTIPLIERS, (0, 2), &[], Some(spoilt)))
}

/// A Carmichael number that is a strong pseudoprime to 2, to these odd primes, to their products,
/// and to a quarter of all bases.
pub fn arnault(draws: &mut Draws, bases: &[u64]) -> Option<BigInt> {
    // With t = 2 mod 4, these make the primes agree mod 8, and so on the symbol of 2.
    with_tries(|| triple(draws, &[1, 5, 9, 13, 17, 21, 29, 37, 41, 53], (2, 4), bases, None))
}

/// (t + 1) (k t + 1), for which t divides n - 1. One base in k passes Fermat's test, of those that
/// are coprime to n. For k = 2 and t = 2 mod 4, a quarter pass the strong test.
pub fn pair(draws: &mut Draws, k: u64, class: (u64, u64)) -> Option<BigInt> {
    let window = draws.window();
    Search { factors: vec![(1, 1), (k, 1)], class, bases: &[], condition: |_| true }
        .run(draws, &window)
}

/// (t + 1) (2t + 1), which passes Fermat's test to 2 and to these odd primes, as each is a square
/// mod 2t + 1. It is no Carmichael number.
pub fn fermat(draws: &mut Draws, bases: &[u64]) -> Option<BigInt> {
    let (window, condition) = (draws.window(), |symbols: &[i32]| symbols[1] == 1);
    Search { factors: vec![(1, 1), (2, 1)], class: (0, 12), bases, condition }.run(draws, &window)
}

/// A Lucas pseudoprime for the discriminant 5 (Baillie and Wagstaff 1980): t divides n + 1, and the
/// rank of each prime divides t. The form (t - 1) (t + 1) often passes the extra strong test too,
/// and (t - 1) (2t + 1) the strong test with Selfridge's parameters.
pub fn lucas(draws: &mut Draws) -> Option<BigInt> {
    let (k, class) = draws.pick(&[(1, (18, 30)), (2, (54, 60))]);
    let (window, factors) = (draws.window(), vec![(1, -1), (k, 1)]);
    Search { factors, class, bases: &[], condition: |_| true }.run(draws, &window)
}

/// The first odd primes, up to a random one of the first `most`. More of them are likelier.
pub fn first_primes(draws: &mut Draws, most: u64) -> Vec<u64> {
    let count = draws.below(most + 1).max(draws.below(most + 1));
    nt::SMALL_PRIMES[..count as usize].iter().map(|p| p.value).collect()
}

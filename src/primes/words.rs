//! `nt::is_prime` for many words: each stage filters them all, so that its chains stay full.

use crate::modular::words::{encoded_powers_of_two, longest, CHAINS};
use crate::nt::{self, Lucas, Montgomery};
use std::array::from_fn;

/// Trial divisors to a stage. A stage has no branch to mispredict, and no early exit.
const DIVISORS_PER_STAGE: usize = 6;

/// Whether each number is prime, as [`nt::is_prime`] has it, for any `u64`.
///
/// O(log n) each. The tests overlap, so this beats a loop once there are a few dozen numbers.
///
/// ```
/// assert_eq!(modprime::primes::are_prime(&[1, 2, 561, 998_244_353]), [false, true, false, true]);
/// ```
pub fn are_prime(numbers: &[u64]) -> Vec<bool> {
    let mut verdicts: Vec<bool> =
        numbers.iter().map(|&n| n < nt::TRIAL_LIMIT && nt::is_prime(n)).collect();
    let mut alive: Vec<(u64, usize)> = numbers.iter().copied().zip(0..).collect();
    keep(&mut alive, |[n]| [(n >= nt::TRIAL_LIMIT) & (n & 1 == 1)]);
    for divisors in nt::SMALL_PRIMES.chunks_exact(DIVISORS_PER_STAGE) {
        keep(&mut alive, |[n]| {
            [divisors.iter().fold(true, |clear, p| clear & p.divide(n).is_none())]
        });
    }
    keep(&mut alive, pass_base_two);
    keep(&mut alive, pass_lucas);
    for (_, index) in alive {
        verdicts[index] = true;
    }
    verdicts
}

/// Keeps the numbers that pass a test of `N` at once. The last fills any spare places.
#[inline]
fn keep<const N: usize>(alive: &mut Vec<(u64, usize)>, test: impl Fn([u64; N]) -> [bool; N]) {
    let (len, mut kept) = (alive.len(), 0);
    for at in (0..len).step_by(N) {
        let passed = test(from_fn(|i| alive[(at + i).min(len - 1)].0));
        for i in 0..N.min(len - at) {
            alive[kept] = alive[at + i];
            kept += passed[i] as usize;
        }
    }
    alive.truncate(kept);
}

fn pass_base_two(numbers: [u64; CHAINS]) -> [bool; CHAINS] {
    let rings = numbers.map(Montgomery::new);
    let x = encoded_powers_of_two(&rings, numbers.map(|n| (n - 1) >> (n - 1).trailing_zeros()));
    from_fn(|i| rings[i].is_strong_chain(x[i], rings[i].encode(1)))
}

/// The period of the Jacobi symbols of P^2 - 4 for P from 3 to 7.
const PERIOD: usize = 840;

/// `Lucas::parameter` by `n % PERIOD`, or 0 for the one number in 16 that needs a search.
const PARAMETERS: [u8; PERIOD] = {
    let (mut table, mut rest) = ([0; PERIOD], 1);
    while rest < PERIOD {
        let mut p = 3;
        while p < 7 && nt::jacobi(p * p - 4, rest as u64) == 1 {
            p += 1;
        }
        table[rest] = if nt::jacobi(p * p - 4, rest as u64) == -1 { p as u8 } else { 0 };
        rest += 2;
    }
    table
};

fn lucas_parameter(n: u64) -> Option<u64> {
    if let p @ 1.. = PARAMETERS[(n % PERIOD as u64) as usize] {
        return Some(p as u64);
    }
    Lucas::parameter(n)
}

fn pass_lucas(numbers: [u64; CHAINS]) -> [bool; CHAINS] {
    let parameters = numbers.map(lucas_parameter);
    let mut ladders: [_; CHAINS] = from_fn(|i| Lucas::new(numbers[i], parameters[i].unwrap_or(3)));
    for bit in (0..longest(from_fn(|i| ladders[i].d))).rev() {
        ladders.iter_mut().for_each(|ladder| ladder.step(bit));
    }
    from_fn(|i| parameters[i].is_some() && ladders[i].passed())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn batches_of_any_length_match_the_snippet() {
        // Strong pseudoprimes to base 2, the squares among them, and both ends of the range.
        let traps = [1093 * 1093, 3511 * 3511, 1_373_653, 25_326_001, 3_825_123_056_546_413_051];
        let numbers: Vec<u64> =
            (0..300_000).chain(traps).chain(u64::MAX - 20_000..=u64::MAX).collect();
        for batch in numbers.chunks(1_001).chain(numbers[299_990..300_100].windows(7)) {
            assert_eq!(
                are_prime(batch),
                batch.iter().map(|&n| nt::is_prime(n)).collect::<Vec<_>>()
            );
        }
    }

    #[test]
    fn the_table_of_parameters_matches_the_search() {
        for n in (1 << 40..).take(10 * PERIOD).filter(|n| n % 2 == 1) {
            assert_eq!(lucas_parameter(n), Lucas::parameter(n), "{n}");
        }
    }

    #[test]
    fn the_lucas_test_passes_exactly_the_published_composites() {
        // OEIS A217719, from the first term that trial division leaves to the Lucas test.
        let published =
            [72_389, 73_919, 75_077, 100_127, 113_573, 125_249, 137_549, 137_801, 153_931];
        let passes = |n: u64| pass_lucas([n; CHAINS])[0];
        let composite = |n: u64| (3..400).any(|d| n % d == 0);
        let found: Vec<u64> =
            (nt::TRIAL_LIMIT..154_000).step_by(2).filter(|&n| composite(n) && passes(n)).collect();
        assert_eq!(found, published);
    }
}

//! Baillie-PSW for many numbers of any size, with the verdicts of `BigInt::is_prime`.
//!
//! Each stage (trial division, the strong test, Lucas) drops the composites from the whole batch
//! before the next begins, so that every vector lane of the next has a number. Below 2^32 three
//! strong tests take the place of Lucas (Jaeschke 1993), and below 2^21 a table answers.

use super::strong_lucas;
use crate::big::lanes::{columns, groups, Lanes};
use crate::big::BigInt;
use crate::kernel::{self, length, Group, GROUP};
use crate::modular::lanes::lane_kernel;
use crate::nt::{self, Divisor};
use crate::primes::baillie_psw::{self, in_proven_range, PROVING_BASES};
use crate::primes::batch::{self, keep};
use crate::primes::small_divisors::{runs, Run};
use crate::sieve::Sieve;
use std::array::from_fn;
use std::sync::LazyLock;

/// The strong test to these bases is a proof below 2^32 (Jaeschke).
const SHORT_BASES: [u64; 3] = [2, 7, 61];

/// Numbers below this skip the stages.
pub const SMALL_BELOW: u64 = 1 << 21;

/// The test to use on `count` numbers below `SMALL_BELOW`. From a few hundred numbers on, it pays
/// to sieve a table.
pub fn small_test(count: usize) -> fn(u64) -> bool {
    static TABLE: LazyLock<Sieve> = LazyLock::new(|| Sieve::new(SMALL_BELOW as usize));
    if count < 256 {
        nt::is_prime
    } else {
        |n| TABLE.is_prime(n as usize)
    }
}

/// [`batch::coprime_to`] in vectors. AVX2 has no product of whole words, so halves save a tenth of
/// the time on random 30-bit numbers.
pub fn trial_stage(divisors: &[Divisor], numbers: &Group) -> u64 {
    kernel::vectorized(
        #[inline(always)]
        || {
            if length(numbers) > 32 {
                return batch::coprime_to(divisors, numbers);
            }
            let short: [u32; GROUP] = kernel::each(|i| numbers[i] as u32);
            let mut clear = short;
            for p in divisors {
                let (inverse, limit) = (p.inverse as u32, (p.limit >> 32) as u32);
                for i in 0..GROUP {
                    clear[i] = if short[i].wrapping_mul(inverse) > limit { clear[i] } else { 0 };
                }
            }
            kernel::mask(|i| clear[i] & 1 == 1)
        },
    )
}

/// Leaves the primes among odd words that have no small factor.
pub fn keep_primes(alive: &mut batch::Alive) {
    let bits = length(&alive.numbers);
    let floats = kernel::word_kernel(bits + 6).filter(|_| bits <= 32);
    if let Some(kernel) = floats.filter(|_| alive.numbers.len() >= batch::FEW) {
        for base in SHORT_BASES {
            keep(alive, |numbers, _| (kernel.strong_test)(base, numbers));
        }
        return;
    }
    let in_lanes = |test: &dyn Fn(&Lanes) -> u64, numbers: &Group, count| {
        let kernel = lane_kernel(length(numbers)).filter(|_| count >= batch::FEW)?;
        Some(test(&Lanes::new(kernel, std::slice::from_ref(numbers), count)))
    };
    keep(alive, |numbers, count| match kernel::word_kernel(length(numbers)) {
        Some(kernel) if count >= batch::FEW => (kernel.strong_test)(2, numbers),
        _ => in_lanes(&|ring| strong_lucas::strong_test(ring, 2), numbers, count)
            .unwrap_or_else(|| batch::by_chains(numbers, count, batch::pass_base_two)),
    });
    keep(alive, |numbers, count| {
        let test = |ring: &Lanes| lucas_test(ring, |lane| batch::lucas_parameter(numbers[lane]));
        in_lanes(&test, numbers, count)
            .unwrap_or_else(|| batch::by_chains(numbers, count, batch::pass_lucas))
    });
}

/// A lane with no parameter is composite.
fn lucas_test(ring: &Lanes, parameter: impl Fn(usize) -> Option<u64>) -> u64 {
    let parameters =
        from_fn(|lane| if lane < ring.count { parameter(lane).unwrap_or(0) } else { 0 });
    strong_lucas::lucas_test(ring, &parameters) & kernel::mask(|lane| parameters[lane] != 0)
}

/// Whether each number is prime, as [`BigInt::is_prime`] has it.
pub fn are_big_primes(numbers: &[&BigInt]) -> Vec<bool> {
    let is_word = |n: &BigInt| n.bits() <= 64;
    let mut verdicts: Vec<bool> = numbers.iter().map(|n| is_word(n) && n.is_prime()).collect();
    let may_be = |n: &BigInt| !is_word(n) && n.is_positive() && !has_small_factor(n);
    let mut alive: Vec<(&BigInt, usize)> =
        numbers.iter().copied().zip(0..).filter(|(n, _)| may_be(n)).collect();
    let keep_strong = |alive: &mut Vec<_>, base: u64| {
        let alone = |n: &BigInt| baillie_psw::is_strong_probable_prime(n, &BigInt::from(base));
        keep_big(alive, |ring, _| strong_lucas::strong_test(ring, base), alone);
    };
    keep_strong(&mut alive, 2);
    let (mut proven, mut probable): (Vec<_>, _) =
        alive.iter().partition(|(n, _)| in_proven_range(n));
    PROVING_BASES[1..].iter().for_each(|&base| keep_strong(&mut proven, base));
    keep_big(
        &mut probable,
        |ring, numbers| lucas_test(ring, |lane| baillie_psw::lucas_parameter(numbers[lane])),
        baillie_psw::is_lucas_probable_prime,
    );
    proven.iter().chain(&probable).for_each(|&(_, index)| verdicts[index] = true);
    verdicts
}

/// Keeps the numbers that pass a test, which takes them `together` where that gains.
fn keep_big(
    alive: &mut Vec<(&BigInt, usize)>,
    together: impl Fn(&Lanes, &[&BigInt]) -> u64,
    alone: impl Fn(&BigInt) -> bool,
) {
    let mut verdicts = vec![None; alive.len()];
    let tasks: Vec<_> = alive.iter().map(|(n, _)| (n.bits(), n.bits())).collect();
    for (kernel, indices) in groups(&tasks) {
        let numbers: Vec<&BigInt> = indices.iter().map(|&i| alive[i].0).collect();
        let moduli = columns(numbers.iter().map(|n| n.limbs()));
        let passed = together(&Lanes::new(kernel, &moduli, numbers.len()), &numbers);
        for (lane, &i) in indices.iter().enumerate() {
            verdicts[i] = Some(passed >> lane & 1 == 1);
        }
    }
    let mut verdicts = verdicts.into_iter();
    alive.retain(|(n, _)| verdicts.next().flatten().unwrap_or_else(|| alone(n)));
}

/// Trial division of a number above 2^64, as far as it saves more than it costs.
fn has_small_factor(n: &BigInt) -> bool {
    static PRIMES: LazyLock<Vec<Divisor>> =
        LazyLock::new(|| crate::primes::between(3, 1 << 14).map(Divisor::new).collect());
    static RUNS: LazyLock<Vec<Run>> = LazyLock::new(|| runs(&PRIMES).collect());
    let count = 2 + n.limbs().len().pow(2) / 3;
    n.is_even() || RUNS.iter().take(count).any(|run| run.divisors(n).count() > 0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    /// Primes, and composites that are apt to pass: p (2p - 1), and those near powers of two.
    fn near_primes(bits: u64, random: &mut Random) -> Vec<BigInt> {
        let mut near_prime = |i: u64| {
            let top = BigInt::from(1) << bits;
            let seed = random.word();
            match i % 8 {
                0 => top - 1,
                1 => (top >> 1) + 1,
                2 | 3 => {
                    (&top - (BigInt::from(1 + seed % 3) << (1 + seed % (bits - 4)))) - 1 + i % 2 * 2
                }
                4 | 5 => BigInt::random_prime(bits - seed % 3, seed),
                _ => Some(BigInt::random_prime(bits / 2 - 1, seed))
                    .map(|p| (&p * 2 - 1) * p)
                    .unwrap(),
            }
        };
        (0..32).map(&mut near_prime).collect()
    }

    #[test]
    fn every_kernel_matches_the_tests_of_one_number() {
        crate::kernel::note_skipped("lane kernels", kernel::lane_kernels(1).count(), 3);
        let mut random = Random::new(10);
        // OEIS A217719 and A001262.
        let published = [5777, 10_877, 27_971, 72_389, 100_127, 2047, 3277, 1_194_649, 25_326_001];
        let sizes = (14..135).chain([156, 157, 255, 256, 257, 450]);
        let groups = sizes.map(|bits| near_primes(bits, &mut random));
        for numbers in groups.chain([published.map(BigInt::from).to_vec()]) {
            let expected =
                |test: &dyn Fn(&BigInt) -> bool| kernel::mask(|i| numbers.get(i).is_some_and(test));
            let strong =
                |base: u64| expected(&|n| baillie_psw::is_strong_probable_prime(n, &base.into()));
            let moduli = columns(numbers.iter().map(BigInt::limbs));
            let used = expected(&|_| true);
            let bits = crate::big::lanes::longest(&moduli);
            for kernel in kernel::lane_kernels(bits) {
                let ring = Lanes::new(kernel, &moduli, numbers.len());
                assert_eq!(
                    [2, 41].map(|base| strong_lucas::strong_test(&ring, base)),
                    [2, 41].map(strong)
                );
                let passed = lucas_test(&ring, |lane| baillie_psw::lucas_parameter(&numbers[lane]));
                assert_eq!(passed, expected(&baillie_psw::is_lucas_probable_prime), "{bits} bits");
            }
            for (base, spare) in [(2, 0), (61, 6)] {
                if let Some(kernel) = kernel::word_kernel(bits as u32 + spare) {
                    let passed = (kernel.strong_test)(base, &moduli[0].map(|n| n.max(3)));
                    assert_eq!(passed & used, strong(base), "{bits} bits");
                }
            }
        }
    }

    #[test]
    fn trial_division_of_halves_matches_that_of_words() {
        let mut random = Random::new(12);
        for round in 0..200 {
            let numbers = from_fn(|i| {
                [u32::MAX as u64 - (64 * round + i) as u64, random.word() >> 32][round % 2]
            });
            let primes = &nt::SMALL_PRIMES;
            assert_eq!(trial_stage(primes, &numbers), batch::coprime_to(primes, &numbers));
        }
    }

    #[test]
    fn batches_of_mixed_sizes_match_the_plain() {
        let mut random = Random::new(11);
        let mut numbers: Vec<BigInt> =
            (40..300).step_by(3).flat_map(|bits| near_primes(bits, &mut random)).collect();
        // The least strong pseudoprimes to the first 12 and 13 primes (OEIS A014233).
        let traps = [318_665_857_834_031_151_167_461, baillie_psw::PROVEN_BELOW].map(BigInt::from);
        numbers
            .extend(traps.iter().cycle().take(40).cloned().chain([-BigInt::from(u128::MAX >> 1)]));
        random.shuffle(&mut numbers);
        let numbers: Vec<&BigInt> = numbers.iter().collect();
        assert_eq!(are_big_primes(&numbers), crate::primes::scalar::are_big_primes(&numbers));
    }
}

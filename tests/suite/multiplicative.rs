//! `multiplicative`, against the definitions.

use crate::common::{assert_panics, naive, Random};
use modprime::modint::ModInt;
use modprime::multiplicative::*;
use modprime::primes;

#[test]
fn the_transforms_match_double_loops_and_undo_each_other() {
    let mut random = Random(1);
    for length in (0..40).chain([1_000]) {
        let values: Vec<i64> = (0..length).map(|_| random.below(2_000) as i64 - 1_000).collect();
        let sums = |related: fn(usize, usize) -> bool| -> Vec<i64> {
            let sum = |i: usize| (1..length).filter(|&j| related(i, j)).map(|j| values[j]).sum();
            (0..length).map(|i| if i == 0 { values[0] } else { sum(i) }).collect()
        };
        let (mut down, mut up) = (values.clone(), values.clone());
        divisor_zeta(&mut down);
        multiple_zeta(&mut up);
        assert_eq!([&down, &up], [&sums(|i, j| i % j == 0), &sums(|i, j| j % i == 0)]);
        let mut residues: Vec<ModInt<10>> = up.iter().map(|&x| x.into()).collect();
        divisor_mobius(&mut down);
        multiple_mobius(&mut residues);
        assert_eq!(down, values);
        assert!(residues.into_iter().eq(values.iter().map(|&x| x.into())));
    }
}

/// The table of these values, which are indexed from 1.
fn table(values: &[i128]) -> QuotientSums<i128> {
    QuotientSums::new(values.len() as u64 - 1, |q| values[1..=q as usize].iter().sum())
}

#[test]
fn products_and_inverses_match_the_definition_at_every_quotient() {
    let mut random = Random(2);
    for n in (0..400).chain([999, 1_000, 4_095, 4_096, 9_900, 27_001]) {
        let mut draw = || (0..=n.max(1)).map(|_| random.below(7) as i128 - 3).collect::<Vec<_>>();
        let (mut f, g) = (draw(), draw());
        f[1] = [1, -1][n % 2];
        let mut h = vec![0; n + 1];
        (1..=n).for_each(|a| (1..=n / a).for_each(|b| h[a * b] += f[a] * g[b]));
        let [f, g, h] = [&f, &g, &h].map(|values| table(&values[..=n]));
        assert_eq!(f.product(&g), h, "{n}");
        assert_eq!(f.inverse().unwrap().product(&h), g, "{n}");
        let mut quotients: Vec<u64> = (1..=n).rev().map(|i| (n / i) as u64).collect();
        quotients.dedup();
        let own = QuotientSums::new(n as u64, |q| q);
        assert!(own.sums() == quotients && quotients.iter().all(|&q| own.at(q) == q));
    }
    assert_eq!(QuotientSums::new(9, |q| 2 * q as i64).inverse(), None);
    let threes = QuotientSums::new(500, |q| ModInt::<10>::new(3 * q));
    assert!(threes.inverse().unwrap().product(&threes).sums().iter().all(|sum| sum.val() == 1));
}

#[test]
fn sums_match_factoring_each_number() {
    let least = naive::least_factors(30_001);
    let on_power =
        |p: u64, e: u32| (p as i128).pow(3) * e as i128 - 5 * p as i128 + 7 * (e * e) as i128;
    let (mut total, mut of_primes) = (0, 0);
    for n in 0..=30_000 {
        if n > 0 {
            let factors = naive::factors(n, &least);
            total += factors
                .chunk_by(u64::eq)
                .map(|run| on_power(run[0], run.len() as u32))
                .product::<i128>();
            of_primes += if factors.len() == 1 { n as u128 } else { 0 };
        }
        if n < 1_000 || n % 997 == 0 {
            assert_eq!(sum(n, &[7, -5, 0, 1], on_power), total, "{n}");
            // This modulus shares factors with the denominators of the sums of powers.
            let coefficients = [7, -5, 0, 1].map(ModInt::<360>::new);
            assert_eq!(sum(n, &coefficients, |p, e| on_power(p, e).into()), total.into());
            assert_eq!(primes::sum(n), of_primes);
        }
    }
}

#[test]
fn large_sums_match_published_tables() {
    // OEIS A046731, A057494, A084237 and A006880.
    assert_eq!(primes::sum(10_000_000_000), 2_220_822_432_581_729_238);
    assert_eq!(sum(1_000_000_000, &[2], |_, e| e as i64 + 1), 20_877_697_634);
    let ones = QuotientSums::new(1_000_000_000, |q| q as i64);
    assert_eq!(ones.product(&ones).at(1_000_000_000), 20_877_697_634);
    assert_eq!(ones.inverse().unwrap().at(1_000_000_000), -222);
    assert_eq!(ones.over_primes().at(100_000_000), 5_761_455);
}

#[test]
fn residues_near_two_to_the_32_do_not_overflow() {
    type Mint = ModInt<4_294_967_291>;
    // OEIS A064018 has the sum of phi, and A084237 that of mu.
    let totient = |p: u64, e: u32| Mint::new(p).pow(e as u64 - 1) * (p - 1);
    let total = sum(1_000_000_000, &[Mint::new(-1), Mint::new(1)], totient);
    assert_eq!(total, Mint::new(303_963_551_173_008_414u64));
    let minus_ones = QuotientSums::new(1_000_000_000, |q| -Mint::new(q));
    assert_eq!(minus_ones.inverse().unwrap().at(1_000_000_000), Mint::new(222));
}

#[test]
fn an_unsigned_result_may_have_negative_steps() {
    for n in 1..300 {
        let divisors: u64 = (1..=n).map(|d| n / d).sum();
        let ones = QuotientSums::new(n, |q| q as u16);
        assert_eq!(ones.product(&ones).at(n), divisors as u16);
        // The function 1, -1, 0, 0, .. has the inverse that is 1 on the powers of 2.
        let step = QuotientSums::new(n, |q| (q == 1) as u8);
        assert_eq!(step.inverse().unwrap().at(n), n.ilog2() as u8 + 1);
    }
    let scale = u128::MAX / 66;
    let large = QuotientSums::new(20, |q| q as u128 * scale);
    assert_eq!(large.product(&QuotientSums::new(20, u128::from)).at(20), 66 * scale);
    // The completely multiplicative f that is -1 at 3 and 1 at each other prime.
    let f = |i: u64| (-1i64).pow((1..9).filter(|&k| i % 3u64.pow(k) == 0).count() as u32);
    let table = QuotientSums::new(1_000, |q| (1..=q).map(f).sum::<i64>() as u64);
    assert_eq!(table.over_primes().at(1_000), 168 - 2);
}

#[test]
fn nothing_wraps() {
    assert_panics(&[
        (|| _ = QuotientSums::new(20, |q| q).inverse(), "does not fit"),
        (|| divisor_zeta(&mut [0, u64::MAX, 1]), "does not fit"),
        (|| multiple_mobius(&mut [0u32, 1, 2]), "does not fit"),
        (|| _ = sum(100_000, &[0i32, 1], |p, e| p.pow(e) as i32), "does not fit"),
        (|| _ = primes::sum(u64::MAX), "at most 10^14"),
        (|| _ = QuotientSums::new(10, |q| q).at(4), "4 is no quotient of 10"),
        (|| _ = QuotientSums::new(10, |q| 2 * q).over_primes(), "f(1) = 1"),
        (|| _ = QuotientSums::new(9, |q| q).product(&QuotientSums::new(8, |q| q)), "for 8"),
    ]);
}

//! The functions of `nt`, against naive methods and published sequences.

use crate::common::{naive, Random};
use modprime::nt;

fn flattened(n: u64) -> Vec<u64> {
    nt::factorize(n).into_iter().flat_map(|(p, k)| vec![p; k as usize]).collect()
}

#[test]
fn arithmetic_is_exact_on_the_whole_range() {
    let mut random = Random(1);
    for _ in 0..100_000 {
        let (a, b, m) = (random.awkward(), random.awkward(), random.awkward().max(1));
        assert_eq!(nt::gcd(a, b), naive::gcd(a, b));
        assert_eq!(nt::pow_mod(a, b, m), naive::pow_mod(a, b, m), "{a} {b} {m}");
        assert_eq!(nt::mul_mod(a, a, m), naive::pow_mod(a, 2, m));
        match nt::inv_mod(a, m) {
            Some(x) => assert!(x < m && x as u128 * a as u128 % m as u128 == 1 % m as u128),
            None => assert_ne!(naive::gcd(a, m), 1),
        }
    }
}

#[test]
fn montgomery_form_keeps_sums_differences_products_and_powers() {
    let mut random = Random(2);
    for _ in 0..30_000 {
        let (a, b, ring) =
            (random.awkward(), random.awkward(), nt::Montgomery::new(random.awkward() | 1));
        let (x, y, m) = (ring.encode(a), ring.encode(b), ring.modulus() as i128);
        let plain = |encoded| ring.decode(encoded) as i128;
        assert_eq!(plain(ring.add(x, y)), (a as i128 + b as i128) % m);
        assert_eq!(plain(ring.sub(x, y)), (a as i128 - b as i128).rem_euclid(m));
        assert_eq!(plain(ring.mul(x, y)), (a as u128 * b as u128 % m as u128) as i128);
        assert_eq!(ring.pow(x, b), ring.encode(naive::pow_mod(a, b, ring.modulus())));
    }
}

#[test]
#[should_panic(expected = "modulus must be at least 1")]
fn a_zero_modulus_panics() {
    nt::pow_mod(2, 3, 0);
}

#[test]
fn small_numbers_match_a_sieve() {
    let least = naive::least_factors(2_000_000);
    for n in 0..least.len() as u64 {
        assert_eq!(nt::is_prime(n), n > 1 && least[n as usize] as u64 == n, "{n}");
    }
    for n in (1..200_000).chain(1_900_000..2_000_000) {
        assert_eq!(flattened(n), naive::factors(n, &least));
    }
    let found: Vec<u64> = (0..1_000_000).filter(|&n| nt::is_carmichael(n)).collect();
    assert_eq!(found, naive::carmichael_numbers(1_000_000));
}

#[test]
fn large_numbers_match_twelve_rounds_of_miller_rabin() {
    let mut random = Random(3);
    let beside_powers = (20..64).flat_map(|k| {
        (1..200).flat_map(move |c| [(c << k) + 1, (c << k) - 1].map(|n: u128| n as u64))
    });
    for n in (0..50_000)
        .map(|_| random.awkward())
        .chain(u64::MAX - 20_000..=u64::MAX)
        .chain(beside_powers)
    {
        assert_eq!(nt::is_prime(n), naive::is_prime(n), "{n}");
    }
}

#[test]
fn strong_pseudoprimes_to_base_two_are_composite() {
    // p (2p - 1) often passes base 2, which leaves the verdict to the Lucas test.
    let pairs = (1 << 31..(1 << 31) + 200_000)
        .filter(|&p| naive::is_prime(p) && naive::is_prime(2 * p - 1));
    let liars: Vec<u64> =
        pairs.map(|p| p * (2 * p - 1)).filter(|&n| naive::is_strong_probable_prime(n, 2)).collect();
    assert!(liars.len() > 50);
    for n in liars.into_iter().chain([1093 * 1093, 3511 * 3511, 3_825_123_056_546_413_051]) {
        assert!(!nt::is_prime(n), "{n}");
    }
}

#[test]
fn products_and_powers_of_known_primes_come_apart() {
    let mut random = Random(4);
    for round in 0..3_000 {
        let (mut primes, mut n) = (Vec::new(), 1u64);
        let bits = if round % 50 == 0 { 32 } else { 9 + random.below(16) };
        let mut p = naive::next_prime(random.below(1 << bits));
        while let Some(product) = n.checked_mul(p) {
            (n, _) = (product, primes.push(p));
            if random.below(3) != 0 {
                p = naive::next_prime(random.below(1 << bits));
            }
        }
        primes.sort_unstable();
        assert_eq!(flattened(n), primes);
        assert!(primes.len() == 1 || !nt::is_prime(n));
    }
}

#[test]
fn probable_prime_tests_are_fooled_by_the_published_composites() {
    let fooled = |test: fn(u64, u64) -> bool, a, end| -> Vec<u64> {
        (0..end).filter(|&n| test(n, a) && !naive::is_prime(n)).collect()
    };
    // OEIS A001567, A001262 and A020229.
    assert_eq!(
        fooled(nt::is_fermat_probable_prime, 2, 2_500),
        [341, 561, 645, 1105, 1387, 1729, 1905, 2047, 2465]
    );
    assert_eq!(
        fooled(nt::is_strong_probable_prime, 2, 30_000),
        [2047, 3277, 4033, 4681, 8321, 15841, 29341]
    );
    assert_eq!(fooled(nt::is_strong_probable_prime, 3, 9_000), [121, 703, 1891, 3281, 8401, 8911]);
    for (n, a) in (5..400).step_by(2).flat_map(|n| (1..n).map(move |a| (n, a))) {
        assert_eq!(nt::is_strong_probable_prime(n, a), naive::is_strong_probable_prime(n, a));
        assert_eq!(nt::is_fermat_probable_prime(n, a + n), naive::pow_mod(a, n - 1, n) == 1);
    }
}

#[test]
fn totient_lambda_and_order_match_their_definitions() {
    for m in 1..300 {
        let orders: Vec<Option<u64>> = (0..m).map(|a| naive::order(a, m)).collect();
        assert_eq!((m..2 * m).map(|a| nt::order(a, m)).collect::<Vec<_>>(), orders);
        assert_eq!(nt::totient(m), orders.iter().flatten().count() as u64);
        assert_eq!(Some(nt::carmichael_lambda(m)), *orders.iter().max().unwrap());
    }
    // From PARI/GP.
    assert_eq!(nt::totient(u64::MAX), 9_208_981_628_670_443_520);
    assert_eq!(nt::carmichael_lambda(1 << 63), 1 << 61);
    assert_eq!(nt::order(2, u64::MAX), Some(64));
}

#[test]
fn crt_matches_a_search_and_reaches_128_bits() {
    let mut random = Random(5);
    for _ in 0..5_000 {
        let system: Vec<(u64, u64)> =
            (0..random.below(4)).map(|_| (random.below(50), 1 + random.below(12))).collect();
        let lcm = (1..).find(|x| system.iter().all(|(_, m)| x % m == 0)).unwrap();
        let least = (0..lcm).find(|x| system.iter().all(|(r, m)| x % m == r % m));
        assert_eq!(nt::crt(&system), least.map(|x| (x as u128, lcm as u128)));

        let (m, n) = (random.awkward().max(1), random.awkward().max(1));
        let lcm = (m / naive::gcd(m, n)) as u128 * n as u128;
        let x = ((random.word() as u128) << 64 | random.word() as u128) % lcm;
        assert_eq!(nt::crt(&[m, n].map(|m| ((x % m as u128) as u64, m))), Some((x, lcm)));
    }
}

#[test]
fn power_works_for_any_associative_operation() {
    for e in 0..70 {
        assert_eq!(
            nt::power("ab".to_string(), e, String::new(), |x, y| format!("{x}{y}")),
            "ab".repeat(e as usize)
        );
    }
    // One square too many would overflow.
    assert_eq!(nt::power(3u64, 40, 1, |x, y| x.checked_mul(*y).unwrap()), 3u64.pow(40));
}

#[test]
fn matrix_powers_and_fibonacci_numbers_match_stepping() {
    let mut random = Random(6);
    for k in (0..5).cycle().take(200) {
        let m = random.awkward().max(1) as u128;
        let matrix: Vec<Vec<u64>> =
            (0..k).map(|_| (0..k).map(|_| random.awkward()).collect()).collect();
        let mut stepped: Vec<Vec<u64>> =
            (0..k).map(|i| (0..k).map(|j| ((i == j) as u128 % m) as u64).collect()).collect();
        let (mut f, mut next_f) = (0, 1 % m);
        for e in 0..120 {
            assert_eq!(nt::matrix_pow_mod(&matrix, e, m as u64), stepped);
            assert_eq!(nt::fibonacci_mod(e, m as u64), f as u64);
            let entry = |row: &[u64], j: usize| {
                ((0..k).map(|t| row[t] as u128 * matrix[t][j] as u128 % m).sum::<u128>() % m) as u64
            };
            stepped = stepped.iter().map(|row| (0..k).map(|j| entry(row, j)).collect()).collect();
            (f, next_f) = (next_f, (f + next_f) % m);
        }
    }
    // From PARI/GP.
    assert_eq!(nt::fibonacci_mod(u64::MAX, u64::MAX - 58), 18446743708274255395);
}

#[test]
fn roots_are_rounded_down_at_every_border() {
    let mut random = Random(20);
    for k in (1..70).chain([u32::MAX]).cycle().take(50_000) {
        let power = (random.word() >> (64 - 64 / k.min(64))).saturating_pow(k);
        for n in [power, power.saturating_sub(1), random.awkward()] {
            let root = nt::kth_root(n, k) as u128;
            assert!(
                root.pow(k) <= n as u128 && (root + 1).saturating_pow(k) > n as u128,
                "{n} {k}"
            );
        }
    }
}

#[test]
fn divisors_and_multiples_match_a_search() {
    for n in 1..500u64 {
        assert_eq!(nt::divisors(n), (1..=n).filter(|d| n % d == 0).collect::<Vec<_>>());
        assert_eq!(Some(nt::lcm(n, 36)), (1..).map(|k| k * n).find(|m| m % 36 == 0));
    }
    // OEIS A002182 and A002183.
    assert_eq!(nt::divisors(897_612_484_786_617_600).len(), 103_680);
    assert_eq!([nt::lcm(0, 0), nt::lcm(5, 0), nt::lcm(u64::MAX, 3)], [0, 0, u64::MAX]);
}

#[test]
#[should_panic(expected = "the lcm must be below 2^64")]
fn an_lcm_past_a_word_panics() {
    nt::lcm(1 << 63, 3);
}

#[test]
fn a_scanner_splits_text_at_any_blanks() {
    let mut random = Random(9);
    let word = |i: usize| "é7!~".chars().cycle().skip(i % 4).take(1 + i % 21).collect::<String>();
    let words: Vec<String> = (0..2_000).map(word).collect();
    let blanks = [" ", "\n", "\r\n", "\t \t", "\0", "         "];
    let text: String =
        words.iter().map(|word| blanks[random.below(6) as usize].to_string() + word).collect();
    let mut input = nt::Scanner::from_text(&text);
    assert_eq!(input.read_vec::<String>(words.len()), words);
    assert_eq!(input.try_read::<String>(), None);
}

#[test]
fn a_scanner_reads_tuples_of_up_to_eight_fields() {
    let mut input = nt::Scanner::from_text("1 -2 x 4.5\n5 6 seven true 9 10");
    let eight: (u8, i64, char, f64, usize, u128, String, bool) = input.read_tuple();
    assert_eq!(eight, (1, -2, 'x', 4.5, 5, 6, "seven".into(), true));
    assert_eq!(input.read_tuples::<(u8, u8)>(1), [(9, 10)]);
}

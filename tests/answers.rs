//! The binaries' fast paths on many seeded cases, against naive methods and published counts.

mod common;

use common::{answers, counted, naive, Random};

fn list(items: &[impl ToString]) -> String {
    items.iter().fold(items.len().to_string(), |line, item| line + " " + &item.to_string()) + "\n"
}

/// The output must be right, and so the same, for any number of threads.
fn assert_answers(line: &str, input: &str, expected: &str) {
    for threads in [1, 2, 7] {
        let got = answers(&format!("{line} --threads {threads}"), input);
        let wrong =
            got.lines().zip(expected.lines()).zip(input.lines().skip(1)).find(|((a, b), _)| a != b);
        assert!(
            got == expected,
            "{line} on {threads} threads: ((got, expected), case) = {wrong:?}"
        );
    }
}

#[test]
fn word_powers_of_every_size() {
    let mut random = Random(1);
    // Runs of similar size, so that some groups take the vector path and some do not.
    let case = |i: u64| {
        [
            random.awkward() >> (i / 500 % 64),
            random.awkward(),
            (random.awkward() >> (i / 500 % 64)).max(1),
        ]
    };
    let cases: Vec<[u64; 3]> = (0..60_000).map(case).collect();
    let expected: String =
        cases.iter().map(|&[b, e, m]| format!("{}\n", naive::pow_mod(b, e, m))).collect();
    assert_answers(
        "modpow_cases",
        &counted(cases.iter().map(|[b, e, m]| format!("{b} {e} {m}"))),
        &expected,
    );
}

#[test]
fn a_million_digits_of_base_and_exponent() {
    let (long, big) = ("123456789".repeat(111_112), "123456789".repeat(1_200));
    let input = format!(
        "4\n{long} {long} 10^18\n-{long} -{long} 10^9+7\n6 {long} 2^64-2\n-{big} {big} 6*10^30+6\n"
    );
    // From Python.
    assert_eq!(
        answers("modpow_cases", input),
        "964935617899632709\n287597155\n7733750548827595550\n3000000000000000000000000000003\n"
    );
}

#[test]
fn primality_of_words() {
    let mut random = Random(2);
    let numbers: Vec<u64> = (0..60_000)
        .map(|i| if i % 2 == 0 { random.awkward() } else { random.word() | 1 })
        .collect();
    let expected: String =
        numbers.iter().map(|&n| if naive::is_prime(n) { "Yes\n" } else { "No\n" }).collect();
    assert_answers("primecheck", &counted(numbers), &expected);
}

#[test]
fn factors_of_products_of_known_primes() {
    let mut random = Random(3);
    let (mut numbers, mut expected) = (Vec::new(), String::new());
    for round in 0..1_500 {
        let limit = if round % 5 == 0 { u128::MAX } else { u64::MAX as u128 };
        let (mut primes, mut n, mut p, bits) = (Vec::new(), 1u128, 0, 9 + random.below(24));
        loop {
            if p == 0 || random.below(3) != 0 {
                p = naive::next_prime(random.below(1 << bits)) as u128;
            }
            let Some(product) = n.checked_mul(p).filter(|&product| product <= limit) else { break };
            primes.push(p);
            n = product;
        }
        primes.sort_unstable();
        numbers.push(n);
        expected += &list(&primes);
    }
    assert_answers("factorize", &counted(numbers), &expected);
}

#[test]
fn factors_of_a_product_of_two_64_bit_primes() {
    let (p, q) = (u64::MAX as u128 - 82, u64::MAX as u128 - 58);
    assert_eq!(answers("factorize", counted([p * q])), list(&[p, q]));
}

#[test]
fn overlapping_ranges_match_korselt() {
    let (all, mut random) = (naive::carmichael_numbers(5_000_000), Random(4));
    for (count, width) in [(1, 5_000_000), (30, 200), (30, 100_000), (100_000, 50_000)] {
        let range = |_| {
            // Ends that are Carmichael numbers, or miss one by a little.
            let lo = all[random.below(all.len() as u64) as usize] + random.below(3) - 1;
            let lo = if random.below(2) == 0 { lo } else { random.below(5_000_000) };
            (lo, (lo + random.below(width)).min(4_999_999))
        };
        let ranges: Vec<(u64, u64)> = (0..count).map(range).chain([(0, 0), (561, 1105)]).collect();
        let inside = |&(lo, hi): &(u64, u64)| {
            list(&all.iter().filter(|n| (lo..=hi).contains(n)).collect::<Vec<_>>())
        };
        let input = counted(ranges.iter().map(|(lo, hi)| format!("{lo} {hi}")));
        assert_answers("carmichael_scan", &input, &ranges.iter().map(inside).collect::<String>());
    }
}

#[test]
fn counts_match_the_published_ones() {
    // OEIS A055553.
    let counts = [1, 7, 16, 43, 105, 255, 646, 1547, 3605, 8241];
    let expected: String = counts.iter().map(|count| format!("{count}\n")).collect();
    assert_answers(
        "carmichael_scan --count",
        &counted((3..=12).map(|k| format!("1 10^{k}"))),
        &expected,
    );
    // Separate runs search each slice on its own.
    let slice =
        |k: u64| answers("carmichael_scan --count", format!("1\n{k}*10^10+1 {}*10^10\n", k + 1));
    assert_eq!((0..10).map(|k| slice(k).trim().parse::<u64>().unwrap()).sum::<u64>(), 3605);
}

#[test]
fn windows_of_any_width_find_known_numbers_up_to_2_to_the_64() {
    // The least with 10, 11 and 12 primes (OEIS A006931), a Chernick number, and from PARI/GP two
    // whose largest prime is near the square root.
    for n in [
        1_436_697_831_295_441u64,
        60_977_817_398_996_785,
        7_156_857_700_403_137_441,
        18404023255395111361,
        18408552039901486081,
        17973135032466267361,
    ] {
        for width in [0, 1_000, 100_000_000] {
            let found = answers("carmichael_scan", format!("1\n{} {}\n", n - width, n + width));
            assert!(
                found.split_whitespace().any(|word| word == n.to_string()),
                "{n} ± {width}: {found}"
            );
        }
    }
    // From PARI/GP.
    assert_eq!(answers("carmichael_scan", "1\n2^64-10^7 2^64-1\n"), "0\n");
}

#[test]
fn big_numbers_must_meet_korselt_and_not_only_fermat() {
    // Arnault's number is p (313 (p - 1) + 1) (353 (p - 1) + 1), a strong liar to all prime bases below 307.
    let p: modprime::BigInt = "29674495668685510550154174642905332730771991799853043350995075531276838753171770199594238596428121188033664754218345562493168782883".parse().unwrap();
    let arnault = &p * ((&p - 1) * 313 + 1) * ((&p - 1) * 353 + 1);
    // From PARI/GP: p (2p - 1), which half of all bases pass.
    let half_liar = "2000000000000000000000000009035000000000000000000000010203903";
    let input = format!("5\n{arnault}\n{half_liar}\n2^131-1\n{p}\n{}\n", &p * &p);
    assert_eq!(answers("carmichael_scan", input.clone()), "Yes\nNo\nNo\nNo\nNo\n");
    assert_eq!(answers("primecheck", input), "No\nNo\nNo\nYes\nNo\n");
}

#[test]
fn products_of_many_close_primes_are_all_split() {
    let mut random = Random(5);
    // One curve catches every prime of the first at once.
    let (mut numbers, mut expected) = (vec![2_235_832_085_629], list(&[263, 269, 271, 277, 421]));
    for round in 0..6_000 {
        let (limit, from) = (u128::MAX >> (round % 100), 256 + random.below(1 << (round % 17)));
        let (mut primes, mut n) = (Vec::new(), 1u128);
        loop {
            let p = naive::next_prime(from + random.below(30 + round % 200)) as u128;
            let Some(product) = n.checked_mul(p).filter(|&product| product <= limit) else { break };
            primes.push(p);
            n = product;
        }
        primes.sort_unstable();
        numbers.push(n);
        expected += &list(&primes);
    }
    assert_answers("factorize", &counted(numbers), &expected);
}

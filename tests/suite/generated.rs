//! `--generate`: the form of its files, their limits, and their seeds.

use crate::common::{answers, assert_contains, run, stderr_of};
use modprime::BigInt;
use std::collections::HashSet;

const PROGRAMS: [(&str, usize); 4] =
    [("modpow_cases", 3), ("primecheck", 1), ("carmichael_scan", 1), ("factorize", 1)];

/// The cases of a generated file, which must be in plain decimal with single spaces.
pub fn cases(program: &str, count: usize, flags: &str) -> Vec<Vec<BigInt>> {
    let text = answers(&format!("{program} --generate {count} {flags}"), "");
    let mut lines = text.strip_suffix('\n').unwrap().split('\n');
    assert_eq!(lines.next().unwrap(), count.to_string());
    let number = |word: &str| word.parse().ok().filter(|n: &BigInt| n.to_string() == word).unwrap();
    let cases: Vec<Vec<_>> = lines.map(|line| line.split(' ').map(number).collect()).collect();
    assert_eq!(cases.len(), count);
    cases
}

#[test]
fn every_number_is_within_the_limits_and_the_program_takes_the_file() {
    let top = u64::MAX;
    let ranges = [(0, 1), (1, 1), (0, 2), (4, 4), (24, 28), (0, 100), (561, 561), (5, 1_000_000)];
    let far = [(top, top), (top - 500, top), (top / 2, top), (1 << 40, (1 << 40) + (1 << 30))];
    for ((program, width), (min, max)) in
        PROGRAMS.iter().flat_map(|&p| ranges.iter().chain(&far).map(move |&r| (p, r)))
    {
        let flags = format!("--min {min} --max {max} --seed 1");
        for case in cases(program, 150, &flags) {
            let is_within = |n: &BigInt| n.to_u64().is_some_and(|n| min <= n && n <= max);
            assert!(
                case.len() == width && case.iter().all(is_within),
                "{program} {flags}: {case:?}"
            );
        }
        let file = answers(&format!("{program} --generate 150 {flags}"), "");
        assert_eq!(answers(program, file).lines().count(), 150);
    }
    assert_eq!(answers("factorize --generate 0 --seed 1", ""), "0\n");
    assert!(cases("primecheck", 50, "--max 0").iter().all(|case| case[0].is_zero()));
}

#[test]
fn cases_hardly_repeat_and_each_answer_is_a_quarter() {
    for (program, _) in PROGRAMS {
        for (count, flags) in [(3_000, ""), (1_000, "--max 2^31-1"), (400, "--min 10^17"), (12, "")]
        {
            let flags = format!("{flags} --seed 2");
            let distinct: HashSet<_> = cases(program, count, &flags).into_iter().collect();
            assert!(distinct.len() >= count - count / 200, "{program} {flags}");
            let verdicts =
                answers(program, answers(&format!("{program} --generate {count} {flags}"), ""));
            let shares = ["Yes", "No"].map(|word| verdicts.matches(word).count());
            assert!(
                shares == [0, 0] || shares.iter().all(|&n| 4 * n >= count),
                "{program} {shares:?}"
            );
        }
    }
    let tiny = answers("carmichael_scan --generate 400 --min 500 --max 600 --seed 1", "");
    assert!(tiny.lines().filter(|&line| line == "561").count() >= 100);
}

#[test]
fn a_seed_repeats_its_file_and_another_shares_little_with_it() {
    for (program, _) in PROGRAMS {
        let unseeded = run(&format!("{program} --generate 600"), "").success();
        let note = stderr_of(&unseeded);
        let seed = note.trim_end().split_once("the seed is ").unwrap().1;
        let again = answers(&format!("{program} --seed {seed} --generate 600"), "");
        unseeded.stdout(again);
        let [first, second] = [1, 2].map(|seed| cases(program, 1_000, &format!("--seed {seed}")));
        let shared = first.iter().filter(|case| second.contains(case)).count();
        assert!(shared < 300, "{program}: {shared}");
    }
}

#[test]
fn bad_limits_are_refused_with_the_cause() {
    for (line, cause) in [
        ("primecheck --generate 5 --min 9 --max 8", "the range is empty"),
        ("modpow_cases --generate 5 --max 0", "at least 1"),
        ("factorize --generate 5 --max 0", "at least 1"),
        ("factorize --generate 5 --max 2^64", "--max must be from 0 to 2^64-1"),
        ("carmichael_scan --generate 5 --max 1e20", "--max must be from 0 to 2^64-1"),
        ("primecheck --generate 5 --max 10^100+1", "--max must be from 0 to 10^100"),
        ("primecheck --generate 5 --min -1", "--min must be from 0"),
        ("primecheck --generate 5 --max many", "not a number"),
        ("primecheck --generate some", "whole number"),
        ("primecheck --generate 5 --prove", "goes only with"),
        ("primecheck --generate 5 cases.txt", "reads no input"),
        ("factorize --max 5", "--max"),
        ("factorize --generate 5 --base 1..2", "goes only with"),
        ("modpow_cases --generate 5 --base 7", "--base takes LO..HI"),
        ("modpow_cases --generate 5 --exponent 3..2", "the range is empty"),
        ("modpow_cases --generate 5 --modulus 1..10^101", "--modulus must be from 0 to 10^100"),
        ("modpow_cases --generate 5 --mod 0", "at least 1"),
        ("modpow_cases --generate 5 --mod 7 --modulus 2..9", "cannot go with"),
    ] {
        assert_contains(&stderr_of(&run(line, "").code(2).stdout("")), &[cause]);
    }
}

#[test]
fn a_bad_cpu_level_is_refused_too() {
    let mut generator = crate::common::command("primecheck --generate 5");
    generator.env("MODPRIME_CPU", "fast");
    assert_cmd::Command::from_std(generator).assert().code(2).stdout("");
}

#[test]
fn each_field_of_a_power_has_its_own_range_and_its_own_edges() {
    let flags = "--base 1..=2^31-1 --exponent 1..10^100 --modulus 2..2^31-1 --max 5 --seed 1";
    let file = cases("modpow_cases", 100, flags);
    let (int, googol) = (BigInt::from(i32::MAX), BigInt::from(10).pow(100));
    for (field, (lo, hi)) in [(1, &int), (1, &googol), (2, &int)].into_iter().enumerate() {
        let numbers = || file.iter().map(|case| &case[field]);
        assert_eq!((numbers().min(), numbers().max()), (Some(&lo.into()), Some(hi)));
    }
    assert!(file.iter().filter(|case| case[1].bits() > 64).count() >= 40);
    assert!(file.iter().any(|case| case[0] > case[2] && case[1].is_one()));
}

#[test]
fn a_fixed_modulus_and_the_count_may_be_left_out() {
    let text = answers("modpow_cases --generate 200 --mod 10^9+7 --no-count --seed 1", "");
    let pairs: Vec<(u64, u64)> = text
        .lines()
        .map(|line| {
            line.split_once(' ').map(|(b, e)| (b.parse().unwrap(), e.parse().unwrap())).unwrap()
        })
        .collect();
    assert_eq!(pairs.len(), 200);
    // Reducing the exponent by Fermat's theorem is wrong for this one.
    assert!(pairs.iter().any(|&(b, e)| b % 1_000_000_007 == 0 && e > 0 && e % 1_000_000_006 == 0));
    assert_eq!(answers("modpow_cases --mod 10^9+7 --no-count", text).lines().count(), 200);
}

#[test]
fn thirty_cases_have_the_smallest_numbers_and_the_last_prime() {
    // The last primes are from PARI/GP.
    for (max, last_prime) in [("2^31-1", 2_147_483_647u64), ("10^18", 999_999_999_999_999_989)] {
        for program in ["primecheck", "carmichael_scan", "factorize"] {
            let file = cases(program, 30, &format!("--max {max} --seed 1"));
            for n in [1, 2, 3, 4, 561, last_prime] {
                assert!(file.contains(&vec![n.into()]), "{program} lacks {n}");
            }
        }
    }
}

#[test]
fn an_explanation_names_each_line_and_leaves_the_file_as_it_is() {
    for (program, _) in PROGRAMS {
        let line = format!("{program} --generate 1100 --max 2^63 --seed 4");
        let explained = run(&format!("{line} --explain"), "").success();
        let (reasons, file) = (stderr_of(&explained), answers(&line, ""));
        explained.stdout(file.clone());
        assert_eq!(reasons.lines().count(), 1_100);
        for ((reason, case), number) in reasons.lines().zip(file.lines().skip(1)).zip(2..) {
            assert!(reason.starts_with(&format!("line {number}: ")), "{reason}");
            let is_psi = case == "3825123056546413051";
            assert!(
                !is_psi || reason.ends_with("a strong pseudoprime to each prime base up to 31")
            );
        }
    }
}

/// The distinct Carmichael numbers in a generated file, and what standard error says.
fn carmichael_numbers(flags: &str) -> (usize, String) {
    let generated = run(&format!("carmichael_scan --generate {flags} --seed 1"), "").success();
    let labelled = answers("carmichael_scan --label", generated.get_output().stdout.clone());
    let found: HashSet<&str> = labelled.lines().filter(|line| line.ends_with("Yes")).collect();
    (found.len(), stderr_of(&generated))
}

#[test]
fn a_group_that_runs_dry_is_named() {
    // OEIS A055553.
    let (found, note) = carmichael_numbers("2000 --max 10^8");
    assert_eq!(found, 255);
    assert_contains(&note, &["the Carmichael numbers ran dry: only 255"]);
    let (found, note) = carmichael_numbers("100 --min 10^15 --max 10^15+10^13");
    assert!(found >= 25 && note.is_empty(), "{found} {note}");
}

#[test]
#[ignore = "slow"]
fn a_long_file_keeps_its_quarter_of_carmichael_numbers() {
    let (found, note) = carmichael_numbers("100000");
    assert!(found >= 25_000 && note.is_empty(), "{found} {note}");
}

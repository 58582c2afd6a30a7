//! The programs and examples, bundled: they build under bare `rustc`, fit, and answer alike.

use crate::common;
use crate::common::golden::{entries, faults};
use crate::common::{answers, compiler};
use predicates::str::contains;
use std::path::PathBuf;

/// Bundles a source file from another folder, as an installed bundler would, and holds it to its
/// size.
fn bundled(source: &str, max_bytes: usize) -> String {
    let source = common::root().join(source);
    let name = source.file_stem().unwrap().to_str().unwrap();
    let folder = common::scratch(&format!("bundle_{name}"));
    let output =
        common::command("bundle_solution").arg(&source).current_dir(&folder).output().unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    let report = String::from_utf8(output.stderr).unwrap();
    assert!(report.starts_with(&format!("bundle_solution: {} bytes\n", text.len())), "{report}");
    assert!(source.parent().unwrap().ends_with("bin") || !report.contains("left out"), "{report}");
    assert!(!report.contains("notebook"), "{report}");
    assert!(text.len() <= max_bytes, "{name}: {} bytes", text.len());
    assert!(text.len() + text.lines().count() <= 65_535, "{name} is too large with CRLF");
    text
}

/// Builds that bundle as a judge would, and runs its samples.
fn check(source: &str, max_bytes: usize) -> PathBuf {
    let name = std::path::Path::new(source).file_stem().unwrap().to_str().unwrap();
    let text = bundled(source, max_bytes);
    let program = compiler::build(&common::scratch(&format!("built_{name}")), name, &text, &["-O"]);
    let found = faults(&program, &common::root().join("samples").join(name));
    if name == "factorize" {
        // Its bundle must refuse the one sample that is past its limit.
        assert_eq!(found.len(), 1, "{found:?}");
        common::assert_contains(&found[0], &["past_two_words.in", "below 2^128"]);
    } else {
        assert_eq!(found, [""; 0]);
    }
    program
}

/// The slow tier builds each in every edition, and runs it.
#[test]
fn the_four_programs_fit_codeforces() {
    let folder = common::scratch("checked_programs");
    for name in ["modpow_cases", "primecheck", "factorize", "carmichael_scan"] {
        let text = bundled(&format!("src/bin/{name}.rs"), 65_000);
        compiler::check(&folder, name, &text);
    }
}

#[test]
#[ignore = "slow"]
fn modpow_cases_fits_codeforces() {
    check("src/bin/modpow_cases.rs", 65_000);
}

#[test]
#[ignore = "slow"]
fn primecheck_fits_codeforces() {
    let program = check("src/bin/primecheck.rs", 65_000);
    let input = "4\n13#+1\n13#note\n13 # +1\n13#×1\n";
    assert_cmd::Command::new(program).write_stdin(input).assert().code(1).stdout("No\nYes\nYes\n");
}

#[test]
#[ignore = "slow"]
fn factorize_fits_codeforces() {
    let help = help_of(&check("src/bin/factorize.rs", 65_000));
    assert!(help.contains("n < 2^128") && !help.contains("digits"), "{help}");
}

fn help_of(program: &std::path::Path) -> String {
    String::from_utf8(assert_cmd::Command::new(program).arg("--help").unwrap().stdout).unwrap()
}

#[test]
#[ignore = "slow"]
fn carmichael_scan_fits_codeforces_and_still_refuses_bad_input() {
    let program = check("src/bin/carmichael_scan.rs", 65_000);
    let help = help_of(&program);
    assert!(["--part", "--label", "--threads", "10^24"].iter().all(|text| !help.contains(text)));
    let run =
        |input: &str| assert_cmd::Command::new(&program).arg("--count").write_stdin(input).assert();
    // OEIS A055553.
    run("Sample Input\n2 # cases\r\n\r\n1 10^10\r\n0x231").success().stdout("1547\nYes\n");
    for input in ["2\n561\n", "1\n561\n561\n", "2\n561\n9 8\n", "2\n561\n1 2 3\n", "2\n561\n2.5\n"]
    {
        run(input).code(1).stdout("Yes\n").stderr(contains("line 3: "));
    }
}

#[test]
#[ignore = "slow"]
fn every_judge_example_bundles() {
    for path in entries(&common::root().join("examples")) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        if common::root().join("samples").join(name).exists() {
            check(&format!("examples/{name}.rs"), 65_000);
        }
    }
}

#[test]
#[ignore = "slow"]
fn a_solution_that_factors_gets_the_sieve_and_fits() {
    let main =
        "fn main() { print!(\"{:?}\", ((modprime::BigInt::from(1) << 137) - 1).factorize()); }";
    let text = answers("bundle_solution --max-bytes 65000", main);
    let program = compiler::build(&common::scratch("bundle_sieve"), "sieve", &text, &["-O"]);
    // From PARI/GP.
    let factors = "[(32032215596496435569, 1), (5439042183600204290159, 1)]";
    assert_cmd::Command::new(program).assert().success().stdout(factors);
}

#[test]
fn kernels_and_then_long_arithmetic_are_left_out_only_if_they_do_not_fit() {
    let main = "fn main() { print!(\"{}\", (modprime::BigInt::from(7).pow(40_000) / \
        10u64).to_string().len()); }";
    // Each refusal, and each note, names the size that it is measured against.
    let size_after = |text: &str, start: &str| -> usize {
        let rest = text.split(start).nth(1).unwrap();
        rest.split(|c: char| !c.is_ascii_digit()).next().unwrap().parse().unwrap()
    };
    let within = |limit: usize| common::run(&format!("bundle_solution --max-bytes {limit}"), main);
    let least = size_after(&common::stderr_of(&within(1).code(1)), ": ");
    let notes = common::stderr_of(&within(least).success());
    let for_long = size_after(&notes, "arithmetic is left out, as it needs --max-bytes ");
    let for_kernels = size_after(&notes, "kernels are left out, as they need --max-bytes ");
    let parts = |text: &str| [text.contains("998_244_353"), text.contains("unsafe")];
    for (limit, expected) in [
        (for_long - 1, [false, false]),
        (for_kernels - 1, [true, false]),
        (for_kernels, [true, true]),
    ] {
        let text = answers(&format!("bundle_solution --max-bytes {limit}"), main);
        assert_eq!(parts(&text), expected);
        let program = compiler::build(&common::scratch("bundle_twins"), "twin", &text, &[]);
        // 40,000 log10(7) is 33,803.9.
        assert_cmd::Command::new(program).assert().success().stdout("33803");
    }
    // With no limit given, it is 65,000 bytes.
    let padded = format!("{main}//{}", " ".repeat(65_000 - for_long));
    assert_eq!(parts(&answers("bundle_solution", padded)), [false, false]);
    // If the file cannot reach that, it gives up nothing.
    let whole = common::run("bundle_solution", format!("{main}//{}", " ".repeat(65_000)));
    assert_eq!(parts(&String::from_utf8_lossy(&whole.get_output().stdout)), [true, true]);
    let notes = common::stderr_of(&whole);
    assert!(notes.contains("over 65000") && notes.lines().count() == 2, "{notes}");
    assert_eq!(parts(&answers("bundle_solution --safe", main)), [true, false]);
    let forbidding = answers("bundle_solution", format!("#![forbid(unsafe_code)] {main}"));
    assert_eq!(parts(&forbidding.replacen("unsafe_code", "", 1)), [true, false]);
    compiler::check(&common::scratch("bundle_forbidding"), "forbidding", &forbidding);
}

#[test]
fn a_bundle_is_readable_unless_it_would_not_fit() {
    let main = "fn main() { print!(\"{}\", modprime::nt::is_prime(97)); }\n";
    let readable = answers("bundle_solution", main);
    let comments: Vec<&str> = readable.lines().filter(|line| line.contains("//")).collect();
    assert_eq!(comments.len(), 1);
    common::assert_contains(comments[0], &["modprime", env!("CARGO_PKG_VERSION"), "MIT-0"]);
    let source = include_str!("../../src/lib.rs").replace("pub(crate)", "pub");
    for line in readable.lines().skip_while(|&line| line != "pub mod nt {") {
        assert!(source.lines().any(|own| own.split(" //").next() == Some(line)), "{line:?}");
    }
    let minified = answers("bundle_solution --minify", main);
    let within = |limit: usize| common::run(&format!("bundle_solution --max-bytes {limit}"), main);
    within(readable.len()).stdout(readable.clone());
    within(readable.len() - 1).stdout(minified.clone()).stderr(contains("minified"));
    let shortened =
        String::from_utf8(within(minified.len() - 1).get_output().stdout.clone()).unwrap();
    for text in [readable, minified, shortened] {
        let program = compiler::build_once(&common::scratch("bundle_styles"), "style", &text, &[]);
        assert_cmd::Command::new(program).assert().success().stdout("true");
    }
}

#[test]
fn a_bundle_has_only_the_operators_that_it_may_use() {
    let sum = bundled("examples/library_checker_addition_of_big_integers.rs", 40_000);
    assert!(sum.contains("\n    ") && !sum.contains("long_division") && !sum.contains("unsafe"));
    // With no check to correct the guess, each way to reach an operator must keep it.
    let folder = common::scratch("bundle_operators");
    for statement in [
        "a %= 5",
        "a = 90 / a",
        "a = [a].iter().sum()",
        "a = std::ops::Mul::mul(a, 2)",
        "a = apply!(a, -, 2)",
        "a = a.pow(2)",
    ] {
        for kind in ["BigInt", "DecimalInt", "Rational"] {
            let main = format!(
                "#![allow(unused)] use modprime::prelude::*;
                macro_rules! apply {{ ($a:tt, $op:tt, $b:tt) => {{ $a $op $b }}; }}
                fn main() {{ let mut a = {kind}::from(7); {statement}; }}"
            );
            if kind != "Rational" || !statement.contains(['%', 'w']) {
                compiler::check(&folder, "guess", &answers("bundle_solution --no-check", main));
            }
        }
    }
}

#[test]
fn a_small_bundle_of_long_gcds_is_readable_and_safe() {
    let text = answers("bundle_solution --small benches/peers/submissions/gcd.rs", "");
    assert!(text.len() < 45_000 && text.contains("\n    ") && !text.contains("unsafe"));
    let program = compiler::build_once(&common::scratch("bundle_small"), "gcd", &text, &[]);
    // gcd(10^a - 1, 10^b - 1) = 10^gcd(a, b) - 1.
    let input = format!("1 {} {}", "9".repeat(50), "9".repeat(45));
    assert_cmd::Command::new(program).write_stdin(input).assert().success().stdout("99999\n");
}

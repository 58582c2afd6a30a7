//! `src/paste/notebook.rs` against `src/lib.rs`. `NOTEBOOK_RUSTC` names an older compiler for it.

use crate::common::{self, naive, Random};
use modprime::nt;
use page::nt as notebook;

#[path = "../../src/paste/notebook.rs"]
mod page;

#[test]
fn the_arithmetic_answers_as_the_snippet_does() {
    let mut random = Random(30);
    for _ in 0..30_000 {
        let (a, b, m) = (random.awkward(), random.awkward(), random.awkward().max(1));
        assert_eq!(notebook::gcd(a, b), nt::gcd(a, b));
        assert_eq!(notebook::mul_mod(a, b, m), nt::mul_mod(a, b, m));
        assert_eq!(notebook::pow_mod(a, b, m), nt::pow_mod(a, b, m));
        assert_eq!(notebook::inv_mod(a, m), nt::inv_mod(a, m));
    }
    common::assert_panics(&[
        (|| _ = notebook::pow_mod(2, 0, 0), "zero"),
        (|| _ = notebook::inv_mod(1, 0), "zero"),
        (|| _ = notebook::factorize(0), "0 has no factorization"),
    ]);
}

#[test]
fn primes_and_factors_are_those_of_the_snippet() {
    let mut random = Random(31);
    let primes = (1..32).map(|bits| naive::next_prime(1 << bits)).chain([4_294_967_291]);
    let powers = primes.flat_map(|p| (2..64).filter_map(move |k| p.checked_pow(k)));
    // OEIS A014233, and the least Carmichael numbers with 11 and 12 factors (A006931).
    let traps = [3_215_031_751, 341_550_071_728_321, 3_825_123_056_546_413_051];
    let carmichael = [60_977_817_398_996_785, 7_156_857_700_403_137_441];
    let awkward = (0..2_000).map(|_| random.awkward());
    for n in (0..70_000).chain(powers).chain(traps).chain(carmichael).chain(awkward) {
        assert_eq!(notebook::is_prime(n), nt::is_prime(n), "{n}");
        assert_eq!(notebook::is_carmichael(n), nt::is_carmichael(n), "{n}");
        assert!(n == 0 || notebook::factorize(n) == nt::factorize(n), "{n}");
    }
}

const SOLUTION: &str = r#"
fn main() {
    let mut input = nt::Scanner::new();
    for _ in 0..input.read::<usize>() {
        let (b, e, m) = (input.read(), input.read(), input.read());
        println!("{} {} {:?}", nt::pow_mod(b, e, m), nt::is_prime(m), nt::factorize(m));
    }
}
"#;

/// Builds a solution without warnings in editions 2018 and 2021, and runs it.
fn assert_prints(name: &str, source: &str, input: &str, expected: &'static str) {
    let folder = common::scratch_with(name, &[("main.rs", source)]);
    for edition in ["2018", "2021"] {
        let mut rustc = std::env::var_os("NOTEBOOK_RUSTC")
            .map_or_else(common::compiler::rustc, assert_cmd::Command::new);
        rustc.current_dir(&folder).args(["main.rs", "--edition", edition]);
        rustc.assert().success().stderr("");
    }
    let mut program = assert_cmd::Command::new(folder.join("main"));
    program.write_stdin(input).assert().success().stdout(expected);
}

#[test]
fn a_solution_takes_the_notebook_in_place_of_the_snippet() {
    let input = "\u{feff}2\r\n3 13 7\n\n100\t7919\n  18446744073709551557";
    // From Python.
    let output = "3 true [(7, 1)]\n18223853583554725198 true [(18446744073709551557, 1)]\n";
    let source = [include_str!("../../src/paste/notebook.rs"), SOLUTION].concat();
    assert_prints("notebook_pasted", &source, input, output);
    let small = common::answers("bundle_solution --small", format!("use modprime::nt;{SOLUTION}"));
    assert_prints("notebook_bundled", &small, input, output);
}

#[test]
fn a_small_bundle_that_reads_and_tests_primes_is_under_3500_bytes() {
    for numbers in ["[input.read(), input.read()]", "input.read_vec(2)"] {
        let main = format!(
            "use modprime::nt;\n\nfn main() {{\n    let mut input = nt::Scanner::new();\n    \
             for &n in &{numbers} {{\n        println!(\"{{}}\", nt::is_prime(n));\n    }}\n}}\n"
        );
        let small = common::answers("bundle_solution --small", main);
        assert!(small.len() < 3_500, "{} bytes", small.len());
        assert_prints("notebook_primes", &small, "561 97", "false\ntrue\n");
    }
}

#[test]
fn the_example_for_spoj_builds_with_its_compiler() {
    let source = include_str!("../../examples/spoj_pon.rs");
    let small = common::answers("bundle_solution --small --max-bytes 5000", source);
    assert_prints("notebook_spoj", &small, "2\n561\n97\n", "NO\nYES\n");
}

#[test]
fn the_notebook_is_the_last_step_in_fitting_a_limit() {
    let main = "fn main() { print!(\"{}\", modprime::nt::is_prime(97)); }";
    let fitted = common::run("bundle_solution --max-bytes 3000", main).success();
    common::assert_contains(&common::stderr_of(&fitted), &["the notebook's slower functions"]);
    let text = String::from_utf8_lossy(&fitted.get_output().stdout);
    assert_prints("notebook_fitted", &text, "", "true");
}

#[test]
fn a_small_snippet_has_the_notebooks_functions() {
    let text = common::answers("bundle_solution --small --snippet pow_mod is_prime Scanner", "");
    assert!(text.lines().count() < 90 && !text.contains("Montgomery"), "{text}");
    let main = "fn main() { print!(\"{}\", is_prime(pow_mod(Scanner::new().read(), 5, 19))); }";
    assert_prints("notebook_snippet", &(text + main), "2", "true");
}

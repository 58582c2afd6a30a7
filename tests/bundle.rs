//! `bundle_solution`: what it prints must build under bare `rustc`, and give the same answers.

mod common;

use common::golden::{entries, faults};
use common::{answers, assert_contains, compiler, run, stderr_of};
use predicates::str::contains;
use std::path::PathBuf;

/// Bundles a source file from another folder, as an installed bundler would, and runs its samples.
fn check(source: &str, max_bytes: usize) -> PathBuf {
    let source = common::root().join(source);
    let name = source.file_stem().unwrap().to_str().unwrap();
    let folder = common::scratch(&format!("bundle_{name}"));
    let output =
        common::command("bundle_solution").arg(&source).current_dir(&folder).output().unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    assert_eq!(
        String::from_utf8_lossy(&output.stderr),
        format!("bundle_solution: {} bytes\n", text.len())
    );
    assert!(text.len() <= max_bytes && !text.contains("unsafe"), "{name}: {} bytes", text.len());

    let program = compiler::build(&folder, name, &text, &["-O"]);
    // The bundled carmichael_scan reads only ASCII lines, and no titles.
    let is_plain = |input: &[u8]| {
        input.first().is_some_and(u8::is_ascii_digit)
            && input.iter().all(|c| matches!(c, b'\n' | b' '..=b'~'))
    };
    let samples = common::root().join("samples").join(name);
    assert_eq!(
        faults(&program, &samples, |input| name != "carmichael_scan" || is_plain(input)),
        [""; 0]
    );
    program
}

#[test]
fn modpow_cases_fits_codeforces() {
    check("src/bin/modpow_cases.rs", 65_000);
}

#[test]
fn primecheck_fits_codeforces() {
    check("src/bin/primecheck.rs", 65_000);
}

#[test]
fn factorize_fits_codeforces() {
    check("src/bin/factorize.rs", 65_000);
}

#[test]
fn carmichael_scan_fits_codeforces_and_still_refuses_bad_input() {
    let program = check("src/bin/carmichael_scan.rs", 65_000);
    let run =
        |input: &str| assert_cmd::Command::new(&program).arg("--count").write_stdin(input).assert();
    // OEIS A055553.
    run("2 # cases\r\n\r\n1 10^10\r\n0x231").success().stdout("1547\nYes\n");
    for input in ["2\n561\n", "1\n561\n561\n", "2\n561\n9 8\n", "2\n561\n1 2 3\n", "2\n561\n2.5\n"]
    {
        run(input).code(1).stdout("Yes\n").stderr(contains("line 3: "));
    }
}

#[test]
fn every_judge_example_bundles_and_a_primality_test_fits_spoj() {
    for path in entries(&common::root().join("examples")) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        if common::root().join("samples").join(name).exists() {
            check(&format!("examples/{name}.rs"), if name == "spoj_pon" { 5_000 } else { 65_000 });
        }
    }
}

/// Used alone, an item cannot lean on what others would bring along.
#[test]
fn each_public_item_bundles_on_its_own() {
    let uses = "nt::gcd nt::mul_mod nt::pow_mod nt::inv_mod nt::crt nt::matrix_pow_mod nt::fibonacci_mod \
        nt::Montgomery::pow nt::Montgomery::add nt::is_fermat_probable_prime nt::is_strong_probable_prime \
        nt::is_carmichael nt::order nt::Scanner::read::<u8> modular::primitive_root modular::discrete_log \
        modular::sqrt_mod modular::tetration BigInt::default BigInt::pow_mod BigInt::inv_mod BigInt::gcd \
        BigInt::next_prime BigInt::random_prime ParseBigIntError::to_string";
    let folder = common::scratch("bundle_items");
    for item in uses.split(' ') {
        let text = answers("bundle_solution", format!("fn main() {{ let _ = modprime::{item}; }}"));
        compiler::check(&folder, "item", &text, "2021");
    }
}

const AWKWARD_SOLUTION: &str = r####"//! modprime::nt::nothing in a comment
#![allow(clippy::all)]
extern crate modprime as theory;
use modprime::{self, modular::{self as roots, power_tower as tower}, nt::*};
use {::modprime::BigInt as Z, std::io::*};

mod inner {
    use modprime::nt;
    pub fn longer<'a>(a: &'a str, b: &'a str) -> &'a str { if nt::gcd(4, 6) == 2 { a } else { b } }
    pub fn phi(n: u64) -> u64 { modprime::nt::totient(n) + super::roots::sqrt_mod(2, 7).unwrap() }
}

fn gcd(_: char, _: u8) -> &'static str { "mine" }

fn main() {
    /* nested /* modprime::nope */ " */
    let modprime = r#"modprime::nt "// kept""#;
    writeln!(stdout(), "{} {} {}", modprime, inner::longer("\"modprime::x\\", ""), gcd('"', b'\'')).unwrap();
    let z: Z = "-100000000000000000000".parse().unwrap();
    let cubes: Vec<Z> = (1..theory::nt::carmichael_lambda(8) + 1).map(Z::from).map(|x| Z::pow(&x, 3)).collect();
    println!("{} {} {} {:?} {}", pow_mod(2, 90, 91), tower(&[2, 3, 2], 1000), inner::phi(10), cubes, (-z).next_prime());
}
"####;

#[test]
fn imports_of_any_shape_work_and_the_rest_is_untouched() {
    let text = answers("bundle_solution", AWKWARD_SOLUTION);
    let own = text.split("\n#[allow(unused)]\nmod modprime").next().unwrap();
    let original = AWKWARD_SOLUTION
        .replace("extern crate", "use")
        .replace("{self, modular", "{ modular")
        .replace("{::", "{");
    assert_eq!(own.replace("crate::modprime", "modprime"), original);
    assert!(
        !text.contains("fibonacci_mod") && !text.contains("discrete_log") && !text.contains("///")
    );

    let program = compiler::build(&common::scratch("bundle_awkward"), "awkward", &text, &[]);
    let expected =
        "modprime::nt \"// kept\" \"modprime::x\\ mine\n64 512 7 [1, 8] 100000000000000000039\n";
    assert_cmd::Command::new(program).assert().success().stdout(expected);
}

#[test]
fn a_solution_without_the_crate_is_left_alone() {
    assert_eq!(answers("bundle_solution", "fn main() {}\n"), "fn main() {}\n");
}

#[test]
fn faults_are_named() {
    for (source, parts) in [
        ("\nuse modprime::nt::{gcd,\nlcm};", &["line 3", "modprime::nt::lcm"][..]),
        (
            "use modprime::nt as n;\nfn main() { n::isprime(7); }",
            &["line 2", "`nt` has no `isprime`"],
        ),
        ("fn main() { modprime::graph::dijkstra(); }", &["no `graph`"]),
        ("fn main() { modprime::nt::rho(15); }", &["no `rho`"]),
        ("fn main() { modprime::BigInt::sqrt(); }", &["no `sqrt`"]),
        ("mod helper;", &["another file"]),
        ("mod modprime {}", &["already"]),
        ("", &["empty"]),
    ] {
        assert_contains(&stderr_of(&run("bundle_solution", source).code(1).stdout("")), parts);
    }
    run("bundle_solution absent.rs", "").code(1).stderr(contains("cannot read \"absent.rs\""));
    run("bundle_solution", *b"\n// caf\xe9").code(1).stderr(contains("line 2: not UTF-8"));
    run("bundle_solution --max-bytes 11", "fn main() {}")
        .code(1)
        .stdout("")
        .stderr(contains("12 bytes"));
    run("bundle_solution --max-bytes 12", "fn main() {}").success();
}

#[test]
fn a_solution_cut_off_anywhere_does_not_crash_it() {
    for end in 0..AWKWARD_SOLUTION.len() {
        if let Err(message) = modprime::bundle::bundle(&AWKWARD_SOLUTION[..end]) {
            assert!(message.starts_with("line "), "{message}");
        }
    }
}

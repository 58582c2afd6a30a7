//! `bundle_solution` on other people's code: what it changes, takes in and refuses.

use crate::common;
use crate::common::{answers, assert_contains, compiler, run, stderr_of};
use predicates::str::contains;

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
    writeln!(stdout(), "{} {} \
        {}", modprime, inner::longer("\"modprime::x\\", ""), gcd('"', b'\'')).unwrap();
    let z: Z = "-100000000000000000000".parse().unwrap();
    let cubes: Vec<Z> = (1..theory::nt::carmichael_lambda(8) + 1)
        .map(Z::from).map(|x| Z::pow(&x, 3)).collect();
    println!("{} {} {} {:?} \
        {}", pow_mod(2, 90, 91), tower(&[2, 3, 2], 1000), inner::phi(10), cubes, (-z).next_prime());
}
"####;

#[test]
fn imports_of_any_shape_work_and_the_rest_is_untouched() {
    let text = answers("bundle_solution", AWKWARD_SOLUTION);
    let own = text.split("\n#[allow(unused)]\nmod modprime_names").next().unwrap();
    let original = AWKWARD_SOLUTION
        .replace("extern crate", "use")
        .replace("use modprime::{self,", "#[allow(unused_imports)] use modprime::{self as _,")
        .replace("{::", "{");
    let own = own.replace("#[allow(unused)] use crate::modprime_names::*; ", "");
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
    let source = "fn main() { nt::gcd(4, 6); }\n";
    let note = stderr_of(&run("bundle_solution", source).success().stdout(source));
    assert_contains(&note, &["does not compile; the line `use modprime::nt;` is missing"]);
    let note = stderr_of(&run("bundle_solution", "fn main() { BigInt::from(gcd(4, 6)); }"));
    assert_contains(&note, &["`use modprime::prelude::*;` is missing"]);
    let pasted = [source, include_str!("../../src/paste/notebook.rs")].concat();
    for other in [&pasted, "fn main() {}", "fn main() { primes.len(); }", "fn main() { 1 + \"\"; }"]
    {
        assert!(!stderr_of(&run("bundle_solution", other).success()).contains("missing"));
    }
}

#[test]
fn faults_are_named() {
    for (source, parts) in [
        ("\nuse modprime::nt::{gcd,\nlcd};", &["line 3", "modprime::nt::lcd"][..]),
        ("fn main() { modprime::graph::dijkstra(); }", &["no `graph`"]),
        ("fn main() { modprime::nt::rho(15); }", &["no `rho`"]),
        ("\nconst A: &str = include_str!(\"a\");", &["line 2", "`include_str!`"]),
        ("const A: &[u8] = std::include_bytes!(\"a\");", &["`include_bytes!`"]),
        ("#[cfg(test)] fn f<A, B>() {} include!(\"a.rs\");", &["`include!`"]),
        ("#[cfg_attr(test, allow(unused))] include!(\"a.rs\");", &["`include!`"]),
        ("#![no_implicit_prelude]", &["no_implicit_prelude"]),
        ("#![cfg_attr(a, allow(unused))] #![no_std]", &["no_std"]),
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
fn a_name_is_kept_only_where_it_could_mean_an_item() {
    let counts_primes = |main: &str| {
        let source = format!("use modprime::{{primes, sieve::Sieve}};\n{main}");
        answers("bundle_solution", source).contains("primes are counted up to")
    };
    assert!(!counts_primes("fn main() { print!(\"{}\", Sieve::new(9).primes().count()); }"));
    assert!(!counts_primes("fn main() { let count = primes::between(1, 9).last(); }"));
    for main in [
        "fn main() { for _ in 0..primes::count(9) {} }",
        "use primes::*; fn main() { for _ in 0..count(9) {} }",
        "macro_rules! m { ($m:ident . $f:ident) => { $m::$f(9) }; } fn main() { m!(primes.count); \
         }",
        "macro_rules! vec { ($m:ident . $f:ident) => { $m::$f(9) }; } fn main() { \
         vec!(primes.count); }",
    ] {
        assert!(counts_primes(main), "{main}");
    }
}

#[test]
fn the_bundler_warns_if_the_file_fits_only_with_lf_endings() {
    let warns = |limit: u64| {
        let line = format!("bundle_solution --max-bytes {limit}");
        stderr_of(&run(&line, "fn main() {\n}\n").success()).contains("only with LF")
    };
    assert_eq!([14, 15, 16].map(warns), [true, true, false]);
}

#[test]
fn with_no_limit_given_the_file_fits_64_kib_with_crlf_or_there_is_a_warning() {
    let main = "fn main() { print!(\"{}\", modprime::nt::is_prime(7)); }\n";
    let bundle = |blank_lines: usize| {
        run("bundle_solution --no-check", "\n".repeat(blank_lines) + main).success()
    };
    // The blank lines take a readable bundle just past the limit with CRLF, and not with LF.
    let with_crlf = |text: &[u8]| text.len() + text.iter().filter(|&&byte| byte == b'\n').count();
    let readable = with_crlf(&bundle(0).get_output().stdout);
    let minified = bundle((65_535 - readable) / 2 + 1);
    assert!(with_crlf(&minified.get_output().stdout) <= 65_535);
    minified.stderr(contains("minified"));
    bundle(33_000).stderr(contains("over 65000 bytes with CRLF"));
}

#[test]
fn modules_in_other_files_come_along_and_o_names_the_output() {
    let folder = common::scratch("bundler_modules");
    for (name, text) in [
        (
            "main.rs",
            "mod a;\nmod inline { pub mod c; }\n#[path = \"x/y.rs\"] pub mod \
            d;\n#[cfg(feature = \"local\")] mod absent;\nfn main() { print!(\"{}\", a::b::f() + \
            inline::c::N + d::e::N); }",
        ),
        ("a.rs", "\u{feff}//! A.\npub mod b; // last"),
        ("a/b/mod.rs", "pub fn f() -> u64 { modprime::nt::gcd(4, 6) }"),
        ("inline/c.rs", "pub const N: u64 = 10;"),
        ("x/y.rs", "pub mod e;"),
        ("x/e.rs", "pub const N: u64 = 100;"),
        ("cycle.rs", "#[path = \"cycle.rs\"] mod again;"),
        ("lost.rs", "\nmod absent;"),
    ] {
        std::fs::create_dir_all(folder.join(name).parent().unwrap()).unwrap();
        std::fs::write(folder.join(name), text).unwrap();
    }
    let bundle = |line: &str| {
        let mut command = assert_cmd::Command::from_std(common::command(line));
        command.current_dir(&folder).assert()
    };
    bundle("bundle_solution main.rs -o submit.rs").success().stdout("");
    let text = std::fs::read_to_string(folder.join("submit.rs")).unwrap();
    let program = compiler::build(&common::scratch("bundler_submit"), "submit", &text, &[]);
    assert_cmd::Command::new(program).assert().success().stdout("112");
    bundle("bundle_solution main.rs -o ./main.rs").code(1).stderr(contains("the solution itself"));
    std::fs::hard_link(folder.join("a.rs"), folder.join("link.rs")).unwrap();
    for name in ["a.rs", "x/../a/b/mod.rs", "x/e.rs", "link.rs"] {
        let before = std::fs::read(folder.join(name)).unwrap();
        bundle(&format!("bundle_solution main.rs -o {name}")).code(1).stderr(contains("needs"));
        assert_eq!(std::fs::read(folder.join(name)).unwrap(), before);
    }
    bundle("bundle_solution cycle.rs").code(1).stderr(contains("include each other"));
    bundle("bundle_solution lost.rs").code(1).stderr(contains("line 2: cannot read absent.rs"));
}

/// Bundles `main.rs` among these files. Returns the notes, and what it prints under each `--cfg`,
/// or `None` where it does not build.
fn under_each(name: &str, files: &[(&str, &str)], cfgs: &[&str]) -> (String, Vec<Option<String>>) {
    let bundled =
        common::run_in(&common::scratch_with(name, files), "bundle_solution main.rs").success();
    let elsewhere = common::scratch(&format!("{name}_judge"));
    std::fs::write(elsewhere.join("submit.rs"), &bundled.get_output().stdout).unwrap();
    let printed = |cfg: &&str| {
        let mut rustc = compiler::rustc();
        rustc.current_dir(&elsewhere).args(["--edition=2021", "submit.rs", "--cfg", cfg]);
        rustc.ok().ok()?;
        let output = assert_cmd::Command::new(elsewhere.join("submit")).unwrap();
        String::from_utf8(output.stdout).ok()
    };
    (stderr_of(&bundled), cfgs.iter().map(printed).collect())
}

#[test]
fn each_build_gets_the_file_that_its_own_conditions_name() {
    let main = r#"
        #[cfg_attr(a, allow(unused), path = "a.rs")]
        #[cfg_attr(not(c), cfg_attr(any(a, b), path = "b.rs"))]
        #[cfg_attr(lost, path = "lost.rs")]
        pub(crate) mod first;
        #[cfg_attr(b, path = "other")] mod outer { pub mod second; }
        #[cfg(atcoder)] mod third;
        #[cfg(not(atcoder))] mod third { pub const N: u8 = 7; }
        fn main() { print!("{}{}{}", first::N, outer::second::N, third::N); }"#;
    let files = [
        ("main.rs", main),
        ("a.rs", "pub const N: u8 = 1;"),
        ("b.rs", "pub const N: u8 = 2;"),
        ("first.rs", "pub const N: u8 = 3;"),
        ("other/second.rs", "pub const N: u8 = 4;"),
        ("outer/second.rs", "pub const N: u8 = 5;"),
        ("third.rs", "pub const N: u8 = 6;"),
    ];
    let (notes, printed) = under_each("bundler_cfg", &files, &["a", "b", "atcoder", "lost"]);
    let expected = [Some("157"), Some("247"), Some("356"), None];
    assert_eq!(printed, expected.map(|text| text.map(String::from)));
    assert_contains(&notes, &["line 5: cannot read lost.rs", "only a build that meets"]);
}

#[test]
fn a_fault_under_a_condition_fails_only_the_builds_that_meet_it() {
    let main = r#"mod checks;
        #[cfg(local)] mod debug;
        #[test] fn sample() -> Result<(), ()> { include_str!("a"); Ok(()) }
        fn main() {
            #[cfg(local)] let _ = if true { "" } else { include_str!("b") };
            print!("{}", modprime::nt::gcd(4, 6));
        }"#;
    let files = [
        ("main.rs", main),
        ("checks.rs", "#![cfg(test)]\nconst A: &str = include_str!(\"c\");"),
        ("debug.rs", "include!(\"d\");"),
    ];
    let (notes, printed) = under_each("bundler_optional", &files, &["judge", "local"]);
    assert_eq!(printed, [Some("2".to_string()), None]);
    assert_contains(&notes, &["line 3: ", "line 5: ", "checks.rs: line 2: ", "debug.rs: line 1: "]);
}

#[test]
fn mod_may_be_a_name_and_a_module_may_have_a_raw_one() {
    let main = "mod r#gen;
        macro_rules! rem { ($x:expr, $mod:expr) => {{
            let r = ($x % $mod); if r < $mod { r } else { 0 }
        }}; }
        macro_rules! calc { ($x:tt mod $m:tt;) => { $x % $m }; }
        fn main() {
            let r#mod = 35;
            let (a, b) = (rem!(47, r#mod), calc!((50) mod r#mod;));
            print!(\"{}\", modprime::r#nt::r#gcd(a, b) + (r#gen::N % r#mod));
        }";
    let files = [("main.rs", main), ("gen.rs", "pub const N: u64 = 45;")];
    assert_eq!(under_each("bundler_raw", &files, &["judge"]).1, [Some("13".to_string())]);
}

const UTIL: &str = "pub fn f() -> u64 { modprime::nt::gcd(84, 60) }";

#[test]
fn valid_solutions_of_unusual_shapes_build() {
    let call = "fn main() { print!(\"{}\", util::f()); }";
    let gcd = "fn main() { print!(\"{}\", modprime::nt::gcd(84, 60)); }";
    let hex =
        |format: &str| format!("fn main() {{ print!({format}, modprime::BigInt::from(18)); }}");
    let shapes = [
        format!("\u{feff}#!/bin/run 'it\nmod util; {call}"),
        format!("#! /* no shebang */ [allow(unused)] mod strict; use strict as util; {call}"),
        format!(
            "#[path = \"\\x75t\\u{{69}}\\\n  l.rs\"] mod e\u{301}; use e\u{301} as util; \
            {call}"
        ),
        format!(
            "macro_rules! local {{ ($($i:item)*) => {{ $(#[cfg(local)] $i)* }}; }} local! {{ \
            mod lost; }} {gcd}"
        ),
        format!(
            "macro_rules! same {{ ($i:item) => {{ $i }}; }} same! {{ #[path = \"util.rs\"] \
            mod a; }} use a as util; {call}"
        ),
        format!("macro_rules! declare {{ () => {{ mod util; }}; }} declare!(); {call}"),
        format!("#![deny(warnings)] use {{modprime, std::cmp::max as _}}; {gcd}"),
        format!("pub use {{{{::modprime::{{self as modprime}}}}, modprime as m}}; {gcd}"),
        format!(
            "mod a {{ pub use {{modprime, ::modprime::nt}}; pub struct S(pub \
            ::modprime::BigInt); }} {gcd}"
        ),
        format!("#![forbid(unused_qualifications, dead_code, unsafe_code)] {gcd}"),
        format!("#![cfg_attr(not(test), deny(unreachable_pub, unused_results))] {gcd}"),
        hex("concat!(\"{:\", \"x\", \"}\")"),
        hex("\"{:\\x78}\""),
        hex("\"{:x\\\n  }\""),
    ];
    let strict = format!(
        "#![forbid(unused_must_use)] #![no_implicit_prelude] extern crate modprime; {UTIL}"
    );
    let util = format!("#!/bin/run\n{UTIL}");
    for main in &shapes {
        let files = [("main.rs", &main[..]), ("util.rs", &util), ("strict.rs", &strict)];
        assert_eq!(
            under_each("bundler_shapes", &files, &["judge"]).1,
            [Some("12".into())],
            "{main}"
        );
    }
}

#[test]
fn a_module_whose_file_is_in_doubt_is_refused() {
    let folder = common::scratch("bundler_doubt");
    std::fs::create_dir(folder.join("a")).unwrap();
    for name in ["util.rs", "a/util.rs", "a/mod.rs", "a.rs"] {
        std::fs::write(folder.join(name), UTIL).unwrap();
    }
    for (main, cause) in [
        ("mod a { #![path = \".\"]\nmod util; }", "inner `#![path]`"),
        ("macro_rules! m { ($i:item) => { #[path = \"a.rs\"] $i }; }\nm! { mod util; }", "`m!`"),
        ("macro_rules! m { ($i:item) => { mod a { $i } }; }\nm! { mod util; }", "`m!`"),
        ("macro_rules! m { ($i:item) => { far!($i); }; }\nm! { mod util; }", "`m!`"),
        ("macro_rules! m { ($a:meta, $i:item) => { #[$a] $i }; }\nm! { path = \"a.rs\", mod util; \
            }", "`m!`"),
        ("macro_rules! m { ($a:meta) => {\n#[$a] mod util; }; }", "a macro's arguments"),
        ("macro_rules! m { () => { mod util; }; }\nmod a { m!(); }", "another module"),
        ("\nmod a;", "two files"),
    ] {
        std::fs::write(folder.join("main.rs"), main).unwrap();
        let mut bundler = assert_cmd::Command::from_std(common::command("bundle_solution main.rs"));
        let refused = bundler.current_dir(&folder).assert().code(1).stdout("");
        assert_contains(&stderr_of(&refused), &["line 2: ", cause]);
    }
}

#[test]
fn messages_carry_no_control_characters() {
    let (notes, _) = under_each(
        "bundler_escapes",
        &[("main.rs", "#[cfg(a)] #[path = \"\\x1b[2J\x07\"] mod a;")],
        &[],
    );
    assert_contains(&notes, &["cannot read \\u{1b}[2J\\u{7}"]);
    let refused = stderr_of(&run("bundle_solution", "use modprime::\x1b;").code(1));
    assert!(!refused.contains('\x1b'), "{refused:?}");
}

#[test]
fn deep_nesting_does_not_crash_the_bundler() {
    for unit in
        ["{", "modprime::{", "#[cfg(", "#[cfg_attr(a,cfg_attr(", "mod a {", "modprime::{self,"]
    {
        let source = format!("use {}", unit.repeat(200_000));
        let status = run("bundle_solution --no-check", source).get_output().status;
        assert!(matches!(status.code(), Some(0 | 1)), "{unit}: {status}");
    }
}

#[test]
fn a_solution_cut_off_at_some_places_does_not_crash_the_bundler() {
    check_cuts(29);
}

#[test]
#[ignore = "slow"]
fn a_solution_cut_off_anywhere_does_not_crash_the_bundler() {
    check_cuts(1);
}

fn check_cuts(stride: usize) {
    for end in (1..AWKWARD_SOLUTION.len()).step_by(stride) {
        let run = run("bundle_solution --no-check", &AWKWARD_SOLUTION[..end]);
        let message = stderr_of(&run);
        assert!(run.get_output().status.success() || message.contains(": line "), "{message}");
    }
}

/// An `impl` has no name, and neither has the `{}` in one of the library's messages.
#[test]
fn an_empty_placeholder_keeps_no_item() {
    let source = "use modprime::prelude::*;
        fn main() {
            let table = Binomials::<ModInt998244353>::new(Scanner::new().read());
            print!(\"{}\", table.choose(4, 2));
        }";
    let text = answers("bundle_solution", source);
    common::assert_contains(&text, &["fn choose", "fn try_read"]);
    for name in ["Matrix", "Montgomery", "unsafe"] {
        assert!(!text.contains(name), "{name}");
    }
}

#[test]
fn the_prelude_adds_nothing_that_a_solution_has_of_its_own() {
    let source = "use modprime::prelude::*;
        struct Matrix { lcm: u64 }
        impl Matrix { fn totient(&self) -> u64 { self.lcm } }
        fn isqrt(divisors: u64) -> u64 { divisors }
        fn main() {
            let (primes, mut count) = ([4, 6], 0);
            let gcd = gcd(primes[0], primes[1]);
            for mobius in primes { count += mobius + isqrt(gcd); }
            print!(\"{}\", Matrix { lcm: count }.totient());
        }";
    let text = answers("bundle_solution", source);
    let library = text.split_once("mod modprime").unwrap().1;
    common::assert_contains(library, &["fn gcd"]);
    for name in ["Matrix", "lcm", "totient", "isqrt", "divisors", "primes", "mobius", "count"] {
        assert!(!library.contains(name), "{name}");
    }
    let program = compiler::build(&common::scratch("own_names"), "own", &text, &[]);
    assert_cmd::Command::new(program).assert().success().stdout("14");
}

#[test]
fn a_bundle_has_only_the_readers_that_are_called() {
    let readers = ["fn read_tuples", "Tuple", "fn read_array", "fn read_chars", "fn read_line"];
    let kept = |call: &str| {
        let main = format!("use modprime::prelude::*; fn main() {{ Scanner::new().{call}; }}");
        let text = answers("bundle_solution --no-check", main);
        compiler::check(&common::scratch("bundle_readers"), "reader", &text);
        readers.into_iter().filter(|reader| text.contains(reader)).collect::<Vec<_>>()
    };
    assert_eq!(kept("read::<u8>()"), [""; 0]);
    assert_eq!(kept("read_tuple::<(BigInt, Rational)>()"), ["Tuple"]);
    assert_eq!(kept("read_array::<ModInt<7>, 2>()"), ["fn read_array"]);
}

//! `bundle_solution --check` and `--test`.

use crate::common::{assert_contains, run, run_in, scratch_with, stderr_of};
use predicates::str::contains;

const SOLUTION: &str = r#"fn main() {
    match modprime::nt::Scanner::new().read::<u64>() {
        0 => panic!("zero"),
        1 => loop { eprintln!("{:9999}", "thinking"); },
        2 => loop { println!("{:9999}", "more"); },
        n => println!("first \n{}", modprime::nt::totient(n)),
    }
}"#;

#[test]
fn each_case_gets_its_verdict() {
    let files = [
        ("main.rs", SOLUTION),
        ("good/2.in", "10"),
        ("good/2.out", "\u{feff}first\r\n4 \r\n\r\n"),
        ("good/10.in", "7"),
        ("good/10.ans", "first\r6"),
        ("good/notes.txt", ""),
        ("bad/wrong.in", "10"),
        ("bad/wrong.out", "first\n5\n"),
        ("bad/short.in", "10"),
        ("bad/short.out", "first\n4\n4\n"),
        ("bad/panics.in", "0"),
        ("bad/panics.out", ""),
        ("bad/floods.in", "2"),
        ("bad/floods.out", "less"),
        ("bad/alone.in", "3"),
        ("slow/loops.in", "1"),
        ("slow/loops.out", ""),
        ("none/alone.in", "3"),
        ("temporary/kept", ""),
    ];
    let folder = scratch_with("judging", &files);
    let judge = |flags: &str| {
        let mut command = crate::common::command(&format!("bundle_solution main.rs {flags}"));
        command.current_dir(&folder).env("TMPDIR", folder.join("temporary"));
        assert_cmd::Command::from_std(command).assert().stdout("")
    };
    let report = stderr_of(&judge("--test good --time-limit 600 -o submit.rs").success());
    let cases: Vec<_> = report.lines().filter(|line| line.starts_with("AC")).collect();
    assert!(
        cases.len() == 2 && cases[0].ends_with(" s  2") && cases[1].ends_with(" 10"),
        "{report}"
    );
    assert!(folder.join("submit.rs").exists());

    let report = stderr_of(&judge("--test bad --time-limit 600").code(1));
    assert_contains(
        &report,
        &[
            "wrong\n    line 2: expected `5`, got `4`",
            "short\n    line 3: expected `4`, got nothing",
            "\nRE ",
            "\n    zero",
            "prints too much",
            "alone.in is skipped",
            "4 of 4 cases failed",
        ],
    );
    assert!(report.len() < 1_000, "{report}");
    judge("--test slow --time-limit 0.2").code(1).stderr(contains("\nTLE "));
    judge("--test none").code(1).stderr(contains("has no NAME.in"));
    judge("--test good -o good/2.out").code(1).stderr(contains("needs"));
    assert_eq!(std::fs::read_dir(folder.join("temporary")).unwrap().count(), 1);
}

#[test]
fn a_check_shows_the_compilers_messages_with_the_solutions_lines() {
    let main = "fn main() {\n    modprime::nt::gcd(1.5, 2);\n}";
    let folder = scratch_with("judging_check", &[("main.rs", main)]);
    let failed = run_in(&folder, "bundle_solution main.rs --check -o submit.rs").code(1);
    assert_contains(
        &stderr_of(&failed),
        &["mismatched types", "--> main.rs:2\n", "does not compile"],
    );
    assert!(!folder.join("submit.rs").exists());
    run("bundle_solution --check", main.replace(".5", "")).success().stdout(contains("fn gcd"));
    run("bundle_solution --check --snippet nt::gcd", "").success().stdout(contains("fn gcd"));
}

#[test]
fn contradictory_flags_are_refused() {
    for flags in [
        "--time-limit 1",
        "--test a --time-limit 0",
        "--test a --time-limit soon",
        "--test a --snippet gcd",
        "--list --check",
        "--check --no-check",
        "--tolerance 1e-6",
        "--test a --tolerance -1",
        "--test a --tolerance nan",
        "--tokens",
        "--checker true",
        "--test a --checker true --tokens",
        "--edition 2020",
        "--cfg a-b",
    ] {
        run(&format!("bundle_solution {flags}"), "").code(2);
    }
}

/// What `--test t` reports for `main.rs` among these files.
fn report(name: &str, files: &[(&str, &str)], flags: &str) -> String {
    let line = format!("bundle_solution main.rs --test t --time-limit 600 {flags}");
    stderr_of(&run_in(&scratch_with(&format!("judging_{name}"), files), &line))
}

#[test]
fn a_solution_gets_a_deep_stack_and_the_judges_cfg() {
    let main = r#"fn depth(n: u64) -> u64 {
            let frame = std::hint::black_box([n; 32]);
            if n == 0 { 0 } else { depth(n - 1) + std::hint::black_box(&frame)[3] / n }
        }
        fn main() { print!("{} {}", depth(1_000_000), cfg!(ONLINE_JUDGE)); }"#;
    let files = [("main.rs", main), ("t/a.in", ""), ("t/a.out", "1000000 true")];
    assert_contains(&report("stack", &files, ""), &["1 of 1 cases passed"]);
}

#[test]
fn a_tolerance_is_absolute_or_relative_and_only_for_numbers() {
    let cases = [
        ("x 0.0000009 2", "x 0 2.0", "AC"),
        ("1000000.9", "1e6", "AC"),
        ("1000001.1", "1e6", "WA"),
        ("0.0000011", "0", "WA"),
        ("NaN", "1", "WA"),
        ("1", "nan", "WA"),
        ("1", "inf", "WA"),
        ("y 1", "x 1", "WA"),
        ("1", "1 1", "WA"),
    ];
    let names: Vec<_> =
        (0..cases.len()).map(|i| ["in", "out"].map(|end| format!("t/{i}.{end}"))).collect();
    let pairs =
        names.iter().zip(cases).flat_map(|([a, b], case)| [(&a[..], case.0), (&b[..], case.1)]);
    let files: Vec<_> = pairs.chain([("main.rs", ECHO)]).collect();
    let verdicts = |flags: &str| -> Vec<String> {
        let report = report("tolerance", &files, flags);
        report.lines().filter(|line| line.contains(" s  ")).map(|line| line[..2].into()).collect()
    };
    assert_eq!(verdicts("--tolerance 1e-6"), cases.map(|case| case.2));
    assert_eq!(verdicts(""), ["WA"; 9]);
}

#[test]
fn a_failure_is_explained_at_the_users_own_line() {
    let main = r#"mod helper;
        fn main() {
            let n: u64 = modprime::nt::Scanner::new().read();
            eprintln!("read {n}");
            match n {
                0 => print!("{}", modprime::nt::pow_mod(2, 3, n)),
                1 => print!("{}", helper::item(n)),
                2 => print!("{}", [n, u64::MAX].iter().sum::<u64>()),
                _ => print!("{}", n * n),
            }
        }"#;
    let files = [
        ("main.rs", main),
        ("helper.rs", "// Two lines.\n\npub fn item(i: u64) -> u8 {\n    vec![7][i as usize]\n}"),
        ("t/a.in", "0"),
        ("t/a.out", ""),
        ("t/b.in", "1"),
        ("t/b.out", ""),
        ("t/c.in", "2"),
        ("t/c.out", "18446744073709551617"),
        ("t/d.in", "4294967296"),
        ("t/d.out", "18446744073709551616"),
        ("t/e.in", "4294967296"),
        ("t/e.out", "0"),
        ("t/f.in", "3"),
        ("t/f.out", "8"),
    ];
    let report = report("places", &files, "");
    assert_contains(
        &report,
        &[
            "panicked at main.rs:6:\n    the modulus must be at least 1",
            "panicked at helper.rs:4:\n    index out of bounds",
            "an attempt to add overflows at main.rs:8,",
            "read 4294967296\n    hint: an attempt to multiply overflows at main.rs:9,",
            "got `9`\n    read 3\nbundle_solution: 5 of 6 cases failed",
        ],
    );
    assert!(!report.contains("bundle.rs"), "{report}");
}

#[test]
fn a_compile_error_names_the_users_file_and_line() {
    let files =
        [("main.rs", "\n\nmod a; fn main() { b }"), ("a.rs", "\nconst A: u8 = c;"), ("t/a", "")];
    let report = report("errors", &files, "");
    assert_contains(&report, &["--> a.rs:2\n", "2 | const A", "--> main.rs:3\n"]);
}

#[test]
fn cases_are_found_in_each_judges_layout() {
    let mut files = vec![("main.rs", "fn main() {}")];
    let pairs = [
        ("t/01", "t/01.a"),
        ("t/in/a.in", "t/out/a.out"),
        ("t/in/b.txt", "t/out/b.txt"),
        ("t/data/sample/1.in", "t/data/sample/1.ans"),
        ("t/data/secret/big/1.in", "t/data/secret/big/1.ans"),
    ];
    files.extend(pairs.iter().flat_map(|&(input, answer)| [(input, ""), (answer, "")]));
    let names = |files: &[(&str, &str)]| -> Vec<String> {
        let report = report("layouts", files, "");
        report.lines().filter_map(|line| Some(line.split_once(" s  ")?.1.into())).collect()
    };
    assert_eq!(names(&files), ["01", "in/a", "in/b", "data/sample/1", "data/secret/big/1"]);
    files.extend([("t/top.in", ""), ("t/top.out", "")]);
    assert_eq!(names(&files), ["top"]);
}

const ECHO: &str =
    "fn main() { std::io::copy(&mut std::io::stdin(), &mut std::io::stdout()).unwrap(); }";

#[test]
fn tokens_ignore_case_and_space_and_a_hint_names_the_flag_that_would_pass() {
    let files = [
        ("main.rs", ECHO),
        ("t/a.in", "yes\n\n 1   2"),
        ("t/a.out", "YES 1\n2\n"),
        ("t/b.in", "0.3333333"),
        ("t/b.out", "0.333333333"),
        ("t/c.in", "p\n0.5000001"),
        ("t/c.out", "P 0.5"),
        ("t/d.in", "1\n1000000008"),
        ("t/d.out", "1\n1000000007"),
        ("t/e.in", "1 2 3"),
        ("t/e.out", "1 2"),
    ];
    let strict = report("tokens", &files, "");
    let hints: Vec<_> =
        strict.lines().filter_map(|line| line.split_once("it passes with ")).collect();
    let flags: Vec<_> = hints.iter().map(|(_, rest)| rest.split(',').next().unwrap()).collect();
    assert_eq!(flags, ["--tokens", "--tolerance 1e-6", "--tokens --tolerance 1e-6"]);
    assert_contains(
        &report("tokens", &files, "--tokens"),
        &["line 2: expected `1000000007`, got `1000000008`", "expected nothing, got `3`", "4 of 5"],
    );
    assert_contains(
        &report("tokens", &files, "--tokens --tolerance 1e-6"),
        &["1 of 5 cases failed"],
    );
}

#[cfg(unix)]
#[test]
fn a_checker_gets_the_input_the_output_and_the_answer() {
    let checker = r#"read n <"$1"; read root <"$2"; read square <"$3"
        [ "$n" = "$root" ] && [ $((root * root)) = "$square" ] || { echo "no root of $square"; exit 1; }"#;
    let files = [
        ("main.rs", ECHO),
        ("my check.sh", checker),
        ("t/a.in", "-3\n"),
        ("t/a.out", "9\n"),
        ("t/b.in", "4\n"),
        ("t/b.out", "4\n"),
    ];
    let folder = scratch_with("judging_checker", &files);
    let judged_by = |checker: &str, limit: &str| {
        let mut bundler = crate::common::command("bundle_solution main.rs --test t --time-limit");
        bundler.args([limit, "--checker", checker]).current_dir(&folder);
        stderr_of(&assert_cmd::Command::from_std(bundler).assert().code(1))
    };
    let report = judged_by("sh 'my check.sh'", "600");
    assert_contains(&report, &["AC ", " s  b\n    no root of 4\n", "1 of 2 cases failed"]);
    for (checker, cause) in [
        ("./absent", "cannot start"),
        ("my check.sh", "cannot start"),
        ("sleep 999; true", "did not end in 10 s"),
    ] {
        let report = judged_by(checker, "9");
        assert!(report.contains(cause) && !report.contains("WA"), "{report}");
    }
}

#[test]
fn the_edition_and_the_cfg_follow_the_judge() {
    let main = r#"fn main() {
        let gen = [cfg!(ONLINE_JUDGE), cfg!(atcoder), cfg!(debug_assertions)];
        print!("{:?}", gen.map(u8::from));
    }"#;
    let files = [("main.rs", main), ("t/a.in", ""), ("t/a.out", "")];
    assert_contains(&report("cfg", &files, ""), &["`[1, 0, 0]`", "not every judge sets"]);
    for (flag, printed) in [("--cfg atcoder", "`[0, 1, 0]`"), ("--cfg=", "`[0, 0, 0]`")] {
        let report = report("cfg", &files, flag);
        assert!(report.contains(printed) && !report.contains("not every judge"), "{report}");
    }
    assert_contains(&report("cfg", &files, "--edition 2024"), &["reserved keyword `gen`"]);
    let chain = "fn main() { if let Some(x) = Some(1) && x > 0 { modprime::nt::gcd(x, 2); } }";
    run("bundle_solution --check --edition 2024", chain).success();
    let optimized_only = "#[cfg(not(debug_assertions))] fn f() {} fn main() { f() }";
    assert!(!stderr_of(&run("bundle_solution", optimized_only)).contains("warning"));
}

#[test]
fn a_wrong_answer_shows_its_case_if_each_line_is_one() {
    let main = r#"use modprime::prelude::*;
        fn main() {
            let (mut input, mut out) = (Scanner::new(), Writer::new());
            let count = input.read();
            input.read_vec::<String>(count).iter().for_each(|word| out.line(word.len()));
            if count == 1 { std::process::exit(0); }
        }"#;
    let long = format!("2\r\n7\r\n\r\n{}\r\n", "8".repeat(99));
    let files = [
        ("main.rs", main),
        ("t/a.in", &long),
        ("t/a.out", "1\n98\n"),
        ("t/b.in", "2\n7 8\n"),
        ("t/b.out", "2\n1\n"),
        ("t/c.in", "1 7"),
        ("t/c.out", "1"),
    ];
    let report = report("case", &files, "");
    let case = format!("got `99`\n    its case is line 4 of the input: `{}`...\n", "8".repeat(60));
    assert_contains(&report, &[&case, "got nothing\n    hint: `process::exit` loses"]);
    assert_eq!((report.matches("its case").count(), report.matches("hint").count()), (1, 1));
}

#[test]
fn only_real_cases_are_run_and_the_rest_are_named() {
    let files = [
        ("main.rs", ECHO),
        ("main.py", "print(1)"),
        ("t/data/1.in", "right"),
        ("t/data/1.ans", "right"),
        ("t/data/1.out", "saved"),
        ("t/data/._1.in", "a"),
        ("t/data/._1.ans", "b"),
        ("t/data/invalid_input/2.in", ""),
        ("t/in/3.txt", ""),
        ("t/04", ""),
    ];
    let report = report("real", &files, "");
    assert_contains(&report, &["1 of 1 cases passed", "3.txt is skipped", "04 is skipped"]);
    assert_eq!(report.matches("skipped").count(), 2, "{report}");
    let folder = scratch_with("judging_real", &files);
    std::fs::write(folder.join("t/data/1.ans"), b"\xff\xfer\0").unwrap();
    let line = "bundle_solution main.rs --test t";
    run_in(&folder, line).code(1).stderr(contains("1.ans is in UTF-16"));
    let refused = run_in(&folder, &line.replace(".rs", ".py")).code(1);
    assert_contains(&stderr_of(&refused), &["only Rust", "`oj test`"]);
}

#[cfg(unix)]
#[test]
fn a_case_that_overruns_while_the_bundler_is_suspended_is_not_accepted() {
    // The solution suspends the bundler itself, and wakes it only after it has ended.
    let main = r#"fn main() {
        let bundler = std::os::unix::process::parent_id();
        let run = |line: String| std::process::Command::new("sh").args(["-c", &line]).spawn();
        run(format!("kill -STOP {bundler}; sleep 1")).unwrap().wait().unwrap();
        run(format!("sleep 1; kill -CONT {bundler}")).unwrap();
    }"#;
    let folder =
        scratch_with("judging_paused", &[("main.rs", main), ("t/a.in", ""), ("t/a.out", "")]);
    run_in(&folder, "bundle_solution main.rs --test t --time-limit 0.5").stderr(contains("\nTLE "));
}

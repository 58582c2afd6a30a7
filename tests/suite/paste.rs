//! `src/lib.rs` and the files in `src/paste/`, pasted unedited into a submission.

use crate::common;
const SNIPPET: &str = include_str!("../../src/lib.rs");

const MODINT: &str = include_str!("../../src/paste/modint.rs");
const SIEVE: &str = include_str!("../../src/paste/sieve.rs");

/// It has its own `gcd` and a glob import, as many solutions do.
const SOLUTION: &str = r#"
use std::io::*;

fn gcd(a: u64, b: u64) -> u64 { if b == 0 { a } else { gcd(b, a % b) } }

fn main() {
    let mut input = nt::Scanner::new();
    for _ in 0..input.read::<usize>() {
        let (b, e, m) = (input.read(), input.read(), input.read());
        writeln!(stdout(), "{} {} {:?} \
            {}", nt::pow_mod(b, e, m), nt::is_prime(m), nt::factorize(m), gcd(b, m)).unwrap();
    }
    println!("{:?} {:?}", input.try_read::<String>(), input.try_read::<i32>());
}
"#;

const INPUT: &str =
    "\u{feff}3\r\n3 13 7\n\n100\t7919\n18446744073709551557  6 70 18446744073709551615 end";

/// From Python and PARI/GP.
const OUTPUT: &str = "3 true [(7, 1)] 1
18223853583554725198 true [(18446744073709551557, 1)] 1
17637956580559936071 false [(3, 1), (5, 1), (17, 1), (257, 1), (641, 1), (65537, 1), (6700417, 1)] 3
Some(\"end\") None
";

#[test]
fn a_pasted_file_builds_without_warnings_wherever_it_stands() {
    let folder = common::scratch("paste");
    for (name, source, flags) in [
        ("above", format!("{SNIPPET}{SOLUTION}"), &["-O"][..]),
        ("below", format!("{SOLUTION}{SNIPPET}"), &["-Coverflow-checks=on"]),
        (
            "inside",
            format!("mod library {{\n{SNIPPET}}}\nuse library::nt;{SOLUTION}"),
            &["-Coverflow-checks=off"],
        ),
    ] {
        let program = common::compiler::build(&folder, name, &source, flags);
        assert_cmd::Command::new(program).write_stdin(INPUT).assert().success().stdout(OUTPUT);
    }
}

#[test]
fn the_scanner_takes_lines_of_any_length_and_leaves_the_next_alone() {
    let main = r#"fn main() {
        let mut input = nt::Scanner::new();
        while let Some(word) = input.try_read::<String>() {
            let mut rest = String::new();
            std::io::stdin().read_line(&mut rest).unwrap();
            print!("{}\n{}", word, rest);
        }
    }"#;
    // Enough to cross the ends of standard input's buffer at many places in a line.
    let line = |i: usize| format!("{}{}{i}\n", "7".repeat(i / 5 % 17), ["", "é", ""][i % 3]);
    let input: String = (0..30_000).map(line).collect();
    let folder = common::scratch("paste_scanner");
    let program = common::compiler::build(&folder, "lines", &[SNIPPET, main].concat(), &[]);
    assert_cmd::Command::new(program).write_stdin(input.clone()).assert().success().stdout(input);
}

#[test]
fn lines_and_words_mix_alike_on_standard_input_and_in_a_text() {
    let text = "\u{feff}a title\r\n2 \r\n  indented \n\n7 \tthe  rest\r\nx\nno line end";
    let main = format!(
        r#"fn main() {{
            for mut input in [nt::Scanner::new(), nt::Scanner::from_text({text:?})] {{
                print!("{{:?}} {{}} ", input.read_line(), input.read::<u8>());
                print!("{{:?}} {{:?}} {{}} ", input.read_line(), input.read_line(), input.read::<u8>());
                println!("{{:?}} {{:?}} {{:?}}", input.read_line(), input.read_chars(), input.read_line());
                let ended = std::panic::catch_unwind(move || input.read_line());
                assert!(ended.is_err());
            }}
        }}"#
    );
    let folder = common::scratch("paste_lines");
    let program = common::compiler::build(&folder, "mixed", &[SNIPPET, &main].concat(), &[]);
    let line = r#""a title" 2 "  indented " "" 7 "the  rest" ['x'] "no line end""#;
    let run = assert_cmd::Command::new(program).write_stdin(text).assert();
    run.success().stdout(format!("{line}\n{line}\n"));
}

#[test]
fn the_snippet_and_modint_leave_room_for_a_solution_in_64_kib() {
    let together = SNIPPET.len() + MODINT.len();
    assert!(together <= 61_000, "{together} bytes");
}

#[test]
fn the_other_files_paste_alone_and_together() {
    let modint =
        "modint::ModInt998244353::new(-1) * 2 / 4 + modint::Factorials::new(9, 97).choose(9, 2)";
    let sieve = "sieve::Sieve::new(400).factorize(360)";
    let all = [SNIPPET, MODINT, SIEVE].concat();
    for (name, paste, value, expected) in [
        ("modint", MODINT, modint, "499122212"),
        ("sieve", SIEVE, sieve, "[(2, 3), (3, 2), (5, 1)]"),
        ("all", &all, "nt::lcm(4, 6)", "12"),
    ] {
        let source =
            format!("#![forbid(unsafe_code)]\n{paste}fn main() {{ print!(\"{{:?}}\", {value}); }}");
        let program = common::compiler::build(&common::scratch("paste_others"), name, &source, &[]);
        assert_cmd::Command::new(program).assert().success().stdout(expected);
    }
}

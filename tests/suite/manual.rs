//! The examples in the README and in `docs/` do what they show.
#![cfg(unix)]

use crate::common;
use std::path::Path;

/// The fenced blocks in one language.
fn blocks(page: &Path, language: &str) -> Vec<String> {
    let text = std::fs::read_to_string(page).unwrap();
    let fenced = text.split("```").skip(1).step_by(2);
    fenced
        .filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'))
        .map(String::from)
        .collect()
}

#[test]
fn console_examples_print_what_is_shown() {
    let folder = common::scratch("manual");
    for shared in ["samples", "examples"] {
        std::os::unix::fs::symlink(common::root().join(shared), folder.join(shared)).unwrap();
    }
    let programs = common::program("primecheck").with_file_name("");
    let path = format!("{}:{}", programs.display(), std::env::var("PATH").unwrap());
    let mut pages = common::golden::entries(&common::root().join("docs"));
    pages.retain(|page| page.is_file());
    pages.push(common::root().join("README.md"));
    let transcripts: Vec<String> = pages.iter().flat_map(|page| blocks(page, "console")).collect();
    assert!(transcripts.len() >= 8);
    for example in transcripts.iter().flat_map(|transcript| transcript.split("$ ").skip(1)) {
        let (line, shown) = example.split_once('\n').unwrap();
        // An example of an error shows its status with `echo`.
        let script = format!("exec 2>&1; {line}");
        let mut shell = assert_cmd::Command::new("bash");
        shell
            .args(["-o", "pipefail", "-c", &script])
            .current_dir(&folder)
            .env("PATH", &path)
            .assert()
            .success()
            .stdout(shown.to_string());
    }
}

/// The README's solution for a bundle, and its solution for pasting.
fn readme_solutions() -> [String; 2] {
    blocks(&common::root().join("README.md"), "rust").try_into().unwrap()
}

const LIB: &str = include_str!("../../src/lib.rs");
const MODINT: &str = include_str!("../../src/paste/modint.rs");
const SIEVE: &str = include_str!("../../src/paste/sieve.rs");

#[test]
fn the_readmes_first_command_answers_its_sample() {
    let commands = blocks(&common::root().join("README.md"), "sh").concat();
    let (run, test) = commands.split_once('\n').unwrap();
    assert_eq!(test, "cargo test\n");
    let line = run.strip_prefix("cargo run --bin ").unwrap();
    let answers = common::root().join(line.split(' ').nth(1).unwrap()).with_extension("out");
    let expected = std::fs::read_to_string(answers).unwrap();
    common::run_in(common::root(), line).success().stdout(expected);
}

#[test]
fn the_readmes_solution_for_pasting_works_with_the_pasted_files() {
    let source = [&readme_solutions()[1], LIB, MODINT].concat();
    let program =
        common::compiler::build(&common::scratch("manual_paste"), "solution", &source, &[]);
    assert_cmd::Command::new(program).write_stdin("-12 18\n").assert().stdout("998244351\n");
}

#[test]
fn the_readmes_solution_passes_its_samples_as_a_bundle() {
    let [solution, _] = readme_solutions();
    let files = [("main.rs", &*solution), ("t/a.in", "2\n5 2\n3 4\n"), ("t/a.out", "10\n0\n")];
    let folder = common::scratch_with("manual_prelude", &files);
    common::run_in(&folder, "bundle_solution main.rs --test t --time-limit 600").success();
}

/// The pieces of code in a cell of a table.
fn code_in(cell: &str) -> impl Iterator<Item = &str> {
    cell.split('`').skip(1).step_by(2)
}

/// A function that makes the calls of the README's table, from the rows whose last cell is wanted.
fn calls(parameters: &str, is_wanted: impl Fn(&str) -> bool) -> String {
    let readme = std::fs::read_to_string(common::root().join("README.md")).unwrap();
    let table = readme.lines().skip_while(|line| !line.starts_with("| task | call |")).skip(2);
    let mut statements = Vec::new();
    for row in table.take_while(|line| line.starts_with('|')) {
        let cells: Vec<&str> = row.split('|').map(str::trim).collect();
        let result = code_in(cells[3]).next().unwrap_or("()");
        let calls = code_in(cells[2]).filter(|_| is_wanted(cells[4]));
        statements.extend(calls.map(|call| match call.starts_with("let ") {
            true => format!("{call};"),
            false => format!("let _: {result} = {call};"),
        }));
    }
    assert!(statements.len() >= 3, "{statements:?}");
    format!(
        "#[allow(unused)]\npub fn calls([a, b, m]: [i64; 3], [n, k]: [usize; 2], e: u64, \
         {parameters}) {{\n{}\n}}\n",
        statements.join("\n"),
    )
}

#[test]
fn each_call_in_the_readmes_table_compiles_and_has_the_type_shown() {
    let parameters = "mut input: Scanner, mut out: Writer, table: Binomials<Mint>, x: Mint, \
        [f, g]: [Vec<Mint>; 2]";
    let source = [&*readme_solutions()[0], &calls(parameters, |_| true)].concat();
    let folder = common::scratch_with("manual_table", &[("main.rs", &source)]);
    common::run_in(&folder, "bundle_solution main.rs --check").success();
}

#[test]
fn each_pasted_file_has_the_calls_that_the_readme_marks() {
    let with_mint = "use modint::*; type Mint = ModInt998244353;";
    for (name, file, imports, parameters) in [
        ("lib", LIB, "use self::{nt::int::*, nt::Scanner};", "mut input: Scanner"),
        ("modint", MODINT, with_mint, "table: Binomials<Mint>, x: Mint"),
        ("sieve", SIEVE, "use sieve::Sieve;", ""),
    ] {
        let calls = calls(parameters, |mark| mark == name);
        let source = [imports, &calls, "fn main() {}\n", file].concat();
        common::compiler::build(&common::scratch("manual_marks"), name, &source, &[]);
    }
}

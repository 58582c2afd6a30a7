//! Runs a program on a folder of `NAME.in` and `NAME.out` pairs.

use std::path::{Path, PathBuf};

/// The entries of a folder, sorted.
pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).unwrap_or_else(|error| panic!("{folder:?}: {error}"));
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

/// What is wrong with each pair.
pub fn faults(program: &Path, folder: &Path) -> Vec<String> {
    let fault = |file: PathBuf| {
        let cause = match file.extension()?.to_str()? {
            _ if file.file_name()?.to_str()?.starts_with('.') => return None,
            "in" => check(program, &file).err()?,
            "out" if !file.with_extension("in").exists() => "there is no .in file".to_string(),
            _ => return None,
        };
        Some(format!("{}: {cause}", file.display()))
    };
    entries(folder).into_iter().filter_map(fault).collect()
}

fn check(program: &Path, file: &Path) -> Result<(), String> {
    let expected =
        std::fs::read(file.with_extension("out")).map_err(|_| "there is no .out file")?;
    let input = std::fs::read(file).unwrap();
    if expected.starts_with(&[0xff, 0xfe]) || expected.starts_with(&[0xfe, 0xff]) {
        return Err("the .out file is in UTF-16; save it as UTF-8".into());
    }
    let run = assert_cmd::Command::new(program)
        .write_stdin(input.clone())
        .timeout(super::PATIENCE)
        .output();
    let run = run.map_err(|error| format!("cannot run {}: {error}", program.display()))?;
    if !run.status.success() {
        return Err(format!("{}: {}", run.status, String::from_utf8_lossy(&run.stderr)));
    }
    // An editor may have changed the line endings or the blank lines at the end.
    let texts = [&expected, &run.stdout].map(|bytes| String::from_utf8_lossy(bytes));
    let [expected, got] = [0, 1]
        .map(|i| texts[i].trim_start_matches('\u{feff}').trim_end().lines().collect::<Vec<_>>());
    let show = |lines: &[&str], i: usize| {
        lines.get(i).map_or("nothing".to_string(), |line| format!("{line:?}"))
    };
    let Some(i) = (0..expected.len().max(got.len())).find(|&i| expected.get(i) != got.get(i))
    else {
        return Ok(());
    };
    let case = case_of(i, expected.len(), &String::from_utf8_lossy(&input)).unwrap_or_default();
    Err(format!("line {}: expected {}, got {}{case}", i + 1, show(&expected, i), show(&got, i)))
}

/// The case with this index, if the input is a count and then a line for each of the `answers`.
fn case_of(index: usize, answers: usize, input: &str) -> Option<String> {
    const SHOWN: usize = 60;
    let lines = input.trim_start_matches('\u{feff}').lines().map(str::trim).zip(1..);
    let lines: Vec<(&str, usize)> = lines.filter(|(text, _)| !text.is_empty()).collect();
    let (text, number) = lines.get(index + 1)?;
    let dots = if text.chars().count() > SHOWN { "..." } else { "" };
    (lines[0].0.parse() == Ok(answers) && lines.len() == answers + 1)
        .then(|| format!("; its case is line {number} of the input: `{text:.SHOWN$}`{dots}"))
}

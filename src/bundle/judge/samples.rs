//! Finds the cases in a folder, in the layouts that judges publish.

use std::collections::HashSet;
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

pub struct Sample {
    /// The path of the input from the top folder, without its extension.
    pub name: String,
    pub input: PathBuf,
    /// `None` for an input that has no answer.
    pub answer: Option<PathBuf>,
}

/// The cases in a folder and in all the folders below it. But if the top folder itself has a
/// `NAME.in` with an answer, only its own `NAME.in` files count.
pub fn samples(top: &Path) -> Result<Vec<Sample>, String> {
    let mut found = Vec::new();
    let mut unread = vec![top.to_path_buf()];
    // A link may lead back to a folder that has been read.
    let mut seen = HashSet::new();
    while let Some(folder) = unread.pop() {
        if !seen.insert(folder.canonicalize().unwrap_or_default()) {
            continue;
        }
        let entries =
            fs::read_dir(&folder).map_err(|error| format!("cannot read {folder:?}: {error}"))?;
        let mut paths: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
        paths.retain(|path| !is_passed_over(path));
        // Shorter names come first, so that 2 is before 10.
        paths.sort_unstable_by_key(|path| (path.as_os_str().len(), path.clone()));
        let (files, folders): (Vec<_>, Vec<_>) = paths.into_iter().partition(|path| path.is_file());
        found.extend(files.into_iter().filter_map(|input| sample(top, input)));
        let is_pair =
            |sample: &Sample| has_extension(&sample.input, "in") && sample.answer.is_some();
        if folder == top && found.iter().any(is_pair) {
            found.retain(|sample| has_extension(&sample.input, "in"));
            break;
        }
        unread.extend(folders.into_iter().rev().filter(|path| path.is_dir()));
    }
    Ok(found)
}

/// Whether this is hidden, as a Mac's `._1.in` is, or is one of Kattis's folders of bad cases.
fn is_passed_over(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name.starts_with('.') || name.starts_with("invalid_") && path.is_dir()
}

/// Whether a file starts with the byte-order mark of UTF-16.
pub fn is_utf16(path: &Path) -> bool {
    let mut start = [0; 2];
    let read = fs::File::open(path).and_then(|mut file| file.read_exact(&mut start));
    read.is_ok() && matches!(start, [0xff, 0xfe] | [0xfe, 0xff])
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own == extension)
}

/// The case whose input is this file, if it is one.
fn sample(top: &Path, input: PathBuf) -> Option<Sample> {
    let (folder, file) = (input.parent()?, input.file_name()?);
    let is_in = has_extension(&input, "in");
    let mut answers = Vec::new();
    if is_in {
        // Beside an `.ans`, an `.out` is likely to be a solution's saved output.
        answers.extend(["ans", "out"].map(|end| input.with_extension(end)));
    }
    // Library Checker and AtCoder have the folders `in` and `out`.
    if folder.ends_with("in") {
        let same_name = folder.with_file_name("out").join(file);
        answers.extend(["ans", "out"].map(|end| same_name.with_extension(end)));
        answers.push(same_name);
    }
    let is_input = !answers.is_empty() || file.as_encoded_bytes().iter().all(u8::is_ascii_digit);
    let stem = if answers.is_empty() { input.clone() } else { input.with_extension("") };
    // Polygon has `01` and `01.a`.
    let mut with_a = input.clone().into_os_string();
    with_a.push(".a");
    answers.push(with_a.into());
    let answer = answers.into_iter().find(|path| path.is_file());
    let name =
        stem.strip_prefix(top).ok()?.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    (is_input || answer.is_some()).then_some(Sample { name, input, answer })
}

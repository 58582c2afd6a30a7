//! Every pair in `samples/`, on the binary or example that its folder is named after.

use crate::common;
use crate::common::golden::{entries, faults};

/// `SAMPLES=name` takes that folder alone.
#[test]
fn every_sample_matches() {
    let samples = common::root().join("samples");
    let folders = match std::env::var_os("SAMPLES") {
        Some(name) => vec![samples.join(name)],
        None => entries(&samples).into_iter().filter(|path| path.is_dir()).collect(),
    };
    let check = |folder: std::path::PathBuf| {
        faults(&common::program(&folder.file_name().unwrap().to_string_lossy()), &folder)
    };
    let found: Vec<String> = folders.into_iter().flat_map(check).collect();
    assert!(found.is_empty(), "\n{}\n", found.join("\n"));
}

#[test]
fn a_fault_names_the_file_the_line_and_both_values() {
    let folder = common::scratch("faulty_samples");
    for (name, text) in [
        ("._hidden.in", ""),
        ("alone.in", "1\n7\n"),
        ("crlf.in", "2\n7\n8\n"),
        ("crlf.out", "Yes\r\nNo"),
        ("orphan.out", "Yes\n"),
        ("refused.in", "1\n7.5\n"),
        ("refused.out", ""),
        ("short.in", "1\n7\n"),
        ("short.out", "Yes\nNo\n"),
        ("wrong.in", "2\n7\n8\n"),
        ("wrong.out", "Yes\nYes\n"),
    ] {
        std::fs::write(folder.join(name), text).unwrap();
    }
    let found = faults(&common::program("primecheck"), &folder);
    assert_eq!(found.len(), 5, "{found:?}");
    common::assert_contains(
        &found.concat(),
        &[
            "alone.in: there is no .out file",
            "orphan.out: there is no .in file",
            "refused.in: exit",
            r#"short.in: line 2: expected "No", got nothing"#,
            r#"wrong.in: line 2: expected "Yes", got "No"; its case is line 3 of the input: `8`"#,
        ],
    );
}

//! The source is laid out as docs/contributing.md says.

use crate::common;
use std::collections::BTreeMap;
use std::path::Path;

/// Each room may use only those before it.
const ROOMS: &str = "nt modint sieve random digits kernel work transform big modular polynomial \
    multiplicative primes factor carmichael fractions output prelude programs bundle bin";

/// Each file below `folder`, by its path from `src`.
fn sources(folder: &Path) -> Vec<(String, String)> {
    let read = |path: std::path::PathBuf| {
        if path.is_dir() {
            return sources(&path);
        }
        let name = path.strip_prefix(common::root().join("src")).unwrap().to_str().unwrap();
        vec![(name.replace('\\', "/"), std::fs::read_to_string(&path).unwrap())]
    };
    common::golden::entries(folder).into_iter().flat_map(read).collect()
}

fn all_sources() -> Vec<(String, String)> {
    sources(&common::root().join("src"))
}

/// The lines that are neither comments nor tests.
fn code(text: &str) -> String {
    let lines = text.split("\nmod tests {").next().unwrap().lines();
    lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

/// The place in [`ROOMS`] of a module, or of the module that an item of the root comes from.
fn rank(name: &str) -> usize {
    let room = match name {
        "BigInt" | "DecimalInt" | "Hex" | "ParseBigIntError" => "big",
        "Writer" => "output",
        _ => name,
    };
    ROOMS.split(' ').position(|known| known == room).unwrap_or_else(|| panic!("no room: {name}"))
}

/// The first name of each path that starts with `crate::`.
fn roots(code: &str) -> Vec<&str> {
    let mut roots = Vec::new();
    for path in code.split("crate::").skip(1) {
        let mut depth = 0;
        // In a group, a path starts after the opening brace and after each comma at its top.
        for (at, c) in path.char_indices() {
            depth += (c == '{') as i32 - (c == '}') as i32;
            if depth == 0 && at > 0 {
                break;
            } else if at == 0 || depth == 1 && c == ',' {
                let rest = path[at..].trim_start_matches(['{', ',', ' ', '\n']);
                roots.extend(rest.split(|c: char| !c.is_alphabetic()).next());
            }
        }
    }
    roots.retain(|root| !root.is_empty());
    roots
}

#[test]
fn dependencies_point_one_way() {
    assert_eq!(roots("use crate::{a::{b, c}, D}; crate::e::f(g, h)"), ["a", "D", "e"]);
    let mut seen = 0;
    for (name, text) in all_sources() {
        let code = code(&text);
        match name.split(['/', '.']).next().unwrap() {
            "modprime" => {}
            // A pasted file stands alone.
            "lib" | "paste" => assert!(!code.contains("crate::"), "{name}"),
            // The bundler is a crate of its own, and writes paths into bundles.
            "bundle" => {}
            room => {
                for root in roots(&code) {
                    assert!(rank(root) <= rank(room), "{name} uses {root}");
                    seen += 1;
                }
            }
        }
    }
    assert!(seen > 200, "{seen}");
}

/// The files and folders beside `name` that its `use` lines mention.
fn imported_neighbours(name: &str, text: &str) -> Vec<String> {
    let parts: Vec<&str> = name.trim_end_matches(".rs").split('/').collect();
    let code = code(text);
    let imports = code.split("use ").skip(1).map(|rest| rest.split(';').next().unwrap());
    let mut found = Vec::new();
    for import in imports {
        let starts =
            ["super::".to_string(), format!("crate::{}::", parts[..parts.len() - 1].join("::"))];
        let Some(rest) = starts.iter().find_map(|start| import.strip_prefix(start)) else {
            continue;
        };
        let paths = rest.strip_prefix('{').map_or(vec![rest], |group| group.split(',').collect());
        let first = |path: &str| path.trim().split([':', '}']).next().unwrap().to_string();
        found.extend(paths.into_iter().map(first));
    }
    found
}

#[test]
fn the_files_of_a_folder_import_each_other_in_no_circle() {
    let mut imports = BTreeMap::new();
    for (name, text) in all_sources() {
        let folder = name.rsplit_once('/').map_or("", |(folder, _)| folder);
        let in_folder = |file: String| format!("{folder}/{file}.rs");
        let files: Vec<_> = imported_neighbours(&name, &text).into_iter().map(in_folder).collect();
        imports.insert(name, files);
    }
    assert!(imports["big/multiply.rs"].contains(&"big/radix.rs".to_string()));
    // Each round removes the files that import no file that is left. Only a circle can stay.
    while !imports.is_empty() {
        let left = imports.clone();
        imports.retain(|_, files| files.iter().any(|file| left.contains_key(file)));
        assert!(imports.len() < left.len(), "a circle among {:?}", left.keys());
    }
}

#[test]
fn only_the_programs_are_hidden_and_only_they_name_flags() {
    for (name, text) in all_sources() {
        assert_eq!(
            text.matches("#[doc(hidden)]").count(),
            (name == "modprime.rs") as usize,
            "{name}"
        );
        let is_flag = |word: &str| {
            word.strip_prefix("--").is_some_and(|rest| rest.starts_with(char::is_alphabetic))
        };
        let is_program = ["programs/", "bundle/", "bin/"].iter().any(|room| name.starts_with(room));
        assert!(is_program || !text.split([' ', '`', '"']).any(is_flag), "{name}");
    }
}

#[test]
fn bundled_code_renames_no_import() {
    let unbundled = ["kernel/batches/", "bundle/"];
    for (name, text) in all_sources() {
        let renames =
            |line: &str| line.contains("use ") && line.contains(" as ") && line.ends_with(';');
        assert!(
            unbundled.iter().any(|part| name.contains(part)) || !code(&text).lines().any(renames),
            "{name}"
        );
    }
}

#[test]
fn each_file_opens_with_its_job_and_only_tables_pass_100_columns() {
    for (name, text) in all_sources() {
        assert!(text.starts_with("//"), "{name}");
        let is_long = |line: &&str| line.chars().count() > 100 && !line.ends_with('|');
        assert_eq!(text.lines().find(is_long), None, "{name}");
    }
}

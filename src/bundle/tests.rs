//! Every public item of the library bundles to something that compiles. The list is the library's
//! own.

use super::library::catalog::{entries, Entry};
use super::library::excerpt::Switches;
use super::library::{Library, Role};
use super::{print::spacing::Style, syntax::outline::Outline};
use std::io::Write;
use std::process::{Command, Stdio};

/// For each public item and method, a line that makes the bundler keep it.
fn mentions_of_public_items(library: &Library) -> Vec<String> {
    let line = |Entry { path, is_method, .. }: Entry| match path.split_last() {
        Some((method, owner)) if is_method => {
            format!(
                "use modprime::{} as _; const _: &str = stringify!({method});",
                owner.join("::")
            )
        }
        _ => format!("use modprime::{} as _;", path.join("::")),
    };
    let mut entries = entries(library);
    entries
        .sort_by_key(|entry| (entry.item, entry.path[0] == "prelude", entry.path.concat().len()));
    entries.dedup_by_key(|entry| entry.item);
    entries.retain(|entry| library.items[entry.item].role != Role::Module);
    entries.into_iter().map(line).collect()
}

fn assert_compiles(items: &str, max_bytes: u64, edition: &str) {
    let source = format!("#![allow(unused_imports)]\n{items}\nfn main() {{}}\n");
    let options = super::Options { max_bytes: Some(max_bytes), ..Default::default() };
    let draft = super::Draft::new(&source, None, Default::default()).unwrap();
    assert_text_compiles(&draft.bundle(options, super::Keep::Likely).traced.text, edition);
}

fn assert_text_compiles(text: &str, edition: &str) {
    let output = std::env::temp_dir().join(format!(
        "modprime-{:?}-{}.rmeta",
        std::thread::current().id(),
        std::process::id()
    ));
    let mut rustc = Command::new(std::env::var_os("JUDGE_RUSTC").unwrap_or("rustc".into()));
    rustc.args(["-", "-Dwarnings", "--edition", edition, "--emit=metadata", "-o"]).arg(&output);
    let mut rustc = rustc.stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    rustc.stdin.take().unwrap().write_all(text.as_bytes()).unwrap();
    let result = rustc.wait_with_output().unwrap();
    let _ = std::fs::remove_file(output);
    let errors = String::from_utf8_lossy(&result.stderr);
    assert!(result.status.success(), "{text:.300}\n{errors:.2000}");
}

#[test]
fn all_bundle_together_with_either_twin() {
    let all = mentions_of_public_items(&Library::load(Switches::default())).join("\n");
    assert_compiles(&all, u64::MAX, "2018");
    assert_compiles(&all, 0, "2021");
}

/// Any macro may then be the solution's, so the standard ones are called by their paths.
#[test]
fn all_bundle_together_below_macros_that_cannot_be_listed() {
    let all = mentions_of_public_items(&Library::load(Switches::default())).join("\n");
    assert_compiles(&format!("#[macro_use] mod own {{}}\n{all}"), u64::MAX, "2021");
}

/// Here the solution names nothing, so every name that can be shortened is.
#[test]
fn all_bundle_together_with_the_shortest_names() {
    let solution = Outline::new("#![allow(unused_imports)]\nfn main() {}\n");
    for (no_kernels, simple_bigint) in [(false, false), (true, true)] {
        let mut library =
            Library::load(Switches { no_kernels, simple_bigint, ..Switches::default() });
        let mut kept = super::library::reach::needed_by(&library, &entries(&library));
        super::library::merge::merge_modules(&mut library, &mut kept, &solution);
        let module = super::print::module(&library, &kept, &solution, &[], Style::Shortened);
        let module = super::print::abbreviate::abbreviated(&module, &solution);
        assert_text_compiles(&(solution.source.to_string() + &module), "2021");
    }
}

/// A name that the solution writes loses its `pub`, unless it is public.
#[test]
#[ignore = "slow"]
fn all_bundle_together_whatever_names_the_solution_has() {
    let library = Library::load(Switches::default());
    let all = mentions_of_public_items(&library).join("\n");
    let names: Vec<&str> = library.items.iter().skip(1).map(|item| item.name).collect();
    assert_compiles(
        &format!("{all} const _: &str = stringify!({});", names.join(" ")),
        u64::MAX,
        "2021",
    );
    assert_compiles(&format!("{all} const _: &str = stringify!(Divisor Lucas);"), u64::MAX, "2021");
}

/// Used alone, an item cannot lean on what others would bring along.
#[test]
#[ignore = "slow"]
fn each_bundles_on_its_own() {
    let lines = mentions_of_public_items(&Library::load(Switches::default()));
    assert!(lines.len() > 120, "{}", lines.len());
    for line in lines {
        assert_compiles(&line, u64::MAX, "2021");
        assert_compiles(&line, 0, "2021");
    }
}

/// They are kept out of the pasted files, which have no room.
#[test]
fn each_item_of_a_pasted_file_is_in_its_examples() {
    let pages = [
        ("nt", include_str!("../../docs/api/nt.md")),
        ("modint", include_str!("../../docs/api/modint.md")),
        ("sieve", include_str!("../../docs/api/sieve.md")),
    ];
    let library = Library::load(Switches::default());
    let lines = mentions_of_public_items(&library);
    for (module, page) in pages {
        let code: String = page.split("```").skip(1).step_by(2).collect();
        let words: Vec<&str> = code.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
        // A method that the crate adds to `modint` has its example beside it.
        let has_example = |line: &str| {
            let is_meant = |name: &str| line.ends_with(&format!("stringify!({name});"));
            library.items.iter().any(|item| {
                is_meant(item.name) && item.public && item.tokens[0].gap.contains("```")
            })
        };
        let is_own = |line: &&String| {
            line.contains(&format!("::{module}::")) && !(module == "modint" && has_example(line))
        };
        let own: Vec<_> = lines.iter().filter(is_own).collect();
        assert!(own.len() >= 9);
        for line in own {
            let name =
                line.trim_end_matches(" as _;").trim_end_matches(");").rsplit([':', '(']).next();
            assert!(words.contains(&name.unwrap()), "no example for {line}");
        }
    }
}

//! A bundle prints what `cargo run` prints for its package, or the bundler says that it may not.

use crate::common::{assert_contains, compiler, run_in, scratch_with, stderr_of};
use std::path::{Path, PathBuf};

/// A crate's folder, the rest of its manifest, and its source. The folder `.` holds the solution.
type Crate<'a> = (&'a str, &'a str, &'a str);

const KIT: &str = "[dependencies]\nkit = { path = 'kit' }\n";

fn package(name: &str, crates: &[Crate], others: &[(&str, &str)]) -> PathBuf {
    let mut files = vec![("t/1.in".to_string(), String::new()), ("t/1.out".into(), String::new())];
    for &(folder, rest, source) in crates {
        let (name, file, end) = match folder {
            "." => ("solution", "main", "[workspace]\nexclude = ['shelf']"),
            _ => (folder.rsplit('/').next().unwrap(), "lib", ""),
        };
        let edition = if rest.contains("edition") { "" } else { "edition = '2021'" };
        let manifest =
            format!("[package]\nname = '{name}'\nversion = '1.0.0'\n{edition}\n{rest}\n{end}");
        files.push((format!("{folder}/Cargo.toml"), manifest));
        files.push((format!("{folder}/src/{file}.rs"), source.into()));
    }
    let files: Vec<_> = files.iter().map(|(name, text)| (&name[..], &text[..])).collect();
    scratch_with(&format!("package_{name}"), &[&files, others].concat())
}

/// Cargo and the bundle must both print `expected`. Returns the bundler's notes.
#[track_caller]
fn assert_prints(folder: &Path, expected: &str) -> String {
    assert_prints_with(folder, "", expected)
}

/// The same, where both get these flags.
#[track_caller]
fn assert_prints_with(folder: &Path, flags: &str, expected: &str) -> String {
    let mut cargo = assert_cmd::Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--offline", "--target-dir=target"]).current_dir(folder);
    cargo.args(flags.split_whitespace());
    cargo.assert().success().stdout(expected.to_string());
    let bundled = run_in(folder, &format!("bundle_solution src/main.rs {flags}")).success();
    let text = String::from_utf8(bundled.get_output().stdout.clone()).unwrap();
    let program = compiler::build_once(folder, "submit", &text, &["-Awarnings"]);
    assert_cmd::Command::new(program).assert().success().stdout(expected.to_string());
    let notes = stderr_of(&bundled);
    assert!(!notes.contains("warning"), "{notes}");
    notes
}

/// A plain bundle gets a warning with these words, and a test of it is refused with them.
#[track_caller]
fn assert_doubted(folder: &Path, words: &[&str]) {
    let warned = stderr_of(&run_in(folder, "bundle_solution src/main.rs").success());
    assert_contains(&warned, &[words, &["warning: "]].concat());
    assert_refused(folder, "--test t", words);
}

#[track_caller]
fn assert_refused(folder: &Path, flags: &str, words: &[&str]) {
    let refused =
        run_in(folder, &format!("bundle_solution src/main.rs {flags}")).code(1).stdout("");
    assert_contains(&stderr_of(&refused), words);
    assert!(!stderr_of(&refused).contains(" s  1"), "{}", stderr_of(&refused));
}

#[test]
fn a_solutions_macro_does_not_reach_into_its_crates() {
    let kit = r#"pub fn show() { print!("kit"); }
        #[macro_export] macro_rules! silence { () => { macro_rules! print { ($x:expr) => {}; } }; }"#;
    for (main, expected) in [
        (r#"macro_rules! print { ($x:expr) => { std::print!("[{}]", $x) }; }"#, "[1]kit"),
        (
            r#"macro_rules! define { ($name:ident) => { macro_rules! $name { ($x:expr) => {}; } }; }
            fn _before() { define!(other); }"#,
            "1kit",
        ),
    ] {
        let main = format!("#![allow(unused)]\n{main} fn main() {{ print!(\"1\"); kit::show(); }}");
        assert_prints(&package("own_macro", &[(".", KIT, &main), ("kit", "", kit)], &[]), expected);
    }
}

#[test]
fn an_exported_macro_is_seen_only_where_it_is_in_scope() {
    let main = r#"#[macro_use(two)] extern crate kit;
        fn main() { print!("{} {} {} {}", two!(), kit::plain::f(), kit::after::f(), line!() > 0); }"#;
    let kit = r#"pub use leaf::two;
        pub mod plain { pub fn f() -> String { format!("standard") } }
        #[macro_use] mod macros {
            #[macro_export] macro_rules! format { ($x:expr) => { String::from("own") }; }
            #[macro_export] macro_rules! line { () => { 0 }; }
        }
        pub mod after { pub fn f() -> String { format!("standard") } }"#;
    let crates = [
        (".", KIT, main),
        ("kit", "[dependencies]\nleaf = { path = '../leaf' }", kit),
        ("leaf", "", "#[macro_export] macro_rules! two { () => { 2 }; }"),
    ];
    assert_prints(&package("exported_macro", &crates, &[]), "2 standard own true");
}

#[test]
fn features_are_those_of_a_plain_build_on_linux() {
    let kit = r#"pub const ON: [bool; 4] = [cfg!(feature = "passed"), cfg!(feature = "test"),
        cfg!(feature = "windows"), cfg!(feature = "unix")];"#;
    let features = "[features]\npassed = []\ntest = []\nwindows = []\nunix = []";
    let main = r#"fn main() {
        print!("{:?} {} {}", kit::ON.map(u8::from), cfg!(all(feature = "wide")), cfg!(feature = "no"));
    }"#;
    let rest = "[features]\ndefault = ['wide']\nwide = ['kit/passed']\nno = []\n\
        [dev-dependencies]\nkit = { path = 'kit', features = ['test'] }\n\
        [target.'cfg(windows)'.dependencies]\nkit = { path = 'kit', features = ['windows'] }\n\
        [target.'cfg(all(unix, target_pointer_width = \"64\"))'.dependencies]\n\
        kit = { path = 'kit', features = ['unix'] }\n";
    let unix = cfg!(all(unix, target_pointer_width = "64"));
    for (resolver, on) in
        [("", "1, 0, 0, 1"), ("resolver = '1'\n", "1, 1, 1, 1")].iter().filter(|_| unix)
    {
        let crates = [(".", &[resolver, KIT, rest].concat()[..], main), ("kit", features, kit)];
        assert_prints(&package("features", &crates, &[]), &format!("[{on}] true false"));
    }
}

#[test]
fn a_feature_that_a_macro_tests_is_refused() {
    let main = r#"macro_rules! on { ($name:literal) => { cfg!(feature = $name) }; }
        fn main() { print!("{}", on!("default")); }"#;
    let folder = package("feature_in_macro", &[(".", "[features]\ndefault = []", main)], &[]);
    assert_refused(&folder, "", &["a macro makes a `cfg` of a feature"]);
}

#[test]
fn a_build_scripts_cfg_comes_along() {
    let script = r#"fn main() { println!("cargo:rustc-cfg=wide\ncargo:rustc-cfg=bits=\"7\""); }"#;
    let kit = r#"#[cfg(not(wide))] mod absent; pub const ON: bool = cfg!(all(wide, bits = "7"));"#;
    let main = r#"fn main() { print!("{} {}", kit::ON, cfg!(wide)); }"#;
    let folder =
        package("script", &[(".", KIT, main), ("kit", "", kit)], &[("kit/build.rs", script)]);
    assert_contains(&assert_prints(&folder, "true false"), &["`cfg(wide)` is taken as set"]);
}

#[test]
fn another_edition_is_doubted_only_where_it_could_matter() {
    let main = r#"fn main() { print!("{}", kit::f()); }"#;
    let with = |own: &str, other: &str, kit: &str| {
        let (own, other) = (format!("edition = '{own}'\n{KIT}"), format!("edition = '{other}'"));
        package("edition", &[(".", &own, main), ("kit", &other, kit)], &[])
    };
    let sizes = |items: &str| {
        format!("\npub fn f() -> usize {{ {items}.into_iter().map(|x| std::mem::size_of_val(&x)).sum() }}")
    };
    assert_prints(&with("2021", "2018", &sizes("vec![1u8, 2]")), "2");
    let drops = "struct D; impl Drop for D { fn drop(&mut self) { print!(\"d\"); } }
        impl D { fn none(&self) -> Option<u8> { None } } pub fn f() -> u8 { if let Some(x) = D.none() { x } else { print!(\"e\"); 0 } }";
    let pattern = "\nmacro_rules! m { ($p:pat) => { 1 }; ($($t:tt)*) => { 2 }; } pub fn f() -> u8 { m!(1 | 2) }";
    for (own, other, kit) in [
        ("2021", "2018", &sizes("[1u8, 2]")[..]),
        ("2018", "2021", &sizes("[1u8, 2]")),
        ("2024", "2021", &sizes("Box::<[u8]>::from([1])")),
        ("2021", "2018", pattern),
    ] {
        assert_doubted(&with(own, other, kit), &["lib.rs:2 means one thing", other, "--edition"]);
    }
    // An order of drops only earns a warning, and the cases run.
    let judged = run_in(&with("2024", "2021", drops), "bundle_solution src/main.rs --test t");
    assert_contains(&stderr_of(&judged), &["warning: ", "lib.rs:2 drops", "edition 2021", " s  1"]);
}

#[test]
fn a_library_comes_along_though_its_workspace_lacks_a_member() {
    let crates = [
        (
            ".",
            "[dependencies]\nkit = { path = 'shelf/kit' }",
            "fn main() { print!(\"{}\", kit::N); }",
        ),
        ("shelf/kit", "", "pub const N: u8 = 5;"),
    ];
    let shelf = [("shelf/Cargo.toml", "[workspace]\nmembers = ['kit', 'gone']")];
    assert_prints(&package("missing_member", &crates, &shelf), "5");
}

#[test]
fn a_crate_that_cannot_be_taken_in_is_an_error() {
    let main = "#[cfg(local)] use kit::trace;\nfn main() {}";
    let macros = ("kit", "[lib]\nproc-macro = true", "");
    assert_prints(&package("unusable", &[(".", KIT, main), macros], &[]), "");
    let main = main.replace("#[cfg(local)]", "");
    let folder = package("unusable", &[(".", KIT, &main), macros], &[]);
    assert_refused(&folder, "--test t", &["your crate `kit` cannot be taken in", "procedural"]);
    assert_refused(&package("unusable", &[(".", KIT, &main)], &[]), "", &["cannot be taken in"]);
}

#[test]
fn a_crates_name_is_told_from_other_names() {
    let main = r#"use std::io;
        use ::{kit::three, {std::cmp::max}};
        use gcd::gcd;
        mod inner { use kit::four as io; pub fn f() -> u8 { io() + io::ONE } }
        fn main() { let _ = io::stdin(); print!("{} {}", max(three(), inner::f()), gcd() + gcd::N); }"#;
    let rest = "io = { path = 'io' }\ngcd = { path = 'gcd' }";
    let kit = "macro_rules! offer { ($c:ident) => { pub use $c::*; }; } offer!(leaf); \
        pub fn four() -> u8 { 4 }";
    let crates = [
        (".", &[KIT, rest].concat()[..], main),
        ("kit", "[dependencies]\nother = { path = '../other' }", kit),
        ("other", "[lib]\nname = 'leaf'", "pub fn three() -> u8 { 3 }"),
        ("io", "", "pub const ONE: u8 = 1;"),
        ("gcd", "", "pub const N: u8 = 1; pub fn gcd() -> u8 { 6 }"),
    ];
    assert_prints(&package("names", &crates, &[]), "5 7");
}

#[test]
fn a_patch_is_taken_in_or_doubted() {
    let lock = [("Cargo.lock", include_str!("../../Cargo.lock"))];
    let patch = "\n[patch.crates-io]\npredicates-core = { path = 'predicates-core' }";
    let with = |dependency: &str, main: &str| {
        let rest = format!("[dependencies]\n{dependency} = '1'{patch}");
        let folder = package(
            "patch",
            &[(".", &rest, main), ("predicates-core", "", "pub const N: u8 = 9;")],
            &[],
        );
        let unlocked = lock[0]
            .1
            .split("[[package]]")
            .filter(|entry| !entry.contains("name = \"predicates-core\""));
        std::fs::write(folder.join("Cargo.lock"), unlocked.collect::<Vec<_>>().join("[[package]]"))
            .unwrap();
        folder
    };
    assert_prints(
        &with("predicates-core", "fn main() { print!(\"{}\", predicates_core::N); }"),
        "9",
    );
    let folder = with("predicates-tree", "use predicates_tree as _;\nfn main() {}");
    assert_doubted(&folder, &["`[patch]` changes what `predicates-tree` does"]);
}

#[test]
fn a_configured_target_is_built_for() {
    let config = [(".cargo/config.toml", "[build]\ntarget = 'wasm32-unknown-emscripten'")];
    let folder = package("target", &[(".", "", "fn main() {}")], &config);
    assert_refused(&folder, "--test t", &["was not checked"]);
    let version =
        String::from_utf8(assert_cmd::Command::new("rustc").arg("-vV").unwrap().stdout).unwrap();
    let host = version.lines().find_map(|line| line.strip_prefix("host: ")).unwrap();
    std::fs::write(folder.join(config[0].0), format!("build.target = '{host}'")).unwrap();
    run_in(&folder, "bundle_solution src/main.rs --test t --time-limit 600").success();
}

#[cfg(unix)]
#[test]
fn the_compiler_starts_in_the_package_so_that_its_toolchain_file_applies() {
    use std::os::unix::fs::PermissionsExt;
    let proxy = "#!/bin/sh\n[ -e rust-toolchain ] && \
        echo 'error: no such toolchain' >&2 && exit 1\nexec rustc \"$@\"";
    let folder = package(
        "toolchain",
        &[(".", "", "fn main() {}")],
        &[("proxy", proxy), ("rust-toolchain", "")],
    );
    std::fs::set_permissions(folder.join("proxy"), PermissionsExt::from_mode(0o755)).unwrap();
    let mut bundler = crate::common::command("bundle_solution main.rs --check");
    bundler.current_dir(folder.join("src")).env("RUSTC", folder.join("proxy"));
    let refused = assert_cmd::Command::from_std(bundler).assert().code(1);
    assert_contains(&stderr_of(&refused), &["no such toolchain"]);
}

#[test]
fn the_packages_features_are_named_and_can_be_chosen() {
    let main = r#"fn main() {
        print!("{:?}", [cfg!(feature = "local"), cfg!(feature = "a"), cfg!(feature = "b")].map(u8::from));
    }"#;
    let features = "[features]\ndefault = ['local']\nlocal = []\na = []\nb = []";
    let folder = package("chosen_features", &[(".", features, main)], &[]);
    assert_contains(&assert_prints(&folder, "[1, 0, 0]"), &["of `solution` on: local;"]);
    assert!(!assert_prints_with(&folder, "--no-default-features", "[0, 0, 0]").contains(" on: "));
    assert_prints_with(&folder, "--features a --features b", "[1, 1, 1]");
    assert_refused(&folder, "--features c", &["does not contain this feature"]);
}

#[test]
fn a_binary_has_its_own_edition_and_its_required_features() {
    let rest =
        "[features]\nfast = ['dep:kit']\n[dependencies]\nkit = { path = 'kit', optional = true }\n\
        [[bin]]\nname = 'a'\npath = 'src/main.rs'\nedition = '2018'\nrequired-features = ['fast']";
    let main = r#"fn main() {
        let size: usize = [1u8].into_iter().map(|x| std::mem::size_of_val(&x)).sum();
        print!("{} {} {}", size > 1, cfg!(feature = "fast"), kit::N);
    }"#;
    let crates = [
        (".", &format!("edition = '2021'\n{rest}")[..], main),
        ("kit", "", "pub const N: u8 = 3;"),
    ];
    let folder = package("own_edition", &crates, &[("t/1.out", "true true 3")]);
    run_in(&folder, "bundle_solution src/main.rs --test t --time-limit 600").success();
}

#[test]
fn imports_start_from_the_root_in_edition_2015() {
    let code = "mod a { pub const N: u8 = 1; }
        mod b { mod a { pub const N: u8 = 2; } use a::N; pub fn f() -> u8 { N + ::a::N } }";
    let kit = format!("{code} pub use b::f;");
    let main = "extern crate kit; fn main() { print!(\"{}\", kit::f()); }";
    let old = "edition = '2015'\n";
    assert_prints(&package("2015", &[(".", KIT, main), ("kit", old, &kit)], &[]), "2");
    let main = format!(
        "extern crate modprime; use modprime::prelude::*; {code}
        fn main() {{ let async = BigInt::from(b::f()); Writer::new().line(async); }}"
    );
    let folder = package("2015", &[(".", old, &main)], &[("t/1.out", "2")]);
    run_in(&folder, "bundle_solution src/main.rs --test t --time-limit 600").success();
}

#[test]
fn a_library_may_have_capitals_in_its_name() {
    let main = "use AtCoder::one; fn main() { print!(\"{}\", one()); }";
    let library = [("src/lib.rs", "pub fn one() -> u8 { 1 }")];
    assert_prints(&package("capitals", &[(".", "[lib]\nname = 'AtCoder'", main)], &library), "1");
}

#[test]
fn an_exported_macro_means_what_it_does_in_its_caller() {
    let rest = format!("{KIT}[features]\ndefault = ['wide']\nwide = []");
    let kit = r#"pub const M: u8 = 1;
        #[macro_export] macro_rules! bits { () => { if cfg!(feature = "wide") { 64 } else { 32 } }; }
        #[macro_export] macro_rules! outer { () => { $crate::bits!() }; }
        #[macro_export] macro_rules! modulus { () => { crate::M }; }
        #[macro_export] macro_rules! helper { () => { 5 }; }
        #[macro_export] macro_rules! helped { () => { helper!() }; }
        "#;
    let with = |more: &str, calls: &str| {
        let main = format!(
            "const M: u8 = 2; macro_rules! helper {{ () => {{ 6 }}; }}
            fn main() {{ print!(\"{{:?}}\", [{calls}]); }}"
        );
        package("expanded", &[(".", &rest, &main), ("kit", "", &[kit, more].concat())], &[])
    };
    let inside = "pub fn all() -> u8 { outer!() + modulus!() + helped!() }";
    let outside = "kit::outer!(), kit::modulus!(), kit::helped!()";
    assert_prints(&with("", outside), "[64, 2, 6]");
    assert_prints(&with(inside, "kit::all()"), "[38]");
    let causes = ["`bits!` tests a feature", "`crate::M`", "`$crate::helper!`"];
    for (call, cause) in outside.split(", ").zip(causes) {
        assert_doubted(&with(inside, &format!("kit::all(), {call}")), &[cause]);
    }
}

#[test]
fn a_module_that_calls_a_harmless_macro_is_left_out() {
    let kit = r#"#[macro_use] mod macros {
            macro_rules! named { ($t:ty) => { impl crate::Named for $t { fn name(&self) -> u8 { 7 } } }; }
            macro_rules! wrapper { ($name:ident) => { pub struct $name; impl Default for $name {
                fn default() -> Self { $name }
            } }; }
        }
        pub trait Named { fn name(&self) -> u8; }
        pub mod unused_a { wrapper!(Unused); }
        pub mod unused_b { pub struct Idle; named!(Idle); }
        pub mod unused_c { pub const TABLE: &str = include_str!("table.txt"); }
        mod needed { named!(u8); }"#;
    let with = |main: &str| {
        package("pruned", &[(".", KIT, main), ("kit", "", kit)], &[("kit/src/table.txt", "")])
    };
    let folder = with("use kit::Named; fn main() { print!(\"{}\", 0u8.name()); }");
    assert_prints(&folder, "7");
    let text = run_in(&folder, "bundle_solution src/main.rs --no-check");
    let text = String::from_utf8_lossy(&text.get_output().stdout);
    assert!(text.contains("mod needed") && !text.contains("unused_"), "{text}");
    let folder = with("fn main() { print!(\"{}\", kit::unused_c::TABLE); }");
    assert_refused(&folder, "", &["lib.rs: line 10: `include_str!`"]);
}

const LOCK: (&str, &str) = ("Cargo.lock", include_str!("../../Cargo.lock"));

#[test]
fn a_registry_crate_is_found_wherever_and_however_cargo_builds() {
    let main = "use predicates_tree as _; fn main() {}";
    let config =
        "[build]\nbuild-dir = 'elsewhere'\n[profile.release]\npanic = 'abort'\nlto = true\n\
        [profile.dev]\npanic = 'abort'";
    let others = [LOCK, (".cargo/config.toml", config)];
    for has_new_layout in ["false", "true"] {
        let folder =
            package("build_dir", &[(".", "[dependencies]\npredicates-tree = '1'", main)], &others);
        for flags in ["", "--test t --time-limit 600"] {
            let mut bundler =
                crate::common::command(&format!("bundle_solution src/main.rs {flags}"));
            bundler.current_dir(&folder).env("RUSTC_BOOTSTRAP", "1");
            bundler.env("CARGO_UNSTABLE_BUILD_DIR_NEW_LAYOUT", has_new_layout);
            let notes = stderr_of(&assert_cmd::Command::from_std(bundler).assert().success());
            assert!(!notes.contains("warning"), "{notes}");
        }
    }
}

#[test]
fn the_judge_is_asked_only_for_crates_that_it_needs_and_can_name() {
    let rest = "[features]\nlocal = ['dep:difflib']\n[dependencies]\ntermtree = '*'\nanstyle = '1'\n\
        difflib = { version = '*', optional = true }\nmine = { package = 'predicates-core', version = '1' }";
    let main = r#"#[cfg(feature = "local")] use {anstyle::Style, difflib::differ};
        use mine::Predicate;
        fn main() { let termtree = 1; print!("{}", termtree); }"#;
    let folder = package("notes", &[(".", rest, main)], &[LOCK]);
    let notes = stderr_of(&run_in(&folder, "bundle_solution src/main.rs").success());
    assert_contains(
        &notes,
        &["have the crate `predicates-core`", "`mine` only as `predicates_core`"],
    );
    assert_eq!(notes.lines().count(), 3, "{notes}");
}

#[test]
fn an_edited_copy_of_modprime_earns_a_warning() {
    let rest = "[dependencies]\nmodprime = { path = 'modprime' }";
    let crates = [(".", rest, "fn main() { modprime::nt::gcd(4, 6); }"), ("modprime", "", "")];
    let notes = stderr_of(&run_in(&package("edited", &crates, &[]), "bundle_solution src/main.rs"));
    assert_contains(&notes, &["warning: your package's modprime differs", "cargo install --path"]);
}

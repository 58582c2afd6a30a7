//! The source files that a bundle can draw on, carried inside the bundler.

macro_rules! embed {
    ($($path:literal,)*) => { &[$(($path, include_str!(concat!("../", $path, ".rs")))),*] };
}

const FILES: &[(&str, &str)] = embed![
    "batch/big",
    "batch/mod",
    "batch/primes",
    "batch/words",
    "big/decimal",
    "big/divide",
    "big/euclid",
    "big/limbs",
    "big/mod",
    "big/montgomery",
    "big/multiply",
    "big/operators",
    "big/power",
    "big/prime",
    "carmichael/candidates",
    "carmichael/catalog",
    "carmichael/korselt",
    "carmichael/mod",
    "carmichael/search",
    "carmichael/sieve",
    "carmichael/tree",
    "digits",
    "effort",
    "explain/carmichael",
    "explain/mod",
    "explain/power",
    "explain/primality",
    "factor/ecm",
    "factor/mod",
    "factor/ring",
    "judge/cases",
    "judge/flags",
    "judge/mod",
    "judge/number",
    "judge/output",
    "judge/submitted",
    "judge/text",
    "judge/words",
    "kernel/mod",
    "kernel/row",
    "lib",
    "modprime",
    "modular",
    "parallel",
    "power",
    "random",
    "textbook",
];

/// The text of a module, given as a path such as `big/limbs`.
pub fn source_of(module: &str) -> &'static str {
    let module = if module == "snippet" { "lib" } else { module };
    let file = FILES.iter().find(|(path, _)| path.trim_end_matches("/mod") == module);
    file.unwrap_or_else(|| panic!("{module} must be listed in {}", file!())).1
}

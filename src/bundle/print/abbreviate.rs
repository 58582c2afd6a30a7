//! Short names for the library's items, methods and fields, where a bundle would not fit otherwise.
//!
//! A name is replaced wherever it stands, so nothing need be resolved. That is sound if the
//! solution does not write it, nothing prints it, and it never means something of the standard
//! library. So these names are replaced: a module's, an item's that is not one short word, and a
//! field's that is never called or in a path. A few of those are standard too, and are listed. The
//! tests build every item in this form, which checks the list.

use super::shorten::BUILT_IN;
use crate::bundle::syntax::outline::Outline;
use crate::bundle::syntax::paths::{is_keyword, paths};
use crate::bundle::syntax::tokens::Kind;
use std::collections::{BTreeMap, HashSet};

const ALSO_STANDARD: &str = "Binary Err Item MAX Output Target bytes chain chunks clear clone \
    count default deref deref_mut end expect finish first flags floor flush fract from_str \
    from_str_radix get_mut identity index is_empty is_negative is_positive leading_zeros \
    mul_assign never parse partial_cmp print product read_line recip reduce rem_euclid remainder \
    resize split start store values width write write_fmt x86_64";

const DECLARING: [&str; 8] = ["const", "enum", "fn", "mod", "static", "struct", "trait", "type"];

/// The library's part of a bundle, with its names replaced.
pub fn abbreviated(text: &str, solution: &Outline) -> String {
    let library = Outline::new(text);
    let all = 0..library.tokens.len();
    let mut fixed: HashSet<&str> = ALSO_STANDARD.split_whitespace().collect();
    fixed.extend(solution.names.iter().copied().chain(BUILT_IN.split(' ')));
    let mut items = HashSet::new();
    let mut fields = HashSet::new();
    let mut not_fields = HashSet::new();
    for at in all.clone() {
        let (before, name, after) = (library.before(at, 1), library.text(at), library.text(at + 1));
        if library.tokens[at].kind == Kind::Literal {
            // A format string may capture it.
            fixed.extend(paths(&library.tokens[at..=at]).iter().map(|path| path.segments[0]));
        } else if DECLARING.contains(&before) {
            let is_short_word =
                name.len() < 5 && !name.contains(|c: char| c == '_' || c.is_uppercase());
            items.extend((before == "mod" || !is_short_word).then_some(name));
            not_fields.insert(name);
            if (library.start_of_item(at - 1)..at).any(|at| library.text(at) == "Debug") {
                let body =
                    (at..).find(|&at| matches!(library.text(at), "{" | ";" | "")).unwrap_or(at);
                fixed.extend((at..library.ends[body]).map(|at| library.text(at)));
            }
        } else if before == "::"
            || before == ":" && library.before(at, 3) == "$"
            || matches!(after, "(" | "!" | "::")
        {
            not_fields.insert(name);
        } else if after == ":" && name.starts_with(char::is_lowercase) && !is_keyword(name) {
            fields.insert(name);
        }
    }
    let mut uses: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
    let mut edits = Vec::new();
    // The variables of macros have a namespace of their own.
    let mut variables: BTreeMap<&str, char> = BTreeMap::new();
    let mut letters = ('a'..='z').chain('A'..='Z');
    for (at, name) in all.map(|at| (at, library.text(at))) {
        if library.before(at, 1) == "$" && library.tokens[at].kind == Kind::Name && name != "crate"
        {
            let letter =
                variables.entry(name).or_insert_with(|| letters.next().expect("52 suffice"));
            edits.push((library.span(at, at), letter.to_string()));
        } else if name.len() <= 2 {
            continue;
        } else if items.contains(name) || fields.contains(name) && !not_fields.contains(name) {
            uses.entry(name).or_default().push(at);
        }
    }
    // Nothing in the standard library is a letter and a number, but for its types of numbers.
    let is_free = |name: &String| !library.names.contains(&name[..]) && !fixed.contains(&name[..]);
    let names =
        (0..).flat_map(|i| "abcdeghjklmnopqrstvwxyz".chars().map(move |c| format!("{c}{i}")));
    let mut lower = names.clone().filter(is_free);
    let mut upper = names.map(|name| name.to_uppercase()).filter(is_free);
    for (name, places) in uses.iter().filter(|(name, _)| !fixed.contains(*name)) {
        let short = if name.starts_with(char::is_uppercase) { upper.next() } else { lower.next() };
        edits.extend(
            short
                .iter()
                .flat_map(|short| places.iter().map(|&at| (library.span(at, at), short.clone()))),
        );
    }
    library.edited(edits)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_primitive_type_before_a_colon_is_no_field() {
        let text = "prints!(u64: 1); struct Pair { left: u64 }";
        let short = abbreviated(text, &Outline::new("fn main() {}"));
        assert_eq!(short, "prints!(u64: 1); struct A0 { a0: u64 }");
    }
}

//! Takes from one of this crate's files what a bundle can use.
//!
//! Tests and debug assertions go, and so does whatever a `cfg` rules out. A `cfg` that only the
//! judge can decide stays on its item, and so does every attribute that may have an effect there.

use crate::bundle::syntax::predicates::{decide, split_argument};
use crate::bundle::syntax::tokens::{after_group, text_at, Token};

/// The bundler's own switches.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Switches {
    /// `cfg(simple_bigint)`: big integers use only the schoolbook method and Karatsuba's.
    pub simple_bigint: bool,
    /// `cfg(no_kernels)`: the CPU kernels are left out.
    pub no_kernels: bool,
    /// Whether `nt` takes the functions of `src/paste/notebook.rs` in place of its own.
    pub notebook: bool,
    /// Whether it then keeps its own `Scanner`, which has more methods than the notebook's.
    pub full_scanner: bool,
}

impl Switches {
    fn value(self, name: &str, value: Option<&str>) -> Option<bool> {
        match (name, value) {
            ("test", None) => Some(false),
            ("minimal_programs" | "no_proofs", None) => Some(true),
            ("feature", Some(name)) => Some(name == "programs"),
            ("no_kernels", None) => Some(self.no_kernels),
            ("simple_bigint", None) => Some(self.simple_bigint),
            _ => None,
        }
    }
}

pub fn excerpt<'a>(mut rest: &[Token<'a>], switches: Switches) -> Vec<Token<'a>> {
    let mut kept: Vec<Token> = Vec::new();
    // Where the attributes of the next item start in `kept`.
    let mut item_start = 0;
    // The doc comment before a dropped attribute goes to the next token.
    let mut docs = None;
    while let [first, others @ ..] = rest {
        let first = Token { gap: docs.take().unwrap_or(first.gap), ..*first };
        if first.text.starts_with("debug_assert") {
            rest = &rest[after_item(rest, 0)..];
            continue;
        } else if first.text != "#" {
            kept.push(first);
            item_start = kept.len();
            rest = others;
            continue;
        }
        let is_inner = others[0].text == "!";
        let bracketed = if is_inner { &others[1..] } else { others };
        let (group, after) = bracketed.split_at(after_group(bracketed, 0));
        let [open, inside @ .., close] = group else { panic!("an attribute has brackets") };
        // A function with `target_feature` cannot be `inline(always)`, so its `inline` must stay.
        let must_stay = inside[0].text == "inline" && is_target_feature(after);
        rest = after;
        match if must_stay { Some(inside.to_vec()) } else { attribute(inside, switches) } {
            Some(inside) if inside.is_empty() => docs = Some(first.gap).filter(|_| !is_inner),
            _ if is_inner => panic!("an inner attribute cannot be bundled"),
            Some(inside) => kept.extend([&[first, *open], &inside[..], &[*close]].concat()),
            None => {
                kept.truncate(item_start);
                rest = &rest[after_item(rest, 0)..];
            }
        }
    }
    kept
}

fn is_target_feature(tokens: &[Token]) -> bool {
    tokens.iter().map(|token| token.text).take(3).eq(["#", "[", "target_feature"])
}

/// What is left between an attribute's brackets, or `None` if it removes its item.
fn attribute<'a>(inside: &[Token<'a>], switches: Switches) -> Option<Vec<Token<'a>>> {
    let is_cfg = inside[0].text == "cfg";
    if !is_cfg && inside[0].text != "cfg_attr" {
        return Some(if is_idle(inside) { Vec::new() } else { inside.to_vec() });
    }
    let (predicate, conditional) = split_argument(&inside[2..inside.len() - 1]);
    match decide(predicate, &|name, value| switches.value(name, value)) {
        Err(open) => Some([&inside[..2], &open, &inside[2 + predicate.len()..]].concat()),
        Ok(truth) if is_cfg => truth.then(Vec::new),
        Ok(true) => attribute(conditional, switches),
        Ok(false) => Some(Vec::new()),
    }
}

/// Whether an attribute can be dropped with no effect. A bundle allows unused code as a whole.
fn is_idle(inside: &[Token]) -> bool {
    match inside[0].text {
        "allow" => !matches!(text_at(inside, 2), "deprecated" | "unsafe_op_in_unsafe_fn"),
        "inline" => inside.len() == 1,
        name => matches!(name, "doc" | "clippy" | "rustfmt" | "must_use"),
    }
}

/// The index after the item or statement at `at`, which ends with `;` or with its last block.
pub fn after_item(tokens: &[Token], mut at: usize) -> usize {
    loop {
        let first = tokens[at].text;
        at = after_group(tokens, at);
        if first == ";" || first == "{" && !matches!(text_at(tokens, at), ";" | "else") {
            return at;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bundle::syntax::tokens::split;

    #[test]
    fn a_cfg_is_decided_or_kept_and_never_dropped() {
        let source = "#[derive(A)] #[cfg(any(test, simple_bigint))] struct Gone;
            #[cfg(all(no_proofs, windows))] #[inline] fn a() { debug_assert!(b); }
            #[cfg(not(any(test, not(no_proofs))))] #[cfg_attr(no_proofs, repr(C))] struct C;";
        let kept = excerpt(&split(source), Switches::default());
        let text: String = kept.iter().map(|token| token.text).collect();
        assert_eq!(text, "#[cfg(windows)]fna(){}#[repr(C)]structC;");
    }
}

//! Which operators some code may apply. Types are not inferred, so only the marks tell.

use crate::bundle::syntax::paths::is_keyword;
use crate::bundle::syntax::tokens::{text_at, Kind, Token};
use std::collections::HashSet;

/// The trait of each operator, its mark, and the method through which an iterator applies it.
pub const OPERATORS: [(&str, &str, &str); 11] = [
    ("Add", "+", "sum"),
    ("Sub", "-", ""),
    ("Mul", "*", "product"),
    ("Div", "/", ""),
    ("Rem", "%", ""),
    ("Shl", "<<", ""),
    ("Shr", ">>", ""),
    ("BitAnd", "&", ""),
    ("BitOr", "|", ""),
    ("BitXor", "^", ""),
    ("Not", "!", ""),
];

/// The traits of the operators that these tokens may apply. A macro may put a mark anywhere, so
/// where a token is `in_macro`, what comes before it proves nothing.
pub fn applied(tokens: &[Token], in_macro: impl Fn(usize) -> bool) -> HashSet<&'static str> {
    let mut found = HashSet::new();
    for (at, token) in tokens.iter().enumerate() {
        let next = text_at(tokens, at + 1);
        if token.kind == Kind::Name {
            // `Add`, `add`, `AddAssign` and `add_assign`.
            let word = token.text.to_lowercase();
            let word = word.trim_end_matches("assign").trim_end_matches('_');
            let is_named = |&(name, _, fold): &(&str, &str, &str)| {
                name.eq_ignore_ascii_case(word) || !word.is_empty() && word == fold
            };
            found.extend(OPERATORS.into_iter().filter(is_named).map(|(name, ..)| name));
            continue;
        }
        let follows_operand = at > 0 && ends_operand(&tokens[at - 1]);
        let is_applied = match token.text {
            "-" if next == ">" => false,
            // After a name it calls a macro, or starts `!=`.
            "!" => !follows_operand || matches!(text_at(tokens, at - 1), "}" | ">"),
            _ => follows_operand,
        };
        let mark = match token.text {
            "<" | ">" => [token.text, next].concat(),
            text => text.to_string(),
        };
        if is_applied || in_macro(at) {
            found.extend(OPERATORS.iter().filter(|row| row.1 == mark).map(|row| row.0));
        }
    }
    found
}

fn ends_operand(token: &Token) -> bool {
    match token.kind {
        Kind::Mark => matches!(token.text, ")" | "]" | "}" | "?" | ">"),
        _ => !is_keyword(token.text) || token.text == "await",
    }
}

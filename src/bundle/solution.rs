//! The few changes that the user's own code needs.

use super::paths::is_keyword;
use super::tokens::{after_group, text_at, Kind, Token};

/// Refuses what cannot become one file: the offset and the cause.
pub fn check_self_contained(tokens: &[Token]) -> Result<(), (usize, String)> {
    for window in tokens.windows(3).filter(|window| window[0].text == "mod") {
        let cause = match (window[1].text, window[2].text) {
            ("modprime", _) => {
                "`mod modprime` is already here; bundle the original solution".to_string()
            }
            (name, ";") => {
                format!("`mod {name};` is in another file; write it as `mod {name} {{ .. }}`")
            }
            _ => continue,
        };
        return Err((window[0].offset, cause));
    }
    Ok(())
}

/// The source, with the crate `modprime` named as the module `crate::modprime`.
pub fn rename_crate(source: &str, tokens: &[Token]) -> String {
    // Each edit replaces the tokens from one index to another, inclusive.
    let mut edits: Vec<(usize, usize, &str)> = Vec::new();
    for at in (0..tokens.len()).filter(|&at| tokens[at].text == "modprime") {
        let before = |distance: usize| text_at(tokens, at.wrapping_sub(distance));
        let rooted = before(1) == "::";
        let qualified =
            rooted && at >= 2 && tokens[at - 2].kind == Kind::Name && !is_keyword(before(2));
        let start = at - rooted as usize;
        match (before(2), before(1), text_at(tokens, at + 1)) {
            _ if qualified => {}
            // The module itself is in scope at the root, and cannot be imported there again.
            ("extern", "crate", ";") => edits.push((at - 2, at + 1, "")),
            (_, "use", ";") => edits.push((at - 1, at + 1, "")),
            ("extern", "crate", _) => edits.push((at - 2, at, "use crate::modprime")),
            (_, "use", "as") | ("use", "::", "as") | (.., "::") => {
                edits.push((start, at, "crate::modprime"))
            }
            _ => {}
        }
        edits.extend(
            bare_self(tokens, at)
                .map(|at| (at, at + (text_at(tokens, at + 1) == ",") as usize, "")),
        );
    }
    let (mut text, mut copied) = (String::new(), 0);
    for (first, last, replacement) in edits {
        text = text + source.get(copied..tokens[first].offset).unwrap_or("") + replacement;
        copied = tokens[last].offset + tokens[last].text.len();
    }
    text + &source[copied..]
}

/// The index of `self` in `modprime::{self, ..}`, where the name is at `at`.
fn bare_self(tokens: &[Token], at: usize) -> Option<usize> {
    if (text_at(tokens, at + 1), text_at(tokens, at + 2)) != ("::", "{") {
        return None;
    }
    let end = after_group(tokens, at + 2);
    let mut entries =
        std::iter::successors(Some(at + 3), |&at| (at < end).then(|| after_group(tokens, at)));
    entries.find(|&at| at < end && text_at(tokens, at) == "self" && text_at(tokens, at + 1) != "as")
}

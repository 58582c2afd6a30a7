//! Finds what a run of tokens refers to.

use super::tokens::{is_word_character, text_at, Kind, Token};
use std::collections::HashSet;

#[derive(Clone)]
pub struct Path<'a> {
    /// The last is `*` for a glob.
    pub segments: Vec<&'a str>,
    /// The name that an import brings in.
    pub binds: Option<&'a str>,
    /// Where its last name is written, or the `self` that stands for that.
    pub offset: usize,
}

/// Every path, with `use` trees flattened. Any lone name counts: it might be a function.
pub fn paths<'a>(tokens: &[Token<'a>]) -> Vec<Path<'a>> {
    let mut found = Vec::new();
    let mut at = 0;
    while let Some(token) = tokens.get(at) {
        let path = |segments| Path { segments, binds: None, offset: token.offset };
        let after_dot = text_at(tokens, at.wrapping_sub(1)) == "."
            && text_at(tokens, at.wrapping_sub(2)) != ".";
        at += 1;
        match token.text {
            // `use<..>` lists what an opaque type captures.
            "use" if text_at(tokens, at) == "<" => {}
            "use" => use_tree(tokens, &mut at, &mut found),
            "extern" if text_at(tokens, at) == "crate" => {
                at += 1;
                use_tree(tokens, &mut at, &mut found);
            }
            "fn" | "$" => at += 1,
            _ if token.kind == Kind::Literal => {
                // Format strings can capture names, as values and as widths.
                let is_end = |c| !is_word_character(c);
                let values = token.text.split('{').skip(1).filter_map(|s| s.split(is_end).next());
                let widths = token.text.rsplit('$').skip(1).filter_map(|s| s.rsplit(is_end).next());
                let captures = values.chain(widths.map(|width| width.trim_start_matches('0')));
                found.extend(captures.filter(|name| !name.is_empty()).map(|name| path(vec![name])));
            }
            name if token.kind == Kind::Name && !after_dot && !is_keyword(name) => {
                let mut segments = vec![token.name()];
                while text_at(tokens, at) == "::"
                    && tokens.get(at + 1).is_some_and(|next| next.kind == Kind::Name)
                {
                    segments.push(tokens[at + 1].name());
                    at += 2;
                }
                // In `Type::<T>::name`, the arguments are still to be read as paths of their own.
                if text_at(tokens, at) == "::" && text_at(tokens, at + 1) == "<" {
                    let end = after_angles(tokens, at + 1);
                    let next = tokens.get(end + 1).filter(|_| text_at(tokens, end) == "::");
                    segments.extend(next.map(Token::name));
                }
                found.push(path(segments));
            }
            _ => {}
        }
    }
    found
}

/// The index after the `>` that closes the `<` at `open`.
pub fn after_angles(tokens: &[Token], open: usize) -> usize {
    let mut depth = 0;
    let closes = |token: &Token| {
        depth += (token.text == "<") as i32 - (token.text == ">") as i32;
        depth == 0
    };
    tokens[open..].iter().position(closes).map_or(tokens.len(), |length| open + length + 1)
}

/// The keywords that are no part of a path. One that starts with `::` may follow them.
pub fn is_keyword(name: &str) -> bool {
    "as async await box break const continue dyn else enum extern false fn for if impl in let loop \
     match mod move mut pub ref return static struct trait true type unsafe use where while yield"
        .split(' ')
        .any(|keyword| keyword == name)
}

/// Flattens the tree that starts at `at`, and moves past it.
fn use_tree<'a>(tokens: &[Token<'a>], at: &mut usize, found: &mut Vec<Path<'a>>) {
    /// No path of ours is this long, so the rest of one is of no interest.
    const MAX_SEGMENTS: usize = 8;
    // `starts` has the number of segments before each open brace.
    let (mut segments, mut starts) = (Vec::new(), Vec::new());
    let mut alias = None;
    let mut offset = None;
    loop {
        let text = text_at(tokens, *at);
        *at += 1;
        match text {
            "{" => starts.push(segments.len()),
            "," | "}" | ";" | "" => {
                if let (Some(offset), Some(&last)) = (offset.take(), segments.last()) {
                    let binds = alias.take().or(Some(last));
                    found.push(Path { segments: segments.clone(), binds, offset });
                }
                match starts.last() {
                    Some(&start) if text == "," || text == "}" => segments.truncate(start),
                    _ => return,
                }
                starts.truncate(starts.len() - (text == "}") as usize);
            }
            "as" => {
                alias = Some(text_at(tokens, *at));
                *at += 1;
            }
            "::" => {}
            name => {
                offset = Some(tokens[*at - 1].offset);
                if segments.len() < MAX_SEGMENTS && (name != "self" || segments.is_empty()) {
                    segments.push(tokens[*at - 1].name());
                }
            }
        }
    }
}

/// The names that are called after a dot, other than on `stdin()`.
pub fn method_calls<'a, 'b>(tokens: &'b [Token<'a>]) -> impl Iterator<Item = &'a str> + 'b {
    let is_call = |&dot: &usize| {
        tokens[dot].text == "."
            && matches!(text_at(tokens, dot + 2), "(" | "::")
            && text_at(tokens, dot.wrapping_sub(3)) != "stdin"
    };
    (0..tokens.len()).filter(is_call).map(|dot| tokens[dot + 1].text)
}

/// The names of an item's variables and fields, as far as they plainly are no functions: each is
/// bound or declared somewhere in it, and never called.
///
/// This is for the library's own code, which does not pass a function by a name that it also binds.
pub fn variables<'a>(tokens: &[Token<'a>]) -> HashSet<&'a str> {
    let mut bound = HashSet::new();
    let mut called = HashSet::new();
    let mut in_pattern = false;
    for (at, token) in tokens.iter().enumerate() {
        in_pattern = token.text == "let" || in_pattern && !matches!(token.text, "=" | ":" | ";");
        if !token.text.starts_with(char::is_lowercase) {
            continue;
        }
        let next = text_at(tokens, at + 1);
        if matches!(next, "(" | "::" | "!") {
            let is_member = matches!(text_at(tokens, at.wrapping_sub(1)), "." | "::" | "fn");
            let follows_range = text_at(tokens, at.wrapping_sub(2)) == ".";
            if !is_member || follows_range {
                called.insert(token.text);
            }
        } else if in_pattern || next == ":" {
            bound.insert(token.text);
        }
    }
    &bound - &called
}

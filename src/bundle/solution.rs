//! What can be known of a solution from its tokens alone.

use super::tokens::{split, text_at, Kind, Token};
use std::collections::HashSet;

pub struct Solution<'a> {
    pub source: &'a str,
    pub tokens: Vec<Token<'a>>,
    /// Every identifier, whatever it means.
    pub names: HashSet<&'a str>,
    /// For each token, the index after it, or after the group that it opens.
    pub ends: Vec<usize>,
    /// For each token, whether it is outside all brackets.
    pub at_root: Vec<bool>,
}

impl<'a> Solution<'a> {
    pub fn new(source: &'a str) -> Self {
        let tokens = split(source);
        let names = tokens.iter().filter(|t| t.kind == Kind::Name).map(|t| t.text).collect();
        let (mut ends, mut at_root, mut open) = (Vec::new(), Vec::new(), Vec::new());
        for (at, token) in tokens.iter().enumerate() {
            at_root.push(open.is_empty());
            ends.push(at + 1);
            match token.text {
                "(" | "[" | "{" => {
                    open.push(at);
                    ends[at] = tokens.len();
                }
                ")" | "]" | "}" => open.pop().into_iter().for_each(|start| ends[start] = at + 1),
                _ => {}
            }
        }
        Self { source, tokens, names, ends, at_root }
    }

    /// The text of a token, or nothing beyond either end.
    pub fn text(&self, at: usize) -> &'a str {
        text_at(&self.tokens, at)
    }

    /// Whether the tokens from `at` on begin with these texts.
    pub fn has(&self, at: usize, texts: &[&str]) -> bool {
        texts.iter().enumerate().all(|(i, text)| self.text(at.wrapping_add(i)) == *text)
    }

    pub fn line_of(&self, offset: usize) -> usize {
        self.source[..offset].matches('\n').count() + 1
    }

    /// The index of the brace, if `mod name {` or `mod $name {` starts here.
    pub fn inline_module(&self, at: usize) -> Option<usize> {
        let brace = at + 2 + (self.text(at + 1) == "$") as usize;
        (self.text(at) == "mod" && self.text(brace) == "{").then_some(brace)
    }

    /// For each token, whether it is under a `cfg` that no judge sets, such as a feature.
    pub fn switched_off(&self) -> Vec<bool> {
        let may_hold = |token: &Token| {
            matches!(token.text, "not" | "unix" | "windows" | "true" | "panic")
                || token.text.starts_with("target_")
        };
        let (mut off, mut at) = (vec![false; self.tokens.len()], 0);
        while at < off.len() {
            if !self.has(at, &["#", "[", "cfg", "("]) {
                at += 1;
                continue;
            }
            let start = at;
            at = self.ends[at + 1];
            if !self.tokens[start..at].iter().any(may_hold) {
                while !matches!(self.text(at), ";" | "," | "{" | "}" | "") {
                    at = self.ends[at];
                }
                at = self.ends.get(at).copied().unwrap_or(at);
                off[start..at].fill(true);
            }
        }
        off
    }

    /// The lints in `#![level(..)]` lines at the top, which reach the library too.
    pub fn lints(&self, level: &str) -> Vec<&Token<'a>> {
        let is_list = |&at: &usize| self.at_root[at] && self.has(at, &["#", "!", "[", level, "("]);
        let is_own =
            |&at: &usize| self.text(at - 1) != "::" && matches!(self.text(at + 1), "," | ")");
        let inside =
            (0..self.tokens.len()).filter(is_list).flat_map(|at| at + 5..self.ends[at + 4]);
        inside.filter(is_own).map(|at| &self.tokens[at]).filter(|t| t.kind == Kind::Name).collect()
    }

    /// The macros that the solution defines.
    pub fn macros(&self) -> HashSet<&'a str> {
        let defining = (0..self.tokens.len()).filter(|&at| self.has(at, &["macro_rules", "!"]));
        defining.map(|at| self.text(at + 2)).collect()
    }

    /// The source with edits made. Each replaces a range of bytes.
    pub fn edited(&self, mut edits: Vec<(std::ops::Range<usize>, String)>) -> String {
        edits.sort_by_key(|(range, _)| (range.start, range.end));
        let (mut text, mut copied) = (String::new(), 0);
        for (range, replacement) in edits {
            if range.start >= copied {
                text = text + &self.source[copied..range.start] + &replacement;
                copied = range.end;
            }
        }
        text + &self.source[copied..]
    }

    /// The bytes of the tokens from `first` to `last`, inclusive.
    pub fn span(&self, first: usize, last: usize) -> std::ops::Range<usize> {
        self.tokens[first].offset..self.tokens[last].offset + self.tokens[last].text.len()
    }
}

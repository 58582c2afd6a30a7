//! The items of a module, as far as their first tokens tell.

use crate::bundle::solution::macros::definition_at;
use crate::bundle::syntax::conditions::end_of;
use crate::bundle::syntax::outline::Outline;
use std::ops::Range;

pub struct Item {
    /// Its tokens, from its first attribute.
    pub tokens: Range<usize>,
    /// The index of its first token after the attributes, the visibility and words such as
    /// `unsafe`.
    pub keyword: usize,
    pub is_shared: bool,
}

impl Item {
    pub fn at(file: &Outline, start: usize) -> Self {
        let mut keyword = start;
        while file.has(keyword, &["#", "["]) {
            keyword = file.ends[keyword + 1];
        }
        let is_shared = file.text(keyword) == "pub";
        keyword += is_shared as usize;
        if is_shared && file.text(keyword) == "(" {
            keyword = file.ends[keyword];
        }
        let end = end_of(file, keyword).max(start + 1);
        let is_qualifier = |at: usize| match file.text(at) {
            "const" => matches!(file.text(at + 1), "fn" | "unsafe" | "async" | "extern"),
            "extern" => file.text(at + 1) == "fn" || file.text(at + 2) == "fn",
            text => matches!(text, "unsafe" | "async") || text.starts_with('"'),
        };
        while is_qualifier(keyword) {
            keyword += 1;
        }
        Self { tokens: start..end, keyword, is_shared }
    }

    /// Its bytes, with the comments before it.
    pub fn span(&self, file: &Outline) -> Range<usize> {
        let span = file.span(self.tokens.start, self.tokens.end - 1);
        let gap = file.tokens[self.tokens.start].gap;
        span.start - gap.len()..span.end
    }
}

/// The items among these tokens, which are a module's body or a whole file.
pub fn items(file: &Outline, body: Range<usize>) -> Vec<Item> {
    let mut found = Vec::new();
    let mut at = body.start;
    while at < body.end {
        if file.has(at, &["#", "!", "["]) {
            at = file.ends[at + 2];
        } else {
            found.push(Item::at(file, at));
            at = found[found.len() - 1].tokens.end;
        }
    }
    found
}

/// The index of the name of each `#[macro_export]` macro.
pub fn exported_macros(file: &Outline) -> Vec<usize> {
    let is_exported =
        |at: usize| (file.start_of_item(at)..at).any(|at| file.text(at) == "macro_export");
    let definitions = (0..file.tokens.len()).filter(|&at| definition_at(file, at).is_some());
    definitions.filter(|&at| is_exported(at) && file.text(at + 2) != "$").map(|at| at + 2).collect()
}

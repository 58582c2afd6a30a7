//! What in a solution depends on `cfg`. No condition is ever evaluated: only the judge knows which
//! of them hold.

use super::outline::Outline;
use super::tokens::string_value;
use std::ops::Range;

/// `cfg` predicates that must all hold, as source text.
pub type Condition = Vec<String>;

/// The paths that a module can have, each under its condition. `None` is its usual place.
pub type Paths = Vec<(Condition, Option<String>)>;

/// For each token, whether some build may leave it out: it is under a `cfg`, or in a test.
pub fn conditional(file: &Outline) -> Vec<bool> {
    let removes = |&(_, name): &(_, usize)| matches!(file.text(name), "cfg" | "test");
    under(file, |bracket| expand(file, bracket).iter().any(removes))
}

/// For each token, whether it is under an attribute that is `wanted`, by the index of its bracket.
pub fn under(file: &Outline, wanted: impl Fn(usize) -> bool) -> Vec<bool> {
    let mut conditional = vec![false; file.tokens.len()];
    // Where each group around the current token ends.
    let mut group_ends = vec![conditional.len()];
    let mut at = 0;
    while at < conditional.len() {
        while group_ends.pop_if(|end| *end <= at).is_some() {}
        let is_inner = file.text(at + 1) == "!";
        let bracket = at + 1 + is_inner as usize;
        if file.text(at) == "#" && file.text(bracket) == "[" {
            let mut end = file.ends[bracket];
            if wanted(bracket) {
                end = if is_inner { group_ends[group_ends.len() - 1] } else { end_of(file, end) };
                conditional[at..end].fill(true);
            }
            at = end;
        } else {
            group_ends.push(file.ends[at]);
            at += 1;
        }
    }
    conditional
}

/// The index after the item, statement, field or arm that starts at `at`.
pub fn end_of(file: &Outline, mut at: usize) -> usize {
    let mut ends_at_comma = true;
    let mut ends_at_block = true;
    let mut is_item = false;
    loop {
        let text = file.text(at);
        match text {
            "" | ")" | "]" | "}" => return at,
            ";" => return at + 1,
            "," if ends_at_comma => return at + 1,
            "fn" | "impl" | "trait" | "struct" | "enum" if !is_item => {
                is_item = true;
                ends_at_comma = false;
            }
            "let" | "static" | "const" | "use" | "type" if !is_item => {
                is_item = true;
                ends_at_comma = false;
                // A `const fn` ends with its body.
                ends_at_block = text == "const" && file.text(at + 2) != ":";
            }
            _ => {}
        }
        at = file.ends[at];
        if text == "{" && ends_at_block && !matches!(file.text(at), "else" | "." | "=") {
            return at;
        }
    }
}

/// Expands any `cfg_attr` in the attribute at `bracket`. Returns the condition of each resulting
/// attribute and the index of its name, in order.
pub fn expand(file: &Outline, bracket: usize) -> Vec<(Condition, usize)> {
    /// No real attribute nests deeper.
    const MAX_NESTING: usize = 16;
    let mut found = Vec::new();
    let mut unread = vec![(Condition::new(), bracket + 1)];
    while let Some((mut condition, at)) = unread.pop() {
        if !file.has(at, &["cfg_attr", "("]) || condition.len() == MAX_NESTING {
            found.push((condition, at));
        } else if let [predicate, attributes @ ..] = &arguments(file, at + 1)[..] {
            condition.push(file.source[file.span(predicate.start, predicate.end - 1)].into());
            unread.extend(attributes.iter().rev().map(|tokens| (condition.clone(), tokens.start)));
        }
    }
    found
}

/// The runs of tokens between the commas of the group at `open`.
pub fn arguments(file: &Outline, open: usize) -> Vec<Range<usize>> {
    let close = file.ends[open] - 1;
    let mut arguments = Vec::new();
    let mut at = open + 1;
    while at < close {
        let start = at;
        while at < close && file.text(at) != "," {
            at = file.ends[at];
        }
        arguments.extend((start < at).then_some(start..at));
        at += 1;
    }
    arguments
}

/// Each `path` that the attributes from `start` can give a module, and `None` for its usual place.
/// Exactly one of the conditions holds in any build, as the compiler takes the first `path`.
/// `None` if a path is not written out as a string.
pub fn module_paths(file: &Outline, mut start: usize) -> Option<Paths> {
    let mut choices = Vec::new();
    let mut none_earlier = Condition::new();
    while file.has(start, &["#", "["]) {
        for (condition, name) in expand(file, start + 1) {
            if !file.has(name, &["path", "="]) {
                continue;
            }
            let path = string_value(file.text(name + 2))?;
            choices.push(([&none_earlier[..], &condition].concat(), Some(path)));
            if condition.is_empty() {
                return Some(choices);
            }
            none_earlier.push(format!("not(all({}))", condition.join(", ")));
        }
        start = file.ends[start + 1];
    }
    choices.push((none_earlier, None));
    Some(choices)
}

/// The inner attributes that start at `at`, as [`expand`] gives them, each with the index after it.
pub fn inner_attributes(file: &Outline, mut at: usize) -> Vec<(Condition, usize, usize)> {
    let mut found = Vec::new();
    while file.has(at, &["#", "!", "["]) {
        let end = file.ends[at + 2];
        found.extend(
            expand(file, at + 2).into_iter().map(|(condition, name)| (condition, name, end)),
        );
        at = end;
    }
    found
}

/// Where each `name` and `name = "value"` starts in the predicates of a file.
pub fn options(file: &Outline) -> Vec<usize> {
    let mut unread = Vec::new();
    for at in 0..file.tokens.len() {
        match (file.text(at), file.macro_arguments(at)) {
            ("cfg" | "cfg_attr", None) if file.text(at + 1) == "(" => unread.push(at + 2),
            ("cfg", Some(open)) => unread.push(open + 1),
            ("cfg_select", Some(open)) => {
                // An arm ends with a comma or a block.
                let tops = std::iter::successors(Some(open + 1), |&at| file.ends.get(at).copied());
                let inside = tops.take_while(|&at| at < file.ends[open]);
                unread.extend(inside.filter(|&at| matches!(file.before(at, 1), "{" | "}" | ",")));
            }
            _ => {}
        }
    }
    let mut found = Vec::new();
    while let Some(at) = unread.pop() {
        match file.text(at + 1) {
            "(" if matches!(file.text(at), "all" | "any" | "not") => {
                unread.extend(arguments(file, at + 1).iter().map(|tokens| tokens.start))
            }
            _ => found.extend((at < file.tokens.len()).then_some(at)),
        }
    }
    found
}

//! What goes between the tokens of the library, and in its imports.

use crate::bundle::solution::origins::mark_in;
use crate::bundle::syntax::tokens::{split, Kind, Token};

/// From the easiest to read to the shortest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Style {
    /// `Readable`, with doc comments.
    Documented,
    /// The library's own lines and indentation, without comments.
    Readable,
    /// An item to a line, with no more space than it needs.
    Minified,
    /// `Minified`, with short names for local variables.
    Shortened,
}

impl Style {
    pub fn is_minified(self) -> bool {
        self >= Self::Minified
    }

    pub fn between(self, left: &Token, right: &Token) -> String {
        match right.gap.split_once('\n') {
            _ if right.gap.is_empty() || self.is_minified() && !would_merge(left, right) => {
                String::new()
            }
            Some((_, lines)) if !self.is_minified() => {
                let has_blank = lines.rsplit('\n').skip(1).any(str::is_empty);
                "\n".repeat(1 + has_blank as usize) + &self.start_of_line(lines)
            }
            _ => " ".into(),
        }
    }

    /// What is kept of a gap whose token starts a line: any doc comment, and the indentation.
    pub fn start_of_line(self, gap: &str) -> String {
        if self.is_minified() {
            return String::new();
        }
        let is_kept =
            |line: &&str| self == Self::Documented && line.trim_start().starts_with("///");
        gap.split_inclusive('\n').filter(is_kept).chain([indentation(gap)]).collect()
    }

    /// The declarations of these paths, each of which starts with `start`.
    pub fn imports(self, start: &str, mut paths: Vec<String>) -> String {
        /// The number of names on one line.
        const WIDTH: usize = 5;
        let module = |path: &str| path.rsplit_once("::").map(|(module, _)| module.to_string());
        // A readable file has a declaration for each module, and a minified one has a single tree.
        let group = |path: &str| module(path).filter(|_| !self.is_minified());
        paths.sort_unstable_by(|a, b| {
            group(a).cmp(&group(b)).then_with(|| a.split("::").cmp(b.split("::")))
        });
        if self.is_minified() && !paths.is_empty() {
            return format!("{start}use {};", use_tree(&paths));
        }
        let lines = paths.chunk_by(|a, b| module(a) == module(b)).flat_map(|run| run.chunks(WIDTH));
        lines.map(|paths| format!("{start}use {};\n", use_tree(paths).replace(',', ", "))).collect()
    }
}

pub fn indentation(gap: &str) -> &str {
    gap.rsplit('\n').next().unwrap_or_default()
}

/// Tidies source that is not ours. Minifying removes only comments and indentation, as any other
/// gap may matter to its macros. The other styles remove only runs of blank lines.
pub fn tidied(source: &str, style: Style) -> String {
    let gap = |gap: &str| match gap.contains('\n') {
        true if style.is_minified() => "\n".to_string() + mark_in(gap),
        false if style.is_minified() => " "[..gap.len().min(1)].into(),
        _ => {
            let mut lines: Vec<&str> = gap.split_inclusive('\n').collect();
            let start = lines.drain(..lines.len().min(1)).collect::<String>();
            lines.dedup_by(|next, kept| *next == "\n" && *kept == "\n");
            start + &lines.concat()
        }
    };
    split(source).iter().map(|token| gap(token.gap) + token.text).collect()
}

/// Pairs of marks that mean something together, apart from those that end in `=`.
const OPERATORS: &str = "&& || << >> <- -> => :: .. // /* */";

/// A string literal in which no backslash carries a line on.
pub fn without_continuations(literal: &str) -> String {
    let mut parts = literal.split("\\\n");
    let first = parts.next().unwrap_or_default().to_string();
    parts.fold(first, |joined, part| joined + part.trim_start())
}

/// Sorted paths as one tree, with each shared start written once.
fn use_tree(paths: &[impl AsRef<str>]) -> String {
    let split: Vec<_> = paths
        .iter()
        .map(|path| path.as_ref().split_once("::").unwrap_or((path.as_ref(), "self")))
        .collect();
    let branch = |group: &[(&str, &str)]| match *group {
        [(start, "self")] => start.to_string(),
        _ => format!(
            "{}::{}",
            group[0].0,
            use_tree(&group.iter().map(|&(_, rest)| rest).collect::<Vec<_>>())
        ),
    };
    match &split.chunk_by(|a, b| a.0 == b.0).map(branch).collect::<Vec<_>>()[..] {
        [only] => only.clone(),
        branches => format!("{{{}}}", branches.join(",")),
    }
}

/// Whether two tokens could read as one without a space between them.
fn would_merge(left: &Token, right: &Token) -> bool {
    let is_word = |token: &Token| token.kind != Kind::Mark || matches!(token.text, "#" | "$");
    let pair = [&left.text[left.text.len() - 1..], right.text].concat();
    let is_operator = |pair: &str| {
        pair.ends_with('=') && !pair.starts_with([')', ']', '}'])
            || OPERATORS.split(' ').any(|operator| pair.starts_with(operator))
    };
    is_word(left) && is_word(right) || !is_word(left) && !is_word(right) && is_operator(&pair)
}

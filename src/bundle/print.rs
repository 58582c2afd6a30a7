//! Writes the kept items, a statement to a line, with no more space than they need.

use super::library::{Item, Library, Role, ROOT};
use super::tokens::{after_group, split, text_at, Kind, Token};

/// Pairs of marks that mean something together, apart from those that end in `=`.
const OPERATORS: &str = "&& || << >> <- -> => :: .. // /* */";

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// `mod modprime { .. }`.
pub fn module(library: &Library, kept: &[bool]) -> String {
    // Items are kept a little generously, and the solution may call only some of them.
    let mut text = "#[allow(unused)]\n".to_string();
    item(library, kept, ROOT, "", &mut text);
    text
}

/// `root` is the way from the item's module to `mod modprime`, such as `super::super::`.
fn item(library: &Library, kept: &[bool], index: usize, root: &str, text: &mut String) {
    let this = &library.items[index];
    let visibility = if this.shared { "pub " } else { "" };
    match &this.role {
        Role::Import(_) => return,
        Role::Definition | Role::Attachment => return write(&this.tokens, root, text),
        Role::Module => *text += &format!("{visibility}mod {}", this.name),
        Role::Methods => write(&this.tokens, root, text),
    }
    *text += "{\n";
    let deeper = format!("super::{root}");
    let root = if this.role == Role::Module && index != ROOT { &deeper } else { root };
    let children = || this.children.iter().filter(|&&child| kept[child]);
    for (shared, keyword) in [(false, "use"), (true, "pub use")] {
        let imports =
            children().map(|&child| &library.items[child]).filter(|child| child.shared == shared);
        let mut paths: Vec<String> = imports.filter_map(import_path).collect();
        paths.sort();
        if !paths.is_empty() {
            write(&split(&format!("{keyword} {};", use_tree(&paths))), root, text);
        }
    }
    children().for_each(|&child| item(library, kept, child, root, text));
    *text += "}\n";
}

fn import_path(item: &Item) -> Option<String> {
    let Role::Import(path) = &item.role else { return None };
    let alias =
        if path.last() == Some(&item.name) { String::new() } else { format!(" as {}", item.name) };
    Some(path.join("::") + &alias)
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

fn write(tokens: &[Token], root: &str, text: &mut String) {
    let (mut at, mut brackets) = (0, Vec::new());
    while let Some(token) = tokens.get(at) {
        if at > 0 && token.spaced && !text.ends_with('\n') && would_merge(&tokens[at - 1], token) {
            text.push(' ');
        }
        at += 1;
        match (token.text, text_at(tokens, at)) {
            ("crate", "::") => {
                *text += root;
                at += 1;
            }
            (",", "}") => {}
            ("pub", "(") => {
                *text += "pub";
                at = after_group(tokens, at);
                text.push(' ');
            }
            ("env", "!") => {
                *text += &format!("{VERSION:?}");
                at = after_group(tokens, at + 1);
            }
            (word, _) => *text += word,
        }
        match token.text {
            "(" | "[" | "{" => brackets.push(token.text),
            ")" | "]" | "}" => _ = brackets.pop(),
            _ => {}
        }
        let ends_statement = match token.text {
            ";" => brackets.last() != Some(&"[") && text_at(tokens, at) != "}",
            "}" => !matches!(text_at(tokens, at), ";" | "," | ")" | "." | "}" | "else"),
            _ => false,
        };
        if ends_statement {
            text.push('\n');
        }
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

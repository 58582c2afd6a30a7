//! Puts the items of `src/paste/notebook.rs` in place of those of `src/lib.rs`. Each of the two
//! files is one module `nt`, and items of one name have one meaning.

use super::excerpt::after_item;
use crate::bundle::syntax::tokens::{text_at, Token};

/// The module `ours`, with the items of the `notebook` in place of its own of those names. The
/// item that is named `except` stays ours.
pub fn merged<'a>(ours: &[Token<'a>], notebook: &[Token<'a>], except: &str) -> Vec<Token<'a>> {
    let mut new = items(notebook);
    new.retain(|item| name(item) != except);
    let mut old = items(ours);
    old.retain(|item| !new.iter().any(|other| name(other) == name(item)));
    let heading = &ours[..body_start(ours)];
    [heading, &new.concat(), &old.concat(), &ours[ours.len() - 1..]].concat()
}

/// The public methods of the `Scanner` in a module.
pub fn scanner_methods<'a>(module: &[Token<'a>]) -> Vec<&'a str> {
    let scanner = items(module).into_iter().filter(|item| name(item) == "Scanner");
    let is_public = |three: &&[Token]| three[0].text == "pub" && three[1].text == "fn";
    scanner.flat_map(|item| item.windows(3)).filter(is_public).map(|three| three[2].text).collect()
}

fn body_start(module: &[Token]) -> usize {
    module.iter().position(|token| token.text == "{").expect("a module has a body") + 1
}

fn items<'a, 'b>(module: &'b [Token<'a>]) -> Vec<&'b [Token<'a>]> {
    let mut rest = &module[body_start(module)..module.len() - 1];
    let mut items = Vec::new();
    while !rest.is_empty() {
        let (item, after) = rest.split_at(after_item(rest, 0));
        items.push(item);
        rest = after;
    }
    items
}

/// The name of a function or a type. An `impl` goes by the name of its type.
fn name<'a>(item: &[Token<'a>]) -> &'a str {
    let is_keyword = |token: &Token| matches!(token.text, "fn" | "struct" | "impl" | "mod");
    item.iter().position(is_keyword).map_or("", |at| text_at(item, at + 1))
}

//! Joins a solution and the parts of this crate that it reaches into one file.
//!
//! Nothing here parses Rust. `tokens` splits any source, `paths` finds the paths in it, `library`
//! cuts our own source into items, `reach` marks the items that are named, and `print` writes them.

mod library;
mod paths;
mod print;
mod reach;
mod solution;
mod sources;
mod tokens;

/// The solution with its paths adjusted, followed by `mod modprime`. The library comes last, so
/// the solution keeps its line numbers and its inner attributes.
pub fn bundle(source: &str) -> Result<String, String> {
    let tokens = tokens::split(source);
    let at_line = |(offset, cause): (usize, String)| {
        format!("line {}: {cause}", source[..offset].matches('\n').count() + 1)
    };
    solution::check_self_contained(&tokens).map_err(at_line)?;
    let mut library = library::Library::load();
    let kept = reach::reachable(&mut library, &tokens).map_err(at_line)?;
    let mut text = solution::rename_crate(source, &tokens);
    if kept[library::ROOT] {
        text += if text.ends_with('\n') { "\n" } else { "\n\n" };
        text += &print::module(&library, &kept);
    }
    Ok(text)
}

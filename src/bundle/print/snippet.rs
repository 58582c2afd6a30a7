//! Some items of the library and what they need, to paste into a solution.
//!
//! They lie in one module, named after the first, so that the solution's own names cannot clash
//! with ours. A glob import then lets it call them by their paths.

use super::spacing::Style;
use crate::bundle::library::catalog::{self, Entry};
use crate::bundle::library::excerpt::Switches;
use crate::bundle::library::{merge, needs_full_scanner, reach};
use crate::bundle::library::{Library, Role, ROOT};
use crate::bundle::print::{self, fit};
use crate::bundle::solution::origins::Traced;
use crate::bundle::syntax::outline::Outline;
use crate::bundle::{Bundle, Options};

pub fn snippet(asked: &[String], options: Options) -> Result<Bundle, String> {
    let library = Library::load(Switches::default());
    let mut notes = Vec::new();
    let mut paths = Vec::new();
    for name in asked {
        let found = catalog::find(&library, name)?;
        let shown: Vec<String> = found.iter().map(|entry| entry.path.join("::")).collect();
        if shown.len() > 1 && !name.ends_with(&shown[0]) {
            notes.push(format!(
                "`{name}` is {}; there is also {}",
                shown[0],
                shown[1..].join(", ")
            ));
        }
        // What is asked for by its bare name can be called by that too.
        paths.push((found[0].path.clone(), !name.contains("::") && !found[0].is_method));
    }
    let first = &paths[0].0;
    let module = format!("modprime_{}", first[first.len() - 1].to_lowercase());
    // A snippet is only a part of a file, so the usual limit does not apply.
    let options = Options { max_bytes: options.max_bytes.or(Some(u64::MAX)), ..options };
    let full_scanner = !options.small
        || needs_full_scanner(|method| paths.iter().any(|(path, _)| path.ends_with(&[method])));
    let traced = fit::fit(options, &mut notes, |switches, style| {
        let mut library = Library::load(Switches { full_scanner, ..switches });
        let mut wanted = Vec::new();
        for (path, is_bare) in &paths {
            // A method is of no use without a way to make a value.
            let constructor = [&path[..path.len() - 1], &["new"]].concat();
            let is_within =
                |entry: &Entry| entry.path.starts_with(path) || entry.path == constructor;
            wanted.extend(catalog::entries(&library).into_iter().filter(is_within));
            wanted.extend(is_bare.then(|| exported(&mut library, path)).flatten());
        }
        library.items[ROOT].name = &module;
        let nothing = Outline::new("");
        let mut kept = reach::needed_by(&library, &wanted);
        merge::merge_modules(&mut library, &mut kept, &nothing);
        let style = if style == Style::Readable { Style::Documented } else { style };
        let text = print::module(&library, &kept, &nothing, &[], style);
        Traced::new(&format!("{text}#[allow(unused)]\npub use self::{module}::*;\n"), &[])
    });
    if traced.text.contains("unsafe") {
        notes.push("it has CPU kernels, which use `unsafe`; --safe leaves them out".into());
    }
    Ok(Bundle { traced, notes })
}

/// Imports an item at the root, unless its name is taken there.
fn exported<'a>(library: &mut Library<'a>, path: &[&'a str]) -> Option<Entry<'a>> {
    let name = path[path.len() - 1];
    if library.follow(ROOT, &[name], &mut Vec::new()).is_some() {
        return None;
    }
    let import = Role::Import([&["self"], path].concat());
    let item = library.add(ROOT, import, name, &crate::bundle::syntax::tokens::split("pub"));
    Some(Entry { path: vec![name], item, is_method: false })
}

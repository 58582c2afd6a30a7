//! Makes a solution one text: inlines its modules, and refuses what a judge could not build.

use super::library::Library;
use super::paths::paths;
use super::solution::Solution;
use std::io::Read;
use std::path::{Path, PathBuf};

const MAX_SOURCE_BYTES: usize = 16_000_000;

/// Modules nested deeper than this are taken to include each other.
const MAX_DEPTH: usize = 32;

/// The text of a source file that messages call `name`.
pub fn read_source(name: &str, source: impl Read) -> Result<String, String> {
    let mut bytes = Vec::new();
    let read = source.take(MAX_SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes);
    if read.map_err(|error| format!("cannot read {name}: {error}"))? > MAX_SOURCE_BYTES {
        return Err(format!("{name} is past the limit of 16 MB"));
    }
    String::from_utf8(bytes).map_err(|error| {
        let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        let line = valid.split(|&c| c == b'\n').count();
        format!("{name}: line {line}: not UTF-8, which Rust source must be; save the file as UTF-8")
    })
}

/// Where a file's modules are looked for.
#[derive(Clone)]
struct Place {
    /// For `#[path]`.
    beside: PathBuf,
    /// For plain `mod name;`.
    below: PathBuf,
}

impl Place {
    fn in_folder(folder: &Path) -> Self {
        Self { beside: folder.into(), below: folder.into() }
    }
}

struct Gatherer<'a> {
    library: &'a Library<'a>,
    bytes: usize,
    depth: usize,
}

pub fn gather(source: &str, path: Option<&Path>, library: &Library) -> Result<String, String> {
    let place = path.and_then(Path::parent).map(Place::in_folder);
    Gatherer { library, bytes: source.len(), depth: 0 }.file(source, place)
}

impl Gatherer<'_> {
    fn file(&mut self, source: &str, place: Option<Place>) -> Result<String, String> {
        let file = Solution::new(source);
        let at_line = |offset, cause| format!("line {}: {cause}", file.line_of(offset));
        let off = file.switched_off();
        if let Some((offset, cause)) = fault(&file, &off, self.library) {
            return Err(at_line(offset, cause));
        }
        // The inline modules around the current token: where each ends, and its name.
        let (mut around, mut edits) = (Vec::<(usize, &str)>::new(), Vec::new());
        for (at, &off) in off.iter().enumerate() {
            while around.pop_if(|(end, _)| *end <= at).is_some() {}
            let name = file.text(at + 1);
            if let Some(brace) = file.inline_module(at) {
                around.push((file.ends[brace], path_attribute(&file, at).unwrap_or(name)));
            } else if file.has(at, &["mod", name, ";"]) && !off {
                let inner = |place: &Place| match around.len() {
                    0 => place.clone(),
                    _ => Place::in_folder(
                        &around.iter().fold(place.below.clone(), |path, (_, name)| path.join(name)),
                    ),
                };
                let body = self.module(name, path_attribute(&file, at), place.as_ref().map(inner));
                let body = body.map_err(|cause| at_line(file.tokens[at].offset, cause))?;
                edits.push((file.span(at + 2, at + 2), format!(" {{\n{}\n}}", body.trim_end())));
            }
        }
        Ok(file.edited(edits))
    }

    /// The text of `mod name;`.
    fn module(
        &mut self,
        name: &str,
        given: Option<&str>,
        place: Option<Place>,
    ) -> Result<String, String> {
        let place = place.ok_or_else(|| {
            format!("`mod {name};` is in another file; give the solution by path, so that it can be found")
        })?;
        let (own, nested) = (place.below.join(name), place.below.join(name).join("mod.rs"));
        let path = match given {
            Some(given) => place.beside.join(given),
            None if nested.exists() => nested,
            None => own.with_extension("rs"),
        };
        let shown = path.display().to_string();
        let opened = std::fs::File::open(&path);
        let source = read_source(&shown, opened.map_err(|e| format!("cannot read {shown}: {e}"))?)?;
        self.bytes += source.len();
        if self.bytes > MAX_SOURCE_BYTES || self.depth == MAX_DEPTH {
            return Err("the modules include each other, or are past the limit of 16 MB".into());
        }
        let mut inner = Place::in_folder(path.parent().unwrap_or(&path));
        if given.is_none() {
            inner.below = own;
        }
        self.depth += 1;
        let text = self.file(source.trim_start_matches('\u{feff}'), Some(inner));
        self.depth -= 1;
        text.map_err(|cause| format!("{shown}: {cause}"))
    }
}

/// The value of `#[path = ".."]` on the module whose `mod` is at `at`.
fn path_attribute<'a>(file: &Solution<'a>, at: usize) -> Option<&'a str> {
    /// Tokens searched: room for a visibility and several other attributes.
    const REACH: usize = 100;
    let before = (0..at).rev().take(REACH);
    let mut own = before.take_while(|&i| !matches!(file.text(i), ";" | "{" | "}"));
    let start = own.find(|&i| file.has(i, &["#", "[", "path", "="]))?;
    Some(file.text(start + 4).trim_start_matches('r').trim_matches(['#', '"']))
}

/// The offset and cause of something that cannot work in one file.
fn fault(file: &Solution, off: &[bool], library: &Library) -> Option<(usize, String)> {
    let own_macros = file.macros();
    let refusal = |at: usize| {
        let cause = match (file.text(at), file.text(at + 1)) {
            ("mod", "modprime") => {
                "`mod modprime` is already here; bundle the original solution".to_string()
            }
            ("mod", "$") if file.text(at + 3) == ";" => {
                "a macro names a module in another file; write `mod name;` itself".to_string()
            }
            (name @ ("include" | "include_str" | "include_bytes"), "!")
                if matches!(file.text(at + 2), "(" | "[" | "{") && !own_macros.contains(name) =>
            {
                format!(
                    "`{name}!` reads a file that the judge will not have; paste its contents in"
                )
            }
            (name @ ("no_std" | "no_implicit_prelude"), "]")
                if at >= 3 && file.has(at - 3, &["#", "!", "["]) && file.at_root[at - 3] =>
            {
                format!("`#![{name}]` would apply to the bundled library too; remove it")
            }
            _ => return None,
        };
        Some((file.tokens[at].offset, cause))
    };
    // `forbid` cannot be overridden, and a bundle has some unused items.
    let forbidden = || {
        let lints = file.lints("forbid");
        let lint = lints.iter().find(|lint| lint.text != "unsafe_code")?;
        let cause = format!("`#![forbid({})]` would apply to the bundled library too", lint.text);
        Some((lint.offset, cause + "; use `deny`"))
    };
    let live: Vec<usize> = (0..off.len()).filter(|&at| !off[at]).collect();
    let unknown = || {
        let tokens: Vec<_> = live.iter().map(|&at| file.tokens[at]).collect();
        paths(&tokens).iter().find_map(|path| {
            let cause = library.missing(path.segments.strip_prefix(&["modprime"])?)?;
            Some((path.offset, format!("unknown path `{}`: {cause}", path.segments.join("::"))))
        })
    };
    live.iter().find_map(|&at| refusal(at)).or_else(forbidden).or_else(unknown)
}

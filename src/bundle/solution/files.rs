//! Makes a solution one text, by putting each module's file in place of its `mod name;`.
//!
//! A module may have several files, for different builds. Each that exists is taken in under its
//! own condition. A fault that only some builds meet is left for them to find, with a note.

use super::macros::{definition_at, Macros};
use super::origins::{mark, SourceFile};
use super::refusals::refusals;
use super::rename::with_global_roots_inside;
use crate::bundle::library::Library;
use crate::bundle::syntax::conditions::{
    conditional, inner_attributes, module_paths, Condition, Paths,
};
use crate::bundle::syntax::outline::Outline;
use crate::bundle::syntax::tokens::preamble_length;
use std::io::Read;
use std::path::{Path, PathBuf};

const MAX_SOURCE_BYTES: usize = 16_000_000;

/// Modules nested deeper than this are taken to include each other.
const MAX_DEPTH: usize = 32;

/// The most files that one `mod name;` may stand for, and the most that are read in all.
const MAX_CHOICES: usize = 64;
const MAX_FILES: usize = 10_000;

/// Later notes are dropped.
const MAX_NOTES: usize = 20;

/// How a string starts that holds a reason to refuse the bundle, if the string is kept in it.
pub const REFUSAL: &str = "cannot be bundled: ";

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
    /// The folder that a `#[path]` starts from.
    beside: PathBuf,
    /// The folder in which a plain `mod name;` is looked for.
    below: PathBuf,
}

impl Place {
    fn in_folder(folder: &Path) -> Self {
        Self { beside: folder.into(), below: folder.into() }
    }
}

/// What has been found on the way through a solution and its own crates.
#[derive(Default)]
pub struct Findings {
    /// What the user should know, such as each fault that was left in the text.
    pub notes: Vec<String>,
    /// Why the bundle may mean something other than its package.
    pub doubts: Vec<String>,
    /// The files that were read, besides the solution's own.
    pub opened: Vec<PathBuf>,
    /// The files that the marks of `origins` refer to.
    pub files: Vec<SourceFile>,
}

/// What each file of a crate other than the solution goes through first.
pub type Prepare<'a> = Option<&'a dyn Fn(&str) -> String>;

/// The crate whose root is `source` as one text, with its lines marked. Its files get the edition
/// 0.
pub fn gather(
    source: &str,
    path: Option<&Path>,
    library: &Library,
    prepare: Prepare,
    findings: &mut Findings,
) -> Result<String, String> {
    let place = path.and_then(Path::parent).map(Place::in_folder);
    let (macros, bytes) = (Macros::default(), source.len());
    let mut gatherer = Gatherer { library, prepare, macros, bytes, within: Vec::new(), findings };
    gatherer.file(source, path, place, false)
}

/// A file as messages name it: from the current folder, if it lies below that.
fn name_of(path: Option<&Path>) -> String {
    let Some(path) = path else { return "<stdin>".into() };
    let here = std::env::current_dir().unwrap_or_default();
    path.strip_prefix(here).unwrap_or(path).display().to_string()
}

struct Gatherer<'a> {
    library: &'a Library<'a>,
    prepare: Prepare<'a>,
    macros: Macros,
    /// What has been read so far.
    bytes: usize,
    /// The paths of the files that are being read, outermost first.
    within: Vec<String>,
    findings: &'a mut Findings,
}

/// An inline module: the index after it, its name, and the folders that its attributes can give it,
/// or why those are not known.
struct Inline<'a> {
    end: usize,
    name: &'a str,
    folders: Result<Paths, &'static str>,
}

const NO_STRING: &str = "a `path` is not a plain string";

impl<'a> Inline<'a> {
    fn new(file: &Outline<'a>, at: usize, brace: usize) -> Self {
        let inner = inner_attributes(file, brace + 1);
        let folders = if inner.iter().any(|&(_, name, _)| file.text(name) == "path") {
            Err("a module around it has an inner `#![path]`; write `#[path]` before that `mod`")
        } else if file.text(at + 1) == "$" {
            Err("a macro names a module around it")
        } else {
            module_paths(file, file.start_of_item(at)).ok_or(NO_STRING)
        };
        Self { end: file.ends[brace], name: file.name(at + 1), folders }
    }
}

/// One file that `mod name;` may stand for.
struct Choice {
    condition: Condition,
    /// `None` if the solution has no path of its own.
    place: Option<Place>,
    given_path: Option<String>,
}

impl Gatherer<'_> {
    /// The file with its modules inlined. `is_optional` says that some builds leave all of it out.
    fn file(
        &mut self,
        source: &str,
        path: Option<&Path>,
        place: Option<Place>,
        is_optional: bool,
    ) -> Result<String, String> {
        let prepared = self.prepare.map(|prepare| prepare(source));
        let own_index = self.findings.files.len();
        self.findings.files.push(SourceFile { name: name_of(path), edition: 0 });
        let marked =
            mark(&with_global_roots_inside(prepared.as_deref().unwrap_or(source)), own_index);
        let file = Outline::new(&marked);
        let conditional = conditional(&file);
        let in_macro = file.within(|at| file.macro_arguments(at));
        let mut edits = Vec::new();
        for (at, cause) in
            refusals(&file, self.library, self.within.is_empty() && self.prepare.is_none())
        {
            let is_optional = is_optional || conditional[at];
            match file.macro_arguments(at) {
                // In an own crate, the module of an `include!` may yet be left out.
                Some(open) if self.prepare.is_some() && !is_optional => {
                    let place = format!("{}: line {}", name_of(path), file.line_of(at));
                    let refusal = format!("{REFUSAL}{place}: {cause}");
                    edits.push((
                        file.span(at, file.ends[open] - 1),
                        format!("compile_error!({refusal:?})"),
                    ));
                }
                _ => self.fault(&file, at, &cause, is_optional)?,
            }
        }
        self.macros.learn(&file);
        let mut around: Vec<Inline> = Vec::new();
        // Where the calls and definitions of macros start that lie around the current token.
        let mut macros: Vec<usize> = Vec::new();
        let end_of = |at: usize| file.macro_arguments(at).map_or(at, |open| file.ends[open]);
        for at in 0..file.tokens.len() {
            while around.pop_if(|inline| inline.end <= at).is_some() {}
            while macros.pop_if(|start| end_of(*start) <= at).is_some() {}
            let unsure = |cause: &str| {
                let line = file.line_of(at);
                format!("line {line}: cannot be sure which file a `mod` means here, as {cause}")
            };
            let module = || format!("{own_index} {:?}", around.last().map(|inline| inline.end));
            if file.macro_arguments(at).is_some() {
                let defined = || macros.iter().any(|&start| definition_at(&file, start).is_some());
                let is_elsewhere = |module| self.macros.declares_outside(file.name(at), module);
                if is_elsewhere(None) && (is_elsewhere(Some(&module())) || defined()) {
                    return Err(unsure("the macro that declares it is called in another module"));
                }
                macros.push(at);
            } else if let Some(brace) = file.inline_module(at) {
                around.push(Inline::new(&file, at, brace));
            } else if file.starts_module(at) && file.text(at + 2) == ";" {
                let start = file.start_of_item(at);
                if let Some(cause) = self.macros.doubt(&file, (start, at), &macros, &module()) {
                    return Err(unsure(&cause));
                }
                let choices =
                    choices(&place, &around, module_paths(&file, start)).map_err(unsure)?;
                // A macro may add a `cfg`.
                let is_optional = is_optional || conditional[at] || in_macro[at];
                let text = self.declarations(&file, start, at, &choices, is_optional)?;
                edits.push((file.span(start, at + 2), text));
            }
        }
        Ok(file.edited(edits))
    }

    /// What replaces the `mod name;` at `at`, whose attributes begin at `start`.
    fn declarations(
        &mut self,
        file: &Outline,
        start: usize,
        at: usize,
        choices: &[Choice],
        is_optional: bool,
    ) -> Result<String, String> {
        let name = file.name(at + 1);
        let is_optional_each = is_optional || choices.len() > 1;
        let bodies: Vec<_> =
            choices.iter().map(|choice| self.module(name, choice, is_optional_each)).collect();
        let some_build_works = is_optional || bodies.iter().any(Result::is_ok);
        let mut declarations = Vec::new();
        for (choice, body) in choices.iter().zip(bodies) {
            let guard = match choice.condition.is_empty() {
                true => String::new(),
                false => format!("#[cfg(all({}))] ", choice.condition.join(", ")),
            };
            let ending = match body {
                Ok(body) => format!(" {{\n{}\n}}", body.trim_end()),
                Err(cause) => {
                    self.fault(file, at, &cause, some_build_works).map(|()| ";".into())?
                }
            };
            declarations.push(guard + &file.source[file.span(start, at + 1)] + &ending);
        }
        Ok(declarations.join("\n"))
    }

    /// An error, unless only some builds meet the fault.
    fn fault(
        &mut self,
        file: &Outline,
        at: usize,
        cause: &str,
        is_optional: bool,
    ) -> Result<(), String> {
        if !is_optional {
            return Err(format!("line {}: {cause}", file.line_of(at)));
        } else if self.findings.notes.len() < MAX_NOTES {
            let path = self.within.last().map_or(String::new(), |path| format!("{path}: "));
            self.findings.notes.push(format!(
                "warning: {path}line {}: {cause}. It is under a condition, and left as it is: \
                 only a build that meets the condition fails",
                file.line_of(at)
            ));
        }
        Ok(())
    }

    /// The text of one file for `mod name;`.
    fn module(&mut self, name: &str, choice: &Choice, is_optional: bool) -> Result<String, String> {
        let place = choice.place.as_ref().ok_or_else(|| {
            format!(
                "`mod {name};` is in another file; give the solution by path, so that it can \
                be found"
            )
        })?;
        let folder = place.below.join(name);
        let path = match &choice.given_path {
            Some(given) => place.beside.join(given),
            None => match [folder.with_extension("rs"), folder.join("mod.rs")] {
                [file, inner] if file.exists() && inner.exists() => {
                    return Err(format!("`mod {name};` has two files, {file:?} and {inner:?}"));
                }
                [_, inner] if inner.exists() => inner,
                [file, _] => file,
            },
        };
        if self.within.len() == MAX_DEPTH || self.findings.opened.len() == MAX_FILES {
            return Err("the modules include each other".into());
        }
        let shown = path.display().to_string();
        let file = std::fs::File::open(&path).map_err(|e| format!("cannot read {shown}: {e}"))?;
        self.findings.opened.push(path.clone());
        let source = read_source(&shown, file)?;
        self.bytes += source.len();
        if self.bytes > MAX_SOURCE_BYTES {
            return Err("the modules are past the limit of 16 MB".into());
        }
        let mut inner = Place::in_folder(path.parent().unwrap_or(&path));
        if choice.given_path.is_none() {
            inner.below = folder;
        }
        self.within.push(shown.clone());
        let text =
            self.file(&source[preamble_length(&source)..], Some(&path), Some(inner), is_optional);
        self.within.pop();
        text.map_err(|cause| format!("{shown}: {cause}"))
    }
}

/// Every way to pick a folder for each inline module `around` a declaration, and one of its
/// `paths`.
fn choices(
    place: &Option<Place>,
    around: &[Inline],
    paths: Option<Paths>,
) -> Result<Vec<Choice>, &'static str> {
    let paths = &paths.ok_or(NO_STRING)?;
    let ways = around.iter().map(|inline| inline.folders.as_ref().map_or(1, Vec::len));
    if around.len() > MAX_DEPTH || ways.fold(paths.len(), usize::saturating_mul) > MAX_CHOICES {
        return Err("it is nested too deep, or has too many possible paths");
    }
    let mut places = vec![(Condition::new(), place.clone())];
    for inline in around {
        let mut deeper = Vec::new();
        for (outer, place) in &places {
            for (condition, folder) in inline.folders.as_ref().map_err(|cause| *cause)? {
                let enter = |place: &Place| match folder {
                    Some(folder) => Place::in_folder(&place.beside.join(folder)),
                    None => Place::in_folder(&place.below.join(inline.name)),
                };
                deeper.push(([&outer[..], condition].concat(), place.as_ref().map(enter)));
            }
        }
        places = deeper;
    }
    let in_place = |(outer, place): (Condition, Option<Place>)| {
        paths.iter().map(move |(condition, path)| Choice {
            condition: [&outer[..], condition].concat(),
            place: place.clone(),
            given_path: path.clone(),
        })
    };
    Ok(places.into_iter().flat_map(in_place).collect())
}

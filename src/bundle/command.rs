//! The flags and the messages of `bundle_solution`.

use super::cargo::graph::Features;
use super::judge::check::{self, Fault, Rigour};
use super::judge::compare::Comparison;
use super::judge::compiler::Compiler;
use super::judge::samples::{is_utf16, samples, Sample};
use super::judge::verdict::{Judge, Rules};
use super::library::excerpt::Switches;
use super::library::Library;
use super::print::fit::size_with_crlf;
use super::system::identity;
use super::{library::catalog, print::snippet, solution::files, solution::origins::Traced};
use super::{Bundle, Draft, Keep, Options, Settings};
use modprime::programs::frame::{self, Flags};
use std::ffi::OsStr;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::time::Duration;

const NAME: &str = "bundle_solution";
const HELP: &str = "\
Usage: bundle_solution [OPTIONS] [SOLUTION.rs]
       bundle_solution [OPTIONS] --snippet ITEM..
       bundle_solution --list

Prints one file for a judge: the solution (or standard input), then the parts of
modprime that it uses. The file builds on Rust 1.63 and later, in editions 2018
to 2024. Its size goes to standard error. Given a path, it also takes in the
files of `mod name;` lines, and the package's own library and path dependencies.
Other crates are left for the judge to supply, and named on standard error.
It type-checks the file with rustc, and warns if the file does not compile.

Example:  bundle_solution examples/spoj_pon.rs --test samples/spoj_pon -o submit.rs

Limits: the solution is UTF-8, of up to 16 MB, and does not use `include!`.

Options:
  -o FILE        write to FILE in place of standard output
  --max-bytes N  fail, and write nothing, if the file would be larger. To fit N,
                 or 65000 without this option, the library is minified, and then
                 loses its CPU kernels, its fast arithmetic for long numbers,
                 and the fast functions of nt
  --small        give up those three anyway, for a short file that can be read
  --minify       minify the library even if it fits
  --safe         leave out the CPU kernels, and with them all `unsafe`
  --check        build the file first, and fail if it does not compile
  --no-check     do not type-check the file
  --test DIR     build the file, and judge it on the cases in DIR, such as
                 NAME.in with NAME.out. The file is then written only with -o
  --time-limit S allow S seconds for each case (default: 2)
  --tolerance E  accept a number whose absolute or relative error is at most E
  --tokens       compare tokens, whatever their case and the space between them
  --checker CMD  judge by the status of CMD INPUT OUTPUT ANSWER, where 0 is AC
  --edition E    build in this edition (default: the package's, or else 2021)
  --cfg NAME     build with this cfg in place of ONLINE_JUDGE, or '' for none
  --features F   turn on these features of the package, as Cargo does
  --no-default-features  and leave its default features off
  --snippet      print just these items, such as nt::pow_mod or BigInt, to paste
  --list         print every item that --snippet takes, with its summary
  --help         show this text
  --version      show the version

Exit status: 0 done, 1 bad input, failed I/O, too large, or a failed check or
test, 2 bad flags.
";

fn tell(message: &str) {
    frame::warn(&format!("{NAME}: {}\n", printable(message)));
}

/// Passes on the compiler's messages.
fn show(messages: &str) {
    messages.lines().for_each(|line| frame::warn(&(printable(line) + "\n")));
}

/// Escapes what would drive a terminal. A file's name or text may hold such characters.
fn printable(message: &str) -> String {
    let escape = |c: char| c.escape_debug().skip(matches!(c, '\'' | '"' | '\\') as usize);
    message.chars().flat_map(escape).collect()
}

enum Source {
    /// A file, or standard input.
    Solution(Option<PathBuf>),
    Items(Vec<String>),
    List,
}

struct Job {
    source: Source,
    options: Options,
    settings: Settings,
    output: Option<PathBuf>,
    check: bool,
    no_check: bool,
    /// The folder of samples, and how they are judged.
    test: Option<(PathBuf, Rules)>,
}

pub fn main() -> std::process::ExitCode {
    frame::run_command(NAME, HELP, |flags| {
        let job = Job::new(flags)?;
        Ok(move || job.run().map_err(|cause| printable(&cause)))
    })
}

impl Job {
    fn new(flags: &mut Flags) -> Result<Self, String> {
        let max_bytes = flags.word("--max-bytes", 0)?;
        let output = flags.value("-o")?.map(PathBuf::from);
        let check = flags.switch("--check");
        let no_check = flags.switch("--no-check");
        if check && no_check {
            return Err("--check cannot go with --no-check".into());
        }
        let test = test_flags(flags)?;
        let settings = Settings {
            edition: flags.value("--edition")?.as_deref().map(edition).transpose()?,
            cfg: flags.value("--cfg")?.map(cfg).transpose()?,
            features: Features {
                extra: flags.values("--features")?,
                no_default: flags.switch("--no-default-features"),
            },
        };
        let options = Options {
            max_bytes,
            minify: flags.switch("--minify"),
            no_kernels: flags.switch("--safe"),
            small: flags.switch("--small"),
        };
        let source = match (flags.switch("--list"), flags.switch("--snippet")) {
            (true, false) if flags.operands()?.is_empty() && options == Options::default() => {
                Source::List
            }
            (true, _) => return Err("--list goes with nothing but -o".into()),
            (false, true) => match flags.operands()? {
                [] => return Err("--snippet needs an item, such as nt::pow_mod".into()),
                items => {
                    Source::Items(items.iter().map(|item| item.to_string_lossy().into()).collect())
                }
            },
            (false, false) => Source::Solution(flags.path()?),
        };
        match source {
            Source::List if check || test.is_some() || settings != Settings::default() => {
                Err("--list goes with nothing but -o".into())
            }
            Source::Items(_) if test.is_some() => Err("--snippet cannot go with --test".into()),
            _ => Ok(Self { source, options, settings, output, check, no_check, test }),
        }
    }

    fn run(&self) -> Result<(), String> {
        let (draft, first) = match &self.source {
            Source::Solution(path) => {
                let draft = self.draft(path.as_deref())?;
                let first = draft.bundle(self.options, Keep::Likely);
                (draft, first)
            }
            Source::Items(items) => {
                let draft = Draft { settings: self.settings.clone(), ..Draft::default() };
                (draft, snippet::snippet(items, self.options)?)
            }
            Source::List => return self.write(&catalog::list(&Library::load(Switches::default()))),
        };
        self.hold_to_limit(&first)?;
        let samples = self.test.as_ref().map(|(folder, _)| samples(folder)).transpose()?;
        let files =
            samples.iter().flatten().flat_map(|sample| sample.answer.iter().chain([&sample.input]));
        self.spare(files.chain(&draft.findings.opened))?;

        let (bundle, compiler, faults) = self.verify(&draft, first);
        self.hold_to_limit(&bundle)?;
        if let Some(fault) = faults.first().filter(|_| self.must_build()) {
            bundle.notes.iter().for_each(|note| tell(note));
            show(&fault.messages);
            return Err(fault.summary.clone());
        }
        if samples.is_none() || self.output.is_some() {
            self.write(&bundle.traced.text)?;
        }
        self.report(&bundle, &faults);
        match (&compiler, samples, &self.test) {
            (Some(compiler), Some(samples), Some((folder, rules))) => {
                test(&Judge { compiler, bundle: &bundle.traced, rules }, &samples, folder)
            }
            _ => Ok(()),
        }
    }

    fn must_build(&self) -> bool {
        self.check || self.test.is_some()
    }

    fn hold_to_limit(&self, bundle: &Bundle) -> Result<(), String> {
        let size = bundle.traced.text.len() as u64;
        match self.options.max_bytes.filter(|&limit| size > limit) {
            Some(limit) => {
                Err(format!("{size} bytes, which is {} over the limit of {limit}", size - limit))
            }
            None => Ok(()),
        }
    }

    /// Checks the bundle. Returns the one to hand over, the compiler if that accepted it, and its
    /// faults.
    fn verify(&self, draft: &Draft, mut first: Bundle) -> (Bundle, Option<Compiler>, Vec<Fault>) {
        let is_snippet = matches!(self.source, Source::Items(_));
        let rigour = if self.must_build() { Rigour::Build } else { Rigour::Types };
        let (mut bundle, outcome) = match rigour {
            Rigour::Types if is_snippet => return (first, None, Vec::new()),
            Rigour::Types if self.no_check => {
                let doubts = check::doubts(draft, &mut first, None);
                return (first, None, doubts.into_iter().map(Fault::from).collect());
            }
            Rigour::Build if is_snippet => {
                let traced = Traced::new(&(first.traced.text.clone() + "fn main() {}\n"), &[]);
                let program = Bundle { traced, notes: Vec::new() };
                (first, check::compiled(draft, program, self.options, rigour).1)
            }
            _ => check::compiled(draft, first, self.options, rigour),
        };
        let doubts = match self.no_check {
            true => Vec::new(),
            false => check::doubts(draft, &mut bundle, outcome.as_ref().ok()),
        };
        let doubts = doubts.into_iter().map(Fault::from);
        match outcome {
            Ok(compiler) => (bundle, Some(compiler), doubts.collect()),
            Err(fault) => (bundle, None, [fault].into_iter().chain(doubts).collect()),
        }
    }

    /// Prints the size, the notes and the warnings of a bundle that has been handed over.
    fn report(&self, bundle: &Bundle, faults: &[Fault]) {
        let text = &bundle.traced.text;
        tell(&format!("{} bytes", text.len()));
        bundle.notes.iter().for_each(|note| tell(note));
        let with_crlf = size_with_crlf(text);
        if self.options.max_bytes.is_some_and(|limit| with_crlf > limit) {
            tell(&format!(
                "warning: it fits only with LF line ends; a Windows editor or a web form adds a \
                 byte a line, which makes {with_crlf} bytes"
            ));
        }
        for Fault { summary, messages } in faults {
            tell(&format!("warning: {summary}"));
            // A blank line ends the compiler's first error.
            show(messages.split("\n\n").next().unwrap_or_default());
        }
    }

    fn draft(&self, path: Option<&Path>) -> Result<Draft, String> {
        if path.is_none() && io::stdin().is_terminal() {
            tell("waiting for a solution on standard input; or name its file, as --help shows");
        }
        let name = path.map_or("standard input".into(), Path::to_string_lossy);
        if path.and_then(Path::extension).is_some_and(is_other_language) {
            return Err(format!(
                "{name} is not Rust, and only Rust is bundled and judged; for another language, \
                 use `oj test` from online-judge-tools"
            ));
        }
        let source = files::read_source(&name, frame::open(path)?)?;
        if source.trim().is_empty() {
            return Err(format!("{name} is empty"));
        } else if let Some(output) = self.output_if_it_is(path) {
            return Err(format!("{output:?} is the solution itself; give -o another file"));
        }
        Draft::new(&source, path, self.settings.clone()).map_err(|cause| format!("{name}: {cause}"))
    }

    /// The file to write, or `None` for standard output.
    fn output_file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|&path| path != Path::new("-"))
    }

    /// The output's path, if that is another name of this file or of standard input.
    fn output_if_it_is(&self, path: Option<&Path>) -> Option<&Path> {
        let output = self.output_file()?;
        (identity(Some(output))? == identity(path)?).then_some(output)
    }

    /// Fails if the output would replace one of these files.
    fn spare<'a>(&self, mut files: impl Iterator<Item = &'a PathBuf>) -> Result<(), String> {
        match files.find_map(|file| self.output_if_it_is(Some(file))) {
            Some(output) => {
                Err(format!("{output:?} is a file that the solution needs; give -o another file"))
            }
            None => Ok(()),
        }
    }

    fn write(&self, text: &str) -> Result<(), String> {
        let Some(path) = self.output_file() else {
            frame::print_or_exit(NAME, text.as_bytes());
            return Ok(());
        };
        std::fs::write(path, text).map_err(|error| format!("cannot write {path:?}: {error}"))
    }
}

fn is_other_language(extension: &OsStr) -> bool {
    const OTHERS: &str = "c c++ cc cpp cs cxx d go hs java jl js kt ml nim pas php py rb scala ts";
    OTHERS.split(' ').any(|other| extension.eq_ignore_ascii_case(other))
}

/// The folder of `--test`, and the rules that the flags beside it give.
fn test_flags(flags: &mut Flags) -> Result<Option<(PathBuf, Rules)>, String> {
    let (limit, error) = (flags.value("--time-limit")?, flags.value("--tolerance")?);
    let (checker, by_tokens) = (flags.value("--checker")?, flags.switch("--tokens"));
    let Some(folder) = flags.value("--test")? else {
        let given = [limit.is_some(), error.is_some(), checker.is_some(), by_tokens];
        let names = ["--time-limit", "--tolerance", "--checker", "--tokens"];
        return match names.iter().zip(given).find(|&(_, is_given)| is_given) {
            Some((name, _)) => Err(format!("{name} needs --test")),
            None => Ok(None),
        };
    };
    if checker.as_ref().is_some_and(|line| line.trim().is_empty()) {
        return Err("--checker needs a command".into());
    } else if checker.is_some() && (by_tokens || error.is_some()) {
        return Err("--checker cannot go with --tokens or --tolerance".into());
    }
    let time_limit = seconds(limit.as_deref().unwrap_or("2"))?;
    let comparison =
        Comparison { by_tokens, tolerance: error.as_deref().map(tolerance).transpose()? };
    Ok(Some((folder.into(), Rules { time_limit, comparison, checker })))
}

fn edition(text: &str) -> Result<u16, String> {
    let year = text.parse().ok().filter(|year| [2015, 2018, 2021, 2024].contains(year));
    year.ok_or(format!("--edition takes 2015, 2018, 2021 or 2024, not {text:?}"))
}

fn cfg(text: String) -> Result<String, String> {
    if text.starts_with(char::is_numeric)
        || text.contains(|c: char| c != '_' && !c.is_alphanumeric())
    {
        return Err(format!("--cfg takes one name, such as atcoder, or '' for none, not {text:?}"));
    }
    Ok(text)
}

fn seconds(text: &str) -> Result<Duration, String> {
    let limit = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    limit
        .filter(|limit| !limit.is_zero())
        .ok_or(format!("--time-limit takes seconds, such as 2 or 0.5, not {text:?}"))
}

fn tolerance(text: &str) -> Result<f64, String> {
    let error = text.parse().ok().filter(|error: &f64| error.is_finite() && *error >= 0.0);
    error.ok_or(format!("--tolerance takes a number such as 1e-6, not {text:?}"))
}

/// Reports on each sample. Fails unless there are some, and all pass.
fn test(judge: &Judge, samples: &[Sample], folder: &Path) -> Result<(), String> {
    let (mut cases, mut passed) = (0, 0);
    for Sample { name, input, answer } in samples {
        let Some(answer) = answer else {
            tell(&format!("{} is skipped, as it has no answer", input.display()));
            continue;
        };
        cases += 1;
        if let Some(file) = [input, answer].into_iter().find(|file| is_utf16(file)) {
            let cause = "is in UTF-16, which PowerShell's `>` can write; save it as UTF-8";
            tell(&format!("{} {cause}", file.display()));
            continue;
        }
        let verdict = judge.judge(input, answer)?;
        let (code, seconds) = (verdict.code, verdict.time.as_secs_f64());
        frame::warn(&format!("{code:3} {seconds:6.3} s  {}\n", printable(name)));
        verdict.remarks.iter().for_each(|line| frame::warn(&format!("    {}\n", printable(line))));
        passed += (code == "AC") as usize;
    }
    if cases == 0 {
        return Err(format!(
            "{folder:?} has no NAME.in with a NAME.out or NAME.ans, and no other case"
        ));
    } else if passed < cases {
        return Err(format!("{} of {cases} cases failed", cases - passed));
    }
    tell(&format!("{cases} of {cases} cases passed"));
    Ok(())
}

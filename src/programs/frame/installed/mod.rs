//! The frame of an installed program.
//!
//! | file | job |
//! |---|---|
//! | `arguments.rs`, `read_ahead.rs` | cases on the command line; a pipe drained in the background |
//! | `text.rs` | decodes bytes in any encoding to UTF-8 |
//! | `tokenizer.rs`, `notation.rs` | splits text into words and line ends; reads a word as a number |
//! | `decimal_lines.rs` | a shortcut past both, for runs of lines in plain decimal |
//! | `reader.rs` | what each grammar of cases does |
//! | `numbers.rs`, `phrase.rs`, `record.rs` | read a case that is numbers; `b^e mod m`; text |
//! | `mode.rs`, `error.rs` | what the flags ask for; an error and its position |
//! | `cases.rs`, `batch.rs` | counts the cases; groups them into batches |
//! | `order.rs`, `labels.rs` | prints the batches in turn; puts each case before its answer |
//! | `progress.rs`, `suggest.rs` | what a person sees: a prompt, a progress line, a guess at a mistyped flag |
//!
//! Threads take turns to read a batch, and solve their batches side by side. A thread that waits
//! for input holds no answers, so none is ever held back.

mod arguments;
mod batch;
mod cases;
mod decimal_lines;
mod error;
mod labels;
mod mode;
pub mod notation;
mod numbers;
mod order;
mod phrase;
mod progress;
mod read_ahead;
mod reader;
mod record;
mod suggest;
#[cfg(test)]
mod tests;
mod text;
mod tokenizer;

use self::arguments::Arguments;
use self::batch::Solver;
use self::cases::{Cases, Count, Manner};
use self::error::Unit;
use self::labels::{Labeller, Labels};
use self::mode::Job;
pub use self::mode::Mode;
use self::order::Printer;
pub use self::suggest::{edit_distance, mistyped};
use super::program::shared_flags;
use super::{open, run_command, Command, Flags, Grammar, Output};
use crate::kernel;
use crate::work::scheduler::{effort, threads};
use std::cell::RefCell;
use std::io::{self, Cursor, IsTerminal};
use std::path::Path;
use std::process::ExitCode;
use std::sync::Mutex;

/// More threads than this only take memory.
const MAX_THREADS: u64 = 256;

const OWN_OPTIONS: &str = "  --label       put each case before its answer
  --threads N   use at most N threads (default: all cores, for enough work)
";

/// Runs a program on the process's arguments and standard streams, in the mode that `choose` reads
/// from its flags.
pub fn run<M: Into<Mode>>(
    command: &Command,
    choose: fn(&mut Flags) -> Result<M, String>,
) -> ExitCode {
    let Command { name, example, .. } = *command;
    if let Err(value) = &*kernel::batches::cap::CAP {
        let cause = "MODPRIME_CPU must be portable, avx2 or avx512f, or unset";
        super::warn(&format!("{name}: {cause}, not {value:?}\n"));
        return ExitCode::from(2);
    }
    let help = command.help_with(OWN_OPTIONS)
        + &format!("\nCases may be arguments instead, with no count:  {name} {example}\n");
    run_command(name, &help, |flags| match choose(flags)?.into() {
        Mode::Solve(solver) => solving(name, solver, flags),
        Mode::Other(job) => Ok(job),
    })
}

/// Takes the flags that all programs share, and the operands.
fn solving(name: &'static str, solver: Box<dyn Solver>, flags: &mut Flags) -> Result<Job, String> {
    let (threads, counted) = shared_flags(flags)?;
    let count = if counted { Count::Awaited } else { Count::Absent };
    let labels = match flags.switch("--label") {
        false => Labels::None,
        true if solver.is_like_gnu_factor() => Labels::Plain,
        true => Labels::AsTyped,
    };
    let manner = Manner { name, unit: Unit::Line, labels, stop_at_count: false, forgiving: false };
    let arguments = Arguments::new(solver.shape(), flags.operands()?);
    let path = if arguments.is_none() { flags.path()? } else { None };
    let cores = || std::thread::available_parallelism().map_or(1, |cores| cores.get() as u64);
    threads::allow(threads.unwrap_or_else(cores).min(MAX_THREADS) as usize);
    Ok(Box::new(move || {
        let outcome = match arguments {
            Some(arguments) => solve_arguments(&*solver, arguments, manner),
            None => solve_file(&*solver, path.as_deref(), count, manner),
        };
        progress::stop();
        outcome
    }))
}

fn solve_arguments(
    solver: &dyn Solver,
    Arguments { text, rest }: Arguments,
    manner: Manner,
) -> Result<(), String> {
    if !text.is_empty() {
        let manner = Manner { unit: Unit::Case, labels: Labels::AsTyped, ..manner };
        progress::start(manner.name, true, None);
        solve_all(
            solver,
            Cases::new(solver, Box::new(Cursor::new(text)), Count::Absent, manner),
            manner.name,
        )?;
    }
    rest.map_err(|error| error.to_string())
}

fn solve_file(
    solver: &dyn Solver,
    path: Option<&Path>,
    count: Count,
    manner: Manner,
) -> Result<(), String> {
    let mut source = open(path)?;
    if solver.shape().grammar == Grammar::Lines {
        source = read_ahead::start(source);
    }
    let typed = path.is_none() && io::stdin().is_terminal();
    if typed {
        progress::prompt(manner.name, solver.shape().text, count);
    }
    let file = std::fs::metadata(path.unwrap_or(Path::new("/dev/stdin"))).ok();
    progress::start(manner.name, typed, file.filter(|file| file.is_file()).map(|file| file.len()));
    batch::keep_memory();
    let manner =
        Manner { stop_at_count: typed, forgiving: typed && io::stdout().is_terminal(), ..manner };
    solve_all(solver, Cases::new(solver, source, count, manner), manner.name)
}

/// Answers every case up to the end of input or the first error.
fn solve_all(solver: &dyn Solver, cases: Cases, name: &'static str) -> Result<(), String> {
    let printer = Printer::new(name);
    let input = Mutex::new((cases, 0));
    let serve = |on_batch: &mut dyn FnMut(u64)| loop {
        let mut guard = input.lock().unwrap();
        let (cases, next_turn) = &mut *guard;
        let Some(batch) = cases.next_batch() else { return };
        let cost = batch.cases.cost();
        let turn = *next_turn;
        *next_turn += 1;
        effort::plan(cost);
        progress::note_read(cases);
        drop(guard);

        on_batch(cost);
        let labeller = (!batch.labels.is_empty())
            .then(|| RefCell::new(Labeller::new(&batch.labels, solver.is_like_gnu_factor())));
        let labelled =
            |text: &[u8]| labeller.as_ref().map(|labeller| labeller.borrow_mut().label(text));
        let print = |text: &[u8], remark: &str| {
            printer.print(turn, labelled(text).as_deref().unwrap_or(text), remark)
        };
        let mut out = Output::new(batch.first, &print);
        if !batch.notes.is_empty() {
            out.remark(&batch.notes);
        }
        effort::settle(cost, || batch.cases.solve(&mut out));
        let text = labelled(&out.text).unwrap_or(out.text);
        if let Some(cause) = out.failure {
            let placed = batch.slow_case.map(|position| position.error(&cause).to_string());
            printer.fail(turn, &text, &placed.unwrap_or(cause));
        }
        printer.finish(turn, text);
        progress::note_solved(batch.cases.len());
    };
    let help = || serve(&mut |_| ());
    std::thread::scope(|scope| {
        let mut total = 0u64;
        let mut alone = true;
        serve(&mut |cost| {
            total = total.saturating_add(cost);
            if total >= threads::WORTH_THREADS && std::mem::take(&mut alone) {
                threads::recruit(scope, &help);
            }
        });
    });
    let (cases, _) = input.into_inner().unwrap();
    cases.outcome.unwrap_or(Ok(())).map_err(|error| error.to_string())
}

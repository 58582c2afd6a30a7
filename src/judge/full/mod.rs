//! The frame of an installed program.
//!
//! Bytes become UTF-8 in `text`, words in `words` and cases in `cases`. Threads take turns to read
//! a batch, and solve their batches side by side; `order` prints them. A thread that waits for
//! input holds no answers, so none is ever held back.

mod cases;
mod order;
mod progress;
mod read_ahead;
#[cfg(test)]
mod tests;
mod text;
mod words;

use self::cases::Cases;
use self::order::Printer;
use super::program::{run_program, Input};
use super::{Output, Program};
use crate::kernel;
use crate::work::{self, effort, threads};
use std::process::ExitCode;
use std::sync::Mutex;

/// More threads than this only take memory.
const MAX_THREADS: u64 = 256;

/// Runs a program on the process's arguments and standard streams.
pub fn run<P: Program>() -> ExitCode {
    if let Err(cause) = &*kernel::cap::CAP {
        super::warn(&format!("{}: {cause}\n", P::NAME));
        return ExitCode::from(2);
    }
    run_program(|program: &P, input: Input| {
        let source = if P::LINE_IS_CASE { read_ahead::start(input.source) } else { input.source };
        let mut cases = Cases::new(program, source, input.counted);
        progress::attach(&mut cases, input.path.as_deref());
        let cores = || std::thread::available_parallelism().map_or(1, |cores| cores.get() as u64);
        threads::allow(input.threads.unwrap_or_else(cores).min(MAX_THREADS) as usize);
        let outcome = solve_all(cases);
        progress::stop();
        outcome
    })
}

/// Answers every case up to the end of input or the first error.
fn solve_all<P: Program>(cases: Cases<P>) -> Result<(), String> {
    let (program, printer) = (cases.program, Printer::new(P::NAME));
    let input = Mutex::new((cases, 0));
    let serve = |on_batch: &mut dyn FnMut(u64)| loop {
        let mut guard = input.lock().unwrap();
        let (cases, next_turn) = &mut *guard;
        if cases.outcome.is_some() {
            return;
        }
        let (batch, turn) = (cases.next_batch(), *next_turn);
        *next_turn += 1;
        work::plan(batch.cost);
        progress::note_read(cases);
        drop(guard);

        on_batch(batch.cost);
        let print = |text: &[u8], remark: &str| printer.print(turn, text, remark);
        let mut out = Output::new(batch.first, &print);
        if !batch.notes.is_empty() {
            out.remark(&batch.notes);
        }
        effort::settle(batch.cost, || program.solve(&batch.cases, &mut out));
        printer.finish(turn, out.text);
        progress::note_solved(batch.cases.len());
    };
    let help = || serve(&mut |_| ());
    std::thread::scope(|scope| {
        let (mut total, mut alone) = (0u64, true);
        serve(&mut |cost| {
            total = total.saturating_add(cost);
            if total >= threads::WORTH_THREADS && std::mem::take(&mut alone) {
                threads::recruit(scope, &help);
            }
        });
    });
    input.into_inner().unwrap().0.outcome.unwrap_or(Ok(()))
}

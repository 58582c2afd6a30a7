//! Threads take turns to read a batch, and solve their batches side by side.
//!
//! A thread that waits for input holds no answers, so none is ever held back.

use super::cases::Cases;
use super::order::Printer;
use super::{progress, read_ahead, Input, Output, Program};
use crate::{effort, parallel};
use std::process::ExitCode;
use std::sync::Mutex;

/// More threads than this only take memory.
const MAX_THREADS: u64 = 256;

/// Runs a program on the process's arguments and standard streams.
pub fn run<P: Program>() -> ExitCode {
    super::run_program(|program: &P, input: Input| {
        let source = if P::LINE_IS_CASE { read_ahead::start(input.source) } else { input.source };
        let mut cases = Cases::new(program, source, input.counted);
        progress::attach(&mut cases, input.path.as_deref());
        let cores = || std::thread::available_parallelism().map_or(1, |cores| cores.get() as u64);
        let outcome =
            solve_all(cases, input.threads.unwrap_or_else(cores).min(MAX_THREADS) as usize);
        progress::stop();
        outcome
    })
}

/// Answers every case up to the end of input or the first error.
fn solve_all<P: Program>(cases: Cases<P>, threads: usize) -> Result<(), String> {
    let (program, printer) = (cases.program, Printer::new(P::NAME));
    let input = Mutex::new((cases, 0));
    let work = |on_batch: &mut dyn FnMut(u64)| loop {
        let mut guard = input.lock().unwrap();
        let (cases, next_turn) = &mut *guard;
        if cases.outcome.is_some() {
            return;
        }
        let (batch, turn) = (cases.next_batch(), *next_turn);
        *next_turn += 1;
        effort::plan(batch.cost);
        progress::note_read(cases);
        drop(guard);

        on_batch(batch.cost);
        let print = |text: &[u8]| printer.print(turn, text);
        let mut out = Output::new(batch.first, threads, &print);
        if !batch.notes.is_empty() {
            out.remark(&batch.notes);
        }
        effort::settle(batch.cost, || program.solve(&batch.cases, &mut out));
        printer.finish(turn, out.text);
        progress::note_solved(batch.cases.len());
    };
    let help = || work(&mut |_| ());
    std::thread::scope(|scope| {
        let (mut total, mut wanted) = (0u64, threads);
        work(&mut |cost| {
            total = total.saturating_add(cost);
            if total >= parallel::WORTH_THREADS {
                parallel::recruit(scope, std::mem::take(&mut wanted), &help);
            }
        });
    });
    input.into_inner().unwrap().0.outcome.unwrap_or(Ok(()))
}

//! Threads take turns to read a batch, and solve their batches side by side.
//!
//! A thread that waits for input holds no answers, so none is ever held back.

use super::cases::Cases;
use super::output::{Output, Printer};
use super::Program;
use crate::{effort, parallel};
use std::sync::Mutex;

/// More threads than this only take memory.
const MAX_THREADS: u64 = 256;

/// Answers every case up to the end of input or the first error.
pub fn solve_all<P: Program>(cases: Cases<P>, threads: Option<u64>) -> Result<(), String> {
    let cores = || std::thread::available_parallelism().map_or(1, |cores| cores.get() as u64);
    let threads = threads.unwrap_or_else(cores).min(MAX_THREADS) as usize;
    let (program, printer) = (cases.program, Printer::default());
    let input = Mutex::new((cases, 0));
    let work = |on_batch: &mut dyn FnMut(u64)| loop {
        let mut guard = input.lock().unwrap();
        let (cases, turn) = &mut *guard;
        if cases.outcome.is_some() {
            return;
        }
        let batch = cases.next_batch();
        let mut out = Output::new(P::NAME, &printer, *turn, batch.first, threads);
        *turn += 1;
        effort::plan(batch.cost);
        #[cfg(not(bundled))]
        super::progress::note_read(cases);
        drop(guard);

        on_batch(batch.cost);
        if !batch.notes.is_empty() {
            out.remark(&batch.notes);
        }
        effort::settle(batch.cost, || program.solve(&batch.cases, &mut out));
        out.finish();
        #[cfg(not(bundled))]
        super::progress::note_solved(batch.cases.len());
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
    #[cfg(not(bundled))]
    super::progress::stop();
    input.into_inner().unwrap().0.outcome.unwrap_or(Ok(()))
}

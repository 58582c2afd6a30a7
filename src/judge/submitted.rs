//! How a binary runs once it is bundled for a judge: on one thread, and with no terminal.

use super::cases::Cases;
use super::{make_case, print_or_exit, warn, Field, Input, Number, Output, Program, MAX_DIGITS};
use std::io::{BufRead, BufReader, Read};
use std::process::ExitCode;

fn answer<P: Program>(program: &P, cases: &[P::Case], first: u64) {
    let print = |text: &[u8]| print_or_exit(P::NAME, text);
    let mut out = Output::new(first, 1, &print);
    program.solve(cases, &mut out);
    out.flush();
}

pub fn run<P: Program>() -> ExitCode {
    super::run_program(|program: &P, input: Input| {
        let mut cases = Cases::new(program, input.source, input.counted);
        loop {
            let batch = cases.next_batch();
            warn(&batch.notes);
            answer(program, &batch.cases, batch.first);
            if let Some(outcome) = cases.outcome.take() {
                return outcome;
            }
        }
    })
}

/// For a program whose lines are cases, and which is too large to fit a judge's limit beside
/// the full reader. It takes ASCII, with comments and any notation but no titles.
pub fn run_lines<P: Program>() -> ExitCode {
    const MAX_LINE: u64 = 1 << 22;
    super::run_program(|program: &P, input: Input| {
        let mut source = BufReader::with_capacity(MAX_LINE as usize, input.source);
        let (mut cases, mut awaited, mut left) = (Vec::new(), input.counted, None);
        let mut take = |line: &[u8], cases: &mut Vec<P::Case>| {
            let words = line
                .split(|&c| c == b'#')
                .take(1)
                .flat_map(|data| data.split(u8::is_ascii_whitespace));
            let parse = |word| Number::parse(word, &Field("a number", MAX_DIGITS));
            let mut numbers =
                words.filter(|word| !word.is_empty()).map(parse).collect::<Result<Vec<_>, _>>()?;
            match numbers.len() {
                0 if line.is_empty() && (awaited || left > Some(0)) => {
                    return Err("too few cases".to_string())
                }
                _ if line.len() as u64 == MAX_LINE => return Err("longer than 4 MiB".into()),
                0 => {}
                1 if awaited && numbers[0].to_u64().is_some() => {
                    (awaited, left) = (false, numbers[0].to_u64())
                }
                length if awaited || left == Some(0) || length > P::FIELDS.len() => {
                    return Err(format!("expected a count, then that many lines of {}", P::SHAPE));
                }
                _ => {
                    cases.push(make_case(program, &mut numbers)?);
                    left = left.map(|left| left - 1);
                }
            }
            Ok(())
        };
        for number in 1u64.. {
            let mut line = Vec::new();
            let read = source.by_ref().take(MAX_LINE).read_until(b'\n', &mut line);
            let outcome =
                read.map_err(|error| error.to_string()).and_then(|_| take(&line, &mut cases));
            if outcome.is_err() || !source.buffer().contains(&b'\n') {
                answer(program, &std::mem::take(&mut cases), 0);
            }
            outcome.map_err(|cause| format!("line {number}: {cause}"))?;
            if line.is_empty() {
                break;
            }
        }
        Ok(())
    })
}

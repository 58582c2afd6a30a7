//! `lo hi` to the Carmichael numbers between them, and `n` to `Yes` if it is one.

use modprime::carmichael::{self, Catalog};
use modprime::judge::{self, Field, Flags, Number, Output, Program, MAX_DIGITS};
use modprime::{explain, nt, BigInt};
use std::sync::{Mutex, MutexGuard};

struct CarmichaelScan {
    count_only: bool,
    explain: bool,
    catalog: Mutex<Catalog>,
}

enum Case {
    Range((u64, u64)),
    Word(u64),
    Other(Box<BigInt>),
}

impl Program for CarmichaelScan {
    const NAME: &'static str = "carmichael_scan";
    const HELP: &'static str = "\
Usage: carmichael_scan [OPTIONS] [FILE]

A line is a case. For `lo hi`, prints `k c1 .. ck`: how many Carmichael numbers
lie from lo to hi inclusive, then each, ascending. For `n` alone, prints Yes if
n is a Carmichael number and No if not.

Example:  printf '2\\n1 2000\\n561\\n' | carmichael_scan

Limits: lo <= hi < 2^64; n has up to 10,000 digits. The time for a range grows
about fourfold with each tenfold width.

Options:
  --count       print only k for a range
  --explain     show the factors and Korselt's criterion on standard error
";
    const SHAPE: &'static str = "`lo hi` or `n`";
    const FIELDS: &'static [Field] =
        &[Field("the number", MAX_DIGITS), Field("hi, which must be below 2^64,", MAX_DIGITS)];
    const LINE_IS_CASE: bool = true;
    type Case = Case;

    fn new(flags: &mut Flags) -> Result<Self, String> {
        Ok(Self {
            count_only: flags.switch("--count"),
            explain: flags.switch("--explain"),
            catalog: Mutex::default(),
        })
    }

    fn plain_case(&self, words: &[u64]) -> Option<Case> {
        match *words {
            [n] if !self.explain => Some(Case::Word(n)),
            [lo, hi] if lo <= hi => Some(Case::Range((lo, hi))),
            _ => None,
        }
    }

    fn case(&self, numbers: &mut [Number]) -> Result<Case, String> {
        let first = numbers[0].take().into_big();
        match numbers.get_mut(1).map(|hi| hi.take().into_big()) {
            None => Ok(Case::Other(Box::new(first))),
            Some(hi) if first > hi => Err("lo is greater than hi".into()),
            Some(hi) if hi > BigInt::from(u64::MAX) => Err("hi must be below 2^64".into()),
            // No Carmichael number is negative.
            Some(hi) => Ok(Case::Range((first.to_u64().unwrap_or(0), hi.to_u64().unwrap_or(0)))),
        }
    }

    fn cost(&self, case: &Case) -> u64 {
        match case {
            // The catalog accounts for its own searches.
            Case::Range(_) => 1,
            Case::Word(_) => 200,
            Case::Other(n) => carmichael::cost(n),
        }
    }

    fn solve(&self, cases: &[Case], out: &mut Output) {
        let mut catalog = None;
        for case in cases {
            match case {
                Case::Word(n) => out.verdict(nt::is_carmichael(*n)),
                Case::Other(n) => {
                    if self.explain {
                        out.remark(&explain::carmichael_number(n));
                    }
                    out.verdict(carmichael::is_carmichael(n));
                }
                Case::Range(range) => {
                    let catalog = catalog.get_or_insert_with(|| self.plan(cases, out));
                    self.scan(catalog, *range, out);
                }
            }
        }
    }
}

impl CarmichaelScan {
    fn plan(&self, cases: &[Case], out: &mut Output) -> MutexGuard<'_, Catalog> {
        // Once earlier batches have printed, none of them can need the catalog.
        out.flush();
        let mut catalog = self.catalog.lock().unwrap();
        let range = |case: &Case| if let Case::Range(r) = *case { Some(r) } else { None };
        catalog.expect(cases.iter().filter_map(range).collect());
        catalog
    }

    fn scan(&self, catalog: &mut Catalog, range: (u64, u64), out: &mut Output) {
        let numbers = catalog.list(range, out.threads, || out.flush());
        if self.explain {
            out.remark(&explain::carmichael_range(range, numbers));
        }
        match self.count_only {
            true => out.word(numbers.len() as u64),
            false => out.list(numbers),
        }
    }
}

fn main() -> std::process::ExitCode {
    judge::run_lines::<CarmichaelScan>()
}

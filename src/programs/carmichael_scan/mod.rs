//! `lo hi` to the Carmichael numbers between them, and `n` to `Yes` if it is one.

#[cfg(test)]
#[allow(dead_code)]
mod bundled;
mod cases;
mod explain;
#[clippy::msrv = "1.89"]
#[cfg_attr(not(minimal_programs), path = "installed.rs")]
#[cfg_attr(minimal_programs, path = "bundled.rs")]
mod variant;

use self::cases::Question;
use self::variant::Catalog;
use super::frame::{
    self, Command, Field, Flags, Grammar, Number, Output, Program, Shape, MAX_DIGITS,
};
use std::sync::Mutex;

const COMMAND: Command = Command {
    name: "carmichael_scan",
    help: &[
        "\
Usage: carmichael_scan [OPTIONS] [FILE]

A line is a case. For `lo hi`, prints `k c1 .. ck`: how many Carmichael numbers
lie from lo to hi inclusive, then each, ascending. For `n` alone, prints Yes if
n is a Carmichael number and No if not.

Example:  printf '2\\n1 2000\\n561\\n' | carmichael_scan

",
        variant::LIMITS,
        "; n has up to 10,000 digits. The time for a range grows
about fourfold with each tenfold width.

Options:
  --count       print only k for a range
  --explain     show the factors and Korselt's criterion on standard error
",
    ],
    options: variant::OPTIONS,
    example: "1 2000",
};

const SHAPE: Shape = Shape {
    text: "`lo hi` or `n`",
    fields: &[Field::new("the number", MAX_DIGITS), Field::new("hi", MAX_DIGITS)],
    grammar: Grammar::Lines,
};

pub fn main() -> std::process::ExitCode {
    frame::run(&COMMAND, variant::mode)
}

pub struct CarmichaelScan {
    count_only: bool,
    explain: bool,
    catalog: Mutex<Catalog>,
}

impl CarmichaelScan {
    fn new(flags: &mut Flags) -> Result<Self, String> {
        let count_only = flags.switch("--count");
        let catalog = Mutex::new(Catalog::new(flags.value("--part")?, count_only)?);
        Ok(Self { count_only, explain: flags.switch("--explain"), catalog })
    }
}

impl Program for CarmichaelScan {
    type Case = Question;

    fn shape(&self) -> Shape {
        SHAPE
    }

    #[inline]
    fn plain_case(&self, words: &[u64]) -> Option<Question> {
        match *words {
            [n] => Some(Question::One(Number::Word(n))),
            [lo, hi] if lo <= hi => Some(Question::Range((lo.into(), hi.into()))),
            _ => None,
        }
    }

    fn case(&self, numbers: &mut [Number]) -> Result<Question, String> {
        Ok(Question::new(numbers, variant::MAX_HI)?)
    }

    #[inline]
    fn cost(&self, question: &Question) -> u64 {
        question.cost()
    }

    fn solve(&self, cases: &[Question], out: &mut Output) {
        let mut catalog = None;
        for case in cases {
            if let Question::Range(range) = *case {
                let catalog = catalog.get_or_insert_with(|| {
                    // Once earlier batches have printed, none of them can need the catalog.
                    out.flush();
                    let mut catalog = self.catalog.lock().unwrap();
                    catalog.expect(cases);
                    catalog
                });
                let (count, numbers) = catalog.list(range, |warning| out.remark(warning));
                if self.explain {
                    out.remark(&explain::carmichael_range(range, count, numbers));
                }
                match self.count_only {
                    true => out.words(&[count]),
                    false => out.list(numbers),
                }
            } else if let Question::One(n) = case {
                if self.count_only {
                    out.remark_on_lone_count(COMMAND.name);
                }
                if self.explain {
                    out.remark(&explain::carmichael_number(&n.to_big()));
                }
                out.verdicts(&[case.is_carmichael()]);
            }
        }
    }
}

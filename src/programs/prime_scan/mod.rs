//! `lo hi` to the primes between them, and `n` to `Yes` if it is one.

mod cases;
mod explain;

use self::cases::{Piece, Query, Tables};
use super::frame::{
    self, Command, Field, Flags, Grammar, Number, Output, Program, Shape, MAX_DIGITS,
};
use super::primecheck::{explain::primality_test, method::Method};
use crate::nt;

const COMMAND: Command = Command {
    name: "prime_scan",
    help: &["\
Usage: prime_scan [OPTIONS] [FILE]

A line is a case. For `lo hi`, prints `k p1 .. pk`: how many primes lie from lo
to hi inclusive, then each, ascending. For `n` alone, prints Yes if n is prime
and No if not.

Example:  printf '2\\n1 30\\n97\\n' | prime_scan

Limits: lo <= hi < 2^64. A range is at most 10^11 wide, unless it is only
counted and ends by 10^15. n has up to 10,000 digits.

Options:
  --count       print only k for a range
  --explain     compare the density with 1 / ln n on standard error
"],
    options: &[],
    example: "--count 1 10^12",
};

const SHAPE: Shape = Shape {
    text: "`lo hi` or `n`",
    fields: &[Field::new("the number", MAX_DIGITS), Field::new("hi", MAX_DIGITS)],
    grammar: Grammar::Lines,
};

pub fn main() -> std::process::ExitCode {
    frame::run(&COMMAND, PrimeScan::new)
}

pub struct PrimeScan {
    count_only: bool,
    explain: bool,
    tables: Tables,
}

impl PrimeScan {
    fn new(flags: &mut Flags) -> Result<Self, String> {
        let count_only = flags.switch("--count");
        let explain = flags.switch("--explain");
        Ok(Self { count_only, explain, tables: Tables::default() })
    }
}

impl Program for PrimeScan {
    type Case = Query;

    fn shape(&self) -> Shape {
        SHAPE
    }

    #[inline]
    fn plain_case(&self, words: &[u64]) -> Option<Query> {
        match *words {
            [lo, hi] => Query::range(lo, hi, self.count_only),
            _ => Some(Query::One(Number::Word(words[0]))),
        }
    }

    fn case(&self, numbers: &mut [Number]) -> Result<Query, String> {
        Ok(Query::new(numbers, self.count_only)?)
    }

    #[inline]
    fn cost(&self, query: &Query) -> u64 {
        query.cost(self.count_only)
    }

    fn solve(&self, cases: &[Query], out: &mut Output) {
        let scan = self.tables.prepare(cases);
        for case in cases {
            out.flush_before(self.cost(case));
            match *case {
                Query::Range(lo, hi) => {
                    let mut print = |piece: Piece| match piece {
                        Piece::Count(count) => {
                            if self.explain {
                                out.remark(&explain::prime_density(lo, hi, count));
                            }
                            out.start_list(count);
                        }
                        Piece::Primes(primes) => out.items(primes),
                    };
                    match self.count_only {
                        true => print(Piece::Count(scan.count(lo, hi))),
                        false => scan.list(lo, hi, print),
                    }
                    out.end_line();
                }
                Query::One(ref n) => {
                    if self.count_only {
                        out.remark_on_lone_count(COMMAND.name);
                    }
                    if self.explain {
                        out.remark(&primality_test(&Method::Auto, &n.to_big(), 0));
                    }
                    out.verdicts(&[n.to_u64().map_or_else(|| n.to_big().is_prime(), nt::is_prime)]);
                }
            }
        }
    }
}

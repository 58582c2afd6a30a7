//! `n` to its prime factors.

#[cfg(test)]
#[allow(dead_code)]
mod bundled;
mod explain;
#[clippy::msrv = "1.89"]
#[cfg_attr(not(minimal_programs), path = "installed/mod.rs")]
#[cfg_attr(minimal_programs, path = "bundled.rs")]
pub(super) mod variant;

use super::frame::{
    self, Command, Field, Flags, Grammar, Item, Number, Output, Program, Shape, MAX_DIGITS,
};
use crate::big::BigInt;

/// Primes, ascending with repeats.
pub enum Factors<'a> {
    Words(&'a [u64]),
    Big(&'a [BigInt]),
}

const COMMAND: Command = Command {
    name: "factorize",
    help: &[
        "\
Usage: factorize [OPTIONS] [FILE]

For each case `n`, prints `k p1 .. pk`: how many prime factors n has, then each,
ascending and with repeats. 1 gives 0.

Example:  printf '2\\n360\\n2^64+1\\n' | factorize

",
        variant::LIMITS,
        "\
A factor above 3317044064679887385961981 is a Baillie-PSW probable prime.

Options:
  --exponents   print a repeated prime once, as p^e; k counts what is printed
  --explain     show on standard error how each factor is found
",
    ],
    options: variant::OPTIONS,
    example: "360 2^64+1",
};

const SHAPE: Shape = Shape {
    text: "`n`",
    fields: &[Field::new("the number to factor", MAX_DIGITS)],
    grammar: Grammar::Numbers,
};

pub fn main() -> std::process::ExitCode {
    frame::run(&COMMAND, variant::mode)
}

/// Answers some cases, with or without their working, up to the first on which it gives up.
type Answer = fn(&[Number], bool, &mut Output) -> Result<(), String>;

pub struct Factorize {
    exponents: bool,
    explain: bool,
    /// What is printed in place of the factors, if anything.
    other_answer: Option<Answer>,
}

impl Program for Factorize {
    const GROUP: usize = 4096;
    type Case = Number;

    fn shape(&self) -> Shape {
        SHAPE
    }

    fn is_like_gnu_factor(&self) -> bool {
        self.other_answer.is_none()
    }

    #[inline]
    fn plain_case(&self, words: &[u64]) -> Option<Number> {
        (words[0] > 0).then(|| Number::Word(words[0]))
    }

    fn case(&self, numbers: &mut [Number]) -> Result<Number, String> {
        Ok(variant::admit(numbers[0].take())?)
    }

    #[inline]
    fn cost(&self, n: &Number) -> u64 {
        variant::cost(n)
    }

    fn solve(&self, cases: &[Number], out: &mut Output) {
        out.failure = self.answer(cases, out).err();
    }
}

impl Factorize {
    fn new(flags: &mut Flags, other_answer: Option<Answer>) -> Self {
        let exponents = flags.switch("--exponents");
        Self { exponents, explain: flags.switch("--explain"), other_answer }
    }

    #[inline]
    fn print<T: Item + Eq>(&self, primes: &[T], out: &mut Output) {
        match self.exponents {
            true => out.list_of_powers(crate::factor::with_exponents(primes)),
            false => out.list(primes),
        }
    }

    fn answer(&self, cases: &[Number], out: &mut Output) -> Result<(), String> {
        if let Some(answer) = self.other_answer {
            return answer(cases, self.explain, out);
        } else if !self.explain {
            return variant::each_factorization(cases, |factors| match factors {
                Factors::Words(primes) => self.print(primes, out),
                Factors::Big(primes) => self.print(primes, out),
            });
        }
        for case in cases {
            let (primes, splits) = variant::traced(case)?;
            let working = explain::factorization(case, &primes, &splits);
            out.remark(&working);
            self.print(&primes, out);
            out.flush();
        }
        Ok(())
    }
}

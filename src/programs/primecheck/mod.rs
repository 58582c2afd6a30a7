//! `n` to `Yes` if it is prime.

pub(super) mod explain;
pub(super) mod method;
#[clippy::msrv = "1.89"]
#[cfg_attr(not(minimal_programs), path = "installed/mod.rs")]
#[cfg_attr(minimal_programs, path = "bundled.rs")]
mod variant;

use self::method::Method;
use super::frame::{
    self, Command, Field, Flags, Grammar, Number, Output, Program, Shape, MAX_DIGITS,
};

const COMMAND: Command = Command {
    name: "primecheck",
    help: &["\
Usage: primecheck [OPTIONS] [FILE]

For each case `n`, prints Yes if n is prime and No if not. The verdict is proven
below 3317044064679887385961981; above, Yes means a Baillie-PSW probable prime.

Example:  printf '2\\n561\\n2^127-1\\n' | primecheck

Limits: n has up to 10,000 digits; below 2^64 for --method trial.

Options:
  --method M    auto (default), trial, or the fallible fermat or miller-rabin
  --bases LIST  bases for fermat or miller-rabin, such as 2,3,5 or 2..20,23
                (a range is inclusive; at most 1,000,000 bases in all)
  --rounds K    use K random bases (default: 50)
  --seed S      make the random bases repeatable
  --explain     show the working on standard error
"],
    options: variant::OPTIONS,
    example: "561 2^61-1",
};

const SHAPE: Shape = Shape {
    text: "`n`",
    fields: &[Field::new("the number to test", MAX_DIGITS)],
    grammar: Grammar::Numbers,
};

pub fn main() -> std::process::ExitCode {
    frame::run(&COMMAND, variant::mode)
}

pub struct PrimeCheck {
    method: Method,
    explain: bool,
}

impl PrimeCheck {
    fn new(flags: &mut Flags) -> Result<Self, String> {
        let name = flags.value("--method")?;
        let bases = flags.numbers("--bases")?;
        let rounds = flags.word("--rounds", 1)?;
        let seed = flags.word("--seed", 0)?;
        let method = Method::choose(name.as_deref().unwrap_or("auto"), bases, rounds, seed)?;
        Ok(Self { method, explain: flags.switch("--explain") })
    }
}

impl Program for PrimeCheck {
    const GROUP: usize = 4096;
    type Case = Number;

    fn shape(&self) -> Shape {
        SHAPE
    }

    #[inline]
    fn plain_case(&self, words: &[u64]) -> Option<Number> {
        Some(Number::Word(words[0]))
    }

    fn case(&self, numbers: &mut [Number]) -> Result<Number, String> {
        Ok(self.method.admit(numbers[0].take())?)
    }

    #[inline]
    fn cost(&self, n: &Number) -> u64 {
        self.method.cost(n)
    }

    fn solve(&self, cases: &[Number], out: &mut Output) {
        let verdicts = self.method.verdicts(cases, out.first);
        if !self.explain {
            return out.verdicts(&verdicts);
        }
        for ((n, verdict), position) in cases.iter().zip(verdicts).zip(out.first..) {
            out.remark(&explain::primality_test(&self.method, &n.to_big(), position));
            out.verdicts(&[verdict]);
        }
    }
}

//! `n` to `Yes` if it is prime.

use modprime::judge::{self, Field, Flags, Number, Output, Program, MAX_DIGITS};
use modprime::textbook::{Bases, Method, Test};
use modprime::{batch, explain, BigInt};
use std::hash::{BuildHasher, Hasher};

const DEFAULT_ROUNDS: u64 = 50;

struct PrimeCheck {
    method: Method,
    explain: bool,
}

enum Case {
    /// Left to the batched test.
    Word(u64),
    Other(Box<BigInt>),
}

impl Program for PrimeCheck {
    const NAME: &'static str = "primecheck";
    const HELP: &'static str = "\
Usage: primecheck [OPTIONS] [FILE]

For each case `n`, prints Yes if n is prime and No if not. The verdict is proven
below 3317044064679887385961981; above, Yes means a Baillie-PSW probable prime.

Example:  printf '2\\n561\\n2^127-1\\n' | primecheck

Limits: n has up to 10,000 digits; below 2^64 for --method trial.

Options:
  --method M    auto (default), trial, or the fallible fermat or miller-rabin
  --bases LIST  bases for fermat or miller-rabin, such as 2,3,5
  --rounds K    or K random bases (default: 50)
  --seed S      make the random bases repeatable
  --explain     show the working on standard error
";
    const SHAPE: &'static str = "`n`";
    const FIELDS: &'static [Field] = &[Field("the number to test", MAX_DIGITS)];
    type Case = Case;

    fn new(flags: &mut Flags) -> Result<Self, String> {
        let name = flags.value("--method")?;
        let (list, rounds, seed) =
            (flags.value("--bases")?, flags.count("--rounds")?, flags.word("--seed", 0)?);
        let random = rounds.is_some() || seed.is_some();
        let bases = match &list {
            Some(_) if random => return Err("--bases cannot go with --rounds or --seed".into()),
            Some(list) => Bases::Given(parse_bases(list)?),
            None => Bases::Random {
                rounds: rounds.unwrap_or(DEFAULT_ROUNDS),
                seed: seed.unwrap_or_else(fresh_seed),
            },
        };
        let method = match name.as_deref().unwrap_or("auto") {
            "auto" | "trial" if random || list.is_some() => {
                return Err(
                    "--bases, --rounds and --seed need --method fermat or miller-rabin".into()
                );
            }
            "auto" => Method::Auto,
            "trial" => Method::Trial,
            "fermat" => Method::Rounds(Test::Fermat, bases),
            "miller-rabin" => Method::Rounds(Test::MillerRabin, bases),
            other => {
                return Err(format!(
                    "--method takes auto, trial, fermat or miller-rabin, not {other:?}"
                ))
            }
        };
        Ok(Self { method, explain: flags.switch("--explain") })
    }

    #[inline]
    fn plain_case(&self, words: &[u64]) -> Option<Case> {
        (matches!(self.method, Method::Auto) && !self.explain).then(|| Case::Word(words[0]))
    }

    fn case(&self, numbers: &mut [Number]) -> Result<Case, String> {
        let n = numbers[0].take().into_big();
        if matches!(self.method, Method::Trial) && n > BigInt::from(u64::MAX) {
            return Err("--method trial takes only numbers below 2^64".into());
        }
        Ok(Case::Other(Box::new(n)))
    }

    #[inline]
    fn cost(&self, case: &Case) -> u64 {
        match case {
            Case::Word(_) => 100,
            Case::Other(n) => self.method.cost(n.bits()),
        }
    }

    fn solve(&self, cases: &[Case], out: &mut Output) {
        let words: Vec<u64> =
            cases.iter().map(|case| if let Case::Word(n) = case { *n } else { 0 }).collect();
        for ((case, verdict), position) in
            cases.iter().zip(batch::primes::are_prime(&words)).zip(out.first..)
        {
            match case {
                Case::Word(_) => out.verdict(verdict),
                Case::Other(n) => {
                    if self.explain {
                        out.remark(&explain::primality_test(&self.method, n, position));
                    }
                    out.verdict(self.method.accepts(n, position));
                }
            }
        }
    }
}

fn parse_bases(list: &str) -> Result<Vec<BigInt>, String> {
    let parse = |text| {
        Number::from_flag(text).map(Number::into_big).filter(|base| *base >= BigInt::from(0))
    };
    let bases: Option<_> = list.split(',').map(parse).collect();
    bases.ok_or(format!(
        "--bases takes whole numbers with commas between, such as 2,3,5, not {list:?}"
    ))
}

/// The standard library keys its hashers from the system's randomness.
fn fresh_seed() -> u64 {
    std::collections::hash_map::RandomState::new().build_hasher().finish()
}

fn main() -> std::process::ExitCode {
    judge::run::<PrimeCheck>()
}

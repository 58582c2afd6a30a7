//! `n` to `Yes` if it is prime.

use modprime::judge::{self, Field, Flags, Number, Output, Program, MAX_DIGITS};
use modprime::textbook::Method;
use modprime::{batch, explain, BigInt};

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
        let bases = flags.value("--bases")?.map(parse_bases).transpose()?;
        let (rounds, seed) = (flags.word("--rounds", 1)?, flags.word("--seed", 0)?);
        let method = Method::choose(name.as_deref().unwrap_or("auto"), bases, rounds, seed)?;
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

fn parse_bases(list: String) -> Result<Vec<BigInt>, String> {
    let base =
        |text| Number::from_flag(text).map(Number::into_big).filter(|a| *a >= BigInt::from(0));
    let bases: Option<_> = list.split(',').map(base).collect();
    bases.ok_or(format!(
        "--bases takes whole numbers with commas between, such as 2,3,5, not {list:?}"
    ))
}

fn main() -> std::process::ExitCode {
    judge::run::<PrimeCheck>()
}

//! `n` to its prime factors.

use modprime::factor;
use modprime::judge::{self, Field, Flags, Number, Output, Program, MAX_DIGITS};

struct Factorize;

impl Program for Factorize {
    const NAME: &'static str = "factorize";
    const HELP: &'static str = "\
Usage: factorize [OPTIONS] [FILE]

For each case `n`, prints `k p1 .. pk`: how many prime factors n has, then each,
ascending and with repeats. 1 gives 0.

Example:  printf '2\\n360\\n2^64+1\\n' | factorize

Limits: 1 <= n < 2^128. A factor above 3317044064679887385961981 is a
Baillie-PSW probable prime.

Options:
";
    const SHAPE: &'static str = "`n`";
    const FIELDS: &'static [Field] = &[Field("n, which must be below 2^128,", MAX_DIGITS)];
    type Case = u128;

    fn new(_: &mut Flags) -> Result<Self, String> {
        Ok(Self)
    }

    fn plain_case(&self, words: &[u64]) -> Option<u128> {
        (words[0] > 0).then_some(words[0] as u128)
    }

    fn case(&self, numbers: &mut [Number]) -> Result<u128, String> {
        let n = numbers[0].take().into_big().to_u128();
        n.filter(|&n| n > 0).ok_or_else(|| "n must be at least 1 and below 2^128".into())
    }

    fn cost(&self, n: &u128) -> u64 {
        // Typical times double with every 8 bits or so.
        40 << ((128 - n.leading_zeros()) / 8)
    }

    fn solve(&self, cases: &[u128], out: &mut Output) {
        for &n in cases {
            match n >> 64 {
                0 => out.list(&factor::of_word(n as u64)),
                _ => out.list(&factor::of_double_word(n)),
            }
        }
    }
}

fn main() -> std::process::ExitCode {
    judge::run::<Factorize>()
}

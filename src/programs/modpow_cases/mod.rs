//! `b e m` to b^e mod m.

mod cases;
mod explain;
#[clippy::msrv = "1.89"]
#[cfg_attr(not(minimal_programs), path = "installed/mod.rs")]
#[cfg_attr(minimal_programs, path = "bundled.rs")]
mod variant;

use self::cases::{each_power, Power, Values};
use super::frame::{self, Command, Field, Grammar, Number, Output, Program, Shape, MAX_DIGITS};

const MAX_LONG_DIGITS: usize = 25_000_000;

const BASE: Field = Field { name: "the base", digits: MAX_LONG_DIGITS, may_be_range: false };
const EXPONENT: Field = Field { name: "the exponent", ..BASE };
const MODULUS: Field = Field { name: "the modulus", digits: MAX_DIGITS, ..BASE };

const COMMAND: Command = Command {
    name: "modpow_cases",
    help: &[
        "\
Usage: modpow_cases [OPTIONS] [FILE]

For each case `b e m`, prints b^e mod m, from 0 to m - 1. A negative exponent
means a power of the inverse, and 0^0 = 1.
",
        variant::PHRASES,
        "
Example:  printf '2\\n3 13 7\\n2 10^100 10^9+7\\n' | modpow_cases

Limits: m >= 1, with up to 10,000 digits; b and e up to 25,000,000 digits;
digits of e times digits of m squared up to 10^12.

Options:
  --explain     show the repeated squaring on standard error
",
    ],
    options: variant::OPTIONS,
    example: "-2 3 7",
};

pub fn main() -> std::process::ExitCode {
    frame::run(&COMMAND, variant::mode)
}

pub struct ModPow {
    explain: bool,
    /// The modulus of every case, if a flag has given it.
    modulus: Option<Number>,
}

impl Program for ModPow {
    const GROUP: usize = 256;
    type Case = Power;

    fn shape(&self) -> Shape {
        match self.modulus {
            None => Shape {
                text: "`b e m`",
                fields: &[BASE, EXPONENT, MODULUS],
                grammar: Grammar::Phrases,
            },
            Some(_) => {
                Shape { text: "`b e`", fields: &[BASE, EXPONENT], grammar: Grammar::Numbers }
            }
        }
    }

    #[inline]
    fn plain_case(&self, words: &[u64]) -> Option<Power> {
        let modulus = words.get(2).copied().or_else(|| self.modulus.as_ref()?.to_u64())?;
        Power::of_words([words[0], words[1], modulus])
    }

    fn case(&self, numbers: &mut [Number]) -> Result<Power, String> {
        let modulus = self.modulus.clone().unwrap_or_else(|| numbers[2].take());
        Ok(Power::new(numbers[0].take(), numbers[1].take(), modulus)?)
    }

    #[inline]
    fn cost(&self, power: &Power) -> u64 {
        power.cost()
    }

    fn solve(&self, cases: &[Power], out: &mut Output) {
        for powers in cases.chunks(if self.explain { 1 } else { usize::MAX }) {
            if self.explain {
                out.remark(&explain::with_any_size(&powers[0], explain::squaring));
            }
            each_power(powers, |values| match values {
                Values::Words(values) => out.words(values),
                Values::Big(value) => out.big(&value),
            });
        }
    }
}

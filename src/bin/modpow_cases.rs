//! `b e m` to b^e mod m.

use modprime::batch::words::{self, GROUP};
use modprime::judge::{self, Field, Flags, Number, Output, Program, MAX_DIGITS};
use modprime::power::{self, Exponent, Power};
use modprime::{explain, nt, BigInt};

const MAX_LONG_DIGITS: usize = 25_000_000;

/// The limit on exponent digits times modulus digits squared.
const MAX_WORK: u64 = 1_000_000_000_000;

const NO_INVERSE: &str =
    "the exponent is negative, but the base has no inverse: it shares a factor with the modulus";

struct ModPow {
    explain: bool,
}

enum Case {
    Words([u64; 3]),
    Big(Box<Power>),
}

impl Program for ModPow {
    const NAME: &'static str = "modpow_cases";
    const HELP: &'static str = "\
Usage: modpow_cases [OPTIONS] [FILE]

For each case `b e m`, prints b^e mod m, from 0 to m - 1. A negative exponent
means a power of the inverse, and 0^0 = 1.

Example:  printf '2\\n3 13 7\\n2 10^100 10^9+7\\n' | modpow_cases

Limits: m >= 1, with up to 10,000 digits; b and e up to 25,000,000 digits;
digits of e times digits of m squared up to 10^12.

Options:
  --explain     show the repeated squaring on standard error
";
    const SHAPE: &'static str = "`b e m`";
    const FIELDS: &'static [Field] = &[
        Field("the base", MAX_LONG_DIGITS),
        Field("the exponent", MAX_LONG_DIGITS),
        Field("the modulus", MAX_DIGITS),
    ];
    const GROUP: usize = 8;
    type Case = Case;

    fn new(flags: &mut Flags) -> Result<Self, String> {
        Ok(Self { explain: flags.switch("--explain") })
    }

    #[inline]
    fn plain_case(&self, words: &[u64]) -> Option<Case> {
        (words[2] > 0 && !self.explain).then(|| Case::Words([words[0], words[1], words[2]]))
    }

    fn case(&self, numbers: &mut [Number]) -> Result<Case, String> {
        match *numbers {
            [Number::Small(b), Number::Small(e), Number::Small(m)] if m > 0 && !self.explain => {
                let (b, m) = (if b < 0 { b.rem_euclid(m) } else { b } as u64, m as u64);
                let b = if e < 0 { nt::inv_mod(b, m).ok_or(NO_INVERSE)? } else { b };
                Ok(Case::Words([b, e.unsigned_abs() as u64, m]))
            }
            _ => big_case(numbers[0].take(), numbers[1].take(), numbers[2].take()),
        }
    }

    #[inline]
    fn cost(&self, case: &Case) -> u64 {
        match case {
            Case::Words(_) => 100,
            Case::Big(power) => power.cost(),
        }
    }

    fn solve(&self, cases: &[Case], out: &mut Output) {
        let mut big_answers = None;
        for group in cases.chunks(GROUP) {
            let (mut b, mut e, mut m) = ([0; GROUP], [0; GROUP], [1; GROUP]);
            for (i, case) in group.iter().enumerate() {
                if let Case::Words(words) = case {
                    [b[i], e[i], m[i]] = *words;
                }
            }
            for (case, &answer) in group.iter().zip(&words::powers(&b, &e, &m)) {
                match case {
                    Case::Words(_) => out.word(answer),
                    Case::Big(power) => {
                        if self.explain {
                            out.remark(&explain::modular_power(power));
                        }
                        let answers =
                            big_answers.get_or_insert_with(|| big_values(cases).into_iter());
                        out.big(&answers.next().expect("each power has a value"));
                    }
                }
            }
        }
    }
}

fn big_values(cases: &[Case]) -> Vec<BigInt> {
    let powers = cases.iter().filter_map(|case| match case {
        Case::Words(_) => None,
        Case::Big(power) => Some(&**power),
    });
    power::values(&powers.collect::<Vec<_>>())
}

fn big_case(b: Number, e: Number, m: Number) -> Result<Case, String> {
    let (work, m) = (e.digits() as u64 * (m.digits() as u64).pow(2), m.into_big());
    if m < BigInt::from(1) {
        return Err("the modulus must be at least 1".into());
    }
    if work > MAX_WORK {
        return Err(
            "exponent digits times modulus digits squared is past the limit of 10^12".into()
        );
    }
    let b = match b {
        Number::Long { negative: false, digits } => power::decimal_remainder(&digits, &m),
        Number::Long { negative: true, digits } => -power::decimal_remainder(&digits, &m),
        b => b.into_big(),
    };
    let (inverted, e) = match e {
        Number::Long { negative, digits } => (negative, Exponent::Decimal(digits)),
        e => Exponent::from_signed(e.into_big()),
    };
    Ok(Case::Big(Box::new(Power::new(&b, e, inverted, m).ok_or(NO_INVERSE)?)))
}

fn main() -> std::process::ExitCode {
    judge::run::<ModPow>()
}

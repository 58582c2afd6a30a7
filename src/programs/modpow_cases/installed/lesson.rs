//! `--explain` in the installed program. Before and after the repeated squaring, it tells how the
//! base was reduced, and the shortcut by Fermat's or Euler's theorem.

use crate::big::BigInt;
use crate::modular::horner::decimal_remainder;
use crate::primes::small_divisors::small_factor;
use crate::programs::frame::working::{short, shorten};
use crate::programs::frame::{Number, Output, Program, Shape};
use crate::programs::modpow_cases::cases::{reduce, BigPower, Exponent, Power};
use crate::programs::modpow_cases::{explain, ModPow};

/// What is left of a modulus after trial division is factored up to this length, in milliseconds.
const QUICK_BITS: u64 = 128;

pub struct Lesson {
    pub powers: ModPow,
    /// The steps of one power.
    pub trace: fn(&BigPower) -> String,
}

impl Program for Lesson {
    /// The base as it was given, and the power.
    type Case = (Number, Power);

    fn shape(&self) -> Shape {
        self.powers.shape()
    }

    fn plain_case(&self, words: &[u64]) -> Option<Self::Case> {
        Some((Number::Word(words[0]), self.powers.plain_case(words)?))
    }

    fn case(&self, numbers: &mut [Number]) -> Result<Self::Case, String> {
        Ok((numbers[0].clone(), self.powers.case(numbers)?))
    }

    fn cost(&self, (_, power): &Self::Case) -> u64 {
        power.cost()
    }

    fn solve(&self, cases: &[Self::Case], out: &mut Output) {
        for (given, power) in cases {
            out.remark(&explain::with_any_size(power, |power| {
                reduction(given, &power.modulus())
                    + &(self.trace)(power)
                    + &shortcut(power).unwrap_or_default()
            }));
            self.powers.solve(std::slice::from_ref(power), out);
        }
    }
}

fn reduction(given: &Number, m: &BigInt) -> String {
    let reduced = reduce(given.clone(), m);
    let shown = match given {
        Number::Decimal(text) => {
            let (digits, is_negative) = &**text;
            let sign = if *is_negative { "-" } else { "" };
            shorten(&format!("{sign}{}", String::from_utf8_lossy(digits)), "digits")
        }
        _ if given.to_big() == reduced => return String::new(),
        _ => short(&given.to_big()),
    };
    format!("the base is reduced first: {shown} = {} (mod {})\n", short(&reduced), short(m))
}

/// `None` unless the exponent is above the modulus, and the theorems apply.
fn shortcut(power: &BigPower) -> Option<String> {
    let (b, m) = (&power.base, &power.modulus());
    if matches!(&power.exponent, Exponent::Binary(e) if e <= m) || m.is_one() || !b.gcd(m).is_one()
    {
        return None;
    }
    let phi = quick_totient(m)?;
    let rest = match &power.exponent {
        Exponent::Binary(e) => e % &phi,
        Exponent::Decimal(digits) => decimal_remainder(digits, &phi),
    };
    let is_prime = phi == m - 1;
    let [value, b, m, phi, rest] = [&b.pow_mod(&rest, m), b, m, &phi, &rest].map(short);
    let reason = match is_prime {
        true => format!("Fermat's little theorem: {m} is prime and does not divide {b}"),
        false => format!("Euler's theorem: gcd({b}, {m}) = 1 and phi({m}) = {phi}"),
    };
    Some(format!(
        "  a shortcut by {reason}, so {b}^{phi} = 1\n  \
         the exponent is {rest} mod {phi}, so the power is {b}^{rest} = {value} (mod {m})\n"
    ))
}

/// phi(m), if small primes leave a part of m that is short or prime.
fn quick_totient(m: &BigInt) -> Option<BigInt> {
    let mut primes = Vec::new();
    let mut rest = m.clone();
    while let Some(p) = small_factor(&rest) {
        primes.push(BigInt::from(p));
        rest /= p;
    }
    match rest.bits() {
        0..=QUICK_BITS => primes.extend(rest.factorize().into_iter().map(|(p, _)| p)),
        _ if rest.is_prime() => primes.push(rest),
        _ => return None,
    }
    primes.sort();
    primes.dedup();
    Some(primes.iter().fold(m.clone(), |phi, p| phi / p * (p - 1)))
}

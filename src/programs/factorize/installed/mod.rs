//! The cases of `factorize` in the installed program, and its other modes.

mod totients;

use super::{Factorize, Factors, COMMAND};
use crate::big::BigInt;
use crate::factor::driver::{each_word, of_big, Factorization};
use crate::factor::{is_within_reach, siqs, Split};
use crate::programs::frame::{Flags, Mode, Number};
use crate::programs::generate;
use std::time::{Duration, Instant};

pub const LIMITS: &str = "\
Limits: n >= 1, with up to 10,000 digits. Two large primes take about a second at
60 digits, and minutes at 80. A composite part of over 80 digits is an error if
12 seconds do not split it.
";

const OWN_OPTIONS: &str = "  \
--totient     print Euler's phi(n) in place of the factors
";

pub const OPTIONS: &[&str] = &[OWN_OPTIONS, generate::HELP];

/// How long curves are tried on parts of over 80 digits. With the last curve and the last primality
/// test, which take seconds at 10,000 digits, a refusal comes within about 20 seconds.
const PATIENCE: Duration = Duration::from_secs(12);

/// The most primes that a refusal names.
const MAX_NAMED: usize = 200;

/// The mode that the flags ask for.
pub fn mode(flags: &mut Flags) -> Result<Mode, String> {
    if flags.has("--generate") {
        return generate::mode(COMMAND.name, &generate::FACTORING, flags);
    }
    let is_totient = flags.mode("--totient", &["--exponents"])?;
    Ok(Factorize::new(flags, is_totient.then_some(totients::answer)).into())
}

/// The number, or why it is no case.
pub fn admit(n: Number) -> Result<Number, &'static str> {
    Some(n).filter(|n| !n.is_negative() && n.length() > 0).ok_or("n must be at least 1")
}

/// An estimate for a hard number of this size.
#[inline]
pub fn cost(n: &Number) -> u64 {
    match n {
        Number::Word(_) => 15 << (n.length() / 7),
        Number::Big(n) if is_within_reach(n) => siqs::cost(n.bits()),
        _ => PATIENCE.as_nanos() as u64,
    }
}

/// The primes and the first splits on the way to them, or why it gave up.
pub fn traced(n: &Number) -> Result<(Vec<BigInt>, Vec<Split>), String> {
    let mut splits = Vec::new();
    let results = with_patience(vec![n.to_big()], Some(&mut splits));
    Ok((primes_of(&results[0])?, splits))
}

fn with_patience(numbers: Vec<BigInt>, trace: Option<&mut Vec<Split>>) -> Vec<Factorization> {
    let start = Instant::now();
    of_big(numbers, trace, Some(&|| start.elapsed() > PATIENCE))
}

fn primes_of(result: &Factorization) -> Result<Vec<BigInt>, String> {
    if result.unsplit.is_empty() {
        return Ok(result.primes());
    }
    let show = |(p, exponent): &(BigInt, u32)| match exponent {
        1 => format!(" {p}"),
        _ => format!(" {p}^{exponent}"),
    };
    let mut found: String = result.powers.iter().take(MAX_NAMED).map(show).collect();
    match result.powers.len() {
        0 => found += " none",
        count if count > MAX_NAMED => found += &format!(" and {} more", count - MAX_NAMED),
        _ => {}
    }
    let left: BigInt = result.unsplit.iter().map(|(n, exponent)| n.pow(*exponent as u64)).product();
    Err(format!(
        "gave up: a composite of {} digits is left, and only one of up to 80 is sure to be split; \
         factors found:{found}",
        left.decimal_length()
    ))
}

/// Gives `answer` the factors of each case, in order, up to the first on which it gives up.
pub fn each_factorization(cases: &[Number], mut answer: impl FnMut(Factors)) -> Result<(), String> {
    let word = |case: &Number| case.to_u64().unwrap_or(1);
    let big = cases.iter().filter(|case| case.to_u64().is_none());
    let mut big = with_patience(big.map(Number::to_big).collect(), None).into_iter();
    let mut next = cases.iter();
    let mut outcome = Ok(());
    each_word(&cases.iter().map(word).collect::<Vec<_>>(), &mut |primes| match next.next() {
        _ if outcome.is_err() => {}
        Some(Number::Big(_) | Number::Decimal(_)) => {
            let primes = primes_of(&big.next().unwrap_or_default());
            outcome = primes.map(|primes| answer(Factors::Big(&primes)));
        }
        _ => answer(Factors::Words(primes)),
    });
    outcome
}

/// Each distinct prime, with its exponent.
pub fn powers_of(factors: Factors) -> Vec<(BigInt, u32)> {
    match factors {
        Factors::Words(primes) => {
            crate::factor::with_exponents(primes.iter().map(|&p| BigInt::from(p)))
        }
        Factors::Big(primes) => crate::factor::with_exponents(primes.iter().cloned()),
    }
}

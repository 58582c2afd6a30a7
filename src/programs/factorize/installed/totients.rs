//! `factorize --totient`: `n` to Euler's phi(n), the product of p^(k - 1) (p - 1) over its prime
//! powers p^k.

use super::{each_factorization, powers_of, traced};
use crate::big::BigInt;
use crate::programs::factorize::{explain, Factors};
use crate::programs::frame::working::short;
use crate::programs::frame::{Number, Output};

pub fn answer(cases: &[Number], explain: bool, out: &mut Output) -> Result<(), String> {
    if explain {
        return cases.iter().try_for_each(|case| explain_one(case, out));
    }
    each_factorization(cases, |factors| match factors {
        Factors::Words(primes) => out.words(&[of_word(primes)]),
        big => out.big(&parts(&powers_of(big)).product()),
    })
}

fn of_word(primes: &[u64]) -> u64 {
    let runs = primes.chunk_by(u64::eq);
    runs.map(|run| run[0].pow(run.len() as u32 - 1) * (run[0] - 1)).product()
}

/// phi of each prime power.
fn parts(powers: &[(BigInt, u32)]) -> impl Iterator<Item = BigInt> + '_ {
    powers.iter().map(|(p, k)| p.pow(*k as u64 - 1) * (p - 1))
}

fn explain_one(case: &Number, out: &mut Output) -> Result<(), String> {
    let (primes, splits) = traced(case)?;
    let working = explain::factorization(case, &primes, &splits);
    let powers = crate::factor::with_exponents(primes);
    let formula = |(p, k): &(BigInt, u32)| match (short(p), k) {
        (p, 1) => format!("({p} - 1)"),
        (p, 2) => format!("{p} * ({p} - 1)"),
        (p, _) => format!("{p}^{} * ({p} - 1)", k - 1),
    };
    let product = match powers.iter().map(formula).collect::<Vec<_>>().join(" * ") {
        product if product.is_empty() => "an empty product".to_string(),
        product => product,
    };
    let phi = parts(&powers).product();
    out.remark(&format!("{working}  phi(n) = {product} = {}\n", short(&phi)));
    out.big(&phi);
    out.flush();
    Ok(())
}

//! `modpow_cases --order`: `b m` to the multiplicative order of b mod m.

use crate::nt;
use crate::programs::frame::{Grammar, Number, Output, Program, Shape};
use crate::programs::modpow_cases::{cases::reduce, BASE, MODULUS};

/// The largest modulus whose row of powers is shown.
const MAX_SHOWN: u64 = 1_000;

pub struct Orders {
    pub explain: bool,
}

impl Program for Orders {
    type Case = (u64, u64);

    fn shape(&self) -> Shape {
        Shape { text: "`b m`", fields: &[BASE, MODULUS], grammar: Grammar::Numbers }
    }

    fn plain_case(&self, words: &[u64]) -> Option<(u64, u64)> {
        Some((words[0].checked_rem(words[1])?, words[1]))
    }

    fn case(&self, numbers: &mut [Number]) -> Result<(u64, u64), String> {
        let m = numbers[1].to_u64().filter(|&m| m >= 1);
        let m = m.ok_or("for --order, the modulus must be from 1 to 2^64 - 1")?;
        Ok((reduce(numbers[0].take(), &m.into()).word_at(0), m))
    }

    /// Rho takes about m^(1/4) steps.
    fn cost(&self, &(_, m): &(u64, u64)) -> u64 {
        1_000 + (4 << (m.ilog2() / 4))
    }

    fn solve(&self, cases: &[(u64, u64)], out: &mut Output) {
        for &(b, m) in cases {
            let order = nt::order(b, m);
            if self.explain {
                out.remark(&working(b, m, order));
            }
            match order {
                Some(e) => out.words(&[e]),
                None => out.text.extend_from_slice(b"-1\n"),
            }
        }
    }
}

fn working(b: u64, m: u64, order: Option<u64>) -> String {
    let mut text = format!("the order of {b} mod {m}\n");
    if m <= MAX_SHOWN {
        // There are only m residues, so one comes again.
        let mut row = vec![1 % m];
        while let Some((last, _)) = row.split_last().filter(|(x, before)| !before.contains(x)) {
            row.push(last * b % m);
        }
        let row: Vec<String> = row.iter().map(u64::to_string).collect();
        text += &format!("  the powers from {b}^0 until one repeats: {}\n", row.join(" "));
    }
    let phi = nt::totient(m);
    text += &format!("  phi({m}) = {phi}\n");
    text + &match order {
        None => format!("  gcd({b}, {m}) = {}, so no later power is 1\n", nt::gcd(b, m)),
        Some(e) if e == phi => format!("  the order is {e}, all of phi: {b} is a primitive root\n"),
        Some(e) => format!("  the order is {e}, which divides phi: {phi} = {e} * {}\n", phi / e),
    }
}

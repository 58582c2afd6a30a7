//! `primecheck --prove`, `--certificate` and `--verify`.

use super::steps;
use crate::big::BigInt;
use crate::primes::ecpp::{self, Proof};
use crate::primes::{small_divisors::small_factor, Certificate};
use crate::programs::frame::{
    notation, Field, Grammar, Number, Output, Program, Shape, MAX_DIGITS, SLOW_CASE_COST,
};
use crate::programs::primecheck::{explain, method::Method, PrimeCheck, SHAPE};
use crate::work::{self, scheduler::effort};

/// Short proofs are shared among threads whole, until they cost this much together.
const SHORT_PROOFS_COST: u64 = 200_000_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Task {
    Prove,
    Certificate,
    Verify,
}

pub const TASKS: [(&str, Task); 3] =
    [("--prove", Task::Prove), ("--certificate", Task::Certificate), ("--verify", Task::Verify)];

pub struct Proofs {
    pub task: Task,
    pub explain: bool,
}

pub enum Case {
    Number(Number),
    Certificate(Box<Certificate>),
    /// For `--verify`: why this text proves nothing, though it is no error.
    Unproven(&'static str),
}

/// A certificate as `gp` prints it, after `%1 =`, or an answer of `--certificate`, after its label.
fn read_claim(text: &str) -> Result<Case, String> {
    let history = text.strip_prefix('%').and_then(|rest| rest.split_once('='));
    let is_index = |(index, _): &(&str, &str)| index.trim_end().parse::<u64>().is_ok();
    let text = history.filter(is_index).map_or(text, |(_, value)| value);
    let (label, answer) = match text.split_once(':').filter(|(label, _)| !label.contains('[')) {
        Some((label, answer)) => {
            let field = Field::new("the label", MAX_DIGITS);
            (Some(notation::parse(label.trim().as_bytes(), &field)?), answer)
        }
        None => (None, text),
    };
    if answer.trim() == "No" {
        return Ok(Case::Unproven("No stands in place of a certificate"));
    }
    let certificate = answer.parse::<Certificate>().map_err(|error| error.to_string())?;
    Ok(match label {
        Some(n) if n.to_big() != *certificate.number() => {
            Case::Unproven("the certificate is for another number than its label")
        }
        _ => Case::Certificate(Box::new(certificate)),
    })
}

impl Program for Proofs {
    const GROUP: usize = PrimeCheck::GROUP;
    type Case = Case;

    fn shape(&self) -> Shape {
        match self.task {
            Task::Verify => Shape { grammar: Grammar::Text, ..SHAPE },
            _ => SHAPE,
        }
    }

    fn text_case(&self, text: &str) -> Result<Case, String> {
        read_claim(text)
    }

    fn plain_case(&self, words: &[u64]) -> Option<Case> {
        Some(Case::Number(Number::Word(words[0])))
    }

    fn case(&self, numbers: &mut [Number]) -> Result<Case, String> {
        Ok(Case::Number(numbers[0].take()))
    }

    /// A proof is planned only once a number is a probable prime, so that composites come in full
    /// batches.
    fn cost(&self, case: &Case) -> u64 {
        match case {
            Case::Number(n) if may_be_refused(n) => Method::Auto.cost(n).max(SLOW_CASE_COST),
            Case::Number(n) => Method::Auto.cost(n),
            Case::Certificate(certificate) => 100 + certificate.cost(),
            Case::Unproven(_) => 100,
        }
    }

    fn solve(&self, cases: &[Case], out: &mut Output) {
        solve(self.task, self.explain, cases, out);
    }
}

/// Whether it is too long to prove, and may well be prime.
fn may_be_refused(n: &Number) -> bool {
    let Number::Big(n) = n else { return false };
    n.bits() > ecpp::MAX_BITS && small_factor(n).is_none()
}

fn solve(task: Task, explain: bool, cases: &[Case], out: &mut Output) {
    let mut numbers = Vec::new();
    for case in cases {
        match case {
            Case::Certificate(certificate) => verify(certificate, explain, out),
            Case::Unproven(cause) => {
                if explain {
                    out.remark(&format!("{cause}, so nothing is proven\n"));
                }
                out.verdicts(&[false]);
            }
            Case::Number(n) => numbers.push(n.clone()),
        }
    }
    let verdicts = Method::Auto.verdicts(&numbers, out.first);
    let mut cases: Vec<(Number, bool)> = numbers.into_iter().zip(verdicts).collect();
    if cases.pop_if(|(n, is_prime)| *is_prime && n.length() > ecpp::MAX_BITS).is_some() {
        out.failure =
            Some("this probable prime is past the limit for proofs, which is 2^2048".into());
    }
    let cost = |(n, is_prime): &(Number, bool)| *is_prime as u64 * ecpp::cost(n.length());
    effort::plan(cases.iter().map(cost).sum());
    let mut total = 0;
    // A long proof is alone in its run, and has every thread.
    let runs = cases.chunk_by(|last, next| {
        total += cost(last);
        let goes_on = total + cost(next) < SHORT_PROOFS_COST;
        total *= goes_on as u64;
        goes_on
    });
    for run in runs {
        let cost = run.iter().map(cost).sum();
        out.flush_before(cost);
        let primes: Vec<BigInt> =
            run.iter().filter(|case| case.1).map(|case| case.0.to_big()).collect();
        let mut proofs = Vec::new();
        effort::settle_apart(cost, || match &primes[..] {
            [n] => proofs.push(ecpp::search(n)),
            _ => proofs = work::map(cost, primes.len(), |i| ecpp::search(&primes[i])),
        });
        let mut proofs = proofs.into_iter();
        for (n, is_prime) in run {
            let proof = is_prime.then(|| proofs.next().flatten());
            if explain {
                out.remark(&working(n, proof.as_ref()));
            }
            match proof.flatten() {
                Some(proof) if task == Task::Certificate => {
                    out.text.extend(format!("{}\n", proof.certificate).bytes())
                }
                proof => out.verdicts(&[proof.is_some()]),
            }
        }
    }
}

/// There is a `search` if `n` is a probable prime.
fn working(n: &Number, search: Option<&Option<Proof>>) -> String {
    match search {
        Some(Some(proof)) => steps::proof(proof),
        Some(None) => format!(
            "n = {}\n  a square root that a prime would have is missing\n  composite: proven\n",
            n.to_big()
        ),
        None => explain::primality_test(&Method::Auto, &n.to_big(), 0),
    }
}

fn verify(certificate: &Certificate, explain: bool, out: &mut Output) {
    out.flush_before(certificate.cost());
    let holds = certificate.verify();
    if explain {
        out.remark(&steps::verification(certificate, holds));
    }
    out.verdicts(&[holds]);
}

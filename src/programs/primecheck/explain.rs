//! Divisors, witnesses and liars, and how far a verdict can be trusted.

use super::method::{Bases, Method};
use crate::big::BigInt;
use crate::modular::sliding_window::pow_odd;
use crate::primes::textbook::{self, Test};
use crate::primes::{baillie_psw, small_divisors::small_factor};
use crate::programs::frame::working::short;

/// Passing bases that are shown; a witness is always shown.
const MAX_BASES: usize = 13;
const MAX_CHAIN: usize = 16;

const COMPOSITE: &str = "  composite: proven\n";

/// Repeats the work of `method.accepts(n, position)`, with the same bases.
pub fn primality_test(method: &Method, n: &BigInt, position: u64) -> String {
    let working = match (textbook::direct_verdict(n), method) {
        (Some(true), _) => "  2 and 3 are prime: proven\n".to_string(),
        (Some(false), _) if *n < BigInt::from(2) => "  below 2, so not prime: proven\n".to_string(),
        (Some(false), _) => "  n is even, so no test is run\n".to_string() + &divisor(n, 2),
        (None, Method::Auto) => auto(n),
        (None, Method::Trial) => match textbook::least_divisor(n.word_at(0)) {
            Some(d) => divisor(n, d),
            None => no_divisor(n),
        },
        (None, Method::Rounds(test, bases)) => {
            let (text, passed) = rounds(*test, n, bases.draw(n, position));
            text + &if passed { confidence(*test, bases) } else { COMPOSITE.to_string() }
        }
    };
    format!("n = {}\n{working}", short(n))
}

fn divisor(n: &BigInt, d: u64) -> String {
    format!("  {d} is a divisor: n = {d} * {}\n{COMPOSITE}", short(&(n / d)))
}

fn no_divisor(n: &BigInt) -> String {
    format!("  no divisor from 2 to {}, its square root rounded down\n  prime: proven\n", n.sqrt())
}

/// The steps of `BigInt::is_prime`. Below 2^32 they are those of a batch, whose fixed bases a
/// reader can check against the literature.
fn auto(n: &BigInt) -> String {
    match small_factor(n) {
        Some(p) if *n != BigInt::from(p) => return divisor(n, p),
        _ if *n < BigInt::from(crate::nt::TRIAL_LIMIT) => return no_divisor(n),
        _ => {}
    }
    let (bases, proven_below): (&[u64], _) = match n.bits() {
        0..=32 => (&[2, 7, 61], Some(1 << 32)),
        65.. if baillie_psw::in_proven_range(n) => {
            (&baillie_psw::PROVING_BASES, Some(baillie_psw::PROVEN_BELOW))
        }
        _ => (&[2], None),
    };
    let (text, passed) = rounds(Test::MillerRabin, n, bases.iter().map(|&a| BigInt::from(a)));
    let ending = if !passed {
        COMPOSITE.to_string()
    } else if let Some(bound) = proven_below {
        format!("  prime: proven, as no composite below {bound} passes these bases\n")
    } else if !n.is_prime() {
        format!("  fails the Lucas test\n{COMPOSITE}")
    } else if n.bits() <= 64 {
        "  passes the Lucas test\n  prime: proven, as no composite below 2^64 passes both \
         (Baillie-PSW)\n"
            .to_string()
    } else {
        "  passes the Lucas test\n  probable prime: not proven, but no composite is known to pass \
         both (Baillie-PSW)\n"
            .to_string()
    };
    format!("  no divisor below 256\n{text}{ending}")
}

/// A line for each base up to the first witness, and whether there was none.
fn rounds(test: Test, n: &BigInt, bases: impl Iterator<Item = BigInt>) -> (String, bool) {
    let (d, s) = (n - 1).split_twos();
    let mut text = match test {
        Test::Fermat => String::new(),
        Test::MillerRabin => {
            format!("  n - 1 = 2^{s} * {}; a chain is base^d and its repeated squares\n", short(&d))
        }
    };
    let pass = if n.is_prime() { "passes" } else { "passes, but is a liar" };
    let mut lines = Vec::new();
    let mut hidden = 0u64;
    let mut passed = true;
    for a in bases {
        passed = test.passes(n, &a);
        if passed && lines.len() >= MAX_BASES {
            hidden += 1;
            continue;
        }
        let shared = if passed { BigInt::from(1) } else { a.gcd(n) };
        let outcome = match (passed, shared.is_one()) {
            (true, _) => pass.to_string(),
            (false, true) => "a witness".to_string(),
            (false, false) => format!(
                "a witness, as gcd({}, {}) = {}: only a base coprime to n can pass",
                short(&a),
                short(n),
                short(&shared)
            ),
        };
        let working = match test {
            _ if (&a % n).is_zero() => "0 mod n says nothing; skipped".to_string(),
            Test::Fermat => format!("base^(n-1) = {}; {outcome}", short(&pow_odd(&a, &(n - 1), n))),
            Test::MillerRabin => format!("{}; {outcome}", chain(n, &a)),
        };
        lines.push((short(&a), working));
        if !passed {
            break;
        }
    }
    let width = lines.iter().map(|(a, _)| a.len()).max().unwrap_or(0);
    text.extend(lines.iter().map(|(a, working)| format!("  base {a:>width$}: {working}\n")));
    if hidden > 0 {
        text += &format!("  ... cut short: {hidden} more bases pass\n");
    }
    (text, passed)
}

/// The chain up to its first 1 or -1, and what its end means.
fn chain(n: &BigInt, a: &BigInt) -> String {
    let mut shown = Vec::new();
    let mut previous = None;
    let mut ending = ", which never reaches 1".to_string();
    for (i, x) in baillie_psw::strong_chain(n, a).enumerate() {
        let one = x.is_one();
        let minus_one = x == n - 1;
        if i < MAX_CHAIN || one || minus_one {
            shown.push(short(&x));
        } else if i == MAX_CHAIN {
            shown.push("... (cut short)".to_string());
        }
        if one || minus_one {
            ending = match previous {
                Some(root) if one => format!(", so {} is a nontrivial root of 1", short(&root)),
                _ => if one { "" } else { " = -1" }.to_string(),
            };
            break;
        }
        previous = Some(x);
    }
    shown.join(", ") + &ending
}

fn confidence(test: Test, bases: &Bases) -> String {
    let bound = match (bases, test) {
        (Bases::Given(_), _) => "chosen bases give no error bound".to_string(),
        (Bases::Random { rounds, seed }, Test::MillerRabin) => {
            format!("a composite passes with probability at most 4^-{rounds} (seed {seed})")
        }
        (Bases::Random { rounds, seed }, Test::Fermat) => format!(
            "a composite passes with probability at most 2^-{rounds}, unless it is a Carmichael \
             number (seed {seed})"
        ),
    };
    format!("  probable prime: not proven; {bound}\n")
}

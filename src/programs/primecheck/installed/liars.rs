//! `primecheck --liars`: how many bases from 1 to n - 1 pass Fermat's test and the strong test, by
//! the formulas of Monier 1980.
//!
//! Let n have k distinct primes p, and n - 1 = 2^s d with d odd. The units modulo a power of an odd
//! p are a cyclic group, in which x^(n-1) = 1 has gcd(n - 1, p - 1) solutions. For p = 2 it has
//! one, as n - 1 is then odd. The product over p counts the bases that pass Fermat's test.
//!
//! A base passes the strong test if x^d = 1, or x^(2^r d) = -1 for some r < s. The first has G
//! solutions, where G is the product of gcd(d, p - 1). The second has 2^(k r) G if 2^(r + 1)
//! divides every p - 1, and otherwise none. For an even n, s = 0 and the two tests are the same.

use crate::big::{multiply, BigInt};
use crate::primes::textbook::Test;
use crate::programs::factorize::variant::{cost, each_factorization, powers_of};
use crate::programs::frame::working::short;
use crate::programs::frame::{Number, Output, Program, Shape};
use crate::programs::primecheck::{PrimeCheck, SHAPE};

/// `--explain` names this many liars, of those that a search of about a millisecond finds.
const MAX_NAMED: usize = 8;
const SEARCHED_BITS: u64 = 200_000;

/// Base 2 is tried even if it takes longer than that, unless it would take more than this many
/// nanoseconds.
const MAX_COST: u64 = 300_000_000;

pub struct Liars {
    pub explain: bool,
}

impl Program for Liars {
    const GROUP: usize = PrimeCheck::GROUP;
    type Case = Number;

    fn shape(&self) -> Shape {
        SHAPE
    }

    fn plain_case(&self, words: &[u64]) -> Option<Number> {
        (words[0] >= 2).then_some(Number::Word(words[0]))
    }

    fn case(&self, numbers: &mut [Number]) -> Result<Number, String> {
        let n = Some(numbers[0].take()).filter(|n| !n.is_negative() && n.length() >= 2);
        Ok(n.ok_or("for --liars, n must be at least 2")?)
    }

    fn cost(&self, n: &Number) -> u64 {
        2_000 + cost(n)
    }

    fn solve(&self, cases: &[Number], out: &mut Output) {
        let mut numbers = cases.iter().map(Number::to_big);
        let outcome = each_factorization(cases, |factors| {
            let n = numbers.next().expect("each case is factored once");
            let powers = powers_of(factors);
            let [fermat, strong] = monier(&n, &powers);
            if self.explain {
                out.remark(&working(&n, &powers, &fermat, &strong));
            }
            fermat.push_digits(&mut out.text);
            out.items(&[strong]);
            out.end_line();
        });
        out.failure = outcome.err();
    }
}

/// The bases that pass Fermat's test, and the strong test.
fn monier(n: &BigInt, powers: &[(BigInt, u32)]) -> [BigInt; 2] {
    let shared: Vec<BigInt> = powers.iter().map(|(p, _)| (p - 1).gcd(&(n - 1))).collect();
    let fermat = shared.iter().product();
    let (odd_parts, twos): (Vec<_>, Vec<_>) = shared.into_iter().map(BigInt::split_twos).unzip();
    let levels = twos.into_iter().min().expect("n has a prime");
    let multiples: BigInt = (0..levels).map(|r| BigInt::from(1) << (powers.len() as u64 * r)).sum();
    [fermat, (multiples + 1) * odd_parts.iter().product::<BigInt>()]
}

fn working(n: &BigInt, powers: &[(BigInt, u32)], fermat: &BigInt, strong: &BigInt) -> String {
    let heading = format!("n = {}", short(n));
    if powers[0].0 == *n {
        return heading + "\n  prime, so every base passes both tests, and none lies\n";
    }
    let power =
        |(p, k): &(BigInt, u32)| short(p) + &if *k > 1 { format!("^{k}") } else { "".into() };
    let product = powers.iter().map(power).collect::<Vec<_>>().join(" * ");
    let phi = powers.iter().fold(n.clone(), |phi, (p, _)| phi / p * (p - 1));
    let half = if *fermat == phi {
        "all that are coprime to n: it is a Carmichael number".to_string()
    } else {
        format!(
            "1/{} of the {} that are coprime to n; at most half, as n is no Carmichael number",
            short(&(&phi / fermat)),
            short(&phi)
        )
    };
    let quarter = match n.bit(0) {
        true => "at most a quarter, as for every odd composite",
        false => "n - 1 is odd, so there is no square to look at, and the tests are the same",
    };
    format!(
        "{heading} = {product}\n  Fermat's test: {}\n    {half}\n    {}\n  \
         the strong test: {}\n    {quarter}\n    {}\n",
        share(fermat, n),
        first_liars(Test::Fermat, n, fermat),
        share(strong, n),
        first_liars(Test::MillerRabin, n, strong),
    )
}

fn share(count: &BigInt, n: &BigInt) -> String {
    let hundredths = ((count * 20_000 / (n - 1) + 1) / 2).word_at(0);
    let percent = match hundredths {
        0 => "under 0.01".to_string(),
        _ => format!("{}.{:02}", hundredths / 100, hundredths % 100),
    };
    format!("{} of the {} bases lie, or {percent}%", short(count), short(&(n - 1)))
}

fn first_liars(test: Test, n: &BigInt, count: &BigInt) -> String {
    let lies = |a: &BigInt| match n.bit(0) {
        true => test.passes(n, a),
        false => a.pow_mod(&(n - 1), n).is_one(),
    };
    let searched = SEARCHED_BITS / n.bits() / n.bits().div_ceil(64).pow(2);
    let affords_two = n.bits() * multiply::cost(n.bits()) <= MAX_COST;
    let bases = (2..=searched.max(1 + affords_two as u64)).map(BigInt::from).take_while(|a| a < n);
    // Base 1 always lies, and needs no test.
    let liars = [BigInt::one()].into_iter().chain(bases.filter(lies));
    let liars: Vec<String> = liars.take(MAX_NAMED).map(|a| a.to_string()).collect();
    let more = if *count > BigInt::from(liars.len()) { ", ..." } else { "" };
    format!("the first liars: {}{more}", liars.join(", "))
}

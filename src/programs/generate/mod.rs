//! `--generate`: prints an input file whose cases aim at the mistakes that people make.
//!
//! | file | job |
//! |---|---|
//! | this one | reads the flags, and prints the cases |
//! | `plan.rs`, `dealer.rs` | what a program generates; deals that out, the most telling first |
//! | `draws.rs` | draws numbers and primes within the limits |
//! | `pseudoprimes.rs` | constructs composites that pass for primes |
//! | `known.rs` | lists the numbers that no construction would hit on |
//! | `powers.rs`, `primality.rs`, `carmichael.rs`, `factoring.rs` | hold each program's families |

mod carmichael;
mod dealer;
mod draws;
mod factoring;
mod known;
mod plan;
mod powers;
mod primality;
mod pseudoprimes;

use self::dealer::Dealer;
use self::draws::{Draws, Window};
use self::plan::Plan;
pub use self::{
    carmichael::CARMICHAEL, factoring::FACTORING, powers::POWERS, primality::PRIMALITY,
};
use super::frame::{self, notation, Field, Flags, Mode, MAX_DIGITS};
use crate::big::BigInt;
use crate::random::Random;
use std::hash::{BuildHasher, RandomState};

pub const HELP: &str = "  \
--generate C  print an input file of C hard cases, and read nothing. It takes
                --min N (default: 0) and --max N (default: 10^18; at most 10^100,
                or 2^64-1 in carmichael_scan and factorize), --seed S to repeat a
                file, --no-count, and --explain to say why each case is hard
";

pub const FIELDS_HELP: &str = "                \
--base LO..HI replaces --min and --max for b, --exponent LO..HI
                for e, and --modulus LO..HI for m. With --mod M a case is `b e`
";

/// The cases that are made and shuffled together.
const BLOCK: u64 = 1_000;

/// Reads the flags of `--generate`, for the program with this name.
pub fn mode(name: &'static str, plan: &'static Plan, flags: &mut Flags) -> Result<Mode, String> {
    let count = flags.word("--generate", 0)?.unwrap_or_default();
    let fixed_modulus = if plan.fields.is_empty() { None } else { flags.value("--mod")? };
    let ranges = ranges(flags, plan, fixed_modulus.as_deref())?;
    let printed_fields = ranges.len() - fixed_modulus.is_some() as usize;
    let given_seed = flags.word("--seed", 0)?;
    let (is_counted, explain) = (!flags.switch("--no-count"), flags.switch("--explain"));
    flags.word("--threads", 1)?;
    if let Some(other) = flags.left().next() {
        return Err(format!(
            "--generate goes only with the flags that --help lists under it, not {other:?}"
        ));
    }
    if let Some(operand) = flags.operands()?.first() {
        return Err(format!("--generate reads no input, so {operand:?} has no use"));
    }
    Ok(Mode::Other(Box::new(move || {
        let seed = given_seed.unwrap_or_else(|| RandomState::new().hash_one(0));
        if given_seed.is_none() {
            frame::warn(&format!("{name}: the seed is {seed}\n"));
        }
        if is_counted {
            frame::print_or_exit(name, format!("{count}\n").as_bytes());
        }
        let mut seeds = Random::new(seed);
        let draws = ranges.into_iter().map(|(min, max)| Draws::new(seeds.word(), min, max));
        let mut dealer = Dealer::new(plan, draws.collect(), count);
        for done in (0..count).step_by(BLOCK as usize) {
            let (mut text, mut reasons) = (String::new(), String::new());
            let first_line = done + 1 + is_counted as u64;
            for (case, line) in dealer.block(BLOCK.min(count - done)).iter().zip(first_line..) {
                let words: Vec<String> = case.numbers.iter().map(BigInt::to_string).collect();
                text += &(words[..printed_fields].join(" ") + "\n");
                if explain {
                    reasons += &format!("line {line}: {}\n", case.explanation());
                }
            }
            frame::print_or_exit(name, text.as_bytes());
            frame::warn(&reasons);
        }
        dealer.shortages().for_each(|note| frame::warn(&format!("{name}: {note}\n")));
        Ok(())
    })))
}

/// The range of each field, which has room for at least one number.
fn ranges(
    flags: &mut Flags,
    plan: &Plan,
    fixed_modulus: Option<&str>,
) -> Result<Vec<Window>, String> {
    let parse = |text: &str| notation::parse(text.trim().as_bytes(), &Field::new("it", MAX_DIGITS));
    let limit = |name: &str, text: &str| {
        let value = parse(text).map_err(|cause| format!("{name} {text:?}: {cause}"))?.into_big();
        if value.is_negative() || value > parse(plan.ceiling)?.into_big() {
            return Err(format!("{name} must be from 0 to {}, not {text:?}", plan.ceiling));
        }
        Ok(value)
    };
    let min = limit("--min", flags.value("--min")?.as_deref().unwrap_or("0"))?;
    let max = limit("--max", flags.value("--max")?.as_deref().unwrap_or("10^18"))?;
    let mut ranges = vec![(min, max); plan.fields.len().max(1)];
    for (range, name) in ranges.iter_mut().zip(plan.fields) {
        if fixed_modulus.is_some() && *name == "--modulus" && flags.has(name) {
            return Err("--mod cannot go with --modulus".into());
        } else if let Some(text) = flags.value(name)? {
            let (lo, hi) =
                text.split_once("..").ok_or(format!("{name} takes LO..HI, not {text:?}"))?;
            *range = (limit(name, lo)?, limit(name, hi.trim_start_matches('='))?);
        }
    }
    let last = ranges.len() - 1;
    if let Some(text) = fixed_modulus {
        ranges[last] = (limit("--mod", text)?, limit("--mod", text)?);
    }
    if let Some((min, max)) = ranges.iter().find(|(min, max)| min > max) {
        return Err(format!("the range is empty: it is from {min} to {max}"));
    } else if ranges[last].1 < BigInt::from(plan.floor) {
        return Err("the range is empty: a modulus or a number to factor is at least 1".into());
    }
    ranges[last].0 = ranges[last].0.clone().max(plan.floor.into());
    Ok(ranges)
}

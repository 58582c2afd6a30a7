//! `--generate`: prints an input file whose cases aim at the mistakes that people make.
//!
//! | file | job |
//! |---|---|
//! | this one | reads the flags, deals out the families of cases, and prints them |
//! | `draws.rs` | draws numbers and primes within the limits |
//! | `pseudoprimes.rs` | constructs composites that pass for primes |
//! | `known.rs` | lists the numbers that every file should have |
//! | `powers.rs`, `primality.rs`, `carmichael.rs`, `factoring.rs` | hold each program's families |

mod carmichael;
mod draws;
mod factoring;
mod known;
mod powers;
mod primality;
mod pseudoprimes;

use self::draws::Draws;
pub use self::{
    carmichael::CARMICHAEL, factoring::FACTORING, powers::POWERS, primality::PRIMALITY,
};
use super::frame::{self, notation, Field, Flags, Mode, MAX_DIGITS};
use crate::big::BigInt;
use std::hash::{BuildHasher, DefaultHasher, Hash, Hasher, RandomState};

/// The numbers on one line.
type Case = Vec<BigInt>;

/// Tries to make one case of some kind. It may fail, or miss the limits, and is then called again.
type Family = fn(&mut Draws) -> Option<Case>;

/// The families whose cases have one answer, such as `Yes`, each with its share of the file. The
/// last is the plainest, and stands in for the others when the limits leave them no room.
type Group = &'static [(usize, Family)];

/// What one program generates.
pub struct Plan {
    /// The largest `--max`, as a shorthand.
    ceiling: &'static str,
    /// The least value of a case's last number.
    floor: u64,
    /// Cases that are listed, not drawn. They come early, and fill at most a quarter of a block.
    fixed: fn(&Draws) -> Vec<Case>,
    groups: &'static [Group],
    /// The numbers in a case.
    width: usize,
}

/// The cases that are made and shuffled together.
const BLOCK: u64 = 1_000;

/// How often a family is called before the next one stands in for it.
const TRIES: usize = 12;

pub const HELP: &str = "  \
--generate C  print an input file of C hard cases, and read nothing. It takes
                --min N (default: 0), --max N (default: 10^18), and --seed S
";
pub const FIELDS_HELP: &str = "";

/// Reads the flags of `--generate`, for the program with this name.
pub fn mode(name: &'static str, plan: &'static Plan, flags: &mut Flags) -> Result<Mode, String> {
    let count = flags.word("--generate", 0)?.unwrap_or_default();
    let (min, max) = limits(flags, plan)?;
    let given_seed = flags.word("--seed", 0)?;
    flags.word("--threads", 1)?;
    if let Some(other) = flags.left().next() {
        return Err(format!("--generate goes only with --min, --max and --seed, not {other:?}"));
    }
    if let Some(operand) = flags.operands()?.first() {
        return Err(format!("--generate reads no input, so {operand:?} has no use"));
    }
    Ok(Mode::Other(Box::new(move || {
        let seed = given_seed.unwrap_or_else(|| RandomState::new().hash_one(0));
        if given_seed.is_none() {
            frame::warn(&format!("{}: the seed is {seed}\n", name));
        }
        frame::print_or_exit(name, format!("{count}\n").as_bytes());
        let mut dealer = Dealer::new(plan, Draws::new(seed, min, max), count);
        for done in (0..count).step_by(BLOCK as usize) {
            let cases = dealer.block(BLOCK.min(count - done) as usize);
            let line =
                |case: &Case| case.iter().map(BigInt::to_string).collect::<Vec<_>>().join(" ");
            let text: String = cases.iter().map(|case| line(case) + "\n").collect();
            frame::print_or_exit(name, text.as_bytes());
        }
        Ok(())
    })))
}

/// `--min` and `--max`, which leave room for at least one case.
fn limits(flags: &mut Flags, plan: &Plan) -> Result<(BigInt, BigInt), String> {
    let parse = |text: &str| notation::parse(text.trim().as_bytes(), &Field::new("it", MAX_DIGITS));
    let mut limit = |name: &str, default: &str| {
        let text = flags.value(name)?.unwrap_or(default.into());
        let value = parse(&text).map_err(|cause| format!("{name} {text:?}: {cause}"))?.into_big();
        if value.is_negative() || value > parse(plan.ceiling)?.into_big() {
            return Err(format!("{name} must be from 0 to {}, not {text:?}", plan.ceiling));
        }
        Ok(value)
    };
    let (min, max) = (limit("--min", "0")?, limit("--max", "10^18")?);
    if min > max {
        return Err(format!("the range is empty: --min is {min}, and --max is {max}"));
    } else if max < BigInt::from(plan.floor) {
        return Err("the range is empty: a modulus or a number to factor is at least 1".into());
    }
    Ok((min, max))
}

struct Dealer {
    plan: &'static Plan,
    draws: Draws,
    /// The fixed cases that have not been dealt.
    fixed: Vec<Case>,
    /// Each family with the index of its group, repeated as many times as its share.
    deck: Vec<(usize, Family)>,
    /// Whether the range has too few cases for the file to do without repeats.
    is_tiny: bool,
    /// For each group, how many times in a row it has found nothing new.
    failures: Vec<usize>,
    seen: Seen,
}

impl Dealer {
    fn new(plan: &'static Plan, mut draws: Draws, count: u64) -> Self {
        let mut fixed = (plan.fixed)(&draws);
        draws.random.shuffle(&mut fixed);
        let is_tiny =
            (&draws.max - &draws.min + 1).pow(plan.width as u64) < BigInt::from(count) * 2;
        let failures = vec![0; plan.groups.len()];
        Self { plan, draws, fixed, deck: Vec::new(), is_tiny, failures, seen: Seen::default() }
    }

    fn block(&mut self, length: usize) -> Vec<Case> {
        let mut cases = Vec::new();
        while let Some(case) = self.fixed.pop_if(|_| cases.len() < length / 4) {
            cases.extend((self.fits(&case) && self.seen.insert(&case)).then_some(case));
        }
        while cases.len() < length {
            let (group, family) = self.next_card();
            let case = self.of_group(group, family).unwrap_or_else(|| self.any_case());
            cases.push(case);
        }
        self.draws.random.shuffle(&mut cases);
        cases
    }

    /// The groups are spread evenly through the deck, so that even a short file has each answer.
    fn next_card(&mut self) -> (usize, Family) {
        if self.deck.is_empty() {
            let mut placed = Vec::new();
            for (group, families) in self.plan.groups.iter().enumerate() {
                let mut cards: Vec<_> =
                    families.iter().flat_map(|&(share, family)| vec![family; share]).collect();
                self.draws.random.shuffle(&mut cards);
                let spacing = u32::MAX as usize / cards.len();
                placed.extend((1..).zip(cards).map(|(i, family)| (i * spacing, group, family)));
            }
            placed.sort_by_key(|&(place, group, _)| (place, group));
            self.deck = placed.into_iter().map(|(_, group, family)| (group, family)).collect();
        }
        self.deck.pop().expect("each plan has a family")
    }

    /// A new case of this family, or else of its group. In a tiny range it may be a repeat.
    fn of_group(&mut self, group: usize, family: Family) -> Option<Case> {
        // A group that keeps failing has been used up, or has no case in the range.
        if self.failures[group] == TRIES {
            return None;
        }
        let families = self.plan.groups[group];
        let mut repeat = None;
        for family in [family, families[families.len() - 1].1] {
            for _ in 0..TRIES {
                match family(&mut self.draws).filter(|case| self.fits(case)) {
                    Some(case) if self.seen.insert(&case) => {
                        self.failures[group] = 0;
                        return Some(case);
                    }
                    case => repeat = repeat.or(case),
                }
            }
        }
        repeat = repeat.filter(|_| self.is_tiny);
        self.failures[group] = if repeat.is_some() { 0 } else { self.failures[group] + 1 };
        repeat
    }

    /// Evenly spread numbers, which are new if a few draws find such. This cannot fail.
    fn any_case(&mut self) -> Case {
        let (min, max) = (self.draws.min.clone(), self.draws.max.clone());
        let floor = min.clone().max(self.plan.floor.into());
        let mut case = Case::new();
        for _ in 0..TRIES {
            let least = |i: usize| if i + 1 == self.plan.width { &floor } else { &min };
            case = (0..self.plan.width).map(|i| self.draws.between(least(i), &max)).collect();
            if self.seen.insert(&case) {
                break;
            }
        }
        case
    }

    fn fits(&self, case: &Case) -> bool {
        case.iter().all(|n| self.draws.has(n)) && case[case.len() - 1] >= self.plan.floor.into()
    }
}

/// The cases so far, as a Bloom filter of fixed size. It may take a new case for an old one, which
/// only costs another draw.
#[derive(Default)]
struct Seen {
    bits: Vec<u64>,
    count: usize,
}

impl Seen {
    const WORDS: usize = 1 << 17;

    /// Notes a case, and returns whether it is new.
    fn insert(&mut self, case: &Case) -> bool {
        // With eight cases to a word it errs too often, and starts again.
        if self.count.is_multiple_of(8 * Self::WORDS) {
            self.bits = vec![0; Self::WORDS];
        }
        let mut hasher = DefaultHasher::new();
        case.hash(&mut hasher);
        let hash = hasher.finish();
        let mask = 1 << (hash % 64) | 1 << (hash / 64 % 64) | 1 << (hash / 4_096 % 64);
        let word = &mut self.bits[(hash >> 32) as usize % Self::WORDS];
        let is_new = *word & mask != mask;
        *word |= mask;
        self.count += is_new as usize;
        is_new
    }
}

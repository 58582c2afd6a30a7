//! Deals out a plan's cases, so that even a short file has each answer and the most telling cases.
//!
//! The next case comes from the group, and then from the family, that is furthest behind its share.
//! So every family has one turn, in order, before any has two.

use super::draws::Draws;
use super::plan::{Case, Group, Plan};
use crate::big::BigInt;
use std::hash::{DefaultHasher, Hash, Hasher};

/// How often a family is called in one turn. After as many fruitless turns in a row, it has run
/// dry. The last family of a group is the plainest and costs little, so it gets more turns.
const TRIES: u64 = 12;
const TURNS_OF_THE_PLAINEST: u64 = 200;

/// Of a group's first cases, this many in ten are listed ones. After [`EARLY`] cases, two in ten
/// are.
const LISTED_IN_TEN: u64 = 7;
const EARLY: u64 = 60;

/// The most cases of a group that are kept for repeats.
const MAX_KEPT: usize = 100_000;

pub struct Dealer {
    /// One for each number of a case.
    draws: Vec<Draws>,
    hands: Vec<Hand>,
    seen: Seen,
    /// Whether the range has too few cases for the file to do without repeats.
    is_tiny: bool,
}

/// What is left of a group, and what has been dealt from it.
struct Hand {
    group: &'static Group,
    /// The next is last.
    listed: Vec<Case>,
    listed_dealt: u64,
    new_dealt: u64,
    /// The turns of the group, and of each of its families.
    turns: u64,
    family_turns: Vec<u64>,
    /// For each family, how many turns in a row have found nothing new.
    failures: Vec<u64>,
    /// Cases to repeat, in a tiny range.
    kept: Vec<Case>,
    has_run_dry: bool,
}

/// The first of these `(index, turns, share)` with the fewest turns for its share.
fn furthest_behind(all: impl Iterator<Item = (usize, u64, u64)>) -> Option<usize> {
    all.min_by(|a, b| (a.1 * b.2).cmp(&(b.1 * a.2))).map(|(index, ..)| index)
}

impl Dealer {
    pub fn new(plan: &'static Plan, draws: Vec<Draws>, count: u64) -> Self {
        let hand = |group: &'static Group| Hand {
            group,
            listed: Vec::new(),
            listed_dealt: 0,
            new_dealt: 0,
            turns: 0,
            family_turns: vec![0; group.families.len()],
            failures: vec![0; group.families.len()],
            kept: Vec::new(),
            has_run_dry: false,
        };
        let mut hands: Vec<Hand> = plan.groups.iter().map(hand).collect();
        for case in (plan.listed)(&draws).into_iter().rev().filter(|case| fits(case, &draws)) {
            let is_second = hands.len() == 2 && !(plan.is_yes)(&case.numbers[0]);
            hands[is_second as usize].listed.push(case);
        }
        let room: BigInt = draws.iter().map(|field| &field.max - &field.min + 1).product();
        Self { draws, hands, seen: Seen::default(), is_tiny: room < BigInt::from(count) * 2 }
    }

    /// The next cases, shuffled.
    pub fn block(&mut self, length: u64) -> Vec<Case> {
        let mut cases: Vec<Case> = (0..length).map(|_| self.next_case()).collect();
        self.draws[0].random.shuffle(&mut cases);
        cases
    }

    /// A note for each group that has run dry.
    pub fn shortages(&self) -> impl Iterator<Item = String> + '_ {
        self.hands.iter().filter(|hand| hand.has_run_dry).map(|hand| {
            let (name, found) = (hand.group.name, hand.new_dealt);
            let rest =
                if hand.kept.is_empty() { "other cases take their place" } else { "some repeat" };
            format!("the {name} ran dry: only {found} were found within the limits, so {rest}")
        })
    }

    fn next_case(&mut self) -> Case {
        // Each round but the last finds that one more group has nothing to deal.
        loop {
            let able = self.hands.iter().enumerate();
            let able = able.filter(|(_, hand)| !hand.has_run_dry || !hand.kept.is_empty());
            let share = |hand: &Hand| hand.group.families.iter().map(|family| family.0).sum();
            let Some(index) = furthest_behind(able.map(|(i, hand)| (i, hand.turns, share(hand))))
            else {
                let numbers = self.draws.iter_mut().map(Draws::anywhere).collect();
                return Case { numbers, kind: "any case within the limits".into() };
            };
            let hand = &mut self.hands[index];
            hand.turns += 1;
            if let Some(case) = hand.new_case(&mut self.draws, &mut self.seen) {
                hand.new_dealt += 1;
                if self.is_tiny && hand.kept.len() < MAX_KEPT {
                    hand.kept.push(case.clone());
                }
                return case;
            }
            hand.has_run_dry = true;
            if !hand.kept.is_empty() {
                return self.draws[0].pick(&hand.kept);
            }
        }
    }
}

impl Hand {
    /// A case that has not been dealt, unless the list and all the families have run dry.
    fn new_case(&mut self, draws: &mut [Draws], seen: &mut Seen) -> Option<Case> {
        let early = (self.new_dealt + 1).min(EARLY);
        let due_in_tenths = LISTED_IN_TEN * early + 2 * (self.new_dealt + 1 - early);
        if 10 * self.listed_dealt < due_in_tenths {
            if let Some(case) = self.next_listed(seen) {
                return Some(case);
            }
        }
        // Each round that finds nothing counts a failure, and a family has only so many.
        while let Some(index) = self.next_family() {
            self.family_turns[index] += 1;
            let plainest = self.failures.len() - 1;
            let case = self.of_family(index, draws, seen);
            if let Some(case) = case.or_else(|| self.of_family(plainest, draws, seen)) {
                return Some(case);
            }
        }
        self.next_listed(seen)
    }

    fn next_listed(&mut self, seen: &mut Seen) -> Option<Case> {
        self.listed_dealt += 1;
        std::iter::from_fn(|| self.listed.pop()).find(|case| seen.insert(case))
    }

    fn is_dry(&self, family: usize) -> bool {
        let is_plainest = family == self.failures.len() - 1;
        self.failures[family] >= if is_plainest { TURNS_OF_THE_PLAINEST } else { TRIES }
    }

    fn next_family(&self) -> Option<usize> {
        let families = self.group.families.iter().enumerate();
        let alive = families.filter(|&(i, _)| !self.is_dry(i));
        furthest_behind(alive.map(|(i, family)| (i, self.family_turns[i], family.0)))
    }

    fn of_family(&mut self, index: usize, draws: &mut [Draws], seen: &mut Seen) -> Option<Case> {
        if self.is_dry(index) {
            return None;
        }
        let family = &self.group.families[index];
        let mut repeats = 0;
        let case = (0..TRIES).find_map(|_| {
            let case = family.make(draws).filter(|case| fits(case, draws))?;
            let is_new = seen.insert(&case);
            repeats += !is_new as u64;
            is_new.then_some(case)
        });
        // A family that is nearly used up would take most of the time, so each repeat costs a turn.
        self.family_turns[index] += repeats;
        self.failures[index] = if case.is_some() { 0 } else { self.failures[index] + 1 };
        case
    }
}

fn fits(case: &Case, draws: &[Draws]) -> bool {
    case.numbers.iter().zip(draws).all(|(n, field)| field.has(n))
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
        case.numbers.hash(&mut hasher);
        let hash = hasher.finish();
        let mask = 1 << (hash % 64) | 1 << (hash / 64 % 64) | 1 << (hash / 4_096 % 64);
        let word = &mut self.bits[(hash >> 32) as usize % Self::WORDS];
        let is_new = *word & mask != mask;
        *word |= mask;
        self.count += is_new as usize;
        is_new
    }
}

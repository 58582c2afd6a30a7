//! Remembers what has been searched, so that overlapping ranges share one search.

use super::cases::{merged_ranges, Question, Span};
use super::{CarmichaelScan, COMMAND};
use crate::carmichael::range_search::plan::{cost, Part};
use crate::carmichael::range_search::search;
use crate::programs::frame::{Flags, Mode};
use crate::programs::generate;
use crate::work::scheduler::{effort, threads};
use std::collections::BTreeMap;

pub const LIMITS: &str = "Limits: lo <= hi <= 10^24";

const OWN_OPTIONS: &str = "  \
--part I/N    do the Ith of N parts of each range's search
";

pub const OPTIONS: &[&str] = &[OWN_OPTIONS, generate::HELP];

/// The mode that the flags ask for.
pub fn mode(flags: &mut Flags) -> Result<Mode, String> {
    if flags.has("--generate") {
        return generate::mode(COMMAND.name, &generate::CARMICHAEL, flags);
    }
    Ok(CarmichaelScan::new(flags)?.into())
}

/// The largest published count is at 10^24.
pub const MAX_HI: (u128, &str) = (10u128.pow(24), "hi must be at most 10^24");

/// Separate stretches to remember before starting afresh: more take memory, fewer repeat work.
const MAX_STRETCHES: usize = 1 << 17;

/// A small range inside a planned search may be answered before that search. Such early answers may
/// cost up to one part in this many of the search.
const EARLY_SHARE: u64 = 16;

/// The cost from which a search is long enough to warn the caller.
const LONG_SEARCH: u64 = 10_000_000;

/// From this cost, the numbers are too many to keep if only their count is wanted.
const VAST_SEARCH: u64 = 100_000_000_000;

const COST_OF_A_DAY: u64 = 86_400_000_000_000;

pub struct Catalog {
    part: Part,
    count_only: bool,
    /// The answer to the last range that was searched apart from the others.
    apart: Vec<u128>,
    /// The stretches searched, start to end. None touches another.
    searched: BTreeMap<u128, u128>,
    /// Every Carmichael number in them, ascending.
    numbers: Vec<u128>,
    /// The searches planned, ascending, each with what it can still spare for early answers.
    planned: Vec<(Span, u64)>,
}

impl Catalog {
    /// With a `part`, written `I/N`, each range yields only that part of its numbers.
    pub fn new(part: Option<String>, count_only: bool) -> Result<Self, String> {
        let parse = |text: String| {
            parse_part(&text).ok_or(format!("--part takes I/N with I from 1 to N, not {text:?}"))
        };
        Ok(Self {
            part: part.map_or(Ok(Part::WHOLE), parse)?,
            count_only,
            apart: Vec::new(),
            searched: BTreeMap::new(),
            numbers: Vec::new(),
            planned: Vec::new(),
        })
    }

    /// What a part holds depends on its range, so parts cannot share a search.
    fn is_shared(&self, &(lo, hi): &Span) -> bool {
        self.part == Part::WHOLE && !(self.count_only && cost(lo, hi) > VAST_SEARCH)
    }

    /// Plans the cheapest searches that cover all the ranges about to be listed.
    pub fn expect(&mut self, questions: &[Question]) {
        if self.searched.len() > MAX_STRETCHES {
            (self.searched, self.numbers) = Default::default();
        }
        let ranges = merged_ranges(questions, |range| self.is_shared(range));
        let gaps: Vec<Span> = ranges.into_iter().flat_map(|range| self.gaps(range)).collect();
        self.planned.clear();
        let total = self.group(&gaps);
        let apart = |question: &Question| match question {
            Question::Range(range) if !self.is_shared(range) => {
                cost(range.0, range.1) / self.part.of
            }
            _ => 0,
        };
        effort::plan(questions.iter().map(apart).fold(total, u64::saturating_add));
    }

    /// Plans one search for all the gaps, unless their halves cost less apart. Returns the cost.
    fn group(&mut self, gaps: &[Span]) -> u64 {
        let kept = self.planned.len();
        let middle = gaps.len() / 2;
        let (whole, apart) = match *gaps {
            [] => return 0,
            [only] => (only, u64::MAX),
            [first, .., last] => (
                (first.0, last.1),
                self.group(&gaps[..middle]).saturating_add(self.group(&gaps[middle..])),
            ),
        };
        let together = cost(whole.0, whole.1);
        if together <= apart {
            self.planned.truncate(kept);
            self.planned.push((whole, together / EARLY_SHARE));
        }
        together.min(apart)
    }

    /// How many Carmichael numbers an expected range has, and the numbers themselves, unless only
    /// the count of a vast range is wanted. `before_long_search` is called with a warning or an
    /// empty text, and can print the earlier answers.
    pub fn list(
        &mut self,
        range: Span,
        mut before_long_search: impl FnMut(&str),
    ) -> (u64, &[u128]) {
        let part = self.part;
        let mut announce = |(lo, hi): Span| {
            if cost(lo, hi) / part.of > LONG_SEARCH {
                before_long_search(&warning(cost(lo, hi) / part.of));
            }
        };
        if !self.is_shared(&range) {
            announce(range);
            if self.count_only {
                return (search::count(range.0, range.1, part), &[]);
            }
            self.apart = search::list(range.0, range.1, part);
            return (self.apart.len() as u64, &self.apart);
        }
        // Each turn searches the first gap, alone or with the planned search that covers it.
        let mut from = range.0;
        while let Some(gap) = self.first_gap((from, range.1)) {
            let index = self.planned.partition_point(|&((_, end), _)| end < gap.0);
            let (whole, spare) = &mut self.planned[index];
            let mut span = *whole;
            let own_cost = cost(gap.0, gap.1);
            if own_cost <= *spare {
                span = gap;
                *spare -= own_cost;
                effort::plan(own_cost);
            }
            announce(span);
            self.record(span, search::list(span.0, span.1, part));
            from = gap.0;
        }
        (self.positions(range).len() as u64, &self.numbers[self.positions(range)])
    }

    fn positions(&self, (lo, hi): Span) -> std::ops::Range<usize> {
        self.numbers.partition_point(|&n| n < lo)..self.numbers.partition_point(|&n| n <= hi)
    }

    /// The first part of a range that has not been searched.
    fn first_gap(&self, (mut lo, hi): Span) -> Option<Span> {
        if let Some((_, &end)) = self.searched.range(..=lo).next_back() {
            lo = lo.max(end + 1);
        }
        let next = self.searched.range(lo..).next();
        (lo <= hi).then(|| (lo, next.map_or(hi, |(start, _)| hi.min(start - 1))))
    }

    fn gaps(&self, (lo, hi): Span) -> impl Iterator<Item = Span> + '_ {
        std::iter::successors(self.first_gap((lo, hi)), move |gap| self.first_gap((gap.1 + 1, hi)))
    }

    /// Stores a search, and joins its stretch with those that it touches.
    fn record(&mut self, (mut lo, mut hi): Span, found: Vec<u128>) {
        self.numbers.splice(self.positions((lo, hi)), found);
        while let Some((&start, &end)) = self.searched.range(..=hi + 1).next_back() {
            if end + 1 < lo {
                break;
            }
            lo = lo.min(start);
            hi = hi.max(end);
            self.searched.remove(&start);
        }
        self.searched.insert(lo, hi);
    }
}

fn parse_part(text: &str) -> Option<Part> {
    let (index, of) = text.split_once('/')?;
    Part::new(index.parse().ok()?, of.parse().ok()?)
}

/// The warning before a search of this cost. It is empty unless that will take days.
fn warning(cost: u64) -> String {
    match (cost / threads::allowed() as u64 + COST_OF_A_DAY / 2) / COST_OF_A_DAY {
        0 | 1 => String::new(),
        days => format!(
            "this search will take about {days} days; --part I/N splits it among machines and \
             runs\n"
        ),
    }
}

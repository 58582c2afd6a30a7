//! Remembers what has been searched, so that overlapping ranges share one search.

use super::question::{merged_ranges, Question};
use super::search::{cost, search};
use crate::work;
use std::collections::BTreeMap;

/// An inclusive range.
type Span = (u64, u64);

/// Separate stretches to remember before starting afresh: more take memory, fewer repeat work.
const MAX_STRETCHES: usize = 1 << 17;

/// Small ranges inside a planned search are answered ahead of it, for up to this part of its cost.
const EARLY_SHARE: u64 = 16;

/// The cost from which a search is long enough to warn the caller.
const LONG_SEARCH: u64 = 10_000_000;

#[derive(Default)]
pub struct Catalog {
    /// The stretches searched, start to end. None touches another.
    searched: BTreeMap<u64, u64>,
    /// Every Carmichael number in them, ascending.
    numbers: Vec<u64>,
    /// The searches planned, ascending, each with what it can still spare for early answers.
    planned: Vec<(Span, u64)>,
}

impl Catalog {
    /// Plans the cheapest searches that cover all the ranges about to be listed.
    pub fn expect(&mut self, questions: &[Question]) {
        if self.searched.len() > MAX_STRETCHES {
            *self = Self::default();
        }
        let ranges = merged_ranges(questions);
        let gaps: Vec<Span> = ranges.into_iter().flat_map(|range| self.gaps(range)).collect();
        self.planned.clear();
        let total = self.group(&gaps);
        work::plan(total);
    }

    /// Plans one search for all the gaps, unless their halves cost less apart. Returns the cost.
    fn group(&mut self, gaps: &[Span]) -> u64 {
        let (kept, middle) = (self.planned.len(), gaps.len() / 2);
        let (whole, apart) = match *gaps {
            [] => return 0,
            [only] => (only, u64::MAX),
            [first, .., last] => {
                ((first.0, last.1), self.group(&gaps[..middle]) + self.group(&gaps[middle..]))
            }
        };
        let together = cost(whole.0, whole.1);
        if together <= apart {
            self.planned.truncate(kept);
            self.planned.push((whole, together / EARLY_SHARE));
        }
        together.min(apart)
    }

    /// The Carmichael numbers in an expected range. `before_long_search` can deliver earlier answers.
    pub fn list(&mut self, range: Span, mut before_long_search: impl FnMut()) -> &[u64] {
        let mut from = range.0;
        while let Some(gap) = self.first_gap((from, range.1)) {
            let index = self.planned.partition_point(|&((_, end), _)| end < gap.0);
            let (whole, spare) = &mut self.planned[index];
            let (mut span, own_cost) = (*whole, cost(gap.0, gap.1));
            if own_cost <= *spare {
                (span, *spare) = (gap, *spare - own_cost);
                work::plan(own_cost);
            }
            if cost(span.0, span.1) > LONG_SEARCH {
                before_long_search();
            }
            self.record(span, search(span.0, span.1));
            from = gap.0;
        }
        &self.numbers[self.positions(range)]
    }

    fn positions(&self, (lo, hi): Span) -> std::ops::Range<usize> {
        self.numbers.partition_point(|&n| n < lo)..self.numbers.partition_point(|&n| n <= hi)
    }

    /// The first part of a range that has not been searched.
    fn first_gap(&self, (mut lo, hi): Span) -> Option<Span> {
        if let Some((_, &end)) = self.searched.range(..=lo).next_back() {
            lo = lo.max(end.checked_add(1)?);
        }
        let next = self.searched.range(lo..).next();
        (lo <= hi).then(|| (lo, next.map_or(hi, |(start, _)| hi.min(start - 1))))
    }

    fn gaps(&self, (lo, hi): Span) -> impl Iterator<Item = Span> + '_ {
        std::iter::successors(self.first_gap((lo, hi)), move |gap| {
            self.first_gap((gap.1.checked_add(1)?, hi))
        })
    }

    fn record(&mut self, (mut lo, mut hi): Span, found: Vec<u64>) {
        self.numbers.splice(self.positions((lo, hi)), found);
        while let Some((&start, &end)) = self.searched.range(..=hi.saturating_add(1)).next_back() {
            if end.saturating_add(1) < lo {
                break;
            }
            (lo, hi) = (lo.min(start), hi.max(end));
            self.searched.remove(&start);
        }
        self.searched.insert(lo, hi);
    }
}

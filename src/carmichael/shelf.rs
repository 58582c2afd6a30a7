//! The twin of `catalog` for bundles. Ranges share a search only within a batch.

use super::question::{merged_ranges, Question};

#[derive(Default)]
pub struct Catalog(Vec<u64>);

impl Catalog {
    pub fn expect(&mut self, questions: &[Question]) {
        let ranges = merged_ranges(questions).into_iter();
        self.0 = ranges.flat_map(|(lo, hi)| super::search::search(lo, hi)).collect();
    }

    pub fn list(&mut self, (lo, hi): (u64, u64), _: impl FnMut()) -> &[u64] {
        &self.0[self.0.partition_point(|&n| n < lo)..self.0.partition_point(|&n| n <= hi)]
    }
}

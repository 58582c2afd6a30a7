//! Replaces `installed.rs` in a bundle. Ranges end below 2^64, have no parts, and share a search
//! only within a batch.

use super::cases::{merged_ranges, Question, Span};
use super::CarmichaelScan;
use crate::carmichael::preproducts::words_between;
use crate::programs::frame::Flags;

pub const LIMITS: &str = "Limits: lo <= hi < 2^64";

pub const OPTIONS: &[&str] = &[];

pub const MAX_HI: (u128, &str) = (u64::MAX as u128, "hi must be below 2^64");

pub fn mode(flags: &mut Flags) -> Result<CarmichaelScan, String> {
    CarmichaelScan::new(flags)
}

/// The Carmichael numbers in the ranges of the current batch, ascending.
pub struct Catalog(Vec<u128>);

impl Catalog {
    pub fn new(part: Option<String>, _count_only: bool) -> Result<Self, String> {
        match part {
            Some(_) => Err("a bundle has no --part".into()),
            None => Ok(Self(Vec::new())),
        }
    }

    pub fn expect(&mut self, questions: &[Question]) {
        let search = |(lo, hi): Span| words_between(lo as u64, hi as u64);
        self.0 = merged_ranges(questions, |_| true)
            .into_iter()
            .flat_map(search)
            .map(u128::from)
            .collect();
    }

    pub fn list(&mut self, (lo, hi): Span, _: impl FnMut(&str)) -> (u64, &[u128]) {
        let numbers =
            &self.0[self.0.partition_point(|&n| n < lo)..self.0.partition_point(|&n| n <= hi)];
        (numbers.len() as u64, numbers)
    }
}

//! Carmichael numbers: testing one of any size, and listing all in a range below 2^64.

mod candidates;
mod catalog;
pub(crate) mod korselt;
mod search;
mod sieve;
mod tree;

pub use self::catalog::Catalog;
pub use self::korselt::{cost, is_carmichael};

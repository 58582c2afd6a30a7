//! Carmichael numbers in a range. For one number, see [`nt::is_carmichael`](crate::nt::is_carmichael)
//! and [`BigInt::is_carmichael`](crate::BigInt::is_carmichael).

mod candidates;
#[cfg(not(bundled))]
mod catalog;
pub(crate) mod korselt;
mod question;
mod search;
#[cfg(any(bundled, test))]
#[cfg_attr(test, allow(dead_code))]
mod shelf;
mod sieve;
mod tree;

#[cfg(not(bundled))]
#[doc(hidden)]
pub use self::catalog::Catalog;
#[doc(hidden)]
pub use self::question::Question;
#[cfg(bundled)]
pub use self::shelf::Catalog;

/// The Carmichael numbers from `lo` to `hi` inclusive, ascending; none if `lo > hi`.
///
/// Any `u64` range will do. The time grows as width^(2/3), and is under a second for 10^12.
///
/// ```
/// assert_eq!(modprime::carmichael::between(1, 2000), [561, 1105, 1729]);
/// ```
pub fn between(lo: u64, hi: u64) -> Vec<u64> {
    if lo > hi {
        return Vec::new();
    }
    search::search(lo, hi)
}

//! Carmichael numbers in a range. For one number, see [`nt::is_carmichael`](crate::nt::is_carmichael)
//! and [`BigInt::is_carmichael`](crate::BigInt::is_carmichael).

#[cfg(not(bundled))]
#[clippy::msrv = "1.89"]
mod branch;
#[cfg(not(bundled))]
#[clippy::msrv = "1.89"]
mod candidates;
#[cfg(not(bundled))]
#[clippy::msrv = "1.89"]
mod catalog;
#[cfg(not(bundled))]
#[clippy::msrv = "1.89"]
mod children;
pub(crate) mod korselt;
#[cfg(any(bundled, test))]
#[cfg_attr(test, allow(dead_code))]
mod plain;
#[cfg(not(bundled))]
#[clippy::msrv = "1.89"]
mod plan;
#[cfg(not(bundled))]
#[clippy::msrv = "1.89"]
mod progression;
mod question;
#[cfg(not(bundled))]
#[clippy::msrv = "1.89"]
mod search;
#[cfg(any(bundled, test))]
#[cfg_attr(test, allow(dead_code))]
mod shelf;
#[cfg(not(bundled))]
#[clippy::msrv = "1.89"]
mod suspects;
#[cfg(not(bundled))]
#[clippy::msrv = "1.89"]
mod tree;

#[cfg(not(bundled))]
#[doc(hidden)]
pub use self::catalog::Catalog;
#[doc(hidden)]
pub use self::question::Question;
#[cfg(bundled)]
pub use self::shelf::Catalog;
#[cfg(not(bundled))]
use self::{catalog::MAX_HI, search::words_between};
#[cfg(bundled)]
use self::{plain::words_between, shelf::MAX_HI};

/// The Carmichael numbers from `lo` to `hi` inclusive, ascending; none if `lo > hi`.
///
/// Any `u64` range will do. The time grows about as width^(3/5), and is 0.1 s for 10^12. In a
/// bundle it grows as width^(2/3), from about a second there.
///
/// ```
/// assert_eq!(modprime::carmichael::between(1, 2000), [561, 1105, 1729]);
/// ```
pub fn between(lo: u64, hi: u64) -> Vec<u64> {
    if lo > hi {
        return Vec::new();
    }
    words_between(lo, hi)
}

//! Primes in bulk: testing many, listing a range, and counting.

pub(crate) mod any_size;
mod counting;
#[cfg(not(bundled))]
pub(crate) mod lanes;
mod many;
#[cfg(any(bundled, test))]
#[cfg_attr(test, allow(dead_code))]
mod plain_stages;
mod range;
mod scan;
pub(crate) mod segments;
#[cfg(not(bundled))]
#[clippy::msrv = "1.89"]
mod stages;
mod table;
pub(crate) mod textbook;
mod wheel;
pub(crate) mod words;

pub use self::counting::{count, nth};
#[doc(hidden)]
pub use self::many::Candidate;
#[cfg(bundled)]
pub(crate) use self::plain_stages::{are_big_primes, keep_primes};
#[cfg(bundled)]
use self::plain_stages::{small_test, SMALL_BELOW};
pub use self::range::between;
#[doc(hidden)]
pub use self::scan::{Piece, Query, Tables};
#[cfg(not(bundled))]
pub(crate) use self::stages::{are_big_primes, keep_primes};
#[cfg(not(bundled))]
use self::stages::{small_test, SMALL_BELOW};
#[doc(hidden)]
pub use self::textbook::Method;
pub use self::words::are_prime;

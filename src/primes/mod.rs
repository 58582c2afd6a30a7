//! Primes in bulk: testing many, listing a range, and counting.

pub(crate) mod any_size;
mod counting;
mod many;
mod range;
pub(crate) mod segments;
mod table;
pub(crate) mod textbook;
mod wheel;
mod words;

pub use self::counting::{count, nth};
#[doc(hidden)]
pub use self::many::Candidate;
pub use self::range::between;
#[doc(hidden)]
pub use self::textbook::Method;
pub use self::words::are_prime;

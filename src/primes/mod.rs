//! Primes in bulk.

pub(crate) mod any_size;
mod many;
pub(crate) mod textbook;
mod words;

#[doc(hidden)]
pub use self::many::Candidate;
#[doc(hidden)]
pub use self::textbook::Method;
pub use self::words::are_prime;

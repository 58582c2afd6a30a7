//! How much work there is, how much is done, and who shares it. Costs are roughly nanoseconds.
//!
//! A bundle has no progress line and starts no thread: judges add up processor time, and some
//! forbid threads. It gets `alone` in place of this module.

#[cfg(test)]
#[allow(dead_code)]
mod alone;
pub mod effort;
#[clippy::msrv = "1.89"]
pub mod threads;

pub use self::effort::{claim, complete, plan, shares, spend, spend_on_bits};
pub use self::threads::{map, share};

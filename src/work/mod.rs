//! How much work there is, how much is done, and who shares it. Costs are roughly nanoseconds.
//!
//! A bundle has no progress line and starts no thread: judges add up processor time, and some
//! forbid threads. It gets `alone`, whose functions do nothing of that.

#[cfg(any(bundled, test))]
#[cfg_attr(test, allow(dead_code))]
mod alone;
#[cfg(not(bundled))]
pub mod effort;
#[cfg(not(bundled))]
#[clippy::msrv = "1.89"]
pub mod threads;

#[cfg(bundled)]
pub use self::alone::{complete, map, plan, share, shares, spend, spend_on_bits};
#[cfg(not(bundled))]
pub use self::{
    effort::{complete, plan, shares, spend, spend_on_bits},
    threads::{map, share},
};

/// The cost of one multiplication modulo a number of this many bits.
pub fn cost_of_product(bits: u64) -> u64 {
    let limbs = (bits + 63) / 64;
    limbs * (limbs + 12) / 2
}

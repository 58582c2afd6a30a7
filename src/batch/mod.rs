//! Many cases at once. One chain of products leaves the processor waiting; several do not.

pub mod big;
#[cfg(all(target_arch = "x86_64", not(bundled)))]
mod big_lanes;
pub mod primes;
pub mod words;

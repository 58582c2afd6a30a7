//! Modular exponentiation, primality and Carmichael numbers for competitive programmers.
//!
//! - [`nt`] is the 64-bit core. It is the whole of `src/lib.rs`, which can be pasted.
//! - [`modular`] has primitive roots, discrete logarithms, square roots and power towers.
//! - [`BigInt`] is an integer of any size.
//!
//! ```
//! use modprime::{modular, nt, BigInt};
//!
//! assert_eq!(nt::pow_mod(3, 13, 7), 3);
//! assert!(nt::is_carmichael(561));
//! assert_eq!(modular::discrete_log(2, 3, 11), Some(8));
//! assert_eq!(BigInt::from(10).pow(100).next_prime() % 1000, BigInt::from(267));
//! ```
//!
//! What these pages show is stable. The hidden modules serve the binaries and may change.

// Bundles must build on Rust 1.63, so clippy is held to that version for all they can carry.
#[clippy::msrv = "1.63"]
mod big;
#[clippy::msrv = "1.63"]
mod digits;
#[clippy::msrv = "1.63"]
mod effort;
mod kernel;
#[clippy::msrv = "1.63"]
pub mod modular;
#[clippy::msrv = "1.63"]
mod parallel;
#[clippy::msrv = "1.63"]
mod random;
#[clippy::msrv = "1.63"]
#[path = "lib.rs"]
mod snippet;

#[clippy::msrv = "1.63"]
#[doc(hidden)]
pub mod batch;
#[cfg(not(bundled))]
#[doc(hidden)]
pub mod bundle;
#[clippy::msrv = "1.63"]
#[doc(hidden)]
pub mod carmichael;
#[clippy::msrv = "1.63"]
#[doc(hidden)]
pub mod explain;
#[clippy::msrv = "1.63"]
#[doc(hidden)]
pub mod factor;
#[clippy::msrv = "1.63"]
#[doc(hidden)]
pub mod judge;
#[clippy::msrv = "1.63"]
#[doc(hidden)]
pub mod power;
#[clippy::msrv = "1.63"]
#[doc(hidden)]
pub mod textbook;

pub use self::big::{BigInt, ParseBigIntError};
pub use self::snippet::nt;

//! Roots, logarithms, towers and floor sums modulo a `u64`: too long for the snippet, but easy to bundle.
//!
//! A modulus of 0 panics.

#[cfg(not(bundled))]
pub(crate) mod lanes;
mod logarithm;
mod long;
mod many;
#[cfg(any(bundled, test))]
#[cfg_attr(test, allow(dead_code))]
mod no_lanes;
pub(crate) mod power;
mod roots;
mod sums;
mod tower;
pub(crate) mod words;

pub use self::logarithm::discrete_log;
#[doc(hidden)]
pub use self::many::{each_power, Power, Values};
pub(crate) use self::many::{BigPower, Exponent};
#[cfg(bundled)]
use self::no_lanes as lanes;
pub use self::roots::{kth_root_mod, primitive_root, sqrt_mod};
pub use self::sums::floor_sum;
pub use self::tower::{power_tower, tetration};

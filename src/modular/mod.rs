//! Roots, logarithms, towers and floor sums modulo a `u64`: too long for the snippet, but easy to bundle.
//!
//! A modulus of 0 panics.

mod floor_sum;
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
mod tower;
pub(crate) mod words;

pub use self::floor_sum::floor_sum;
pub use self::logarithm::discrete_log;
#[doc(hidden)]
pub use self::many::{each_power, Power, Value};
pub(crate) use self::many::{BigPower, Exponent};
#[cfg(bundled)]
use self::no_lanes as lanes;
pub use self::roots::{kth_root_mod, primitive_root, sqrt_mod};
pub use self::tower::{power_tower, tetration};

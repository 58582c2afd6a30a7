//! Roots, logarithms, towers and floor sums modulo a `u64`: too long for the snippet, but easy to bundle.
//!
//! A modulus of 0 panics.

mod floor_sum;
mod lanes;
mod logarithm;
mod long;
mod many;
pub(crate) mod power;
mod roots;
mod tower;
pub(crate) mod words;

pub use self::floor_sum::floor_sum;
pub use self::logarithm::discrete_log;
#[doc(hidden)]
pub use self::many::{each_power, Power, Value};
pub(crate) use self::many::{BigPower, Exponent};
pub use self::roots::{kth_root_mod, primitive_root, sqrt_mod};
pub use self::tower::{power_tower, tetration};

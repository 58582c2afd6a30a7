//! Roots, logarithms and towers modulo a `u64`: too long for the snippet, but easy to bundle.
//!
//! A modulus of 0 panics.

mod lanes;
mod logarithm;
mod long;
mod many;
pub(crate) mod power;
mod roots;
mod tower;
pub(crate) mod words;

pub use self::logarithm::discrete_log;
#[doc(hidden)]
pub use self::many::{each_power, Power, Value};
pub(crate) use self::many::{BigPower, Exponent};
pub use self::roots::{primitive_root, sqrt_mod};
pub use self::tower::{power_tower, tetration};

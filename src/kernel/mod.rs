//! The inner loops that can use a particular CPU, and the only home of `unsafe`.
//!
//! `x86_64` and `portable` offer the same functions. The first asks at run time what the CPU has,
//! and falls back on the second, which is all that other machines and bundles get.

#[cfg(not(bundled))]
#[clippy::msrv = "1.89"]
pub mod cap;
pub mod floats;
#[cfg(any(bundled, test))]
pub mod plain_digits;
#[cfg_attr(target_arch = "x86_64", allow(dead_code))]
mod portable;
mod shapes;
#[cfg(not(bundled))]
#[clippy::msrv = "1.89"]
pub mod swar_digits;
#[cfg(all(target_arch = "x86_64", not(bundled)))]
#[clippy::msrv = "1.89"]
#[allow(unsafe_code)]
mod x86_64;

#[cfg(any(bundled, not(target_arch = "x86_64")))]
use self::portable as chosen;
#[cfg(all(target_arch = "x86_64", not(bundled)))]
use self::x86_64 as chosen;

pub use self::chosen::{add_mul, bits, in_spread_ring, lane_kernels, vectorized, word_kernel};
#[cfg(bundled)]
pub use self::plain_digits as digits;
pub use self::shapes::{
    join_digits, length, mask, narrow_digits, Aligned, Group, LaneKernel, Moduli, Multiply, Then,
    WordKernel, GROUP, LANES,
};
#[cfg(not(bundled))]
pub use self::swar_digits as digits;

//! The kernels for batches. `x86_64` asks at run time what the CPU has, and falls back on
//! `portable`, which is all that other machines get.

pub mod cap;
pub mod exact_floats;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod x86_64;

#[cfg(target_arch = "x86_64")]
use self::x86_64 as chosen;
#[cfg(not(target_arch = "x86_64"))]
use super::portable as chosen;

pub use self::chosen::{bits, lane_kernels, vectorized, widest_ring, word_kernel};

/// The programs refuse a bad `MODPRIME_CPU`. The library takes it as `portable`.
#[cfg(target_arch = "x86_64")]
pub fn allowed_features() -> usize {
    *cap::CAP.as_ref().unwrap_or(&0)
}

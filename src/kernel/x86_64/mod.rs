//! The small kernels for x86-64, which a bundle carries too. They build on Rust 1.63, and ask at
//! run time what the CPU has. The kernels for batches ask here too. `portable` says what each
//! function offers.
//!
//! | file | job |
//! |---|---|
//! | `adx.rs` | rows of a long product, with two carry chains |
//! | `avx2.rs` | eight 32-bit lanes |
//! | `spread_avx2.rs` | one modular product across AVX2 vectors, from 1,900 to 40,000 bits |

mod adx;
pub mod avx2;
mod spread_avx2;

pub use self::adx::{add_mul, chains, Chains};
pub use self::avx2::vectors;
pub use self::spread_avx2::narrow_ring;
use super::batches::allowed_features;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

/// What a kernel may need of the CPU. Only the kernels for batches need the last three.
#[derive(Clone, Copy)]
#[allow(dead_code)]
pub enum Feature {
    Avx2,
    /// With BMI2.
    Adx,
    /// With AVX2, BMI, LZCNT and POPCNT.
    Fma,
    /// F, DQ, BW, VL and CD, with all of `Fma`.
    Avx512,
    /// With all of `Avx512`.
    Ifma,
}

/// Whether the CPU has a feature, and `MODPRIME_CPU` allows it. It takes one load, because inner
/// loops call it.
#[inline(always)]
pub fn has(feature: Feature) -> bool {
    static FOUND: AtomicU8 = AtomicU8::new(0);
    let mut found = FOUND.load(Relaxed);
    if found == 0 {
        found = detect();
        FOUND.store(found, Relaxed);
    }
    found >> feature as u8 & 1 == 1
}

/// A bit for each `Feature`. The top bit is set too, so the result is never 0.
#[cold]
fn detect() -> u8 {
    macro_rules! detected {
        ($($feature:tt)*) => { $(is_x86_feature_detected!($feature))&&* };
    }
    let fma = detected!("avx2" "fma" "bmi1" "bmi2" "lzcnt" "popcnt");
    let avx512 = fma && detected!("avx512f" "avx512dq" "avx512bw" "avx512vl" "avx512cd");
    let ifma = avx512 && detected!("avx512ifma");
    let found = [detected!("avx2"), detected!("adx" "bmi2"), fma, avx512, ifma];
    (0..allowed_features()).fold(0x80, |bits, i| bits | (found[i] as u8) << i)
}

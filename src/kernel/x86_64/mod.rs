//! The kernels for x86-64. `portable` says what each function offers.

mod decimal;
mod float;
mod lanes;
mod row;
mod wide;

pub use self::decimal::line_reader;
pub use self::float::word_kernels;
pub use self::lanes::lane_kernels;
pub use self::row::add_mul;
pub use self::wide::in_spread_ring;
use super::cap::{Level, CAP};
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

/// Whether the CPU has this level, and `MODPRIME_CPU` allows it. One load, as inner loops ask.
#[inline(always)]
fn has(level: Level) -> bool {
    const UNKNOWN: u8 = u8::MAX;
    static HIGHEST: AtomicU8 = AtomicU8::new(UNKNOWN);
    let mut highest = HIGHEST.load(Relaxed);
    if highest == UNKNOWN {
        highest = detect() as u8;
        HIGHEST.store(highest, Relaxed);
    }
    highest >= level as u8
}

#[cold]
fn detect() -> Level {
    let avx2 = is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("fma")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("bmi2");
    let found = match (is_x86_feature_detected!("avx512f"), is_x86_feature_detected!("avx512ifma"))
    {
        _ if !avx2 => Level::Portable,
        (false, _) => Level::Avx2,
        (true, false) => Level::Avx512f,
        (true, true) => Level::Avx512Ifma,
    };
    // The programs refuse a bad value. The library takes it as the safest one.
    let cap = CAP.clone().unwrap_or(Level::Portable);
    if cap < found {
        cap
    } else {
        found
    }
}

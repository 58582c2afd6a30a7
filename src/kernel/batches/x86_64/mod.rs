//! The kernels of an installed program for x86-64. `portable` says what each function offers.
//!
//! | file | job |
//! |---|---|
//! | `flags.rs` | flags to bits |
//! | `word_powers.rs` | 64 powers or strong tests in doubles, to 49 bits |
//! | `vector.rs` | one trait over AVX2, AVX-512F and IFMA |
//! | `montgomery.rs` | numbers in lanes: sums, look-ups, and products of a few digits or with IFMA |
//! | `strips.rs` | their products without IFMA, from 142 to 6,600 bits |
//! | `dispatch.rs` | chooses among those, and compiles them |
//! | `spread_ifma.rs` | one number across IFMA vectors, from 1,000 to 52,000 bits |

mod dispatch;
mod flags;
mod montgomery;
mod spread_ifma;
mod strips;
mod vector;
mod word_powers;

pub use self::dispatch::lane_kernels;
pub use self::flags::bits;
pub use self::spread_ifma::widest_ring;
pub use self::word_powers::word_kernel;
use crate::kernel::x86_64::{has, Feature};

/// `work` is compiled once for each level, as far as it is inlined: mark it `#[inline(always)]`.
#[inline(always)]
pub fn vectorized<T>(work: impl FnOnce() -> T) -> T {
    #[inline(never)]
    fn plainly<T>(work: impl FnOnce() -> T) -> T {
        work()
    }
    if has(Feature::Fma) {
        with_vectors(work)
    } else {
        plainly(work)
    }
}

/// [`vectorized`], for work that is never wanted without AVX2.
#[inline(always)]
fn with_vectors<T>(work: impl FnOnce() -> T) -> T {
    #[target_feature(enable = "avx512f,avx512dq,avx512bw,avx512vl,avx512cd,bmi1,bmi2,lzcnt,popcnt")]
    fn with_avx512<T>(work: impl FnOnce() -> T) -> T {
        work()
    }
    #[target_feature(enable = "avx2,fma,bmi1,bmi2,lzcnt,popcnt")]
    fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
        work()
    }
    if has(Feature::Avx512) {
        // SAFETY: that `Feature` includes these.
        unsafe { with_avx512(work) }
    } else {
        assert!(has(Feature::Fma));
        // SAFETY: that `Feature` includes these.
        unsafe { with_avx2(work) }
    }
}

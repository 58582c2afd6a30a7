//! `Lanes` in an AVX2 register.

use super::{has, Feature};
use crate::kernel::lanes::{Lanes, Row, WIDTH};
use std::arch::x86_64::*;

/// Eight 32-bit lanes here, and four 64-bit lanes to the kernels for batches. Kernels make one only
/// once they have asked the CPU. That is what makes each method safe.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Avx2(pub __m256i);

pub fn vectors() -> Option<Avx2> {
    // SAFETY: any 32 bytes are a vector.
    has(Feature::Avx2).then(|| Avx2(unsafe { std::mem::zeroed() }))
}

/// An intrinsic, on the registers of vectors that exist.
macro_rules! avx2 {
    ($call:expr) => {
        // SAFETY: a vector exists, so the CPU has AVX2.
        Avx2(unsafe { $call })
    };
}

/// The products of the even lanes. Where a factor stays the same through a loop, the compiler
/// forgets that the intrinsic's is short, and takes three products for one. So this is assembly.
///
/// # Safety
/// The CPU must have AVX2.
#[inline]
#[target_feature(enable = "avx,avx2")] // Rust 1.63 needs both named.
pub unsafe fn mul_even(x: __m256i, y: __m256i) -> __m256i {
    let product;
    std::arch::asm!(
        "vpmuludq {}, {}, {}",
        lateout(ymm_reg) product,
        in(ymm_reg) x,
        in(ymm_reg) y,
        options(pure, nomem, nostack, preserves_flags),
    );
    product
}

impl Lanes for Avx2 {
    /// The products of the even lanes, and those of the odd lanes.
    type Wide = [Avx2; 2];

    #[inline(always)]
    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx,avx2")]
        unsafe fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: `self` exists, so the CPU has AVX2.
        unsafe { with_avx2(work) }
    }

    #[inline(always)]
    fn splat(self, x: u32) -> Self {
        avx2!(_mm256_set1_epi32(x as i32))
    }

    #[inline(always)]
    fn load(self, words: &[u32]) -> Self {
        // The slice has the 32 bytes that are read.
        let start = words[..WIDTH].as_ptr();
        avx2!(_mm256_loadu_si256(start.cast()))
    }

    #[inline(always)]
    fn row(self) -> Row {
        // SAFETY: both are 32 bytes of plain integers.
        unsafe { std::mem::transmute(self.0) }
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        avx2!(_mm256_add_epi32(self.0, other.0))
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        avx2!(_mm256_sub_epi32(self.0, other.0))
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        avx2!(_mm256_min_epu32(self.0, other.0))
    }

    #[inline(always)]
    fn mul_low(self, other: Self) -> Self {
        avx2!(_mm256_mullo_epi32(self.0, other.0))
    }

    #[inline(always)]
    fn mul_wide(self, factor: Self) -> [Self; 2] {
        let odd = avx2!(_mm256_srli_epi64(self.0, 32));
        [avx2!(mul_even(self.0, factor.0)), avx2!(mul_even(odd.0, factor.0))]
    }

    #[inline(always)]
    fn add_wide(a: [Self; 2], b: [Self; 2]) -> [Self; 2] {
        [avx2!(_mm256_add_epi64(a[0].0, b[0].0)), avx2!(_mm256_add_epi64(a[1].0, b[1].0))]
    }

    #[inline(always)]
    fn low([even, odd]: [Self; 2]) -> Self {
        avx2!(_mm256_blend_epi32(even.0, _mm256_slli_epi64(odd.0, 32), 0xaa))
    }

    #[inline(always)]
    fn high([even, odd]: [Self; 2]) -> Self {
        avx2!(_mm256_blend_epi32(_mm256_srli_epi64(even.0, 32), odd.0, 0xaa))
    }
}

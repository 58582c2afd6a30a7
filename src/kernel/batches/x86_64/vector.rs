//! One trait over the vectors of each instruction set.
//!
//! Only unsafe functions make a vector, and their callers vouch that the CPU has its instruction
//! set. So a vector is itself the proof that its methods may run, and those are safe.

use crate::kernel::x86_64::avx2::{mul_even, Avx2};
use std::arch::x86_64::*;
use std::mem::MaybeUninit;

/// `for i in 0..END`, for a constant of at most 8, written out. Only with every index known can an
/// array of vectors live in registers, and the compiler would stop short of the longest bodies.
macro_rules! unrolled {
    ($i:ident < $end:ident, $body:block) => {
        unrolled!($i < $end, $body, 0 1 2 3 4 5 6 7)
    };
    ($i:ident < $end:ident, $body:block, $($value:literal)*) => {$(
        if const { $value < $end } {
            let $i: usize = $value;
            $body
        }
    )*};
}
pub(super) use unrolled;

/// 64-bit lanes that hold narrower digits.
///
/// # Safety
/// The type is exactly `LANES` plain words, which `all_in` relies on. It has a value only if the
/// CPU has its instruction set, so safe code must have no way to make one.
pub unsafe trait Vector: Copy {
    const DIGIT_BITS: u32;
    const LANES: usize;
    /// Whether a product of digits comes in two halves. If not, `add_low` adds all of it.
    const HALVES: bool;

    /// The vector with this index among those that the words make.
    ///
    /// # Safety
    /// The CPU has this vector's instruction set.
    unsafe fn load(words: &[u64], index: usize) -> Self;

    /// # Safety
    /// As for [`load`](Self::load).
    unsafe fn splat(word: u64) -> Self;

    /// The vectors that words from an `Aligned` make.
    ///
    /// # Safety
    /// Here and in the next, as for [`load`](Self::load).
    #[inline(always)]
    unsafe fn all_in(words: &[u64]) -> &[Self] {
        assert!(words.as_ptr().cast::<Self>().is_aligned());
        // SAFETY: the words are aligned, and a vector is so many plain integers.
        unsafe { std::slice::from_raw_parts(words.as_ptr().cast(), words.len() / Self::LANES) }
    }

    #[inline(always)]
    unsafe fn all_in_mut(words: &mut [u64]) -> &mut [Self] {
        let length = Self::all_in(words).len();
        // SAFETY: as in `all_in`.
        unsafe { std::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), length) }
    }

    fn store(self, words: &mut [u64], index: usize);
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn shift_left(self, counts: Self) -> Self;
    fn shift_right(self, counts: Self) -> Self;
    /// The lesser of a digit-sized value and a difference that may have wrapped.
    fn min(self, other: Self) -> Self;
    fn add_low(self, x: Self, y: Self) -> Self;
    fn add_high(self, x: Self, y: Self) -> Self;
    /// Takes `other` in the lanes where `index` is `k`.
    fn replace_if(self, index: Self, k: u64, other: Self) -> Self;

    /// [`splat`](Self::splat), made safe by the vector that the caller already has.
    #[inline(always)]
    fn another(self, word: u64) -> Self {
        // SAFETY: `self` exists.
        unsafe { Self::splat(word) }
    }

    #[inline(always)]
    fn digit(self) -> Self {
        self.and(self.another((1 << Self::DIGIT_BITS) - 1))
    }

    #[inline(always)]
    fn carry(self) -> Self {
        self.shift_right(self.another(Self::DIGIT_BITS as u64))
    }
}

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Ifma(__m512i);

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Avx512(__m512i);

/// Makes a register a `Vector`, given its digit's width and the intrinsic for each method. Then
/// come the expressions for `add_low` and `add_high` of `sum`, `x` and `y`, and for `replace_if`,
/// in which `x` is the index and `y` the other vector.
macro_rules! vector {
    (
        $name:ident, $bits:literal, $splat:ident,
        [$($method:ident $intrinsic:ident),*],
        |$sum:ident, $x:ident, $y:ident| $low:expr, $high:expr, |$k:ident| $replace:expr
    ) => {
        // SAFETY: it is one register of words, which only a kernel can make.
        unsafe impl Vector for $name {
            const DIGIT_BITS: u32 = $bits;
            const LANES: usize = size_of::<Self>() / 8;
            const HALVES: bool = $bits > 32;

            #[inline(always)]
            unsafe fn load(words: &[u64], index: usize) -> Self {
                let words = &words[index * Self::LANES..][..Self::LANES];
                // SAFETY: the slice is as long as a vector, which is plain integers.
                unsafe { words.as_ptr().cast::<Self>().read_unaligned() }
            }

            #[inline(always)]
            fn store(self, words: &mut [u64], index: usize) {
                let words = &mut words[index * Self::LANES..][..Self::LANES];
                // SAFETY: as in `load`.
                unsafe { words.as_mut_ptr().cast::<Self>().write_unaligned(self) }
            }

            #[inline(always)]
            unsafe fn splat(word: u64) -> Self {
                // SAFETY: the caller vouches for the instruction set.
                Self(unsafe { $splat(word as i64) })
            }

            $(
                #[inline(always)]
                fn $method(self, other: Self) -> Self {
                    // SAFETY: `self` exists.
                    Self(unsafe { $intrinsic(self.0, other.0) })
                }
            )*

            #[inline(always)]
            fn add_low(self, Self($x): Self, Self($y): Self) -> Self {
                let $sum = self.0;
                // SAFETY: `self` exists.
                Self(unsafe { $low })
            }

            #[inline(always)]
            #[allow(unused)]
            fn add_high(self, Self($x): Self, Self($y): Self) -> Self {
                let $sum = self.0;
                // SAFETY: `self` exists.
                Self(unsafe { $high })
            }

            #[inline(always)]
            fn replace_if(self, Self($x): Self, k: u64, Self($y): Self) -> Self {
                let $sum = self.0;
                let Self($k) = self.another(k);
                // SAFETY: `self` exists.
                Self(unsafe { $replace })
            }
        }
    };
}

vector!(
    Ifma, 52, _mm512_set1_epi64,
    [add _mm512_add_epi64, sub _mm512_sub_epi64, and _mm512_and_si512, min _mm512_min_epu64,
        shift_left _mm512_sllv_epi64, shift_right _mm512_srlv_epi64],
    |sum, x, y| _mm512_madd52lo_epu64(sum, x, y), _mm512_madd52hi_epu64(sum, x, y),
    |k| _mm512_mask_mov_epi64(sum, _mm512_cmpeq_epi64_mask(x, k), y)
);

vector!(
    Avx512, 29, _mm512_set1_epi64,
    [add _mm512_add_epi64, sub _mm512_sub_epi64, and _mm512_and_si512, min _mm512_min_epu64,
        shift_left _mm512_sllv_epi64, shift_right _mm512_srlv_epi64],
    |sum, x, y| _mm512_add_epi64(sum, _mm512_mul_epu32(x, y)), sum,
    |k| _mm512_mask_mov_epi64(sum, _mm512_cmpeq_epi64_mask(x, k), y)
);

vector!(
    Avx2, 29, _mm256_set1_epi64x,
    [add _mm256_add_epi64, sub _mm256_sub_epi64, and _mm256_and_si256, min _mm256_min_epu32,
        shift_left _mm256_sllv_epi64, shift_right _mm256_srlv_epi64],
    |sum, x, y| _mm256_add_epi64(sum, _mm256_mul_epu32(x, y)), sum,
    |k| _mm256_blendv_epi8(sum, y, _mm256_cmpeq_epi64(x, k))
);

/// A vector that multiplies the low 32 bits of each lane.
pub trait Narrow: Vector {
    /// The product that `add_low` adds. It is assembly, for the reason that [`mul_even`] gives.
    fn times(self, factor: Self) -> Self;

    /// # Safety
    /// As for [`Vector::load`].
    #[inline(always)]
    unsafe fn zeroed(room: &mut [MaybeUninit<Self>]) -> &mut [Self] {
        room.fill(MaybeUninit::new(Self::splat(0)));
        // SAFETY: each has just been given a value.
        unsafe { std::slice::from_raw_parts_mut(room.as_mut_ptr().cast(), room.len()) }
    }
}

impl Narrow for Avx2 {
    #[inline(always)]
    fn times(self, factor: Self) -> Self {
        // SAFETY: `self` exists.
        Self(unsafe { mul_even(self.0, factor.0) })
    }
}

impl Narrow for Avx512 {
    #[inline(always)]
    fn times(self, factor: Self) -> Self {
        #[inline]
        #[target_feature(enable = "avx512f")]
        unsafe fn multiply(mut x: __m512i, y: __m512i) -> __m512i {
            std::arch::asm!(
                "vpmuludq {}, {}, {}",
                lateout(zmm_reg) x,
                in(zmm_reg) x,
                in(zmm_reg) y,
                options(pure, nomem, nostack, preserves_flags),
            );
            x
        }
        // SAFETY: `self` exists, and the instruction touches only these registers.
        Self(unsafe { multiply(self.0, factor.0) })
    }
}

/// Defines these methods of `[V; K]` as the same on each of its vectors.
macro_rules! side_by_side {
    ($($method:ident($($operand:ident),*)),*) => {$(
        #[inline(always)]
        fn $method(mut self, $($operand: Self),*) -> Self {
            for i in 0..K {
                self[i] = self[i].$method($($operand[i]),*);
            }
            self
        }
    )*};
}

/// The arrays that are vectors. An empty one would prove nothing about the CPU.
pub trait NotEmpty {}
impl<V> NotEmpty for [V; 2] {}
impl<V> NotEmpty for [V; 4] {}

/// Several vectors used as one. Their instructions alternate, so none waits for its previous
/// result.
// SAFETY: an array has no padding, and one that is not empty holds a `V`.
unsafe impl<V: Vector, const K: usize> Vector for [V; K]
where
    Self: NotEmpty,
{
    const DIGIT_BITS: u32 = V::DIGIT_BITS;
    const LANES: usize = K * V::LANES;
    const HALVES: bool = V::HALVES;

    #[inline(always)]
    unsafe fn load(words: &[u64], index: usize) -> Self {
        let words = &words[index * Self::LANES..][..Self::LANES];
        let mut all = Self::splat(0);
        for (i, vector) in all.iter_mut().enumerate() {
            *vector = V::load(words, i);
        }
        all
    }

    #[inline(always)]
    fn store(self, words: &mut [u64], index: usize) {
        let words = &mut words[index * Self::LANES..][..Self::LANES];
        for (i, vector) in self.iter().enumerate() {
            vector.store(words, i);
        }
    }

    #[inline(always)]
    unsafe fn splat(word: u64) -> Self {
        [V::splat(word); K]
    }

    #[inline(always)]
    fn replace_if(mut self, index: Self, k: u64, other: Self) -> Self {
        for i in 0..K {
            self[i] = self[i].replace_if(index[i], k, other[i]);
        }
        self
    }

    side_by_side!(
        add(x),
        sub(x),
        and(x),
        shift_left(x),
        shift_right(x),
        min(x),
        add_low(x, y),
        add_high(x, y)
    );
}

impl<V: Narrow, const K: usize> Narrow for [V; K]
where
    Self: NotEmpty,
{
    side_by_side!(times(x));
}

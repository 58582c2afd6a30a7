//! Chooses and compiles the kernels for numbers in lanes.
//!
//! | digits | IFMA, 52 bits each | AVX2 and AVX-512F, 29 bits each, or 28 from 32 digits |
//! |---|---|---|
//! | few | one block of `montgomery`, with vectors side by side | the same |
//! | more | cut into blocks of 5 to 8 | `strips` |
//!
//! The rate of the CPU's vector multiplier bounds a long product, so wider digits are faster.
//!
//! The arithmetic is generic and always inlined. It becomes machine code in the entry points here,
//! each of which enables one instruction set. An attribute cannot be generic, so a macro writes
//! them.

use super::vector::{Avx512, Ifma, Narrow, Vector};
use super::{has, montgomery, strips, Feature};
use crate::kernel::{x86_64::avx2::Avx2, Group, LaneKernel, LaneProduct, Moduli, Then};

/// With R at least 16 times the modulus, a product of sums is below twice the modulus.
const SPARE_BITS: u64 = 4;

/// A module of entry points for these `$features`. Each function is unsafe: the CPU must have them,
/// and they must be all that `V` needs. `break_even` is that of `LaneKernel`.
macro_rules! entry_points {
    ($module:ident, $features:literal, break_even: $break_even:literal) => {
        #[allow(dead_code)] // IFMA takes no strips, and the others no more than one block.
        mod $module {
            use super::*;

            /// Numbers of `N` digits.
            pub unsafe fn in_one_block<V: Vector, const N: usize>() -> LaneKernel {
                // SAFETY: the caller vouches for the features.
                unsafe {
                    with_product::<V, N, N>(N, V::DIGIT_BITS as u64, |out, a, b, then, moduli| {
                        short_product::<V, N>(out, a, b, then, moduli)
                    })
                }
            }

            /// Numbers of at least so many `digits`, in blocks of `B`.
            pub unsafe fn in_blocks<V: Vector, const B: usize>(digits: usize) -> LaneKernel {
                // SAFETY: the caller vouches for the features.
                unsafe {
                    with_product::<V, B, 0>(
                        digits.next_multiple_of(B),
                        V::DIGIT_BITS as u64,
                        |out, a, b, then, moduli| long_product::<V, B>(out, a, b, then, moduli),
                    )
                }
            }

            /// Numbers of so many `bits`, in strips. They have six digits or more.
            pub unsafe fn in_strips<V: Narrow>(bits: u64) -> LaneKernel {
                let digit_bits = if digits(bits, 29) <= strips::MAX_WIDER_DIGITS { 29 } else { 28 };
                // SAFETY: the caller vouches for the features.
                unsafe {
                    with_product::<V, 6, 0>(
                        digits(bits, digit_bits),
                        digit_bits,
                        |out, a, b, then, moduli| strip_product::<V>(out, a, b, then, moduli),
                    )
                }
            }

            /// `N` is the length, or 0 if it varies. Entries are picked `B` digits at a time.
            unsafe fn with_product<V: Vector, const B: usize, const N: usize>(
                length: usize,
                digit_bits: u64,
                mul: LaneProduct,
            ) -> LaneKernel {
                // SAFETY: the caller vouches for the features.
                unsafe {
                    LaneKernel {
                        digit_bits,
                        length,
                        lanes: V::LANES,
                        break_even: $break_even,
                        mul,
                        add: |out, a, b, subtract, moduli| add::<V, N>(out, a, b, subtract, moduli),
                        pick: |out, table, words, bit, moduli| {
                            pick::<V, B, N>(out, table, words, bit, moduli)
                        },
                        same: |a, b, moduli| same::<V>(a, b, moduli),
                    }
                }
            }

            #[target_feature(enable = $features)]
            unsafe fn short_product<V: Vector, const B: usize>(
                out: &mut [u64],
                a: &[u64],
                b: Option<&[u64]>,
                then: &Then,
                moduli: &Moduli,
            ) {
                match b {
                    Some(b) => montgomery::short_products::<V, B, false>(out, a, b, then, moduli),
                    None => montgomery::short_products::<V, B, true>(out, a, a, then, moduli),
                }
            }

            #[target_feature(enable = $features)]
            unsafe fn long_product<V: Vector, const B: usize>(
                out: &mut [u64],
                a: &[u64],
                b: Option<&[u64]>,
                then: &Then,
                moduli: &Moduli,
            ) {
                match b {
                    Some(b) => montgomery::long_products::<V, B, false>(out, a, b, then, moduli),
                    None => montgomery::long_products::<V, B, true>(out, a, a, then, moduli),
                }
            }

            #[target_feature(enable = $features)]
            unsafe fn strip_product<V: Narrow>(
                out: &mut [u64],
                a: &[u64],
                b: Option<&[u64]>,
                then: &Then,
                moduli: &Moduli,
            ) {
                strips::products::<V>(out, a, b, then, moduli)
            }

            #[target_feature(enable = $features)]
            unsafe fn add<V: Vector, const N: usize>(
                out: &mut [u64],
                a: &[u64],
                b: &[u64],
                subtract: bool,
                moduli: &Moduli,
            ) {
                match subtract {
                    true => montgomery::sums::<V, true>(length::<N>(moduli), out, a, b, moduli),
                    false => montgomery::sums::<V, false>(length::<N>(moduli), out, a, b, moduli),
                }
            }

            #[target_feature(enable = $features)]
            unsafe fn pick<V: Vector, const B: usize, const N: usize>(
                out: &mut [u64],
                table: &[&[u64]],
                words: &Group,
                bit: u64,
                moduli: &Moduli,
            ) {
                montgomery::entries::<V, B>(length::<N>(moduli), out, table, words, bit)
            }

            #[target_feature(enable = $features)]
            unsafe fn same<V: Vector>(a: &[u64], b: &[u64], moduli: &Moduli) -> u64 {
                montgomery::agreement::<V>(moduli.length, a, b)
            }
        }
    };
}

entry_points!(ifma, "avx512f,avx512ifma", break_even: 2);
entry_points!(avx512, "avx512f", break_even: 5);
entry_points!(avx2, "avx2", break_even: 5);

/// A length that the compiler knows unrolls the loops.
#[inline(always)]
fn length<const N: usize>(moduli: &Moduli) -> usize {
    if N == 0 {
        moduli.length
    } else {
        N
    }
}

/// A single digit is always reduced in full, so it needs no spare bits.
fn digits(bits: u64, digit_bits: u64) -> usize {
    if bits <= digit_bits {
        return 1;
    }
    (bits + SPARE_BITS).div_ceil(digit_bits) as usize
}

/// The shortest kernel of one level for so many bits. `[V; k]` is k vectors side by side.
fn kernel(level: Feature, bits: u64) -> Option<LaneKernel> {
    if !has(level) || bits > strips::MAX_BITS {
        return None;
    }
    let wide = digits(bits, Ifma::DIGIT_BITS as u64);
    let narrow = digits(bits, Avx2::DIGIT_BITS as u64);
    // SAFETY: the CPU has the level, and each arm takes that level's entry points and vectors.
    Some(unsafe {
        match level {
            Feature::Ifma => match wide {
                1 => ifma::in_one_block::<[Ifma; 4], 1>(),
                2 => ifma::in_one_block::<[Ifma; 4], 2>(),
                3 => ifma::in_one_block::<[Ifma; 2], 3>(),
                4 => ifma::in_one_block::<[Ifma; 2], 4>(),
                5 => ifma::in_one_block::<Ifma, 5>(),
                6 => ifma::in_one_block::<Ifma, 6>(),
                7 => ifma::in_one_block::<Ifma, 7>(),
                8 => ifma::in_one_block::<Ifma, 8>(),
                _ => [
                    ifma::in_blocks::<Ifma, 8>(wide),
                    ifma::in_blocks::<Ifma, 7>(wide),
                    ifma::in_blocks::<Ifma, 6>(wide),
                    ifma::in_blocks::<Ifma, 5>(wide),
                ]
                .into_iter()
                .min_by_key(|kernel| kernel.length)?,
            },
            Feature::Avx512 => match narrow {
                1 => avx512::in_one_block::<[Avx512; 4], 1>(),
                2 => avx512::in_one_block::<[Avx512; 4], 2>(),
                // Kernels for these few lengths would add much to the build. AVX2 has them.
                3..=5 => return None,
                _ => avx512::in_strips::<Avx512>(bits),
            },
            _ => match narrow {
                1 => avx2::in_one_block::<[Avx2; 4], 1>(),
                2 => avx2::in_one_block::<[Avx2; 2], 2>(),
                3 => avx2::in_one_block::<[Avx2; 2], 3>(),
                4 => avx2::in_one_block::<Avx2, 4>(),
                5 => avx2::in_one_block::<Avx2, 5>(),
                _ => avx2::in_strips::<[Avx2; 2]>(bits),
            },
        }
    })
}

pub fn lane_kernels(bits: u64) -> impl Iterator<Item = LaneKernel> {
    let levels = [Feature::Ifma, Feature::Avx512, Feature::Fma].into_iter();
    levels.filter_map(move |level| kernel(level, bits))
}

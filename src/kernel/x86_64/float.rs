//! Powers with moduli below 2^49, many at once, in floating-point vectors.
//!
//! A fused multiply-add recovers the part of a product that rounding drops, so every step is
//! exact. The loops are plain Rust, compiled once for each instruction set.

use super::{has, Level};
use crate::kernel::{Group as Words, WordKernel, GROUP as LANES};

/// Residues are kept within ±0.625 of the modulus, and a doubled product needs two more bits
/// than that to leave its quotient's rounding error under 1/8.
const MODULUS_BITS: u32 = 49;

/// Below this, a product fits a double and nothing is dropped, which saves a third of the work.
const SHORT_MODULUS_BITS: u32 = 26;

type Floats = [f64; LANES];

pub fn word_kernels(bits: u32) -> impl Iterator<Item = WordKernel> {
    // SAFETY: each is handed out only if the CPU has its level.
    let kernels: [(Level, WordKernel); 2] = unsafe {
        [
            (Level::Avx512f, |b, e, m| with_avx512(b, e, m)),
            (Level::Avx2, |b, e, m| with_avx2(b, e, m)),
        ]
    };
    let fits = move |&(level, _): &(Level, WordKernel)| bits <= MODULUS_BITS && has(level);
    kernels.into_iter().filter(fits).map(|(_, kernel)| kernel)
}

#[target_feature(enable = "avx512f")]
fn with_avx512(bases: Option<&Words>, exponents: &Words, moduli: &Words) -> Words {
    powers(bases, exponents, moduli)
}

#[target_feature(enable = "avx2,fma")]
fn with_avx2(bases: Option<&Words>, exponents: &Words, moduli: &Words) -> Words {
    powers(bases, exponents, moduli)
}

/// Doubles near 1.5 * 2^52 are whole numbers, stored in their low bits: adding this rounds.
const ROUNDER: f64 = (3u64 << 51) as f64;

#[inline(always)]
fn each<T: Copy + Default>(lane: impl Fn(usize) -> T) -> [T; LANES] {
    let mut lanes = [T::default(); LANES];
    for (i, value) in lanes.iter_mut().enumerate() {
        *value = lane(i);
    }
    lanes
}

#[inline(always)]
fn to_floats(words: &Words) -> Floats {
    each(|i| f64::from_bits(ROUNDER.to_bits() | words[i]) - ROUNDER)
}

/// `x * y` minus the nearest multiple of `m`. Each line takes all lanes, so that none waits.
#[inline(always)]
fn mul<const SHORT: bool>(x: &Floats, y: &Floats, m: &Floats, reciprocal: &Floats) -> Floats {
    let rounded = each(|i| x[i] * y[i]);
    let dropped = each(|i| x[i].mul_add(y[i], -rounded[i]));
    let shifted = each(|i| rounded[i].mul_add(reciprocal[i], ROUNDER));
    let quotient = each(|i| shifted[i] - ROUNDER);
    let rest = each(|i| (-quotient[i]).mul_add(m[i], rounded[i]));
    each(|i| if SHORT { rest[i] } else { rest[i] + dropped[i] })
}

#[inline(always)]
fn powers(bases: Option<&Words>, exponents: &Words, moduli: &Words) -> Words {
    match moduli.iter().fold(0, |all, m| all | m) >> SHORT_MODULUS_BITS {
        0 => sized_powers::<true>(bases, exponents, moduli),
        _ => sized_powers::<false>(bases, exponents, moduli),
    }
}

#[inline(always)]
fn sized_powers<const SHORT: bool>(
    bases: Option<&Words>,
    exponents: &Words,
    moduli: &Words,
) -> Words {
    let (m, ones) = (&to_floats(moduli), &[1.0; LANES]);
    let reciprocal = &each(|i| 1.0 / m[i]);
    let bits = 64 - exponents.iter().fold(0, |all, e| all | e).leading_zeros();
    let is_set = |i: usize, bit: u32| exponents[i] & 1 << bit != 0;
    let mut x: Floats;
    if let Some(bases) = bases {
        let mut square = mul::<SHORT>(&to_floats(bases), ones, m, reciprocal);
        x = mul::<SHORT>(ones, ones, m, reciprocal);
        for bit in 0..bits {
            x = mul::<SHORT>(
                &x,
                &each(|i| if is_set(i, bit) { square[i] } else { 1.0 }),
                m,
                reciprocal,
            );
            square = mul::<SHORT>(&square, &square, m, reciprocal);
        }
    } else {
        // Two to the top five bits is a shift.
        let rest = bits.saturating_sub(5);
        x = mul::<SHORT>(&to_floats(&each(|i| 1 << (exponents[i] >> rest))), ones, m, reciprocal);
        for bit in (0..rest).rev() {
            x = mul::<SHORT>(
                &x,
                &each(|i| if is_set(i, bit) { x[i] + x[i] } else { x[i] }),
                m,
                reciprocal,
            );
        }
    }
    each(|i| (x[i] + if x[i] < 0.0 { m[i] } else { 0.0 } + ROUNDER).to_bits() ^ ROUNDER.to_bits())
}

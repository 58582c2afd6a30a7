//! Exact arithmetic on whole numbers in doubles, which vectors multiply faster than words.
//!
//! A product mod m is x y - q m, where q is x y / m rounded. A double drops the low bits of x y,
//! and a fused multiply-add gives just those bits back, so the remainder is exact.
//!
//! It is plain Rust, for loops that are compiled through `vectorized`.

/// Doubles near 1.5 * 2^52 are whole numbers, stored in their low bits: adding this rounds.
pub const ROUNDER: f64 = (3u64 << 51) as f64;

/// A word below 2^51 as a double.
#[inline(always)]
pub fn from_word(word: u64) -> f64 {
    debug_assert!(word >> 51 == 0);
    f64::from_bits(ROUNDER.to_bits() | word) - ROUNDER
}

/// The reverse of [`from_word`].
#[inline(always)]
pub fn to_word(x: f64) -> u64 {
    debug_assert!((0.0..2f64.powi(51)).contains(&x));
    (x + ROUNDER).to_bits() ^ ROUNDER.to_bits()
}

/// The nearest whole number to `x`, if that is within ±2^51. A caller may pass more in a lane that
/// it drops, and holds the lanes that it keeps to the bound.
#[inline(always)]
pub fn round(x: f64) -> f64 {
    x + ROUNDER - ROUNDER
}

/// `x * y` minus about the nearest multiple of `m`, if their quotient is within ±2^49.
///
/// A fused multiply-add recovers the part of the product that rounding drops. A `SHORT` product
/// is within ±2^52, so nothing is dropped and nothing need be fused.
#[inline(always)]
pub fn mul<const SHORT: bool>(x: f64, y: f64, m: f64, reciprocal: f64) -> f64 {
    let rounded = x * y;
    debug_assert!((rounded * reciprocal).abs() <= 2f64.powi(49));
    if SHORT {
        debug_assert!(rounded.abs() <= 2f64.powi(52));
        return rounded - round(rounded * reciprocal) * m;
    }
    let quotient = rounded.mul_add(reciprocal, ROUNDER) - ROUNDER;
    (-quotient).mul_add(m, rounded) + x.mul_add(y, -rounded)
}

//! What any CPU can do. Where it has no kernel, callers take their cases one by one.

use super::shapes::{LaneKernel, Multiply, WordKernel};

/// `sum += a * factor`, for equal lengths. Returns the limb that overflows.
#[inline(always)]
pub fn add_mul(sum: &mut [u64], a: &[u64], factor: u64) -> u64 {
    add_mul_carry(sum, a, factor, 0)
}

#[inline(always)]
pub fn add_mul_carry(sum: &mut [u64], a: &[u64], factor: u64, mut carry: u64) -> u64 {
    for (x, &y) in sum.iter_mut().zip(a) {
        // At most (2^64 - 1)^2 + 2 (2^64 - 1) = 2^128 - 1.
        let total = y as u128 * factor as u128 + *x as u128 + carry as u128;
        (*x, carry) = (total as u64, (total >> 64) as u64);
    }
    carry
}

/// The kernels for bases and moduli of this many bits, fastest first.
pub fn word_kernels(_bits: u32) -> impl Iterator<Item = WordKernel> {
    None.into_iter()
}

/// The kernels for big numbers in lanes, fastest first.
pub fn lane_kernels() -> impl Iterator<Item = LaneKernel> {
    None.into_iter()
}

/// Computes with one long number whose digits are spread across vectors, if that would be faster.
///
/// `shifted(k)` gives the limbs of the number times 2^k, reduced by the odd modulus. `work` gets
/// that in the ring's own form. The result is the limbs of what it returns, at most the modulus.
pub fn in_spread_ring(
    _modulus: &[u64],
    _shifted: impl Fn(u64) -> Vec<u64>,
    _work: impl Fn(Vec<u64>, Multiply) -> Vec<u64>,
) -> Option<Vec<u64>> {
    None
}

/// A way to get the word and its length at any offset in the line that starts here.
pub fn line_reader(_text: &[u8], _start: usize) -> Option<impl Fn(usize) -> Option<(u64, usize)>> {
    None::<fn(usize) -> _>
}

//! Linear-time steps on magnitudes: slices of limbs in either radix, least significant first.

use super::radix::Radix;
use std::cmp::Ordering;

/// Compares magnitudes that have equal lengths, or no zero on top.
#[inline(always)]
pub fn compare(a: &[u64], b: &[u64]) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// `x + y + carry`, and the carry out.
#[inline(always)]
pub fn add_step<R: Radix>(x: u64, y: u64, carry: bool) -> (u64, bool) {
    // Adding the gap between the base and 2^64 first makes the word overflow exactly when the sum
    // carries.
    let room = !R::MAX;
    let (partial, first) = (x + room).overflowing_add(y);
    let (sum, second) = partial.overflowing_add(carry as u64);
    (sum - room * !(first | second) as u64, first | second)
}

#[inline(always)]
fn sub_step<R: Radix>(x: u64, y: u64, borrow: bool) -> (u64, bool) {
    let (partial, first) = x.overflowing_sub(y);
    let (difference, second) = partial.overflowing_sub(borrow as u64);
    (difference - !R::MAX * (first | second) as u64, first | second)
}

/// `a += b`, where `b` is no longer. Returns the carry.
#[inline(always)]
pub fn add<R: Radix>(a: &mut [u64], b: &[u64]) -> bool {
    ripple(a, b, false, add_step::<R>)
}

/// [`add`], in runs of eight limbs through which the carry stays in the CPU's flag. On long numbers
/// that takes two thirds of the time.
#[inline(always)]
pub fn add_in_runs<R: Radix>(a: &mut [u64], b: &[u64]) -> bool {
    let (end, mut carry) = (b.len() / 8 * 8, false);
    for (xs, ys) in a[..end].chunks_exact_mut(8).zip(b.chunks_exact(8)) {
        let mut run = [0; 8];
        for i in 0..8 {
            (run[i], carry) = add_step::<R>(xs[i], ys[i], carry);
        }
        xs.copy_from_slice(&run);
    }
    ripple(&mut a[end..], &b[end..], carry, add_step::<R>)
}

/// `a -= b`, where `b` is no longer. Returns the borrow.
#[inline(always)]
pub fn sub<R: Radix>(a: &mut [u64], b: &[u64]) -> bool {
    ripple(a, b, false, sub_step::<R>)
}

#[inline(always)]
fn ripple(
    a: &mut [u64],
    b: &[u64],
    mut carry: bool,
    step: impl Fn(u64, u64, bool) -> (u64, bool),
) -> bool {
    let (low, high) = a.split_at_mut(b.len());
    for (x, &y) in low.iter_mut().zip(b) {
        (*x, carry) = step(*x, y, carry);
    }
    for x in high {
        if !carry {
            break;
        }
        (*x, carry) = step(*x, 0, true);
    }
    carry
}

/// `a = a * factor + carry`, for a factor of at most 2^64. Returns the word that overflows.
#[inline(always)]
pub fn scale<R: Radix>(a: &mut [u64], factor: u128, mut carry: u64) -> u64 {
    for x in a {
        (carry, *x) = R::split(*x as u128 * factor + carry as u128);
    }
    carry
}

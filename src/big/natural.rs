//! A magnitude that owns its limbs. A short one holds them inline, and so allocates nothing.

use super::radix::Radix;
use super::{limbs, multiply};
use std::hash::{Hash, Hasher};
use std::{marker::PhantomData, ops};

/// The limbs that are held inline: enough for a product of two double words, and for the extra limb
/// that a division needs.
const SHORT: usize = 5;

/// The sign that goes with a magnitude. It fills a word: the padding after a `bool` is copied in
/// overlapping pieces, which stalls the CPU each time that a number is moved.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[repr(u64)]
pub enum Sign {
    #[default]
    Plus,
    Minus,
}

impl Sign {
    #[inline(always)]
    pub fn new(is_negative: bool) -> Self {
        [Self::Plus, Self::Minus][is_negative as usize]
    }
}

#[derive(Clone)]
enum Store {
    Short(u32, [u64; SHORT]),
    Long(Vec<u64>),
}

/// A slice of limbs, least significant first. No result has a zero limb on top.
#[derive(Clone)]
pub struct Natural<R>(Store, PhantomData<R>);

impl<R: Radix> Natural<R> {
    /// `length` zero limbs, to be filled in and then [`trimmed`](Self::trimmed).
    #[inline(always)]
    pub fn zeros(length: usize) -> Self {
        match length {
            0..=SHORT => Self(Store::Short(length as u32, [0; SHORT]), PhantomData),
            _ => Self::from_vec(vec![0; length]),
        }
    }

    /// `length` limbs, which are zero except for a copy of `limbs` from the place `start` on.
    #[inline(always)]
    pub fn padded(limbs: &[u64], start: usize, length: usize) -> Self {
        let mut all = Self::zeros(length);
        match &mut all.0 {
            // A loop of known length is unrolled, where a copy would call `memcpy`.
            Store::Short(_, short) => {
                for (i, limb) in short.iter_mut().enumerate() {
                    *limb = *limbs.get(i.wrapping_sub(start)).unwrap_or(&0);
                }
            }
            Store::Long(long) => long[start..][..limbs.len()].copy_from_slice(limbs),
        }
        all
    }

    #[inline(always)]
    pub fn copy_of(limbs: &[u64]) -> Self {
        Self::padded(limbs, 0, limbs.len()).trimmed()
    }

    #[inline(always)]
    pub fn of_three(low: u64, middle: u64, high: u64) -> Self {
        let length =
            (low | middle | high != 0) as u32 + (middle | high != 0) as u32 + (high != 0) as u32;
        Self(Store::Short(length, [low, middle, high, 0, 0]), PhantomData)
    }

    pub fn from_vec(limbs: Vec<u64>) -> Self {
        Self(Store::Long(limbs), PhantomData)
    }

    pub fn into_vec(self) -> Vec<u64> {
        match self.0 {
            Store::Long(limbs) => limbs,
            _ => self.to_vec(),
        }
    }

    /// Drops the zero limbs on top.
    #[inline(always)]
    pub fn trimmed(mut self) -> Self {
        self.trim();
        self
    }

    #[inline(always)]
    pub fn trim(&mut self) {
        let length = self.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
        match &mut self.0 {
            Store::Short(count, _) => *count = length as u32,
            Store::Long(limbs) if limbs.capacity() / 4 <= length + SHORT => limbs.truncate(length),
            // A buffer that is far too long is given back. A number that shrinks in a loop is
            // copied only each time that it falls to a quarter.
            Store::Long(limbs) => *limbs = limbs[..length].to_vec(),
        }
    }

    /// Changes a number of up to two limbs in registers, and a longer one on the heap, which then
    /// has `length` limbs or more. `step` returns the limb that overflows.
    ///
    /// Limbs that were written one by one inside a value would stall the CPU at its next move.
    #[inline(always)]
    fn update(&mut self, length: usize, step: impl Fn(&mut [u64]) -> u64) {
        let mut limbs = match std::mem::take(self).0 {
            Store::Short(0..=2, [low, high, ..]) if length <= 2 => {
                let mut two = [low, high];
                let top = step(&mut two);
                return *self = Self::of_three(two[0], two[1], top);
            }
            Store::Short(count, short) => on_the_heap(short, count as usize),
            Store::Long(limbs) => limbs,
        };
        update_on_the_heap(&mut limbs, length, step);
        *self = Self::from_vec(limbs);
    }

    /// Lends the limbs. Short ones are lent as a copy, so the number itself can stay in registers.
    #[inline(always)]
    pub fn lend(&self, work: impl FnOnce(&[u64])) {
        let copy;
        work(match &self.0 {
            Store::Short(length, limbs) => {
                copy = *limbs;
                &copy[..*length as usize]
            }
            Store::Long(limbs) => limbs,
        })
    }

    /// `self += other`, in place.
    #[inline(always)]
    pub fn increase(&mut self, other: &[u64]) {
        self.update(other.len(), move |limbs| limbs::add_in_runs::<R>(limbs, other) as u64);
    }

    /// `self *= factor` in place, for a factor from 1 to the largest limb.
    #[inline(always)]
    pub fn scale(&mut self, factor: u64) {
        self.update(0, move |limbs| limbs::scale::<R>(limbs, factor as u128, 0));
    }

    pub fn plus(&self, other: &[u64]) -> Self {
        let mut sum = Self::padded(self, 0, self.len().max(other.len()) + 1);
        limbs::add::<R>(&mut sum, other);
        sum.trimmed()
    }

    /// `|self - other|`, and whether `self` is the less.
    pub fn distance(&self, other: &[u64]) -> (Self, bool) {
        let is_less = limbs::compare(self, other).is_lt();
        let (large, small) = if is_less { (other, &self[..]) } else { (&self[..], other) };
        let mut gap = Self::padded(large, 0, large.len());
        limbs::sub::<R>(&mut gap, small);
        (gap.trimmed(), is_less)
    }

    /// `self * factor`, moved up by `places` limbs. The result always has one more limb on top.
    pub fn scaled(&self, factor: u64, places: usize) -> Self {
        let mut product = Self::padded(self, places, places + self.len() + 1);
        limbs::scale::<R>(&mut product[places..], factor as u128, 0);
        product
    }

    pub fn times(&self, other: &[u64]) -> Self {
        let mut product = Self::zeros(self.len() + other.len());
        match std::ptr::eq(&self[..], other) {
            true => multiply::square::<R>(&mut product, self),
            false => multiply::product::<R>(&mut product, self, other),
        }
        product.trimmed()
    }
}

/// The first `count` limbs, with room to grow.
#[inline(never)]
fn on_the_heap(short: [u64; SHORT], count: usize) -> Vec<u64> {
    let mut limbs = Vec::with_capacity(2 * SHORT);
    limbs.extend_from_slice(&short[..count]);
    limbs
}

#[inline(never)]
fn update_on_the_heap(limbs: &mut Vec<u64>, length: usize, step: impl Fn(&mut [u64]) -> u64) {
    limbs.resize(limbs.len().max(length), 0);
    match step(limbs) {
        0 => {}
        top => limbs.push(top),
    }
}

impl<R> ops::Deref for Natural<R> {
    type Target = [u64];
    #[inline(always)]
    fn deref(&self) -> &[u64] {
        match &self.0 {
            Store::Short(length, limbs) => &limbs[..*length as usize],
            Store::Long(limbs) => limbs,
        }
    }
}

impl<R> ops::DerefMut for Natural<R> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u64] {
        match &mut self.0 {
            Store::Short(length, limbs) => &mut limbs[..*length as usize],
            Store::Long(limbs) => limbs,
        }
    }
}

impl<R: Radix> Default for Natural<R> {
    #[inline(always)]
    fn default() -> Self {
        Self::zeros(0)
    }
}

impl<R> PartialEq for Natural<R> {
    fn eq(&self, other: &Self) -> bool {
        self[..] == other[..]
    }
}

impl<R> Eq for Natural<R> {}

impl<R> Hash for Natural<R> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self[..].hash(state)
    }
}

#[cfg(test)]
mod tests {
    use crate::big::BigInt;

    #[test]
    fn a_short_result_does_not_keep_the_buffer_of_a_long_operand() {
        let long = || BigInt::from(7).pow(20_000);
        let (near, zero) = (long() - 12_345, 0_u64);
        let short = [long() - &near, &long() - &near, long() % &near, long() ^ &near];
        for result in short.into_iter().chain([long().gcd(&near), long() >> 56_100, long() * zero])
        {
            assert!(result.bits() < 64 && result.limbs.into_vec().capacity() <= 32);
        }
    }
}

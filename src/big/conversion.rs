//! Conversion between bases, by Horner's rule in the new base. That is quadratic, so `long` first
//! cuts a long number into short pieces, called leaves.

use super::bases::{Binary, Decimal, DECIMAL_BASE};
use super::natural::Natural;
use super::radix::Radix;
use super::{limbs, long, BigInt};
use crate::digits;

/// The most words in a leaf. A step towards binary is a product, and costs much less than a step
/// towards decimal, which is a division. So binary leaves can be longer.
const BINARY_LEAF: usize = 100;
const DECIMAL_LEAF: usize = 12;

/// The decimal digits in one limb.
const PER_LIMB: usize = 18;

/// The value of `words` in a `base` of at most 2^64, least significant first.
#[inline(always)]
pub fn by_horner<R: Radix>(words: &[u64], base: u128) -> Natural<R> {
    // One word needs at most 64 / log2(10^18) < 1 + 1 / 14 limbs.
    let mut sum = Natural::zeros(words.len() + words.len() / 14 + 1);
    let (limbs, mut length) = (&mut sum[..], 0);
    for &word in words.iter().rev() {
        let mut carry = limbs::scale::<R>(&mut limbs[..length], base, word);
        while carry != 0 {
            (carry, limbs[length]) = R::split(carry as u128);
            length += 1;
        }
    }
    sum.trimmed()
}

/// The value of `words` in this `base`, as a binary magnitude. Long input is cut into leaves.
#[inline(always)]
pub fn to_binary(words: &[u64], base: u64) -> Natural<Binary> {
    match words.len() {
        0..=BINARY_LEAF => by_horner(words, base as u128),
        _ => long::in_leaves(words, BINARY_LEAF, |leaf| by_horner(leaf, base as u128)),
    }
}

pub fn to_decimal(limbs: &[u64]) -> Natural<Decimal> {
    match limbs.len() {
        0..=DECIMAL_LEAF => by_horner(limbs, 1 << 64),
        _ => long::in_leaves(limbs, DECIMAL_LEAF, |leaf| by_horner(leaf, 1 << 64)),
    }
}

/// Cuts the text into runs of `per_word` digits, from its end, and makes each run a word with
/// `value`.
#[inline(always)]
pub fn words<R: Radix>(text: &[u8], per_word: usize, value: impl Fn(&[u8]) -> u64) -> Natural<R> {
    let whole = text.rchunks_exact(per_word);
    let mut words = Natural::zeros(whole.len() + 1);
    let limbs = &mut words[..];
    limbs[whole.len()] = value(whole.remainder());
    limbs.iter_mut().zip(whole).for_each(|(word, run)| *word = value(run));
    words.trimmed()
}

/// The value of a run of ASCII decimal digits.
#[inline(always)]
pub fn read_decimal(text: &[u8]) -> Natural<Decimal> {
    words(text, PER_LIMB, digits::value)
}

/// Appends the digits of decimal limbs. Between limbs it calls `spill`, which may drain `out`.
#[inline(always)]
pub fn push_decimal(out: &mut Vec<u8>, limbs: &[u64], spill: impl Fn(&mut Vec<u8>)) {
    let (top, others) = limbs.split_last().unwrap_or((&0, &[]));
    out.reserve(PER_LIMB * limbs.len().min(100) + 8);
    digits::push(out, *top);
    for &limb in others.iter().rev() {
        spill(out);
        digits::push_eighteen(out, limb);
    }
}

impl BigInt {
    /// The value of a run of ASCII decimal digits.
    #[inline(always)]
    pub(crate) fn from_digits(text: &[u8]) -> Self {
        if text.len() > 3 * PER_LIMB {
            return Self::from_many_digits(text);
        }
        // A number this short stays in registers.
        let (rest, low) = text.split_at(text.len().saturating_sub(PER_LIMB));
        let (high, middle) = rest.split_at(rest.len().saturating_sub(PER_LIMB));
        let upper = Decimal::join(digits::value(high), digits::value(middle));
        let (carry, first) = Binary::split(Decimal::join(upper as u64, digits::value(low)));
        let (third, second) = Binary::split(Decimal::join((upper >> 64) as u64, carry));
        Self::signed(false, Natural::of_three(first, second, third))
    }

    fn from_many_digits(text: &[u8]) -> Self {
        Self::signed(false, to_binary(&read_decimal(text), DECIMAL_BASE))
    }

    /// The number of decimal digits in the magnitude, without converting it.
    pub(crate) fn decimal_length(&self) -> usize {
        let dropped = self.bits().saturating_sub(64);
        let log = (self.word_at(dropped).max(1) as f64).log10()
            + dropped as f64 * std::f64::consts::LOG10_2;
        // The logarithm is good to 10^-8 at 25 million digits. A near miss takes an exact power
        // to settle, which is not worth the time above a million digits.
        let nearest = log.round();
        if (log - nearest).abs() > 1e-7 || self.is_zero() || log > 1e6 {
            return log as usize + 1;
        }
        nearest as usize + (self.abs() >= Self::from(10).pow(nearest as u64)) as usize
    }

    /// Appends the magnitude in decimal.
    pub(crate) fn push_digits(&self, out: &mut Vec<u8>) {
        match self.limbs[..] {
            [word] => digits::push(out, word),
            [low, high] => digits::push_wide(out, Binary::join(high, low)),
            _ => push_decimal(out, &to_decimal(&self.limbs), |_| ()),
        }
    }
}

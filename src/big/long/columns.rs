//! Montgomery multiplication of one long number in safe scalar code, by columns of 60-bit digits.
//!
//! With whole limbs, each product passes a carry to the next, and plain Rust cannot keep that in
//! the processor's flags. Short digits leave room to sum a whole column in a `u128` first: the
//! product scanning of Koç, Acar and Kaliski (1996), here on blocks of six digits by six. At 1,024
//! bits it takes three quarters of the time of whole limbs.

use crate::kernel::{self, narrow_digits, NarrowRing};
use crate::nt;

const DIGIT_BITS: u64 = 60;
const MASK: u64 = (1 << DIGIT_BITS) - 1;

/// The number of digits in a block.
const BLOCK: usize = 6;

/// A column has two products below 2^120 for each digit, and a carry. That fits up to here.
const MAX_DIGITS: usize = 126;

/// The ring for a modulus of so many bits, if it beats whole limbs.
pub fn narrow_ring(modulus: &[u64], bits: usize) -> Option<NarrowRing> {
    // Up to eight limbs stay in registers, which is faster. And rounding up to whole blocks may add
    // too many digits.
    let pays = modulus.len() > 8 && length(bits) <= modulus.len() * 9 / 7;
    if !pays || kernel::chains().is_some() {
        return None;
    }
    in_columns(modulus, bits)
}

pub fn in_columns(limbs: &[u64], bits: usize) -> Option<NarrowRing> {
    let length = Some(length(bits)).filter(|&length| length <= MAX_DIGITS)?;
    let modulus: Vec<u64> = narrow_digits(limbs, DIGIT_BITS).take(length).collect();
    let inverse = nt::word_inverse(limbs[0]).wrapping_neg();
    let mut columns = Columns { modulus: modulus.clone(), inverse, sums: vec![0; 2 * length] };
    Some(NarrowRing {
        digit_bits: DIGIT_BITS,
        modulus,
        mul: Box::new(move |a, b| columns.mul(a, b)),
    })
}

/// How many digits a number of this many bits takes, with two bits to spare.
fn length(bits: usize) -> usize {
    ((bits + 1) / (DIGIT_BITS as usize * BLOCK) + 1) * BLOCK
}

/// Repeats the body for each of these values of `$k`. The compiler would not unroll such long
/// loops.
macro_rules! for_each {
    ($k:ident in $($value:literal)*, $body:block) => {$({
        let $k: usize = $value;
        $body
    })*};
}

/// The sum of `x[i] * y[k - i]` over these `i`.
#[inline(always)]
fn column(x: &[u64], y: &[u64], k: usize, rows: std::ops::Range<usize>) -> u128 {
    rows.map(|i| x[i] as u128 * y[k - i] as u128).sum()
}

/// Adds the block `x` times the blocks of `y`.
fn add_product(sums: &mut [u128], x: &[u64], y: &[u64]) {
    let x = &x[..BLOCK];
    for (index, y) in y.chunks_exact(BLOCK).enumerate() {
        let sums = &mut sums[index * BLOCK..][..2 * BLOCK - 1];
        for_each!(k in 0 1 2 3 4 5 6 7 8 9 10, {
            sums[k] += column(x, y, k, (k + 1).saturating_sub(BLOCK)..BLOCK.min(k + 1));
        });
    }
}

/// Adds the first block of `a` times itself, and twice its product with those after it.
fn add_square(sums: &mut [u128], a: &[u64]) {
    let (own, later) = a.split_at(BLOCK);
    let doubled: [u64; BLOCK] = std::array::from_fn(|i| 2 * own[i]);
    let low = &mut sums[..2 * BLOCK - 1];
    for_each!(k in 0 1 2 3 4 5 6 7 8 9 10, {
        let cross = column(&doubled, own, k, (k + 1).saturating_sub(BLOCK)..(k + 1) / 2);
        let square = if k % 2 == 0 { (own[k / 2] as u128).pow(2) } else { 0 };
        low[k] += cross + square;
    });
    add_product(&mut sums[BLOCK..], &doubled, later);
}

struct Columns {
    modulus: Vec<u64>,
    /// `-1 / modulus mod 2^64`.
    inverse: u64,
    sums: Vec<u128>,
}

impl Columns {
    /// `a = a * b / R`, or `a * a / R` without `b`.
    fn mul(&mut self, a: &mut [u64], b: Option<&[u64]>) {
        let n = a.len();
        debug_assert!(n <= MAX_DIGITS && n % BLOCK == 0);
        self.sums.fill(0);
        for at in (0..n).step_by(BLOCK) {
            match b {
                Some(b) => add_product(&mut self.sums[at..], &a[at..], b),
                None => add_square(&mut self.sums[2 * at..], &a[at..]),
            }
        }
        let (low, high) = self.modulus.split_at(BLOCK);
        let mut carry = 0;
        for at in (0..n).step_by(BLOCK) {
            // A block of the quotient needs only the first block of the modulus.
            let sums = &mut self.sums[at..][..2 * BLOCK - 1];
            let mut quotient = [0; BLOCK];
            for_each!(k in 0 1 2 3 4 5, {
                let sum = sums[k] + column(&quotient, low, k, 0..k) + carry;
                quotient[k] = (sum as u64).wrapping_mul(self.inverse) & MASK;
                carry = (sum + quotient[k] as u128 * low[0] as u128) >> DIGIT_BITS;
            });
            for_each!(k in 6 7 8 9 10, {
                sums[k] += column(&quotient, low, k, k + 1 - BLOCK..BLOCK);
            });
            add_product(&mut self.sums[at + BLOCK..], &quotient, high);
        }
        for (digit, sum) in a.iter_mut().zip(&self.sums[n..]) {
            *digit = (sum + carry) as u64 & MASK;
            carry = (sum + carry) >> DIGIT_BITS;
        }
    }
}

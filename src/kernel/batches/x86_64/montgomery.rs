//! Montgomery arithmetic on unrelated numbers, one to a vector lane, so no digits cross lanes.
//!
//! A product is found by product scanning, with the reduction interleaved (Koç, Acar and Kaliski
//! 1996), but on blocks of `B` digits, so that the product of two blocks stays in registers. Digits
//! are narrower than their 64-bit lanes, so a whole column is summed before any carry is taken.
//!
//! R is at least 16 m. So operands below 4m give (16 m^2 + R m) / R <= 2m, and no subtraction is
//! needed. A number of one digit has no bits to spare, and is always reduced in full.
//!
//! # Safety
//! Each unsafe function here makes vectors: the CPU must have the instruction set of `V`.

use super::vector::{unrolled, Vector};
use crate::kernel::{mask, Group, Moduli, Then, GROUP};

const MAX_BLOCK: usize = 8;

/// The sums of the `2 B` columns that a product of two blocks reaches.
struct Columns<V, const B: usize>([V; 2 * MAX_BLOCK]);

impl<V: Vector, const B: usize> Columns<V, B> {
    #[inline(always)]
    unsafe fn new() -> Self {
        Self([V::splat(0); 2 * MAX_BLOCK])
    }

    #[inline(always)]
    fn add(&mut self, column: usize, x: V, y: V) {
        self.0[column] = self.0[column].add_low(x, y);
        self.0[column + 1] = self.0[column + 1].add_high(x, y);
    }

    #[inline(always)]
    fn add_product(&mut self, x: &[V; B], y: &[V; B]) {
        unrolled!(i < B, {
            for (j, &digit) in y.iter().enumerate() {
                self.add(i + j, x[i], digit);
            }
        });
    }

    /// Doubles the sums, and adds the square of `x` if there is one. Each cross product is taken
    /// once.
    #[inline(always)]
    fn double_and_add_square(&mut self, x: Option<&[V; B]>) {
        if let Some(x) = x {
            unrolled!(i < B, {
                for j in i + 1..B {
                    self.add(i + j, x[i], x[j]);
                }
            });
        }
        unrolled!(i < B, {
            self.0[i] = self.0[i].add(self.0[i]);
            self.0[B + i] = self.0[B + i].add(self.0[B + i]);
        });
        if let Some(x) = x {
            unrolled!(i < B, { self.add(2 * i, x[i], x[i]) });
        }
    }

    /// Adds the high columns of the block `before` to the low ones.
    #[inline(always)]
    fn add_overlap(&mut self, before: &Self) {
        unrolled!(i < B, { self.0[i] = self.0[i].add(before.0[B + i]) });
    }

    /// Adds the multiple of the modulus's first block that clears the low columns, and returns the
    /// digits of the multiplier.
    #[inline(always)]
    unsafe fn clear(&mut self, m: &[V; B], inverse: V) -> [V; B] {
        let mut quotient = [V::splat(0); B];
        unrolled!(i < B, {
            let digit = V::splat(0).add_low(self.0[i], inverse);
            quotient[i] = if V::HALVES { digit } else { digit.digit() };
            // A low half only rounds the column up, and that need not wait for the quotient.
            let cleared = match V::HALVES {
                true => self.0[i].add(V::splat(u64::MAX).digit()),
                false => self.0[i].add_low(quotient[i], m[0]),
            };
            self.0[i + 1] = self.0[i + 1].add(cleared.carry()).add_high(quotient[i], m[0]);
            for (j, &digit) in m[1..].iter().enumerate() {
                self.add(i + 1 + j, quotient[i], digit);
            }
        });
        quotient
    }

    /// Applies `then` to the low columns, which are this block of the operands and this chunk.
    #[inline(always)]
    unsafe fn apply(&mut self, then: &Then, chunk: usize, block: usize) {
        let sums = &mut self.0;
        match *then {
            Then::Keep => {}
            Then::Add(words) => {
                let digits = &blocks_in::<V, B>(words)[block];
                unrolled!(i < B, { sums[i] = sums[i].add(digits[i]) });
            }
            Then::DoubleIf(words, bit) => {
                let counts =
                    V::load(words, chunk).shift_right(V::splat(bit as u64)).and(V::splat(1));
                unrolled!(i < B, {
                    // Whole products can fill a lane, so their carry must go first.
                    if !V::HALVES {
                        (sums[i], sums[i + 1]) =
                            (sums[i].digit(), sums[i + 1].add(sums[i].carry()));
                    }
                    sums[i] = sums[i].shift_left(counts);
                });
            }
        }
    }

    /// Makes digits of the low columns and a carry into them. Returns the carry out.
    #[inline(always)]
    fn store_digits(&self, mut carry: V, out: &mut [V; B]) -> V {
        unrolled!(i < B, {
            let sum = self.0[i].add(carry);
            out[i] = sum.digit();
            carry = sum.carry();
        });
        carry
    }
}

#[inline(always)]
fn reduced<V: Vector>(x: V, m: V) -> V {
    x.min(x.sub(m))
}

/// A column of a product of `n` digits takes 2n whole products, or 4n halves of one, and a carry
/// that is less than one of them.
fn columns_fit<V: Vector>(n: usize) -> bool {
    let term_bits = if V::HALVES { V::DIGIT_BITS + 1 } else { 2 * V::DIGIT_BITS };
    2 * n + 1 < 1 << (64 - term_bits)
}

/// The blocks that words from an `Aligned` make.
#[inline(always)]
unsafe fn blocks_in<V: Vector, const B: usize>(words: &[u64]) -> &[[V; B]] {
    V::all_in(words).as_chunks().0
}

/// Products of numbers that are one block each. `b` is `a` if `SQUARE`.
#[inline(always)]
pub unsafe fn short_products<V: Vector, const B: usize, const SQUARE: bool>(
    out: &mut [u64],
    a: &[u64],
    b: &[u64],
    then: &Then,
    moduli: &Moduli,
) {
    debug_assert!(columns_fit::<V>(B));
    let out = V::all_in_mut(out).as_chunks_mut::<B>().0;
    let a = &blocks_in::<V, B>(a)[..out.len()];
    let b = &blocks_in::<V, B>(b)[..out.len()];
    let m = &blocks_in::<V, B>(moduli.digits.get())[..out.len()];
    for (chunk, out) in out.iter_mut().enumerate() {
        let mut low = Columns::<V, B>::new();
        if SQUARE {
            low.double_and_add_square(Some(&a[chunk]));
        } else {
            low.add_product(&a[chunk], &b[chunk]);
        }
        low.clear(&m[chunk], V::load(&moduli.inverses, chunk));
        let mut high = Columns::<V, B>::new();
        high.add_overlap(&low);
        if B == 1 {
            high.0[0] = reduced(high.0[0], m[chunk][0]);
            high.apply(then, chunk, chunk);
            out[0] = reduced(high.0[0], m[chunk][0]);
        } else {
            high.apply(then, chunk, chunk);
            high.store_digits(V::splat(0), out);
        }
    }
}

/// Adds each product and a multiple of its modulus, block by block. The low half comes to zero.
/// The quotient is kept in `out`, where each block is read for the last time before it is replaced.
#[inline(always)]
pub unsafe fn long_products<V: Vector, const B: usize, const SQUARE: bool>(
    out: &mut [u64],
    a: &[u64],
    b: &[u64],
    then: &Then,
    moduli: &Moduli,
) {
    debug_assert!(V::HALVES && columns_fit::<V>(moduli.length));
    let blocks = moduli.length / B;
    let out = V::all_in_mut(out).as_chunks_mut::<B>().0;
    for (chunk, out) in out.chunks_exact_mut(blocks).enumerate() {
        let a = &blocks_in::<V, B>(a)[chunk * blocks..][..blocks];
        let b = &blocks_in::<V, B>(b)[chunk * blocks..][..blocks];
        let m = &blocks_in::<V, B>(moduli.digits.get())[chunk * blocks..][..blocks];
        let mut before = Columns::<V, B>::new();
        let mut carry = V::splat(0);
        for k in 0..2 * blocks {
            // Blocks i and k - i of two factors reach block k of their product.
            let first = (k + 1).saturating_sub(blocks);
            let mut sums = Columns::new();
            for i in first..if SQUARE { k.div_ceil(2) } else { blocks.min(k + 1) } {
                sums.add_product(&a[i], &b[k - i]);
            }
            if SQUARE {
                sums.double_and_add_square(k.is_multiple_of(2).then(|| &a[k / 2]));
            }
            sums.add_overlap(&before);
            for i in first..blocks.min(k) {
                sums.add_product(&out[i], &m[k - i]);
            }
            if k < blocks {
                out[k] = sums.clear(&m[0], V::load(&moduli.inverses, chunk));
            } else {
                sums.apply(then, chunk, chunk * blocks + k - blocks);
                carry = sums.store_digits(carry, &mut out[k - blocks]);
            }
            before = sums;
        }
    }
}

/// `a + b`, or `a + 2 m + !b + 1`, in which the complement's R is the carry that is dropped.
#[inline(always)]
pub unsafe fn sums<V: Vector, const SUBTRACT: bool>(
    n: usize,
    out: &mut [u64],
    a: &[u64],
    b: &[u64],
    moduli: &Moduli,
) {
    let bits = V::splat(moduli.digit_bits);
    let mask = V::splat((1 << moduli.digit_bits) - 1);
    let operands = V::all_in(a).chunks_exact(n).zip(V::all_in(b).chunks_exact(n));
    let m = V::all_in(moduli.digits.get()).chunks_exact(n);
    for ((out, (a, b)), m) in V::all_in_mut(out).chunks_exact_mut(n).zip(operands).zip(m) {
        let mut carry = V::splat(SUBTRACT as u64);
        for i in 0..n {
            let (a, b, m) = (a[i], b[i], m[i]);
            let sum = match (n, SUBTRACT) {
                (1, false) => reduced(a.add(b), m),
                (1, true) => reduced(a.add(m).sub(b), m),
                (_, false) => a.add(b).add(carry),
                (_, true) => a.add(m).add(m).add(mask.sub(b)).add(carry),
            };
            out[i] = if n == 1 { sum } else { sum.and(mask) };
            carry = sum.shift_right(bits);
        }
    }
}

/// Blends the entries that lanes may want, which costs less than a gather. In a long table those
/// are one for each lane. `B` of the `n` digits are in registers at a time, and the last block may
/// overlap another.
#[inline(always)]
pub unsafe fn entries<V: Vector, const B: usize>(
    n: usize,
    out: &mut [u64],
    table: &[&[u64]],
    words: &Group,
    bit: u64,
) {
    let last = table.len() as u64 - 1;
    for (chunk, out) in V::all_in_mut(out).chunks_exact_mut(n).enumerate() {
        let index = V::load(words, chunk).shift_right(V::splat(bit)).and(V::splat(last));
        for first in (0..n).step_by(B).map(|first| first.min(n - B)) {
            let mut picked = [V::splat(0); B];
            for (word, k) in words[chunk * V::LANES..][..V::LANES].iter().zip(0..last + 1) {
                let k = if table.len() <= V::LANES { k } else { word >> bit & last };
                let digits = &table[k as usize][(chunk * n + first) * V::LANES..][..B * V::LANES];
                unrolled!(i < B, {
                    picked[i] = picked[i].replace_if(index, k, V::load(digits, i))
                });
            }
            let out = &mut out[first..][..B];
            unrolled!(i < B, { out[i] = picked[i] });
        }
    }
}

/// A bit for each lane in which all `n` digits agree.
#[inline(always)]
pub unsafe fn agreement<V: Vector>(n: usize, a: &[u64], b: &[u64]) -> u64 {
    let size = n * V::LANES;
    let mut gaps = [0; GROUP];
    for (chunk, (a, b)) in a.chunks_exact(size).zip(b.chunks_exact(size)).enumerate() {
        let mut gap = V::splat(0);
        for i in 0..n {
            gap = gap.add(V::load(a, i).sub(V::load(b, i)).digit());
        }
        gap.store(&mut gaps, chunk);
    }
    mask(|lane| gaps[lane] == 0)
}

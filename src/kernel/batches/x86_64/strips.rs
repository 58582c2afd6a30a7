//! Montgomery products of long numbers in lanes, for vectors that multiply only 32 bits by 32.
//!
//! It is the separated operand scanning of Koç, Acar and Kaliski (1996), a strip of three rows at
//! a time. The strip's digits and the sums of as many columns stay in registers while the other
//! factor goes by, so a product costs a multiplication and an addition, and little else. No length
//! is padded. The blocks of `montgomery.rs` need more registers than AVX2 has.

use super::vector::{unrolled, Narrow};
use crate::kernel::{Moduli, Then};
use std::mem::MaybeUninit;

/// The longest numbers that go in lanes. Past this, one number at a time is as fast.
pub const MAX_BITS: u64 = 6_600;

/// The most digits of 28 bits, with the spare bits, and the most of 29.
const MAX_DIGITS: usize = MAX_BITS as usize / 28 + 2;
pub const MAX_WIDER_DIGITS: usize = 31;

/// `R` rows of a product, and the sums of the columns that the next digit of the other factor
/// reaches.
struct Strip<V, const R: usize> {
    rows: [V; R],
    sums: [V; R],
}

impl<V: Narrow, const R: usize> Strip<V, R> {
    #[inline(always)]
    fn new(rows: &[V], columns: &[V]) -> Self {
        let (rows, columns) = (&rows[..R], &columns[..R]);
        let mut strip = Self { rows: [rows[0]; R], sums: [columns[0]; R] };
        for i in 1..R {
            (strip.rows[i], strip.sums[i]) = (rows[i], columns[i]);
        }
        strip
    }

    /// Adds a product to each sum and moves one column on, to one that holds `next`. Returns the
    /// lowest.
    #[inline(always)]
    fn step(&mut self, next: V, product: impl Fn(usize) -> V) -> V {
        let lowest = self.sums[0].add(product(0));
        for i in 1..R {
            self.sums[i - 1] = self.sums[i].add(product(i));
        }
        self.sums[R - 1] = next;
        lowest
    }

    /// Adds the rows times these digits to the `columns`, whose first `R` are in `sums`.
    #[inline(always)]
    fn run(mut self, digits: &[V], columns: &mut [V]) {
        let columns = &mut columns[..digits.len() + R];
        let cells = std::cell::Cell::from_mut(columns).as_slice_of_cells();
        let rows = self.rows;
        for ((&digit, done), next) in digits.iter().zip(cells).zip(&cells[R..]) {
            done.set(self.step(
                next.get(),
                #[inline(always)]
                |i| rows[i].times(digit),
            ));
        }
        let last = &mut columns[digits.len()..][..R];
        unrolled!(i < R, { last[i] = self.sums[i] });
    }
}

/// Adds the first `R` digits of `a` times themselves, and twice their product with those after
/// them.
#[inline(always)]
fn add_square<V: Narrow, const R: usize>(a: &[V], columns: &mut [V]) {
    let (own, later) = a.split_at(R);
    let mut strip = Strip::<V, R>::new(own, &columns[R..]);
    let (low, columns) = columns.split_at_mut(R);
    unrolled!(i < R, {
        strip.rows[i] = own[i].add(own[i]);
        for j in i..R {
            let sum = if i + j < R { &mut low[i + j] } else { &mut strip.sums[i + j - R] };
            *sum = sum.add(own[j].times(if i == j { own[i] } else { strip.rows[i] }));
        }
    });
    strip.run(later, columns);
}

/// Adds the multiple of `m` that clears the first `R` columns, and carries them into the next.
#[inline(always)]
fn clear<V: Narrow, const R: usize>(m: &[V], inverse: V, bits: Bits<V>, columns: &mut [V]) {
    let (low, high) = m.split_at(R);
    let columns = &mut columns[..m.len() + R];
    let mut strip = Strip::<V, R>::new(low, columns);
    let following = &columns[R..][..R];
    unrolled!(i < R, {
        let quotient = strip.sums[0].times(inverse).and(bits.mask);
        let cleared = strip.step(
            following[i],
            #[inline(always)]
            |j| low[j].times(quotient),
        );
        strip.sums[0] = strip.sums[0].add(cleared.shift_right(bits.count));
        strip.rows[i] = quotient;
    });
    strip.run(high, &mut columns[R..]);
}

/// The width of a digit, in each lane.
#[derive(Clone, Copy)]
struct Bits<V> {
    count: V,
    mask: V,
}

/// Runs `$body` for each strip of a number of `$n` digits, with its first digit `$at` and its `$R`
/// rows. Three rows of two vectors side by side, with their sums, fill the 16 registers of AVX2.
/// That beats seven rows of one vector, as two chains of quotient digits hide each other's waits.
macro_rules! for_each_strip {
    ($n:ident, |$at:ident, $R:ident| $body:expr) => {
        let mut $at = 0;
        while $at < $n {
            if $n - $at == 2 || $n - $at == 4 {
                const $R: usize = 2;
                $body;
                $at += $R;
            } else {
                const $R: usize = 3;
                $body;
                $at += $R;
            }
        }
    };
}

/// A `LaneProduct` for numbers of two digits or more.
///
/// # Safety
/// Here and in `finish`, the CPU has the instruction set of `V`.
#[inline(always)]
pub unsafe fn products<V: Narrow>(
    out: &mut [u64],
    a: &[u64],
    b: Option<&[u64]>,
    then: &Then,
    moduli: &Moduli,
) {
    let n = moduli.length;
    // A column takes at most n products of two digits from the factors, n from the reduction, and a
    // carry that is less than one of them. If that is too many, it is carried in between.
    let most_terms = 1 << (64 - 2 * moduli.digit_bits);
    debug_assert!(n >= 2 && n + 1 < most_terms);
    let bits =
        Bits { count: V::splat(moduli.digit_bits), mask: V::splat((1 << moduli.digit_bits) - 1) };
    let mut room = [MaybeUninit::<V>::uninit(); 2 * MAX_DIGITS];
    let mut out = V::all_in_mut(out);
    let mut chunk = 0;
    while let Some(product) = out.split_off_mut(..n) {
        let a = &V::all_in(a)[chunk * n..][..n];
        let m = &V::all_in(moduli.digits.get())[chunk * n..][..n];
        let columns = V::zeroed(&mut room[..2 * n]);
        if let Some(b) = b.map(|words| &V::all_in(words)[chunk * n..][..n]) {
            for_each_strip!(n, |at, R| {
                Strip::<V, R>::new(&a[at..], &columns[at..]).run(b, &mut columns[at..])
            });
        } else {
            for_each_strip!(n, |at, R| add_square::<V, R>(&a[at..], &mut columns[2 * at..]));
        }
        if 2 * n >= most_terms {
            let mut carry = V::splat(0);
            for column in columns.iter_mut() {
                (*column, carry) =
                    (column.and(bits.mask).add(carry), column.shift_right(bits.count));
            }
        }
        let inverse = V::load(&moduli.inverses, chunk);
        for_each_strip!(n, |at, R| clear::<V, R>(m, inverse, bits, &mut columns[at..]));
        finish(product, &mut columns[n..], then, chunk, bits);
        chunk += 1;
    }
}

/// Applies `then` to the high columns of a chunk, and takes their carries.
#[inline(always)]
unsafe fn finish<V: Narrow>(
    out: &mut [V],
    columns: &mut [V],
    then: &Then,
    chunk: usize,
    bits: Bits<V>,
) {
    let mut doubling = None;
    match *then {
        Then::Keep => {}
        Then::Add(words) => {
            for (sum, &digit) in columns.iter_mut().zip(&V::all_in(words)[chunk * out.len()..]) {
                *sum = sum.add(digit);
            }
        }
        Then::DoubleIf(words, bit) => {
            doubling =
                Some(V::load(words, chunk).shift_right(V::splat(bit as u64)).and(V::splat(1)));
        }
    }
    let mut carry = V::splat(0);
    if let Some(counts) = doubling {
        // A column may fill its lane, so its digit and its carry are doubled apart.
        for (digit, column) in out.iter_mut().zip(&*columns) {
            let sum = column.and(bits.mask).shift_left(counts).add(carry);
            *digit = sum.and(bits.mask);
            carry =
                column.shift_right(bits.count).shift_left(counts).add(sum.shift_right(bits.count));
        }
    } else {
        for (digit, column) in out.iter_mut().zip(&*columns) {
            let sum = column.add(carry);
            *digit = sum.and(bits.mask);
            carry = sum.shift_right(bits.count);
        }
    }
}

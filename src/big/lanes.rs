//! Montgomery arithmetic modulo many odd numbers at once, one to a vector lane.

use super::{divide::divide_in_place, limbs, multiply, BigInt};
use crate::kernel::{self, floats::each, Aligned, Group, LaneKernel, Moduli, Then, GROUP, LANES};
use crate::nt;
use std::cell::Cell;

/// Up to a group of magnitudes: the lowest limb of each, then the next limb of each, and so on.
pub type Columns = [Group];

pub fn columns<'a>(numbers: impl Iterator<Item = &'a [u64]>) -> Vec<Group> {
    let mut columns = vec![[0; GROUP]];
    for (lane, limbs) in numbers.enumerate() {
        columns.resize(columns.len().max(limbs.len()), [0; GROUP]);
        columns.iter_mut().zip(limbs).for_each(|(column, &limb)| column[lane] = limb);
    }
    columns
}

pub fn in_lane(columns: &Columns, lane: usize) -> BigInt {
    BigInt::from_limbs(columns.iter().map(|column| column[lane]).collect())
}

/// The length in bits of the longest.
pub fn longest(columns: &Columns) -> u64 {
    let all = columns.iter().map(|column| column.iter().fold(0, |all, limb| all | limb));
    let length = |(all, i): (u64, u64)| (all != 0).then(|| 64 * i - all.leading_zeros() as u64);
    all.zip(1..).filter_map(length).last().unwrap_or(0)
}

/// From 1 to 64 `bits` of each number, from bit `start` up.
#[inline(always)]
pub fn field(columns: &Columns, start: u64, bits: u64) -> Group {
    let limb = |i: u64| columns.get(i as usize).unwrap_or(&[0; GROUP]);
    let (low, high, shift) = (limb(start / 64), limb(start / 64 + 1), start % 64);
    let mut field = [0; GROUP];
    for lane in 0..GROUP {
        field[lane] =
            (low[lane] >> shift | high[lane] << 1 << (63 - shift)) & u64::MAX >> (64 - bits);
    }
    field
}

/// How many numbers to take at once with this kernel: short ones need more to repay a call.
pub fn width(kernel: &LaneKernel) -> usize {
    match kernel.length {
        0..=2 => GROUP,
        3..=4 => GROUP / 2,
        5..=8 => 2 * LANES,
        _ => LANES,
    }
}

/// The lanes that so many numbers take.
fn padded(kernel: &LaneKernel, count: usize) -> usize {
    (count + kernel.lanes - 1) / kernel.lanes * kernel.lanes
}

/// Of tasks with these `(bits, products)`, the indices of those that gain from sharing vectors,
/// in groups with their kernels.
pub fn groups(tasks: &[(u64, u64)]) -> Vec<(LaneKernel, Vec<usize>)> {
    let cost = |(bits, products): (u64, u64)| products * multiply::cost(bits);
    let mut order: Vec<usize> = (0..tasks.len()).collect();
    order.sort_by_key(|&i| ((tasks[i].0 + 16) / 32, tasks[i].1 / 16));
    let (mut groups, mut rest) = (Vec::new(), &order[..]);
    while let Some(&last) = rest.last() {
        let most = kernel::lane_kernels(tasks[last].0).next().map_or(1, |kernel| width(&kernel));
        let group = &rest[rest.len().saturating_sub(most)..];
        // Every lane runs as long as the longest.
        let longest =
            group.iter().fold((0, 0), |(a, b), &i| (tasks[i].0.max(a), tasks[i].1.max(b)));
        let together = |kernel: &LaneKernel| {
            cost(longest) * padded(kernel, group.len()) as u64 * kernel.break_even / 8
        };
        let apart: u64 = group.iter().map(|&i| cost(tasks[i])).sum();
        let kernel = kernel::lane_kernels(longest.0).next();
        let kernel = kernel.filter(|kernel| together(kernel) < apart);
        rest = &rest[..rest.len() - kernel.map_or(1, |_| group.len())];
        groups.extend(kernel.map(|kernel| (kernel, group.to_vec())));
    }
    groups
}

/// A value in each lane. It is one pointer, so that it moves in a register.
pub struct Residues(Option<Box<Buffer>>);

#[derive(Default)]
struct Buffer {
    digits: Aligned,
    /// The next that is spare.
    next: Option<Box<Buffer>>,
}

impl Drop for Buffer {
    /// One at a time: a long chain would overflow the stack.
    fn drop(&mut self) {
        while let Some(mut next) = self.next.take() {
            self.next = next.next.take();
        }
    }
}

thread_local! {
    /// Buffers to use again. Allocating one would cost more than most arithmetic on it.
    static SPARE: Cell<Option<Box<Buffer>>> = const { Cell::new(None) };
}

impl Drop for Residues {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(mut buffer) = self.0.take() {
            // What is forgotten, here and in `filled`, is `None`. Dropping it would cost a test.
            SPARE.with(|spare| {
                std::mem::forget(std::mem::replace(&mut buffer.next, spare.take()));
                std::mem::forget(spare.replace(Some(buffer)));
            });
        }
    }
}

impl Clone for Residues {
    fn clone(&self) -> Self {
        Self::filled(self.digits().len(), |digits| digits.copy_from_slice(self.digits()))
    }
}

impl Residues {
    #[inline(always)]
    fn filled(length: usize, fill: impl FnOnce(&mut [u64])) -> Self {
        let mut buffer = SPARE.with(|spare| {
            let mut buffer = spare.take().unwrap_or_default();
            std::mem::forget(spare.replace(buffer.next.take()));
            buffer
        });
        if buffer.digits.get().len() != length {
            buffer.digits.resize(length);
        }
        fill(buffer.digits.get_mut());
        Self(Some(buffer))
    }

    #[inline(always)]
    pub fn digits(&self) -> &[u64] {
        self.0.as_ref().map_or(&[], |buffer| buffer.digits.get())
    }
}

/// Lays numbers out as the kernel's digits.
fn spread(
    &LaneKernel { digit_bits, length, lanes, .. }: &LaneKernel,
    numbers: &Columns,
    out: &mut [u64],
) {
    kernel::vectorized(
        #[inline(always)]
        || {
            for i in 0..length {
                let digits = field(numbers, i as u64 * digit_bits, digit_bits);
                for (chunk, digits) in
                    out.chunks_exact_mut(length * lanes).zip(digits.chunks_exact(lanes))
                {
                    for (out, digits) in
                        chunk[i * lanes..].chunks_exact_mut(4).zip(digits.chunks_exact(4))
                    {
                        out.copy_from_slice(digits);
                    }
                }
            }
        },
    );
}

/// For each exponent, which is at least the length of its modulus: two to it, mod that modulus.
fn reduced_powers_of_two(exponents: &[u64], moduli: &Columns) -> Vec<Group> {
    let (mut powers, mut m, mut rest) = (vec![[0; GROUP]; moduli.len()], Vec::new(), Vec::new());
    for (lane, &e) in exponents.iter().enumerate() {
        if let ([words], true) = (moduli, e < 128) {
            powers[0][lane] = ((1 << e) % words[lane] as u128) as u64;
            continue;
        }
        m.clear();
        m.extend(moduli.iter().map(|column| column[lane]));
        m.truncate(m.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1));
        let shift = m[m.len() - 1].leading_zeros() as u64;
        limbs::scale(&mut m, 1 << shift, 0);
        rest.clear();
        rest.resize((e + shift) as usize / 64, 0);
        rest.extend([1 << ((e + shift) % 64), 0]);
        divide_in_place(&mut rest, &m);
        rest[m.len()] = 0;
        for (column, pair) in powers.iter_mut().zip(rest[..=m.len()].windows(2)) {
            column[lane] = pair[0] >> shift | pair[1] << 1 << (63 - shift);
        }
    }
    powers
}

/// Works on encoded values `x * R mod m`, reduced as far as [`LaneKernel`] says.
pub struct Lanes<'a> {
    kernel: LaneKernel,
    moduli: Moduli,
    /// Words to a value.
    size: usize,
    pub numbers: &'a Columns,
    /// The lanes in use. Any others compute nonsense.
    pub count: usize,
}

impl<'a> Lanes<'a> {
    pub fn new(kernel: LaneKernel, numbers: &'a Columns, count: usize) -> Self {
        let inverses = kernel::vectorized(
            #[inline(always)]
            || each(|i| nt::word_inverse(numbers[0][i]).wrapping_neg()),
        );
        let size = padded(&kernel, count) * kernel.length;
        let mut moduli = Moduli { digits: Aligned::new(size), inverses, length: kernel.length };
        spread(&kernel, numbers, moduli.digits.get_mut());
        Self { kernel, moduli, size, numbers, count }
    }

    #[inline(always)]
    fn filled(&self, fill: impl FnOnce(&mut [u64])) -> Residues {
        Residues::filled(self.size, fill)
    }

    /// Numbers as they are, with no more bits than the kernel was asked for.
    pub fn load(&self, numbers: &Columns) -> Residues {
        self.filled(|digits| spread(&self.kernel, numbers, digits))
    }

    /// The reverse of [`load`](Self::load), for values that are at most the modulus.
    pub fn store(&self, x: &Residues) -> Vec<Group> {
        let LaneKernel { digit_bits, length, lanes, .. } = self.kernel;
        let mut numbers = vec![[0; GROUP]; length * digit_bits as usize / 64 + 2];
        for (at, digits) in x.digits().chunks_exact(lanes).enumerate() {
            let (first, start) = (at / length * lanes, at % length * digit_bits as usize);
            let (low, high) = numbers[start / 64..].split_at_mut(1);
            for ((low, high), digit) in
                low[0][first..].iter_mut().zip(&mut high[0][first..]).zip(digits)
            {
                *low |= digit << (start % 64);
                *high |= digit >> 1 >> (63 - start % 64);
            }
        }
        numbers.truncate(self.numbers.len());
        numbers
    }

    /// `a * b`, or `a * a` without `b`.
    #[inline(always)]
    pub fn mul_then(&self, a: &Residues, b: Option<&Residues>, then: Then) -> Residues {
        self.filled(|out| {
            (self.kernel.mul)(out, a.digits(), b.map(Residues::digits), &then, &self.moduli)
        })
    }

    #[inline(always)]
    pub fn mul(&self, a: &Residues, b: &Residues) -> Residues {
        self.mul_then(a, Some(b), Then::Keep)
    }

    #[inline(always)]
    pub fn square(&self, a: &Residues) -> Residues {
        self.mul_then(a, None, Then::Keep)
    }

    /// `a + b`, or `a - b`.
    #[inline(always)]
    pub fn add_or_sub(&self, a: &Residues, b: &Residues, subtract: bool) -> Residues {
        self.filled(|out| (self.kernel.add)(out, a.digits(), b.digits(), subtract, &self.moduli))
    }

    /// A plain 1. Multiplying by it decodes, to a residue or to the modulus in place of 0.
    pub fn unit(&self) -> Residues {
        self.load(&[[1; GROUP]])
    }

    /// R, encoded. Multiplying by it encodes.
    pub fn encoder(&self) -> Residues {
        self.power_of_two(&[[self.radix_bits(); GROUP]])
    }

    fn radix_bits(&self) -> u64 {
        self.kernel.length as u64 * self.kernel.digit_bits
    }

    /// Each `2^e`, encoded.
    pub fn power_of_two(&self, e: &Columns) -> Residues {
        // One division gives R, and the top four bits come with it.
        let rest = longest(e).saturating_sub(4);
        let shifts = field(e, rest, 4).map(|top| self.radix_bits() + top);
        let mut x = self.load(&reduced_powers_of_two(&shifts[..self.count], self.numbers));
        for bit in (0..rest).rev() {
            x = self.mul_then(&x, None, Then::DoubleIf(&e[bit as usize / 64], bit as u32 % 64));
        }
        x
    }

    /// In each lane, the entry of the table that these bits of its word name.
    #[inline(always)]
    pub fn pick(&self, table: &[&[u64]], words: &Group, bit: u64) -> Residues {
        self.filled(|out| (self.kernel.pick)(out, table, words, bit, &self.moduli))
    }

    /// A bit for each lane in which the digits agree.
    pub fn same(&self, a: &Residues, b: &Residues) -> u64 {
        (self.kernel.same)(a.digits(), b.digits(), &self.moduli)
    }
}

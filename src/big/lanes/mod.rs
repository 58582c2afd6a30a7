//! Montgomery arithmetic (Montgomery 1985) modulo many odd numbers at once, one to a vector lane.
//! It lays the numbers out as a kernel's digits, and the kernel multiplies them.

mod columns;
mod grouping;
mod residues;

use self::columns::reduced_powers_of_two;
pub use self::columns::{columns, field, in_lane, longest, Columns};
use self::grouping::padded;
pub use self::grouping::{groups, width};
pub use self::residues::Residues;
use crate::kernel::{self, each, Aligned, Group, LaneKernel, Moduli, Then, GROUP};
use crate::nt;

/// Works on encoded values `x * R mod m`, reduced as far as [`LaneKernel`] says.
pub struct Lanes<'a> {
    kernel: LaneKernel,
    moduli: Moduli,
    /// The number of words in one value.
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
        let mut moduli = Moduli {
            digits: Aligned::new(size),
            inverses,
            length: kernel.length,
            digit_bits: kernel.digit_bits,
        };
        spread(&kernel, numbers, moduli.digits.get_mut());
        Self { kernel, moduli, size, numbers, count }
    }

    #[inline(always)]
    fn filled(&self, fill: impl FnOnce(&mut [u64])) -> Residues {
        Residues::filled(self.size, fill)
    }

    /// Loads numbers without encoding them. They have no more bits than the kernel was asked for.
    pub fn load(&self, numbers: &Columns) -> Residues {
        self.filled(|digits| spread(&self.kernel, numbers, digits))
    }

    /// The reverse of [`load`](Self::load), for values that are at most the modulus.
    pub fn store(&self, x: &Residues) -> Vec<Group> {
        let LaneKernel { digit_bits, length, lanes, .. } = self.kernel;
        let mut numbers = vec![[0; GROUP]; length * digit_bits as usize / 64 + 2];
        for (at, digits) in x.digits().chunks_exact(lanes).enumerate() {
            let first = at / length * lanes;
            let start = at % length * digit_bits as usize;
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

    /// The number 1, not encoded. Multiplying by it decodes a value, though 0 may come out as the
    /// modulus.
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

    /// Each `2^e`, encoded. A doubling is free, so it takes no windows as other powers in lanes do.
    pub fn power_of_two(&self, e: &Columns) -> Residues {
        // One division gives R, and the top four bits come with it.
        let low_bits = longest(e).saturating_sub(4);
        let shifts = field(e, low_bits, 4).map(|top| self.radix_bits() + top);
        let mut x = self.load(&reduced_powers_of_two(&shifts[..self.count], self.numbers));
        for bit in (0..low_bits).rev() {
            x = self.mul_then(&x, None, Then::DoubleIf(&e[bit as usize / 64], bit as u32 % 64));
        }
        x
    }

    /// For each lane, the entry of the table whose index is in these bits of the lane's word.
    #[inline(always)]
    pub fn pick(&self, table: &[&[u64]], words: &Group, bit: u64) -> Residues {
        self.filled(|out| (self.kernel.pick)(out, table, words, bit, &self.moduli))
    }

    /// A bit for each lane in which the digits agree.
    pub fn same(&self, a: &Residues, b: &Residues) -> u64 {
        (self.kernel.same)(a.digits(), b.digits(), &self.moduli)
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
                    // Pieces of a fixed length are copied without a call.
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

//! Powers with odd moduli, one to a vector lane, by fixed windows (Brent and Zimmermann 2010).
//!
//! All lanes must multiply at the same moments, which sliding windows would not. So each window of
//! w bits takes w squares and one product, with the entry of a table of 2^w powers that its own
//! lane picks.

use super::sliding_window::window_width;
use crate::big::lanes::{self, columns, Columns, Lanes, Residues};
use crate::big::{multiply, BigInt};
use crate::kernel::{self, length, Group, LaneKernel, GROUP, LANES};
use crate::{nt, work};
use std::iter::successors;

/// `[b, e, m]`, none negative, and `m` odd.
type Operands<'a> = [&'a BigInt; 3];

/// Answers those cases that are alike enough in size to gain from sharing vectors.
pub fn worthwhile_powers(cases: &[Operands]) -> Vec<Option<BigInt>> {
    let mut answers = vec![None; cases.len()];
    let sizes: Vec<_> = cases.iter().map(|[b, e, m]| (m.bits().max(b.bits()), e.bits())).collect();
    for (kernel, indices) in lanes::groups(&sizes) {
        let group: Vec<Operands> = indices.iter().map(|&i| cases[i]).collect();
        indices.iter().zip(big_powers(kernel, &group)).for_each(|(&i, x)| answers[i] = Some(x));
    }
    answers
}

fn big_powers(kernel: LaneKernel, cases: &[Operands]) -> Vec<BigInt> {
    let [b, e, m] =
        [0, 1, 2].map(|operand| columns(cases.iter().map(|case| case[operand].limbs())));
    let powers = powers(&Lanes::new(kernel, &m, cases.len()), &b, &e);
    let value = |(lane, case): (usize, &Operands)| {
        Some(lanes::in_lane(&powers, lane)).filter(|x| x != case[2]).unwrap_or_default()
    };
    cases.iter().enumerate().map(value).collect()
}

/// Each `b^e mod m` for words of this many bits, or `None` if interleaved scalar chains are faster.
pub fn word_powers(bits: u32, b: &Group, e: &Group, m: &Group) -> Option<Group> {
    lane_kernel(bits).map(|kernel| in_lanes(kernel, b, e, m))
}

/// The kernel for words of this many bits, if it beats interleaved scalar chains. With AVX2, a
/// number of two digits does not.
pub fn lane_kernel(bits: u32) -> Option<LaneKernel> {
    kernel::lane_kernels(bits as u64)
        .next()
        .filter(|kernel| kernel.length <= 2 && kernel.lanes > LANES)
}

/// The powers of a group in lanes. It includes a form of `Montgomery::steps_to_join` that has no
/// branch, for vectors.
pub fn in_lanes(kernel: LaneKernel, b: &Group, e: &Group, m: &Group) -> Group {
    let odd = [m.map(|m| m >> m.trailing_zeros())];
    let mut values = powers(&Lanes::new(kernel, &odd, GROUP), &[*b], &[*e])[0];
    kernel::vectorized(
        #[inline(always)]
        || {
            let mut period = *m;
            let mut short_e = *e;
            let mut even_part = [1u64; GROUP];
            let mut square = *b;
            for i in 0..GROUP {
                period[i] &= m[i].wrapping_neg();
                short_e[i] = e[i].min(e[i] & (period[i] - 1) | period[i]);
            }
            for bit in 0..length(&short_e) {
                for i in 0..GROUP {
                    let factor = if short_e[i] >> bit & 1 == 1 { square[i] } else { 1 };
                    even_part[i] = even_part[i].wrapping_mul(factor);
                    square[i] = square[i].wrapping_mul(square[i]);
                }
            }
            for i in 0..GROUP {
                let odd_part = if values[i] == odd[0][i] { 0 } else { values[i] };
                let gap = even_part[i].wrapping_sub(odd_part);
                let steps = gap.wrapping_mul(nt::word_inverse(odd[0][i])) & (period[i] - 1);
                values[i] = odd_part + steps * odd[0][i];
            }
        },
    );
    values
}

/// Each `b^e`. A result of 0 may come out as the modulus.
fn powers(ring: &Lanes, b: &Columns, e: &Columns) -> Vec<Group> {
    let encoder = ring.encoder();
    let power = power(ring, &ring.mul(&ring.load(b), &encoder), &encoder, e);
    ring.store(&ring.mul(&power, &ring.unit()))
}

/// Encoded powers. The windows are fixed, so that all lanes multiply at the same moments.
pub fn power(ring: &Lanes, base: &Residues, encoder: &Residues, e: &Columns) -> Residues {
    let e_bits = lanes::longest(e);
    let m_bits = lanes::longest(ring.numbers);
    // A fixed window needs even powers too, so it is a bit narrower than a sliding one.
    let width = window_width(2 * e_bits).clamp(2, 6) - 1;
    let one = ring.mul(&ring.unit(), encoder);
    let table: Vec<_> =
        successors(Some(one), |x| Some(ring.mul(x, base))).take(1 << width).collect();
    let table: Vec<_> = table.iter().map(Residues::digits).collect();
    let entry = |window: u64| match window * width {
        start if start % 64 + width <= 64 => ring.pick(&table, &e[start as usize / 64], start % 64),
        start => ring.pick(&table, &lanes::field(e, start, width), 0),
    };
    let top = e_bits.saturating_sub(1) / width;
    let mut x = entry(top);
    for window in (0..top).rev() {
        let factor = entry(window);
        for _ in 0..width {
            x = ring.square(&x);
        }
        x = ring.mul(&x, &factor);
        let products = width * ring.count as u64;
        work::spend_on_bits(window * products..(window + 1) * products, multiply::cost(m_bits));
    }
    x
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{big::random, modular::sliding_window::pow_odd, random::Random};

    #[test]
    fn every_kernel_matches_one_power_at_a_time() {
        let mut random = Random::new(4);
        crate::kernel::note_skipped("lane kernels", kernel::lane_kernels(1).count(), 3);
        // Every size of block, and the fullest columns that each width of digit allows.
        let long = [895, 1_036, 1_037, 1_244, 2_048, 3_524, 3_552, 3_553, 5_596, 6_600];
        for bits in (1..120).chain((120..900).step_by(4)).chain(long) {
            for kernel in kernel::lane_kernels(bits) {
                let ones = (BigInt::from(1) << bits) - 1;
                let mut cases = vec![[&ones - 1, BigInt::from(77), ones]];
                // This base is just below the modulus once it is encoded.
                if bits > 14 {
                    let m = (BigInt::from(1) << bits) - 12_345;
                    let r = BigInt::from(1) << (kernel.length as u64 * kernel.digit_bits);
                    cases.push([r.inv_mod(&m).unwrap() * (&m - 7) % &m, BigInt::from(77), m]);
                }
                for _ in 0..random.word() % (lanes::width(&kernel) as u64 - 1) {
                    let e_bits = random.word() % (20_000 / bits + 9).min(200);
                    let m_bits = random.word() % bits;
                    cases.push([
                        random::bits(&mut random, bits),
                        random::bits(&mut random, e_bits),
                        (random::bits(&mut random, m_bits) << 1) + 1,
                    ]);
                }
                let cases: Vec<Operands> = cases.iter().map(|[b, e, m]| [b, e, m]).collect();
                let singly = |[b, e, m]: &Operands| pow_odd(b, e, m);
                let expected: Vec<BigInt> = cases.iter().map(singly).collect();
                assert_eq!(big_powers(kernel, &cases), expected, "{bits} bits");
            }
        }
    }
}

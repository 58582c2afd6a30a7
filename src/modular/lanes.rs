//! Lays big powers with odd moduli into vector lanes, and takes the answers out again.

use super::power::window_width;
use crate::big::BigInt;
use crate::kernel::{self, Digit, LaneKernel, Moduli, LANES};
use crate::{nt, work};

/// `[b, e, m]`, none negative, and `m` odd.
type Operands<'a> = [&'a BigInt; 3];

/// Answers those cases that are alike enough in size to gain from sharing vectors.
pub fn worthwhile_powers(cases: &[Operands]) -> Vec<Option<BigInt>> {
    let mut answers = vec![None; cases.len()];
    let kernel = match kernel::lane_kernels().next() {
        Some(kernel) => kernel,
        None => return answers,
    };
    let cost = |e_bits: u64, m_bits: u64| e_bits * work::cost_of_product(m_bits);
    let own_cost = |i: usize| cost(cases[i][1].bits(), cases[i][2].bits());
    let mut order: Vec<usize> = (0..cases.len()).collect();
    order.sort_by_key(|&i| (cases[i][2].limbs().len(), cases[i][1].bits()));
    for indices in order.rchunks(LANES) {
        let group: Vec<Operands> = indices.iter().map(|&i| cases[i]).collect();
        let (e_bits, m_bits) = longest(&group);
        let separately: u64 = indices.iter().map(|&i| own_cost(i)).sum();
        // Every lane runs as long as the longest.
        let together = cost(e_bits, m_bits) * kernel.break_even as u64;
        if separately + separately / 16 > together
            && digits_for(&kernel, m_bits) <= kernel.max_digits
        {
            for (&i, answer) in indices.iter().zip(powers(&kernel, &group)) {
                answers[i] = Some(answer);
            }
        }
    }
    answers
}

/// The bits of the longest exponent and of the longest modulus.
fn longest(cases: &[Operands]) -> (u64, u64) {
    cases
        .iter()
        .fold((0, 0), |(e_bits, m_bits), [_, e, m]| (e.bits().max(e_bits), m.bits().max(m_bits)))
}

/// Two spare bits let residues stay below twice the modulus, with no final subtraction.
fn digits_for(kernel: &LaneKernel, m_bits: u64) -> usize {
    ((m_bits + 1) / kernel.digit_bits + 1) as usize
}

/// Up to [`LANES`] powers, by fixed windows so that all lanes multiply at the same moments.
fn powers(kernel: &LaneKernel, cases: &[Operands]) -> Vec<BigInt> {
    let (e_bits, m_bits) = longest(cases);
    let (n, digit_bits) = (digits_for(kernel, m_bits), kernel.digit_bits);
    let spread = |number: &dyn Fn(&Operands) -> BigInt| {
        let mut digits = vec![Digit::default(); n];
        for (lane, number) in cases.iter().map(number).enumerate() {
            for (digit, value) in
                digits.iter_mut().zip(kernel::narrow_digits(number.limbs(), digit_bits))
            {
                digit.0[lane] = value;
            }
        }
        digits
    };
    let digits = spread(&|[_, _, m]| (*m).clone());
    let inverse = Digit(digits[0].0.map(|low| nt::word_inverse(low | 1).wrapping_neg()));
    let moduli = &mut Moduli { quotient: digits.clone(), digits, inverse };

    // A fixed window needs even powers too, so it is a bit narrower than a sliding one.
    let width = window_width(e_bits).clamp(2, 6) - 1;
    let r_bits = n as u64 * digit_bits;
    let mut table = spread(&|[_, _, m]| (BigInt::from(1) << r_bits) % *m);
    let base = spread(&|[b, _, m]| (*b << r_bits) % *m);
    for i in 1..1 << width {
        table.extend_from_within((i - 1) * n..);
        (kernel.mul)(&mut table[i * n..], Some(&base), moduli);
    }

    let (mut x, mut factor) = (table[..n].to_vec(), base);
    for window in (0..(e_bits + width - 1) / width).rev() {
        for (lane, [_, e, _]) in cases.iter().enumerate() {
            let entry = (e.word_at(window * width) % (1 << width)) as usize;
            factor
                .iter_mut()
                .zip(&table[entry * n..])
                .for_each(|(to, from)| to.0[lane] = from.0[lane]);
        }
        (0..width).for_each(|_| (kernel.mul)(&mut x, None, moduli));
        (kernel.mul)(&mut x, Some(&factor), moduli);
        let products = width * cases.len() as u64;
        work::spend_on_bits(window * products..(window + 1) * products, m_bits);
    }
    (kernel.mul)(&mut x, Some(&spread(&|_| BigInt::from(1))), moduli);
    let in_lane = |lane: usize| {
        BigInt::from_limbs(kernel::join_digits(x.iter().map(|digit| digit.0[lane]), digit_bits))
    };
    cases.iter().enumerate().map(|(lane, [_, _, m])| in_lane(lane) % *m).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{big::random, modular::power::pow_in_limbs, random::Random};

    #[test]
    fn every_kernel_matches_the_portable_path() {
        let mut random = Random::new(4);
        kernel::cap::note_skipped("lane kernels", kernel::lane_kernels().count(), 3);
        for kernel in kernel::lane_kernels() {
            let largest = kernel.max_digits as u64 * kernel.digit_bits - 2;
            for bits in (1..220).chain([333, 1038, 1039, largest]) {
                // All ones makes the fullest columns.
                let ones = (BigInt::from(1) << bits) - 1;
                let mut cases = vec![[&ones - 1, BigInt::from(77), ones]];
                // So does a base that is just below the modulus once it is encoded.
                if bits > 14 {
                    let m = (BigInt::from(1) << bits) - 12_345;
                    let r =
                        BigInt::from(1) << (digits_for(&kernel, bits) as u64 * kernel.digit_bits);
                    cases.push([r.inv_mod(&m).unwrap() * (&m - 7), BigInt::from(77), m]);
                }
                for _ in 0..bits % 7 {
                    let (e_bits, m_bits) =
                        (random.word() % (20_000 / bits + 9).min(700), random.word() % bits);
                    cases.push([
                        random::bits(&mut random, bits + 9),
                        random::bits(&mut random, e_bits),
                        (random::bits(&mut random, m_bits) << 1) + 1,
                    ]);
                }
                let cases: Vec<Operands> = cases.iter().map(|[b, e, m]| [b, e, m]).collect();
                let expected: Vec<BigInt> = cases
                    .iter()
                    .map(
                        |[b, e, m]| {
                            if e.is_zero() {
                                BigInt::from(1) % *m
                            } else {
                                pow_in_limbs(b, e, m)
                            }
                        },
                    )
                    .collect();
                assert_eq!(powers(&kernel, &cases), expected, "{bits} bits");
            }
        }
    }
}

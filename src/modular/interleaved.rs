//! Word-sized powers, four at a time, by fixed windows on Montgomery products (Montgomery 1985).
//!
//! Each product of a power needs the one before, and the multiplier can start several in that time.
//! So four powers take their steps in turn. The row `pow-64` of docs/performance.md has the gain
//! over `nt::pow_mod`.

use super::lanes;
use crate::kernel::{self, length, Group, GROUP};
use crate::nt::Montgomery;
use std::array::from_fn;

/// Chains run side by side: enough to hide a product's latency without running out of registers.
pub const CHAINS: usize = 4;

/// Each `b^e mod m`.
pub fn powers(b: &Group, e: &Group, m: &Group) -> Group {
    let bits = length(b).max(length(m));
    if let Some(kernel) = kernel::word_kernel(bits) {
        return (kernel.powers)(b, e, m);
    }
    let in_chains = || by_chains(|at| windowed(from_fn(|i| [b[at + i], e[at + i], m[at + i]])));
    lanes::word_powers(bits, b, e, m).unwrap_or_else(in_chains)
}

fn by_chains(solve: impl Fn(usize) -> [u64; CHAINS]) -> Group {
    let mut answers = [0; GROUP];
    for at in (0..GROUP).step_by(CHAINS) {
        answers[at..at + CHAINS].copy_from_slice(&solve(at));
    }
    answers
}

/// Fixed windows from the top: fewer products than `nt::pow_mod`, in a longer chain.
fn windowed(cases: [[u64; 3]; CHAINS]) -> [u64; CHAINS] {
    /// Bits to a window: wider ones save products, but the table of powers doubles.
    const WIDTH: u32 = 3;
    let twos = cases.map(|[_, _, m]| m.trailing_zeros());
    let rings: [_; CHAINS] = from_fn(|i| Montgomery::new(cases[i][2] >> twos[i]));
    let mut table = [rings.map(|ring| ring.encode(1)); 1 << WIDTH];
    table[1] = from_fn(|i| rings[i].encode(cases[i][0]));
    for k in 2..table.len() {
        table[k] = from_fn(|i| rings[i].mul(table[k / 2][i], table[k - k / 2][i]));
    }
    let entry =
        |i: usize, window: u32| table[(cases[i][1] >> (window * WIDTH)) as usize % table.len()][i];
    let top = length(&cases.map(|[_, e, _]| e)).saturating_sub(1) / WIDTH;
    let mut x: [u64; CHAINS] = from_fn(|i| entry(i, top));
    for window in (0..top).rev() {
        for _ in 0..WIDTH {
            x = from_fn(|i| rings[i].mul(x[i], x[i]));
        }
        x = from_fn(|i| rings[i].mul(x[i], entry(i, window)));
    }
    from_fn(|i| {
        let (ring, odd_part) = (&rings[i], rings[i].decode(x[i]));
        odd_part + ring.steps_to_join(odd_part, cases[i][0], cases[i][1], twos[i]) * ring.modulus()
    })
}

/// Each `2^e`, encoded, five bits at a time. Unlike `windowed`, it needs no table.
///
/// Multiplying by a power of two that is not encoded divides the result by 2^64. So `x` carries a
/// spare factor of 4, which five squarings raise to 2^64.
pub fn encoded_powers_of_two(rings: &[Montgomery; CHAINS], e: [u128; CHAINS]) -> [u64; CHAINS] {
    let factor =
        |i: usize, window: u32| (if window == 0 { 1 } else { 4 }) << (e[i] >> (5 * window) & 31);
    let top = (127 - e.iter().fold(1, |all, e| all | e).leading_zeros()) / 5;
    let mut x: [u64; CHAINS] = from_fn(|i| rings[i].encode(factor(i, top)));
    for window in (0..top).rev() {
        for _ in 0..5 {
            x = from_fn(|i| rings[i].mul(x[i], x[i]));
        }
        x = from_fn(|i| rings[i].mul(x[i], factor(i, window)));
    }
    x
}

#[cfg(all(test, feature = "batches"))]
mod tests {
    use super::*;
    use crate::{nt, random::Random};

    /// Operands of up to `bits` bits, many of them at the very top or bottom of that range.
    fn group(random: &mut Random, bits: u32) -> Group {
        let top = u64::MAX >> (64 - bits);
        from_fn(|_| match random.word() % 4 {
            0 => top - (random.word() % 4).min(top),
            1 => (random.word() & top) >> (random.word() % bits as u64),
            _ => random.word() & top,
        })
    }

    #[test]
    fn every_path_matches_the_snippet() {
        crate::kernel::note_skipped("word kernels", kernel::word_kernel(1).iter().count(), 1);
        let mut random = Random::new(3);
        for bits in (1..=64).chain([26, 49].repeat(32)).cycle().take(2_000) {
            let e_bits = 1 + random.word() as u32 % 64;
            let (b, e) = (group(&mut random, bits), group(&mut random, e_bits));
            let m = group(&mut random, bits).map(|m| m.max(1));
            let odd = m.map(|m| m | 1);
            let general: Group = from_fn(|i| nt::pow_mod(b[i], e[i], m[i]));
            assert_eq!(powers(&b, &e, &m), general);
            assert_eq!(
                by_chains(|at| windowed(from_fn(|i| [b[at + i], e[at + i], m[at + i]]))),
                general
            );
            for kernel in kernel::lane_kernels(bits as u64) {
                assert_eq!(lanes::in_lanes(kernel, &b, &e, &m), general);
            }
            let of_two = by_chains(|at| {
                let rings = from_fn(|i| Montgomery::new(odd[at + i]));
                let encoded = encoded_powers_of_two(&rings, from_fn(|i| e[at + i] as u128));
                from_fn(|i| rings[i].decode(encoded[i]))
            });
            assert_eq!(of_two, from_fn(|i| nt::pow_mod(2, e[i], odd[i])));
        }
    }
}

//! Big powers, several at a time where the CPU has vectors for it.

use crate::big::power::{join_twos, pow_odd};
use crate::big::BigInt;

/// `[b, e, m]`, none negative.
pub type Power<'a> = [&'a BigInt; 3];

/// Each `b^e mod m`.
pub fn powers(cases: &[Power]) -> Vec<BigInt> {
    let split: Vec<(BigInt, u64)> = cases.iter().map(|[_, _, m]| m.split_twos()).collect();
    let odd_cases: Vec<Power> =
        cases.iter().zip(&split).map(|(&[b, e, _], (odd, _))| [b, e, odd]).collect();
    let mut odd_parts = vec![None; cases.len()];
    #[cfg(all(target_arch = "x86_64", not(bundled)))]
    super::big_lanes::solve_worthwhile(&odd_cases, &mut odd_parts);
    let finish = |i: usize| {
        let [b, e, odd] = odd_cases[i];
        join_twos(odd_parts[i].take().unwrap_or_else(|| pow_odd(b, e, odd)), b, e, odd, split[i].1)
    };
    (0..cases.len()).map(finish).collect()
}

//! The Dirichlet product of two tables in O(n^(2/3)), by Dirichlet's hyperbola method.
//!
//! The sum of f * g up to q = n / z is that of f(a) g(b) over a b z <= n. Of the three numbers a, b
//! and z, only the two smaller are run through, and there are about n^(2/3) such pairs:
//!
//! - If z is the largest, the pair a, b counts for a whole range of z. Its ends are marked.
//! - Otherwise the larger of a and b has a whole range, which is a difference of prefix sums.
//!
//! The sum up to q has the term f(1) G(q), and needs no other G past q / 2. So given f and the
//! product, G follows in rising order. That gives the inverse.

use super::signed::{with_signs, without_signs};
use super::table::QuotientSums;
use super::value::Value;

/// Two functions f and g side by side, so that one line of the cache serves both.
struct Pair<'a, T> {
    /// The table of f, which says where each sum is.
    table: &'a QuotientSums<T>,
    /// f(i) and g(i) for each small i.
    values: Vec<[T; 2]>,
    sums: Vec<[T; 2]>,
    small: Reciprocals,
}

/// 2^63 / d, rounded up, for each d up to the cube root of n. Two of the three inner loops divide
/// only by those.
struct Reciprocals(Vec<u64>);

impl Reciprocals {
    fn new(n: u64) -> Self {
        Self((0..=crate::nt::kth_root(n, 3)).map(|d| (1 << 63) / d.max(1) + 1).collect())
    }

    /// `q / d`, for `q d <= n`.
    #[inline(always)]
    fn divide(&self, q: u64, d: usize) -> u64 {
        // The product is too large by at most q / 2^63, which is under 1 / d.
        debug_assert!((q as u128 * d as u128) >> 63 == 0);
        (((2 * q) as u128 * self.0[d] as u128) >> 64) as u64
    }
}

impl<T: Value> QuotientSums<T> {
    /// The table of the Dirichlet product, whose value at i is the sum of `f(d) g(i / d)`.
    ///
    /// Panics unless both are for the same n. O(n^(2/3)): a few seconds at 10^12.
    #[doc(alias("dirichlet_convolution"))]
    pub fn product(&self, other: &Self) -> Self {
        assert!(self.n == other.n, "one table is for {}, and the other for {}", self.n, other.n);
        match T::IS_UNSIGNED {
            true => without_signs(with_signs(self).signed_product(&with_signs(other))),
            false => self.signed_product(other),
        }
    }

    fn signed_product(&self, other: &Self) -> Self {
        let (f, g) = (self.small_values(), other.small_values());
        let mut h = vec![T::default(); f.len()];
        for (a, &x) in f.iter().enumerate().skip(1) {
            for (sum, &y) in h.iter_mut().step_by(a).zip(&g) {
                *sum = sum.plus(x.times(y));
            }
        }
        let (mut product, pair) = (self.with_small_values(&h), Pair::new(self, &f, other, &g));
        for (z, square) in pair.squares().into_iter().enumerate().skip(1) {
            product.sums[self.sums.len() - z] = square.plus(pair.arms(z));
        }
        product
    }

    /// The table of the Dirichlet inverse, or `None` if f(1) has no inverse. O(n^(2/3)).
    ///
    /// For example, the Möbius function is the inverse of the function that is always 1.
    #[doc(alias("dirichlet_inverse"))]
    pub fn inverse(&self) -> Option<Self> {
        match T::IS_UNSIGNED {
            true => with_signs(self).signed_inverse().map(without_signs),
            false => self.signed_inverse(),
        }
    }

    fn signed_inverse(&self) -> Option<Self> {
        let (f, one) = (self.small_values(), T::of(1));
        let scale = f.get(1).unwrap_or(&one).reciprocal()?;
        // Until entry b is computed, it holds what the product still lacks at b.
        let mut g: Vec<T> = (0..f.len()).map(|i| T::of((i == 1) as u64)).collect();
        for b in 1..g.len() {
            let y = g[b].times(scale);
            for (missing, &x) in g.iter_mut().step_by(b).zip(&f).skip(2) {
                *missing = missing.minus(x.times(y));
            }
            g[b] = y;
        }
        let mut pair = Pair::new(self, &f, &self.with_small_values(&g), &g);
        for (z, square) in pair.squares().into_iter().enumerate().skip(1).rev() {
            let known = square.plus(pair.arms(z));
            pair.sums[self.sums.len() - z][1] = one.minus(known).times(scale);
        }
        Some(Self { sums: pair.sums.iter().map(|sums| sums[1]).collect(), ..*self })
    }

    /// A table for the same n, whose large sums are still 0.
    fn with_small_values(&self, values: &[T]) -> Self {
        let mut sums = vec![T::default(); self.sums.len()];
        let mut total = T::default();
        for (sum, &value) in sums.iter_mut().zip(&values[1..]) {
            total = total.plus(value);
            *sum = total;
        }
        Self { sums, ..*self }
    }
}

impl<'a, T: Value> Pair<'a, T> {
    fn new(table: &'a QuotientSums<T>, f: &[T], other: &QuotientSums<T>, g: &[T]) -> Self {
        let zip = |a: &[T], b: &[T]| a.iter().zip(b).map(|(&x, &y)| [x, y]).collect();
        let small = Reciprocals::new(table.n);
        Self { table, values: zip(f, g), sums: zip(&table.sums, &other.sums), small }
    }

    /// For the z of each large quotient, the sum of f(a) g(b) over a, b <= z with a b z <= n.
    fn squares(&self) -> Vec<T> {
        let large = self.table.large();
        let mut changes = vec![T::default(); large + 1];
        for b in 1..=large {
            let (q, [f_b, g_b]) = (self.table.n / b as u64, self.values[b]);
            let last = (q / b as u64).min(b as u64) as usize;
            let mut total = T::default();
            for (a, &[f_a, g_a]) in self.values[..=last].iter().enumerate().skip(1) {
                let mirrored = if a < b { g_a } else { T::default() };
                let term = T::two_products([f_a, g_b], [f_b, mirrored]);
                total = total.plus(term);
                // The term counts for z from b to q / a.
                let end = self.small.divide(q, a);
                if end < large as u64 {
                    changes[end as usize + 1] = changes[end as usize + 1].minus(term);
                }
            }
            changes[b] = changes[b].plus(changes[b - 1]).plus(total);
        }
        changes
    }

    /// The sum of f(a) g(b) over a b z <= n, where a or b is above z.
    fn arms(&self, z: usize) -> T {
        let (table, sums) = (self.table, &self.sums[..]);
        let q = table.n / z as u64;
        let last = crate::nt::kth_root(q, 2).min(q / (z as u64 + 1)) as usize;
        // Loop over the smaller factor i. For a = i, add the terms with b > z and b >= a. For
        // b = i, add those with a > z and a > b.
        let terms = |[f, g]: [T; 2], ends: [T; 2], starts: [T; 2]| {
            [(f, ends[1].minus(starts[1])), (g, ends[0].minus(starts[0]))]
        };
        let (middle, at_z) = (last.min(z) + 1, sums[z - 1]);
        let last_large = table.large() / z;
        let up_to_z = (1..).zip(&self.values[1..middle]).flat_map(move |(i, &values)| {
            let end = if i <= last_large {
                sums.len() - z * i
            } else {
                self.small.divide(q, i) as usize - 1
            };
            terms(values, sums[end], at_z)
        });
        let past_z = (middle..last + 1).flat_map(move |i| {
            let end = table.place_of(z as u64 * i as u64);
            terms(self.values[i], sums[end], [sums[i - 1][0], sums[i - 2][1]])
        });
        T::dot(up_to_z).plus(T::dot(past_z))
    }
}

//! Multiplication modulo an odd number of any size, without division (Montgomery 1985).
//!
//! The product comes first and is then reduced a limb at a time. So a square can use the faster
//! method for squares. This is the general form, for any length and CPU. Those in `long/` and in
//! `kernel/` each fuse the reduction into a product that suits some lengths and some CPU.

use super::{bases::Binary, limbs, multiply, BigInt};
use crate::kernel::add_mul;
use crate::nt::word_inverse;

/// Works on encoded values `x * R mod m`, each of exactly as many limbs as m, with R = 2^(64
/// limbs).
pub struct Montgomery<'a> {
    pub modulus: &'a BigInt,
    /// `-1 / modulus mod 2^64`.
    pub inverse: u64,
    /// Room for a product before it is reduced.
    pub wide: Vec<u64>,
}

impl<'a> Montgomery<'a> {
    pub fn new(modulus: &'a BigInt) -> Self {
        let inverse = word_inverse(modulus.limbs[0]).wrapping_neg();
        Self { modulus, inverse, wide: vec![0; 2 * modulus.limbs.len()] }
    }

    pub fn encode(&self, x: &BigInt) -> Vec<u64> {
        let n = self.modulus.limbs.len();
        (x << (64 * n as u64)).rem_euclid(self.modulus).into_padded(n)
    }

    pub fn decode(&mut self, mut x: Vec<u64>) -> BigInt {
        let one = BigInt::from(1).into_padded(x.len());
        self.mul(&mut x, Some(&one));
        BigInt::from_limbs(x)
    }

    /// `a += b`.
    pub fn add(&self, a: &mut [u64], b: &[u64]) {
        if limbs::add::<Binary>(a, b) || limbs::compare(a, &self.modulus.limbs).is_ge() {
            limbs::sub::<Binary>(a, &self.modulus.limbs);
        }
    }

    /// `a -= b`.
    pub fn sub(&self, a: &mut [u64], b: &[u64]) {
        if limbs::sub::<Binary>(a, b) {
            limbs::add::<Binary>(a, &self.modulus.limbs);
        }
    }

    /// `a *= b`, or `a *= a` if there is no `b`.
    pub fn mul(&mut self, a: &mut [u64], b: Option<&[u64]>) {
        // The same code is compiled again for each short length, where loop overhead would
        // dominate.
        match a.len() {
            2 => self.mul_with_len(2, a, b),
            3 => self.mul_with_len(3, a, b),
            4 => self.mul_with_len(4, a, b),
            5 => self.mul_with_len(5, a, b),
            6 => self.mul_with_len(6, a, b),
            7 => self.mul_with_len(7, a, b),
            8 => self.mul_with_len(8, a, b),
            n => self.mul_with_len(n, a, b),
        }
    }

    #[inline(always)]
    fn mul_with_len(&mut self, n: usize, a: &mut [u64], b: Option<&[u64]>) {
        let a = &mut a[..n];
        let m = &self.modulus.limbs[..n];
        // On the stack, a short product can stay in registers.
        let mut short = [0; 16];
        let wide = if n <= 8 { &mut short[..2 * n] } else { &mut self.wide[..2 * n] };
        match b {
            Some(b) => multiply::product::<Binary>(wide, a, &b[..n]),
            None => multiply::square::<Binary>(wide, a),
        }
        // Each multiple of m clears one low limb. Its carry waits in `a` for the final sum.
        for i in 0..n {
            let factor = wide[i].wrapping_mul(self.inverse);
            a[i] = add_mul(&mut wide[i..i + n], m, factor);
        }
        let (spare, high) = wide.split_at_mut(n);
        add_and_reduce(a, high, spare, m);
    }
}

/// `a = a + b mod m`, for a sum below 2m. Whether the sum reaches m is hard to predict, so it is
/// decided without a branch. `spare` is overwritten.
#[inline(always)]
pub fn add_and_reduce(a: &mut [u64], b: &[u64], spare: &mut [u64], m: &[u64]) {
    let carry = limbs::add::<Binary>(a, b);
    spare.copy_from_slice(a);
    let mask = (limbs::sub::<Binary>(spare, m) == carry) as u64 * u64::MAX;
    a.iter_mut().zip(spare).for_each(|(x, y)| *x ^= (*x ^ *y) & mask);
}

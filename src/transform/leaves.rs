//! Products of the transform's values. Value k is a polynomial mod x^8 - c, where c is the twiddle
//! of its parent, negated if k is odd. Two of them are multiplied as in school.
//!
//! Write c a and then a in a line of 16. The eight entries from place 8 - i on are x^i a. So the
//! product is a sum of eight shifted loads, each times one coefficient of b, and it is reduced
//! once, by Montgomery's method. That is on 32-bit lanes, which `nt::Montgomery` cannot serve.

use super::twiddles::{Twiddle, Twiddles};
use crate::kernel::lanes::{Lanes, Row, WIDTH};
use crate::nt;

/// Values whose lines are written before any is read. A load that spans two recent stores is slow.
const BATCH: usize = 16;

/// `a *= b`, from below 6p to below 2p, and divided by the rows of `b`, which is a whole transform.
pub fn multiply<V: Lanes>(lanes: V, twiddles: &Twiddles, a: &mut [u32], b: &[u32]) {
    let modulus = twiddles.p;
    let inverse = nt::word_inverse(modulus as u64) as u32;
    // The reduction divides by 2^32, and the inverse transform multiplies by its rows.
    let over_rows = (modulus - (modulus - 1) / (b.len() / WIDTH) as u32) as u64;
    let scale = Twiddle::new(((over_rows << 32) % modulus as u64) as u32, modulus);
    let batches = a.chunks_mut(BATCH * WIDTH).zip(b.chunks(BATCH * WIDTH));
    lanes.enter(
        #[inline(always)]
        || {
            let p = lanes.splat(modulus);
            let mut lines = [([0; 2 * WIDTH], Row::default()); BATCH];
            for ((a, b), parents) in batches.zip(twiddles.forward.chunks(BATCH / 2)) {
                let values = a.chunks_exact(WIDTH).zip(b.chunks_exact(WIDTH));
                for (i, ((a, b), line)) in values.zip(&mut lines).enumerate() {
                    let c =
                        if i % 2 == 0 { parents[i / 2] } else { parents[i / 2].negated(modulus) };
                    let a = p.load(a).reduce(p.add(p)).reduce(p.add(p)).reduce(p);
                    c.in_each(p).times(a, p).reduce(p).store(&mut line.0);
                    a.store(&mut line.0[WIDTH..]);
                    line.1 = scale.in_each(p).times(p.load(b), p).reduce(p).row();
                }
                for (product, (line, b)) in a.chunks_exact_mut(WIDTH).zip(&lines) {
                    let mut sum = p.load(&line[WIDTH..]).mul_wide(p.splat(b.0[0]));
                    for i in 1..WIDTH {
                        let shifted = p.load(&line[WIDTH - i..]);
                        sum = V::add_wide(sum, shifted.mul_wide(p.splat(b.0[i])));
                    }
                    // The sum is below 8 p^2 <= 2p 2^32, and the multiple of p below p 2^32.
                    let multiple = V::low(sum).mul_low(p.splat(inverse)).mul_wide(p);
                    V::high(sum).add(p).sub(V::high(multiple)).reduce(p.add(p)).store(product);
                }
            }
        },
    )
}

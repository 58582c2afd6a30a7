//! Rows of a long multiplication: where a single big case spends its time.
//!
//! Each limb takes two additions: of the last product's high word, and of the sum so far. ADX gives
//! each its own carry flag, so that neither waits for the other.

use super::{has, Feature};
use crate::kernel::{portable, Window, WINDOW};

/// Shorter rows are faster in plain Rust, which can keep them in registers.
const SHORTEST_FOR_ADX: usize = 9;

#[inline(always)]
pub fn add_mul(sum: &mut [u64], a: &[u64], factor: u64) -> u64 {
    if a.len() >= SHORTEST_FOR_ADX && has(Feature::Adx) {
        // SAFETY: the CPU has ADX and BMI2.
        return unsafe { two_carry_chains(sum, a, factor) };
    }
    portable::add_mul(sum, a, factor)
}

/// The compiler never emits `adcx` and `adox`.
///
/// # Safety
/// The CPU must have ADX and BMI2.
#[inline(always)]
unsafe fn two_carry_chains(sum: &mut [u64], a: &[u64], factor: u64) -> u64 {
    let mut sum = &mut sum[..a.len()];
    let mut a = a;
    let mut carry = 0;
    macro_rules! take_block {
        ($limbs:literal) => {{
            let (block, rest) = sum.split_at_mut($limbs);
            // SAFETY: this touches the limbs of `block` and as many of `a`, which is as long as
            // `sum`. The caller vouches for the instructions.
            unsafe {
                std::arch::asm!(
                    "xor {low:e}, {low:e}",
                    ".irp at, 0, 16, 32, 48, 64, 80, 96, 112",
                    concat!(".if \\at < 8 * ", $limbs),
                    "mulx {high}, {low}, [{a} + \\at]",
                    "adcx {low}, {carry}",
                    "adox {low}, [{sum} + \\at]",
                    "mov [{sum} + \\at], {low}",
                    "mulx {carry}, {low}, [{a} + \\at + 8]",
                    "adcx {low}, {high}",
                    "adox {low}, [{sum} + \\at + 8]",
                    "mov [{sum} + \\at + 8], {low}",
                    ".endif",
                    ".endr",
                    "mov {low:e}, 0",
                    "adcx {carry}, {low}",
                    "adox {carry}, {low}",
                    a = in(reg) a.as_ptr(),
                    sum = in(reg) block.as_mut_ptr(),
                    carry = inout(reg) carry,
                    low = out(reg) _,
                    high = out(reg) _,
                    in("rdx") factor,
                    options(nostack),
                );
            }
            sum = rest;
            a = &a[$limbs..];
        }};
    }
    while a.len() >= 16 {
        take_block!(16);
    }
    if a.len() >= 8 {
        take_block!(8);
    }
    if a.len() >= 4 {
        take_block!(4);
    }
    if a.len() >= 2 {
        take_block!(2);
    }
    portable::add_mul_carry(sum, a, factor, carry)
}

/// Only [`chains`] makes one, so it proves that the CPU has ADX and BMI2.
#[derive(Clone, Copy)]
pub struct Chains(());

#[inline(always)]
pub fn chains() -> Option<Chains> {
    has(Feature::Adx).then_some(Chains(()))
}

/// Product `$i` of a row of `$length`. Its low word is added to the limb `$below`. Its high word
/// takes the place of limb `$i`, with the limb `$above` added.
macro_rules! product {
    ($length:literal: $($below:literal $i:literal $above:literal),*) => {
        concat!($(
            ".if ", $i, " < ", $length, "\n",
            "mulx {", $i, "}, {low}, [{a} + 8 * ", $i, "]\n",
            "adcx {", $below, "}, {low}\n",
            ".if ", $i, " + 1 < ", $length, "\n",
            "adox {", $i, "}, {", $above, "}\n",
            ".else\n",
            "mov {low:e}, 0\n",
            "adox {", $i, "}, {low}\n",
            "adcx {", $i, "}, {low}\n",
            ".endif\n.endif\n",
        )*)
    };
}

/// `Chains::step`, for the first `$length` limbs of `$a` and of the window.
macro_rules! step {
    ($length:literal, $window:expr, $a:expr, $factor:expr, $addend:expr) => {{
        let (start, mut lowest) = ($a[..$length].as_ptr(), $addend);
        // SAFETY: a `Chains` exists, and this reads only the limbs of that slice.
        unsafe {
            std::arch::asm!(
                "xor {low:e}, {low:e}",
                "adox {8}, {0}",
                product!($length: 8 0 1, 0 1 2, 1 2 3, 2 3 4, 3 4 5, 4 5 6, 5 6 7, 6 7 7),
                inout(reg) $window[0], inout(reg) $window[1], inout(reg) $window[2],
                inout(reg) $window[3], inout(reg) $window[4], inout(reg) $window[5],
                inout(reg) $window[6], inout(reg) $window[7], inout(reg) lowest,
                a = in(reg) start,
                low = out(reg) _,
                in("rdx") $factor,
                options(nostack, readonly),
            );
        }
        lowest
    }};
}

impl Chains {
    #[inline(always)]
    pub fn step<const N: usize>(
        self,
        window: &mut Window,
        a: &[u64],
        factor: u64,
        addend: u64,
    ) -> u64 {
        match N {
            5 => step!(5, window, a, factor, addend),
            6 => step!(6, window, a, factor, addend),
            7 => step!(7, window, a, factor, addend),
            _ => step!(8, window, a, factor, addend),
        }
    }

    #[inline(always)]
    pub fn cross_products(self, out: &mut [u64], eight: &[u64]) {
        let (out, eight) = (&mut out[..2 * WINDOW], &eight[..WINDOW]);
        let mut window = [0u64; WINDOW];
        // Each limb meets those above it. Its row is a limb shorter, and starts two places later.
        macro_rules! rows {
            ($($length:literal)*) => {$(
                let i = WINDOW - 1 - $length;
                out[2 * i + 1] = step!($length, window, eight[i + 1..], eight[i], 0u64);
                out[2 * i + 2] = window[0];
                let [_, b, c, d, e, f, g, _] = window;
                window = [b, c, d, e, f, g, 0, 0];
            )*};
        }
        rows!(7 6 5 4 3 2 1);
        let _ = window;
        (out[0], out[2 * WINDOW - 1]) = (0, 0);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn the_chosen_kernel_matches_the_portable_one_at_every_length() {
        crate::kernel::note_skipped("ADX kernels", has(Feature::Adx) as usize, 1);
        let mut random = Random::new(2);
        let mut limb = || [0, u64::MAX, u64::MAX, random.word()][random.word() as usize % 4];
        for len in (0..50).cycle().take(5_000) {
            let a: Vec<u64> = (0..len).map(|_| limb()).collect();
            let mut by_kernel: Vec<u64> = (0..len).map(|_| limb()).collect();
            let mut by_portable = by_kernel.clone();
            let factor = limb();
            assert_eq!(
                add_mul(&mut by_kernel, &a, factor),
                portable::add_mul(&mut by_portable, &a, factor)
            );
            assert_eq!(by_kernel, by_portable);
            if let Some(chains) = chains().filter(|_| len >= WINDOW) {
                let mut windows = [[(); WINDOW].map(|()| limb()); 2];
                macro_rules! compare {
                    ($($n:literal)*) => {$(
                        let lowest = chains.step::<$n>(&mut windows[0], &a, factor, by_portable[0]);
                        let plain = portable::Chains;
                        let twin = plain.step::<$n>(&mut windows[1], &a, factor, by_portable[0]);
                        assert_eq!((lowest, windows[0]), (twin, windows[1]));
                    )*};
                }
                compare!(5 6 7 8);
                let mut crosses = [[1; 2 * WINDOW]; 2];
                chains.cross_products(&mut crosses[0], &a);
                portable::Chains.cross_products(&mut crosses[1], &a);
                assert_eq!(crosses[0], crosses[1]);
            }
        }
    }
}

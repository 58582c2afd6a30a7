//! Long division: Knuth's algorithm D, with each digit by a reciprocal (Möller and Granlund 2011).

use super::{limbs, long, natural::Natural, radix::Radix, reciprocal::Reciprocal, BigInt};

impl<R: Radix> Natural<R> {
    /// The quotient and the remainder.
    #[inline(always)]
    pub fn divided(&self, divisor: &[u64]) -> (Self, Self) {
        match (&self[..], divisor) {
            (_, []) => panic!("attempt to divide by zero"),
            ([x], [y]) => (Self::of_three(x / y, 0, 0), Self::of_three(x % y, 0, 0)),
            _ => self.divided_long(divisor),
        }
    }

    fn divided_long(&self, divisor: &[u64]) -> (Self, Self) {
        if limbs::compare(self, divisor).is_lt() {
            return (Self::default(), self.clone());
        } else if divisor.len() > 1 {
            return long::quotient_and_remainder(self, divisor);
        }
        let mut quotient = self.clone();
        let remainder = quotient.divide_by_limb(divisor[0]);
        (quotient, Self::of_three(remainder, 0, 0))
    }

    /// Divides in place by a limb other than 0, and returns the remainder.
    pub fn divide_by_limb(&mut self, divisor: u64) -> u64 {
        let remainder = match &mut self[..] {
            [limb] => std::mem::replace(limb, *limb / divisor) % divisor,
            limbs => Reciprocal::new(divisor).divide::<R>(limbs),
        };
        self.trim();
        remainder
    }

    /// Divides by the schoolbook method. The dividend is at least as long as the divisor.
    pub fn long_division(&self, divisor: &[u64]) -> (Self, Self) {
        let n = divisor.len();
        let factor = R::normalizer(divisor[n - 1]);
        let mut normal = Self::padded(divisor, 0, n);
        limbs::scale::<R>(&mut normal, factor as u128, 0);
        let mut both = self.scaled(factor, 0);
        divide_in_place::<R>(&mut both, &normal);
        R::denormalize(&mut both[..n], factor);
        (Self::copy_of(&both[n..]), Self::copy_of(&both[..n]))
    }
}

impl BigInt {
    /// The quotient, rounded towards zero, and the remainder. Panics if the divisor is 0.
    ///
    /// It costs as much as `/` alone.
    ///
    /// ```
    /// use modprime::BigInt;
    ///
    /// assert_eq!(BigInt::from(-7).div_rem(&2.into()), ((-3).into(), (-1).into()));
    /// ```
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.limbs.divided(&divisor.limbs);
        (
            Self::signed(self.is_negative() != divisor.is_negative(), quotient),
            Self::signed(self.is_negative(), remainder),
        )
    }

    /// The remainder from 0 to `|m| - 1`, whatever the signs. Panics if `m` is zero.
    pub fn rem_euclid(&self, m: &Self) -> Self {
        match self % m {
            remainder if !remainder.is_negative() => remainder,
            remainder if m.is_negative() => remainder - m,
            remainder => remainder + m,
        }
    }

    /// The magnitude mod `m`.
    pub(crate) fn rem_word(&self, m: u64) -> u64 {
        Reciprocal::new(m).remainder(&self.limbs)
    }
}

/// Knuth's algorithm D. The divisor's top limb is at least half the base, and above that of
/// `remainder`. The remainder is left in the low limbs of `remainder`, and the quotient above that.
pub fn divide_in_place<R: Radix>(remainder: &mut [u64], divisor: &[u64]) {
    let n = divisor.len();
    let top = Reciprocal::new(divisor[n - 1]);
    let second = if n > 1 { divisor[n - 2] } else { 0 };
    // Subtracting from a number is adding to its complement, so the `add_mul` kernel can do it.
    let not = |limb: u64| R::MAX - limb;
    remainder.iter_mut().for_each(|limb| *limb = not(*limb));
    for i in (0..remainder.len() - n).rev() {
        let (window, high) = remainder[i..].split_at_mut(n);
        // Estimated from the top limbs alone, the digit is at most 2 too large. A look at the next
        // limbs corrects most such errors.
        let mut digit = R::MAX;
        if not(high[0]) < divisor[n - 1] {
            let (estimate, left) = top.divide_wide(R::join(not(high[0]), not(window[n - 1])));
            let next = R::join(left, not(window[n.saturating_sub(2)]));
            digit = estimate - (estimate as u128 * second as u128 > next) as u64;
        }
        let mut excess = not(high[0]).wrapping_sub(R::add_mul(window, divisor, digit));
        while excess != 0 {
            digit -= 1;
            excess = excess.wrapping_add(limbs::sub::<R>(window, divisor) as u64);
        }
        high[0] = digit;
    }
    remainder[..n].iter_mut().for_each(|limb| *limb = not(*limb));
}

//! Integer roots.

use super::BigInt;

impl BigInt {
    /// The square root, rounded down. Panics if this is negative. O(bits^2 log bits).
    pub fn sqrt(&self) -> Self {
        assert!(!self.negative, "a negative number has no square root");
        self.floor_root(2)
    }

    /// The `k`th root of a number that is not negative, rounded down.
    pub(crate) fn floor_root(&self, k: u64) -> Self {
        // Newton's method from above falls at every step until it reaches the root.
        let mut root = Self::from(1) << ((self.bits() + k - 1) / k);
        while !root.is_zero() {
            let next = (self / root.pow(k - 1) + &root * (k - 1)) / k;
            if next >= root {
                break;
            }
            root = next;
        }
        root
    }
}

//! Seeded numbers and primes within the limits: of every size, and most often just under a limit.

use crate::big::{random, BigInt};
use crate::random::Random;

/// The numbers from the first to the second, inclusive.
pub type Window = (BigInt, BigInt);

/// Sums overflow at these powers of two, and products at their square roots: those of signed and
/// unsigned words, and of the mantissa of a double.
const WORD_BITS: [u64; 8] = [31, 32, 53, 62, 63, 64, 127, 128];

/// How many numbers a search for a prime looks at. Near 10^100, one in 230 is prime.
const PRIME_STEPS: usize = 5_000;

pub struct Draws {
    pub random: Random,
    pub min: BigInt,
    pub max: BigInt,
    /// The sizes within the limits at which some arithmetic overflows, and then `max + 1`.
    pub borders: Vec<BigInt>,
    /// The Carmichael numbers that a search has found and that wait to be dealt, and how many
    /// numbers from `min` on it has searched.
    pub found: Vec<u64>,
    pub searched: u64,
}

impl Draws {
    pub fn new(seed: u64, min: BigInt, max: BigInt) -> Self {
        let powers = WORD_BITS.map(|bits| BigInt::one() << bits);
        let mut borders: Vec<_> =
            powers.iter().flat_map(|power| [power.sqrt(), power.clone()]).collect();
        borders.extend([10u64.pow(9), 10u64.pow(18)].map(BigInt::from));
        borders.retain(|border| min < *border && *border <= max);
        borders.sort();
        borders.dedup();
        borders.push(&max + 1);
        Self { random: Random::new(seed), min, max, borders, found: Vec::new(), searched: 0 }
    }

    pub fn has(&self, n: &BigInt) -> bool {
        self.min <= *n && *n <= self.max
    }

    /// A number from 0 to `end - 1`.
    pub fn below(&mut self, end: u64) -> u64 {
        self.random.word() % end
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len() as u64) as usize].clone()
    }

    /// One of the borders.
    pub fn border(&mut self) -> BigInt {
        let index = self.below(self.borders.len() as u64);
        self.borders[index as usize].clone()
    }

    /// A number from `lo` to `hi`, or `lo` if there is none. The 64 spare bits make it even enough.
    pub fn between(&mut self, lo: &BigInt, hi: &BigInt) -> BigInt {
        let choices = (hi - lo + 1).max(BigInt::one());
        random::bits(&mut self.random, choices.bits() + 64) % choices + lo
    }

    /// Any number of the range, each as likely.
    pub fn anywhere(&mut self) -> BigInt {
        self.between(&self.min.clone(), &self.max.clone())
    }

    /// A [`number`](Self::number), or as often one from anywhere.
    pub fn plain(&mut self) -> BigInt {
        match self.below(2) {
            0 => self.number(),
            _ => self.anywhere(),
        }
    }

    /// The number of the range that is nearest to `n`.
    pub fn nearest(&self, n: impl Into<BigInt>) -> BigInt {
        n.into().clamp(self.min.clone(), self.max.clone())
    }

    /// `n`, or a new draw if that is out of range.
    pub fn or_another(&mut self, n: BigInt) -> BigInt {
        if self.has(&n) {
            return n;
        }
        self.number()
    }

    /// A multiple of `n`, within the upper limit if `n` is.
    pub fn multiple(&mut self, n: &BigInt) -> BigInt {
        self.of_any_length(&(&self.max / n.clone().max(BigInt::one()))) * n
    }

    /// A number from 1 to `most`, of any length.
    pub fn of_any_length(&mut self, most: &BigInt) -> BigInt {
        let hi = most >> self.below(most.bits().max(1));
        self.between(&BigInt::one(), &hi)
    }

    /// A stretch of the range: at its top, beside a border, or of some length in bits. Its top is
    /// at most twice its bottom.
    pub fn window(&mut self) -> Window {
        let thinness = self.pick(&[1, 1, 2, 4, 7]);
        let border = self.border();
        let hi = match self.below(8) {
            0..=2 => self.max.clone(),
            3 => border - 1,
            4 => &border + (&border >> thinness),
            _ => self.max.clone() >> self.below(self.max.bits() - self.min.bits() + 1),
        };
        let hi = self.nearest(hi);
        ((&hi - (&hi >> thinness)).max(self.min.clone()), hi)
    }

    /// A number in some window, and often at its very top.
    pub fn number(&mut self) -> BigInt {
        let (lo, hi) = self.window();
        match self.below(3) {
            0 => (hi - self.below(1_000)).max(lo),
            _ => self.between(&lo, &hi),
        }
    }

    /// A prime in the window, if a search from a random place finds one.
    pub fn prime_in(&mut self, (lo, hi): &Window) -> Option<BigInt> {
        let start = self.between(lo, hi);
        let next =
            |n: &BigInt| Some(if n > lo { n - 1 } else { hi.clone() }).filter(|n| *n != start);
        let first = Some(start.clone()).filter(|_| lo <= hi);
        std::iter::successors(first, next).take(PRIME_STEPS).find(BigInt::is_prime)
    }

    /// A prime that is just under [`number`](Self::number). It may be below the range.
    pub fn prime(&mut self) -> Option<BigInt> {
        prime_at_most(self.number())
    }

    /// A product of powers of primes of like size, with these exponents, in some window.
    pub fn product(&mut self, exponents: &[u64]) -> Option<BigInt> {
        let (lo, hi) = self.window();
        let (&last, others) = exponents.split_last()?;
        let root = hi.floor_root(exponents.iter().sum());
        let like_size = (&root - (&root >> self.pick(&[1, 3, 8])), root);
        let mut product = BigInt::one();
        for &exponent in others {
            product *= self.prime_in(&like_size)?.pow(exponent);
        }
        self.completed(product, last, &(lo, hi))
    }

    /// `part` times the power of a prime that takes it into the window.
    pub fn completed(&mut self, part: BigInt, exponent: u64, (lo, hi): &Window) -> Option<BigInt> {
        let below = ((lo - 1).max(BigInt::zero()) / &part).floor_root(exponent);
        let prime = self.prime_in(&(below + 1, (hi / &part).floor_root(exponent)))?;
        Some(part * prime.pow(exponent))
    }
}

pub fn prime_at_most(n: BigInt) -> Option<BigInt> {
    let falling = std::iter::successors(Some(n), |n| Some(n - 1));
    falling.take_while(BigInt::is_positive).find(BigInt::is_prime)
}

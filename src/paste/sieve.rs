/// The sieve of Eratosthenes, from modprime (MIT-0). Paste it anywhere in a solution.
#[allow(dead_code)]
pub mod sieve {
    use std::sync::{Mutex, MutexGuard};

    /// The words of bits that are sieved at a time: 32 KiB, which stay in the fastest cache.
    const SEGMENT: usize = 1 << 12;

    /// The primes up to `n`, and the factors of any `x` up to `n`. A larger `x` panics.
    #[derive(Debug)]
    pub struct Sieve {
        n: usize,
        /// Bit i is set if 2i + 1 is prime.
        odd_primes: Vec<u64>,
        /// Entry i is the least prime of 2i + 1 if that number is composite, or else 0. The
        /// table is empty until it is first needed.
        least_factors: Mutex<Vec<u16>>,
    }

    impl Sieve {
        /// Sieves `0..=n`, for `n < 2^32`. O(n log log n) time, and n / 16 bytes.
        pub fn new(n: usize) -> Self {
            assert!(n as u64 >> 32 == 0, "a sieve must end below 2^32");
            let odds = n - n / 2;
            let mut bits = vec![u64::MAX; odds / 64 + 1];
            // 1 is not prime, and the bits past n stand for nothing.
            bits[0] &= !1;
            bits[odds / 64] &= (1 << (odds % 64)) - 1;
            for start in (0..bits.len()).step_by(SEGMENT) {
                let end = bits.len().min(start + SEGMENT);
                for p in (3..square_root((n as u64).min(128 * end as u64)) + 1).step_by(2) {
                    if bits[p / 128] >> (p / 2 % 64) & 1 == 1 {
                        // Bit p / 2 stands for p, and every pth bit after it for a multiple.
                        let first = (p / 2 + p - 64 * start % p) % p;
                        cross_out(&mut bits[start..end], p, first);
                        // That may have crossed out p itself.
                        bits[p / 128] |= 1 << (p / 2 % 64);
                    }
                }
            }
            Self { n, odd_primes: bits, least_factors: Mutex::default() }
        }

        /// The primes up to `n`, ascending.
        pub fn primes(&self) -> impl Iterator<Item = usize> + '_ {
            let odd = self.odd_primes.iter().enumerate().flat_map(|(i, &(mut word))| {
                std::iter::from_fn(move || {
                    if word == 0 {
                        return None;
                    }
                    let lowest = word.trailing_zeros() as usize;
                    word &= word - 1;
                    Some(128 * i + 2 * lowest + 1)
                })
            });
            let two = if self.n >= 2 { Some(2) } else { None };
            two.into_iter().chain(odd)
        }

        /// Whether `x` is prime. O(1).
        pub fn is_prime(&self, x: usize) -> bool {
            self.check(x);
            x == 2 || (x % 2 == 1 && self.odd_primes[x / 128] >> (x / 2 % 64) & 1 == 1)
        }

        /// The least prime that divides `x`. Panics if `x < 2`.
        ///
        /// O(1). The first call builds a table of n bytes, in O(n log log n).
        #[inline]
        pub fn least_prime_factor(&self, x: usize) -> usize {
            self.check(x);
            assert!(x >= 2, "{} has no least prime factor", x);
            if x % 2 == 0 {
                return 2;
            }
            match self.least_factors()[x / 2] {
                0 => x,
                p => p as usize,
            }
        }

        /// The prime factors of `x` as `(prime, exponent)`, ascending. Panics if `x = 0`.
        ///
        /// O(log x), with the table of `least_prime_factor`.
        pub fn factorize(&self, x: usize) -> Vec<(u64, u32)> {
            self.prime_powers(x).map(|(p, exponent)| (p as u64, exponent as u32)).collect()
        }

        /// Each `(prime, exponent)` of `x`, ascending, as `usize`s and with no allocation.
        #[inline]
        pub fn prime_powers(&self, x: usize) -> impl Iterator<Item = (usize, usize)> {
            self.check(x);
            assert!(x != 0, "0 has no factorization");
            // A number below 2^32 has at most 9 different primes.
            let (mut powers, mut count) = ([(0, 0); 9], 0);
            let twos = x.trailing_zeros();
            if twos > 0 {
                powers[0] = (2, twos);
                count = 1;
            }
            let least_factors = self.least_factors();
            let mut rest = (x >> twos) as u32;
            while rest > 1 {
                let p = match least_factors[rest as usize / 2] {
                    0 => rest,
                    p => p as u32,
                };
                rest /= p;
                if count > 0 && powers[count - 1].0 == p {
                    powers[count - 1].1 += 1;
                } else {
                    powers[count] = (p, 1);
                    count += 1;
                }
            }
            (0..count).map(move |i| (powers[i].0 as usize, powers[i].1 as usize))
        }

        /// Every divisor of `x`, ascending. Panics if `x = 0`. O(d log d) for d divisors.
        pub fn divisors(&self, x: usize) -> Vec<usize> {
            let mut divisors = vec![1];
            for (p, exponent) in self.prime_powers(x) {
                for i in 0..divisors.len() * exponent {
                    divisors.push(divisors[i] * p);
                }
            }
            divisors.sort_unstable();
            divisors
        }

        /// Euler's phi for each of `0..=n`, with 0 at 0. Builds it anew, in O(n log log n).
        pub fn totients(&self) -> Vec<u32> {
            let mut phi: Vec<u32> = (0..=self.n as u32).collect();
            // Only the odd numbers are sieved. Each even one follows from its half.
            for p in self.primes().skip(1) {
                for value in phi[p..].iter_mut().step_by(2 * p) {
                    *value -= *value / p as u32;
                }
            }
            for half in 1..=self.n / 2 {
                phi[2 * half] = if half % 2 == 0 { 2 * phi[half] } else { phi[half] };
            }
            phi
        }

        /// The Möbius function for each of `0..=n`, with 0 at 0. Builds it anew, in O(n log log n).
        pub fn mobius(&self) -> Vec<i8> {
            let mut mu = vec![1i8; self.n + 1];
            for p in self.primes() {
                mu.iter_mut().step_by(p).for_each(|value| *value = -*value);
                mu.iter_mut().step_by(p.saturating_mul(p)).for_each(|value| *value = 0);
            }
            mu[0] = 0;
            mu
        }

        /// The table of least factors, which the first call builds.
        #[inline]
        fn least_factors(&self) -> MutexGuard<'_, Vec<u16>> {
            let mut table = self.least_factors.lock().unwrap();
            if table.is_empty() {
                *table = vec![0; self.n - self.n / 2];
                // Smaller primes come later, and overwrite larger ones. Each is below 2^16, as n is
                // below 2^32.
                for p in (3..square_root(self.n as u64) + 1).rev().filter(|&p| self.is_prime(p)) {
                    table.iter_mut().skip(p * p / 2).step_by(p).for_each(|x| *x = p as u16);
                }
            }
            table
        }

        fn check(&self, x: usize) {
            assert!(x <= self.n, "{} is past the sieve, which ends at {}", x, self.n);
        }
    }

    /// Clears every `p`th bit, from bit `i < p` on.
    fn cross_out(words: &mut [u64], p: usize, mut i: usize) {
        if p < 64 {
            // One mask clears all the multiples in a word.
            let mask = (0..64).step_by(p).fold(0, |mask, bit| mask | 1 << bit);
            let shift = 64 % p;
            for word in words {
                *word &= !(mask << i);
                i = if i >= shift { i - shift } else { i + p - shift };
            }
            return;
        }
        while let Some(word) = words.get_mut(i / 64) {
            *word &= !(1 << (i % 64));
            i += p;
        }
    }

    /// The square root, rounded up or down, but never past 2^32 - 1.
    fn square_root(n: u64) -> usize {
        ((n as f64).sqrt() + 0.5) as u32 as usize
    }

    /// The `(prime, exponent)` pairs of each number in `lo..=hi`, in order. Panics if `lo = 0`.
    ///
    /// O((hi - lo + sqrt hi) log log hi) time. It holds sqrt(hi) / 16 bytes and one block.
    pub fn factorize_range(lo: u64, hi: u64) -> impl Iterator<Item = Vec<(u64, u32)>> {
        assert!(lo != 0, "0 has no factorization");
        let root = if lo > hi { 0 } else { square_root(hi) };
        let sieve = Sieve::new(root);
        // A block is long enough to repay the division that each prime needs in it.
        let length = (root / 32).clamp(1 << 14, 1 << 20);
        (lo..=hi).step_by(length).flat_map(move |first| {
            let mut cofactors: Vec<u64> = (first..=hi).take(length).collect();
            let mut block = vec![Vec::new(); cofactors.len()];
            for p in sieve.primes().map(|p| p as u64) {
                // The index of the first multiple of p.
                let mut i = (p - 1) - (first - 1) % p;
                while let Some(cofactor) = cofactors.get_mut(i as usize) {
                    let mut exponent = 0;
                    while *cofactor % p == 0 {
                        *cofactor /= p;
                        exponent += 1;
                    }
                    block[i as usize].push((p, exponent));
                    i = (i + p).min(length as u64);
                }
            }
            block.into_iter().zip(cofactors).map(|(mut powers, cofactor)| {
                if cofactor > 1 {
                    powers.push((cofactor, 1));
                }
                powers
            })
        })
    }
}

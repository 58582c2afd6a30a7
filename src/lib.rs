/// Number theory on `u64`, from modprime (MIT-0). Paste it anywhere in a solution.
///
/// Every function is exact on the whole `u64` range. A modulus of 0 panics. For other integers,
/// call those in `nt::int`: `as u64` on a negative number changes its residue.
#[allow(unused)]
pub mod nt {
    use std::str::FromStr;

    /// The greatest common divisor, with `gcd(0, 0) = 0`. O(log max(a, b)).
    pub fn gcd(mut a: u64, mut b: u64) -> u64 {
        (a, b) = (a.max(b), a.min(b));
        if b == 0 {
            return a;
        }
        // Stein's binary method follows. It would be slow to close a wide gap, so divide once.
        a %= b;
        if a == 0 {
            return b;
        }
        let shared_twos = (a | b).trailing_zeros();
        a >>= a.trailing_zeros();
        b >>= b.trailing_zeros();
        while a != b {
            let gap = a.abs_diff(b);
            (a, b) = (a.min(b), gap >> gap.trailing_zeros());
        }
        a << shared_twos
    }

    /// The least common multiple, with `lcm(0, b) = 0`. Panics if it is 2^64 or more. O(log).
    pub fn lcm(a: u64, b: u64) -> u64 {
        (a / gcd(a, b).max(1)).checked_mul(b).expect("the lcm must be below 2^64")
    }

    /// The largest `x` with `x^k <= n`. Panics if `k = 0`. O(log k).
    pub fn kth_root(n: u64, k: u32) -> u64 {
        assert!(k != 0, "there is no 0th root");
        if k == 1 {
            return n;
        }
        if k == 2 && n < 1 << 52 {
            // The root of r^2 - 1 is over 2^-27 below r <= 2^26, so a double never rounds it to r.
            return (n as f64).sqrt() as u64;
        }
        // The root is below 2^32, so a double's estimate, rounded, is right or 1 too large.
        let root = if k == 2 { (n as f64).sqrt() } else { (n as f64).powf(1.0 / k as f64) };
        let root = (root + 0.5) as u64;
        match root.checked_pow(k) {
            Some(power) if power <= n => root,
            _ => root - 1,
        }
    }

    /// `a * b mod m`. One division; for many products with one odd `m`, see [`Montgomery`].
    pub fn mul_mod(a: u64, b: u64, m: u64) -> u64 {
        (a as u128 * b as u128 % m as u128) as u64
    }

    /// `b^e mod m`, with `0^0 = 1`. O(log e), for odd and even `m` alike.
    pub fn pow_mod(b: u64, e: u64, m: u64) -> u64 {
        assert!(m != 0, "the modulus must be at least 1");
        let twos = m.trailing_zeros();
        let ring = Montgomery::new(m >> twos);
        // A plain value times an encoded one is plain, so the result needs no decoding.
        let odd_part = ring.mul_pow(1 % ring.m, ring.encode(b), e);
        odd_part + ring.steps_to_join(odd_part, b, e, twos) * ring.m
    }

    /// The `x < m` with `a * x = 1 (mod m)`, or `None` if `gcd(a, m) > 1`. O(log m).
    pub fn inv_mod(a: u64, m: u64) -> Option<u64> {
        let (gcd, _, x) = euclid(m, a % m);
        (gcd == 1).then(|| int::residue(x, m))
    }

    /// The gcd g, with x and y such that `a x + b y = g`, by the extended Euclidean algorithm.
    #[inline]
    fn euclid(a: u64, b: u64) -> (u64, i64, i64) {
        // Each row has r = a x + b y. In the gcd's row, |x| <= max(1, b / 2), and likewise for y.
        // So only the row after it can wrap, and that one is not used.
        let (mut r, mut x, mut y) = (a, 1i64, 0i64);
        let (mut next_r, mut next_x, mut next_y) = (b, 0i64, 1i64);
        while next_r != 0 {
            let quotient = (r / next_r) as i64;
            (r, next_r) = (next_r, r % next_r);
            (x, next_x) = (next_x, x.wrapping_sub(next_x.wrapping_mul(quotient)));
            (y, next_y) = (next_y, y.wrapping_sub(next_y.wrapping_mul(quotient)));
        }
        (r, x, y)
    }

    /// Solves `x = r (mod m)` for every `(r, m)`; the moduli may share factors.
    ///
    /// Returns the least `x` and the lcm of the moduli, or `None` if the congruences conflict.
    /// Panics if the lcm reaches 2^128, which takes three moduli or more. O(log m) each.
    pub fn crt(congruences: &[(u64, u64)]) -> Option<(u128, u128)> {
        combine(congruences.iter().copied())
    }

    fn combine(mut congruences: impl Iterator<Item = (u64, u64)>) -> Option<(u128, u128)> {
        let (r, m) = congruences.next().unwrap_or((0, 1));
        let (mut x, mut lcm) = ((r % m) as u128, m as u128);
        for (r, m) in congruences {
            // Solve lcm * steps = r - x (mod m).
            let reduce = |value: u128| (value % m as u128) as u64;
            let (r, near) = (r % m, reduce(x));
            let gap = if r < near { m - near + r } else { r - near };
            let (shared, _, inverse) = euclid(m, reduce(lcm));
            if gap % shared != 0 {
                return None;
            }
            let steps = mul_mod(gap, int::residue(inverse, m), m) / shared;
            let next_lcm = lcm.checked_mul((m / shared) as u128);
            let next_lcm = next_lcm.expect("the lcm must be below 2^128");
            (x, lcm) = (x + lcm * steps as u128, next_lcm);
        }
        Some((x, lcm))
    }

    /// `e` copies of `base` combined by the associative `op`, or `identity` if `e = 0`.
    ///
    /// Calls `op` at most 2 log2(e) + 1 times, and never builds a power above the `e`th.
    pub fn power<T>(mut base: T, mut e: u64, identity: T, mut op: impl FnMut(&T, &T) -> T) -> T {
        let mut result = identity;
        while e != 0 {
            if e & 1 == 1 {
                result = op(&result, &base);
            }
            e >>= 1;
            if e != 0 {
                base = op(&base, &base);
            }
        }
        result
    }

    /// The `e`th power of a k by k matrix, mod `m`. Panics unless it is square. O(k^3 log e).
    pub fn matrix_pow_mod(matrix: &[Vec<u64>], e: u64, m: u64) -> Vec<Vec<u64>> {
        let k = matrix.len();
        assert!(matrix.iter().all(|row| row.len() == k), "the matrix must be square");
        let unit_row = |i: usize| (0..k).map(|j| (i == j) as u64 % m).collect();
        let identity = (0..k).map(unit_row).collect();
        power(matrix.to_vec(), e, identity, |a, b| {
            let mut product = a.clone();
            for j in 0..k {
                let column: Vec<u64> = b.iter().map(|row| row[j]).collect();
                for i in 0..k {
                    product[i][j] = dot_mod(&a[i], &column, m);
                }
            }
            product
        })
    }

    /// The `n`th Fibonacci number mod `m`, from F(0) = 0 and F(1) = 1. O(log n).
    pub fn fibonacci_mod(n: u64, m: u64) -> u64 {
        // (a, b) is a + b x, where x^2 = x + 1. Then x^n = F(n - 1) + F(n) x.
        let times = |&(a, b): &(u64, u64), &(c, d): &(u64, u64)| {
            (dot_mod(&[a, b], &[c, d], m), dot_mod(&[a, b, b], &[d, c, d], m))
        };
        power((0, 1 % m), n, (1 % m, 0), times).1
    }

    /// The dot product mod `m`. It is summed in three words, and reduced once.
    fn dot_mod(a: &[u64], b: &[u64], m: u64) -> u64 {
        let mut sum = 0u128;
        let mut carries = 0u64;
        for (&x, &y) in a.iter().zip(b) {
            let (next, carry) = sum.overflowing_add(x as u128 * y as u128);
            sum = next;
            carries += carry as u64;
        }
        if carries != 0 {
            let top_two_words = (carries as u128) << 64 | sum >> 64;
            sum = (top_two_words % m as u128) << 64 | sum as u64 as u128;
        }
        (sum % m as u128) as u64
    }

    /// Arithmetic modulo one odd number, without division (Montgomery 1985).
    ///
    /// It works on encoded values, `x * 2^64 mod m`, which are equal when their residues are.
    #[derive(Clone, Copy, Debug)]
    pub struct Montgomery {
        m: u64,
        /// `m * inverse = 1 (mod 2^64)`.
        inverse: u64,
    }

    impl Montgomery {
        /// Arithmetic mod `m`. Panics if `m` is even.
        pub fn new(m: u64) -> Self {
            assert!(m & 1 == 1, "the modulus must be odd");
            Self { m, inverse: word_inverse(m) }
        }

        /// The modulus.
        pub fn modulus(&self) -> u64 {
            self.m
        }

        /// The encoded form of any `x`. One division.
        pub fn encode(&self, x: u64) -> u64 {
            (((x as u128) << 64) % self.m as u128) as u64
        }

        /// The residue that an encoded value stands for.
        pub fn decode(&self, x: u64) -> u64 {
            self.mul(x, 1)
        }

        /// The sum of two encoded values.
        #[inline]
        pub fn add(&self, a: u64, b: u64) -> u64 {
            self.sub(a, self.m - b)
        }

        /// The difference of two encoded values.
        #[inline]
        pub fn sub(&self, a: u64, b: u64) -> u64 {
            let (difference, borrow) = a.overflowing_sub(b);
            difference.wrapping_add(if borrow { self.m } else { 0 })
        }

        /// The product of two encoded values.
        #[inline]
        pub fn mul(&self, a: u64, b: u64) -> u64 {
            self.mul_add(a, b, 0)
        }

        /// `base^e`. The base and the result are encoded. O(log e).
        pub fn pow(&self, base: u64, e: u64) -> u64 {
            self.mul_pow(self.encode(1), base, e)
        }

        /// `(a * b + c) / 2^64 mod m`.
        #[inline]
        fn mul_add(&self, a: u64, b: u64, c: u64) -> u64 {
            let sum = a as u128 * b as u128 + c as u128;
            // While a b + c < m 2^64, both terms are below m, and one correction is enough.
            self.sub((sum >> 64) as u64, self.cancel(sum as u64))
        }

        /// The high word of the multiple of m whose low word is `low`. Subtracting that multiple
        /// makes a product divisible by 2^64.
        #[inline]
        fn cancel(&self, low: u64) -> u64 {
            ((low.wrapping_mul(self.inverse) as u128 * self.m as u128) >> 64) as u64
        }

        /// `result * base^e`, from the low bits up. No branch depends on a bit of `e`, as the CPU
        /// would often mispredict it.
        #[inline]
        fn mul_pow(&self, result: u64, mut base: u64, mut e: u64) -> u64 {
            if self.m >> 32 == 0 {
                return self.short_mul_pow(result, base, e);
            }
            // `by_digit[d]` is the product of the base^(4^i) at which e has the base-4 digit d.
            let one = self.encode(1);
            let mut by_digit = [one, result, one, one];
            while e != 0 {
                let (digit, square) = (e as usize % 4, self.mul(base, base));
                let fourth_power = self.mul(square, square);
                by_digit[digit] = self.mul(by_digit[digit], base);
                (base, e) = (fourth_power, e / 4);
            }
            // The answer is a b^2 c^3.
            let [_, a, b, c] = by_digit;
            let bc = self.mul(b, c);
            self.mul(self.mul(a, c), self.mul(bc, bc))
        }

        /// `mul_pow` for `m < 2^32`. A product has no high word here, so `cancel` gives minus the
        /// product. Keeping the base negated makes up for that, in its square and in `result`.
        #[inline]
        fn short_mul_pow(&self, mut result: u64, base: u64, mut e: u64) -> u64 {
            debug_assert!(self.m >> 32 == 0 && base <= self.m && result <= self.m);
            let mut minus_base = self.m - base;
            while e != 0 {
                let square = self.cancel(minus_base * minus_base);
                let product = self.cancel(result * minus_base);
                let mask = if e % 2 == 1 { u64::MAX } else { 0 };
                result ^= (result ^ product) & mask;
                (minus_base, e) = (square, e / 2);
            }
            result
        }

        /// How many times to add m to `odd_part = b^e mod m`, to make it `b^e` mod 2^twos too.
        #[inline]
        pub(crate) fn steps_to_join(&self, odd_part: u64, b: u64, e: u64, twos: u32) -> u64 {
            if twos == 0 {
                return 0;
            }
            // Mod 2^twos, powers from the (2^twos)th on repeat with a period that divides 2^twos.
            let period = 1 << twos;
            let even_part = power(b, e.min(period + e % period), 1, |x, y| x.wrapping_mul(*y));
            even_part.wrapping_sub(odd_part).wrapping_mul(self.inverse) % period
        }

        /// Ends the strong test, given `x = a^d` where `m - 1 = d * 2^s` and d is odd.
        pub(crate) fn is_strong_chain(&self, mut x: u64, one: u64) -> bool {
            let minus_one = self.m - one;
            let mut passed = x == one || x == minus_one;
            for _ in 1..(self.m - 1).trailing_zeros() {
                x = self.mul(x, x);
                passed |= x == minus_one;
            }
            passed
        }
    }

    /// The inverse of an odd number mod 2^64.
    pub(crate) const fn word_inverse(odd: u64) -> u64 {
        // Right to 5 bits at first; each Newton step doubles that.
        let mut inverse = odd.wrapping_mul(3) ^ 2;
        let mut bits = 5;
        while bits < 64 {
            inverse = inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse)));
            bits *= 2;
        }
        inverse
    }

    /// An odd number that can be tried as a divisor with one multiplication.
    #[derive(Clone, Copy)]
    pub(crate) struct Divisor {
        pub value: u64,
        pub inverse: u64,
        pub limit: u64,
    }

    impl Divisor {
        pub const fn new(value: u64) -> Self {
            Self { value, inverse: word_inverse(value), limit: u64::MAX / value }
        }

        /// `n / value`, if that is exact.
        #[inline]
        pub fn divide(&self, n: u64) -> Option<u64> {
            let quotient = n.wrapping_mul(self.inverse);
            (quotient <= self.limit).then_some(quotient)
        }
    }

    /// Entry i says whether 2i + 1 is prime. A longer table would slow the build.
    const IS_ODD_PRIME: [bool; 1 << 13] = {
        let mut table = [true; 1 << 13];
        table[0] = false;
        let mut p = 3;
        while p < 128 {
            let mut i = p * p / 2;
            while i < 1 << 13 {
                table[i] = false;
                i += p;
            }
            p += 2;
        }
        table
    };

    /// The odd primes below 256.
    pub(crate) const SMALL_PRIMES: [Divisor; 53] = {
        let (mut primes, mut count, mut n) = ([Divisor::new(3); 53], 0, 3);
        while count < 53 {
            if IS_ODD_PRIME[n / 2] {
                primes[count] = Divisor::new(n as u64);
                count += 1;
            }
            n += 2;
        }
        primes
    };

    /// The least composite with no factor below 256.
    pub(crate) const TRIAL_LIMIT: u64 = 257 * 257;

    /// Whether `n` is prime. Its tests have no exception below 2^64. O(log n).
    pub fn is_prime(n: u64) -> bool {
        if n < 1 << 14 {
            // With `&&`, the branch on parity would often be mispredicted.
            let is_odd_prime = (n % 2 == 1) & IS_ODD_PRIME[n as usize / 2];
            return is_odd_prime || n == 2;
        }
        n % 2 == 1 && SMALL_PRIMES.iter().all(|p| p.divide(n).is_none()) && is_rough_prime(n)
    }

    /// `is_prime` for an `n` with no factor below 256.
    fn is_rough_prime(n: u64) -> bool {
        if n >> 32 != 0 {
            return baillie_psw(n);
        }
        let base = HASHED_BASES[(n as u32).wrapping_mul(0x9e37_79b1) as usize >> 24];
        n < TRIAL_LIMIT || is_strong_probable_prime(n, base as u64)
    }

    /// The least prime above `n`, or `None` if that is past 2^64. About log n tests.
    pub fn next_prime(n: u64) -> Option<u64> {
        (n.checked_add(1)?..=u64::MAX).find(|&p| is_prime(p))
    }

    /// The greatest prime below `n`, or `None` if `n <= 2`. About log n tests.
    pub fn prev_prime(n: u64) -> Option<u64> {
        (2..n).rev().find(|&p| is_prime(p))
    }

    /// Below 2^32 one strong test is a proof, if a hash of n picks its base (Forisek and Jancina
    /// 2015). The search for these bases is in the crate's `tests/suite/hashed_bases.rs`.
    const HASHED_BASES: [u16; 256] = [
        1253, 1624, 1897, 163, 742, 3526, 984, 1194, 9087, 463, 690, 474, 513, 155, 459, 1118, 482,
        425, 1234, 11625, 141, 348, 1572, 2665, 537, 276, 360, 195, 1932, 1166, 101, 271, 2525,
        246, 1365, 1261, 1427, 242, 5958, 1878, 83, 670, 2663, 254, 1926, 1596, 2367, 684, 508,
        1484, 77, 2643, 6783, 3327, 78, 275, 935, 976, 3061, 1397, 10561, 8935, 7526, 2294, 1124,
        2560, 3726, 7944, 1512, 1754, 4838, 1605, 317, 1108, 2882, 238, 617, 881, 695, 331, 4157,
        248, 4192, 2753, 215, 829, 710, 249, 3164, 3871, 1881, 570, 1093, 421, 122, 1813, 3646,
        3069, 1445, 76, 2623, 1281, 3432, 80, 834, 2239, 3604, 905, 399, 865, 6232, 46, 1427, 2285,
        65, 2692, 3169, 30, 2462, 2991, 2191, 1318, 1298, 612, 608, 3305, 1545, 2159, 445, 1426,
        1069, 402, 2608, 2487, 2674, 517, 8742, 2328, 2773, 1981, 124, 148, 211, 1371, 571, 175,
        4444, 253, 4631, 494, 26, 965, 733, 309, 1811, 2972, 2585, 188, 2902, 399, 3883, 1338, 918,
        3380, 3097, 193, 843, 3611, 3373, 710, 5456, 398, 2397, 317, 1304, 37, 116, 2000, 107,
        2796, 1046, 1213, 4241, 629, 221, 4011, 2245, 384, 2410, 552, 822, 794, 3320, 4395, 1155,
        4643, 164, 3079, 540, 10103, 2047, 1675, 2820, 110, 601, 291, 3659, 2085, 5117, 2143,
        10665, 1699, 1253, 973, 1243, 302, 357, 9097, 163, 1273, 1157, 1955, 148, 317, 2350, 2459,
        462, 2258, 227, 3240, 476, 4888, 610, 3048, 539, 845, 1511, 4295, 931, 1958, 218, 1269,
        2466, 2346, 462, 1836, 2299, 10851, 4584, 4520, 4759, 370, 8689, 1341, 373, 645,
    ];

    /// The strong test to base 2 and the extra strong Lucas test (Mo 1993, Grantham 2001). No
    /// composite below 2^64 passes both.
    ///
    /// Each test alone leaves the multiplier idle between its products, so they share one loop.
    fn baillie_psw(n: u64) -> bool {
        let mut lucas = match Lucas::parameter(n) {
            Some(p) => Lucas::new(n, p),
            None => return false,
        };
        let ring = lucas.ring;
        let one = ring.encode(1);
        // `result` becomes 2^e, where e is the odd part of n - 1.
        let (mut result, mut base, mut e) = (one, lucas.two, (n - 1) >> (n - 1).trailing_zeros());
        // Both e and the ladder's index are odd and at most (n + 1) / 2, so a bit shorter than n.
        let bits = 63 - n.leading_zeros();
        debug_assert!(e >> bits == 0 && lucas.d >> bits == 0);
        for bit in (0..bits).rev() {
            let factor = if e % 2 == 1 { base } else { one };
            base = ring.mul(base, base);
            result = ring.mul(result, factor);
            e /= 2;
            lucas.step(bit);
        }
        ring.is_strong_chain(result, one) && lucas.passed()
    }

    /// Fermat's test: whether `a^(n-1) = 1 (mod n)`. True of every prime. O(log n).
    ///
    /// Even `n` and `n < 4` get the true answer. Otherwise a base that is 0 mod `n` says
    /// nothing, and passes.
    pub fn is_fermat_probable_prime(n: u64, a: u64) -> bool {
        if n < 4 || n & 1 == 0 {
            return n == 2 || n == 3;
        }
        pow_mod(a, n - 1, n) == 1 || a % n == 0
    }

    /// One round of Miller-Rabin with base `a`. True of every prime. O(log n).
    ///
    /// Small `n`, even `n` and zero bases are treated as in [`is_fermat_probable_prime`].
    pub fn is_strong_probable_prime(n: u64, a: u64) -> bool {
        if n < 4 || n & 1 == 0 {
            return n == 2 || n == 3;
        }
        let ring = Montgomery::new(n);
        let base = ring.encode(a);
        let d = (n - 1) >> (n - 1).trailing_zeros();
        base == 0 || ring.is_strong_chain(ring.pow(base, d), ring.encode(1))
    }

    /// The extra strong Lucas test of an odd `n >= TRIAL_LIMIT`: a ladder up the sequence
    /// V(0) = 2, V(1) = P, V(k + 1) = P V(k) - V(k - 1).
    pub(crate) struct Lucas {
        ring: Montgomery,
        /// 2 and P. These and the values of V are encoded.
        two: u64,
        p: u64,
        /// The odd part of n + 1: the index to reach.
        pub d: u64,
        /// Of V(k) and V(k + 1), the one with the even index and the one with the odd.
        pub even: u64,
        pub odd: u64,
    }

    impl Lucas {
        /// The least P for which P^2 - 4 has Jacobi symbol -1. `None` means composite.
        pub fn parameter(n: u64) -> Option<u64> {
            let mut p = 3;
            loop {
                match jacobi(p * p - 4, n) {
                    -1 => return Some(p),
                    // Only a square has no such P, so this ends.
                    1 if p != 24 || kth_root(n, 2).pow(2) != n => p += 1,
                    _ => return None,
                }
            }
        }

        pub fn new(n: u64, p: u64) -> Self {
            let ring = Montgomery::new(n);
            let (two, p) = (ring.encode(2), ring.encode(p));
            let half = n / 2 + 1;
            Self { ring, two, p, d: half >> half.trailing_zeros(), even: two, odd: p }
        }

        /// Takes k from `d >> (bit + 1)` to `d >> bit`.
        #[inline]
        pub fn step(&mut self, bit: u32) {
            // V(2k) = V(k)^2 - 2 and V(2k + 1) = V(k) V(k + 1) - P. The index to double is k, or
            // k + 1 if the new bit is set. So it is odd if that bit differs from the one before.
            let ring = self.ring;
            let last_two_bits = self.d >> bit & 3;
            let root = if matches!(last_two_bits, 0b01 | 0b10) { self.odd } else { self.even };
            self.odd = ring.sub(ring.mul(self.even, self.odd), self.p);
            self.even = ring.sub(ring.mul(root, root), self.two);
        }

        /// At k = d: whether V(d) = ±2 and U(d) = 0, or V(d 2^r) = 0 short of (n + 1) / 2.
        pub fn passed(&self) -> bool {
            let (ring, n) = (self.ring, self.ring.m);
            // U(d) = 0 exactly if 2 V(d + 1) = P V(d).
            let pair = (self.odd, self.even);
            let mut passed = pair == (self.two, self.p) || pair == (n - self.two, n - self.p);
            let mut v = self.odd;
            for _ in 0..(n / 2 + 1).trailing_zeros() {
                passed |= v == 0;
                v = ring.sub(ring.mul(v, v), self.two);
            }
            passed
        }
    }

    /// The Jacobi symbol (a / n), for odd `n`.
    pub(crate) const fn jacobi(mut a: u64, mut n: u64) -> i32 {
        let mut sign = 1;
        while a != 0 {
            let twos = a.trailing_zeros();
            a >>= twos;
            // One branch serves both rules, as each is hard to predict.
            let twos_flip = (twos % 2 == 1) & matches!(n % 8, 3 | 5);
            if twos_flip != (a & n & 3 == 3) {
                sign = -sign;
            }
            (a, n) = (n % a, a);
        }
        if n == 1 {
            sign
        } else {
            0
        }
    }

    /// The prime factors of `n` as `(prime, exponent)`, ascending. Panics if `n = 0`.
    /// Pollard's rho: about n^(1/4) multiplications.
    pub fn factorize(n: u64) -> Vec<(u64, u32)> {
        factorize_by(n, rho)
    }

    /// `factorize`, where `split` finds a proper factor of a composite with no small factor.
    pub(crate) fn factorize_by(mut n: u64, split: fn(u64) -> u64) -> Vec<(u64, u32)> {
        assert!(n != 0, "0 has no factorization");
        let mut powers = Vec::new();
        let twos = n.trailing_zeros();
        if twos > 0 {
            powers.push((2, twos));
            n >>= twos;
        }
        for p in SMALL_PRIMES.iter() {
            if p.value * p.value > n {
                break;
            }
            let mut exponent = 0;
            while let Some(cofactor) = p.divide(n) {
                (n, exponent) = (cofactor, exponent + 1);
            }
            if exponent > 0 {
                powers.push((p.value, exponent));
            }
        }
        if n > 1 {
            push_primes(n, split, &mut powers);
        }
        powers.sort_unstable();
        powers
    }

    /// Adds the primes of `n` to `powers`. `n` is prime, or has no factor below 256.
    fn push_primes(n: u64, split: fn(u64) -> u64, powers: &mut Vec<(u64, u32)>) {
        if !is_rough_prime(n) {
            let factor = split(n);
            push_primes(factor, split, powers);
            push_primes(n / factor, split, powers);
        } else if let Some((_, exponent)) = powers.iter_mut().find(|(p, _)| *p == n) {
            *exponent += 1;
        } else {
            powers.push((n, 1));
        }
    }

    /// A proper factor of an odd composite with no small factor.
    pub(crate) fn rho(n: u64) -> u64 {
        // Each attempt ends, as its walk must cycle. If all 64 fail, trial division follows.
        let ring = Montgomery::new(n);
        let attempts = (0..64).map(|attempt| rho_attempt(&ring, 2 * attempt + 1));
        attempts.chain(3..n).find(|&d| d != 1 && n % d == 0).expect("n is composite")
    }

    /// The cycle search of Brent 1980 on x^2 + c. Returns a proper factor, or 1 on failure.
    fn rho_attempt(ring: &Montgomery, c: u64) -> u64 {
        /// The most steps that share a gcd.
        const BATCH: u64 = 512;
        // One walk leaves the multiplier half idle, so two run side by side.
        let step = |[x, y]: [u64; 2]| [ring.mul_add(x, x, c), ring.mul_add(y, y, c + 1)];
        let (mut hare, mut length, mut product) = ([2, 2], 16, 1);
        loop {
            let [x, y] = hare;
            for _ in 0..length {
                hare = step(hare);
            }
            for _ in 0..(length / BATCH).max(1) {
                for _ in 0..length.min(BATCH) {
                    hare = step(hare);
                    let gaps = ring.mul(hare[0].abs_diff(x), hare[1].abs_diff(y));
                    match ring.mul(product, gaps) {
                        // The new product is 0 mod n, so use the one before it.
                        0 => return gcd(product, ring.m),
                        next => product = next,
                    }
                }
                let factor = gcd(product, ring.m);
                if factor != 1 {
                    return factor;
                }
            }
            length *= 2;
        }
    }

    /// Every divisor of `n`, ascending. Panics if `n = 0`. Factorizes `n`, and sorts.
    pub fn divisors(n: u64) -> Vec<u64> {
        let powers = factorize(n);
        let mut divisors = Vec::with_capacity(powers.iter().map(|p| p.1 as usize + 1).product());
        divisors.push(1);
        for (p, exponent) in powers {
            for i in 0..divisors.len() * exponent as usize {
                divisors.push(divisors[i] * p);
            }
        }
        divisors.sort_unstable();
        divisors
    }

    /// Whether `n` is a Carmichael number. At worst the cost of [`factorize`].
    ///
    /// Korselt's criterion: `n` is composite and square-free, and p - 1 divides n - 1 for each
    /// prime p that divides it.
    pub fn is_carmichael(n: u64) -> bool {
        let fits = |&(p, exponent): &(u64, u32)| p < n && exponent == 1 && (n - 1) % (p - 1) == 0;
        is_fermat_probable_prime(n, 2) && factorize(n).iter().all(fits)
    }

    /// Euler's phi: how many of `1..=n` are coprime to `n`. Panics if `n = 0`. Factorizes `n`.
    pub fn totient(n: u64) -> u64 {
        factorize(n).iter().fold(n, |phi, &(p, _)| phi / p * (p - 1))
    }

    /// The least `e >= 1` with `a^e = 1 (mod n)` for every `a` coprime to `n`.
    ///
    /// Panics if `n = 0`. Factorizes `n`.
    pub fn carmichael_lambda(n: u64) -> u64 {
        factorize(n).iter().fold(1, |lambda, &(p, k)| {
            let cycle = if p == 2 && k > 2 { 1 << (k - 2) } else { p.pow(k - 1) * (p - 1) };
            lcm(lambda, cycle)
        })
    }

    /// The least `e >= 1` with `a^e = 1 (mod m)`, or `None` if `gcd(a, m) > 1`.
    ///
    /// Factorizes `m` and its lambda.
    pub fn order(a: u64, m: u64) -> Option<u64> {
        if gcd(a % m, m) != 1 {
            return None;
        }
        let mut e = carmichael_lambda(m);
        for (p, _) in factorize(e) {
            while e % p == 0 && pow_mod(a, e / p, m) == 1 {
                e /= p;
            }
        }
        Some(e)
    }

    pub use self::int::{ext_gcd, quotients};

    /// Most of `nt` again, for any primitive integer of up to 64 bits. A result has the argument's
    /// type. One that does not fit is a panic.
    pub mod int {
        use std::convert::{TryFrom, TryInto};
        use std::ops::RangeInclusive;

        /// A primitive integer of up to 64 bits.
        pub trait Int: Copy + TryFrom<i128> + TryInto<i128> {}
        /// A signed `Int`.
        pub trait Signed: Int {}

        macro_rules! implement {
            ($name:ident: $($integer:ty),*) => { $(impl $name for $integer {})* };
        }
        implement!(Int: u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);
        implement!(Signed: i8, i16, i32, i64, isize);

        fn wide(x: impl Int) -> i128 {
            x.try_into().ok().expect("it has at most 64 bits")
        }

        fn size(x: impl Int) -> u64 {
            wide(x).unsigned_abs() as u64
        }

        pub(crate) fn positive(x: impl Int, name: &str) -> u64 {
            assert!(wide(x) >= 1, "{} must be at least 1, not {}", name, wide(x));
            size(x)
        }

        pub(crate) fn natural(n: impl Int) -> u64 {
            assert!(wide(n) >= 0, "n must not be negative");
            size(n)
        }

        pub(crate) fn residue(x: impl Int, m: u64) -> u64 {
            let rest = size(x) % m;
            if wide(x) < 0 && rest != 0 {
                return m - rest;
            }
            rest
        }

        pub(crate) fn narrow<T: Int>(x: impl Into<i128>) -> T {
            let x = x.into();
            T::try_from(x).unwrap_or_else(|_| panic!("the result {} does not fit the type", x))
        }

        /// The greatest common divisor, never negative.
        pub fn gcd<T: Int>(a: T, b: T) -> T {
            narrow(super::gcd(size(a), size(b)))
        }

        /// The least common multiple, never negative.
        pub fn lcm<T: Int>(a: T, b: T) -> T {
            checked_lcm(a, b).expect("the lcm does not fit the type")
        }

        /// The lcm, or `None` if it does not fit.
        pub fn checked_lcm<T: Int>(a: T, b: T) -> Option<T> {
            let part = size(a) / super::gcd(size(a), size(b)).max(1);
            T::try_from(part.checked_mul(size(b))? as i128).ok()
        }

        /// `(g, x, y)` with `a * x + b * y = g`, the gcd. Panics if g is `-T::MIN`. O(log).
        pub fn ext_gcd<T: Signed>(a: T, b: T) -> (T, T, T) {
            let (g, x, y) = super::euclid(size(a), size(b));
            (narrow(g), narrow(x * wide(a).signum() as i64), narrow(y * wide(b).signum() as i64))
        }

        /// The square root of `n >= 0`, rounded down.
        pub fn isqrt<T: Int>(n: T) -> T {
            kth_root(n, 2)
        }

        /// The `k`th root of `n >= 0`, rounded down, for `k >= 1`.
        pub fn kth_root<T: Int, K: Int>(n: T, k: K) -> T {
            narrow(super::kth_root(natural(n), positive(k, "k").min(64) as u32))
        }

        /// `a * b mod m`, from 0 to `m - 1`, for `m >= 1`.
        pub fn mul_mod<T: Int>(a: T, b: T, m: T) -> T {
            let m = positive(m, "the modulus");
            narrow(super::mul_mod(residue(a, m), residue(b, m), m))
        }

        /// `b^e mod m`, from 0 to `m - 1`, for `m >= 1`. A negative `e` is a power of the inverse.
        pub fn pow_mod<T: Int, E: Int>(b: T, e: E, m: T) -> T {
            let m = positive(m, "the modulus");
            let mut b = residue(b, m);
            if wide(e) < 0 {
                b = super::inv_mod(b, m).expect("the exponent is negative, but b has no inverse");
            }
            narrow(super::pow_mod(b, size(e), m))
        }

        /// The inverse from 0 to `m - 1`, for `m >= 1`, or `None` if `gcd(a, m) > 1`.
        pub fn inv_mod<T: Int>(a: T, m: T) -> Option<T> {
            let m = positive(m, "the modulus");
            super::inv_mod(residue(a, m), m).map(narrow)
        }

        /// As [`crt`](super::crt), for pairs `(r, m)` with `m >= 1`.
        pub fn crt<T: Int>(congruences: &[(T, T)]) -> Option<(T, T)> {
            for &(_, m) in congruences {
                positive(m, "the modulus");
            }
            let reduce = |&(r, m): &(T, T)| (residue(r, size(m)), size(m));
            let (x, lcm) = super::combine(congruences.iter().map(reduce))?;
            assert!(lcm >> 64 == 0, "the lcm does not fit the type");
            let lcm = narrow(lcm as u64);
            Some((narrow(x as u64), lcm))
        }

        /// As [`order`](super::order), for `m >= 1`.
        pub fn multiplicative_order<T: Int>(a: T, m: T) -> Option<T> {
            let m = positive(m, "the modulus");
            super::order(residue(a, m), m).map(narrow)
        }

        /// Whether `n` is prime. No negative number is.
        pub fn is_prime<T: Int>(n: T) -> bool {
            wide(n) > 0 && super::is_prime(size(n))
        }

        /// The least prime above `n`, or `None` if the type has none.
        pub fn next_prime<T: Int>(n: T) -> Option<T> {
            T::try_from(super::next_prime(wide(n).max(0) as u64)? as i128).ok()
        }

        /// The greatest prime below `n`, or `None` if `n <= 2`.
        pub fn prev_prime<T: Int>(n: T) -> Option<T> {
            super::prev_prime(wide(n).max(0) as u64).map(narrow)
        }

        /// Each `(prime, exponent)` of `n >= 1`, ascending.
        pub fn factorize<T: Int>(n: T) -> Vec<(T, u32)> {
            super::factorize(positive(n, "n")).into_iter().map(|(p, k)| (narrow(p), k)).collect()
        }

        /// Every positive divisor of `n >= 1`, ascending.
        pub fn divisors<T: Int>(n: T) -> Vec<T> {
            super::divisors(positive(n, "n")).into_iter().map(narrow).collect()
        }

        /// Euler's phi of `n >= 1`.
        pub fn totient<T: Int>(n: T) -> T {
            narrow(super::totient(positive(n, "n")))
        }

        /// Each value q of `n / i` for i in `1..=n`, with its range of i, by rising i. There are at
        /// most 2 sqrt(n). Panics if `n < 0`.
        pub fn quotients<T: Int>(n: T) -> impl Iterator<Item = (T, RangeInclusive<T>)> {
            let n = natural(n);
            let mut last = 0;
            std::iter::from_fn(move || {
                if last == n {
                    return None;
                }
                let first = last + 1;
                last = n / (n / first);
                Some((narrow(n / first), narrow(first)..=narrow(last)))
            })
        }
    }

    /// Reads whitespace-separated values from standard input, a line at a time.
    ///
    /// It locks standard input for each line, so it hangs if the solution holds `stdin().lock()`.
    #[derive(Debug, Default)]
    pub struct Scanner {
        /// The current line, or all of a text. The bytes before `at` have been read.
        line: String,
        at: usize,
        is_text: bool,
    }

    impl Scanner {
        /// A scanner that has read nothing yet.
        pub fn new() -> Self {
            Self::default()
        }

        /// A scanner that reads this text, for tests.
        pub fn from_text(text: &str) -> Self {
            Self { line: text.into(), at: 0, is_text: true }
        }

        /// The next value. Panics at the end of input, or if the text is not a `T`.
        pub fn read<T: FromStr>(&mut self) -> T {
            self.try_read().expect("the input ended early")
        }

        /// The next `n` values.
        pub fn read_vec<T: FromStr>(&mut self, n: usize) -> Vec<T> {
            (0..n).map(|_| self.read()).collect()
        }

        /// The next `N` values, as in `let [a, b, c]: [u64; 3] = input.read_array();`.
        pub fn read_array<T: FromStr, const N: usize>(&mut self) -> [T; N] {
            [(); N].map(|()| self.read())
        }

        /// The next 2 to 8 values, as in `let (name, age): (String, u32) = input.read_tuple();`.
        pub fn read_tuple<T: tuples::Tuple>(&mut self) -> T {
            T::read_from(self)
        }

        /// The next `n` tuples.
        pub fn read_tuples<T: tuples::Tuple>(&mut self, n: usize) -> Vec<T> {
            (0..n).map(|_| self.read_tuple()).collect()
        }

        /// The characters of the next word.
        pub fn read_chars(&mut self) -> Vec<char> {
            self.read::<String>().chars().collect()
        }

        /// The bytes of the next word.
        pub fn read_bytes(&mut self) -> Vec<u8> {
            self.read::<String>().into_bytes()
        }

        /// The current line from its next word on, or the whole next line if no word is left.
        ///
        /// The line end is dropped. Panics at the end of input.
        pub fn read_line(&mut self) -> String {
            if self.at > 0 && !self.line[..self.at].ends_with('\n') {
                let words = self.rest_of_line().trim_start_matches(|c| c <= ' ');
                if !words.is_empty() {
                    return words.to_string();
                }
            }
            assert!(self.at < self.line.len() || self.next_line(), "the input ended early");
            self.rest_of_line().trim_start_matches('\u{feff}').to_string()
        }

        /// The next value, or `None` at the end of input. Panics if the text is not a `T`.
        pub fn try_read<T: FromStr>(&mut self) -> Option<T> {
            loop {
                let bytes = self.line.as_bytes();
                let start = self.at + bytes[self.at..].iter().take_while(|&&c| c <= b' ').count();
                self.at = start + bytes[start..].iter().take_while(|&&c| c > b' ').count();
                let word = &self.line[start..self.at];
                if word.starts_with("\u{feff}") {
                    // A byte-order mark is no part of a word.
                    self.at = start + 3;
                } else if !word.is_empty() {
                    return Some(word.parse().unwrap_or_else(|_| panic!("cannot read {:?}", word)));
                } else if !self.next_line() {
                    return None;
                }
            }
        }

        /// Moves past the next line end, and returns the text before it.
        fn rest_of_line(&mut self) -> &str {
            let rest = self.line[self.at..].split_inclusive('\n').next().unwrap_or("");
            self.at += rest.len();
            rest.trim_end_matches('\n').trim_end_matches('\r')
        }

        /// Reads a line. Returns false at the end of input.
        fn next_line(&mut self) -> bool {
            if self.is_text {
                return false;
            }
            self.line.clear();
            self.at = 0;
            std::io::stdin().read_line(&mut self.line).expect("cannot read input") != 0
        }
    }

    /// This module keeps its trait out of `use nt::*`.
    mod tuples {
        use super::{FromStr, Scanner};

        /// A tuple of 2 to 8 values that can be parsed.
        pub trait Tuple {
            fn read_from(input: &mut Scanner) -> Self;
        }

        /// Implements the trait for these fields, and then for all but the first.
        macro_rules! fields {
            ($last:ident) => {};
            ($first:ident $($field:ident)*) => {
                impl<$first: FromStr, $($field: FromStr),*> Tuple for ($first, $($field),*) {
                    fn read_from(input: &mut Scanner) -> Self {
                        (input.read(), $(input.read::<$field>()),*)
                    }
                }
                fields!($($field)*);
            };
        }
        fields!(A B C D E F G H);
    }
}

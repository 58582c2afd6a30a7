/// Number theory on `u64` as a first course gives it, from modprime (MIT-0). For Rust 1.56 on.
///
/// Every function is exact on the whole `u64` range, and answers as in modprime's faster
/// `src/lib.rs`. A modulus of 0 panics. Type only the functions that you call, and those they need.
#[allow(unused)]
pub mod nt {
    /// The greatest common divisor, by Euclid's algorithm. O(log). Needs nothing else.
    pub fn gcd(a: u64, b: u64) -> u64 {
        match b {
            0 => a,
            _ => gcd(b, a % b),
        }
    }

    /// `a * b mod m`. Needs nothing else.
    pub fn mul_mod(a: u64, b: u64, m: u64) -> u64 {
        (a as u128 * b as u128 % m as u128) as u64
    }

    /// `b^e mod m` by repeated squaring, with `0^0 = 1`. O(log e). Needs `mul_mod`.
    pub fn pow_mod(mut b: u64, mut e: u64, m: u64) -> u64 {
        let mut result = 1 % m;
        while e > 0 {
            if e % 2 == 1 {
                result = mul_mod(result, b, m);
            }
            b = mul_mod(b, b, m);
            e /= 2;
        }
        result
    }

    /// The `x < m` with `a * x = 1 (mod m)`, or `None` if there is none. Needs nothing else.
    pub fn inv_mod(a: u64, m: u64) -> Option<u64> {
        // The extended Euclidean algorithm. Each pair (r, x) has r = a x (mod m), and |x| <= m.
        let (mut pair, mut next) = ((m as i128, 0), ((a % m) as i128, 1));
        while next.0 != 0 {
            let quotient = pair.0 / next.0;
            pair = (pair.0 - quotient * next.0, pair.1 - quotient * next.1);
            std::mem::swap(&mut pair, &mut next);
        }
        (pair.0 == 1).then(|| pair.1.rem_euclid(m as i128) as u64)
    }

    /// Whether `n` is prime, by the Miller-Rabin test. O(log n). Needs `mul_mod` and `pow_mod`.
    pub fn is_prime(n: u64) -> bool {
        // No composite below 2^64 passes for all of these (Sorenson and Webster 2017).
        const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
        if n < 2 || BASES.iter().any(|p| n % p == 0) {
            return BASES.contains(&n);
        }
        // With n - 1 = d 2^s, a prime has a^d = 1, or a^(d 2^r) = -1 for some r < s.
        let s = (n - 1).trailing_zeros();
        BASES.iter().all(|&a| {
            let mut x = pow_mod(a, (n - 1) >> s, n);
            let mut passed = x == 1;
            for _ in 0..s {
                passed |= x == n - 1;
                x = mul_mod(x, x, n);
            }
            passed
        })
    }

    /// A proper factor of a composite, by Pollard's rho. Needs `gcd` and `mul_mod`.
    fn find_factor(n: u64) -> u64 {
        // Each c is also tried as a divisor, so the search ends even if every walk fails.
        let mut c = 2;
        while n % c != 0 {
            // Floyd's search for a cycle of x^2 + c. One gcd serves 64 steps.
            let step = |x: u64| ((x as u128 * x as u128 + c as u128) % n as u128) as u64;
            let (mut slow, mut fast, mut product, mut steps) = (0, 0, 1, 0u64);
            while steps % 64 != 0 || gcd(product, n) == 1 {
                slow = step(slow);
                fast = step(step(fast));
                match mul_mod(product, slow.max(fast) - slow.min(fast), n) {
                    0 => break,
                    next => product = next,
                }
                steps += 1;
            }
            match gcd(product, n) {
                1 => c += 1,
                factor => return factor,
            }
        }
        c
    }

    /// The prime factors of `n` as `(prime, exponent)`, ascending. Panics if `n = 0`.
    /// About n^(1/4) steps. Needs `is_prime` and `find_factor`.
    pub fn factorize(n: u64) -> Vec<(u64, u32)> {
        assert!(n != 0, "0 has no factorization");
        let mut exponents = std::collections::BTreeMap::new();
        let mut parts = vec![n];
        while let Some(part) = parts.pop() {
            if is_prime(part) {
                *exponents.entry(part).or_insert(0) += 1;
            } else if part > 1 {
                let factor = find_factor(part);
                parts.push(factor);
                parts.push(part / factor);
            }
        }
        exponents.into_iter().collect()
    }

    /// Whether `n` is a Carmichael number, by Korselt's criterion. Needs `pow_mod` and `factorize`.
    pub fn is_carmichael(n: u64) -> bool {
        // Fermat's test first spares most numbers the factoring.
        let fits = |&(p, exponent): &(u64, u32)| p < n && exponent == 1 && (n - 1) % (p - 1) == 0;
        n > 1 && pow_mod(2, n - 1, n) == 1 && factorize(n).iter().all(fits)
    }

    /// Reads whitespace-separated values from standard input. Needs nothing else.
    #[derive(Debug, Default)]
    pub struct Scanner {
        /// The unread words of the current line, last first.
        words: Vec<String>,
    }

    impl Scanner {
        /// A scanner that has read nothing yet.
        pub fn new() -> Self {
            Self::default()
        }

        /// The next value. Panics at the end of input, or if the text is not a `T`.
        pub fn read<T: std::str::FromStr>(&mut self) -> T {
            while self.words.is_empty() {
                let mut line = String::new();
                std::io::stdin().read_line(&mut line).expect("cannot read input");
                assert!(!line.is_empty(), "the input ended early");
                // A byte-order mark is no part of a word.
                let words = line.rsplit(|c| c <= ' ').map(|w| w.trim_start_matches('\u{feff}'));
                self.words = words.filter(|w| !w.is_empty()).map(String::from).collect();
            }
            let word = self.words.pop().unwrap();
            word.parse().unwrap_or_else(|_| panic!("cannot read {:?}", word))
        }
    }
}

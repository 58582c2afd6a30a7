//! Slow and obvious references. They share no code with the crate.

pub fn order(a: u64, m: u64) -> Option<u64> {
    let powers = std::iter::successors(Some(a % m), |power| Some(power * a % m));
    (1..=m).zip(powers).find(|&(_, power)| power == 1 % m).map(|(e, _)| e)
}

pub fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 {
        a
    } else {
        gcd(b, a % b)
    }
}

pub fn pow_mod(b: u64, e: u64, m: u64) -> u64 {
    let m = m as u128;
    (0..64)
        .rev()
        .fold(1 % m, |x, bit| x * x % m * if e >> bit & 1 == 1 { b as u128 } else { 1 } % m)
        as u64
}

/// The definition, for an odd `n > 2`.
pub fn is_strong_probable_prime(n: u64, a: u64) -> bool {
    let s = (n - 1).trailing_zeros();
    pow_mod(a, (n - 1) >> s, n) == 1 || (1..=s).any(|r| pow_mod(a, (n - 1) >> r, n) == n - 1)
}

/// The first twelve prime bases decide every word.
pub fn is_prime(n: u64) -> bool {
    let bases = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    bases.contains(&n)
        || n > 37 && n % 2 == 1 && bases.iter().all(|&a| is_strong_probable_prime(n, a))
}

pub fn next_prime(n: u64) -> u64 {
    (n..).find(|&p| is_prime(p)).unwrap()
}

/// The least prime factor of each number below `end`; 0 for 0 and 1.
pub fn least_factors(end: usize) -> Vec<u32> {
    let mut least = vec![0; end];
    for p in 2..end {
        if least[p] == 0 {
            least
                .iter_mut()
                .step_by(p)
                .skip(1)
                .filter(|entry| **entry == 0)
                .for_each(|entry| *entry = p as u32);
        }
    }
    least
}

/// The primes of `n`, ascending with repeats, from [`least_factors`].
pub fn factors(mut n: u64, least: &[u32]) -> Vec<u64> {
    let mut primes = Vec::new();
    while n > 1 {
        primes.push(least[n as usize] as u64);
        n /= least[n as usize] as u64;
    }
    primes
}

/// The Carmichael numbers below `end`, by Korselt's criterion.
pub fn carmichael_numbers(end: usize) -> Vec<u64> {
    let least = least_factors(end);
    let meets = |&n: &u64| {
        let primes = factors(n, &least);
        primes.len() > 1
            && primes.windows(2).all(|pair| pair[0] != pair[1])
            && primes.iter().all(|p| (n - 1) % (p - 1) == 0)
    };
    (2..end as u64).filter(meets).collect()
}

/// A natural number in base 10^9, least significant first, with no zero on top.
#[derive(Clone, PartialEq, Debug)]
pub struct Decimal(Vec<u32>);

const BASE: u128 = 1_000_000_000;

impl Decimal {
    fn carried(columns: Vec<u128>) -> Self {
        let (mut digits, mut carry) = (Vec::new(), 0);
        for column in columns.into_iter().chain([0; 4]) {
            digits.push(((column + carry) % BASE) as u32);
            carry = (column + carry) / BASE;
        }
        while digits.last() == Some(&0) {
            digits.pop();
        }
        Self(digits)
    }

    pub fn new(value: u128) -> Self {
        Self::carried(vec![value])
    }

    /// From 64-bit limbs, most significant first.
    pub fn from_limbs(limbs: &[u64]) -> Self {
        limbs.iter().fold(Self::new(0), |x, &limb| {
            x.times(&Self::new(1 << 64)).plus(&Self::new(limb as u128))
        })
    }

    pub fn plus(&self, other: &Self) -> Self {
        let digit = |x: &Self, i: usize| x.0.get(i).map_or(0, |&digit| digit as u128);
        Self::carried(
            (0..self.0.len().max(other.0.len()))
                .map(|i| digit(self, i) + digit(other, i))
                .collect(),
        )
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut columns = vec![0; self.0.len() + other.0.len()];
        for (i, &x) in self.0.iter().enumerate() {
            for (j, &y) in other.0.iter().enumerate() {
                columns[i + j] += (x as u64 * y as u64) as u128;
            }
        }
        Self::carried(columns)
    }

    pub fn text(&self) -> String {
        let lower: String =
            self.0.iter().rev().skip(1).map(|digit| format!("{digit:09}")).collect();
        format!("{}{lower}", self.0.last().unwrap_or(&0))
    }
}

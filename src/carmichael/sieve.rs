//! The sieve of Eratosthenes, one segment at a time.

use std::ops::Range;

/// The odd primes in a range. `sifters` holds the odd primes up to the square root of its end.
pub fn segment(range: Range<u64>, sifters: &[u64]) -> Vec<u64> {
    let first = range.start.max(3) | 1;
    let mut is_prime = vec![true; ((range.end + 1).saturating_sub(first) / 2) as usize];
    for &p in sifters.iter().take_while(|&&p| p * p < range.end) {
        let multiple = p * (((first + p - 1) / p).max(p) | 1);
        is_prime
            .iter_mut()
            .skip(((multiple - first) / 2) as usize)
            .step_by(p as usize)
            .for_each(|flag| *flag = false);
    }
    // Writing every number and keeping only the primes leaves no branch to mispredict.
    let mut primes = vec![0; is_prime.iter().filter(|&&flag| flag).count() + 1];
    let mut kept = 0;
    for (&flag, n) in is_prime.iter().zip((first..).step_by(2)) {
        primes[kept] = n;
        kept += flag as usize;
    }
    primes.truncate(kept);
    primes
}

/// The odd primes below `end`.
pub fn below(end: u64) -> Vec<u64> {
    let sifters = if end > 9 { below((end as f64).sqrt() as u64 + 1) } else { Vec::new() };
    segment(0..end, &sifters)
}

//! Library Checker, counting_primes: how many primes are there up to n <= 10^11?

use modprime::{nt, primes};

fn main() {
    println!("{}", primes::count(nt::Scanner::new().read()));
}

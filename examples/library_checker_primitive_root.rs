//! Library Checker, primitive_root: after a count, print a generator for each prime p <= 10^18.

use modprime::{modular, nt};

fn main() {
    let mut input = nt::Scanner::new();
    for _ in 0..input.read::<usize>() {
        println!("{}", modular::primitive_root(input.read()).expect("every prime has one"));
    }
}

//! SPOJ PON: after a count, is each n < 2^63 prime? Bundle it with `--small`.

use modprime::nt;

fn main() {
    let mut input = nt::Scanner::new();
    for _ in 0..input.read::<usize>() {
        println!("{}", if nt::is_prime(input.read()) { "YES" } else { "NO" });
    }
}

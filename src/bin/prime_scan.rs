//! `lo hi` to the primes between them, and `n` to `Yes` if it is one.

fn main() -> std::process::ExitCode {
    modprime::programs::prime_scan::main()
}

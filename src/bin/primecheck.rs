//! `n` to `Yes` if it is prime.

fn main() -> std::process::ExitCode {
    modprime::programs::primecheck::main()
}

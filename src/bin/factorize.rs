//! `n` to its prime factors.

fn main() -> std::process::ExitCode {
    modprime::programs::factorize::main()
}

//! `lo hi` to the Carmichael numbers between them, and `n` to `Yes` if it is one.

fn main() -> std::process::ExitCode {
    modprime::programs::carmichael_scan::main()
}

//! `b e m` to b^e mod m.

fn main() -> std::process::ExitCode {
    modprime::programs::modpow_cases::main()
}

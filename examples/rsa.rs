//! Textbook RSA with a 2048-bit modulus: `cargo run --release --example rsa [SEED]`.
//!
//! This teaches and does not protect. Nothing here is constant-time or cryptographically random,
//! and the message has no padding.

use modprime::BigInt;
use std::process::ExitCode;

const PRIME_BITS: u64 = 1024;
const PUBLIC_EXPONENT: u64 = 65_537;

/// A prime fit for a key, and the number of odd candidates tried.
fn find_prime(seed: u64) -> (BigInt, usize) {
    // With the top two bits set, two such primes multiply to exactly twice the bits.
    let top_bit = BigInt::from(1) << (PRIME_BITS - 1);
    let candidates = BigInt::random(PRIME_BITS - 2, seed).map(|middle| &top_bit + middle * 2 + 1);
    let fits = |p: &BigInt| p.is_prime() && p % PUBLIC_EXPONENT != BigInt::from(1);
    candidates.zip(1..).find(|(p, _)| fits(p)).expect("the candidates never end")
}

fn main() -> ExitCode {
    let seed: u64 = match std::env::args().nth(1).map_or(Ok(1), |text| text.parse()) {
        Ok(seed) => seed,
        Err(error) => {
            eprintln!("the seed must be a whole number below 2^64: {error}");
            return ExitCode::from(2);
        }
    };
    println!("This teaches and does not protect: it is neither constant-time nor securely random.");
    let [(p, p_tries), (q, q_tries)] = [seed, !seed].map(find_prime);
    let log = PRIME_BITS as f64 * std::f64::consts::LN_2;
    println!(
        "About 1 in ln n = {log:.0} numbers this long is prime, so 1 in {:.0} odd ones.",
        log / 2.0
    );
    println!("p took {p_tries} odd candidates, and q took {q_tries}.");

    let (n, e) = (&p * &q, BigInt::from(PUBLIC_EXPONENT));
    let lambda = (&p - 1) * (&q - 1) / (&p - 1).gcd(&(&q - 1));
    let d = e.inv_mod(&lambda).expect("e divides neither p - 1 nor q - 1");
    println!("p = {p}\nq = {q}\nn = {n}\ne = {e}\nd = {d}");

    let message = "attack at dawn"
        .bytes()
        .fold(BigInt::from(0), |number, byte| number * 256 + u64::from(byte));
    let encrypted = message.pow_mod(&e, &n);
    let decrypted = encrypted.pow_mod(&d, &n);
    println!("message = {message}\nencrypted = {encrypted}\ndecrypted = {decrypted}");
    ExitCode::from(u8::from(decrypted != message))
}

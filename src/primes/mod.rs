//! Primes in bulk: testing many, listing a range, counting, and sums of arithmetic functions. Also
//! proofs of primality.

// | file | job |
// |---|---|
// | `baillie_psw.rs` | one number, from 2^64 up |
// | `small_divisors.rs` | its trial division |
// | `textbook.rs` | trial division, Fermat and Miller-Rabin |
// | `batch.rs` | many words, four side by side |
// | `wheel.rs` | the numbers coprime to 30, as bits |
// | `eratosthenes.rs` | the sieve, a block at a time, with stored sieving primes |
// | `range.rs` | the primes of any range below 2^64, as numbers |
// | `pi_table.rs` | pi(n) by look-up, below 2^32 |
// | `meissel.rs` | the products of two large primes, and with them the count of a window, to 10^16 |
// | `meissel_lehmer.rs` | pi(x) from 10^5 to 10^15 |
// | `moebius.rs` | sums of mu and phi to 10^14, and square-free counts to 2^64 |
// | `total.rs` | the sum of the primes, to 10^14 |
// | `ecpp/` | proofs from 2^64 to 2^2048, which no bundle gets; it has a map of its own |
// | `vectorized/stages.rs` | many numbers of any size, a test at a time |
// | `vectorized/strong_lucas.rs` | those tests in vector lanes, to about 6,000 bits |
// | `vectorized/windows.rs` | a range sieved in full, or in part and then tested |
// | `vectorized/buckets.rs` | its sieving primes from 2^22 to 2^32 |
// | `scalar.rs` | the same entry points for bundles: no vectors, and sieving primes to 2^26 |

pub(crate) mod baillie_psw;
pub(crate) mod batch;
#[clippy::msrv = "1.89"]
#[cfg_attr(feature = "batches", path = "vectorized/mod.rs")]
#[cfg_attr(not(feature = "batches"), path = "scalar.rs")]
pub(crate) mod bulk;
#[cfg(not(no_proofs))]
#[clippy::msrv = "1.89"]
pub(crate) mod ecpp;
pub(crate) mod eratosthenes;
pub(crate) mod meissel;
pub(crate) mod meissel_lehmer;
mod moebius;
pub(crate) mod pi_table;
pub(crate) mod range;
#[cfg(all(test, feature = "batches"))]
#[allow(dead_code)]
mod scalar;
pub(crate) mod small_divisors;
pub(crate) mod textbook;
mod total;
pub(crate) mod wheel;

pub use self::batch::are_prime;
pub(crate) use self::bulk::{are_big_primes, keep_primes};
#[cfg(not(no_proofs))]
pub use self::ecpp::{prove, Certificate, ParseCertificateError};
pub use self::meissel_lehmer::{count, nth};
pub use self::moebius::{count_squarefree, mertens, totient_sum};
pub use self::range::between;
pub use self::total::sum;

//! Transforms over divisors and multiples, and sums of multiplicative functions.
//!
//! The values may be of any primitive integer type, or any `ModInt`. With a primitive type, a
//! result or a step on the way that does not fit panics. With an unsigned type, a step may be
//! negative as long as its size fits.

// | file | job |
// |---|---|
// | `value.rs` | what the functions here compute with |
// | `signed.rs` | a sign for the steps on an unsigned type |
// | `zeta.rs` | sums over divisors and over multiples, and their inverses |
// | `table.rs` | prefix sums at the quotients of n |
// | `dirichlet.rs` | their product and inverse |
// | `lucy.rs`, `min_25.rs` | sums over primes; sums of a multiplicative function, from those |

mod dirichlet;
mod lucy;
mod min_25;
mod signed;
mod table;
mod value;
mod zeta;

pub use self::min_25::sum;
pub(crate) use self::table::quotient;
pub use self::table::QuotientSums;
pub use self::zeta::{divisor_mobius, divisor_zeta, multiple_mobius, multiple_zeta};

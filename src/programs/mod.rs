//! The programs: all that knows of cases, flags or messages. It may change in any release.
//!
//! `frame/` reads cases and prints answers for all of them, and `generate/` makes input files. Each
//! other folder is one program:
//!
//! | file | job |
//! |---|---|
//! | `mod.rs` | its help, its flags, and how it answers a batch |
//! | `cases.rs`, or the like | what a case is, its limits, and which method it gets |
//! | `explain.rs` | the text of `--explain` |
//! | `installed`, `bundled.rs` | what only the installed program offers; what its bundle has instead |

pub mod carmichael_scan;
pub mod factorize;
pub mod frame;
#[cfg(not(minimal_programs))]
#[clippy::msrv = "1.89"]
mod generate;
pub mod modpow_cases;
pub mod prime_scan;
pub mod primecheck;

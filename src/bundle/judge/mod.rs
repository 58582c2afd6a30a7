//! Builds a bundle as a judge would, and runs it on samples.
//!
//! | file | job |
//! |---|---|
//! | `compiler.rs` | runs `rustc` on a bundle |
//! | `check.rs` | finds a bundle that compiles, or says why there is none |
//! | `editions.rs` | finds code whose meaning depends on its edition |
//! | `places.rs` | puts the user's files and lines into messages |
//! | `samples.rs` | finds the cases in a folder |
//! | `run.rs` | runs a program on one case, within its limits |
//! | `compare.rs` | finds the first difference from the expected output |
//! | `checker.rs` | asks a program of the user's instead |
//! | `verdict.rs` | judges a case, and explains a failure |

pub mod check;
mod checker;
pub mod compare;
pub mod compiler;
mod editions;
mod places;
mod run;
pub mod samples;
pub mod verdict;

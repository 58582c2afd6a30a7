//! The programs' frame: flags, input, output and errors. It knows no number theory.
//!
//! | file | job |
//! |---|---|
//! | `program.rs` | what a program tells the frame |
//! | `command.rs`, `flags.rs` | help, the standard streams and the exit status; the command line |
//! | `number.rs` | an integer of a case |
//! | `literal.rs`, `expression.rs`, `reading.rs` | plain numbers; shorthands such as `10^9+7`; a word as either |
//! | `output.rs`, `working.rs` | format answers; format the numbers and tables of `--explain` |
//! | `installed/` | reads any encoding, solves on threads, and talks to a terminal |
//! | `bundled.rs` | reads the same layouts in ASCII, on one thread, for bundles |

#[cfg(test)]
#[allow(dead_code)]
mod bundled;
mod command;
mod expression;
mod flags;
mod literal;
mod number;
mod output;
mod program;
mod reading;
#[clippy::msrv = "1.89"]
#[cfg_attr(not(minimal_programs), path = "installed/mod.rs")]
#[cfg_attr(minimal_programs, path = "bundled.rs")]
mod runner;
pub mod working;

pub use self::command::{open, print_or_exit, run_command, warn};
pub use self::flags::Flags;
pub use self::literal::{Field, MAX_DIGITS};
pub use self::number::Number;
pub use self::output::{Item, Output, SLOW_CASE_COST};
pub use self::program::{Command, Grammar, Program, Shape};
#[cfg(not(minimal_programs))]
pub use self::runner::{edit_distance, notation, Mode};
pub use self::runner::{mistyped, run};

//! How much work there is, how much is done, and who shares it. Costs are roughly nanoseconds.
//!
//! | file | job |
//! |---|---|
//! | `threaded/effort.rs` | counts the work that is planned and done, for the progress line |
//! | `threaded/threads.rs` | shares work of 2 ms or more among threads |
//! | `single_thread.rs` | replaces both in a bundle, as judges add up processor time, and some forbid threads |

#[clippy::msrv = "1.89"]
#[cfg_attr(feature = "batches", path = "threaded/mod.rs")]
#[cfg_attr(not(feature = "batches"), path = "single_thread.rs")]
pub mod scheduler;
#[cfg(all(test, feature = "batches"))]
#[allow(dead_code)]
mod single_thread;

pub use self::scheduler::{available, claim, complete, has_room, map, share, spend, spend_on_bits};

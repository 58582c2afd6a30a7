//! Progress counts and threads.

pub mod effort;
pub mod threads;

pub use self::effort::{claim, complete, spend, spend_on_bits};
pub use self::threads::{available, has_room, map, share};

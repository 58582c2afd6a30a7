//! Extra threads, for work that can also do without them.

use std::thread::{Builder, Scope};

/// Starts helpers so that `threads` run `work`, counting the caller, which must run it too.
/// The work is shared among whichever threads the system allows.
pub fn recruit<'a>(scope: &'a Scope<'a, '_>, threads: usize, work: &'a (dyn Fn() + Sync)) {
    for _ in 1..threads {
        if Builder::new().spawn_scoped(scope, work).is_err() {
            break;
        }
    }
}

/// The cost, in the units of `effort`, from which starting threads pays.
pub const WORTH_THREADS: u64 = 2_000_000;

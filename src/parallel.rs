//! Extra threads, for work that can also do without them.
//! A bundle starts none: judges add up processor time, and some forbid threads.

#[cfg(not(bundled))]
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

/// Runs `work` on up to `threads` threads at once.
pub fn run(threads: usize, work: &(dyn Fn() + Sync)) {
    #[cfg(not(bundled))]
    if threads > 1 {
        return std::thread::scope(|scope| {
            recruit(scope, threads, work);
            work();
        });
    }
    work();
}

/// The cost, in the units of `effort`, from which starting threads pays.
pub const WORTH_THREADS: u64 = 2_000_000;

//! Extra threads, for work that can also do without them.

use super::effort;
use std::cell::Cell;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};
use std::thread::{Builder, Scope};

/// The cost from which starting threads pays.
pub const WORTH_THREADS: u64 = 2_000_000;

/// The library keeps to its caller's thread. Only the programs allow more.
static ALLOWED: AtomicUsize = AtomicUsize::new(1);

pub fn allow(threads: usize) {
    ALLOWED.store(threads, Relaxed);
}

pub fn allowed() -> usize {
    ALLOWED.load(Relaxed)
}

/// How many threads shared work would get.
pub fn available() -> usize {
    1 + helpers()
}

/// Starts helpers on `work`, which the caller must do too. It is shared among whichever threads
/// the system gives.
pub fn recruit<'a>(scope: &'a Scope<'a, '_>, work: &'a (dyn Fn() + Sync)) {
    for _ in 0..helpers() {
        if Builder::new().spawn_scoped(scope, work).is_err() {
            break;
        }
    }
}

thread_local! {
    /// Whether this thread is at shared work. Work inside that is neither shared nor counted again.
    static IS_SHARING: Cell<bool> = const { Cell::new(false) };
}

/// Runs `work` on every thread allowed, if its `cost` is worth it. Such jobs take turns.
pub fn share(cost: u64, work: &(dyn Fn() + Sync)) {
    static TURN: Mutex<()> = Mutex::new(());
    let work = &|| {
        let was_sharing = IS_SHARING.replace(true);
        work();
        IS_SHARING.set(was_sharing);
    };
    if cost < WORTH_THREADS || helpers() == 0 || IS_SHARING.get() {
        return work();
    }
    let _turn = TURN.lock().unwrap();
    std::thread::scope(|scope| {
        recruit(scope, work);
        work();
    });
}

/// Runs `tasks` tasks, and returns their results in order. Their `cost` is reported as with
/// `effort::spend`.
pub fn map<T: Send>(cost: u64, tasks: usize, task: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let next = AtomicUsize::new(0);
    let mut results = Vec::new();
    results.resize_with(tasks, || None);
    let results = Mutex::new(results);
    let each = if IS_SHARING.get() { 0 } else { cost / tasks.max(1) as u64 };
    share(if tasks > 1 { cost } else { 0 }, &|| loop {
        let i = next.fetch_add(1, Relaxed);
        if i >= tasks {
            break;
        }
        let result = task(i);
        results.lock().unwrap()[i] = Some(result);
        effort::complete(each);
    });
    effort::claim(each * tasks as u64);
    results
        .into_inner()
        .unwrap()
        .iter_mut()
        .map(|done| done.take().expect("each has run"))
        .collect()
}

/// Whether so many more bytes fit in the address space. They are reserved and given back.
pub fn has_room(bytes: usize) -> bool {
    std::hint::black_box(&mut Vec::<u8>::new()).try_reserve_exact(bytes).is_ok()
}

/// How many helpers are allowed and fit in the address space, which judges limit.
///
/// A thread that starts and then finds no memory would abort the process. So the room is tried
/// first: reserved, never touched, and given back.
fn helpers() -> usize {
    /// A thread's stack, the arena that the allocator sets aside for it, and its own work.
    const ROOM: usize = 96 << 20;
    static HELPERS: OnceLock<usize> = OnceLock::new();
    let reserve = |_| {
        let mut room = Vec::<u8>::new();
        room.try_reserve_exact(ROOM).ok().map(|()| std::hint::black_box(room))
    };
    // Two sets of helpers can run at once: one for the batches, and one for a single long case. So
    // there must be room for twice the helpers, and for one more share for the caller.
    let fitting = |wanted: usize| {
        (0..=2 * wanted).map_while(reserve).collect::<Vec<_>>().len().saturating_sub(1) / 2
    };
    match allowed() - 1 {
        0 => 0,
        wanted => *HELPERS.get_or_init(|| fitting(wanted)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn work_inside_shared_work_does_not_wait_for_its_turn() {
        allow(3);
        let rows = map(WORTH_THREADS, 4, |i| map(WORTH_THREADS, 3, |j| 3 * i + j));
        assert_eq!(rows.concat(), (0..12).collect::<Vec<_>>());
    }
}

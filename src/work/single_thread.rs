//! Replaces `threaded/` in a bundle. It counts no work, starts no thread, and assumes free memory.

pub fn complete(_: u64) {}

pub fn claim(_: u64) {}

pub fn spend(_: u64) {}

pub fn spend_on_bits(_: std::ops::Range<u64>, _: u64) {}

pub fn available() -> usize {
    1
}

pub fn has_room(_: usize) -> bool {
    true
}

pub fn share(_: u64, work: &dyn Fn()) {
    work();
}

pub fn map<T>(_: u64, tasks: usize, task: impl Fn(usize) -> T) -> Vec<T> {
    (0..tasks).map(task).collect()
}

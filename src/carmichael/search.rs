//! Cuts the search of one range into tasks, and shares them among threads.

use super::sieve;
use super::tree::{Prime, Tree};
use crate::{random::Random, work};
use std::ops::Range;
use std::sync::Mutex;

/// Measured costs: of testing every number, per number in the range;
/// of the tree, per width^(2/3); and of reaching the largest primes, per hi^(1/3).
const COST_PER_NUMBER: f64 = 25.0;
const COST_OF_TREE: f64 = 1.5;
const COST_OF_REACH: f64 = 6.0;
const COST_OF_SETUP: f64 = 20_000.0;

/// The size of a task that walks through consecutive integers.
const TASK_SIZE: u64 = 1 << 14;

enum Task {
    /// Every odd number in the range: for windows too narrow to repay a tree.
    EveryNumber,
    /// The numbers whose largest prime is in this range.
    LargestPrimes(Range<u64>),
    /// The numbers p (1 + k (p - 1)) for these k, with p beyond the primes that are sieved.
    Ratios(Range<u64>),
}

/// The costs of testing every number, and of building them.
fn costs(lo: u64, hi: u64) -> (u64, u64) {
    let width = (hi - lo) as f64 + 1.0;
    let built =
        COST_OF_SETUP + COST_OF_TREE * width.cbrt().powi(2) + COST_OF_REACH * (hi as f64).cbrt();
    ((1_000.0 + COST_PER_NUMBER * width) as u64, built as u64)
}

/// An estimate for searching `lo..=hi`.
pub fn cost(lo: u64, hi: u64) -> u64 {
    let (tested, built) = costs(lo, hi);
    tested.min(built)
}

/// The Carmichael numbers in `lo..=hi`, ascending. Reports [`cost`] to `work` as it goes.
pub fn search(lo: u64, hi: u64) -> Vec<u64> {
    let (tested, built) = costs(lo, hi);
    let (cost, lo) = (tested.min(built), lo.max(1));
    let width = hi.saturating_sub(lo) as f64;
    // Past this, stepping through the ratios k is cheaper than listing primes. No largest prime
    // exceeds sqrt(hi / 2) + 1, as k >= 2.
    let sieved = (2.0 * (hi as f64).cbrt()).max((3.0 * width).sqrt()).min((hi as f64 / 2.0).sqrt())
        as u64
        + 3;
    let (mut tasks, mut sifters) = (vec![Task::EveryNumber], Vec::new());
    if built < tested {
        tasks = plan_tasks(hi, sieved);
        sifters = sieve::below((sieved as f64).sqrt() as u64 + 2);
    }
    // Branching stops paying near the cube root of the width.
    let primes: Vec<Prime> =
        sieve::below(4 * width.cbrt() as u64).into_iter().map(Prime::new).collect();

    let share = work::shares(cost, tasks.len() as u64);
    let (tasks, found) = (Mutex::new(tasks), Mutex::new(Vec::new()));
    let next_task = || tasks.lock().unwrap().pop();
    let serve = || {
        let mut tree = Tree::new(lo, hi, &primes);
        while let Some(task) = next_task() {
            match task {
                Task::EveryNumber => tree.test_all(1, 1, 2, hi),
                Task::LargestPrimes(range) => {
                    sieve::segment(range, &sifters).into_iter().for_each(|p| tree.grow(p))
                }
                Task::Ratios(range) => range.for_each(|k| test_ratio(k, sieved, &mut tree)),
            }
            work::complete(share);
        }
        let own = tree.candidates.finish();
        found.lock().unwrap().extend(own);
    };
    work::share(cost, &serve);
    let mut found = found.into_inner().unwrap();
    found.sort_unstable();
    found.dedup();
    found
}

/// Shuffled, so that the share of tasks done is a fair guess at the share of time.
fn plan_tasks(hi: u64, sieved: u64) -> Vec<Task> {
    // Work is spread about evenly over log p. A larger search gets finer tasks.
    let fineness = (sieved / 4096).clamp(1, 512);
    let (mut tasks, mut start) = (Vec::new(), 3);
    while start < sieved {
        let end = sieved.min(start + start / fineness + 64);
        tasks.push(Task::LargestPrimes(start..end));
        start = end;
    }
    let end = hi / (sieved * (sieved - 1)) + 1;
    tasks.extend(
        (2..end).step_by(TASK_SIZE as usize).map(|k| Task::Ratios(k..end.min(k + TASK_SIZE))),
    );
    Random::new(0).shuffle(&mut tasks);
    tasks
}

/// Tests p (1 + k (p - 1)) for every odd `p >= least` that puts it in range, prime or not.
fn test_ratio(k: u64, least: u64, tree: &mut Tree) {
    // The number is below k p^2, so p exceeds sqrt(lo / k); rounding is far too small to skip one.
    let mut p = ((tree.lo as f64 / k as f64).sqrt() as u64).max(least) | 1;
    while let Some(n) = p.checked_mul(1 + k * (p - 1)).filter(|&n| n <= tree.hi) {
        tree.candidates.push_all([(n >= tree.lo, n, n)]);
        p += 2;
    }
}

//! What a person at a terminal sees: a prompt, and a progress line for work that lasts.

use super::cases::{Cases, Count};
use crate::programs::frame::warn;
use crate::work::scheduler::effort;
use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, MutexGuard};
use std::time::{Duration, Instant};

const QUIET_FOR: Duration = Duration::from_secs(1);
const REDRAW_EVERY: Duration = Duration::from_millis(125);
const BAR_WIDTH: usize = 20;

pub struct Meter {
    /// The length of the line on the screen.
    shown: usize,
    stopped: bool,
    answers_on_terminal: bool,
    typed: bool,
    file_size: Option<u64>,
    /// How much of the input has been read, if its length is known.
    share_read: Option<f64>,
    solved: u64,
}

static METER: Mutex<Meter> = Mutex::new(Meter {
    shown: 0,
    stopped: false,
    answers_on_terminal: false,
    typed: false,
    file_size: None,
    share_read: None,
    solved: 0,
});

/// Tells a person how to type cases of this shape.
pub fn prompt(name: &str, shape: &str, count: Count) {
    let end = if cfg!(windows) { "Ctrl-Z" } else { "Ctrl-D" };
    warn(&match count {
        Count::Absent => format!("{name}: type one case a line, as {shape}; {end} ends.\n"),
        _ => format!("{name}: type the number of cases, then one case a line, as {shape}.\n"),
    });
}

/// Starts the progress line, if standard error is a terminal.
pub fn start(name: &'static str, typed: bool, file_size: Option<u64>) {
    if io::stderr().is_terminal() {
        let mut meter = METER.lock().unwrap();
        (meter.typed, meter.file_size) = (typed, file_size);
        meter.answers_on_terminal = io::stdout().is_terminal();
        // Without the thread there is no progress line, and nothing else changes.
        let _ = std::thread::Builder::new().spawn(|| watch(name));
    }
}

pub fn note_read(cases: &Cases) {
    let mut meter = METER.lock().unwrap();
    meter.share_read = match cases.count {
        _ if meter.typed || cases.outcome.is_some() => Some(1.0),
        Count::Given(count) => Some(cases.read as f64 / count as f64),
        _ => meter.file_size.map(|size| cases.words.consumed() as f64 / size as f64),
    };
}

pub fn note_solved(cases: usize) {
    METER.lock().unwrap().solved += cases as u64;
}

/// Erases the progress line, and keeps it away while the guard lives.
pub fn hide() -> MutexGuard<'static, Meter> {
    let mut meter = METER.lock().unwrap();
    if meter.shown > 0 {
        meter.draw("");
    }
    meter
}

/// As [`hide`], if answers go to the terminal too.
pub fn hide_from_answers() -> Option<MutexGuard<'static, Meter>> {
    let shared = METER.lock().unwrap().answers_on_terminal;
    shared.then(hide)
}

/// Erases the progress line for good.
pub fn stop() {
    hide().stopped = true;
}

fn watch(name: &str) {
    let mut started = Instant::now();
    let mut spent_before = 0;
    let mut last_spent = 0;
    loop {
        std::thread::sleep(REDRAW_EVERY);
        let (spent, planned) = effort::totals();
        if std::mem::replace(&mut last_spent, spent) == planned {
            // Waiting for input is not work.
            drop(hide());
            started = Instant::now();
            spent_before = spent;
        } else if started.elapsed() >= QUIET_FOR {
            let mut meter = METER.lock().unwrap();
            if meter.stopped {
                return;
            }
            let total = planned as f64 / meter.share_read.unwrap_or(1.0);
            let line = meter.describe((spent, spent_before), total, started.elapsed());
            meter.draw(&format!("{name}: {line}"));
        }
    }
}

impl Meter {
    /// Spaces cover the rest of the last line. Unlike an escape code, they work on any terminal.
    fn draw(&mut self, line: &str) {
        let width = std::mem::replace(&mut self.shown, line.len());
        let _ = io::stderr().write_all(format!("\r{line:width$}\r").as_bytes());
    }

    fn describe(&self, (spent, spent_before): (u64, u64), total: f64, elapsed: Duration) -> String {
        let done = (spent - spent_before) as f64;
        let left = (total - spent as f64).max(0.0);
        let time_left = match (elapsed.as_secs_f64() * left / done).ceil() as u64 {
            _ if done == 0.0 => "time left unknown".to_string(),
            seconds @ 0..=99 => format!("about {} s left", seconds.max(1)),
            seconds @ 100..=5_999 => format!("about {} min left", (seconds + 30) / 60),
            seconds => format!("about {} h left", seconds.saturating_add(1_800) / 3_600),
        };
        if self.share_read.is_none() {
            return format!("{} done, {time_left} for the cases read so far", self.solved);
        }
        let share = (done / (done + left)).min(0.99);
        let bar = "#".repeat((share * BAR_WIDTH as f64) as usize);
        format!("[{bar:.<BAR_WIDTH$}] {:.0}%, {} done, {time_left}", 100.0 * share, self.solved)
    }
}

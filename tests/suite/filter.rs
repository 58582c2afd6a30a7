//! The binaries as Unix filters: pipes, failing streams, memory and terminals.
#![cfg(target_os = "linux")]

use crate::common;
use crate::common::{assert_contains, command, run, PATIENCE};
use predicates::str::contains;
use std::io::{Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

/// A running program whose input stays open.
struct Dialogue {
    child: Child,
    output: Receiver<Vec<u8>>,
    heard: String,
}

impl Dialogue {
    fn start(mut command: Command) -> Self {
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (mut stdout, (sender, output)) = (child.stdout.take().unwrap(), mpsc::channel());
        std::thread::spawn(move || {
            let mut buffer = vec![0; 1 << 16];
            while let Ok(length @ 1..) = stdout.read(&mut buffer) {
                let _ = sender.send(buffer[..length].to_vec());
            }
        });
        Self { child, output, heard: String::new() }
    }

    /// Runs a shell command on a pseudo-terminal, through util-linux's `script`.
    fn at_terminal(program: &str, rest: &str) -> Self {
        // Closing the terminal ends the program by SIGHUP. Under `nohup` the program would inherit
        // an order to ignore that signal, and would run on after the test.
        let mut script = Command::new("env");
        script.args([
            "--default-signal=HUP",
            "script",
            "-qec",
            &format!("'{}' {rest}", common::program(program).display()),
            "/dev/null",
        ]);
        script.env("SHELL", "/bin/sh");
        Self::start(script)
    }

    fn say(&mut self, text: &str) {
        self.child.stdin.as_mut().unwrap().write_all(text.as_bytes()).unwrap();
    }

    fn listen_until(&mut self, done: impl Fn(&str) -> bool) -> String {
        while !done(&self.heard) {
            let more = self
                .output
                .recv_timeout(PATIENCE)
                .unwrap_or_else(|_| panic!("only heard {:?}", self.heard));
            self.heard += &String::from_utf8_lossy(&more);
        }
        std::mem::take(&mut self.heard)
    }

    fn expect(&mut self, text: &str) -> String {
        self.listen_until(|heard| heard.contains(text))
    }

    /// Waits until the program has had this much processor time, however busy the machine is.
    fn wait_for_work(&self, time: Duration) {
        let ticks = || -> u64 {
            let stat = std::fs::read_to_string(format!("/proc/{}/stat", self.child.id())).unwrap();
            stat.split(' ').nth(13).unwrap().parse().unwrap()
        };
        let started = Instant::now();
        while Duration::from_millis(10 * ticks()) < time {
            assert!(started.elapsed() < PATIENCE, "it does not work");
            std::thread::sleep(Duration::from_millis(20));
        }
    }

    fn peak_kilobytes(&self) -> u64 {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.child.id())).unwrap();
        status.split("VmHWM:").nth(1).unwrap().split_whitespace().next().unwrap().parse().unwrap()
    }
}

impl Drop for Dialogue {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

#[test]
fn no_answer_waits_for_more_input() {
    for (program, case, answer) in [
        ("modpow_cases", "2 10 1000", "24\n"),
        ("modpow_cases", "2 10 10^30", "1024\n"),
        ("primecheck", "17", "Yes\n"),
        ("carmichael_scan", "1 1000", "1 561\n"),
        ("factorize", "12", "3 2 2 3\n"),
        ("prime_scan", "1 4", "2 2 3\n"),
    ] {
        let mut dialogue = Dialogue::start(command(program));
        // Enough to start the other threads, and then half a case.
        dialogue.say(&format!("99999999999\n{}{}", format!("{case}\n").repeat(30_000), &case[..1]));
        assert_eq!(
            dialogue.listen_until(|heard| heard.len() >= 30_000 * answer.len()),
            answer.repeat(30_000)
        );
        dialogue.say(&format!("{}\r", &case[1..]));
        assert_eq!(dialogue.expect("\n"), answer);
    }
}

#[test]
fn long_work_does_not_hold_back_earlier_answers() {
    let mut dialogue = Dialogue::start(command("carmichael_scan --threads 1"));
    dialogue.say("3\n561\n1 1000\n1 10^19\n");
    assert_eq!(dialogue.expect("561\n"), "Yes\n1 561\n");
    let mut dialogue = Dialogue::start(command("factorize --threads 1"));
    dialogue.say("2\n35\n(2^127-1)*(2^128-159)\n");
    assert_eq!(dialogue.expect("\n"), "2 5 7\n");
}

#[test]
#[ignore = "slow"]
fn a_long_list_of_primes_streams_in_under_64_megabytes() {
    let mut dialogue = Dialogue::start(command("prime_scan --threads 8"));
    dialogue.say("2\n10^14 10^14+6*10^8\n");
    dialogue.listen_until(|heard| heard.ends_with('\n'));
    assert!(dialogue.peak_kilobytes() < 64_000, "{} kB", dialogue.peak_kilobytes());
}

#[test]
fn a_bad_line_at_a_terminal_can_be_typed_again() {
    let mut dialogue = Dialogue::at_terminal("modpow_cases", "; echo status $?");
    dialogue.expect(".\r\n");
    for (typed, cause) in [
        ("2.5\n", "decimal"),
        ("2\n2 1,0 7\n", "comma"),
        ("2 10\n", "part of"),
        ("2 3 0\n", "at least 1"),
    ] {
        dialogue.say(typed);
        assert_contains(&dialogue.expect("Try again.\r\n"), &[cause]);
    }
    dialogue.say("2 10 1000\n2 90 91\n");
    assert_contains(&dialogue.expect("64\r\nstatus 0"), &["24\r\n"]);
}

#[test]
fn work_that_will_take_days_is_announced() {
    Dialogue::at_terminal("carmichael_scan", "--threads 1 --count 1 10^24").expect(" days; --part");
}

#[test]
#[ignore = "slow"]
fn ten_million_cases_stream_in_under_32_megabytes() {
    let mut dialogue = Dialogue::start(command("modpow_cases --threads 4"));
    dialogue.say("10000001\n");
    let thousand = "1000000006 5 1000000006\n".repeat(1_000);
    (0..10_000).for_each(|_| dialogue.say(&thousand));
    dialogue.listen_until(|heard| heard.len() == 2 * 10_000_000);
    assert!(dialogue.peak_kilobytes() < 32_000, "{} kB", dialogue.peak_kilobytes());
}

#[test]
fn endless_input_without_a_break_meets_a_limit() {
    run("primecheck /dev/zero", "").code(1).stderr(contains("limit of 10,000 digits"));
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut child = command("primecheck --no-count")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    // A process that another test is starting holds a copy of our end of the pipe until its `exec`,
    // so some answers may still be written. Cases keep coming until the program has gone.
    let started = Instant::now();
    while child.stdin.as_mut().unwrap().write_all(b"7\n").is_ok() {
        assert!(started.elapsed() < PATIENCE, "it goes on reading");
    }
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn a_full_disk_or_an_unreadable_file_is_an_error() {
    let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
    let output = command("factorize samples/factorize/classroom.in").stdout(full).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert_contains(&String::from_utf8_lossy(&output.stderr), &["cannot write", "No space left"]);
    run("primecheck absent.in", "").code(1).stderr(contains("cannot read \"absent.in\""));
    run("carmichael_scan samples", "").code(1).stderr(contains("cannot read"));
}

#[test]
fn one_thread_serves_if_no_other_can_start() {
    let input = common::counted(["1 10^9"].into_iter().chain(vec!["561"; 50_000]));
    let mut scan = assert_cmd::Command::from_std(command("carmichael_scan --count --threads 4"));
    // No system can give a new thread a stack this large.
    scan.env("RUST_MIN_STACK", (1u64 << 60).to_string()).write_stdin(input).timeout(PATIENCE);
    scan.assert().success().stdout(format!("646\n{}", "Yes\n".repeat(50_000)));
}

#[test]
fn many_threads_fit_a_judges_memory_limit() {
    let powers = ("modpow_cases", "", "2 1000000000000000000 1000", 500_000, "376\n");
    let ranges = ("carmichael_scan", "--count", "1 10^10", 2, "1547\n");
    for (name, flag, case, count, answer) in [powers, ranges] {
        for kilobytes in [65_536, 262_144, 1_000_000] {
            let program = common::program(name);
            let line =
                format!("ulimit -v {kilobytes}; '{}' {flag} --threads 32", program.display());
            let mut shell = assert_cmd::Command::new("sh");
            shell.args(["-c", &line]).write_stdin(common::counted(vec![case; count]));
            shell.timeout(PATIENCE).assert().success().stdout(answer.repeat(count));
        }
    }
}

#[test]
#[ignore = "slow"]
fn lists_on_many_threads_share_one_window() {
    let mut dialogue = Dialogue::start(command("prime_scan --no-count --threads 8"));
    for k in 0..8 {
        dialogue.say(&format!("4e15+{k}e9 4e15+{k}e9+5e7\n"));
    }
    let mut lines = 0;
    while lines < 8 {
        let heard = dialogue.output.recv_timeout(PATIENCE).unwrap();
        lines += heard.iter().filter(|&&c| c == b'\n').count();
    }
    assert!(dialogue.peak_kilobytes() < 48 << 10, "{} kB", dialogue.peak_kilobytes());
}

#[test]
#[ignore = "slow"]
fn a_far_window_is_counted_in_little_memory() {
    // The counts are primesieve's.
    let windows = [("5e15 5e15+2e8", 5_535_513), ("10^16-61*10^8 10^16", 165_579_395)];
    for (window, count) in windows {
        for kilobytes in ["unlimited", "30000", "52000"] {
            let program = common::program("prime_scan");
            let limited = format!("set -f; ulimit -v {kilobytes}; '{}'", program.display());
            let line = format!("{limited} --count --threads 1 {window}");
            let mut shell = assert_cmd::Command::new("sh");
            shell.args(["-c", &line]).assert().success().stdout(format!("{window}: {count}\n"));
        }
    }
}

#[test]
fn a_terminal_gets_a_prompt_and_needs_no_end_of_file() {
    let mut dialogue = Dialogue::at_terminal("modpow_cases", "; echo status $?");
    assert_contains(&dialogue.expect(".\r\n"), &["type the number of cases", "`b e m`"]);
    dialogue.say("2\n2 10 1000\n");
    dialogue.expect("24\r\n");
    dialogue.say("2 90 91\n");
    dialogue.expect("64\r\nstatus 0");
}

#[test]
fn the_bundler_says_that_it_waits_at_a_terminal() {
    Dialogue::at_terminal("bundle_solution", "").expect("waiting for a solution");
}

#[test]
fn long_work_shows_progress_only_on_a_terminal() {
    let folder = common::scratch("progress");
    std::fs::write(folder.join("long.in"), "1\n1 10^17\n").unwrap();
    let log = std::fs::File::create(folder.join("log")).unwrap();
    let mut logged = command("carmichael_scan --threads 1");
    logged.arg(folder.join("long.in")).stderr(log);
    let logged = Dialogue::start(logged);
    let mut watched = Dialogue::at_terminal(
        "carmichael_scan",
        &format!("--threads 1 '{}/long.in'", folder.display()),
    );
    let shown = watched.listen_until(|heard| heard.matches("about").count() >= 2);
    assert_contains(&shown, &["%", " left"]);
    logged.wait_for_work(Duration::from_millis(1_500));
    assert!(!shown.contains('\x1b'), "a dumb terminal would print {shown:?}");
    assert_eq!(std::fs::read_to_string(folder.join("log")).unwrap(), "");
}

//! Buffered output. `print.rs` turns values into text, without the cost of `std::fmt`.

pub mod print;

use self::print::Print;
use std::{fmt, io};

/// Bytes that wait for one write: few enough to stay in the cache.
const BUFFERED: usize = 1 << 16;

/// Writes numbers and rows to standard output, through a buffer.
///
/// It prints every kind of number in this crate and in Rust, text, `format_args!`, and tuples of
/// 2 to 8 of those, with spaces between. `write!` and `writeln!` work on it too.
///
/// Whatever is still in the buffer is written when the writer is dropped. Call
/// [`flush`](Self::flush) before waiting for an interactive judge, before `process::exit`, and
/// before `println!`. It panics if a write fails.
///
/// ```
/// let mut out = modprime::prelude::Writer::new();
/// out.line(-7); // -7
/// out.line(("sum", 1u64 << 40)); // sum 1099511627776
/// out.row(&[1, 2, 3]); // 1 2 3
/// writeln!(out, "{:.2}", 0.5).unwrap(); // 0.50
/// out.flush().unwrap();
/// ```
#[derive(Debug, Default)]
pub struct Writer {
    text: Vec<u8>,
}

impl Writer {
    /// A writer to standard output, with an empty buffer.
    pub fn new() -> Self {
        Self::default()
    }

    /// Prints a value and then a newline.
    #[inline(always)]
    pub fn line(&mut self, value: impl Print) {
        value.push_to(&mut self.text);
        self.end_with(b'\n');
    }

    /// Prints the values with spaces between them, and then a newline.
    pub fn row(&mut self, values: impl IntoIterator<Item = impl Print>) {
        for (i, value) in values.into_iter().enumerate() {
            if i > 0 {
                self.end_with(b' ');
            }
            value.push_to(&mut self.text);
        }
        self.end_with(b'\n');
    }

    /// Writes out everything in the buffer.
    pub fn flush(&mut self) -> io::Result<()> {
        write_out(&mut self.text)
    }

    /// Lets `write!` and `writeln!` work without importing `std::io::Write`.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments) -> io::Result<()> {
        io::Write::write_fmt(self, arguments)
    }

    #[inline(always)]
    fn end_with(&mut self, byte: u8) {
        self.text.push(byte);
        spill(&mut self.text);
    }
}

fn write_out(text: &mut Vec<u8>) -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    let outcome = io::Write::write_all(&mut stdout, text);
    text.clear();
    outcome.and_then(|()| io::Write::flush(&mut stdout))
}

/// Writes out a full buffer.
#[inline(always)]
fn spill(text: &mut Vec<u8>) {
    if text.len() >= BUFFERED {
        write_out(text).expect("cannot write the output");
    }
}

impl io::Write for Writer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.text.len() >= BUFFERED {
            Writer::flush(self)?;
        }
        self.text.extend_from_slice(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Writer::flush(self)
    }
}

impl Drop for Writer {
    fn drop(&mut self) {
        let outcome = self.flush();
        // A second panic would abort, and hide the first.
        if !std::thread::panicking() {
            outcome.expect("cannot write the output");
        }
    }
}

//! The twin of `swar_digits` for bundles: a sixth of the source, through the standard library.

use std::io::Write;

pub fn value(digits: &[u8]) -> u64 {
    digits.iter().fold(0, |sum, digit| sum * 10 + (digit - b'0') as u64)
}

pub fn leading_word(text: &[u8]) -> Option<(u64, usize)> {
    let length = text.iter().take_while(|c| c.is_ascii_digit()).count();
    Some((std::str::from_utf8(&text[..length]).ok()?.parse().ok()?, length))
}

pub fn push(out: &mut Vec<u8>, word: u64) {
    let _ = write!(out, "{word}");
}

pub fn push_padded(out: &mut Vec<u8>, word: u64) {
    let _ = write!(out, "{word:019}");
}

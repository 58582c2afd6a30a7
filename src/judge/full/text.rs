//! Turns bytes, as editors and shells save them, into UTF-8 with plain spaces and minus signs.

use crate::kernel;

#[derive(Clone, Copy, PartialEq)]
enum Encoding {
    Utf8,
    Utf16 { big_endian: bool },
}

#[derive(Default)]
pub struct Decoder {
    /// Decided by the first two bytes.
    encoding: Option<Encoding>,
    /// The start of a character that the next read will finish.
    pending: Vec<u8>,
}

impl Decoder {
    /// Whether decoding would leave these next bytes as they are.
    pub fn is_text(&self, bytes: &[u8]) -> bool {
        let all = kernel::vectorized(
            #[inline(always)]
            || bytes.iter().fold(0, |all, byte| all | byte),
        );
        self.encoding == Some(Encoding::Utf8) && self.pending.is_empty() && all.is_ascii()
    }

    /// Appends the whole characters now known to `text`. Empty `bytes` mark the end of input.
    pub fn decode(&mut self, bytes: &[u8], text: &mut Vec<u8>) {
        self.encoding = self.encoding.or_else(|| detect(self.pending.iter().chain(bytes)));
        if self.is_text(bytes) {
            return text.extend_from_slice(bytes);
        }
        self.pending.extend_from_slice(bytes);
        let mut rest = &self.pending[..];
        while let Some(&first) = rest.first() {
            let next = match self.encoding {
                Some(Encoding::Utf8) => utf8(rest),
                Some(Encoding::Utf16 { big_endian }) => utf16(rest, big_endian),
                None => None,
            };
            let (character, length) = match next {
                Some(whole) => whole,
                None if !bytes.is_empty() => break,
                // Half a UTF-16 digit must not pass for a digit.
                None if matches!(self.encoding, Some(Encoding::Utf16 { .. })) => ('\u{fffd}', 1),
                None => (first as char, 1),
            };
            match character {
                '\u{2212}' => text.push(b'-'),
                '\u{feff}' => text.push(b' '),
                _ if character.is_ascii() => text.push(character as u8),
                _ if character.is_whitespace() => text.push(b' '),
                _ => text.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes()),
            }
            rest = &rest[length..];
        }
        self.pending = rest.to_vec();
    }
}

/// UTF-16 shows in its byte-order mark, or in the zero half of a first ASCII character.
fn detect<'a>(mut bytes: impl Iterator<Item = &'a u8>) -> Option<Encoding> {
    Some(match (bytes.next()?, bytes.next()?) {
        (0xfe, 0xff) | (0, 1..=0x7f) => Encoding::Utf16 { big_endian: true },
        (0xff, 0xfe) | (1..=0x7f, 0) => Encoding::Utf16 { big_endian: false },
        _ => Encoding::Utf8,
    })
}

/// The first character and its length, or `None` if it is cut short. A byte that is not UTF-8
/// is read as Latin-1, which covers old editors' non-breaking spaces and accented titles.
fn utf8(bytes: &[u8]) -> Option<(char, usize)> {
    let length = (bytes[0].leading_ones() as usize).clamp(1, 4);
    match std::str::from_utf8(&bytes[..length.min(bytes.len())]) {
        Ok(text) => text.chars().next().map(|character| (character, length)),
        Err(error) => error.error_len().map(|_| (bytes[0] as char, 1)),
    }
}

/// As [`utf8`]. Surrogates can only be in comments and titles, so they are not paired up.
fn utf16(bytes: &[u8], big_endian: bool) -> Option<(char, usize)> {
    let pair = [bytes[0], *bytes.get(1)?];
    let unit = if big_endian { u16::from_be_bytes(pair) } else { u16::from_le_bytes(pair) };
    Some((char::from_u32(unit as u32).unwrap_or('\u{fffd}'), 2))
}

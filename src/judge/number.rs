//! Numbers as contestants write them.

use crate::big::{digits, BigInt, Number};

/// The limit, in decimal digits, on anything that is not a plain base or exponent.
pub const MAX_DIGITS: usize = 10_000;

/// Bounds the time that a shorthand can take.
const MAX_FACTORS: usize = 32;

/// One number of a case: what messages call it, and its limit in decimal digits.
pub struct Field(pub &'static str, pub usize);

impl Field {
    /// The longest word worth reading: every digit may have an underscore, and zeros may lead.
    pub fn max_length(&self) -> usize {
        2 * self.1 + 1_000_000
    }

    fn too_long(&self) -> String {
        format!("{} is past the limit of {} digits", self.0, with_commas(self.1))
    }
}

fn with_commas(n: usize) -> String {
    if n < 1000 {
        n.to_string()
    } else {
        format!("{},{:03}", with_commas(n / 1000), n % 1000)
    }
}

impl Number {
    /// The value of a word, or the reason that it has none.
    pub fn parse(word: &[u8], field: &Field) -> Result<Self, String> {
        if word.len() > field.max_length() {
            return Err(field.too_long());
        }
        let negative = word.starts_with(b"-");
        let body = &word[(negative || word.starts_with(b"+")) as usize..];
        if let Some(value) = small_literal(body) {
            return Ok(Self::Small(if negative { -(value as i128) } else { value as i128 }));
        }
        let number = match literal(body) {
            Some((10, digits)) if digits.len() > MAX_DIGITS => Self::Long { negative, digits },
            Some((radix, digits)) => Self::from(value(radix, &digits).with_sign(negative)),
            None => Self::from(shorthand(body, negative)?),
        };
        if number.digits() > field.1 {
            return Err(field.too_long());
        }
        Ok(number)
    }

    pub fn from_flag(text: &str) -> Option<Self> {
        Self::parse(text.trim().as_bytes(), &Field("", MAX_DIGITS)).ok()
    }
}

/// A plain decimal word, read without allocating.
fn small_literal(text: &[u8]) -> Option<u64> {
    let mut padded = [0; 24];
    padded.get_mut(..text.len())?.copy_from_slice(text);
    digits::leading_word(&padded)
        .filter(|&(_, length)| length == text.len())
        .map(|(value, _)| value)
}

/// The radix and significant digits of a decimal or `0x` literal, with underscores between digits.
fn literal(text: &[u8]) -> Option<(u32, Vec<u8>)> {
    let (radix, text) = match text {
        [b'0', b'x' | b'X', rest @ ..] => (16, rest),
        _ => (10, text),
    };
    let mut digits = Vec::with_capacity(text.len());
    for group in text.split(|&c| c == b'_') {
        let is_digit = |c: &u8| c.is_ascii_digit() || radix == 16 && c.is_ascii_hexdigit();
        if group.is_empty() || !group.iter().all(is_digit) {
            return None;
        }
        digits.extend_from_slice(group);
    }
    digits.drain(..digits.iter().take_while(|&&c| c == b'0').count());
    Some((radix, digits))
}

fn value(radix: u32, digits: &[u8]) -> BigInt {
    if radix == 10 {
        return BigInt::from_digits(digits);
    }
    let push = |limb: u64, &c: &u8| limb << 4 | (c as char).to_digit(16).unwrap_or(0) as u64;
    BigInt::from_limbs(digits.rchunks(16).map(|limb| limb.iter().fold(0, push)).collect())
}

/// A sum of products of literals, powers `a^b` and scaled numbers `aeb`, with at least one power.
fn shorthand(text: &[u8], mut negative: bool) -> Result<BigInt, String> {
    let refuse = || refusal(text);
    let too_large = || Field("a shorthand's value", MAX_DIGITS).too_long();
    // Parts may be longer than the limit, as in 10^10000-1.
    let max_bits = 8 * MAX_DIGITS as u64;
    let operand = |text: &[u8]| match literal(text).ok_or_else(refuse)? {
        (_, digits) if digits.len() > MAX_DIGITS => Err(too_large()),
        (radix, digits) => Ok(value(radix, &digits)),
    };
    let power = |base: BigInt, e: BigInt| match e.to_u64() {
        _ if base.bits() <= 1 => Ok(base.pow(!e.is_zero() as u64)),
        Some(e) if e <= max_bits / base.bits() => Ok(base.pow(e)),
        _ => Err(too_large()),
    };

    let (mut sum, mut product, mut has_power) = (BigInt::from(0), BigInt::from(1), false);
    let is_operator = |c: &u8| b"+-*".contains(c);
    let operators = text.iter().copied().filter(is_operator).chain(*b"+");
    for (count, (factor, operator)) in text.split(is_operator).zip(operators).enumerate() {
        let split = |marks: &[u8]| {
            factor
                .iter()
                .position(|c| marks.contains(c))
                .map(|at| (&factor[..at], &factor[at + 1..]))
        };
        product *= match (split(b"^"), split(b"xX"), split(b"eE")) {
            _ if count == MAX_FACTORS => {
                return Err(format!("a shorthand is limited to {MAX_FACTORS} parts"))
            }
            (Some((base, e)), ..) => power(operand(base)?, operand(e)?)?,
            (_, None, Some((digits, e))) => {
                operand(digits)? * power(BigInt::from(10), operand(e)?)?
            }
            _ => operand(factor)?,
        };
        has_power |= literal(factor).is_none();
        if product.bits() > max_bits {
            return Err(too_large());
        }
        if operator != b'*' {
            sum += std::mem::replace(&mut product, BigInt::from(1)).with_sign(negative);
            negative = operator == b'-';
        }
    }
    // Without a power, 1-100 or 2024-01-02 is more likely a range or a date than a sum.
    match has_power {
        true if sum.decimal_length() > MAX_DIGITS => Err(too_large()),
        true => Ok(sum),
        false => Err(refuse()),
    }
}

/// Why a word is not a number.
fn refusal(text: &[u8]) -> String {
    let has =
        |part: &[u8]| text.windows(part.len()).any(|window| window.eq_ignore_ascii_case(part));
    let cause = if !text.iter().all(|c| c.is_ascii_digit() || b"+-.,eE".contains(c)) {
        "not a number; write one as 1000, 1_000, 0xFF, 10^9+7 or 1e9+7"
    } else if has(b"e+") {
        "ambiguous: this is how a spreadsheet rounds a number; write all its digits, or 1e18 if exact"
    } else if has(b",") {
        "a comma is ambiguous; separate numbers with spaces, and write a thousand as 1000 or 1_000"
    } else if has(b".") || has(b"e-") {
        "a decimal point or fraction is ambiguous; write a whole number"
    } else {
        "not a number; a shorthand needs a power and no spaces, as in 10^9+7"
    };
    cause.to_string()
}

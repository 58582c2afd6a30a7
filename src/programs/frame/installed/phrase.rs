//! A power as a textbook writes it: `3^13 mod 7` or `23^20 (mod 10)`.
//!
//! Only the word `mod` tells it from three numbers, and that comes after the power. So the first
//! word of each case is kept as text until the second has been seen. If it has no value, as
//! `2^(10^100)` has none within the limits, its error waits too.

use super::notation::{parse, plain_marks};
use super::numbers::Numbers;
use super::reader::{Fault, Place, Reader, Step, Written};
use crate::digits;
use crate::programs::frame::{Field, Number, Shape};

/// Each spelling comes before those that it contains.
const SPELLINGS: [&str; 5] = ["\\bmod", "\\pmod", "\\mod", "modulo", "mod"];

const EXAMPLE: &str = "as in 3^13 mod 7";

/// The power, `(`, `mod`, the modulus and `)`.
const MAX_WORDS: usize = 5;

/// Reads a case as numbers, unless it turns out to be a phrase.
pub struct Phrases {
    numbers: Numbers,
    fields: &'static [Field],
    /// The words of the case so far, with spaces between. Until `mod` comes, just the first.
    text: Vec<u8>,
    /// How many words that is, or 0 once the case cannot be a phrase.
    words: usize,
    has_mod: bool,
    /// Why the first word is no number.
    fault: Option<String>,
}

impl Phrases {
    pub fn new(shape: Shape) -> Self {
        let (numbers, fields) = (Numbers::new(shape), shape.fields);
        Self { numbers, fields, text: Vec::new(), words: 0, has_mod: false, fault: None }
    }

    /// The case is no phrase, so the error that was put off stands.
    fn rule_out_a_phrase(&mut self) -> Result<(), Fault> {
        self.words = 0;
        self.fault.take().map_or(Ok(()), |cause| Err(Fault::Word(self.text.clone(), cause)))
    }
}

impl Reader for Phrases {
    fn is_empty(&self) -> bool {
        self.numbers.is_empty()
    }

    fn field(&self) -> &'static Field {
        self.numbers.field()
    }

    fn word(&mut self, word: &[u8], place: Place) -> Step {
        self.has_mod |= self.words == 1 && (starts_with_mod(word) || word == b"(");
        if self.has_mod {
            if self.words <= MAX_WORDS {
                self.words += 1;
                self.text.push(b' ');
                self.text.extend_from_slice(word);
            }
            return Ok(false);
        }
        self.rule_out_a_phrase()?;
        if starts_with_mod(word) {
            return Err(Fault::Word(
                word.into(),
                format!("`mod` must follow one power, {EXAMPLE}"),
            ));
        } else if !self.is_empty() {
            return self.numbers.word(word, place);
        }
        let first = parse(word, self.field());
        self.text.clear();
        self.text.extend_from_slice(word);
        self.words = 1;
        self.has_mod = first.is_err() && split_at_mod(&String::from_utf8_lossy(word)).is_some();
        self.fault = first.as_ref().err().cloned();
        // Until the error stands, 0 holds the word's place.
        self.numbers.push(first.unwrap_or(Number::Word(0)), place)
    }

    fn end_line(&mut self, words: u64) -> Step {
        if !std::mem::take(&mut self.has_mod) {
            self.rule_out_a_phrase()?;
            return self.numbers.end_line(words);
        }
        (self.words, self.fault) = (0, None);
        let numbers = numbers(&String::from_utf8_lossy(&self.text), self.fields);
        self.numbers.numbers = numbers.map_err(Fault::Case)?;
        Ok(true)
    }

    fn take(&mut self) -> Written<'_> {
        self.numbers.take()
    }

    fn lack(&self) -> Fault {
        self.numbers.lack()
    }
}

#[inline]
fn starts_with_mod(word: &[u8]) -> bool {
    if word.first().is_some_and(u8::is_ascii_digit) {
        return false;
    }
    let word = word.strip_prefix(b"(").unwrap_or(word);
    let start = |spelling: &str| word.get(..spelling.len());
    SPELLINGS
        .iter()
        .any(|&s| start(s).is_some_and(|start| start.eq_ignore_ascii_case(s.as_bytes())))
}

/// The commonest phrase, which is read without any allocation: a whole line `b^e mod m` or
/// `b^e (mod m)` with three words in plain decimal. Returns those, and the length of the line.
#[inline]
pub fn plain_line(text: &[u8]) -> Option<([u64; 3], usize)> {
    let (base, rest) = leading_word(text)?;
    let (exponent, rest) = leading_word(rest.strip_prefix(b"^").or(rest.strip_prefix(b"**"))?)?;
    let (rest, closing) = match rest.strip_prefix(b" mod ") {
        Some(rest) => (rest, &b""[..]),
        None => (rest.strip_prefix(b" (mod ")?, &b")"[..]),
    };
    let (modulus, rest) = leading_word(rest)?;
    let rest = rest.strip_prefix(closing)?;
    let rest = rest.strip_prefix(b"\n").or(rest.strip_prefix(b"\r\n"))?;
    Some(([base, exponent, modulus], text.len() - rest.len()))
}

/// The `u64` in decimal that starts a text, and what follows it.
#[inline]
fn leading_word(text: &[u8]) -> Option<(u64, &[u8])> {
    let (word, rest) =
        text.split_at(text.iter().take(21).take_while(|c| c.is_ascii_digit()).count());
    match *word {
        [] => None,
        _ if word.len() < 20 => Some((digits::value(word), rest)),
        _ => Some((str::from_utf8(word).ok()?.parse().ok()?, rest)),
    }
}

/// How many of these words make a phrase, if they start with one.
pub fn length(words: &[&str]) -> Option<usize> {
    let is_marked = |word: &&str| starts_with_mod(word.as_bytes()) || *word == "(";
    let is_whole = |&count: &usize| {
        let text = words[..count].concat();
        split_at_mod(&text).is_some_and(|(_, modulus)| !modulus.is_empty())
            && text.matches('(').count() <= text.matches(')').count()
    };
    (split_at_mod(words.first()?).is_some() || words.get(1).is_some_and(is_marked)).then(|| {
        (1..words.len().min(MAX_WORDS)).find(is_whole).unwrap_or(words.len().min(MAX_WORDS))
    })
}

fn split_at_mod(text: &str) -> Option<(&str, &str)> {
    let lower = text.to_ascii_lowercase();
    let (at, spelling) = SPELLINGS.iter().find_map(|s| Some((lower.find(s)?, s)))?;
    Some((text[..at].trim(), text[at + spelling.len()..].trim()))
}

fn numbers(text: &str, fields: &[Field]) -> Result<Vec<Number>, String> {
    let text = plain_marks(text);
    let (mut power, mut modulus) =
        split_at_mod(&text).ok_or(format!("expected `mod` after the bracket, {EXAMPLE}"))?;
    if let Some(before) = power.strip_suffix('(') {
        power = before.trim();
        modulus = modulus.strip_suffix(')').ok_or("the bracket before `mod` must end the line")?;
        modulus = modulus.trim();
    }
    if power.is_empty() || modulus.is_empty() {
        return Err(format!("`mod` needs a power before it and a modulus after it, {EXAMPLE}"));
    } else if modulus.contains(' ') {
        return Err("the modulus must end the line, and a shorthand has no spaces".into());
    }
    let power = power.replace("**", "^");
    let (base, exponent) = split_power(unwrapped(&power)).unwrap_or((&power, "1"));
    // Without its brackets a literal may be longer than a shorthand, but a slash needs them.
    let number = |(part, field): (&str, _)| {
        parse(if part.contains('/') { part } else { unwrapped(part) }.as_bytes(), field)
    };
    [base, exponent, modulus].into_iter().zip(fields).map(number).collect()
}

/// The bytes that lie in no bracket, with their places. Brackets themselves are left out.
fn outside_brackets(text: &str) -> impl Iterator<Item = (usize, u8)> + '_ {
    let mut depth = 0;
    text.bytes().enumerate().filter(move |&(_, c)| {
        depth += (c == b'(') as isize - (c == b')') as isize;
        depth == 0 && c != b')'
    })
}

/// Without the brackets that enclose all of it.
fn unwrapped(mut text: &str) -> &str {
    let mut depth = 0;
    let depths = text.bytes().map(|c| {
        depth += (c == b'(') as isize - (c == b')') as isize;
        depth
    });
    let opening = text.bytes().take_while(|&c| c == b'(').count();
    let closing = text.bytes().rev().take_while(|&c| c == b')').count();
    let least = depths.take(text.len() - closing).skip(opening.saturating_sub(1)).min();
    for _ in 0..least.unwrap_or(0).min(opening.min(closing) as isize) {
        text = &text[1..text.len() - 1];
    }
    text
}

/// The base and the exponent, if the last operation of the text is a power.
fn split_power(text: &str) -> Option<(&str, &str)> {
    let mut operators = outside_brackets(text).filter(|(_, c)| b"+-*/^<".contains(c));
    let (at, _) = operators.next().filter(|&(_, c)| c == b'^')?;
    let (base, exponent) = (&text[..at], &text[at + 1..]);
    // In 1e3^2, the base is itself a power without brackets.
    let is_scaled = !base.contains(['x', 'X', '(']) && base.contains(['e', 'E']);
    let is_sign = |(place, c)| place == at + 1 && c == b'-';
    (!is_scaled && !base.is_empty() && !exponent.is_empty() && operators.all(is_sign))
        .then_some((base, exponent))
}

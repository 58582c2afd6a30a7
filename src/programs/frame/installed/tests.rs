//! Mutated input, fed in pieces of random size to both frames.

use super::cases::{Cases, Count, Manner};
use super::error::{Error, Unit};
use super::labels::Labels;
use crate::programs::frame::{bundled, Field, Grammar, Number, Output, Program, Shape, MAX_DIGITS};
use crate::random::Random;
use std::io::{self, Read};
use std::sync::Mutex;

/// Takes each case's numbers as text, and refuses a last number of zero.
#[derive(Default)]
struct Echo<const WIDTH: usize> {
    solved: Mutex<Vec<Vec<String>>>,
}

impl<const WIDTH: usize> Program for Echo<WIDTH> {
    type Case = Vec<String>;

    fn shape(&self) -> Shape {
        let grammar = if WIDTH == 2 { Grammar::Lines } else { Grammar::Numbers };
        Shape {
            text: "",
            fields: const { &[const { Field::new("a number", MAX_DIGITS) }; WIDTH] },
            grammar,
        }
    }

    fn plain_case(&self, words: &[u64]) -> Option<Vec<String>> {
        (words.last() != Some(&0)).then(|| words.iter().map(u64::to_string).collect())
    }

    fn case(&self, numbers: &mut [Number]) -> Result<Vec<String>, String> {
        let texts: Vec<String> =
            numbers.iter_mut().map(|n| n.take().into_big().to_string()).collect();
        Some(texts).filter(|texts| texts[texts.len() - 1] != "0").ok_or("zero".into())
    }

    fn cost(&self, _: &Vec<String>) -> u64 {
        300_000
    }

    fn solve(&self, cases: &[Vec<String>], _: &mut Output) {
        self.solved.lock().unwrap().extend_from_slice(cases);
    }
}

struct Pieces {
    bytes: io::Cursor<Vec<u8>>,
    longest: u64,
    random: Random,
}

impl Read for Pieces {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.bytes.read(&mut buffer[..1 + (self.random.word() % self.longest) as usize])
    }
}

/// The cases, the notes and the outcome.
fn read_all<const WIDTH: usize>(
    input: &[u8],
    counted: bool,
    longest: u64,
) -> (Vec<Vec<String>>, String, Result<(), Error>) {
    let pieces =
        Pieces { bytes: io::Cursor::new(input.to_vec()), longest, random: Random::new(longest) };
    let echo = Echo::<WIDTH>::default();
    let count = if counted { Count::Awaited } else { Count::Absent };
    let (unit, labels) = (Unit::Line, Labels::None);
    let manner = Manner { name: "echo", unit, labels, stop_at_count: false, forgiving: false };
    let mut reader = Cases::new(&echo, Box::new(pieces), count, manner);
    let mut notes = String::new();
    while let Some(batch) = reader.next_batch() {
        batch.cases.solve(&mut Output::new(0, &|_, _| ()));
        notes += &batch.notes;
    }
    let cases = echo.solved.lock().unwrap().clone();
    (cases, notes, reader.outcome.take().unwrap())
}

/// The cases that the bundled frame finds, and whether it reports no error.
fn read_plainly<const WIDTH: usize>(input: &[u8], counted: bool) -> (Vec<Vec<String>>, bool) {
    let pieces =
        Pieces { bytes: io::Cursor::new(input.to_vec()), longest: 40, random: Random::new(0) };
    let mut cases = Vec::new();
    let outcome = bundled::read(&Echo::<WIDTH>::default(), pieces, counted, &mut |more, _| {
        cases.extend_from_slice(more)
    });
    (cases, outcome.is_ok())
}

fn mutants_read_alike_however_they_are_split<const WIDTH: usize>() {
    let insertions: Vec<&str> =
        "\n|\r|\r\n| |\t|#|0|9|-|+|_|^|e|x|.|,|\x1a|\0|\u{a0}|\u{2212}|\u{feff}|é|🦀|Title\n| 0\n"
            .split('|')
            .collect();
    let mut random = Random::new(WIDTH as u64);
    let (mut accepted, mut refused) = (0, 0);
    for round in 0..1_500 {
        let mut below = |end: usize| (random.word() % end as u64) as usize;
        let mut text: Vec<String> = vec!["9".into(), "\n".into()];
        for i in 1..=9 * WIDTH {
            text.push((u64::MAX as u128 * 3 / 2 / (1 << below(64))).to_string());
            let ends_line =
                [i % WIDTH == 0, i % WIDTH == 0, i % (3 * WIDTH) == 0, true][round / 2 % 4];
            text.push(if ends_line { ["\n", "\r\n"][round % 2] } else { " " }.into());
        }
        for _ in 0..below(4) {
            let at = below(text.len());
            text.splice(at..at + below(2), [insertions[below(insertions.len())].to_string()]);
        }
        let mut input = match below(4) {
            0 => format!("\u{feff}{}", text.concat())
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect(),
            _ => text.concat().into_bytes(),
        };
        match (below(6), below(input.len())) {
            (0, at) => input[at] = below(256) as u8,
            (1, at) => input.truncate(at),
            _ => {}
        }
        let whole = read_all::<WIDTH>(&input, round % 5 != 0, 100_000);
        for longest in [1, 5, 90] {
            assert_eq!(
                read_all::<WIDTH>(&input, round % 5 != 0, longest),
                whole,
                "{}",
                input.escape_ascii()
            );
        }
        // Only the installed frame has other encodings and notations.
        if input.is_ascii()
            && !input.iter().any(|byte| b"'uUlLbo".contains(byte))
            && (input.starts_with(b"9\n") || !input.contains(&0))
        {
            let small = read_plainly::<WIDTH>(&input, round % 5 != 0);
            assert_eq!(small, (whole.0, whole.2.is_ok()), "{}", input.escape_ascii());
        }
        *(if whole.2.is_ok() { &mut accepted } else { &mut refused }) += 1;
    }
    assert!(accepted > 150 && refused > 150, "{accepted} accepted, {refused} refused");
}

#[test]
fn one_number_to_a_case() {
    mutants_read_alike_however_they_are_split::<1>();
}

#[test]
fn a_line_to_a_case() {
    mutants_read_alike_however_they_are_split::<2>();
}

#[test]
fn three_numbers_to_a_case() {
    mutants_read_alike_however_they_are_split::<3>();
}

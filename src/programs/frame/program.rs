//! What a program tells the frame.

use super::{Field, Flags, Number, Output};

/// A binary, in any of its modes.
pub struct Command {
    pub name: &'static str,
    /// `--help`, up to the options that only the installed program has.
    pub help: &'static [&'static str],
    /// Those options. The ones that all programs share follow them.
    pub options: &'static [&'static str],
    /// Cases as arguments, for `--help`.
    pub example: &'static str,
}

/// How a case is written.
#[derive(Clone, Copy)]
pub struct Shape {
    /// The case as messages show it.
    pub text: &'static str,
    pub fields: &'static [Field],
    pub grammar: Grammar,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Grammar {
    /// A number for each field.
    Numbers,
    /// The same, or `b^e mod m`.
    Phrases,
    /// A line of numbers, which may leave out later fields. Such cases share work, so they are
    /// handed over as many at a time as have arrived.
    Lines,
    /// A line of text, or several within square brackets.
    Text,
}

/// One mode of a binary: how it reads a case and how it answers.
pub trait Program: Sync + 'static {
    /// Batches hold a multiple of this many cases where they can.
    const GROUP: usize = 1;
    type Case: Send;

    fn shape(&self) -> Shape;
    /// Whether a labelled answer is a list without its count.
    fn is_like_gnu_factor(&self) -> bool {
        false
    }
    /// The common case, where every number is a `u64`. `None` leaves it to [`case`](Self::case).
    fn plain_case(&self, words: &[u64]) -> Option<Self::Case>;
    /// The case that these numbers make, or the error. Every error that can be foreseen is given
    /// here. It may empty `numbers`.
    fn case(&self, numbers: &mut [Number]) -> Result<Self::Case, String>;
    /// The case that a text makes, under [`Grammar::Text`].
    fn text_case(&self, _: &str) -> Result<Self::Case, String> {
        Err("not a number".into())
    }
    /// Roughly the nanoseconds that a case takes.
    fn cost(&self, case: &Self::Case) -> u64;
    fn solve(&self, cases: &[Self::Case], out: &mut Output);
}

/// The case that one to three numbers make: a plain one if it can be.
pub fn make_case<P: Program>(program: &P, numbers: &mut [Number]) -> Result<P::Case, String> {
    let mut words = [0; 3];
    for (i, number) in numbers.iter().enumerate() {
        match number.to_u64() {
            Some(word) => words[i] = word,
            None => return program.case(numbers),
        }
    }
    program.plain_case(&words[..numbers.len()]).map_or_else(|| program.case(numbers), Ok)
}

const SHARED_HELP: &str = "  --no-count    there is no count line: read cases to the end of input
  --help        show this text
  --version     show the version

Input is FILE or standard input: a count, then that many cases. Numbers may be
written as 1_000, 0xFF, 10^9+7, 1e9+7 or (20!+1)*3, and # starts a comment.
Exit status: 0 done, 1 bad input or failed I/O, 2 bad flags.
";

impl Command {
    /// The text of `--help`, with a frame's own options.
    pub fn help_with(&self, options: &str) -> String {
        self.help.concat() + &self.options.concat() + options + SHARED_HELP
    }
}

/// The limit on threads, and whether there is a count.
pub fn shared_flags(flags: &mut Flags) -> Result<(Option<u64>, bool), String> {
    Ok((flags.word("--threads", 1)?, !flags.switch("--no-count")))
}

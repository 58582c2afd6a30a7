//! Groups words into cases, and checks their number against the count.
//!
//! It is a state machine that the tokenizer's events drive. The input goes through three states:
//!
//! 1. Before the data. A line that starts with a letter is a title, and is skipped with a note.
//! 2. The count, unless there is none. The first case may share its line.
//! 3. The cases, which the [`Reader`] of the program's grammar makes of the words.
//!
//! The first error ends the input, after the cases before it have been handed over. At a terminal a
//! bad line is forgiven instead. Between cases, `decimal_lines` takes what it can. It takes only
//! lines that this machine would accept with the same result, and leaves any other to it, so all
//! messages come from here.

use super::batch::{self, Batch, Solver};
use super::decimal_lines::Run;
use super::error::{Error, Position, Unit};
use super::labels::Labels;
use super::reader::{Fault, Place, Reader, Step, Written};
use super::tokenizer::{excerpt, Event, Words};
use super::{notation, numbers::Numbers, phrase, record::Records};
use crate::programs::frame::literal::COUNT;
use crate::programs::frame::{Grammar, Shape, SLOW_CASE_COST};
use std::io::Read;

const READ_SIZE: usize = 1 << 18;

const MAX_TITLE_NOTES: u64 = 5;

const NO_COUNT_HINT: &str = "; if there is no count line, use --no-count";

#[derive(Clone, Copy, PartialEq)]
pub enum Count {
    Awaited,
    Given(u64),
    Absent,
}

/// How some input is to be taken.
#[derive(Clone, Copy)]
pub struct Manner {
    /// The program's name, for notes.
    pub name: &'static str,
    pub unit: Unit,
    pub labels: Labels,
    /// Whether to stop after the last case instead of checking that nothing follows.
    pub stop_at_count: bool,
    /// Whether a bad line may be typed again.
    pub forgiving: bool,
}

/// What has been seen of the lines.
#[derive(Default)]
struct Layout {
    on_this_line: u64,
    in_title: bool,
    titles: u64,
    /// The line of the count, or 0, and how many words that line has.
    count_line: u64,
    on_count_line: u64,
    /// Whether the latest case had a line with a single number, as a count has.
    lone_numbers: bool,
    /// Whether the latest case had a number past a word, so that no plain line is likely next.
    had_long_number: bool,
}

/// The case or the title that is being read.
struct Current {
    /// Its first line, and the start of its text.
    position: Position,
    label: Vec<u8>,
}

pub struct Cases<'a> {
    solver: &'a dyn Solver,
    shape: Shape,
    manner: Manner,
    pub words: Words,
    reader: Box<dyn Reader>,
    pub count: Count,
    /// Cases read so far.
    pub read: u64,
    layout: Layout,
    current: Current,
    /// The message for a line that has been forgiven.
    complaint: String,
    /// A slow case that the answers before it must not wait for.
    held: Option<Batch<'a>>,
    /// Set once there are no more cases.
    pub outcome: Option<Result<(), Error>>,
}

fn reader_of(shape: Shape) -> Box<dyn Reader> {
    match shape.grammar {
        Grammar::Numbers | Grammar::Lines => Box::new(Numbers::new(shape)),
        Grammar::Phrases => Box::new(phrase::Phrases::new(shape)),
        Grammar::Text => Box::<Records>::default(),
    }
}

impl<'a> Cases<'a> {
    pub fn new(
        solver: &'a dyn Solver,
        source: Box<dyn Read + Send>,
        count: Count,
        manner: Manner,
    ) -> Self {
        let shape = solver.shape();
        let mut words = Words::new(source, READ_SIZE * batch::scale(shape));
        words.has_labels = shape.grammar == Grammar::Text;
        let position = Position { unit: manner.unit, number: 0, words: Vec::new() };
        Self {
            solver,
            shape,
            manner,
            words,
            reader: reader_of(shape),
            count,
            read: 0,
            layout: Layout::default(),
            current: Current { position, label: Vec::new() },
            complaint: String::new(),
            held: None,
            outcome: None,
        }
    }

    /// The next cases, or `None` once there are no more. It waits for input only while it has
    /// nothing to hand over.
    pub fn next_batch(&mut self) -> Option<Batch<'a>> {
        if self.held.is_some() || self.outcome.is_some() {
            return self.held.take();
        }
        let mut batch = self.read_batch();
        self.held = batch.split_off_slow();
        Some(batch)
    }

    fn read_batch(&mut self) -> Batch<'a> {
        let mut batch = Batch::new(self.solver, self.read, std::mem::take(&mut self.complaint));
        while self.outcome.is_none() && self.complaint.is_empty() {
            self.take_plain_lines(&mut batch);
            if batch.cases.is_full() {
                break;
            }
            let field = if self.count == Count::Awaited { &COUNT } else { self.reader.field() };
            let step = match self.words.next_event(field.max_length()) {
                Event::Word => self.word(&mut batch).or_else(|error| self.forgive(error)),
                Event::EndOfLine => self.end_line(&mut batch).or_else(|error| self.forgive(error)),
                Event::Starved if batch.cases.len() > 0 || !batch.notes.is_empty() => break,
                Event::Starved if !self.is_complete() || !self.manner.stop_at_count => {
                    let outcome = self.words.refill();
                    outcome.map_err(|error| {
                        self.at(&[]).error(format!("cannot read the input: {error}"))
                    })
                }
                Event::Starved | Event::End => {
                    self.end_input().map(|()| self.outcome = Some(Ok(())))
                }
            };
            if step.is_err() {
                self.outcome = Some(step);
            }
        }
        batch
    }

    /// Drops the rest of a bad line, if a person can type it again.
    fn forgive(&mut self, error: Error) -> Result<(), Error> {
        if !self.manner.forgiving || self.is_complete() && self.read > 0 {
            return Err(error);
        } else if self.is_on_count_line() && self.read == 0 {
            self.count = Count::Awaited;
            self.layout.count_line = 0;
        }
        self.complaint = format!("{}: {error}\nTry again.\n", self.manner.name);
        self.reader = reader_of(self.shape);
        self.current.position.words.clear();
        self.current.label.clear();
        self.words.skip_line();
        Ok(())
    }

    fn is_complete(&self) -> bool {
        self.count == Count::Given(self.read)
    }

    fn is_on_count_line(&self) -> bool {
        self.words.line == self.layout.count_line
    }

    /// Takes lines that are each one good case in plain decimal. All else goes the long way.
    fn take_plain_lines(&mut self, batch: &mut Batch) {
        let Shape { fields, grammar, .. } = self.shape;
        let last = match self.count {
            Count::Awaited => return,
            Count::Given(count) => count,
            Count::Absent => u64::MAX,
        };
        if self.layout.had_long_number
            || self.manner.labels != Labels::None
            || grammar == Grammar::Text
            || !self.reader.is_empty()
        {
            return;
        }
        let mut accept = |run: Run| {
            let taken =
                batch.cases.extend(&run, (last - self.read).try_into().unwrap_or(usize::MAX));
            if taken > 0 {
                self.layout.lone_numbers = run.words == 1;
            }
            self.read += taken as u64;
            taken
        };
        self.words.take_plain_lines((fields.len(), grammar == Grammar::Lines), &mut accept);
        if grammar == Grammar::Phrases {
            self.words.take_lines(|text| {
                let (words, length) = phrase::plain_line(text)?;
                (accept(Run::of_one_line(&words)) == 1).then_some(length)
            });
        }
    }

    fn word(&mut self, batch: &mut Batch) -> Result<(), Error> {
        self.reader.clean(&mut self.words.word);
        if self.words.word.is_empty() {
            return Ok(());
        }
        self.layout.on_this_line += 1;
        let word = &self.words.word;
        // With no count to end them, titles could not be told from lines of text that are wrong.
        let may_be_title = self.count == Count::Awaited
            || self.count == Count::Absent
                && self.shape.grammar != Grammar::Text
                && self.read == 0
                && self.reader.is_empty();
        self.layout.in_title |= may_be_title && excerpt(word).starts_with(char::is_alphabetic);
        if self.words.after_ctrl_z {
            return Err(self
                .at(word)
                .error("the input goes on after a Ctrl-Z, which marks its end"));
        } else if self.layout.in_title {
            self.current.show(word, self.words.line);
            return Ok(());
        } else if self.count == Count::Awaited {
            return self.take_count();
        } else if self.is_on_count_line() && self.shape.grammar == Grammar::Lines {
            return Err(self
                .at(word)
                .error(format!("the count must be alone on its line{NO_COUNT_HINT}")));
        } else if self.is_complete() {
            let hint = if self.is_on_count_line() { NO_COUNT_HINT } else { self.hint() };
            let cause = format!("more cases than the count, which is {}{hint}", self.read);
            return Err(self.at(word).error(cause));
        }
        self.current.show(word, self.words.line);
        self.manner.labels.add_word(&mut self.current.label, word);
        let place = Place { line: self.words.line, column: self.layout.on_this_line };
        let step = self.reader.word(word, place);
        self.follow(step, batch)
    }

    fn take_count(&mut self) -> Result<(), Error> {
        let word = &self.words.word;
        let is_record = word.starts_with(b"[") || word.starts_with(b"%") || word.ends_with(b":");
        if self.shape.grammar == Grammar::Text && is_record {
            return Err(self.at(word).error(format!("expected the count{NO_COUNT_HINT}")));
        }
        let number = notation::parse(word, &COUNT).map_err(|cause| self.at(word).error(cause))?;
        let cause = || format!("the count must be from 0 to 2^64 - 1{NO_COUNT_HINT}");
        self.count = Count::Given(number.to_u64().ok_or_else(|| self.at(word).error(cause()))?);
        self.layout.count_line = self.words.line;
        Ok(())
    }

    fn end_line(&mut self, batch: &mut Batch) -> Result<(), Error> {
        let words = std::mem::take(&mut self.layout.on_this_line);
        if self.is_on_count_line() {
            self.layout.on_count_line = words;
        } else if words > 0 {
            self.layout.lone_numbers = words == 1;
        }
        if !std::mem::take(&mut self.layout.in_title) {
            let step = self.reader.end_line(words);
            return self.follow(step, batch);
        }
        self.layout.titles += 1;
        if self.layout.titles <= MAX_TITLE_NOTES {
            let is_last = self.layout.titles == MAX_TITLE_NOTES;
            let more = if is_last { "; any more are skipped without a note" } else { "" };
            let note = self.current.position.error("skipped as a title");
            batch.notes += &format!("{}: {note}{more}\n", self.manner.name);
        }
        self.current.position.words.clear();
        Ok(())
    }

    /// Adds the case that the reader has finished to the batch, if there is one.
    #[inline]
    fn follow(&mut self, step: Step, batch: &mut Batch) -> Result<(), Error> {
        if !step.map_err(|fault| self.error_within_line(fault))? {
            return Ok(());
        }
        let case = self.reader.take();
        if let Written::Numbers(numbers) = &case {
            self.layout.had_long_number = numbers.iter().any(|number| number.to_u64().is_none());
        }
        let Current { position, label } = &mut self.current;
        if batch.cases.push(case).map_err(|cause| position.error(cause))? >= SLOW_CASE_COST {
            batch.slow_case = Some(position.clone());
        }
        position.words.clear();
        if !label.is_empty() {
            batch.labels.append(label);
            batch.labels.push(b'\n');
        }
        self.read += 1;
        Ok(())
    }

    fn end_input(&self) -> Result<(), Error> {
        let (read, shape, hint) = (self.read, self.shape.text, self.hint());
        let cause = match self.count {
            _ if !self.reader.is_empty() => return Err(self.error_of(self.reader.lack(), hint)),
            Count::Awaited => format!("the input is empty; expected a count, then cases {shape}"),
            Count::Absent if read == 0 => format!("the input is empty; expected cases {shape}"),
            Count::Given(count) if read < count => format!(
                "fewer cases than the count: line {} says {count}, but the input ends after \
                 {read}{hint}",
                self.layout.count_line
            ),
            _ => return Ok(()),
        };
        Err(self.at(&[]).error(cause))
    }

    /// Suggests `--no-count` if the count's line is laid out like a case.
    fn hint(&self) -> &'static str {
        let Layout { count_line, on_count_line, lone_numbers, .. } = self.layout;
        let whole_cases = on_count_line.is_multiple_of(self.shape.fields.len() as u64);
        let is_only_line = self.shape.grammar == Grammar::Lines && self.read == 0;
        if count_line != 0 && (whole_cases || on_count_line == 1 && (lone_numbers || is_only_line))
        {
            NO_COUNT_HINT
        } else {
            ""
        }
    }

    #[cold]
    fn error_within_line(&self, fault: Fault) -> Error {
        // The count may have been the start of a case if the next word fails, or its line does.
        let follows_count = self.is_on_count_line() && matches!(self.layout.on_this_line, 0 | 2);
        self.error_of(fault, if follows_count { self.hint() } else { "" })
    }

    fn error_of(&self, fault: Fault, hint: &str) -> Error {
        match fault {
            Fault::Word(word, cause) => self.at(&word).error(cause + hint),
            Fault::Case(cause) => self.current.position.error(cause),
            Fault::Partial(how) => self.current.position.error(format!(
                "part of a case: {} must lie within one line, or have one number a line{how}{hint}",
                self.shape.text
            )),
        }
    }

    /// The position of a word of the current line.
    fn at(&self, word: &[u8]) -> Position {
        let words = word[..word.len().min(ROOM)].into();
        Position { unit: self.manner.unit, number: self.words.line.max(1), words }
    }
}

/// The bytes that a message keeps of a word.
const ROOM: usize = 200;

impl Current {
    /// Keeps the start of a word of this line, for messages.
    fn show(&mut self, word: &[u8], line: u64) {
        let shown = &mut self.position.words;
        if shown.is_empty() {
            self.position.number = line;
        }
        if shown.len() < 3 * ROOM {
            shown.extend_from_slice(&word[..word.len().min(ROOM)]);
            shown.push(b' ');
        }
    }
}

//! The cases that one thread solves together, and when there are enough of them.
//!
//! Only this file is compiled for each program. The rest of the frame sees a [`Solver`].

use super::decimal_lines::Run;
use super::error::Position;
use super::reader::Written;
use crate::kernel::LANES;
use crate::programs::frame::program::make_case;
use crate::programs::frame::{Grammar, Output, Program, Shape, SLOW_CASE_COST};

/// A batch is closed at this cost or length. Larger batches share threads and cache less well;
/// smaller ones mean more writes.
const BATCH_COST: u64 = 1_000_000;
const BATCH_LENGTH: usize = 4096;

/// How much larger batches and reads are for cases that share work.
const SHARING: usize = 16;

/// At this cost a batch is closed in the middle of a group, after a whole vector.
const LONG_BATCH_COST: u64 = 30_000_000;

pub fn scale(shape: Shape) -> usize {
    if shape.grammar == Grammar::Lines {
        SHARING
    } else {
        1
    }
}

/// Has the allocator keep the memory of one batch for the next.
///
/// glibc returns the top of its heap to the system once 128 KiB of it are free, and then each batch
/// may fault its pages in anew. Freeing one large block raises that limit to twice the block's size
/// (mallopt(3), `M_MMAP_THRESHOLD`). The block is never touched, so other allocators lose nothing.
pub fn keep_memory() {
    drop(std::hint::black_box(Vec::<u8>::with_capacity(1 << 19)));
}

/// A [`Program`], whatever its type of case.
pub trait Solver: Sync {
    fn shape(&self) -> Shape;
    fn is_like_gnu_factor(&self) -> bool;
    fn no_cases(&self) -> Box<dyn Pending<'_> + '_>;
}

/// Some cases of a program that wait to be solved.
pub trait Pending<'a>: Send {
    fn len(&self) -> usize;
    fn cost(&self) -> u64;
    fn is_full(&self) -> bool;
    /// Adds a case and returns its cost, or says why the program refuses it.
    fn push(&mut self, case: Written) -> Result<u64, String>;
    /// Adds up to `most` lines, while they are plain cases and there is room. Returns how many.
    fn extend(&mut self, run: &Run, most: usize) -> usize;
    /// Takes out the last case, if it is slow and not alone.
    fn split_off_slow(&mut self) -> Option<Box<dyn Pending<'a> + 'a>>;
    fn solve(&self, out: &mut Output);
}

impl<P: Program> Solver for P {
    fn shape(&self) -> Shape {
        Program::shape(self)
    }

    fn is_like_gnu_factor(&self) -> bool {
        Program::is_like_gnu_factor(self)
    }

    fn no_cases(&self) -> Box<dyn Pending<'_> + '_> {
        let room = BATCH_LENGTH * scale(Program::shape(self));
        Box::new(CasesOf { program: self, cases: Vec::with_capacity(BATCH_LENGTH), cost: 0, room })
    }
}

struct CasesOf<'a, P: Program> {
    program: &'a P,
    cases: Vec<P::Case>,
    cost: u64,
    room: usize,
}

impl<P: Program> CasesOf<'_, P> {
    #[inline]
    fn add(&mut self, case: P::Case) -> u64 {
        let cost = self.program.cost(&case);
        self.cost += cost;
        self.cases.push(case);
        cost
    }
}

impl<'a, P: Program> Pending<'a> for CasesOf<'a, P> {
    fn len(&self) -> usize {
        self.cases.len()
    }

    fn cost(&self) -> u64 {
        self.cost
    }

    #[inline]
    fn is_full(&self) -> bool {
        let ends_group = || match self.cost {
            SLOW_CASE_COST.. => true,
            LONG_BATCH_COST.. => self.cases.len().is_multiple_of(LANES.min(P::GROUP)),
            _ => self.cases.len().is_multiple_of(P::GROUP),
        };
        self.cases.len() >= self.room || self.cost >= BATCH_COST && ends_group()
    }

    fn push(&mut self, case: Written) -> Result<u64, String> {
        let case = match case {
            Written::Numbers(numbers) => {
                let case = make_case(self.program, numbers);
                numbers.clear();
                case
            }
            Written::Text(text) => self.program.text_case(&text),
        };
        Ok(self.add(case?))
    }

    fn extend(&mut self, run: &Run, most: usize) -> usize {
        let before = self.cases.len();
        for words in run.lines().take(most) {
            match self.program.plain_case(words) {
                Some(case) if !self.is_full() => self.add(case),
                _ => break,
            };
        }
        self.cases.len() - before
    }

    fn split_off_slow(&mut self) -> Option<Box<dyn Pending<'a> + 'a>> {
        let cost = self.program.cost(self.cases.get(1..)?.last()?);
        if cost < SLOW_CASE_COST {
            return None;
        }
        self.cost -= cost;
        Some(Box::new(Self { cases: Vec::from_iter(self.cases.pop()), cost, ..*self }))
    }

    fn solve(&self, out: &mut Output) {
        self.program.solve(&self.cases, out);
    }
}

pub struct Batch<'a> {
    pub cases: Box<dyn Pending<'a> + 'a>,
    /// How many cases came before these.
    pub first: u64,
    /// Remarks for standard error.
    pub notes: String,
    /// A line for each case, if they are wanted.
    pub labels: Vec<u8>,
    /// Where the last case is, if it is slow.
    pub slow_case: Option<Position>,
}

impl<'a> Batch<'a> {
    pub fn new(solver: &'a dyn Solver, first: u64, notes: String) -> Self {
        Self { cases: solver.no_cases(), first, notes, labels: Vec::new(), slow_case: None }
    }

    /// A batch is closed after a slow case, so only the last can be one.
    pub fn split_off_slow(&mut self) -> Option<Self> {
        let cases = self.cases.split_off_slow()?;
        let lines = &self.labels[..self.labels.len().saturating_sub(1)];
        let start = lines.iter().rposition(|&c| c == b'\n').map_or(0, |end| end + 1);
        let (labels, slow_case) = (self.labels.split_off(start), self.slow_case.take());
        let first = self.first + self.cases.len() as u64;
        Some(Self { cases, first, notes: String::new(), labels, slow_case })
    }
}

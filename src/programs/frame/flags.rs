//! Command-line arguments. Each flag is taken out as it is asked for; what remains is the file.

use super::Number;
use std::ffi::OsString;
use std::path::PathBuf;

const MAX_LISTED: usize = 1_000_000;

pub struct Flags {
    arguments: Vec<OsString>,
    /// What follows `--`.
    files: Vec<OsString>,
}

impl Flags {
    pub fn new(mut all: impl Iterator<Item = OsString>) -> Self {
        let arguments = all.by_ref().take_while(|argument| argument != "--").collect();
        Self { arguments, files: all.collect() }
    }

    pub fn switch(&mut self, name: &str) -> bool {
        let before = self.arguments.len();
        self.arguments.retain(|argument| argument != name);
        self.arguments.len() < before
    }

    /// Each value that is given as `--name value` or `--name=value`.
    pub fn values(&mut self, name: &str) -> Result<Vec<String>, String> {
        let is_named =
            |argument: &OsString| argument.to_string_lossy().split('=').next() == Some(name);
        let mut found = Vec::new();
        while let Some(at) = self.arguments.iter().position(is_named) {
            found.push(match self.arguments.remove(at).to_string_lossy().split_once('=') {
                Some((_, value)) => value.to_string(),
                None if at < self.arguments.len() => {
                    self.arguments.remove(at).to_string_lossy().into()
                }
                None => return Err(format!("{name} needs a value")),
            });
        }
        Ok(found)
    }

    /// The value of a flag that takes only one.
    pub fn value(&mut self, name: &str) -> Result<Option<String>, String> {
        let mut found = self.values(name)?;
        found.dedup();
        if found.len() > 1 {
            return Err(format!("{name} is given twice, with different values"));
        }
        Ok(found.pop())
    }

    /// A value from `least` to 2^64 - 1.
    pub fn word(&mut self, name: &str, least: u64) -> Result<Option<u64>, String> {
        let parse = |text: String| {
            let word = Number::from_flag(&text).and_then(|number| number.to_u64());
            word.filter(|&word| word >= least).ok_or(format!(
                "{name} takes a whole number from {least} to 2^64 - 1, not {text:?}"
            ))
        };
        self.value(name)?.map(parse).transpose()
    }

    /// Whole numbers with commas between. `2..20` stands for those from 2 to 20 inclusive.
    pub fn numbers(&mut self, name: &str) -> Result<Option<Vec<Number>>, String> {
        let parse = |list: String| {
            let fault = |cause: &str| format!("{name} takes {cause}, not {list:?}");
            let number = |text: &str| {
                let number = Number::from_flag(text).filter(|number| !number.is_negative());
                number.ok_or_else(|| {
                    fault("whole numbers with commas between, such as 2,3,5 or 2..20,23")
                })
            };
            let mut numbers = Vec::new();
            for item in list.split(',') {
                match item.replace("..=", "..").split_once("..") {
                    None => numbers.push(number(item)?),
                    Some((lo, hi)) => match (number(lo)?.to_u64(), number(hi)?.to_u64()) {
                        (Some(lo), Some(hi)) if lo <= hi => {
                            numbers.extend((lo..=hi).take(MAX_LISTED + 1).map(Number::Word))
                        }
                        _ => return Err(fault("ranges lo..hi with lo <= hi < 2^64")),
                    },
                }
                if numbers.len() > MAX_LISTED {
                    return Err(fault("at most 1,000,000 numbers"));
                }
            }
            Ok(numbers)
        };
        self.value(name)?.map(parse).transpose()
    }

    /// The arguments that are not flags. Call it last, as any flag that is left counts as unknown.
    pub fn operands(&mut self) -> Result<&[OsString], String> {
        if let Some(flag) = self.left().next() {
            return Err(format!("unknown flag {flag:?}"));
        }
        self.files.splice(..0, self.arguments.drain(..));
        Ok(&self.files)
    }

    /// The one operand as an input file, or `None` for standard input.
    pub fn path(&mut self) -> Result<Option<PathBuf>, String> {
        match self.operands()? {
            [first, _, ..] => {
                Err(format!("{first:?} is taken as the input file, and nothing may follow that"))
            }
            files => Ok(files.first().filter(|&file| file != "-").map(PathBuf::from)),
        }
    }

    /// The flags that have not been taken.
    pub fn left(&self) -> impl Iterator<Item = &OsString> {
        self.arguments.iter().filter(|argument| is_flag(argument))
    }
}

/// A minus before a number or a bracket is a sign.
fn is_flag(argument: &OsString) -> bool {
    let text = argument.to_string_lossy();
    matches!(text.as_bytes(), [b'-', next, ..] if !next.is_ascii_digit() && *next != b'(')
}

//! Compares outputs as a judge does.
//!
//! By default lines must be equal, but line ends do not count, and neither do blanks at the end of
//! a line or of the text. Kattis's default validator compares tokens instead.

/// The characters of a line that a report shows, and how many of those come before the difference.
const SHOWN: usize = 60;
const CONTEXT: usize = 20;

#[derive(Clone, Copy, Default)]
pub struct Comparison {
    /// Whether only tokens count, in either case of letters.
    pub by_tokens: bool,
    /// The absolute or relative error that a number may have.
    pub tolerance: Option<f64>,
}

/// Where two outputs first differ.
pub struct Difference {
    /// The line of the expected output, from 1.
    pub line: usize,
    pub report: String,
}

impl Comparison {
    pub fn difference(self, expected: &[u8], got: &[u8]) -> Option<Difference> {
        let (mut expected, mut got) = (self.pieces(expected), self.pieces(got));
        let mut line = 0;
        // Each round takes a piece of each text, until both have ended.
        loop {
            let (wanted, given) = (expected.next(), got.next().map(|(_, piece)| piece));
            line = wanted.map_or(line + 1, |(line, _)| line);
            match (wanted.map(|(_, piece)| piece), given) {
                (None, None) => return None,
                (Some(wanted), Some(given)) if self.pieces_match(wanted, given) => {}
                (wanted, given) => {
                    return Some(Difference { line, report: report(line, wanted, given) })
                }
            }
        }
    }

    /// The lines or the tokens of a text, each with the number of its line.
    fn pieces<'a>(self, text: &'a [u8]) -> Box<dyn Iterator<Item = (usize, &'a [u8])> + 'a> {
        let numbered = (1..).zip(lines(text));
        if !self.by_tokens {
            return Box::new(numbered);
        }
        Box::new(numbered.flat_map(|(number, line)| tokens(line).map(move |token| (number, token))))
    }

    fn pieces_match(self, expected: &[u8], got: &[u8]) -> bool {
        let is_equal = |a: &[u8], b: &[u8]| a == b || self.by_tokens && a.eq_ignore_ascii_case(b);
        let Some(tolerance) = self.tolerance else { return is_equal(expected, got) };
        let number =
            |token: &[u8]| str::from_utf8(token).ok()?.parse().ok().filter(|x: &f64| x.is_finite());
        let is_near = |(a, b): (f64, f64)| (a - b).abs() <= tolerance * a.abs().max(1.0);
        let matches = |(a, b)| is_equal(a, b) || number(a).zip(number(b)).is_some_and(is_near);
        tokens(expected).count() == tokens(got).count()
            && tokens(expected).zip(tokens(got)).all(matches)
    }

    /// The flags of a more lenient comparison that would accept this output.
    pub fn flags_that_accept(self, expected: &[u8], got: &[u8]) -> Option<&'static str> {
        // A tolerance would also let a long integer be a little wrong, which no judge does.
        let has_fractions = expected.contains(&b'.') || got.contains(&b'.');
        let tolerance = Some(1e-6).filter(|_| has_fractions).or(self.tolerance);
        let choices = [
            ("--tokens", Self { by_tokens: true, ..self }),
            ("--tolerance 1e-6", Self { tolerance, ..self }),
            ("--tokens --tolerance 1e-6", Self { by_tokens: true, tolerance }),
        ];
        let accepts = |(_, other): &(_, Self)| other.difference(expected, got).is_none();
        choices.into_iter().find(accepts).map(|(flags, _)| flags)
    }
}

fn report(line: usize, expected: Option<&[u8]>, got: Option<&[u8]>) -> String {
    let both = expected.unwrap_or_default().iter().zip(got.unwrap_or_default());
    let same = both.take_while(|(a, b)| a == b).count();
    let start = if same < SHOWN { 0 } else { same - CONTEXT };
    let show = |piece: Option<&[u8]>| piece.map_or("nothing".into(), |piece| quoted(piece, start));
    format!("line {line}: expected {}, got {}", show(expected), show(got))
}

/// A part of a line from `start` on, with dots for what is cut off.
fn quoted(line: &[u8], start: usize) -> String {
    let end = line.len().min(start + SHOWN);
    let dots = |is_cut: bool| if is_cut { "..." } else { "" };
    let shown = String::from_utf8_lossy(&line[start..end]);
    format!("{}`{shown}`{}", dots(start > 0), dots(end < line.len()))
}

/// The case that a `line` of the output answers, if the input is a count and then a case on each
/// line, and each case has one line of the `expected` output.
pub fn case_of(line: usize, input: &[u8], expected: &[u8]) -> Option<String> {
    let mut filled = (1..).zip(lines(input)).filter(|(_, text)| !text.is_empty());
    let count: usize = str::from_utf8(filled.next()?.1).ok()?.trim().parse().ok()?;
    let cases: Vec<(usize, &[u8])> = filled.collect();
    let (number, text) = cases.get(line - 1)?;
    (cases.len() == count && lines(expected).count() == count)
        .then(|| format!("its case is line {number} of the input: {}", quoted(text, 0)))
}

fn tokens(line: &[u8]) -> impl Iterator<Item = &[u8]> {
    line.split(|c| c.is_ascii_whitespace() || *c == b'\x0b').filter(|token| !token.is_empty())
}

/// A line ends with LF, CRLF or CR.
fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let text = text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text).trim_ascii_end();
    let lines = text
        .split_inclusive(|&c| c == b'\n')
        .map(|line| line.strip_suffix(b"\r\n").unwrap_or(line));
    lines.flat_map(|line| line.split(|&c| c == b'\r')).map(<[u8]>::trim_ascii_end)
}

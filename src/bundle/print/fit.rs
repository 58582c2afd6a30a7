//! Chooses the best form of a bundle that fits its limit.
//!
//! A judge cares more for speed than for looks. So the bundler gives up layout first, then long
//! names, then the CPU kernels, then the fast arithmetic of long numbers, and last the fast
//! functions of `nt`.

use super::spacing::Style;
use crate::bundle::library::excerpt::Switches;
use crate::bundle::solution::origins::Traced;
use crate::bundle::Options;

/// What is lost at each step after the first. The bytes that the step before needs follow.
const LOSSES: [&str; 3] = [
    "the CPU kernels are left out, as they need",
    "long numbers will be slow: their arithmetic is left out, as it needs",
    "it has the notebook's slower functions, as those of `nt` need",
];

/// The size to stay within when none is given: Codeforces's limit, less room for line ends.
const USUAL_LIMIT: u64 = 65_000;

/// Codeforces's limit. A readable bundle has so many lines that CRLF can take it past this.
const USUAL_LIMIT_WITH_CRLF: u64 = 65_535;

/// The size of a text that a Windows editor or a web form has passed on.
pub fn size_with_crlf(text: &str) -> u64 {
    (text.len() + text.matches('\n').count() - text.matches("\r\n").count()) as u64
}

/// The first text that fits. `notes` gets what was given up for it.
///
/// If none fits a limit that the user gave, this is the shortest, for the error to quote. If none
/// fits the usual limit, nothing is given up.
pub fn fit(
    options: Options,
    notes: &mut Vec<String>,
    text: impl Fn(Switches, Style) -> Traced,
) -> Traced {
    let switches = |step: usize| Switches {
        no_kernels: step >= 1 || options.no_kernels,
        simple_bigint: step >= 2,
        notebook: step >= 3,
        ..Switches::default()
    };
    let fits = |Traced { text, .. }: &Traced| match options.max_bytes {
        Some(limit) => text.len() as u64 <= limit,
        None => text.len() as u64 <= USUAL_LIMIT && size_with_crlf(text) <= USUAL_LIMIT_WITH_CRLF,
    };
    let styles = &[Style::Readable, Style::Minified][options.minify as usize..];
    let first_step = if options.small { LOSSES.len() } else { 0 };
    let best = text(switches(first_step), styles[0]);
    if fits(&best) {
        return best;
    }
    let mut losses = Vec::new();
    let mut shortest = best.clone();
    for step in first_step..=LOSSES.len() {
        let before = shortest.text.len();
        shortest = text(switches(step), Style::Shortened);
        if step > first_step && shortest.text.len() < before {
            losses.push(format!("{} --max-bytes {before}", LOSSES[step - 1]));
        }
        if !fits(&shortest) {
            continue;
        }
        let mut longer = styles.iter().map(|&style| (text(switches(step), style), style));
        let (chosen, style) =
            longer.find(|(traced, _)| fits(traced)).unwrap_or((shortest, Style::Shortened));
        notes.append(&mut losses);
        if style.is_minified() && !options.minify {
            let needed = best.text.len();
            notes.push(format!("minified, as a readable bundle needs --max-bytes {needed}"));
        }
        return chosen;
    }
    if options.max_bytes.is_some() {
        return shortest;
    }
    let how = if best.text.len() as u64 > USUAL_LIMIT { "" } else { " with CRLF line ends" };
    notes.push(format!(
        "warning: it is over {USUAL_LIMIT} bytes{how}, which some judges do not take"
    ));
    best
}

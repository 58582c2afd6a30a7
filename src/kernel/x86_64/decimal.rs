//! Reads the numbers on one line with SSE2, sixteen digits at a time. Without it, callers use
//! `digits::leading_word`.

use super::{has, Level};
use std::arch::x86_64::*;

/// A number is loaded by its end, so the bytes before a line are needed too.
const BEFORE: usize = 16;
const LINE: usize = 64;

#[inline(always)]
pub fn line_reader(
    text: &[u8],
    start: usize,
) -> Option<impl Fn(usize) -> Option<(u64, usize)> + '_> {
    let line = Line::starting_at(text, start)?;
    Some(
        #[inline(always)]
        move |offset| line.word(offset),
    )
}

/// The first bytes of a line, which is room for three words.
struct Line<'a> {
    window: &'a [u8; BEFORE + LINE],
    /// A bit for each byte of the line that is not a digit.
    breaks: u64,
}

impl<'a> Line<'a> {
    /// `None` too near either end of `text`.
    #[inline(always)]
    fn starting_at(text: &'a [u8], start: usize) -> Option<Self> {
        let window = text.get(start.checked_sub(BEFORE)?..)?.first_chunk()?;
        has(Level::Avx2).then(|| {
            // SAFETY: the CPU has SSE2.
            let breaks = unsafe { non_digits(&window[BEFORE..]) };
            Self { window, breaks }
        })
    }

    /// The word at this offset in the line, and its length. `None` if there is no digit, if there
    /// are more than twenty or too many for a word, or if they run to the end of the window.
    #[inline(always)]
    fn word(&self, offset: usize) -> Option<(u64, usize)> {
        let length = self.breaks.checked_shr(offset as u32)?.trailing_zeros() as usize;
        if length == 0 || length > 20 {
            return None;
        }
        let end = offset + length;
        // SAFETY: a `Line` is only made if the CPU has SSE2.
        let value_before =
            |end: usize, count: usize| unsafe { last_digits(&self.window[end..], count) };
        if length <= 16 {
            return Some((value_before(end, length), length));
        }
        let high = value_before(end - 16, length - 16).checked_mul(10u64.pow(16))?;
        Some((high.checked_add(value_before(end, 16))?, length))
    }
}

/// The first sixteen bytes.
#[inline]
#[target_feature(enable = "sse2")]
fn load(bytes: &[u8]) -> __m128i {
    // SAFETY: the slice has sixteen bytes, and the load needs no alignment.
    unsafe { _mm_loadu_si128(bytes[..16].as_ptr().cast()) }
}

#[inline]
#[target_feature(enable = "sse2")]
fn non_digits(line: &[u8]) -> u64 {
    let mut breaks = 0;
    for at in (0..LINE).step_by(16) {
        // This takes '0' to the least signed byte, so the ten digits are all that lie below -118.
        let shifted = _mm_add_epi8(load(&line[at..]), _mm_set1_epi8(80));
        breaks |= (_mm_movemask_epi8(_mm_cmpgt_epi8(shifted, _mm_set1_epi8(-119))) as u64) << at;
    }
    breaks
}

/// The value of the last `count` of sixteen bytes, which are digits.
#[inline]
#[target_feature(enable = "sse2")]
fn last_digits(bytes: &[u8], count: usize) -> u64 {
    static KEEP: [[u8; 16]; 2] = [[0; 16], [0x0f; 16]];
    let digits = _mm_and_si128(load(bytes), load(&KEEP.as_flattened()[count..]));
    let pairs = _mm_srli_epi16::<8>(_mm_mullo_epi16(digits, _mm_set1_epi16(10 << 8 | 1)));
    let fours = _mm_madd_epi16(pairs, _mm_set1_epi32(1 << 16 | 100));
    let eights = _mm_madd_epi16(_mm_packs_epi32(fours, fours), _mm_set1_epi32(1 << 16 | 10_000));
    let both = _mm_cvtsi128_si64(eights) as u64;
    (both & 0xffff_ffff) * 100_000_000 + (both >> 32)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{big::digits::leading_word, random::Random};

    #[test]
    fn it_matches_the_portable_reader_at_every_offset() {
        crate::kernel::cap::note_skipped("line readers", has(Level::Avx2) as usize, 1);
        let mut random = Random::new(5);
        let mut text = b"................18446744073709551615 18446744073709551616\n".to_vec();
        for i in 0..3_000 {
            text.extend(
                (random.word() >> (i % 64)).to_string().bytes().chain([random.word() as u8]),
            );
        }
        for start in (BEFORE..text.len() - 2 * LINE).filter(|_| has(Level::Avx2)) {
            let line = Line::starting_at(&text, start).unwrap();
            for offset in 0..=LINE {
                let in_reach = |&(_, length): &(u64, usize)| length <= 20 && offset + length < LINE;
                assert_eq!(
                    line.word(offset),
                    leading_word(&text[start + offset..]).filter(in_reach)
                );
            }
        }
    }
}

//! Replaces `installed/` in a bundle, which has only the default mode.

use super::PrimeCheck;
use crate::programs::frame::Flags;

pub const OPTIONS: &[&str] = &[];

pub fn mode(flags: &mut Flags) -> Result<PrimeCheck, String> {
    PrimeCheck::new(flags)
}

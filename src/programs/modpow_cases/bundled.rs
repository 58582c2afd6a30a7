//! Replaces `installed/` in a bundle, which has only the default mode.

use super::ModPow;
use crate::programs::frame::Flags;

pub const OPTIONS: &[&str] = &[];
pub const PHRASES: &str = "";

pub fn mode(flags: &mut Flags) -> Result<ModPow, String> {
    Ok(ModPow { explain: flags.switch("--explain"), modulus: None })
}

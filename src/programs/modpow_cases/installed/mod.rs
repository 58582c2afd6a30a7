//! The modes that only the installed program has.
//!
//! | file | job |
//! |---|---|
//! | `orders.rs` | `--order` |
//! | `lesson.rs`, `halving.rs` | a fuller `--explain`; its trace for `--method recursive` |

mod halving;
mod lesson;
mod orders;

use self::lesson::Lesson;
use self::orders::Orders;
use super::{explain, ModPow, COMMAND, MODULUS};
use crate::programs::frame::{notation, Flags, Mode, Number};
use crate::programs::generate;

pub const PHRASES: &str = "A case may also be written `b^e mod m` or `b^e (mod m)`.\n";

const OWN_OPTIONS: &str = "  \
--method M    what --explain shows: iterative (default) or recursive
  --mod M       fix the modulus: each case is `b e`
  --order       each case is `b m`, with m < 2^64: print the least e >= 1 with
                b^e = 1 mod m, or -1
";

pub const OPTIONS: &[&str] = &[OWN_OPTIONS, generate::HELP, generate::FIELDS_HELP];

/// The mode that the flags ask for.
pub fn mode(flags: &mut Flags) -> Result<Mode, String> {
    if flags.has("--generate") {
        return generate::mode(COMMAND.name, &generate::POWERS, flags);
    }
    let is_shown = flags.switch("--explain");
    if flags.mode("--order", &["--mod", "--method"])? {
        return Ok(Orders { explain: is_shown }.into());
    }
    let trace = match flags.value("--method")?.as_deref() {
        None | Some("iterative") => explain::squaring,
        Some("recursive") => halving::trace,
        Some(_) => return Err("--method takes iterative or recursive".into()),
    };
    let modulus = flags.value("--mod")?.as_deref().map(modulus).transpose()?;
    let powers = ModPow { explain: false, modulus };
    Ok(if is_shown { Lesson { powers, trace }.into() } else { powers.into() })
}

fn modulus(text: &str) -> Result<Number, String> {
    let fault = |cause: &str| format!("--mod {text:?}: {cause}");
    let modulus =
        notation::parse(text.trim().as_bytes(), &MODULUS).map_err(|cause| fault(&cause))?;
    if modulus.is_negative() || modulus.length() == 0 {
        return Err(fault("the modulus must be at least 1"));
    }
    Ok(modulus)
}

//! The modes that only the installed program has.

mod liars;
mod proofs;
mod steps;

use self::liars::Liars;
use self::proofs::{Proofs, TASKS};
use super::{PrimeCheck, COMMAND};
use crate::programs::frame::{Flags, Mode};
use crate::programs::generate;

const OWN_OPTIONS: &str = "  \
--liars       print how many bases from 1 to n - 1 pass Fermat's test, and how
                many the strong test; n >= 2, and within the limits of factorize
  --prove       print Yes only with a proof, which is found for n < 2^2048
  --certificate as --prove, but print the proof, in PARI/GP's format, for Yes
  --verify      each case is such a proof: print Yes if it holds
                (at most 1,000 steps, and 1,300 digits to a number)
";

pub const OPTIONS: &[&str] = &[OWN_OPTIONS, generate::HELP];

/// A mode's flag cannot be combined with any other of these.
const EXCLUSIVE: [&str; 8] = [
    "--liars",
    "--prove",
    "--certificate",
    "--verify",
    "--method",
    "--bases",
    "--rounds",
    "--seed",
];

/// The mode that the flags ask for.
pub fn mode(flags: &mut Flags) -> Result<Mode, String> {
    if flags.has("--generate") {
        return generate::mode(COMMAND.name, &generate::PRIMALITY, flags);
    }
    if flags.mode("--liars", &EXCLUSIVE)? {
        return Ok(Liars { explain: flags.switch("--explain") }.into());
    }
    for (flag, task) in TASKS {
        if flags.mode(flag, &EXCLUSIVE)? {
            return Ok(Proofs { task, explain: flags.switch("--explain") }.into());
        }
    }
    Ok(PrimeCheck::new(flags)?.into())
}

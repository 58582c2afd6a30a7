//! The cases of `modpow_cases --generate`.
//!
//! The base, the exponent and the modulus each have their own range. A family settles the modulus
//! first, and then fits the other two to it, so that it still aims well at a modulus that is fixed.

use super::draws::Draws;
use super::plan::{Case, Family, Group, Make::Three, Plan};
use crate::big::BigInt;
use crate::nt;

type Fields = [Draws; 3];
type Power = Option<[BigInt; 3]>;

pub const POWERS: Plan = Plan {
    ceiling: "10^100",
    floor: 1,
    fields: &["--base", "--exponent", "--modulus"],
    listed,
    is_yes: |_| true,
    groups: &[Group {
        name: "cases",
        families: &[
            Family(
                22,
                "products as large as a modulus near a word size allows",
                Three(against_overflow),
            ),
            Family(12, "an exponent to which Euler's theorem does not apply", Three(against_euler)),
            Family(8, "an exponent that Fermat's theorem would reduce to 0", Three(against_fermat)),
            Family(
                14,
                "0, 1, 2, or a number beside a multiple of the modulus",
                Three(with_special_values),
            ),
            Family(
                8,
                "a power that the modulus divides, or nearly",
                Three(with_a_power_for_modulus),
            ),
            Family(8, "an even modulus", Three(with_an_even_modulus)),
            Family(8, "an exponent beside a power of 2", Three(with_a_patterned_exponent)),
            Family(
                4,
                "a base above the modulus, with a tiny exponent",
                Three(with_an_unreduced_base),
            ),
            Family(6, "each number at an end of its range", Three(at_the_ends)),
            Family(5, "a usual modulus", Three(with_a_usual_modulus)),
            Family(15, "any numbers", Three(|fields| Some(fields.each_mut().map(Draws::plain)))),
        ],
    }],
};

fn listed(fields: &[Draws]) -> Vec<Case> {
    let [bases, exponents, moduli] = fields else { return Vec::new() };
    let case = |b: &BigInt, e: &BigInt, m: &BigInt, kind: &'static str| {
        let numbers = fields.iter().zip([b, e, m]).map(|(field, n)| field.nearest(n.clone()));
        Case { numbers: numbers.collect(), kind: kind.into() }
    };
    let [zero, one, two, four, eight] = [0, 1, 2, 4, 8].map(BigInt::from);
    let (b, e, m) = (&bases.max, &exponents.max, &moduli.max);
    let small = &moduli.nearest(7);
    let mut cases = vec![
        case(b, e, m, "the largest numbers"),
        case(b, &one, small, "the largest base, and the exponent nearest to 1"),
        case(b, &zero, &one, "the least exponent and the least modulus"),
        case(&zero, &zero, m, "the least base and the least exponent"),
        case(&(m - 1), e, m, "a base just below the largest modulus"),
        case(&one, e, &one, "the base nearest to 1, and the least modulus"),
        case(&zero, e, m, "the least base and the largest exponent"),
        case(small, &zero, small, "a base near the modulus, and the least exponent"),
        case(small, &one, small, "a base near the modulus, and the exponent nearest to 1"),
        case(b, &two, small, "the largest base, and the exponent nearest to 2"),
        case(&two, e, small, "the largest exponent and a small modulus"),
        case(&two, &four, &eight, "small numbers, to which Euler's theorem may not apply"),
        case(&two, &one, &eight, "small numbers, to which Euler's theorem may not apply"),
    ];
    for border in moduli.borders.iter().rev() {
        // Products overflow from just above a border, and sums from just below one.
        for m in [border * 2 - 3, border - 3].map(|m| moduli.nearest(m)) {
            cases.push(case(
                &(&m * 6 / 7),
                &(e - 2),
                &m,
                "a modulus beside a size at which words overflow",
            ));
        }
    }
    cases
}

/// The case, with a new draw in place of a base or an exponent that is out of range.
fn case([bases, exponents, _]: &mut Fields, [b, e, m]: [BigInt; 3]) -> Power {
    Some([bases.or_another(b), exponents.or_another(e), m])
}

/// 0, 1, 2, or a number beside a multiple of the modulus, as the base and as the exponent.
fn with_special_values(fields: &mut Fields) -> Power {
    let [bases, exponents, moduli] = fields;
    let m = if moduli.below(8) == 0 { moduli.min.clone() } else { moduli.number() };
    let [b, e] = [bases, exponents].map(|field| {
        let many = field.multiple(&m);
        let beside = [m.clone(), &m - 1, &many - 1, &many + 1, many, field.number()];
        field.pick(&[&[0, 1, 2].map(BigInt::from)[..], &beside].concat())
    });
    case(fields, [b, e, m])
}

/// The exponent is a multiple of p - 1. It may be reduced to 0 only if p does not divide the base.
fn against_fermat(fields: &mut Fields) -> Power {
    let [bases, exponents, moduli] = fields;
    let p = moduli.prime()?;
    let b = match bases.below(4) {
        0 => bases.number(),
        1 => BigInt::zero(),
        _ => bases.multiple(&p),
    };
    let e = exponents.multiple(&(&p - 1));
    case(fields, [b, e, p])
}

/// p^k divides the modulus, and p divides the base. The exponent, or its residue mod phi, is below
/// k. So both reducing it mod phi and adding phi to it give a wrong answer.
fn against_euler(fields: &mut Fields) -> Power {
    let [bases, exponents, moduli] = fields;
    let window = moduli.window();
    let mut p = BigInt::from(moduli.pick(&[2, 2, 3, 5, 7, 101]));
    let mut k = 1 + moduli.below((window.1.bits() / p.bits()).max(1));
    let (m, phi);
    if let Some(product) = moduli.completed(p.pow(k), 1, &window) {
        let q = &product / p.pow(k);
        phi = p.pow(k - 1) * (&p - 1) * if q == p { q } else { q - 1 };
        m = product;
    } else {
        // The range is too narrow to build a modulus in, so one is taken as it is.
        let word = moduli.number().to_u64().filter(|&word| word > 1)?;
        let (prime, exponent) = moduli.pick(&nt::factorize(word));
        (p, k) = (prime.into(), exponent.into());
        (m, phi) = (word.into(), nt::totient(word).into());
    }
    let e = exponents.multiple(&phi) * exponents.below(3).min(1) + exponents.below(k);
    let b = bases.multiple(&p);
    case(fields, [b, e, m])
}

/// The modulus is r^k, and r divides the base. So the answer is 0 from the exponent k on.
fn with_a_power_for_modulus(fields: &mut Fields) -> Power {
    let [bases, exponents, moduli] = fields;
    let hi = moduli.window().1;
    let k = 1 + moduli.below(hi.bits().max(1));
    let root = hi.floor_root(k).max(2.into());
    let choices = [BigInt::from(k - 1), k.into(), exponents.number()];
    let numbers = [bases.multiple(&root), exponents.pick(&choices), root.pow(k)];
    case(fields, numbers)
}

fn with_an_even_modulus([bases, exponents, moduli]: &mut Fields) -> Power {
    let n = moduli.number();
    let twos = 1 + moduli.below(n.bits().max(2) - 1);
    Some([bases.number(), exponents.number(), n >> twos << twos])
}

/// The modulus is at a border or just past it, and the products are as large as it allows.
fn against_overflow(fields: &mut Fields) -> Power {
    let [bases, exponents, moduli] = fields;
    let border = moduli.border();
    let near = moduli.of_any_length(&border);
    let is_below = moduli.below(3) == 0 || border > moduli.max;
    let m = moduli.or_another(if is_below { border - (near >> 1) - 1 } else { border + near });
    let large =
        [&m - 1, &m - 2, &m - bases.below(1_000), bases.between(&(&m / 2), &m), bases.number()];
    let short_or_long = [2.into(), 3.into(), exponents.number(), exponents.number()];
    let numbers = [bases.pick(&large), exponents.pick(&short_or_long), m];
    case(fields, numbers)
}

/// The exponent is 2^k or beside it, or a multiple of it. A word of k bits or a double loses those.
fn with_a_patterned_exponent([bases, exponents, moduli]: &mut Fields) -> Power {
    let power = BigInt::one() << exponents.number().bits().saturating_sub(1);
    let choices = [&power - 1, &power + 1, exponents.multiple(&power), power];
    Some([bases.number(), exponents.pick(&choices), moduli.number()])
}

fn with_an_unreduced_base([bases, exponents, moduli]: &mut Fields) -> Power {
    let (b, m, e) = (bases.number(), moduli.number(), exponents.pick(&[1, 1, 2]));
    (b > m).then(|| [b, exponents.nearest(e), m])
}

fn at_the_ends(fields: &mut Fields) -> Power {
    let end = |field: &mut Draws| {
        field.pick(&[field.min.clone(), &field.min + 1, &field.min + 2, field.max.clone()])
    };
    Some(fields.each_mut().map(end))
}

fn with_a_usual_modulus([bases, exponents, moduli]: &mut Fields) -> Power {
    let m = moduli.pick(&[10, 1_000, 998_244_353, 1_000_000_000, 1_000_000_007, 2_147_483_647]);
    Some([bases.number(), exponents.number(), BigInt::from(m)])
}

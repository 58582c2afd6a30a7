//! `fractions`, against `i128` and against walks of one step at a time.

use crate::common::{assert_panics, Random};
use modprime::fractions::{pell, stern_brocot, Rational};
use modprime::BigInt;
use std::panic::catch_unwind;

type Operation = fn(Rational, Rational) -> Rational;

fn reduced(a: i128, b: i128) -> Option<(i64, i64)> {
    let (mut x, mut y) = (a.abs(), b.abs());
    while y != 0 {
        (x, y) = (y, x % y);
    }
    let narrow = |term: i128| i64::try_from(term.checked_div(x * b.signum())?).ok();
    narrow(a).zip(narrow(b))
}

fn terms(x: Rational) -> (i64, i64) {
    (x.numer(), x.denom())
}

#[test]
fn arithmetic_panics_only_if_the_reduced_result_does_not_fit() {
    let mut random = Random(1);
    let mut fitted = 0;
    for round in 0..1_500 {
        let shared = [1, 1 << random.below(60), 3i64.pow(random.below(38) as u32)][round % 3];
        let mut term = || match random.below(3) {
            0 => random.awkward() as i64,
            _ => (random.below(9) as i64 - 4) * shared,
        };
        let given = [(term(), term()), (term(), term())];
        let [Some(left), Some(right)] = given.map(|(a, b)| reduced(a as i128, b as i128)) else {
            continue;
        };
        let [x, y] = given.map(|(a, b)| Rational::new(a, b));
        assert_eq!([terms(x), terms(y)], [left, right]);
        let [a, b, c, d] = [left.0, left.1, right.0, right.1].map(i128::from);
        let operations: [(Operation, _); 4] = [
            (|x, y| x + y, reduced(a * d + c * b, b * d)),
            (|x, y| x - y, reduced(a * d - c * b, b * d)),
            (|x, y| x * y, reduced(a * c, b * d)),
            (|x, y| x / y, reduced(a * d, b * c)),
        ];
        for (operation, expected) in operations {
            assert_eq!(catch_unwind(|| terms(operation(x, y))).ok(), expected, "{x} {y}");
            fitted += expected.is_some() as u32;
        }
        assert_eq!(x.cmp(&y), (a * d - c * b).cmp(&0));
        assert_eq!([x.floor(), x.ceil()].map(i128::from), [a.div_euclid(b), -(-a).div_euclid(b)]);
        assert_eq!(format!("{}/{}", given[0].0, given[0].1).parse(), Ok(x));
        assert_eq!(x.to_string(), if b == 1 { a.to_string() } else { format!("{a}/{b}") });
        let unfolded =
            x.continued_fraction().iter().rev().fold((1, 0), |(p, q), &t| (t as i128 * p + q, p));
        assert_eq!(unfolded, (a, b));
    }
    assert!(fitted > 2_000, "{fitted}");
}

#[test]
fn a_rational_mixes_with_integers_and_refuses_other_text() {
    let halves = [Rational::new(1, 2), Rational::new(3, 2)];
    let mut x: Rational = 1 - halves.iter().product::<Rational>();
    x /= 2;
    x += &halves[0];
    assert_eq!((terms(x), halves.into_iter().sum()), ((5, 8), Rational::from(2)));
    for text in
        ["", "/", "1/", "/2", "1/0", "0/0", "1/2/3", "0.5", "1 / 2", "-9223372036854775808/-1"]
    {
        assert!(text.parse::<Rational>().is_err(), "{text}");
    }
}

#[test]
fn the_nearest_fractions_match_a_search() {
    for (max_numer, max_denom) in (1..8).flat_map(|a| (1..8).map(move |b| (a, b))) {
        let over = |b| (-max_numer..=max_numer).map(move |a| Rational::new(a, b));
        let all: Vec<Rational> = (1..=max_denom).flat_map(over).collect();
        for x in (-40..40).flat_map(|a| (1..20).map(move |b| Rational::new(a, b))) {
            let below = all.iter().copied().filter(|&y| y <= x).max();
            let above = all.iter().copied().filter(|&y| y >= x).min();
            assert_eq!(x.nearest(max_numer, max_denom), (below, above), "{x}");
        }
    }
    let least = Rational::from(i64::MIN);
    assert_eq!(least.nearest(i64::MAX, i64::MAX), (None, Some((-i64::MAX).into())));
}

/// The nodes from the root to `x`, the steps between them, and its bounds.
fn walk(x: Rational) -> (Vec<Rational>, String, [(i64, i64); 2]) {
    let (mut nodes, mut steps, mut bounds) = (Vec::new(), String::new(), [(0, 1), (1, 0)]);
    loop {
        let node = Rational::new(bounds[0].0 + bounds[1].0, bounds[0].1 + bounds[1].1);
        nodes.push(node);
        if node == x {
            return (nodes, steps, bounds);
        }
        steps.push(if x < node { 'L' } else { 'R' });
        bounds[(x < node) as usize] = terms(node);
    }
}

#[test]
fn the_tree_matches_a_walk_from_its_root() {
    let all: Vec<Rational> =
        (1..14).flat_map(|a| (1..14).map(move |b| Rational::new(a, b))).collect();
    for &x in &all {
        let (nodes, steps, [lower, upper]) = walk(x);
        let runs = steps.as_bytes().chunk_by(u8::eq).map(|run| (run[0] as char, run.len() as u64));
        assert_eq!(stern_brocot::path(x), runs.collect::<Vec<_>>());
        assert_eq!(
            stern_brocot::from_path(&steps.chars().map(|side| (side, 1)).collect::<Vec<_>>()),
            x
        );
        assert!((0..15).all(|k| stern_brocot::ancestor(x, k as u64) == nodes.get(k).copied()));
        let bounds = stern_brocot::bounds(x);
        assert_eq!((terms(bounds.0), bounds.1.map_or((1, 0), terms)), (lower, upper));
        for &y in &all {
            let shared = walk(y).0.into_iter().rfind(|node| nodes.contains(node));
            assert_eq!(Some(stern_brocot::common_ancestor(x, y)), shared);
        }
    }
}

#[test]
fn pells_equation_has_its_least_solution() {
    for d in 0..2_000u64 {
        let solution = pell(d);
        assert_eq!(solution.is_none(), d.isqrt().pow(2) == d);
        let Some((x, y)) = solution else { continue };
        assert!(y.is_positive() && &x * &x - &y * &y * d == BigInt::one());
        let is_solution = |y: &u64| (d * y * y + 1).isqrt().pow(2) == d * y * y + 1;
        assert_eq!((1..2_000).find(is_solution), y.to_u64().filter(|&y| y < 2_000), "{d}");
    }
    // From PARI/GP's `quadunit`.
    assert_eq!(pell(661).unwrap().0.to_string(), "16421658242965910275055840472270471049");
    let (x, _) = pell(1_000_000_007).unwrap();
    assert_eq!((x.to_string().len(), x % 1_000_000_009), (6382, 542822099.into()));
}

#[test]
fn what_is_out_of_range_panics_with_the_cause() {
    assert_panics(&[
        (|| _ = Rational::new(1, 0), "divide by zero"),
        (|| _ = Rational::new(1, i64::MIN), "does not fit"),
        (|| _ = -Rational::from(i64::MIN), "does not fit"),
        (|| _ = Rational::from(1).nearest(1, 0), "limits"),
        (|| _ = stern_brocot::path(0.into()), "not positive"),
        (|| _ = stern_brocot::from_path(&[('X', 1)]), "'L' or 'R'"),
        (|| _ = stern_brocot::from_path(&[('L', 1 << 40), ('R', u64::MAX)]), "does not fit"),
        (|| _ = stern_brocot::from_path(&[('R', i64::MAX as u64)]), "does not fit"),
        (|| _ = pell(u64::MAX - 58), "period"),
    ]);
}

#[test]
fn powers_reciprocals_and_doubles_hold_at_the_ends_of_the_range() {
    let half = Rational::new(-1, 2);
    assert_eq!((half.pow(-63), half.pow(62u64)), (i64::MIN.into(), Rational::new(1, 1 << 62)));
    assert_eq!(
        (Rational::from(0).pow(0), Rational::from(-1).pow(u64::MAX)),
        (1.into(), (-1).into())
    );
    assert_eq!(Rational::from(i64::MIN).fract(), 0.into());
    assert!(Rational::new(6, -3).is_integer() && !half.is_integer());
    // From Python's `Fraction`. Dividing two doubles gets the first of these wrong.
    for (numer, denom, double) in [
        (5_249_979_066_121_302_517, 7_399_589_116_837_456_607, 0.7094960251475577),
        (-9_223_372_036_854_775_808, 1, -9.223372036854776e18),
        (1, 9_223_372_036_854_775_807, 1.0842021724855044e-19),
        (0, 5, 0.0),
        (-1, 3, -0.3333333333333333),
    ] {
        assert_eq!(Rational::new(numer, denom).to_f64(), double);
    }
    crate::common::assert_panics(&[
        (|| _ = Rational::from(0).pow(-1), "divide by zero"),
        (|| _ = Rational::from(2).pow(63), "does not fit"),
        (|| _ = Rational::from(i64::MIN).recip(), "does not fit"),
    ]);
}

//! A generated file of 1,000 cases catches each wrong solution that its limit allows it to catch,
//! and one of 100 cases catches at least 14 in 15 of those.
//!
//! The wrong solutions are model-written. Each comes with the least limit, in bits, at which some
//! case can show its fault. A solution that is caught also confirms that a family is what it
//! claims.

use crate::common::{naive, Random};
use crate::generated::cases;
use modprime::BigInt;

const LIMITS: [(&str, u64); 5] =
    [("2^31-1", 31), ("10^18", 60), ("2^63-1", 63), ("2^64-1", 64), ("10^100", 333)];

/// A fault, the least limit that shows it, and whether the solution is wrong on a case.
type Wrong<Case> = (String, u64, Box<dyn Fn(&Case) -> bool>);

fn wrong<Case>(
    name: impl ToString,
    bits: u64,
    is_wrong: impl Fn(&Case) -> bool + 'static,
) -> Wrong<Case> {
    (name.to_string(), bits, Box::new(is_wrong))
}

fn assert_caught<Case>(
    program: &str,
    seed: u64,
    solutions: &[Wrong<Case>],
    read: fn(Vec<BigInt>) -> Case,
) {
    let takes_long_numbers = ["modpow_cases", "primecheck"].contains(&program);
    let (mut catchable, mut missed_by_few) = (0, Vec::new());
    for (max, bits) in &LIMITS[..4 + takes_long_numbers as usize] {
        let missed = |count: usize| -> Vec<String> {
            let file = cases(program, count, &format!("--max {max} --seed {seed}"));
            let file: Vec<Case> = file.into_iter().map(read).collect();
            let passes =
                |(_, least, is_wrong): &&Wrong<Case>| least <= bits && !file.iter().any(is_wrong);
            solutions.iter().filter(passes).map(|wrong| format!("{} at {max}", wrong.0)).collect()
        };
        assert_eq!(missed(1_000), [""; 0], "{program} --seed {seed}");
        catchable += solutions.iter().filter(|(_, least, _)| least <= bits).count();
        missed_by_few.extend(missed(100));
    }
    println!("{program}: 100 cases miss {} of {catchable}: {missed_by_few:?}", missed_by_few.len());
    assert!(15 * missed_by_few.len() <= catchable, "{program} --seed {seed}");
}

/// Square-and-multiply, with this product.
fn power_by(
    b: &BigInt,
    e: &BigInt,
    m: &BigInt,
    times: impl Fn(&BigInt, &BigInt) -> BigInt,
) -> BigInt {
    let b = b % m;
    (0..e.bits()).rev().fold(BigInt::one() % m, |x, bit| {
        let square = times(&x, &x);
        if e.bit(bit) {
            times(&square, &b)
        } else {
            square
        }
    })
}

fn power(b: &BigInt, e: &BigInt, m: &BigInt) -> BigInt {
    power_by(b, e, m, |x, y| x * y % m)
}

fn low_bits(n: &BigInt, bits: u64) -> BigInt {
    n - (n >> bits << bits)
}

/// The primes of a word with their exponents, by trial division and Floyd's form of rho.
fn factors(n: u64) -> Vec<(u64, u32)> {
    let walk = |c: u128| {
        let step = |x: u64| ((x as u128 * x as u128 + c) % n as u128) as u64;
        let pairs = std::iter::successors(Some((step(2), step(step(2)))), |&(x, y)| {
            Some((step(x), step(step(y))))
        });
        pairs.map(|(x, y)| naive::gcd(x.abs_diff(y), n)).find(|&d| d > 1).filter(|&d| d < n)
    };
    if n < 2 || naive::is_prime(n) {
        return vec![(n, 1); (n > 1) as usize];
    }
    let easy = (2..1_000).chain([n.isqrt()]).find(|d| n.is_multiple_of(*d));
    let d = easy.or_else(|| (1..).find_map(walk)).unwrap();
    let mut all = [factors(d), factors(n / d)].concat();
    all.sort();
    all.chunk_by(|a, b| a.0 == b.0).map(|run| (run[0].0, run.iter().map(|x| x.1).sum())).collect()
}

fn wrong_powers() -> Vec<Wrong<[BigInt; 3]>> {
    type Solution = fn(&BigInt, &BigInt, &BigInt) -> Option<BigInt>;
    fn phi(m: &BigInt) -> Option<BigInt> {
        let m = m.to_u64().filter(|m| m >> 40 == 0)?;
        Some(factors(m).iter().fold(m, |phi, &(p, _)| phi / p * (p - 1)).into())
    }
    let plain: [(&str, u64, Solution); 12] = [
        ("starts from 1", 0, |_, e, _| e.is_zero().then(BigInt::one)),
        ("0^0 is 0", 0, |b, _, _| b.is_zero().then(BigInt::zero)),
        ("m^0 is 0", 0, |b, _, m| (!b.is_zero() && (b % m).is_zero()).then(BigInt::zero)),
        ("b^1 is b", 0, |b, e, _| e.is_one().then(|| b.clone())),
        ("1^e is 1", 0, |b, _, _| b.is_one().then(BigInt::one)),
        ("only odd moduli", 0, |b, e, m| m.is_even().then(|| power(b, e, &(m / 2)))),
        ("no zero answer", 0, |b, e, m| (!(b % m).is_zero()).then(|| power(b, e, m).max(1.into()))),
        ("reduces e mod m", 0, |b, e, m| Some(power(b, &(e % m), m))),
        ("Fermat for any prime", 0, |b, e, m| m.is_prime().then(|| power(b, &(e % (m - 1)), m))),
        ("Euler for any base", 0, |b, e, m| {
            Some(power(b, &(e % phi(m).filter(|_| !(b % m).is_zero())?), m))
        }),
        ("always adds phi", 0, |b, e, m| {
            Some(power(b, &(e % phi(m)? + phi(m)?), m)).filter(|_| !e.is_zero())
        }),
        ("a double holds e", 54, |b, e, m| {
            let lost = e.bits().saturating_sub(53);
            Some(power(b, &(e >> lost << lost), m))
        }),
    ];
    type Solver = Box<dyn Fn(&[BigInt; 3]) -> Option<BigInt>>;
    let differs = |name: String, bits: u64, solve: Solver| {
        wrong(name, bits, move |case: &[BigInt; 3]| {
            solve(case).is_some_and(|answer| answer != power(&case[0], &case[1], &case[2]))
        })
    };
    let mut all: Vec<_> = plain
        .into_iter()
        .map(|(name, bits, solve)| {
            differs(name.into(), bits, Box::new(move |[b, e, m]| solve(b, e, m)))
        })
        .collect();
    for word in [31, 32, 53, 63, 64, 127, 128] {
        let wrap = move |n: BigInt| low_bits(&n, word);
        // These take only a modulus that is just too large, as if they switched methods too late.
        let product = move |[b, e, m]: &[BigInt; 3]| {
            (m.bits() <= word / 2 + 2).then(|| power_by(b, e, m, |x, y| wrap(x * y) % m))
        };
        let doubling = move |[b, e, m]: &[BigInt; 3]| {
            let add = |x: &BigInt, y: &BigInt| wrap(x + y) % m;
            let times = |x: &BigInt, y: &BigInt| {
                let step =
                    |sum, bit| if y.bit(bit) { add(&add(&sum, &sum), x) } else { add(&sum, &sum) };
                (0..y.bits()).rev().fold(BigInt::zero(), step)
            };
            (m.bits() == word).then(|| power_by(b, e, m, times))
        };
        let unreduced = move |[b, e, m]: &[BigInt; 3]| {
            (m.bits() <= word / 2 && e.is_even()).then(|| power(&wrap(b * b), &(e / 2), m))
        };
        let short = move |[b, e, m]: &[BigInt; 3]| Some(power(b, &wrap(e.clone()), m));
        all.extend([
            differs(format!("products of {word} bits"), word / 2 + 1, Box::new(product)),
            differs(format!("sums of {word} bits"), word, Box::new(doubling)),
            differs(format!("an unreduced base in {word} bits"), word / 2 + 1, Box::new(unreduced)),
            differs(format!("an exponent of {word} bits"), word + 1, Box::new(short)),
        ]);
    }
    all
}

/// The strong test of an odd n > 2, by its definition.
fn is_strong(n: &BigInt, a: u64) -> bool {
    let twos = (0..).find(|&bit| (n - 1).bit(bit)).unwrap();
    let x = BigInt::from(a).pow_mod(&((n - 1) >> twos), n);
    x.is_one()
        || std::iter::successors(Some(x), |x| Some(x * x % n))
            .take(twos as usize)
            .any(|x| x == n - 1)
}

/// Whether n divides U(n + 1) for P = 1 and Q = -1, and so passes the Lucas test for D = 5. If it
/// is `strong`, the test asks for U(d) = 0 or V(d 2^r) = 0.
fn is_lucas(n: &BigInt, strong: bool) -> bool {
    let (index, mut passed) = (n + 1, false);
    let twos = (0..).find(|&bit| index.bit(bit)).unwrap();
    // F(k) and F(k + 1), from which V(k) = 2 F(k + 1) - F(k).
    let (mut f, mut g) = (BigInt::zero(), BigInt::one());
    for bit in (0..index.bits()).rev() {
        let (even, odd) = ((&g * 2 - &f) * &f, &f * &f + &g * &g);
        let pair = if index.bit(bit) { [odd.clone(), even + odd] } else { [even, odd] };
        [f, g] = pair.map(|x| x.rem_euclid(n));
        passed |= bit == twos && f.is_zero()
            || (1..=twos).contains(&bit) && ((&g * 2 - &f) % n).is_zero();
    }
    matches!((n % 5).to_u64(), Some(2 | 3)) && if strong { passed } else { f.is_zero() }
}

struct Tested {
    n: BigInt,
    is_prime: bool,
    /// Whether it is composite, and has no factor below 100.
    is_rough: bool,
}

fn tested(mut case: Vec<BigInt>) -> Tested {
    let (n, mut random) = (case.remove(0), Random(7));
    let has_no_small_factor = (2..100).all(|d| !(&n % d).is_zero());
    let is_prime = match n.to_u64() {
        Some(word) => naive::is_prime(word),
        None => has_no_small_factor && (0..20).all(|_| is_strong(&n, random.word())),
    };
    Tested { is_rough: has_no_small_factor && !is_prime && !n.is_one(), n, is_prime }
}

fn primes_to(limit: u64) -> Vec<u64> {
    (2..=limit).filter(|&n| naive::is_prime(n)).collect()
}

fn wrong_prime_tests() -> Vec<Wrong<Tested>> {
    let fooled = |name: &str, bits: u64, passes: fn(&BigInt) -> bool| {
        wrong(name, bits, move |case: &Tested| case.is_rough && passes(&case.n))
    };
    fn euler(n: &BigInt, a: u64) -> bool {
        [BigInt::one(), n - 1].contains(&BigInt::from(a).pow_mod(&(n / 2), n))
    }
    let mut all = vec![
        fooled("trial division stops before the root", 0, |n| {
            n.sqrt().pow(2) == *n && n.sqrt().is_prime()
        }),
        fooled("trial division to 10^6", 41, |n| {
            n.to_u64().is_some_and(|n| factors(n)[0].0 > 1_000_000)
        }),
        fooled("Fermat's test", 0, |n| {
            (2..99).all(|a| BigInt::from(a).pow_mod(&(n - 1), n).is_one())
        }),
        fooled("Euler's test", 0, |n| (2..30).all(|a| euler(n, a))),
        fooled("one random base", 0, |n| (1_000..1_200).filter(|&a| is_strong(n, a)).count() > 30),
        fooled("the Lucas test", 0, |n| is_lucas(n, false)),
        fooled("the strong Lucas test", 0, |n| is_lucas(n, true)),
        fooled("base 2, and no test for squares", 0, |n| n.sqrt().pow(2) == *n && is_strong(n, 2)),
        wrong("only 10 squarings", 0, |case: &Tested| {
            case.is_prime && low_bits(&case.n, 16).is_one()
        }),
        wrong("only 32 squarings", 40, |case: &Tested| {
            case.is_prime && low_bits(&case.n, 36).is_one() && case.n.bits() > 2
        }),
    ];
    for n in [0, 1, 2, 3, 4, 9, 25, 5, 13, 19, 37, 61, 73, 193, 14_089, 407_521, 299_210_837] {
        all.push(wrong(format!("wrong on {n}"), 0, move |case: &Tested| case.n == n.into()));
    }
    for word in [31, 32, 63, 64] {
        let near = move |case: &Tested| {
            case.is_prime && (&case.n + 100) >> word == BigInt::one() && case.n.bits() == word
        };
        all.push(wrong(format!("overflows just under 2^{word}"), word, near));
    }
    let first = [
        (2, 0),
        (3, 0),
        (5, 0),
        (7, 32),
        (11, 42),
        (13, 42),
        (19, 49),
        (31, 62),
        (37, 79),
        (41, 82),
        (71, 333),
    ];
    let others = [
        (vec![31, 73], 0),
        (vec![2, 7, 61], 33),
        (vec![2, 13, 23, 1_662_803], 41),
        (vec![2, 3, 7, 61, 24_251], 40),
        (vec![2, 325, 9_375, 28_178, 450_775, 9_780_504, 1_795_265_022], 65),
    ];
    for (bases, bits) in first.map(|(last, bits)| (primes_to(last), bits)).into_iter().chain(others)
    {
        let name = format!("the bases {bases:?}");
        let lie =
            move |case: &Tested| case.is_rough && bases.iter().all(|&a| is_strong(&case.n, a));
        all.push(wrong(name, bits, lie));
    }
    let patched = |case: &Tested| {
        case.is_rough && case.n.bits() > 32 && [2, 3, 5, 7].iter().all(|&a| is_strong(&case.n, a))
    };
    all.push(wrong("four bases and a list of exceptions", 60, move |case: &Tested| {
        patched(case)
            && ![
                2_152_302_898_747,
                3_474_749_660_383,
                341_550_071_728_321,
                3_825_123_056_546_413_051,
            ]
            .contains(&case.n.to_u64().unwrap_or(0))
    }));
    all
}

type Factored = (u64, Vec<(u64, u32)>);

/// The least limit that shows a fault, its name, and the cases on which it shows.
type Fault = (u64, &'static str, fn(u64, &[(u64, u32)]) -> bool);

fn factored(case: Vec<BigInt>) -> Factored {
    let n = case[0].to_u64().unwrap();
    (n, factors(n))
}

fn with_faults(faults: &[Fault]) -> Vec<Wrong<Factored>> {
    faults
        .iter()
        .map(|&(bits, name, shows)| wrong(name, bits, move |(n, f): &Factored| shows(*n, f)))
        .collect()
}

/// The indices of the primes that fail Korselt's criterion.
fn failing(n: u64, f: &[(u64, u32)]) -> Vec<usize> {
    (0..f.len()).filter(|&i| !(n - 1).is_multiple_of(f[i].0 - 1)).collect()
}

fn is_squarefree(f: &[(u64, u32)]) -> bool {
    f.iter().all(|&(_, k)| k == 1)
}

fn is_carmichael(n: u64, f: &[(u64, u32)]) -> bool {
    f.len() > 1 && is_squarefree(f) && failing(n, f).is_empty()
}

fn fools_fermat(n: u64, f: &[(u64, u32)], limit: u64) -> bool {
    f.len() > 1 && !is_carmichael(n, f) && (2..=limit).all(|a| naive::pow_mod(a, n, n) == a)
}

const CARMICHAEL_FAULTS: [Fault; 17] = [
    (0, "takes 1", |n, _| n == 1),
    (0, "takes primes", |n, f| f == [(n, 1)]),
    (0, "takes powers of primes", |_, f| f.len() == 1 && f[0].1 > 1 && f[0].0 > 100),
    (0, "takes squares", |n, f| f.len() > 1 && !is_squarefree(f) && failing(n, f).is_empty()),
    (0, "skips the least prime", |n, f| f.len() > 2 && is_squarefree(f) && failing(n, f) == [0]),
    (0, "skips a middle prime", |n, f| f.len() > 2 && is_squarefree(f) && failing(n, f) == [1]),
    (0, "skips the last prime", |n, f| {
        f.len() > 2 && is_squarefree(f) && failing(n, f) == [f.len() - 1]
    }),
    (0, "Fermat's test to 10", |n, f| fools_fermat(n, f, 10)),
    (60, "Fermat's test to 50", |n, f| fools_fermat(n, f, 50)),
    (0, "has no bases that share a factor", |n, f| is_carmichael(n, f) && f[0].0 < 10),
    (0, "has room for four primes", |n, f| is_carmichael(n, f) && f.len() > 4),
    (60, "has room for seven primes", |n, f| is_carmichael(n, f) && f.len() > 7),
    (0, "divides to 300", |n, f| is_carmichael(n, f) && f[0].0 > 300),
    (60, "divides to 10^5", |n, f| is_carmichael(n, f) && f[0].0 > 100_000),
    (63, "divides to 10^6", |n, f| is_carmichael(n, f) && f[0].0 > 1_000_000),
    (0, "takes a strong pseudoprime for a prime", |n, f| {
        is_carmichael(n, f) && naive::is_strong_probable_prime(n, 2)
    }),
    (64, "reads a signed word", |n, f| is_carmichael(n, f) && n >> 63 == 1),
];

const FACTORING_FAULTS: [Fault; 12] = [
    (0, "fails on 1", |n, _| n == 1),
    (0, "rho loops on 4", |n, _| n == 4),
    (0, "fails on a large prime", |n, f| f == [(n, 1)] && n >> 30 != 0),
    (0, "misses a square", |_, f| f.len() == 1 && f[0].1 == 2 && f[0].0 > 30_000),
    (60, "misses a large square", |_, f| f.len() == 1 && f[0].1 == 2 && f[0].0 > 900_000_000),
    (60, "misses a large cube", |_, f| f.len() == 1 && f[0].1 == 3 && f[0].0 > 900_000),
    (60, "splits only once", |_, f| f.len() == 3 && f[0].0 > 100_000),
    (60, "divides to 10^8", |_, f| f.len() == 2 && f[0].0 > 100_000_000),
    (60, "loses a repeated prime", |_, f| f.len() == 2 && !is_squarefree(f) && f[0].0 > 10_000),
    (0, "has room for eight primes", |_, f| f.len() > 8),
    (60, "has room for 50 factors", |_, f| f.iter().map(|x| x.1).sum::<u32>() > 50),
    (60, "has room for 50,000 divisors", |_, f| {
        f.iter().map(|x| x.1 + 1).product::<u32>() > 50_000
    }),
];

fn check_powers(seed: u64) {
    assert_caught("modpow_cases", seed, &wrong_powers(), |case| case.try_into().unwrap());
}

fn check_prime_tests(seed: u64) {
    assert_caught("primecheck", seed, &wrong_prime_tests(), tested);
}

fn check_factors(seed: u64) {
    assert_caught("carmichael_scan", seed, &with_faults(&CARMICHAEL_FAULTS), factored);
    assert_caught("factorize", seed, &with_faults(&FACTORING_FAULTS), factored);
}

#[test]
fn wrong_powers_are_caught() {
    check_powers(1);
}

#[test]
fn wrong_prime_tests_are_caught() {
    check_prime_tests(1);
}

#[test]
fn wrong_carmichael_tests_and_wrong_factorizations_are_caught() {
    check_factors(1);
}

#[test]
#[ignore = "slow"]
fn wrong_solutions_are_caught_with_other_seeds() {
    for seed in 2..6 {
        check_powers(seed);
        check_prime_tests(seed);
        check_factors(seed);
    }
}

/// Published sets of bases, each with the least limit at which a composite is known to pass it.
const PUBLISHED: [(&[u64], u128); 9] = [
    (&[2, 3, 7, 61, 24_251], 669_094_855_201),
    (&[9_345_883_071_009_581_737], 341_531),
    (&[336_781_006_125, 9_639_812_373_923_155], 1_050_535_501),
    (&[350, 3_958_281_543], 170_584_961),
    (&[2, 379_215, 457_083_754], 75_792_980_677),
    (&[2, 1_215, 34_862, 574_237_825], 21_652_684_502_221),
    (&[2, 2_570_940, 211_991_001, 3_749_873_356], 47_636_622_961_201),
    (&[2, 75_088, 642_735, 203_659_041, 3_613_982_119], 3_071_837_692_357_849),
    (&[2, 325, 9_375, 28_178, 450_775, 9_780_504, 1_795_265_022], 18_907_984_704_215_386_081),
];

#[test]
fn a_published_set_of_bases_is_caught_at_its_limit_and_on_the_primes_of_its_bases() {
    for (bases, limit) in PUBLISHED {
        let file = cases("primecheck", 1_000, &format!("--max {limit} --seed 3"));
        let file: Vec<Tested> = file.into_iter().map(tested).collect();
        let passes =
            |n: &BigInt| n.bits() > 2 && n.is_odd() && bases.iter().all(|&a| is_strong(n, a));
        assert!(file.iter().any(|case| !case.is_prime && passes(&case.n)), "{bases:?}");
        for (p, _) in bases.iter().flat_map(|&a| factors(a)).filter(|&(p, _)| p as u128 <= limit) {
            assert!(file.iter().any(|case| case.n == p.into()), "{p}");
        }
    }
}

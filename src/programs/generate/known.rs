//! Numbers that every file should have if its limits allow, as no construction would hit on them.

use super::draws::{prime_at_most, Draws};
use super::plan::Case;
use crate::big::BigInt;
use crate::nt;

/// The least strong pseudoprimes to the first 13, 12, 11, 8, 6, 5, 4, 3, 2 and 1 primes (OEIS
/// A014233).
const TO_THE_FIRST_PRIMES: [u128; 10] = [
    3_317_044_064_679_887_385_961_981,
    318_665_857_834_031_151_167_461,
    3_825_123_056_546_413_051,
    341_550_071_728_321,
    3_474_749_660_383,
    2_152_302_898_747,
    3_215_031_751,
    25_326_001,
    1_373_653,
    2_047,
];

/// Published sets of bases for the strong test, each with a composite that passes it. The
/// [`POPULAR`] ones come first.
///
/// As a rule that composite is the published least one: see Jaeschke 1993, and the records of
/// Worley, Izykowski, Panasiuk and Sinclair as SymPy and Math::Prime::Util quote them. The set with
/// 24251 is often said to fail only once below 10^16, so it has three. No composite below 2^64
/// passes Sinclair's seven bases, and a search of the products (t + 1) (k t + 1) found the one
/// here.
const SETS_OF_BASES: [(&[u64], u128); 30] = [
    (&[2, 7, 61], 4_759_123_141),
    (&[2, 3, 7, 61, 24_251], 669_094_855_201),
    (&[2, 3, 7, 61, 24_251], 46_856_248_255_981),
    (&[2, 3, 7, 61, 24_251], 9_188_353_522_314_541),
    (&[2, 13, 23, 1_662_803], 1_122_004_669_633),
    (&[31, 73], 9_080_191),
    (&[2, 325, 9_375, 28_178, 450_775, 9_780_504, 1_795_265_022], 18_907_984_704_215_386_081),
    (&[9_345_883_071_009_581_737], 341_531),
    (&[336_781_006_125, 9_639_812_373_923_155], 1_050_535_501),
    (
        &[4_230_279_247_111_683_200, 14_694_767_155_120_705_706, 16_641_139_526_367_750_375],
        350_269_456_337,
    ),
    (
        &[2, 141_889_084_524_735, 1_199_124_725_622_454_117, 11_096_072_698_276_303_650],
        55_245_642_489_451,
    ),
    (
        &[
            2,
            4_130_806_001_517,
            149_795_463_772_692_060,
            186_635_894_390_467_037,
            3_967_304_179_347_715_805,
        ],
        7_999_252_175_582_851,
    ),
    (
        &[
            2,
            123_635_709_730_000,
            9_233_062_284_813_009,
            43_835_965_440_333_360,
            761_179_012_939_631_437,
            1_263_739_024_124_850_375,
        ],
        585_226_005_592_931_977,
    ),
    (&[2, 299_417], 19_471_033),
    (&[2, 9_332_593], 38_010_307),
    (&[11_000_544, 31_481_107], 316_349_281),
    (&[350, 3_958_281_543], 170_584_961),
    (&[15, 13_393_019_396_194_701], 716_169_301),
    (&[126_401_071_349_994_536], 291_831),
    (&[377_687], 5_329),
    (&[921_211_727], 49_141),
    (&[2, 379_215, 457_083_754], 75_792_980_677),
    (&[2, 1_005_905_886, 1_340_600_841], 105_936_894_253),
    (&[15, 176_006_322, 4_221_622_697], 154_639_673_381),
    (&[15, 7_363_882_082, 992_620_450_144_556], 273_919_523_041),
    (&[2, 1_215, 34_862, 574_237_825], 21_652_684_502_221),
    (&[2, 642_735, 553_174_392, 3_046_413_974], 31_858_317_218_647),
    (&[2, 2_570_940, 211_991_001, 3_749_873_356], 47_636_622_961_201),
    (&[2, 75_088, 642_735, 203_659_041, 3_613_982_119], 3_071_837_692_357_849),
    (&[2, 2_570_940, 880_937, 610_386_380, 4_130_785_767], 3_770_579_582_154_547),
];

const POPULAR: usize = 7;

/// The least numbers (t + 1) (2t + 1), with 12 dividing t, that pass Fermat's test to each prime up
/// to 13, 23, 53, 61 and 79. A walk through every such t found them.
const FERMAT_PSEUDOPRIMES: [u128; 5] = [
    1_112_103_541,
    17_231_383_261,
    242_017_633_321_201,
    1_174_858_593_838_021,
    790_489_610_041_255_741,
];

/// The first pseudoprimes of Fermat's and Lucas's tests, the first Carmichael numbers, and the
/// squares of the Wieferich primes, which pass the strong test to base 2.
const SMALL_PSEUDOPRIMES: [u128; 11] =
    [91, 341, 323, 989, 5_459, 5_777, 561, 1_105, 1_729, 1_093 * 1_093, 3_511 * 3_511];

/// So many of the known numbers are always there, and come first for every program.
pub const ESSENTIAL: usize = 6;

/// The known numbers, with those that catch the most mistakes first.
pub fn numbers(draws: &[Draws]) -> Vec<Case> {
    let Draws { min, max, borders, .. } = &draws[0];
    let each = |numbers: &[u128], kind: &'static str| -> Vec<Case> {
        numbers.iter().map(|&n| Case::one(n, kind)).collect()
    };
    let [last_prime, last_square, last_product] = below(&(max + 1), "within the limit");
    // The largest of these that fits fools every shorter list of first primes too.
    let mut fooling = each(&TO_THE_FIRST_PRIMES, "the least composite that passes so many bases");
    fooling.retain(|case| case.numbers[0] <= *max);
    let (popular, others) = SETS_OF_BASES.split_at(POPULAR);
    let (small, moduli) = ("a small number", [1_000_000_007, (1 << 61) - 1]);
    let mut cases = [
        each(&[1, 2, 3, 4], "one of the smallest numbers"),
        each(&[561], "the least Carmichael number"),
        last_prime,
        each(&[0], "one of the smallest numbers"),
        fooling.first().cloned().into_iter().collect(),
        last_square,
        each(&[5, 7, 61, 13], "a prime that is a common base"),
        each(&[9, 25], "a small square"),
        each(&[211 * 421 * 631], "a Carmichael number with no small factor"),
        passing(popular),
        each(&[998_244_353], "a prime with a high power of 2 in n - 1"),
        last_product,
        each(&[19, 73, 193, 407_521, 299_210_837], "a prime that divides one of Sinclair's bases"),
        fooling,
        vec![Case::one(max.clone(), "the upper limit"), Case::one(min.clone(), "the lower limit")],
        each(&[11, 17, 23, 29, 31, 37], "a prime that is a common base"),
        each(&[14_089], "a composite that divides one of Sinclair's bases"),
        each(&[193 * 389], "a strong Lucas pseudoprime with no small factor"),
        each(&[1_093 * 1_093], "the square of a Wieferich prime"),
    ]
    .concat();
    let at_borders =
        borders.iter().rev().skip(1).map(|border| below(border, &format!("below {border}")));
    let at_borders: Vec<[Vec<Case>; 3]> = at_borders.collect();
    cases.extend(at_borders.iter().flat_map(|[prime, ..]| prime.clone()));
    cases.extend(fermat_pseudoprimes());
    cases.extend(each(&moduli, "a prime that is a usual modulus"));
    cases.extend(passing(others));
    cases.extend(each(&SMALL_PSEUDOPRIMES, "a small pseudoprime"));
    cases.extend(each(&[6, 8, 10, 12, 14, 15, 16, 27, 49, 121], small));
    cases.extend(at_borders.into_iter().flatten().flatten());
    cases
}

/// Those that pass the most bases come first.
pub fn fermat_pseudoprimes() -> Vec<Case> {
    let case = |&n: &u128| Case::one(n, "a Fermat pseudoprime to many prime bases");
    FERMAT_PSEUDOPRIMES.iter().rev().map(case).collect()
}

/// The last prime, square of a prime, and product of two neighbouring primes before `end`. Each
/// list has one case or none.
fn below(end: &BigInt, place: &str) -> [Vec<Case>; 3] {
    let root = prime_at_most((end - 1).sqrt());
    let product = root.as_ref().and_then(|p| Some(prime_at_most(p - 1)? * p));
    let numbers = [
        (prime_at_most(end - 1), "prime"),
        (root.map(|p| &p * &p), "square of a prime"),
        (product, "product of two neighbouring primes"),
    ];
    numbers.map(|(n, what)| {
        Vec::from_iter(n.map(|n| Case::one(n, format!("the last {what} {place}"))))
    })
}

fn passing(sets: &[(&[u64], u128)]) -> Vec<Case> {
    let case = |&(bases, n): &(&[u64], u128)| {
        Case::one(n, format!("a composite that passes the published bases {bases:?}"))
    };
    sets.iter().map(case).collect()
}

/// The primes of the published bases, and the product of each base's two largest primes. A test
/// that mishandles a base which n divides goes wrong on those.
pub fn divisors_of_bases() -> Vec<Case> {
    let mut cases = Vec::new();
    for &base in SETS_OF_BASES.iter().flat_map(|(bases, _)| *bases) {
        let mut divisors: Vec<u64> = nt::factorize(base).into_iter().map(|(p, _)| p).collect();
        if let [.., p @ (3..), q] = divisors[..] {
            divisors.push(p * q);
        }
        cases.extend(
            divisors
                .iter()
                .map(|&d| Case::one(d, format!("a divisor of the published base {base}"))),
        );
    }
    cases
}

//! What kernels take and give, whichever CPU they are for.

/// Words that a kernel takes at once: enough independent chains to keep the multipliers busy.
pub const GROUP: usize = 64;

pub type Group = [u64; GROUP];

/// `(bases, exponents, moduli)` to powers. No bases means base 2, which is cheaper.
pub type WordKernel = fn(Option<&Group>, &Group, &Group) -> Group;

/// Big numbers that a kernel takes at once.
pub const LANES: usize = 8;

/// The same digit of eight numbers.
#[derive(Clone, Copy, Default)]
#[repr(C, align(64))]
pub struct Digit(pub [u64; LANES]);

/// What a multiplication in lanes needs beside its operands.
pub struct Moduli {
    pub digits: Vec<Digit>,
    /// `-1 / modulus mod 2^64`.
    pub inverse: Digit,
    /// Scratch space, as long as `digits`.
    pub quotient: Vec<Digit>,
}

/// Montgomery multiplication of eight unrelated big numbers at once, one to a vector lane.
#[derive(Clone, Copy)]
pub struct LaneKernel {
    pub digit_bits: u64,
    /// With more digits, one case at a time is faster. Above 127 digits of 28 bits, or 1000 of
    /// 52, a column's sum could also overflow its lane.
    pub max_digits: usize,
    /// How many cases, taken one at a time, cost as much as one set of lanes.
    pub break_even: usize,
    /// `a = a * b / R`, or `a * a / R` without `b`, where R = 2^(digit_bits * digits).
    ///
    /// If R is at least four times the modulus, operands below twice the modulus stay so.
    pub mul: fn(&mut [Digit], Option<&[Digit]>, &mut Moduli),
}

/// `a *= b` in a ring, or `a *= a` without `b`.
pub type Multiply<'a> = &'a mut dyn FnMut(&mut [u64], Option<&[u64]>);

/// The digits of `bits` bits in these limbs, least significant first, and then zeros without end.
pub fn narrow_digits(limbs: &[u64], bits: u64) -> impl Iterator<Item = u64> + '_ {
    let limb = move |i: u64| limbs.get(i as usize).map_or(0, |&limb| limb as u128);
    (0..).step_by(bits as usize).map(move |start: u64| {
        ((limb(start / 64 + 1) << 64 | limb(start / 64)) >> (start % 64)) as u64 % (1 << bits)
    })
}

/// The reverse of [`narrow_digits`].
pub fn join_digits(digits: impl ExactSizeIterator<Item = u64>, bits: u64) -> Vec<u64> {
    let mut limbs = vec![0; digits.len() * bits as usize / 64 + 2];
    for (digit, start) in digits.zip((0..).step_by(bits as usize)) {
        let placed = (digit as u128) << (start % 64);
        limbs[start / 64] |= placed as u64;
        limbs[start / 64 + 1] |= (placed >> 64) as u64;
    }
    limbs
}

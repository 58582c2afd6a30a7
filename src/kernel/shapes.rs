//! What kernels take and give, whichever CPU they are for.

/// Words that a kernel takes at once: enough independent chains to keep the multipliers busy.
pub const GROUP: usize = 64;

pub type Group = [u64; GROUP];

/// The length in bits of the longest.
#[inline(always)]
pub fn length(words: &[u64]) -> u32 {
    let mut all = 0;
    for word in words {
        all |= word;
    }
    64 - all.leading_zeros()
}

/// `array::from_fn`, in a form that is sure to be inlined.
#[inline(always)]
pub fn each<T: Copy + Default, const N: usize>(lane: impl Fn(usize) -> T) -> [T; N] {
    let mut lanes = [T::default(); N];
    for (i, value) in lanes.iter_mut().enumerate() {
        *value = lane(i);
    }
    lanes
}

/// A bit for each place in a group that passes a test.
#[inline(always)]
pub fn mask(test: impl Fn(usize) -> bool) -> u64 {
    super::bits::<GROUP>(each(test))
}

/// Arithmetic on a group of words, with moduli short enough for floating-point vectors.
#[derive(Clone, Copy)]
pub struct WordKernel {
    pub powers: fn(bases: &Group, exponents: &Group, moduli: &Group) -> Group,
    /// A bit for each place at which 2^exponent = 1. The moduli are odd, and the exponents come as
    /// their low words and their high words.
    pub fermat_test: fn(exponents: [&Group; 2], moduli: &Group) -> u64,
    /// A bit for each odd number that passes the strong test. The product of the base and a number
    /// has at most one bit more than the kernel was asked for.
    pub strong_test: fn(base: u64, numbers: &Group) -> u64,
}

/// The number of words in the widest vector.
pub const LANES: usize = 8;

/// Words that start on a cache line, so that no vector of them straddles two.
#[derive(Default)]
pub struct Aligned<T = u64> {
    words: Vec<T>,
    start: usize,
}

impl<T: Copy + Default> Aligned<T> {
    pub fn new(length: usize) -> Self {
        const LINE: usize = 64;
        let spare = LINE / std::mem::size_of::<T>();
        let mut words = vec![T::default(); length + spare];
        let start = words.as_ptr().align_offset(LINE).min(spare);
        words.truncate(start + length);
        Self { words, start }
    }

    /// Changes the length. The words may then hold any values.
    #[cold]
    pub fn resize(&mut self, length: usize) {
        match self.start + length <= self.words.capacity() {
            true => self.words.resize(self.start + length, T::default()),
            false => *self = Self::new(length),
        }
    }

    #[inline(always)]
    pub fn get(&self) -> &[T] {
        &self.words[self.start..]
    }

    #[inline(always)]
    pub fn get_mut(&mut self) -> &mut [T] {
        &mut self.words[self.start..]
    }

    /// The first so many words.
    pub fn into_vec(mut self, count: usize) -> Vec<T> {
        self.words.truncate(self.start + count);
        self.words.drain(..self.start);
        self.words.shrink_to_fit();
        self.words
    }
}

/// Up to a group of odd moduli. Like every operand, `digits` comes in chunks of a kernel's `lanes`
/// numbers: the lowest digit of each, then the next digit of each, and so on.
pub struct Moduli {
    pub digits: Aligned,
    /// `-1 / modulus mod 2^64`.
    pub inverses: Group,
    /// The number of digits in a number, and the bits in a digit.
    pub length: usize,
    pub digit_bits: u64,
}

/// What is done to a product before its carries are taken, where it costs next to nothing.
#[derive(Clone, Copy)]
pub enum Then<'a> {
    Keep,
    Add(&'a [u64]),
    /// Doubles it in the lanes whose word has this bit set.
    DoubleIf(&'a Group, u32),
}

/// Sets `out` to `a * b / R`, or to `a * a / R` without `b`.
pub type LaneProduct =
    fn(out: &mut [u64], a: &[u64], b: Option<&[u64]>, then: &Then, moduli: &Moduli);

/// Sets each lane of `out` to the entry of the table whose index is in the lane's word, from this
/// bit up. The table's length is a power of two.
pub type LanePick = fn(out: &mut [u64], table: &[&[u64]], words: &Group, bit: u64, moduli: &Moduli);

/// Montgomery arithmetic on unrelated numbers, one to a vector lane, with R = 2^(digit_bits
/// length).
///
/// Results are reduced only so far: a product is below twice the modulus. A sum, a difference or a
/// double of such values is below four times the modulus, and may only be multiplied.
#[derive(Clone, Copy)]
pub struct LaneKernel {
    pub digit_bits: u64,
    pub length: usize,
    /// The numbers in one chunk. Short numbers take several vectors, to hide a product's latency.
    pub lanes: usize,
    /// How many products, taken one at a time, cost as much as eight in lanes.
    pub break_even: u64,
    pub mul: LaneProduct,
    /// Sets `out` to `a + b`, or to `a - b`.
    pub add: fn(out: &mut [u64], a: &[u64], b: &[u64], subtract: bool, moduli: &Moduli),
    pub pick: LanePick,
    /// A bit for each lane in which the digits of `a` and `b` agree.
    pub same: fn(a: &[u64], b: &[u64], moduli: &Moduli) -> u64,
}

/// The limbs of a sum that stay in registers.
pub const WINDOW: usize = 8;

pub type Window = [u64; WINDOW];

/// Multiplies its first argument by its second, or else by itself, and divides it by R.
type NarrowProduct = Box<dyn FnMut(&mut [u64], Option<&[u64]>)>;

/// Multiplies modulo one odd number, in digits that are narrower than a word. R is two to the bits
/// of all its digits.
///
/// R is at least four times the modulus, so operands below twice the modulus stay so. It is a
/// boxed closure, as the CPU decides among several at run time.
pub struct NarrowRing {
    pub digit_bits: u64,
    pub modulus: Vec<u64>,
    pub mul: NarrowProduct,
}

/// The digits of `bits` bits in these limbs, least significant first, and then zeros without end.
pub fn narrow_digits(limbs: &[u64], bits: u64) -> impl Iterator<Item = u64> + '_ {
    let limb = move |i: u64| limbs.get(i as usize).map_or(0, |&limb| limb as u128);
    (0..).step_by(bits as usize).map(move |start: u64| {
        ((limb(start / 64 + 1) << 64 | limb(start / 64)) >> (start % 64)) as u64 % (1 << bits)
    })
}

/// The reverse of [`narrow_digits`].
pub fn join_digits(digits: impl ExactSizeIterator<Item = u64>, bits: u64) -> Vec<u64> {
    let mut limbs = vec![0; (digits.len() as u64 * bits / 64) as usize + 2];
    for (digit, i) in digits.zip(0..) {
        let at = (i * bits / 64) as usize;
        let placed = (digit as u128) << (i * bits % 64);
        limbs[at] |= placed as u64;
        limbs[at + 1] |= (placed >> 64) as u64;
    }
    limbs
}

/// Modular integers, binomials and matrices, from modprime (MIT-0). Paste it anywhere.
#[allow(dead_code)]
pub mod modint {
    use std::sync::atomic::{AtomicU32, AtomicU64, Ordering::Relaxed};
    use std::{borrow::Borrow, convert::TryInto, fmt, iter, num::ParseIntError, ops, str::FromStr};

    /// An integer mod any `M` from 1 to 2^32 - 1.
    /// `+ - * /` take a plain integer on either side. `/` panics as `inv` does.
    #[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
    pub struct ModInt<const M: u32>(u32);

    /// An integer mod 10^9 + 7.
    pub type ModInt1000000007 = ModInt<1_000_000_007>;
    /// An integer mod 998244353.
    pub type ModInt998244353 = ModInt<998_244_353>;
    /// An integer mod what `set_modulus` chooses; at first, 998244353.
    pub type DynamicModInt = ModInt<0>;

    static MODULUS: AtomicU32 = AtomicU32::new(998_244_353);
    static RECIPROCAL: AtomicU64 = AtomicU64::new(u64::MAX / 998_244_353);

    impl ModInt<0> {
        /// Sets the modulus for all threads, and voids earlier values. Panics if `m = 0`.
        pub fn set_modulus(m: u32) {
            assert!(m != 0, "m must be at least 1");
            MODULUS.store(m, Relaxed);
            RECIPROCAL.store(u64::MAX / m as u64, Relaxed);
        }
    }

    impl<const M: u32> ModInt<M> {
        /// The residue of any primitive integer, negative too.
        pub fn new<T: Into<Self>>(value: T) -> Self {
            value.into()
        }

        /// `new` with no check: `value` must be below the modulus.
        pub fn raw(value: u32) -> Self {
            debug_assert!(value < Self::modulus());
            Self(value)
        }

        /// The modulus.
        pub fn modulus() -> u32 {
            match M {
                0 => MODULUS.load(Relaxed),
                _ => M,
            }
        }

        /// The residue, below the modulus.
        pub fn val(self) -> u32 {
            self.0
        }

        /// Whether the residue is 0.
        pub fn is_zero(&self) -> bool {
            self.0 == 0
        }

        /// `self^e`, with `0^0 = 1`. O(log e).
        pub fn pow(self, mut e: u64) -> Self {
            // For an odd M, Montgomery's product is quicker. It gives a b / R with R = -2^64, so
            // each factor is held times R. For any other M, R is 1.
            let m = M as u64;
            let newton = |x: u64, _| x.wrapping_mul(2u64.wrapping_sub(x.wrapping_mul(m)));
            let inverse = (0..5).fold(m, newton); // 1 / m mod 2^64
            let product = |a: Self, b: Self| {
                if M % 2 == 0 {
                    return a * b;
                }
                let multiple = (a.0 as u64 * b.0 as u64).wrapping_mul(inverse);
                Self(((multiple as u128 * m as u128) >> 64) as u32)
            };
            let r = if M % 2 == 0 { Self::new(1u32) } else { Self::new(-(1i128 << 64)) };
            let mut square = if M % 2 == 0 { self } else { product(self, r * r) };
            let mut result = if e % 2 == 1 { self } else { Self::new(1u32) };
            while e > 1 {
                (square, e) = (product(square, square), e / 2);
                // A clear bit multiplies by 1, so the CPU has no branch to mispredict.
                result = product(result, if e % 2 == 1 { square } else { r });
            }
            result
        }

        /// The inverse, for any `M`. Panics if there is none. O(log M).
        pub fn inv(self) -> Self {
            let fail = || panic!("{} has no inverse mod {}", self, Self::modulus());
            self.checked_inv().unwrap_or_else(fail)
        }

        /// The inverse, or `None` if there is none. O(log M).
        pub fn checked_inv(self) -> Option<Self> {
            let (mut r, mut next_r) = (Self::modulus(), self.0);
            let (mut x, mut next_x) = (0i64, 1);
            while next_r != 0 {
                (x, next_x) = (next_x, x - (r / next_r) as i64 * next_x);
                (r, next_r) = (next_r, r % next_r);
            }
            (r == 1).then(|| Self::new(x))
        }

        fn plus(self, other: Self) -> Self {
            if M != 0 && M <= 1 << 31 {
                // The sum fits 32 bits.
                let sum = self.0 + other.0;
                return Self(if sum >= M { sum - M } else { sum });
            }
            let (sum, m) = (self.0 as u64 + other.0 as u64, Self::modulus() as u64);
            Self(if sum >= m { sum - m } else { sum } as u32)
        }

        fn minus(self, other: Self) -> Self {
            let borrow = if self.0 < other.0 { Self::modulus() } else { 0 };
            Self(self.0.wrapping_sub(other.0).wrapping_add(borrow))
        }

        fn times(self, other: Self) -> Self {
            Self::reduce(self.0 as u64 * other.0 as u64)
        }

        pub(crate) fn reduce(x: u64) -> Self {
            let m = Self::modulus() as u64;
            if M != 0 {
                return Self((x % m) as u32);
            }
            // Barrett's estimate of the quotient is at most 1 too small.
            let rest = x - ((x as u128 * RECIPROCAL.load(Relaxed) as u128) >> 64) as u64 * m;
            Self(rest.min(rest.wrapping_sub(m)) as u32)
        }
    }

    macro_rules! from_integers {
        ($($($narrow:ty),* => $wide:ty;)*) => {$($(
            impl<const M: u32> From<$narrow> for ModInt<M> {
                fn from(value: $narrow) -> Self {
                    Self((value as $wide).rem_euclid(Self::modulus() as $wide) as u32)
                }
            }
        )*)*};
    }

    from_integers! {
        u8, u16, u32 => u32; u64, usize => u64; u128 => u128;
        i8, i16, i32, i64, isize => i64; i128 => i128;
    }

    impl<const M: u32> From<&Self> for ModInt<M> {
        fn from(value: &Self) -> Self {
            *value
        }
    }

    macro_rules! operator {
        ($op:ident $method:ident $assign:ident $set:ident $body:expr) => {
            impl<T: Into<Self>, const M: u32> ops::$op<T> for ModInt<M> {
                type Output = Self;
                fn $method(self, right: T) -> Self {
                    $body(self, right.into())
                }
            }
            impl<T: Into<ModInt<M>>, const M: u32> ops::$op<T> for &ModInt<M> {
                type Output = ModInt<M>;
                fn $method(self, right: T) -> ModInt<M> {
                    $body(*self, right.into())
                }
            }
            impl<T: Into<Self>, const M: u32> ops::$assign<T> for ModInt<M> {
                fn $set(&mut self, right: T) {
                    *self = $body(*self, right.into());
                }
            }
            operator!($op $method: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
        };
        ($op:ident $method:ident: $($left:ty)*) => {$(
            impl<const M: u32> ops::$op<ModInt<M>> for $left {
                type Output = ModInt<M>;
                fn $method(self, right: ModInt<M>) -> ModInt<M> {
                    ops::$op::$method(ModInt::from(self), right)
                }
            }
        )*};
    }

    operator!(Add add AddAssign add_assign ModInt::plus);
    operator!(Sub sub SubAssign sub_assign ModInt::minus);
    operator!(Mul mul MulAssign mul_assign ModInt::times);
    operator!(Div div DivAssign div_assign |a, b| ModInt::times(a, ModInt::inv(b)));

    impl<const M: u32> ops::Neg for ModInt<M> {
        type Output = Self;
        fn neg(self) -> Self {
            Self(0).minus(self)
        }
    }

    impl<const M: u32> ops::Neg for &ModInt<M> {
        type Output = ModInt<M>;
        fn neg(self) -> ModInt<M> {
            -*self
        }
    }

    impl<T: Into<Self>, const M: u32> iter::Sum<T> for ModInt<M> {
        fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
            // The sum is reduced once. 2^32 residues fit a `u64`, and 2^96 fit a `u128`.
            let residues = terms.map(|term| term.into().0);
            match residues.size_hint().1 {
                Some(count) if count as u64 >> 32 == 0 => {
                    Self::reduce(residues.map(u64::from).sum())
                }
                _ => Self::new(residues.map(u128::from).sum::<u128>()),
            }
        }
    }

    impl<T: Into<Self>, const M: u32> iter::Product<T> for ModInt<M> {
        fn product<I: Iterator<Item = T>>(factors: I) -> Self {
            factors.fold(Self::new(1u32), ops::Mul::mul)
        }
    }

    /// Parses what fits an `i128`.
    impl<const M: u32> FromStr for ModInt<M> {
        type Err = ParseIntError;
        fn from_str(text: &str) -> Result<Self, ParseIntError> {
            Self::from_decimal(text)
        }
    }

    /// In the crate and in a bundle, `src/modular/residues.rs` overrides this with a parser that
    /// takes eight digits at once. A pasted file runs the one below.
    trait Parse: From<i128> {
        fn from_decimal(text: &str) -> Result<Self, ParseIntError> {
            text.parse::<i128>().map(Self::from)
        }
    }

    impl<const M: u32> Parse for ModInt<M> {}

    impl<const M: u32> fmt::Display for ModInt<M> {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            fmt::Display::fmt(&self.0, f)
        }
    }

    impl<const M: u32> fmt::Debug for ModInt<M> {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            fmt::Debug::fmt(&self.0, f)
        }
    }

    /// Factorials and binomials mod a prime. Arguments may be of any integer type.
    #[derive(Clone, Debug)]
    pub struct Binomials<T>(Table<T>);

    pub(crate) fn wide(x: impl TryInto<i128>) -> i128 {
        x.try_into().ok().expect("an argument must be below 2^127")
    }

    impl<const M: u32> Binomials<ModInt<M>> {
        /// A table for arguments up to `n`. It takes O(n) time and 8n bytes, and a query O(1).
        pub fn new(n: usize) -> Self {
            Self(Table::new(n as u64, ModInt::<M>::modulus() as u64))
        }

        /// `k!`, for `k >= 0`.
        pub fn factorial(&self, k: impl TryInto<i128>) -> ModInt<M> {
            ModInt(self.0.factorial(wide(k)) as u32)
        }

        /// `1 / k!`, for `k >= 0` and below the modulus.
        pub fn inverse_factorial(&self, k: impl TryInto<i128>) -> ModInt<M> {
            let k = wide(k);
            assert!(k < self.0.p as i128, "{}! has no inverse", k);
            self.0.inverses[self.0.index(k)]
        }

        /// `1 / k!`. Another name for `inverse_factorial`.
        pub fn inv_factorial(&self, k: impl TryInto<i128>) -> ModInt<M> {
            self.inverse_factorial(k)
        }

        /// `C(n, k)`, or 0 unless `0 <= k <= n`. It takes O(k) if `n` is past the table.
        pub fn choose(&self, n: impl TryInto<i128>, k: impl TryInto<i128>) -> ModInt<M> {
            ModInt(self.0.choose(wide(n), wide(k)) as u32)
        }

        /// `n! / (n - k)!`, or 0 unless `0 <= k <= n`.
        pub fn permute(&self, n: impl TryInto<i128>, k: impl TryInto<i128>) -> ModInt<M> {
            ModInt(self.0.permute(wide(n), wide(k)) as u32)
        }

        /// The ways to take `k` of `n` kinds with repeats: `C(n + k - 1, k)`, and 1 for `(0, 0)`.
        pub fn multichoose(&self, n: impl TryInto<i128>, k: impl TryInto<i128>) -> ModInt<M> {
            let (n, k) = (wide(n), wide(k));
            if n < 0 || k < 0 {
                return ModInt(0);
            }
            self.choose((n as u128 + k as u128).saturating_sub(1), k)
        }
    }

    /// Factorials and binomials mod a prime `p`, as `u64`s. A `k` past the table panics.
    #[derive(Clone, Debug)]
    pub struct Factorials(Table<u64>);

    impl Factorials {
        /// A table for arguments up to `n`, or for all arguments if `n >= p - 1`. O(min(n, p)).
        pub fn new(n: u64, p: u64) -> Self {
            Self(Table::new(n, p))
        }

        /// `k! mod p`. O(1).
        pub fn factorial(&self, k: u64) -> u64 {
            self.0.factorial(k.into())
        }

        /// `C(n, k) mod p`, or 0 if `k > n`. O(log_p n), by Lucas's theorem.
        pub fn choose(&self, n: u64, k: u64) -> u64 {
            self.0.choose(n.into(), k.into())
        }

        /// `n! / (n - k)! mod p`, or 0 if `k > n`. O(1), or O(k) if `n` is past the table.
        pub fn permute(&self, n: u64, k: u64) -> u64 {
            self.0.permute(n.into(), k.into())
        }
    }

    /// What a table holds.
    trait Entry: Copy + From<u64> {
        fn load(self) -> u64;

        fn times(a: u64, b: u64, p: u64) -> u64 {
            if p >> 32 == 0 {
                return a * b % p;
            }
            (a as u128 * b as u128 % p as u128) as u64
        }
    }

    impl Entry for u64 {
        fn load(self) -> u64 {
            self
        }
    }

    impl<const M: u32> Entry for ModInt<M> {
        fn load(self) -> u64 {
            self.0 as u64
        }

        /// The compiler divides quickly by a constant modulus.
        fn times(a: u64, b: u64, p: u64) -> u64 {
            a * b % if M == 0 { p } else { M as u64 }
        }
    }

    /// k! and 1 / k! mod `p`, for each k up to some limit below `p`.
    #[derive(Clone, Debug)]
    struct Table<T> {
        p: u64,
        values: Vec<T>,
        inverses: Vec<T>,
    }

    impl<T: Entry> Table<T> {
        fn new(n: u64, p: u64) -> Self {
            assert!(p >= 2, "p must be prime");
            let last = n.min(p - 1) as usize;
            let mut values = vec![T::from(1); last + 1];
            for k in 1..last + 1 {
                values[k] = T::from(T::times(values[k - 1].load(), k as u64, p));
            }
            // By Fermat's theorem, the inverse of the last value is its (p - 2)th power.
            let top = values[last].load();
            let inverse = power(top, (p - 2).max(1), |&a, &b, out| *out = T::times(a, b, p));
            assert!(T::times(top, inverse, p) == 1, "p must be prime");
            let mut inverses = vec![T::from(inverse); last + 1];
            for k in (1..last + 1).rev() {
                inverses[k - 1] = T::from(T::times(inverses[k].load(), k as u64, p));
            }
            Self { p, values, inverses }
        }

        fn index(&self, k: i128) -> usize {
            assert!(k >= 0, "k must not be negative");
            assert!(k < self.values.len() as i128, "{}! is past the table", k);
            k as usize
        }

        fn factorial(&self, k: i128) -> u64 {
            if k >= self.p as i128 {
                return 0;
            }
            self.values[self.index(k)].load()
        }

        #[inline(always)]
        fn choose(&self, n: i128, k: i128) -> u64 {
            if k < 0 || k > n {
                0
            } else if n < self.values.len() as i128 {
                T::times(self.permute(n, k), self.inverses[k as usize].load(), self.p)
            } else {
                self.choose_past_the_table(n, k)
            }
        }

        fn choose_past_the_table(&self, n: i128, k: i128) -> u64 {
            let p = self.p as i128;
            if n >= p {
                // Lucas's theorem.
                return T::times(self.choose(n / p, k / p), self.choose(n % p, k % p), self.p);
            }
            let k = k.min(n - k);
            T::times(self.permute(n, k), self.inverses[k as usize].load(), self.p)
        }

        #[inline(always)]
        fn permute(&self, n: i128, k: i128) -> u64 {
            let (p, end) = (self.p, self.values.len() as i128);
            // If k > n mod p, one of the k factors is a multiple of p.
            let n = if n < end { n } else { n % p as i128 };
            if k < 0 || k > n {
                0
            } else if n >= end && k < end {
                (0..k as u64).fold(1, |x, i| T::times(x, n as u64 - i, p))
            } else {
                let factorial = self.values[self.index(n)].load();
                T::times(factorial, self.inverses[(n - k) as usize].load(), p)
            }
        }
    }

    /// A matrix of `ModInt`, as a slice of rows. `*` takes values or references.
    #[derive(Clone, Debug, PartialEq, Eq)]
    pub struct Matrix<T>(Vec<Vec<T>>);

    impl<T> From<Vec<Vec<T>>> for Matrix<T> {
        fn from(rows: Vec<Vec<T>>) -> Self {
            shape(&rows);
            Self(rows)
        }
    }

    pub(crate) fn shape<T>(rows: &[Vec<T>]) -> (usize, usize) {
        let columns = rows.first().map_or(0, Vec::len);
        assert!(rows.iter().all(|row| row.len() == columns), "rows differ in length");
        (rows.len(), columns)
    }

    impl<T> ops::Deref for Matrix<T> {
        type Target = [Vec<T>];
        fn deref(&self) -> &[Vec<T>] {
            &self.0
        }
    }

    impl<T> ops::DerefMut for Matrix<T> {
        fn deref_mut(&mut self) -> &mut [Vec<T>] {
            &mut self.0
        }
    }

    impl<const M: u32> Matrix<ModInt<M>> {
        /// A matrix with these rows, which are arrays or vectors of plain or modular integers.
        /// Panics if the rows differ in length.
        pub fn new<R: AsRef<[T]>, T: Into<ModInt<M>> + Copy>(
            rows: impl IntoIterator<Item = R>,
        ) -> Self {
            let convert = |row: R| row.as_ref().iter().map(|&x| x.into()).collect();
            Self::from(rows.into_iter().map(convert).collect::<Vec<_>>())
        }

        /// The n by n identity.
        pub fn identity(n: usize) -> Self {
            let row = |i: usize| (0..n).map(|j| ModInt::new((i == j) as u32)).collect();
            Self((0..n).map(row).collect())
        }

        /// The `e`th power. Panics unless the matrix is n by n. O(n^3 log e).
        pub fn pow(&self, e: u64) -> Self {
            let (n, columns) = shape(self);
            assert!(n == columns, "the sizes do not match");
            match n {
                _ if e == 0 => Self::identity(n),
                0..=2 => self.array_power::<2>(e),
                3 => self.array_power::<3>(e),
                4 => self.array_power::<4>(e),
                5..=6 => self.array_power::<6>(e),
                _ => power(self.clone(), e, |a, b, out| a.product(b, out)),
            }
        }

        /// Pads the matrix to N by N. With a known size, the compiler unrolls the products.
        fn array_power<const N: usize>(&self, e: u64) -> Self {
            let (n, mut base) = (self.len(), [[ModInt(0); N]; N]);
            for (padded, row) in base.iter_mut().zip(self.iter()) {
                padded[..n].copy_from_slice(row);
            }
            let result = power(base, e, |a, b, out| {
                for i in 0..N {
                    for j in 0..N {
                        out[i][j] = dot(&a[i], b.iter().map(|row| row[j]));
                    }
                }
            });
            Self(result[..n].iter().map(|row| row[..n].to_vec()).collect())
        }
    }

    /// `base^e` for `e >= 1`. `times` writes over its third argument, so it need not allocate.
    fn power<T: Clone>(base: T, e: u64, times: impl Fn(&T, &T, &mut T)) -> T {
        let (mut result, mut square) = (base.clone(), base.clone());
        for bit in (0..63 - e.leading_zeros()).rev() {
            times(&result, &result, &mut square);
            match e >> bit & 1 {
                0 => std::mem::swap(&mut result, &mut square),
                _ => times(&square, &base, &mut result),
            }
        }
        result
    }

    impl<R: Borrow<Matrix<ModInt<M>>>, const M: u32> ops::Mul<R> for &Matrix<ModInt<M>> {
        type Output = Matrix<ModInt<M>>;
        fn mul(self, right: R) -> Self::Output {
            let (height, width) = shape(self);
            let right = right.borrow();
            assert!(shape(right).0 == width || height == 0, "the sizes do not match");
            let mut out = Matrix(vec![vec![ModInt(0); shape(right).1]; height]);
            self.product(right, &mut out);
            out
        }
    }

    impl<R: Borrow<Self>, const M: u32> ops::Mul<R> for Matrix<ModInt<M>> {
        type Output = Self;
        fn mul(self, right: R) -> Self {
            &self * right
        }
    }

    /// In the crate and in a bundle, `src/modular/matrix/product.rs` overrides this product with
    /// one in vectors. A pasted file runs the one below.
    pub(crate) trait Multiply {
        fn product(&self, right: &Self, out: &mut Self);
    }

    impl<const M: u32> Multiply for Matrix<ModInt<M>> {
        fn product(&self, right: &Self, out: &mut Self) {
            for (sums, row) in out.iter_mut().zip(self.iter()) {
                for (j, sum) in sums.iter_mut().enumerate() {
                    *sum = dot(row, right.iter().map(|other| other[j]));
                }
            }
        }
    }

    /// The dot product, reduced only at the end. A sum that may not fit 64 bits is slower.
    #[inline(always)]
    pub(crate) fn dot<const M: u32>(
        a: &[ModInt<M>],
        b: impl Iterator<Item = ModInt<M>>,
    ) -> ModInt<M> {
        let products = a.iter().zip(b).map(|(x, y)| x.0 as u64 * y.0 as u64);
        match (ModInt::<M>::modulus() as u64).pow(2).checked_mul(a.len() as u64) {
            Some(_) => ModInt::reduce(products.sum()),
            None => ModInt::new(products.map(u128::from).sum::<u128>()),
        }
    }
}

//! A root mod n of a polynomial that is a product of distinct linear factors (Cohen 1993, Algorithm
//! 1.6.1).
//!
//! (X + k)^((n - 1) / 2) is 1 at about half of the roots, so a gcd takes those apart from the
//! others. A polynomial is its coefficients from the constant up, with no zero on top.

use crate::big::BigInt;

type Polynomial = Vec<BigInt>;

/// A monic factor of `f` mod `n`, of degree from 1 to `max_degree`. `None` is a proof that `n` is
/// composite, or that `f` is no product of distinct linear factors.
///
/// For a prime, about half of all shifts k tell two given roots apart, so the search ends. It has
/// no limit, as a prime can be made to defeat any short list of them. For a composite, a shift that
/// cancels a root modulo just one of its primes would show that prime, if nothing did earlier.
pub fn small_factor(f: Polynomial, max_degree: usize, n: &BigInt) -> Option<Polynomial> {
    let mut f = monic(f, n)?;
    let mut k = 0;
    while f.len() > max_degree + 1 {
        let mut power = power_of_linear(k, &(n >> 1), &f, n);
        if !obeys_fermat(&power, k, &f, n) {
            return None;
        }
        power.resize(power.len().max(1), BigInt::default());
        power[0] -= 1;
        let common = gcd(f.clone(), divide(power, &f, n).1, n)?;
        if common.len() > 1 && common.len() < f.len() {
            let other = divide(f, &common, n).0;
            f = std::cmp::min_by_key(common, other, Vec::len);
        }
        k += 1;
    }
    Some(f).filter(|f| f.len() > 1)
}

/// Whether (X + k)^n = X + k mod `f`, given the `power` for (n - 1) / 2. If `n` is prime, that
/// holds at each root of `f`, and so modulo their product.
fn obeys_fermat(power: &[BigInt], k: u64, f: &[BigInt], n: &BigInt) -> bool {
    divide(times_linear(square(power), k), f, n).1 == [BigInt::from(k), BigInt::from(1)]
}

/// `(X + k)^e` mod the monic `f`. It takes no windows, as a product with X + k is nearly free.
fn power_of_linear(k: u64, e: &BigInt, f: &[BigInt], n: &BigInt) -> Polynomial {
    let mut power = vec![BigInt::from(1)];
    for bit in (0..e.bits()).rev() {
        power = square(&power);
        if e.bit(bit) {
            power = times_linear(power, k);
        }
        power = divide(power, f, n).1;
    }
    power
}

/// The square of `g`. Its coefficients are not reduced, and it has a zero on top.
fn square(g: &[BigInt]) -> Polynomial {
    let mut square = vec![BigInt::default(); 2 * g.len()];
    for (i, x) in g.iter().enumerate() {
        square[2 * i] += x * x;
        let twice = x + x;
        for (j, y) in g.iter().enumerate().skip(i + 1) {
            square[i + j] += &twice * y;
        }
    }
    square
}

/// `g (X + k)`, for a `g` with a zero on top.
fn times_linear(mut g: Polynomial, k: u64) -> Polynomial {
    g.insert(0, BigInt::default());
    g.pop();
    for i in 1..g.len() {
        g[i - 1] = &g[i - 1] + &g[i] * k;
    }
    g
}

/// The quotient and the remainder by the monic `f`. A coefficient is reduced only once, when it is
/// final.
fn divide(mut dividend: Polynomial, f: &[BigInt], n: &BigInt) -> (Polynomial, Polynomial) {
    let degree = f.len() - 1;
    for top in (0..dividend.len()).rev() {
        let (lower, upper) = dividend.split_at_mut(top);
        upper[0] = upper[0].rem_euclid(n);
        if top >= degree && !upper[0].is_zero() {
            for (x, y) in lower[top - degree..].iter_mut().zip(f) {
                *x -= &upper[0] * y;
            }
        }
    }
    let quotient = dividend.split_off(degree.min(dividend.len()));
    while dividend.pop_if(|top| top.is_zero()).is_some() {}
    (quotient, dividend)
}

fn monic(f: Polynomial, n: &BigInt) -> Option<Polynomial> {
    let inverse = f.last()?.inv_mod(n)?;
    Some(f.iter().map(|x| (x * &inverse).rem_euclid(n)).collect())
}

/// The gcd of `g` and the monic `f`.
fn gcd(mut f: Polynomial, mut g: Polynomial, n: &BigInt) -> Option<Polynomial> {
    while !g.is_empty() {
        let divisor = monic(g, n)?;
        g = divide(f, &divisor, n).1;
        f = divisor;
    }
    Some(f)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_prime_that_defeats_hundreds_of_shifts_still_splits_it() {
        // By quadratic reciprocity, every number up to 250 is a square modulo this prime. So no
        // shift below 249 tells the roots -1 and -2 apart.
        let step = crate::primes::between(2, 250).map(BigInt::from).product::<BigInt>() * 4;
        let n = (1..).map(|k: u64| &step * k + 1).find(BigInt::is_prime).unwrap();
        let factor = small_factor([2, 3, 1].map(BigInt::from).to_vec(), 1, &n).unwrap();
        assert!([[1, 1], [2, 1]].iter().any(|linear| factor == linear.map(BigInt::from)));
    }

    #[test]
    fn a_polynomial_with_no_root_is_refuted() {
        // -1 is no square modulo a prime that is 3 mod 4.
        let n = (BigInt::from(1) << 127) - 1;
        assert_eq!(small_factor([1, 0, 1].map(BigInt::from).to_vec(), 1, &n), None);
    }
}

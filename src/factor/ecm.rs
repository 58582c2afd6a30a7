//! Lenstra's elliptic curve method, on Montgomery curves with Suyama's parameters.
//!
//! Modulo a prime factor p, a curve is a group of about p points. If its order is a product of
//! small primes, multiplying a point by all of them reaches infinity, where p divides Z.

use super::ring::Ring;
use crate::nt;
use std::array::from_fn;

/// The first stage's bound on the `attempt`th curve. It grows with the factor that is likely
/// left: about 200 by the time a 32-bit factor is due, and 10,000 for a 64-bit one.
fn first_bound(attempt: u64) -> u64 {
    40 + 25 * attempt + attempt * attempt
}

/// How far the second stage looks for one last prime, as a multiple of the first bound.
const SECOND_STAGE_REACH: u64 = 50;

/// A proper factor of the ring's modulus: an odd composite, not a square, with no tiny factor.
///
/// Every attempt takes a new curve and a larger bound, so none is repeated. Once a bound catches
/// all the primes together, they are told apart by the step at which each is caught.
pub fn find_factor<R: Ring>(ring: R) -> u128 {
    let one = ring.one();
    let two = ring.add(one, one);
    let five = ring.add(ring.add(two, two), one);
    let (mut sigma, mut attempt) = (five, 0u64);
    let mut primes: Vec<u64> =
        [2].iter().copied().chain(nt::SMALL_PRIMES.iter().map(|p| p.value)).collect();
    loop {
        sigma = ring.add(sigma, one);
        let bound = first_bound(attempt);
        attempt += 1;
        primes.extend((primes[primes.len() - 1] + 1..=bound).filter(|&p| nt::is_prime(p)));
        let (curve, start) = Curve::suyama(ring, sigma, five);
        let point = curve.first_stage(start, &primes, bound);
        let factor = match ring.common_factor(point.z) {
            1 => ring.common_factor(curve.second_stage(point, bound)),
            all if all == ring.modulus() => curve.first_catch(start, &primes, bound),
            factor => factor,
        };
        if factor != 1 && factor != ring.modulus() {
            return factor;
        }
    }
}

/// The x-coordinate of a point, as the fraction x / z.
#[derive(Clone, Copy)]
struct Point<T> {
    x: T,
    z: T,
}

/// The curve B y^2 = x^3 + A x^2 + x, with (A + 2) / 4 kept as a fraction to avoid an inverse.
struct Curve<R: Ring> {
    ring: R,
    numerator: R::Residue,
    denominator: R::Residue,
}

impl<T: Copy, R: Ring<Residue = T>> Curve<R> {
    /// A curve whose order is a multiple of 12, and a point on it.
    fn suyama(ring: R, sigma: T, five: T) -> (Self, Point<T>) {
        let twice = |x| ring.add(x, x);
        let cube = |x| ring.mul(ring.mul(x, x), x);
        let (u, v) = (ring.sub(ring.mul(sigma, sigma), five), twice(twice(sigma)));
        let numerator = ring.mul(cube(ring.sub(v, u)), ring.add(twice(u), ring.add(u, v)));
        let denominator = ring.mul(twice(twice(cube(u))), twice(twice(v)));
        (Self { ring, numerator, denominator }, Point { x: cube(u), z: cube(v) })
    }

    #[inline(always)]
    fn double(&self, p: Point<T>) -> Point<T> {
        let ring = self.ring;
        let (sum, gap) = (ring.add(p.x, p.z), ring.sub(p.x, p.z));
        let (sum, gap) = (ring.mul(sum, sum), ring.mul(gap, gap));
        let (cross, scaled) = (ring.sub(sum, gap), ring.mul(gap, self.denominator));
        Point {
            x: ring.mul(sum, scaled),
            z: ring.mul(cross, ring.add(scaled, ring.mul(cross, self.numerator))),
        }
    }

    /// `p + q`, given `p - q`.
    #[inline(always)]
    fn add(&self, p: Point<T>, q: Point<T>, difference: Point<T>) -> Point<T> {
        let ring = self.ring;
        let first = ring.mul(ring.sub(p.x, p.z), ring.add(q.x, q.z));
        let second = ring.mul(ring.add(p.x, p.z), ring.sub(q.x, q.z));
        let (sum, gap) = (ring.add(first, second), ring.sub(first, second));
        Point {
            x: ring.mul(ring.mul(sum, sum), difference.z),
            z: ring.mul(ring.mul(gap, gap), difference.x),
        }
    }

    /// `k p` and `(k + 1) p`, for `k >= 1`, by Montgomery's ladder.
    fn multiples(&self, p: Point<T>, k: u64) -> (Point<T>, Point<T>) {
        let (mut low, mut high) = (p, self.double(p));
        for bit in (0..63 - k.leading_zeros()).rev() {
            let middle = self.add(low, high, p);
            (low, high) = if k >> bit & 1 == 1 {
                (middle, self.double(high))
            } else {
                (self.double(low), middle)
            };
        }
        (low, high)
    }

    /// The point times every prime power up to `bound`, gathered into words.
    fn first_stage(&self, mut point: Point<T>, primes: &[u64], bound: u64) -> Point<T> {
        let mut word = 1u64;
        for &p in primes.iter().take_while(|&&p| p <= bound) {
            let mut power = p;
            while power * p <= bound {
                power *= p;
            }
            word = word.checked_mul(power).unwrap_or_else(|| {
                point = self.multiples(point, word).0;
                power
            });
        }
        self.multiples(point, word).0
    }

    /// The first stage again, one prime at a time, up to the first that catches anything.
    fn first_catch(&self, mut point: Point<T>, primes: &[u64], bound: u64) -> u128 {
        for &p in primes {
            let mut power = p;
            while power <= bound && self.ring.common_factor(point.z) == 1 {
                (point, power) = (self.multiples(point, p).0, power * p);
            }
        }
        self.ring.common_factor(point.z)
    }

    /// A product that p divides if the point's order mod p is one prime beyond the first bound.
    ///
    /// Such a prime is g ± b, for a multiple g of the stride and a small b coprime to it. Then
    /// g and b times the point have the same x-coordinate.
    fn second_stage(&self, point: Point<T>, bound: u64) -> T {
        let ring = self.ring;
        // Each is twice an odd number, and has a multiple of four baby steps.
        // Longer strides need more baby steps and fewer giant ones.
        let stride = if bound < 120 {
            90
        } else if bound < 3_000 {
            210
        } else {
            2310
        };
        let (two, mut previous, mut current) = (self.double(point), point, point);
        let mut points = Vec::with_capacity(128);
        for b in (1..stride / 2).step_by(2) {
            if [3, 5, 7, 11].iter().all(|p| stride % p != 0 || b % p != 0) {
                points.push(current);
            }
            (previous, current) = (current, self.add(current, two, previous));
        }
        let (baby_count, leap, first) =
            (points.len(), self.double(current), (bound / stride).max(1));
        let (mut giant, mut next) = self.multiples(leap, first);
        for _ in first..=bound * SECOND_STAGE_REACH / stride {
            points.push(giant);
            (giant, next) = (next, self.add(next, leap, giant));
        }

        // Over a common denominator, comparing two points takes one subtraction.
        let (mut before, mut after) = (point.z, point.z);
        for i in 0..points.len() {
            let j = points.len() - 1 - i;
            (points[i].x, before) = (ring.mul(points[i].x, before), ring.mul(before, points[i].z));
            (points[j].x, after) = (ring.mul(points[j].x, after), ring.mul(after, points[j].z));
        }
        // Several running products, so that none waits for the last multiplication.
        let mut products = [before; 4];
        let (babies, giants) = points.split_at(baby_count);
        for giant in giants {
            for four in babies.chunks_exact(4) {
                products = from_fn(|i| ring.mul(products[i], ring.sub(giant.x, four[i].x)));
            }
        }
        ring.mul(ring.mul(products[0], products[1]), ring.mul(products[2], products[3]))
    }
}

//! One step down: an order m = s q of a curve mod n, with s smooth and q a probable prime (Morain
//! 2007).
//!
//! If 4n = t^2 + |D| v^2, there are curves with complex multiplication by D and n + 1 ± t points.
//! That needs each prime discriminant of D to be a square mod n. Their roots take most of the time,
//! so many discriminants are made from the same few. All the orders of a round are then tested, the
//! least q first.

use super::discriminants::{self, character, Discriminant};
use super::square_roots::SquareRoots;
use super::{batch_length, in_batches};
use crate::big::{euclid, BigInt};
use crate::primes::{self, are_big_primes};
use crate::work;
use std::collections::HashMap;
use std::sync::OnceLock;

/// The order n + 1 - t = s q, and what finding its curve needs.
pub struct Order {
    pub n: BigInt,
    pub t: BigInt,
    pub s: BigInt,
    pub q: BigInt,
    pub discriminant: &'static Discriminant,
    /// A square root mod n of each of its prime discriminants.
    pub roots: Vec<BigInt>,
}

/// The usable orders mod `n`, a probable prime above 2^64, in a sequence that depends on `n` alone.
/// They end if `n` proves to be composite. For any `n` but the one to be proved, they also end
/// after a limited number of rounds.
pub struct Orders {
    n: BigInt,
    /// For each prime discriminant so far that is a square, its root.
    roots: HashMap<i64, BigInt>,
    /// Finds those roots. It is made in the first round.
    square_roots: Option<SquareRoots>,
    next_round: usize,
    rounds: usize,
    /// The orders of the current round whose q has not been tested, and those whose q is prime.
    /// Each list has the least q last.
    untested: Vec<Order>,
    usable: Vec<Order>,
}

impl Iterator for Orders {
    type Item = Order;

    fn next(&mut self) -> Option<Order> {
        // Each turn tests some orders, or uses up a round.
        while self.usable.is_empty() {
            if !self.untested.is_empty() {
                self.test_next_few();
            } else if self.next_round < self.rounds {
                self.start_round()?;
            } else {
                // An early end for the first number would be taken to mean composite.
                assert!(self.rounds < discriminants::ROUNDS, "the discriminants ran out");
                return None;
            }
        }
        self.usable.pop()
    }
}

impl Orders {
    /// For the number to be proved, which must go on until it succeeds.
    pub fn new(n: BigInt) -> Self {
        Self {
            n,
            roots: HashMap::new(),
            square_roots: None,
            next_round: 0,
            rounds: discriminants::ROUNDS,
            untested: Vec::new(),
            usable: Vec::new(),
        }
    }

    /// For the q of one of these orders. If few small discriminants are squares mod q, another
    /// order costs less than the late rounds would. It gets enough rounds to expect several orders,
    /// and no fewer than its parent has used. So each time the first number takes a new round, all
    /// below it may too.
    pub fn below(&self, q: &BigInt) -> Self {
        let rounds = self.next_round.max(4 + q.bits() as usize / 700);
        Self { rounds, ..Self::new(q.clone()) }
    }

    fn test_next_few(&mut self) {
        let bits = self.n.bits();
        let sharers = if bits >= super::SHARED_FROM_BITS { work::available() } else { 1 };
        let first = self.untested.len().saturating_sub(batch_length(bits) * sharers);
        let orders = self.untested.split_off(first);
        let numbers: Vec<&BigInt> = orders.iter().map(|order| &order.q).collect();
        for (is_prime, order) in in_batches(&numbers, bits, are_big_primes).into_iter().zip(orders)
        {
            if is_prime {
                self.usable.push(order);
            }
        }
    }

    /// `None` if `n` is composite.
    fn start_round(&mut self) -> Option<()> {
        let n = &self.n;
        let is_square = |&factor: &i64| character(factor, n.rem_word(factor.unsigned_abs())) == 1;
        let round = discriminants::round(self.next_round).iter();
        let usable: Vec<_> = round.filter(|d| d.factors.iter().all(is_square)).collect();
        let mut new = Vec::new();
        for &factor in usable.iter().flat_map(|d| &d.factors) {
            if !self.roots.contains_key(&factor) && !new.contains(&factor) {
                new.push(factor);
            }
        }
        let squares: Vec<_> =
            new.iter().map(|&factor| BigInt::from(factor).rem_euclid(n)).collect();
        if self.square_roots.is_none() {
            self.square_roots = SquareRoots::new(n);
        }
        self.roots.extend(new.into_iter().zip(self.square_roots.as_ref()?.of(&squares)?));

        let limit = (n * 4).sqrt();
        let orders_of = |d: &&'static Discriminant| self.orders_of(d, &limit);
        let mut orders: Vec<Order> =
            in_batches(&usable, n.bits(), |batch| batch.iter().flat_map(orders_of).collect());
        orders.sort_by(|a, b| b.q.cmp(&a.q));
        self.untested = orders;
        self.next_round += 1;
        Some(())
    }

    /// `limit` is the square root of 4n.
    fn orders_of(&self, discriminant: &'static Discriminant, limit: &BigInt) -> Vec<Order> {
        let n = &self.n;
        let roots: Vec<_> =
            discriminant.factors.iter().map(|factor| self.roots[factor].clone()).collect();
        let root = roots.iter().fold(BigInt::from(1), |product, root| product * root % n);
        let Some((t, v)) = cornacchia(n, discriminant.size, root, limit) else { return Vec::new() };
        // These two have more units, and so more twists.
        let traces = match discriminant.size {
            3 => vec![(&t + &v * 3) / 2, (&t - &v * 3) / 2, t],
            4 => vec![v * 2, t],
            _ => vec![t],
        };
        let order = |t: BigInt| {
            let m = n + 1 - &t;
            let q = without_small_primes(m.clone());
            // The first bound is above (n^(1/4) + 1)^2. The second makes q two bits shorter than n,
            // which limits the number of steps.
            let is_usable = (n.bits() / 2 + 3..=n.bits() - 2).contains(&q.bits());
            is_usable.then(|| Order {
                n: n.clone(),
                t,
                s: m / &q,
                q,
                discriminant,
                roots: roots.clone(),
            })
        };
        traces.into_iter().flat_map(|t| [-&t, t]).filter_map(order).collect()
    }
}

/// `(t, v)` with 4n = t^2 + size v^2, if there are any, by Cornacchia's method (Cohen 1993,
/// Algorithm 1.5.3). `root` is a square root of `-size` mod `n`.
fn cornacchia(n: &BigInt, size: u64, root: BigInt, limit: &BigInt) -> Option<(BigInt, BigInt)> {
    let root = if root.bit(0) == (size % 2 == 1) { root } else { n - root };
    let (t, _) = euclid::remainders(n * 2, root, limit);
    let (square, remainder) = (n * 4 - &t * &t).div_rem(&BigInt::from(size));
    let v = remainder.is_zero().then(|| square.sqrt())?;
    (&v * &v == square).then_some((t, v))
}

/// Divides out the primes up to about bits^2 / 4. More would cost more than the tests that they
/// save.
fn without_small_primes(mut m: BigInt) -> BigInt {
    static PRIMORIALS: [OnceLock<BigInt>; 64] = [const { OnceLock::new() }; 64];
    let log_bound = (m.bits().pow(2) / 4).ilog2();
    let primorial = PRIMORIALS[log_bound as usize]
        .get_or_init(|| primes::between(2, 1 << log_bound).map(BigInt::from).product());
    let mut common = m.gcd(&(primorial % &m));
    while !common.is_one() {
        m /= &common;
        common = m.gcd(&common);
    }
    m
}

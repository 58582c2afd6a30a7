//! Builds Carmichael numbers from their primes, largest first.
//!
//! With P the product of the primes so far and L the lcm of each p - 1, Korselt's criterion makes
//! the rest of the number 1 / P mod L. A node either tests every such rest in range, or branches
//! on the next prime, whichever is cheaper.
//!
//! The second largest prime can be nearly as large as the first, but the third is below the square
//! root of the rest. Where that leaves fewer children, the second is set aside. It is below L, so
//! once it is all that is left, the congruence names it.
//!
//! Numbers are below 2^80. A node that branches has L < P and many steps of L in its range, so its
//! L is below 2^38, and its children's below 2^60.

use super::branch::{branch, Child, Space};
use super::candidates::Candidates;
use super::children::Children;
use super::progression;
use super::suspects::Owns;

/// Branching costs as much as testing this many rests, and one more for so many children.
const RESTS_PER_BRANCH: u64 = 35;
const CHILDREN_PER_REST: u64 = 6;

/// The numbers `product * rest`, where the rest is `residue` mod `lambda` and in `least..=most`.
pub struct Node {
    pub product: u128,
    pub lambda: u64,
    pub residue: u64,
    pub least: u128,
    pub most: u128,
    /// The rest is made of primes below `end`, and of one more below `aside` if that is above 1.
    pub end: u64,
    pub aside: u64,
}

/// `x / d`, by one instruction if that will do.
#[inline(always)]
fn div(x: u128, d: u64) -> u128 {
    u64::try_from(x).map_or_else(|_| x / d as u128, |x| (x / d) as u128)
}

#[inline(always)]
pub fn rem(x: u128, d: u64) -> u64 {
    (x - div(x, d) * d as u128) as u64
}

impl Node {
    /// The first rest in range, and how many there are.
    #[inline(always)]
    pub fn rests(&self) -> (u128, u64) {
        let mut first = self.residue as u128;
        if first < self.least {
            first += (div(self.least - first - 1, self.lambda) + 1) * self.lambda as u128;
        }
        let count = self.most.checked_sub(first).map_or(0, |width| div(width, self.lambda) + 1);
        (first, count.try_into().unwrap_or(u64::MAX))
    }

    #[inline(always)]
    fn should_branch(&self, children: usize) -> bool {
        let rests = RESTS_PER_BRANCH + children as u64 / CHILDREN_PER_REST;
        self.most.saturating_sub(self.least) > self.lambda as u128 * rests as u128
    }

    /// The node with `q` as its next prime, but without the condition on q - 1.
    #[inline(always)]
    fn child(&self, Child { q, cofactor, cap, .. }: Child) -> Self {
        Self {
            product: self.product * q as u128,
            lambda: self.lambda,
            residue: cofactor,
            least: if self.least > 1 { div(self.least - 1, q) + 1 } else { 1 },
            most: div(self.most, q).min(cap),
            end: q,
            aside: self.aside,
        }
    }

    /// Adds the condition on the latest prime.
    fn refine(mut self) -> Self {
        // Euclid's algorithm solves n - 1 + j * step = 0 (mod below) for j. Each row (r, x) has
        // r = x * step, and the last two give their gcd and the period of j.
        let below = self.end - 1;
        let product = rem(self.product, below);
        let (mut row, mut next) =
            ((below as u32, 0), (rem(product as u128 * self.lambda as u128, below) as u32, 1));
        while let Some(quotient) = row.0.checked_div(next.0) {
            (row, next) = (next, (row.0 % next.0, row.1 - quotient as i64 * next.1));
        }
        let shortfall =
            (below + 1 - rem(product as u128 * self.residue as u128, below)) as u32 / row.0;
        let period = next.1.abs();
        self.residue += (shortfall as i64 * row.1).rem_euclid(period) as u64 * self.lambda;
        self.lambda *= period as u64;
        self
    }
}

/// The search of one range.
pub struct Tree<'a> {
    /// The node of every odd number in it.
    all: Node,
    children: &'a Children,
    pub candidates: Candidates,
    /// The children of the nodes on the current path that are yet to be visited.
    waiting: Vec<Child>,
    space: Box<Space>,
    possible: Vec<bool>,
}

impl<'a> Tree<'a> {
    pub fn new(lo: u128, hi: u128, children: &'a Children, owns: Owns) -> Self {
        Self {
            all: Node {
                product: 1,
                lambda: 2,
                residue: 1,
                least: lo.max(1),
                most: hi,
                end: 0,
                aside: 1,
            },
            children,
            candidates: Candidates::new(owns),
            waiting: Vec::new(),
            space: Space::new(),
            possible: Vec::new(),
        }
    }

    /// Offers every odd number.
    pub fn test_all(&mut self) {
        progression::test_all(&self.all, &mut self.possible, &mut self.candidates);
    }

    /// Offers the numbers whose largest prime is `p`.
    pub fn grow(&mut self, p: u64) {
        let mut root = self.all.child(Child { q: p, index: 0, cofactor: 1, cap: u128::MAX });
        // The rests 1 and p would pass every Fermat test, only to fail the criterion.
        (root.lambda, root.least) = (p - 1, root.least.max(p as u128 + 1));
        if root.most < (p as u128 * p as u128).min(u64::MAX.into()) {
            (root.end, root.aside) = (p.min((root.most as u64).isqrt() + 1), p);
        }
        let children = root.should_branch(0).then(|| self.children.below(root.end)).flatten();
        self.visit(root, children);
    }

    /// `children` counts the odd primes below the node's end, if they are at hand.
    fn visit(&mut self, node: Node, children: Option<usize>) {
        let Some(count) = children.filter(|&count| node.should_branch(count)) else {
            return progression::test_all(&node, &mut self.possible, &mut self.candidates);
        };
        let rest = node.residue as u128;
        let is_last = node.residue <= node.aside && node.least <= rest;
        self.candidates.queue(rest).push(is_last, node.product * rest, rest);
        let earlier = self.waiting.len();
        branch(
            self.children,
            &node,
            count,
            &mut self.candidates,
            &mut self.waiting,
            &mut self.space,
        );
        while self.waiting.len() > earlier {
            let child = self.waiting.pop().expect("it is not empty");
            let (index, child) = (child.index, node.child(child));
            // Only a narrow window leaves a child with no rest, and then the test is worth making.
            if child.least <= child.lambda as u128 || child.rests().1 > 0 {
                self.visit(child.refine(), Some(index));
            }
        }
    }
}

//! Binary splitting: a series as one fraction, from products whose two sides are of like length.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::collections::BTreeMap;
use std::ops::Range;

use crate::ball::{Mag, RealBall};

/// Term n of a series is `weight(n) · zⁿ · ∏ numer(k) / denom(k)` over k from 1 to n.
pub(in crate::ball) struct Term {
    pub numer: RealBall,
    pub denom: RealBall,
    pub weight: Option<RealBall>,
}

/// The sum of terms 1 to `count − 1`, as a numerator and a denominator.
pub(in crate::ball) fn binary_splitting(
    z: &RealBall,
    count: u64,
    term: &dyn Fn(u64) -> Term,
    bits: i64,
) -> (RealBall, RealBall) {
    if count <= 1 {
        return (RealBall::around_zero(Mag::ZERO), 1.into());
    }
    let bits = bits + 8 + i64::from(count.ilog2());
    let mut tree = Tree { powers: BTreeMap::from([(1, z.clone())]), term, bits };
    let (_, denom, numer) = tree.split(1..count, bits, false);
    (numer, denom)
}

struct Tree<'a> {
    /// zⁿ for each length n of a left half. A level of the tree has at most two.
    powers: BTreeMap<u64, RealBall>,
    term: &'a dyn Fn(u64) -> Term,
    bits: i64,
}

impl Tree<'_> {
    fn prepare(&mut self, length: u64) {
        if !self.powers.contains_key(&length) {
            let halves = [length / 2, length.div_ceil(2)];
            halves.into_iter().for_each(|half| self.prepare(half));
            let power = self.powers[&halves[0]].mul(&self.powers[&halves[1]], self.bits);
            self.powers.insert(length, power);
        }
    }

    /// Over a range: the product of the numerators (if wanted), that of the denominators, and the
    /// latter times the sum. The sum of a right half needs only the bits that reach the whole.
    fn split(
        &mut self,
        range: Range<u64>,
        sum_bits: i64,
        wants_product: bool,
    ) -> (RealBall, RealBall, RealBall) {
        let (length, bits) = ((range.end - range.start) / 2, self.bits);
        if length == 0 {
            let Term { numer, denom, weight } = (self.term)(range.start);
            let sum = numer.mul(&self.powers[&1], sum_bits);
            return (numer, denom, weight.map(|weight| sum.mul(&weight, sum_bits)).unwrap_or(sum));
        }
        let middle = range.start + length;
        let (p, q, t) = self.split(range.start..middle, sum_bits, true);
        self.prepare(length);
        let fall = q.top() - p.top() - self.powers[&length].top();
        let right_bits = (sum_bits - (fall - 2).max(0)).max(8);
        let (next_p, next_q, next_t) = self.split(middle..range.end, right_bits, wants_product);
        let mut right = next_t.mul(&self.powers[&length], right_bits);
        if !p.is_one() {
            right = right.mul(&p, right_bits);
        }
        let sum = t.mul(&next_q, sum_bits).add(&right, sum_bits);
        let is_same = !wants_product || next_p.is_one();
        (if is_same { p } else { p.mul(&next_p, bits) }, q.mul(&next_q, bits), sum)
    }
}

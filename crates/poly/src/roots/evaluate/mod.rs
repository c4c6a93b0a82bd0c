//! Proved values of an integer polynomial at many points, each to its own tolerance.
//!
//! This module groups the points and chooses a method for each group.

mod limbs;
mod plain;
#[cfg(test)]
mod tests;

use num_traits::{One, Zero};
use numtower::{Complex, Int};

use super::binary::{Ball, Point, Wide};
use super::cost;
use super::kernel::{BLOCK, Digits};
use super::polygon::Polygon;
use super::work::Work;
use crate::Error;

/// Points share a block while that at most doubles their precision, beyond this many bits.
const SHARED_BITS: f64 = 200.0;

/// A point, and about how large the radius of its value may be.
pub(super) struct Request<'a> {
    pub point: &'a Point,
    pub tolerance: Wide,
}

/// A polynomial, prepared for evaluation.
pub(super) struct Evaluator {
    terms: Vec<Digits>,
    polygon: Polygon,
    is_real: bool,
    /// The products that Horner's rule needs when it crosses each gap by repeated squaring.
    products: u32,
}

/// Up to a block of requests of similar size and precision.
struct Group {
    members: Vec<usize>,
    size: Wide,
    tolerance: i64,
    /// The working precision, and the length of the longest point.
    bits: (f64, i64),
}

impl Evaluator {
    /// For the Taylor coefficient p⁽ᵏ⁾/k! of p, whose coefficients come constant first.
    pub fn taylor(coefficients: &[Complex<Int>], order: usize) -> Self {
        let count = coefficients.iter().skip(order).filter(|term| !term.is_zero()).count();
        let (mut terms, mut sizes) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let mut binomial = Int::one();
        let words = |part: &Int| (if part.is_negative() { -1.0 } else { 1.0 }, part.to_words());
        for (power, coefficient) in coefficients.iter().skip(order).enumerate() {
            if order > 0 && power > 0 {
                binomial = (binomial * (power + order) as u64).quo(&Int::from(power as u64));
            }
            if coefficient.is_zero() {
                continue;
            }
            let scaled;
            let term = if order == 0 {
                coefficient
            } else {
                scaled = Complex::new(&coefficient.re * &binomial, &coefficient.im * &binomial);
                &scaled
            };
            let size = Point::approximate_integer(term);
            sizes.push((power, size));
            let top = size.abs().up().exponent() + 1;
            terms.push(Digits { power, top, re: words(&term.re), im: words(&term.im) });
        }
        let gaps = terms.windows(2).map(|pair| pair[1].power - pair[0].power);
        let products = gaps.map(|gap| gap.ilog2() + gap.count_ones()).sum();
        let is_real = terms.iter().all(|term| term.im.1.is_empty());
        Self { terms, polygon: Polygon::new(sizes), is_real, products }
    }

    pub fn polygon(&self) -> &Polygon {
        &self.polygon
    }

    pub fn is_real(&self) -> bool {
        self.is_real
    }

    fn degree(&self) -> usize {
        self.terms.last().map_or(0, |term| term.power)
    }

    /// A disc around the value at each point.
    pub fn values(&self, requests: &[Request<'_>], work: &Work<'_>) -> Result<Vec<Ball>, Error> {
        let groups = self.groups(requests);
        work.allow_bits(groups.iter().map(|group| group.bits.1).max().unwrap_or(0))?;
        let longest = groups.iter().map(|group| group.bits.0).fold(0.0, f64::max);
        work.limits.check_memory(longest * BLOCK as f64 / 2.0)?;
        let costs = groups.iter().map(|group| self.limb_cost(group).min(self.plain_cost(group)));
        let cost = costs.sum::<f64>() / groups.len() as f64;
        let found = work.map(&groups, cost, |group| {
            let points: Vec<_> = group.members.iter().map(|&i| requests[i].point).collect();
            let by_limbs = (self.limb_cost(group) < self.plain_cost(group))
                .then(|| limbs::values(self, &points, group.size, group.tolerance, work.kernel));
            let bits = group.bits.0 as i64 + i64::from((self.degree() + 1).ilog2()) * 2 + 8;
            let plain =
                || points.iter().map(|point| plain::value(&self.terms, point, bits)).collect();
            Ok(by_limbs.flatten().unwrap_or_else(plain))
        })?;
        let mut values = vec![Ball::from(Point::zero()); requests.len()];
        for (group, found) in groups.iter().zip(found) {
            for (&index, value) in group.members.iter().zip(found) {
                values[index] = value;
            }
        }
        Ok(values)
    }

    /// A disc around the value at one point.
    pub fn value(&self, point: &Point, tolerance: Wide, work: &Work<'_>) -> Result<Ball, Error> {
        Ok(self.values(&[Request { point, tolerance }], work)?.remove(0))
    }

    /// Neighbours by size, among the points of one kind and length.
    fn groups(&self, requests: &[Request<'_>]) -> Vec<Group> {
        let key = |(index, Request { point, .. }): (usize, &Request<'_>)| {
            let kind = (self.is_real && point.im.is_zero(), (point.bits() / 50 + 1).ilog2());
            (kind, point.abs(), index)
        };
        let mut order: Vec<_> = requests.iter().enumerate().map(key).collect();
        order.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.compare(&b.1)));

        let mut groups: Vec<Group> = Vec::new();
        let (mut last_kind, mut smallest, mut needed) = (None, 0, 0.0f64);
        for (kind, size, index) in order {
            let Request { point, tolerance } = requests[index];
            let (tolerance, length) = (tolerance.exponent(), point.bits());
            let largest = self.polygon.largest_term(size.log2());
            let own = (largest - tolerance as f64).max(0.0);
            if let Some(group) = groups.last_mut() {
                let shared = (largest - tolerance.min(group.tolerance) as f64).max(0.0);
                if last_kind == Some(kind)
                    && group.members.len() < BLOCK
                    && shared <= 2.0 * needed.max(own) + SHARED_BITS
                    && size.exponent() - smallest <= length + SHARED_BITS as i64
                {
                    group.members.push(index);
                    (group.size, group.tolerance) = (size, tolerance.min(group.tolerance));
                    (group.bits, needed) = ((shared, length.max(group.bits.1)), needed.max(own));
                    continue;
                }
            }
            (last_kind, smallest, needed) = (Some(kind), size.exponent(), own);
            let mut members = Vec::with_capacity(BLOCK);
            members.push(index);
            groups.push(Group { members, size, tolerance, bits: (own, length) });
        }
        groups
    }

    fn limb_cost(&self, group: &Group) -> f64 {
        cost::limb_horner(self.degree(), group.bits.0, group.bits.1)
    }

    /// Big integers pay for every term and every point. Across a gap, both factors are long.
    fn plain_cost(&self, group: &Group) -> f64 {
        let (bits, point_bits) = group.bits;
        let is_dense = self.products as usize + 1 == self.terms.len();
        let product = cost::product(bits, if is_dense { point_bits as f64 } else { bits });
        f64::from(self.products + 1) * product * group.members.len() as f64
    }
}

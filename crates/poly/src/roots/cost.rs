//! Estimated nanoseconds, fitted to `cargo bench --bench roots`.
//!
//! They choose a method or the use of threads. A poor estimate costs time, and never a proof.

use numtower::{Complex, Rat};

use super::kernel::Schedule;
use crate::exact::deflation;

/// The search for one point's nearest neighbour.
pub(super) const NEAREST: f64 = 150.0;

/// One term of an Ehrlich–Aberth step, for a block of points.
pub(super) const ABERTH_TERM: f64 = 6.0;

/// One pole of a step on the secular equation, for a block of points.
pub(super) const SECULAR_POLE: f64 = 7.0;

/// One factor of a product of differences, for a block of points.
pub(super) const PRODUCT_FACTOR: f64 = 3.0;

/// Placing one node in a frame.
pub(super) const FRAMED_NODE: f64 = 20.0;

/// The share of one other root in a spread.
pub(super) const SPREAD_NEIGHBOUR: f64 = 100.0;

/// One term of a sum of sizes.
pub(super) const MAJORANT_TERM: f64 = 10.0;

/// One term of a polynomial in the models of one ring, at the least.
pub(super) const MODEL_TERM: f64 = 100.0;

/// One walk of a tree by a block of points.
pub(super) const TREE_BLOCK: f64 = 3000.0;

/// From this degree on, piecewise models and a tree beat the quadratic sums.
pub(super) const LARGE_DEGREE: usize = 1200;

/// From this many roots on, a tree bounds the spreads.
pub(super) const LOCAL_SPREADS: usize = 500;

/// From this degree on, the gcd that shows a polynomial square-free is a large share of its solve.
pub(super) const SLOW_GCD_DEGREE: usize = 5000;

/// The proved models of one ring, in which so many terms and points each take one order.
pub(super) fn proved_model(
    words: usize,
    transforms: usize,
    sectors: usize,
    [terms, points]: [usize; 2],
) -> f64 {
    let butterflies = transforms as f64 * sectors as f64 * f64::from(sectors.ilog2() + 1) / 2.0;
    (words * words) as f64 * (2.5 * butterflies + 2.0 * terms as f64 + 8.0 * points as f64)
}

/// The value and the slope at one point by Horner's rule, in the kernel or across the gaps.
pub(super) fn newton_step(degree: usize, terms: usize, bits: f64) -> f64 {
    let products = terms as f64 * (2.0 + 1.5 * (degree as f64 / terms as f64).log2());
    (limb_horner(degree, bits, bits as i64 / 2) / 3.0).min(products * product(bits, bits))
}

/// A whole solve. Long coefficients stand in for bad conditioning.
pub(super) fn solve(terms: &[(u64, Complex<Rat>)], digits: u64) -> f64 {
    let length = |part: &Rat| part.numer().bit_length().max(part.denom().bit_length());
    let longest = terms.iter().map(|(_, term)| length(&term.re)).max();
    let limbs = 2.0 + digits as f64 / 15.0;
    let powers =
        terms.iter().map(|(power, _)| usize::try_from(power - terms[0].0).unwrap_or(usize::MAX));
    let degree = (powers.clone().next_back().unwrap_or(0) / deflation(powers)) as f64 + 1.0;
    let conditioning = longest.unwrap_or(0).saturating_sub(128) as f64 / 10.0;
    degree * degree * (8.0 + conditioning + limbs * limbs / 10.0)
}

/// Horner's rule in the vector kernel, which pays for every power and for a whole block of points.
pub(super) fn limb_horner(degree: usize, bits: f64, point_bits: i64) -> f64 {
    let (limbs, point_limbs) = (bits / 48.0 + 1.0, Schedule::limbs(point_bits).0 as f64);
    200.0 + degree as f64 * (10.0 + limbs * (2.0 + 1.5 * point_limbs.min(limbs)))
}

/// One product of discs on big integers, by Karatsuba's method where they are long.
pub(super) fn product(bits: f64, shorter_bits: f64) -> f64 {
    let (words, other) = (bits / 64.0 + 1.0, shorter_bits.min(bits) / 64.0 + 1.0);
    800.0 + 4.0 * words * other.min(4.0 * other.powf(0.585))
}

/// One quotient of discs.
pub(super) fn quotient(bits: i64) -> f64 {
    200.0 + (bits as f64).powi(2) / 500.0
}

/// All the k-th roots of one disc.
pub(super) fn radicals(index: usize, bits: i64) -> f64 {
    (index as f64 + 8.0) * (500.0 + (bits as f64).powi(2) / 1000.0)
}

/// Rounding one disc to decimals.
pub(super) fn rounding(digits: u64) -> f64 {
    500.0 + (digits as f64).powi(2) / 100.0
}

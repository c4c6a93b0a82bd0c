//! Halley's method inside a bracket, which is not trusted, and then a Newton step with a proof.

use core::hint::select_unpredictable;

use super::super::arithmetic::{Arithmetic, sum_error};
use super::super::newton::{TOLERANCE, radius};
use super::super::{TINY, two_to};
use super::split;

/// The error after a Halley step is about the cube of this, and after the Newton step its sixth power.
const CLOSE: f64 = two_to(-11);

const HALLEY_STEPS: usize = 120;
const NEWTON_STEPS: usize = 6;

/// The one root between two ends, to less than a unit in the last place. It is several units from each end.
#[inline(always)]
pub(super) fn root<A: Arithmetic>(
    arithmetic: A,
    c: &[f64],
    [a, b]: [f64; 2],
    start: f64,
    rises: bool,
) -> Option<f64> {
    let mut x = approach(arithmetic, c, [a, b], start, rises);
    for _ in 0..NEWTON_STEPS {
        let (step, radius) = proved_step(arithmetic, c, x);
        x += step;
        if radius <= TOLERANCE {
            let margin = x.abs() * two_to(-50);
            return (margin > TINY && x - a > margin && b - x > margin).then_some(x);
        }
    }
    None
}

#[inline(always)]
fn approach<A: Arithmetic>(
    arithmetic: A,
    c: &[f64],
    [mut a, mut b]: [f64; 2],
    mut x: f64,
    rises: bool,
) -> f64 {
    let n = c.len() - 1;
    for round in 0..HALLEY_STEPS {
        let (mut value, mut slope, mut bend) = (arithmetic.mul_add(c[n], x, c[n - 1]), c[n], 0.0);
        for k in (0..n - 1).rev() {
            bend = if k == n - 2 { slope } else { arithmetic.mul_add(bend, x, slope) };
            slope = arithmetic.mul_add(slope, x, value);
            value = arithmetic.mul_add(value, x, c[k]);
        }
        let (square, pull) = (slope * slope, value * bend);
        let next = x - value * slope / (square - pull);
        if (value.abs() <= CLOSE * (slope * x).abs()) & (pull.abs() <= CLOSE * square) {
            return next;
        }
        let is_past = (value > 0.0) == rises;
        (a, b) = (select_unpredictable(is_past, a, x), select_unpredictable(is_past, x, b));
        // Far from its root a high power is approached slowly, so later every other step splits.
        let is_useful = (a < next) & (next < b) & (round < 5 || round % 2 == 0);
        x = if is_useful { next } else { split(c, a, b) };
    }
    x
}

/// The Newton step from `x` by the compensated Horner rule, and its [`radius`].
#[inline(always)]
pub(super) fn proved_step<A: Arithmetic>(arithmetic: A, c: &[f64], x: f64) -> (f64, f64) {
    let n = c.len() - 1;
    let (mut value, mut error, mut slope, mut magnitude) = (c[n], 0.0, 0.0, c[n].abs() + TINY);
    for k in (0..n).rev() {
        let product = value * x;
        let sum = product + c[k];
        let lost = arithmetic.product_error(value, x, product) + sum_error(product, c[k], sum);
        slope = if k == n - 1 { value } else { arithmetic.mul_add(slope, x, value) };
        error = if k == n - 1 { lost } else { arithmetic.mul_add(error, x, lost) };
        magnitude = arithmetic.mul_add(magnitude, x.abs(), c[k].abs() + TINY);
        value = sum;
    }
    let (value, scale) = (value + error, (slope * x).abs());
    // Within these limits no quotient below loses accuracy that matters.
    let inverse = if (TINY..1.0 / TINY).contains(&scale) { 1.0 / scale } else { f64::NAN };
    (-value / slope, radius(n, value.abs() * inverse, magnitude * inverse))
}

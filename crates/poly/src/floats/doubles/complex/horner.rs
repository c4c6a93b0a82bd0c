//! Horner's rule at four complex points, plain or compensated, rescaled so that powers cannot overflow.

use num_complex::Complex64;

use super::super::arithmetic::{Arithmetic, sum_error};
use super::super::lanes::Lanes;
use super::super::two_to;

/// The sums are rescaled after this many steps.
const RUN: usize = 16;

/// A coefficient whose parts are below 2, and a bound on its modulus that is at least `TINY`.
#[derive(Clone, Copy)]
pub(crate) struct Term {
    pub value: Complex64,
    pub size: f64,
}

/// Four complex numbers.
#[derive(Clone, Copy)]
pub(super) struct Points {
    pub re: Lanes,
    pub im: Lanes,
}

impl Points {
    #[inline(always)]
    pub fn splat(z: Complex64) -> Self {
        Self { re: Lanes::splat(z.re), im: Lanes::splat(z.im) }
    }

    /// The first four. The last stands in for any that are missing.
    #[inline(always)]
    pub fn load(points: &[Complex64]) -> Self {
        let at = |lane: usize| points[lane.min(points.len() - 1)];
        Self { re: Lanes::from_fn(|lane| at(lane).re), im: Lanes::from_fn(|lane| at(lane).im) }
    }

    #[inline(always)]
    pub fn get(&self, lane: usize) -> Complex64 {
        Complex64::new(self.re.0[lane], self.im.0[lane])
    }

    #[inline(always)]
    pub fn scaled(self, factor: Lanes) -> Self {
        Self { re: self.re * factor, im: self.im * factor }
    }

    #[inline(always)]
    pub fn norm_sqr(self) -> Lanes {
        self.re * self.re + self.im * self.im
    }

    /// `self·z + c`.
    #[inline(always)]
    pub fn mul_add<A: Arithmetic>(self, arithmetic: A, z: Self, c: Self) -> Self {
        let re = arithmetic.mul_add_lanes(self.re, z.re, c.re);
        let im = arithmetic.mul_add_lanes(self.re, z.im, c.im);
        Self {
            re: arithmetic.mul_add_lanes(-self.im, z.im, re),
            im: arithmetic.mul_add_lanes(self.im, z.re, im),
        }
    }

    /// By the school formula, which errs by less than 6u unless a square leaves the range.
    #[inline(always)]
    pub fn over(self, divisor: Self) -> Self {
        let re = self.re * divisor.re + self.im * divisor.im;
        let im = self.im * divisor.re - self.re * divisor.im;
        Self { re, im }.scaled(Lanes::splat(1.0) / divisor.norm_sqr())
    }
}

/// The value, the derivative and the magnitude, all times one power of two in each lane.
pub(super) struct Sums {
    pub value: Points,
    pub slope: Points,
    pub magnitude: Lanes,
}

/// Rescaling is exact but for underflow. It happens only where it leaves a magnitude of at least 1, so that
/// |z| is about 1 or more, and beside that an underflow in a sum or in a later coefficient is nothing.
#[inline(always)]
pub(super) fn evaluate<A: Arithmetic, const COMPENSATED: bool>(
    arithmetic: A,
    terms: &[Term],
    z: Points,
    modulus: Lanes,
) -> Sums {
    let (zero, mut end) = (Points::splat(Complex64::ZERO), terms.len() - 1);
    let (mut value, mut error, mut slope) = (Points::splat(terms[end].value), zero, zero);
    let (mut magnitude, mut scale) = (Lanes::splat(terms[end].size), Lanes::splat(1.0));
    loop {
        let start = end.saturating_sub(RUN);
        for term in terms[start..end].iter().rev() {
            let c = Points::splat(term.value).scaled(scale);
            slope = slope.mul_add(arithmetic, z, value);
            magnitude =
                arithmetic.mul_add_lanes(magnitude, modulus, Lanes::splat(term.size) * scale);
            if COMPENSATED {
                let (re, re_lost) = dot(arithmetic, [value.re, -value.im], [z.re, z.im], c.re);
                let (im, im_lost) = dot(arithmetic, [value.re, value.im], [z.im, z.re], c.im);
                error = error.mul_add(arithmetic, z, Points { re: re_lost, im: im_lost });
                value = Points { re, im };
            } else {
                value = value.mul_add(arithmetic, z, c);
            }
        }
        if start == 0 {
            break;
        }
        let factor = magnitude.map(shrinking);
        (value, error, slope) = (value.scaled(factor), error.scaled(factor), slope.scaled(factor));
        (magnitude, scale, end) = (magnitude * factor, scale * factor, start);
    }
    if COMPENSATED {
        value = Points { re: value.re + error.re, im: value.im + error.im };
    }
    Sums { value, slope, magnitude }
}

/// `a·b + c` as rounded, and the sum of its four rounding errors.
#[inline(always)]
fn dot<A: Arithmetic>(arithmetic: A, a: [Lanes; 2], b: [Lanes; 2], c: Lanes) -> (Lanes, Lanes) {
    let (first, second) = (a[0] * b[0], a[1] * b[1]);
    let (both, in_first) = (first + second, arithmetic.product_error_lanes(a[0], b[0], first));
    let (sum, in_second) = (both + c, arithmetic.product_error_lanes(a[1], b[1], second));
    (sum, (in_first + in_second) + (sum_error(first, second, both) + sum_error(both, c, sum)))
}

/// Only a point outside the unit circle has a magnitude of 2²⁰.
#[inline(always)]
fn shrinking(magnitude: f64) -> f64 {
    if magnitude < two_to(20) { 1.0 } else { unit_for(magnitude) }
}

/// The power of two that brings a magnitude between 1 and 2. From 2¹⁰²³ on it is 0 or not finite.
#[inline(always)]
pub(super) fn unit_for(magnitude: f64) -> f64 {
    f64::from_bits((2046_u64 << 52).wrapping_sub(magnitude.to_bits() & (0x7ff << 52)))
}

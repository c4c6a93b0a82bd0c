//! Newton steps until each part of each root is known to a unit in its own last place, or is proved zero.

use num_complex::Complex64;

use super::super::arithmetic::{Arithmetic, is_exact_root};
use super::super::lanes::{LANES, Lanes};
use super::super::newton::{TOLERANCE, radius};
use super::super::two_to;
use super::horner::{Points, Sums, Term, evaluate, unit_for};

const NEWTON_STEPS: usize = 6;

/// Squares within this factor of 1 have lost nothing that matters to underflow, and have finite products.
const RANGE: f64 = two_to(400);

/// Moves each value onto a root. A zero part holds once the values are shown to be apart.
#[inline(always)]
pub(super) fn polish<A: Arithmetic>(
    arithmetic: A,
    terms: &[Term],
    is_real: bool,
    roots: &mut [Complex64],
) -> Option<()> {
    let mut open = roots.len();
    for _ in 0..NEWTON_STEPS {
        let mut kept = 0;
        for first in (0..open).step_by(LANES) {
            let (next, radii) = proved_step(arithmetic, terms, Points::load(&roots[first..open]));
            for lane in 0..LANES.min(open - first) {
                let settled = settle(terms, is_real, next.get(lane), radii.0[lane]);
                roots[first + lane] = roots[kept];
                roots[kept] = settled.unwrap_or(next.get(lane));
                kept += usize::from(settled.is_none());
            }
        }
        open = kept;
        if open == 0 {
            return Some(());
        }
    }
    None
}

/// The next points, and for each a radius about it, before its rounding, that holds a root; or NaN.
#[inline(always)]
fn proved_step<A: Arithmetic>(arithmetic: A, terms: &[Term], z: Points) -> (Points, Lanes) {
    let modulus = z.norm_sqr().map(f64::sqrt);
    let Sums { value, slope, magnitude } = evaluate::<A, true>(arithmetic, terms, z, modulus);
    // An exact scaling keeps the squares in range.
    let unit = magnitude.map(unit_for);
    let (value, slope, magnitude) = (value.scaled(unit), slope.scaled(unit), magnitude * unit);
    let (step, steepness) = (value.over(slope), slope.norm_sqr());
    let length = step.norm_sqr().map(f64::sqrt) / modulus;
    let condition = magnitude / (steepness.map(f64::sqrt) * modulus);
    let radii = Lanes::from_fn(|lane| {
        let in_range = |square: f64| (1.0 / RANGE < square) & (square < RANGE);
        let (size, relative) =
            (modulus.0[lane], radius(terms.len() - 1, length.0[lane], condition.0[lane]));
        let holds = in_range(size * size) & in_range(steepness.0[lane]) & (relative <= TOLERANCE);
        if holds { relative * size } else { f64::NAN }
    });
    (Points { re: z.re - step.re, im: z.im - step.im }, radii)
}

/// The value to return, if the radius decides both parts.
#[inline(always)]
fn settle(terms: &[Term], is_real: bool, z: Complex64, radius: f64) -> Option<Complex64> {
    let is_known = |part: f64| radius <= TOLERANCE * part.abs();
    let is_on_axis = is_real & (z.im.abs() <= radius);
    if is_known(z.re) & (is_known(z.im) | is_on_axis) {
        return Some(Complex64::new(z.re, if is_on_axis { 0.0 } else { z.im }));
    }
    let on_axis = match (z.re.abs() <= radius, z.im.abs() <= radius) {
        (true, false) if is_known(z.im) => Complex64::new(0.0, z.im),
        (false, true) if is_known(z.re) => Complex64::new(z.re, 0.0),
        _ => return None,
    };
    is_axis_proved(terms, is_real, on_axis).then_some(on_axis)
}

/// An even real polynomial is symmetric about the imaginary axis too. Otherwise the root must be exact.
#[cold]
fn is_axis_proved(terms: &[Term], is_real: bool, z: Complex64) -> bool {
    is_real && terms.iter().skip(1).step_by(2).all(|term| term.value.re == 0.0)
        || is_exact_root(terms.iter().rev().map(|term| term.value), z)
}

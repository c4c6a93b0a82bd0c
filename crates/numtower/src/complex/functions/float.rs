//! Functions of a `Complex<f64>`, arranged so that nothing overflows or underflows unless the result
//! does, and no part near an axis is lost to cancellation.
//!
//! A zero has no sign here, so a point on a branch cut gets the value that the other types give it.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::f64::consts::{FRAC_PI_2, LN_2, LN_10};

use num_traits::Zero;

use super::{over_i, times_i};
use crate::float::asinh as real_asinh;
use crate::{Complex, Error, Field, Result};

type Z = Complex<f64>;

/// Between these, sums and squares of parts stay in the range of normal floats.
const TINY: f64 = 1e-150;
const HUGE: f64 = 1e150;

/// Up to here, e^x is finite. Past it, sinh x and cosh x are half of it.
const STEEP: f64 = 700.0;

/// Runs a formula, with an error in place of a NaN.
pub fn guarded<const N: usize>(
    arguments: [&Z; N],
    formula: impl FnOnce([&Z; N]) -> Result<Z>,
) -> Result<Z> {
    match formula(arguments)? {
        w if w.re.is_nan() || w.im.is_nan() => {
            Err(Error::undefined("the function has no value at an infinite or NaN argument"))
        }
        w => Ok(w.map(|part| part + 0.0)),
    }
}

fn pole() -> Error {
    Error::undefined("the function has a pole here")
}

fn larger_part(z: &Z) -> f64 {
    z.re.abs().max(z.im.abs())
}

/// A k for which z·4^k is far from both ends of the range of floats.
fn quadruplings(z: &Z) -> i32 {
    match larger_part(z) {
        ..TINY => 32,
        HUGE.. => -1,
        _ => 0,
    }
}

pub fn magnitude(z: &Z) -> Result<f64> {
    Ok(z.re.hypot(z.im))
}

/// Adding 0 turns −0 into +0, so the negative axis has the angle π.
pub fn angle(z: &Z) -> Result<f64> {
    Ok((z.im + 0.0).atan2(z.re + 0.0))
}

/// The larger part comes from a sum that cannot cancel, and the other from 2·re·im = Im z.
pub fn sqrt(z: &Z) -> Result<Z> {
    if z.is_zero() {
        return Ok(*z);
    }
    let scale = 2f64.powi(quadruplings(z));
    let Z { re, im } = z.map(|part| part * scale * scale);
    let larger = (re.abs() / 2.0 + re.hypot(im) / 2.0).sqrt() / scale;
    let smaller = z.im / (2.0 * larger);
    Ok(match z.re >= 0.0 {
        true => Z::new(larger, smaller),
        false => Z::new(smaller.abs(), larger.copysign(z.im + 0.0)),
    })
}

pub fn nth_root(z: &Z, n: u64) -> Result<Z> {
    guarded([z], |[z]| exp(&(ln(z)? / n as f64)))
}

/// `factor`·e^x / `divisor` for a steep x, which may be finite where e^x is not.
fn times_steep(factor: f64, x: f64, divisor: f64) -> f64 {
    let root = (x / 4.0).exp();
    if factor == 0.0 { factor } else { factor * root * root * root * (root / divisor) }
}

pub fn exp(z: &Z) -> Result<Z> {
    let (turn, x) = (Z::new(z.im.cos(), z.im.sin()), z.re);
    Ok(turn.map(|factor| if x <= STEEP { factor * x.exp() } else { times_steep(factor, x, 1.0) }))
}

pub fn ln(z: &Z) -> Result<Z> {
    let (larger, smaller) = (larger_part(z), z.re.abs().min(z.im.abs()));
    let size = match larger {
        0.0 => return Err(pole()),
        0.5..2.0 => ((larger - 1.0) * (larger + 1.0) + smaller * smaller).ln_1p() / 2.0,
        _ => {
            let doublings = 2 * quadruplings(z);
            magnitude(&(z * 2f64.powi(doublings)))?.ln() - f64::from(doublings) * LN_2
        }
    };
    Ok(Z::new(size, angle(z)?))
}

pub fn log10(z: &Z) -> Result<Z> {
    Ok(ln(z)? / LN_10)
}

/// `a`·sinh x and `b`·cosh x.
fn times_sinh_cosh(a: f64, b: f64, x: f64) -> (f64, f64) {
    if x.abs() <= STEEP {
        return (a * x.sinh(), b * x.cosh());
    }
    (times_steep(a, x.abs(), 2.0) * x.signum(), times_steep(b, x.abs(), 2.0))
}

pub fn sinh(z: &Z) -> Result<Z> {
    let (re, im) = times_sinh_cosh(z.im.cos(), z.im.sin(), z.re);
    Ok(Z::new(re, im))
}

pub fn cosh(z: &Z) -> Result<Z> {
    let (im, re) = times_sinh_cosh(z.im.sin(), z.im.cos(), z.re);
    Ok(Z::new(re, im))
}

/// (sinh x·cosh x + i·sin y·cos y) / (sinh² x + cos² y), whose denominator cannot cancel. Past
/// |x| = 20 that is e^(2|x|)/4 to the last bit.
pub fn tanh(z: &Z) -> Result<Z> {
    let (sin, cos) = z.im.sin_cos();
    if z.re.abs() > 20.0 {
        let decay = (-z.re.abs()).exp();
        return Ok(Z::new(z.re.signum(), 4.0 * sin * cos * decay * decay));
    }
    let sinh = z.re.sinh();
    Ok(Z::new(sinh * z.re.cosh(), sin * cos) / (sinh * sinh + cos * cos))
}

/// Half the logarithm of (1 + z)/(1 − z), for Re z ≥ 0; atanh is odd.
pub fn atanh(z: &Z) -> Result<Z> {
    let Z { re: x, im: y } = *z;
    if x < 0.0 {
        return atanh(&-z).map(|w| -w);
    }
    // The cut right of 1 belongs to the lower side.
    let y = if y == 0.0 { -0.0 } else { y };
    if larger_part(z) > HUGE {
        return Ok(Z::new(z.inv()?.re, FRAC_PI_2.copysign(y)));
    }
    let re = match (1.0 - x).hypot(y) {
        0.0 => return Err(pole()),
        near @ ..0.5 => ((1.0 + x).hypot(y).ln() - near.ln()) / 2.0,
        far => (4.0 * x / (far * far)).ln_1p() / 4.0,
    };
    Ok(Z::new(re, (2.0 * y).atan2((1.0 - x) * (1.0 + x) - y * y) / 2.0))
}

/// A point and a length: far out, asin, acos and acosh at z are those at z/4, with ln 4 more in the
/// part that grows. A part that is nothing beside the other stays, to keep its side of the cut.
fn drawn_in(z: &Z) -> (Z, f64) {
    if larger_part(z) <= HUGE {
        return (*z, 0.0);
    }
    (z.map(|part| if part.abs() < 1e-300 { part } else { part / 4.0 }), 2.0 * LN_2)
}

/// asinh of `sinh`, `further` from zero.
fn depth(sinh: f64, further: f64) -> f64 {
    real_asinh(sinh) + further.copysign(sinh)
}

/// With a = √(1 − z) and b = √(1 + z), asin z = u + iv has tan u = Re z / Re(ab) and
/// sinh v = Im(āb). The imaginary parts of a and b differ in sign, so neither product cancels.
fn asin(z: &Z) -> Result<Z> {
    let (z, further) = drawn_in(z);
    let (a, b) = (sqrt(&(1.0 - z))?, sqrt(&(1.0 + z))?);
    Ok(Z::new(z.re.atan2((a * b).re), depth((a.conj() * b).im, further)))
}

pub fn asinh(z: &Z) -> Result<Z> {
    asin(&over_i(*z)).map(times_i)
}

/// With a and b as for `asin`, acos z = u + iv has tan(u/2) = Re a / Re b and sinh v = Im(a·b̄).
pub fn acos(z: &Z) -> Result<Z> {
    let (z, further) = drawn_in(z);
    let (a, b) = (sqrt(&(1.0 - z))?, sqrt(&(1.0 + z))?);
    Ok(Z::new(2.0 * a.re.atan2(b.re), depth((a * b.conj()).im, further)))
}

/// ±i·acos z, with the sign that gives a real part of at least zero.
pub fn acosh(z: &Z) -> Result<Z> {
    acos(z).map(|w| Z::new(w.im.abs(), w.re.copysign(z.im + 0.0)))
}

pub fn power(base: &Z, exponent: &Z) -> Result<Z> {
    if exponent.is_real() && exponent.re.fract() == 0.0 && exponent.re.abs() <= 1000.0 {
        let power = base.checked_powi(exponent.re as i64);
        let is_in_range = |w: &Z| (1e-300..1e300).contains(&(w.re.abs() + w.im.abs()));
        if base.is_zero() || power.as_ref().is_ok_and(is_in_range) {
            return power;
        }
    }
    if base.is_zero() {
        return if exponent.re > 0.0 { Ok(Z::zero()) } else { Err(super::no_power_of_zero()) };
    }
    guarded([base, exponent], |[base, exponent]| exp(&(ln(base)? * exponent)))
}

//! Functions of a `Complex<Sci>` in terms of real ones. Radii follow from the real operations.

use num_traits::{One, Zero};

use super::{over_i, times_i};
use crate::{Complex, Elementary, Error, Field, Int, Num, Ordered, Rat, Result, Sci};

type Z = Complex<Sci>;

/// No formula multiplies more values than this: `tan` divides by a sum of fourth-degree terms.
const HIGHEST_DEGREE: u64 = 9;

/// The digits that a formula works with beyond those of its arguments.
const SPARE_DIGITS: u64 = 20;

/// Runs a formula with more digits than the arguments have, and gives the result theirs.
pub fn guarded<const N: usize>(
    arguments: [&Z; N],
    formula: impl FnOnce([&Z; N]) -> Result<Z>,
) -> Result<Z> {
    let digits = arguments.iter().filter_map(|z| z.re.pair_digits(&z.im)).min();
    let working = digits.unwrap_or(Sci::DEFAULT_DIGITS) + SPARE_DIGITS;
    let mut raised = arguments.map(Complex::clone);
    for z in &mut raised {
        *z = z.as_ref().try_map(|part| within_range(part.raised_to(working)?))?;
    }
    let result = formula(raised.each_ref())?;
    result.try_map(|part| if part.is_zero() { Ok(Sci::ZERO) } else { part.settled(digits) })
}

/// The value, if no formula can leave the range of exponents with it. Operators would panic there.
fn within_range(x: Sci) -> Result<Sci> {
    x.check_range_of_power(HIGHEST_DEGREE).map(|()| x)
}

fn digits(z: &Z) -> u64 {
    z.re.pair_digits(&z.im).unwrap_or(Sci::DEFAULT_DIGITS)
}

fn half(x: &Sci) -> Sci {
    x / 2
}

pub fn magnitude(z: &Z) -> Result<Sci> {
    z.re.hypot(&z.im)
}

pub fn angle(z: &Z) -> Result<Sci> {
    z.im.atan2(&z.re)
}

/// The larger part comes from a sum that cannot cancel, and the other from 2·re·im = Im z.
pub fn sqrt(z: &Z) -> Result<Z> {
    if z.may_be_zero() {
        return root_near_zero(z);
    }
    if z.is_real() && z.re.is_negative() {
        return Ok(Complex::new(Sci::ZERO, z.re.abs().sqrt()?));
    }
    let halved = z.as_ref().map(half);
    let size = magnitude(&halved)?;
    let parts = |along: Sci| -> Result<(Sci, Sci)> {
        let larger = (&size + along).sqrt()?;
        Ok((halved.im.checked_div(&larger)?, larger))
    };
    match (z.re.certain_sign(), z.im.certain_sign()) {
        (Some(-1), None) => Err(Sci::across_the_cut()),
        (Some(-1), Some(side)) => {
            parts(-&halved.re).map(|(re, im)| Complex::new(re * side, im * side))
        }
        _ => parts(halved.re.clone()).map(|(im, re)| Complex::new(re, im)),
    }
}

/// Neither part of either root exceeds √|z| ≤ √(|re| + |im|).
fn root_near_zero(z: &Z) -> Result<Z> {
    let reach = Sci::ZERO.with_bound(z.re.greatest_magnitude().plus(z.im.greatest_magnitude()))?;
    let part = Sci::ZERO.widened(&reach.radius().sqrt()?).settled(Some(1))?;
    Ok(Complex::new(part.clone(), part))
}

pub fn nth_root(z: &Z, n: u64) -> Result<Z> {
    guarded([z], |[z]| exp(&ln(z)?.mul_rat(&Rat::new(1, n))))
}

pub fn exp(z: &Z) -> Result<Z> {
    let size = within_range(z.re.exp()?)?;
    Ok(Complex::new(z.im.cos()? * &size, z.im.sin()? * size))
}

pub fn ln(z: &Z) -> Result<Z> {
    Ok(Complex::new(magnitude(z)?.ln()?, angle(z)?))
}

pub fn log10(z: &Z) -> Result<Z> {
    ln(z)?.checked_div(&Sci::from(10).with_precision(digits(z)).ln()?.into())
}

pub fn sinh(z: &Z) -> Result<Z> {
    let cosh = within_range(z.re.cosh()?)?;
    Ok(Complex::new(z.im.cos()? * z.re.sinh()?, z.im.sin()? * cosh))
}

pub fn cosh(z: &Z) -> Result<Z> {
    let cosh = within_range(z.re.cosh()?)?;
    Ok(Complex::new(z.im.cos()? * cosh, z.im.sin()? * z.re.sinh()?))
}

pub fn tanh(z: &Z) -> Result<Z> {
    sinh(z)?.checked_div(&cosh(z)?)
}

pub fn atanh(z: &Z) -> Result<Z> {
    let one = Z::one();
    Ok((ln(&(&one + z))? - ln(&(&one - z))?).as_ref().map(half))
}

/// On the side where z and the root do not cancel; asinh is odd.
pub fn asinh(z: &Z) -> Result<Z> {
    let side = if z.re.is_zero() { z.im.certain_sign() } else { z.re.certain_sign() };
    if side == Some(-1) {
        return asinh(&-z).map(|w| -w);
    }
    ln(&(sqrt(&(z * z + Z::one()))? + z))
}

pub fn acosh(z: &Z) -> Result<Z> {
    let one = Z::one();
    ln(&(sqrt(&(z + &one))? * sqrt(&(z - &one))? + z))
}

/// acos z = ∓i·acosh z, with the upper sign above the real axis and on it left of 1. Where a real
/// radius reaches across 1, the root in acosh holds both signs, and so does acosh.
pub fn acos(z: &Z) -> Result<Z> {
    match z.im.certain_sign() {
        Some(0) if z.re > 1 => acosh(z).map(times_i),
        Some(-1) => acosh(z).map(times_i),
        Some(_) => acosh(z).map(over_i),
        None => Ok(half(&Sci::pi(digits(z))) - over_i(asinh(&times_i(z.clone()))?)),
    }
}

pub fn power(base: &Z, exponent: &Z) -> Result<Z> {
    if let Some(whole) = short_integer(&exponent.re).filter(|_| exponent.is_real()) {
        return base.checked_powi(whole);
    }
    if base.is_zero() {
        return match exponent.re.certain_sign() {
            Some(1) => Ok(Z::zero()),
            Some(_) => Err(super::no_power_of_zero()),
            None => Err(Error::undecided("the exponent of zero may be zero or negative")),
        };
    }
    guarded([base, exponent], |[base, exponent]| exp(&ln(base)?.checked_mul(exponent)?))
}

/// The value as an exponent that repeated squaring can take, if it is one.
fn short_integer(x: &Sci) -> Option<i64> {
    let is_short = x.is_exact() && matches!(x.leading_exponent(), None | Some(0..=2));
    is_short.then(|| Int::try_from(x.clone()).ok()?.to_i64())?
}

//! Values of a real polynomial over a ball.

use numtower::{Rat, Sci};

use crate::coefficient::Ball;
use crate::{Error, SparsePoly};

/// The digits of a radius.
const RADIUS_DIGITS: u64 = 10;

/// A ball of `digits` digits that holds every number within `radius` of `value`.
pub(super) fn ball(value: &Rat, radius: &Rat, digits: u64) -> Sci {
    let center = if value.is_zero() { Sci::ZERO } else { value.to_sci(digits) };
    if radius.is_zero() { center } else { center.widened(&radius.to_sci(RADIUS_DIGITS)) }
}

/// Horner's rule on balls, at a fixed precision whatever cancels.
pub(super) fn horner(p: &SparsePoly<Ball>, x: &Sci, digits: u64) -> Result<Sci, Error> {
    let times = |a: &Sci, b: &Sci| a.mul_at(b, digits);
    let times_power = |sum: Sci, exponent: u64| match exponent {
        0 => Ok(sum),
        _ => times(&sum, &numtower::try_power(x, &[exponent], times)?),
    };
    let (mut sum, mut last) = (Sci::ZERO, None);
    for (power, c) in p.terms().rev() {
        let c = ball(&c.midpoint().re, c.radius(), digits);
        sum = times_power(sum, last.unwrap_or(power) - power)?.add_at(&c, digits)?;
        last = Some(power);
    }
    Ok(times_power(sum, last.unwrap_or(0))?)
}

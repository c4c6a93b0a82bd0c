//! Balls that hold a value, and the digits that may be shown of them.

use numtower::{Complex, Int, Limits, Num, Rat, Rounding, Sci, Zero};

use crate::Error;
use crate::roots::RootOptions;

/// The digits computed beyond those asked for, at the first try.
pub(super) const GUARD: u64 = 20;

/// Asks the solver for so many digits, of which the guard digits may pass the limit on precision.
pub(super) fn guarded(digits: u64, limits: &Limits) -> RootOptions {
    let limits = limits.with_precision(limits.precision().saturating_add(GUARD));
    RootOptions::new().digits(digits).limits(limits)
}

/// The ball with `digits` digits, if every number in it rounds to the same ones.
pub(super) fn settled(ball: &Sci, digits: u64) -> Option<Sci> {
    if ball.may_be_zero() {
        return None;
    }
    let (low, high) = ball.ends().ok()?;
    let rounded = |end: Sci| end.round_to(digits, Rounding::default());
    (rounded(low) == rounded(high)).then(|| ball.clone().with_precision(digits))
}

/// The ball with `digits` digits, one more if it lies on a tie, or else those that its radius supports.
pub(crate) fn shown(ball: Sci, digits: u64) -> Sci {
    if ball.is_zero() {
        return Sci::ZERO;
    }
    let supported = ball.certain_digits().unwrap_or(u64::MAX);
    let exactly = |count| settled(&ball, count).filter(|_| count <= supported);
    exactly(digits).or_else(|| exactly(digits + 1)).unwrap_or_else(|| match ball.certain_place() {
        Some(_) if supported > digits => ball.with_precision(digits),
        Some(place) => ball.with_last_place(place),
        None => ball,
    })
}

/// The larger part as [`shown`] gives it, and the smaller down to the same place.
pub(super) fn shown_complex(ball: Complex<Sci>, digits: u64) -> Complex<Sci> {
    let lead = |part: &Sci| part.leading_exponent().filter(|_| !part.may_be_zero());
    let Some(top) = lead(&ball.re).max(lead(&ball.im)) else {
        return ball.map(|part| shown(part, digits));
    };
    let place = top + 1 - digits as i64;
    ball.map(|part| match lead(&part) {
        Some(own) if own >= place => shown(part, (own + 1 - place) as u64),
        _ if part.is_zero() => Sci::ZERO,
        _ => {
            let place = part.certain_place().map_or(place, |certain| certain.max(place));
            part.with_last_place(place)
        }
    })
}

/// A ball of `digits` digits that holds every number within `radius` of `value`.
pub(super) fn ball(value: &Rat, radius: &Rat, digits: u64) -> Sci {
    let center = if value.is_zero() { Sci::from(Int::ZERO) } else { value.to_sci(digits) };
    if radius.is_zero() { center } else { center.widened(&radius.to_sci(GUARD)) }
}

/// Horner's rule on balls, at a fixed precision whatever cancels. The terms ascend.
pub(super) fn horner(
    terms: impl DoubleEndedIterator<Item = (u64, Sci)>,
    x: &Sci,
    digits: u64,
) -> Result<Sci, Error> {
    let times = |a: &Sci, b: &Sci| a.mul_at(b, digits);
    let times_power = |sum: Sci, exponent: u64| match exponent {
        0 => Ok(sum),
        _ => times(&sum, &numtower::try_power(x, &[exponent], times)?),
    };
    let (mut sum, mut last) = (Sci::ZERO, None);
    for (power, c) in terms.rev() {
        sum = times_power(sum, last.unwrap_or(power) - power)?.add_at(&c, digits)?;
        last = Some(power);
    }
    Ok(times_power(sum, last.unwrap_or(0))?)
}

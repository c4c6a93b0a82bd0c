//! Which digits of a ball are right.

use crate::sci::Keep;
use crate::{Complex, Num, Sci};

/// How far a ball is from having the digits that were asked for.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Accuracy {
    /// Every value in it rounds to the same digits.
    Settled,
    /// It may lie on a rounding tie, and is settled with one digit more.
    Tied,
    /// It may be zero, and is so to as many places as digits were asked for.
    Zero,
    /// It has too few digits.
    Short,
}

pub(super) fn accuracy(x: &Sci, digits: u64) -> Accuracy {
    if is_settled(x, digits) {
        Accuracy::Settled
    } else if is_settled(x, digits + 1) {
        Accuracy::Tied
    } else if x.may_be_zero() && x.rounds_alike_at(-(digits as i64)) {
        Accuracy::Zero
    } else {
        Accuracy::Short
    }
}

/// Whether every value in the ball has the same first `digits` digits, once rounded.
pub fn is_settled(x: &Sci, digits: u64) -> bool {
    if x.is_exact() || x.may_be_zero() {
        return x.is_exact();
    }
    // Below a power of ten, the same count of digits reaches one place further.
    let lowest = (x.least_magnitude().lead() + 1 - i128::from(digits)).max(i64::MIN.into());
    let place = last_place(x, digits);
    x.rounds_alike_at(place) && (lowest >= i128::from(place) || x.rounds_alike_at(place - 1))
}

/// The same ball, showing `digits` digits if every value in it rounds to them, one more if it may lie
/// on a tie, and otherwise as many as are right. That may be none. An exact decimal is unchanged.
///
/// ```
/// use numtower::certify::round;
///
/// assert_eq!(round(&"1.2320±0.0020".parse()?, 3).to_string(), "1.23");
/// assert_eq!(round(&"1.23499±0.00002".parse()?, 3).to_string(), "1.235");
/// assert_eq!(round(&"1.2340±0.0020".parse()?, 3).to_string(), "1.2");
/// # Ok::<(), numtower::Error>(())
/// ```
pub fn round(x: &Sci, digits: u64) -> Sci {
    match x.certain_place() {
        None if x.coefficient().is_zero() => Sci::ZERO,
        Some(place) if x.may_be_zero() => round_at(x, place),
        _ => round_at(x, last_place(x, digits)),
    }
}

/// As [`round`], for the digits down to the one that is worth `10^place`.
pub fn round_at(x: &Sci, place: i64) -> Sci {
    if x.precision().is_none() {
        return x.clone();
    }
    // Ties at two places in a row lie half a unit apart, so the search ends within three steps.
    let coarser = x.certain_place().unwrap_or(place).max(place + 1)..;
    let mut places = [place, place - 1].into_iter().chain(coarser);
    let place = places.find(|&place| x.rounds_alike_at(place)).unwrap_or(place);
    x.clone().keeping(Keep::Place(place.into())).unwrap_or_else(|_| x.clone())
}

/// The larger part as [`round`] gives it, and the smaller down to the same place.
pub fn round_complex(z: &Complex<Sci>, digits: u64) -> Complex<Sci> {
    let known = [&z.re, &z.im].into_iter().filter(|part| !part.may_be_zero());
    match known.map(|part| last_place(part, digits)).max() {
        Some(place) => z.as_ref().map(|part| round_at(part, place)),
        None => z.as_ref().map(|part| round(part, digits)),
    }
}

/// The place of the last of so many digits, after any carry.
fn last_place(x: &Sci, digits: u64) -> i64 {
    let kept = x.clone().keeping(Keep::Digits(digits));
    kept.ok().and_then(|x| x.last_place()).or(x.last_place()).unwrap_or(0)
}

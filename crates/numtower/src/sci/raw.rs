//! Settling which digits of a result count, and dropping the rest into the radius.

use super::{Bound, Sci, Significance, Size};
use crate::{Error, Int, Result};

/// The digits stored below the last significant one.
pub(super) const GUARD: u64 = 10;

/// This many more may stay, since dropping so few is not worth a division.
const SLACK: u64 = 2;

/// The range of every place, a little inside `i64` so that adding a digit count cannot overflow.
pub(super) const MAX_EXPONENT: i128 = 9_200_000_000_000_000_000;

/// Which digits of a result are significant.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Keep {
    /// All: the result is exact.
    All,
    /// So many from the first, at least one.
    Digits(u64),
    /// Those down to this power of ten.
    Place(i128),
}

pub(super) fn exponent_error() -> Error {
    Error::limit("the exponent is past the limit of ±9.2E18")
}

pub(super) fn in_range(place: i128) -> Result<i64> {
    if place.abs() <= MAX_EXPONENT { Ok(place as i64) } else { Err(exponent_error()) }
}

/// A ball before its precision is settled.
#[derive(Clone, Debug)]
pub(super) struct Raw {
    pub coefficient: Int,
    pub exponent: i128,
    pub radius: Bound,
}

impl Raw {
    /// Chops the digits below `floor`. They are worth less than one unit of that place and no more
    /// than the whole value, and the radius grows by the smaller of the two.
    ///
    /// Chopping, unlike rounding, cannot change how the value later rounds at a higher place.
    pub fn chop(&mut self, floor: i128, size: &Size) {
        let dropped = floor - self.exponent;
        if dropped <= 0 {
            return;
        }
        if dropped >= i128::from(size.digits) {
            self.radius = self.radius.plus(size.upper);
            self.coefficient = Int::ZERO;
        } else {
            let (kept, rest) = self.coefficient.quo_rem(&Int::ten_to(dropped as u64));
            if !rest.is_zero() {
                self.radius = self.radius.plus(Bound::power_of_ten(floor));
            }
            self.coefficient = kept;
        }
        self.exponent = floor;
    }

    /// Keeps the significant digits and the guard digits.
    pub fn finish(self, keep: Keep) -> Result<Sci> {
        self.settle(keep, true)
    }

    pub fn settle(mut self, keep: Keep, trim: bool) -> Result<Sci> {
        let size = Size::of(&self.coefficient, self.exponent);
        let lead = self.exponent + i128::from(size.digits) - 1;
        let place = match keep {
            Keep::All => None,
            Keep::Place(place) => Some(place),
            Keep::Digits(digits) if size.digits > 0 => Some(lead + 1 - i128::from(digits.max(1))),
            // Zero has no first digit to count from.
            Keep::Digits(_) if !self.radius.is_zero() => Some(self.radius.lead() + 1),
            Keep::Digits(digits) => Some(1 - i128::from(digits.max(1))),
        };
        let mut significance = None;
        if let Some(mut place) = place {
            let mut digits = if size.digits == 0 { -1 } else { lead + 1 - place };
            if digits >= 0 && self.carries(place, digits, &size) {
                match keep {
                    Keep::Digits(_) => place += 1,
                    _ => digits += 1,
                }
            }
            if trim && self.exponent < place - i128::from(GUARD + SLACK) {
                self.chop(place - i128::from(GUARD), &size);
            }
            let digits = in_range(digits.max(0))? as u64;
            significance = Some(Significance { digits, place: in_range(place)? });
        }
        let Self { coefficient, mut exponent, mut radius } = self;
        if coefficient.is_zero() {
            exponent = 0;
        } else {
            // Rounding can carry into the next place.
            in_range(lead + 1)?;
        }
        if !radius.is_zero() {
            radius = radius.max(Bound::power_of_ten(-MAX_EXPONENT));
            in_range(radius.lead())?;
        }
        Ok(Sci { coefficient, exponent: in_range(exponent)?, significance, radius })
    }

    /// Whether rounding at `place`, where the value has `digits` digits, reaches a power of ten.
    fn carries(&self, place: i128, digits: i128, size: &Size) -> bool {
        // With eight digits or more, that takes a run of nines, which the leading digits show.
        let nines = Bound::down(99_999_999, place + digits - 8);
        if self.exponent >= place || digits >= 8 && size.upper < nines {
            return false;
        }
        let half = Int::from(5).shift10((place - self.exponent - 1) as i64);
        self.coefficient.abs() + half >= *Int::ten_to(size.digits)
    }
}

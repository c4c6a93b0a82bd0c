//! Changing the precision or the radius of a `Sci`, and asking what the radius supports.

use super::raw::{GUARD, Keep, MAX_EXPONENT, Raw, in_range};
use super::{Bound, Sci, Significance, Size};
use crate::error::or_panic;
use crate::{Int, Result, Rounding};

impl Sci {
    /// A `Sci` that keeps every digit given, however few are significant.
    pub(crate) fn assemble(
        coefficient: Int,
        exponent: i128,
        radius: Bound,
        keep: Keep,
    ) -> Result<Self> {
        Raw { coefficient, exponent, radius }.settle(keep, false)
    }

    /// An error if a product or quotient of `degree` values like this could leave the range.
    pub(crate) fn check_range_of_power(&self, degree: u64) -> Result<()> {
        let places = [
            self.top(),
            self.exponent.into(),
            self.last_place().unwrap_or(0).into(),
            self.radius.lead(),
        ];
        places
            .into_iter()
            .try_for_each(|place| in_range((place.abs() + 1) * i128::from(degree)).map(drop))
    }

    pub(super) fn into_raw(self) -> Raw {
        Raw { coefficient: self.coefficient, exponent: self.exponent.into(), radius: self.radius }
    }

    pub(crate) fn keeping(self, keep: Keep) -> Result<Self> {
        self.into_raw().settle(keep, false)
    }

    /// As `keeping`, but what lies below the guard digits goes into the radius.
    pub(crate) fn trimmed(&self, keep: Keep) -> Result<Self> {
        self.clone().into_raw().finish(keep)
    }

    /// The same stored value and radius with `digits` significant digits, at least one.
    ///
    /// More digits make later operations compute further, but prove nothing: the radius stays.
    /// A zero keeps its last place, if it has one.
    ///
    /// # Panics
    /// If the last place would be outside ±9.2E18.
    #[must_use]
    #[track_caller]
    pub fn with_precision(self, digits: u64) -> Self {
        if self.coefficient.is_zero() && self.significance.is_some() && !self.radius.is_zero() {
            return self;
        }
        or_panic(self.keeping(Keep::Digits(digits)))
    }

    /// The same stored value and radius, significant down to the digit worth `10^place`.
    ///
    /// # Panics
    /// If the place is outside ±9.2E18.
    #[must_use]
    #[track_caller]
    pub fn with_last_place(self, place: i64) -> Self {
        or_panic(self.keeping(Keep::Place(place.into())))
    }

    /// The same stored value with the radius `mantissa · 10^exponent`, rounded up to nine digits.
    /// An exact value becomes significant down to the first digit of the radius.
    ///
    /// ```
    /// use numtower::{Notation, Sci};
    ///
    /// let g = Sci::exact(981, -2).with_radius(2, -2);
    /// assert_eq!(g.to_text(Notation::Interval), "9.81±0.02");
    /// ```
    ///
    /// # Panics
    /// If the exponent is above 9.2E18.
    #[must_use]
    #[track_caller]
    pub fn with_radius(self, mantissa: u64, exponent: i64) -> Self {
        or_panic(self.with_bound(Bound::up(mantissa, exponent.into())))
    }

    /// The same value with its radius grown by the largest magnitude that `extra` can have.
    ///
    /// # Panics
    /// If the radius passes 1E9200000000000000000.
    #[must_use]
    #[track_caller]
    pub fn widened(self, extra: &Self) -> Self {
        let radius = self.radius.plus(extra.greatest_magnitude());
        or_panic(self.with_bound(radius))
    }

    /// A short exact decimal that is at least the sum of two radii.
    pub(crate) fn plus_upward(&self, other: &Self) -> Self {
        Self::from_bound(self.size().upper.plus(other.size().upper))
    }

    pub(crate) fn grown(self, extra: Bound) -> Result<Self> {
        if extra.is_zero() {
            return Ok(self);
        }
        let radius = self.radius.plus(extra);
        self.with_bound(radius)
    }

    /// The same ball, for operations that should compute `digits` digits from it. A zero gets a last
    /// place well below its radius.
    pub(crate) fn raised_to(&self, digits: u64) -> Result<Self> {
        match self.coefficient.is_zero() {
            true if self.radius.is_zero() => Ok(Self::ZERO),
            true => self.clone().keeping(Keep::Place(self.radius.lead() - i128::from(GUARD))),
            false => self.clone().keeping(Keep::Digits(digits)),
        }
    }

    pub(crate) fn with_bound(self, radius: Bound) -> Result<Self> {
        let keep = match self.significance {
            Some(significance) => Keep::Place(significance.place.into()),
            None if radius.is_zero() => Keep::All,
            None => Keep::Place(radius.lead().max(-MAX_EXPONENT)),
        };
        Self { radius, ..self }.keeping(keep)
    }

    /// For a magnitude that is known to lie on one side of 1, below it for an `inward` of -1. Where
    /// only rounding takes the ball across, it moves back to end at 1, so that `acos(cos(pi))` has a value.
    pub(crate) fn kept_from_crossing_one(self, inward: i32) -> Result<Self> {
        let is_rounding = self.certain_digits() > self.precision() && self.precision() > Some(1);
        let Some(place) =
            self.last_place().filter(|_| is_rounding && self.abs().contains(&1.into()))
        else {
            return Ok(self);
        };
        let radius = self.radius.max(Bound::power_of_ten(i128::from(place) - i128::from(GUARD)));
        let middle = (Self::ONE + Self::from_bound(radius) * inward) * self.coefficient.sign();
        middle.with_last_place(place).with_bound(radius)
    }

    /// The value rounded to `digits` significant digits, with no guard digits. The radius grows by
    /// what the rounding moved.
    ///
    /// ```
    /// use numtower::{Rounding, Sci};
    ///
    /// let x = Sci::exact(31416, -4).round_to(3, Rounding::Ceil);
    /// assert_eq!(x.to_string(), "3.15");
    /// assert_eq!(x.radius().to_string(), "0.0084");
    /// ```
    ///
    /// # Panics
    /// If the last place would be outside ±9.2E18.
    #[must_use]
    #[track_caller]
    pub fn round_to(&self, digits: u64, mode: Rounding) -> Self {
        let dropped = self.coefficient.digit_count().saturating_sub(digits.max(1));
        if dropped == 0 {
            return self.clone().with_precision(digits);
        }
        let (kept, rest) = self.coefficient.quo_rem_with(&Int::ten_to(dropped), mode);
        let radius = self.radius.plus(Size::of(&rest, self.exponent.into()).upper);
        let exponent = i128::from(self.exponent) + i128::from(dropped);
        or_panic(Self::assemble(kept, exponent, radius, Keep::Digits(digits)))
    }

    /// How many digits the radius supports: those down to the last place of which the radius is at
    /// most half a unit. `None` if there is no radius.
    ///
    /// Rounded there, the value is within one unit of the truth, so its last digit may be off by one.
    /// [`certify::round`](crate::certify::round) gives digits that are all right. The classroom rules
    /// can flatter, so this may be less than [`Sci::precision`].
    pub fn certain_digits(&self) -> Option<u64> {
        let place = self.certain_place()?;
        let lead = match self.significance {
            Some(Significance { digits: digits @ 1.., place }) => Some(place + (digits as i64 - 1)),
            _ => self.leading_exponent(),
        };
        Some(lead.map_or(0, |lead| (i128::from(lead) + 1 - i128::from(place)).max(0) as u64))
    }

    /// The same value and radius, showing the digits that the radius proves, whatever the precision says.
    ///
    /// ```
    /// # use numtower::Sci;
    /// let x = Sci::measured(4_980_046, -6).with_radius(33, -6).with_precision(1);
    /// assert_eq!(format!("{x} {}", x.to_certain()), "5. 4.980");
    /// ```
    #[must_use]
    pub fn to_certain(&self) -> Self {
        self.certain_place()
            .map_or_else(|| self.clone(), |place| crate::certify::round_at(self, place))
    }

    /// The finest power of ten of which the radius is at most half; `None` if there is no radius.
    pub fn certain_place(&self) -> Option<i64> {
        let place = self.radius.lead() + 1;
        let place = place + i128::from(self.radius > Bound::half_unit(place));
        (!self.radius.is_zero()).then_some(place as i64)
    }
}

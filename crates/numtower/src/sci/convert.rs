//! Conversions between `Sci` and the other real types.

use super::arithmetic::WIDEST_GAP;
use super::{Bound, Keep, Sci};
use crate::error::or_panic;
use crate::{Error, Int, Limits, Primitive, Rat, Result, Rounding};

impl From<Int> for Sci {
    fn from(value: Int) -> Self {
        Self::from_integer(value)
    }
}

impl<P: Primitive> From<P> for Sci {
    fn from(value: P) -> Self {
        Self::from_integer(value.into())
    }
}

/// The binary number that the float is, exactly. Fails for an infinity or a NaN.
impl TryFrom<f64> for Sci {
    type Error = Error;

    fn try_from(value: f64) -> Result<Self> {
        Ok(Self::beside(&value.try_into()?, Fineness::default()))
    }
}

/// The stored value. Fails if it is longer than the default [`Limits`] allow.
impl TryFrom<Sci> for Rat {
    type Error = Error;

    fn try_from(value: Sci) -> Result<Self> {
        value.value()
    }
}

/// The stored value. Fails unless it is a whole number within the default [`Limits`].
impl TryFrom<Sci> for Int {
    type Error = Error;

    fn try_from(value: Sci) -> Result<Self> {
        value.value()?.try_into()
    }
}

/// How fine the operands are that a fraction is about to meet.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Fineness {
    digits: u64,
    place: Option<i64>,
}

impl Fineness {
    pub fn of(value: &Sci) -> Self {
        Self { digits: value.precision().unwrap_or(0), place: value.last_place() }
    }

    pub fn finer(self, other: Self) -> Self {
        let place = self.place.into_iter().chain(other.place).min();
        Self { digits: self.digits.max(other.digits), place }
    }
}

impl Int {
    /// The value with `digits` significant digits. The radius covers only what is not stored.
    pub fn to_sci(&self, digits: u64) -> Sci {
        or_panic(Sci::from(self.clone()).into_raw().finish(Keep::Digits(digits)))
    }
}

impl Rat {
    /// The value with `digits` significant digits. The radius covers only what is not stored.
    ///
    /// ```
    /// use numtower::Rat;
    ///
    /// let x = Rat::new(2, 3).to_sci(4);
    /// assert_eq!(x.to_string(), "0.6667");
    /// assert!(x.contains(&Rat::new(2, 3)));
    /// ```
    pub fn to_sci(&self, digits: u64) -> Sci {
        if self.is_integer() {
            return self.numer().to_sci(digits);
        }
        or_panic(Sci::from(self.numer().clone()).div_at(&self.denom().clone().into(), digits))
    }
}

impl Sci {
    /// A fraction as an exact decimal if it ends, and otherwise with so many digits that it limits
    /// neither a sum nor a product with operands this fine.
    pub(crate) fn beside(value: &Rat, operands: Fineness) -> Self {
        if let Some((coefficient, places)) = value.to_terminating() {
            return Self::exact(coefficient, -(places as i64));
        }
        let Some(place) = operands.place else { return value.to_sci(Self::DEFAULT_DIGITS) };
        let top = (value.numer().log10() - value.denom().log10()) as i128 + 3;
        let for_sum = top - i128::from(place);
        let for_sum = if for_sum > WIDEST_GAP + i128::from(operands.digits) {
            Self::DEFAULT_DIGITS
        } else {
            for_sum.max(0) as u64
        };
        value.to_sci(for_sum.max(operands.digits + 2))
    }

    /// The same exact value with the shortest coefficient.
    pub(super) fn without_trailing_zeros(self) -> Self {
        let Some(twos) = self.coefficient.trailing_zeros() else { return self };
        let (rest, zeros) = self.coefficient.remove_fives(twos);
        Self { coefficient: rest >> zeros, exponent: self.exponent + zeros as i64, ..self }
    }

    /// The stored value as a fraction.
    ///
    /// # Errors
    /// If it is longer than the default [`Limits`] allow.
    pub fn value(&self) -> Result<Rat> {
        self.value_within(&Limits::new())
    }

    /// The stored value as a fraction.
    ///
    /// # Errors
    /// If it is longer than `limits` allow.
    pub fn value_within(&self, limits: &Limits) -> Result<Rat> {
        let whole_digits = self.leading_exponent().map_or(0.0, |lead| lead as f64 + 1.0);
        limits.check_exact_digits(whole_digits.max(-(self.exponent as f64)))?;
        Ok(Rat::decimal(self.coefficient.clone(), self.exponent))
    }

    /// The float nearest the stored value, ties to even, subnormals included.
    pub fn to_f64(&self) -> f64 {
        let sign = f64::from(self.coefficient.sign());
        match self.leading_exponent() {
            None | Some(..-330) => sign * 0.0,
            Some(310..) => sign * f64::INFINITY,
            _ => Rat::decimal_to_f64(&self.coefficient, self.exponent),
        }
    }

    /// The integer that `mode` chooses for the stored value.
    ///
    /// # Errors
    /// If it is longer than the default [`Limits`] allow.
    pub fn round_with(&self, mode: Rounding) -> Result<Int> {
        self.integer_within(mode, &Limits::new())
    }

    /// The integer nearest the stored value; a tie goes away from zero.
    ///
    /// # Errors
    /// If it is longer than the default [`Limits`] allow.
    pub fn round(&self) -> Result<Int> {
        self.round_with(Rounding::HalfAway)
    }

    /// The greatest integer not above the stored value.
    ///
    /// # Errors
    /// If it is longer than the default [`Limits`] allow.
    pub fn floor(&self) -> Result<Int> {
        self.round_with(Rounding::Floor)
    }

    /// The least integer not below the stored value.
    ///
    /// # Errors
    /// If it is longer than the default [`Limits`] allow.
    pub fn ceil(&self) -> Result<Int> {
        self.round_with(Rounding::Ceil)
    }

    fn integer_within(&self, mode: Rounding, limits: &Limits) -> Result<Int> {
        limits.check_exact_digits(self.leading_exponent().unwrap_or(0) as f64 + 1.0)?;
        let (coefficient, exponent) = self.rounded_at(0, mode);
        Ok(coefficient.shift10(exponent))
    }

    /// Exact decimals at or just outside the two ends of the interval, the lower one first.
    ///
    /// ```
    /// use numtower::Sci;
    ///
    /// let (low, high) = Sci::measured(15, -1).ends()?;
    /// assert_eq!([low.to_string(), high.to_string()], ["1.45", "1.55"]);
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// If an exponent leaves ±9.2E18.
    pub fn ends(&self) -> Result<(Self, Self)> {
        let middle = self.to_exact();
        if self.radius.is_zero() {
            return Ok((middle.clone(), middle));
        }
        // Where one of the two is negligible beside the other, a wider interval has short ends.
        let size = self.size();
        let reach = i128::from(size.digits + self.precision().unwrap_or(0)) + 40;
        let (middle, radius) = if size.digits == 0 {
            (middle, self.radius)
        } else if size.upper.lead() < self.radius.lead() - 40 {
            (Self::ZERO, self.radius.plus(size.upper))
        } else {
            (middle, self.radius.max(Bound::power_of_ten(size.upper.lead() - reach)))
        };
        let radius = Self::ZERO.with_bound(radius)?.radius();
        let digits = (reach + 60) as u64;
        let (low, high) = (middle.sub_at(&radius, digits)?, middle.add_at(&radius, digits)?);
        debug_assert!(low.radius.is_zero() && high.radius.is_zero());
        Ok((low.to_exact(), high.to_exact()))
    }

    /// The integers that `mode` chooses for the two ends of the interval.
    pub(crate) fn integer_range(&self, mode: Rounding, limits: &Limits) -> Result<(Int, Int)> {
        let (low, high) = self.ends()?;
        Ok((low.integer_within(mode, limits)?, high.integer_within(mode, limits)?))
    }

    /// The integer that `mode` chooses for every value within the radius, if there is one.
    pub(crate) fn certain_integer(&self, mode: Rounding, limits: &Limits) -> Result<Int> {
        match self.integer_range(mode, limits)? {
            (low, high) if low == high => Ok(low),
            _ => Err(Error::undecided("the radius leaves the whole part open")),
        }
    }
}

#[cfg(not(feature = "std"))]
use crate::no_std::*;
use std::ops::{Div, DivAssign};

use crate::{Complex, Num, Number, Ordered, Rat, Result};

/// A [`Num`] with division.
///
/// `/` may panic on a zero divisor, as it does for Rust's integers. The methods here do not.
///
/// ```
/// use numtower::{Field, Rat};
///
/// assert_eq!(Rat::new(2, 3).checked_powi(-2)?, Rat::new(9, 4));
/// assert!(1.0.checked_div(&0.0).is_err());
/// # Ok::<(), numtower::Error>(())
/// ```
pub trait Field:
    Num
    + Div<Output = Self>
    + DivAssign
    + for<'a> Div<&'a Self, Output = Self>
    + for<'a> DivAssign<&'a Self>
{
    /// The quotient.
    ///
    /// # Errors
    /// If the divisor is or may be zero, or the result is outside the type's range.
    fn checked_div(&self, divisor: &Self) -> Result<Self>;

    /// The reciprocal.
    ///
    /// # Errors
    /// As for [`Field::checked_div`].
    fn inv(&self) -> Result<Self> {
        Self::one().checked_div(self)
    }

    /// The image of a fraction.
    ///
    /// A [`Sci`](crate::Sci) gets 32 digits unless the decimal ends. To combine a fraction with a
    /// value without limiting its digits, use [`Field::mul_rat`] or [`Field::add_rat`].
    fn from_rat(value: &Rat) -> Self {
        Self::from_int(value.numer()) / Self::from_int(value.denom())
    }

    /// The product with an exact fraction, which costs no significant digits.
    #[must_use]
    fn mul_rat(&self, factor: &Rat) -> Self {
        Self::from_rat(factor) * self
    }

    /// The sum with an exact fraction, which costs no significant digits.
    #[must_use]
    fn add_rat(&self, term: &Rat) -> Self {
        Self::from_rat(term) + self
    }

    /// The power with an exponent of either sign.
    ///
    /// # Errors
    /// As for [`Field::checked_div`].
    fn checked_powi(&self, exponent: i64) -> Result<Self> {
        let power = self.pow(exponent.unsigned_abs());
        if exponent < 0 { power.inv() } else { Ok(power) }
    }

    /// The absolute value, in a type that has an order, as for choosing a pivot. It is 0 for a value that
    /// may be zero. A type outside the tower gives 1 for any other, unless it overrides this.
    fn magnitude(&self) -> Number {
        match self.to_number() {
            _ if self.may_be_zero() => 0.into(),
            Some(number) => number.abs(),
            None => 1.into(),
        }
    }

    /// The quotient of two complex numbers, where the type has a better way than the school formula.
    #[doc(hidden)]
    fn complex_quotient(
        _dividend: &Complex<Self>,
        _divisor: &Complex<Self>,
    ) -> Option<Complex<Self>> {
        None
    }
}

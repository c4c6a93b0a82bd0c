//! A number as it was written, and its value under each reading.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use crate::sci::{Bound, Keep};
use crate::{Int, Limits, Number, Rat, Result, Sci};

/// How to read a plain decimal such as `0.50`. One with `:` or `±` is a `Sci` either way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Decimals {
    /// As a [`Sci`] with half a unit of doubt in its last place.
    #[default]
    Measured,
    /// As the exact fraction that the digits spell.
    AsTyped,
}

/// An unsigned number that remembers how it was written.
///
/// ```
/// use numtower::Limits;
/// use numtower::expr::{Decimals, Expr};
///
/// let expr: Expr = "0.50".parse()?;
/// let half = expr.literals().next().unwrap();
/// assert_eq!(half.value(Decimals::Measured, &Limits::new())?.to_string(), "0.50");
/// assert_eq!(half.value(Decimals::AsTyped, &Limits::new())?.to_string(), "1/2");
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Literal(pub(super) Form);

#[derive(Clone, Debug)]
pub(super) enum Form {
    /// `12`, `1e-9`: a coefficient and a power of ten, which is not yet multiplied out.
    Whole(Int, i128),
    /// `1_3/4`, `1.2_3E-2`: a fraction and a power of ten.
    Fraction(Rat, i128),
    /// `1.50`, `1.5E3`: a coefficient and a power of ten.
    Decimal(Int, i128),
    /// A `Decimal` too long for a measurement, whose digits are converted only if it is not one.
    LongDecimal(Box<str>, i128),
    /// `2.:50`, `9.81±0.02`.
    Stated(Sci),
}

impl Literal {
    /// Whether this is a decimal with no `:`, `±` or period, whose meaning [`Decimals`] decides.
    pub fn is_plain_decimal(&self) -> bool {
        matches!(self.0, Form::Decimal(..) | Form::LongDecimal(..))
    }

    /// About how many digits [`Literal::value`] will store, found without computing it. For a
    /// fraction they are those of the longer of its two parts, before anything cancels.
    pub fn estimated_digits(&self, decimals: Decimals) -> f64 {
        let (digits, exponent) = match &self.0 {
            Form::Stated(value) => return value.coefficient().digit_count() as f64,
            Form::Whole(digits, exponent) | Form::Decimal(digits, exponent) => {
                (digits.digit_count() as f64, *exponent)
            }
            Form::LongDecimal(digits, exponent) => (digits.len() as f64, *exponent),
            Form::Fraction(value, exponent) => (value.length().max(1.0), *exponent),
        };
        if digits == 0.0 || self.precision(decimals).is_some() {
            return digits;
        }
        (digits + exponent as f64).max(digits).max(-(exponent as f64))
    }

    /// The value under the given reading: an `Int`, a `Rat` that is not whole, or a `Sci`.
    ///
    /// # Errors
    /// If the value would pass `limits`, or its exponent the range of a `Sci`.
    pub fn value(&self, decimals: Decimals, limits: &Limits) -> Result<Number> {
        match self.precision(decimals) {
            Some(digits) if self.is_plain_decimal() => limits.check_precision(digits as f64)?,
            _ => limits.check_exact_digits(self.estimated_digits(decimals))?,
        }
        let scaled = |coefficient: Int, exponent: i128| {
            Rat::decimal(coefficient, exponent.clamp(i64::MIN.into(), i64::MAX.into()) as i64)
        };
        let decimal = |coefficient: Int, place: i128| match decimals {
            Decimals::Measured => {
                Sci::assemble(coefficient, place, Bound::half_unit(place), Keep::Place(place))
                    .map(Number::Sci)
            }
            Decimals::AsTyped => Ok(Number::Rat(scaled(coefficient, place)).simplify()),
        };
        match &self.0 {
            Form::Stated(value) => Ok(value.into()),
            Form::Whole(coefficient, 0) => Ok(coefficient.into()),
            Form::Whole(coefficient, exponent) => {
                Ok(Number::Rat(scaled(coefficient.clone(), *exponent)).simplify())
            }
            Form::Decimal(coefficient, place) => decimal(coefficient.clone(), *place),
            Form::LongDecimal(digits, place) => {
                decimal(Int::from_digits(digits.as_bytes()), *place)
            }
            Form::Fraction(value, exponent) => {
                Ok(Number::Rat(value * scaled(Int::ONE, *exponent)).simplify())
            }
        }
    }

    /// A whole number such as `1E9999999999` as an exact `Sci`, at no cost for a large exponent.
    pub(super) fn to_exact_decimal(&self) -> Option<Result<Sci>> {
        let Form::Whole(coefficient, exponent) = &self.0 else { return None };
        Some(Sci::assemble(coefficient.clone(), *exponent, Bound::ZERO, Keep::All))
    }

    /// The significant digits, if this is a `Sci` under the given reading.
    pub(super) fn precision(&self, decimals: Decimals) -> Option<u64> {
        match &self.0 {
            Form::Stated(value) => value.precision(),
            Form::Decimal(digits, _) if decimals == Decimals::Measured => {
                Some(digits.digit_count())
            }
            Form::LongDecimal(digits, _) if decimals == Decimals::Measured => {
                Some(digits.len() as u64)
            }
            _ => None,
        }
    }

    pub(super) fn is_whole(&self) -> bool {
        matches!(self.0, Form::Whole(..))
    }
}

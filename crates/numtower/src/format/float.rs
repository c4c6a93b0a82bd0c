//! A number in a format, and its place among the traits.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::ops::Neg;

use num_traits::{One, Zero};

use super::{Format, Value};
use crate::error::or_panic;
use crate::operators::{by_reference, closed, derived};
use crate::{ErrorKind, Field, Int, Limits, Num, Number, Operator, Ordered, Rat, Result, Sci};

/// A number in a [`Format`]. It has no guard digits and no radius: the point is to watch rounding
/// errors do their harm.
///
/// Generic code makes its constants with `one`, `from_int` or `from_rat`, which know no format.
/// Such a constant stays exact until it meets a stored number, and is then stored in that one's
/// format. Where two formats meet, the less precise one does the work.
///
/// With a range of exponents, no operation fails: it gives an infinity or a NaN. Without one, `/`
/// panics on a zero divisor, and a result past the limit on exponents is out of range, which spreads
/// like a NaN until [`Float::value`] reports it. The `checked_` methods give an error for both.
#[derive(Clone, Debug)]
pub struct Float(pub(super) State);

#[derive(Clone, Debug)]
pub(super) enum State {
    Constant(Rat),
    Stored(Value, Format),
    OutOfRange(Format),
}

/// What sort of number a [`Float`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Class {
    /// Zero, of either sign.
    Zero,
    /// Below the least exponent, with fewer digits than the format has.
    Subnormal,
    /// With all of the format's digits.
    Normal,
    /// An infinity.
    Infinite,
    /// Not a number, or out of range.
    NaN,
}

impl Format {
    pub(super) fn holding(self, value: Value) -> Float {
        Float(State::Stored(value, self))
    }
}

impl Float {
    /// The format that holds this number. A constant of generic code has none.
    pub fn format(&self) -> Option<Format> {
        match self.0 {
            State::Stored(_, format) => Some(format),
            _ => None,
        }
    }

    /// The same as [`Float::format`].
    pub fn machine(&self) -> Option<Format> {
        self.format()
    }

    /// What sort of number this is.
    pub fn class(&self) -> Class {
        match &self.0 {
            State::Stored(Value::NaN, _) | State::OutOfRange(_) => Class::NaN,
            State::Stored(Value::Infinite { .. }, _) => Class::Infinite,
            State::Stored(Value::Finite { mantissa, .. }, format)
                if format.length(mantissa) < format.digits as i64 =>
            {
                Class::Subnormal
            }
            _ if self.is_zero() => Class::Zero,
            _ => Class::Normal,
        }
    }

    /// The value as a [`Sci`] that prints with [`Format::decimal_digits`], or as an infinity or a
    /// NaN. It is exact in any base whose fractions end in base ten. A constant gives its fraction.
    ///
    /// # Errors
    /// If this is out of range.
    pub fn value(&self) -> Result<Number> {
        Ok(match &self.0 {
            State::Constant(x) => Number::Rat(x.clone()).simplify(),
            State::OutOfRange(format) => return Err(format.range_error()),
            State::Stored(Value::NaN, _) => f64::NAN.into(),
            State::Stored(Value::Infinite { negative: true }, _) => Number::NegInfinity,
            State::Stored(Value::Infinite { .. }, _) => Number::Infinity,
            State::Stored(value, format) => {
                let digits = format.decimal_digits();
                match format.decimal(value, 2 * digits + 20).midpoint() {
                    x if x.is_zero() => Sci::ZERO.into(),
                    x if format.base != 10 && x.coefficient().digit_count() <= digits => x.into(),
                    x => x.with_precision(digits).into(),
                }
            }
        })
    }

    /// The value as a fraction.
    ///
    /// # Errors
    /// If it is not finite, or longer than the default [`Limits`] allow.
    pub fn to_rat(&self) -> Result<Rat> {
        match &self.0 {
            State::Stored(Value::Finite { mantissa, exponent }, format) if format.base != 10 => {
                Ok(format.scaled(mantissa, *exponent))
            }
            _ => self.value()?.to_rat(&Limits::new()),
        }
    }

    /// One of the four operations, with an error for a zero divisor or a result out of range.
    pub(super) fn apply(&self, operator: Operator, other: &Self) -> Result<Self> {
        if let (State::Constant(a), State::Constant(b)) = (&self.0, &other.0) {
            return Ok(Self(State::Constant(operator.apply(a, b)?)));
        }
        let format = self.format_beside(other);
        let (a, b) = (self.operand(format)?, other.operand(format)?);
        Ok(format.holding(format.operate(&a, operator, &b)?))
    }

    /// The less precise of the two formats. Two constants get 32 digits.
    pub(super) fn format_beside(&self, other: &Self) -> Format {
        let own = |x: &Self| match x.0 {
            State::Stored(_, format) | State::OutOfRange(format) => Some(format),
            State::Constant(_) => None,
        };
        match (own(self), own(other)) {
            (Some(a), Some(b)) if a != b && b.worth() < a.worth() => b,
            (a, b) => a.or(b).unwrap_or_else(|| Format::decimal_rounding(Sci::DEFAULT_DIGITS)),
        }
    }

    pub(super) fn operand(&self, format: Format) -> Result<Cow<'_, Value>> {
        Ok(Cow::Owned(match &self.0 {
            State::Stored(value, own) if *own == format => return Ok(Cow::Borrowed(value)),
            State::Stored(Value::Zero { negative }, _) => format.zero(*negative),
            State::Stored(Value::Finite { mantissa, exponent }, own) if own.base == format.base => {
                format.round(mantissa, &Int::ONE, *exponent)?
            }
            State::Stored(value @ (Value::Infinite { .. } | Value::NaN), _)
                if format.exponents.is_some() =>
            {
                value.clone()
            }
            _ => format.round_rat(&self.to_rat()?)?,
        }))
    }

    fn or_out_of_range(&self, operator: Operator, other: &Self) -> Self {
        match self.apply(operator, other) {
            Err(error) if error.kind() != ErrorKind::DivisionByZero => {
                Self(State::OutOfRange(self.format_beside(other)))
            }
            result => or_panic(result),
        }
    }
}

impl Format {
    pub(super) fn decimal_rounding(digits: u64) -> Self {
        Self { base: 10, digits, exponents: None, mode: crate::Rounding::HalfAway }
    }

    /// A finite value, exactly if its decimal ends, and otherwise to `digits` digits with a radius.
    pub(super) fn decimal(&self, value: &Value, digits: u64) -> Sci {
        match value {
            Value::Finite { mantissa, exponent } if self.base == 10 => {
                Sci::exact(mantissa.clone(), *exponent)
            }
            Value::Finite { mantissa, exponent } => {
                let x = self.scaled(mantissa, *exponent);
                match x.to_terminating() {
                    Some((coefficient, places)) => Sci::exact(coefficient, -(places as i64)),
                    None => x.to_sci(digits),
                }
            }
            _ => Sci::ZERO,
        }
    }
}

closed!([] Add::add, AddAssign::add_assign for Float = |a, b| a.or_out_of_range(Operator::Add, b));
closed!([] Sub::sub, SubAssign::sub_assign for Float =
    |a, b| a.or_out_of_range(Operator::Subtract, b));
closed!([] Mul::mul, MulAssign::mul_assign for Float =
    |a, b| a.or_out_of_range(Operator::Multiply, b));
closed!([] Div::div, DivAssign::div_assign for Float =
    |a, b| a.or_out_of_range(Operator::Divide, b));
derived!([] Float);

impl Neg for Float {
    type Output = Self;

    fn neg(self) -> Self {
        match self.0 {
            State::Constant(x) => Self(State::Constant(-x)),
            State::Stored(x, format) => format.holding(format.negated(&x)),
            State::OutOfRange(_) => self,
        }
    }
}

impl Zero for Float {
    fn zero() -> Self {
        Self::from_rat(&Rat::ZERO)
    }

    fn is_zero(&self) -> bool {
        match &self.0 {
            State::Constant(x) => x.is_zero(),
            state => matches!(state, State::Stored(Value::Zero { .. }, _)),
        }
    }
}

impl One for Float {
    fn one() -> Self {
        Self::from_rat(&Rat::ONE)
    }
}

impl Num for Float {
    by_reference!();

    fn from_int(value: &Int) -> Self {
        Self(State::Constant(value.clone().into()))
    }

    fn checked_add(&self, other: &Self) -> Result<Self> {
        self.apply(Operator::Add, other)
    }

    fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.apply(Operator::Subtract, other)
    }

    fn checked_mul(&self, other: &Self) -> Result<Self> {
        self.apply(Operator::Multiply, other)
    }

    fn to_number(&self) -> Option<Number> {
        Some(self.value().unwrap_or_else(|_| f64::NAN.into()))
    }
}

impl Field for Float {
    fn checked_div(&self, divisor: &Self) -> Result<Self> {
        self.apply(Operator::Divide, divisor)
    }

    fn from_rat(value: &Rat) -> Self {
        Self(State::Constant(value.clone()))
    }

    /// With a range of exponents the power is rounded once, as IEEE 754 asks. Without one, each
    /// product is rounded, as in a textbook's k-digit arithmetic.
    fn checked_powi(&self, exponent: i64) -> Result<Self> {
        if self.format().is_some_and(|format| format.exponents.is_some()) {
            return self.rational_power(&exponent.into());
        }
        let power = self.pow(exponent.unsigned_abs());
        if exponent < 0 { power.inv() } else { Ok(power) }
    }
}

impl Ordered for Float {}

impl PartialEq for Float {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Float {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let exact = |x: &Self| {
            let fraction =
                x.format().filter(|format| format.base != 10).and_then(|_| x.to_rat().ok());
            fraction.map(Number::from).or_else(|| x.value().ok())
        };
        let (a, b): (Number, Number) = (exact(self)?, exact(other)?);
        a.partial_cmp(&b)
    }
}

/// As [`Float::value`] prints, and `-0` for the negative zero.
impl fmt::Display for Float {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.0, self.value()) {
            (State::Stored(Value::Zero { negative: true }, _), _) => f.pad("-0"),
            (State::Stored(Value::NaN, _), _) => f.pad("NaN"),
            (_, Ok(value)) => value.fmt(f),
            (_, Err(_)) => f.pad("out of range"),
        }
    }
}

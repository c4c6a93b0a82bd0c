//! What an expression can be evaluated in.

use numtower::expr::Function;
use numtower::{Field, Limits, Number, Operator, Sci};

use super::element::Element;
use crate::coefficient::Ball;
use crate::coefficient::from_exact;
use crate::size::{self, Size};
use crate::{Error, Sparse};

/// A kind of polynomial that text can be read into. Each operation refuses, from an estimate, a
/// result that is past the limits.
pub(crate) trait Algebra {
    type Constant: Constant;
    type Value;

    fn constant(&self, value: Self::Constant) -> Result<Self::Value, Error>;

    fn variable(&mut self, name: &str) -> Result<Self::Value, Error>;

    /// The value, if no variable is left in it.
    fn as_constant(&self, value: &Self::Value) -> Option<Self::Constant>;

    /// The coefficients that are not zero.
    fn coefficients<'a>(&self, value: &'a Self::Value) -> impl Iterator<Item = &'a Self::Constant>;

    /// About how much memory the value takes.
    fn bytes(&self, value: &Self::Value) -> f64 {
        self.coefficients(value).map(size::bytes_of).sum()
    }

    /// Changes each coefficient that is not zero.
    fn update(&self, value: &mut Self::Value, change: impl FnMut(&mut Self::Constant));

    /// A long sum calls this for each term, so it must cost by the size of `term` alone.
    fn add(&self, sum: Self::Value, term: Self::Value) -> Result<Self::Value, Error>;

    fn multiply(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value, Error>;

    fn power(&self, base: Self::Value, exponent: u64) -> Result<Self::Value, Error>;

    /// The polynomial with these coefficients of plain powers, evaluated at `x`.
    fn substitute(
        &self,
        powers: &Sparse<Self::Constant>,
        x: Self::Value,
    ) -> Result<Self::Value, Error>;

    /// One over the value. Only a planner that has quotients asks for it.
    fn reciprocal(&self, _value: Self::Value) -> Result<Self::Value, Error> {
        Err(Error::undefined("a divisor in a polynomial cannot hold a variable"))
    }

    /// Sees a finished sum. `text` gives what was typed, unless the same text can have another value.
    fn identify(
        &mut self,
        sum: Self::Value,
        _text: &dyn Fn() -> Option<String>,
    ) -> Result<Self::Value, Error> {
        Ok(sum)
    }

    /// A function of polynomials, such as `gcd`.
    fn call(&self, function: Function, arguments: Vec<Self::Value>) -> Result<Self::Value, Error>;

    /// `element` at `x`, if it can be had without its coefficients in powers.
    fn element(
        &self,
        _element: &Element<'_>,
        _x: &Self::Value,
    ) -> Option<Result<Self::Value, Error>> {
        None
    }
}

/// The numbers in which the constants of an expression are computed.
pub(crate) trait Constant: Field {
    fn of(number: Number, limits: &Limits) -> Result<Self, Error>;

    /// The failure that this stands for, if it is a NaN.
    fn check(&self) -> Result<(), Error> {
        Ok(())
    }

    /// A number that holds this one, for a function to be applied to.
    fn number(&self, digits: u64) -> Number;

    fn apply(&self, operator: Operator, other: &Self, limits: &Limits) -> Result<Self, Error>;

    fn raise(&self, exponent: &Self, digits: u64, limits: &Limits) -> Result<Self, Error> {
        Self::of(self.number(digits).raise(&exponent.number(digits), digits, limits)?, limits)
    }
}

impl Constant for Number {
    fn of(number: Number, _: &Limits) -> Result<Self, Error> {
        let number = number.into_result()?;
        if !number.is_finite() {
            return Err(Error::undefined("a coefficient must be finite"));
        }
        Ok(number.simplify())
    }

    fn check(&self) -> Result<(), Error> {
        if let Self::NaN(nan) = self { Err(nan.error().clone().into()) } else { Ok(()) }
    }

    fn number(&self, _: u64) -> Number {
        self.clone()
    }

    fn apply(&self, operator: Operator, other: &Self, limits: &Limits) -> Result<Self, Error> {
        Ok(Number::apply(self, operator, other, limits)?.simplify())
    }
}

impl Constant for Ball {
    fn of(number: Number, limits: &Limits) -> Result<Self, Error> {
        Ball::of(&<Number as Constant>::of(number, limits)?, limits)
    }

    fn number(&self, digits: u64) -> Number {
        if self.radius().is_zero() {
            return from_exact(self.midpoint().clone());
        }
        let radius = self.radius().to_sci(Sci::DEFAULT_DIGITS);
        let widened = |part: numtower::Rat| part.to_sci(digits).widened(&radius);
        let parts = self.midpoint().clone().map(widened);
        if self.is_real() { parts.re.into() } else { parts.into() }
    }

    fn apply(&self, operator: Operator, other: &Self, limits: &Limits) -> Result<Self, Error> {
        if matches!(operator, Operator::Multiply | Operator::Divide) {
            size::check_number(bits(self) + bits(other), limits)?;
        }
        Ok(operator.apply(self, other)?)
    }

    fn raise(&self, exponent: &Self, digits: u64, limits: &Limits) -> Result<Self, Error> {
        let exponent = exponent.number(digits);
        if let Number::Int(whole) = &exponent
            && let Some(whole) = whole.to_i64()
        {
            size::check_number(bits(self) * whole.unsigned_abs() as f64, limits)?;
            return Ok(self.checked_powi(whole)?);
        }
        <Self as Constant>::of(self.number(digits).raise(&exponent, digits, limits)?, limits)
    }
}

fn bits(ball: &Ball) -> f64 {
    Size::of_constant(ball).bits
}

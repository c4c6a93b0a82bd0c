//! How many digits the coefficients of a fit are given.

use numtower::{Num, Number, Rat};
use poly::fit::LeastSquares;
use poly::layout::decimal;
use poly::{Poly, Power};

use crate::failure::Outcome;
use crate::input::Data;

/// The most digits in either part of a short fraction.
const SHORT_FRACTION: u64 = 6;

/// The most digits of an integer that is written out.
const SHORT_INTEGER: u64 = 30;

/// The digits to which [`Data::fit`] gives the curve.
pub(super) const CURVE_DIGITS: u64 = 20;

/// The choice between fractions and decimals.
#[derive(Clone, Copy)]
pub struct Brevity {
    pub digits: u64,
    /// Whether a short fraction may stay one.
    pub fractions: bool,
    /// Whether a decimal that ends is preferred to a fraction.
    pub has_decimals: bool,
}

impl Brevity {
    /// The number exactly if that is short, and otherwise to the digits asked for.
    pub fn number(&self, number: &Number) -> Number {
        let exact = match number {
            Number::Int(value) => Rat::from(value.clone()),
            Number::Rat(value) => value.clone(),
            rounded => return rounded.clone(),
        };
        let length = exact.numer().digit_count().max(exact.denom().digit_count());
        if exact.is_integer() && length <= SHORT_INTEGER.max(self.digits) {
            return exact.numer().clone().into();
        }
        let is_short = self.fractions && length <= SHORT_FRACTION;
        match decimal(exact.clone().into()) {
            _ if is_short && !self.has_decimals => exact.into(),
            Number::Sci(ending)
                if is_short || ending.coefficient().digit_count() <= self.digits =>
            {
                ending.into()
            }
            _ if is_short => exact.into(),
            _ => exact.to_sci(self.digits).into(),
        }
    }
}

impl Data {
    pub(super) fn problem(&self, degree: u64) -> LeastSquares<'_, Number> {
        let problem = LeastSquares::new(&self.x, &self.y, degree);
        self.weights.iter().fold(problem, |problem, weights| problem.weights(weights))
    }

    pub(super) fn is_measured(&self) -> bool {
        !self.x.iter().chain(&self.y).chain(self.weights.iter().flatten()).all(Num::is_exact)
    }

    /// The fit in powers of x: exact, or with enough digits to be evaluated over the data.
    pub fn fit(&self, degree: u64) -> Outcome<Poly<Number>> {
        Ok(self.problem(degree).curve(Power::default(), CURVE_DIGITS)?)
    }
}

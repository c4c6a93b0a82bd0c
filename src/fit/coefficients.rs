//! How many digits the coefficients of a fit are given.

use std::borrow::Cow;

use numtower::certify::{self, Certified, Refinable, Refinement};
use numtower::{Context, Number, Rat};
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

/// The digits, beyond those asked for, with which measured data are worked.
const MEASURED_GUARD: u64 = 100;

/// What is computed from the data at a working precision.
pub type Computation<'a, T> = &'a dyn Fn(&Data, u64) -> Result<T, poly::Error>;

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
    /// The choice for numbers that stand together: fractions for all of them, or for none.
    pub fn among<'a>(self, numbers: impl IntoIterator<Item = &'a Number>) -> Self {
        let is_fraction = |number| matches!(self.number(number), Number::Int(_) | Number::Rat(_));
        Self {
            fractions: self.fractions && !self.has_decimals && numbers.into_iter().all(is_fraction),
            ..self
        }
    }

    /// The number exactly if that is short, and otherwise to the digits asked for.
    pub fn number(&self, number: &Number) -> Number {
        let exact = match number {
            Number::Int(value) => Rat::from(value.clone()),
            Number::Rat(value) => value.clone(),
            Number::Sci(long) if long.precision() > Some(self.digits) => {
                return certify::round(long, self.digits).into();
            }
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

    /// The numbers that `compute` makes of the data at a working precision, to `digits` digits that are right.
    pub(super) fn refine<T: Refinable>(
        &self,
        digits: u64,
        context: &Context,
        compute: Computation<'_, T>,
    ) -> Result<Certified<T>, poly::Error> {
        let mut data = Cow::Borrowed(self);
        let mut round = |working| {
            if self.has_formulas() {
                data.to_mut().apply_formulas(working, context)?;
            }
            compute(&data, working)
        };
        let refinement = Refinement::new(digits, context);
        // More digits do not shrink the radius of a measurement, so one generous round does.
        match self.is_measured() {
            true => {
                let working = digits.saturating_add(MEASURED_GUARD);
                refinement
                    .starting_at(working)
                    .up_to(working)
                    .run_measured(|working, _| round(working))
            }
            false => refinement.run(round),
        }
    }

    /// The fit in powers of x: exact, or with enough digits to be evaluated over the data.
    pub fn fit(&self, degree: u64) -> Outcome<Poly<Number>> {
        Ok(self.problem(degree).curve(Power::default(), CURVE_DIGITS)?)
    }
}

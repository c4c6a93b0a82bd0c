//! How many digits the coefficients of a fit are given.

use numtower::{Num, Number, Ordered, Rat, Zero};
use poly::fit::LeastSquares;
use poly::layout::decimal;
use poly::{Basis, Poly, Power};

use crate::failure::Outcome;
use crate::input::Data;

/// The most digits in either part of a short fraction.
const SHORT_FRACTION: u64 = 6;

/// The most digits of an integer that is written out.
const SHORT_INTEGER: u64 = 30;

/// The digits to which [`Data::fit`] gives the curve.
const CURVE_DIGITS: u64 = 20;

/// Only a Bernstein basis far above the degree has more coefficients, and its elements take
/// quadratic time.
const MOST_CHECKED: usize = 1000;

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
        let mut digits = 2 * CURVE_DIGITS;
        loop {
            let p = self.problem(degree).fit_to_digits(Power::default(), digits)?.into_poly();
            let needed = cancelled_digits(&p, self)? + CURVE_DIGITS;
            if needed <= digits {
                return Ok(p);
            }
            digits = needed + CURVE_DIGITS;
        }
    }
}

/// By how many digits the largest term with a rounded coefficient, at either end of the data,
/// exceeds the largest y. That many digits of the coefficients do nothing for the curve.
pub fn cancelled_digits<B: Basis<Number>>(p: &Poly<Number, B>, data: &Data) -> Outcome<u64> {
    let is_rounded = |c: &Number| matches!(c, Number::Sci(c) if c.precision().is_some());
    if p.coefficients().len() > MOST_CHECKED || !p.coefficients().iter().any(is_rounded) {
        return Ok(0);
    }
    let size = |value: &Number| value.to_sci(3).map(|value| value.leading_exponent());
    let Some(scale) = size(&data.y.iter().cloned().fold(Number::zero(), Ordered::max_abs))? else {
        return Ok(0);
    };
    let mut largest = scale;
    for end in [Number::min, Number::max]
        .into_iter()
        .filter_map(|pick| data.x.iter().cloned().reduce(pick))
    {
        let end = Number::from(end.to_sci(CURVE_DIGITS)?);
        let elements =
            poly::vandermonde(p.basis(), &[end], p.coefficients().len() as u64 - 1)?.concat();
        for (c, element) in p.coefficients().iter().zip(&elements).filter(|(c, _)| is_rounded(c)) {
            largest = largest.max(size(c)?.zip(size(element)?).map_or(scale, |(a, b)| a + b));
        }
    }
    Ok(largest.abs_diff(scale))
}

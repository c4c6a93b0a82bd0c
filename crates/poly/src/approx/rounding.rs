//! How many digits each coefficient gets.
//!
//! The error is proved for the coefficients as they print. So unless the digits were set, each gets
//! enough for its rounding to be lost in the error of the method.

use numtower::certify::{self, Decision, Refinement};
use numtower::{Num, Number, Rat, Rounding, Sci, Zero};

use super::norm::Residual;
use super::{Approximator, Draft, Working};
use crate::model::{Expander, Span, log_radius, log_size};
use crate::{Basis, Error, Poly, vandermonde};

const DEFAULT_DIGITS: u64 = 16;

/// Rounding all coefficients moves the error by less than one part in ten to this power.
const SPARE_DIGITS: f64 = 4.0;

/// The most digits in either part of a fraction that interpolation keeps.
const SHORT_FRACTION: u64 = 12;

/// Where the error and the basis are sampled, in hundredths of the way from the middle to the ends.
const PROBES: [i32; 9] = [-100, -93, -71, -37, 3, 29, 61, 89, 100];

/// A basis, without its type.
pub(super) trait Frame {
    fn coefficients(&self, p: &Poly<Number>) -> Result<Vec<Number>, Error>;
    fn in_powers(&self, coefficients: Vec<Number>) -> Result<Poly<Number>, Error>;
    fn values(&self, x: &Number, degree: u64) -> Result<Vec<Number>, Error>;
}

impl<B: Basis<Number>> Frame for B {
    fn coefficients(&self, p: &Poly<Number>) -> Result<Vec<Number>, Error> {
        Ok(p.convert(self.clone())?.into_coefficients())
    }

    fn in_powers(&self, coefficients: Vec<Number>) -> Result<Poly<Number>, Error> {
        Poly::<Number, B>::in_basis(self.clone(), coefficients)?.to_power()
    }

    fn values(&self, x: &Number, degree: u64) -> Result<Vec<Number>, Error> {
        Ok(vandermonde(self, std::slice::from_ref(x), degree)?.concat())
    }
}

pub(super) struct Rounded {
    /// The coefficients in the frame.
    pub coefficients: Vec<Number>,
    pub residual: Residual,
    pub working: Working,
    pub needs_digits: Option<u64>,
}

fn size(x: &Number) -> f64 {
    x.to_sci(3).map_or(f64::NEG_INFINITY, |x| log_size(&x))
}

/// The number as it prints with so many digits, and whether it has them. What is zero to more places
/// than that, and than `floor`, is taken to be zero.
fn shown(x: &Number, digits: u64, floor: f64) -> Result<(Number, bool), Error> {
    let ball = x.to_sci(digits + 2)?;
    if ball.may_be_zero() {
        return Ok((Number::zero(), log_radius(&ball) < floor.min(-(digits as f64))));
    }
    let is_settled = certify::is_settled(&ball, digits) || certify::is_settled(&ball, digits + 1);
    let digits =
        certify::round(&ball.clone().with_precision(digits), digits).precision().unwrap_or(digits);
    let rounded = ball.round_to(digits.max(1), Rounding::HalfAway);
    Ok((
        if rounded.is_exact() { rounded.to_exact() } else { rounded.midpoint() }.into(),
        is_settled,
    ))
}

impl Approximator {
    /// Precisions for results of at least so many digits. Powers of x lose about two for each degree.
    pub(super) fn refinement(&self, least: u64) -> Refinement<'_> {
        let (digits, degree) =
            (self.digits.unwrap_or(DEFAULT_DIGITS).max(least), self.method.total_degree());
        let refinement = Refinement::new(digits, &self.context);
        refinement
            .starting_at(digits.saturating_add(20 + 2 * degree))
            .up_to(digits.saturating_add(1000 + 20 * degree))
    }

    pub(super) fn round(
        &self,
        frame: Option<&dyn Frame>,
        mut draft: impl FnMut(u64) -> Result<Draft, Error>,
    ) -> Result<Rounded, Error> {
        match self.refinement(0).until(|working| self.attempt(draft(working)?, frame, working))? {
            Decision::Decided(rounded) => Ok(rounded),
            Decision::Undecided(_) => {
                Err(Error::limit("the coefficients need a precision past the limit"))
            }
        }
    }

    fn attempt(
        &self,
        draft: Draft,
        frame: Option<&dyn Frame>,
        working: u64,
    ) -> Result<Decision<Rounded>, Error> {
        let Draft { numerator, denominator, working: steps } = draft;
        let (center, powers) = (numerator.center().clone(), numerator.basis().clone());
        let above = frame.map_or_else(
            || Ok(numerator.coefficients().to_vec()),
            |frame| frame.coefficients(&numerator),
        )?;
        let residual = Residual { function: self.function.clone(), numerator, denominator };
        let below = residual.denominator.as_ref().map_or(&[][..], |q| q.coefficients());
        let length = above.len().max(below.len()).max(2);

        // For each element of the basis, the least change of its coefficient that shows in the error.
        let (mut grains, mut is_decided, mut height) = (vec![f64::INFINITY; length], true, 0.0);
        if let Some(span) = self.interval(working)? {
            match self.sampled_error(&residual, &span, working)? {
                Some(error) => {
                    for t in PROBES {
                        let x = span.point(&Rat::new(t, 100).into()).to_sci(working)?.into();
                        let values = frame.unwrap_or(&powers).values(&x, length as u64 - 1)?;
                        for (grain, value) in grains.iter_mut().zip(values) {
                            *grain = grain
                                .min(error - size(&value) - SPARE_DIGITS - (length as f64).log10());
                        }
                    }
                    height = above
                        .iter()
                        .zip(&grains)
                        .map(|(c, grain)| size(c) - grain + grains[0])
                        .fold(f64::NEG_INFINITY, f64::max);
                }
                None => {
                    is_decided =
                        working > 100 + 10 * length as u64 || above.iter().all(Num::is_exact)
                }
            }
        }

        let is_short = |x: &Number| match (x, &steps) {
            (Number::Rat(x), Working::Differences(_)) => {
                x.numer().digit_count().max(x.denom().digit_count()) <= SHORT_FRACTION
            }
            _ => matches!(x, Number::Int(_) | Number::Rat(_)),
        };
        let keeps_fractions = self.digits.is_none() && above.iter().chain(below).all(is_short);
        let mut needed = 0;
        let mut finish = |x: &Number, grain: f64, is_kept: bool| {
            if is_kept {
                return Ok(x.clone().simplify());
            }
            let wanted = (size(x) - grain + 1.0).max(0.0) as u64;
            let (number, is_settled) =
                shown(x, self.digits.unwrap_or(wanted.max(DEFAULT_DIGITS)), grain)?;
            is_decided &= is_settled;
            needed = needed.max(if number.is_zero() || number == *x && x.is_exact() {
                0
            } else {
                wanted
            });
            Ok::<_, Error>(number)
        };
        let mut all = |terms: &[Number], offset: f64| -> Result<Vec<Number>, Error> {
            terms
                .iter()
                .zip(&grains)
                .map(|(c, grain)| finish(c, grain - offset, keeps_fractions))
                .collect()
        };
        let (coefficients, below) = (all(&above, 0.0)?, all(below, height)?);
        // Moving the center by δ moves term k by about k·δ/reach times its size.
        let reach = if grains[0].is_finite() { grains[0] - grains[1] } else { 0.0 };
        let center = finish(&center, grains[0] - height + reach - 1.0, center.is_exact())?;

        let about = |terms: Vec<Number>| {
            Poly::new(terms).with_center(center.clone()).with_variable(self.function.variable())
        };
        let numerator = match frame {
            Some(frame) => {
                let exact =
                    coefficients.iter().map(|c| c.to_rat(self.context.limits()).map(Number::from));
                frame.in_powers(exact.collect::<Result<_, _>>()?)?
            }
            None => about(coefficients.clone()),
        };
        let denominator = residual.denominator.is_some().then(|| about(below));
        let rounded = Rounded {
            coefficients,
            residual: Residual { function: residual.function, numerator, denominator },
            working: self.rounded_steps(steps),
            needs_digits: self.digits.filter(|digits| digits + 2 < needed).map(|_| needed),
        };
        Ok(Decision::new(rounded, is_decided))
    }

    /// log10 of the largest error at the probes, unless it is lost in rounding.
    fn sampled_error(
        &self,
        residual: &Residual,
        span: &Span,
        working: u64,
    ) -> Result<Option<f64>, Error> {
        let expander = Expander::new(&self.function, &self.context);
        let difference = residual.in_decimals(&expander, working)?;
        let inner = Span {
            ends: [span.inner.low.clone().into(), span.inner.high.clone().into()],
            ..span.clone()
        };
        let at = |t: i32| {
            difference
                .value(
                    &inner.point(&Sci::exact(t, -2).into()).to_sci(working).ok()?.to_exact(),
                    working,
                )
                .ok()
        };
        Ok(PROBES
            .into_iter()
            .filter_map(at)
            .filter(|e| !e.may_be_zero())
            .map(|e| log_size(&e))
            .reduce(f64::max))
    }

    fn rounded_steps(&self, steps: Working) -> Working {
        let digits = self.digits.unwrap_or(DEFAULT_DIGITS);
        let brief = |x: &Number| match x {
            Number::Sci(_) => {
                shown(x, digits, 0.0).map_or_else(|_| x.clone(), |(number, _)| number)
            }
            exact => exact.clone().simplify(),
        };
        match steps {
            Working::Taylor(terms) => Working::Taylor(terms.iter().map(brief).collect()),
            Working::Chebyshev(terms) => Working::Chebyshev(terms.iter().map(brief).collect()),
            Working::Differences(table) => Working::Differences(table.map(brief)),
            exchanges => exchanges,
        }
    }
}

//! The greatest error on an interval, proved by branch and bound on Taylor models.
//!
//! On a piece the model is a polynomial in s from −1 to 1, whose coefficients have about the size of
//! the error, since all that cancels has cancelled. So its maximum is bounded in floats: between
//! points δ apart, a polynomial exceeds their values by at most δ²/8 times its second derivative.

use numtower::certify::Decision;
use numtower::{Context, Field, Num, Number, Rounding, Sci, Zero};

use super::Approximator;
use crate::iterate::Jet;
use crate::model::{
    Assessment, Expander, Model, Piece, Series, Span, at_digits, log_radius, log_size, magnitude,
    subdivide,
};
use crate::{Error, Poly, RealFunction};

/// The steps of the grid on each piece.
const GRID: u32 = 1024;

/// The search ends when the upper bound is within this factor of the lower one.
const TIGHTNESS: f64 = 1.0001;

/// The digits of a bound.
const DIGITS: u64 = 4;

/// The greatest distance between a formula and its approximant on the interval.
#[derive(Clone, Debug)]
pub struct ErrorBound {
    upper: Sci,
    lower: Sci,
    at: Sci,
}

impl ErrorBound {
    /// A proved bound, rounded up to four digits.
    pub fn bound(&self) -> &Sci {
        &self.upper
    }

    /// A size that the error is proved to reach. It is within 0.3% of the bound, unless the error
    /// cannot be told from zero.
    pub fn reached(&self) -> &Sci {
        &self.lower
    }

    /// About where the error has that size.
    pub fn at(&self) -> &Sci {
        &self.at
    }
}

/// The formula less a quotient of polynomials with one center.
#[derive(Clone, Debug)]
pub(super) struct Residual {
    pub function: RealFunction,
    pub numerator: Poly<Number>,
    pub denominator: Option<Poly<Number>>,
}

/// The same in decimals, for one working precision.
pub(super) struct Difference<'a> {
    expander: &'a Expander<'a>,
    center: Sci,
    numerator: Vec<Sci>,
    denominator: Option<Vec<Sci>>,
}

impl Residual {
    pub fn at(&self, x: &Sci, working: u64, context: &Context) -> Result<Sci, Error> {
        let expander = Expander::new(&self.function, context);
        self.in_decimals(&expander, working)?.value(x, working)
    }

    pub fn in_decimals<'a>(
        &self,
        expander: &'a Expander<'a>,
        digits: u64,
    ) -> Result<Difference<'a>, Error> {
        let decimal = |c: &Number| Ok(at_digits(&c.to_sci(digits)?, digits));
        let terms = |p: &Poly<Number>| {
            p.coefficients().iter().map(decimal).collect::<Result<Vec<_>, Error>>()
        };
        let (numerator, denominator) =
            (terms(&self.numerator)?, self.denominator.as_ref().map(terms).transpose()?);
        Ok(Difference {
            expander,
            center: decimal(self.numerator.center())?,
            numerator,
            denominator,
        })
    }
}

impl Difference<'_> {
    pub fn value(&self, x: &Sci, digits: u64) -> Result<Sci, Error> {
        Ok(self.expand(std::slice::from_ref(x), 0, digits)?.swap_remove(0).swap_remove(0))
    }
}

/// The first `order + 1` Taylor coefficients at `offset`, by repeated synthetic division.
fn shifted(terms: &[Sci], offset: &Sci, order: usize) -> Jet<Sci> {
    let mut terms = terms.to_vec();
    for done in 0..terms.len().min(order + 1) {
        for k in (done + 1..terms.len()).rev() {
            let carried = &terms[k] * offset;
            terms[k - 1] += carried;
        }
    }
    Jet::series(terms, order)
}

impl Series for Difference<'_> {
    fn expander(&self) -> &Expander<'_> {
        self.expander
    }

    fn expand(&self, sites: &[Sci], order: usize, digits: u64) -> Result<Vec<Vec<Sci>>, Error> {
        let mut all = self.expander.expand(sites, order, digits)?;
        let length =
            self.numerator.len() + self.denominator.as_ref().map_or(0, |terms| 2 * terms.len());
        for (terms, x) in all.iter_mut().zip(sites) {
            self.expander.spend(length * (order + 1), digits)?;
            let offset = at_digits(&x.sub_at(&self.center, digits)?, digits);
            let mut near = shifted(&self.numerator, &offset, order);
            if let Some(denominator) = &self.denominator {
                near = near.checked_div(&shifted(denominator, &offset, order))?;
            }
            terms.iter_mut().zip(near.coefficients()).for_each(|(term, near)| *term -= near);
        }
        Ok(all)
    }
}

/// Finds a singularity of the formula on the interval, before any other work.
pub(super) fn check_bounded(expander: &Expander, span: &Span) -> Result<(), Error> {
    let assess = |piece: &Piece, _| {
        Model::new(expander, piece, 0, 24).map(|_| Assessment { size: 0.0, enough: 0.0, found: () })
    };
    subdivide(expander, &span.inner, &span.slivers, assess).map(drop)
}

impl Approximator {
    pub(super) fn bound(
        &self,
        expander: &Expander,
        residual: &Residual,
        is_polynomial: bool,
    ) -> Result<ErrorBound, Error> {
        let degree = self.method.total_degree();
        let lengths = residual.numerator.coefficients().iter().filter_map(|c| match c {
            Number::Sci(c) => c.precision(),
            _ => None,
        });
        let decision = self.refinement(lengths.max().unwrap_or(0)).up_to(400 + 20 * degree).until(
            |working| {
                let span = self.span(working)?;
                if is_polynomial && residual.is_zero(expander, &span)? {
                    return Ok(Decision::Decided(ErrorBound {
                        upper: Sci::ZERO,
                        lower: Sci::ZERO,
                        at: span.inner.low,
                    }));
                }
                residual.check_poles(&span)?;
                let order = (degree as usize + 6).max(working as usize / 3);
                let found =
                    search(&residual.in_decimals(expander, working)?, &span, order, working)?;
                let is_decided = found.upper <= &found.lower * Sci::exact(1001, -3);
                Ok::<_, Error>(Decision::new(found, is_decided))
            },
        )?;
        let ErrorBound { upper, lower, at } = decision.into_value();
        let rounded = |x: Sci, mode| {
            if x.is_zero() { Sci::ZERO } else { x.round_to(DIGITS, mode).midpoint() }
        };
        Ok(ErrorBound {
            upper: rounded(upper, Rounding::Ceil),
            lower: rounded(lower, Rounding::Floor),
            at,
        })
    }
}

impl Residual {
    /// Whether a formula that is a polynomial is exactly the approximant.
    fn is_zero(&self, expander: &Expander, span: &Span) -> Result<bool, Error> {
        let limits = expander.context.limits();
        let middle = span.inner.middle().value_within(limits)?;
        let order = self.numerator.coefficients().len().max(super::MOST_DEGREE as usize);
        let terms = expander.taylor(&middle.clone().into(), order, 20)?;
        if !terms.iter().all(Num::is_exact)
            || self.denominator.as_ref().is_some_and(|q| !q.is_constant())
        {
            return Ok(false);
        }
        let exact = |p: &Poly<Number>| p.try_map(|c| c.to_rat(limits))?.to_power();
        Ok(exact(&Poly::new(terms).with_center(middle))? == exact(&self.numerator)?)
    }

    fn check_poles(&self, span: &Span) -> Result<(), Error> {
        let Some(denominator) = self.denominator.as_ref().filter(|q| !q.is_constant()) else {
            return Ok(());
        };
        let poles = denominator
            .roots(10)?
            .into_iter()
            .filter(|root| root.is_real())
            .map(|root| root.center().re);
        match poles.into_iter().find(|pole| span.inner.low <= *pole && *pole <= span.inner.high) {
            Some(pole) => Err(Error::undefined(format!(
                "the approximant has a pole at {} = {pole}, so its error has no bound on the interval",
                self.function.variable()
            ))),
            None => Ok(()),
        }
    }
}

fn search(
    series: &Difference,
    span: &Span,
    order: usize,
    digits: u64,
) -> Result<ErrorBound, Error> {
    let mut best = (Sci::ZERO, span.inner.low.clone());
    let uppers = subdivide(series, &span.inner, &span.slivers, |piece, is_fine| {
        let model = Model::new(series, piece, if is_fine { order } else { 0 }, digits)?;
        let (ErrorBound { upper, mut lower, mut at }, noise) =
            on_piece(piece, &model, &model.terms(series)?)?;
        let mut enough = f64::NEG_INFINITY;
        if is_fine {
            // The center may be all that is known of a piece with a corner.
            let value = model.value(series)?;
            if !value.may_be_zero() && value.abs().ends()?.0 > lower {
                (lower, at) = (value.abs().ends()?.0, model.center);
            }
            enough =
                (log_size(&lower) + TIGHTNESS.log10()).max(noise.max(log_radius(&value)) + 2.0);
            if lower > best.0 {
                best = (lower, at);
            }
        }
        Ok(Assessment { size: log_size(&upper), enough, found: upper })
    })?;
    let upper = uppers.into_iter().map(|(_, upper)| upper).max().unwrap_or_default();
    let place = log_size(&span.inner.width()).floor() as i64 - 3;
    let at = Sci::exact(best.1.checked_shift10(-place)?.round()?, place);
    Ok(ErrorBound { upper, lower: best.0, at })
}

/// The bounds that a model gives, and log10 of what rounding adds to them.
fn on_piece(piece: &Piece, model: &Model, terms: &[Sci]) -> Result<(ErrorBound, f64), Error> {
    let (reach, mut power, mut scaled) =
        (model.reach.clone().with_precision(20), Sci::ONE, Vec::new());
    for term in terms {
        scaled.push(term * &power);
        power *= &reach;
    }
    let sizes = scaled.iter().map(magnitude).chain([model.remainder.clone()]);
    let lead = sizes.filter_map(|size| size.leading_exponent()).max();
    let Some(lead) = lead else {
        return Ok((
            ErrorBound { upper: Sci::ZERO, lower: Sci::ZERO, at: model.center.clone() },
            f64::NEG_INFINITY,
        ));
    };
    let float = |x: &Sci| x.checked_shift10(-lead).map(|x| x.to_f64());
    let coefficients = scaled.iter().map(float).collect::<Result<Vec<f64>, _>>()?;
    let noise = scaled.iter().map(|x| float(&x.radius())).sum::<Result<f64, _>>()?;

    let from = if model.center == piece.low { 0.0 } else { -1.0 };
    let step = (if model.center == piece.high { 0.0 } else { 1.0 } - from) / f64::from(GRID);
    let height = |s: f64| (coefficients.iter().rev().fold(0.0, |sum, c| sum * s + c).abs(), s);
    let grid = (0..=GRID).map(|k| height(from + f64::from(k) * step));
    let (highest, s) = grid.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
    let weighed = |weight: fn(f64) -> f64| {
        (0..).zip(&coefficients).map(|(k, c)| weight(f64::from(k)) * c.abs()).sum::<f64>()
    };
    // Horner's rule in floats is off by under 2k + 2 roundings of term k, and underflow by far less.
    let doubt =
        float(&model.remainder)? + noise + weighed(|k| (2.0 * k + 4.0) * f64::EPSILON) + 1e-290;
    let bend = step * step / 8.0 * weighed(|k| k * (k - 1.0));
    let decimal =
        |x: f64, mode| Sci::try_from(x)?.round_to(9, mode).to_exact().checked_shift10(lead);
    let bound = ErrorBound {
        upper: decimal((highest + bend + doubt) * (1.0 + 1e-9), Rounding::Ceil)?,
        lower: decimal((highest - doubt * (1.0 + 1e-9)).max(0.0) * (1.0 - 1e-9), Rounding::Floor)?,
        at: &model.center + &model.reach * Sci::try_from(s)?,
    };
    Ok((bound, noise.log10() + lead as f64))
}

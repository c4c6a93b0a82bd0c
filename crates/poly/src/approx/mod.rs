//! A formula as a polynomial or a quotient of two, with a proved bound on the error.
//!
//! ```
//! use poly::approx::{Approximator, Method};
//!
//! let best = Approximator::new("exp(x)".parse()?, Method::Minimax(1)).on(0, 1).digits(6).fit()?;
//! assert_eq!(best.poly().to_string(), "1.71828x + 0.894067");
//! assert_eq!(best.error().unwrap().bound().to_string(), "0.1060");
//! # Ok::<(), poly::Error>(())
//! ```

mod chebyshev;
mod interpolation;
mod norm;
mod pade;
mod remez;
mod rounding;

use std::cmp::Ordering;

use numtower::certify::Decision;
use numtower::expr::Constant;
use numtower::{Context, Number, Sci, Zero};

use crate::basis::{Chebyshev, Recurrence, Shifted};
use crate::fit::DividedDifferences;
use crate::model::{Expander, Series, Span};
use crate::{Basis, Error, Poly, Power, RealFunction};
use interpolation::Group;
pub use norm::ErrorBound;
use norm::Residual;
pub use remez::Exchange;
use rounding::Frame;

/// The highest degree. The proof of the error takes time that grows with its cube.
const MOST_DEGREE: u64 = 500;

/// How to approximate, and with what degree.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Method {
    /// The Taylor polynomial at the center.
    Taylor(u64),
    /// Interpolation at equally spaced nodes, the ends among them.
    EvenNodes(u64),
    /// Interpolation at the zeros of a Chebyshev polynomial.
    ChebyshevNodes(u64),
    /// Interpolation at these nodes. One that comes k times matches k − 1 derivatives too.
    Nodes(Vec<Constant>),
    /// The Chebyshev series, cut off.
    Chebyshev(u64),
    /// The polynomial whose greatest error is least, by the exchange algorithm of Remez.
    Minimax(u64),
    /// The Padé approximant at the center, with the degrees of its numerator and denominator.
    Pade(u64, u64),
}

impl Method {
    /// The degree of the polynomial, or of the numerator.
    pub fn degree(&self) -> u64 {
        match *self {
            Self::Nodes(ref nodes) => (nodes.len() as u64).saturating_sub(1),
            Self::Taylor(degree)
            | Self::EvenNodes(degree)
            | Self::ChebyshevNodes(degree)
            | Self::Chebyshev(degree)
            | Self::Minimax(degree)
            | Self::Pade(degree, _) => degree,
        }
    }

    fn total_degree(&self) -> u64 {
        self.degree().saturating_add(if let Self::Pade(_, below) = self { *below } else { 0 })
    }
}

/// The working behind an approximation.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Working {
    /// The Taylor coefficients at the center.
    Taylor(Vec<Number>),
    /// The table of an interpolation.
    Differences(DividedDifferences<Number>),
    /// The coefficients of the Chebyshev series on the interval.
    Chebyshev(Vec<Number>),
    /// The rounds of the Remez algorithm.
    Exchanges(Vec<Exchange>),
}

/// An approximation, before it is computed.
#[derive(Clone, Debug)]
#[must_use]
pub struct Approximator {
    function: RealFunction,
    method: Method,
    ends: Option<[Constant; 2]>,
    center: Constant,
    digits: Option<u64>,
    context: Context,
}

/// What one method gives at one working precision, in powers of x less some center.
struct Draft {
    numerator: Poly<Number>,
    denominator: Option<Poly<Number>>,
    working: Working,
}

/// A polynomial or a quotient that is near a formula. Its coefficients are exactly as they print.
#[derive(Clone, Debug)]
pub struct Approximant<B = Power<Number>> {
    poly: Poly<Number, B>,
    residual: Residual,
    interval: Option<[Sci; 2]>,
    error: Option<ErrorBound>,
    working: Working,
    needs_digits: Option<u64>,
}

impl<B> Approximant<B> {
    /// The polynomial, or the numerator.
    pub fn poly(&self) -> &Poly<Number, B> {
        &self.poly
    }

    /// The denominator of a Padé approximant. It is 1 at the center.
    pub fn denominator(&self) -> Option<&Poly<Number>> {
        self.residual.denominator.as_ref()
    }

    /// The formula that is approximated.
    pub fn function(&self) -> &RealFunction {
        &self.residual.function
    }

    /// The ends of the interval, as decimals that lie within it.
    pub fn interval(&self) -> Option<&[Sci; 2]> {
        self.interval.as_ref()
    }

    /// The greatest error on the interval, if there is one.
    pub fn error(&self) -> Option<&ErrorBound> {
        self.error.as_ref()
    }

    /// The formula less the approximant at `x`, computed with `working` digits.
    ///
    /// # Errors
    /// If either has no value there.
    pub fn error_at(&self, x: &Sci, working: u64) -> Result<Sci, Error> {
        self.residual.at(x, working, &Context::new())
    }

    /// How it was found.
    pub fn working(&self) -> &Working {
        &self.working
    }

    /// If the digits that were set are so few that rounding adds to the error, how many would do.
    pub fn needs_digits(&self) -> Option<u64> {
        self.needs_digits
    }
}

impl Approximator {
    /// An approximation of `function`. Only Taylor, Padé and given nodes need no interval.
    pub fn new(function: RealFunction, method: Method) -> Self {
        Self {
            function,
            method,
            ends: None,
            center: 0.into(),
            digits: None,
            context: Context::new(),
        }
    }

    /// Sets the interval. Given nodes have the one that they span, unless it is set.
    pub fn on(self, from: impl Into<Constant>, to: impl Into<Constant>) -> Self {
        Self { ends: Some([from.into(), to.into()]), ..self }
    }

    /// Sets the center of a Taylor or Padé expansion, and of the powers in any result: 0 by default.
    pub fn center(self, center: impl Into<Constant>) -> Self {
        Self { center: center.into(), ..self }
    }

    /// Rounds every coefficient to so many digits. Otherwise short fractions stay, and the rest get 16
    /// digits, or as many more as keep rounding from adding to the error.
    pub fn digits(self, digits: u64) -> Self {
        Self { digits: Some(digits.max(1)), ..self }
    }

    /// Sets the limits and the progress callback.
    pub fn context(self, context: Context) -> Self {
        Self { context, ..self }
    }

    /// The approximant in powers of x less the center.
    ///
    /// # Errors
    /// If the method needs an interval and has none, the formula is singular on the interval or has too
    /// few derivatives, the exchange does not converge, or a limit would be passed.
    pub fn fit(&self) -> Result<Approximant, Error> {
        self.approximate(None).map(|(approximant, _)| approximant)
    }

    /// The approximant in `basis`.
    ///
    /// # Errors
    /// As for [`fit`](Self::fit), and for a Padé approximant.
    pub fn fit_in<B: Basis<Number>>(&self, basis: B) -> Result<Approximant<B>, Error> {
        if matches!(self.method, Method::Pade(..)) {
            return Err(Error::undefined("a Padé approximant is given only in powers"));
        }
        let basis = basis.spanning(self.method.degree().min(MOST_DEGREE));
        let (Approximant { residual, interval, error, working, needs_digits, .. }, coefficients) =
            self.approximate(Some(&basis))?;
        let poly = Poly::in_basis(basis, coefficients)?.with_variable(self.function.variable());
        Ok(Approximant { poly, residual, interval, error, working, needs_digits })
    }

    /// An orthogonal basis moved to the interval, for [`fit_in`](Self::fit_in). Ends that are not
    /// fractions are rounded, to more digits than the coefficients have.
    ///
    /// # Errors
    /// If there is no interval, or the basis has an infinite one.
    pub fn shifted<R: Recurrence>(&self, basis: R) -> Result<Shifted<R>, Error> {
        let digits = self.digits.unwrap_or(16) + 4;
        let [low, high] = self.span(digits)?.ends.map(|end| match end {
            Number::Sci(end) => end.round_to(digits, Default::default()).value(),
            exact => exact.to_rat(self.context.limits()),
        });
        basis.on(low?, high?)
    }

    /// The interval, if there is one.
    fn interval(&self, working: u64) -> Result<Option<Span>, Error> {
        match (&self.ends, &self.method) {
            (Some(ends), _) => match Span::new(ends, working, &self.context)? {
                Some(span) if !span.is_reversed => Ok(Some(span)),
                _ => Err(Error::undefined("the interval must start below its end")),
            },
            (None, Method::Nodes(nodes)) => {
                let groups = interpolation::groups(nodes, working, &self.context)?;
                let order =
                    |a: &&Group, b: &&Group| a.x.partial_cmp(&b.x).unwrap_or(Ordering::Equal);
                match [groups.iter().min_by(order), groups.iter().max_by(order)] {
                    [Some(low), Some(high)] => {
                        Span::new(&[low.typed.clone(), high.typed.clone()], working, &self.context)
                    }
                    _ => Err(Error::undefined("interpolation needs a node")),
                }
            }
            _ => Ok(None),
        }
    }

    fn span(&self, working: u64) -> Result<Span, Error> {
        self.interval(working)?.ok_or_else(|| Error::undefined("an interval is needed"))
    }

    /// The approximant in powers, and its coefficients in the frame.
    fn approximate(&self, frame: Option<&dyn Frame>) -> Result<(Approximant, Vec<Number>), Error> {
        if self.method.total_degree() > MOST_DEGREE {
            return Err(Error::limit(format!("the degree is past the limit of {MOST_DEGREE}")));
        }
        let expander = Expander::new(&self.function, &self.context);
        let span =
            self.refinement(0).until(|working| self.interval(working).map(Decision::Decided))?;
        let span = span.into_value();
        span.iter().try_for_each(|span| norm::check_bounded(&expander, span))?;
        let is_polynomial = span.as_ref().is_some_and(|span| self.is_polynomial(&expander, span));
        let mut exchanges = Vec::new();
        let rounded = self.round(frame, |working| {
            self.draft(&expander, is_polynomial, &mut exchanges, working)
        })?;
        let error = span
            .as_ref()
            .map(|_| self.bound(&expander, &rounded.residual, is_polynomial))
            .transpose()?;
        let approximant = Approximant {
            poly: rounded.residual.numerator.clone(),
            residual: rounded.residual,
            interval: span.map(|span| [span.inner.low, span.inner.high]),
            error,
            working: rounded.working,
            needs_digits: rounded.needs_digits,
        };
        Ok((approximant, rounded.coefficients))
    }

    /// Whether the formula is a polynomial of at most the degree there, and so its own approximant.
    fn is_polynomial(&self, expander: &Expander, span: &Span) -> bool {
        let order = self.method.degree() as usize + 1;
        expander.expand(&[span.inner.ball()], order, 20).is_ok_and(|all| all[0][order].is_zero())
    }

    fn draft(
        &self,
        expander: &Expander,
        is_polynomial: bool,
        exchanges: &mut Vec<Exchange>,
        working: u64,
    ) -> Result<Draft, Error> {
        let (degree, center) = (self.method.degree(), self.center.value(working, &self.context)?);
        let taylor =
            |at: &Number| expander.taylor(at, self.method.total_degree() as usize, working);
        let about =
            |terms: &[Number], at: &Number| Poly::new(terms.to_vec()).with_center(at.clone());
        let (numerator, working) = match &self.method {
            Method::Taylor(_) => {
                let terms = taylor(&center)?;
                (about(&terms, &center), Working::Taylor(terms))
            }
            Method::Pade(..) => {
                let terms = taylor(&center)?;
                let [above, below] = pade::quotient(&terms, degree as usize, working, expander)?;
                let (numerator, denominator) =
                    (about(&above, &center), Some(about(&below, &center)));
                return Ok(Draft { numerator, denominator, working: Working::Taylor(terms) });
            }
            Method::Chebyshev(_) | Method::Minimax(_) if is_polynomial => {
                let middle =
                    Number::from(self.span(working)?.inner.split()[0].high.clone()).simplify();
                let terms = taylor(&middle)?;
                (about(&terms, &middle).convert(Power::about(center))?, Working::Taylor(terms))
            }
            Method::Chebyshev(_) => {
                let span = self.span(working)?;
                let terms = chebyshev::coefficients(expander, &span, degree as usize, working)?;
                let [a, b] = &span.ends;
                let t = Poly::new(vec![(&center * 2 - a - b) / (b - a), Number::from(2) / (b - a)]);
                let series: Poly<Number, _> = Poly::in_basis(Chebyshev, terms.clone())?;
                (series.to_power()?.compose(&t)?.with_center(center), Working::Chebyshev(terms))
            }
            Method::Minimax(_) => {
                let best = remez::minimax(
                    expander,
                    &self.span(working)?,
                    degree as usize,
                    exchanges,
                    working,
                )?;
                (best.convert(Power::about(center))?, Working::Exchanges(exchanges.clone()))
            }
            _ => {
                let table = interpolation::table(self, expander, working)?;
                (table.poly().convert(Power::about(center))?, Working::Differences(table))
            }
        };
        Ok(Draft { numerator, denominator: None, working })
    }
}

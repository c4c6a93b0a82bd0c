//! Taylor models of a formula: on each piece of an interval, a polynomial and a proved remainder.
//!
//! The proved integrals and the proved errors of approximations both rest on these.

mod expansion;
mod piece;
mod subdivision;

use std::cell::Cell;
use std::fmt;
use std::str::FromStr;

use numtower::expr::{Evaluator, Expr, Join, Name, Node};
use numtower::format::{Float, Format};
use numtower::{Context, ErrorKind, Num, Number, Sci, Zero};

use crate::Error;
use crate::iterate::Jet;
use expansion::{Coefficient, Expansion};
pub(crate) use piece::{Piece, Span, at_digits, hull, log_radius, log_size, magnitude};
pub(crate) use subdivision::{Assessment, Model, Series, subdivide};

/// The products of short numbers that one result may take: about half a minute.
const MOST_WORK: f64 = 1e8;

/// A quotient 0/0 is given up where both vanish to a higher order than this.
const MOST_CANCELLED: usize = 64;

/// A real formula in one variable, with its decimals taken as typed.
///
/// Where it is 0/0 at a decimal, as sin(x)/x is at 0, it has its limit.
///
/// ```
/// use numtower::Context;
/// use poly::RealFunction;
///
/// let f: RealFunction = "sin(t)/t".parse()?;
/// assert_eq!(f.value(&0.into(), 20, &Context::new())?, 1);
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RealFunction {
    text: String,
    expr: Expr,
    variable: String,
}

impl FromStr for RealFunction {
    type Err = Error;

    /// The one name besides `pi` and `e` is the variable. If there is none, that is x.
    fn from_str(text: &str) -> Result<Self, Error> {
        let expr: Expr = text.parse()?;
        expr.check_unmeasured()?;
        let is_constant =
            |name: &Name| ["pi", "e", "i", "inf"].iter().any(|constant| name.is(constant));
        let names: Vec<_> = expr.names().filter(|(name, _)| !is_constant(name)).collect();
        let variable = names.first().map_or("x".to_owned(), |(name, _)| name.to_string());
        if let Some((other, span)) = names.iter().find(|(name, _)| !name.is(&variable)) {
            return Err(Error::variables(&variable, &other.to_string()).at(span.start));
        }
        Ok(Self { text: text.to_owned(), variable, expr })
    }
}

/// As it was typed.
impl fmt::Display for RealFunction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text.trim())
    }
}

impl RealFunction {
    /// The name of the variable.
    pub fn variable(&self) -> &str {
        &self.variable
    }

    /// Whether the variable is only added, multiplied and raised to whole numbers as typed.
    pub fn is_written_as_polynomial(&self) -> bool {
        let varies = |part: &Expr| part.names().any(|(name, _)| name.is(&self.variable));
        let is_count = |part: &Expr| {
            let value = Evaluator::as_typed(1, &Context::new()).evaluate(part);
            matches!(value, Ok(Number::Int(n)) if !n.is_negative())
        };
        self.expr.descendants().all(|part| match part.node() {
            Node::Call(..) => !varies(part),
            Node::Product(factors) => {
                factors.iter().all(|(join, factor)| *join == Join::Times || !varies(factor))
            }
            Node::Power(base, exponent) => {
                !varies(exponent) && (!varies(base) || is_count(exponent))
            }
            _ => true,
        })
    }

    /// The value at `x`: exact if it is a fraction, and otherwise a ball computed with `working` digits.
    ///
    /// # Errors
    /// If there is no finite real value, or so few digits leave that undecided.
    pub fn value(&self, x: &Number, working: u64, context: &Context) -> Result<Number, Error> {
        let direct = Evaluator::as_typed(working, context).bind(&self.variable, x.clone());
        match direct.evaluate(&self.expr) {
            Ok(value) if value.is_real() && value.is_finite() => return Ok(value),
            Err(error) if error.kind() == ErrorKind::Limit => return Err(self.at(x, error.into())),
            _ => {}
        }
        Ok(Expander::new(self, context).taylor(x, 0, working)?.swap_remove(0))
    }

    pub(crate) fn in_format(&self, x: &Float, format: Format) -> Result<Float, Error> {
        let variable = |name: &Name| name.is(&self.variable).then(|| x.clone());
        let value = Evaluator::new().trace_in_format(&self.expr, format, variable, |_| {});
        value.map_err(|error| self.at(&x.to_number().unwrap_or_default(), error.into()))
    }

    /// The error, with the point at which it came.
    pub(crate) fn at(&self, x: &Number, error: Error) -> Error {
        let place = match x.to_sci(10) {
            Ok(decimal) if !matches!(x, Number::Rat(_)) || decimal.is_exact() => {
                piece::brief(&decimal)
            }
            _ => x.to_string(),
        };
        let message = format!("at {} = {place}, {}", self.variable, error.message());
        error.position().into_iter().fold(Error::new(error.kind(), message), Error::at)
    }
}

/// Computes Taylor coefficients of a formula, and counts the work.
pub(crate) struct Expander<'a> {
    pub function: &'a RealFunction,
    pub context: &'a Context,
    work: Cell<f64>,
    /// Whether an argument was taken to stay within a domain that its ball reaches out of.
    has_clipped: Cell<bool>,
}

impl<'a> Expander<'a> {
    pub fn new(function: &'a RealFunction, context: &'a Context) -> Self {
        Self { function, context, work: Cell::new(0.0), has_clipped: Cell::new(false) }
    }

    /// Counts products of numbers with so many digits, before they are made.
    pub fn spend(&self, products: usize, digits: u64) -> Result<(), Error> {
        self.work
            .set(self.work.get() + products as f64 * (1.0 + (digits as f64 / 150.0).powf(1.6)));
        if self.work.get() > MOST_WORK {
            return Err(Error::limit(format!(
                "the work is past the limit of {MOST_WORK:E} products: try fewer digits, a lower degree or a shorter interval"
            )));
        }
        Ok(())
    }

    /// The `order + 1` Taylor coefficients of f(x(t)), for each series of x(t) that `arguments` gives
    /// at an order. If there are two, the first is at a point, and the second over a ball around it.
    pub fn compose<T: Coefficient>(
        &self,
        arguments: &dyn Fn(usize) -> Result<Vec<Vec<T>>, Error>,
        order: usize,
        digits: u64,
    ) -> Result<Vec<Vec<T>>, Error> {
        let mut spare = 0;
        loop {
            let jets = arguments(order + spare)?.into_iter().map(|x| Jet::series(x, order + spare));
            let mut expansion = Expansion::new(self, jets.collect(), order + spare, digits);
            let outcome = expansion.run();
            if expansion.cancelled <= spare || spare >= MOST_CANCELLED {
                let padded = |mut terms: Vec<T>| {
                    terms.resize(order + 1, T::zero());
                    terms
                };
                return match expansion.cancelled <= spare {
                    true => Ok(outcome?.iter().map(Jet::coefficients).map(padded).collect()),
                    false => Err(numtower::Error::division_by_zero().into()),
                };
            }
            spare = expansion.cancelled.max(2 * spare);
        }
    }

    /// The Taylor coefficients at a point: exact where they are fractions.
    pub fn taylor(&self, x: &Number, order: usize, digits: u64) -> Result<Vec<Number>, Error> {
        let exact = match x {
            Number::Sci(_) => None,
            _ => self.compose(&|_| Ok(vec![vec![x.clone(), 1.into()]]), order, digits).ok(),
        };
        let mut exact = exact.and_then(|mut all| all.pop()).unwrap_or_default();
        let is_fraction = |c: &Number| matches!(c, Number::Int(_) | Number::Rat(_));
        if exact.is_empty() || !exact.iter().all(is_fraction) {
            let rounded = self.expand(&[x.to_sci(digits)?], order, digits);
            let rounded = rounded.map_err(|error| self.function.at(x, error))?.swap_remove(0);
            let choose = |(k, ball): (usize, Sci)| match exact.get(k) {
                Some(c) if is_fraction(c) => c.clone(),
                _ if ball.is_zero() => Number::zero(),
                _ => ball.into(),
            };
            exact = rounded.into_iter().enumerate().map(choose).collect();
        }
        Ok(exact.into_iter().map(Number::simplify).collect())
    }
}

impl Series for Expander<'_> {
    fn expander(&self) -> &Expander<'_> {
        self
    }

    fn expand(&self, sites: &[Sci], order: usize, digits: u64) -> Result<Vec<Vec<Sci>>, Error> {
        let line = |x: &Sci| vec![at_digits(x, digits), Sci::ONE.with_precision(digits)];
        self.compose(&|_| Ok(sites.iter().map(line).collect()), order, digits)
    }
}

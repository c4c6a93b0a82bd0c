//! A real number that can be computed again, to more digits.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::fmt;
use std::str::FromStr;

use super::{Decimals, Evaluator, Expr};
use crate::format::{Float, Format};
use crate::{Context, Error, Int, Number, Primitive, Rat, Result};

/// A real number as it was typed, such as `0.1` or `pi/4`: an end of an interval, a node or a start.
///
/// ```
/// use numtower::Context;
/// use numtower::expr::Constant;
///
/// let end: Constant = "pi/4".parse()?;
/// assert_eq!(format!("{:.5}", end.value(10, &Context::new())?), "0.78540");
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Constant {
    text: String,
    expr: Expr,
}

impl Constant {
    /// The value: exact if it is a fraction, and otherwise computed with `working` digits.
    ///
    /// # Errors
    /// If so few digits leave it undecided, or a limit would be passed.
    pub fn value(&self, working: u64, context: &Context) -> Result<Number> {
        Evaluator::as_typed(working, context).evaluate(&self.expr)
    }

    /// The value as `format` computes it.
    ///
    /// # Errors
    /// As for [`Evaluator::trace_in_format`].
    pub fn in_format(&self, format: Format) -> Result<Float> {
        Evaluator::new().trace_in_format(&self.expr, format, |_| None, |_| {})
    }
}

impl Evaluator {
    /// Decimals as typed, for one round of a computation at `working` digits.
    pub fn as_typed(working: u64, context: &Context) -> Self {
        Self::new().decimals(Decimals::AsTyped).digits(working).context(context.working_at(working))
    }
}

impl Expr {
    /// Refuses a measurement, where a true value is to be computed.
    ///
    /// # Errors
    /// If a number has a precision or a radius of its own.
    pub fn check_unmeasured(&self) -> Result<()> {
        match Evaluator::new().decimals(Decimals::AsTyped).is_measured(self) {
            true => Err(Error::undefined(
                "a measurement has no true value: write it without `:` or `±`",
            )),
            false => Ok(()),
        }
    }
}

/// Decimals are taken as typed. The value must be real and finite.
impl FromStr for Constant {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let expr: Expr = text.parse()?;
        expr.check_unmeasured()?;
        match Evaluator::new().decimals(Decimals::AsTyped).digits(1).refine(&expr)? {
            value if value.is_real() && value.is_finite() => {
                Ok(Self { text: text.trim().to_owned(), expr })
            }
            value => Err(Error::undefined(format!("a finite real number is needed, not {value}"))),
        }
    }
}

impl From<Rat> for Constant {
    fn from(value: Rat) -> Self {
        let (text, unlimited) =
            (value.to_string(), crate::Limits::new().with_exact_digits(u64::MAX));
        let expr =
            super::Parser::new().limits(unlimited).parse(&text).expect("printing parses back");
        Self { text, expr }
    }
}

impl<P: Primitive> From<P> for Constant {
    fn from(value: P) -> Self {
        let whole: Int = value.into();
        Rat::from(whole).into()
    }
}

/// As it was typed.
impl fmt::Display for Constant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

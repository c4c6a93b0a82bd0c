//! Giving an expression its value.

mod chain;
mod decide;
mod forecast;
mod generic;
mod numbers;
mod refine;
mod walk;

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::ops::Range;

use super::{Decimals, Expr, Name};
use crate::{Context, Elementary, Limits, Number, Result, Sci};
use numbers::Steps;
pub use walk::{Semantics, walk, whole_ends};

/// Evaluates expressions: how to read decimals, how far to round, and what the names stand for.
///
/// `i`, `pi`, `e` and `inf` are known, and `I` and `j` are `i`, unless they are bound to something else.
///
/// ```
/// use numtower::expr::{Decimals, Evaluator};
///
/// let expr = "0.1 + 1/3".parse()?;
/// assert_eq!(Evaluator::new().evaluate(&expr)?.to_string(), "0.4");
/// assert_eq!(Evaluator::new().decimals(Decimals::AsTyped).evaluate(&expr)?.to_string(), "13/30");
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Evaluator {
    decimals: Decimals,
    digits: u64,
    context: Context,
    rounds_large: bool,
    bindings: Vec<(String, Number)>,
}

/// One operation of an evaluation, as an observer sees it.
#[derive(Debug)]
pub struct Step<'a, T> {
    operation: &'static str,
    operands: &'a [T],
    result: &'a T,
    span: Range<usize>,
}

impl<T> Step<'_, T> {
    /// `+`, `-`, `*`, `/`, `^`, or a function's name.
    pub fn operation(&self) -> &'static str {
        self.operation
    }

    /// What the operation was given.
    pub fn operands(&self) -> &[T] {
        self.operands
    }

    /// What it gave.
    pub fn result(&self) -> &T {
        self.result
    }

    /// The bytes of the text whose value the result is.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }
}

impl Default for Evaluator {
    fn default() -> Self {
        Self::new()
    }
}

impl Evaluator {
    /// Decimals as measurements, 32 digits, the default limits and no bindings.
    pub fn new() -> Self {
        let (decimals, context) = (Decimals::Measured, Context::new());
        Self {
            decimals,
            digits: Sci::DEFAULT_DIGITS,
            context,
            rounds_large: false,
            bindings: Vec::new(),
        }
    }

    /// Sets how a plain decimal is read.
    #[must_use]
    pub fn decimals(self, decimals: Decimals) -> Self {
        Self { decimals, ..self }
    }

    /// Sets the digits that an irrational function of exact values gets, at least one.
    #[must_use]
    pub fn digits(self, digits: u64) -> Self {
        Self { digits: digits.max(1), ..self }
    }

    /// Sets the limits on what is computed.
    #[must_use]
    pub fn limits(self, limits: Limits) -> Self {
        Self { context: self.context.with_limits(limits), ..self }
    }

    /// Sets the limits, and the callback that hears of progress and may cancel.
    #[must_use]
    pub fn context(self, context: Context) -> Self {
        Self { context, ..self }
    }

    /// Sets whether an exact result that is past the limits is computed to [`Evaluator::digits`]
    /// digits instead. By default it is refused.
    #[must_use]
    pub fn round_large(self, rounds_large: bool) -> Self {
        Self { rounds_large, ..self }
    }

    /// Gives a name a value, in place of any it had.
    #[must_use]
    pub fn bind(mut self, name: impl Into<String>, value: impl Into<Number>) -> Self {
        self.bindings.push((name.into(), value.into()));
        self
    }

    /// The value, simplified at each step.
    ///
    /// Each step is rounded by the rules of [`Sci`], so digits can be lost on the way, as the radius
    /// will show. [`Evaluator::refine`] makes up for them.
    ///
    /// # Errors
    /// If a name has no value, an operation fails or a limit would be passed. The error has the
    /// place in the text.
    pub fn evaluate(&self, expr: &Expr) -> Result<Number> {
        self.run(expr, Steps::Inexact, &mut |_| {})
    }

    /// As [`Evaluator::evaluate`], showing each operation to `observer`.
    ///
    /// ```
    /// use numtower::expr::Evaluator;
    ///
    /// let mut results = Vec::new();
    /// let expr = "(1.002 - 1.000) * 3".parse()?;
    /// Evaluator::new().trace(&expr, |step| results.push(step.result().to_string()))?;
    /// assert_eq!(results, ["0.002", "0.006"]);
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Evaluator::evaluate`].
    pub fn trace(&self, expr: &Expr, mut observer: impl FnMut(Step<'_, Number>)) -> Result<Number> {
        self.run(expr, Steps::All, &mut observer)
    }

    fn bound(&self, name: &Name) -> Option<&Number> {
        self.bindings.iter().rev().find(|(bound, _)| name.is(bound)).map(|(_, value)| value)
    }

    #[doc(hidden)]
    pub fn look_up(&self, name: &Name) -> Result<Number> {
        if let Some(value) = self.bound(name) {
            return value.clone().into_result();
        }
        match name.stem() {
            _ if name.subscript().is_some() => Err(name.unknown()),
            "i" | "I" | "j" => Ok(Number::i()),
            "inf" => Ok(Number::Infinity),
            "pi" => Ok(Sci::pi(self.digits).into()),
            "e" => Sci::e(self.digits).map(Number::Sci),
            _ => Err(name.unknown()),
        }
    }
}

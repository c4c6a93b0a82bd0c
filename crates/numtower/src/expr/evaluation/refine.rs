//! Raising the working precision until the digits asked for are certain.

use super::{Evaluator, Step, Steps};
use crate::expr::{Expr, Function, Node};
use crate::sci::Keep;
use crate::{ErrorKind, Num, Number, Result, Rounding, Sci};

/// The first round works with this many digits more than were asked for.
const MARGIN: u64 = 10;

/// The working precision stops at twice the digits asked for and this many more. No precision
/// can show that a value such as `sqrt(2)^2 - 2` is zero, so it must stop somewhere.
const RESERVE: u64 = 10_000;

/// One evaluation at one working precision.
struct Round {
    outcome: Result<Number>,
    /// Whether the working precision came into play.
    was_rounded: bool,
    /// Whether a `Sci` became a float while its radius still allowed another.
    floats_are_open: bool,
}

impl Evaluator {
    /// The value, computed with as many digits as it takes for rounding not to matter.
    ///
    /// With exact inputs, a result that is not exact has [`Evaluator::digits`] digits, correctly
    /// rounded however much cancels on the way. If the cap on the working precision comes first,
    /// it has fewer, and none if it cannot be told from zero. With measured inputs, the result has
    /// the precision that they give it, and a part that none of them reaches counts as exact. The
    /// radius holds in every case.
    ///
    /// ```
    /// use numtower::expr::Evaluator;
    ///
    /// let value = Evaluator::new().digits(5).refine(&"sqrt(10^40 + 1) - 10^20".parse()?)?;
    /// assert_eq!(value.to_string(), "5.0000E-21");
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Evaluator::evaluate`]. What is undecided is first tried with more digits.
    pub fn refine(&self, expr: &Expr) -> Result<Number> {
        self.limits.check_precision(self.digits as f64)?;
        let is_measured = self.is_measured(expr);
        let cap = (2 * self.digits + RESERVE).min(self.limits.precision().saturating_add(MARGIN));
        let stated = expr.literals().filter_map(|literal| literal.precision(self.decimals)).max();
        let mut working = self.digits.max(stated.unwrap_or(0)) + MARGIN;
        let cap = cap.max(working + if is_measured { RESERVE } else { 0 });
        let mut before: Option<Number> = None;
        loop {
            let Round { outcome, was_rounded, floats_are_open } = self.attempt(expr, working);
            // An operation that failed was not seen, so it may have been the one to round.
            let is_last = !was_rounded && (is_measured || outcome.is_ok()) || working >= cap;
            match outcome {
                Err(error) if is_last || error.kind() != ErrorKind::Undecided => return Err(error),
                Ok(value) if is_measured => match before {
                    Some(before) if agree(&before, &value) => return Ok(value),
                    Some(before) if is_last => return self.unmeasured_shortened(value, before),
                    _ if is_last => return Ok(value),
                    _ => before = Some(value),
                },
                Ok(value)
                    if is_last
                        || !floats_are_open
                            && decimals(&value).all(|x| rounds_alike(x, self.digits)) =>
                {
                    return value.map_parts(|part| self.shortened(part));
                }
                _ => {}
            }
            working = (working + working.min(RESERVE)).min(cap);
        }
    }

    /// Whether anything in the expression brings its own precision.
    pub fn is_measured(&self, expr: &Expr) -> bool {
        expr.descendants().any(|part| match part.node() {
            Node::Literal(literal) => literal.precision(self.decimals).is_some(),
            Node::Name(name) => self.bound(name).is_some_and(is_rounded),
            Node::Call(function, _) => *function == Function::Sci,
            _ => false,
        })
    }

    fn attempt(&self, expr: &Expr, working: u64) -> Round {
        let limits = self.limits.with_precision(self.limits.precision().max(working));
        let is_constant = |name| self.bound(name).is_none() && matches!(name.stem(), "pi" | "e");
        let mut was_rounded = expr.names().any(|(name, _)| is_constant(name));
        let mut floats_are_open = false;
        let mut observer = |step: Step<'_, Number>| {
            was_rounded |= !step.operands.iter().any(is_rounded)
                && is_rounded(step.result)
                && step.operation != Function::Sci.name();
            let is_open =
                |x: &Sci| x.ends().map_or(true, |(low, high)| low.to_f64() != high.to_f64());
            floats_are_open |=
                step.result.is_float() && step.operands.iter().flat_map(decimals).any(is_open);
        };
        let evaluator = self.clone().digits(working).limits(limits);
        let outcome = evaluator.run(expr, Steps::Inexact, &mut observer);
        Round { outcome, was_rounded, floats_are_open }
    }

    /// A part whose last place still moves at the cap is one that no measurement reaches, as the
    /// real part of `pi + 1.0i` is.
    fn unmeasured_shortened(&self, value: Number, before: Number) -> Result<Number> {
        let settled = |part: Number, before: Number| match (&part, before) {
            (Number::Sci(x), Number::Sci(y)) if x.last_place() != y.last_place() => {
                self.shortened(&part)
            }
            _ => Ok(part),
        };
        let (value, before) = (value.into_parts(), before.into_parts());
        Ok(Number::complex(settled(value.re, before.re)?, settled(value.im, before.im)?).simplify())
    }

    /// No more digits than were asked for or are certain, and their guard digits.
    fn shortened(&self, part: &Number) -> Result<Number> {
        let x = match part {
            Number::Sci(x) if x.precision().is_some() => x,
            exact => return Ok(exact.clone()),
        };
        let certain = x.certain_digits().unwrap_or(u64::MAX).min(self.digits);
        if certain > 0 {
            return Ok(x.trimmed(Keep::Digits(certain))?.into());
        }
        if !x.may_be_zero() || x.radius() >= Sci::ONE {
            return Ok(x.trimmed(Keep::Digits(1))?.into());
        }
        let zero = Sci::ZERO.with_bound(x.greatest_magnitude())?;
        let place = zero.certain_place().map_or(0, i128::from).max(-i128::from(self.digits));
        Ok(zero.keeping(Keep::Place(place))?.into())
    }
}

/// The parts that are `Sci`.
fn decimals(value: &Number) -> impl Iterator<Item = &Sci> {
    let parts = match value {
        Number::Complex(z) => [Some(&z.re), Some(&z.im)],
        real => [Some(real), None],
    };
    parts.into_iter().filter_map(|part| match part {
        Some(Number::Sci(x)) => Some(x),
        _ => None,
    })
}

/// Whether a part has a limited precision.
fn is_rounded(value: &Number) -> bool {
    decimals(value).any(|x| x.precision().is_some())
}

/// Whether every value within the radius has the same first `digits` digits.
fn rounds_alike(x: &Sci, digits: u64) -> bool {
    let rounded = |end: &Sci| end.rounded_at_digits(digits, Rounding::HalfAway);
    x.is_exact() || x.ends().is_ok_and(|(low, high)| rounded(&low) == rounded(&high))
}

/// Whether more working digits changed nothing that is shown.
fn agree(a: &Number, b: &Number) -> bool {
    let same = |(a, b): (&Sci, &Sci)| {
        a.last_place() == b.last_place() && a.short_radius() == b.short_radius()
    };
    decimals(a).zip(decimals(b)).all(same) && a.to_string() == b.to_string()
}

//! An expression's value, refined until the digits asked for are certain.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::ops::Range;

use super::{Evaluator, Step, Steps};
use crate::certify::{Decision, Refinable, Refinement, finished, is_settled};
use crate::expr::{Expr, Function, Node};
use crate::{Number, Result, Sci};

/// Beside measurements, constants first get this many digits more than the longest of them.
const GUARD: u64 = 10;

/// The rounds for a measured value may add this many digits to those of the first.
const RESERVE: u64 = 10_000;

impl Evaluator {
    /// The value, computed with as many digits as it takes for rounding not to matter.
    ///
    /// With exact inputs, a result that is not exact has [`Evaluator::digits`] digits, correctly
    /// rounded however much cancels on the way. If the cap on the working precision comes first,
    /// it has those that [`certify::round`](crate::certify::round) grants. With measured inputs, the
    /// result has the precision that they give it, and a part that none of them reaches counts as
    /// exact. The radius holds in every case.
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
        if self.is_measured(expr) {
            return self.refine_measured(expr);
        }
        let decision = Refinement::new(self.digits, &self.context).until(|working| {
            // A `Sci` that becomes a float must leave only one float open.
            let is_open =
                |x: &Sci| x.ends().map_or(true, |(low, high)| low.to_f64() != high.to_f64());
            let mut floats_are_open = false;
            let value = self.at(working).run(expr, Steps::Inexact, &mut |step| {
                floats_are_open |= step.result.is_float()
                    && step.operands.iter().flat_map(balls).any(|x| is_open(&x));
            })?;
            let is_decided = !floats_are_open && balls(&value).all(|x| is_settled(&x, self.digits));
            Ok::<_, crate::Error>(Decision::new(value, is_decided))
        })?;
        Ok(finished(&decision.into_value(), self.digits, false))
    }

    /// Whether anything in the expression brings its own precision.
    pub fn is_measured(&self, expr: &Expr) -> bool {
        self.measurements(expr).next().is_some()
    }

    fn measurements<'a>(&'a self, expr: &'a Expr) -> impl Iterator<Item = Range<usize>> + 'a {
        let is_measured = |part: &&Expr| match part.node() {
            Node::Literal(literal) => literal.precision(self.decimals).is_some(),
            Node::Name(name) => self.bound(name).is_some_and(|x| balls(x).next().is_some()),
            Node::Call(function, _) => *function == Function::Sci,
            _ => false,
        };
        expr.descendants().filter(is_measured).map(Expr::span)
    }

    fn at(&self, working: u64) -> Self {
        Self { digits: working, context: self.context.working_at(working), ..self.clone() }
    }

    /// Rounding is out of the result once more digits leave the radius of each step that a measurement
    /// reaches as it was, and shrink that of every other. The result alone cannot show it: a sine is
    /// 0 ± 1 for as long as its argument is unknown.
    fn refine_measured(&self, expr: &Expr) -> Result<Number> {
        let mut starts: Vec<usize> = self.measurements(expr).map(|span| span.start).collect();
        starts.sort_unstable();
        let is_reached = |span: &Range<usize>| {
            starts
                .get(starts.partition_point(|&start| start < span.start))
                .is_some_and(|start| span.contains(start))
        };
        let stated = expr.literals().filter_map(|literal| literal.precision(self.decimals)).max();
        let first = self.digits.max(stated.unwrap_or(0)) + GUARD;
        let context = self.context.working_at(first + RESERVE);
        let refinement = Refinement::new(self.digits, &context).starting_at(first);
        let (mut steps_before, mut before) = (None::<Vec<(bool, Sci)>>, None);
        self.context.limits().check_precision(self.digits as f64)?;
        let decision = refinement.up_to(first + RESERVE).until(|working| {
            let is_constant =
                |name| self.bound(name).is_none() && matches!(name.stem(), "pi" | "e");
            let mut was_rounded = expr.names().any(|(name, _)| is_constant(name));
            let mut steps = Vec::new();
            let mut observer = |step: Step<'_, Number>| {
                let is_reached = is_reached(&step.span);
                for x in balls(step.result) {
                    was_rounded |= !is_reached;
                    // The radius is all that is compared, and the digits may be many.
                    steps.push((is_reached, x.radius()));
                }
            };
            let value = self.at(working).run(expr, Steps::Inexact, &mut observer)?;
            let is_final = |((is_reached, a), (_, b)): (&(bool, Sci), &(bool, Sci))| {
                b.coefficient().is_zero() || (*a <= b * 2) == *is_reached
            };
            let is_decided = !was_rounded
                || steps_before.as_ref().is_some_and(|before| {
                    before.len() == steps.len() && before.iter().zip(&steps).all(is_final)
                }) && before
                    .as_ref()
                    .is_some_and(|before: &Number| before.to_string() == value.to_string());
            steps_before = Some(steps);
            Ok::<_, crate::Error>(Decision::new((before.replace(value.clone()), value), is_decided))
        })?;
        let Decision::Undecided((Some(before), value)) = decision else {
            return Ok(decision.into_value().1);
        };
        // A part that still moves at the cap is one that no measurement reaches, as in `pi + 1.0i`.
        let part = |before: Number, part: Number| match (&before, &part) {
            (Number::Sci(a), Number::Sci(b)) if a.last_place() != b.last_place() => {
                finished(&part, self.digits, false)
            }
            _ => part,
        };
        let (before, value) = (before.into_parts(), value.into_parts());
        Ok(Number::complex(part(before.re, value.re), part(before.im, value.im)).simplify())
    }
}

/// The parts that have a limited precision.
fn balls(value: &Number) -> impl Iterator<Item = Sci> {
    value.parts(1).into_iter().map(|(x, _)| x)
}

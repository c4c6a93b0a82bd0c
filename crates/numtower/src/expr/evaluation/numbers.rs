//! Evaluation to a `Number`.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::ops::Range;

use super::chain::Chain;
use super::walk::{Semantics, walk, whole_ends};
use super::{Evaluator, Step};
use crate::expr::{Expr, Function, Literal, Name};
use crate::sci::Keep;
use crate::{ErrorKind, Number, Operator, Result, Zero};

/// Which operations an observer must see.
#[derive(Clone, Copy, PartialEq)]
pub enum Steps {
    /// All, in the order written.
    All,
    /// Those that may round. Exact ones may be regrouped.
    Inexact,
}

impl Evaluator {
    pub(super) fn run(
        &self,
        expr: &Expr,
        steps: Steps,
        observer: &mut dyn FnMut(Step<'_, Number>),
    ) -> Result<Number> {
        self.context.limits().check_precision(self.digits as f64)?;
        self.forecast(expr)?;
        let value = walk(expr, &mut Numbers { evaluator: self, steps, observer, held_bits: 0 })?;
        value.finish(self.context.limits()).map_err(|error| error.at(expr.span().start))
    }
}

struct Numbers<'a> {
    evaluator: &'a Evaluator,
    steps: Steps,
    observer: &'a mut dyn FnMut(Step<'_, Number>),
    /// The size of all values that wait for an operation, which the limit on memory bounds.
    held_bits: u64,
}

impl Numbers<'_> {
    fn hold(&mut self, value: impl Into<Chain>) -> Result<Chain> {
        let value = value.into();
        self.held_bits += value.bits();
        self.evaluator.context.limits().check_memory((self.held_bits / 8) as f64).map(|()| value)
    }

    fn take(&mut self, value: Chain) -> Result<Number> {
        self.held_bits -= value.bits();
        value.finish(self.evaluator.context.limits())
    }

    /// `operation` of `x`, or of `x` rounded where the exact result is too large and that is allowed.
    fn or_rounded(
        &self,
        x: &Number,
        operation: impl Fn(&Number) -> Result<Number>,
    ) -> Result<Number> {
        match operation(x) {
            Err(error) if error.kind() == ErrorKind::Limit && self.evaluator.rounds_large => {
                let rounded = |part: Number| match part {
                    Number::Int(_) | Number::Rat(_) if !part.is_zero() => {
                        part.to_sci(self.evaluator.digits).map(Number::from)
                    }
                    other => Ok(other),
                };
                let z = x.clone().into_parts().try_map(rounded)?;
                operation(&if z.is_real() { z.re } else { z.into() })
            }
            outcome => outcome,
        }
    }

    fn report(
        &mut self,
        operation: &'static str,
        operands: &[Number],
        result: Number,
        span: Range<usize>,
    ) -> Result<Chain> {
        self.evaluator.context.check()?;
        let result = result.simplify();
        (self.observer)(Step { operation, operands, result: &result, span });
        self.hold(result)
    }
}

impl Semantics for Numbers<'_> {
    type Value = Chain;

    fn literal(&mut self, literal: &Literal) -> Result<Chain> {
        let Evaluator { decimals, digits, context, rounds_large, .. } = self.evaluator;
        let value = literal.value(*decimals, context.limits()).or_else(|error| {
            let exact = literal.to_exact_decimal().filter(|_| *rounds_large).ok_or(error)?;
            exact?.keeping(Keep::Digits(*digits)).map(Number::from)
        });
        self.hold(value?)
    }

    fn name(&mut self, name: &Name) -> Result<Chain> {
        self.hold(self.evaluator.look_up(name)?)
    }

    fn integer(&mut self, value: i64) -> Result<Chain> {
        self.hold(Number::from(value))
    }

    fn ends(&mut self, [first, last]: [Chain; 2]) -> Result<Option<[i64; 2]>> {
        whole_ends([Some(self.take(first)?), Some(self.take(last)?)])
    }

    fn negate(&mut self, value: Chain) -> Result<Chain> {
        let value = self.take(value)?;
        self.hold(-value)
    }

    fn binary(
        &mut self,
        operator: Operator,
        [a, b]: [Chain; 2],
        span: Range<usize>,
    ) -> Result<Chain> {
        let (b, limits) = (self.take(b)?, self.evaluator.context.limits());
        if self.steps == Steps::Inexact && a.would_defer(operator, &b) {
            self.held_bits -= a.bits();
            return self.hold(a.joined(operator, b, limits)?);
        }
        let operands = [self.take(a)?, b];
        let result = self.or_rounded(&operands[0], |a| a.apply(operator, &operands[1], limits))?;
        self.report(operator.symbol(), &operands, result, span)
    }

    fn power(&mut self, [base, exponent]: [Chain; 2], span: Range<usize>) -> Result<Chain> {
        let (digits, limits) = (&self.evaluator.digits, self.evaluator.context.limits());
        let operands = [self.take(base)?, self.take(exponent)?];
        let result = self.or_rounded(&operands[0], |a| a.raise(&operands[1], *digits, limits))?;
        self.report("^", &operands, result, span)
    }

    fn call(
        &mut self,
        function: Function,
        arguments: Vec<Chain>,
        span: Range<usize>,
    ) -> Result<Chain> {
        let arguments = arguments.into_iter().map(|x| self.take(x)).collect::<Result<Vec<_>>>()?;
        let Evaluator { digits, context, rounds_large, .. } = self.evaluator;
        let result = match (function.apply(&arguments, *digits, context.limits()), function) {
            (Err(error), Function::Factorial)
                if *rounds_large && error.kind() == ErrorKind::Limit =>
            {
                Function::Gamma.apply(
                    &[Number::from((&arguments[0] + 1).to_sci(*digits)?)],
                    *digits,
                    context.limits(),
                )?
            }
            (result, _) => result?,
        };
        self.report(function.name(), &arguments, result, span)
    }
}

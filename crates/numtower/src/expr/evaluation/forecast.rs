//! Sizes the literals that will wait for an operation at once, before any of them is computed.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::f64::consts::LOG2_10;
use std::ops::Range;

use super::Evaluator;
use super::walk::{Semantics, walk};
use crate::expr::{Expr, Function, Literal, Name};
use crate::{Operator, Result};

/// Values are sizes in bytes. What is computed counts as nothing, and is judged when its turn comes.
struct Forecast<'a> {
    evaluator: &'a Evaluator,
    held: f64,
}

impl Evaluator {
    /// Refuses an expression whose waiting literals alone pass the limit on memory.
    pub(super) fn forecast(&self, expr: &Expr) -> Result<()> {
        walk(expr, &mut Forecast { evaluator: self, held: 0.0 }).map(drop)
    }
}

impl Forecast<'_> {
    fn release(&mut self, operands: &[f64]) -> Result<f64> {
        self.held -= operands.iter().sum::<f64>();
        Ok(0.0)
    }
}

impl Semantics for Forecast<'_> {
    type Value = f64;

    fn literal(&mut self, literal: &Literal) -> Result<f64> {
        let (decimals, limits) = (&self.evaluator.decimals, self.evaluator.context.limits());
        let digits = literal.estimated_digits(*decimals);
        // One that is too long by itself gets its own message, when it is read.
        let is_readable = limits.check_exact_digits(digits).is_ok();
        let bytes = if is_readable { (digits * LOG2_10 / 8.0).floor() } else { 0.0 };
        self.held += bytes;
        limits.check_memory(self.held).map(|()| bytes)
    }

    fn name(&mut self, _: &Name) -> Result<f64> {
        Ok(0.0)
    }

    fn integer(&mut self, _: i64) -> Result<f64> {
        Ok(0.0)
    }

    fn ends(&mut self, ends: [f64; 2]) -> Result<Option<[i64; 2]>> {
        self.release(&ends).map(|_| None)
    }

    fn negate(&mut self, bytes: f64) -> Result<f64> {
        Ok(bytes)
    }

    fn binary(&mut self, _: Operator, operands: [f64; 2], _: Range<usize>) -> Result<f64> {
        self.release(&operands)
    }

    fn power(&mut self, operands: [f64; 2], _: Range<usize>) -> Result<f64> {
        self.release(&operands)
    }

    fn call(&mut self, _: Function, arguments: Vec<f64>, _: Range<usize>) -> Result<f64> {
        self.release(&arguments)
    }
}

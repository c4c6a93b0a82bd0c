//! Long exact sums and products, regrouped so that their cost is not quadratic.
//!
//! Taken from the left, every short operand would pass over the whole long result so far. Here it
//! waits instead, and joins its neighbours until they are about as long as what comes before them.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use crate::{Limits, Number, One, Operator, Result};

/// Values this short are combined at once.
const SHORT_BITS: u64 = 512;

/// A value, as the sum or the product of its parts. If there are several, all are rational, and each
/// is over twice as long as the next.
pub struct Chain {
    first: Number,
    rest: Vec<Number>,
    /// `Add` or `Multiply`.
    link: Operator,
}

impl From<Number> for Chain {
    fn from(first: Number) -> Self {
        Self { first, rest: Vec::new(), link: Operator::Add }
    }
}

fn bits(value: &Number) -> u64 {
    match value {
        Number::Int(x) => x.bit_length(),
        Number::Rat(x) => x.numer().bit_length() + x.denom().bit_length(),
        Number::Sci(x) => x.coefficient().bit_length(),
        Number::Complex(z) => bits(&z.re) + bits(&z.im),
        _ => 0,
    }
}

fn dwarfs(long: &Number, short: &Number) -> bool {
    bits(long) > 2 * bits(short).max(SHORT_BITS)
}

fn link(operator: Operator) -> Operator {
    match operator {
        Operator::Add | Operator::Subtract => Operator::Add,
        Operator::Multiply | Operator::Divide => Operator::Multiply,
    }
}

impl Chain {
    pub fn bits(&self) -> u64 {
        bits(&self.first) + self.rest.iter().map(bits).sum::<u64>()
    }

    /// Whether this operation can wait, and should.
    pub fn would_defer(&self, operator: Operator, operand: &Number) -> bool {
        let is_rational = self.first.is_rational() && operand.is_rational();
        let is_same_link = self.rest.is_empty() || self.link == link(operator);
        is_rational && is_same_link && dwarfs(&self.first, operand)
    }

    /// With an operation that [`Chain::would_defer`].
    pub fn joined(mut self, operator: Operator, operand: Number, limits: &Limits) -> Result<Self> {
        self.link = link(operator);
        let mut last = match operator {
            Operator::Add | Operator::Multiply => operand,
            Operator::Subtract => -operand,
            Operator::Divide => Number::one().apply(operator, &operand, limits)?,
        };
        while let Some(before) = self.rest.pop_if(|before| !dwarfs(before, &last)) {
            last = before.apply(self.link, &last, limits)?.simplify();
        }
        self.rest.push(last);
        if dwarfs(&self.first, &self.rest[0]) {
            Ok(self)
        } else {
            self.finish(limits).map(Self::from)
        }
    }

    pub fn finish(self, limits: &Limits) -> Result<Number> {
        let mut parts = std::iter::once(self.first).chain(self.rest).rev();
        let last = parts.next().expect("a chain has a first part");
        parts.try_fold(last, |later, part| Ok(part.apply(self.link, &later, limits)?.simplify()))
    }
}

//! Rational functions from text.

use std::str::FromStr;

use numtower::expr::{Decimals, Expr, Join, Name, Node};
use numtower::{Field, Number, Tower, Zero};

use super::algebra::Constant;
use super::element::SYMBOLS;
use super::machine::Machine;
use super::plan::Planner;
use super::powers::Powers;
use super::quotients::{Factors, Quotients};
use super::{Reader, coefficient, forecast};
use crate::rational::{Quotient, expanded};
use crate::{Error, RationalFunction};

impl Reader {
    /// Reads any expression in one variable, which may divide by it and take it to negative powers.
    ///
    /// # Errors
    /// If the text is not such an expression, divides by what is or may be zero, is past the limits,
    /// or has a coefficient that `T` cannot hold.
    pub fn read_rational<T: Tower + Field>(
        &self,
        text: &str,
    ) -> Result<RationalFunction<T>, Error> {
        self.quotient(text, self.decimals.unwrap_or(T::DECIMALS))?.try_map(coefficient)
    }

    /// Whether the text, as it is written, has a variable in a divisor or to a negative power.
    pub fn is_quotient(&self, text: &str) -> bool {
        let (planner, Ok(expr)) = (self.planner(text), self.expression(text, Decimals::AsTyped))
        else {
            return false;
        };
        // `T_3(2)` is a number, and two factors to the grammar.
        let is_symbol = |name: &Name| name.subscript().is_some() && SYMBOLS.contains(&name.stem());
        let has_variable = |part: &Expr| {
            part.names().any(|(name, _)| planner.is_variable(name) && !is_symbol(name))
        };
        let divides = |factors: &[(Join, Expr)], k: usize| {
            let (join, factor) = &factors[k];
            let argument = factors.get(k + 1).map(|(_, next)| next);
            let argument = || argument.filter(|next| planner.application(factor, next).is_some());
            *join == Join::Over && has_variable(argument().unwrap_or(factor))
        };
        let is_negative = |exponent: &Expr| {
            let mut algebra = Powers::<Number>::new(self.limits);
            let mut machine = Machine::new(planner, Decimals::AsTyped, &mut algebra);
            !matches!(exponent.node(), Node::Literal(_))
                && !has_variable(exponent)
                && machine.constant(exponent).is_ok_and(|value| value < Number::zero())
        };
        expr.descendants().any(|part| match part.node() {
            Node::Product(factors) => (0..factors.len()).any(|k| divides(factors, k)),
            Node::Power(base, exponent) => has_variable(base) && is_negative(exponent),
            _ => false,
        })
    }

    fn quotient(&self, text: &str, decimals: Decimals) -> Result<Quotient, Error> {
        let (scale, [above, below]) = self.sides::<Number>(text, decimals)?;
        let numerator = expanded(above[0].0.constant_like(scale)?, &above, &self.limits)?;
        let quotient = Quotient::over_factors(numerator, below, &self.limits)?;
        // A number that overflowed inside a product is a NaN, which knows the cause.
        quotient.try_map(|c| Constant::of(c.clone(), &self.limits))
    }

    /// A constant, and the factors above and below the line. Only the first of each list is exact.
    pub(crate) fn sides<C: Constant>(
        &self,
        text: &str,
        decimals: Decimals,
    ) -> Result<(C, [Factors<C>; 2]), Error> {
        let expr = self.expression(text, decimals)?;
        let planner = Planner { balances: true, has_quotients: true, ..self.planner(text) };
        forecast::check::<C>(planner, decimals, &expr)?;
        let mut algebra = Quotients::new(self.limits);
        let value = Machine::new(planner, decimals, &mut algebra).value(&expr, false)?;
        algebra.finish(value)
    }
}

impl<T: Tower + Field> FromStr for RationalFunction<T> {
    type Err = Error;

    /// Reads as [`Reader::read_rational`] does.
    fn from_str(text: &str) -> Result<Self, Error> {
        Reader::new().read_rational(text)
    }
}

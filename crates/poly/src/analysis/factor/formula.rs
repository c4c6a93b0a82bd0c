//! Factoring a formula, one typed factor at a time.

use std::cell::Cell;

use numtower::certify::Certified;
use numtower::{Num, Number, One, Operator};

use super::{FactorOptions, Factoring, Over, numeric};
use crate::exponent::mul_exponents;
use crate::roots::Root;
use crate::{Error, ErrorKind, Formula};

impl Formula {
    /// As [`Poly::factor_with`](crate::Poly::factor_with), under the options' context. Where roots cannot
    /// be told apart, their factors print alike and the result is undecided.
    ///
    /// # Errors
    /// Also if factors over the rationals are asked of coefficients that are not exact.
    pub fn factor_with(
        &self,
        options: &FactorOptions,
    ) -> Result<Certified<Factoring<Number>>, Error> {
        let formula = self.clone().context(options.context.clone());
        let (typed, whole) = (formula.factors(), [(formula.clone(), 1)]);
        let varies = |(p, _): &&(Self, u64)| p.enclose(1).is_ok_and(|p| p.highest() > Some(0));
        // Two exact factors may share an irrational root, which only their product shows.
        let may_share =
            || options.over != Over::Rationals && typed.iter().filter(varies).count() > 1;
        if typed.len() > 1 && !formula.has_constants && may_share() {
            return formula.factor_product(&whole, options);
        }
        // Factors that are not real may have a real product.
        formula.factor_product(&typed, options).or_else(|error| match error.kind() {
            ErrorKind::Undefined if typed.len() > 1 => formula.factor_product(&whole, options),
            _ => Err(error),
        })
    }

    fn factor_product(
        &self,
        typed: &[(Self, u64)],
        options: &FactorOptions,
    ) -> Result<Certified<Factoring<Number>>, Error> {
        let (digits, limits) = (options.digits, options.context.limits());
        let (mut factors, mut constants, mut variable) = (Vec::new(), Vec::new(), "x".to_owned());
        let is_decided = Cell::new(true);
        for (formula, exponent) in typed {
            let p = formula.enclose(digits + numeric::GUARD)?;
            let (constant, found) = if p.radii().is_empty() {
                let factoring = super::factor(&p, options)?;
                (Some(factoring.constant().clone()), factoring.factors().to_vec())
            } else if options.over == Over::Rationals {
                let cause = "factoring over the integers needs exact coefficients";
                return Err(Error::new(ErrorKind::Conversion, cause));
            } else {
                if !formula.has_constants {
                    p.certain_degree()?;
                }
                let roots = |digits| {
                    let roots = formula.roots_with(&options.solving(digits))?;
                    is_decided.set(is_decided.get() && roots.iter().all(Root::is_decided));
                    Ok(roots)
                };
                (None, numeric::from_roots(&p, &roots, options)?)
            };
            for (factor, multiplicity) in found {
                variable = p.variable().to_owned();
                factors.push((factor, mul_exponents(multiplicity, *exponent)?));
            }
            constants.push(constant);
        }
        let constant = self.refine(&[], digits, |at| {
            let (working, mut product) = (at.reader().digits, Number::one());
            for ((formula, exponent), known) in typed.iter().zip(&constants) {
                let leading = match known {
                    Some(constant) => constant.clone(),
                    None => formula.like(at).read()?.poly.leading().cloned().unwrap_or_default(),
                };
                let power = leading.raise(&(*exponent).into(), working, limits)?;
                product = product.apply(Operator::Multiply, &power, limits)?.simplify();
            }
            Ok::<_, Error>(product)
        })?;
        let is_decided = is_decided.get() && (constant.is_exact() || !constant.may_be_zero());
        Ok(constant
            .map(|constant| Factoring::new(constant, factors, &variable))
            .decided_if(is_decided))
    }
}

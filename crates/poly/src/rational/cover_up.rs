//! Partial fractions by Heaviside's cover-up rule, for factors of any degree and multiplicity.
//!
//! Let R/(fᵐ·c) be a proper fraction, with f and c coprime. The numerator over fᵐ is a = R/c modulo f,
//! which for f = x − r is the value of R/c at r. Then f divides R − a·c, and with that quotient for R
//! the same step gives the numerator over fᵐ⁻¹.
//!
//! The steps are ring operations and divisions by monic polynomials, so on factors whose balls hold
//! the true ones they give balls that hold the true numerators. Dividing by c modulo f succeeds only
//! if no two of those factors can share a root, which proves that they are distinct.

use numtower::{Context, ErrorKind, Field, Limits, Num, Number, One, Stage};

use super::arithmetic::{Part, Quotient, is_exact, is_real, product};
use super::denominator::{PoleFactor, open_poles};
use super::{PartialFraction, PartialFractions};
use crate::analysis::FactorOptions;
use crate::size::{self, Size};
use crate::{Error, Sparse, powers};

/// How much dearer a long fraction is than an integer of its length, for the gcds that reduce it.
const FRACTION_COST: f64 = 16.0;

/// One use of the rule.
pub(crate) struct Round<'a> {
    /// R and c.
    pub left: [&'a Part; 2],
    pub fraction: &'a PartialFraction<Number>,
}

type Visitor<'a> = &'a mut dyn FnMut(Round<'_>) -> Result<(), Error>;

impl Quotient {
    /// The partial fractions, from factors with the digits that `options` ask for. The numerators
    /// may have fewer. With a `visitor`, nothing is reduced that a hand would not reduce.
    pub(crate) fn cover_up(
        &self,
        options: &FactorOptions,
        mut visitor: Option<Visitor<'_>>,
    ) -> Result<PartialFractions<Number>, Error> {
        let context = &options.context;
        let [polynomial, rest] = self.numerator.divided(&self.denominator)?;
        if self.is_laurent() && visitor.is_none() {
            let (x, top) =
                (rest.with_cells(Sparse::new([(1, Number::one())])), self.denominator.reach());
            let fraction = |(k, c): (u64, &Number)| {
                Ok(PartialFraction {
                    numerator: x.constant_like(c.clone())?,
                    factor: x.clone(),
                    power: top - k,
                })
            };
            let fractions = rest.terms().rev().map(fraction).collect::<Result<_, Error>>()?;
            return Ok(PartialFractions { polynomial, fractions });
        }
        size::check_terms(self.denominator.reach() as f64, context.limits())?;
        let factors = self.pole_factors(&rest, options)?;
        let mut fractions = Vec::new();
        for (index, PoleFactor { factor, multiplicity: m, numerators }) in
            factors.iter().enumerate()
        {
            context.report(Stage::Evaluating, index, factors.len())?;
            let mut left = [
                rest.clone(),
                self.cofactor(&factors, index, visitor.is_none(), context.limits())?,
            ];
            if visitor.is_none() {
                let power = factor.limited_pow(*m, context.limits())?;
                left = [modulo(&left[0], &power)?, modulo(&left[1], &power)?];
            }
            let is_real = self.coefficients().all(Number::is_real) && is_real(factor);
            let first = fractions.len();
            peel(left, factor, *m, context, |left, numerator, power| {
                let numerator = match numerators.get((m - power) as usize) {
                    Some(Some(exact)) => factor.constant_like(exact.clone())?,
                    // Conjugate cofactors leave a radius around an imaginary part that is 0.
                    _ if is_real => numerator.map(|c| c.clone().into_parts().re),
                    _ => numerator,
                };
                let fraction = PartialFraction { numerator, factor: factor.clone(), power };
                visitor
                    .as_mut()
                    .map(|visit| visit(Round { left, fraction: &fraction }))
                    .transpose()?;
                fractions.extend((!fraction.numerator.is_zero()).then_some(fraction));
                Ok(())
            })?;
            fractions[first..].reverse();
        }
        Ok(PartialFractions { polynomial, fractions })
    }

    /// The denominator without the power of one factor. If it `may_reduce`, it is right only modulo that.
    fn cofactor(
        &self,
        factors: &[PoleFactor],
        index: usize,
        may_reduce: bool,
        limits: &Limits,
    ) -> Result<Part, Error> {
        let PoleFactor { factor, multiplicity: m, .. } = &factors[index];
        let power = factor.limited_pow(*m, limits)?;
        if is_exact(&self.denominator) && is_exact(factor) {
            return self.denominator.divided(&power).map(|[cofactor, _]| cofactor);
        }
        let others = factors[..index].iter().chain(&factors[index + 1..]);
        let mut others = others.map(|other| (&other.factor, &other.multiplicity));
        if may_reduce && power.reach() == 1 {
            let root = -factor.coefficient(0);
            let values = others.map(|(other, k)| powers::horner(other.cells(), &root).pow(*k));
            return factor
                .constant_like(values.fold(Number::one(), |product, value| product * value));
        }
        others.try_fold(factor.constant_like(Number::one())?, |cofactor, (other, k)| {
            let cofactor = product(&cofactor, &other.limited_pow(*k, limits)?, limits)?;
            if may_reduce { modulo(&cofactor, &power) } else { Ok(cofactor) }
        })
    }
}

/// Gives `found` the R and c of each round, its numerator and its power, from the power `m` down.
fn peel(
    [mut rest, cofactor]: [Part; 2],
    factor: &Part,
    m: u64,
    context: &Context,
    mut found: impl FnMut([&Part; 2], Part, u64) -> Result<(), Error>,
) -> Result<(), Error> {
    let limits = context.limits();
    let inverse = inverse(&modulo(&cofactor, factor)?, factor, limits)?;
    for power in (1..=m).rev() {
        context.check()?;
        let size = Size::of(rest.cells()).plus(&Size::of(cofactor.cells()));
        let cells = power as f64 * size.terms * factor.terms().count() as f64;
        size::check_working::<Number>(cells, FRACTION_COST / 4.0 * size.length(), limits)?;
        let numerator = modulo(&product(&modulo(&rest, factor)?, &inverse, limits)?, factor)?;
        let multiple = product(&numerator, &cofactor, limits)?;
        found([&rest, &cofactor], numerator, power)?;
        rest.add_weighed(&multiple, |c| -c)?;
        [rest, _] = rest.divided(factor)?;
        if rest.is_zero() {
            break;
        }
    }
    Ok(())
}

/// The inverse modulo `factor` of a polynomial of lower degree. Past degree 2, both are exact.
fn inverse(c: &Part, factor: &Part, limits: &Limits) -> Result<Part, Error> {
    let (v, u) = (c.coefficient(0), c.coefficient(1));
    let (conjugate, norm) = match factor.reach() {
        _ if c.is_constant() => (c.constant_like(Number::one())?, v),
        // Modulo x² + px + q, the product of ux + v and −ux + (v − up) is v(v − up) + u²q.
        2 => {
            let w = &v - &u * factor.coefficient(1);
            let norm = &v * &w + &u * &u * factor.coefficient(0);
            (c.with_cells(Sparse::new([(1, -u), (0, w)])), norm)
        }
        degree => {
            let [own, other] = [c, factor].map(|p| Size::of(p.cells()));
            let bits = degree as f64 * own.bits + c.reach() as f64 * other.bits;
            let cells = own.terms.max(other.terms) * own.terms;
            size::check_working::<Number>(cells, FRACTION_COST * bits, limits)?;
            return Ok(c.extended_gcd(factor)?.1);
        }
    };
    match norm.inv() {
        Ok(inverse) => Ok(conjugate * inverse),
        Err(error) if error.kind() == ErrorKind::Limit => Err(error.into()),
        Err(_) => Err(open_poles()),
    }
}

pub(super) fn modulo(p: &Part, monic: &Part) -> Result<Part, Error> {
    if monic.reach() == 1 {
        let root = -monic.coefficient(0);
        return p.constant_like(p.checked_eval(root)?);
    }
    Ok(p.with_cells(powers::remainder(p.cells(), monic.cells())?))
}

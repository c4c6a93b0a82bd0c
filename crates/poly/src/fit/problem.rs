//! Least squares on real data, whatever their type.
//!
//! The data are scaled to integers and summed exactly. However ill-conditioned the normal equations
//! are, they are then known without error, and are solved in fractions or in decimals as long as it
//! takes to prove the digits wanted.

use std::borrow::Cow;
use std::collections::HashSet;

use numtower::certify::{self, Decision, Refinement};
use numtower::{Context, ErrorKind, Int, Num, Number, Rat, Rounding, Sci};

use super::arithmetic::{Arithmetic, Exact, Rounded};
use super::column::{Column, Kind};
use super::frame::Frame;
use super::moments::power_sums;
use super::orthogonal::{Sums, project};
use super::spread::spread;
use crate::size::Budget;
use crate::{Basis, Error, Poly};

/// The digits that are proved beyond those wanted.
const GUARD: u64 = 10;

/// The digits that tell all floats apart.
const FLOAT_DIGITS: u64 = 17;

/// What is less than this power of ten rounds to the float 0.
const FLOAT_FLOOR: i64 = -330;

/// A value that is truly zero never gets a certain digit. After this many doublings of the
/// precision, one that may be zero is given as zero with its radius.
const PATIENCE: u32 = 2;

/// The points and their weights.
pub(super) struct Design {
    /// Its numerators are centered, and so are the values of t.
    pub x: Column,
    pub weights: Column,
    /// t as a polynomial in x.
    pub t: Poly<Rat>,
    pub degree: usize,
    pub context: Context,
}

impl Design {
    pub fn new(
        mut x: Column,
        weights: Column,
        degree: u64,
        context: &Context,
    ) -> Result<Self, Error> {
        if let Some(index) = weights.numerators.iter().position(Int::is_negative) {
            return Err(Error::undefined(format!("the weight at index {index} is negative")));
        }
        let mut seen = HashSet::new();
        let weighed = x.numerators.iter().zip(&weights.numerators).filter(|(_, w)| !w.is_zero());
        let needed = u128::from(degree) + 1;
        if !weighed.map(|(x, _)| x).any(|x| seen.insert(x) && seen.len() as u128 == needed) {
            let proviso =
                if weights.numerators.contains(&Int::ZERO) { " with a weight" } else { "" };
            return Err(Error::undefined(format!(
                "too few distinct values of x{proviso}: degree {degree} needs {needed}, and the data have {}",
                seen.len()
            )));
        }
        // About the middle of the data the powers cancel least, and symmetry leaves exact zeros.
        let ends = [x.numerators.iter().min(), x.numerators.iter().max()];
        let middle = ends.into_iter().flatten().fold(Int::ZERO, |sum, end| sum + end);
        x.numerators.iter_mut().for_each(|value| *value = &*value + &*value - &middle);
        x.denominator *= Int::from(2);
        let t = Poly::new(vec![(-middle).into(), x.denominator.clone().into()]);
        Ok(Self { x, weights, t, degree: degree as usize, context: context.clone() })
    }

    /// Whether there are just enough points, so that the fit passes through them all.
    pub fn interpolates(&self) -> bool {
        self.weights.numerators.iter().filter(|w| !w.is_zero()).count() == self.degree + 1
    }

    pub fn sums(&self, y: &Column) -> Result<Sums, Error> {
        let (t, weights) = (&self.x.numerators, &self.weights.numerators);
        let powers = power_sums(t, weights, 2 * self.degree, &self.context)?;
        let squares = power_sums(&y.numerators, weights, 2, &self.context)?.swap_remove(2);
        let weighed = match weights.iter().all(Int::is_one) {
            true => Cow::Borrowed(&y.numerators),
            false => Cow::Owned(y.numerators.iter().zip(weights).map(|(y, w)| y * w).collect()),
        };
        Ok(Sums { powers, squares, values: power_sums(t, &weighed, self.degree, &self.context)? })
    }
}

/// A design with its values of y.
pub(super) struct Problem<'a> {
    pub design: &'a Design,
    pub y: &'a Column,
    pub sums: Sums,
    pub frame: Frame,
}

impl<'a> Problem<'a> {
    /// `basis` spans the polynomials of at most the degree.
    pub fn new(design: &'a Design, y: &'a Column, basis: &impl Basis<Rat>) -> Result<Self, Error> {
        // No route is quicker than the first in decimals, so its refusal need not wait for the sums.
        let first = first_precision(design.degree, 1);
        Budget::new(&design.context).spend(operations(design.degree) * first.cost())?;
        let sums = design.sums(y)?;
        Ok(Self {
            design,
            y,
            sums,
            frame: Frame::new(basis, &design.t, design.degree, &design.context)?,
        })
    }

    /// The coefficients and then the residual, as numbers of this kind. With `digits`, exact
    /// numbers come only if they come quickly, and decimals have no more digits than that.
    pub fn answer(&self, kind: Kind, digits: Option<u64>) -> Result<Vec<Number>, Error> {
        let context = &self.design.context;
        let exact = |work| {
            self.solve(&mut Exact(work)).map(|all| all.into_iter().map(Number::Rat).collect())
        };
        let digits = match (kind, digits) {
            (Kind::Float, _) => return self.floats(),
            (Kind::Exact, None) => return exact(Budget::new(context)),
            (Kind::Exact, Some(digits)) => match exact(Budget::brief(context)) {
                Err(error) if error.kind() == ErrorKind::Limit => digits,
                outcome => return outcome,
            },
            (Kind::Decimal(own), digits) => digits.or(own).unwrap_or(Sci::DEFAULT_DIGITS).max(1),
        };
        let (values, precision) = self.settle(digits, None)?;
        let radii = spread(self, Rounded(2 * precision.0))?;
        Ok(values
            .into_iter()
            .zip(radii)
            .map(|(value, radius)| finish(&value, &radius, digits).into())
            .collect())
    }

    /// The coefficients, and then the residual.
    fn solve<A: Arithmetic>(&self, arithmetic: &mut A) -> Result<Vec<A::Value>, Error> {
        let fit = project(&self.sums, arithmetic, None)?;
        let mut values = self.frame.express(&fit.coefficients, arithmetic)?;
        values.push(if self.design.interpolates() {
            arithmetic.value(&0.into())
        } else {
            fit.residual
        });
        let units =
            self.units().into_iter().map(|unit| arithmetic.value(&unit)).collect::<Vec<_>>();
        values.iter().zip(&units).map(|(value, unit)| arithmetic.product(value, unit)).collect()
    }

    /// What undoes the scaling to integers, for each coefficient and for the residual.
    pub fn units(&self) -> Vec<Rat> {
        let unit = Rat::new(1, self.y.denominator.clone());
        let mut units = vec![unit.clone(); self.design.degree + 1];
        units.push(unit.pow(2) / &self.design.weights.denominator);
        units
    }

    /// Raises the precision until each value has `digits` certain digits or is taken for zero, which
    /// needs a radius below 10^`floor` if that is given.
    fn settle(&self, digits: u64, floor: Option<i64>) -> Result<(Vec<Sci>, Rounded), Error> {
        let Design { degree, context, .. } = self.design;
        let (mut budget, mut waited) = (Budget::new(context), 0);
        let is_certain =
            |value: &Sci| value.certain_digits().is_none_or(|certain| certain >= digits + GUARD);
        let is_small = |value: &Sci| {
            value.may_be_zero()
                && floor.is_none_or(|floor| value.radius().leading_exponent() < Some(floor))
        };
        // Only the budget ends the rounds.
        let unlimited = context.working_at(u64::MAX);
        let first = first_precision(*degree, digits).0;
        context.limits().check_precision(digits as f64)?;
        let decision = Refinement::new(digits, &unlimited)
            .starting_at(first)
            .up_to(u64::MAX)
            .until(|working| {
                let mut precision = Rounded(working);
                let values = match budget
                    .spend(operations(*degree) * precision.cost())
                    .and_then(|()| self.solve(&mut precision))
                {
                    Err(error) if error.kind() == ErrorKind::Undecided => {
                        return Ok(Decision::Undecided(Err(error)));
                    }
                    Err(error) => return Ok::<_, Error>(Decision::Decided(Err(error))),
                    Ok(values) => values,
                };
                let is_known = values.iter().all(|value| is_certain(value) || is_small(value));
                waited += u32::from(is_known);
                let is_final = is_known
                    && (waited > PATIENCE || floor.is_some() || values.iter().all(is_certain));
                Ok(Decision::new(Ok((values, precision)), is_final))
            });
        decision?.into_value()
    }

    fn floats(&self) -> Result<Vec<Number>, Error> {
        let (values, _) = self.settle(FLOAT_DIGITS, Some(FLOAT_FLOOR))?;
        let floats: Vec<_> =
            values.iter().map(|x| if x.may_be_zero() { 0.0 } else { x.to_f64() }).collect();
        if !floats[..=self.design.degree].iter().all(|x| x.is_finite()) {
            return Err(Error::limit("a coefficient is past the limit of a float's range"));
        }
        Ok(floats.into_iter().map(Number::from).collect())
    }
}

/// Well-spread points cost two or three digits for each degree.
fn first_precision(degree: usize, digits: u64) -> Rounded {
    Rounded(digits + 2 * GUARD + 3 * degree as u64)
}

/// The products that `solve` makes.
fn operations(degree: usize) -> f64 {
    5.0 * (degree as f64 + 1.0).powi(2)
}

/// The value, widened by `radius`, with the digits that may be shown of it.
fn finish(value: &Sci, radius: &Sci, digits: u64) -> Sci {
    certify::round(&value.round_to(digits + GUARD, Rounding::TowardZero).widened(radius), digits)
}

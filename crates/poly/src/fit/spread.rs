//! How far a fit can move when the data move within their radii.
//!
//! Norms are weighted sums of squares over the midpoints. Let Q hold the values there of the
//! orthonormal polynomials, and let r be the residual, so that Qᵀr = 0. For other data within the
//! radii, Q becomes Q + E with ‖E‖ ≤ η, and the residual of the same polynomial becomes r + e with
//! ‖e‖ ≤ δ. If η < 1, no singular value of Q + E is below 1 − η. The new fit then differs by
//! (Q + E)⁺(r + e), and since (Q + E)ᵀr = Eᵀr, the norm of that is at most
//!
//! d = δ/(1 − η) + η·‖r‖/(1 − η)².
//!
//! By Cauchy's inequality a coefficient moves by at most d times the length of the list of that
//! coefficient in each orthonormal polynomial. The norm of the residual moves by at most δ + η·d.

use numtower::{Elementary, Field, Int, Num, Rat, Sci, Zero};

use super::arithmetic::{Arithmetic, Rounded};
use super::column::Column;
use super::moments::power_sums;
use super::orthogonal::{Family, project};
use super::problem::{Design, Problem};
use crate::Error;
use crate::size::Budget;

/// The digits to which bounds are computed.
const BOUND_DIGITS: u64 = 12;

/// Bounds on the change of each coefficient, and then of the residual.
pub(super) fn spread(problem: &Problem<'_>, mut precision: Rounded) -> Result<Vec<Sci>, Error> {
    let Problem { design, y, .. } = problem;
    let count = design.degree + 1;
    if [&design.x, y, &design.weights].iter().all(|column| column.radii.is_empty()) {
        return Ok(vec![Sci::ZERO; count + 1]);
    }
    Budget::new(&design.context).spend(3.0 * (count as f64).powi(3) * precision.cost())?;
    let mut family = Family::new();
    let fit = project(&problem.sums, &mut precision, Some(&mut family))?;
    let residual = if design.interpolates() { Sci::ZERO } else { root(&fit.residual)? };

    let drift = Drift::new(design, precision)?;
    let squares = squared_radii(y, design)?.into_iter().fold(Rat::zero(), |sum, term| sum + term);
    let delta = root(&squares.to_sci(BOUND_DIGITS))? + drift.of(&[(fit.coefficients, Sci::ONE)])?;
    let eta = drift.of(&family)?;
    // A weight that is off by the share ω scales its row by a factor within ω of 1.
    let omega = relative_radius(&design.weights, design)?;
    let (eta, delta) =
        (above(&((&omega + 1) * eta + &omega)), (&omega + 1) * delta + omega * &residual);
    if eta >= Sci::ONE {
        return Err(Error::undecided(format!(
            "the points are too uncertain for degree {}: within their radii, too few may be distinct",
            design.degree
        )));
    }
    let gain = above(&Sci::ONE.div_at(&(Sci::ONE - &eta), BOUND_DIGITS)?);
    let distance = &gain * (&delta + &eta * &residual * &gain);

    let mut lengths = vec![Sci::ZERO; count];
    for (poly, norm) in &family {
        for (sum, c) in lengths.iter_mut().zip(problem.frame.express(poly, &mut precision)?) {
            let share = precision.quotient(&c, norm)?;
            *sum = precision.add_product(sum, &share, &c)?;
        }
    }
    let mut bounds =
        lengths.iter().map(|sum| Ok(root(sum)? * &distance)).collect::<Result<Vec<_>, Error>>()?;
    let moved = if design.interpolates() { Sci::ZERO } else { delta + eta * distance };
    bounds.push((residual * 2 + &moved) * moved);
    Ok(bounds
        .iter()
        .zip(problem.units())
        .map(|(bound, unit)| above(&bound.mul_rat(&unit)))
        .collect())
}

/// How the values of polynomials change as each t moves by at most its radius ρᵢ ≤ ρ.
///
/// By Taylor's formula, f changes at tᵢ by at most Σₖ ρᵏ⁻¹·ρᵢ·|f⁽ᵏ⁾(tᵢ)|/k!. The norm of that is at
/// most the sum of the terms' norms, and those follow from the power sums with weights wᵢ·ρᵢ².
struct Drift {
    sums: Vec<Sci>,
    widest: Sci,
    precision: Rounded,
}

impl Drift {
    fn new(design: &Design, precision: Rounded) -> Result<Self, Error> {
        let Design { x, degree, context, .. } = design;
        let weights = Column::exact(squared_radii(x, design)?, context.limits())?;
        let t: Vec<_> = x.radii.iter().map(|(index, _)| x.numerators[*index].clone()).collect();
        let sums = power_sums(&t, &weights.numerators, 2 * degree, context)?.into_iter();
        let widest =
            x.radii.iter().map(|(_, radius)| radius).max().unwrap_or(&Sci::ZERO) * &x.denominator;
        let sums =
            sums.map(|sum| precision.value(&Rat::new(sum, weights.denominator.clone()))).collect();
        Ok(Self { sums, widest, precision })
    }

    /// A bound on the root of the sum of the changes' squared norms, each over its divisor.
    fn of(&self, polys: &[(Vec<Sci>, Sci)]) -> Result<Sci, Error> {
        let (mut precision, count) = (self.precision, self.sums.len() / 2 + 1);
        if self.widest.is_zero() {
            return Ok(Sci::ZERO);
        }
        let mut products = vec![vec![Sci::ZERO; count]; count];
        for (poly, divisor) in polys {
            for (row, c) in products.iter_mut().zip(poly) {
                let share = precision.quotient(c, divisor)?;
                precision.add_multiple(row, &share, poly)?;
            }
        }
        (1..count).rev().try_fold(Sci::ZERO, |bound, order| {
            let binomials: Vec<_> =
                (order..count).map(|k| Sci::from(Int::from(k).binomial(order as u64))).collect();
            let mut square = Sci::ZERO;
            for (a, (row, binomial)) in products[order..].iter().zip(&binomials).enumerate() {
                let row = row[order..]
                    .iter()
                    .zip(&binomials)
                    .map(|(entry, b)| precision.product(entry, b));
                let row = row.collect::<Result<Vec<_>, _>>()?;
                let sum = precision.dot(&row, &self.sums[a..])?;
                square = precision.add_product(&square, &sum, binomial)?;
            }
            Ok(above(&(bound * &self.widest + root(&square)?)))
        })
    }
}

/// w·ρ² for each value with a radius ρ, in the units of the numerators.
fn squared_radii(column: &Column, design: &Design) -> Result<Vec<Rat>, Error> {
    let term = |(index, radius): &(usize, Sci)| {
        let scaled = radius.value_within(design.context.limits())? * &column.denominator;
        Ok(scaled.pow(2) * &design.weights.numerators[*index])
    };
    column.radii.iter().map(term).collect()
}

/// The largest share of a value that its radius is, or 1 if a value may be zero.
fn relative_radius(column: &Column, design: &Design) -> Result<Sci, Error> {
    column.radii.iter().try_fold(Sci::ZERO, |largest, (index, radius)| {
        let scaled = radius.value_within(design.context.limits())? * &column.denominator;
        let share = scaled.checked_div(&column.numerators[*index].clone().into());
        Ok(largest.max(share.map_or(Sci::ONE, |share| above(&share.to_sci(BOUND_DIGITS)))))
    })
}

/// A short exact decimal that no value within the radius passes in magnitude.
fn above(value: &Sci) -> Sci {
    Sci::ZERO.widened(value).radius()
}

/// `above` for the square root.
fn root(value: &Sci) -> Result<Sci, Error> {
    Ok(above(&above(value).with_precision(BOUND_DIGITS).sqrt()?))
}

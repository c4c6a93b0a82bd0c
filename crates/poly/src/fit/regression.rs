//! Least squares on chosen powers, with standard errors and R².
//!
//! With G the matrix of the normal equations and s² the residual over the degrees of freedom, the
//! covariance of the coefficients is s²G⁻¹. The sums are exact for exact data, and G is inverted in
//! fractions if it is small, and otherwise in balls.

use std::collections::HashSet;

use numtower::certify::Refinable;
use numtower::{Context, Elementary, Field, Num, Number, Ordered, Rat, Sci, Zero};

use super::check_length;
use super::column::Column;
use super::moments::power_sums;
use crate::model::magnitude;
use crate::{Basis, Error, Poly, linear};

/// More powers than this are fitted in balls, since the fractions grow long.
const MOST_EXACT: usize = 12;

/// The most powers, and the highest. The work grows with the cube of the first.
const MOST_POWERS: u64 = 100;

/// A least-squares fit with its statistics, for one round of
/// [`certify::refine`](numtower::certify::refine).
///
/// ```
/// use numtower::{Context, Number, certify};
/// use poly::fit::Regression;
///
/// let (x, y, context) = ([4, 5, 6].map(Number::from), [3, 4, 4].map(Number::from), Context::new());
/// let line = certify::refine(6, &context, |working| Regression::new(&x, &y, None, &[1], working, &context))?;
/// assert_eq!(line.poly().to_string(), "(8/11)x");
/// assert_eq!(line.standard_errors().unwrap()[1].to_string(), "0.0420827");
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Regression {
    coefficients: Vec<Number>,
    residual: Number,
    r_squared: Option<Number>,
    /// The standard deviation of the residuals, and then the standard errors.
    deviations: Option<Vec<Number>>,
    powers: Vec<u64>,
    covariance: Vec<Vec<Number>>,
    working: u64,
}

impl Regression {
    /// The fit by these powers of x, computed with `working` digits where it is not exact.
    ///
    /// # Errors
    /// If the lists differ in length, a value is not real, a power comes twice, the data do not determine
    /// the fit, or there are more than 100 powers.
    pub fn new(
        x: &[Number],
        y: &[Number],
        weights: Option<&[Number]>,
        powers: &[u64],
        working: u64,
        context: &Context,
    ) -> Result<Self, Error> {
        check(x, y, weights, powers)?;
        let (count, highest) = (powers.len(), powers.iter().copied().max().unwrap_or(0) as usize);
        let ones = vec![Number::from(1); if weights.is_some() { 0 } else { x.len() }];
        let weights = weights.unwrap_or(&ones);
        let moments = sums(x, &[weights], 2 * highest, context)?;
        let values = sums(x, &[weights, y], highest, context)?;
        let squares = sums(y, &[weights], 2, context)?.swap_remove(2);

        let entry = |sum: &Number| match count > MOST_EXACT && !sum.is_zero() {
            true => sum.to_sci(working).map(Number::from),
            false => Ok(sum.clone()),
        };
        let row = |(j, p): (usize, &u64)| {
            let sides =
                powers.iter().map(|q| &moments[(p + q) as usize]).chain([&values[*p as usize]]);
            sides.map(entry).chain((0..count).map(|k| Ok(u8::from(j == k).into()))).collect()
        };
        let mut rows =
            powers.iter().enumerate().map(row).collect::<Result<Vec<Vec<Number>>, _>>()?;
        if linear::reduce(&mut rows, count, context)? < count {
            let message = "the values of x do not tell these powers apart";
            let is_exact = rows.iter().flatten().all(Num::is_exact);
            return Err(if is_exact {
                Error::undefined(message)
            } else {
                Error::undecided(message)
            });
        }
        let mut coefficients = vec![Number::zero(); highest + 1];
        let mut residual = squares.clone();
        for (row, &power) in rows.iter().zip(powers) {
            residual -= &row[count] * &values[power as usize];
            coefficients[power as usize] = row[count].clone().simplify();
        }
        let freedom =
            weights.iter().filter(|weight| !weight.is_zero()).count().saturating_sub(count);
        let residual = if freedom == 0 { Number::zero() } else { residual.simplify() };
        // Without a constant term, the fit is compared with zero and not with the mean.
        let total =
            if powers.contains(&0) { squares - values[0].pow(2) / &moments[0] } else { squares };
        let r_squared =
            residual.checked_div(&total).ok().map(|share| (Number::from(1) - share).simplify());
        let variance = residual.checked_div(&freedom.into()).ok();
        let scaled = |variance| {
            rows.iter().map(|row| row[count + 1..].iter().map(|c| c * variance).collect()).collect()
        };
        let covariance = variance.as_ref().map(scaled).unwrap_or_default();
        let deviations =
            variance.map(|variance| root(&variance, working).map(|s| vec![s])).transpose()?;
        let fit = Self {
            coefficients,
            residual,
            r_squared,
            deviations,
            powers: powers.to_vec(),
            covariance,
            working,
        };
        fit.with_errors(|power| {
            Ok((0..=highest as u64).map(|k| u8::from(k == power).into()).collect())
        })
    }

    /// The same fit, with the standard errors of its coefficients in another basis.
    ///
    /// # Errors
    /// If the basis cannot hold the powers.
    pub fn errors_in<B: Basis<Number>>(self, basis: B) -> Result<Self, Error> {
        let basis = basis.spanning(self.coefficients.len() as u64 - 1);
        self.with_errors(|power| {
            Ok(Poly::sparse([(power, Number::from(1))])
                .to_dense()?
                .convert(basis.clone())?
                .into_coefficients())
        })
    }

    /// `expansion` gives the coefficients of a power of x.
    fn with_errors(
        mut self,
        expansion: impl Fn(u64) -> Result<Vec<Number>, Error>,
    ) -> Result<Self, Error> {
        let Some(deviations) = &mut self.deviations else { return Ok(self) };
        let columns =
            self.powers.iter().map(|&power| expansion(power)).collect::<Result<Vec<_>, _>>()?;
        deviations.truncate(1);
        for k in 0..columns.iter().map(Vec::len).max().unwrap_or(0) {
            let shares = || {
                columns
                    .iter()
                    .enumerate()
                    .filter_map(|(j, column)| Some((j, column.get(k).filter(|c| !c.is_zero())?)))
            };
            let terms = shares().flat_map(|(i, a)| shares().map(move |(j, b)| (i, j, a * b)));
            deviations.push(root(
                &terms.map(|(i, j, share)| share * &self.covariance[i][j]).sum(),
                self.working,
            )?);
        }
        Ok(self)
    }

    /// The polynomial. A power that was left out has the coefficient 0.
    pub fn poly(&self) -> Poly<Number> {
        Poly::new(self.coefficients.clone())
    }

    /// The least sum of squares.
    pub fn residual(&self) -> &Number {
        &self.residual
    }

    /// The share of the variation of y that the fit explains, if y varies. Without a constant term, the
    /// variation is about zero.
    pub fn r_squared(&self) -> Option<&Number> {
        self.r_squared.as_ref()
    }

    /// The standard deviation of the residuals, if there are more points than powers.
    pub fn deviation(&self) -> Option<&Number> {
        self.deviations.as_ref()?.first()
    }

    /// The standard error of each coefficient from the constant up, if there are more points than powers.
    pub fn standard_errors(&self) -> Option<&[Number]> {
        Some(&self.deviations.as_ref()?[1..])
    }
}

impl Refinable for Regression {
    fn parts(&self, digits: u64) -> Vec<(Sci, u64)> {
        let all = self.coefficients.iter().chain([&self.residual]).chain(&self.r_squared);
        all.chain(self.deviations.iter().flatten()).flat_map(|x| x.parts(digits)).collect()
    }

    fn finish(&mut self, finished: &dyn Fn(&Number) -> Number) {
        let all =
            self.coefficients.iter_mut().chain([&mut self.residual]).chain(&mut self.r_squared);
        all.chain(self.deviations.iter_mut().flatten()).for_each(|x| x.finish(finished));
    }
}

fn check(
    x: &[Number],
    y: &[Number],
    weights: Option<&[Number]>,
    powers: &[u64],
) -> Result<(), Error> {
    check_length(x.len(), y.len(), "y")?;
    check_length(x.len(), weights.map_or(x.len(), <[_]>::len), "the weights")?;
    let mut all = x.iter().chain(y).chain(weights.unwrap_or_default());
    Err(match powers.iter().max() {
        None => Error::undefined("a fit needs a power"),
        Some(highest) if *highest > MOST_POWERS => {
            Error::limit(format!("a power is past the limit of {MOST_POWERS}"))
        }
        _ if powers.iter().collect::<HashSet<_>>().len() < powers.len() => {
            Error::undefined("a power comes twice")
        }
        _ if !all.all(|value| value.is_real() && value.is_finite()) => {
            Error::undefined("statistics need real data")
        }
        _ if weights.is_some_and(|all| all.iter().any(Ordered::is_negative)) => {
            Error::undefined("a weight is negative")
        }
        _ if x.len() < powers.len() => {
            Error::undefined(format!("{} powers need as many points", powers.len()))
        }
        _ => return Ok(()),
    })
}

/// Σ f·xᵏ for k up to `highest`, where f is the product of the `factors`. Exact data are summed as integers.
fn sums(
    x: &[Number],
    factors: &[&[Number]],
    highest: usize,
    context: &Context,
) -> Result<Vec<Number>, Error> {
    let factor = |i: usize| factors.iter().map(|column| &column[i]).product::<Number>();
    if x.iter().chain(factors.iter().copied().flatten()).all(Num::is_exact) {
        let column =
            |values: &[Number]| Column::new("a value", values.iter().cloned(), context.limits());
        let (x, mut f) = (column(x)?, column(factors[0])?);
        for other in &factors[1..] {
            let other = column(other)?;
            f.numerators.iter_mut().zip(other.numerators).for_each(|(f, other)| *f *= other);
            f.denominator *= other.denominator;
        }
        let scaled = |(k, sum)| {
            Number::from(Rat::new(sum, x.denominator.pow(k) * &f.denominator)).simplify()
        };
        return Ok((0..)
            .zip(power_sums(&x.numerators, &f.numerators, highest, context)?)
            .map(scaled)
            .collect());
    }
    let mut sums = vec![Number::zero(); highest + 1];
    for (i, x) in x.iter().enumerate() {
        context.check()?;
        sums.iter_mut().fold(factor(i), |term, sum| {
            *sum += &term;
            term * x
        });
    }
    Ok(sums)
}

/// The square root of a value that is known not to be negative.
fn root(square: &Number, working: u64) -> Result<Number, Error> {
    let ball = square.to_sci(working)?;
    Ok(match ball.may_be_zero() {
        true if ball.is_zero() => Number::zero(),
        true => Sci::ZERO.widened(&magnitude(&ball).sqrt()?).into(),
        false => ball.with_precision(working).sqrt()?.into(),
    })
}

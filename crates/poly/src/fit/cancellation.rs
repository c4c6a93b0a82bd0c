//! The digits of a fit's coefficients that cancel over the data.

use numtower::certify::{Decision, Refinement};
use numtower::{Number, Ordered, Tower, Zero};

use super::LeastSquares;
use super::least_squares::numbers;
use crate::{Basis, Error, Poly};

/// Only a Bernstein basis far above the degree has more coefficients, and its elements take
/// quadratic time.
const MOST_CHECKED: usize = 1000;

/// The digits at which the elements of a basis are sized.
const SIZING_DIGITS: u64 = 20;

impl<T: Tower> LeastSquares<'_, T> {
    /// The fit in `basis`: exact, or with coefficients long enough to give its values over the data to
    /// `digits` digits.
    ///
    /// # Errors
    /// As for [`fit_in`](Self::fit_in).
    pub fn curve<B: Basis<Number>>(&self, basis: B, digits: u64) -> Result<Poly<Number, B>, Error> {
        let decision = Refinement::new(digits, &self.context).until(|working| {
            let p = self.fit_to_digits(basis.clone(), working)?.into_poly();
            let is_enough = self.cancelled_digits(&p)? + digits <= working;
            Ok::<_, Error>(Decision::new(p, is_enough))
        });
        decision.map(Decision::into_value)
    }

    /// By how many digits the largest term of `p` with a rounded coefficient, at either end of the data,
    /// exceeds the largest y. That many digits of the coefficients do nothing for the curve.
    ///
    /// # Errors
    /// If a value is not finite and real.
    pub fn cancelled_digits<B: Basis<Number>>(&self, p: &Poly<Number, B>) -> Result<u64, Error> {
        let is_rounded = |c: &Number| matches!(c, Number::Sci(c) if c.precision().is_some());
        if p.coefficients().len() > MOST_CHECKED || !p.coefficients().iter().any(is_rounded) {
            return Ok(0);
        }
        let size = |value: &Number| value.to_sci(3).map(|value| value.leading_exponent());
        let Some(scale) = size(&numbers(self.y).fold(Number::zero(), Ordered::max_abs))? else {
            return Ok(0);
        };
        let mut largest = scale;
        for end in
            [Number::min, Number::max].into_iter().filter_map(|pick| numbers(self.x).reduce(pick))
        {
            let end = Number::from(end.to_sci(SIZING_DIGITS)?);
            let elements =
                crate::vandermonde(p.basis(), &[end], p.coefficients().len() as u64 - 1)?.concat();
            for (c, element) in
                p.coefficients().iter().zip(&elements).filter(|(c, _)| is_rounded(c))
            {
                largest = largest.max(size(c)?.zip(size(element)?).map_or(scale, |(a, b)| a + b));
            }
        }
        Ok(largest.abs_diff(scale))
    }
}

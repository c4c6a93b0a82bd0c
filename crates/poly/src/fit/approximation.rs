//! Chebyshev approximation of a function.

use numtower::{Elementary, Limits, Num, Number, Rat, Sci};

use super::arithmetic::Rounded;
use crate::basis::{Chebyshev, Recurrence, Shifted};
use crate::coefficient::count;
use crate::size::Budget;
use crate::{Error, Poly};

/// The number of points with which the search for a degree begins and ends.
const SEARCH: [u64; 2] = [16, 4096];

/// The digits that rounding may cost a coefficient, and that are spent beyond those asked for.
const GUARD: u64 = 10;

/// The digits to which floats can confirm an approximation.
const FLOAT_DIGITS: u64 = 15;

/// Angles, in thousandths of π, near which a degree that was found is put to the test.
/// No grid has them, so a function that only looks smooth on the grid is found out.
const PROBES: [i64; 3] = [137, 443, 859];

/// The polynomial that agrees with a function at the Chebyshev points of an interval.
///
/// For a smooth function that is close to the best polynomial of its degree. The function is never
/// called at the ends of the interval. The radius of a `Sci` coefficient covers rounding, and not
/// the distance from the function.
///
/// ```
/// use poly::fit::Approximation;
///
/// let p = Approximation::on(0, 2).of(|x: &f64| f64::exp(*x))?;
/// assert!((p.eval(1.0) - std::f64::consts::E).abs() < 1e-14);
/// assert!(p.degree() < Some(20));
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Approximation {
    lower: Rat,
    upper: Rat,
    degree: Option<u64>,
    digits: u64,
}

type Series<T> = Poly<T, Shifted<Chebyshev>>;

impl Approximation {
    /// An approximation on the interval from `lower` to `upper`.
    pub fn on(lower: impl Into<Rat>, upper: impl Into<Rat>) -> Self {
        Self { lower: lower.into(), upper: upper.into(), degree: None, digits: Sci::DEFAULT_DIGITS }
    }

    /// Sets the degree. Without one, the degree grows until the coefficients have fallen by the
    /// [`digits`](Self::digits): an estimate of the error, and not a proof.
    pub fn degree(self, degree: u64) -> Self {
        Self { degree: Some(degree), ..self }
    }

    /// Sets the digits to aim for: 32 by default, and at most 15 in floats.
    pub fn digits(self, digits: u64) -> Self {
        Self { digits: digits.max(1), ..self }
    }

    /// The approximation of `function`.
    ///
    /// # Errors
    /// As for [`try_of`](Self::try_of).
    pub fn of<T: Elementary>(&self, mut function: impl FnMut(&T) -> T) -> Result<Series<T>, Error> {
        self.try_of(|x| Ok::<T, Error>(function(x)))
    }

    /// The approximation of a function that can fail.
    ///
    /// # Errors
    /// The first error of `function`. Also if the interval is empty, a value is not finite, the work
    /// is past the default [`Limits`], or no degree is set and none below 4,096 is enough.
    pub fn try_of<T: Elementary, E: Into<Error>>(
        &self,
        mut function: impl FnMut(&T) -> Result<T, E>,
    ) -> Result<Series<T>, Error> {
        let basis = Chebyshev.on(self.lower.clone(), self.upper.clone())?;
        Limits::new().check_precision(self.digits as f64)?;
        let mut sample = |unit: &T| {
            let half = (&self.upper - &self.lower) / 2;
            let x = unit.mul_rat(&half).add_rat(&(&self.lower + &half));
            let value = function(&x).map_err(Into::into)?;
            match value.to_number() {
                Some(number) if !number.is_finite() => {
                    Err(Error::undefined(format!("the function is {value} at {x}")))
                }
                _ => Ok(value),
            }
        };
        let coefficients = match self.degree {
            Some(degree) => self.interpolate(degree.saturating_add(1), &mut sample)?,
            None => self.search(&mut sample)?,
        };
        Poly::in_basis(basis, coefficients)
    }

    /// cₖ = (2/n)·Σⱼ f(cos θⱼ)·cos kθⱼ with θⱼ = (2j + 1)π/2n, and half of that for c₀.
    fn interpolate<T: Elementary>(
        &self,
        n: u64,
        sample: &mut impl FnMut(&T) -> Result<T, Error>,
    ) -> Result<Vec<T>, Error> {
        let cost = if is_float::<T>() { 2.0 } else { Rounded(self.digits + GUARD).cost() };
        Budget::new(&Default::default())
            .spend(cost * n as f64 * (n as f64 + self.digits as f64))?;
        // Taken as sines, the cosines of a quarter turn are accurate where they are small.
        let step = T::pi(self.digits + GUARD).checked_div(&count(2 * n))?;
        let quarter =
            (0..=n).map(|m| if m == n { Ok(T::zero()) } else { (count::<T>(n - m) * &step).sin() });
        let mut cosines = quarter.collect::<Result<Vec<_>, _>>()?;
        cosines.extend((0..n as usize).rev().map(|m| -cosines[m].clone()).collect::<Vec<_>>());
        let cosine = |m: u64| &cosines[(m % (4 * n)).min(4 * n - m % (4 * n)) as usize];

        let values = (0..n).map(|j| sample(cosine(2 * j + 1))).collect::<Result<Vec<_>, _>>()?;
        let coefficient = |k: u64| {
            let sum = (0..)
                .zip(&values)
                .fold(T::zero(), |sum, (j, y)| sum + y.mul_ref(cosine(k * (2 * j + 1))));
            Ok((sum * count::<T>(if k == 0 { 1 } else { 2 })).checked_div(&count(n))?)
        };
        (0..n).map(coefficient).collect()
    }

    /// Doubles the points until the last quarter of the coefficients is negligible, and drops those
    /// that are.
    fn search<T: Elementary>(
        &self,
        sample: &mut impl FnMut(&T) -> Result<T, Error>,
    ) -> Result<Vec<T>, Error> {
        let digits = if is_float::<T>() { self.digits.min(FLOAT_DIGITS) } else { self.digits };
        let mut n = SEARCH[0];
        while n <= SEARCH[1] {
            let mut coefficients = self.interpolate(n, sample)?;
            let sizes = coefficients.iter().map(log_size).collect::<Result<Vec<_>, _>>()?;
            let largest = sizes.iter().copied().fold(f64::NEG_INFINITY, f64::max);
            // Rounded samples leave noise in every coefficient, which is more for a steeper function.
            let noise =
                if is_float::<T>() { (n as f64).log10() / 2.0 - 15.6 } else { f64::NEG_INFINITY };
            let floor = largest + noise.max(-(digits as f64));
            let kept = sizes.iter().rposition(|size| *size > floor).map_or(0, |last| last + 1);
            coefficients.truncate(kept);
            if 4 * kept as u64 <= 3 * n
                && self.agrees(&coefficients, floor + (n as f64).log10() + 1.0, sample)?
            {
                return Ok(coefficients);
            }
            n *= 2;
        }
        Err(Error::limit(format!(
            "{digits} digits need a degree past the limit of {}: the function may not be smooth. \
             Set a degree, or ask for fewer digits",
            SEARCH[1] - 1
        )))
    }

    /// Whether the series is within 10^`tolerance` of the function at the probes.
    fn agrees<T: Elementary>(
        &self,
        coefficients: &[T],
        tolerance: f64,
        sample: &mut impl FnMut(&T) -> Result<T, Error>,
    ) -> Result<bool, Error> {
        let pi = T::pi(self.digits + GUARD);
        for probe in PROBES {
            // Summing cosines, rather than by Clenshaw's rule, keeps radii from growing with the degree.
            let angle = pi.mul_rat(&Rat::new(probe, 1000)) + T::one().mul_rat(&Rat::new(1, 128));
            let mut error = sample(&angle.cos()?)?;
            for (k, c) in (0..).zip(coefficients) {
                error -= (count::<T>(k) * &angle).cos()? * c;
            }
            if log_size(&error)? > tolerance {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

fn is_float<T: Elementary>() -> bool {
    T::one().to_number().is_some_and(|one| matches!(one.into_parts().re, Number::Float(_)))
}

/// The logarithm to base ten of the magnitude, roughly. What may be zero counts as zero.
fn log_size<T: Num>(value: &T) -> Result<f64, Error> {
    let number = value
        .to_number()
        .ok_or_else(|| Error::undefined("this number type has no size, so a degree must be set"))?;
    let parts = number.into_parts();
    [parts.re, parts.im].iter().filter(|part| !part.may_be_zero()).try_fold(
        f64::NEG_INFINITY,
        |size, part| {
            let decimal = part.to_sci(3)?;
            Ok(size.max(decimal.coefficient().abs().log10() + decimal.exponent() as f64))
        },
    )
}

//! Polynomials as exact numbers and error bounds, which is where every proof starts.

#[cfg(test)]
mod tests;

use numtower::{Complex, Limits, Num, One, Rat, Zero};

use crate::coefficient::Ball;
use crate::{Basis, Error, Poly, Power, Sparse, SparsePoly, Storage};

/// A polynomial in powers of x, as exact midpoints and a bound on the error of each.
///
/// Expanding in `Sci` rounds the coefficients. An enclosure keeps the polynomial exactly as it was
/// given, and carries the radii of measured coefficients beside it.
///
/// ```
/// use numtower::{Int, Limits, Rat, Sci};
/// use poly::Poly;
///
/// let p = Poly::new(vec![Sci::measured(Int::from(15), -1), Sci::from(1)]).enclosure(&Limits::new())?;
/// assert_eq!(p.terms()[0].1.re, Rat::new(3, 2));
/// assert_eq!(p.radii(), [(0, Rat::new(1, 20))]);
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Enclosure {
    terms: Vec<(u64, Complex<Rat>)>,
    radii: Vec<(u64, Rat)>,
    real: bool,
    variable: String,
}

impl Enclosure {
    pub(crate) fn new(balls: SparsePoly<Ball>, limits: &Limits) -> Result<Self, Error> {
        let balls = if balls.center().is_zero() {
            balls
        } else {
            balls.into_basis(&Power::default(), limits)?
        };
        let mut enclosure = Self::zero(balls.variable(), balls.terms().count());
        balls.into_terms().for_each(|(power, ball)| enclosure.push(power, ball));
        Ok(enclosure)
    }

    /// From terms by rising power, one at a time: a polynomial of balls would treble the memory.
    pub(crate) fn of_terms<'a, T: Num>(
        terms: impl Iterator<Item = (u64, &'a T)> + Clone,
        variable: &str,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let (mut enclosure, mut ball) =
            (Self::zero(variable, terms.clone().count()), ball_maker(limits));
        for (power, c) in terms {
            enclosure.push(power, ball(c)?);
        }
        Ok(enclosure)
    }

    /// The polynomial of balls that this stands for.
    pub(crate) fn balls(&self) -> SparsePoly<Ball> {
        let midpoints = self.terms.iter().map(|(k, c)| (*k, Ball::from(c.clone())));
        let radii =
            self.radii.iter().map(|(k, r)| (*k, Ball::new(Complex::zero(), r.clone(), !self.real)));
        Poly::sparse(midpoints.chain(radii)).with_variable(&self.variable)
    }

    /// Multiplies out powers of polynomials in one variable.
    pub(crate) fn product(factors: &[(Self, u64)], limits: &Limits) -> Result<Self, Error> {
        let mut product = Poly::sparse([(0, Ball::one())]);
        for (p, exponent) in factors {
            product = product.checked_mul(p.balls().limited_pow(*exponent, limits)?)?;
        }
        Self::new(product, limits)
    }

    /// The highest power whose coefficient may not be zero.
    pub(crate) fn highest(&self) -> Option<u64> {
        self.radii.last().map(|(k, _)| *k).max(self.degree())
    }

    /// The radius of the coefficient of x^power.
    pub(crate) fn radius_at(&self, power: u64) -> Rat {
        let place = self.radii.binary_search_by_key(&power, |(k, _)| *k);
        place.map(|place| self.radii[place].1.clone()).unwrap_or_default()
    }

    /// The degree, if every polynomial within the radii has it.
    pub(crate) fn certain_degree(&self) -> Result<u64, Error> {
        let highest = self.highest().ok_or_else(Error::zero_polynomial)?;
        match self.terms.last() {
            Some((k, c)) if *k == highest && c.abs_squared() > self.radius_at(*k).pow(2) => Ok(*k),
            _ => {
                Err(Error::undecided("the leading coefficient may be zero: its radius reaches it"))
            }
        }
    }

    fn zero(variable: &str, capacity: usize) -> Self {
        let terms = Vec::with_capacity(capacity);
        Self { terms, radii: Vec::new(), real: true, variable: variable.into() }
    }

    /// Adds a term above all the others.
    fn push(&mut self, power: u64, ball: Ball) {
        self.real &= ball.is_real();
        let (midpoint, radius) = ball.into_parts();
        self.terms.extend((!midpoint.is_zero()).then_some((power, midpoint)));
        self.radii.extend((!radius.is_zero()).then_some((power, radius)));
    }

    /// The exponent and midpoint of each coefficient whose midpoint is not zero, by rising exponent.
    pub fn terms(&self) -> &[(u64, Complex<Rat>)] {
        &self.terms
    }

    /// The exponent and radius of each coefficient that is not exact, by rising exponent. Its
    /// midpoint may be zero, even past the degree.
    pub fn radii(&self) -> &[(u64, Rat)] {
        &self.radii
    }

    /// The degree of the polynomial of midpoints, or `None` if that is zero.
    pub fn degree(&self) -> Option<u64> {
        self.terms.last().map(|(k, _)| *k)
    }

    /// Whether every polynomial that this stands for has real coefficients.
    pub fn is_real(&self) -> bool {
        self.real
    }

    /// The name of the variable.
    pub fn variable(&self) -> &str {
        &self.variable
    }
}

impl<T: Num, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// This polynomial in exact powers of x. An `f64` is the binary number it is.
    ///
    /// # Errors
    /// If a coefficient is not a finite number of the tower, or the result is past the limits.
    pub fn enclosure(&self, limits: &Limits) -> Result<Enclosure, Error> {
        if self.basis().as_powers().is_some_and(|powers| powers.center().is_zero()) {
            return Enclosure::of_terms(self.terms(), self.variable(), limits);
        }
        let balls = self.in_field::<Ball, Sparse<Ball>>(ball_maker(limits))?;
        Enclosure::new(balls.into_basis(&Power::default(), limits)?, limits)
    }
}

/// Turns coefficients into balls, while all of them together stay within the limits.
fn ball_maker<T: Num>(limits: &Limits) -> impl FnMut(&T) -> Result<Ball, Error> {
    let mut bytes = 0.0;
    move |c| {
        let number = c.to_number().ok_or_else(|| {
            Error::undefined(format!("the coefficient {c} is not a number of the tower"))
        })?;
        let ball = Ball::of(&number, limits)?;
        bytes += crate::size::bytes_of(&ball);
        limits.check_memory(bytes)?;
        Ok(ball)
    }
}

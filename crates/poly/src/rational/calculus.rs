//! Derivatives of a quotient, without the factors that the quotient rule would have to cancel.

use numtower::{Field, Limits, Number, One, Tower};

use super::RationalFunction;
use super::arithmetic::{Quotient, cancel, is_exact, product};
use crate::coefficient::count;
use crate::exponent::add_exponents;
use crate::polynomial::{falling_factorial, or_panic};
use crate::size::{self, Size};
use crate::{Error, Sparse};

impl<T: Tower + Field> RationalFunction<T> {
    /// The derivative.
    ///
    /// ```
    /// # use {numtower::Rat, poly::RationalFunction};
    /// let f: RationalFunction<Rat> = "x/(x - 1)^2".parse()?;
    /// assert_eq!(f.derivative(), "-(x + 1)/(x - 1)^3".parse()?);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Panics
    /// Where [`nth_derivative`](Self::nth_derivative) returns an error.
    #[must_use]
    #[track_caller]
    pub fn derivative(&self) -> Self {
        or_panic(self.nth_derivative(1))
    }

    /// The derivative of this order.
    ///
    /// # Errors
    /// If the work or the result is estimated to be past the default [`Limits`].
    pub fn nth_derivative(&self, order: u64) -> Result<Self, Error> {
        Self::compute([self], |[f], limits| f.differentiated(order, limits))
    }
}

impl Quotient {
    /// Let D′/D = t/s, where s has each pole once. Then the derivative of N/(D·sʲ) is
    /// (N′s − N(t + j·s′))/(D·sʲ⁺¹). Each pole rises by exactly one order, so nothing cancels.
    pub(crate) fn differentiated(&self, order: u64, limits: &Limits) -> Result<Self, Error> {
        if order == 0 {
            return Ok(self.clone());
        } else if self.is_laurent() {
            return self.term_by_term(order, limits);
        }
        let mut s = self.numerator.constant_like(Number::one())?;
        let (mut t, mut factors) = (s.zero_like(), Vec::new());
        for (factor, m) in self.known_factors() {
            let [repeated, slope, radical] = cancel(&factor.derivative(), &factor, limits)?;
            t = product(&t, &radical, limits)?;
            t.add_weighed(&product(&slope, &s, limits)?, |c| count::<Number>(m) * c)?;
            s = product(&s, &radical, limits)?;
            factors.extend([(repeated, m), (radical, add_exponents(m, order)?)]);
        }
        let size = Size::of(self.numerator.cells()).times(&Size::of(s.cells()).pow(order));
        let growth = if is_exact(&s) { (order as f64 * s.reach() as f64).log2() } else { 0.0 };
        let steps = order as f64 * (size.terms * s.terms().count() as f64);
        size::check_working::<Number>(steps, size.length() + order as f64 * growth, limits)?;
        let (mut numerator, slope) = (self.numerator.clone(), s.derivative());
        for _ in 0..order {
            let lost = product(&numerator, &t, limits)?;
            numerator = product(&numerator.derivative(), &s, limits)?;
            numerator.add_weighed(&lost, |c| -c)?;
            t.add_weighed(&slope, Number::clone)?;
        }
        Self::over_factors(numerator, factors, limits)
    }

    fn term_by_term(&self, order: u64, limits: &Limits) -> Result<Self, Error> {
        let shift = self.denominator.reach();
        let lowered = add_exponents(shift, order)?;
        let stays = |(k, _): &(u64, &Number)| !(shift..lowered).contains(k);
        let terms = self.numerator.terms().rev().filter(stays);
        let (count, top) = (terms.clone().count() as f64, self.numerator.reach().max(lowered));
        let bits = count.min(1.0) * order as f64 * (top as f64).log2();
        size::check_number(bits, limits)?;
        size::check_memory::<Number>(count, bits, limits)?;
        // For n > 0, the factor of x⁻ⁿ is (−1)^order·n(n + 1)…(n + order − 1).
        let mut factorial = falling_factorial(order);
        let terms = terms.map(|(k, c)| match k.checked_sub(shift) {
            Some(power) => (k, Number::from(factorial(power)) * c),
            None if order % 2 == 1 => (k, -Number::from(factorial(lowered - k - 1)) * c),
            None => (k, Number::from(factorial(lowered - k - 1)) * c),
        });
        let power = self.denominator.with_cells(Sparse::new([(lowered, Number::one())]));
        Self::reduced(self.numerator.with_cells(Sparse::new(terms)), power, limits)
    }
}

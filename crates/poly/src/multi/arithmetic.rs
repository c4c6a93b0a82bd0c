use numtower::{Domain, Field, Int, Limits, Num};

use super::shape::Shape;
use super::{Monomial, MultiPoly, product};
use crate::coefficient::to_exact;
use crate::exponent::add_exponents;
use crate::polynomial::or_panic;
use crate::{Error, Scalar};

/// Up to this length, exact coefficients are added up in machine words.
const WORD_BITS: f64 = 256.0;

/// In a product that is nearly full, that is at least this much quicker than in numbers of any length.
const WORD_SPEEDUP: f64 = 16.0;

impl<T: Num> MultiPoly<T> {
    /// The product, for input that may be too large.
    ///
    /// # Errors
    /// If the total degree passes 2⁶³ − 1, or the work or the result is estimated to be past the
    /// default [`Limits`].
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Error> {
        self.limited_product(other, &Limits::new())
    }

    /// The quotient by a number. Types promote, and integer coefficients become fractions.
    ///
    /// # Errors
    /// If the divisor is or may be zero.
    pub fn checked_div<X: Scalar<T, Output: Domain>>(
        &self,
        divisor: X,
    ) -> Result<MultiPoly<<X::Output as Domain>::Fraction>, Error> {
        let (lift, value) =
            (divisor.lift(), divisor.value(self.gauge()).into_owned().into_fraction());
        // The zero polynomial has no coefficient on which a bad divisor would show.
        value.inv()?;
        self.try_map(|c| lift(c).into_fraction().checked_div(&value))
    }

    /// The power. `0^0` is 1.
    ///
    /// # Panics
    /// Where [`checked_pow`](Self::checked_pow) gives an error.
    #[must_use]
    #[track_caller]
    pub fn pow(&self, exponent: u64) -> Self {
        or_panic(self.checked_pow(exponent))
    }

    /// The power, for input that may be too large.
    ///
    /// # Errors
    /// If the total degree passes 2⁶³ − 1, or the work or the result is estimated to be past the
    /// default [`Limits`].
    pub fn checked_pow(&self, exponent: u64) -> Result<Self, Error> {
        self.limited_power(exponent, &Limits::new())
    }

    pub(super) fn limited_product(&self, other: &Self, limits: &Limits) -> Result<Self, Error> {
        add_exponents(self.degree().unwrap_or(0), other.degree().unwrap_or(0))?;
        let result = Shape::of(self).times(&Shape::of(other));
        result.check::<T>(limits)?;
        let products = self.terms.len() as f64 * other.terms.len() as f64;
        let is_real = |(_, c): &(Monomial, T)| to_exact(c).is_some_and(|c| c.is_real());
        if products >= WORD_SPEEDUP * result.terms
            && result.bits <= WORD_BITS
            && self.terms.iter().chain(&other.terms).all(is_real)
        {
            result.check_working::<Int>(products / WORD_SPEEDUP, limits)?;
        } else {
            result.check_working::<T>(products, limits)?;
        }
        product::product(self, other)
    }

    pub(super) fn plus(mut self, other: Self) -> Self {
        self.terms.extend(other.terms);
        Self::new(self.terms)
    }
}

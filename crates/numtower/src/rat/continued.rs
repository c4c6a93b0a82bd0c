//! Continued fractions and best approximations.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use super::Rat;
use crate::{Error, Int, Result};

impl Rat {
    /// The terms of the regular continued fraction. Only the first can be zero or negative.
    ///
    /// ```
    /// use numtower::Rat;
    ///
    /// let x = Rat::new(415, 93);
    /// assert_eq!(x.continued_fraction().collect::<Vec<_>>(), [4, 2, 6, 7]);
    /// assert_eq!(Rat::from_continued_fraction([4, 2, 6, 7])?, x);
    /// # Ok::<(), numtower::Error>(())
    /// ```
    pub fn continued_fraction(&self) -> impl Iterator<Item = Int> + use<> {
        let (mut numer, mut denom) = self.clone().into_parts();
        std::iter::from_fn(move || {
            let (term, rest) = (!denom.is_zero()).then(|| numer.quo_rem_floor(&denom))?;
            numer = std::mem::replace(&mut denom, rest);
            Some(term)
        })
    }

    /// The value of a continued fraction.
    ///
    /// # Errors
    /// If it is empty, or divides by zero.
    pub fn from_continued_fraction(terms: impl IntoIterator<Item: Into<Int>>) -> Result<Self> {
        let (numer, denom) = convergent_parts(terms.into_iter().map(Into::into))
            .last()
            .ok_or_else(|| Error::undefined("a continued fraction needs a term"))?;
        Self::checked_new(numer, denom)
    }

    /// The values of ever longer starts of the continued fraction, ending with `self`.
    pub fn convergents(&self) -> impl Iterator<Item = Self> + use<> {
        convergent_parts(self.continued_fraction()).map(|(numer, denom)| Self { numer, denom })
    }

    /// The nearest fraction whose denominator is at most `max_denom`.
    ///
    /// ```
    /// use numtower::Rat;
    ///
    /// let pi = Rat::new(314_159_265, 100_000_000);
    /// assert_eq!(pi.best_approximation(1000)?, Rat::new(355, 113));
    /// assert_eq!(pi.best_approximation(100)?, Rat::new(311, 99));
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `max_denom` is not positive.
    pub fn best_approximation(&self, max_denom: impl Into<Int>) -> Result<Self> {
        let max_denom = max_denom.into();
        if !max_denom.is_positive() {
            return Err(Error::undefined("the largest denominator must be at least 1"));
        }
        if self.denom <= max_denom {
            return Ok(self.clone());
        }
        // The neighbours of `self` among the allowed fractions are the last convergent that fits
        // and the last semiconvergent after it.
        let (mut before, mut last) = ((Int::ZERO, Int::ONE), (Int::ONE, Int::ZERO));
        for next in convergent_parts(self.continued_fraction()).take_while(|c| c.1 <= max_denom) {
            before = std::mem::replace(&mut last, next);
        }
        let times = (max_denom - &before.1).quo(&last.1);
        let semi = Self { numer: before.0 + &times * &last.0, denom: before.1 + times * &last.1 };
        let last = Self { numer: last.0, denom: last.1 };
        Ok(if (&semi - self).abs() < (&last - self).abs() { semi } else { last })
    }
}

fn convergent_parts(terms: impl Iterator<Item = Int>) -> impl Iterator<Item = (Int, Int)> {
    let (mut before, mut last) = ((Int::ZERO, Int::ONE), (Int::ONE, Int::ZERO));
    terms.map(move |term| {
        let next = (&term * &last.0 + &before.0, term * &last.1 + &before.1);
        before = std::mem::replace(&mut last, next.clone());
        next
    })
}

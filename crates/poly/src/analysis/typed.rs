//! The way from any polynomial to the integers that the exact algorithms work on.

use numtower::{Complex, Int, Limits, Rat, Tower, Zero};

use crate::exact::Gaussian;
use crate::exact::IntPoly;
use crate::{Basis, Enclosure, Error, Poly, SparsePoly, Storage};

/// A multiple of a polynomial that is not zero, as x^zeros times one with a constant term.
pub(super) struct Cleared {
    pub(super) zeros: u64,
    pub(super) rest: Gaussian,
}

impl Cleared {
    /// From the terms that are not zero, by rising power.
    pub(super) fn new(terms: &[(u64, Complex<Rat>)], limits: &Limits) -> Result<Self, Error> {
        let IntPoly { zeros, deflation, coefficients } = IntPoly::new(terms, limits)?;
        let gap = std::iter::repeat_n(Complex::zero(), deflation - 1);
        let spread =
            coefficients.into_iter().flat_map(|c| gap.clone().chain([c])).skip(deflation - 1);
        Ok(Self { zeros: zeros as u64, rest: Gaussian::new(&spread.collect::<Vec<_>>()) })
    }

    pub(super) fn real(p: &SparsePoly<Rat>, limits: &Limits) -> Result<Self, Error> {
        Self::new(&p.terms().map(|(k, c)| (k, c.clone().into())).collect::<Vec<_>>(), limits)
    }

    /// All the coefficients of a positive multiple of a real polynomial, the low zeros included.
    pub(super) fn dense(p: &SparsePoly<Rat>, limits: &Limits) -> Result<Vec<Int>, Error> {
        limits.check_dense_degree(p.degree().unwrap_or(0) as f64)?;
        let Self { zeros, rest } = Self::real(p, limits)?;
        Ok(std::iter::repeat_n(Int::ZERO, zeros as usize).chain(rest.re).collect())
    }
}

impl Enclosure {
    /// `purpose` completes the error "real coefficients are needed …".
    pub(super) fn real_midpoints(&self, purpose: &str) -> Result<SparsePoly<Rat>, Error> {
        if let Some((power, c)) = self.terms().iter().find(|(_, c)| !c.is_real()) {
            let value = if self.radius_at(*power).is_zero() { c.to_string() } else { "not".into() };
            let place = format!("that of {}^{power} is {value}", self.variable());
            return Err(Error::undefined(format!(
                "real coefficients are needed {purpose}, but {place}"
            )));
        }
        Ok(Poly::sparse(self.terms().iter().map(|(k, c)| (*k, c.re.clone())))
            .with_variable(self.variable()))
    }
}

impl<T: Tower, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The real polynomial as typed, under the default limits.
    pub(super) fn real_typed(&self, purpose: &str) -> Result<SparsePoly<Rat>, Error> {
        self.enclosure(&Limits::new())?.real_midpoints(purpose)
    }
}

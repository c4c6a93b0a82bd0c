//! Eliminating a variable, by Sylvester's determinant.

use numtower::{Limits, Num};

use super::{Monomial, MultiPoly};
use crate::polynomial::{Elimination, sylvester};
use crate::{Error, size};

/// A product of two terms, with its share of merging, costs about this many general operations.
const CELLS_PER_PAIR: f64 = 2.0;

impl<T: Num> MultiPoly<T> {
    /// The resultant in `variable`: a polynomial in the others that is zero wherever the two have a
    /// common root.
    ///
    /// ```
    /// # use numtower::Int;
    /// # use poly::multi::MultiPoly;
    /// let [x, y] = MultiPoly::<Int>::variables_named(["x", "y"]);
    /// let circle = x.pow(2) + y.pow(2) - 1;
    /// assert_eq!(circle.resultant(&(x - y), "x")?.to_string(), "2y^2 - 1");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the work passes the default [`Limits`].
    pub fn resultant(&self, other: &Self, variable: &str) -> Result<Self, Error> {
        self.eliminate(Some(other), variable, &Limits::new())
    }

    /// The discriminant in `variable`.
    ///
    /// ```
    /// # use numtower::Int;
    /// # use poly::multi::MultiPoly;
    /// let p: MultiPoly<Int> = "ax^2 + bx + c".parse()?;
    /// assert_eq!(p.discriminant("x")?.to_string(), "-4ac + b^2");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the work passes the default [`Limits`].
    pub fn discriminant(&self, variable: &str) -> Result<Self, Error> {
        self.eliminate(None, variable, &Limits::new())
    }

    /// The resultant with `other`, or else the discriminant. The terms that cancel on the way cannot
    /// be foreseen, so the work is counted as it is done.
    pub(super) fn eliminate(
        &self,
        other: Option<&Self>,
        variable: &str,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let (a, b) = (self.collect(variable), other.map(|other| other.collect(variable)));
        let rows = a.reach() as f64 + b.as_ref().unwrap_or(&a).reach() as f64;
        size::check_working::<(Monomial, T)>(rows.powi(4) / 4.0, 0.0, limits)?;
        let of =
            b.as_ref().map_or(Elimination::Discriminant(&a), |b| Elimination::Resultant(&a, b));
        let mut pairs = 0.0;
        sylvester(of, |a, b| {
            pairs += (a.terms.len() * b.terms.len()) as f64;
            size::check_working::<(Monomial, T)>(CELLS_PER_PAIR * pairs, 0.0, limits)?;
            a.limited_product(b, limits)
        })
    }
}

//! Changes of coefficient type, and the way to and from one variable.

use numtower::Num;

use super::{Monomial, MultiPoly, Variable};
use crate::coefficient::finest;
use crate::{Basis, Error, Poly, Power, Sparse, SparsePoly, Storage};

impl<T: Num> MultiPoly<T> {
    /// A polynomial in one variable, multiplied out from any basis or center.
    ///
    /// # Errors
    /// If the work or the result is past the default [`Limits`](numtower::Limits).
    pub fn from_poly<B: Basis<T>, S: Storage<T>>(p: &Poly<T, B, S>) -> Result<Self, Error> {
        let (powers, variable) =
            (p.express::<_, Sparse<T>>(&Power::default())?, Variable::new(p.variable()));
        let terms =
            powers.into_terms().rev().map(|(k, c)| (Monomial::power(variable.clone(), k), c));
        Ok(Self::ordered(terms.collect()))
    }

    /// The same polynomial in its one variable. That of a constant is x.
    ///
    /// # Errors
    /// If more than one variable occurs.
    pub fn to_poly(&self) -> Result<SparsePoly<T>, Error> {
        let mut names =
            self.terms().flat_map(|(monomial, _)| monomial.factors()).map(|(name, _)| name);
        let variable = names.next().unwrap_or("x");
        if let Some(other) = names.find(|name| *name != variable) {
            return Err(Error::variables(variable, other));
        }
        let terms = self.terms().map(|(monomial, c)| (monomial.degree(), c.clone()));
        Ok(Poly::sparse(terms).with_variable(variable))
    }

    /// The same polynomial in one of its variables, with coefficients in the others.
    ///
    /// ```
    /// # use numtower::Int;
    /// # use poly::multi::MultiPoly;
    /// let [x, y] = MultiPoly::<Int>::variables_named(["x", "y"]);
    /// let p = (x + y + 1).pow(2).collect("x");
    /// assert_eq!(p.coefficient(1).to_string(), "2y + 2");
    /// ```
    pub fn collect(&self, variable: &str) -> SparsePoly<Self> {
        let mut terms: Vec<_> = self.terms().map(|(m, c)| (m.exponent(variable), m, c)).collect();
        terms.sort_by_key(|(k, ..)| *k);
        let coefficients = terms.chunk_by(|a, b| a.0 == b.0).map(|run| {
            let without = |name: &str, k: u64| if name == variable { 0 } else { k };
            let terms = run.iter().map(|(_, m, c)| (m.lowered(without), (*c).clone()));
            (run[0].0, Self::ordered(terms.collect()))
        });
        Poly::sparse(coefficients).with_variable(variable)
    }

    /// Converts each coefficient that is not zero.
    pub fn map<U: Num>(&self, mut convert: impl FnMut(&T) -> U) -> MultiPoly<U> {
        MultiPoly::ordered(
            self.terms().map(|(monomial, c)| (monomial.clone(), convert(c))).collect(),
        )
    }

    /// Like [`map`](Self::map), for a conversion that can fail.
    ///
    /// # Errors
    /// The first error of `convert`.
    pub fn try_map<U: Num, E: Into<Error>>(
        &self,
        mut convert: impl FnMut(&T) -> Result<U, E>,
    ) -> Result<MultiPoly<U>, Error> {
        let terms = self.terms().map(|(m, c)| Ok((m.clone(), convert(c).map_err(Into::into)?)));
        Ok(MultiPoly::ordered(terms.collect::<Result<_, Error>>()?))
    }

    /// The coefficient whose precision an exact number takes when it is promoted to meet this
    /// polynomial.
    pub(super) fn gauge(&self) -> Option<&T> {
        finest(self.terms().map(|(_, c)| c))
    }
}

impl<T: Num, B: Basis<T>, S: Storage<T>> TryFrom<&Poly<T, B, S>> for MultiPoly<T> {
    type Error = Error;

    fn try_from(p: &Poly<T, B, S>) -> Result<Self, Error> {
        Self::from_poly(p)
    }
}

impl<T: Num> TryFrom<&MultiPoly<T>> for Poly<T> {
    type Error = Error;

    fn try_from(p: &MultiPoly<T>) -> Result<Self, Error> {
        p.to_poly()?.to_dense()
    }
}

use std::collections::BTreeMap;
use std::marker::PhantomData;

use numtower::Num;

use super::{FixedPoly, Name, SparsePoly};
use crate::coefficient::is_rational;
use crate::{Basis, Dense, Error, Fixed, Poly, Power, Sparse, Storage, exponent, size};

/// # Making one
impl<T: Num> Poly<T> {
    /// The polynomial with these coefficients, constant first.
    ///
    /// ```
    /// # use numtower::Rat;
    /// # use poly::Poly;
    /// assert_eq!(Poly::new(vec![1.0, 0.0, 2.0]).eval(3.0), 19.0);
    /// assert_eq!(Poly::<Rat>::from([5, -1, 2]).with_variable("t").to_string(), "2t^2 - t + 5");
    /// ```
    pub fn new(coefficients: Vec<T>) -> Self {
        Self::assemble(Power::default(), Dense::new(coefficients))
    }

    /// The zero polynomial.
    pub fn zero() -> Self {
        Self::default()
    }

    /// The constant 1.
    pub fn one() -> Self {
        Self::constant(T::one())
    }

    /// A constant.
    pub fn constant(value: T) -> Self {
        Self::new(vec![value])
    }

    /// The polynomial x.
    pub fn x() -> Self {
        Self::new(vec![T::zero(), T::one()])
    }

    /// The monic polynomial with these roots.
    ///
    /// ```
    /// # use numtower::Int;
    /// # use poly::Poly;
    /// assert_eq!(Poly::from_roots([1, 2, 2].map(Int::from)).to_string(), "x^3 - 5x^2 + 8x - 4");
    /// ```
    pub fn from_roots(roots: impl IntoIterator<Item = T>) -> Self {
        Self::with_roots(&roots.into_iter().collect::<Vec<_>>())
    }

    /// Exact factors multiply fastest in halves of equal size.
    fn with_roots(roots: &[T]) -> Self {
        if roots.len() > 2 && roots.iter().all(is_rational) {
            let (left, right) = roots.split_at(roots.len() / 2);
            return Self::with_roots(left) * Self::with_roots(right);
        }
        roots.iter().map(|root| Self::new(vec![-root.clone(), T::one()])).product()
    }
}

impl<T: Num> SparsePoly<T> {
    /// The sum of these terms, each an exponent and a coefficient, in any order.
    ///
    /// ```
    /// # use numtower::Int;
    /// # use poly::Poly;
    /// let p = Poly::sparse([(1_000_000_000, Int::from(3)), (0, Int::from(1))]);
    /// assert_eq!(p.pow(2).to_string(), "9x^2000000000 + 6x^1000000000 + 1");
    /// ```
    pub fn sparse(terms: impl IntoIterator<Item = (u64, T)>) -> Self {
        Self::assemble(Power::default(), Sparse::new(terms))
    }

    pub(crate) fn into_terms(self) -> impl DoubleEndedIterator<Item = (u64, T)> {
        self.cells.into_terms()
    }
}

impl<T: Num, const N: usize> FixedPoly<T, N> {
    /// The polynomial with these coefficients, constant first, and room for no more.
    pub fn fixed(coefficients: [T; N]) -> Self {
        Self::assemble(Power::default(), Fixed::new(coefficients))
    }
}

impl<T: Num, B: Basis<T>> Poly<T, B> {
    /// The polynomial with these coefficients in `basis`, that of element 0 first.
    ///
    /// # Errors
    /// If a Bernstein basis has fewer elements than there are coefficients.
    pub fn in_basis(basis: B, coefficients: impl IntoIterator<Item = T>) -> Result<Self, Error> {
        Self::checked(basis, Dense::new(coefficients.into_iter().collect()))
    }

    /// Element `index` of `basis`.
    ///
    /// # Errors
    /// If there is no such element, or the index is too large to store.
    pub fn element(basis: B, index: u64) -> Result<Self, Error> {
        Self::from_terms(basis, [(index, T::one())])
    }

    /// The constant 1 in `basis`.
    ///
    /// # Errors
    /// If a Bernstein basis is too large to store.
    pub fn one_in(basis: B) -> Result<Self, Error> {
        Poly::one().convert(basis)
    }

    /// The polynomial x in `basis`.
    ///
    /// # Errors
    /// If the recurrence of the basis divides by zero.
    pub fn variable_in(basis: B) -> Result<Self, Error> {
        Poly::x().convert(basis)
    }
}

impl<T: Num, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The sum of these terms in any basis and storage. A term is an index and a coefficient.
    ///
    /// # Errors
    /// If an index is past the end of the basis, or too large for the storage.
    pub fn from_terms(basis: B, terms: impl IntoIterator<Item = (u64, T)>) -> Result<Self, Error> {
        Self::checked(basis, S::from_terms(terms)?)
    }

    /// The same coefficients in another basis, which makes another polynomial. To keep the
    /// polynomial and change the coefficients, use [`convert`](Self::convert).
    ///
    /// # Errors
    /// If an index is past the end of the basis.
    pub fn with_basis<C: Basis<T>>(self, basis: C) -> Result<Poly<T, C, S>, Error> {
        Ok(Poly { name: self.name, ..Poly::checked(basis, self.cells)? })
    }

    fn checked(basis: B, cells: S) -> Result<Self, Error> {
        let poly = Self::assemble(basis, cells);
        let top = exponent::checked_exponent(poly.cells.top().unwrap_or(0).into())?;
        let dimension = poly.basis.dimension();
        if let Some(dimension) = dimension.filter(|&dimension| top >= dimension) {
            return Err(Error::undefined(format!(
                "a basis of {dimension} elements has no element {top}"
            )));
        }
        if !poly.is_in_powers() {
            // Only powers step over a gap at no cost, so here sparse storage buys no larger degree.
            size::check_vector::<T>(dimension.unwrap_or(top))?;
        }
        Ok(poly)
    }

    pub(crate) fn assemble(basis: B, cells: S) -> Self {
        Self { cells, basis, name: Name::default(), coefficient: PhantomData }
    }

    /// Zero, in this variable and a basis like this one.
    pub(crate) fn zero_like(&self) -> Self {
        self.with_parts((self.basis.spanning(0), S::empty()))
    }

    /// A constant, in this variable and a basis like this one.
    pub(crate) fn constant_like(&self, value: T) -> Result<Self, Error> {
        let mut constant = self.zero_like();
        constant.add_constant(value)?;
        Ok(constant)
    }
}

impl<T: Num, B: Basis<T> + Default, S: Storage<T>> Default for Poly<T, B, S> {
    /// The zero polynomial.
    fn default() -> Self {
        Self::assemble(B::default(), S::empty())
    }
}

impl<T: Num, U: Into<T>, const N: usize> From<[U; N]> for Poly<T> {
    /// Converts each coefficient, constant first.
    fn from(coefficients: [U; N]) -> Self {
        coefficients.into_iter().map(Into::into).collect()
    }
}

impl<T: Num> From<Vec<T>> for Poly<T> {
    /// Takes the coefficients, constant first.
    fn from(coefficients: Vec<T>) -> Self {
        Self::new(coefficients)
    }
}

impl<T: Num> From<BTreeMap<u64, T>> for SparsePoly<T> {
    /// Takes a map from exponents to coefficients.
    fn from(terms: BTreeMap<u64, T>) -> Self {
        Self::sparse(terms)
    }
}

impl<T: Num> FromIterator<T> for Poly<T> {
    /// Collects the coefficients, constant first.
    fn from_iter<I: IntoIterator<Item = T>>(coefficients: I) -> Self {
        Self::new(coefficients.into_iter().collect())
    }
}

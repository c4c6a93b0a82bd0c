//! Changes of coefficient type, basis, center and storage.

use std::borrow::Cow;

use numtower::{Field, Limits, Num};

use super::{PolyOver, Scalar};
use crate::basis::{Recast, check_triangle};
use crate::coefficient::{cast, cast_ref, finest, is_rational, is_type};
use crate::storage::Cells;
use crate::{Basis, Dense, Error, Fixed, Poly, Power, Sparse, Storage, powers, size};

impl<T: Num, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The same polynomial in another basis.
    ///
    /// A Bernstein basis that is too small for the polynomial is raised to its degree.
    ///
    /// # Errors
    /// If the work or the result is past the default [`Limits`].
    pub fn convert<C: Basis<T>>(&self, basis: C) -> Result<Poly<T, C, S>, Error> {
        self.limited_convert(basis, &Limits::new())
    }

    pub(crate) fn limited_convert<C: Basis<T>>(
        &self,
        basis: C,
        limits: &Limits,
    ) -> Result<Poly<T, C, S>, Error> {
        let mut converted = self.limited_express(&basis, limits)?;
        let Some(dimension) = basis.dimension() else { return Ok(converted) };
        // Only a series that was in a finite basis already can reach past its degree.
        if self.basis.dimension().is_some()
            && converted.reach() >= dimension
            && converted.degree() < Some(converted.reach())
        {
            converted =
                converted.into_basis(&Power::default(), limits)?.into_basis(&basis, limits)?;
        }
        if converted.reach() + 1 < dimension {
            check_triangle(&basis, limits)?;
        }
        let mut padded = self.with_cells(S::empty()).with_basis(basis)?;
        padded.add_weighed(&converted, T::clone)?;
        Ok(padded)
    }

    /// The same polynomial in powers of x.
    ///
    /// # Errors
    /// If the work or the result is past the default [`Limits`].
    pub fn to_power(&self) -> Result<Poly<T, Power<T>, S>, Error> {
        self.convert(Power::default())
    }

    /// The same polynomial in powers of x − `center`.
    ///
    /// ```
    /// # use numtower::{Int, Rat};
    /// # use poly::Poly;
    /// let p = Poly::<Int>::from([0, 0, 1]).recenter(Rat::new(-1, 2))?;
    /// assert_eq!(p.to_string(), "(x + 1/2)^2 - (x + 1/2) + 1/4");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the work or the result is past the default [`Limits`].
    pub fn recenter<X: Scalar<T>>(
        &self,
        center: X,
    ) -> Result<PolyOver<X::Output, T, Power<T>, S>, Error>
    where
        B: Recast<T, X::Output>,
    {
        self.promoted(center.lift()).express(&Power::about(center.value(self.gauge()).into_owned()))
    }

    /// The same polynomial with every coefficient written out.
    ///
    /// # Errors
    /// If the degree is past the default limit on dense degree.
    pub fn to_dense(&self) -> Result<Poly<T, B, Dense<T>>, Error> {
        if S::SPARSE {
            size::check_terms(self.cells.top().unwrap_or(0) as f64, &Limits::default())?;
        }
        Ok(self.with_cells(Dense::copy_of(&self.cells)?))
    }

    /// The same polynomial with only the coefficients that are not zero.
    pub fn to_sparse(&self) -> Poly<T, B, Sparse<T>> {
        self.with_cells(Sparse::new(self.terms().map(|(index, c)| (index, c.clone()))))
    }

    /// The same polynomial with room for `N` coefficients.
    ///
    /// # Errors
    /// If it has more.
    pub fn to_fixed<const N: usize>(&self) -> Result<Poly<T, B, Fixed<T, N>>, Error> {
        Ok(self.with_cells(Fixed::copy_of(&self.cells)?))
    }

    /// Converts each coefficient that is not zero, and the center or nodes.
    ///
    /// ```
    /// # use numtower::Int;
    /// # use poly::Poly;
    /// assert_eq!(Poly::<Int>::from([1, 2]).map(Int::to_f64).eval(0.25), 1.5);
    /// ```
    pub fn map<U: Num>(&self, mut convert: impl FnMut(&T) -> U) -> PolyOver<U, T, B, S>
    where
        B: Recast<T, U>,
    {
        self.try_map(|c| Ok::<U, Error>(convert(c))).expect("the same terms fit the same storage")
    }

    /// The same polynomial with coefficients of a type that holds these.
    ///
    /// ```
    /// # use numtower::{Int, Rat};
    /// # use poly::Poly;
    /// let p: Poly<Int> = "2x + 1".parse()?;
    /// assert_eq!(&p / 2 * 2, p.cast::<Rat>());
    /// # Ok::<(), poly::Error>(())
    /// ```
    pub fn cast<U: Num + From<T>>(&self) -> PolyOver<U, T, B, S>
    where
        B: Recast<T, U>,
    {
        self.map(|c| U::from(c.clone()))
    }

    /// Like [`map`](Self::map), for a conversion that can fail.
    ///
    /// # Errors
    /// The first error of `convert`.
    pub fn try_map<U: Num, E: Into<Error>>(
        &self,
        mut convert: impl FnMut(&T) -> Result<U, E>,
    ) -> Result<PolyOver<U, T, B, S>, Error>
    where
        B: Recast<T, U>,
    {
        let basis = Recast::<T, U>::recast(&self.basis, |c| convert(c).map_err(Into::into))?;
        Ok(self.with_parts((basis, self.map_cells(|c| convert(c).map_err(Into::into))?)))
    }

    /// `try_map` into a field, which needs no bound on the basis.
    pub(crate) fn in_field<U: Field, R: Storage<U>>(
        &self,
        mut convert: impl FnMut(&T) -> Result<U, Error>,
    ) -> Result<Poly<U, B::InField<U>, R>, Error> {
        Ok(self.with_parts((self.basis.in_field(&mut convert)?, self.map_cells(convert)?)))
    }

    fn map_cells<U: Num, R: Storage<U>>(
        &self,
        mut convert: impl FnMut(&T) -> Result<U, Error>,
    ) -> Result<R, Error> {
        let mut cells = R::empty();
        self.terms().rev().try_for_each(|(index, c)| cells.add_at(index, convert(c)?))?;
        Ok(cells)
    }

    /// `map` for a promotion, which has nothing to do where the type stays.
    pub(crate) fn promoted<U: Num>(
        &self,
        promote: impl FnMut(&T) -> U,
    ) -> Cow<'_, PolyOver<U, T, B, S>>
    where
        B: Recast<T, U>,
    {
        cast_ref(self).map_or_else(|| Cow::Owned(self.map(promote)), Cow::Borrowed)
    }

    pub(super) fn into_promoted<U: Num>(self, promote: impl FnMut(&T) -> U) -> PolyOver<U, T, B, S>
    where
        B: Recast<T, U>,
    {
        if !is_type::<Self, PolyOver<U, T, B, S>>() {
            return self.map(promote);
        }
        cast(self).expect("the types are one")
    }

    /// The coefficient whose precision an exact number takes when it is promoted to meet this
    /// polynomial.
    pub(crate) fn gauge(&self) -> Option<&T> {
        finest(self.terms().map(|(_, c)| c))
    }

    /// `limited_express`, without a copy where nothing changes.
    pub(crate) fn into_basis<C: Basis<T>>(
        self,
        basis: &C,
        limits: &Limits,
    ) -> Result<Poly<T, C, S>, Error> {
        match cast_ref::<C>(&self.basis).filter(|own| own.is_like(basis)) {
            Some(own) => Ok(Poly { name: self.name, ..Poly::assemble(own.clone(), self.cells) }),
            None => self.limited_express(basis, limits),
        }
    }

    /// `limited_express` under the default limits.
    pub(crate) fn express<C: Basis<T>, R: Storage<T>>(
        &self,
        basis: &C,
    ) -> Result<Poly<T, C, R>, Error> {
        self.limited_express(basis, &Limits::new())
    }

    /// This polynomial in any storage, and in a basis that is like `basis`.
    pub(crate) fn limited_express<C: Basis<T>, R: Storage<T>>(
        &self,
        basis: &C,
        limits: &Limits,
    ) -> Result<Poly<T, C, R>, Error> {
        if let Some(own) = cast_ref::<C>(&self.basis).filter(|own| own.is_like(basis)) {
            return Ok(self.with_parts((own.clone(), R::copy_of(&self.cells)?)));
        }
        if self.is_constant() {
            let zero: Poly<T, C, R> = self.with_parts((basis.clone(), R::empty()));
            return zero.constant_like(self.coefficient(0));
        }
        if let (Some(from), Some(to)) = (self.basis.as_powers(), basis.as_powers()) {
            let cells = powers::shift(&self.cells, &to.center().sub_ref(from.center()), limits)?;
            return Ok(self.with_parts((basis.clone(), cells)));
        }
        if let Some(p) = cast_ref::<Poly<T, Power<T>, S>>(self)
            && is_rational(p.center())
            && p.terms().all(|(_, c)| is_rational(c))
            && let Some(parts) = basis.of_exact_powers(p, limits)
        {
            return Ok(self.with_parts(parts?));
        }
        if basis.dimension().is_some()
            && self.basis.dimension().is_none()
            && !self.is_in_powers()
            && self.terms().all(|(_, c)| is_rational(c))
        {
            let powers: Poly<T> = self.limited_express(&Power::default(), limits)?;
            return powers.limited_express(basis, limits);
        }
        if const { !R::SPARSE } {
            return self.basis.compose(
                &self.cells,
                &self.with_parts(basis.identity::<R>()?),
                limits,
            );
        }
        // The partial sums are full, whatever the result is.
        let x = self.with_parts(basis.identity::<Dense<T>>()?);
        self.basis.compose(&self.cells, &x, limits)?.express(basis)
    }
}

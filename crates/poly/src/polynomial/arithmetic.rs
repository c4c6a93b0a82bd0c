//! Sums, products and powers, as plain functions.

use numtower::{Limits, Num};

use super::operand::Side;
use super::{Name, Operand, PolyOver};
use crate::basis::Recast;
use crate::size::{self, Size};
use crate::{Basis, Error, Poly, Storage, powers};

/// A ring operation.
#[derive(Clone, Copy)]
pub(super) enum Operation {
    Add,
    Sub,
    Mul,
}

/// # Arithmetic
impl<T: Num, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The sum, where `+` would panic on an error.
    ///
    /// # Errors
    /// If the variables differ and neither side is constant, or the result does not fit.
    pub fn checked_add<X: Operand<T>>(
        &self,
        other: X,
    ) -> Result<PolyOver<X::Output, T, B, S>, Error>
    where
        B: Recast<T, X::Output>,
    {
        self.clone().combine(Operation::Add, &other)
    }

    /// The difference, where `-` would panic on an error.
    ///
    /// # Errors
    /// If the variables differ and neither side is constant, or the result does not fit.
    pub fn checked_sub<X: Operand<T>>(
        &self,
        other: X,
    ) -> Result<PolyOver<X::Output, T, B, S>, Error>
    where
        B: Recast<T, X::Output>,
    {
        self.clone().combine(Operation::Sub, &other)
    }

    /// The product, where `*` would panic on an error.
    ///
    /// # Errors
    /// If the variables differ and neither side is constant, or the result does not fit.
    pub fn checked_mul<X: Operand<T>>(
        &self,
        other: X,
    ) -> Result<PolyOver<X::Output, T, B, S>, Error>
    where
        B: Recast<T, X::Output>,
    {
        self.clone().combine(Operation::Mul, &other)
    }

    /// A power.
    ///
    /// # Panics
    /// Where [`checked_pow`](Self::checked_pow) returns an error.
    #[must_use]
    #[track_caller]
    pub fn pow(&self, exponent: u64) -> Self {
        super::or_panic(self.checked_pow(exponent))
    }

    /// A power.
    ///
    /// # Errors
    /// If the result does not fit the storage, or is estimated to be past the default [`Limits`].
    pub fn checked_pow(&self, exponent: u64) -> Result<Self, Error> {
        self.limited_pow(exponent, &Limits::default())
    }

    pub(crate) fn limited_pow(&self, exponent: u64, limits: &Limits) -> Result<Self, Error> {
        if self.is_in_powers() {
            return Ok(self.with_cells(powers::raise(&self.cells, exponent, limits)?));
        }
        if exponent == 0 {
            return self.constant_like(T::one());
        }
        let top = self.reach();
        let (half, bits) =
            (top as f64 * exponent as f64 / 2.0, Size::of(&self.cells).bits * exponent as f64);
        size::check_number(bits, limits)?;
        let growth = if size::grows(&self.cells) { half * self.growth(half) } else { 0.0 };
        size::check_working::<T>(half * half, bits / 2.0 + growth, limits)?;
        numtower::try_power(self, &[exponent], Self::times)
    }

    pub(super) fn combine<X: Operand<T>>(
        self,
        operation: Operation,
        other: &X,
    ) -> Result<PolyOver<X::Output, T, B, S>, Error>
    where
        B: Recast<T, X::Output>,
    {
        let gauge = self.gauge().cloned();
        let mut result = self.into_promoted(other.lift());
        result.apply(operation, other.side(gauge.as_ref(), &result.basis)?)?;
        Ok(result)
    }

    pub(super) fn apply(
        &mut self,
        operation: Operation,
        other: Side<'_, T, B, S>,
    ) -> Result<(), Error> {
        match (operation, other) {
            (Operation::Add, Side::Number(c)) => self.add_constant(c.into_owned())?,
            (Operation::Sub, Side::Number(c)) => self.add_constant(-c.into_owned())?,
            (Operation::Mul, Side::Number(c)) => self.update(|cell| *cell *= &*c),
            (Operation::Add, Side::Poly(other)) => self.add_weighed(&other, T::clone)?,
            (Operation::Sub, Side::Poly(other)) => self.add_weighed(&other, |c| -c.clone())?,
            (Operation::Mul, Side::Poly(other)) => *self = self.times(&other)?,
        }
        Ok(())
    }

    pub(crate) fn add_constant(&mut self, constant: T) -> Result<(), Error> {
        self.basis.add_constant(&mut self.cells, constant)
    }

    /// Adds a polynomial in a like basis, each of its coefficients passing through `weigh`.
    pub(crate) fn add_weighed(
        &mut self,
        other: &Self,
        weigh: impl Fn(&T) -> T,
    ) -> Result<(), Error> {
        self.name = self.shared_name(other)?;
        self.basis.add_series(&mut self.cells, (&other.basis, &other.cells), weigh)
    }

    /// The product with a polynomial in a like basis.
    pub(crate) fn times(&self, other: &Self) -> Result<Self, Error> {
        let name = self.shared_name(other)?;
        Ok(Self {
            name,
            ..self.with_parts(self.basis.product(&self.cells, (&other.basis, &other.cells))?)
        })
    }

    /// The variable of a result. A constant goes with any.
    pub(super) fn shared_name(&self, other: &Self) -> Result<Name, Error> {
        if self.name == other.name || other.is_constant() {
            Ok(self.name.clone())
        } else if self.is_constant() {
            Ok(other.name.clone())
        } else {
            Err(Error::variables(self.variable(), other.variable()))
        }
    }

    /// An operand as a polynomial in this variable and a like basis, with this polynomial renamed
    /// to suit it.
    pub(crate) fn meet(mut self, other: Side<'_, T, B, S>) -> Result<[Self; 2], Error> {
        let mut other = match other {
            Side::Number(c) => self.constant_like(c.into_owned())?,
            Side::Poly(other) => other.into_owned(),
        };
        self.name = self.shared_name(&other)?;
        other.name = self.name.clone();
        Ok([self, other])
    }

    /// Both sides of an operation, in one coefficient type, variable, basis and storage.
    #[expect(clippy::type_complexity, reason = "it is a pair of polynomials")]
    pub(crate) fn pair<X: Operand<T>>(
        &self,
        other: &X,
    ) -> Result<[PolyOver<X::Output, T, B, S>; 2], Error>
    where
        B: Recast<T, X::Output>,
    {
        let left = self.promoted(other.lift()).into_owned();
        let right = other.side(self.gauge(), &left.basis)?;
        left.meet(right)
    }
}

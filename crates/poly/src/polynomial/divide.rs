//! Division, which moves integer coefficients to the fractions as `Int / Int` does.

use numtower::{Domain, Field, Num};

use super::operand::Side;
use super::{Operand, PolyOver};
use crate::basis::Recast;
use crate::coefficient::leading_divisor;
use crate::{Basis, Error, Poly, Storage};

/// The field in which coefficients of type `T` are divided.
pub(crate) type Fraction<T> = <T as Domain>::Fraction;

/// The polynomial in which a division of `Poly<T, B, S>` by `X` ends.
pub(crate) type Quotient<X, T, B, S> = PolyOver<Fraction<<X as Operand<T>>::Output>, T, B, S>;

/// # Division and common factors
impl<T: Num, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The quotient and the remainder by any divisor. Integer coefficients become fractions.
    ///
    /// ```
    /// # use numtower::Int;
    /// # use poly::Poly;
    /// let (quotient, remainder) = Poly::<Int>::from([1, 0, 1]).div_rem(Poly::<Int>::from([0, 2]))?;
    /// assert_eq!([quotient.to_string(), remainder.to_string()], ["(1/2)x", "1"]);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the divisor is zero, its leading coefficient may be zero, the variables differ, or the
    /// quotient is past the default [`Limits`](numtower::Limits).
    #[expect(clippy::type_complexity, reason = "it is a pair of polynomials")]
    pub fn div_rem<X: Operand<T, Output: Domain>>(
        &self,
        divisor: X,
    ) -> Result<(Quotient<X, T, B, S>, Quotient<X, T, B, S>), Error>
    where
        B: Recast<T, Fraction<X::Output>>,
    {
        let [dividend, divisor] = self.fraction_pair(&divisor)?;
        let [quotient, remainder] = dividend.divided(&divisor)?;
        Ok((quotient, remainder))
    }

    /// The quotient of [`div_rem`](Self::div_rem).
    ///
    /// # Errors
    /// As for `div_rem`.
    pub fn quo<X: Operand<T, Output: Domain>>(
        &self,
        divisor: X,
    ) -> Result<Quotient<X, T, B, S>, Error>
    where
        B: Recast<T, Fraction<X::Output>>,
    {
        Ok(self.div_rem(divisor)?.0)
    }

    /// The remainder of [`div_rem`](Self::div_rem). In sparse powers, the quotient is never formed.
    ///
    /// ```
    /// # use numtower::Int;
    /// # use poly::SparsePoly;
    /// let p: SparsePoly<Int> = "x^1000000000 + x".parse()?;
    /// assert_eq!(p.rem("x^2 + 1".parse::<SparsePoly<Int>>()?)?.to_string(), "x + 1");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for `div_rem`.
    pub fn rem<X: Operand<T, Output: Domain>>(
        &self,
        divisor: X,
    ) -> Result<Quotient<X, T, B, S>, Error>
    where
        B: Recast<T, Fraction<X::Output>>,
    {
        let [a, b] = self.fraction_pair(&divisor)?;
        a.remainder_of(&b)
    }

    /// The quotient, where `/` would panic on an error.
    ///
    /// # Errors
    /// If the divisor is or may be zero.
    pub fn checked_div<X: Operand<T, Output: Domain>>(
        &self,
        divisor: X,
    ) -> Result<Quotient<X, T, B, S>, Error>
    where
        B: Recast<T, Fraction<X::Output>>,
    {
        let lift = divisor.lift();
        let mut quotient = self.promoted(|c| lift(c).into_fraction()).into_owned();
        let divisor = divisor.field_side(self.gauge(), &quotient.basis, Domain::into_fraction)?;
        quotient.take_quotient(divisor)?;
        Ok(quotient)
    }

    /// Both sides of a division, in one field, variable, basis and storage.
    pub(crate) fn fraction_pair<X: Operand<T, Output: Domain>>(
        &self,
        other: &X,
    ) -> Result<[Quotient<X, T, B, S>; 2], Error>
    where
        B: Recast<T, Fraction<X::Output>>,
    {
        let lift = other.lift();
        let left = self.promoted(|c| lift(c).into_fraction()).into_owned();
        let right = other.field_side(self.gauge(), &left.basis, Domain::into_fraction)?;
        left.meet(right)
    }
}

impl<T: Field, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    pub(super) fn take_quotient(&mut self, divisor: Side<'_, T, B, S>) -> Result<(), Error> {
        if let Side::Number(number) = divisor {
            return self.divide_by(&number);
        }
        let [dividend, divisor] = self.clone().meet(divisor)?;
        [*self, _] = dividend.divided(&divisor)?;
        Ok(())
    }

    pub(super) fn take_remainder(&mut self, divisor: Side<'_, T, B, S>) -> Result<(), Error> {
        let [dividend, divisor] = self.clone().meet(divisor)?;
        *self = dividend.remainder_of(&divisor)?;
        Ok(())
    }

    fn remainder_of(&self, divisor: &Self) -> Result<Self, Error> {
        if self.is_in_powers() {
            return Ok(self.with_cells(crate::powers::remainder(&self.cells, &divisor.cells)?));
        }
        self.divided(divisor).map(|[_, remainder]| remainder)
    }

    /// The quotient and the remainder by a polynomial in a like basis.
    pub(crate) fn divided(&self, divisor: &Self) -> Result<[Self; 2], Error> {
        let parts = self.basis.division(&self.cells, (&divisor.basis, &divisor.cells))?;
        Ok(parts.map(|part| self.with_parts(part)))
    }

    pub(crate) fn divide_by(&mut self, divisor: &T) -> Result<(), Error> {
        let mut outcome = T::zero().checked_div(divisor).map(drop);
        self.update(|c| match c.checked_div(divisor) {
            Ok(quotient) => *c = quotient,
            Err(error) => outcome = Err(error),
        });
        Ok(outcome?)
    }
}

/// Divides by the leading coefficient, which is returned and leaves exactly 1 in its place.
pub(crate) fn make_monic<T: Field, S: Storage<T>>(
    a: &mut crate::Poly<T, crate::Power<T>, S>,
) -> Result<T, Error> {
    let top = leading_divisor(&a.cells)?.0;
    let leading = a.cells.take(top);
    a.divide_by(&leading)?;
    a.cells.add_at(top, T::one())?;
    Ok(leading)
}

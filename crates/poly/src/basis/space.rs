//! The kinds of value at which a three-term basis is summed. Clenshaw's rule needs no more of
//! them than these operations, so one routine evaluates, composes and multiplies.

use numtower::Field;

use super::Basis;
use crate::{Error, Poly, Storage};

/// A vector space on which x acts, and a vector in it that stands for 1.
pub(super) trait Space<T> {
    type Vector;

    fn zero(&self) -> Self::Vector;
    fn times_x(&self, v: &Self::Vector) -> Result<Self::Vector, Error>;
    fn add_unit(&self, v: &mut Self::Vector, factor: &T) -> Result<(), Error>;
    fn add_scaled(&self, v: &mut Self::Vector, w: &Self::Vector, factor: &T) -> Result<(), Error>;
    fn update(&self, v: &mut Self::Vector, change: impl FnMut(&mut T));
}

/// Numbers, with x one of them.
pub(super) struct AtNumber<'a, T>(pub &'a T);

impl<T: Field> Space<T> for AtNumber<'_, T> {
    type Vector = T;

    fn zero(&self) -> T {
        T::zero()
    }

    fn times_x(&self, v: &T) -> Result<T, Error> {
        Ok(v.mul_ref(self.0))
    }

    fn add_unit(&self, v: &mut T, factor: &T) -> Result<(), Error> {
        *v += factor;
        Ok(())
    }

    fn add_scaled(&self, v: &mut T, w: &T, factor: &T) -> Result<(), Error> {
        *v += w.mul_ref(factor);
        Ok(())
    }

    fn update(&self, v: &mut T, mut change: impl FnMut(&mut T)) {
        change(v);
    }
}

/// Polynomials, with x one of them.
impl<T: Field, B: Basis<T>, S: Storage<T>> Space<T> for Poly<T, B, S> {
    type Vector = Self;

    fn zero(&self) -> Self {
        self.zero_like()
    }

    fn times_x(&self, v: &Self) -> Result<Self, Error> {
        v.times(self)
    }

    fn add_unit(&self, v: &mut Self, factor: &T) -> Result<(), Error> {
        v.add_constant(factor.clone())
    }

    fn add_scaled(&self, v: &mut Self, w: &Self, factor: &T) -> Result<(), Error> {
        v.add_weighed(w, |c| c.mul_ref(factor))
    }

    fn update(&self, v: &mut Self, change: impl FnMut(&mut T)) {
        v.update(change);
    }
}

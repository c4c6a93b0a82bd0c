use numtower::{Limits, Num, Promote};

use super::or_panic;
use super::{Operand, PolyOver, Scalar};
use crate::basis::{Algorithms, Recast};
use crate::size::{self, Size};
use crate::{Basis, Error, Poly, Power, Storage};

/// # Values
impl<T: Num, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The value at a number, by Horner's, Clenshaw's or de Casteljau's rule. Types promote.
    ///
    /// ```
    /// # use numtower::{Int, Rat};
    /// # use poly::Poly;
    /// let p = Poly::<Int>::from([7, -1, 1, 2]);
    /// assert_eq!(p.eval(-2), Int::from(-3));
    /// assert_eq!(p.eval(Rat::new(1, 2)), Rat::from(7));
    /// assert_eq!(p.eval(0.5), 7.0);
    /// ```
    ///
    /// # Panics
    /// If the recurrence of the basis divides by zero, as it may in a finite field.
    #[inline]
    #[track_caller]
    pub fn eval<X: Scalar<T>>(&self, x: X) -> X::Output
    where
        B: Recast<T, X::Output>,
    {
        let promoted = self.promoted(x.lift());
        or_panic(promoted.basis.value(&promoted.cells, &x.value(self.gauge())))
    }

    /// Like [`eval`](Self::eval), for input that may be too large.
    ///
    /// # Errors
    /// If an exact value is estimated to be past the default [`Limits`].
    pub fn checked_eval<X: Scalar<T>>(&self, x: X) -> Result<X::Output, Error>
    where
        B: Recast<T, X::Output>,
    {
        self.promoted(x.lift()).limited_value(&x.value(self.gauge()), &Limits::new())
    }

    pub(crate) fn limited_value(&self, x: &T, limits: &Limits) -> Result<T, Error> {
        let center = self.basis.as_powers().map(Power::center);
        let offset = center.map_or_else(|| x.clone(), |center| x.sub_ref(center));
        let growth = Size::of_constant(&offset).bits;
        size::check_number(growth * self.cells.top().unwrap_or(0) as f64, limits)?;
        self.basis.value(&self.cells, x)
    }

    /// The value at a polynomial: p(q(x)), in the variable, basis and storage of `inner`.
    ///
    /// ```
    /// # use numtower::Int;
    /// # use poly::Poly;
    /// let x = Poly::<Int>::x();
    /// assert_eq!((x.pow(2) + 1).compose(&(&x - 1))?.to_string(), "x^2 - 2x + 2");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the result does not fit the storage, or is estimated to be past the default [`Limits`].
    pub fn compose<U: Num, C, R: Storage<U>>(
        &self,
        inner: &Poly<U, C, R>,
    ) -> Result<PolyOver<<T as Promote<U>>::Output, U, C, R>, Error>
    where
        T: Promote<U>,
        B: Recast<T, <T as Promote<U>>::Output>,
        C: Basis<U> + Recast<U, <T as Promote<U>>::Output>,
    {
        let outer = self.promoted(Operand::<T>::lift(inner));
        let gauge = self.gauge();
        let inner = inner.promoted(|c| Scalar::<T>::value(&c, gauge).into_owned());
        outer.basis.compose(&outer.cells, &inner, &Limits::new())
    }
}

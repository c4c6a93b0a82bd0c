use numtower::{Domain, Field, Int, Limits, Num};

use super::divide::Fraction;
use super::or_panic;
use super::{PolyOver, Scalar};
use crate::basis::{Algorithms, Recast};
use crate::coefficient::count;
use crate::{Basis, Error, Poly, Storage, size};

/// # Calculus
impl<T: Num, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The derivative, in the same basis.
    ///
    /// # Panics
    /// If the recurrence of the basis divides by zero, as it may in a finite field.
    #[must_use]
    #[track_caller]
    pub fn derivative(&self) -> Self {
        self.with_parts(or_panic(self.basis.differentiate(&self.cells)))
    }

    /// The derivative of this order. Order 0 is the polynomial itself.
    ///
    /// # Panics
    /// As [`derivative`](Self::derivative) does.
    #[must_use]
    #[track_caller]
    pub fn nth_derivative(&self, order: u64) -> Self {
        if self.degree().is_none_or(|degree| degree < order) {
            return self.zero_like();
        }
        (0..order).fold(self.clone(), |p, _| p.derivative())
    }

    /// Like [`nth_derivative`](Self::nth_derivative), for input that may be too large.
    ///
    /// # Errors
    /// If the work or the result is estimated to be past the default [`Limits`].
    pub fn checked_nth_derivative(&self, order: u64) -> Result<Self, Error> {
        let (top, limits) = (self.reach(), Limits::new());
        if order <= 1 || top < order {
            return Ok(self.nth_derivative(order));
        }
        let bits = order as f64 * (top as f64).log2();
        size::check_number(bits, &limits)?;
        if !self.is_in_powers() {
            size::check_working::<T>(order as f64 * top as f64, 8.0 * bits, &limits)?;
            return Ok(self.nth_derivative(order));
        }
        let terms = self.terms().rev().take_while(|(k, _)| *k >= order);
        size::check_memory::<T>(terms.clone().count() as f64, bits, &limits)?;
        let mut factorial = falling_factorial(order);
        let terms = terms.map(|(k, c)| (k - order, T::from_int(&factorial(k)) * c));
        Ok(self.with_cells(S::from_terms(terms)?))
    }

    /// The indefinite integral, in the same basis. Integer coefficients become fractions.
    ///
    /// It is zero at the center of a power basis, at the first node of a Newton basis, and
    /// otherwise at the point of the domain nearest to 0.
    ///
    /// ```
    /// # use numtower::{Int, Rat};
    /// # use poly::Poly;
    /// let p = Poly::<Int>::from([0, 1, 3]);
    /// assert_eq!(p.integral()?.to_string(), "x^3 + (1/2)x^2");
    /// assert_eq!(p.integrate(0, 2)?, Rat::from(10));
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the result does not fit the storage, or an exponent is zero in a finite field.
    pub fn integral(&self) -> Result<PolyOver<Fraction<T>, T, B, S>, Error>
    where
        T: Domain,
        B: Recast<T, Fraction<T>>,
    {
        let p = self.promoted(|c| c.clone().into_fraction());
        let mut integral: PolyOver<Fraction<T>, T, B, S> =
            p.with_parts(p.basis.antiderivative(&p.cells)?);
        if let Some(origin) = integral.basis.origin() {
            integral.add_constant(-integral.basis.value(&integral.cells, &origin)?)?;
        }
        Ok(integral)
    }

    /// The definite integral from `from` to `to`.
    ///
    /// # Errors
    /// If an exact value is estimated to be past the default [`Limits`](numtower::Limits), or an
    /// exponent is zero in a finite field.
    pub fn integrate<X: Scalar<T, Output: Domain>>(
        &self,
        from: X,
        to: X,
    ) -> Result<Fraction<X::Output>, Error>
    where
        B: Recast<T, Fraction<X::Output>>,
    {
        let lift = to.lift();
        let p = self.promoted(|c| lift(c).into_fraction());
        let ends = [&from, &to].map(|end| end.value(self.gauge()).into_owned().into_fraction());
        p.area(&ends)
    }
}

impl<T: Field, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    fn area(&self, [from, to]: &[T; 2]) -> Result<T, Error> {
        if let Some(powers) = self.basis.as_powers() {
            // The antiderivative is x − c times these, which fit wherever the polynomial does.
            let mut means = self.with_cells(S::empty());
            for (k, c) in self.terms().rev() {
                means.cells.add_at(k, c.checked_div(&(count::<T>(k) + T::one()))?)?;
            }
            let at = |x: &T| {
                Ok::<T, Error>(
                    means.limited_value(x, &Default::default())? * x.sub_ref(powers.center()),
                )
            };
            return Ok(at(to)? - at(from)?);
        }
        match self.basis.antiderivative(&self.cells) {
            Ok(parts) => {
                let integral: Self = self.with_parts(parts);
                Ok(integral.limited_value(to, &Default::default())?
                    - integral.limited_value(from, &Default::default())?)
            }
            Err(_) if S::FIXED => self.to_dense()?.area(&[from.clone(), to.clone()]),
            Err(error) => Err(error),
        }
    }
}

/// Gives k(k − 1)…(k − `order` + 1) for any k ≥ `order`, in one step from the k above it.
pub(crate) fn falling_factorial(order: u64) -> impl FnMut(u64) -> Int {
    let mut last = (0, Int::ZERO);
    move |k| {
        let value = match &last {
            (above, value) if *above == k + 1 => (value * (k + 1 - order)).quo(&Int::from(k + 1)),
            _ => Int::from(k).binomial(order) * Int::factorial(order),
        };
        last = (k, value.clone());
        value
    }
}

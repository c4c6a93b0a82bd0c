use numtower::{Field, Limits, Num};

use super::{Algorithms, Basis, Interval, Recast};
use crate::layout::{Factor, Style};
use crate::{Error, Poly, Storage, exponent, powers};

/// The powers of x − c, for a center c. The default basis, with center 0.
#[derive(Clone, Debug, PartialEq)]
pub struct Power<T> {
    center: T,
}

impl<T: Num> Power<T> {
    /// The powers of x − `center`.
    pub fn about(center: impl Into<T>) -> Self {
        Self { center: center.into() }
    }

    /// The center.
    pub fn center(&self) -> &T {
        &self.center
    }

    fn offset(&self, x: &T) -> T {
        x.sub_ref(&self.center)
    }
}

impl<T: Num> Default for Power<T> {
    fn default() -> Self {
        Self { center: T::zero() }
    }
}

impl<T> super::algorithms::Sealed for Power<T> {}

impl<T: Num> Basis<T> for Power<T> {}

impl<T: Num, U: Num> Recast<T, U> for Power<T> {
    type To = Power<U>;

    fn recast(&self, mut convert: impl FnMut(&T) -> Result<U, Error>) -> Result<Power<U>, Error> {
        let center = if self.center.is_zero() { U::zero() } else { convert(&self.center)? };
        Ok(Power { center })
    }
}

impl<T: Num> Algorithms<T> for Power<T> {
    type InField<U: Field> = Power<U>;

    fn in_field<U: Field>(
        &self,
        convert: impl FnMut(&T) -> Result<U, Error>,
    ) -> Result<Power<U>, Error> {
        self.recast(convert)
    }

    fn letter(&self) -> &str {
        ""
    }

    fn interval(&self) -> Interval {
        Interval::real()
    }

    fn factors(&self, index: u64, variable: &str, style: &Style) -> Vec<Factor> {
        (index > 0)
            .then(|| Factor::centered(variable, &self.center, index, style))
            .into_iter()
            .collect()
    }

    fn is_like(&self, other: &Self) -> bool {
        crate::coefficient::same(&self.center, &other.center)
    }

    fn identity<S: Storage<T>>(&self) -> Result<(Self, S), Error> {
        Ok((self.clone(), S::from_terms([(1, T::one()), (0, self.center.clone())])?))
    }

    fn product<S: Storage<T>>(&self, a: &S, (_, b): (&Self, &S)) -> Result<(Self, S), Error> {
        Ok((self.clone(), powers::product(a, b)?))
    }

    fn division<S: Storage<T>>(&self, a: &S, (_, b): (&Self, &S)) -> Result<[(Self, S); 2], Error>
    where
        T: Field,
    {
        Ok(powers::divide(a, b, |_| Ok(()))?.map(|part| (self.clone(), part)))
    }

    #[inline]
    fn value<S: Storage<T>>(&self, a: &S, x: &T) -> Result<T, Error> {
        Ok(if self.center.is_zero() {
            powers::horner(a, x)
        } else {
            powers::horner(a, &self.offset(x))
        })
    }

    fn value_at<S: Storage<T>, C: Basis<T>, R: Storage<T>>(
        &self,
        a: &S,
        x: &Poly<T, C, R>,
    ) -> Result<Poly<T, C, R>, Error> {
        let mut offset = x.clone();
        offset.add_constant(-self.center.clone())?;
        if offset.is_in_powers() {
            return Ok(offset.with_cells(powers::substitute(
                a,
                offset.cells(),
                &Limits::default(),
            )?));
        }
        let mut sum = x.zero_like();
        super::space::check_working(a, a.top().unwrap_or(0), x)?;
        for index in (0..=a.top().unwrap_or(0)).rev() {
            sum = sum.times(&offset)?;
            sum.add_constant(a.get(index).cloned().unwrap_or_else(T::zero))?;
        }
        Ok(sum)
    }

    fn elements(&self, last: u64, x: &T) -> Result<Vec<T>, Error> {
        let offset = self.offset(x);
        let mut powers = vec![T::one()];
        (0..last as usize).for_each(|k| powers.push(powers[k].mul_ref(&offset)));
        Ok(powers)
    }

    fn differentiate<S: Storage<T>>(&self, a: &S) -> Result<(Self, S), Error> {
        let terms = a.terms().rev().filter(|&(k, _)| k > 0);
        let cells =
            S::from_terms(terms.map(|(k, c)| (k - 1, crate::coefficient::count::<T>(k) * c)))?;
        Ok((self.clone(), cells))
    }

    fn origin(&self) -> Option<T> {
        None
    }

    fn antiderivative<S: Storage<T>>(&self, a: &S) -> Result<(Self, S), Error>
    where
        T: Field,
    {
        let mut cells = S::empty();
        for (k, c) in a.terms().rev() {
            let k = exponent::add_exponents(k, 1)?;
            cells.add_at(k, c.checked_div(&crate::coefficient::count(k))?)?;
        }
        Ok((self.clone(), cells))
    }
}

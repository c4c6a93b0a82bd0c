use std::fmt::Debug;

use num_traits::Zero;
use numtower::{Field, Limits, Num, Rat};

use super::{Basis, Interval, Power};
use crate::layout::{Factor, Style};
use crate::{Error, Poly, Storage};

/// Closes [`Recast`](super::Recast) to other crates.
pub trait Sealed {}

/// What a basis contributes to [`Poly`], on bare coefficients.
///
/// The defaults suit a graded basis: one whose element k has degree k and whose first is 1.
/// Where a method takes two operands, their bases are alike in the sense of `is_like`.
pub trait Algorithms<T: Num>: Clone + Debug + PartialEq + Send + Sync + 'static {
    /// The same basis for coefficients in a field, which every basis accepts.
    type InField<U: Field>: Basis<U>;

    /// Converts the center or the nodes into a field.
    fn in_field<U: Field>(
        &self,
        convert: impl FnMut(&T) -> Result<U, Error>,
    ) -> Result<Self::InField<U>, Error>;

    /// The letter of the elements.
    fn letter(&self) -> &str;

    /// Where the basis is meant to be used.
    fn interval(&self) -> Interval;

    /// How element `index` is written.
    fn factors(&self, index: u64, variable: &str, style: &Style) -> Vec<Factor>;

    /// The basis like this one whose first `degree + 1` elements span the polynomials of at most
    /// that degree.
    fn spanning(&self, _degree: u64) -> Self {
        self.clone()
    }

    /// The number of elements, where it is finite.
    fn dimension(&self) -> Option<u64> {
        None
    }

    /// Whether the two can be combined without a change of basis.
    fn is_like(&self, other: &Self) -> bool {
        self == other
    }

    /// This basis, if it is that of the powers about a center.
    fn as_powers(&self) -> Option<&Power<T>> {
        None
    }

    /// Whether this is Chebyshev's first basis, where a product of two elements has two terms.
    fn is_cosine(&self) -> bool {
        false
    }

    /// The degree of the polynomial.
    fn degree_of<S: Storage<T>>(&self, a: &S) -> Option<u64> {
        a.top()
    }

    /// Whether the degree is at most 0, which can be quicker to tell than the degree.
    fn is_constant<S: Storage<T>>(&self, a: &S) -> bool {
        a.top().is_none_or(|top| top == 0)
    }

    /// The polynomial x.
    fn identity<S: Storage<T>>(&self) -> Result<(Self, S), Error>;

    /// Adds a constant.
    fn add_constant<S: Storage<T>>(&self, a: &mut S, constant: T) -> Result<(), Error> {
        a.add_at(0, constant)
    }

    /// Adds `b` to `a`, each coefficient of `b` passing through `weigh`.
    fn add_series<S: Storage<T>>(
        &mut self,
        a: &mut S,
        (_, b): (&Self, &S),
        weigh: impl Fn(&T) -> T,
    ) -> Result<(), Error> {
        b.terms().try_for_each(|(index, c)| a.add_at(index, weigh(c)))
    }

    /// The product.
    fn product<S: Storage<T>>(&self, a: &S, b: (&Self, &S)) -> Result<(Self, S), Error>;

    /// The quotient and the remainder, by a divisor that is not zero.
    fn division<S: Storage<T>>(&self, a: &S, b: (&Self, &S)) -> Result<[(Self, S); 2], Error>
    where
        T: Field;

    /// The series of an exact polynomial in powers, where there is a quicker way to it than
    /// Horner's rule.
    fn of_exact_powers<R: Storage<T>, S: Storage<T>>(
        &self,
        _p: &Poly<T, Power<T>, R>,
        _limits: &Limits,
    ) -> Option<Result<(Self, S), Error>> {
        None
    }

    /// The value at a number.
    fn value<S: Storage<T>>(&self, a: &S, x: &T) -> Result<T, Error>;

    /// The value at a polynomial.
    fn compose<S: Storage<T>, C: Basis<T>, R: Storage<T>>(
        &self,
        a: &S,
        x: &Poly<T, C, R>,
        limits: &Limits,
    ) -> Result<Poly<T, C, R>, Error>;

    /// The values of elements 0 to `last`.
    fn elements(&self, last: u64, x: &T) -> Result<Vec<T>, Error>;

    /// The derivative.
    fn differentiate<S: Storage<T>>(&self, a: &S) -> Result<(Self, S), Error>;

    /// Where an integral must still be made zero: the point of the domain nearest to 0.
    fn origin(&self) -> Option<T>
    where
        T: Field,
    {
        let (domain, zero) = (self.interval(), Rat::zero());
        let above = domain.lower().map_or(&zero, |lower| lower.max(&zero));
        Some(T::from_rat(domain.upper().map_or(above, |upper| upper.min(above))))
    }

    /// Some antiderivative.
    fn antiderivative<S: Storage<T>>(&self, a: &S) -> Result<(Self, S), Error>
    where
        T: Field;
}

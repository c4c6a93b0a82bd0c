use std::fmt::Debug;

use num_traits::{One, Zero};
use numtower::{Field, Limits, Rat};

use super::cost::check_working;
use super::space::AtNumber;
use super::three_term::{Steps, ThreeTerm, Weights, clenshaw};
use super::{Algorithms, Basis, Interval, Recast, Shifted, classical};
use crate::coefficient::{any_common_denominator, cleared, scaled};
use crate::layout::{Factor, Style, Sum};
use crate::{Error, Poly, Storage};

/// A basis defined by P₀ = 1 and a three-term recurrence.
///
/// A symbol and the recurrence are enough for everything that [`Poly`] does, in every
/// [`Field`] and storage, proved roots included.
///
/// ```
/// use numtower::Rat;
/// use poly::Poly;
/// use poly::basis::{Recurrence, Step};
///
/// /// Fₙ₊₁ = x·Fₙ + Fₙ₋₁
/// #[derive(Clone, Debug, PartialEq)]
/// struct Fibonacci;
///
/// impl Recurrence for Fibonacci {
///     fn symbol(&self) -> &str {
///         "F"
///     }
///
///     fn step(&self, _: u64) -> Step {
///         Step::new(1, 0, -1)
///     }
/// }
///
/// let p: Poly<Rat, _> = Poly::element(Fibonacci, 2)?;
/// assert_eq!((&p * &p).to_string(), "F_4(x) - F_2(x) + F_0(x)");
/// # Ok::<(), poly::Error>(())
/// ```
pub trait Recurrence: Clone + Debug + PartialEq + Send + Sync + 'static {
    /// Whether element n is cos(n·acos x), so that a product of two has two terms.
    #[doc(hidden)]
    const IS_COSINE: bool = false;

    /// The name of the elements, such as the T of `T_3(x)`.
    fn symbol(&self) -> &str;

    /// How element `n + 1` follows from the two before it.
    fn step(&self, n: u64) -> Step;

    /// A parameter to print with the symbol, such as the 1/2 of `L_3^(1/2)(x)`.
    fn parameter(&self) -> Option<Rat> {
        None
    }

    /// All the parameters to print, for a family with several, as in `P_3^(1,2)(x)`.
    fn parameters(&self) -> Vec<Rat> {
        self.parameter().into_iter().collect()
    }

    /// Where the basis is meant to be used: the real line unless overridden.
    fn domain(&self) -> Interval {
        Interval::real()
    }

    /// `[u, v, w]` such that u·Pₙ₊₁ + v·Pₙ + w·Pₙ₋₁ is an antiderivative of Pₙ, for every `n` or
    /// for none. With it, derivatives and integrals take linear rather than quadratic time.
    fn integral(&self, _n: u64) -> Option<[Rat; 3]> {
        None
    }

    /// The same basis, moved from its domain to the interval from `lower` to `upper`.
    ///
    /// # Errors
    /// If the domain is infinite or the interval is empty.
    fn on(self, lower: impl Into<Rat>, upper: impl Into<Rat>) -> Result<Shifted<Self>, Error> {
        Shifted::new(self, lower.into(), upper.into())
    }
}

/// One step d·Pₙ₊₁ = (a·x + b)·Pₙ − c·Pₙ₋₁ of a [`Recurrence`]. Neither a nor d may be zero.
#[derive(Clone, Debug, PartialEq)]
pub struct Step([Rat; 4]);

impl Step {
    /// Pₙ₊₁ = (a·x + b)·Pₙ − c·Pₙ₋₁.
    pub fn new(a: impl Into<Rat>, b: impl Into<Rat>, c: impl Into<Rat>) -> Self {
        Self([a.into(), b.into(), c.into(), Rat::one()])
    }

    /// Divides the right side by `d`.
    #[must_use]
    pub fn over(mut self, d: impl Into<Rat>) -> Self {
        self.0[3] *= d.into();
        self
    }

    fn weights<T: Field>(&self) -> Weights<T> {
        let common = any_common_denominator(&self.0);
        let [a, b, c, d] = self.0.each_ref().map(|weight| match common.is_one() {
            true => T::from_int(weight.numer()),
            false => T::from_int(&cleared(weight, &common)),
        });
        Weights { a, b, c, d }
    }
}

impl<T: Field, R: Recurrence> Steps<T> for R {
    #[inline]
    fn weights(&self, n: u64) -> Weights<T> {
        self.step(n).weights()
    }
}

/// Element `index` at `argument`, as it is written.
pub(super) fn element(basis: &impl Recurrence, index: u64, argument: Sum, style: &Style) -> Factor {
    Factor::element(basis.symbol(), index, Sum::parameters(&basis.parameters(), style), argument)
}

serves_every_field!([R: Recurrence] R);

impl<T: Field, R: Recurrence> Algorithms<T> for R {
    same_in_every_field!();

    fn letter(&self) -> &str {
        self.symbol()
    }

    fn interval(&self) -> Interval {
        self.domain()
    }

    fn factors(&self, index: u64, variable: &str, style: &Style) -> Vec<Factor> {
        vec![element(self, index, Sum::linear(&Rat::one(), &Rat::zero(), variable, style), style)]
    }

    fn is_cosine(&self) -> bool {
        R::IS_COSINE
    }

    fn identity<S: Storage<T>>(&self) -> Result<(Self, S), Error> {
        Ok((self.clone(), ThreeTerm(self).times_x(&S::from_terms([(0, T::one())])?)?))
    }

    fn product<S: Storage<T>>(&self, a: &S, (_, b): (&Self, &S)) -> Result<(Self, S), Error> {
        let cosines = R::IS_COSINE;
        let product =
            if cosines { classical::cosine_product(a, b) } else { ThreeTerm(self).product(a, b) };
        Ok((self.clone(), product?))
    }

    fn division<S: Storage<T>>(&self, a: &S, (_, b): (&Self, &S)) -> Result<[(Self, S); 2], Error> {
        Ok(ThreeTerm(self).division(a, b)?.map(|part| (self.clone(), part)))
    }

    #[inline]
    fn value<S: Storage<T>>(&self, a: &S, x: &T) -> Result<T, Error> {
        match a.as_slice() {
            Some(series) if R::IS_COSINE => Ok(classical::cosine_sum(series, x)),
            _ => clenshaw(self, a, &AtNumber(x)),
        }
    }

    fn compose<S: Storage<T>, C: Basis<T>, Q: Storage<T>>(
        &self,
        a: &S,
        x: &Poly<T, C, Q>,
        limits: &Limits,
    ) -> Result<Poly<T, C, Q>, Error> {
        check_working(a, a.top().unwrap_or(0), x, limits)?;
        ThreeTerm(self).sum(a, x)
    }

    fn elements(&self, last: u64, x: &T) -> Result<Vec<T>, Error> {
        ThreeTerm(self).elements(last, &AtNumber(x))
    }

    /// Undoes `antiderivative` from the top down.
    fn differentiate<S: Storage<T>>(&self, a: &S) -> Result<(Self, S), Error> {
        let (mut derivative, mut rest) = (S::empty(), a.clone());
        while let Some(n) = rest.top().and_then(|top| top.checked_sub(1)) {
            let Some([u, v, w]) = self.integral(n) else {
                return Ok((self.clone(), ThreeTerm(self).derivative(a)?));
            };
            let coefficient = scaled(&rest.take(n + 1), &Rat::one().checked_div(&u)?)?;
            rest.add_at(n, scaled(&coefficient, &-v)?)?;
            rest.add_at(n.saturating_sub(1), scaled(&coefficient, &-w)?)?;
            derivative.add_at(n, coefficient)?;
        }
        Ok((self.clone(), derivative))
    }

    fn antiderivative<S: Storage<T>>(&self, a: &S) -> Result<(Self, S), Error> {
        let mut integral = S::empty();
        for (n, coefficient) in a.terms().rev() {
            let Some(weights) = self.integral(n) else {
                return Ok((self.clone(), ThreeTerm(self).antiderivative(a)?));
            };
            for (index, weight) in (1..=n + 1).rev().zip(&weights) {
                integral.add_at(index, scaled(coefficient, weight)?)?;
            }
        }
        Ok((self.clone(), integral))
    }
}

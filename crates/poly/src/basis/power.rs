use numtower::{Field, Int, Limits, Num};

use super::cost::check_working;
use super::{Algorithms, Basis, Interval, Recast};
use crate::coefficient::{count, from_exact, is_rational, same, to_exact};
use crate::layout::{Factor, Style};
use crate::powers::Whole;
use crate::{Error, Poly, Storage, exponent, powers};

/// Up to this degree the fractions of a change of basis are too short to be worth clearing.
const SHORT_DEGREE: u64 = 16;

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

    fn as_powers(&self) -> Option<&Self> {
        Some(self)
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
        same(&self.center, &other.center)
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

    fn compose<S: Storage<T>, C: Basis<T>, R: Storage<T>>(
        &self,
        a: &S,
        x: &Poly<T, C, R>,
        limits: &Limits,
    ) -> Result<Poly<T, C, R>, Error> {
        let mut offset = x.clone();
        offset.add_constant(-self.center.clone())?;
        if offset.is_in_powers() {
            return Ok(offset.with_cells(powers::substitute(a, offset.cells(), limits)?));
        }
        check_working(a, a.top().unwrap_or(0), x, limits)?;
        let (mut sum, scale) = (x.zero_like(), whole_scale(a, &offset));
        let weight = scale.as_ref().map(T::from_int);
        for index in (0..=a.top().unwrap_or(0)).rev() {
            sum = sum.times(&offset)?;
            if let Some(c) = a.get(index) {
                sum.add_constant(weight.as_ref().map_or_else(|| c.clone(), |w| c.mul_ref(w)))?;
            }
        }
        if let Some(scale) = scale {
            sum.update(|c| {
                *c =
                    from_exact(to_exact(c).expect("the sum is rational").map(|part| part / &scale));
            });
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
        let cells = S::from_terms(terms.map(|(k, c)| (k - 1, count::<T>(k) * c)))?;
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
            cells.add_at(k, c.checked_div(&count(k))?)?;
        }
        Ok((self.clone(), cells))
    }
}

/// A multiplier for exact coefficients that keeps the partial sums of Horner's rule whole in the
/// classical bases, so that no step needs a gcd. Any multiplier gives the same result.
///
/// Each product with x halves a Chebyshev or Hermite series at most once, and the Legendre series
/// of xⁿ has only denominators that divide the lcm of the numbers up to 2n + 1.
fn whole_scale<T: Num, C: Basis<T>, R: Storage<T>>(
    a: &impl Storage<T>,
    x: &Poly<T, C, R>,
) -> Option<Int> {
    if x.basis().dimension().is_some() || !x.terms().all(|(_, c)| is_rational(c)) {
        return None;
    }
    let degree = a.top().filter(|&degree| degree > SHORT_DEGREE)?;
    let common = Whole::mixing(a.terms(), degree / 8)?.denominator << degree;
    let odd = (1..if x.basis().is_cosine() { 0 } else { 2 * degree + 2 }).step_by(2);
    Some(odd.fold(Int::ONE, |lcm, k| lcm.lcm(&Int::from(k))) * common)
}

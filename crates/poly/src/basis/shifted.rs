use numtower::{Field, Limits, Rat};

use super::affine::Affine;
use super::interval::width;
use super::{Algorithms, Basis, Interval, Recast, Recurrence, recurrence};
use crate::coefficient::scale_all;
use crate::layout::{Factor, Style, Sum};
use crate::{Error, Poly, Storage};

/// A basis moved to another interval by [`Recurrence::on`].
///
/// The polynomial stays one in x, and the change of variable shows in print:
///
/// ```
/// use numtower::Rat;
/// use poly::Poly;
/// use poly::basis::{Chebyshev, Recurrence};
///
/// let p: Poly<Rat, _> = Poly::element(Chebyshev.on(0, 1)?, 3)?;
/// assert_eq!(p.to_string(), "T_3(2x - 1)");
/// assert_eq!(p.eval(0), Rat::from(-1));
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Shifted<R> {
    basis: R,
    domain: Interval,
    argument: Affine,
}

impl<R: Recurrence> Shifted<R> {
    pub(super) fn new(basis: R, lower: Rat, upper: Rat) -> Result<Self, Error> {
        let natural = basis.domain();
        let (Some(from), Some(to)) = (natural.lower(), natural.upper()) else {
            return Err(Error::undefined(format!(
                "the domain {natural} of the basis {} is infinite, so it cannot be moved to an interval",
                basis.symbol()
            )));
        };
        let slope = width(from, to)? / width(&lower, &upper)?;
        let intercept = from - &slope * &lower;
        Ok(Self {
            basis,
            domain: Interval::between(lower, upper),
            argument: Affine { slope, intercept },
        })
    }

    /// The basis on its own domain.
    pub fn unshifted(&self) -> &R {
        &self.basis
    }
}

serves_every_field!([R: Recurrence] Shifted<R>);

impl<T: Field, R: Recurrence> Algorithms<T> for Shifted<R> {
    same_in_every_field!();

    fn letter(&self) -> &str {
        self.basis.symbol()
    }

    fn interval(&self) -> Interval {
        self.domain.clone()
    }

    fn factors(&self, index: u64, variable: &str, style: &Style) -> Vec<Factor> {
        let argument = Sum::linear(&self.argument.slope, &self.argument.intercept, variable, style);
        vec![recurrence::element(&self.basis, index, argument, style)]
    }

    fn is_cosine(&self) -> bool {
        Algorithms::<T>::is_cosine(&self.basis)
    }

    fn identity<S: Storage<T>>(&self) -> Result<(Self, S), Error> {
        let inverse = self.argument.inverse();
        let (_, mut x) = self.basis.identity::<S>()?;
        scale_all(&mut x, &inverse.slope)?;
        x.add_at(0, T::from_rat(&inverse.intercept))?;
        Ok((self.clone(), x))
    }

    fn product<S: Storage<T>>(&self, a: &S, (_, b): (&Self, &S)) -> Result<(Self, S), Error> {
        Ok((self.clone(), self.basis.product(a, (&self.basis, b))?.1))
    }

    fn division<S: Storage<T>>(&self, a: &S, (_, b): (&Self, &S)) -> Result<[(Self, S); 2], Error> {
        Ok(self.basis.division(a, (&self.basis, b))?.map(|(_, part)| (self.clone(), part)))
    }

    fn value<S: Storage<T>>(&self, a: &S, x: &T) -> Result<T, Error> {
        self.basis.value(a, &self.argument.at(x)?)
    }

    fn compose<S: Storage<T>, C: Basis<T>, Q: Storage<T>>(
        &self,
        a: &S,
        x: &Poly<T, C, Q>,
        limits: &Limits,
    ) -> Result<Poly<T, C, Q>, Error> {
        self.basis.compose(a, &self.argument.at_polynomial(x)?, limits)
    }

    fn elements(&self, last: u64, x: &T) -> Result<Vec<T>, Error> {
        self.basis.elements(last, &self.argument.at(x)?)
    }

    fn differentiate<S: Storage<T>>(&self, a: &S) -> Result<(Self, S), Error> {
        let (_, mut derivative) = self.basis.differentiate(a)?;
        scale_all(&mut derivative, &self.argument.slope)?;
        Ok((self.clone(), derivative))
    }

    fn antiderivative<S: Storage<T>>(&self, a: &S) -> Result<(Self, S), Error> {
        let (_, mut integral) = self.basis.antiderivative(a)?;
        scale_all(&mut integral, &self.argument.inverse().slope)?;
        Ok((self.clone(), integral))
    }
}

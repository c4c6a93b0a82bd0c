//! Quotients of polynomials, with their zeros, poles and partial fractions.
//!
//! ```
//! use numtower::Rat;
//! use poly::RationalFunction;
//!
//! let f: RationalFunction<Rat> = "1/(x - 1) - 1/(x + 1)".parse()?;
//! assert_eq!(f.to_string(), "2/(x^2 - 1)");
//! assert_eq!(f.eval(3)?, Rat::new(1, 4));
//! assert_eq!(f.poles(10)?[1].to_string(), "1");
//! assert_eq!(f.partial_fractions()?.to_string(), "1/(x - 1) - 1/(x + 1)");
//! # Ok::<(), poly::Error>(())
//! ```

mod arithmetic;
mod calculus;
mod cover_up;
mod denominator;
mod digits;
mod operators;
mod partial;
mod poles;
mod print;
#[cfg(feature = "serde")]
mod serialization;

use numtower::{ErrorKind, Field, Limits, Num, Number, Tower, Zero};

pub(crate) use arithmetic::{Quotient, cancel, check_divisor, expanded, product};
pub(crate) use cover_up::Round;
pub(crate) use digits::rounded;
pub(crate) use partial::written_product;
pub use partial::{PartialFraction, PartialFractions, Residue};
pub use poles::may_cancel;
pub(crate) use poles::overlapping;

use crate::read::coefficient;
use crate::{Basis, Error, Poly, Power, Scalar, SparsePoly, Storage};

/// A quotient of two polynomials in one variable, over any field of the tower.
///
/// It is kept in lowest terms, with a monic denominator. Both parts are sparse, so a Laurent
/// polynomial, whose denominator is a power of the variable, costs by its terms.
///
/// ```
/// use numtower::Rat;
/// use poly::{Poly, RationalFunction};
///
/// let x = Poly::<Rat>::x();
/// let f = RationalFunction::new(&(x.pow(2) - 1), &(2 * x.pow(2) + 2 * &x))?;
/// assert_eq!(f.to_string(), "1/2 - (1/2)x^-1");
/// assert_eq!((1 / f).to_string(), "2x/(x - 1)");
/// # Ok::<(), poly::Error>(())
/// ```
///
/// # Inexact coefficients
/// Only what is certain cancels. Where a coefficient has a radius, that is a common power of the
/// variable and, in text, an exact factor or one with constants that is typed alike above and below.
/// [`may_cancel`] points out the rest. An `f64` counts as the exact number it is, and the result of
/// each operation is rounded once.
///
/// # Operators
/// `+`, `-`, `*` and `/` take a rational function of the same type, or an integer. They panic where
/// their `checked_` twins return an error.
#[derive(Clone, Debug)]
pub struct RationalFunction<T> {
    numerator: SparsePoly<T>,
    denominator: SparsePoly<T>,
    /// Monic factors of an inexact denominator, whose powers multiply to it, or none. The product
    /// alone cannot show that a pole is repeated.
    factors: Vec<(SparsePoly<T>, u64)>,
}

impl<T: Num> RationalFunction<T> {
    /// The numerator, in powers of the variable.
    pub fn numerator(&self) -> &SparsePoly<T> {
        &self.numerator
    }

    /// The denominator, whose leading coefficient is 1.
    pub fn denominator(&self) -> &SparsePoly<T> {
        &self.denominator
    }

    /// The name of the variable.
    pub fn variable(&self) -> &str {
        self.numerator.variable()
    }

    /// The same coefficients in a variable of another name.
    #[must_use]
    pub fn with_variable(self, name: &str) -> Self {
        Self {
            numerator: self.numerator.with_variable(name),
            denominator: self.denominator.with_variable(name),
            factors: self.factors.into_iter().map(|(p, m)| (p.with_variable(name), m)).collect(),
        }
    }

    /// The value at a number. Types promote.
    ///
    /// # Errors
    /// If `x` is or may be a pole, or the value is past the default [`Limits`] or the range of a float.
    pub fn eval<X: Scalar<T, Output: Field>>(&self, x: X) -> Result<X::Output, Error> {
        let point = x.value(self.numerator.gauge().or(self.denominator.gauge()));
        let at = |p: &SparsePoly<T>| {
            let value = p.promoted(x.lift()).limited_value(&point, &Default::default())?;
            match value.to_number().map(Number::into_result).transpose()? {
                Some(number) if !number.is_finite() => Err(Error::limit(
                    "the numerator or the denominator is past the range of a float",
                )),
                _ => Ok(value),
            }
        };
        let (above, below) = (at(&self.numerator)?, at(&self.denominator)?);
        let place = || {
            let typed = point.to_string();
            format!(
                "{} = {typed:.40}{}",
                self.variable(),
                if typed.len() > 40 { "..." } else { "" }
            )
        };
        if below.is_zero() && !above.may_be_zero() {
            Err(Error::new(ErrorKind::DivisionByZero, format!("{} is a pole", place())))
        } else if below.may_be_zero() {
            Err(Error::undecided(format!("{} may be a pole: the denominator may be zero", place())))
        } else {
            Ok(above.checked_div(&below)?)
        }
    }

    /// Whether the denominator is a power of the variable.
    fn is_laurent(&self) -> bool {
        self.denominator.terms().nth(1).is_none()
    }

    pub(crate) fn coefficients(&self) -> impl Iterator<Item = &T> {
        self.numerator.terms().chain(self.denominator.terms()).map(|(_, c)| c)
    }

    /// Converts each coefficient, and cancels nothing.
    pub(crate) fn try_map<U: Num>(
        &self,
        convert: impl Fn(&T) -> Result<U, Error>,
    ) -> Result<RationalFunction<U>, Error> {
        let factors = self.factors.iter().map(|(p, m)| Ok((p.try_map(&convert)?, *m)));
        Ok(RationalFunction {
            factors: factors.collect::<Result<_, Error>>()?,
            numerator: self.numerator.try_map(&convert)?,
            denominator: self.denominator.try_map(&convert)?,
        })
    }
}

impl<T: Tower + Field> RationalFunction<T> {
    /// The quotient of two polynomials in any bases and storages, in lowest terms.
    ///
    /// # Errors
    /// If the denominator is zero, its leading coefficient may be, the variables differ, or the work
    /// is past the default [`Limits`].
    pub fn new(
        numerator: &Poly<T, impl Basis<T>, impl Storage<T>>,
        denominator: &Poly<T, impl Basis<T>, impl Storage<T>>,
    ) -> Result<Self, Error> {
        let (numerator, denominator) =
            (numerator.express(&Power::default())?, denominator.express(&Power::default())?);
        Self::compute([&Self { numerator, denominator, factors: Vec::new() }], |[f], limits| {
            Quotient::reduced(f.numerator, f.denominator, limits)
        })
    }

    /// The function x.
    pub fn x() -> Self {
        Self::polynomial(Poly::sparse([(1, T::one())]))
    }

    /// A constant.
    pub fn constant(value: T) -> Self {
        Self::polynomial(Poly::sparse([(0, value)]))
    }

    pub(crate) fn polynomial(numerator: SparsePoly<T>) -> Self {
        let denominator = Poly::sparse([(0, T::one())]).with_variable(numerator.variable());
        Self { numerator, denominator, factors: Vec::new() }
    }

    /// Runs an operation on `Number`s, which is compiled once for all types, with floats as the
    /// fractions they are.
    fn compute<const N: usize>(
        operands: [&Self; N],
        operation: impl FnOnce([Quotient; N], &Limits) -> Result<Quotient, Error>,
    ) -> Result<Self, Error> {
        let has_floats = operands.iter().flat_map(|f| f.coefficients()).any(is_float);
        let lifted = operands.iter().map(|f| f.lifted()).collect::<Result<Vec<_>, _>>()?;
        let result = operation(lifted.try_into().expect("each was lifted"), &Limits::new())?;
        result.try_map(|c| if has_floats { coefficient(&(c * 1.0)) } else { coefficient(c) })
    }

    pub(crate) fn lifted(&self) -> Result<Quotient, Error> {
        self.try_map(|c| match (c.clone().into(), is_float(c)) {
            (number, false) if number.is_finite() => Ok(number.simplify()),
            (number, _) => Ok(Number::from(number.to_complex_rat(&Limits::new())?).simplify()),
        })
    }
}

fn is_float(c: &impl Tower) -> bool {
    matches!(c.clone().into().into_parts().re, Number::Float(_))
}

impl<T: Num> PartialEq for RationalFunction<T> {
    fn eq(&self, other: &Self) -> bool {
        self.numerator == other.numerator && self.denominator == other.denominator
    }
}

impl<T: Num + Eq> Eq for RationalFunction<T> {}

impl<T: Tower + Field, B: Basis<T>, S: Storage<T>> TryFrom<&Poly<T, B, S>> for RationalFunction<T> {
    type Error = Error;

    fn try_from(p: &Poly<T, B, S>) -> Result<Self, Error> {
        p.express(&Power::default()).map(Self::polynomial)
    }
}

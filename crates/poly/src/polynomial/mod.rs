//! The polynomial type. Each file adds the methods for one job.

// Rustdoc lists the methods in the order of their modules, so these stand in the order of a reader's needs.
mod construct;

mod access;

mod evaluate;

mod arithmetic;
mod calculus;
mod divide;
mod gcd;
mod resultant;

mod compare;
mod convert;
mod matrices;
mod name;
mod operand;
mod operators;
mod print;

use std::marker::PhantomData;

pub(crate) use calculus::falling_factorial;
pub(crate) use divide::{Fraction, make_monic};
pub use matrices::vandermonde;
use name::Name;
pub use operand::{Operand, Scalar};
pub(crate) use operators::or_panic;
pub(crate) use resultant::{Elimination, sylvester};

use crate::basis::Recast;
use crate::storage::Kind;
use crate::{Dense, Fixed, Power, Sparse};

/// A polynomial in one variable, with coefficients of type `T`, in basis `B` and storage `S`.
///
/// ```
/// use numtower::Rat;
/// use poly::Poly;
///
/// let x = Poly::<Rat>::x();
/// let p = x.pow(3) - 2 * &x - 5;
/// assert_eq!(p.to_string(), "x^3 - 2x - 5");
/// assert_eq!(p.eval(2), Rat::from(-1));
/// assert_eq!(p.recenter(2)?.to_string(), "(x - 2)^3 + 6(x - 2)^2 + 10(x - 2) - 1");
/// # Ok::<(), poly::Error>(())
/// ```
///
/// # Operators
/// `+`, `-`, `*`, `/` and `%` take any [`Operand`]. Coefficient types promote. The result has the basis,
/// center and storage of the left side. `/` and `%` are the quotient and remainder of long division.
///
/// Operators panic on different variables, on division by zero and where [`Fixed`] storage
/// overflows. Each has a twin that returns the error: `checked_add` and its kin, and `rem`. Like those of the integers, they
/// set no limit on the size of a result.
///
/// Operands in different bases or about different centers meet in those of the first. A constant goes with any
/// variable. `==` holds across centers; to compare across coefficient types, use `(p - q).is_zero()`.
///
/// # Printing and serde
/// `{}` and `{:e}` take a width, `+`, and a precision for the coefficients. What they print reads back, but a `Sci`
/// keeps only the digits shown, and a constant keeps no variable or center. `{:#}` keeps each coefficient whole.
///
/// With the feature `serde`, nothing is lost, and the form is the same for every storage. In a text format, a float
/// that a parser might change is a string. Reading refuses another basis
/// than the one asked for, a repeated index, an empty interval, an unknown field, and what is past the default limits.
/// In JSON, `3(t - 2)^2 + 1/2` is:
///
/// ```json
/// {"variable": "t", "basis": {"power": {"center": "2"}}, "terms": [[0, "1/2"], [2, "3"]]}
/// ```
///
/// # Limits
/// `pow`, `compose`, `recenter`, `convert`, `to_dense`, `div_rem`, `gcd`, `checked_eval`, `integrate` and the worked
/// steps keep to the default [`Limits`](numtower::Limits). Three rules follow from the limit on memory, and move with
/// it. With the default of 1 GiB, and short coefficients:
///
/// | rule | stops |
/// |---|---|
/// | a result takes at most 1 GiB | `[x + 1]^n` near n = 92,000 |
/// | intermediate values add up to at most 8 GiB | an exact change of center near degree 23,000; of basis near 6,300 for Chebyshev's and Bernstein's, and 1,200 for the other orthogonal ones |
/// | an exact product of long polynomials takes at most 128 MiB, because it works in many times that | `[x + 1]^n [x + 2]^n` near n = 14,000 |
///
/// Whatever the limits, exponents stay below 2⁶³, and one vector of dense coefficients below 1 GiB.
#[derive(Clone)]
pub struct Poly<T, B = Power<T>, S = Dense<T>> {
    cells: S,
    basis: B,
    name: Name,
    coefficient: PhantomData<fn() -> T>,
}

/// A polynomial in the power basis that stores only the terms that are not zero.
pub type SparsePoly<T> = Poly<T, Power<T>, Sparse<T>>;

/// A polynomial in the power basis with room for `N` coefficients and no allocation.
pub type FixedPoly<T, const N: usize> = Poly<T, Power<T>, Fixed<T, N>>;

/// `Poly<T, B, S>` with its coefficients changed to type `U`.
pub type PolyOver<U, T, B, S> = Poly<U, <B as Recast<T, U>>::To, <S as Kind>::With<U>>;

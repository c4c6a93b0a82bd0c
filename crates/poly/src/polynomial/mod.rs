//! The polynomial type. Each file adds the methods for one job.

mod arithmetic;
mod calculus;
mod compare;
mod construct;
mod convert;
mod divide;
mod evaluate;
mod gcd;
mod matrices;
mod name;
mod operand;
mod operators;
mod print;
mod resultant;

use std::marker::PhantomData;

use numtower::Num;

pub(crate) use calculus::falling_factorial;
pub(crate) use divide::{Fraction, make_monic};
pub use matrices::vandermonde;
use name::Name;
pub use operand::{Operand, Scalar};
pub(crate) use operators::or_panic;
pub(crate) use resultant::{Elimination, sylvester};

use crate::basis::{Interval, Recast};
use crate::storage::Kind;
use crate::{Basis, Dense, Fixed, Power, Sparse, Storage};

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
/// `+`, `-` and `*` take any [`Operand`], and `/` any [`Scalar`]. Coefficient types promote. The
/// result has the basis, center and storage of the left side.
///
/// Operators panic on different variables, on division by zero and where [`Fixed`] storage
/// overflows. Each has a `checked_` twin that returns the error. Like those of the integers, they
/// set no limit on the size of a result.
///
/// Operands in different bases or about different centers meet in those of the first. A constant goes with any
/// variable. `==` holds across centers; to compare across coefficient types, use `(p - q).is_zero()`.
///
/// # Printing and serde
/// `Display` takes a width, `+`, and a precision for the coefficients. What it prints reads back, but a `Sci` keeps
/// only the digits shown, and a constant keeps no variable or center.
///
/// With the feature `serde`, nothing is lost, and the form is the same for every storage. Reading refuses another basis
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

impl<T: Num, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The degree, or `None` for the zero polynomial.
    ///
    /// A measured coefficient counts even where it may be zero.
    pub fn degree(&self) -> Option<u64> {
        self.basis.degree_of(&self.cells)
    }

    /// Whether this is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.cells.last().is_none()
    }

    /// Whether the degree is 0, or the polynomial is zero.
    pub fn is_constant(&self) -> bool {
        self.basis.is_constant(&self.cells)
    }

    /// The index and value of each coefficient that is not zero, by rising index.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (u64, &T)> + Clone {
        self.cells.terms()
    }

    /// The coefficient of element `index` of the basis.
    pub fn coefficient(&self, index: u64) -> T {
        self.cells.get(index).cloned().unwrap_or_else(T::zero)
    }

    /// The last coefficient that is not zero.
    pub fn leading(&self) -> Option<&T> {
        self.cells.last().map(|(_, c)| c)
    }

    /// The basis.
    pub fn basis(&self) -> &B {
        &self.basis
    }

    /// The symbol of the basis, such as `T`. That of the power basis is empty.
    pub fn symbol(&self) -> &str {
        self.basis.letter()
    }

    /// The interval on which the basis is meant to be used.
    pub fn domain(&self) -> Interval {
        self.basis.interval()
    }

    /// The name of the variable: `x` unless another was given.
    pub fn variable(&self) -> &str {
        self.name.as_str()
    }

    /// The same coefficients in a variable of another name.
    ///
    /// Any name prints. One such as `speed` or `e` reads back only in a [`Reader`](crate::Reader)
    /// that declares it.
    #[must_use]
    pub fn with_variable(mut self, name: &str) -> Self {
        self.name = Name::new(name);
        self
    }

    /// Changes, in place, each coefficient that is not zero.
    pub fn update(&mut self, change: impl FnMut(&mut T)) {
        self.cells.update(change);
    }

    pub(crate) fn cells(&self) -> &S {
        &self.cells
    }

    /// The highest degree of an element in use. In a Bernstein basis it can pass the degree.
    pub(crate) fn reach(&self) -> u64 {
        self.basis.dimension().map_or(self.cells.top().unwrap_or(0), |dimension| dimension - 1)
    }

    pub(crate) fn is_in_powers(&self) -> bool {
        self.basis.as_powers().is_some()
    }

    /// Another polynomial in this variable.
    pub(crate) fn with_parts<U, C, R>(&self, (basis, cells): (C, R)) -> Poly<U, C, R> {
        Poly { cells, basis, name: self.name.clone(), coefficient: PhantomData }
    }

    /// Another polynomial in this variable and basis.
    pub(crate) fn with_cells<R>(&self, cells: R) -> Poly<T, B, R> {
        self.with_parts((self.basis.clone(), cells))
    }
}

impl<T: Num, S: Storage<T>> Poly<T, Power<T>, S> {
    /// The c of the powers of x − c.
    pub fn center(&self) -> &T {
        self.basis.center()
    }

    /// The same coefficients about another center, which moves the graph. To keep the polynomial
    /// and change the coefficients, use [`recenter`](Self::recenter).
    #[must_use]
    pub fn with_center(mut self, center: impl Into<T>) -> Self {
        self.basis = Power::about(center);
        self
    }
}

impl<T: Num, B: Basis<T>> Poly<T, B, Dense<T>> {
    /// The coefficients, constant first. The last is not zero.
    pub fn coefficients(&self) -> &[T] {
        self.cells.slice()
    }

    /// Gives up the coefficients, constant first.
    pub fn into_coefficients(self) -> Vec<T> {
        self.cells.into_vec()
    }
}

impl<T: Num, B: Basis<T>, const N: usize> Poly<T, B, Fixed<T, N>> {
    /// The coefficients, constant first. The last is not zero.
    pub fn coefficients(&self) -> &[T] {
        self.cells.slice()
    }
}

//! Polynomials from data: interpolation, splines, least squares, and approximation of a function.
//!
//! Exact data give exact coefficients. `f64` data give the exact answer for those floats, rounded.
//! `Sci` data give coefficients whose radii hold the answer for any data within the radii given.
//! Coefficients are always those of the basis asked for, in the x of the data.
//!
//! ```
//! use numtower::{Int, Rat};
//! use poly::fit;
//!
//! let (x, y) = ([0, 1, 2].map(Int::from), [0, 1, 1].map(Int::from));
//! assert_eq!(fit::interpolate(&x, &y)?.to_string(), "-(1/2)x^2 + (3/2)x");
//!
//! let line = fit::least_squares(&x, &y, 1)?;
//! assert_eq!(line.poly().to_string(), "(1/2)x + 1/6");
//! assert_eq!(*line.residual(), Rat::new(1, 6));
//! # Ok::<(), poly::Error>(())
//! ```
//!
//! Interpolation works in any field, your own included. For least squares the rows are summed in integers, so the
//! normal equations are known without error. They are solved in fractions, or in decimals made longer until the digits
//! are proved. A fit is refused past 32 estimated word operations for each byte of the limit on memory: 3.4·10¹⁰ by
//! default. It is an error too if measured x are too uncertain for the degree; pass their midpoints then.

mod approximation;
mod arithmetic;
mod cancellation;
mod column;
mod differences;
mod frame;
mod interpolation;
mod lagrange;
mod least_squares;
mod moments;
mod normal;
mod orthogonal;
mod problem;
mod regression;
mod rotations;
mod spline;
mod spread;

use numtower::Num;

pub use approximation::Approximation;
pub use differences::{DividedDifferences, divided_differences, hermite_differences};
pub use interpolation::{interpolate, interpolate_in};
pub use lagrange::{Neville, lagrange, neville};
pub use least_squares::{LeastSquares, least_squares};
pub use normal::NormalEquations;
pub use regression::Regression;
pub use spline::{Ends, Spline};

use crate::{Basis, Error, Poly, Power};

/// A polynomial of least squares, and how far it is from the data.
#[derive(Clone, Debug)]
pub struct Fit<T, B = Power<T>> {
    poly: Poly<T, B>,
    residual: T,
}

impl<T: Num, B: Basis<T>> Fit<T, B> {
    /// The polynomial.
    pub fn poly(&self) -> &Poly<T, B> {
        &self.poly
    }

    /// Gives up the polynomial.
    pub fn into_poly(self) -> Poly<T, B> {
        self.poly
    }

    /// The least sum of squares, Σ w·|y − p(x)|², before any coefficient is rounded.
    pub fn residual(&self) -> &T {
        &self.residual
    }
}

fn check_length(points: usize, values: usize, name: &str) -> Result<(), Error> {
    if points == values {
        return Ok(());
    }
    Err(Error::undefined(format!(
        "the lists differ in length: {points} for x and {values} for {name}"
    )))
}

//! All roots of a polynomial, proved, to any number of digits.
//!
//! For any real or complex coefficients and any number of digits D:
//!
//! 1. Every distinct root comes once, with a radius and its exact multiplicity.
//! 2. Each disc holds exactly one distinct root, and no two meet. Close roots get more digits.
//! 3. The radius is at most 10⁻ᴰ times the root's size, and covers the rounding to decimals.
//! 4. A real root has an imaginary part of exactly 0, and a purely imaginary one a real part of
//!    exactly 0. For a real polynomial, no other disc touches the real axis.
//! 5. The values are the roots of the polynomial as typed. Where coefficients are inexact, each
//!    root also has a [spread](Root::spread).
//! 6. The answer is the same on any number of threads and on every [`Kernel`]. Where a limit stops
//!    the work, that is an error, and never an unproved answer.
//!
//! ```
//! use numtower::Rat;
//! use poly::Poly;
//!
//! let p: Poly<Rat> = "(x^2 - 2)(x - 3)^2".parse()?;
//! let roots = p.roots(20)?;
//! assert_eq!(roots[1].to_string(), "1.4142135623730950488");
//! assert_eq!((roots[2].to_string(), roots[2].multiplicity()), ("3".to_owned(), 2));
//! # Ok::<(), poly::Error>(())
//! ```

mod approximate;
mod between;
mod binary;
mod cluster;
mod condition;
mod cost;
mod decimal;
mod evaluate;
mod factor;
pub(crate) mod formula;
mod kernel;
mod multipole;
mod nearest;
mod options;
mod overlap;
mod part;
mod piecewise;
mod polygon;
mod potential;
mod prove;
mod real;
mod region;
mod root;
mod root_set;
mod rounded;
mod selection;
mod separate;
mod solve;
mod spread;
mod work;

pub use cluster::Cluster;
use numtower::Tower;
pub use numtower::{Progress, Stage};
pub use options::RootOptions;
pub use region::Region;
pub use root::Root;
pub use selection::Selection;
pub(crate) use solve::Solver;

pub use crate::simd::Kernel;
use crate::{Basis, Enclosure, Error, Poly, Storage};

/// # Proved roots
impl<T: Tower, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// Every distinct root to `digits` digits, sorted by real and then by imaginary part.
    /// The [`roots`](crate::roots) module says what is proved about them.
    ///
    /// An `f64` coefficient is the binary number that it is, and a `Sci` is a measurement.
    ///
    /// # Errors
    /// If the polynomial is zero, a coefficient is not finite, or a limit is passed.
    pub fn roots(&self, digits: u64) -> Result<Vec<Root>, Error> {
        self.roots_with(&RootOptions::new().digits(digits))
    }

    /// As [`roots`](Self::roots), with a choice of region, threads, limits and a progress callback.
    ///
    /// # Errors
    /// Also if the callback cancels.
    pub fn roots_with(&self, options: &RootOptions) -> Result<Vec<Root>, Error> {
        self.enclosure(options.context.limits())?.roots_with(options)
    }

    /// The roots of the options' region with their count, and the count on its edge. Both are exact.
    ///
    /// ```
    /// use numtower::Rat;
    /// use poly::Poly;
    /// use poly::roots::{Region, RootOptions};
    ///
    /// let p: Poly<Rat> = "(x^2 + 1)(x - 2)^2 (x + 3)".parse()?;
    /// let unstable = p.select_roots(&RootOptions::new().within(Region::Right))?;
    /// assert_eq!((unstable.count(), unstable.boundary()), (2, 2));
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`roots_with`](Self::roots_with).
    pub fn select_roots(&self, options: &RootOptions) -> Result<Selection, Error> {
        self.enclosure(options.context.limits())?.select_roots(options)
    }
}

impl Enclosure {
    /// The roots of the polynomial of the midpoints, with the spreads that the radii cause.
    ///
    /// # Errors
    /// As [`Poly::roots_with`].
    pub fn roots_with(&self, options: &RootOptions) -> Result<Vec<Root>, Error> {
        Ok(self.select_roots(options)?.into_roots())
    }

    /// As [`Poly::select_roots`], for the polynomial of the midpoints.
    ///
    /// # Errors
    /// As [`Poly::roots_with`].
    pub fn select_roots(&self, options: &RootOptions) -> Result<Selection, Error> {
        Solver::default().select(self, options)
    }
}

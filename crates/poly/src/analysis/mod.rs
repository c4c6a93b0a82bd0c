//! Signs, real and rational roots, factors and extrema. The methods are on [`Poly`](crate::Poly).
//!
//! They take any coefficient type of the tower, in any basis and storage, and answer in powers of x.
//! A number in an answer is exact, or it is a `Sci` whose radius holds the true value and whose digits are
//! correctly rounded.
//!
//! Counts, kinds and exact factors are those of the polynomial as typed: each measured coefficient at its
//! stored value, and each `f64` as the binary number it is. A `Sci` in an answer also allows for the radii
//! of measured coefficients, and has only the digits that they support.
//!
//! ```
//! use numtower::Rat;
//! use poly::{Poly, analysis::Kind};
//!
//! let p: Poly<Rat> = "x^3 - 3x + 2".parse()?;
//! assert_eq!(p.factor()?.to_string(), "(x - 1)^2(x + 2)");
//! assert_eq!(p.count_real_roots(Rat::from(0)..)?, 1);
//! assert_eq!(p.critical_points(10)?[0].kind(), Kind::Maximum);
//! # Ok::<(), poly::Error>(())
//! ```

mod bounds;
mod candidates;
mod descartes;
mod evaluate;
mod extrema;
mod factor;
mod isolation;
mod sturm;
mod typed;

pub use bounds::RootBounds;
pub use descartes::{Descartes, SignChanges};
pub use extrema::{Extrema, Kind, Point};
pub use factor::{FactorOptions, Factoring, Over};
pub use isolation::RealRoot;
pub use sturm::Sturm;

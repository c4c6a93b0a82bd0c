//! Polynomials over the numeric tower, with all their roots proved to any number of digits.
//!
//! [`Poly`] is the one type. Its coefficient type, [`basis`] and [`Storage`] vary apart, and the
//! defaults make the everyday type as short as `Poly<Rat>`.
//!
//! ```
//! use numtower::Rat;
//! use poly::Poly;
//!
//! let p: Poly<Rat> = "(x - 1)(2x + 3)".parse()?;
//! assert_eq!(p.to_string(), "2x^2 + x - 3");
//! assert_eq!(p.integral()?.to_string(), "(2/3)x^3 + (1/2)x^2 - 3x");
//! for root in p.roots(20)? {
//!     println!("{root}");
//! }
//! # Ok::<(), poly::Error>(())
//! ```
//!
//! | for | see |
//! |---|---|
//! | text, under limits of your own | [`Reader`], and [`files`] for the formats of files |
//! | printing | [`Style`], and [`layout`] for the terms as data |
//! | Chebyshev, Bernstein and other bases | [`basis`] |
//! | proved roots | [`Poly::roots`] and [`roots`] |
//! | constants such as π, to any digits | [`Formula`] |
//! | signs, factors and extrema | [`analysis`] |
//! | worked steps | [`steps`] |
//! | quotients, negative powers and partial fractions | [`rational`] |
//! | several variables | [`multi`] |
//! | interpolation and least squares | [`fit`] |
//! | a formula as a polynomial, with a proved error | [`approx`] |
//! | proved integrals, and rules | [`quadrature`] |
//! | Newton's method and its kin | [`iterate`] |
//!
//! | feature | effect |
//! |---|---|
//! | `threads`, a default | large jobs run on rayon's threads, with the same answers |
//! | `files`, a default | [`files`], even beside `minimal` |
//! | `minimal` | leaves out [`files`], unless that feature is on |
//! | `serde` | serializes polynomials and bases without loss |

pub mod analysis;
pub mod approx;
pub mod basis;
mod coefficient;
mod enclosure;
mod error;
mod exact;
mod exponent;
#[cfg(any(feature = "files", not(feature = "minimal")))]
pub mod files;
// Parsing still needs the part that knows labels. No code is generated for the rest.
#[cfg(all(feature = "minimal", not(feature = "files")))]
#[allow(dead_code, unused_imports)]
mod files;
pub mod fit;
mod floats;
mod formula;
pub mod iterate;
pub mod layout;
mod linear;
mod model;
pub mod multi;
mod parallel;
mod polynomial;
mod powers;
pub mod quadrature;
pub mod rational;
mod read;
pub mod roots;
#[cfg(feature = "serde")]
mod serialization;
mod simd;
mod size;
pub mod steps;
mod storage;

pub use basis::{Basis, Power};
pub use enclosure::Enclosure;
pub use error::Error;
pub use floats::{FloatRoots, RealRoots};
pub use formula::Formula;
pub use layout::Style;
pub use model::RealFunction;
pub use num_complex::{Complex32, Complex64};
pub use numtower::{Context, ErrorKind};
pub use polynomial::{FixedPoly, Operand, Poly, PolyOver, Scalar, SparsePoly, vandermonde};
pub use rational::RationalFunction;
pub use read::{Reader, Reading};
pub use storage::{Dense, Fixed, Sparse, Storage};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}

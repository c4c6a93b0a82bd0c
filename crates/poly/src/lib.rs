//! Polynomials over the numeric tower, with all their roots proved to any number of digits.
//!
//! The five commonest jobs:
//!
//! ```
//! use poly::prelude::*;
//!
//! // 1. Make a polynomial from its coefficients, constant first, or from text. Evaluate it.
//! let p = Poly::new(vec![-2.0, 0.0, 1.0]);
//! let q: Poly<Rat> = "(x - 1)(2x + 3)".parse()?;
//! assert_eq!((p.eval(3.0), q.eval(2)), (7.0, Rat::from(7)));
//!
//! // 2. Find its roots as floats, each within 2 ulps.
//! assert_eq!(p.real_roots(0.0..)?, [2f64.sqrt()]);
//! let all: Vec<Complex64> = p.complex_roots()?;
//!
//! // 3. Find them to any number of digits, each digit proved.
//! assert_eq!(p.roots(25)?[1].to_string(), "1.414213562373095048801689");
//!
//! // 4. Do algebra and calculus, exactly.
//! let x = Poly::<Rat>::x();
//! assert_eq!((&q / (&x - 1)).to_string(), "2x + 3");
//! assert_eq!(q.integral()?.to_string(), "(2/3)x^3 + (1/2)x^2 - 3x");
//!
//! // 5. Factor.
//! assert_eq!((x.pow(4) - 1).factor()?.to_string(), "(x - 1)(x + 1)(x^2 + 1)");
//! # Ok::<(), poly::Error>(())
//! ```
//!
//! [`Poly`] is the one type. Its coefficient type, [`basis`] and [`Storage`] vary apart. A coefficient is a
//! number of the tower, a `BigInt`, a `BigRational`, a type of your own, or with its feature an `f32` or
//! a `Complex64`.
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
//! | `f32`, `complex64` | coefficients of type `f32` and `Complex64`; with both, `Complex32` |
//! | `serde` | serializes polynomials and bases without loss |

// Rustdoc lists the methods of `Poly` in the order of their modules.
mod polynomial;

mod floats;
pub mod roots;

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
mod formula;
pub mod iterate;
pub mod layout;
mod linear;
mod model;
pub mod multi;
mod parallel;
mod powers;
pub mod quadrature;
pub mod rational;
mod read;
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

/// The polynomial and number types and their traits, for `use poly::prelude::*`.
pub mod prelude {
    pub use numtower::prelude::*;

    pub use crate::{Complex64, FixedPoly, Formula, Poly, RationalFunction, SparsePoly};
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}

//! Integers, rationals, precision-tracking decimals, floats and complex numbers behind one trait.
//!
//! A mixed operation gives the type further right in [`Int`] → [`Rat`] → [`Sci`] → `f64`, and a
//! [`Complex`] if either side is one. [`Number`] holds any of them at run time, and generic code
//! needs only [`Num`]. Every type parses the notation of [`expr`].
//!
//! ```
//! use numtower::{Elementary, Int, Rat, Sci};
//!
//! let third: Rat = Int::from(1) / 3;
//! let length: Sci = "2.00".parse()?;
//! let side = (third + length).sqrt()?;
//! assert_eq!(side.to_string(), "1.53");
//! assert!(side.radius() < 0.002);
//! # Ok::<(), numtower::Error>(())
//! ```
//!
//! | feature | effect |
//! |---|---|
//! | `std`, a default | without it, the crate needs only `alloc` and has the same items |
//! | `serde` | serializes every type as text that loses nothing |
//! | `gmp` | keeps the big integers in GMP, with the same results |
//! | `f32` | makes `f32` a [`Num`]; a literal in generic code may then need a suffix, as in `1.0_f64` |
//! | `complex64` | makes num-complex's `Complex64` a [`Num`]; `Complex::from(z)` then needs its type |

#![cfg_attr(not(any(feature = "std", test)), no_std)]

#[cfg(not(any(feature = "std", test)))]
#[macro_use]
extern crate alloc;

#[doc(hidden)]
pub mod ball;
pub mod certify;
mod compare;
mod complex;
mod context;
pub mod digits;
mod ecosystem;
mod element;
mod error;
pub mod expr;
#[cfg(doc)]
#[doc = include_str!("from_math_numbers.md")]
pub mod from_math_numbers {}
mod float;
pub mod format;
mod int;
mod limits;
#[cfg(not(any(feature = "std", test)))]
mod no_std;
// Unit tests always have `std`.
#[cfg(all(not(feature = "std"), test))]
mod no_std {}
mod number;
mod operators;
mod power;
mod promote;
mod rat;
mod rounding;
mod sci;
pub mod tabulate;
mod traits;

pub use complex::Complex;
pub use context::{Context, Progress, Stage};
#[cfg(feature = "serde")]
#[doc(hidden)]
pub use ecosystem::Lossless;
pub use ecosystem::Truncating;
pub use element::Element;
pub use error::{Error, ErrorKind, Result};
pub use expr::parse_prefix;
pub use int::{Int, Primitive};
pub use limits::Limits;
pub use num_traits::{One, Zero};
pub use number::{NaN, Number, Operator};
pub use power::{power, try_power};
pub use promote::{Promote, Promoted};
pub use rat::{Rat, Repeating};
pub use rounding::Rounding;
pub use sci::{Notation, Sci};
pub use traits::{Domain, Elementary, Field, Num, Ordered, Tower};

/// The number types and their traits, for `use numtower::prelude::*`.
pub mod prelude {
    pub use crate::{Complex, Elementary, Field, Int, Num, Number, One, Ordered, Rat, Sci, Zero};
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}

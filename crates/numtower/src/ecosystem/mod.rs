//! The traits and conversions of other crates.

mod approximate;
mod coefficients;
mod conversions;
mod integer;
#[cfg(feature = "serde")]
mod lossless;
mod numeric_traits;
mod radix;
#[cfg(feature = "serde")]
mod serialization;

pub use integer::Truncating;
#[cfg(feature = "serde")]
pub use lossless::Lossless;

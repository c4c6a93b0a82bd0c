//! Polynomials in several variables, held to a plain model and to known expansions.

mod examples;
mod laws;
#[cfg(feature = "serde")]
mod serialization;

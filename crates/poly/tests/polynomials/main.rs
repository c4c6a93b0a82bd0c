//! The polynomial type, as a user of the crate sees it.

mod accuracy;
mod algebra;
mod coefficients;
mod enclosures;
mod familiar;
mod fixed;
mod functions;
mod laws;
mod limits;
mod partial_fractions;
mod printing;
mod rational;
mod reading;
mod samples;
#[cfg(feature = "serde")]
mod serialization;
mod sparse;
mod steps;

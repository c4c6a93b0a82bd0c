//! The printed and serde forms that every later version must still read and produce.
//!
//! The files under `v1/` are never edited. A new form gets a new file or a new folder.

mod algebra;
mod fixture;
#[cfg(feature = "serde")]
mod floats;
mod printed;
mod rational;
#[cfg(feature = "serde")]
mod serialized;

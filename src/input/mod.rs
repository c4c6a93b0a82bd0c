//! What commands read: files, tables, and polynomials from an argument or a file.

pub mod basis;
mod columns;
pub mod file;
mod polynomial;

pub use columns::{Columns, Data};
pub use polynomial::{FileOptions, PolySource, Source};

//! What commands read: files, tables, and polynomials from an argument or a file.

pub mod basis;
mod columns;
pub mod file;
mod polynomial;
mod table;

pub use columns::Columns;
pub use polynomial::{FileOptions, PolySource, Source};
pub use table::Data;

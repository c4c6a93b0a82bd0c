//! What generic code may ask of a number.

mod domain;
mod elementary;
mod field;
mod num;
mod ordered;
mod tower;

pub use domain::Domain;
pub use elementary::Elementary;
pub use field::Field;
pub use num::Num;
pub use ordered::Ordered;
pub(crate) use tower::Sealed;
pub use tower::Tower;

//! Binary midpoint-radius arithmetic, under the functions of [`Sci`](crate::Sci) and the solver.
//!
//! A result holds the operation's value at all points of its operands. So a function is a formula
//! in balls plus a bound on what the formula leaves out, and rounding needs no further argument.
//! A precision in bits only says how narrow a result should be: no proof rests on one.
//!
//! Only IEEE sums, products, quotients and square roots of doubles are used, so every processor
//! gives the same bits. The module is public for the `poly` crate, and is not a stable interface.

#[cfg(all(target_arch = "x86", not(target_feature = "sse2")))]
compile_error!("numtower's error bounds do not hold in x87 arithmetic: enable SSE2");

#[allow(missing_docs, clippy::should_implement_trait)]
mod complex;
mod doubles;
mod functions;
#[allow(missing_docs)]
mod mag;
mod real;
mod series;
#[cfg(test)]
mod tests;

pub use complex::{ComplexBall, ComplexDpe, Point, divide, length};
pub use doubles::cis;
pub use mag::Mag;
pub use real::RealBall;

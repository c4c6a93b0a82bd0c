//! Functions of a real ball. Each aims at `bits` bits of its value, and gives `None` where the ball
//! reaches out of the domain or is too wide to bound.
//!
//! The exponential and the sine split their argument into a short head and a small rest. The head
//! is looked up in tables, or past their precision goes by bit-burst, and the rest is a series. The
//! logarithm and the inverse tangent guess a short head, and correct it by a series.

mod circular;
mod constants;
mod derived;
mod erf;
mod exponential;
mod gamma;
mod reduction;

#[cfg(test)]
pub(super) use constants::ln_two;

/// The bits that cover the roundings of one formula.
const GUARD: i64 = 8;

/// A precision that rounds nothing. Only a sum of numbers of like size may ask for it.
const EXACT: i64 = 1 << 50;

//! The inner loops, each written once over vector lanes and compiled for every instruction set.
//!
//! A lane is one point, and lanes never mix. So every kernel does the same roundings in the same
//! order, and all give the same bits.

mod aberth;
mod horner;
mod lanes;
mod product;
mod secular;

pub(super) use aberth::{AberthSums, Sums as AberthPoint, Term};
pub(super) use horner::{Digits, LimbHorner, Schedule, bit_field};
pub(super) use lanes::{BLOCK, Block};
pub(super) use product::Products;
pub(super) use secular::{Pole, SecularSums, Sums as SecularPoint};

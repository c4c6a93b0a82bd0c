//! What work in a basis other than the powers will cost, estimated before it is done.

use numtower::{Limits, Num};

use super::Basis;
use crate::size::{self, Size};
use crate::{Error, Poly, Storage};

/// Refuses to evaluate `a` at `x` degree by degree where the partial sums are past the limits.
pub(super) fn check_working<T: Num, B: Basis<T>, S: Storage<T>>(
    a: &impl Storage<T>,
    degree: u64,
    x: &Poly<T, B, S>,
    limits: &Limits,
) -> Result<(), Error> {
    let steps = degree as f64;
    let cells = steps * (steps * x.cells().top().unwrap_or(0) as f64 + 1.0) / 2.0;
    let bits =
        if size::grows(a) { steps * (Size::of(x.cells()).bits + x.growth(steps)) } else { 0.0 };
    size::check_working::<T>(cells, (bits + Size::of(a).length()) / 2.0, limits)
}

/// How much dearer a long fraction is than an integer of its length, for the gcds that reduce it.
const FRACTION_COST: f64 = 16.0;

impl<T: Num, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The bits, weighed by their cost, that each of this many products with x adds to the exact
    /// coefficients of a series in this basis.
    pub(crate) fn growth(&self, steps: f64) -> f64 {
        let is_plain = self.is_in_powers() || self.basis().is_cosine();
        if is_plain { 1.0 } else { FRACTION_COST * (steps + 1.0).log2() }
    }
}

/// Refuses a Bernstein basis whose triangle of differences, which its values, its degree and a
/// change of its degree all walk, is past the limits.
pub(crate) fn check_triangle<T: Num>(basis: &impl Basis<T>, limits: &Limits) -> Result<(), Error> {
    let side = basis.dimension().map_or(0.0, |dimension| (dimension - 1) as f64);
    size::check_terms(side, limits)?;
    size::check_working::<T>(side * side / 2.0, side / 2.0, limits)
}

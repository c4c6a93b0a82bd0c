//! Decimal arithmetic at one working precision, for the steps around a kernel.

use crate::sci::{Bound, Keep, Sci};
use crate::{Error, Result};

pub(super) fn too_wide() -> Error {
    Error::undecided("the radius is too wide for the working precision")
}

/// The digits that each result gets, whatever its operands have.
#[derive(Clone, Copy)]
pub(super) struct Working(pub u64);

impl Working {
    pub fn more(self, digits: u64) -> Self {
        Self(self.0 + digits)
    }

    pub fn add(self, a: &Sci, b: &Sci) -> Result<Sci> {
        a.add_at(b, self.0)
    }

    pub fn sub(self, a: &Sci, b: &Sci) -> Result<Sci> {
        a.sub_at(b, self.0)
    }

    pub fn mul(self, a: &Sci, b: &Sci) -> Result<Sci> {
        a.mul_at(b, self.0)
    }

    pub fn div(self, a: &Sci, b: &Sci) -> Result<Sci> {
        a.div_at(b, self.0)
    }

    pub fn trim(self, a: Sci) -> Result<Sci> {
        a.into_raw().finish(Keep::Digits(self.0))
    }

    /// One part in 10^digits.
    pub fn epsilon(self) -> Bound {
        Bound::power_of_ten(-i128::from(self.0))
    }

    /// `x ± |x|³`, if that has the working digits.
    ///
    /// For |x| < 1/10 it holds sin, tan, sinh, tanh and their inverses: each is x plus odd powers
    /// whose coefficients are at most 1/3, so the rest is below |x|³ / (3 − 3x²).
    pub fn near_identity(self, x: &Sci) -> Option<Result<Sci>> {
        let size = x.greatest_magnitude();
        let square = size.times(size);
        (square < self.more(2).epsilon()).then(|| x.clone().grown(square.times(size)))
    }

    /// `1 ± x²`, if that has the working digits. For |x| ≤ 1 it holds cos and cosh.
    pub fn near_one(self, x: &Sci) -> Option<Result<Sci>> {
        let size = x.greatest_magnitude();
        (size.times(size) < self.more(2).epsilon()).then(|| Sci::ONE.with_bound(size.times(size)))
    }
}

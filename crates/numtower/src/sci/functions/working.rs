//! Ball arithmetic at one working precision.
//!
//! Every kernel is a formula in these operations plus a bound on what the formula leaves out, so
//! rounding errors reach the radius without further argument.

use crate::sci::{Bound, Keep, Sci};
use crate::{Int, Result};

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

    pub fn half(self, a: &Sci) -> Result<Sci> {
        self.mul(a, &Sci::exact(5, -1))
    }

    pub fn trim(self, a: Sci) -> Result<Sci> {
        a.into_raw().finish(Keep::Digits(self.0))
    }

    /// The quotient of two long integers. Dropping the same low bits of both moves each by less
    /// than one unit of what is left.
    pub fn ratio(self, numer: Int, denom: Int) -> Result<Sci> {
        let needed = self.0 * 10 / 3 + 64;
        match numer.bit_length().min(denom.bit_length()).saturating_sub(needed) {
            0 => self.div(&numer.into(), &denom.into()),
            excess => {
                let shorten = |n: Int| Sci::from(n >> excess).with_bound(Bound::ONE);
                self.div(&shorten(numer)?, &shorten(denom)?)
            }
        }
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

    /// How many more digits keep a result of the size of `x` accurate relative to itself.
    pub fn relative_to(self, x: &Sci) -> Self {
        self.more(x.leading_exponent().map_or(0, |lead| lead.min(0).unsigned_abs()))
    }
}

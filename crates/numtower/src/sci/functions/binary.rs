//! Between a decimal ball and a binary one.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::f64::consts::{LOG2_10, LOG10_2};

use super::working::{Working, too_wide};
use crate::ball::{Mag, RealBall};
use crate::sci::raw::{Raw, exponent_error};
use crate::sci::{Bound, Keep, Sci};
use crate::{Int, Result};

/// A binary ball has room for decimal exponents of this size, even in a cube. A kernel deals with
/// larger ones itself.
pub(super) const FAR: i64 = 1_000_000_000_000_000;

/// Above anything with an exponent below `-FAR`, whose coefficient fits in memory.
pub(super) const NEGLIGIBLE: Mag = Mag::two_to(-3 * FAR);

impl Bound {
    fn to_mag(self) -> Result<Mag> {
        let (mantissa, exponent) = self.unreduced_parts();
        match exponent.clamp((-FAR - 1).into(), i64::MAX.into()) as i64 {
            _ if self.is_zero() => Ok(Mag::ZERO),
            exponent if exponent < -FAR => Ok(NEGLIGIBLE),
            exponent if exponent > 2 * FAR => Err(too_wide()),
            exponent => Ok((Mag::ten_to(exponent) * mantissa as f64).up()),
        }
    }

    /// At least `size · 10^tens`. The estimate leaves about twelve digits before the point.
    fn above(size: Mag, tens: i128) -> Self {
        if size.is_zero() {
            return Self::ZERO;
        }
        let place = (size.exponent() as f64 * LOG10_2) as i64 - 12;
        let digits = (size * Mag::ten_to(-place)).up().in_units(0);
        Self::up(digits as u64 + 1, i128::from(place) + tens)
    }
}

impl Sci {
    /// A binary ball around this one, with `bits` bits.
    pub(super) fn to_ball(&self, bits: i64) -> Result<RealBall> {
        let middle = match self.exponent {
            exponent if exponent < -FAR => RealBall::around_zero(NEGLIGIBLE),
            exponent if exponent > FAR => return Err(exponent_error()),
            exponent => RealBall::from(&self.coefficient).times_ten_to(exponent, bits),
        };
        Ok(middle.widened(self.radius.to_mag()?))
    }
}

impl Working {
    /// The working digits in bits, and a few to spare.
    pub(super) fn bits(self) -> i64 {
        (self.0 as f64 * LOG2_10) as i64 + 8
    }

    /// `y · 10^tens`, chopped to the working digits.
    pub(super) fn to_sci(self, y: &RealBall, tens: i128) -> Result<Sci> {
        let place = match y {
            _ if y.is_zero() => return Ok(Sci::ZERO),
            _ if y.is_one() => 0,
            _ => (y.upper().log2() * LOG10_2).floor() as i64 + 1 - self.0.max(4) as i64,
        };
        let (coefficient, error): (Int, Mag) = y.times_ten_to(-place, self.bits()).to_int();
        let exponent = i128::from(place) + tens;
        Raw { coefficient, exponent, radius: Bound::above(error, exponent) }
            .finish(Keep::Digits(self.0))
    }

    /// A function of a binary ball, whose argument gets `spare` more bits than its value.
    pub(super) fn in_binary(
        self,
        x: &Sci,
        spare: i64,
        function: fn(&RealBall, i64) -> Option<RealBall>,
    ) -> Result<Sci> {
        let y = function(&x.to_ball(self.bits() + spare)?, self.bits());
        self.to_sci(&y.ok_or_else(too_wide)?, 0)
    }
}

//! The elementary functions of a narrow ball, by way of binary.
//!
//! What binary cannot hold is settled here first: an exact edge of the domain, and an exponent that
//! is too far out. Cancellation only widens a result, and the caller then tries again with more
//! digits.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::f64::consts::LOG2_10;

use num_traits::One;

use super::binary::{FAR, NEGLIGIBLE};
use super::working::{Working, too_wide};
use crate::ball::{Mag, RealBall};
use crate::sci::raw::exponent_error;
use crate::sci::{Bound, Sci};
use crate::{Error, Int, Limits, Ordered, Result};

/// From 2 to this power, e^x is scaled by a power of ten, and e^−x is nothing beside 1.
const STEEP_TOP: i64 = 32;

/// Above e^−|x| for such an x, since log₂e > 1 and x ≥ 2³² − 1.
const STEEP_FALL: Mag = Mag::two_to(-(1 << STEEP_TOP));

/// About the bits of `x` before the point.
fn whole_bits(x: &Sci) -> i64 {
    let tens = x.exponent.clamp(-FAR, FAR) as f64;
    (x.coefficient.bit_length() as i64 + (tens * LOG2_10) as i64 + 1).max(0)
}

impl Working {
    pub(super) fn pi(self) -> Result<Sci> {
        self.to_sci(RealBall::pi(self.bits()), 0)
    }

    /// As `pi`, but a long one is not kept, since it is seldom asked for twice.
    pub(super) fn new_pi(self) -> Result<Sci> {
        if self.0 <= 4_000 { self.pi() } else { self.to_sci(&RealBall::chudnovsky(self.bits()), 0) }
    }

    /// The argument of an exponential, to 2^-bits.
    fn exponent(self, x: &Sci) -> Result<RealBall> {
        match whole_bits(x) {
            ..=80 => x.to_ball(self.bits() + whole_bits(x)),
            _ => Err(exponent_error()),
        }
    }

    /// e^x as a ball and a power of ten.
    pub(super) fn scaled_exp(self, x: &RealBall) -> Result<(RealBall, i128)> {
        let (bits, top) = (self.bits(), x.top());
        if top <= STEEP_TOP {
            return Ok((x.exp(bits).ok_or_else(too_wide)?, 0));
        }
        let ln_ten = RealBall::ln_ten(bits + top);
        let tens = x.div(ln_ten, top + 8).ok_or_else(too_wide)?.to_int().0;
        let rest = x.sub(&ln_ten.mul(&(&tens).into(), bits + top), bits + top);
        let tens = tens.to_i64().ok_or_else(exponent_error)?;
        Ok((rest.exp(bits).ok_or_else(too_wide)?, tens.into()))
    }

    pub(super) fn exp(self, x: &Sci) -> Result<Sci> {
        let (y, tens) = self.scaled_exp(&self.exponent(x)?)?;
        self.to_sci(&y, tens)
    }

    /// A function that for a steep x is `far(e^|x|)`, within e^−|x| of its size.
    fn growing(
        self,
        x: &Sci,
        near: fn(&RealBall, i64) -> Option<RealBall>,
        far: impl Fn(RealBall) -> RealBall,
    ) -> Result<Sci> {
        let x = self.exponent(x)?;
        if x.top() <= STEEP_TOP {
            return self.to_sci(&near(&x, self.bits()).ok_or_else(too_wide)?, 0);
        }
        let (y, tens) = self.scaled_exp(&x.abs())?;
        let fall = y.upper() * STEEP_FALL;
        self.to_sci(&far(y.widened(fall)), tens)
    }

    /// `x ± x²`, if that has the working digits. For |x| ≤ ½ it holds expm1 and log1p.
    fn near_linear(self, x: &Sci) -> Option<Result<Sci>> {
        let size = x.greatest_magnitude();
        (size < self.more(1).epsilon()).then(|| x.clone().grown(size.times(size)))
    }

    /// For x ≤ −3d, e^x is below 10^−d.
    pub(super) fn expm1(self, x: &Sci) -> Result<Sci> {
        if x.is_negative() && x.least_magnitude() >= Bound::up(3 * self.0, 0) {
            return Sci::from(-1).with_bound(self.epsilon());
        }
        self.near_linear(x).unwrap_or_else(|| self.growing(x, RealBall::expm1, |y| y))
    }

    pub(super) fn sinh(self, x: &Sci) -> Result<Sci> {
        let far = |y: RealBall| y.shifted(-1).negated_if(x.is_negative());
        self.near_identity(x).unwrap_or_else(|| self.growing(x, RealBall::sinh, far))
    }

    pub(super) fn cosh(self, x: &Sci) -> Result<Sci> {
        self.near_one(x).unwrap_or_else(|| self.growing(x, RealBall::cosh, |y| y.shifted(-1)))
    }

    /// 1 − tanh|x| < 2e^(−2|x|), which is below 10^−d for |x| ≥ 2d and d ≥ 1.
    pub(super) fn tanh(self, x: &Sci) -> Result<Sci> {
        if x.least_magnitude() >= Bound::up(2 * self.0, 0) {
            return Sci::from(x.sign()).with_bound(self.epsilon());
        }
        self.near_identity(x).unwrap_or_else(|| self.in_binary(x, 0, RealBall::tanh))
    }

    /// Near 1, the difference from it is taken in decimal, where it is exact. Elsewhere it cancels
    /// ten bits at most.
    fn binary_ln(self, x: &Sci) -> Result<RealBall> {
        let (bits, size) = (self.bits(), x.size());
        let y = if size.lower > Bound::down(999, -3) && size.upper < Bound::down(1_001, -3) {
            self.sub(x, &Sci::ONE)?.to_ball(bits)?.log1p(bits)
        } else if x.exponent.abs() > FAR {
            let tens = RealBall::ln_ten(bits).mul(&x.exponent.into(), bits);
            x.checked_shift10(-x.exponent)?.to_ball(bits)?.ln(bits).map(|y| y.add(&tens, bits))
        } else {
            x.to_ball(bits + 10)?.ln(bits)
        };
        y.ok_or_else(too_wide)
    }

    pub(super) fn ln(self, x: &Sci) -> Result<Sci> {
        self.to_sci(&self.binary_ln(x)?, 0)
    }

    pub(super) fn log10(self, x: &Sci) -> Result<Sci> {
        match x.leading_exponent() {
            Some(lead) if x.radius.is_zero() && *x == Sci::exact(Int::ONE, lead) => Ok(lead.into()),
            _ => {
                let y = self.binary_ln(x)?.div(RealBall::ln_ten(self.bits()), self.bits());
                self.to_sci(&y.ok_or_else(too_wide)?, 0)
            }
        }
    }

    pub(super) fn log1p(self, x: &Sci) -> Result<Sci> {
        if x.size().upper > Bound::half_unit(0) {
            return self.ln(&self.add(x, &Sci::ONE)?);
        }
        self.near_linear(x).unwrap_or_else(|| self.in_binary(x, 0, RealBall::log1p))
    }

    /// For x ≥ 1, asinh x and acosh x are within 1/x² of ln 2x.
    fn inverse_hyperbolic(
        self,
        x: &Sci,
        near: fn(&RealBall, i64) -> Option<RealBall>,
    ) -> Result<Sci> {
        if x.exponent <= FAR {
            return self.in_binary(x, 0, near);
        }
        let y = self.binary_ln(&x.abs())?.add(RealBall::ln_two(self.bits()), self.bits());
        self.to_sci(&y.widened(NEGLIGIBLE).negated_if(x.is_negative()), 0)
    }

    pub(super) fn asinh(self, x: &Sci) -> Result<Sci> {
        self.near_identity(x).unwrap_or_else(|| self.inverse_hyperbolic(x, RealBall::asinh))
    }

    pub(super) fn acosh(self, x: &Sci) -> Result<Sci> {
        if x.is_one() { Ok(Sci::ZERO) } else { self.inverse_hyperbolic(x, RealBall::acosh) }
    }

    pub(super) fn atanh(self, x: &Sci) -> Result<Sci> {
        self.near_identity(x).unwrap_or_else(|| self.in_binary(x, 0, RealBall::atanh))
    }

    /// The sine and the cosine, to 2^-bits.
    fn sin_cos(self, x: &Sci) -> Result<(RealBall, RealBall)> {
        if x.radius >= Bound::ONE {
            return Ok((RealBall::around_zero(Mag::ONE), RealBall::around_zero(Mag::ONE)));
        }
        if whole_bits(x) > 64 {
            Limits::new().check_precision(x.top() as f64 + 1.0).map_err(|error| {
                Error::limit(format!("the angle is too large to reduce: {}", error.message()))
            })?;
        }
        x.to_ball(self.bits() + whole_bits(x))?.sin_cos(self.bits()).ok_or_else(too_wide)
    }

    pub(super) fn sin(self, x: &Sci) -> Result<Sci> {
        self.near_identity(x).unwrap_or_else(|| self.wave(x, &self.sin_cos(x)?.0))
    }

    pub(super) fn cos(self, x: &Sci) -> Result<Sci> {
        self.near_one(x).unwrap_or_else(|| self.wave(x, &self.sin_cos(x)?.1))
    }

    /// A sine or a cosine in decimal. The radius of 0 ± 1 is not rounded up.
    fn wave(self, x: &Sci, y: &RealBall) -> Result<Sci> {
        if x.radius >= Bound::ONE { Sci::ZERO.with_bound(Bound::ONE) } else { self.to_sci(y, 0) }
    }

    pub(super) fn tan(self, x: &Sci) -> Result<Sci> {
        self.near_identity(x).unwrap_or_else(|| {
            let (sine, cosine) = self.sin_cos(x)?;
            let pole =
                || Error::undecided("tan may have a pole within the radius: cos may be zero");
            self.to_sci(&sine.div(&cosine, self.bits()).ok_or_else(pole)?, 0)
        })
    }

    /// ±π/2, within `error`.
    fn right_angle(self, is_negative: bool, error: Mag) -> Result<Sci> {
        let angle = RealBall::pi(self.bits()).clone().shifted(-1);
        self.to_sci(&angle.negated_if(is_negative).widened(error), 0)
    }

    /// atan |x| is within 1/|x| of π/2.
    pub(super) fn atan(self, x: &Sci) -> Result<Sci> {
        if x.exponent > FAR {
            return self.right_angle(x.is_negative(), NEGLIGIBLE);
        }
        self.near_identity(x).unwrap_or_else(|| self.in_binary(x, 0, RealBall::atan))
    }

    pub(super) fn asin(self, x: &Sci) -> Result<Sci> {
        if x.abs().is_one() {
            return self.right_angle(x.is_negative(), Mag::ZERO);
        }
        self.near_identity(x).unwrap_or_else(|| self.in_binary(x, 0, RealBall::asin))
    }

    pub(super) fn acos(self, x: &Sci) -> Result<Sci> {
        match x.abs().is_one() {
            true if x.is_negative() => self.pi(),
            true => Ok(Sci::ZERO),
            false => self.in_binary(x, 0, RealBall::acos),
        }
    }
}

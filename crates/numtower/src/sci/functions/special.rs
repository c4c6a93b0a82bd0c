//! The gamma function of an exact point, and the error function of a narrow ball.

use super::working::{Working, too_wide};
use crate::Result;
use crate::ball::RealBall;
use crate::sci::raw::exponent_error;
use crate::sci::{Bound, Sci};
use crate::{Error, Int, Ordered, Rounding};

/// Their time grows about as the cube of the digits, and is some seconds here.
const MOST_DIGITS: u64 = 10_000;

/// The working digits may pass `MOST_DIGITS` by this many guard digits.
const SPARE_DIGITS: u64 = 500;

/// Up to here, Γ of a whole number is written out.
const LONGEST_FACTORIAL: i64 = 1_000;

impl Sci {
    /// The integer nearest the stored value, with no regard to its length.
    fn nearest_whole(&self) -> Self {
        let (coefficient, exponent) = self.rounded_at(0, Rounding::HalfAway);
        Self::exact(coefficient, exponent)
    }

    /// An error if the ball holds 0 or a negative integer. If it holds any, it holds the nearest.
    pub(super) fn check_gamma_poles(&self) -> Result<()> {
        let pole = self.nearest_whole().min(Self::ZERO);
        match self.certain_cmp(&pole) {
            Some(order) if order.is_ne() => Ok(()),
            Some(_) => Err(Error::undefined(format!("gamma has a pole at {}", pole.brief()))),
            None => Err(Error::undecided(format!(
                "gamma may have no value: the radius reaches its pole at {}",
                pole.brief()
            ))),
        }
    }
}

impl Working {
    fn check_digits(self, name: &str) -> Result<()> {
        if self.0 <= MOST_DIGITS + SPARE_DIGITS {
            return Ok(());
        }
        Err(Error::limit(format!("{name} is computed to a limit of {MOST_DIGITS} digits")))
    }

    /// For |x| < 1/10, Γ(x) = Γ(1 + x)/x is within 1 of 1/x, since |Γ'| < 1 from 0.9 to 1.1. Below
    /// zero, Γ(x) = π / (sin πx · Γ(1 − x)), and sin πx = ±sin πf for the distance f to an integer.
    pub(super) fn gamma(self, x: &Sci) -> Result<Sci> {
        let (size, whole) = (x.greatest_magnitude(), x.nearest_whole());
        if size > Bound::power_of_ten(19) {
            return Err(exponent_error());
        }
        if size < self.more(1).epsilon() {
            return self.div(&Sci::ONE, x)?.grown(Bound::ONE);
        }
        if *x == whole && x.is_positive() && *x <= LONGEST_FACTORIAL {
            return Ok(Int::factorial(x.to_f64() as u64 - 1).into());
        }
        self.check_digits("gamma")?;
        // The logarithm moves by ln x < 2⁶ times as much as x < 2⁶⁴ does.
        let (bits, wider) = (self.bits(), self.bits() + 70);
        let ball = x.to_ball(wider)?;
        let positive = if x.is_negative() { RealBall::from(1).sub(&ball, wider) } else { ball };
        let (logarithm, rising) = positive.gamma_parts(bits).ok_or_else(too_wide)?;
        let (y, tens) = self.scaled_exp(&logarithm.negated_if(x.is_negative()))?;
        let y = if x.is_negative() {
            let (pi, is_odd) = (RealBall::pi(bits), whole.round()?.is_odd());
            let angle = pi.mul(&self.sub(x, &whole)?.to_ball(bits)?, bits);
            let sine = angle.sin_cos(bits).ok_or_else(too_wide)?.0.negated_if(is_odd);
            y.mul(&rising, bits).mul(pi, bits).div(&sine, bits)
        } else {
            y.div(&rising, bits)
        };
        self.to_sci(&y.ok_or_else(too_wide)?, tens)
    }

    /// 1 − erf|x| ≤ e^(−x²), which is below 10^−d for x² ≥ 3d. Near zero, erf x is 2/√π times a
    /// number within |x|³/3 of x.
    pub(super) fn erf(self, x: &Sci) -> Result<Sci> {
        let (least, bits) = (x.least_magnitude(), self.bits());
        if least.times_down(least) >= Bound::up(3 * self.0, 0) {
            return Sci::from(x.sign()).with_bound(self.epsilon());
        }
        if let Some(linear) = self.near_identity(x) {
            let slope = RealBall::from(4).div(RealBall::pi(bits), bits).and_then(|y| y.sqrt(bits));
            return self.mul(&linear?, &self.to_sci(&slope.ok_or_else(too_wide)?, 0)?);
        }
        self.check_digits("erf")?;
        self.in_binary(x, 0, RealBall::erf)
    }
}

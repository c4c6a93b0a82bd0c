//! Roots of a narrow ball m ± r. They stay in decimal, where an exact root shows itself.

use num_traits::Zero;

use super::working::{Working, too_wide};
use crate::sci::raw::{GUARD, Raw};
use crate::sci::{Bound, Keep, Sci};
use crate::{Ordered, Result};

/// An n-th root works on n times the digits, so past this order it goes through the logarithm.
const HIGHEST_DIRECT_ORDER: u64 = 12;

impl Working {
    /// The integer root of the scaled coefficient is short by less than one unit. On the ball the
    /// slope is t^(1/n) / (nt), which falls, so it is at most m^(1/n) / (n(m − r)).
    pub(super) fn root(self, x: &Sci, n: u64) -> Result<Sci> {
        if x.is_zero() {
            return Ok(Sci::ZERO);
        }
        if n > HIGHEST_DIRECT_ORDER {
            return self.exp(&self.more(20).div(&self.more(20).ln(x)?, &n.into())?);
        }
        let x = self.trim(x.clone())?;
        let least = positive_part(&x)?;
        let wanted = (n * (self.0 + GUARD)).saturating_sub(x.coefficient.digit_count());
        let exponent = (i128::from(x.exponent) - i128::from(wanted)).div_euclid(n.into());
        let scaled =
            x.coefficient.shift10((i128::from(x.exponent) - exponent * i128::from(n)) as i64);
        let (coefficient, rest) = scaled.root_rem(n);
        let radius = if rest.is_zero() { Bound::ZERO } else { Bound::power_of_ten(exponent) };
        let root = Raw { coefficient, exponent, radius }.finish(Keep::Digits(self.0))?;
        let moved = root.greatest_magnitude().times(x.radius).over(least).over(Bound::down(n, 0));
        root.grown(moved)
    }
}

/// A positive lower bound on the ball.
fn positive_part(x: &Sci) -> Result<Bound> {
    Some(x.least_magnitude())
        .filter(|least| !least.is_zero() && x.is_positive())
        .ok_or_else(too_wide)
}

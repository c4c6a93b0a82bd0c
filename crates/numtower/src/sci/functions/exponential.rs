//! Roots, the exponential and the logarithm of a narrow ball m ± r.

use num_traits::Zero;

use super::working::Working;
use crate::sci::raw::{GUARD, Raw, exponent_error};
use crate::sci::{Bound, Keep, Sci};
use crate::{Error, Int, Ordered, Result};

/// An n-th root works on n times the digits, so past this order it goes through the logarithm.
const HIGHEST_DIRECT_ORDER: u64 = 12;

/// The absolute error of an `f64` starting value is below one part in 10 to this power.
pub(super) const FLOAT_DIGITS: u64 = 14;

pub(super) fn too_wide() -> Error {
    Error::undecided("the radius is too wide for the working precision")
}

/// A float of size at most 9 as a short decimal. Nothing rests on its accuracy.
pub(super) fn starting_value(estimate: f64) -> Sci {
    Sci::exact((estimate * 1e15) as i64, -15)
}

impl Working {
    pub(super) fn sqrt(self, x: &Sci) -> Result<Sci> {
        self.root(x, 2)
    }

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

    /// e^x = 10^k · e^t with |t| ≤ 3/2, and e^t is a product over the pieces of t. What the pieces
    /// miss, δ ≤ 1, changes it by a factor within e^δ − 1 ≤ δ + δ² of one.
    pub(super) fn exp(self, x: &Sci) -> Result<Sci> {
        if x.radius > Bound::up(1, -1) {
            return Err(too_wide());
        }
        let (mut tens, mut t) = (Int::ZERO, x.clone());
        if x.size().upper > Bound::up(15, -1) {
            let whole_digits = x.leading_exponent().unwrap_or(0) as u64 + 1;
            if whole_digits > 20 {
                return Err(exponent_error());
            }
            let wider = self.more(whole_digits);
            let ln_ten = wider.ln_ten()?;
            tens = x.div_at(&ln_ten, whole_digits)?.round()?;
            t = wider.sub(x, &wider.mul(&tens.clone().into(), &ln_ten)?)?;
        }
        let (pieces, missed) = self.pieces(&t);
        let product = pieces.iter().try_fold(Sci::ONE, |product, piece| {
            self.mul(&product, &self.factorial_series(piece, |n| n)?)
        })?;
        let moved = product.greatest_magnitude().times(missed.plus(missed.times(missed)));
        product.grown(moved)?.checked_shift10(tens.to_i64().ok_or_else(exponent_error)?)
    }

    /// ln m = k·ln 10 + ln u with u between 0.3 and 3. The slope on the ball is at most 1/(m − r).
    pub(super) fn ln(self, x: &Sci) -> Result<Sci> {
        let moved = x.radius.over(positive_part(x)?);
        let lead = x.leading_exponent().unwrap_or(0);
        let tens = lead + i64::from(x.size().lower >= Bound::down(3, lead.into()));
        let u = x.to_exact().checked_shift10(-tens)?;
        if tens != 0 {
            let whole = self.mul(&tens.into(), &self.ln_ten()?)?;
            return self.add(&whole, &self.ln_near_one(&u)?)?.grown(moved);
        }
        let excess = self.sub(&u, &Sci::ONE)?;
        if excess.greatest_magnitude() < self.epsilon() {
            return self.ln_one_plus(&excess)?.grown(moved);
        }
        self.relative_to(&excess).ln_near_one(&u)?.grown(moved)
    }

    /// For any y, ln u = y + ln(1 + t) with t = u·e⁻ʸ − 1. A y with a third of the digits makes t
    /// so small that two terms are enough.
    fn ln_near_one(self, u: &Sci) -> Result<Sci> {
        let y = match self.0.div_ceil(3) {
            ..=FLOAT_DIGITS => starting_value(u.to_f64().ln()),
            third => Self(third + 2).ln_near_one(u)?.to_exact(),
        };
        let t = self.sub(&self.mul(&self.trim(u.clone())?, &self.exp(&-&y)?)?, &Sci::ONE)?;
        self.add(&y, &self.ln_one_plus(&t)?)
    }

    /// For |t| ≤ 1/2, the terms after t − t²/2 come to at most |t|³ / (3(1 − |t|)) ≤ |t|³.
    fn ln_one_plus(self, t: &Sci) -> Result<Sci> {
        let size = t.greatest_magnitude();
        if size > Bound::half_unit(0) {
            return Err(too_wide());
        }
        self.sub(t, &self.half(&self.mul(t, t)?)?)?.grown(size.times(size).times(size))
    }
}

/// A positive lower bound on the ball.
fn positive_part(x: &Sci) -> Result<Bound> {
    Some(x.least_magnitude())
        .filter(|least| !least.is_zero() && x.is_positive())
        .ok_or_else(too_wide)
}

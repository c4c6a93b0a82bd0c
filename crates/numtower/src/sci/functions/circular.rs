//! The sine, cosine and inverse tangent of a ball m ± r.

use super::exponential::{FLOAT_DIGITS, starting_value};
use super::working::Working;
use crate::sci::{Bound, Sci};
use crate::{Error, Limits, Ordered, Result};

impl Working {
    /// With |f''| ≤ 1, Taylor's theorem moves each by at most r·(|f'(m)| + r/2); also by at most r.
    pub(super) fn sin_cos(self, x: &Sci) -> Result<(Sci, Sci)> {
        let r = x.radius;
        if r >= Bound::ONE {
            let anything = Sci::ZERO.with_bound(Bound::ONE)?;
            return Ok((anything.clone(), anything));
        }
        let (sine, cosine) = self.sin_cos_of_point(&x.to_exact())?;
        let moved = |slope: &Sci| {
            r.times(slope.greatest_magnitude().plus(r.times(Bound::half_unit(0)))).min(r)
        };
        let (sine_moved, cosine_moved) = (moved(&cosine), moved(&sine));
        Ok((sine.grown(sine_moved)?, cosine.grown(cosine_moved)?))
    }

    /// x = k·π/2 + t with |t| ≤ 1, and the quarter turns only swap and negate.
    fn sin_cos_of_point(self, x: &Sci) -> Result<(Sci, Sci)> {
        let size = x.greatest_magnitude();
        if let Some(sine) = self.near_identity(x) {
            // 1 − cos x ≤ x²/2.
            return Ok((sine?, Sci::ONE.with_bound(size.times(size))?));
        }
        if size <= Bound::ONE {
            return self.relative_to(x).rotation(x);
        }
        let whole_digits = x.top().max(0) as u64 + 1;
        Limits::new().check_precision(whole_digits as f64).map_err(|error| {
            Error::limit(format!("the angle is too large to reduce: {}", error.message()))
        })?;
        let wider = self.more(whole_digits);
        let quarter = wider.half(&wider.pi()?)?;
        let turns = x.div_at(&quarter, whole_digits)?.round()?;
        let (sine, cosine) =
            self.rotation(&wider.sub(x, &wider.mul(&turns.clone().into(), &quarter)?)?)?;
        Ok(match turns.rem_u64(4) {
            0 => (sine, cosine),
            1 => (cosine, -sine),
            2 => (-sine, -cosine),
            _ => (-cosine, sine),
        })
    }

    /// Turns by each piece of |t| ≤ 1 in order; its cosine is positive. What the pieces miss moves
    /// the sine and the cosine by no more than itself.
    fn rotation(self, t: &Sci) -> Result<(Sci, Sci)> {
        let (pieces, missed) = self.pieces(t);
        let (mut sine, mut cosine) = (Sci::ZERO, Sci::ONE);
        for piece in &pieces {
            let series =
                self.factorial_series(&-piece.checked_mul(piece)?, |n| 2 * n * (2 * n + 1))?;
            let s = self.mul(piece, &series)?;
            let c = self.sqrt(&self.sub(&Sci::ONE, &self.mul(&s, &s)?)?)?;
            (sine, cosine) = (
                self.add(&self.mul(&sine, &c)?, &self.mul(&cosine, &s)?)?,
                self.sub(&self.mul(&cosine, &c)?, &self.mul(&sine, &s)?)?,
            );
        }
        Ok((sine.grown(missed)?, cosine.grown(missed)?))
    }

    /// The slope 1/(1 + t²) is greatest at the least |t| on the ball.
    pub(super) fn atan(self, x: &Sci) -> Result<Sci> {
        let least = x.least_magnitude();
        let moved = x.radius.over(Bound::ONE.plus_down(least.times_down(least)));
        let m = x.to_exact();
        let angle = if m.size().lower <= Bound::ONE {
            self.atan_of_small(&m)?
        } else {
            let quarter = self.mul(&self.pi()?, &Sci::exact(5 * m.sign(), -1))?;
            self.sub(&quarter, &self.atan_of_small(&self.div(&Sci::ONE, &m)?)?)?
        };
        angle.grown(moved)
    }

    fn atan_of_small(self, x: &Sci) -> Result<Sci> {
        self.near_identity(x).unwrap_or_else(|| self.relative_to(x).atan_by_correction(x))
    }

    /// An estimate with a third of the digits is enough for one correction.
    fn atan_by_correction(self, x: &Sci) -> Result<Sci> {
        let y = match self.0.div_ceil(3) {
            ..=FLOAT_DIGITS => starting_value(x.to_f64().atan()),
            third => Self(third + 2).atan_by_correction(x)?.to_exact(),
        };
        self.atan_from(x, &y)
    }

    /// For |x| ≤ 1 and any |y| < 1 of the same sign or near 0, atan x = y + atan t with
    /// t = (x·cos y − sin y) / (cos y + x·sin y), and atan t is within |t|³/3 of t.
    pub(super) fn atan_from(self, x: &Sci, y: &Sci) -> Result<Sci> {
        let (x, (sine, cosine)) = (self.trim(x.clone())?, self.rotation(y)?);
        let across = self.sub(&self.mul(&x, &cosine)?, &sine)?;
        let t = self.div(&across, &self.add(&cosine, &self.mul(&x, &sine)?)?)?;
        let size = t.greatest_magnitude();
        self.add(y, &t)?.grown(size.times(size).times(size))
    }
}

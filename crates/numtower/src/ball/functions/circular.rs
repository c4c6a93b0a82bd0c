//! The sine, cosine and inverse tangent of a ball m ± r.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::f64::consts::FRAC_2_PI;

use super::GUARD;
use super::reduction::{Table, bit_burst, has_tables, head_bits};
use crate::ball::series::Series;
use crate::ball::{Mag, RealBall, doubles};

/// From this many bits, a square root is faster than a second series, and three products with
/// their sums are faster than four (benchmark `sin`).
const LONG_BITS: i64 = 1_500;

/// A sine and a cosine, perhaps both times one factor.
type Rotation = (RealBall, RealBall);

static ROTATIONS: Table<Rotation> = Table::new(|x, bits| {
    let quotients = scaled_rotation(x, bits)
        .and_then(|((sine, cosine), denom)| sine.div(&denom, bits).zip(cosine.div(&denom, bits)));
    quotients.expect("up to 1, the cosine is above a half")
});

/// The rotation by a short angle of at most 1, times a factor, and that factor.
fn scaled_rotation(x: &RealBall, bits: i64) -> Option<(Rotation, RealBall)> {
    let (numer, denom) = Series::SIN.fraction(&x.mul(x, bits).negated_if(true), bits);
    let sine = numer.mul(x, bits);
    let cosine = denom.mul(&denom, bits).sub(&sine.mul(&sine, bits), bits).sqrt(bits)?;
    Some(((sine, cosine), denom))
}

/// The rotation by a small angle.
fn small_rotation(x: &RealBall, bits: i64) -> Option<Rotation> {
    let square = x.mul(x, bits + 2 * x.top().max(-bits)).negated_if(true);
    let sine = x.mul(&Series::SIN.sum(&square, bits)?, bits);
    let cosine = match bits {
        ..LONG_BITS => Series::COS.sum(&square, bits)?,
        _ => RealBall::from(1).sub(&sine.mul(&sine, bits), bits).sqrt(bits)?,
    };
    Some((sine, cosine))
}

/// The addition theorems.
fn compose((s, c): &Rotation, (t, d): &Rotation, bits: i64) -> Rotation {
    let (cosines, sines) = (c.mul(d, bits), s.mul(t, bits));
    let sine = if bits < LONG_BITS {
        s.mul(d, bits).add(&c.mul(t, bits), bits)
    } else {
        s.add(c, bits).mul(&t.add(d, bits), bits).sub(&cosines.add(&sines, bits), bits)
    };
    (sine, cosines.sub(&sines, bits))
}

impl RealBall {
    /// The sine and the cosine, each to 2^-bits, and for |m| < 1 to `bits` bits of itself.
    ///
    /// With |f''| ≤ 1, Taylor's theorem moves each by at most r·(|f'(m)| + r/2); also by at most r.
    pub fn sin_cos(&self, bits: i64) -> Option<(Self, Self)> {
        let (sine, cosine) = self.midpoint().sin_cos_of_point(bits + GUARD)?;
        let r = self.radius();
        let moved = |slope: &Self| r * (slope.upper() + r.shifted(-1)).min(Mag::ONE);
        let (sine_moved, cosine_moved) = (moved(&cosine), moved(&sine));
        Some((sine.widened(sine_moved), cosine.widened(cosine_moved)))
    }

    /// x = k·π/2 + t with |t| < 1, and the quarter turns only swap and negate.
    fn sin_cos_of_point(self, bits: i64) -> Option<Rotation> {
        let top = self.top();
        if top <= 0 {
            return self.rotation(bits);
        }
        let wider = bits + top;
        let pi = Self::pi(wider);
        let turns = match top {
            ..=40 => Self::from((self.to_f64() * FRAC_2_PI).round() as i64),
            _ => {
                let half = Self::from(1).shifted(-1).negated_if(self.is_negative());
                self.div(pi, top + 16)?.shifted(1).add(&half, top + 16).chopped(0)
            }
        };
        let t = self.sub(&pi.mul(&turns, wider).shifted(-1), wider);
        let (sine, cosine) = t.rotation(bits)?;
        Some(match turns.to_int().0.rem_u64(4) {
            0 => (sine, cosine),
            1 => (cosine, sine.negated_if(true)),
            2 => (sine.negated_if(true), cosine.negated_if(true)),
            _ => (cosine.negated_if(true), sine),
        })
    }

    /// For a midpoint below 1 in size.
    fn rotation(self, bits: i64) -> Option<Rotation> {
        let lost = -self.top();
        if lost >= head_bits(bits) {
            return small_rotation(&self, bits);
        }
        // Each composition by three products loses up to three bits.
        let spare = if bits < LONG_BITS { 0 } else { 4 * GUARD };
        let (is_negative, bits) = (self.is_negative(), bits + lost + spare);
        let t = self.negated_if(is_negative);
        let head = t.chopped(-head_bits(bits));
        let mut rotation = small_rotation(&t.sub(&head, bits), bits)?;
        if has_tables(bits) {
            for value in ROTATIONS.values(&head, bits) {
                rotation = compose(&rotation, value, bits);
            }
        } else {
            let mut factor = Self::from(1);
            for piece in bit_burst(&head) {
                let (value, denom) = scaled_rotation(&piece, bits)?;
                (rotation, factor) = (compose(&rotation, &value, bits), factor.mul(&denom, bits));
            }
            rotation = (rotation.0.div(&factor, bits)?, rotation.1.div(&factor, bits)?);
        }
        Some((rotation.0.negated_if(is_negative), rotation.1))
    }

    /// atan x. The slope 1/(1 + t²) is greatest at the least |t| on the ball.
    pub fn atan(&self, bits: i64) -> Option<Self> {
        let (m, bits) = (self.abs().midpoint(), bits + GUARD);
        let angle = if m.top() <= 0 {
            m.atan_of_small(bits)?
        } else {
            let rest = Self::from(1).div(&m, bits)?.atan_of_small(bits)?;
            Self::pi(bits).sub(&rest.shifted(1), bits).shifted(-1)
        };
        let moved = self.radius() / (Mag::ONE + self.lower() * self.lower());
        Some(angle.negated_if(self.is_negative()).widened(moved))
    }

    /// For a midpoint from 0 to 1.
    fn atan_of_small(&self, bits: i64) -> Option<Self> {
        let lost = (-self.top()).max(0);
        if lost >= head_bits(bits) {
            return self.atanh_by_series(true, bits);
        }
        let bits = bits + lost;
        let head_bits = head_bits(bits + GUARD);
        let estimate = match has_tables(bits + GUARD) {
            true => Self::from(Mag::new(doubles::atan(self.to_f64()), 0)),
            false => self.midpoint().atan(head_bits)?,
        };
        self.atan_from(&estimate.chopped(-head_bits), bits)
    }

    /// For x ≥ 0 and any y from 0 to 1, atan x = y + atan t with
    /// t = (x·cos y − sin y) / (cos y + x·sin y).
    pub(in crate::ball) fn atan_from(&self, y: &Self, bits: i64) -> Option<Self> {
        let (sine, cosine) = y.sin_cos(bits)?;
        let across = self.mul(&cosine, bits).sub(&sine, bits);
        let fewer = bits + across.top().clamp(-bits / 2, 0);
        let t = across.div(&cosine.add(&self.mul(&sine, bits), bits), fewer)?;
        Some(y.add(&t.atanh_by_series(true, fewer)?, bits))
    }
}

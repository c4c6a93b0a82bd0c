//! The exponential and the logarithm of a ball m ± r.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::f64::consts::{LN_2, LOG2_E};

use super::reduction::{Table, bit_burst, has_tables, head_bits};
use super::{EXACT, GUARD};
use crate::ball::series::Series;
use crate::ball::{Mag, RealBall};

/// The exponential takes arguments below 2 to this power.
const LARGEST_TOP: i64 = 40;

/// A bit-burst starts from an argument below 2 to minus this power (benchmark `exp`).
const HALVINGS: i64 = 16;

static EXPONENTIALS: Table<RealBall> = Table::new(|x, bits| {
    let (numer, denom) = Series::EXP.fraction(x, bits);
    numer.div(&denom, bits).expect("a factorial is positive")
});

impl RealBall {
    /// e^x, for |m| < 2⁴⁰ and r < 1. The radius changes it by a factor within e^r − 1 ≤ r + r² of 1.
    pub fn exp(&self, bits: i64) -> Option<Self> {
        let (r, m, bits) = (self.radius(), self.midpoint(), bits + GUARD);
        if r >= Mag::ONE || m.top() > LARGEST_TOP {
            return None;
        }
        let y = match m.top() {
            top if top <= -head_bits(bits) => Series::EXP.sum(&m, bits)?,
            _ if has_tables(bits) => m.exp_by_tables(bits)?,
            _ => m.exp_by_bit_burst(bits)?,
        };
        let moved = y.upper() * (r + r * r);
        Some(y.widened(moved))
    }

    /// e^x = 2^k·e^t. The estimate of x/ln 2 is good to 2⁻¹⁰, so t lies between 0 and 1.
    fn exp_by_tables(self, bits: i64) -> Option<Self> {
        let (mut twos, mut t) = (0, self);
        if t.is_negative() || t.top() > 0 {
            twos = (t.to_f64() * LOG2_E - 0.01).floor() as i64;
            let wider = bits + t.top().max(0);
            t = t.sub(&Self::ln_two(wider).mul(&twos.into(), wider), wider);
        }
        let head = t.chopped(-head_bits(bits));
        let rest = Series::EXP.sum(&t.sub(&head, bits), bits)?;
        let values = EXPONENTIALS.values(&head, bits);
        Some(values.fold(rest, |product, value| product.mul(value, bits)).shifted(twos))
    }

    /// e^x is e^(x/2ᵏ) squared k times, and each squaring loses a bit.
    pub(in crate::ball) fn exp_by_bit_burst(self, bits: i64) -> Option<Self> {
        let halvings = (self.top() + HALVINGS).max(0);
        let (t, head_bits, bits) = (self.shifted(-halvings), head_bits(bits), bits + halvings);
        let head = t.chopped(-head_bits);
        let (mut numer, mut denom) = (Series::EXP.sum(&t.sub(&head, bits), bits)?, Self::from(1));
        for piece in bit_burst(&head) {
            let (above, below) = Series::EXP.fraction(&piece, bits);
            (numer, denom) = (numer.mul(&above, bits), denom.mul(&below, bits));
        }
        Some((0..halvings).fold(numer.div(&denom, bits)?, |power, _| power.mul(&power, bits)))
    }

    /// e^x − 1, which keeps its bits near zero.
    pub fn expm1(&self, bits: i64) -> Option<Self> {
        let lost = (-self.upper().exponent()).max(0);
        if lost > head_bits(bits) {
            return Some(self.mul(&Series::EXPM1.sum(self, bits + GUARD)?, bits + GUARD));
        }
        Some(self.exp(bits + lost)?.sub(&1.into(), bits + lost + GUARD))
    }

    /// ln x. The slope on the ball is at most 1/(m − r).
    pub fn ln(&self, bits: i64) -> Option<Self> {
        if !self.is_positive() {
            return None;
        }
        let (m, moved) = (self.midpoint(), self.radius() / self.lower());
        let y = match m.top() {
            0 | 1 => m.sub(&1.into(), EXACT).ln_beside_one(bits + GUARD)?,
            _ => m.ln_by_correction(bits + GUARD)?,
        };
        Some(y.widened(moved))
    }

    /// ln(1 + x), which keeps its bits near zero. The slope is at most 1/(1 + m − r).
    pub fn log1p(&self, bits: i64) -> Option<Self> {
        let sum = self.add(&1.into(), if self.top() == 0 { EXACT } else { bits + GUARD });
        if self.top() >= 0 || !sum.is_positive() {
            return sum.ln(bits);
        }
        Some(self.midpoint().ln_beside_one(bits + GUARD)?.widened(self.radius() / sum.lower()))
    }

    /// ln(1 + x) for an exact x from −½ to 1.
    fn ln_beside_one(&self, bits: i64) -> Option<Self> {
        match -self.top() {
            lost if lost >= head_bits(bits) => self.ln_by_series(bits),
            lost => self.add(&1.into(), EXACT).ln_by_correction(bits + lost + 1),
        }
    }

    /// ln(1 + x) = 2·atanh(x/(2 + x)).
    fn ln_by_series(&self, bits: i64) -> Option<Self> {
        let t = self.div(&self.add(&2.into(), bits), bits)?;
        Some(t.atanh_by_series(false, bits)?.shifted(1))
    }

    /// atanh x, or with `is_circular` atan x, for a small x.
    pub(in crate::ball) fn atanh_by_series(&self, is_circular: bool, bits: i64) -> Option<Self> {
        let square = self.mul(self, bits + 2 * self.top().max(-bits)).negated_if(is_circular);
        let is_small = square.upper().exponent() < -1;
        is_small.then(|| Some(self.mul(&Series::ATANH.sum(&square, bits)?, bits)))?
    }

    /// ln x to 2^-bits. With x = 2ᵏ·u, it is k·ln 2 − y + ln(u·eʸ) for any y, and a short y near
    /// −ln u makes the last term small. Tables need u from ½ to 1, and bit-burst only a moderate u.
    fn ln_by_correction(self, bits: i64) -> Option<Self> {
        let is_short = has_tables(bits + GUARD);
        let twos = if is_short || self.top().abs() > 1 << 16 { self.top() } else { 0 };
        let (u, head_bits) = (self.shifted(-twos), head_bits(bits + GUARD));
        let y = match is_short {
            true => Self::from(Mag::new(-u.size().log2() * LN_2, 0)).chopped(-head_bits),
            // The halvings must not push its last bits out of the head.
            false => u.ln(head_bits)?.negated_if(true).chopped(HALVINGS + 17 - head_bits),
        };
        let excess = u.mul(&y.exp(bits)?, bits).sub(&1.into(), bits);
        let logarithm = excess.ln_by_series(bits + excess.top().clamp(-head_bits, 0))?;
        let logarithm = logarithm.sub(&y, bits + y.top().max(0));
        Some(match twos {
            0 => logarithm,
            _ => logarithm.add(&Self::ln_two(bits).mul(&twos.into(), bits), bits),
        })
    }
}

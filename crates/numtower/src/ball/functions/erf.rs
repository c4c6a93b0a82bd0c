//! The error function, by a series of positive terms.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::f64::consts::LOG2_E;

use super::GUARD;
use crate::ball::series::Series;
use crate::ball::{Mag, RealBall};

impl RealBall {
    /// erf x = (2x/√π)·e^(−x²)·Σ (2x²)ᵏ / (1·3···(2k + 1)), at the midpoint.
    ///
    /// 1 − erf|x| is at most e^(−x²), which settles a large x at once. The slope is
    /// (2/√π)·e^(−x²), and 2/√π < 1.13.
    pub fn erf(&self, bits: i64) -> Option<Self> {
        let (m, bits) = (self.midpoint(), bits + GUARD);
        let least = self.lower();
        let fall = (least * least * LOG2_E).down();
        if fall >= Mag::new(bits as f64, 0) {
            return Some(Self::from(1).negated_if(m.is_negative()).widened(Mag::two_to(-bits)));
        }
        if self.radius() >= Mag::ONE {
            return None;
        }
        let wider = bits + 2 * m.top().max(0);
        let square = m.mul(&m, wider);
        let scale = square.exp(bits)?.mul(&Self::pi(bits).sqrt(bits)?, bits);
        let y = m.mul(&Series::ERF.sum(&square, wider)?, bits).div(&scale, bits)?.shifted(1);
        Some(y.widened(self.radius() * Mag::from_log2(-fall.in_units(0)) * 1.13))
    }
}

//! Between real balls and integers, doubles and powers of ten.

use super::{Limbs, RealBall, zeros};
use crate::Int;
use crate::ball::Mag;

/// Powers of ten up to this one are exact, since `Int` keeps them at hand.
const SHORT_POWER: u64 = 400;

impl From<i64> for RealBall {
    #[inline]
    fn from(value: i64) -> Self {
        Self::new(value < 0, Limbs::from_buf_and_len([value.unsigned_abs(); 8], 1), 0, Mag::ZERO)
    }
}

impl From<&Int> for RealBall {
    fn from(value: &Int) -> Self {
        Self::new(value.is_negative(), value.collect_words(0), 0, Mag::ZERO)
    }
}

/// The number that it is, exactly.
impl From<Mag> for RealBall {
    fn from(value: Mag) -> Self {
        Self::from((value.mantissa() * (1u64 << 52) as f64) as i64).shifted(value.exponent() - 52)
    }
}

impl RealBall {
    /// An estimate of the midpoint, which saturates.
    #[inline]
    pub fn to_f64(&self) -> f64 {
        let size = self.size().in_units(0);
        if self.is_negative { -size } else { size }
    }

    /// The midpoint chopped to an integer, and a bound on its distance from every point.
    pub fn to_int(&self) -> (Int, Mag) {
        let (limbs, exponent, lost) = self.limbs_from(0);
        let whole = Int::from_words(self.is_negative, limbs);
        (if exponent > 0 { whole << (64 * exponent) } else { whole }, (self.radius + lost).up())
    }

    /// The limbs of ⌊|midpoint| · B^count⌋, for a midpoint below 1 in size.
    pub(in crate::ball) fn fraction(&self, count: usize) -> Limbs {
        let (limbs, exponent, _) = self.limbs_from(-(count as i64));
        let mut fraction = zeros(count);
        if !limbs.is_empty() {
            fraction[(exponent + count as i64) as usize..][..limbs.len()].copy_from_slice(limbs);
        }
        fraction
    }

    /// Times 10^exponent, for an exponent below 2⁵⁵ in size.
    pub fn times_ten_to(&self, exponent: i64, bits: i64) -> Self {
        if exponent == 0 {
            return self.clone();
        }
        let power = Self::ten_to(exponent.unsigned_abs(), bits.max(8) + 2);
        if exponent > 0 {
            return self.mul(&power, bits);
        }
        self.div(&power, bits).expect("a power of ten to ten bits is not zero")
    }

    /// A squaring doubles the relative error so far, so the power before it gets two more bits.
    pub(in crate::ball) fn ten_to(exponent: u64, bits: i64) -> Self {
        if exponent <= SHORT_POWER.max(bits as u64 / 2) {
            return Self::from(&*Int::ten_to(exponent));
        }
        let root = Self::ten_to(exponent / 2, bits + 2);
        let square = root.mul(&root, bits + 4);
        if exponent % 2 == 1 { square.mul(&10.into(), bits + 4) } else { square }
    }
}

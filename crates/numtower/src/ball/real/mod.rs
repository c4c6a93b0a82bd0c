//! A real ball, whose midpoint is a run of limbs at a whole number of limbs from the point.
//!
//! Sums and products then need no shifts, at the price of up to one limb of unused precision.

mod arithmetic;
mod convert;

use smallvec::SmallVec;

use super::Mag;
use crate::int::limbs;
pub(super) use arithmetic::mul_high;

/// Up to eight limbs, or about 130 digits, do not allocate.
pub(super) type Limbs = SmallVec<[u64; 8]>;

/// The real numbers within `radius` of ±limbs · 2^(64·exponent). Sizes must stay within 2^±2⁵⁸.
#[derive(Debug)]
pub struct RealBall {
    is_negative: bool,
    /// Neither the first nor the last is zero.
    limbs: Limbs,
    exponent: i64,
    radius: Mag,
}

impl Clone for RealBall {
    #[inline]
    fn clone(&self) -> Self {
        Self { limbs: Limbs::from_slice(&self.limbs), ..*self }
    }
}

/// A short run is cleared at a fixed length, which needs no call.
#[inline]
pub(super) fn zeros(length: usize) -> Limbs {
    if length <= 8 { Limbs::from_buf_and_len([0; 8], length) } else { vec![0; length].into() }
}

/// One unit of the limb at `position`.
#[inline]
fn unit(position: i64) -> Mag {
    Mag::two_to(64 * position)
}

impl RealBall {
    #[inline]
    pub(super) fn new(is_negative: bool, limbs: Limbs, exponent: i64, radius: Mag) -> Self {
        if limbs.first().is_none_or(|&limb| limb == 0) || limbs.last() == Some(&0) {
            return Self::trimmed(is_negative, limbs, exponent, radius);
        }
        Self { is_negative, limbs, exponent, radius }
    }

    fn trimmed(is_negative: bool, mut limbs: Limbs, exponent: i64, radius: Mag) -> Self {
        let Some(lowest) = limbs.iter().position(|&limb| limb != 0) else {
            return Self::around_zero(radius);
        };
        limbs.truncate(limbs.iter().rposition(|&limb| limb != 0).unwrap_or(0) + 1);
        if lowest > 0 {
            limbs.drain(..lowest);
        }
        Self { is_negative, limbs, exponent: exponent + lowest as i64, radius }
    }

    /// 0 ± `radius`.
    #[inline]
    pub fn around_zero(radius: Mag) -> Self {
        Self { is_negative: false, limbs: Limbs::new(), exponent: 0, radius }
    }

    /// How far a point can be from the midpoint.
    #[inline]
    pub fn radius(&self) -> Mag {
        self.radius
    }

    /// Whether the midpoint is below zero.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.is_negative
    }

    /// Whether zero is the only point.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.limbs.is_empty() && self.radius.is_zero()
    }

    /// Whether 1 is the only point.
    #[inline]
    pub fn is_one(&self) -> bool {
        *self.limbs == [1] && self.exponent == 0 && !self.is_negative && self.radius.is_zero()
    }

    /// Whether every point is certainly above zero.
    #[inline]
    pub fn is_positive(&self) -> bool {
        !self.is_negative && !self.lower().is_zero()
    }

    /// The least k with |midpoint| < 2^k. For zero it is below that of any other number.
    #[inline]
    pub fn top(&self) -> i64 {
        self.limbs.last().map_or(Mag::ZERO.exponent(), |limb| {
            64 * (self.exponent + self.limbs.len() as i64) - i64::from(limb.leading_zeros())
        })
    }

    /// |midpoint|, chopped to 53 bits, which counts as one rounding of a [`Mag`].
    #[inline]
    pub fn size(&self) -> Mag {
        let (high, low) = match *self.limbs {
            [] => return Mag::ZERO,
            [high] => (high, 0),
            [.., low, high] => (high, low),
        };
        let leading = (u128::from(high) << 64 | u128::from(low)) << high.leading_zeros();
        Mag::from_leading_bits((leading >> 64) as u64, self.top() - 1)
    }

    /// An upper bound on the size of every point.
    #[inline]
    pub fn upper(&self) -> Mag {
        (self.size() + self.radius).up()
    }

    /// A lower bound on the size of every point.
    #[inline]
    pub fn lower(&self) -> Mag {
        self.size().minus_down(self.radius)
    }

    /// The midpoint, as an exact ball.
    #[inline]
    pub fn midpoint(&self) -> Self {
        Self { radius: Mag::ZERO, ..self.clone() }
    }

    /// The same midpoint, with the radius grown by at least `by`.
    #[inline]
    pub fn widened(mut self, by: Mag) -> Self {
        if !by.is_zero() {
            self.radius = (self.radius + by).up();
        }
        self
    }

    /// The negative if `condition` holds, and otherwise the ball itself.
    #[inline]
    pub fn negated_if(mut self, condition: bool) -> Self {
        self.is_negative ^= condition && !self.limbs.is_empty();
        self
    }

    /// The ball, mirrored if its midpoint is negative.
    #[inline]
    pub fn abs(&self) -> Self {
        Self { is_negative: false, ..self.clone() }
    }

    /// Times 2^shift, exactly.
    pub fn shifted(mut self, shift: i64) -> Self {
        let carry = limbs::scale(&mut self.limbs, 1 << (shift & 63));
        if carry != 0 {
            self.limbs.push(carry);
        }
        let exponent = self.exponent + (shift >> 6);
        Self::new(self.is_negative, self.limbs, exponent, self.radius.shifted(shift))
    }

    /// The limbs from `position` up, the position of the first, and a bound on those left out.
    #[inline]
    pub(super) fn limbs_from(&self, position: i64) -> (&[u64], i64, Mag) {
        match position - self.exponent {
            ..=0 => (&self.limbs, self.exponent, Mag::ZERO),
            cut if cut < self.limbs.len() as i64 => {
                (&self.limbs[cut as usize..], position, unit(position))
            }
            _ => (&[], position, self.size()),
        }
    }

    /// The midpoint chopped towards zero to a multiple of 2^place, as an exact ball.
    pub fn chopped(&self, place: i64) -> Self {
        let (limbs, exponent, _) = self.limbs_from(place >> 6);
        let mut limbs = Limbs::from_slice(limbs);
        if let Some(lowest) = limbs.first_mut().filter(|_| exponent == place >> 6) {
            *lowest &= u64::MAX << (place & 63);
        }
        Self::new(self.is_negative, limbs, exponent, Mag::ZERO)
    }
}

//! Short non-negative decimals with directed rounding, for radii.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::cmp::Ordering;

use crate::Int;

/// The digits in a bound's mantissa. Nine, so that a product of two fits a word.
const DIGITS: u32 = 9;

const TENS: [u64; 20] = {
    let mut tens = [1; 20];
    let mut k = 1;
    while k < tens.len() {
        tens[k] = tens[k - 1] * 10;
        k += 1;
    }
    tens
};

/// `mantissa · 10^exponent`, where the mantissa has exactly nine digits, or both are zero.
///
/// The exponent is wider than a `Sci`'s, so no chain of operations between two range checks can
/// overflow it. Every operation rounds up unless its name says `down`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Bound {
    mantissa: u64,
    exponent: i128,
}

impl Bound {
    pub const ZERO: Self = Self { mantissa: 0, exponent: 0 };
    pub const ONE: Self = Self::power_of_ten(0);

    #[inline]
    fn rounded(mantissa: u64, exponent: i128, up: bool) -> Self {
        let Some(top) = mantissa.checked_ilog10() else { return Self::ZERO };
        let excess = top as i32 + 1 - DIGITS as i32;
        let exponent = exponent + i128::from(excess);
        let scale = TENS[excess.unsigned_abs() as usize];
        if excess <= 0 {
            return Self { mantissa: mantissa * scale, exponent };
        }
        match if up { mantissa.div_ceil(scale) } else { mantissa / scale } {
            1_000_000_000 => Self::power_of_ten(exponent + i128::from(DIGITS)),
            mantissa => Self { mantissa, exponent },
        }
    }

    /// At least `mantissa · 10^exponent`.
    #[inline]
    pub fn up(mantissa: u64, exponent: i128) -> Self {
        Self::rounded(mantissa, exponent, true)
    }

    /// At most `mantissa · 10^exponent`.
    #[inline]
    pub fn down(mantissa: u64, exponent: i128) -> Self {
        Self::rounded(mantissa, exponent, false)
    }

    #[inline]
    pub const fn power_of_ten(exponent: i128) -> Self {
        Self { mantissa: TENS[DIGITS as usize - 1], exponent: exponent - (DIGITS as i128 - 1) }
    }

    /// Half a unit in the given place.
    pub fn half_unit(place: i128) -> Self {
        Self::up(5, place - 1)
    }

    #[inline]
    pub fn is_zero(self) -> bool {
        self.mantissa == 0
    }

    /// The place of the first digit of a non-zero bound.
    #[inline]
    pub fn lead(self) -> i128 {
        self.exponent + i128::from(DIGITS - 1)
    }

    /// The mantissa and its power of ten.
    #[inline]
    pub fn unreduced_parts(self) -> (u64, i128) {
        (self.mantissa, self.exponent)
    }

    /// The mantissa without its trailing zeros, and its power of ten.
    pub fn parts(self) -> (u64, i128) {
        let Self { mut mantissa, mut exponent } = self;
        while mantissa != 0 && mantissa % 10 == 0 {
            (mantissa, exponent) = (mantissa / 10, exponent + 1);
        }
        (mantissa, exponent)
    }

    /// Rounded up to `digits` digits, at most nine.
    pub fn shortened(self, digits: u32) -> Self {
        let dropped = DIGITS - digits;
        let mantissa = self.mantissa.div_ceil(TENS[dropped as usize]);
        Self::up(mantissa, self.exponent + i128::from(dropped))
    }

    /// Both mantissas at nine places below the exponent of `self`, the smaller one rounded up.
    #[inline]
    fn align(self, smaller: Self) -> (u64, u64, i128) {
        let digits = DIGITS as usize;
        let lower = match (self.exponent - smaller.exponent).min(19) as usize {
            gap if gap <= digits => smaller.mantissa * TENS[digits - gap],
            19 => 1,
            gap => smaller.mantissa.div_ceil(TENS[gap - digits]),
        };
        (self.mantissa * TENS[digits], lower, self.exponent - i128::from(DIGITS))
    }

    #[inline]
    pub fn plus(self, other: Self) -> Self {
        let (larger, smaller) = if self >= other { (self, other) } else { (other, self) };
        if smaller.is_zero() {
            return larger;
        }
        let (a, b, exponent) = larger.align(smaller);
        Self::up(a + b, exponent)
    }

    /// At most `self − other`, and at least zero.
    pub fn minus_down(self, other: Self) -> Self {
        if other.is_zero() {
            return self;
        }
        if other >= self {
            return Self::ZERO;
        }
        let (a, b, exponent) = self.align(other);
        Self::down(a - b, exponent)
    }

    #[inline]
    pub fn times(self, other: Self) -> Self {
        Self::up(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }

    pub fn times_down(self, other: Self) -> Self {
        Self::down(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }

    /// The divisor is not zero.
    #[inline]
    pub fn over(self, divisor: Self) -> Self {
        let quotient = (self.mantissa * TENS[10]).div_ceil(divisor.mantissa);
        Self::up(quotient, self.exponent - 10 - divisor.exponent)
    }
}

impl Ord for Bound {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if self.is_zero() || other.is_zero() {
            return self.mantissa.cmp(&other.mantissa);
        }
        (self.exponent, self.mantissa).cmp(&(other.exponent, other.mantissa))
    }
}

impl PartialOrd for Bound {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// What the leading words tell about `|coefficient| · 10^exponent`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Size {
    /// The exact number of digits in the coefficient.
    pub digits: u64,
    pub lower: Bound,
    pub upper: Bound,
}

impl Size {
    #[inline]
    pub fn of(coefficient: &Int, exponent: i128) -> Self {
        if let Some(small) = coefficient.to_i64() {
            let small = small.unsigned_abs();
            let (lower, upper) = (Bound::down(small, exponent), Bound::up(small, exponent));
            return Self { digits: coefficient.digit_count(), lower, upper };
        }
        // The nine leading digits are below about 1E9 and have a relative error under 1E-13, so
        // they are off by much less than the 0.001 allowed on each side.
        let leading = coefficient.leading_decimal();
        let (scaled, exponent) = (leading.0 * 1e8, exponent + i128::from(leading.1) - 8);
        Self {
            digits: coefficient.digit_count_from(leading),
            lower: Bound::down((scaled - 0.001) as i64 as u64, exponent),
            upper: Bound::up((scaled + 1.001) as i64 as u64, exponent),
        }
    }
}

#[cfg(test)]
mod tests;

//! A double with a 64-bit exponent, for sizes and error bounds.
//!
//! Every operation rounds to nearest, and none overflows or underflows. A bound is a short chain
//! of sums, products and quotients of non-negative numbers, each off by a factor of at most
//! 1 + 2⁻⁵², and ends in [`Wide::up`] or [`Wide::down`], which covers 2²² such roundings. Only a
//! difference needs more care: its operands are rounded outward first.
//!
//! Exponents must stay below 2⁶⁰ in size. A number that fits in memory has one below 2³⁴, so only
//! powers come near, and their callers bound the degree.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Sub};

/// The exponent of zero: below every other, and safe to add to itself.
pub(super) const ZERO_EXPONENT: i64 = i64::MIN / 4;

const SLACK: f64 = 1.0 / (1u64 << 30) as f64;

/// `mantissa · 2^exponent`, where the mantissa is 0 or has a size in [1, 2).
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Wide {
    mantissa: f64,
    exponent: i64,
}

/// 2^exponent as a double: 0 below the normal range, and 2¹⁰²³ above it.
#[inline]
pub(super) fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent.clamp(-1023, 1023) + 1023) as u64) << 52)
}

/// The floor of log₂ of a normal double's size.
#[inline]
pub(super) fn exponent_of(value: f64) -> i64 {
    ((value.to_bits() >> 52) & 0x7ff) as i64 - 1023
}

impl Wide {
    pub const ZERO: Self = Self { mantissa: 0.0, exponent: ZERO_EXPONENT };
    pub const ONE: Self = Self::two_to(0);

    /// `value · 2^exponent`, for a value that is zero or a normal double below 2¹⁰²³.
    #[inline]
    pub fn new(value: f64, exponent: i64) -> Self {
        if value == 0.0 {
            return Self::ZERO;
        }
        let shift = exponent_of(value);
        Self { mantissa: value * power_of_two(-shift), exponent: exponent + shift }
    }

    pub const fn two_to(exponent: i64) -> Self {
        Self { mantissa: 1.0, exponent }
    }

    pub fn from_log2(logarithm: f64) -> Self {
        let whole = logarithm.floor();
        Self::new((logarithm - whole).exp2(), whole as i64)
    }

    pub fn is_zero(self) -> bool {
        self.mantissa == 0.0
    }

    /// The floor of log₂ of the size.
    pub fn exponent(self) -> i64 {
        self.exponent
    }

    /// In [1, 2) for a positive number.
    pub fn mantissa(self) -> f64 {
        self.mantissa
    }

    /// An estimate, finite even for zero.
    pub fn log2(self) -> f64 {
        self.mantissa.abs().max(1.0).log2() + self.exponent as f64
    }

    /// The number in units of 2^unit, as a double that saturates.
    #[inline]
    pub fn in_units(self, unit: i64) -> f64 {
        self.mantissa * power_of_two(self.exponent - unit)
    }

    /// Times 2^shift.
    #[inline]
    pub fn shifted(self, shift: i64) -> Self {
        if self.is_zero() { self } else { Self { exponent: self.exponent + shift, ..self } }
    }

    #[inline]
    pub fn up(self) -> Self {
        self * (1.0 + SLACK)
    }

    #[inline]
    pub fn down(self) -> Self {
        self * (1.0 - SLACK)
    }

    /// A lower bound on `max(self - other, 0)`.
    #[inline]
    pub fn minus_down(self, other: Self) -> Self {
        (self.down() - other.up()).down().max(Self::ZERO)
    }

    /// Off by at most `power` roundings, beside `power` times the error of `self`.
    #[inline]
    pub fn pow(self, power: u64) -> Self {
        numtower::power(&self, power, |a, b| *a * *b).unwrap_or(Self::ONE)
    }

    /// An upper bound on the root of a non-negative number.
    pub fn root_up(self, index: u64) -> Self {
        if self.is_zero() || index == 1 {
            return self;
        }
        let index = index as i64;
        let rest = self.mantissa.log2() + self.exponent.rem_euclid(index) as f64;
        Self::new((rest / index as f64).exp2(), self.exponent.div_euclid(index)).up()
    }

    #[inline]
    pub fn min(self, other: Self) -> Self {
        if other < self { other } else { self }
    }

    #[inline]
    pub fn max(self, other: Self) -> Self {
        if other > self { other } else { self }
    }

    #[inline]
    pub fn compare(&self, other: &Self) -> Ordering {
        let unit = self.exponent.max(other.exponent);
        self.in_units(unit).partial_cmp(&other.in_units(unit)).unwrap_or(Ordering::Equal)
    }
}

impl PartialOrd for Wide {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.compare(other))
    }
}

impl Add for Wide {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let unit = self.exponent.max(other.exponent);
        Self::new(self.in_units(unit) + other.in_units(unit), unit)
    }
}

impl Sub for Wide {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + Self { mantissa: -other.mantissa, ..other }
    }
}

impl Mul for Wide {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::new(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }
}

impl Mul<f64> for Wide {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f64) -> Self {
        Self::new(self.mantissa * factor, self.exponent)
    }
}

impl Div for Wide {
    type Output = Self;

    /// Division by zero gives a number above every other that occurs.
    #[inline]
    fn div(self, other: Self) -> Self {
        if other.is_zero() {
            return Self::two_to(-ZERO_EXPONENT / 2);
        }
        Self::new(self.mantissa / other.mantissa, self.exponent - other.exponent)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_doubles_far_outside_their_range() {
        let values = [-7.25, -1.0, -1e-9, 0.0, 3e-200, 0.1, 1.0, 1.5, 1e100];
        for (a, b) in values.iter().flat_map(|&a| values.map(|b| (a, b))) {
            let (x, y) = (Wide::new(a, 1 << 40), Wide::new(b, 1 << 40));
            assert_eq!(x + y, Wide::new(a + b, 1 << 40));
            assert_eq!(x - y, Wide::new(a - b, 1 << 40));
            assert_eq!(x.partial_cmp(&y), a.partial_cmp(&b));
        }
    }

    #[test]
    fn bounds_round_outward() {
        let (three, two) = (Wide::new(3.0, 0), Wide::new(2.0, 0));
        assert!(three.minus_down(two) < Wide::ONE && three.minus_down(two) > Wide::new(0.999, 0));
        assert!(two.minus_down(three).is_zero());
        let root = Wide::new(27.0, -3000).root_up(3);
        assert!(root > three.shifted(-1000) && root < Wide::new(3.001, -1000));
        assert_eq!(three.pow(5), Wide::new(243.0, 0));
    }
}

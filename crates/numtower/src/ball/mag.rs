//! A double with a 64-bit exponent, for sizes and error bounds.
//!
//! Every operation rounds to nearest, and none overflows or underflows. A bound is a short chain
//! of sums, products and quotients of non-negative numbers, each off by a factor of at most
//! 1 + 2⁻⁵², and ends in [`Mag::up`] or [`Mag::down`], which covers 2²² such roundings. Only a
//! difference needs more care: its operands are rounded outward first.
//!
//! Exponents must stay below 2⁶⁰ in size. A number that fits in memory has one below 2³⁴, so only
//! powers come near, and their callers bound the degree.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Sub};

use super::RealBall;
use super::doubles::{exp2, log2};

/// The exponent of zero: below every other, and safe to add to itself.
pub(super) const ZERO_EXPONENT: i64 = i64::MIN / 4;

const SLACK: f64 = 1.0 / (1u64 << 30) as f64;

/// `mantissa · 2^exponent`, where the mantissa is 0 or has a size in [1, 2).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mag {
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

impl Mag {
    pub const ZERO: Self = Self { mantissa: 0.0, exponent: ZERO_EXPONENT };
    pub const ONE: Self = Self::two_to(0);

    /// `value · 2^exponent`, for a value that is zero or a normal double below 2¹⁰²³.
    #[inline]
    pub fn new(value: f64, exponent: i64) -> Self {
        if value == 0.0 {
            return Self::ZERO;
        }
        let shift = exponent_of(value);
        let mantissa = f64::from_bits(value.to_bits().wrapping_sub((shift as u64) << 52));
        Self { mantissa, exponent: exponent + shift }
    }

    /// The top 53 bits of a word whose highest bit is set and is worth 2^exponent.
    #[inline]
    pub(super) fn from_leading_bits(word: u64, exponent: i64) -> Self {
        Self { mantissa: f64::from_bits((1022 << 52) + (word >> 11)), exponent }
    }

    /// 10^exponent within 2¹⁰ roundings, for an exponent below 2⁵⁵ in size.
    #[inline]
    pub fn ten_to(exponent: i64) -> Self {
        const TENS: [f64; 301] = {
            let (mut tens, mut k) = ([1.0; 301], 1);
            while k < tens.len() {
                (tens[k], k) = (tens[k - 1] * 10.0, k + 1);
            }
            tens
        };
        let power = match exponent.unsigned_abs() {
            short @ ..=300 => Self::new(TENS[short as usize], 0),
            long => RealBall::ten_to(long, 64).size(),
        };
        if exponent < 0 { Self::ONE / power } else { power }
    }

    #[inline]
    pub const fn two_to(exponent: i64) -> Self {
        Self { mantissa: 1.0, exponent }
    }

    /// Within 2⁻⁴⁷ of its size.
    pub fn from_log2(logarithm: f64) -> Self {
        let whole = logarithm.floor();
        Self::new(exp2(logarithm - whole), whole as i64)
    }

    #[inline]
    pub fn is_zero(self) -> bool {
        self.mantissa == 0.0
    }

    /// The floor of log₂ of the size.
    #[inline]
    pub fn exponent(self) -> i64 {
        self.exponent
    }

    /// In [1, 2) for a positive number.
    #[inline]
    pub fn mantissa(self) -> f64 {
        self.mantissa
    }

    /// Within 2⁻⁴⁸ and one rounding of the result. It is finite even for zero.
    #[inline]
    pub fn log2(self) -> f64 {
        log2(self.mantissa.abs().max(1.0)) + self.exponent as f64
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
        crate::power(&self, power, |a, b| *a * *b).unwrap_or(Self::ONE)
    }

    /// The square root of a non-negative number, after one rounding.
    pub fn sqrt(self) -> Self {
        Self::new(self.in_units(self.exponent & !1).sqrt(), self.exponent >> 1)
    }

    /// An upper bound on the root of a non-negative number. The logarithm of the root's mantissa is
    /// off by under 2⁻⁴⁷, and its exponential by as much again, which `up` covers many times.
    pub fn root_up(self, index: u64) -> Self {
        if self.is_zero() || index == 1 {
            return self;
        }
        let index = i64::try_from(index).expect("the order is a degree or a count of bits");
        let rest = log2(self.mantissa) + self.exponent.rem_euclid(index) as f64;
        Self::new(exp2(rest / index as f64), self.exponent.div_euclid(index)).up()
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

impl PartialOrd for Mag {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.compare(other))
    }
}

impl Add for Mag {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let unit = self.exponent.max(other.exponent);
        Self::new(self.in_units(unit) + other.in_units(unit), unit)
    }
}

impl Sub for Mag {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + Self { mantissa: -other.mantissa, ..other }
    }
}

impl Mul for Mag {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::new(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }
}

impl Mul<f64> for Mag {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f64) -> Self {
        Self::new(self.mantissa * factor, self.exponent)
    }
}

impl Div for Mag {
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

//! A complex double plus exponent: both parts share one of 64 bits.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::ops::{Add, Div, Mul, Neg, Sub};

use num_complex::Complex64;

use crate::ball::doubles::{arg, cis};
use crate::ball::mag::{Mag, ZERO_EXPONENT, exponent_of, power_of_two};

/// `mantissa · 2^exponent`, where the mantissa is 0 or its larger part has a size in [1, 2).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ComplexDpe {
    mantissa: Complex64,
    exponent: i64,
}

/// The modulus of a number whose square does not overflow.
#[inline]
pub fn length(value: Complex64) -> f64 {
    value.norm_sqr().sqrt()
}

/// A quotient that does not square the size of the divisor.
#[inline]
pub fn divide(dividend: Complex64, divisor: Complex64) -> Complex64 {
    let scale = power_of_two(-exponent_of(divisor.l1_norm()));
    let divisor = divisor * scale;
    dividend * scale * divisor.conj() * divisor.norm_sqr().recip()
}

impl ComplexDpe {
    pub const ZERO: Self = Self { mantissa: Complex64::ZERO, exponent: ZERO_EXPONENT };
    pub const ONE: Self = Self { mantissa: Complex64::ONE, exponent: 0 };

    /// `value · 2^exponent`, for a finite value. A subnormal one counts as zero.
    #[inline]
    pub fn new(value: Complex64, exponent: i64) -> Self {
        let size = value.re.abs().max(value.im.abs());
        if size < f64::MIN_POSITIVE {
            return Self::ZERO;
        }
        let shift = exponent_of(size);
        Self { mantissa: value * power_of_two(-shift), exponent: exponent + shift }
    }

    pub fn from_polar(modulus: Mag, angle: f64) -> Self {
        Self::new(cis(angle) * modulus.mantissa(), modulus.exponent())
    }

    #[inline]
    pub fn is_zero(self) -> bool {
        self.exponent == ZERO_EXPONENT
    }

    /// The floor of log₂ of the larger part.
    #[inline]
    pub fn exponent(self) -> i64 {
        self.exponent
    }

    /// The number in units of 2^unit, as doubles that saturate.
    #[inline]
    pub fn in_units(self, unit: i64) -> Complex64 {
        self.mantissa * power_of_two(self.exponent - unit)
    }

    #[inline]
    pub fn abs(self) -> Mag {
        Mag::new(length(self.mantissa), self.exponent)
    }

    pub fn arg(self) -> f64 {
        arg(self.mantissa)
    }

    #[inline]
    pub fn conj(self) -> Self {
        Self { mantissa: self.mantissa.conj(), ..self }
    }
}

impl From<Mag> for ComplexDpe {
    #[inline]
    fn from(real: Mag) -> Self {
        Self::new(real.mantissa().into(), real.exponent())
    }
}

impl Neg for ComplexDpe {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { mantissa: -self.mantissa, ..self }
    }
}

impl Add for ComplexDpe {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let unit = self.exponent.max(other.exponent);
        Self::new(self.in_units(unit) + other.in_units(unit), unit)
    }
}

impl Sub for ComplexDpe {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for ComplexDpe {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::new(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }
}

impl Div for ComplexDpe {
    type Output = Self;

    /// Off by at most 6·2⁻⁵³ of its size. Division by zero gives zero.
    #[inline]
    fn div(self, other: Self) -> Self {
        if other.is_zero() {
            return Self::ZERO;
        }
        Self::new(self.mantissa / other.mantissa, self.exponent - other.exponent)
    }
}

//! An exact complex binary fraction.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::ops::{Add, Mul, Sub};

use num_complex::Complex64;
use num_traits::Zero;

use super::ComplexDpe;
use crate::ball::Mag;
use crate::{Complex, Int};

/// `(re + i·im) · 2^exponent`.
#[derive(Clone, Debug)]
pub struct Point {
    pub re: Int,
    pub im: Int,
    pub exponent: i64,
}

/// The floor of `value · 2^shift`.
fn shifted(value: &Int, shift: i64) -> Int {
    if shift >= 0 { value << shift as u64 } else { value >> shift.unsigned_abs() }
}

/// `(re + i·im) · 2^exponent` within 2⁻⁵² of its size: each part is cut at 2⁻⁶¹ of the larger, if
/// at all, and then rounded to a double.
fn approximate(re: &Int, im: &Int, exponent: i64) -> ComplexDpe {
    let bits = re.bit_length().max(im.bit_length());
    if bits < 1000 {
        return ComplexDpe::new(Complex64::new(re.to_f64(), im.to_f64()), exponent);
    }
    let cut = bits - 62;
    ComplexDpe::new(
        Complex64::new((re >> cut).to_f64(), (im >> cut).to_f64()),
        exponent + cut as i64,
    )
}

impl Point {
    #[inline]
    pub fn zero() -> Self {
        Self::real(Int::zero())
    }

    #[inline]
    pub fn real(value: Int) -> Self {
        Self { re: value, im: Int::zero(), exponent: 0 }
    }

    /// `value` to a multiple of 2^(its exponent − bits), for at most 61 bits. Each part moves by
    /// half a unit at most, or by one from 52 bits on, where adding the half can itself round.
    pub fn round(value: ComplexDpe, bits: i64) -> Self {
        if value.is_zero() {
            return Self::zero();
        }
        let exponent = value.exponent() - bits;
        let scaled = value.in_units(exponent);
        let part = |value: f64| Int::from((value + 0.5f64.copysign(value)) as i64);
        Self { re: part(scaled.re), im: part(scaled.im), exponent }
    }

    /// A Gaussian integer within 2⁻⁵² of its size.
    pub fn approximate_integer(value: &Complex<Int>) -> ComplexDpe {
        approximate(&value.re, &value.im, 0)
    }

    /// The point within 2⁻⁵² of its size.
    #[inline]
    pub fn approximate(&self) -> ComplexDpe {
        approximate(&self.re, &self.im, self.exponent)
    }

    #[inline]
    pub fn abs(&self) -> Mag {
        self.approximate().abs()
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }

    /// Both parts are below 2^top in size.
    #[inline]
    pub fn top(&self) -> i64 {
        self.exponent + self.bits()
    }

    /// The length of the longer part.
    #[inline]
    pub fn bits(&self) -> i64 {
        self.re.bit_length().max(self.im.bit_length()) as i64
    }

    /// Each part rounded down to a multiple of 2^exponent, so moved by less than √2·2^exponent.
    pub fn at_exponent(&self, exponent: i64) -> Self {
        let shift = self.exponent - exponent;
        Self { re: shifted(&self.re, shift), im: shifted(&self.im, shift), exponent }
    }

    /// The point without its bits below 2^exponent.
    pub fn cut(self, exponent: i64) -> Self {
        if exponent > self.exponent { self.at_exponent(exponent) } else { self }
    }

    pub fn conj(&self) -> Self {
        Self { re: self.re.clone(), im: -&self.im, exponent: self.exponent }
    }

    pub fn neg(&self) -> Self {
        Self { re: -&self.re, im: -&self.im, exponent: self.exponent }
    }

    fn combine(&self, other: &Self, operation: fn(&Int, &Int) -> Int) -> Self {
        let aligned = |a: &Self, b: &Self| Self {
            re: operation(&a.re, &b.re),
            im: operation(&a.im, &b.im),
            exponent: a.exponent,
        };
        if self.exponent == other.exponent || other.is_zero() {
            aligned(self, other)
        } else if self.exponent > other.exponent || self.is_zero() {
            aligned(&self.at_exponent(other.exponent), other)
        } else {
            aligned(self, &other.at_exponent(self.exponent))
        }
    }
}

impl From<&Complex<Int>> for Point {
    fn from(value: &Complex<Int>) -> Self {
        Self { re: value.re.clone(), im: value.im.clone(), exponent: 0 }
    }
}

impl Add for &Point {
    type Output = Point;

    fn add(self, other: Self) -> Point {
        self.combine(other, |a, b| a + b)
    }
}

impl Sub for &Point {
    type Output = Point;

    fn sub(self, other: Self) -> Point {
        self.combine(other, |a, b| a - b)
    }
}

impl Mul for &Point {
    type Output = Point;

    fn mul(self, other: Self) -> Point {
        Point {
            re: &self.re * &other.re - &self.im * &other.im,
            im: &self.re * &other.im + &self.im * &other.re,
            exponent: self.exponent + other.exponent,
        }
    }
}

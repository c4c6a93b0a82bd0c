//! Conversions between fractions, integers, floats and decimals.

use super::Rat;
use crate::{Error, Int, Primitive, Result};

impl From<Int> for Rat {
    fn from(numer: Int) -> Self {
        Self { numer, denom: Int::ONE }
    }
}

impl<P: Primitive> From<P> for Rat {
    fn from(value: P) -> Self {
        Self { numer: value.into(), denom: Int::ONE }
    }
}

/// Fails unless the fraction is a whole number.
impl TryFrom<Rat> for Int {
    type Error = Error;

    fn try_from(value: Rat) -> Result<Self> {
        if value.is_integer() {
            return Ok(value.numer);
        }
        Err(Error::conversion("the value is not a whole number"))
    }
}

/// The binary number that the float is. Fails for an infinity or a NaN.
impl TryFrom<f64> for Rat {
    type Error = Error;

    fn try_from(value: f64) -> Result<Self> {
        if !value.is_finite() {
            return Err(Error::conversion(format!("{value} is not a finite number")));
        }
        let (mantissa, exponent, sign) = num_traits::Float::integer_decode(value);
        Ok(Self::dyadic(Int::from(mantissa) * sign, exponent.into()))
    }
}

/// Fails unless the float is a whole number.
impl TryFrom<f64> for Int {
    type Error = Error;

    fn try_from(value: f64) -> Result<Self> {
        Rat::try_from(value)?.try_into()
    }
}

impl Rat {
    /// `mantissa · 2^exponent`.
    pub fn dyadic(mantissa: impl Into<Int>, exponent: i64) -> Self {
        let mantissa = mantissa.into();
        let Some(twos) = mantissa.trailing_zeros() else { return Self::ZERO };
        if exponent >= 0 {
            return (mantissa << exponent).into();
        }
        let common = twos.min(exponent.unsigned_abs());
        Self { numer: mantissa >> common, denom: Int::ONE << (exponent.unsigned_abs() - common) }
    }

    /// `coefficient · 10^exponent`.
    pub fn decimal(coefficient: impl Into<Int>, exponent: i64) -> Self {
        let coefficient = coefficient.into();
        if exponent >= 0 || coefficient.is_zero() {
            return coefficient.shift10(exponent).into();
        }
        // Only twos and fives can cancel, and counting them is cheaper than a gcd.
        let places = exponent.unsigned_abs();
        let (rest, fives) = coefficient.remove_fives(places);
        let halved = Self::dyadic(rest, exponent);
        Self { numer: halved.numer, denom: halved.denom * Int::from(5).pow(places - fives) }
    }

    /// `(c, k)` with `self = c / 10^k` and `k` least, if the decimal ends.
    pub(crate) fn to_terminating(&self) -> Option<(Int, u64)> {
        let (twos, fives, rest) = self.split_denom();
        let places = twos.max(fives);
        let scale = || Int::from(5).pow(places - fives) << (places - twos);
        rest.is_one().then(|| (&self.numer * scale(), places))
    }

    /// `(a, b, c)` with the denominator equal to `2^a · 5^b · c`, and `c` prime to ten.
    pub(super) fn split_denom(&self) -> (u64, u64, Int) {
        let twos = self.denom.trailing_zeros().unwrap_or(0);
        let (rest, fives) = (&self.denom >> twos).remove_fives(u64::MAX);
        (twos, fives, rest)
    }

    /// The nearest float, ties to even, subnormals included; infinite past the largest.
    pub fn to_f64(&self) -> f64 {
        quotient_to_f64(&self.numer, &self.denom)
    }

    /// The nearest float to `coefficient · 10^exponent`.
    pub(crate) fn decimal_to_f64(coefficient: &Int, exponent: i64) -> f64 {
        if exponent >= 0 {
            return coefficient.shift10(exponent).to_f64();
        }
        quotient_to_f64(coefficient, &Int::ten_to(exponent.unsigned_abs()))
    }
}

fn quotient_to_f64(numer: &Int, denom: &Int) -> f64 {
    if numer.bit_length() <= 53 && denom.bit_length() <= 53 || numer.is_zero() {
        return numer.to_f64() / denom.to_f64().min(f64::MAX);
    }
    // Scaled so that the quotient has 63 or 64 bits.
    let exponent = numer.bit_length() as i64 - denom.bit_length() as i64 - 63;
    let (quotient, rest) = (numer.abs() << (-exponent).max(0)).quo_rem(&(denom << exponent.max(0)));
    let quotient = quotient.to_u64().expect("the quotient has at most 64 bits");
    let magnitude = crate::float::nearest(quotient, !rest.is_zero(), exponent);
    if numer.is_negative() { -magnitude } else { magnitude }
}

//! Conversions to and from num-bigint, num-rational and num-complex.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use num_bigint::{BigInt, BigUint, Sign};
use num_rational::BigRational;

use crate::{Complex, Error, Int, Rat, Result};

impl From<&BigInt> for Int {
    fn from(value: &BigInt) -> Self {
        Self::from(value.magnitude()).negated_if(value.sign() == Sign::Minus)
    }
}

impl From<&BigUint> for Int {
    fn from(value: &BigUint) -> Self {
        Self::from_words(false, &value.to_u64_digits())
    }
}

impl From<&Int> for BigInt {
    fn from(value: &Int) -> Self {
        let bytes: Vec<u8> = value.to_words().into_iter().flat_map(u64::to_le_bytes).collect();
        Self::from_bytes_le(if value.is_negative() { Sign::Minus } else { Sign::Plus }, &bytes)
    }
}

impl From<&BigRational> for Rat {
    fn from(value: &BigRational) -> Self {
        Self::new(value.numer(), value.denom())
    }
}

impl From<&Rat> for BigRational {
    fn from(value: &Rat) -> Self {
        Self::new_raw(value.numer().into(), value.denom().into())
    }
}

macro_rules! by_value {
    ($($From:ty => $To:ty),*) => {$(
        impl From<$From> for $To {
            fn from(value: $From) -> Self {
                Self::from(&value)
            }
        }
    )*};
}

by_value!(BigInt => Int, BigUint => Int, Int => BigInt, BigRational => Rat, Rat => BigRational);

/// Fails for a negative integer.
impl TryFrom<Int> for BigUint {
    type Error = Error;

    fn try_from(value: Int) -> Result<Self> {
        BigInt::from(value).try_into().map_err(|_| Error::conversion("the integer is negative"))
    }
}

impl<T> From<num_complex::Complex<T>> for Complex<T> {
    fn from(value: num_complex::Complex<T>) -> Self {
        Self::new(value.re, value.im)
    }
}

impl<T> From<Complex<T>> for num_complex::Complex<T> {
    fn from(value: Complex<T>) -> Self {
        Self::new(value.re, value.im)
    }
}

//! Arithmetic on exponents, which refuses to overflow.

use crate::Error;

/// Exponents stay below 2⁶³, so that one more never wraps.
pub(crate) const MAX_EXPONENT: u64 = i64::MAX as u64;

pub(crate) fn checked_exponent(exponent: u128) -> Result<u64, Error> {
    u64::try_from(exponent).ok().filter(|&exponent| exponent <= MAX_EXPONENT).ok_or_else(|| {
        Error::limit(format!("the exponent {exponent} is past the limit of {MAX_EXPONENT}"))
    })
}

pub(crate) fn add_exponents(a: u64, b: u64) -> Result<u64, Error> {
    checked_exponent(u128::from(a) + u128::from(b))
}

pub(crate) fn mul_exponents(a: u64, b: u64) -> Result<u64, Error> {
    checked_exponent(u128::from(a) * u128::from(b))
}

//! The checks that turn an estimate into an error.

use std::f64::consts::LOG10_2;

use numtower::Limits;

use crate::Error;

/// Intermediate values that are dropped again may add up to this many times the limit on memory.
/// That much takes some tens of seconds.
const WORKING_FACTOR: f64 = 8.0;

pub(super) fn bytes<T>(cells: f64, bits: f64) -> f64 {
    cells * (size_of::<T>() as f64 + bits / 8.0)
}

/// Refuses to write out the coefficients of this degree.
pub(crate) fn check_terms(degree: f64, limits: &Limits) -> Result<(), Error> {
    Ok(limits.check_dense_degree(degree)?)
}

/// Refuses an exact number of this many bits.
pub(crate) fn check_number(bits: f64, limits: &Limits) -> Result<(), Error> {
    Ok(limits.check_exact_digits(bits * LOG10_2)?)
}

/// Refuses to keep this many coefficients of this many bits.
pub(crate) fn check_memory<T>(cells: f64, bits: f64, limits: &Limits) -> Result<(), Error> {
    Ok(limits.check_memory(bytes::<T>(cells, bits))?)
}

/// Refuses a vector that reaches this index.
pub(crate) fn check_vector<T>(index: u64) -> Result<(), Error> {
    check_memory::<T>(index as f64, 0.0, &Limits::new())
}

/// Refuses to compute this many intermediate values of this many bits.
pub(crate) fn check_working<T>(cells: f64, bits: f64, limits: &Limits) -> Result<(), Error> {
    let (working, limit) = (bytes::<T>(cells, bits), WORKING_FACTOR * limits.memory() as f64);
    if working <= limit {
        return Ok(());
    }
    Err(Error::limit(format!(
        "intermediate results of about {working:.1E} bytes are past the limit of {limit} bytes"
    )))
}

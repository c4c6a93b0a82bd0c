//! Exact fractions acting on coefficients of any field, without costing them digits.

use numtower::{Field, One, Rat};

use crate::{Error, Storage};

/// `value` times `factor`.
pub(crate) fn scaled<T: Field>(value: &T, factor: &Rat) -> Result<T, Error> {
    if factor.is_integer() {
        return Ok(T::from_int(factor.numer()) * value);
    }
    let denominator = T::from_int(factor.denom());
    let short = factor.numer().bit_length().max(factor.denom().bit_length()) <= 32;
    // Long parts could overflow a float one by one. A denominator is zero in some finite fields.
    if short || denominator.is_zero() {
        return Ok((T::from_int(factor.numer()) * value).checked_div(&denominator)?);
    }
    Ok(value.mul_rat(factor))
}

/// Multiplies each coefficient by `factor`.
pub(crate) fn scale_all<T: Field>(cells: &mut impl Storage<T>, factor: &Rat) -> Result<(), Error> {
    let mut outcome = Ok(());
    if !factor.is_one() {
        cells.update(|c| match scaled(c, factor) {
            Ok(product) => *c = product,
            Err(error) => outcome = Err(error),
        });
    }
    outcome
}

//! Coefficients that are fractions, for which there are faster algorithms on integers.

use numtower::{Complex, Limits, Num, Number, Rat};

/// Whether this is an integer, a fraction or a complex number of them.
#[inline]
pub(crate) fn is_rational<T: Num>(value: &T) -> bool {
    value.visit_fractions(&mut |_, _| {}) && value.is_exact()
}

/// The value of a coefficient for which `is_rational` holds.
pub(crate) fn to_exact<T: Num>(value: &T) -> Option<Complex<Rat>> {
    is_rational(value).then(|| value.to_number()?.to_complex_rat(&Limits::new()).ok())?
}

/// Undoes `to_exact`, for a value that came from ring operations on such coefficients.
pub(crate) fn from_exact<T: Num>(value: Complex<Rat>) -> T {
    let number = if value.is_real() { Number::from(value.re) } else { value.into() };
    T::holding(number.simplify()).and_then(Result::ok).expect("the type held the operands")
}

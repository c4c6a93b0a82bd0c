//! What the algorithms need of a single coefficient beyond the operators of [`Num`].

mod ball;
mod cast;
mod denominator;
mod fraction;

use numtower::{ErrorKind, Int, Num, Number};

pub(crate) use ball::Ball;
pub(crate) use cast::{cast, cast_ref, from_exact, is_rational, is_type, to_exact};
pub(crate) use denominator::{any_common_denominator, cleared, common_denominator};
pub(crate) use fraction::{scale_all, scaled};

use crate::{Error, Storage};

/// The image of an exponent or a count.
pub(crate) fn count<T: Num>(n: u64) -> T {
    i64::try_from(n).map_or_else(|_| T::from_int(&Int::from(n)), T::from_i64)
}

/// Whether two centers or nodes can stand for each other. `==` alone ignores a radius, and would
/// let an exact 2 swallow the uncertainty of a measured 2.0.
pub(crate) fn same<T: Num>(a: &T, b: &T) -> bool {
    let radius = |c: &T| c.to_number().map(|number| number.radius());
    a == b && (a.is_exact() && b.is_exact() || radius(a) == radius(b))
}

/// The most significant digits in any part of the number, or 0 if none is a rounded decimal.
pub(crate) fn precision(number: &Number) -> u64 {
    match number {
        Number::Sci(x) => x.precision().unwrap_or(0),
        Number::Complex(z) => precision(&z.re).max(precision(&z.im)),
        _ => 0,
    }
}

/// The last term of a polynomial that is to divide.
pub(crate) fn leading_divisor<T: Num>(divisor: &impl Storage<T>) -> Result<(u64, &T), Error> {
    match divisor.last() {
        None => Err(Error::new(ErrorKind::DivisionByZero, "division by the zero polynomial")),
        Some((_, c)) if c.may_be_zero() => Err(Error::undecided(format!(
            "the leading coefficient {c} may be zero, so the degree is not known"
        ))),
        Some(term) => Ok(term),
    }
}

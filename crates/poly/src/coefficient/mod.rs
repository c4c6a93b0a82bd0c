//! What the algorithms need of a single coefficient beyond the operators of [`Num`].

mod ball;
mod denominator;
mod exact;
mod fraction;
mod same_type;

use numtower::{ErrorKind, Int, Num, Number, Sci};

pub(crate) use ball::Ball;
pub(crate) use denominator::{any_common_denominator, cleared, common_denominator};
pub(crate) use exact::{from_exact, is_rational, to_exact};
pub(crate) use fraction::{scale_all, scaled};
pub(crate) use same_type::{cast, cast_ref, is_type};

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

/// The coefficient with the most digits, if the type is a decimal one.
pub(crate) fn finest<'a, T: Num>(coefficients: impl Iterator<Item = &'a T>) -> Option<&'a T> {
    let digits =
        |c: &&T| c.decimal_parts().map(|part| part.and_then(Sci::precision)).into_iter().max();
    coefficients.take_while(|c| c.decimal_parts()[0].is_some()).max_by_key(digits)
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

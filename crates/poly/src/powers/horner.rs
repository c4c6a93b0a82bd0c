//! Horner's rule, which steps over a gap in the exponents with one power.

use numtower::{Limits, Num};

use super::{base_size, halves, product, raise, shift};
use crate::coefficient::is_rational;
use crate::exponent::mul_exponents;
use crate::size::{self, Size};
use crate::{Error, Storage};

/// The value at a number.
#[inline]
pub(crate) fn horner<T: Num>(a: &impl Storage<T>, x: &T) -> T {
    if is_rational(x)
        && let Some(value) = halves::value(a, x)
    {
        return value;
    }
    if let Some(slice) = a.as_slice() {
        let Some((leading, rest)) = slice.split_last() else { return T::zero() };
        return rest.iter().rev().fold(leading.clone(), |sum, c| sum * x + c);
    }
    let climb = |sum: T, gap: u64| match gap {
        0 => sum,
        1 => sum * x,
        _ => sum * x.pow(gap),
    };
    let mut terms = a.terms().rev();
    let Some((top, leading)) = terms.next() else { return T::zero() };
    let (low, sum) =
        terms.fold((top, leading.clone()), |(above, sum), (k, c)| (k, climb(sum, above - k) + c));
    climb(sum, low)
}

/// The value at a polynomial, unless an estimate puts it past the limits.
pub(crate) fn substitute<T: Num, R: Storage<T>>(
    a: &impl Storage<T>,
    x: &R,
    limits: &Limits,
) -> Result<R, Error> {
    let (Some(top), Some((degree, leading))) = (a.top(), x.last()) else {
        return R::from_terms(a.get(0).map(|c| (0, c.clone())));
    };
    mul_exponents(top, degree)?;
    let inner = base_size(x, limits);
    let outer = if inner.terms > 1.0 { base_size(a, limits) } else { Size::of(a) };
    let result = outer.at(&inner);
    result.check::<T>(limits)?;
    let stretch = |(k, c): (u64, &T)| {
        (k * degree, if leading.is_one() { c.clone() } else { leading.pow(k) * c })
    };
    match (x.terms().nth(1), x.get(0), x.terms().nth(2)) {
        (None, ..) => return R::from_terms(a.terms().rev().map(stretch)),
        (_, Some(constant), None) if !R::FIXED => {
            let shifted: crate::Sparse<T> = shift(a, constant, limits)?;
            return R::from_terms(shifted.into_terms().rev().map(|(k, c)| stretch((k, &c))));
        }
        _ => size::check_working::<T>(
            result.terms * outer.terms / 2.0,
            result.product_cost(&inner) / 2.0,
            limits,
        )?,
    }
    let (mut sum, mut above) = (R::empty(), top);
    for (k, c) in a.terms().rev() {
        sum = product(&sum, &raise(x, above - k, limits)?)?;
        sum.add_at(0, c.clone())?;
        above = k;
    }
    product(&sum, &raise(x, above, limits)?)
}

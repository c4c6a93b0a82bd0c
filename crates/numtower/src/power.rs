//! Square-and-multiply, from the highest bit of the exponent down.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::convert::Infallible;

/// `base` to a power of at least 1, given as words from the lowest, where a product may fail.
/// For a square, `times` gets the same reference twice.
#[doc(hidden)]
#[inline]
pub fn try_power<T: Clone, E>(
    base: &T,
    exponent: &[u64],
    mut times: impl FnMut(&T, &T) -> Result<T, E>,
) -> Result<T, E> {
    let top = exponent.len() - 1;
    (0..64 * top + exponent[top].ilog2() as usize).rev().try_fold(base.clone(), |power, bit| {
        let square = times(&power, &power)?;
        if exponent[bit / 64] >> (bit % 64) & 1 == 1 { times(&square, base) } else { Ok(square) }
    })
}

/// `base` to a power, or `None` for the power 0.
#[doc(hidden)]
#[inline]
pub fn power<T: Clone>(base: &T, exponent: u64, mut times: impl FnMut(&T, &T) -> T) -> Option<T> {
    let times = |a: &T, b: &T| Ok::<_, Infallible>(times(a, b));
    (exponent > 0).then(|| try_power(base, &[exponent], times).ok()).flatten()
}

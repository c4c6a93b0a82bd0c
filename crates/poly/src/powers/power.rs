use num_traits::{One, Zero};
use numtower::{Complex, Int, Limits, Num};

use super::whole::{over, times};
use super::{Whole, mul_exponents, product};
use crate::coefficient::is_rational;
use crate::size::{self, Size, Support};
use crate::{Error, Storage};

/// Miller's recurrence costs a product per term of the base for each coefficient of the power.
/// Past this many terms, squaring is quicker.
const MILLER_TERMS: u64 = 64;

/// A power, unless an estimate puts it past the limits.
pub(crate) fn raise<T: Num, S: Storage<T>>(
    a: &S,
    exponent: u64,
    limits: &Limits,
) -> Result<S, Error> {
    match (exponent, a.top()) {
        (0, _) => return S::from_terms([(0, T::one())]),
        (1, _) | (_, None) => return Ok(a.clone()),
        (_, Some(top)) => mul_exponents(top, exponent)?,
    };
    let (base, support) = (Size::of(a), Support::of(a));
    let result = base.pow(exponent);
    result.check::<T>(limits)?;
    if support.terms == 1 {
        return S::from_terms(a.terms().map(|(k, c)| (k * exponent, c.pow(exponent))));
    }
    let exact = a.terms().all(|(_, c)| is_rational(c));
    let row = support.span / support.stride * exponent;
    let full = row as f64 <= 4.0 * result.terms;
    if exact
        && full
        && support.terms <= MILLER_TERMS.min(8 * exponent)
        && exponent > 2
        && let Some(whole) = Whole::of(a.terms())
    {
        let row = miller(&whole, &support, exponent);
        let place = (support.low * exponent, support.stride);
        return Whole::gather(row, place, &Num::pow(&whole.denominator, exponent));
    }
    if exact && full {
        return by_squaring(a, exponent);
    }
    // A sparse power has so many more terms than its base that squaring it wastes work.
    let (squaring, stepping) = (
        base.pow(exponent.div_ceil(2)).terms.powi(2),
        result.terms * base.terms * exponent as f64 / 2.0,
    );
    size::check_working::<T>(squaring.min(stepping), result.bits, limits)?;
    if squaring <= stepping {
        by_squaring(a, exponent)
    } else {
        (1..exponent).try_fold(a.clone(), |power, _| product(&power, a))
    }
}

fn by_squaring<T: Num, S: Storage<T>>(a: &S, exponent: u64) -> Result<S, Error> {
    (0..exponent.ilog2()).rev().try_fold(a.clone(), |power, bit| {
        let square = product(&power, &power)?;
        if exponent >> bit & 1 == 1 { product(&square, a) } else { Ok(square) }
    })
}

/// J. C. P. Miller's recurrence. For b = aⁿ, comparing coefficients in a·b′ = n·a′·b gives
/// k·a₀·bₖ = Σ ((n + 1)·j − k)·aⱼ·bₖ₋ⱼ over j ≥ 1.
fn miller(a: &Whole, support: &Support, n: u64) -> Vec<Complex<Int>> {
    let first = &a.terms[0].1;
    // Multiplying through by the conjugate of a₀ makes the divisor real.
    let (unit, divisor) = match first.im.is_zero() {
        true => (Complex::one(), first.re.clone()),
        false => (first.conj(), &first.re * &first.re + &first.im * &first.im),
    };
    let place = |k: u64| (k - support.low) / support.stride;
    let rest: Vec<_> = a.terms[1..].iter().map(|(k, c)| (place(*k), c.mul_ref(&unit))).collect();
    let mut row = vec![Num::pow(first, n)];
    for k in 1..=support.span / support.stride * n {
        let mut sum = Complex::<Int>::zero();
        for (j, c) in rest.iter().take_while(|(j, _)| *j <= k) {
            let weight = Int::from(i128::from(n + 1) * i128::from(*j) - i128::from(k));
            sum += times(c, &weight).mul_ref(&row[(k - j) as usize]);
        }
        row.push(over(&sum, &(&divisor * Int::from(k))));
    }
    row
}

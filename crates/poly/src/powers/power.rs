use num_traits::{One, Zero};
use numtower::{Complex, Int, Limits, Num};

use super::whole::{over, times};
use super::{Whole, binomial, limited_product, product, product_size};
use crate::exponent::mul_exponents;
use crate::size::{self, Size, Support};
use crate::{Error, Storage};

/// Miller's recurrence costs a product per term of the base for each coefficient of the power.
/// Past this many terms, squaring is quicker.
const MILLER_TERMS: f64 = 64.0;

/// How a power is computed.
enum Method {
    /// The base is one term.
    Term,
    Miller,
    Squaring,
    /// A sparse power has so many more terms than its base that squaring it wastes work.
    Stepping,
}

/// A power, unless an estimate puts it past the limits.
pub(crate) fn raise<T: Num, S: Storage<T>>(
    a: &S,
    exponent: u64,
    limits: &Limits,
) -> Result<S, Error> {
    let top = match (exponent, a.last()) {
        (0, _) => return S::from_terms([(0, T::one())]),
        (1, _) | (_, None) => return Ok(a.clone()),
        (_, Some((top, _))) => mul_exponents(top, exponent)?,
    };
    match plan::<T>(&base_size(a, limits), exponent, limits)? {
        Method::Term => S::from_terms(a.terms().map(|(_, c)| (top, c.pow(exponent)))),
        Method::Miller => {
            let support = Support::of(a);
            let reals: Option<Vec<_>> = a.terms().map(|(_, c)| binomial::real(c)).collect();
            if let Some([low, high]) = reals.as_deref() {
                let terms = binomial::terms(high.pow(exponent), low / high, exponent);
                let place = |k| support.low * exponent + k * support.stride;
                return S::from_terms(terms.map(|(k, c)| (place(k), c)));
            }
            let whole = Whole::of(a.terms()).expect("the coefficients are rational");
            let (row, place) =
                (miller(&whole, &support, exponent), (support.low * exponent, support.stride));
            Whole::gather(row, place, &Num::pow(&whole.denominator, exponent))
        }
        Method::Squaring => by_squaring(a, exponent, limits),
        Method::Stepping => (1..exponent).try_fold(a.clone(), |power, _| product(&power, a)),
    }
}

/// The size of a polynomial as the base of a power.
pub(crate) fn base_size<T: Num>(a: &impl Storage<T>, limits: &Limits) -> Size {
    let size = Size::of(a);
    size.mixing(a, size.terms, limits)
}

/// The size of a power with an exponent of 2 or more, unless that or the work is past the limits.
pub(crate) fn power_size<T: Num>(
    base: &Size,
    exponent: u64,
    limits: &Limits,
) -> Result<Size, Error> {
    plan::<T>(base, exponent, limits).map(|_| base.pow(exponent))
}

fn plan<T: Num>(base: &Size, exponent: u64, limits: &Limits) -> Result<Method, Error> {
    let result = base.pow(exponent);
    result.check::<T>(limits)?;
    if base.terms <= 1.0 {
        return Ok(Method::Term);
    }
    let is_full = result.row() <= 4.0 * result.terms;
    let is_short = base.terms <= MILLER_TERMS.min(8.0 * exponent as f64) && exponent > 2;
    if base.is_rational && is_full && is_short {
        size::check_working::<T>(result.terms * base.terms, result.product_cost(base), limits)?;
        return Ok(Method::Miller);
    }
    let half = base.pow(exponent.div_ceil(2));
    let steps = result.terms * base.terms * exponent as f64 / 2.0;
    if base.is_rational && is_full || half.terms.powi(2) <= steps {
        product_size::<T>(&half, &base.pow(exponent / 2), limits)?;
        return Ok(Method::Squaring);
    }
    size::check_working::<T>(steps, result.product_cost(base), limits)?;
    Ok(Method::Stepping)
}

fn by_squaring<T: Num, S: Storage<T>>(a: &S, exponent: u64, limits: &Limits) -> Result<S, Error> {
    numtower::try_power(a, &[exponent], |a, b| limited_product(a, b, limits))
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

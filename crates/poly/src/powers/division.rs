use numtower::{Field, Limits};

use super::limited_product;
use crate::coefficient::leading_divisor;
use crate::size::{self, Size, Support};
use crate::{Error, Storage};

/// The size of the quotient is reviewed once in this many terms.
const REVIEW: u64 = 1024;

/// Coefficients this long have grown exponentially, and will go on at the same rate.
const RUNAWAY_BITS: f64 = 8192.0;

/// One round of long division.
pub(crate) struct Round<'a, T, S> {
    /// The leading coefficient that was cleared.
    pub cleared: &'a T,
    /// The exponent and coefficient of the new term of the quotient.
    pub term: (u64, &'a T),
    /// What is left to divide.
    pub rest: &'a S,
}

/// The quotient and the remainder. `visit` sees each round.
pub(crate) fn divide<T: Field, S: Storage<T>>(
    a: &S,
    b: &S,
    mut visit: impl FnMut(Round<'_, T, S>) -> Result<(), Error>,
) -> Result<[S; 2], Error> {
    let (degree, leading) = leading_divisor(b)?;
    let monic = leading.is_one();
    let (mut quotient, mut rest, mut rounds) = (S::empty(), a.clone(), 0);
    while let Some(k) = rest.top().and_then(|top| top.checked_sub(degree)) {
        let cleared = rest.take(k + degree);
        let term = if monic { cleared.clone() } else { cleared.checked_div(leading)? };
        let negated = -term.clone();
        b.terms().rev().skip(1).try_for_each(|(j, c)| rest.add_at(k + j, c.mul_ref(&negated)))?;
        visit(Round { cleared: &cleared, term: (k, &term), rest: &rest })?;
        rounds += 1;
        if rounds % REVIEW == 0 {
            review(rounds, &term, &rest, b)?;
        }
        quotient.add_at(k, term)?;
    }
    Ok([quotient, rest])
}

/// Refuses a quotient that is bound to pass the limits.
///
/// The terms of `rest` within the divisor's span of the top are no multiple of the divisor, so
/// they leave a term of the quotient in each such span until they meet the next term below.
fn review<T: Field, S: Storage<T>>(rounds: u64, term: &T, rest: &S, b: &S) -> Result<(), Error> {
    let (Support { low, span, .. }, top) = (Support::of(b), rest.top().unwrap_or(0));
    let next = rest.terms().rev().map(|(k, _)| k).find(|k| k + span <= top).unwrap_or(0);
    let ahead = top.saturating_sub(next.max(low + span)).checked_div(span).unwrap_or(0);
    let terms = (rounds + ahead) as f64;
    let bits = Size::of_constant(term).bits;
    let bits = if bits > RUNAWAY_BITS { bits * terms / rounds as f64 / 2.0 } else { bits / 2.0 };
    if S::SPARSE {
        size::check_terms(ahead as f64, &Limits::default())?;
    }
    size::check_memory::<T>(terms, bits, &Limits::default())
}

/// The remainder alone. For a sparse dividend of high degree the quotient is never formed: each
/// power of x is reduced by squaring.
pub(crate) fn remainder<T: Field, S: Storage<T>>(a: &S, b: &S) -> Result<S, Error> {
    let reduce = |p: &S| divide(p, b, |_| Ok(())).map(|[_, rest]| rest);
    let (degree, Support { terms, .. }) = (leading_divisor(b)?.0, Support::of(a));
    let top = a.top().unwrap_or(0);
    if !S::SPARSE || top / degree.max(1) / terms.max(1) < REVIEW {
        return reduce(a);
    }
    let limits = Limits::default();
    let mut sum = S::empty();
    for (k, c) in a.terms() {
        // Each squaring that is left would double the length of the coefficients.
        let mut squarings = k.max(1).ilog2() as i32;
        let times = |a: &S, b: &S| {
            let bits = Size::of(a).bits;
            if bits > RUNAWAY_BITS {
                size::check_number(bits * 2f64.powi(squarings), &limits)?;
            }
            squarings -= i32::from(std::ptr::eq(a, b));
            reduce(&limited_product(a, b, &limits)?)
        };
        let x = reduce(&S::from_terms([(k.min(1), T::one())])?)?;
        let power = numtower::try_power(&x, &[k.max(1)], times)?;
        sum.add_scaled(&power, c)?;
    }
    Ok(sum)
}

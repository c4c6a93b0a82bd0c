//! Descartes' rule of signs on an interval, with a running bound on the error of each sign.
//!
//! With e the end that is nearer to 0 and w the way from it to the other, the roots of p between them
//! are the positive roots of q(y) = (1 + y)ⁿ·p(e + w/(1 + y)). Their number is that of the changes of
//! sign in q, or less by an even number. q comes from a Taylor shift by e, a scaling by w, and a Taylor
//! shift by 1 of the reversed coefficients.
//!
//! Each coefficient of q is a sum of products, and the same steps on absolute values give the sum m of
//! their sizes. A product meets at most 2n roundings in the first shift, 2n in the scaling, with those of
//! w, and n + 1 in the last shift. So the error is at most (5n + 1)u·m to first order, and 8nu·m covers
//! the rest and the rounding of m. Wherever a product may underflow, its size is padded by `TINY`.

use super::super::arithmetic::Arithmetic;
use super::super::{TINY, U};

/// A coefficient, and the sum of the sizes of what was added to make it.
#[derive(Clone, Copy)]
pub(super) struct Term {
    value: f64,
    size: f64,
}

impl Term {
    pub const ZERO: Self = Self { value: 0.0, size: 0.0 };
}

/// How many roots an interval holds. Unless it says otherwise, none is on an end.
pub(super) enum Count {
    None,
    /// One simple root, a guess at it, and whether p rises through it.
    One {
        start: f64,
        rises: bool,
    },
    /// Shorter intervals may tell.
    Unknown,
    /// The sign at an end is lost in rounding, so shorter intervals cannot tell.
    EndNearRoot,
}

/// Above this degree, an interval about 0 is cheaper in two parts, which need no first shift.
const STRADDLING_DEGREE: usize = 3;

#[inline(always)]
pub(super) fn count<A: Arithmetic>(
    arithmetic: A,
    c: &[f64],
    terms: &mut [Term],
    a: f64,
    b: f64,
) -> Count {
    let (n, straddles) = (c.len() - 1, a < 0.0 && 0.0 < b);
    if straddles && n > STRADDLING_DEGREE {
        return Count::Unknown;
    }
    let terms = &mut terms[..=n];
    let (near, far) = if b > 0.0 { (a, b) } else { (b, a) };
    transform(arithmetic, c, terms, near, far - near);

    let limit = 8.0 * U * n as f64;
    let is_clear = |term: &Term| term.value.abs() > limit * term.size;
    let (mut all_clear, mut changes) = (is_clear(&terms[0]), 0);
    for k in 0..n {
        all_clear &= is_clear(&terms[k + 1]);
        changes += (terms[k].value.to_bits() ^ terms[k + 1].value.to_bits()) >> 63;
    }
    match changes {
        0 if all_clear => Count::None,
        1 if all_clear => Count::One {
            start: near + (far - near) * crossing(terms),
            rises: (terms[0].value < 0.0) == (b > 0.0),
        },
        _ if straddles || is_clear(&terms[0]) && is_clear(&terms[n]) => Count::Unknown,
        _ => Count::EndNearRoot,
    }
}

/// Leaves the coefficients of q, highest first.
#[inline(always)]
fn transform<A: Arithmetic>(arithmetic: A, c: &[f64], terms: &mut [Term], near: f64, width: f64) {
    let n = c.len() - 1;
    for k in 0..n + 1 {
        terms[k] = Term { value: c[k], size: c[k].abs() + TINY };
    }
    if n <= STRADDLING_DEGREE || near != 0.0 {
        for first in (0..n).rev() {
            for k in first..n {
                let (term, next) = (terms[k], terms[k + 1]);
                terms[k] = Term {
                    value: arithmetic.mul_add(next.value, near, term.value),
                    size: arithmetic.mul_add(next.size, near.abs(), term.size),
                };
            }
        }
    }
    let mut power = 1.0;
    for term in &mut terms[1..] {
        power *= width;
        term.value *= power;
        term.size = arithmetic.mul_add(term.size, power.abs() + TINY, TINY);
    }
    for last in 1..n + 1 {
        for k in (0..last).rev() {
            let (term, before) = (terms[k + 1], terms[k]);
            terms[k + 1] = Term { value: term.value + before.value, size: term.size + before.size };
        }
    }
}

/// Where the control polygon of the Bernstein form crosses the axis, from 0 to 1. Term k is a binomial
/// coefficient times its k-th height.
#[inline(always)]
fn crossing(terms: &[Term]) -> f64 {
    let n = terms.len() - 1;
    let mut k = 0;
    for term in &terms[1..n] {
        k += usize::from((term.value < 0.0) == (terms[0].value < 0.0));
    }
    let before = terms[k].value * (n - k) as f64;
    let drop = before - terms[k + 1].value * (k + 1) as f64;
    (k as f64 * drop + before) / (n as f64 * drop)
}

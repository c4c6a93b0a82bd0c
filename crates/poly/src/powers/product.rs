use numtower::{Int, Limits, Num};

use super::{Whole, add_exponents};
use crate::coefficient::{cast, cast_ref, is_rational};
use crate::enclosure::{Ball, ball_product};
use crate::exact::{self, Gaussian};
use crate::size::{self, Size, Support};
use crate::storage::{Cells, Storage};
use crate::{Dense, Error, Sparse};

/// With fewer terms in one factor, clearing denominators costs more than it saves.
const WHOLE_TERMS: usize = 3;

pub(crate) fn product<T: Num, S: Storage<T>>(a: &S, b: &S) -> Result<S, Error> {
    let (Some(a_top), Some(b_top)) = (a.top(), b.top()) else { return Ok(S::empty()) };
    add_exponents(a_top, b_top)?;
    if let (Some(a), Some(b)) = (cast_ref::<Dense<Int>>(a), cast_ref::<Dense<Int>>(b)) {
        return Ok(cast(Dense::new(exact::mul(a.slice(), b.slice()))).expect("S is Dense<Int>"));
    }
    if let (Some(a), Some(b)) = (cast_ref::<Sparse<Ball>>(a), cast_ref::<Sparse<Ball>>(b))
        && a.terms().chain(b.terms()).any(|(_, c)| !c.is_exact())
        && a.terms().nth(WHOLE_TERMS).and(b.terms().nth(WHOLE_TERMS)).is_some()
    {
        return Ok(cast(ball_product(a, b)?).expect("S is Sparse<Ball>"));
    }
    if let Some(stride) = packing_stride(a, b)
        && let (Some(left), Some(right)) = (Whole::of(a.terms()), Whole::of(b.terms()))
    {
        let lows = (left.terms[0].0, right.terms[0].0);
        let row = Gaussian::new(&left.spread(lows.0, stride))
            .mul(&Gaussian::new(&right.spread(lows.1, stride)));
        let denominator = left.denominator * right.denominator;
        return Whole::gather(row.coefficients(), (lows.0 + lows.1, stride), &denominator);
    }
    match (a.as_slice(), b.as_slice()) {
        (Some(a), Some(b)) if !S::FIXED => S::from_vec(schoolbook(a, b)),
        _ => term_by_term(a, b),
    }
}

/// The product, unless an estimate puts it past the limits.
pub(crate) fn limited_product<T: Num, S: Storage<T>>(
    a: &S,
    b: &S,
    limits: &Limits,
) -> Result<S, Error> {
    let (left, right) = (Size::of(a), Size::of(b));
    let result = left.times(&right);
    result.check::<T>(limits)?;
    if packing_stride(a, b).is_none() {
        size::check_working::<T>(left.terms * right.terms, result.bits, limits)?;
    }
    product(a, b)
}

/// The common step of the exponents, where both factors are exact and full enough to multiply as
/// rows of integers.
fn packing_stride<T: Num, S: Storage<T>>(a: &S, b: &S) -> Option<u64> {
    let suits =
        |p: &S| p.terms().all(|(_, c)| is_rational(c)) && p.terms().nth(WHOLE_TERMS - 1).is_some();
    if !suits(a) || !suits(b) {
        return None;
    }
    let (a, b) = (Support::of(a), Support::of(b));
    let stride = size::gcd(a.stride, b.stride);
    ((a.span + b.span) / stride <= a.terms.saturating_mul(b.terms)).then_some(stride)
}

fn schoolbook<T: Num>(a: &[T], b: &[T]) -> Vec<T> {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let mut product = vec![T::zero(); a.len() + b.len() - 1];
    for (i, x) in short.iter().enumerate().filter(|(_, x)| !x.is_zero()) {
        product[i..].iter_mut().zip(long).for_each(|(cell, y)| *cell += x.mul_ref(y));
    }
    product
}

pub(super) fn term_by_term<T: Num, S: Cells<T>>(a: &S, b: &S) -> Result<S, Error> {
    let row = |(i, x): (u64, &'_ T)| {
        let x = x.clone();
        b.terms().rev().map(move |(j, y)| (i + j, x.mul_ref(y)))
    };
    S::from_terms(a.terms().rev().flat_map(row))
}

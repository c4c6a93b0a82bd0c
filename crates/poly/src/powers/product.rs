use numtower::{Int, Limits, Num};

use super::Whole;
use super::ball_product;
use crate::coefficient::Ball;
use crate::coefficient::{cast, cast_ref, is_rational, is_type};
use crate::exact::{self, Gaussian};
use crate::exponent::add_exponents;
use crate::size::{self, Size, Support};
use crate::storage::{Cells, Storage};
use crate::{Dense, Error, Sparse};

/// With fewer terms in one factor, clearing denominators costs more than it saves.
const WHOLE_TERMS: usize = 3;

/// A product of rows of integers works in about ten times the memory of its result, so the result
/// may take only this share of the limit on memory.
const PACKED_SHARE: f64 = 1.0 / 8.0;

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
    packed(a, b).unwrap_or_else(|| plain(a, b))
}

/// The product, unless an estimate puts it past the limits.
pub(crate) fn limited_product<T: Num, S: Storage<T>>(
    a: &S,
    b: &S,
    limits: &Limits,
) -> Result<S, Error> {
    let [left, right] = factor_sizes(a, b, limits);
    let result = product_size::<T>(&left, &right, limits)?;
    if is_too_large_to_pack::<T>(&result, limits) {
        add_exponents(a.top().unwrap_or(0), b.top().unwrap_or(0))?;
        return plain(a, b);
    }
    product(a, b)
}

/// The sizes of two polynomials as factors of one product.
pub(crate) fn factor_sizes<T: Num, S: Storage<T>>(a: &S, b: &S, limits: &Limits) -> [Size; 2] {
    let (left, right) = (Size::of(a), Size::of(b));
    let pieces = left.terms.min(right.terms);
    [left.mixing(a, pieces, limits), right.mixing(b, pieces, limits)]
}

/// The size of a product, unless that or the work is past the limits.
pub(crate) fn product_size<T: Num>(
    left: &Size,
    right: &Size,
    limits: &Limits,
) -> Result<Size, Error> {
    let (result, pairs) = (left.times(right), left.terms * right.terms);
    result.check::<T>(limits)?;
    let packs = (result.is_rational || is_type::<T, Ball>())
        && left.terms.min(right.terms) > WHOLE_TERMS as f64
        && result.row() <= pairs
        && !is_too_large_to_pack::<T>(&result, limits);
    if !packs {
        size::check_working::<T>(pairs, left.product_cost(right), limits)?;
    }
    Ok(result)
}

fn is_too_large_to_pack<T>(result: &Size, limits: &Limits) -> bool {
    result.bytes::<T>() > PACKED_SHARE * limits.memory() as f64
}

/// The product as one of rows of integers, where both factors are exact and full enough for it.
fn packed<T: Num, S: Storage<T>>(a: &S, b: &S) -> Option<Result<S, Error>> {
    let suits =
        |p: &S| p.terms().all(|(_, c)| is_rational(c)) && p.terms().nth(WHOLE_TERMS - 1).is_some();
    if !suits(a) || !suits(b) {
        return None;
    }
    let (left, right) = (Support::of(a), Support::of(b));
    let stride = size::gcd(left.stride, right.stride);
    if (left.span + right.span) / stride > left.terms.saturating_mul(right.terms) {
        return None;
    }
    let pieces = left.terms.min(right.terms);
    let row = |p: &S, low: u64| {
        let whole = Whole::mixing(p.terms(), pieces)?;
        Some((Gaussian::new(&whole.spread(low, stride)), whole.denominator))
    };
    let first = row(a, left.low)?;
    // A square is quicker where both sides are one row.
    let other = if std::ptr::eq(a, b) { None } else { Some(row(b, right.low)?) };
    let ((a, a_denominator), (b, b_denominator)) = (&first, other.as_ref().unwrap_or(&first));
    let place = (left.low + right.low, stride);
    Some(Whole::gather(a.mul(b).coefficients(), place, &(a_denominator * b_denominator)))
}

fn plain<T: Num, S: Storage<T>>(a: &S, b: &S) -> Result<S, Error> {
    match (a.as_slice(), b.as_slice()) {
        (Some(a @ [_, ..]), Some(b @ [_, ..])) if !S::FIXED => S::from_vec(schoolbook(a, b)),
        _ => term_by_term(a, b),
    }
}

fn schoolbook<T: Num>(a: &[T], b: &[T]) -> Vec<T> {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let mut product = vec![T::zero(); a.len() + b.len() - 1];
    for (i, x) in short.iter().enumerate().filter(|(_, x)| !x.is_zero()) {
        product[i..].iter_mut().zip(long).for_each(|(cell, y)| *cell += x.mul_ref(y));
    }
    product
}

fn term_by_term<T: Num, S: Cells<T>>(a: &S, b: &S) -> Result<S, Error> {
    let row = |(i, x): (u64, &'_ T)| {
        let x = x.clone();
        b.terms().rev().map(move |(j, y)| (i + j, x.mul_ref(y)))
    };
    S::from_terms(a.terms().rev().flat_map(row))
}

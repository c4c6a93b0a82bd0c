//! The product. This file chooses how coefficients are added up, and where.

mod accumulator;
mod packing;
mod placement;

use numtower::{Complex, Int, Num, Rat};

use super::{Monomial, MultiPoly};
use crate::Error;
use crate::coefficient::{cleared, common_denominator, from_exact, to_exact};
use crate::exponent::add_exponents;
use accumulator::{Columns, Plain, Wide};
use placement::accumulate;

pub(super) fn product<T: Num>(a: &MultiPoly<T>, b: &MultiPoly<T>) -> Result<MultiPoly<T>, Error> {
    let (Some(a_top), Some(b_top)) = (a.degree(), b.degree()) else { return Ok(MultiPoly::zero()) };
    add_exponents(a_top, b_top)?;
    let (short, long) = if a.terms.len() <= b.terms.len() { (a, b) } else { (b, a) };
    if let [(monomial, factor)] = &short.terms[..] {
        // Multiplying by a monomial keeps the order.
        let terms = long.terms().map(|(m, c)| Ok((m.times(monomial)?, c.mul_ref(factor))));
        return Ok(MultiPoly::ordered(terms.collect::<Result<_, Error>>()?));
    }
    let monomials = [short, long].map(|p| p.terms().map(|(m, _)| m).collect::<Vec<_>>());
    let monomials = [&monomials[0][..], &monomials[1][..]];
    let Some((left, right)) = whole(short).zip(whole(long)) else {
        let [x, y] = [short, long].map(|p| p.terms().map(|(_, c)| c.clone()).collect::<Vec<_>>());
        return Ok(MultiPoly { terms: accumulate::<Plain<T>>(monomials, [&x, &y])? });
    };
    let denominator = left.1 * right.1;
    let terms = integer_product(monomials, [&left.0, &right.0])?.into_iter();
    let fraction = |c: Int| {
        let value = if denominator.is_one() { c.into() } else { Rat::new(c, denominator.clone()) };
        from_exact(Complex::from(value))
    };
    Ok(MultiPoly { terms: terms.map(|(monomial, c)| (monomial, fraction(c))).collect() })
}

/// The first factor must have no more terms than the second.
fn integer_product(
    monomials: [&[&Monomial]; 2],
    factors: [&[Int]; 2],
) -> Result<Vec<(Monomial, Int)>, Error> {
    let words = factors.map(|row| row.iter().map(Int::to_i64).collect::<Option<Vec<_>>>());
    let [Some(left), Some(right)] = &words else {
        return in_columns::<2, 3>(monomials, factors)
            .or_else(|| in_columns::<3, 5>(monomials, factors))
            .or_else(|| in_columns::<5, 9>(monomials, factors))
            .unwrap_or_else(|| accumulate::<Plain<Int>>(monomials, factors));
    };
    // Each term of the first factor adds to a given monomial at most once.
    let [a, b] = factors.map(|row| row.iter().map(Int::bit_length).max().unwrap_or(0));
    if a + b + u64::from(left.len().ilog2() + 1) < u64::from(i128::BITS) {
        accumulate::<i128>(monomials, [left, right])
    } else {
        accumulate::<Wide>(monomials, [left, right])
    }
}

fn in_columns<const N: usize, const M: usize>(
    monomials: [&[&Monomial]; 2],
    [left, right]: [&[Int]; 2],
) -> Option<Result<Vec<(Monomial, Int)>, Error>> {
    let (left, right) = (Columns::<N, M>::digits(left)?, Columns::<N, M>::digits(right)?);
    Some(accumulate::<Columns<N, M>>(monomials, [&left, &right]))
}

/// The coefficients as integers over one denominator, if they are real and exact, and that
/// denominator is not much longer than their own.
fn whole<T: Num>(p: &MultiPoly<T>) -> Option<(Vec<Int>, Int)> {
    let real = |c: &T| to_exact(c).filter(Complex::is_real).map(|z| z.re);
    let fractions: Vec<Rat> = p.terms().map(|(_, c)| real(c)).collect::<Option<_>>()?;
    let room = 4 * fractions.iter().map(|c| c.denom().bit_length()).max()? + 64;
    let fits = |bits| if bits <= room { Ok(()) } else { Err(()) };
    let common = common_denominator(&fractions, fits).ok()?;
    Some((fractions.iter().map(|c| cleared(c, &common)).collect(), common))
}

//! The Taylor shift, from a(x) to a(x + c).

use num_traits::{One, Zero};
use numtower::{Complex, Int, Limits, Num};

use super::whole::{fraction, over, times};
use super::{Whole, base_size, binomial};
use crate::coefficient::is_rational;
use crate::size::{self, Size};
use crate::{Error, Storage, exact};

/// A binomial expansion costs about this many steps of synthetic division per coefficient.
const EXPANSION_COST: u64 = 8;

/// From this length on, adding the digits of all coefficients at once beats synthetic division.
const LONG_SHIFT: usize = 32;

/// This many sums of integers take as long as the general operation that limits are counted in.
const SUMS_PER_CELL: f64 = 32.0;

/// The coefficients of a(x + `by`), unless an estimate puts them past the limits.
pub(crate) fn shift<T: Num, R: Storage<T>>(
    a: &impl Storage<T>,
    by: &T,
    limits: &Limits,
) -> Result<R, Error> {
    let Some(top) = a.top().filter(|&top| top > 0 && !by.is_zero()) else { return R::copy_of(a) };
    let step = Size::of_terms([(0, by), (1, &T::one())].into_iter());
    let result = base_size(a, limits).at(&step);
    result.check::<T>(limits)?;
    if let (None, Some(c), Some(by)) = (a.terms().nth(1), a.get(top), binomial::real(by))
        && let Some(c) = binomial::real(c)
    {
        size::check_working::<T>(result.terms, result.product_cost(&step), limits)?;
        return R::from_terms(binomial::terms(c, by, top));
    }
    if is_rational(by)
        && let (Some(whole), Some(by)) = (Whole::of(a.terms()), Whole::of([(0, by)].into_iter()))
    {
        let passes = (whole.terms.len() as f64 * EXPANSION_COST as f64).min(result.terms);
        size::check_working::<T>(
            passes * result.terms / 2.0 / SUMS_PER_CELL,
            result.product_cost(&step) / 3.0,
            limits,
        )?;
        return exact_shift(whole, top, &by.terms[0].1, &by.denominator);
    }
    size::check_working::<T>(result.terms.powi(2) / 2.0, result.product_cost(&step) / 2.0, limits)?;
    a.with_scratch(top as usize + 1, |row| {
        synthetic_shift(row, by);
        R::from_terms(row.iter().cloned().enumerate().rev().map(|(k, c)| (k as u64, c)))
    })
}

/// Divides by x − `by` again and again, in place.
fn synthetic_shift<T: Num>(row: &mut [T], by: &T) {
    (0..row.len()).for_each(|done| synthetic_division(&mut row[done..], by));
}

/// Divides by x − `by` in place, which leaves the remainder followed by the quotient.
pub(crate) fn synthetic_division<T: Num>(row: &mut [T], by: &T) {
    let unit = by.is_one() && is_rational(by);
    for k in (1..row.len()).rev() {
        let (low, high) = row.split_at_mut(k);
        if unit {
            low[k - 1] += &high[0];
        } else {
            low[k - 1] += high[0].mul_ref(by);
        }
    }
}

/// With y = q·x, the polynomial qⁿ·a(x + p/q) is Σ aₖ·qⁿ⁻ᵏ·(y + p)ᵏ, which stays in the integers.
fn exact_shift<T: Num, R: Storage<T>>(
    mut a: Whole,
    top: u64,
    p: &Complex<Int>,
    q: &Int,
) -> Result<R, Error> {
    if !q.is_one() {
        let (mut scale, mut above) = (Int::one(), top);
        for (k, c) in a.terms.iter_mut().rev() {
            scale *= Num::pow(q, above - *k);
            (*c, above) = (times(c, &scale), *k);
        }
    }
    let row = if a.terms.len() as u64 * EXPANSION_COST < top {
        expand(&a, top, p)
    } else {
        divide(&a, p)
    };
    let mut denominator = a.denominator;
    R::from_terms(row.into_iter().enumerate().rev().map(|(k, c)| {
        let coefficient = fraction(c, &denominator);
        denominator *= q;
        (k as u64, coefficient)
    }))
}

fn divide(a: &Whole, p: &Complex<Int>) -> Vec<Complex<Int>> {
    let mut row = a.spread(0, 1);
    if !p.im.is_zero() {
        synthetic_shift(&mut row, p);
        return row;
    }
    let (mut re, mut im): (Vec<Int>, Vec<Int>) = row.into_iter().map(|c| (c.re, c.im)).unzip();
    for part in [&mut re, &mut im].into_iter().filter(|part| !part.iter().all(Int::is_zero)) {
        if part.len() < LONG_SHIFT {
            synthetic_shift(part, &p.re)
        } else {
            exact::taylor_shift(part, &p.re)
        }
    }
    re.into_iter().zip(im).map(|(re, im)| Complex::new(re, im)).collect()
}

/// Expands each term by the binomial theorem.
fn expand(a: &Whole, top: u64, p: &Complex<Int>) -> Vec<Complex<Int>> {
    let mut row = vec![Complex::<Int>::zero(); top as usize + 1];
    for (n, c) in &a.terms {
        let mut term = c.clone();
        for k in (0..=*n).rev() {
            row[k as usize] += &term;
            term = over(&term.mul_ref(&times(p, &Int::from(k))), &Int::from(n - k + 1));
        }
    }
    row
}

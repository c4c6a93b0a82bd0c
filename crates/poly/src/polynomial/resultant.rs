//! Resultants and discriminants: modulo primes for full rational polynomials, by Euclid's algorithm
//! in any field, and by Sylvester's determinant where nothing may be divided.

use numtower::{Domain, ErrorKind, Field, Int, Limits, Num, Rat};

use super::Operand;
use super::divide::Fraction;
use super::gcd::{MODULAR_SPARSITY, RESIDUES_PER_CELL, as_rational, powers};
use crate::basis::Recast;
use crate::coefficient::{count, leading_divisor};
use crate::powers::{Whole, remainder};
use crate::size::{self, Size};
use crate::{Basis, Error, Poly, SparsePoly, Storage, exact};

/// Up to this degree of the smaller polynomial, Euclid's few steps cost less than the primes.
const SHORT_DEGREE: u64 = 3;

impl<T: Num, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The resultant: the determinant of Sylvester's matrix, which is zero where the two have a
    /// common root. An `f64` counts as the exact number it is.
    ///
    /// ```
    /// # use numtower::Int;
    /// # use poly::Poly;
    /// let x = Poly::<Int>::x();
    /// assert_eq!((x.pow(3) - 2 * &x - 5).resultant(x.pow(2) + 1)?, 34);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the variables differ, a leading coefficient may be zero, or the work is past the default
    /// [`Limits`].
    pub fn resultant<X: Operand<T, Output: Domain>>(
        &self,
        other: X,
    ) -> Result<Fraction<X::Output>, Error>
    where
        B: Recast<T, Fraction<X::Output>>,
    {
        let ([a, b], limits) = (self.fraction_pair(&other)?, Limits::new());
        match as_rational(&a).zip(as_rational(&b)) {
            Some((a, b)) => {
                let value = in_powers(&a)?.limited_resultant(&in_powers(&b)?, &limits)?;
                Ok(Field::from_rat(&value))
            }
            None => in_powers(&a)?.limited_resultant(&in_powers(&b)?, &limits),
        }
    }

    /// The discriminant: a^(2n − 2) times the product of the squared differences of the n roots,
    /// where a is the leading coefficient. That of a constant is 0.
    ///
    /// ```
    /// # use numtower::Int;
    /// # use poly::Poly;
    /// assert_eq!(Poly::<Int>::from([1, 3, 2]).discriminant()?, 3 * 3 - 4 * 2);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the leading coefficient may be zero, or the work is past the default [`Limits`].
    pub fn discriminant(&self) -> Result<Fraction<T>, Error>
    where
        T: Domain,
        B: Recast<T, Fraction<T>>,
    {
        let (p, limits) = (self.promoted(|c| c.clone().into_fraction()), Limits::new());
        match as_rational(&p) {
            Some(p) => Ok(Field::from_rat(&in_powers(&p)?.limited_discriminant(&limits)?)),
            None => in_powers(&p)?.limited_discriminant(&limits),
        }
    }
}

/// A shift of the variable changes neither result, so any center will do.
fn in_powers<T: Num>(p: &Poly<T, impl Basis<T>, impl Storage<T>>) -> Result<SparsePoly<T>, Error> {
    p.express(&powers(&p.basis))
}

impl<T: Field> SparsePoly<T> {
    /// The resultant with a polynomial about the same center.
    pub(crate) fn limited_resultant(&self, other: &Self, limits: &Limits) -> Result<T, Error> {
        if self.is_zero() || other.is_zero() {
            return Ok(T::zero());
        }
        let ((m, _), (n, _)) = (leading_divisor(&self.cells)?, leading_divisor(&other.cells)?);
        let bits = n as f64 * Size::of(&self.cells).bits + m as f64 * Size::of(&other.cells).bits;
        size::check_number(bits, limits)?;
        match euclid(self.clone(), other.clone(), bits, limits) {
            Err(error) if error.kind() == ErrorKind::Undecided => {
                let length = Size::of(&self.cells).times(&Size::of(&other.cells)).length();
                size::check_working::<T>((m as f64 + n as f64).powi(4), length, limits)?;
                sylvester(Elimination::Resultant(self, other), |a, b| Ok(a.checked_mul(b)?))
            }
            result => result,
        }
    }

    /// (−1)^(n(n − 1)/2)·a^(n − 2 − d)·Res(p, p′), where p′ has the degree d. That is n − 1, except in
    /// a finite field.
    pub(crate) fn limited_discriminant(&self, limits: &Limits) -> Result<T, Error> {
        let slope = self.derivative();
        let Some(d) = slope.degree() else { return Ok(T::zero()) };
        let (n, leading) = leading_divisor(&self.cells)?;
        if n == 1 {
            return Ok(T::one());
        }
        let resultant = self.limited_resultant(&slope, limits)?;
        let value = resultant.checked_mul(&leading.checked_powi((n - d) as i64 - 2)?)?;
        Ok(if n % 4 > 1 { -value } else { value })
    }
}

/// With r the remainder of a by b, Res(a, b) = (−1)^(deg a·deg b)·lc(b)^(deg a − deg r)·Res(b, r).
/// The result has about so many `bits`.
fn euclid<T: Field>(
    mut a: SparsePoly<T>,
    mut b: SparsePoly<T>,
    bits: f64,
    limits: &Limits,
) -> Result<T, Error> {
    let (mut product, mut cells) = (T::one(), 0.0);
    while let (Some(m), Some((n, leading))) = (a.degree(), b.degree().zip(b.leading())) {
        if n == 0 {
            return Ok(product.checked_mul(&leading.pow(m))?);
        }
        if let Some(rest) = modular(&a, &b, limits)? {
            return Ok(product.checked_mul(&T::from_rat(&rest))?);
        }
        // A full divisor has as many steps ahead as it has terms, on fractions that need gcds.
        let terms = b.terms().count() as f64;
        cells += terms;
        size::check_working::<T>(cells.max(terms * terms), 16.0 * bits, limits)?;
        let rest = a.with_cells(remainder(&a.cells, &b.cells)?);
        product = product.checked_mul(&leading.pow(m - rest.degree().unwrap_or(0)))?;
        product = if m & n & 1 == 1 { -product } else { product };
        a = std::mem::replace(&mut b, rest);
    }
    Ok(T::zero())
}

/// The resultant, if the coefficients are real and exact, and the gaps few.
fn modular<T: Field>(
    a: &SparsePoly<T>,
    b: &SparsePoly<T>,
    limits: &Limits,
) -> Result<Option<Rat>, Error> {
    let (m, n) = (a.reach(), b.reach());
    let terms = (a.terms().count() + b.terms().count()) as u64;
    if m.min(n) <= SHORT_DEGREE || (m + n) / terms > MODULAR_SPARSITY {
        return Ok(None);
    }
    let row = |p: &SparsePoly<T>| {
        let whole = Whole::of(p.terms())?;
        let real = whole.spread(0, 1).into_iter().map(|c| c.is_real().then_some(c.re));
        Some((real.collect::<Option<Vec<Int>>>()?, whole.denominator))
    };
    let Some(((a, a_scale), (b, b_scale))) = row(a).zip(row(b)) else { return Ok(None) };
    // Each prime gives 25 bits, and costs a run of Euclid's algorithm and a pass over what is known.
    let bits = exact::resultant_bits(&a, &b) as f64;
    let products = bits / 25.0 * (m as f64 * n as f64 + bits / 4.0);
    size::check_working::<f64>(products / RESIDUES_PER_CELL, 0.0, limits)?;
    let value = exact::resultant(&a, &b)
        .ok_or_else(|| Error::limit("the resultant is past the limit of 48 million bits"))?;
    Ok(Some(Rat::new(value, a_scale.pow(n) * b_scale.pow(m))))
}

/// What Sylvester's determinant is taken of.
pub(crate) enum Elimination<'a, T> {
    Resultant(&'a SparsePoly<T>, &'a SparsePoly<T>),
    Discriminant(&'a SparsePoly<T>),
}

/// The value with no division, in N⁴/4 products for a matrix of N rows. In that of p and p′, the
/// first column is a multiple of the leading coefficient, which a discriminant leaves out.
pub(crate) fn sylvester<T: Num>(
    of: Elimination<'_, T>,
    mut times: impl FnMut(&T, &T) -> Result<T, Error>,
) -> Result<T, Error> {
    let (a, b) = match of {
        Elimination::Resultant(a, b) => (a, b),
        Elimination::Discriminant(p) => (p, &p.derivative()),
    };
    let Some((m, n)) = a.degree().zip(b.degree()) else { return Ok(T::zero()) };
    let row = |p: &SparsePoly<T>, top: u64| -> Vec<T> {
        (0..m + n).map(|j| top.checked_sub(j).map_or_else(T::zero, |k| p.coefficient(k))).collect()
    };
    let mut matrix: Vec<_> = (0..n).map(|i| row(a, m + i)).collect();
    matrix.extend((0..m).map(|i| row(b, n + i)));
    if let Elimination::Resultant(..) = of {
        return determinant(&matrix, &mut times);
    }
    matrix[0][0] = T::one();
    matrix[n as usize][0] = count(m);
    determinant(&matrix, &mut times).map(|value| if m % 4 > 1 { -value } else { value })
}

/// Berkowitz's algorithm. The characteristic polynomial of a leading block [[A, c], [r, d]] is that
/// of A, from the highest power, times the series 1, −d, −r·c, −r·A·c, −r·A²·c, …
fn determinant<T: Num>(
    matrix: &[Vec<T>],
    times: &mut impl FnMut(&T, &T) -> Result<T, Error>,
) -> Result<T, Error> {
    let mut dot = |left: &[T], right: &[T]| {
        let mut pairs = left.iter().zip(right).filter(|(a, b)| !a.is_zero() && !b.is_zero());
        pairs.try_fold(T::zero(), |sum, (a, b)| Ok::<T, Error>(sum + times(a, b)?))
    };
    let mut characteristic = vec![T::one()];
    for (k, last) in matrix.iter().enumerate() {
        let mut column: Vec<T> = matrix[..k].iter().map(|row| row[k].clone()).collect();
        let mut series = vec![T::one(), -last[k].clone()];
        for power in 0..k {
            if power > 0 {
                column =
                    matrix[..k].iter().map(|row| dot(row, &column)).collect::<Result<_, _>>()?;
            }
            series.push(-dot(last, &column)?);
        }
        series.reverse();
        let coefficients = (0..k + 2).rev().map(|start| dot(&series[start..], &characteristic));
        characteristic = coefficients.collect::<Result<_, _>>()?;
    }
    let constant = characteristic.swap_remove(matrix.len());
    Ok(if matrix.len() % 2 == 1 { -constant } else { constant })
}

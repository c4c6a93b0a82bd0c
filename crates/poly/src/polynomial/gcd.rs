//! Greatest common divisors. They are found in the power basis, where the degree is plain to see.

use numtower::{Domain, Field, Int, Limits, Num, Number, Rat};

use super::Operand;
use super::divide::{Fraction, Quotient, make_monic};
use crate::basis::Recast;
use crate::coefficient::to_exact;
use crate::powers::{self, Whole};
use crate::size::{self, Support};
use crate::{Basis, Error, Poly, Power, SparsePoly, Storage, exact};

/// The modular gcd writes every coefficient out. With more than this many to a term, Euclid's
/// algorithm on the terms goes first.
pub(super) const MODULAR_SPARSITY: u64 = 256;

/// This many products of residues take as long as the general operation that limits are counted in.
pub(super) const RESIDUES_PER_CELL: f64 = 32.0;

impl<T: Num, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The greatest common divisor: monic, or zero if both are zero.
    ///
    /// An `f64` counts as the exact number it is, so rounding neither makes nor hides a factor.
    ///
    /// ```
    /// # use numtower::Int;
    /// # use poly::Poly;
    /// let x = Poly::<Int>::x();
    /// assert_eq!((4 * x.pow(2) - 1).gcd(2 * x + 1)?.to_string(), "x + 1/2");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the variables differ, or the leading coefficient of a remainder may be zero.
    pub fn gcd<X: Operand<T, Output: Domain>>(
        &self,
        other: X,
    ) -> Result<Quotient<X, T, B, S>, Error>
    where
        B: Recast<T, Fraction<X::Output>>,
    {
        let [a, b] = self.fraction_pair(&other)?;
        let [gcd] = in_powers(&a, &b, |a, b| Ok([euclid(a, b)?]), |a, b| Ok([euclid(a, b)?]))?;
        Ok(gcd)
    }

    /// The [`gcd`](Self::gcd) g, and the s and t of least degree with s·self + t·other = g.
    ///
    /// # Errors
    /// As for [`gcd`](Self::gcd).
    #[expect(clippy::type_complexity, reason = "it is a triple of polynomials")]
    pub fn extended_gcd<X: Operand<T, Output: Domain>>(
        &self,
        other: X,
    ) -> Result<(Quotient<X, T, B, S>, Quotient<X, T, B, S>, Quotient<X, T, B, S>), Error>
    where
        B: Recast<T, Fraction<X::Output>>,
    {
        let [a, b] = self.fraction_pair(&other)?;
        Ok(in_powers(&a, &b, extended_euclid, extended_euclid)?.into())
    }
}

impl<T: Field> SparsePoly<T> {
    /// The monic gcd with a polynomial about the same center, unless the work is past the limits.
    pub(crate) fn limited_gcd(&self, other: &Self, limits: &Limits) -> Result<Self, Error> {
        let pairs = self.terms().count() as f64 * other.terms().count() as f64;
        size::check_working::<f64>(pairs / RESIDUES_PER_CELL, 0.0, limits)?;
        if are_plainly_coprime(self, other) {
            return self.constant_like(T::one());
        }
        euclid(self.clone(), other.clone())
    }
}

/// Whether one prime shows two exact polynomials coprime. Complex ones have no other quick way.
fn are_plainly_coprime<T: Field>(a: &SparsePoly<T>, b: &SparsePoly<T>) -> bool {
    let row = |p: &SparsePoly<T>| {
        let is_full = p.degree()? < MODULAR_SPARSITY * p.terms().count() as u64;
        Some(exact::Gaussian::new(&is_full.then(|| Whole::of(p.terms()))??.spread(0, 1)))
    };
    let is_complex = |(_, c): (u64, &T)| to_exact(c).is_some_and(|c| !c.is_real());
    a.terms().chain(b.terms()).any(is_complex)
        && row(a).zip(row(b)).is_some_and(|(a, b)| a.is_plainly_coprime(&b))
}

type Algorithm<T, const N: usize> =
    fn(SparsePoly<T>, SparsePoly<T>) -> Result<[SparsePoly<T>; N], Error>;

/// Runs an algorithm in a power basis, over the rationals wherever they hold the coefficients.
fn in_powers<T: Field, B: Basis<T>, S: Storage<T>, const N: usize>(
    a: &Poly<T, B, S>,
    b: &Poly<T, B, S>,
    rational: Algorithm<Rat, N>,
    general: Algorithm<T, N>,
) -> Result<[Poly<T, B, S>; N], Error> {
    let results = match (as_rational(a), as_rational(b)) {
        (Some(left), Some(right)) => {
            let basis = powers(&left.basis);
            let results = rational(left.express(&basis)?, right.express(&basis)?)?;
            results.map(|p| {
                p.express::<_, crate::Sparse<Rat>>(&left.basis)?
                    .in_field::<T, S>(|c| Ok(T::from_rat(c)))?
                    .express(&a.basis)
            })
        }
        _ => {
            let basis = powers(&a.basis);
            general(a.express(&basis)?, b.express(&basis)?)?.map(|p| p.express(&a.basis))
        }
    };
    let results: Vec<_> = results.into_iter().collect::<Result<_, _>>()?;
    Ok(results.try_into().expect("each result gave one polynomial"))
}

/// The basis itself if it is one of powers, and the powers of x otherwise.
pub(super) fn powers<T: Num>(basis: &impl Basis<T>) -> Power<T> {
    basis.as_powers().cloned().unwrap_or_default()
}

pub(super) fn as_rational<T: Field, B: Basis<T>, S: Storage<T>>(
    p: &Poly<T, B, S>,
) -> Option<Poly<Rat, B::InField<Rat>, crate::Sparse<Rat>>> {
    let exact = |c: &T| match c.to_number() {
        Some(x @ (Number::Int(_) | Number::Rat(_) | Number::Float(_))) => {
            Ok(x.to_rat(&Limits::new())?)
        }
        _ => Err(Error::undefined("the coefficient is not rational")),
    };
    p.in_field(exact).ok()
}

fn euclid<T: Field>(mut a: SparsePoly<T>, mut b: SparsePoly<T>) -> Result<SparsePoly<T>, Error> {
    while !b.is_zero() {
        if let Some(gcd) = modular(&a, &b) {
            a = gcd;
            break;
        }
        make_monic(&mut b)?;
        let remainder = a.with_cells(powers::remainder(&a.cells, &b.cells)?);
        a = std::mem::replace(&mut b, remainder);
    }
    if !a.is_zero() {
        make_monic(&mut a)?;
    }
    Ok(a)
}

/// A multiple of the gcd, if the coefficients are real and exact, and the gaps few.
fn modular<T: Field>(a: &SparsePoly<T>, b: &SparsePoly<T>) -> Option<SparsePoly<T>> {
    let (left, right) = (Support::of(&a.cells), Support::of(&b.cells));
    let stride = size::gcd(left.stride, right.stride).max(1);
    if a.is_zero()
        || (left.span + right.span) / stride > MODULAR_SPARSITY * (left.terms + right.terms)
    {
        return None;
    }
    let row = |p: &SparsePoly<T>, low: u64| -> Option<Vec<Int>> {
        Whole::of(p.terms())?
            .spread(low, stride)
            .into_iter()
            .map(|c| c.is_real().then_some(c.re))
            .collect()
    };
    let gcd = exact::primitive_gcd(&row(a, left.low)?, &row(b, right.low)?);
    let low = left.low.min(right.low);
    Some(a.with_cells(crate::Sparse::new(
        (0..).zip(&gcd).map(|(k, c)| (low + k * stride, T::from_int(c))),
    )))
}

/// Each row is a remainder, followed by its multipliers of `a` and of `b`.
fn extended_euclid<T: Field>(
    a: SparsePoly<T>,
    b: SparsePoly<T>,
) -> Result<[SparsePoly<T>; 3], Error> {
    let (zero, one) = (a.zero_like(), a.constant_like(T::one())?);
    let normalised = |[mut remainder, mut s, mut t]: [SparsePoly<T>; 3]| {
        if !remainder.is_zero() {
            let leading = make_monic(&mut remainder)?;
            s.divide_by(&leading)?;
            t.divide_by(&leading)?;
        }
        Ok::<_, Error>([remainder, s, t])
    };
    let mut row = normalised([a, one.clone(), zero.clone()])?;
    let mut next = normalised([b, zero, one])?;
    while !next[0].is_zero() {
        let [quotient, remainder] = row[0].divided(&next[0])?;
        let [_, s, t] = row;
        let reduced = normalised([remainder, s - &quotient * &next[1], t - &quotient * &next[2]])?;
        row = std::mem::replace(&mut next, reduced);
    }
    Ok(row)
}

//! The other forms in which Bernstein coefficients are worked on.

use numtower::{Field, Int, Num, One};

use super::Bernstein;
use crate::basis::Algorithms;
use crate::{Error, Storage};

impl Bernstein {
    /// The coefficients of tᵏ·(1 − t)ⁿ⁻ᵏ, which multiply as plain powers do.
    pub(super) fn weighed<T: Field, S: Storage<T>>(&self, a: &S) -> Result<S, Error> {
        self.with_binomials(a, |c, binomial| Ok(c.mul_ref(binomial)))
    }

    pub(super) fn unweighed<T: Field, S: Storage<T>>(&self, a: &S) -> Result<S, Error> {
        self.with_binomials(a, |c, binomial| Ok(c.checked_div(binomial)?))
    }

    fn with_binomials<T: Field, S: Storage<T>>(
        &self,
        a: &S,
        combine: impl Fn(&T, &T) -> Result<T, Error>,
    ) -> Result<S, Error> {
        let (mut result, mut binomial) = (S::empty(), Int::one());
        for k in 0..a.top().map_or(0, |top| top + 1) {
            if let Some(c) = a.get(k) {
                let weight = T::from_int(&binomial);
                if !weight.sub_ref(&weight).may_be_zero() {
                    return Err(Error::limit(format!(
                        "the binomials of degree {} are past the limit of the coefficient type",
                        self.degree
                    )));
                }
                result.add_at(k, combine(c, &weight)?)?;
            }
            binomial = (binomial * Int::from(self.degree - k)).quo(&Int::from(k + 1));
        }
        Ok(result)
    }

    /// The same polynomial in a basis of at least this degree: the product with 1.
    pub(super) fn elevated<T: Field, S: Storage<T>>(&self, a: &S, degree: u64) -> Result<S, Error> {
        if degree == self.degree {
            return Ok(a.clone());
        }
        let (raise, mut one) = (self.with_degree(degree - self.degree), S::empty());
        raise.add_constant(&mut one, T::one())?;
        Ok(self.product(a, (&raise, &one))?.1)
    }

    /// The coefficients of the powers of t: C(n, k) times the k-th forward difference.
    pub(super) fn to_powers<T: Field, S: Storage<T>>(&self, a: &S) -> Result<S, Error> {
        let differences = a.with_scratch(self.degree as usize + 1, |row| {
            for order in 1..row.len() {
                (order..row.len()).rev().for_each(|k| row[k] = row[k].sub_ref(&row[k - 1]));
            }
            S::from_terms((0..).zip(row.iter().cloned()))
        });
        self.weighed(&differences?)
    }

    /// Undoes `to_powers`, into the basis of least degree.
    pub(super) fn of_powers<T: Field, S: Storage<T>>(&self, a: &S) -> Result<(Self, S), Error> {
        let basis = self.with_degree(a.top().unwrap_or(0));
        let cells = basis.unweighed(a)?.with_scratch(basis.degree as usize + 1, |row| {
            sum_differences(row);
            S::from_terms((0..).zip(row.iter().cloned()))
        });
        Ok((basis, cells?))
    }
}

/// Turns the forward differences of each order into the values that have them.
pub(super) fn sum_differences<T: Num>(row: &mut [T]) {
    for order in (1..row.len()).rev() {
        (order..row.len()).for_each(|k| row[k] = row[k].add_ref(&row[k - 1]));
    }
}

pub(super) fn differences<T: Num, S: Storage<T>>(a: &S, degree: u64) -> Result<S, Error> {
    let above = a.terms().filter(|&(k, _)| k > 0).map(|(k, c)| (k - 1, c.clone()));
    let below = a.terms().filter(|&(k, _)| k < degree).map(|(k, c)| (k, -c.clone()));
    S::from_terms(above.chain(below))
}

/// The last order of differences that is not all zero, which is the degree of the polynomial.
pub(super) fn last_order<T: Num>(mut row: impl Storage<T>, degree: u64) -> Option<u64> {
    let mut last = None;
    while row.top().is_some() {
        let order = last.map_or(0, |last| last + 1);
        row = differences(&row, degree - order).expect("differences need less room");
        last = Some(order);
    }
    last
}

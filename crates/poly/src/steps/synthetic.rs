use numtower::{Domain, Field, Num};

use super::Page;
use crate::coefficient::leading_divisor;
use crate::polynomial::Fraction;
use crate::storage::Cells;
use crate::{Error, Operand, Poly, Power, Sparse, SparsePoly, Storage, powers};

record! {
    /// A table of synthetic division. Its columns run from the highest power to the constant.
    ///
    /// Each column sums to its entry in [`sums`](Self::sums). That, divided by the divisor's
    /// leading coefficient, is a coefficient of the quotient, and its products with the multipliers
    /// run diagonally down to the right. The last columns are the remainder.
    Synthetic {
        /// What is divided.
        dividend: SparsePoly<T> => SparsePoly<T>,
        /// What divides it.
        divisor: SparsePoly<T> => SparsePoly<T>,
        /// The divisor's coefficients after the leading one, negated. Each heads a row.
        multipliers: Vec<T> => [T],
        /// The dividend's coefficients.
        top: Vec<T> => [T],
        /// A row of products for each multiplier, with `None` where a cell is empty.
        rows: Vec<Vec<Option<T>>> => [Vec<Option<T>>],
        /// The sum of each column.
        sums: Vec<T> => [T],
        /// The quotient's coefficients, one for each column that is not part of the remainder.
        scaled: Vec<T> => [T],
        /// The quotient.
        quotient: SparsePoly<T> => SparsePoly<T>,
        /// The remainder.
        remainder: SparsePoly<T> => SparsePoly<T>,
    }
}

impl<T: Num> Synthetic<T> {
    /// The divisor's leading coefficient, unless it is 1.
    pub fn leading(&self) -> Option<&T> {
        self.divisor.leading().filter(|c| !c.is_one())
    }

    /// Fills in the table around the sums and the quotient that a division found.
    pub(super) fn new(
        [dividend, divisor]: [SparsePoly<T>; 2],
        sums: Vec<T>,
        scaled: Vec<T>,
        page: &mut Page,
    ) -> Result<Self, Error> {
        let lower = (0..divisor.degree().unwrap_or(0)).rev();
        let multipliers: Vec<T> = lower.map(|k| -divisor.coefficient(k)).collect();
        let mut rows = vec![vec![None; sums.len()]; multipliers.len()];
        page.write(sums.iter().chain(&scaled))?;
        for (r, (row, multiplier)) in rows.iter_mut().zip(&multipliers).enumerate() {
            row.iter_mut()
                .skip(r + 1)
                .zip(&scaled)
                .for_each(|(cell, q)| *cell = Some(q.mul_ref(multiplier)));
            page.write(row.iter().flatten())?;
        }
        let polynomial =
            |row: &[T]| dividend.with_cells(Sparse::new((0..).zip(row.iter().rev().cloned())));
        let (quotient, remainder) = (polynomial(&scaled), polynomial(&sums[scaled.len()..]));
        let top = (0..sums.len() as u64).rev().map(|k| dividend.coefficient(k)).collect();
        Ok(Self { dividend, divisor, multipliers, top, rows, sums, scaled, quotient, remainder })
    }
}

impl<T: Num, S: Storage<T>> Poly<T, Power<T>, S> {
    /// [`div_rem`](Self::div_rem) as synthetic division, by a divisor of any degree, monic or not.
    ///
    /// # Errors
    /// As for `div_rem`, or if the table is past the default limit on memory.
    pub fn synthetic_steps<X: Operand<T, Output: Domain>>(
        &self,
        divisor: X,
    ) -> Result<Synthetic<Fraction<X::Output>>, Error> {
        synthetic(self.to_sparse().fraction_pair(&divisor)?)
    }
}

fn synthetic<T: Field>([dividend, divisor]: [SparsePoly<T>; 2]) -> Result<Synthetic<T>, Error> {
    let (top, degree) = (dividend.degree().unwrap_or(0), leading_divisor(divisor.cells())?.0);
    let mut page = Page::plan((top as f64 + 1.0) * (degree as f64 + 3.0))?;
    let mut sums = vec![T::zero(); top as usize + 1];
    let mut scaled = vec![T::zero(); (top + 1).saturating_sub(degree) as usize];
    let [_, remainder] = powers::divide(dividend.cells(), divisor.cells(), |round| {
        let column = (top - degree - round.term.0) as usize;
        (sums[column], scaled[column]) = (round.cleared.clone(), round.term.1.clone());
        page.write([round.cleared])
    })?;
    remainder.terms().for_each(|(k, c)| sums[(top - k) as usize] = c.clone());
    Synthetic::new([dividend, divisor], sums, scaled, &mut page)
}

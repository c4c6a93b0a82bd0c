use numtower::{Domain, Num};

use super::{Page, width};
use crate::polynomial::Fraction;
use crate::{Error, Operand, Poly, Power, Sparse, SparsePoly, Storage, powers};

record! {
    /// Long division.
    LongDivision {
        /// What is divided.
        dividend: SparsePoly<T> => SparsePoly<T>,
        /// What divides it.
        divisor: SparsePoly<T> => SparsePoly<T>,
        /// A step for each term of the quotient, from the highest.
        steps: Vec<DivisionStep<T>> => [DivisionStep<T>],
        /// The quotient.
        quotient: SparsePoly<T> => SparsePoly<T>,
        /// The remainder.
        remainder: SparsePoly<T> => SparsePoly<T>,
    }
}

record! {
    /// One subtraction of a [`LongDivision`].
    DivisionStep {
        /// The new term of the quotient.
        term: SparsePoly<T> => SparsePoly<T>,
        /// That term times the divisor.
        product: SparsePoly<T> => SparsePoly<T>,
        /// All that is left of the dividend once the product is taken away.
        remainder: SparsePoly<T> => SparsePoly<T>,
    }
}

/// # Worked steps
impl<T: Num, S: Storage<T>> Poly<T, Power<T>, S> {
    /// [`div_rem`](Self::div_rem) as long division.
    ///
    /// # Errors
    /// As for `div_rem`, or if the steps are past the default limit on memory.
    pub fn division_steps<X: Operand<T, Output: Domain>>(
        &self,
        divisor: X,
    ) -> Result<LongDivision<Fraction<X::Output>>, Error> {
        let [dividend, divisor] = self.to_sparse().fraction_pair(&divisor)?;
        let (mut steps, mut page) = (Vec::new(), Page::default());
        let mut columns: f64 = dividend.terms().map(|(_, c)| width(c)).sum();
        let parts = powers::divide(dividend.cells(), divisor.cells(), |round| {
            let term = dividend.with_cells(Sparse::new([(round.term.0, round.term.1.clone())]));
            let (product, remainder) =
                (term.times(&divisor)?, dividend.with_cells(round.rest.clone()));
            page.write(product.terms().chain(remainder.terms()).map(|(_, c)| c))?;
            // Each step adds two rows, and at least one column to all the rows.
            let column = width(round.cleared);
            columns += column;
            page.align(2.0, columns + column * steps.len() as f64)?;
            steps.push(DivisionStep { term, product, remainder });
            Ok(())
        })?;
        let [quotient, remainder] = parts.map(|part| dividend.with_cells(part));
        Ok(LongDivision { dividend, divisor, steps, quotient, remainder })
    }
}

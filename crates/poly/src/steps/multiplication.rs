use numtower::{Limits, Num};

use super::{Page, width};
use crate::size::Size;
use crate::{Error, Operand, Poly, Power, Sparse, SparsePoly, Storage};

record! {
    /// A product, term by term.
    Multiplication {
        /// The left factor.
        left: SparsePoly<T> => SparsePoly<T>,
        /// The right factor, about the center of the left.
        right: SparsePoly<T> => SparsePoly<T>,
        /// A row for each term of the right factor, from the highest.
        rows: Vec<PartialProduct<T>> => [PartialProduct<T>],
        /// The sum of the rows.
        product: SparsePoly<T> => SparsePoly<T>,
    }
}

record! {
    /// One row of a [`Multiplication`].
    PartialProduct {
        /// A term of the right factor.
        term: SparsePoly<T> => SparsePoly<T>,
        /// The left factor times that term.
        product: SparsePoly<T> => SparsePoly<T>,
    }
}

record! {
    /// A power, by repeated multiplication.
    Powering {
        /// What is raised.
        base: SparsePoly<T> => SparsePoly<T>,
        /// Each multiplies the product before it by the base. Exponents 0 and 1 need none.
        steps: Vec<Multiplication<T>> => [Multiplication<T>],
        /// The power.
        power: SparsePoly<T> => SparsePoly<T>,
    }
    exponent
}

impl<T> Powering<T> {
    /// The exponent.
    pub fn exponent(&self) -> u64 {
        self.exponent
    }
}

impl<T: Num, S: Storage<T>> Poly<T, Power<T>, S> {
    /// The product with `other`, term by term.
    ///
    /// # Errors
    /// If the variables differ, or the rows are past the default limit on memory.
    pub fn mul_steps<X: Operand<T>>(&self, other: X) -> Result<Multiplication<X::Output>, Error> {
        let [left, right] = self.to_sparse().pair(&other)?;
        let mut page = Page::plan(left.terms().count() as f64 * right.terms().count() as f64)?;
        multiply(left, right, &mut page)
    }

    /// [`pow`](Self::pow) by repeated multiplication.
    ///
    /// # Errors
    /// If the steps are past the default limit on memory.
    pub fn pow_steps(&self, exponent: u64) -> Result<Powering<T>, Error> {
        let (base, size) = (self.to_sparse(), Size::of(self.cells()));
        size.pow(exponent).check::<T>(&Limits::new())?;
        let cells = (size.pow(exponent / 2).terms + 1.0) * (size.terms + 2.0) * exponent as f64;
        let mut page = Page::plan(cells)?;
        let (mut steps, mut power) = (Vec::new(), base.checked_pow(exponent.min(1))?);
        for _ in 1..exponent {
            let step = multiply(power, base.clone(), &mut page)?;
            power = step.product.clone();
            steps.push(step);
        }
        Ok(Powering { base, exponent, steps, power })
    }
}

fn multiply<T: Num>(
    left: SparsePoly<T>,
    right: SparsePoly<T>,
    page: &mut Page,
) -> Result<Multiplication<T>, Error> {
    let (top, side) = (Size::of(left.cells()), Size::of(right.cells()));
    let columns = top.times(&side);
    page.align(side.terms, columns.terms * (width(&T::one()) + columns.length() / 4.0))?;
    let (mut rows, mut sum) = (Vec::new(), left.zero_like());
    for (k, c) in right.terms().rev() {
        let term = right.with_cells(Sparse::new([(k, c.clone())]));
        let product = left.times(&term)?;
        page.write(product.terms().map(|(_, c)| c))?;
        sum.add_weighed(&product, T::clone)?;
        rows.push(PartialProduct { term, product });
    }
    Ok(Multiplication { left, right, rows, product: sum })
}

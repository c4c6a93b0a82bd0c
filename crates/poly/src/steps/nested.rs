//! Evaluation and recentering, which are synthetic divisions by x − c.

use numtower::Num;

use super::{Page, Synthetic};
use crate::storage::Cells;
use crate::{Error, Poly, Power, Scalar, Sparse, SparsePoly, Storage, powers};

record! {
    /// Evaluation by synthetic division: the value is the remainder by x − point.
    Evaluation {
        /// Where the polynomial is evaluated.
        point: T => T,
        /// The division. Its multiplier is the point less the polynomial's center.
        table: Synthetic<T> => Synthetic<T>,
        /// The value.
        value: T => T,
    }
}

record! {
    /// A change of center by repeated synthetic division.
    Recentering {
        /// The polynomial about its old center.
        original: SparsePoly<T> => SparsePoly<T>,
        /// Each divides the quotient of the one before. The remainders, and then the last quotient,
        /// are the new coefficients from the constant up. There are none if the center stays.
        tables: Vec<Synthetic<T>> => [Synthetic<T>],
        /// The polynomial about its new center.
        result: SparsePoly<T> => SparsePoly<T>,
    }
}

impl<T: Num, S: Storage<T>> Poly<T, Power<T>, S> {
    /// [`eval`](Self::eval) as synthetic division.
    ///
    /// # Errors
    /// If the table is past the default limit on memory.
    pub fn eval_steps<X: Scalar<T>>(&self, x: X) -> Result<Evaluation<X::Output>, Error> {
        let (p, point) = (self.promoted(x.lift()).to_sparse(), x.value(self.gauge()).into_owned());
        let offset = point.sub_ref(p.center());
        let mut page = plan(&p, &offset, 1)?;
        let table = divide(p, &offset, &mut page)?;
        Ok(Evaluation { point, value: table.remainder.coefficient(0), table })
    }

    /// [`recenter`](Self::recenter) as repeated synthetic division.
    ///
    /// # Errors
    /// If the tables are past the default limit on memory.
    pub fn recenter_steps<X: Scalar<T>>(&self, center: X) -> Result<Recentering<X::Output>, Error> {
        let original = self.promoted(center.lift()).to_sparse();
        let center = center.value(self.gauge()).into_owned();
        let (mut tables, mut result) = (Vec::new(), original.clone());
        if !crate::coefficient::same(&center, original.center()) {
            let (offset, degree) =
                (center.sub_ref(original.center()), original.degree().unwrap_or(0));
            let mut page = plan(&original, &offset, degree / 2 + 1)?;
            let (mut rest, mut cells) = (original.clone(), Sparse::empty());
            for k in 0..degree {
                let table = divide(rest, &offset, &mut page)?;
                cells.add_at(k, table.remainder.coefficient(0))?;
                rest = table.quotient.clone();
                tables.push(table);
            }
            cells.add_at(degree, rest.coefficient(0))?;
            result = original.with_cells(cells);
        }
        Ok(Recentering { original, tables, result: result.with_center(center) })
    }
}

/// A page for this many tables as wide as `p`, whose entries grow by the powers of `offset`.
fn plan<T: Num>(p: &SparsePoly<T>, offset: &T, tables: u64) -> Result<Page, Error> {
    let columns = p.degree().unwrap_or(0) as f64 + 1.0;
    let growth = crate::size::Size::of_constant(offset).bits * columns / 2.0;
    Page::plan(3.0 * columns * tables as f64 * (1.0 + growth / 8.0 / super::CELL_BYTES))
}

fn divide<T: Num>(p: SparsePoly<T>, offset: &T, page: &mut Page) -> Result<Synthetic<T>, Error> {
    let mut sums = p.cells().with_scratch(p.degree().unwrap_or(0) as usize + 1, |row| {
        powers::synthetic_division(row, offset);
        row.to_vec()
    });
    sums.reverse();
    let divisor = p.with_cells(Sparse::new([(0, -offset.clone()), (1, T::one())]));
    let scaled = sums[..sums.len() - 1].to_vec();
    Synthetic::new([p, divisor], sums, scaled, page)
}

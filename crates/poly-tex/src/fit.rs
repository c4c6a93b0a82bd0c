//! The working of an interpolation and of a least-squares fit.

use numtower::{Field, Num};
use poly::fit::{DividedDifferences, Neville, NormalEquations};
use poly::{Poly, Style};

use crate::{Align, Cell, Sheet, Steps, Table, Tex};

/// Each difference stands in the row of the last point that it uses, so the coefficients of
/// Newton's form run down the diagonal.
///
/// ```
/// use numtower::Int;
/// use poly_tex::Steps;
///
/// let table = poly::fit::divided_differences(&[1, 2, 4].map(Int::from), &[1, 4, 16].map(Int::from))?;
/// let expected = "\
/// x | y   order 1  order 2
/// 1 |  1
/// 2 |  4  3
/// 4 | 16  6        1
///
/// p(x) = 1 + 3(x - 1) + (x - 1)(x - 2)";
/// assert_eq!(table.text(), expected);
/// # Ok::<(), poly::Error>(())
/// ```
impl<T: Field> Steps for DividedDifferences<T> {
    fn sheet(&self, style: &Style) -> Sheet {
        let variable = Cell::math(&Poly::<T>::x().layout(&style.clone().plus(false)));
        let orders = (1..self.nodes().len()).map(|order| Cell::from(format!("order {order}")));
        let heading = [variable.clone(), Cell::name("y")].into_iter().chain(orders);
        let mut table =
            Table::new(vec![Align::Point; self.nodes().len() + 1]).heading(heading).bar_before(1);
        for (row, node) in self.nodes().iter().enumerate() {
            let differences =
                self.columns().iter().zip((0..=row).rev()).map(|(column, first)| &column[first]);
            table.row([node].into_iter().chain(differences).map(|value| entry(value, style)));
        }
        let form = self.poly().layout(&style.clone().plus(false).ascending(true));
        let conclusion = (Cell::name("p") + variable.bracketed()).equals(Cell::math(&form));
        [Cell::math(&table), conclusion].into_iter().collect()
    }
}

/// Column j has the values of the interpolants of degree j, each in the row of its last point.
impl<T: Field> Steps for Neville<T> {
    fn sheet(&self, style: &Style) -> Sheet {
        let degrees = (1..self.nodes().len()).map(|degree| Cell::from(format!("degree {degree}")));
        let heading = [Cell::name("x"), Cell::name("y")].into_iter().chain(degrees);
        let mut table =
            Table::new(vec![Align::Point; self.nodes().len() + 1]).heading(heading).bar_before(1);
        for (node, row) in self.nodes().iter().zip(self.rows()) {
            table.row([node].into_iter().chain(row).map(|value| entry(value, style)));
        }
        [
            Cell::from("Neville's table at ") + Cell::name("x").equals(entry(self.at(), style)),
            table.into(),
        ]
        .into_iter()
        .collect()
    }
}

/// The augmented matrix, with a column for each coefficient.
impl<T: Num> Steps for NormalEquations<T> {
    fn sheet(&self, style: &Style) -> Sheet {
        let count = self.right_side().len();
        let unknowns = (0..count).map(|k| Cell::name(&format!("c_{k}")));
        let mut table =
            Table::new(vec![Align::Right; count + 1]).heading(unknowns).bar_before(count);
        for (row, right) in self.matrix().iter().zip(self.right_side()) {
            table.row(row.iter().chain([right]).map(|value| entry(value, style)));
        }
        ["The normal equations:".into(), Cell::math(&table)].into_iter().collect()
    }
}

impl<T: Field> Tex for DividedDifferences<T> {
    fn tex(&self) -> String {
        self.sheet(&Style::new()).tex()
    }
}

impl<T: Num> Tex for NormalEquations<T> {
    fn tex(&self) -> String {
        self.sheet(&Style::new()).tex()
    }
}

fn entry<T: Num>(value: &T, style: &Style) -> Cell {
    Cell::math(&Poly::constant(value.clone()).layout(&style.clone().plus(false)))
}

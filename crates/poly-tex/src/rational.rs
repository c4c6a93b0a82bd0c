//! Rational functions, which share their layout with polynomials.

use numtower::Num;
use poly::rational::{PartialFractions, Residue};
use poly::{RationalFunction, Style};

use crate::polynomial::constant;
use crate::{Align, Cell, Table, Tex};

/// ```
/// use numtower::Rat;
/// use poly::RationalFunction;
/// use poly_tex::Tex;
///
/// let f: RationalFunction<Rat> = "2x/(1 - x^2)".parse()?;
/// assert_eq!(f.tex(), r"-\frac{2x}{x^{2} - 1}");
/// assert_eq!(f.tex().parse(), Ok(f));
/// # Ok::<(), poly::Error>(())
/// ```
impl<T: Num> Tex for RationalFunction<T> {
    fn tex(&self) -> String {
        self.layout(&Style::new()).tex()
    }
}

impl<T: Num> Tex for PartialFractions<T> {
    fn tex(&self) -> String {
        self.layout(&Style::new()).tex()
    }
}

/// Each pole, with its order and its residue.
pub fn residues_table(residues: &[Residue], style: &Style) -> Table {
    let mut table = Table::new([Align::Point, Align::Right, Align::Point])
        .heading(["pole", "order", "residue"]);
    for residue in residues {
        let [pole, value] = [residue.pole(), residue.value()].map(|c| constant(c, style));
        table.row([pole, Cell::math(&residue.order()), value]);
    }
    table
}

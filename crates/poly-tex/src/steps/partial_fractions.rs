//! Partial fractions by the cover-up rule.

use numtower::Num;
use poly::Style;
use poly::steps::Decomposition;

use super::{Steps, constant, polynomial};
use crate::{Align, Cell, Sheet, Table};

impl<T: Num> Steps for Decomposition<T> {
    fn sheet(&self, style: &Style) -> Sheet {
        let style = &style.clone().plus(false);
        let (function, factored) = (self.function().layout(style), self.factored(style));
        let mut sheet = Sheet::default();
        if function != factored {
            sheet.push(Cell::math(&function).equals(Cell::math(&factored)));
        }
        if !self.steps().is_empty() {
            sheet.push("Cover the highest power of a factor, and take the value of the rest where it is 0.");
            if self.steps().iter().any(|step| step.fraction().power() > 1) {
                sheet
                    .push("For the next power down, subtract that value and divide by the factor.");
            }
            let mut table = Table::new([Align::Left; 3]).heading(["rest", "where", "fraction"]);
            for step in self.steps() {
                let factor = step.fraction().factor();
                let place = match factor.degree() {
                    Some(1) => Cell::name(factor.variable())
                        .equals(constant(&-factor.coefficient(0), style)),
                    _ => polynomial(factor, style).equals(Cell::math(&0)),
                };
                let [left, fraction] = [step.left().layout(style), step.fraction().layout(style)];
                table.row([Cell::math(&left), place, Cell::math(&fraction)]);
            }
            sheet.push(table);
        }
        sheet.push(Cell::math(&function).equals(Cell::math(&self.result().layout(style))));
        sheet
    }
}

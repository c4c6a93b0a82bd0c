//! Which decimal mark a table uses. `1,234` is a thousand times more with one than with the other,
//! so it is read only where the table or the user has settled the matter.

use numtower::expr::Decimals;

use super::cell::{Mark, Reading, Written, fits};
use super::rows::{Delimiter, Row};

/// The characters of a bad cell that are shown.
const SHOWN: usize = 40;

pub struct Marks {
    decimal: Mark,
    /// Whether the other mark is known to stand between thousands.
    trusts_thousands: bool,
}

/// The mark that was `given`, or else that of the first cell that fits only one.
pub fn settle(
    given: Option<Mark>,
    rows: impl Iterator<Item = Row>,
    columns: &[usize],
    delimiter: Delimiter,
) -> Marks {
    if let Some(decimal) = given {
        return Marks { decimal, trusts_thousands: true };
    }
    let mut found = None;
    for row in rows {
        for cell in columns.iter().map(|&column| row.cell(column)) {
            let has = |mark: Mark| cell.contains(mark.symbol());
            // Once the mark is known, all that is left to learn is whether thousands are marked.
            if found.map_or(!has(Mark::Point) && !has(Mark::Comma), |mark: Mark| !has(mark.other()))
            {
                continue;
            }
            let fitting = [Mark::Point, Mark::Comma].map(|mark| fits(cell, mark));
            if fitting[0] != fitting[1] {
                let own = if fitting[0] { Mark::Point } else { Mark::Comma };
                if *found.get_or_insert(own) == own && has(own.other()) {
                    return Marks { decimal: own, trusts_thousands: true };
                }
            }
        }
    }
    // Semicolons are used where the comma is the decimal mark.
    let usual = if delimiter == Delimiter::Byte(b';') { Mark::Comma } else { Mark::Point };
    Marks { decimal: found.unwrap_or(usual), trusts_thousands: false }
}

impl Marks {
    /// The number in a cell, or why there is none.
    pub fn read(&self, cell: &str, decimals: Decimals) -> Result<Reading, String> {
        let shown = || {
            let visible = cell.chars().map(|c| if c.is_control() { ' ' } else { c });
            visible.take(SHOWN).chain(cell.chars().nth(SHOWN).map(|_| '…')).collect::<String>()
        };
        let other = self.decimal.other();
        match Written::new(cell, self.decimal) {
            Some(_) if !self.trusts_thousands && cell.contains(other.symbol()) => Err(format!(
                "`{}` may have a decimal mark or a mark between thousands: add --decimal-mark comma or --decimal-mark point",
                shown()
            )),
            Some(written) => written
                .read(decimals)
                .map_err(|error| format!("`{}`: {}", shown(), error.message())),
            None if cell.is_empty() => Err("the cell is empty".into()),
            None if fits(cell, other) => Err(format!(
                "`{}` is no number in a table whose decimal mark is `{}`",
                shown(),
                self.decimal.symbol()
            )),
            None => Err(format!("`{}` is no number", shown())),
        }
    }
}

//! Which decimal mark a table uses. `1,234` is a thousand times more with one than with the other,
//! so it is read only where the table or the user has settled the matter, or with a note.

use crate::files::cell::Cell;
use crate::files::notes::Notes;
use crate::files::numeral::{DecimalMark, Numeral, is_digits, split_sign};
use crate::files::rows::{Delimiter, Row};

pub struct Marks {
    decimal: DecimalMark,
    /// The columns in which the other mark is known to stand between thousands.
    grouped: Vec<usize>,
}

/// What the cells of one column show.
#[derive(Clone, Default)]
struct Evidence<'a> {
    /// Whether a cell fits only one mark, and has it.
    has_decimal: bool,
    /// A cell that fits either mark.
    open: [Option<Cell<'a>>; 2],
    /// Whether a cell is a whole number of two or three digits.
    has_hundreds: bool,
}

impl Marks {
    /// The mark that was `given`, or else that of the first cell that fits only one.
    pub fn settle<'a, Rows: Iterator<Item = Row<'a>>>(
        given: Option<DecimalMark>,
        rows: impl Fn() -> Rows,
        columns: &[usize],
        delimiter: Option<Delimiter>,
        notes: &mut Notes,
    ) -> Self {
        if let Some(decimal) = given {
            return Self { decimal, grouped: columns.to_vec() };
        }
        let (mut found, mut evidence) =
            (None::<DecimalMark>, vec![Evidence::default(); columns.len()]);
        for row in rows() {
            for (cell, evidence) in
                columns.iter().map(|&column| row.cell(column)).zip(&mut evidence)
            {
                let has = |mark: DecimalMark| cell.text.contains(mark.symbol());
                let digits = split_sign(cell.text).1;
                evidence.has_hundreds |= (2..=3).contains(&digits.len()) && is_digits(digits);
                // Once the mark is known, all that is left to learn is whether thousands are marked.
                if !DecimalMark::BOTH.into_iter().any(has)
                    || found.is_some_and(|mark| evidence.has_decimal && !has(mark.other()))
                {
                    continue;
                }
                match DecimalMark::BOTH.map(|mark| fits(cell, mark)) {
                    [true, true] => {
                        _ = evidence.open[usize::from(has(DecimalMark::Comma))].get_or_insert(cell)
                    }
                    [false, false] => {}
                    [is_point, _] => {
                        let own = if is_point { DecimalMark::Point } else { DecimalMark::Comma };
                        if *found.get_or_insert(own) == own && has(own.other()) {
                            return Self { decimal: own, grouped: columns.to_vec() };
                        }
                        evidence.has_decimal |= found == Some(own);
                    }
                }
            }
        }
        // Semicolons are used where the comma is the decimal mark.
        let usual = if delimiter == Some(Delimiter::SEMICOLON) {
            DecimalMark::Comma
        } else {
            DecimalMark::Point
        };
        let decimal = found.unwrap_or(usual);
        let open =
            |evidence: &Evidence<'a>, mark| evidence.open[usize::from(mark == DecimalMark::Comma)];
        let option = if decimal == DecimalMark::Point {
            "--decimal-mark comma"
        } else {
            "--decimal-mark point"
        };
        let mut grouped = Vec::new();
        for (&column, evidence) in columns.iter().zip(&evidence) {
            if let Some(cell) = open(evidence, decimal.other()) {
                if evidence.has_decimal
                    || delimiter == Some(Delimiter::COMMA) && decimal == DecimalMark::Point
                {
                    notes.at(cell.start, format_args!("{cell} is taken to have a mark between thousands; if that is a decimal mark, add {option}"));
                    grouped.push(column);
                }
            } else if let Some(cell) =
                open(evidence, decimal).filter(|_| found.is_none() && evidence.has_hundreds)
            {
                notes.at(cell.start, format_args!("{cell} is taken to have a decimal mark; if that stands between thousands, add {option}"));
            }
        }
        Self { decimal, grouped }
    }

    /// The number in a cell of this column, or why there is none.
    pub fn read<'a>(&self, cell: Cell<'a>, column: usize) -> Result<Numeral<'a>, String> {
        let other = self.decimal.other();
        match Numeral::datum(cell.text, self.decimal) {
            Some(_)
                if cell.text.contains(other.symbol())
                    && !self.grouped.contains(&column)
                    && !cell.starts_with_letter() =>
            {
                Err(format!(
                    "{cell} may have a decimal mark or a mark between thousands: add --decimal-mark comma or --decimal-mark point"
                ))
            }
            Some(numeral) => Ok(numeral),
            None if cell.is_empty() => {
                Err("the cell is empty; --skip-missing leaves such rows out".into())
            }
            None if cell.is_missing() => {
                Err(format!("{cell} is no number; --skip-missing leaves such rows out"))
            }
            None if fits(cell, other) => Err(format!(
                "{cell} is no number in a table whose decimal mark is `{}`",
                self.decimal.symbol()
            )),
            None => Err(format!("{cell} is no number")),
        }
    }
}

/// Dollars and pounds are written with a decimal point, so `$1,250` is no matter of doubt.
fn fits(cell: Cell, mark: DecimalMark) -> bool {
    Numeral::datum(cell.text, mark).is_some_and(|numeral| {
        let is_english = matches!(numeral.sign, Some('$' | '£')) && cell.text.contains(',');
        mark == DecimalMark::Point
            || !is_english
            || Numeral::datum(cell.text, DecimalMark::Point).is_none()
    })
}

//! The values of one column, which are all of one kind: numbers, percentages, one currency, or dates.

use std::fmt::Display;

use numtower::{Limits, Number};

use super::date::{self, Moment};
use super::mark::Marks;
use crate::files::FileError;
use crate::files::cell::Cell;
use crate::files::notes::Notes;
use crate::files::rows::Row;

pub struct Column {
    pub index: usize,
    pub values: Vec<Number>,
    pub has_decimals: bool,
    measured: bool,
    kind: Kind,
}

enum Kind {
    /// With the currency, once a cell has had one.
    Plain(Option<char>),
    Percent,
    /// With the first moment, from which days are counted.
    Dates(Option<Moment>),
}

impl Column {
    /// The kind is that of most cells in the `sample`. Only x may be a date.
    pub fn settle(
        index: usize,
        is_x: bool,
        measured: bool,
        sample: &[Row],
        notes: &mut Notes,
    ) -> Result<Self, FileError> {
        let cells = sample
            .iter()
            .map(|row| row.cell(index))
            .filter(|cell| cell.has_digit() && !cell.is_missing());
        let cells: Vec<Cell> = cells.collect();
        let mostly = |test: fn(&str) -> bool| {
            2 * cells.iter().filter(|cell| test(cell.text)).count() > cells.len()
        };
        let kind = if is_x && mostly(|cell| Moment::parse(cell).is_some()) {
            Kind::Dates(None)
        } else if mostly(|cell| cell.ends_with('%')) {
            notes.add(format_args!("column {} has percentages, and 5% counts as 0.05", index + 1));
            Kind::Percent
        } else {
            Kind::Plain(None)
        };
        let column = Self { index, values: Vec::new(), has_decimals: false, measured, kind };
        date::check_lookalikes(&cells, notes)
            .map_err(|cell| column.fault(cell, date::refusal(cell)))?;
        Ok(column)
    }

    /// Takes one more cell, and gives about how many bytes its value takes.
    pub fn push(
        &mut self,
        cell: Cell,
        marks: &Marks,
        limits: &Limits,
        notes: &mut Notes,
    ) -> Result<f64, FileError> {
        let (value, digits) = match self.kind {
            Kind::Dates(_) if !cell.is_missing() => (self.days(cell, notes)?, 0.0),
            _ => self.number(cell, marks, limits)?,
        };
        self.values.push(value);
        Ok(size_of::<Number>() as f64 + digits / 2.0)
    }

    fn days(&mut self, cell: Cell, notes: &mut Notes) -> Result<Number, FileError> {
        let moment =
            Moment::parse(cell.text).ok_or_else(|| self.fault(cell, date::refusal(cell)))?;
        let Kind::Dates(Some(first)) = &self.kind else {
            notes.at(cell.start, format_args!("x counts days from {cell}{}", moment.reading()));
            self.kind = Kind::Dates(Some(moment));
            return Ok(0.into());
        };
        let days = moment
            .days_since(first)
            .map_err(|cause| self.fault(cell, format_args!("{cell} {cause}")))?;
        Ok(Number::from(days).simplify())
    }

    fn number(
        &mut self,
        cell: Cell,
        marks: &Marks,
        limits: &Limits,
    ) -> Result<(Number, f64), FileError> {
        let numeral = marks.read(cell, self.index).map_err(|cause| match cell.text {
            text if Moment::parse(text).is_some() => self.fault(
                cell,
                format_args!("{cell} is a date or a time, which only a whole column of x may hold"),
            ),
            text if date::is_numeric(text) || date::has_month(text) => {
                self.fault(cell, date::refusal(cell))
            }
            _ => self.fault(cell, cause),
        })?;
        let is_alike = match (&mut self.kind, numeral.sign) {
            (Kind::Percent, sign) => sign == Some('%') || cell.text == "0",
            (_, Some('%')) => false,
            (Kind::Plain(currency), Some(sign)) => *currency.get_or_insert(sign) == sign,
            _ => true,
        };
        if !is_alike {
            return Err(
                self.fault(cell, format_args!("{cell} is not in the unit of the other cells"))
            );
        }
        self.has_decimals |= numeral.has_decimals() || numeral.sign == Some('%');
        let about = |error: numtower::Error| {
            let cause = format!("in column {}, {cell}: {}", self.index + 1, error.message());
            FileError::about(cell.start, crate::Error::new(error.kind(), cause))
        };
        let digits = numeral.checked_size(cell.scale, limits).map_err(about)?;
        Ok((numeral.value(cell.scale, self.measured, limits).map_err(about)?, digits))
    }

    pub fn fault(&self, cell: Cell, cause: impl Display) -> FileError {
        cell.fault(format_args!("in column {}, {cause}", self.index + 1))
    }
}

//! Tables of x and y, as people save them and programs print them.
//!
//! The first rows settle the delimiter, where the data begin and which columns are meant. From there on every row is
//! a point or an error, unless it is empty, a comment, or passed over with a note.

mod body;
mod choice;
mod column;
mod date;
mod doubts;
mod heading;
mod mark;
mod summary;

use numtower::{Limits, Number, Ordered};

use super::cell::Cell;
use super::notes::Notes;
use super::numeral::DecimalMark;
use super::rows::Delimiter;
use super::{FileError, decode, frame, markup};
use body::Body;
use choice::Choice;
use column::Column;
use mark::Marks;
use summary::Summaries;

/// The rows from which the layout of a table is judged.
const SAMPLE: usize = 1000;

/// Of very wide rows, fewer are judged: about this many bytes of them.
const SAMPLE_BYTES: usize = 2 << 20;

/// The longest exact value of a cell. Each x is raised to twice the degree, so a long one is costly.
const MOST_DIGITS: u64 = 10_000;

/// Reads tables of points. What is not set is detected.
///
/// A column is given by its heading, or by its number from 1. Messages call each setting as the `numtower` command
/// does: `--skip-missing` is [`skip_missing`](Self::skip_missing).
///
/// ```
/// use poly::files::TableReader;
///
/// let table = TableReader::new().read("y (m);x (s)\n2,5;1\n4,0;2\nTotal;3")?;
/// let line = poly::fit::least_squares(table.x(), table.y(), 1)?;
/// assert_eq!(line.poly().to_string(), "(3/2)x + 1");
/// assert_eq!(table.notes().len(), 2);
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct TableReader {
    x: Option<String>,
    y: Option<String>,
    weights: Option<String>,
    /// What messages call each further column, and the column.
    extra: Vec<(String, String)>,
    delimiter: Option<Delimiter>,
    decimal_mark: Option<DecimalMark>,
    skip: usize,
    skip_missing: bool,
    measured: bool,
    limits: Limits,
}

/// The points that [`TableReader::read`] found. There is at least one.
#[derive(Clone, Debug)]
pub struct Table {
    /// x, y, any weights, and the further columns.
    columns: Vec<Vec<Number>>,
    has_weights: bool,
    names: [String; 2],
    has_decimals: bool,
    notes: Vec<String>,
}

impl TableReader {
    /// A reader that detects everything, and takes decimals as typed.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the column of x.
    pub fn x(self, column: impl Into<String>) -> Self {
        Self { x: Some(column.into()), ..self }
    }

    /// Sets the column of y.
    pub fn y(self, column: impl Into<String>) -> Self {
        Self { y: Some(column.into()), ..self }
    }

    /// Sets a column of weights, which are exact and not negative.
    pub fn weights(self, column: impl Into<String>) -> Self {
        Self { weights: Some(column.into()), ..self }
    }

    /// Reads one more column, which messages call `role`.
    pub fn extra(mut self, role: impl Into<String>, column: impl Into<String>) -> Self {
        self.extra.push((role.into(), column.into()));
        self
    }

    /// Sets what stands between the cells.
    pub fn delimiter(self, delimiter: Delimiter) -> Self {
        Self { delimiter: Some(delimiter), ..self }
    }

    /// Sets the decimal mark. The other mark then stands between thousands.
    pub fn decimal_mark(self, mark: DecimalMark) -> Self {
        Self { decimal_mark: Some(mark), ..self }
    }

    /// Takes no point from the first lines. A heading or a scale factor among them still counts.
    pub fn skip(self, lines: usize) -> Self {
        Self { skip: lines, ..self }
    }

    /// Sets whether a row with a missing cell is left out, with a note, rather than refused.
    pub fn skip_missing(self, skip_missing: bool) -> Self {
        Self { skip_missing, ..self }
    }

    /// Sets whether a plain decimal is a measurement, good to its last digit.
    pub fn measured(self, measured: bool) -> Self {
        Self { measured, ..self }
    }

    /// Sets the limits past which a table is refused.
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// The points in `text`. Line ends and typeset minus signs are taken as by [`decode`](super::decode).
    ///
    /// # Errors
    /// If a row is no point, the table can be read in two ways, or it is past the limits.
    pub fn read(&self, text: &str) -> Result<Table, FileError> {
        let (plain, mut notes) = (decode::plain(text), Notes::default());
        body::check_rows(&plain, &self.limits).map_err(|error| error.placed(text, &plain))?;
        let is_array = |full: &String| {
            let code = frame::without_remarks(full, &mut Notes::default());
            !matches!(Body::printed(self, Cell::whole(&code), &mut Notes::default()), Ok(None))
        };
        if let Some(full) = markup::with_ranges(&plain).filter(is_array) {
            return self.read(&full).map_err(FileError::without_position);
        }
        let table = self.points(&plain, &mut notes).map_err(|error| error.placed(text, &plain))?;
        Ok(Table { notes: notes.finish(&plain), ..table })
    }

    fn points(&self, text: &str, notes: &mut Notes) -> Result<Table, FileError> {
        let text = &*markup::without_markup(text)?;
        let mut remarks = Notes::default();
        let code = frame::without_remarks(text, &mut remarks);
        let (body, heading) = match Body::printed(self, Cell::whole(&code), &mut remarks)? {
            Some(found) => {
                *notes = remarks;
                found
            }
            None => Body::delimited(self, Cell::whole(text), notes)?,
        };
        let choice = Choice::new(self, &heading, notes)?;
        let data = || body.rows().filter(|row| !row.is_comment());
        let sample: Vec<_> = heading::sample(data()).collect();
        let marks =
            Marks::settle(self.decimal_mark, data, &choice.columns, body.delimiter(), notes);
        let limits = self.limits.with_exact_digits(self.limits.exact_digits().min(MOST_DIGITS));
        let weights = self.weights.as_ref().map(|_| 2);
        let mut columns = Vec::new();
        for (role, &index) in choice.columns.iter().enumerate() {
            let measured = self.measured && Some(role) != weights;
            columns.push(Column::settle(index, role == 0, measured, &sample, notes)?);
        }

        let (mut summaries, mut missing, mut bytes) = (Summaries::default(), None, 0.0);
        for row in body.rows() {
            if summaries.passes_over(&row, &choice.columns, &heading, notes)? {
                continue;
            }
            let hinted = |error| heading.hinted(error, &row, text);
            row.cells.iter().try_for_each(|cell| cell.check_not_elided())?;
            let lacks = |&column: &usize| row.cell(column).is_missing();
            if self.skip_missing
                && (choice.is_short(&row) || choice.columns.iter().any(lacks))
                && !row.is_unclosed
            {
                missing.get_or_insert((row.line.start, 0)).1 += 1;
                continue;
            }
            choice.check(&row).map_err(hinted)?;
            for (role, column) in columns.iter_mut().enumerate() {
                let cell = row.cell(column.index);
                bytes += column.push(cell, &marks, &limits, notes).map_err(hinted)?;
                if Some(role) == weights && column.values.last().is_some_and(Number::is_negative) {
                    return Err(column.fault(cell, "a weight cannot be negative"));
                }
            }
            self.limits
                .check_memory(bytes)
                .map_err(|error| FileError::about(row.line.start, error))?;
        }
        match missing {
            Some((start, 1)) => notes.at(start, "1 row is left out, as a cell of it is missing"),
            Some((start, count)) => notes.at(
                start,
                format_args!("{count} rows with a missing cell are left out, from this one on"),
            ),
            None => {}
        }
        if columns[0].values.is_empty() {
            return Err(FileError::new("no row is left that has both an x and a y"));
        }
        doubts::raise(self, &body, &heading, &sample, &columns, notes)?;
        let name = |role: usize, name: &'static str| {
            heading.name(choice.columns[role]).unwrap_or(name).into()
        };
        Ok(Table {
            names: [name(0, "x"), name(1, "y")],
            has_decimals: columns[..2].iter().any(|column| column.has_decimals),
            has_weights: weights.is_some(),
            columns: columns.into_iter().map(|column| column.values).collect(),
            notes: Vec::new(),
        })
    }
}

impl Table {
    /// The x of each point. Dates and times count days from the first.
    pub fn x(&self) -> &[Number] {
        &self.columns[0]
    }

    /// The y of each point.
    pub fn y(&self) -> &[Number] {
        &self.columns[1]
    }

    /// The weights, if a column of them was asked for.
    pub fn weights(&self) -> Option<&[Number]> {
        self.has_weights.then(|| &*self.columns[2])
    }

    /// Gives up the columns: x, y, any weights, and then each [extra](TableReader::extra) one.
    pub fn into_columns(self) -> Vec<Vec<Number>> {
        self.columns
    }

    /// The headings of x and y, or else `x` and `y`.
    pub fn names(&self) -> [&str; 2] {
        self.names.each_ref().map(String::as_str)
    }

    /// Whether any x or y was written with a decimal mark, so that an answer may want decimals too.
    pub fn has_decimals(&self) -> bool {
        self.has_decimals
    }

    /// What was assumed or passed over.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}

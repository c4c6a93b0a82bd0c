//! Where the titles end and the data begin, and what each column is called.
//!
//! A row with a bad cell must not pass for a title, so whatever resembles the rows of numbers is
//! taken as one of them, to be refused with its line.

use std::collections::{HashMap, HashSet};

use super::body::check_not_display;
use super::{SAMPLE, SAMPLE_BYTES, date};
use crate::files::FileError;
use crate::files::cell::Cell;
use crate::files::error::line_at;
use crate::files::names::{aligned, counts_rows};
use crate::files::notes::Notes;
use crate::files::numeral::{CURRENCIES, DecimalMark, Numeral};
use crate::files::rows::{Row, within};

/// What programs call the column in which they number the rows.
const INDEX_NAMES: [&str; 5] = ["", "index", "Unnamed: 0", "row", "#"];

/// The top of a table.
pub struct Heading<'a> {
    /// The rows above the data that have a cell for each column, nearest first.
    titles: Vec<Row<'a>>,
    /// The first row of data.
    pub first: Row<'a>,
    /// The first row that has the usual shape.
    pub typical: Row<'a>,
    /// The columns in which some row of the sample has a value, or the lack of one.
    valued: HashSet<usize>,
    /// The column that only numbers the rows.
    pub index: Option<usize>,
    /// The nearest line of words above the data, even if it has no cell for each column.
    pub nearest: Option<Row<'a>>,
}

/// The rows from which a layout is judged.
pub fn sample<'a>(rows: impl Iterator<Item = Row<'a>>) -> impl Iterator<Item = Row<'a>> {
    within(rows.take(SAMPLE), SAMPLE_BYTES / 8)
}

impl<'a> Heading<'a> {
    /// The rows that are `unread` stand above the others. They hold no data, but may hold the heading.
    pub fn find(
        unread: Vec<Row<'a>>,
        mut rows: impl Iterator<Item = Row<'a>>,
        notes: &mut Notes,
    ) -> Result<Self, FileError> {
        let mut sample: Vec<Row> = Vec::new();
        // However long the titles are, the sample reaches well into the numbers.
        let (mut numeric, mut bytes) = (0, 0);
        while numeric < SAMPLE
            && sample.len() < 100 * SAMPLE
            && bytes < SAMPLE_BYTES
            && let Some(row) = rows.next()
        {
            row.check_closed()?;
            numeric += usize::from(numbers(&row).len() >= 2);
            bytes += row.line.text.len();
            sample.push(row);
        }
        // pandas numbers the columns that have no names, and leaves the corner above its index empty.
        if let [top, next, ..] = &sample[..]
            && numbers_columns(top)
            && (top.cell(0).is_empty() && !next.cell(0).is_empty()
                || top.is_spaced && top.width() + 1 == next.width())
            && counts_rows(sample[1..].iter().map(|row| row.cell(0)))
        {
            notes.at(
                top.line.start,
                format_args!("{} is taken to number the columns", top.line.trimmed()),
            );
            let mut names = top.clone();
            names.cells = vec![top.line.after(); next.width()];
            return Ok(Self::new(vec![names], &sample[1..], 0));
        }
        let typical = typical(&sample).ok_or_else(|| no_data(&sample))?;
        let model = &sample[typical];
        let columns = numbers(model);

        // Above a title, as in `Samples:,25`, only a row that starts with its x is taken for data.
        let is_like = |row: &Row, columns: &[usize]| resembles(row, model, columns);
        let adjoining =
            sample[..typical].iter().rposition(|row| !row.is_comment() && !is_like(row, &columns));
        let starts = |(index, row): (usize, &Row)| match Some(index) > adjoining {
            true => is_like(row, &columns),
            false => figures(row) >= 2 || is_like(row, &columns[..1]) && row.filled().count() >= 2,
        };
        let first = sample[..typical].iter().enumerate().position(starts).unwrap_or(typical);
        let (above, data) = sample.split_at(first);
        above.iter().try_for_each(|row| check_not_display(row.line))?;

        let firsts = || {
            data.iter()
                .filter(|row| row.width() == model.width() && numbers(row).len() >= 2)
                .map(|row| row.cell(0))
        };
        let is_indexed = counts_rows(firsts()) || !is_figure(model.cell(0));
        let heading = |row: &Row<'a>| match row.uncommented() {
            row if row.is_spaced => aligned(&row, model, is_indexed),
            // R leaves out the corner above the names of its rows.
            mut row
                if row.width() + 1 == model.width()
                    && row.width() >= 2
                    && model.line.text.starts_with('"')
                    && is_indexed =>
            {
                row.cells.insert(0, row.line.after());
                Some(row)
            }
            row => (row.filled().count() >= 2 && row.width() > model.filled().last().unwrap_or(0))
                .then_some(row),
        };
        let titles: Vec<Row> = unread.iter().chain(above).rev().filter_map(heading).collect();
        let is_heading =
            |row: &Row| titles.first().is_some_and(|title| title.line.start == row.line.start);
        let mut passed = above
            .iter()
            .filter(|row| !is_heading(row) && !row.is_comment() && row.line.has_digit());
        if let Some(title) = passed.next() {
            match passed.count() {
                0 => notes.title(title.line),
                more => notes.at(
                    title.line.start,
                    format_args!(
                        "{} and {more} more lines with digits are taken as titles",
                        title.line.trimmed()
                    ),
                ),
            }
        }
        above.iter().for_each(|row| super::summary::note_comment(row, notes));
        if let [nearest, next, ..] = &titles[..]
            && next.line.end() + 1 == nearest.line.start
            && above.iter().rev().take(2).all(|row| !row.is_comment())
            && !model.is_spaced
        {
            notes.at(nearest.line.start, "this line is taken as part of the heading");
        }
        let nearest = unread.iter().chain(above).next_back().cloned();
        Ok(Self { nearest, ..Self::new(titles, data, typical - first) })
    }

    /// The top of an array, all of whose rows are data.
    pub fn known(names: Vec<Cell<'a>>, rows: &[Vec<Cell<'a>>]) -> Result<Self, FileError> {
        let data: Vec<Row> = sample(rows.iter().map(|cells| Row::of(cells.clone()))).collect();
        let typical = typical(&data).ok_or_else(|| no_data(&data))?;
        Ok(Self::new(Vec::from_iter((!names.is_empty()).then(|| Row::of(names))), &data, typical))
    }

    fn new(titles: Vec<Row<'a>>, data: &[Row<'a>], typical: usize) -> Self {
        let rows = || data.iter().filter(|row| !row.is_comment());
        let valued = rows()
            .flat_map(|row| row.filled().filter(|&column| is_value(row.cell(column))))
            .collect();
        let typical = data[typical].clone();
        let index = typical.filled().next().filter(|&column| {
            numbers(&typical).iter().filter(|&&other| other != column).count() >= 2
                && titles.iter().any(|title| title.cell(column).is_any(&INDEX_NAMES))
                && titles.iter().all(|title| title.cell(column).is_any(&INDEX_NAMES))
                && typical.cell(column).text.parse::<u64>().is_ok()
        });
        Self { titles, first: data[0].clone(), typical, valued, index, nearest: None }
    }

    /// The columns with this heading, in the nearest row that has it. Case and units matter only if they tell two apart.
    pub fn columns_named(&self, name: &str) -> Vec<usize> {
        let matching = |matches: &dyn Fn(&str) -> bool| {
            let columns = |row: &Row| {
                row.filled().filter(|&column| matches(row.cell(column).text)).collect::<Vec<_>>()
            };
            self.titles.iter().map(columns).find(|columns| !columns.is_empty())
        };
        matching(&|cell| cell == name.trim())
            .or_else(|| matching(&|cell| cell.to_lowercase() == name.trim().to_lowercase()))
            .or_else(|| matching(&|cell| is_named(cell, name)))
            .unwrap_or_default()
    }

    pub fn name(&self, column: usize) -> Option<&'a str> {
        Some(self.titles.first()?.cell(column).text).filter(|name| !name.is_empty())
    }

    pub fn has_names(&self) -> bool {
        !self.titles.is_empty()
    }

    /// The columns that have a value in the typical row, or a heading above an empty cell of it.
    pub fn columns(&self) -> Vec<usize> {
        let has_heading = |column| {
            self.titles.first().is_some_and(|row| {
                row.width() == self.typical.width() && !row.cell(column).is_empty()
            })
        };
        (0..self.typical.width())
            .filter(|&column| !self.typical.cell(column).is_empty() || has_heading(column))
            .collect()
    }

    /// Whether the column holds only words, such as labels or remarks.
    pub fn is_wordy(&self, column: usize) -> bool {
        !self.valued.contains(&column)
    }

    /// The most cells that a row may have.
    pub fn width(&self) -> usize {
        self.typical.width().max(self.titles.first().map_or(0, Row::width))
    }

    /// Adds the way out for a first row that is words, and so may be a title after all.
    pub fn hinted(&self, error: FileError, row: &Row, text: &str) -> FileError {
        let start = row.cell(row.filled().next().unwrap_or(0));
        let is_doubtful =
            row.line.start == self.first.line.start && row.line.start != self.typical.line.start;
        if is_doubtful && start.starts_with_letter() && !is_value(start) {
            return error.adding(format_args!(
                " (if this line is a title, add --skip {})",
                line_at(text, row.line.start)
            ));
        }
        error
    }
}

/// Whether a heading is `name` with a unit or a remark: `x (s)`, `x/s`, `X values`, `x_i`, or `Time, x`.
pub fn is_named(heading: &str, name: &str) -> bool {
    let (heading, name) = (heading.to_lowercase(), name.trim().to_lowercase());
    let stem =
        heading.split(['(', '[', '/']).next().unwrap_or("").trim_end_matches([' ', ':', '=']);
    let is_word = |word: Option<&str>| word.is_some_and(|word| word == name);
    let mut words = stem.split([' ', '_', '-', ',', '.']).filter(|word| !word.is_empty());
    stem == name || name.len() == 1 && (is_word(words.next()) || is_word(words.next_back()))
}

/// Whether the row is 0, 1, 2 and so on.
pub fn numbers_columns(row: &Row) -> bool {
    row.filled().count() >= 2
        && row
            .filled()
            .enumerate()
            .all(|(place, column)| row.cell(column).text == place.to_string())
}

fn is_number(cell: &str) -> bool {
    DecimalMark::BOTH.into_iter().any(|mark| Numeral::datum(cell, mark).is_some())
}

/// Whether the cell is a number with either decimal mark, or a date.
pub fn is_figure(cell: Cell) -> bool {
    is_number(cell.text) || date::is_numeric(cell.text)
}

/// The columns that hold numbers or dates.
pub fn numbers(row: &Row) -> Vec<usize> {
    row.filled().filter(|&column| !row.is_comment() && is_figure(row.cell(column))).collect()
}

/// The index of the first row with the commonest pattern of two numbers or more. Of patterns that
/// are as common, the one with less text wins, and then the earlier.
fn typical(sample: &[Row]) -> Option<usize> {
    let mut patterns = HashMap::new();
    for (index, row) in sample.iter().enumerate() {
        let columns = numbers(row);
        if columns.len() >= 2 {
            let words = row.filled().count() - columns.len();
            patterns.entry(columns).or_insert((0, std::cmp::Reverse((words, index)))).0 += 1;
        }
    }
    patterns.into_values().max().map(|(_, first)| first.0.1)
}

/// Whether the row could be a faulty one like `model`, to judge by these columns.
fn resembles(row: &Row, model: &Row, columns: &[usize]) -> bool {
    let has_its_shape = match row.is_spaced {
        true => {
            row.width() == model.width()
                || 2 * row.cells.iter().filter(|cell| is_number(cell.text)).count() > row.width()
        }
        false => row.filled().count() >= 2,
    };
    let is_corner = |cell: Cell| cell.is_empty() || cell.text == "#";
    figures(row) > 0
        || !row.is_comment()
            && has_its_shape
            && columns
                .iter()
                .any(|&column| !is_corner(row.cell(column)) && is_value(row.cell(column)))
}

/// How many numbers the row has if it has nothing else, whatever stands between them.
fn figures(row: &Row) -> usize {
    let pieces = || {
        row.cells
            .iter()
            .flat_map(|cell| cell.text.split([' ', '\t', ',', ';', '|']))
            .filter(|piece| !piece.is_empty())
    };
    if pieces().all(is_number) { pieces().count() } else { 0 }
}

/// Whether the cell is a number, a spoiled one, or the sign of a missing one.
pub fn is_value(cell: Cell) -> bool {
    let unsigned =
        cell.text.trim_start_matches(|c| "-+.<>~(".contains(c) || CURRENCIES.contains(&c));
    unsigned.starts_with(|c: char| c.is_ascii_digit())
        && (!cell.text.contains([' ', '×']) || is_figure(cell))
        || cell.is_missing() && !cell.is_empty()
        || cell.is_any(&["inf", "-inf"])
        || is_number(cell.text)
}

fn no_data(sample: &[Row]) -> FileError {
    let Some(row) = sample.iter().find(|row| !numbers(row).is_empty()).or(sample.last()) else {
        return FileError::new("the table is empty");
    };
    if let Some(cell) = row.cells.iter().find(|cell| date::has_month(cell.text)) {
        return cell.fault(date::refusal(*cell));
    }
    let cells: Vec<_> = row.filled().take(4).map(|column| row.cell(column).to_string()).collect();
    row.line.fault(format_args!(
        "no row has two numbers, an x and a y: this one has {}",
        cells.join(", ")
    ))
}

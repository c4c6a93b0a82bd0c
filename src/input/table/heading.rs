//! Where the titles end and the data begin.
//!
//! A row with a bad cell must not pass for a title, so whatever resembles the rows of numbers is
//! taken as one of them, to be refused with its line.

use std::collections::{HashMap, HashSet};

use super::cell::is_number;
use super::rows::{Row, Rows, SAMPLE, SAMPLE_BYTES};

/// What people and programs write where they have no value.
const MISSING: [&str; 12] =
    ["n/a", "na", "n.a.", "nan", "null", "none", "nil", "inf", "-inf", "missing", "?", "-"];

/// The top of a table.
pub struct Heading {
    /// The rows above the data that have a cell for each column, nearest first.
    titles: Vec<Row>,
    /// The first row of data.
    pub first: Row,
    /// The first row that has the usual shape.
    pub typical: Row,
    /// Whether `first` might be a title after all.
    pub is_doubtful: bool,
    /// The columns in which some row of the sample has a value, or the lack of one.
    valued: HashSet<usize>,
}

impl Heading {
    pub fn find(mut rows: Rows<'_>, notes: &mut Vec<String>) -> Result<Self, String> {
        let mut sample: Vec<Row> = Vec::new();
        // However long the titles are, the sample reaches well into the numbers.
        let mut numeric = 0;
        while numeric < SAMPLE
            && sample.len() < 100 * SAMPLE
            && rows.offset() < SAMPLE_BYTES
            && let Some(row) = rows.next()
        {
            if row.is_unclosed {
                return Err(format!("line {}: a quote is never closed", row.line));
            }
            numeric += usize::from(numbers(&row).len() >= 2);
            sample.push(row);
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

        let is_full = |row: &Row| match row.is_spaced {
            true => row.width() == model.width(),
            false => row.filled().count() >= 2 && row.width() > model.filled().last().unwrap_or(0),
        };
        let above = sample[..first].iter().rev();
        let titles: Vec<Row> = above.clone().map(Row::uncommented).filter(is_full).collect();
        if let [nearest, next, ..] =
            above.filter(|row| !row.is_comment()).take_while(|row| is_full(row)).collect::<Vec<_>>()
                [..]
            && next.line + 1 == nearest.line
            && !model.is_spaced
        {
            notes.push(format!("line {} is taken as part of the heading", nearest.line));
        }
        let data = sample[first..].iter().filter(|row| !row.is_comment());
        let valued = data
            .flat_map(|row| row.filled().filter(|&column| is_value(row.cell(column))))
            .collect();
        Ok(Self {
            titles,
            first: sample[first].clone(),
            typical: model.clone(),
            is_doubtful: first != typical,
            valued,
        })
    }

    /// The columns with this heading, in the nearest row that has it. Case matters only if it tells them apart.
    pub fn columns_named(&self, name: &str) -> Vec<usize> {
        let matching = |matches: &dyn Fn(&str) -> bool| {
            let columns = |row: &Row| {
                row.filled().filter(|&column| matches(row.cell(column))).collect::<Vec<_>>()
            };
            self.titles.iter().map(columns).find(|columns| !columns.is_empty())
        };
        let exact = matching(&|cell| cell == name.trim());
        exact
            .or_else(|| matching(&|cell| cell.to_lowercase() == name.trim().to_lowercase()))
            .unwrap_or_default()
    }

    pub fn name(&self, column: usize) -> Option<&str> {
        Some(self.titles.first()?.cell(column)).filter(|name| !name.is_empty())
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
}

/// The columns that hold numbers.
fn numbers(row: &Row) -> Vec<usize> {
    row.filled().filter(|&column| !row.is_comment() && is_number(row.cell(column))).collect()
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
                || 2 * row.cells().filter(|cell| is_number(cell)).count() > row.width()
        }
        false => row.filled().count() >= 2,
    };
    figures(row) > 0
        || !row.is_comment()
            && has_its_shape
            && columns.iter().any(|&column| is_value(row.cell(column)))
}

/// How many numbers the row has if it has nothing else, whatever stands between them.
fn figures(row: &Row) -> usize {
    let pieces = || {
        row.cells()
            .flat_map(|cell| cell.split([' ', '\t', ',', ';', '|']))
            .filter(|piece| !piece.is_empty())
    };
    if pieces().all(is_number) { pieces().count() } else { 0 }
}

/// Whether the cell is a number, a spoiled one, or the sign of a missing one.
fn is_value(cell: &str) -> bool {
    let unsigned = cell.trim_start_matches(['-', '+', '.', '<', '>', '~', '(', '$', '€', '£']);
    unsigned.starts_with(|c: char| c.is_ascii_digit()) && (is_number(cell) || !cell.contains(' '))
        || cell.starts_with('#') && cell.len() > 1
        || MISSING.contains(&cell.to_lowercase().as_str())
}

fn no_data(sample: &[Row]) -> String {
    let Some(row) = sample.iter().find(|row| !numbers(row).is_empty()).or(sample.last()) else {
        return "the table is empty".into();
    };
    let cells: Vec<_> = row
        .filled()
        .take(4)
        .map(|column| format!("`{:.20}`", row.cell(column).escape_debug().to_string()))
        .collect();
    format!("no row has two numbers, an x and a y: line {} has {}", row.line, cells.join(", "))
}

//! The rows among the data that are no points: comments, totals, and the lines of words below a table.

use super::heading::{Heading, is_figure, is_value};
use crate::files::FileError;
use crate::files::cell::Cell;
use crate::files::notes::Notes;
use crate::files::rows::Row;

/// The labels of rows that sum the others up.
const TOTALS: [&str; 16] = [
    "total",
    "totals",
    "grand total",
    "subtotal",
    "sum",
    "mean",
    "average",
    "avg",
    "median",
    "summe",
    "gesamt",
    "mittelwert",
    "somme",
    "moyenne",
    "totale",
    "σ",
];

/// These may also name a point, so they count only where x should be, or below a total.
const STATISTICS: [&str; 9] =
    ["min", "max", "minimum", "maximum", "count", "std", "stdev", "sd", "all"];

#[derive(Default)]
pub struct Summaries<'a> {
    /// The first line of words, which must have no point below it.
    footer: Option<Cell<'a>>,
    follows_total: bool,
}

impl<'a> Summaries<'a> {
    /// Whether the row is no point. Those with digits get a note.
    pub fn passes_over(
        &mut self,
        row: &Row<'a>,
        columns: &[usize],
        heading: &Heading,
        notes: &mut Notes,
    ) -> Result<bool, FileError> {
        if row.is_comment() {
            note_comment(row, notes);
            return Ok(true);
        }
        let [x, y] = [0, 1].map(|role| row.cell(columns[role]));
        let is_labelled = |words: &[&str]| {
            let labels = row
                .cells
                .iter()
                .take(columns[0].max(columns[1]) + 1)
                .filter(|cell| cell.starts_with_letter());
            let is_listed = |label: String| {
                words.contains(&label.trim_end_matches([':', '.', ' ']))
                    || label.starts_with("total ")
            };
            labels
                .filter_map(|label| label.text.split('(').next())
                .map(str::to_lowercase)
                .any(is_listed)
        };
        let first = row.cell(row.filled().next().unwrap_or(0));
        let is_words = first.text.starts_with(|c: char| c.is_alphabetic() || "[(*©%".contains(c))
            && !is_value(first)
            || first.text.starts_with('(') && row.line.text.ends_with("rows)");
        self.follows_total = is_labelled(&TOTALS)
            || is_labelled(&STATISTICS) && (self.follows_total || !is_figure(x));
        if self.follows_total {
            notes.at(
                row.line.start,
                format_args!(
                    "{} is taken to sum up other rows, and is left out",
                    row.line.trimmed()
                ),
            );
            return Ok(true);
        }
        let is_footer = || {
            let is_other_shape = row.is_spaced && row.width() != heading.typical.width();
            let has_value = is_value(x) || is_value(y);
            !has_value
                || first.text.ends_with(':')
                || is_other_shape
                    && row.cells.iter().filter(|cell| is_figure(**cell)).count() * 2 < row.width()
        };
        if is_words && row.line.start > heading.typical.line.start && is_footer() {
            row.check_closed()?;
            self.footer.get_or_insert(row.line.trimmed());
            notes.at(row.line.start, format_args!("{} is taken as a footer", row.line.trimmed()));
            return Ok(true);
        }
        self.footer.map_or(Ok(false), |words| {
            Err(words.fault(format_args!("{words} stands among the data, and has no x and y")))
        })
    }
}

/// Tells of a comment that is a row of data.
pub fn note_comment(row: &Row, notes: &mut Notes) {
    if row.is_comment() && is_figure(row.uncommented().cell(0)) {
        notes.at(
            row.line.start,
            format_args!("{} is a comment, and is left out", row.line.trimmed()),
        );
    }
}

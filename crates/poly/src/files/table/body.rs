//! The rows of a table, from delimited text or from a printed array, and turned if the data run along them.

use numtower::Limits;

use super::TableReader;
use super::heading::{Heading, is_figure, numbers, sample};
use crate::Error;
use crate::files::cell::{Cell, transposed};
use crate::files::notes::Notes;
use crate::files::rows::{Delimiter, Row, Rows};
use crate::files::{FileError, printed};

/// At about 200 bytes a point, this many stay under the default limit on memory.
const MOST_ROWS: usize = 4_000_000;

/// Room for all 16,384 columns of a spreadsheet.
const LONGEST_LINE: usize = 1 << 20;

/// About what a cell of a printed array takes until it is a number.
const BYTES_PER_CELL: u64 = 256;

/// Data that run along the rows have few of them.
const MOST_TURNED_ROWS: usize = 16;

pub enum Body<'a> {
    /// From the first row of data on.
    Delimited(Cell<'a>, Delimiter),
    Held(Vec<Vec<Cell<'a>>>, Option<Delimiter>),
}

pub fn check_rows(text: &str, limits: &Limits) -> Result<(), FileError> {
    let whole = Cell::whole(text);
    let refuse = |line: &str, cause: String| {
        Err(FileError::about(whole.part(line).start, Error::limit(cause)))
    };
    match text.split('\n').filter(|line| !line.is_empty()).nth(MOST_ROWS) {
        Some(line) => refuse(line, format!("the table is past the limit of {MOST_ROWS} rows")),
        None => limits.check_memory(text.len() as f64).map_err(|error| FileError::about(0, error)),
    }
}

impl<'a> Body<'a> {
    /// The rows that have a cell, comments too.
    pub fn rows(&self) -> Box<dyn Iterator<Item = Row<'a>> + '_> {
        match self {
            Self::Delimited(text, delimiter) => Box::new(filled_rows(*text, *delimiter)),
            Self::Held(rows, _) => Box::new(rows.iter().map(|cells| Row::of(cells.clone()))),
        }
    }

    pub fn delimiter(&self) -> Option<Delimiter> {
        match self {
            Self::Delimited(_, delimiter) => Some(*delimiter),
            Self::Held(_, delimiter) => *delimiter,
        }
    }

    /// The whole text is looked at first, so that skipping lines cannot lose a scale factor.
    pub fn printed(
        options: &TableReader,
        text: Cell<'a>,
        notes: &mut Notes,
    ) -> Result<Option<(Self, Heading<'a>)>, FileError> {
        let most = usize::try_from(options.limits.memory() / BYTES_PER_CELL).unwrap_or(usize::MAX);
        let (skipped, rest) = split_lines(text, options.skip);
        let mut grid = printed::read(text, most, notes)?;
        if grid.is_none() && options.skip > 0 {
            skipped.lines().try_for_each(check_not_display)?;
            grid = printed::read(rest, most, notes)?;
        }
        let Some(printed::Grid { names, mut rows, text: None, .. }) = grid else {
            return grid.map_or(Ok(None), |_| {
                Err(FileError::new("this is a polynomial, and no table of points"))
            });
        };
        rows.retain(|row| row.iter().any(|cell| cell.start >= rest.start));
        rows.iter_mut()
            .for_each(|row| row.retain(|cell| cell.start >= rest.start || cell.is_empty()));
        let is_turned = names.is_empty() && runs_along_rows(options, &rows);
        Self::held(names, rows, is_turned, None, notes).map(Some)
    }

    pub fn delimited(
        options: &TableReader,
        text: Cell<'a>,
        notes: &mut Notes,
    ) -> Result<(Self, Heading<'a>), FileError> {
        if let Some(long) = text.text.split('\n').find(|line| line.len() > LONGEST_LINE) {
            let cause = format!("it is over the limit of {} MiB for a row", LONGEST_LINE >> 20);
            return Err(FileError::about(text.part(long).start, Error::limit(cause)));
        }
        let (mut skipped, mut rest) = split_lines(text, options.skip);
        if let Some(heading) = reference_heading(text).filter(|heading| heading.start >= rest.start)
        {
            notes.at(
                heading.start,
                "the data start here, and the certified values above are passed over",
            );
            (skipped, rest) = (text.after(), text.span(heading, text.after()));
        }
        let delimiter = options.delimiter.unwrap_or_else(|| detect(rest));
        let rows = || filled_rows(rest, delimiter);

        let is_title = |row: &Row| numbers(row).len() < 2;
        let mut top: Vec<Row> = rows().take(100).take_while(is_title).collect();
        let data =
            rows().skip(top.len()).filter(|row| !row.is_comment()).take(MOST_TURNED_ROWS + 1);
        let data: Vec<Vec<Cell>> = data.map(|row| row.cells).collect();
        let is_heading = |row: &Row| {
            !row.line.text.trim_end().ends_with('=')
                && data.first().is_some_and(|first| {
                    row.uncommented().filled().count() + 1 >= first.len().max(3)
                })
        };
        top.retain(|row| !row.is_comment() || is_heading(row));
        if !top.iter().any(is_heading) && runs_along_rows(options, &data) {
            top.iter().try_for_each(|row| check_not_display(row.line))?;
            top.iter().for_each(|row| notes.title(row.line));
            return Self::held(Vec::new(), data, true, Some(delimiter), notes);
        }

        let unread =
            sample(filled_rows(skipped, delimiter)).filter(|row| numbers(row).is_empty()).collect();
        let heading = Heading::find(unread, rows(), notes)?;
        let body = text.span(heading.first.line, text.after());
        Ok((Self::Delimited(body, delimiter), heading))
    }

    fn held(
        mut names: Vec<Cell<'a>>,
        mut rows: Vec<Vec<Cell<'a>>>,
        is_turned: bool,
        delimiter: Option<Delimiter>,
        notes: &mut Notes,
    ) -> Result<(Self, Heading<'a>), FileError> {
        if is_turned {
            notes.add("the data are taken to run along the rows, so each row counts as a column");
            rows = transposed(&rows);
            rows.retain(|row| !row.iter().all(|cell| cell.is_empty()));
            if rows[0].iter().all(|cell| is_label(*cell)) {
                names = rows.remove(0);
            }
        }
        let heading = Heading::known(names, &rows)?;
        Ok((Self::Held(rows, delimiter), heading))
    }
}

fn filled_rows(text: Cell<'_>, delimiter: Delimiter) -> impl Iterator<Item = Row<'_>> {
    Rows::new(text, delimiter, usize::MAX)
        .filter(|row| row.filled().next().is_some() && !row.is_rule())
}

/// The first lines, and the rest.
fn split_lines(text: Cell<'_>, count: usize) -> (Cell<'_>, Cell<'_>) {
    let (before, after) =
        text.text.split_at(text.text.split_inclusive('\n').take(count).map(str::len).sum());
    (text.part(before), text.part(after))
}

/// Refuses to pass over a line that changes what the numbers below it mean.
pub fn check_not_display(line: Cell) -> Result<(), FileError> {
    if printed::scale_factor(line.text).is_some() || printed::is_column_range(line.text) {
        let line = line.trimmed();
        return Err(line.fault(format_args!(
            "{line} belongs to a display that has other text in it: leave only the display"
        )));
    }
    Ok(())
}

/// The line `Data: y x` in one of NIST's reference files, below its table of certified values.
fn reference_heading(text: Cell<'_>) -> Option<Cell<'_>> {
    let top = text.lines().take(200).skip_while(|line| !line.text.contains("Certified"));
    top.filter(|line| {
        line.text.trim_start().get(..5).is_some_and(|start| start.eq_ignore_ascii_case("data:"))
    })
    .last()
}

fn is_label(cell: Cell) -> bool {
    cell.starts_with_letter() && !cell.is_missing() && !is_figure(cell)
}

/// Whether rows are headed as x and y, or are just two and too long to be points.
fn runs_along_rows(options: &TableReader, rows: &[Vec<Cell>]) -> bool {
    let is_headed = |name: &str| {
        rows.iter()
            .any(|row| row.first().is_some_and(|first| super::heading::is_named(first.text, name)))
    };
    let given = [&options.x, &options.y, &options.weights].into_iter().flatten();
    let is_numbered = given
        .chain(options.extra.iter().map(|(_, column)| column))
        .any(|column| column.parse::<usize>().is_ok());
    let is_long = |row: &Vec<Cell>| {
        let values = &row[usize::from(row.first().is_some_and(|first| is_label(*first)))..];
        values.iter().filter(|cell| is_figure(**cell)).count() >= 3
    };
    let [x, y] = [(&options.x, "x"), (&options.y, "y")]
        .map(|(given, usual)| given.as_deref().unwrap_or(usual));
    !is_numbered
        && (2..=MOST_TURNED_ROWS).contains(&rows.len())
        && (is_headed(x) && is_headed(y) || rows.len() == 2 && rows.iter().all(is_long))
}

/// Tabs, semicolons and bars lie inside no number, so they win if they give rows of numbers at
/// all often. Between commas and spaces, `1,0 2,5` is told from `1 , 2` by what is left over.
fn detect(text: Cell) -> Delimiter {
    let candidates =
        [Delimiter::SEMICOLON, Delimiter::TAB, Delimiter::BAR, Delimiter::COMMA, Delimiter::SPACES];
    let scores = candidates.map(|delimiter| {
        sample(filled_rows(text, delimiter))
            .filter(|row| !row.is_comment())
            .fold(Score::default(), Score::with)
    });
    let most = scores.iter().map(|score| score.numeric_rows).max().unwrap_or(0);
    let serves = |score: &Score| {
        if most == 0 { score.split_rows > 0 } else { 2 * score.numeric_rows >= most }
    };
    let Some((first, score)) = candidates.into_iter().zip(&scores).find(|(_, score)| serves(score))
    else {
        return Delimiter::SPACES;
    };
    let [.., by_spaces] = &scores;
    let is_spaced = match first {
        Delimiter::COMMA => {
            by_spaces.numeric_rows >= score.numeric_rows.max(1)
                && by_spaces.other_cells < score.other_cells
        }
        // Numbers that were lined up by hand, with tabs in some rows only.
        Delimiter::TAB => by_spaces.numeric_rows > score.numeric_rows && by_spaces.other_cells == 0,
        _ => false,
    };
    if is_spaced { Delimiter::SPACES } else { first }
}

#[derive(Default)]
struct Score {
    /// The rows with two cells or more.
    split_rows: usize,
    /// The rows with two numbers or more.
    numeric_rows: usize,
    /// The cells of those rows that are not numbers.
    other_cells: usize,
}

impl Score {
    fn with(mut self, row: Row) -> Self {
        let (cells, numbers) = (row.filled().count(), numbers(&row).len());
        self.split_rows += usize::from(cells >= 2);
        if numbers >= 2 {
            self.numeric_rows += 1;
            // `1,234 5,678` has two numbers between spaces, and not three between commas.
            let is_parted = |cell: &&Cell| {
                cell.text.contains(' ')
                    && is_figure(**cell)
                    && !cell.text.contains([':', '±', '%', '€', '/'])
            };
            self.other_cells += cells - numbers + row.cells.iter().filter(is_parted).count();
        }
        self
    }
}

//! Arrays as the consoles of MATLAB, Octave, R and Julia display them.
//!
//! Each count that a display states is checked, so that a paste that lacks a part is refused.

use super::{Grid, check_rectangular, too_long};
use crate::files::FileError;
use crate::files::cell::{Cell, transposed};
use crate::files::notes::Notes;
use crate::files::numeral::{Decimal, is_coefficient, is_digits};
use crate::files::rows::entries;

/// The lines of words that may stand above a display.
const MOST_TITLES: usize = 100;

#[derive(Default)]
struct Array<'a> {
    label: Option<Cell<'a>>,
    names: Vec<Cell<'a>>,
    rows: Vec<Vec<Cell<'a>>>,
    scale: i32,
    /// The row that the next line goes on. A wide array is shown in blocks of columns.
    next_row: usize,
    /// The line that states a size, with its rows if it states them, and its columns.
    stated: Option<(Cell<'a>, Option<usize>, usize)>,
    /// Whether R's `[,1]` heads the columns, so that each row starts with a label.
    has_row_labels: bool,
}

/// `None` unless a line shows the text to be a display, or it has several arrays with labels.
pub fn read<'a>(
    text: Cell<'a>,
    most: usize,
    notes: &mut Notes,
) -> Result<Option<Grid<'a>>, FileError> {
    let (mut done, mut array) = (Vec::new(), Array::default());
    let (mut titles, mut is_certain, mut count) = (Vec::new(), false, 0);
    let mut lines = text.lines().map(Cell::trimmed).peekable();
    while let Some(line) = lines.next() {
        let (label, line) = labelled(line);
        // MATLAB's live scripts show `p = 1×3`, which is a product unless entries follow.
        let is_above_entries = label.is_some()
            && lines.peek().is_some_and(|next| {
                scale_factor(next.text).is_some()
                    || entries(*next, 1).iter().all(|first| is_coefficient(first.text))
            });
        let index = index(line);
        let restarts = index.is_some_and(|(index, rest)| index == 1 && rest.is_some());
        if (label.is_some() || restarts) && !array.rows.is_empty() {
            done.push(std::mem::take(&mut array).finish()?);
        }
        array.label = label.or(array.label);
        let cells = |line| {
            let cells = entries(line, most + 1 - count);
            cells
                .into_iter()
                .map(|cell| Cell { scale: array.scale, ..cell.bare() })
                .collect::<Vec<_>>()
        };
        let width = array.rows.first().map_or(0, Vec::len);
        let row = if line.is_empty() {
            continue;
        } else if let Some(scale) = scale_factor(line.text) {
            if !array.rows.is_empty() {
                return Err(
                    line.fault("a scale factor stands above all the entries that it multiplies")
                );
            }
            (array.scale, is_certain) = (scale, true);
            continue;
        } else if let Some((first, last)) =
            column_range(line.text).filter(|&(_, last)| last > 1 || array.label.is_some())
        {
            array.check_size()?;
            if first != width + 1 {
                return Err(
                    line.fault(format_args!("the columns from {} on are missing", width + 1))
                );
            }
            (array.stated, array.next_row, is_certain) = (Some((line, None, last)), 0, true);
            continue;
        } else if let Some((rows, columns)) =
            size(line.text, is_above_entries).filter(|_| width == 0)
        {
            (array.stated, is_certain) = (Some((line, Some(rows), columns)), true);
            continue;
        } else if let Some(first) =
            line.text.strip_prefix("[,").and_then(|rest| rest.split(']').next())
        {
            let is_named = array
                .rows
                .iter()
                .flatten()
                .next()
                .is_some_and(|label| !is_coefficient(label.text) && !label.is_missing());
            let width = width - usize::from(is_named);
            if first.parse() != Ok(width + 1) {
                return Err(
                    line.fault(format_args!("the columns from {} on are missing", width + 1))
                );
            }
            (array.next_row, array.has_row_labels, is_certain) = (0, true, true);
            continue;
        } else if let Some((index, rest)) = index {
            let expected = 1 + if rest.is_some() { width } else { array.next_row };
            if index != expected {
                return Err(
                    line.fault(format_args!("the entries from number {expected} on are missing"))
                );
            }
            let mut row = cells(line);
            row.remove(0);
            let heading = titles.last().map(|title| entries(*title, most));
            if let Some(names) =
                heading.filter(|names| rest.is_none() && width == 0 && names.len() == row.len())
            {
                (array.names, _) = (names, titles.pop());
            }
            (array.next_row, is_certain) = (if rest.is_some() { 0 } else { array.next_row }, true);
            row
        } else if array.has_row_labels {
            cells(line).split_off(usize::from(array.next_row < array.rows.len()))
        } else if width == 0
            && done.is_empty()
            && line.bare().starts_with_letter()
            && !line.is_missing()
            && !is_certain
        {
            if titles.len() == MOST_TITLES {
                return Ok(None);
            }
            titles.push(line);
            continue;
        } else if is_certain {
            cells(line)
        } else {
            let Some(mut row) = array.label.map(|_| cells(line)) else { return Ok(None) };
            row.iter_mut()
                .for_each(|cell| *cell = cell.part(cell.text.trim_end_matches([',', ';'])));
            if !row
                .iter()
                .all(|cell| is_coefficient(cell.text) || cell.is_missing() && cell.text != "-")
            {
                return Ok(None);
            }
            row
        };
        count += row.len();
        if count > most {
            return Err(too_long(line, most));
        }
        match array.rows.get_mut(array.next_row) {
            Some(earlier) => earlier.extend(row),
            None => array.rows.push(row),
        }
        array.next_row += 1;
    }
    done.push(array.finish()?);
    let is_vector = |array: &Array| {
        array.rows.iter().flatten().nth(1).is_some()
            && (array.rows.len() == 1 || array.rows[0].len() == 1)
    };
    if !is_certain && (done.len() < 2 || !done.iter().all(is_vector)) {
        return Ok(None);
    }
    titles.into_iter().for_each(|title| notes.title(title));
    let is_lost = |cell: &&Cell| {
        cell.scale != 0
            && Decimal::parse(cell.text).is_some_and(|zero| zero.has_point() && zero.is_zero())
    };
    if let Some(zero) = done.iter().flat_map(|array| array.rows.iter().flatten()).find(is_lost) {
        notes.at(zero.start, format_args!("{zero} may be a number that the scale factor has rounded away: display it with `format long g`"));
    }
    if let [array] = &mut done[..] {
        let (names, rows) = (std::mem::take(&mut array.names), std::mem::take(&mut array.rows));
        return match rows.is_empty() {
            true => Err(text.trimmed().after().fault("the display has no entries")),
            // R puts a string in quotes.
            false if matches!(&rows[..], [row] if row.len() == 1 && text.text[..row[0].start - text.start].ends_with('"')) => {
                Ok(Some(Grid { text: Some(rows[0][0]), ..Grid::default() }))
            }
            false => Ok(Some(Grid { names, rows, ..Grid::default() })),
        };
    }
    if let Some(odd) = done.iter().find(|array| !is_vector(array)) {
        let place = odd.label.or_else(|| odd.rows.iter().flatten().next().copied());
        return Err(place
            .unwrap_or(text)
            .fault("there are several arrays, and this one is no column of a table"));
    }
    let names = done.iter().map(|array| array.label).collect::<Option<_>>().unwrap_or_default();
    let columns: Vec<Vec<Cell>> = done.into_iter().map(|array| array.rows.concat()).collect();
    check_rectangular(&columns, "array")?;
    Ok(Some(Grid { names, rows: transposed(&columns), ..Grid::default() }))
}

impl Array<'_> {
    fn check_size(&self) -> Result<(), FileError> {
        let Some((line, rows, columns)) = self.stated else { return Ok(()) };
        if rows.is_none_or(|rows| rows == self.rows.len())
            && !self.rows.is_empty()
            && self.rows.iter().all(|row| row.len() == columns)
        {
            return Ok(());
        }
        self.rows.iter().flatten().try_for_each(|cell| cell.check_not_elided())?;
        Err(line.fault(format_args!(
            "the entries below are not as many as {line} says: some may be missing"
        )))
    }

    fn finish(self) -> Result<Self, FileError> {
        self.check_size()?;
        if self.stated.is_some() || self.scale != 0 || self.has_row_labels || !self.names.is_empty()
        {
            check_rectangular(&self.rows, "row")?;
        }
        Ok(self)
    }
}

/// The name in `p =`, `x: 1 2 3` or R's `$x`, and the rest of the line.
fn labelled(line: Cell<'_>) -> (Option<Cell<'_>>, Cell<'_>) {
    if let Some(name) = line.text.strip_prefix('$').map(|name| line.part(name))
        && name.starts_with_letter()
        && name.text.chars().all(|c| c.is_alphanumeric() || "._".contains(c))
    {
        return (Some(name), line.after());
    }
    let rest = line.text.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
    let name = line.part(&line.text[..line.text.len() - rest.len()]);
    let rest = rest.trim_start();
    let value =
        rest.strip_prefix('=').or_else(|| rest.strip_prefix(':').filter(|value| !value.is_empty()));
    match value.filter(|_| name.starts_with_letter()) {
        Some(value) => (Some(name), line.part(value).trimmed()),
        None => (None, line),
    }
}

/// The number in R's `[3]`, with the entry that follows, or in its `[3,]`.
fn index(line: Cell<'_>) -> Option<(usize, Option<&str>)> {
    let (inside, rest) = line.text.strip_prefix('[')?.split_once("] ")?;
    let first = rest.split_whitespace().next()?;
    let is_entry = first.starts_with('"')
        || is_coefficient(first.trim_end_matches(['+', '-']))
        || line.part(first).is_missing() && first != "-";
    let index = inside
        .trim_end_matches(',')
        .parse()
        .ok()
        .filter(|_| is_entry && !inside.starts_with('+'))?;
    Some((index, (!inside.ends_with(',')).then_some(first)))
}

/// The power of ten in `1.0e+03 *`, in the older `Common scale factor is 1000`, or in a live script's `10^3 ×`, whose
/// `^` a copy loses.
pub fn scale_factor(line: &str) -> Option<i32> {
    let line = line.trim();
    if let Some(power) = line.strip_prefix("10").and_then(|rest| rest.strip_suffix(" ×")) {
        return power.trim_start_matches('^').parse::<i16>().ok().map(i32::from);
    }
    let starred = line.strip_suffix(" *").map(str::trim_end).filter(|factor| factor.contains('e'));
    let factor = starred.or_else(|| line.strip_prefix("Common scale factor is "))?;
    let factor: f64 = factor.parse().ok()?;
    let power = factor.log10().round();
    (factor > 0.0 && (factor.log10() - power).abs() < 1e-9).then_some(power as i32)
}

pub fn is_column_range(line: &str) -> bool {
    column_range(line.trim()).is_some_and(|(_, last)| last > 1)
}

/// The first and last column in `Columns 1 through 3`, `Columns 4 and 5:` or `Column 6`.
fn column_range(line: &str) -> Option<(usize, usize)> {
    let rest = line.strip_prefix("Column")?.trim_end_matches(':');
    match rest.split(' ').take(5).collect::<Vec<_>>()[..] {
        ["", only] => only.parse().ok().map(|only| (only, only)),
        ["s", first, "through" | "and", last] => Some((first.parse().ok()?, last.parse().ok()?)),
        _ => None,
    }
}

/// The rows and columns in Julia's `3-element Vector{Float64}:` and `3×2 Matrix{Int64}:`, or in MATLAB's
/// `1×3 single row vector`.
fn size(line: &str, may_be_bare: bool) -> Option<(usize, usize)> {
    let (size, kind) = line.split_once(' ').unwrap_or((line, ""));
    let is_array = may_be_bare && ["", "complex"].contains(&kind)
        || kind.ends_with(':') && kind.contains('{')
        || kind.ends_with("vector")
        || kind.ends_with("matrix");
    let (rows, columns) =
        size.split_once(['×', 'x']).or_else(|| Some((size.strip_suffix("-element")?, "1")))?;
    (is_array && is_digits(rows)).then_some((rows.parse().ok()?, columns.parse().ok()?))
}

//! A list with no brackets: its titles, its heading and what parts its cells.

use super::columns::{SEVERAL_COLUMNS, names_powers, power_named, role};
use crate::files::FileError;
use crate::files::cell::Cell;
use crate::files::names::{aligned, counts_rows};
use crate::files::notes::Notes;
use crate::files::numeral::{DecimalMark, Numeral, is_coefficient};
use crate::files::printed::Grid;
use crate::files::rows::{Delimiter, Row, Rows, check_commas, entries, within};

/// The lines of words that may stand above a list.
const MOST_TITLES: usize = 100;

/// R's `write` puts this many numbers on each line but the last.
const SHORTEST_WRAPPED: usize = 5;

/// The cells from which a layout is judged.
const SAMPLE: usize = 1000;

/// The first `most` cells or so, or `None` if `text` is no list, not even a faulty one.
pub fn delimited<'a>(
    text: Cell<'a>,
    has_order: bool,
    most: usize,
    notes: &mut Notes,
) -> Result<Option<Grid<'a>>, FileError> {
    let mut heads: Vec<Cell> =
        text.lines().take(MOST_TITLES).take_while(|line| is_words(*line)).collect();
    let Some(first) = text.lines().nth(heads.len()) else { return Ok(None) };
    // The last line of a series of pandas.
    let footer = text
        .text
        .trim_end()
        .rsplit_once('\n')
        .map(|(_, last)| text.part(last))
        .filter(|last| last.text.contains("dtype: ") && last.start > first.start);
    let body = text.span(first, footer.map_or(text.after(), |last| last.part(&last.text[..0])));
    let delimiter = delimiter(body);
    let rows =
        |most: usize| within(Rows::new(body, delimiter, most).filter(|row| !row.is_rule()), most);
    let sample: Vec<Row> = rows(SAMPLE).collect();
    let Some(model) = sample.first() else { return Ok(None) };
    let is_indexed = counts_rows(sample.iter().map(|row| row.cell(0)));
    let heading = heads.last().and_then(|&line| Rows::new(line, delimiter, most).next());
    let heading = heading.filter(|heading| {
        heading.width() > 1 || model.width() == 1 || delimiter != Delimiter::COMMA
    });
    let is_named = heading.as_ref().is_some_and(|heading| {
        let names = heading.cells.iter().copied().filter(|cell| !cell.is_empty());
        heading.width() > 1
            && (names_powers(names.clone()) || names.clone().any(|name| role(name).is_some()))
    });
    if !(is_named && model.width() > 1 && !model.cell(0).is_any(&["+", "-"])
        || is_list(&sample, &heads, delimiter, has_order))
    {
        return Ok(None);
    }
    if sample.len() > 1 && sample.iter().all(|row| row.line.text.trim_start().starts_with("- ")) {
        return Err(first
            .trimmed()
            .fault("`- ` may be a bullet or a minus sign: take it out, or the space after it"));
    }
    let mut rows: Vec<Row> = rows(most).collect();
    rows.iter().try_for_each(Row::check_closed)?;
    while rows.pop_if(|last| last.width() > 1 && last.filled().next().is_none()).is_some() {}
    let Some(model) = rows.first() else { return Ok(None) };

    let is_series = is_indexed && rows.iter().all(|row| row.width() == 2);
    let names = heading.and_then(|heading| match heading.is_spaced {
        _ if model.filled().count() == 1 => None,
        true if heading.width() == 1 && is_series && heading.line.text.starts_with("  ") => {
            Some(vec![heading.line.after(), heading.cells[0]])
        }
        true if is_named || heading.cells.iter().all(|name| name.text.len() <= 2) => {
            Some(aligned(&heading, model, is_indexed)?.cells)
        }
        true => None,
        false => (is_named && heading.width() >= model.width() || heading.width() == model.width())
            .then_some(heading.cells),
    });
    heads.truncate(heads.len() - usize::from(names.is_some()));
    for (place, &title) in heads.iter().enumerate() {
        let title = title.trimmed();
        let next = heads.get(place + 1).unwrap_or(&first);
        let is_apart = text.between(title, *next).matches('\n').count() > 1
            || rows.len() == 1
            || names.is_some();
        let words =
            title.text.split(|c: char| !c.is_alphabetic()).filter(|word| word.len() > 1).count();
        if title.has_digit()
            && !(words > 1 || words == 1 && (is_apart || title.text.ends_with(':')))
        {
            return Err(title.fault(format_args!("{title} is not a number")));
        } else if title.has_digit() || role(title.bare()).is_none() {
            notes.title(title);
        }
    }
    let mut grid = Grid { names: names.unwrap_or_default(), ..Grid::default() };
    if footer.is_some() && is_series && grid.names.is_empty() {
        grid.rows = rows.iter().map(|row| vec![row.cells[1]]).collect();
    } else if grid.names.is_empty() {
        grid.rows = unheaded(body, &rows, delimiter, !heads.is_empty(), notes)?;
    } else {
        grid.rows = rows.into_iter().map(|row| row.cells).collect();
        join_named_parts(&mut grid);
    }
    Ok(Some(grid))
}

/// Whether the line may be a title or a heading: it starts with a word that is no number and no name of one.
fn is_words(line: Cell) -> bool {
    let is_mark = |c: char| c.is_whitespace() || ",;|\"'=:".contains(c);
    let mut words =
        line.text.split(is_mark).filter(|word| !word.is_empty()).map(|word| line.part(word));
    let Some(first) = words.next() else { return false };
    let is_row = words.next().is_some_and(|second| is_coefficient(second.text))
        && (power_named(first).is_some()
            || role(first).is_some()
                && words.next().is_some_and(|third| is_coefficient(third.text)));
    let is_value = is_coefficient(first.text)
        || first.is_missing()
        || first.is_any(&["inf", "infinity"])
        || first.text.ends_with(')') && first.has_digit();
    line.text == ",0"
        || (first.starts_with_letter() || first.text == "(Intercept)") && !is_row && !is_value
}

/// The first mark that stands between cells, of `;`, `|`, a tab and `,`.
fn delimiter(body: Cell) -> Delimiter {
    let lines = || body.lines().take(SAMPLE).map(Cell::trimmed);
    let has = |mark: &str| {
        lines().any(|line| line.text.split('"').step_by(2).any(|part| part.contains(mark)))
    };
    let has_decimal_commas = || {
        let rows = || lines().map(|line| entries(line, SAMPLE));
        rows().any(|row| row.len() > 1)
            && rows()
                .flatten()
                .all(|entry| Numeral::coefficient(entry.text, DecimalMark::Comma).is_some())
    };
    match () {
        () if has(";") => Delimiter::SEMICOLON,
        () if has("|") => Delimiter::BAR,
        () if has("\t") && !has(",\t") && !has(", ") => Delimiter::TAB,
        () if has(",") && !has_decimal_commas() => Delimiter::COMMA,
        () => Delimiter::SPACES,
    }
}

fn is_signed(row: &Row) -> bool {
    row.line.text.trim_start().starts_with(['+', '-', '*', '/'])
}

pub fn has_spaced_digits(text: &str) -> bool {
    text.as_bytes().windows(3).any(|bytes| matches!(bytes, [b'0'..=b'9', b' ', b'0'..=b'9']))
}

/// Mostly numbers make a list, where an expression could not be laid out that way or an order was given.
fn is_list(rows: &[Row], heads: &[Cell], delimiter: Delimiter, has_order: bool) -> bool {
    let cells = || {
        rows.iter().flat_map(|row| &row.cells).filter(|cell| !cell.is_empty() && cell.text != "=")
    };
    let is_label = |row: &&Row| {
        row.width() > 1
            && rows.len() > 1
            && !is_coefficient(row.cell(0).text)
            && power_named(row.cell(0)).is_some()
    };
    let total = cells().count() - rows.iter().filter(is_label).count();
    let numbers = cells().filter(|cell| is_coefficient(cell.text)).count();
    let is_formula = |line: &Cell| {
        line.text.contains(['^', '*', '+']) || line.text.trim_end().ends_with(['-', '/', '('])
    };
    if heads.iter().any(is_formula)
        && (rows.iter().all(is_signed)
            || heads.iter().any(|line| line.text.trim_end().ends_with(['+', '-', '*', '/', '('])))
    {
        return false;
    }
    let lines = &rows[usize::from(heads.is_empty())..];
    let is_joined = |pair: &[Row]| {
        is_signed(&pair[1]) || pair[0].line.text.trim_end().ends_with(['+', '-', '*', '/'])
    };
    let is_expression = matches!(delimiter, Delimiter::SPACES | Delimiter::TAB)
        && rows.windows(2).all(is_joined)
        && (heads.is_empty() || is_signed(&lines[0]));
    let is_plain =
        |cell: &Cell| !cell.text.contains(|c: char| c.is_alphabetic() || "^*(".contains(c));
    let is_spaced_sum =
        || rows.len() > 1 && rows.iter().all(|row| is_coefficient(row.line.text.trim()));
    let has_gap = cells().any(|cell| cell.check_not_elided().is_err());
    total + heads.len() >= 2
        && match is_expression && !has_gap {
            false => 2 * numbers > total || cells().all(is_plain),
            true if has_order => {
                2 * numbers > total
                    || cells()
                        .all(|cell| cell.has_digit() && !cell.text.contains(char::is_alphabetic))
                    || is_spaced_sum()
            }
            true => heads.is_empty() && (numbers == total || is_spaced_sum()),
        }
}

/// The cells of a list with no heading: one column, or one row that may go on over several lines.
fn unheaded<'a>(
    body: Cell<'a>,
    rows: &[Row<'a>],
    delimiter: Delimiter,
    has_title: bool,
    notes: &mut Notes,
) -> Result<Vec<Vec<Cell<'a>>>, FileError> {
    let is_whole_line = |row: &Row| is_coefficient(row.line.text.trim());
    let is_single = |row: &Row| row.filled().count() <= 1;
    // A row that was broken into lines would have a short line only at its end.
    let is_column = rows.len() > 1
        && rows.iter().all(is_whole_line)
        && match delimiter {
            Delimiter::COMMA => has_title || rows[..rows.len() - 1].iter().any(is_single),
            _ => !rows.iter().all(|row| has_spaced_digits(row.line.text)),
        };
    let comma = rows
        .iter()
        .map(|row| if is_column { row.line.trimmed() } else { row.cell(0) })
        .chain(rows[0].cells.iter().copied())
        .find(|cell| cell.text.contains(','));
    if let Some(cell) = comma
        .filter(|_| delimiter == Delimiter::SPACES || is_column && delimiter == Delimiter::COMMA)
    {
        notes.at(cell.start, format_args!("{cell} is read as one number with a decimal comma"));
    }
    if is_column || rows.iter().all(is_single) && (rows.len() > 1 || rows[0].width() == 1) {
        let gaps = || {
            rows.windows(2).map(|pair| {
                (body.between(pair[0].line, pair[1].line).matches('\n').count(), &pair[1])
            })
        };
        if let Some((_, row)) =
            gaps().find(|(lines, _)| *lines > 1).filter(|_| gaps().any(|(lines, _)| lines == 1))
        {
            notes.at(row.line.start, "no coefficient is read from the line above this: if one is missing there, write 0 for it");
        }
        let cell = |row: &Row<'a>| {
            if is_column { row.line.trimmed() } else { row.cell(row.filled().next().unwrap_or(0)) }
        };
        return Ok(vec![rows.iter().map(cell).collect()]);
    }
    // Beside plain spaces, a no-break space may part two numbers or hold the thousands of one.
    if delimiter == Delimiter::SPACES
        && let Some(cell) =
            rows.iter().flat_map(|row| &row.cells).find(|cell| cell.text.contains('\u{a0}'))
    {
        return Err(cell.fault(format_args!(
            "{cell} is not a number, or is two: take out its no-break space"
        )));
    }
    let is_open = |row: &Row| row.width() > 1 && row.cell(row.width() - 1).is_empty();
    let goes_on = |pair: &[Row]| {
        delimiter != Delimiter::TAB
            && (is_open(&pair[0]) || pair[1].cell(0).is_empty() && !pair[0].cell(0).is_empty())
    };
    if let [first, middle @ .., last] = rows
        && delimiter == Delimiter::SPACES
        && first.width() >= SHORTEST_WRAPPED.max(last.width() + 1)
        && middle.iter().all(|row| row.width() == first.width())
        && !names_powers(first.cells.iter().copied())
    {
        notes.at(first.line.start, format_args!("{} lines are read as one list", rows.len()));
        return Ok(vec![rows.iter().flat_map(|row| &row.cells).copied().collect()]);
    }
    if let Some(pair) = rows.windows(2).find(|pair| !goes_on(pair)) {
        let cells =
            |row: &Row<'a>| row.cells.iter().copied().filter(|cell| cell.text != "=").collect();
        let is_plain = rows.iter().all(|row| is_coefficient(row.cell(0).text))
            && !names_powers(rows[0].cells.iter().copied());
        return match is_plain && delimiter == Delimiter::COMMA {
            true => Err(pair[1].line.trimmed().fault(SEVERAL_COLUMNS)),
            false => Ok(rows.iter().map(cells).collect()),
        };
    }
    let mut cells: Vec<Cell> = Vec::new();
    for row in rows {
        // One mark stands between two lines, at the end of one or the start of the other.
        let is_first = cells.is_empty();
        let was_open = cells.pop_if(|last| last.is_empty()).is_some();
        cells.extend(&row.cells[usize::from(!is_first && !was_open)..]);
    }
    if delimiter == Delimiter::BAR || delimiter == Delimiter::TAB && cells[0].is_empty() {
        let filled = cells.iter().position(|cell| !cell.is_empty()).unwrap_or(0);
        if delimiter == Delimiter::TAB {
            notes.add("the list starts with an empty cell, which is not counted as a coefficient");
        }
        cells.drain(..filled);
    }
    if cells.last().is_some_and(|last| last.is_empty()) && delimiter != Delimiter::BAR {
        notes.add("the list ends in an empty cell, which is not counted as a coefficient");
    }
    while cells.pop_if(|last| last.is_empty()).is_some() {}
    check_commas(body, &cells).map(|()| vec![cells])
}

/// R breaks a long named vector into pairs of lines, of names and of values.
fn join_named_parts(grid: &mut Grid) {
    let Some((first, rest)) = grid.rows.split_first() else { return };
    let (pairs, []) = rest.as_chunks::<2>() else { return };
    if !pairs.is_empty() && pairs.iter().all(|[names, _]| names_powers(names.iter().copied())) {
        grid.names.extend(pairs.iter().flat_map(|[names, _]| names));
        grid.rows = vec![
            first.iter().chain(pairs.iter().flat_map(|[_, values]| values)).copied().collect(),
        ];
    }
}

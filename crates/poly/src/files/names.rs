//! Lining a heading up with the columns below it, where only spaces part its names.

use super::cell::Cell;
use super::rows::Row;

/// Whether the cells count 0, 1, 2… or 1, 2, 3…, as the index of a data frame does.
pub fn counts_rows<'a>(cells: impl Iterator<Item = Cell<'a>>) -> bool {
    let mut cells = cells.map(|cell| cell.text.parse::<u64>().ok());
    let first = cells.next().flatten().filter(|&first| first <= 1);
    first.is_some_and(|first| cells.zip(first + 1..).all(|(cell, count)| cell == Some(count)))
}

/// The `heading` with one name for each cell of `model`, if it can be cut so.
///
/// A unit in brackets stays with its name, and so do words with one space between them if more spaces part the
/// names. The first column may have no name if it `is_indexed`, or if the heading starts to the right of it.
pub fn aligned<'a>(heading: &Row<'a>, model: &Row, is_indexed: bool) -> Option<Row<'a>> {
    let line = heading.line;
    let mut words = &heading.cells[..];
    if let [label, rest @ ..] = words
        && label.text.ends_with(':')
    {
        words = rest;
    }
    if words.last()?.text == "=" {
        return None;
    }
    let joined = |joins: &dyn Fn(Cell, Cell) -> bool| {
        let mut names: Vec<Cell> = Vec::new();
        for &word in words {
            match names.last_mut() {
                Some(last) if joins(*last, word) => *last = line.span(*last, word),
                _ => names.push(word),
            }
        }
        names
    };
    let is_unit = |last: Cell, word: Cell| {
        word.text.starts_with(['(', '[', '/']) && !last.text.starts_with(['(', '['])
            || last.text.ends_with(" /")
            || last.text.matches(['(', '[']).count() > last.text.matches([')', ']']).count()
    };
    let with_units = joined(&is_unit);
    let by_gaps = joined(&|last, word| is_unit(last, word) || line.between(last, word) == " ");
    let is_indented = words[0].start - line.start > model.cell(0).end() - model.line.start;
    let has_corner = (is_indexed || is_indented) && model.width() > 2;
    let fits = |names: &Vec<Cell>| {
        names.len() == model.width() || has_corner && names.len() + 1 == model.width()
    };
    // With wide gaps, `time s   height` has two names, though it has as many words as an indexed table has columns.
    let choices = if is_indented { [by_gaps, with_units] } else { [with_units, by_gaps] };
    let mut cells = choices.into_iter().find(fits)?;
    if cells.len() < model.width() {
        cells.insert(0, line.after());
    }
    Some(Row { cells, ..heading.clone() })
}

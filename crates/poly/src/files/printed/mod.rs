//! Arrays as programs print them and as their source code has them, for lists and tables alike.
//!
//! [`literal`] reads what stands in brackets into a tree, and [`shape`] finds the rows and columns in that. [`console`]
//! reads the displays that have no brackets. Each gives `None` for a text of another shape, and an error for one of
//! its own shape that is damaged.

mod console;
mod literal;
mod shape;

use super::cell::Cell;
use super::notes::Notes;
use super::{FileError, Order};

pub(super) use console::{is_column_range, scale_factor};
pub(super) use literal::{enclosed, split};

/// The cells of an array.
#[derive(Default)]
pub(super) struct Grid<'a> {
    /// The heading of each column, if the columns have any.
    pub names: Vec<Cell<'a>>,
    pub rows: Vec<Vec<Cell<'a>>>,
    /// Whether commas and brackets show where each cell ends, so that it may be an expression.
    pub is_code: bool,
    /// Whether the rows are the pairs of a map whose keys are numbers.
    pub is_map: bool,
    /// The order that the array's type fixes, as NumPy's `poly1d` does.
    pub order: Option<Order>,
    /// The symbol of the type's basis, unless that is the powers.
    pub symbol: Option<&'static str>,
    /// The whole polynomial, as a string of JSON.
    pub text: Option<Cell<'a>>,
}

/// The array that `text` holds, which has no comments. More than `most` cells are refused.
pub(super) fn read<'a>(
    text: Cell<'a>,
    most: usize,
    notes: &mut Notes,
) -> Result<Option<Grid<'a>>, FileError> {
    let grid = match console::read(text, most, notes)? {
        Some(grid) => grid,
        None => match literal::read(text, most)? {
            Some((value, titles)) => shape::grid(value, &titles, notes)?,
            None => return Ok(None),
        },
    };
    grid.rows.iter().flatten().try_for_each(|cell| cell.check_not_elided())?;
    Ok(Some(grid))
}

fn too_long(cell: Cell, most: usize) -> FileError {
    let cause = format!("the array goes on past the limit of {most} entries");
    FileError::about(cell.start, crate::Error::limit(cause))
}

/// Refuses rows of several lengths.
fn check_rectangular(rows: &[Vec<Cell>], what: &str) -> Result<(), FileError> {
    let Some(first) = rows.first() else { return Ok(()) };
    let Some(odd) = rows.iter().find(|row| row.len() != first.len()) else { return Ok(()) };
    rows.iter().flatten().try_for_each(|cell| cell.check_not_elided())?;
    Err(odd.first().or(first.first()).copied().unwrap_or_default().fault(format_args!(
        "an entry is missing: this {what} has {}, and the first has {}",
        odd.len(),
        first.len()
    )))
}

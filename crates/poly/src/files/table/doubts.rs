//! Tables that were read in their usual way, but that are also written to mean something else.

use numtower::Number;

use super::TableReader;
use super::body::Body;
use super::column::Column;
use super::heading::{Heading, numbers_columns};
use crate::files::FileError;
use crate::files::notes::Notes;
use crate::files::numeral::{is_digits, split_sign};
use crate::files::rows::{Delimiter, Row};

pub fn raise(
    options: &TableReader,
    body: &Body,
    heading: &Heading,
    sample: &[Row],
    columns: &[Column],
    notes: &mut Notes,
) -> Result<(), FileError> {
    let first = heading.first.line.trimmed();
    let is_bare = matches!(body, Body::Delimited(..)) && !heading.has_names();
    if is_bare && options.skip == 0 && heading.nearest.is_none() && numbers_columns(&heading.first)
    {
        notes.at(first.start, format_args!("{first} is taken as a point; if it only numbers the columns, as pandas does, add --skip 1"));
    }
    let size = [columns[0].values.len() - 1, heading.width()].map(|count| count.to_string());
    if is_bare
        && columns[0].values.len() > 3
        && heading.first.cells.iter().map(|cell| cell.text).eq(&size)
    {
        notes.at(first.start, format_args!("{first} is taken as a point; if it is the size of the table, pass over it with --skip"));
    }
    let may_be_decimal = |row: &Row| {
        row.line
            .text
            .trim()
            .split_once(',')
            .is_some_and(|(whole, rest)| is_digits(split_sign(whole).1) && is_digits(rest))
    };
    if is_bare
        && options.delimiter.is_none()
        && body.delimiter() == Some(Delimiter::COMMA)
        && sample.iter().all(may_be_decimal)
    {
        let is_padded =
            |row: &&Row| row.cell(1).text.len() > 1 && row.cell(1).text.starts_with('0');
        if let Some(row) = sample.iter().find(is_padded) {
            return Err(row.line.fault(format_args!(
                "{} seems one number with a decimal comma, and a table needs an x and a y: if it has both, add --delimiter comma",
                row.line.trimmed()
            )));
        }
        notes.add(format_args!(
            "{first} is read as an x and a y, not as one number with a decimal comma"
        ));
    }
    if columns[..2].iter().all(|column| ends_in_its_sum(&column.values))
        && let Some(last) = body.rows().last()
    {
        notes.at(
            last.line.start,
            "the last point is the sum of the others: if it is a total, take it out",
        );
    }
    Ok(())
}

/// Floats will do, since this only decides on a note.
fn ends_in_its_sum(values: &[Number]) -> bool {
    let float = |value: &Number| value.to_f64().unwrap_or(f64::NAN);
    values.split_last().is_some_and(|(last, others)| {
        others.len() >= 3
            && (others.iter().map(float).sum::<f64>() / float(last) - 1.0).abs() < 1e-9
    })
}

//! Bare lists of coefficients: on a line or one a line, in brackets or not.

mod cells;
mod entry;

use numtower::{Number, Zero};

use super::decimal::{Decimal, check_total};
use super::error::{line_at, quote};
use super::{Coefficients, FileError, Order};
use crate::{Error, Reader};
use cells::{Cell, Cells, SEVERAL_COLUMNS, Separator};
use entry::Entry;

/// Words that stand for a missing number, and so are never a title.
const GAPS: [&str; 9] = ["n/a", "na", "nan", "null", "none", "nil", "inf", "infinity", "missing"];

/// The lines of words that may stand above a list.
const MOST_TITLES: usize = 100;

/// The coefficients, or `None` if `text` is no list, not even a faulty one.
pub(super) fn read<'a>(
    text: &'a str,
    order: Option<Order>,
    reader: &Reader,
) -> Result<Option<Coefficients>, FileError> {
    // So many cells are too many, even if some are titles. The rest need not be looked at.
    let most = usize::try_from(reader.limits.dense_degree()).unwrap_or(usize::MAX);
    let mut list = Cells::new(text, most.saturating_add(2 + MOST_TITLES));
    if !is_list(&list, order) {
        return Ok(None);
    }
    let mut warnings = Vec::new();
    let titles = list
        .cells
        .windows(2)
        .take(MOST_TITLES)
        .take_while(|pair| is_title(pair[0], pair[1], text))
        .count();
    for title in list.cells.drain(..titles) {
        warnings.push(format!(
            "line {}: {} is taken as a title",
            line_at(text, title.start),
            quote(title.text)
        ));
    }
    if let Some(extra) = list.cells.get(most.saturating_add(1)) {
        let cause = format!("the list goes on past the limit of {most} for a dense degree");
        return Err(FileError::about(extra.start, Error::limit(cause)));
    }
    list.check_layout()?;
    if list.ends_in_empty_cell() {
        warnings
            .push("the list ends in an empty cell, which is not counted as a coefficient".into());
    }
    check_marks(&list.cells)?;

    let mut digits = 0.0;
    let entry =
        |cell: Cell<'a>| Entry::parse(cell.text).ok_or_else(|| not_a_number(cell, list.separator));
    for &cell in &list.cells {
        let entry = entry(cell)?;
        let placed = |error| FileError::about(cell.start, error);
        for decimal in
            [Some(&*entry.re), entry.im.as_deref()].into_iter().flatten().filter_map(Decimal::parse)
        {
            digits += decimal.checked_size(&reader.limits).map_err(placed)?;
        }
        check_total(digits, &reader.limits).map_err(placed)?;
    }
    let degree = list.cells.len() as u64 - 1;
    let order = order.ok_or_else(FileError::without_order)?;

    let mut terms = Vec::with_capacity(list.cells.len());
    let mut has_decimals = false;
    for (&cell, place) in list.cells.iter().zip(0..) {
        let entry = entry(cell)?;
        let mut part = |text: &str| {
            has_decimals |= text.contains('.') && !text.contains('_');
            value(text, reader).map_err(|error| FileError::about(cell.start, error))
        };
        let re = part(&entry.re)?;
        let value = match entry.im.as_deref().map(part).transpose()? {
            Some(im) if !im.is_zero() => Number::complex(re, im),
            _ => re,
        };
        if !value.is_zero() {
            terms.push((if order == Order::Ascending { place } else { degree - place }, value));
        }
    }
    Ok(Some(Coefficients { terms, is_chebyshev: false, has_decimals, warnings }))
}

/// Mostly numbers make a list, where an expression could not be laid out that way or an order was given.
fn is_list(list: &Cells, order: Option<Order>) -> bool {
    let numbers = list.cells.iter().filter(|cell| Entry::parse(cell.text).is_some()).count();
    let is_signed = |cell: &Cell| cell.text.starts_with(['+', '-']);
    let is_no_expression = match list.separator {
        Separator::Comma | Separator::Semicolon => true,
        Separator::Line => !list.cells.iter().skip(1).all(is_signed),
        Separator::Space => false,
    };
    let is_plain =
        |cell: &Cell| !cell.text.contains(|c: char| c.is_alphabetic() || "^*(".contains(c));
    let is_table =
        list.separator == Separator::Line && is_no_expression && list.cells.iter().all(is_plain);
    let has_only_digits = |cell: &Cell| {
        cell.text.contains(|c: char| c.is_ascii_digit()) && !cell.text.contains(char::is_alphabetic)
    };
    let total = list.cells.len();
    total >= 2
        && (numbers == total
            || is_table
            || (2 * numbers > total && is_no_expression)
            || (order.is_some() && (2 * numbers > total || list.cells.iter().all(has_only_digits))))
}

/// A line of words above the numbers. One with a digit may be a coefficient with a remark.
fn is_title(cell: Cell, next: Cell, text: &str) -> bool {
    text[cell.start..next.start].contains('\n')
        && cell.text.starts_with(char::is_alphabetic)
        && !cell.text.contains(|c: char| c.is_ascii_digit())
        && Entry::parse(cell.text).is_none()
        && !GAPS.contains(&cell.text.to_lowercase().as_str())
}

/// Refuses `1,234` where nothing shows that the comma is decimal, `007`, and a mix of commas and points.
fn check_marks(cells: &[Cell]) -> Result<(), FileError> {
    let may_be_thousands = |cell: &&Cell| {
        let (before, after) =
            cell.text.trim_start_matches(['+', '-']).split_once(',').unwrap_or_default();
        (1..=3).contains(&before.len()) && !before.starts_with('0') && after.len() == 3
    };
    let with_comma = || cells.iter().filter(|cell| cell.text.contains(','));
    let has_point = || cells.iter().any(|cell| cell.text.contains('.'));
    let is_group = |cell: &&Cell| {
        cell.text.starts_with('0')
            && cell.text.split('.').next().is_some_and(|whole| {
                whole.len() == 3 && whole.bytes().all(|byte| byte.is_ascii_digit())
            })
    };
    let doubtful = with_comma()
        .next()
        .filter(|_| has_point() || with_comma().all(|cell| may_be_thousands(&cell)));
    match doubtful.or_else(|| cells.iter().skip(1).find(is_group)) {
        None => Ok(()),
        Some(cell) => Err(FileError::at(
            cell.start,
            format_args!(
                "{} may have its thousands marked: write them with no mark, and decimals with a point",
                quote(cell.text)
            ),
        )),
    }
}

fn not_a_number(cell: Cell, separator: Separator) -> FileError {
    if cell.text.is_empty() {
        return FileError::at(cell.start, "a coefficient is missing here: write 0 for it");
    }
    if separator == Separator::Line
        && cell.text.split_ascii_whitespace().all(|word| Entry::parse(word).is_some())
    {
        return FileError::at(cell.start, SEVERAL_COLUMNS);
    }
    FileError::at(cell.start, format_args!("{} is not a number", quote(cell.text)))
}

fn value(text: &str, reader: &Reader) -> Result<Number, Error> {
    match Decimal::parse(text) {
        Some(decimal) if decimal.has_point() && reader.takes_measurements() => {
            Ok(decimal.measured())
        }
        Some(decimal) => Ok(decimal.exact()),
        None => {
            let constant = reader.read::<Number>(text)?.into_poly();
            match constant.is_constant() {
                true => Ok(constant.coefficient(0)),
                false => Err(Error::undefined(format!("{} is not a number", quote(text)))),
            }
        }
    }
}

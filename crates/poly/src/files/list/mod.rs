//! Lists of coefficients: from the cells of an array or of delimited text to terms.

mod columns;
mod layout;

use numtower::Zero;
use numtower::expr::{Expr, Node};

use super::cell::Cell;
use super::notes::Notes;
use super::numeral::{DecimalMark, Numeral, check_total, is_coefficient};
use super::printed::Grid;
use super::rows::entries;
use super::{Body, FileError, Order};
use crate::{Error, Reader};
use columns::Entry;
pub(super) use layout::delimited;

/// The most cells to look at: a power, a real and an imaginary part, and an index, for each term.
pub(super) fn most_cells(reader: &Reader) -> usize {
    usize::try_from(reader.limits.dense_degree())
        .unwrap_or(usize::MAX)
        .saturating_add(100)
        .min(usize::MAX / 8)
        * 4
}

pub(super) fn read(
    grid: Grid,
    given: Option<Order>,
    reader: &Reader,
    notes: &mut Notes,
) -> Result<Body, FileError> {
    if let Some(text) = grid.text {
        return Ok(Body::Rewritten(text.text.into()));
    }
    let (is_code, own_order, symbol, limits) =
        (grid.is_code, grid.order, grid.symbol, &reader.limits);
    let list = columns::entries(grid, given, notes)?;
    if let Some(extra) =
        usize::try_from(limits.dense_degree()).ok().and_then(|most| list.get(most.checked_add(1)?))
    {
        let cause = format!(
            "the list goes on past the limit of {} for a dense degree",
            limits.dense_degree()
        );
        return Err(FileError::about(extra.re.start, Error::limit(cause)));
    }
    let cells = || list.iter().flat_map(Entry::cells);
    let mark = settle_mark(cells, notes)?;

    // All is checked and sized before any number is built.
    let (mut digits, mut has_formulas) = (0.0, false);
    for entry in &list {
        for cell in entry.cells() {
            let placed = |error| FileError::about(cell.start, error);
            match Numeral::coefficient(cell.text, mark) {
                Some(numeral) if entry.im.is_some() && numeral.is_complex() => {
                    return Err(cell.fault(format_args!("{cell} is no real number")));
                }
                Some(numeral) => {
                    digits += numeral.checked_size(cell.scale, limits).map_err(placed)?
                }
                None => has_formulas = formula(cell, is_code).map(|_| true)?,
            }
            check_total(digits, limits).map_err(placed)?;
        }
    }
    let is_bare = list.len() > 1 && list[0].power.is_none();
    if own_order.zip(given).is_some_and(|(own, given)| own != given) {
        notes.add("this type of array has its own order, so the one given is not used");
    }
    let order = own_order
        .or(given)
        .or((!is_bare).then_some(Order::Ascending))
        .ok_or_else(FileError::without_order)?;
    let degree = list.len() as u64 - 1;
    let terms = list.iter().zip(0..).map(|(entry, place)| {
        (
            entry.power.unwrap_or(if order == Order::Ascending { place } else { degree - place }),
            entry,
        )
    });

    if has_formulas || symbol.is_some() {
        let part = |cell: Cell| match Numeral::coefficient(cell.text, mark) {
            Some(numeral) => Ok(numeral.to_string()),
            None => formula(cell, is_code),
        };
        let term = |(power, entry): (u64, &Entry)| {
            let im =
                entry.im.map(part).transpose()?.map_or(String::new(), |im| format!(" + ({im})i"));
            let element = symbol
                .map_or_else(|| format!("x^{power}"), |symbol| format!("{symbol}_{power}(x)"));
            Ok(format!("({}{im})*{element}", part(entry.re)?))
        };
        return Ok(Body::Rewritten(
            terms.map(term).collect::<Result<Vec<_>, FileError>>()?.join(" + "),
        ));
    }
    let (mut found, mut has_decimals) = (Vec::with_capacity(list.len()), false);
    for (power, entry) in terms {
        let mut part = |cell: Cell| {
            let numeral = Numeral::coefficient(cell.text, mark).expect("each cell was checked");
            has_decimals |= numeral.has_decimals();
            numeral
                .value(cell.scale, reader.takes_measurements(), limits)
                .map_err(|error| FileError::about(cell.start, error))
        };
        let value = match (part(entry.re)?, entry.im.map(part).transpose()?) {
            (re, Some(im)) if !im.is_zero() => numtower::Number::complex(re, im),
            (re, _) => re,
        };
        found.extend((!value.is_zero()).then_some((power, value)));
    }
    Ok(Body::of_terms(found, has_decimals))
}

/// The decimal mark. Refuses `1,234` where nothing shows what the comma is, and the `000` of `1,000`.
fn settle_mark<'a, Cells: Iterator<Item = Cell<'a>>>(
    cells: impl Fn() -> Cells,
    notes: &mut Notes,
) -> Result<DecimalMark, FileError> {
    let fits = |cell: &Cell, mark| Numeral::coefficient(cell.text, mark).is_some();
    let with_comma =
        || cells().filter(|cell| cell.text.contains(',') && !cell.starts_with_letter());
    let is_decimal = with_comma()
        .any(|cell| fits(&cell, DecimalMark::Comma) && !fits(&cell, DecimalMark::Point));
    let mark = if is_decimal { DecimalMark::Comma } else { DecimalMark::Point };
    let is_settled = with_comma().any(|cell| cell.text.contains('.') && !fits(&cell, mark.other()));
    let is_open = |cell: &Cell| {
        cell.text.contains(mark.other().symbol())
            && !cell.starts_with_letter()
            && fits(cell, mark)
            && fits(cell, mark.other())
    };
    let is_group = |cell: &Cell| {
        let whole = cell.text.split('.').next().unwrap_or("");
        whole.starts_with('0')
            && whole.len() == 3
            && whole.bytes().all(|byte| byte.is_ascii_digit())
    };
    if let Some(cell) =
        cells().find(is_open).filter(|_| !is_settled).or_else(|| cells().skip(1).find(is_group))
    {
        return Err(cell.fault(format_args!("{cell} may have its thousands marked: write them with no mark, and decimals with a point")));
    }
    if let Some(cell) =
        cells().find(|cell| layout::has_spaced_digits(cell.text) && fits(cell, mark))
    {
        notes.at(cell.start, format_args!("{cell} is read as one number"));
    }
    Ok(mark)
}

/// A constant such as `-sqrt(2)/2` or `1/2 + I/3` in the notation, if the cell may be one.
fn formula(cell: Cell, is_code: bool) -> Result<String, FileError> {
    cell.check_not_elided()?;
    let words = entries(cell, 100);
    if cell.is_empty() {
        return Err(cell.fault("a coefficient is missing here: write 0 for it"));
    } else if words.len() > 1 && words.iter().all(|word| is_coefficient(word.text)) {
        return Err(cell.fault(format_args!(
            "{cell} is not a number, but several: put the same mark between all coefficients"
        )));
    }
    let is_constant = |expr: &Expr| {
        expr.names()
            .all(|(name, _)| ["i", "I", "j", "pi", "e"].iter().any(|constant| name.is(constant)))
            && !matches!(expr.node(), Node::Relation(..) | Node::Centered(..))
    };
    let parsed = (is_code && !cell.text.contains([':', '[', '\n']))
        .then(|| cell.text.parse::<Expr>().ok())
        .flatten();
    let Some(expr) = parsed.filter(is_constant) else {
        let hint = if cell.is_missing() { ": a coefficient is missing" } else { "" };
        return Err(cell.fault(format_args!("{cell} is not a number{hint}")));
    };
    Ok(super::expression::with_unit_i(cell.text, &expr))
}

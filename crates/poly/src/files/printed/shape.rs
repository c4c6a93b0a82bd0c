//! The rows and columns in a tree of brackets: a vector, a matrix, records, or named columns.

use std::collections::HashMap;

use super::literal::{Group, Value};
use super::{Grid, check_rectangular};
use crate::files::cell::{Cell, transposed};
use crate::files::notes::Notes;
use crate::files::numeral::{Decimal, is_coefficient, without_unit};
use crate::files::{FileError, Order};

/// The keyword arguments that change no value.
const HARMLESS: [&str; 14] = [
    "dim",
    "dimnames",
    "device",
    "grad_fn",
    "requires_grad",
    "dtype",
    "shape",
    "symbol",
    "variable",
    "name",
    "class",
    "row.names",
    "domain",
    "window",
];

/// The fields beside `text` that show JSON to be a polynomial of our own.
const OWN_FIELDS: [&str; 3] = ["terms", "coefficients", "factors"];

type Named<'a> = Vec<(Cell<'a>, Value<'a>)>;

/// A line of `titles` with a word for each column is their heading.
pub fn grid<'a>(
    value: Value<'a>,
    titles: &[Cell<'a>],
    notes: &mut Notes,
) -> Result<Grid<'a>, FileError> {
    let mut grid = of(value, notes)?;
    let width = grid.rows.first().map_or(0, Vec::len);
    let heading = titles
        .last_chunk::<2>()
        .filter(|[x, y]| width == 2 && grid.rows.len() > 1 && y.start - x.end() <= 2);
    let titles = match heading.filter(|_| grid.names.is_empty()) {
        Some(heading) => {
            grid.names = heading.to_vec();
            &titles[..titles.len() - 2]
        }
        None => titles,
    };
    titles.iter().for_each(|title| notes.title(*title));
    Ok(grid)
}

fn of<'a>(value: Value<'a>, notes: &mut Notes) -> Result<Grid<'a>, FileError> {
    let mut group = match value {
        Value::Atom(cell) => return Ok(Grid { rows: vec![vec![cell]], ..Grid::default() }),
        Value::Group(group) => *group,
    };
    let (whole, head, transpose) = (group.whole, group.head, group.transpose);
    let is_call = whole.text.ends_with(')')
        && !matches!(head, "" | "c" | "list" | "frame" | "tibble" | "dict");
    let is_passed_on = matches!((head, &group.items[..]), ("list", [Value::Group(_)]));
    let mut grid = if (is_call || is_passed_on) && !group.items.is_empty() {
        check_arguments(&group)?;
        let grid = of(group.items.swap_remove(0), notes)?;
        reshaped(grid, group.named, notes)?
    } else if group.named.is_empty() {
        sequence(group, notes)?
    } else if let Some(stray) = group.items.first() {
        return Err(stray.cell().fault("some entries have a name, and this one has none"));
    } else {
        map(group.named, notes)?
    };
    let (order, symbol) = match head {
        "poly1d" | "pol" | "poly" => (Some(Order::Descending), None),
        "polynomial" | "polrev" => (Some(Order::Ascending), None),
        "chebyshev" | "chebyshevt" => (Some(Order::Ascending), Some("T")),
        "legendre" => (Some(Order::Ascending), Some("P")),
        "hermite" => (Some(Order::Ascending), Some("H")),
        "laguerre" => (Some(Order::Ascending), Some("L")),
        _ => (grid.order, grid.symbol),
    };
    (grid.order, grid.symbol) = (order, symbol);
    if transpose == "'" && grid.rows.iter().flatten().any(|cell| without_unit(cell.text).is_some())
    {
        return Err(whole
            .after()
            .fault("`'` conjugates complex entries: write `.'`, or conjugate them"));
    }
    if !transpose.is_empty() && grid.names.is_empty() {
        grid.rows = transposed(&grid.rows);
    }
    Ok(grid)
}

/// Refuses the arguments after an array that would change what it means.
fn check_arguments(call: &Group) -> Result<(), FileError> {
    let is_name = |cell: Cell| {
        cell.text.trim_start_matches([':', '\'']).chars().all(|c| c.is_alphanumeric() || c == '.')
            && !cell.text.starts_with(|c: char| c.is_ascii_digit())
            && cell.text != "True"
    };
    let positional = call.items[1..].iter().map(Value::cell).find(|cell| !is_name(*cell));
    let named = call.named.iter().map(|(key, _)| *key).find(|key| !key.is_any(&HARMLESS));
    if let Some(argument) = positional.or(named) {
        return Err(argument.fault(format_args!(
            "the argument {argument} may change the array: print the array itself"
        )));
    }
    let ends = |name: &str| match call.named.iter().find(|(key, _)| key.text == name) {
        Some((_, Value::Group(ends))) => Some(
            ends.items.iter().map(|end| end.cell().text.trim_end_matches('.')).collect::<Vec<_>>(),
        ),
        _ => None,
    };
    let usual = || if call.head == "laguerre" { vec!["0", "1"] } else { vec!["-1", "1"] };
    if ends("domain").unwrap_or_else(usual) != ends("window").unwrap_or_else(usual) {
        return Err(call.whole.fault(
            "these coefficients are of a scaled variable, as `domain` is not `window`: print `p.convert()`",
        ));
    }
    Ok(())
}

/// R's `structure` lists a matrix by columns, and then gives its `dim` and its `dimnames`.
fn reshaped<'a>(
    grid: Grid<'a>,
    arguments: Named<'a>,
    notes: &mut Notes,
) -> Result<Grid<'a>, FileError> {
    let (mut size, mut names) = (None, Vec::new());
    for (key, value) in arguments {
        match (key.text, value) {
            ("dim", value) => size = Some((key, vector(value, notes)?.0)),
            ("dimnames", Value::Group(mut both)) => {
                let columns = both.items.pop().filter(|names| names.cell().text != "NULL");
                names =
                    columns.map(|names| vector(names, notes)).transpose()?.unwrap_or_default().0;
            }
            _ => {}
        }
    }
    let Some((key, size)) = size else { return Ok(grid) };
    let cells = grid.rows.concat();
    let size: Vec<usize> =
        size.iter().map(|count| count.text.trim_end_matches('L').parse().unwrap_or(0)).collect();
    match size[..] {
        [height @ (1..), width] if height.checked_mul(width) == Some(cells.len()) => {
            let rows = transposed(&Vec::from_iter(cells.chunks(height).map(<[Cell]>::to_vec)));
            Ok(Grid { names, rows, ..grid })
        }
        _ => Err(key.fault("`dim` is not the size of a matrix of these entries")),
    }
}

/// The k of `(k,)`, which is how SymPy names the k-th power.
fn exponent(monomial: Cell<'_>) -> Option<Cell<'_>> {
    Some(monomial.part(monomial.text.strip_prefix('(')?.strip_suffix(",)")?))
}

/// Pairs of SymPy's monomials and their coefficients as two headed columns, if that is what they are.
fn terms<'a>(pairs: impl Iterator<Item = Option<[Cell<'a>; 2]>>) -> Option<Grid<'a>> {
    let row = |[monomial, coefficient]: [Cell<'a>; 2]| Some(vec![exponent(monomial)?, coefficient]);
    let rows = pairs.map(|pair| row(pair?)).collect::<Option<_>>()?;
    let names = vec![Cell::whole("power"), Cell::whole("coefficient")];
    Some(Grid { names, rows, is_code: true, ..Grid::default() })
}

/// A vector, or a list of rows or of records.
fn sequence<'a>(group: Group<'a>, notes: &mut Notes) -> Result<Grid<'a>, FileError> {
    let Group { whole, items, has_commas, .. } = group;
    if items.is_empty() {
        return Err(whole.fault("the array is empty"));
    }
    let is_record = |item: &Value| matches!(item, Value::Group(group) if !group.named.is_empty() && group.items.is_empty());
    if items.iter().all(is_record) {
        return records(items);
    }
    if items.iter().any(|item| matches!(item, Value::Atom(_))) {
        let rows = vec![items.iter().map(Value::cell).collect()];
        return Ok(Grid { rows, is_code: has_commas, ..Grid::default() });
    }
    let pair = |item: &Value<'a>| match item {
        Value::Group(pair) if pair.items.len() == 2 => Some([0, 1].map(|k| pair.items[k].cell())),
        _ => None,
    };
    if let Some(terms) = terms(items.iter().map(pair)) {
        return Ok(terms);
    }
    let mut grid = Grid { is_code: has_commas, ..Grid::default() };
    for item in items {
        let (row, is_code) = vector(item, notes)?;
        grid.is_code |= is_code;
        grid.rows.push(row);
    }
    check_rectangular(&grid.rows, "row")?;
    if grid.rows.len() > 1 && grid.rows[0].iter().all(|cell| is_word(*cell)) {
        grid.names = grid.rows.remove(0);
    }
    Ok(grid)
}

fn is_word(cell: Cell) -> bool {
    cell.starts_with_letter()
        && !cell.is_missing()
        && !is_coefficient(cell.text)
        && !cell.text.contains(['*', '^'])
        && !cell.is_any(&["pi", "e", "inf"])
        && (!cell.text.contains('(') || cell.text.contains(" ("))
}

/// The cells of one row or one column, and whether they may be expressions.
fn vector<'a>(value: Value<'a>, notes: &mut Notes) -> Result<(Vec<Cell<'a>>, bool), FileError> {
    let whole = value.cell();
    let Grid { names, rows, is_code, order, .. } = of(value, notes)?;
    if !names.is_empty() || order.is_some() || rows.len() > 1 && rows[0].len() > 1 {
        return Err(whole.fault(format_args!("{whole} is neither a row nor a column of numbers")));
    }
    Ok((rows.into_iter().flatten().collect(), is_code))
}

/// The first record names the columns. A field that a later one lacks is an empty cell.
fn records(items: Vec<Value<'_>>) -> Result<Grid<'_>, FileError> {
    let (mut grid, mut columns) = (Grid::default(), HashMap::new());
    let mut written = 0;
    for item in items {
        let Value::Group(record) = item else { continue };
        if grid.rows.is_empty() {
            grid.names = record.named.iter().map(|(key, _)| *key).collect();
            columns = grid.names.iter().map(|key| key.text).zip(0..).collect();
        }
        written += record.named.len();
        if grid.rows.len() * grid.names.len() > 4 * written + 1000 {
            return Err(record.whole.fault("most fields of these records are missing"));
        }
        let mut row = vec![record.whole.after(); grid.names.len()];
        for (key, value) in &record.named {
            match columns.get(key.text).map(|&column| &mut row[column]) {
                Some(cell) if cell.is_empty() => *cell = value.cell(),
                Some(_) => return Err(key.fault(format_args!("the field {key} is given twice"))),
                None => return Err(key.fault(format_args!("the first record has no field {key}"))),
            }
        }
        grid.rows.push(row);
    }
    Ok(grid)
}

fn map<'a>(mut named: Named<'a>, notes: &mut Notes) -> Result<Grid<'a>, FileError> {
    if let Some(terms) = terms(named.iter().map(|(key, value)| Some([*key, value.cell()]))) {
        return Ok(terms);
    }
    let has = |name: &str| named.iter().any(|(key, _)| key.text == name);
    let is_own = OWN_FIELDS.into_iter().any(has);
    let mut take = |name: &str| {
        named.iter().position(|(key, _)| key.text == name).map(|place| named.remove(place).1)
    };
    if is_own && let Some(text) = take("text") {
        return Ok(Grid { text: Some(text.cell()), ..Grid::default() });
    }
    if let Some(data) = take("data").or_else(|| take("points")).or_else(|| take("coefficients")) {
        let (mut grid, columns) = (of(data, notes)?, take("columns"));
        if let Some(columns) = columns {
            grid.names = vector(columns, notes)?.0;
        }
        grid.order = grid.order.or(take("residual").map(|_| Order::Ascending));
        match (
            take("order").map(|order| order.cell().text),
            take("basis").map(|basis| basis.cell()),
        ) {
            (_, Some(basis)) if basis.text != "power" => {
                return Err(
                    basis.fault(format_args!("coefficients in the basis {basis} are not read"))
                );
            }
            (Some("ascending"), _) => grid.order = Some(Order::Ascending),
            (Some("descending"), _) => grid.order = Some(Order::Descending),
            _ => {}
        }
        for (key, _) in named.iter().filter(|(key, _)| !key.is_any(&["index", "schema"])) {
            notes.at(key.start, format_args!("the field {key} is passed over"));
        }
        return Ok(grid);
    }
    let is_number = |key: &Cell| Decimal::parse(key.text).is_some();
    let has_numbers = named.iter().all(|(key, _)| is_number(key));
    let keys: Vec<Cell> = named.iter().map(|(key, _)| *key).collect();
    if named.iter().all(|(_, value)| matches!(value, Value::Atom(_))) {
        let values = named.iter().map(|(_, value)| value.cell()).collect();
        return Ok(match has_numbers {
            true => Grid {
                rows: transposed(&[keys, values]),
                is_code: true,
                is_map: true,
                ..Grid::default()
            },
            false => Grid { names: keys, rows: vec![values], is_code: true, ..Grid::default() },
        });
    }
    let inner_keys = |value: &Value<'a>| match value {
        Value::Group(group) if group.items.is_empty() => {
            group.named.iter().map(|(key, _)| *key).collect()
        }
        _ => Vec::new(),
    };
    let labels = inner_keys(&named[0].1);
    // `A = (1, 2)` is a point, where `a = [1, 2]` is a column.
    let is_point = |(key, value): &(Cell, Value)| {
        value.cell().text.starts_with('(')
            && !key.is_any(&["x", "y"])
            && matches!(value, Value::Group(pair) if pair.items.len() == 2)
    };
    let is_by_row = named.iter().all(is_point)
        || has_numbers && labels.first().is_some_and(|label| !is_number(label));
    let (whole, mut items) =
        (keys[0], named.into_iter().map(|(_, value)| value).collect::<Vec<_>>());
    if let Some(stray) = items.iter().find(|item| matches!(item, Value::Atom(_))) {
        return Err(stray
            .cell()
            .fault(format_args!("{} stands among arrays, and is none", stray.cell())));
    }
    if is_by_row {
        return sequence(Group { whole, items, ..Group::default() }, notes);
    }
    let columns = match labels.is_empty() {
        true => items
            .drain(..)
            .map(|item| Ok(vector(item, notes)?.0))
            .collect::<Result<Vec<_>, FileError>>()?,
        false => records(items)?.rows,
    };
    check_rectangular(&columns, "array")?;
    Ok(Grid { names: keys, rows: transposed(&columns), is_code: true, ..Grid::default() })
}

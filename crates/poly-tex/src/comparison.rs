//! Computed values beside the true ones, and the anatomy of a floating-point number.

use numtower::format::{Class, Float};
use numtower::tabulate::Comparison;
use numtower::{Notation, Num, Number, Sci};

use crate::{Align, Cell, Table};

/// The most digits of an integer, or of either part of a fraction, that is written out.
const LONGEST_EXACT: u64 = 30;

/// A fraction as a decimal: whole if it ends within `digits` digits, and otherwise rounded to them.
/// An integer of up to 30 digits stays as it is, and so does what is not exact, unless it
/// is zero to `digits` places.
///
/// ```
/// use numtower::Rat;
///
/// assert_eq!(poly_tex::in_decimals(&Rat::new(1, 8).into(), 5).to_string(), "0.125");
/// assert_eq!(poly_tex::in_decimals(&Rat::new(2, 3).into(), 5).to_string(), "0.66667");
/// ```
pub fn in_decimals(x: &Number, digits: u64) -> Number {
    if let Number::Sci(ball) = x {
        let is_nothing = ball.precision() == Some(0) && ball.last_place() <= Some(-(digits as i64));
        return if is_nothing { 0.into() } else { x.clone() };
    }
    match x.clone().simplify() {
        Number::Int(n) if n.digit_count() > digits.max(LONGEST_EXACT) => n.to_sci(digits).into(),
        Number::Rat(x) => match x.to_sci(digits) {
            ending if ending.round_to(digits, Default::default()).is_exact() => {
                poly::layout::decimal(x.into())
            }
            rounded => rounded.into(),
        },
        Number::Complex(z) => {
            Number::complex(in_decimals(&z.re, digits), in_decimals(&z.im, digits))
        }
        other => other,
    }
}

/// An error with a power of ten, or 0 if it cannot be told from that.
pub fn error_text(error: &Sci) -> String {
    if error.may_be_zero() { "0".to_owned() } else { error.to_text(Notation::Scientific) }
}

/// The result of a comparison as it prints.
pub fn value_text(comparison: &Comparison, digits: u64) -> String {
    comparison
        .float()
        .map_or_else(|| in_decimals(comparison.value(), digits).to_string(), Float::to_string)
}

/// A column of numbers, all as fractions if they are short ones, and otherwise all as decimals.
pub(crate) fn uniform(numbers: &[Number], digits: u64) -> Vec<Cell> {
    let cell = |x: &Number| Cell::math(&in_decimals(x, digits));
    let is_ending = |x: &Number| in_decimals(x, digits) == *x && x.is_exact();
    match numbers.iter().all(is_short_fraction) && !numbers.iter().all(is_ending) {
        true => numbers.iter().map(Cell::math).collect(),
        false => numbers.iter().map(cell).collect(),
    }
}

fn is_short_fraction(x: &Number) -> bool {
    match x {
        Number::Rat(x) => x.numer().digit_count().max(x.denom().digit_count()) <= LONGEST_EXACT / 2,
        other => matches!(other, Number::Int(_)),
    }
}

/// The rows of a sequence. The true values and the errors have columns if any row has them, and so do
/// exact values that are short fractions.
pub fn comparison_table(
    index: &str,
    value: Cell,
    rows: &[(i64, &Comparison)],
    digits: u64,
) -> Table {
    let mut table = Table::new([]).abridged();
    table.column(Cell::name(index), Align::Right, rows.iter().map(|(k, _)| Cell::math(k)));
    table.column(
        value,
        Align::Point,
        rows.iter().map(|(_, row)| Cell::number(value_text(row, digits))),
    );
    let mut column = |title: &str, align, cell: &dyn Fn(&Comparison) -> Option<Cell>| {
        let cells: Vec<Option<Cell>> = rows.iter().map(|(_, row)| cell(row)).collect();
        if cells.iter().any(Option::is_some) {
            table.column(title, align, cells.into_iter().map(Option::unwrap_or_default));
        }
    };
    column("true", Align::Point, &|row| Some(Cell::math(&in_decimals(row.truth()?, digits))));
    column("error", Align::Left, &|row| Some(Cell::number(error_text(&row.error()?))));
    if rows.iter().all(|(_, row)| is_short_fraction(row.value()))
        && rows.iter().any(|(_, row)| !in_decimals(row.value(), digits).is_exact())
    {
        column("exactly", Align::Left, &|row| Some(Cell::math(row.value())));
    }
    table
}

/// One result, with the true value and the errors under it.
pub fn comparison_summary(comparison: &Comparison, digits: u64) -> Table {
    let mut table = Table::new([Align::Left; 2]);
    table.row(["value".into(), Cell::number(value_text(comparison, digits))]);
    if matches!(comparison.value(), Number::Rat(_)) && is_short_fraction(comparison.value()) {
        table.row(["exactly".into(), Cell::math(comparison.value())]);
    }
    add_truth(&mut table, comparison, digits);
    table
}

fn add_truth(table: &mut Table, comparison: &Comparison, digits: u64) {
    if let Some(truth) = comparison.truth() {
        table.row(["true".into(), Cell::math(&in_decimals(truth, digits))]);
    }
    if let Some(error) = comparison.error() {
        let mut cell = Cell::number(error_text(&error));
        if let Some(relative) = comparison.relative_error().filter(|_| !error.may_be_zero()) {
            cell = cell + ", relative ".into() + Cell::number(error_text(&relative));
        }
        if let Some(ulps) = comparison.ulps().filter(|_| !error.may_be_zero()) {
            cell = cell + ", or ".into() + Cell::math(&ulps) + " ulp".into();
        }
        table.row(["error".into(), cell]);
    }
}

/// The encoding in hexadecimal, if the format has one.
pub fn hex(x: &Float) -> Option<String> {
    let (wide, fine) = x.format()?.field_widths()?;
    Some(format!("{:01$X}", x.to_bits()?, (1 + wide + fine).div_ceil(4) as usize))
}

/// The sign, exponent and fraction fields, if the format has them.
pub fn bit_fields(x: &Float) -> Option<String> {
    let (wide, fine) = x.format()?.field_widths()?;
    let bits = format!("{:01$b}", x.to_bits()?, (1 + wide + fine) as usize);
    Some(format!("{} {} {}", &bits[..1], &bits[1..=wide as usize], &bits[wide as usize + 1..]))
}

/// A stored number's digits, bits, exact value, ulp and neighbours, and its error if `comparison` has it.
///
/// ```
/// use numtower::format::Format;
///
/// let table = poly_tex::float_table(&Format::BINARY16.store(5)?, None, 5).to_string();
/// assert!(table.contains("bits    0 10001 0100000000"));
/// # Ok::<(), numtower::Error>(())
/// ```
pub fn float_table(x: &Float, comparison: Option<&Comparison>, digits: u64) -> Table {
    let mut table = Table::new([Align::Left; 2]);
    let base = x.format().map_or(10, |format| format.base());
    let power =
        |exponent: i64| Cell::new(format!("{base}^{exponent}"), format!("{base}^{{{exponent}}}"));
    let place = x
        .significand()
        .zip(x.format())
        .map(|((_, exponent), format)| exponent + 1 - format.digits() as i64);
    let remark = if x.class() == Class::Subnormal { ", subnormal" } else { "" };
    let rows = [
        ("value", Some(Cell::math(x))),
        (
            "digits",
            x.significand().map(|(digits, exponent)| {
                Cell::plain(&digits)
                    + Cell::new(" × ", " \\times ")
                    + power(exponent)
                    + remark.into()
            }),
        ),
        ("bits", bit_fields(x).map(|bits| Cell::new(&bits, bits.replace(' ', "\\;")))),
        ("hex", hex(x).map(Cell::from)),
        ("exact", x.to_rat().ok().map(|exact| Cell::math(&poly::layout::decimal(exact.into())))),
        (
            "ulp",
            x.ulp().map(|ulp| {
                let size = Cell::number(error_text(&ulp.to_sci(3)));
                place.map_or(size.clone(), |place| {
                    power(place) + Cell::new(" ≈ ", " \\approx ") + size
                })
            }),
        ),
        ("below", x.next_down().as_ref().map(Cell::math)),
        ("above", x.next_up().as_ref().map(Cell::math)),
    ];
    rows.into_iter()
        .filter_map(|(name, cell)| Some([name.into(), cell?]))
        .for_each(|row| table.row(row));
    comparison.into_iter().for_each(|comparison| add_truth(&mut table, comparison, digits));
    table
}

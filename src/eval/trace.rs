//! `--trace`: each operation with its digits, and where they were lost.

use numtower::expr::Step;
use numtower::{Number, Sci, Zero};
use poly_tex::{Align, Cell, Table};
use serde_json::{Value, json};

use crate::failure::Outcome;
use crate::output::{Format, Output};

/// An exact number longer than this is shown rounded.
const LONGEST_EXACT: u64 = 40;

/// The digits that such a number is shown with.
const SHORTENED_DIGITS: u64 = 12;

/// A `sum` can have millions of steps. Only this many are kept.
const MOST_ROWS: usize = 100_000;

#[derive(Default)]
pub struct Trace {
    rows: Vec<Row>,
    /// The decimal digits of the format in use.
    digits: Option<u64>,
}

struct Row {
    operation: &'static str,
    operands: Vec<Number>,
    result: Number,
    /// The leading digits that a sum or a difference cancelled.
    cancelled: u64,
    /// The rounding error of this operation alone, in units of a format's last place.
    ulps: Option<Sci>,
}

impl Trace {
    pub fn with_digits(digits: u64) -> Self {
        Self { rows: Vec::new(), digits: Some(digits) }
    }

    /// Records a step, unless one of its values is no number.
    pub fn push<T>(
        &mut self,
        step: &Step<'_, T>,
        to_number: impl Fn(&T) -> Option<Number>,
        ulps: Option<Sci>,
    ) {
        if self.is_full() {
            return;
        }
        let operands: Option<Vec<Number>> = step.operands().iter().map(&to_number).collect();
        if let (Some(operands), Some(result)) = (operands, to_number(step.result())) {
            let is_sum = matches!(step.operation(), "+" | "-");
            let cancelled =
                if is_sum { cancelled_digits(&operands, &result, self.digits) } else { 0 };
            self.rows.push(Row { operation: step.operation(), operands, result, cancelled, ulps });
        }
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn is_full(&self) -> bool {
        self.rows.len() >= MOST_ROWS
    }

    /// In text the steps come first, so that they show how far a failed evaluation got.
    pub fn print_first(&self, out: &mut Output) -> Outcome {
        if out.format() == Format::Text && !self.is_empty() {
            out.show(&self.table())?;
        }
        if self.is_full() {
            out.note(format_args!("only the first {MOST_ROWS} steps are shown"));
        }
        Ok(())
    }

    pub fn lost_digits(&self) -> bool {
        self.rows.iter().any(|row| row.cancelled > 0)
    }

    pub fn table(&self) -> Table {
        let has_radii = self.rows.iter().any(|row| row.certain_digits().is_some());
        let has_ulps = self.rows.iter().any(|row| row.ulps.is_some());
        let titles = ["operation", "result", if has_ulps { "rounded by" } else { "digits" }];
        let mut table = Table::new([Align::Left, Align::Left, Align::Right, Align::Right])
            .heading(titles.into_iter().chain(has_radii.then_some("certain")))
            .abridged();
        for row in &self.rows {
            let digits = match (row.precision(), &row.result) {
                _ if has_ulps => {
                    row.ulps.as_ref().map(|ulps| format!("{ulps} ulp")).unwrap_or_default()
                }
                (Some(digits), _) => digits.to_string(),
                (None, result) if is_float(result) => "float".to_owned(),
                (None, _) => "exact".to_owned(),
            };
            let mut cells = vec![row.formula(), brief(&row.result), digits.into()];
            if has_radii {
                cells.push(
                    row.certain_digits().map_or_else(Cell::default, |n| n.to_string().into()),
                );
            }
            match row.cancelled {
                0 => {}
                1 => cells.push("cancellation: 1 digit lost".into()),
                lost => cells.push(format!("cancellation: {lost} digits lost").into()),
            }
            table.row(cells);
        }
        table
    }

    pub fn json(&self) -> Value {
        let row = |row: &Row| {
            let mut fields = json!({
                "operation": row.operation,
                "operands": row.operands.iter().map(super::json::number).collect::<Value>(),
                "result": super::json::number(&row.result),
                "cancelled": row.cancelled,
            });
            if let Some(ulps) = &row.ulps {
                fields["ulps"] = json!(poly_tex::error_text(ulps));
            }
            fields
        };
        self.rows.iter().map(row).collect()
    }
}

impl Row {
    fn precision(&self) -> Option<u64> {
        decimals(&self.result).filter_map(Sci::precision).min()
    }

    fn certain_digits(&self) -> Option<u64> {
        decimals(&self.result).filter_map(Sci::certain_digits).min()
    }

    fn formula(&self) -> Cell {
        use poly_tex::Tex;
        let name = self.operation;
        if name.starts_with(char::is_alphabetic) {
            let cells: Vec<Cell> = self.operands.iter().map(brief).collect();
            let list =
                |form: fn(&Cell) -> String| cells.iter().map(form).collect::<Vec<_>>().join(", ");
            let tex = format!("\\operatorname{{{name}}}\\left({}\\right)", list(Cell::tex));
            return Cell::new(format!("{name}({})", list(Cell::to_string)), tex);
        }
        let [a, b] = [0, 1].map(|side| {
            let cell = brief(&self.operands[side]);
            let text = cell.to_string();
            let is_compound = matches!(self.operands[side], Number::Complex(_) | Number::Rat(_));
            if text.starts_with('-') && (side == 1 || name == "^") || is_compound && text != "i" {
                return Cell::new(format!("({text})"), format!("\\left({}\\right)", cell.tex()));
            }
            cell
        });
        let tex = match name {
            "^" if a.to_string().contains('E') => {
                format!("\\left({}\\right)^{{{}}}", a.tex(), b.tex())
            }
            "^" => format!("{}^{{{}}}", a.tex(), b.tex()),
            "/" => format!("\\frac{{{}}}{{{}}}", a.tex(), b.tex()),
            "*" => format!("{} \\cdot {}", a.tex(), b.tex()),
            _ => format!("{} {name} {}", a.tex(), b.tex()),
        };
        Cell::new(format!("{a} {name} {b}"), tex)
    }
}

fn parts(value: &Number) -> Vec<&Number> {
    match value {
        Number::Complex(z) => vec![&z.re, &z.im],
        real => vec![real],
    }
}

fn decimals(value: &Number) -> impl Iterator<Item = &Sci> {
    parts(value).into_iter().filter_map(|part| match part {
        Number::Sci(x) => Some(x),
        _ => None,
    })
}

fn is_float(value: &Number) -> bool {
    matches!(parts(value)[0], Number::Float(_))
}

fn brief(value: &Number) -> Cell {
    let length = match value {
        Number::Int(x) => x.digit_count(),
        Number::Rat(x) => x.numer().digit_count() + x.denom().digit_count(),
        _ => 0,
    };
    match (length > LONGEST_EXACT).then(|| value.to_sci(SHORTENED_DIGITS)) {
        Some(Ok(short)) => {
            Cell::new(format!("~{short}"), format!("{{\\sim}}{}", poly_tex::Tex::tex(&short)))
        }
        _ if value.is_nan() => "NaN".into(),
        _ => Cell::math(value),
    }
}

/// How many places the first digit of the result lies below that of the larger operand. Exact
/// arithmetic loses nothing. What cancels to zero has lost all the digits it had.
fn cancelled_digits(operands: &[Number], result: &Number, stored: Option<u64>) -> u64 {
    const FLOAT_DIGITS: u64 = 16;
    if decimals(result).next().is_none() && !is_float(result) {
        return 0;
    }
    let lead = |value: &Number| {
        let significant =
            parts(value).into_iter().filter_map(|part| part.to_sci(FLOAT_DIGITS).ok());
        significant
            .filter(|x| x.precision() != Some(0) && !x.is_zero())
            .filter_map(|x| x.leading_exponent())
            .max()
    };
    let Some(before) = operands.iter().filter_map(lead).max() else { return 0 };
    let had = operands.iter().flat_map(decimals).filter_map(Sci::precision).min();
    match lead(result) {
        Some(after) if after < before => before.abs_diff(after),
        Some(_) => 0,
        None => had.or(stored).unwrap_or(FLOAT_DIGITS),
    }
}

//! The steps of a run, for people to read.

use numtower::{Notation, Num, Number, Rounding, Sci, Zero};
use poly::iterate::{Report, Step};
use poly_tex::{Align, Cell, Table};

use super::{Experiment, MethodName};

/// An iterate is shown with at most this many digits, so that a row fits a terminal.
const MOST_DIGITS: u64 = 36;

/// The ends of a bracket and the iterate share a row, so each has at most this many digits.
const BRACKET_DIGITS: u64 = 12;

/// What the rows of a run show.
#[derive(Clone, Copy)]
pub struct Rows {
    pub method: MethodName,
    /// The number of the first start, if the starts are counted.
    pub first: Option<u32>,
    pub has_bracket: bool,
}

impl Rows {
    /// The starts and the steps, each with its number.
    pub fn of(self, report: &Report<Number>) -> impl Iterator<Item = (usize, &Step<Number>)> {
        let all = report.starts().iter().chain(report.steps()).enumerate();
        all.map(move |(row, step)| {
            (self.first.map_or(step.index(), |first| first as usize + row), step)
        })
    }
}

pub fn steps(report: &Report<Number>, experiment: &Experiment<'_>, shown: Rows) -> Table {
    let rows: Vec<&Step<Number>> = shown.of(report).map(|(_, step)| step).collect();
    let is_complex = rows.iter().any(|step| !step.x().is_real());
    let most = if shown.has_bracket { BRACKET_DIGITS } else { MOST_DIGITS >> u8::from(is_complex) };
    let digits = experiment.digits().min(most);
    let residual = if shown.method.seeks_fixed_point() { "g(x) - x" } else { "f(x)" };
    let ends = if shown.has_bracket { &["a", "b"][..] } else { &[] };
    let symbols = [&["n"], ends, &["x", residual]]
        .concat()
        .into_iter()
        .map(|symbol| Cell::new(symbol, symbol));
    let mut table =
        Table::new([Align::Right].into_iter().chain(vec![Align::Point; 4 + ends.len()]))
            .heading(symbols.chain(["step".into(), "digits".into()]));
    for (number, step) in shown.of(report) {
        let is_brief = step.index() == 0 || shown.has_bracket;
        let iterate = if is_brief { brief(step.x(), digits) } else { shortened(step.x(), digits) };
        let end =
            |k: usize| step.bracket().map(|ends| math(brief(&ends[k], digits))).unwrap_or_default();
        let before = [math(number.to_string())].into_iter().chain((0..ends.len()).map(end));
        table.row(before.chain([
            math(iterate),
            step.residual().map(rough).map(math).unwrap_or_default(),
            step.change().map(rough).map(math).unwrap_or_default(),
            match step.correct_digits() {
                Some(f64::INFINITY) => "all".into(),
                _ => correct_digits(step).map(math).unwrap_or_default(),
            },
        ]));
    }
    let precisions: Vec<Option<u64>> = rows.iter().map(|step| step.precision()).collect();
    if precisions.iter().flatten().min() != precisions.iter().flatten().max() {
        let cell =
            |digits: Option<u64>| digits.map(|digits| math(digits.to_string())).unwrap_or_default();
        table.column("precision", Align::Right, precisions.into_iter().map(cell));
    }
    if rows.iter().any(|step| is_fraction(step.x())) {
        let cell = |step: &&Step<Number>| {
            if is_fraction(step.x()) { Cell::math(step.x()) } else { Cell::default() }
        };
        table.column("exactly", Align::Left, rows.iter().map(cell));
    }
    table
}

pub fn math(printed: String) -> Cell {
    let tex = poly_tex::number(&printed);
    Cell::new(printed, tex)
}

/// The correct digits to a tenth, rounded down.
pub fn correct_digits(step: &Step<Number>) -> Option<String> {
    step.correct_digits().map(|digits| format!("{:.1}", (digits * 10.0 + 1e-6).floor() / 10.0))
}

pub fn is_fraction(x: &Number) -> bool {
    match x {
        Number::Complex(z) => is_fraction(&z.re) && is_fraction(&z.im),
        _ => matches!(x, Number::Int(_) | Number::Rat(_)),
    }
}

/// Prints each part of a finite number, as a `Sci` of at most so many digits.
fn by_parts(x: &Number, digits: u64, print: impl Fn(Sci) -> String) -> String {
    let part = |part: &Number| match part.to_sci(digits) {
        _ if part.is_zero() => "0".to_owned(),
        Ok(value) if value.may_be_zero() => {
            format!("0±{:.0E}", Sci::ZERO.widened(&value).radius().round_to(1, Rounding::Ceil))
        }
        Ok(value) => {
            let most = [value.precision(), value.certain_digits()].into_iter().flatten();
            print(value.round_to(most.fold(digits, u64::min), Rounding::HalfAway))
        }
        Err(_) => part.to_string(),
    };
    let parts = x.clone().into_parts();
    let (re, im) = (part(&parts.re), part(&parts.im));
    let bracketed = |text: String| if text.contains('±') { format!("({text})") } else { text };
    match (re.as_str(), im.as_str()) {
        (_, "0") => re,
        ("0", _) => bracketed(im) + "i",
        _ => format!(
            "{}{}{}i",
            bracketed(re),
            if im.starts_with('-') { "" } else { "+" },
            bracketed(im.clone())
        ),
    }
}

fn shortened(x: &Number, digits: u64) -> String {
    match x {
        _ if digits > 16 && matches!(x.clone().into_parts().re, Number::Float(_)) => x.to_string(),
        _ => by_parts(x, digits, |part| part.to_string()),
    }
}

/// At most so many digits, without trailing zeros.
pub fn brief(x: &Number, digits: u64) -> String {
    let digits = if matches!(x, Number::Float(_)) { digits.min(15) } else { digits };
    by_parts(x, digits, |part| {
        let is_cut = part.leading_exponent() >= Some(digits as i64);
        part.to_exact().to_text(if is_cut { Notation::Scientific } else { Notation::General })
    })
}

/// Three digits and an exponent, or `0±r` for a value that has no certain digit.
pub fn rough(x: &Number) -> String {
    in_exponent_form(x, if x.is_real() { 3 } else { 2 })
}

pub fn in_exponent_form(x: &Number, digits: u64) -> String {
    by_parts(x, digits, |part| part.to_text(Notation::Scientific).replace(".E", "E"))
}

//! The steps of a run, for programs to read: JSON and CSV.

use numtower::Number;
use poly::iterate::{Ending, Proof, Report, Root, Step};
use serde_json::{Value, json};

use super::MethodName;
use super::table::{Rows, correct_digits, in_exponent_form, is_fraction};
use crate::failure::{Failure, Outcome};

/// A rounded residual or step is given to this many digits.
const DIGITS: u64 = 16;

/// The iterate, the residual, the step and the correct digits.
fn fields(step: &Step<Number>) -> [Option<String>; 4] {
    let print =
        |x: &Number| if is_fraction(x) { x.to_string() } else { in_exponent_form(x, DIGITS) };
    [
        Some(step.x().to_string()),
        step.residual().map(print),
        step.change().map(print),
        correct_digits(step),
    ]
}

fn step_json((number, step): (usize, &Step<Number>)) -> Value {
    let [x, residual, change, digits] = fields(step);
    let mut row = json!({
        "n": number, "x": x, "residual": residual, "step": change, "digits": digits,
        "precision": step.precision(),
    });
    if let Some(ends) = step.bracket() {
        row["bracket"] = json!(ends.each_ref().map(Number::to_string));
    }
    row
}

/// An estimate makes no digit certain.
fn root_json(root: &Root) -> Value {
    let mut json = crate::eval::json::number(root.value());
    for path in ["/certain_digits", "/re/certain_digits", "/im/certain_digits"] {
        if let Some(digits) = json.pointer_mut(path).filter(|_| root.proof().is_none()) {
            *digits = 0.into();
        }
    }
    json
}

fn report_json(rows: Rows, report: &Report<Number>) -> Value {
    let ending = match report.ending() {
        Ending::Converged => "converged",
        Ending::NoDigitLeft => "no-digit-left",
        Ending::Stopped => "stopped",
        Ending::WithinTolerance => "within-tolerance",
        Ending::Cycle { .. } => "cycle",
        Ending::Diverged => "diverged",
        Ending::ZeroDerivative => "zero-derivative",
        Ending::Pole => "pole",
        Ending::Jump => "jump",
        Ending::Stalled => "stalled",
        _ => "failed",
    };
    let proof = report.root().and_then(|root| root.proof()).map(|proof| match proof {
        Proof::ExactZero => "exact-zero",
        Proof::SignChange => "sign-change",
        Proof::IntervalNewton => "interval-newton",
        _ => "other",
    });
    json!({
        "method": rows.method.to_string(),
        "ending": ending,
        "root": report.root().map(root_json),
        "proof": proof,
        "order": report.order().map(|order| format!("{order:.2}")),
        "starts": rows.of(report).take(report.starts().len()).map(step_json).collect::<Value>(),
        "iterations": rows.of(report).skip(report.starts().len()).map(step_json).collect::<Value>(),
    })
}

pub fn json(rows: Rows, reports: &[Report<Number>]) -> Value {
    let mut runs = reports.iter().map(|report| report_json(rows, report));
    match rows.method {
        MethodName::DurandKerner => json!({"runs": runs.collect::<Value>()}),
        _ => runs.next().unwrap_or_default(),
    }
}

/// With Durand–Kerner, a first column says which root a row belongs to.
pub fn csv(rows: Rows, reports: &[Report<Number>]) -> Outcome<String> {
    let skipped = usize::from(rows.method != MethodName::DurandKerner);
    let mut writer = csv::Writer::from_writer(Vec::new());
    let heading = ["run", "n", "x", "residual", "step", "digits", "precision", "a", "b"];
    let width = heading.len() - if rows.has_bracket { 0 } else { 2 };
    writer.write_record(&heading[skipped..width]).map_err(Failure::input)?;
    for (run, report) in (1..).zip(reports) {
        for (number, step) in rows.of(report) {
            let ends = [0, 1].map(|k| step.bracket().map(|ends| ends[k].to_string()));
            let counts = [run, number].map(|count| Some(count.to_string()));
            let precision = step.precision().map(|digits| digits.to_string());
            let record =
                counts.into_iter().chain(fields(step)).chain([precision]).chain(ends).take(width);
            writer
                .write_record(record.skip(skipped).map(Option::unwrap_or_default))
                .map_err(Failure::input)?;
        }
    }
    String::from_utf8(writer.into_inner().map_err(Failure::input)?).map_err(Failure::input)
}

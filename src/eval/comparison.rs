//! `eval` of an equation or a comparison.

use numtower::expr::{Evaluator, Expr};
use poly_tex::Cell;
use serde_json::json;

use crate::failure::{Failure, Outcome};
use crate::output::{Format, Output};

pub fn run(expr: &Expr, text: &str, evaluator: &Evaluator, out: &mut Output) -> Outcome {
    let truth = evaluator.decide(expr).map_err(|error| Failure::in_text(error, text))?;
    print(truth, out)?;
    if truth.is_none() {
        out.note(match evaluator.is_measured(expr) {
            true => {
                "the two sides overlap within their radii; --exact takes plain decimals as typed"
            }
            false => "the two sides agree to every digit computed, which does not prove them equal",
        });
    }
    Ok(())
}

pub fn print(truth: Option<bool>, out: &mut Output) -> Outcome {
    let word = truth.map_or("undecided", |holds| if holds { "true" } else { "false" });
    match out.format() {
        Format::Json => out.json(&json!({"type": "truth", "text": word, "value": truth})),
        _ => out.show(&Cell::new(word, format!("\\text{{{word}}}"))),
    }
}

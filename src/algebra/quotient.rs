//! What only quotients have: partial fractions, residues, and zeros that may cancel poles.

use numtower::Number;
use poly::analysis::{FactorOptions, Over};
use poly::rational::{PartialFraction, Residue};
use poly::{ErrorKind, Formula, Style};
use poly_tex::{Steps, residues_table};
use serde_json::{Value, json};

use super::answer::{Answer, constant};
use super::operands::Operands;
use crate::failure::Outcome;
use crate::input::Source;
use crate::output::{Format, Output};

/// At most so many pairs that may cancel are named.
const MOST_NAMED: usize = 5;

/// Past this degree, solving both parts would take too long for a note.
const HIGHEST_COMPARED: u64 = 2000;

pub fn partial_fractions(
    operands: &Operands,
    over: Over,
    shows_steps: bool,
    style: &Style,
    out: &mut Output,
) -> Outcome<Answer> {
    let (formula, digits) = (&operands.formula, operands.precision.digits());
    let options = FactorOptions::new().over(over).digits(digits).context(out.context());
    let placed = |error| operands.source.failure(error);
    let result = formula.partial_fractions_with(&options).map_err(placed)?;
    let answer = Answer::certified(result, |partial| {
        let parts = partial.fractions().iter().flat_map(|f| [f.numerator(), f.factor()]);
        let terms = parts.chain([partial.polynomial()]).flat_map(|p| p.terms());
        let answer = Answer::new(partial.layout(style), terms.map(|(_, c)| c))?;
        if out.format() != Format::Json {
            return Ok(answer);
        }
        let entry = |f: &PartialFraction<Number>| {
            let [numerator, factor] =
                [f.numerator(), f.factor()].map(|p| p.layout(style).to_string());
            json!({"numerator": numerator, "factor": factor, "power": f.power()})
        };
        Ok(answer
            .with("polynomial", partial.polynomial().layout(style).to_string())
            .with("fractions", Value::from_iter(partial.fractions().iter().map(entry))))
    })?;
    if !shows_steps {
        return Ok(answer);
    }
    let steps = formula.read_rational()?.partial_fraction_steps(&options)?;
    Ok(answer.with_steps(steps.sheet(style), &steps.result().layout(style)))
}

/// `roots --residues`.
pub fn residues(source: &Source, digits: u64, out: &mut Output) -> Outcome {
    let formula = source.formula()?.context(out.context());
    let options = FactorOptions::new().over(Over::Complex).digits(digits).context(out.context());
    let partial =
        formula.partial_fractions_with(&options).map_err(|error| source.failure(error))?;
    let (residues, style) = (partial.residues(), Style::new().decimals(formula.has_decimals()));
    match out.format() {
        Format::Json => {
            let entry = |residue: &Residue| {
                let [pole, value] =
                    [residue.pole(), residue.value()].map(|c| constant(c, &style).to_string());
                json!({"pole": pole, "order": residue.order(), "residue": value})
            };
            out.json(&json!({"residues": Value::from_iter(residues.iter().map(entry))}))?;
        }
        Format::Text if residues.is_empty() => out.line("no poles")?,
        Format::Tex if residues.is_empty() => out.line(r"\emptyset")?,
        Format::Text | Format::Tex => out.show(&residues_table(&residues, &style))?,
    }
    out.doubts(&partial);
    note_cancelling(&formula, digits, out)
}

/// Points out each zero that inexact coefficients cannot tell from a pole.
pub fn note_cancelling(formula: &Formula, digits: u64, out: &mut Output) -> Outcome {
    if !formula.has_constants() && !formula.is_measured() || !formula.is_quotient() {
        return Ok(());
    }
    let parts = [formula.numerator(), formula.denominator()].map(|p| p.enclose(digits));
    let [Ok(above), Ok(below)] = parts else { return Ok(()) };
    let is_short = above.degree().max(below.degree()) <= Some(HIGHEST_COMPARED);
    let pairs =
        match is_short.then(|| formula.clone().context(out.context()).may_cancel(digits.min(30))) {
            Some(Ok(pairs)) => pairs,
            Some(Err(error)) if error.kind() == ErrorKind::Cancelled => return Err(error.into()),
            _ if above.radii().is_empty() && below.radii().is_empty() => return Ok(()),
            _ => {
                out.note("the zeros were not compared with the poles, and some may cancel");
                return Ok(());
            }
        };
    for (zero, pole) in pairs.iter().take(MOST_NAMED) {
        let [zero, pole] = [zero, pole].map(|root| constant(&root.center().into(), &Style::new()));
        out.note(format_args!(
            "the zero {zero} and the pole {pole} may cancel, but the coefficients are not exact, so both are kept"
        ));
    }
    if pairs.len() > MOST_NAMED {
        out.note(format_args!("so may {} more", pairs.len() - MOST_NAMED));
    }
    Ok(())
}

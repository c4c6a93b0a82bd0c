//! The `expand` command.

use poly::layout::Sum;
use poly_tex::Sheet;

use super::form::{Form, Operation};
use super::operands::Operands;
use super::options::Precision;
use super::working;
use crate::failure::Outcome;
use crate::input::PolySource;
use crate::output::Output;

/// Multiply out a polynomial in one variable or several
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  numtower expand '(2x^2 - 5x + 1)(x + 2)' --steps
  numtower expand 'x^3' --center 2
  numtower expand 'T_2(x) T_3(x)' --basis chebyshev --tex
  numtower expand '(a + b)^3'")]
pub struct Args {
    #[command(flatten)]
    source: PolySource,

    #[command(flatten)]
    form: Form,

    /// Show each multiplication, and the change of center
    #[arg(long, conflicts_with = "basis")]
    steps: bool,

    #[command(flatten)]
    precision: Precision,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    let Args { source, form, steps, precision } = args;
    let mut operands = Operands::new(source.open(precision.reader(), out)?, precision, out)?;
    let worked = steps.then(|| worked(&form, &mut operands)).transpose()?;
    let answer = form.answer(&mut operands, Operation::Expand, None, out)?;
    match worked {
        Some((result, sheet)) => answer.with_steps(sheet, &result).print(out)?,
        None => answer.print(out)?,
    }
    // The text holds the same polynomial, and its constants can be computed again.
    let is_rounded = || operands.formula.enclose(1).is_ok_and(|p| !p.radii().is_empty());
    let is_true_as_typed = out.keeps_answers() && !operands.formula.is_measured() && is_rounded();
    operands.source.expression().filter(|_| is_true_as_typed).inspect(|text| out.remember(text));
    Ok(())
}

fn worked(form: &Form, operands: &mut Operands) -> Outcome<(Sum, Sheet)> {
    let (p, center) = (operands.poly()?, form.center(operands)?);
    let style = form.style(operands);
    let (result, sheet) =
        working::expand(&operands.source, &p, center.unwrap_or_default(), &style)?;
    Ok((result.layout(&style), sheet))
}

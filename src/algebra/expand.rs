//! The `expand` command.

use poly::Formula;
use poly::layout::Sum;
use poly_tex::Sheet;

use super::form::{Form, Operation};
use super::operands::Operands;
use super::options::{Domain, Precision};
use super::{quotient, working};
use crate::failure::{Failure, Outcome};
use crate::input::PolySource;
use crate::output::Output;

/// Multiply out a polynomial or a quotient, or split it into partial fractions
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  numtower expand '(2x^2 - 5x + 1)(x + 2)' --steps
  numtower expand 'x^3' --center 2
  numtower expand 'T_2(x) T_3(x)' --basis chebyshev --tex
  numtower expand '(a + b)^3'
  numtower expand 'gcd(x^4 - 1, x^6 - 1)'
  numtower expand '(x + 3)/(x^3 - x)' --partial --steps")]
pub struct Args {
    #[command(flatten)]
    source: PolySource,

    #[command(flatten)]
    form: Form,

    /// Answer in partial fractions
    #[arg(long, conflicts_with_all = ["center", "basis", "terms"])]
    partial: bool,

    /// Where the factors of the partial fractions come from [default: integers]
    #[arg(long, value_enum, requires = "partial")]
    over: Option<Domain>,

    /// Show each multiplication and the change of center, or how each partial fraction is found
    #[arg(long, conflicts_with_all = ["basis", "terms"])]
    steps: bool,

    #[command(flatten)]
    precision: Precision,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    let Args { source, form, partial, over, steps, precision } = args;
    let mut operands = Operands::new(source.open(precision.reader(), out)?, precision, out)?;
    let answer = if partial {
        let over = over.unwrap_or(Domain::Integers).into();
        quotient::partial_fractions(&operands, over, steps, &form.style(&operands), out)?
    } else {
        let worked = steps.then(|| worked(&form, &mut operands)).transpose()?;
        let answer = form.answer(&mut operands, Operation::Expand, None, out)?;
        worked.into_iter().fold(answer, |answer, (result, sheet)| answer.with_steps(sheet, &result))
    };
    answer.print(out)?;
    quotient::note_cancelling(&operands.formula, operands.precision.digits(), out)?;
    // The text holds the same polynomial, and its constants can be computed again.
    let has_radii = |p: Formula| p.enclose(1).is_ok_and(|p| !p.radii().is_empty());
    let formula = &operands.formula;
    let is_rounded =
        || partial || has_radii(formula.numerator()) || has_radii(formula.denominator());
    let is_true_as_typed = out.keeps_answers() && !operands.formula.is_measured() && is_rounded();
    operands.source.expression().filter(|_| is_true_as_typed).inspect(|text| out.remember(text));
    Ok(())
}

fn worked(form: &Form, operands: &mut Operands) -> Outcome<(Sum, Sheet)> {
    if operands.formula.is_quotient() && operands.poly().is_err() {
        return Err(Failure::input("--steps needs a polynomial, or --partial for a quotient"));
    }
    let (p, center) = (operands.poly()?, form.center(operands)?);
    let style = form.style(operands);
    let (result, sheet) =
        working::expand(&operands.source, &p, center.unwrap_or_default(), &style)?;
    Ok((result.layout(&style), sheet))
}

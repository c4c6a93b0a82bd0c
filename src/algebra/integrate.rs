//! The `integrate` command.

use numtower::Number;
use poly::multi::MultiPoly;

use super::answer::Answer;
use super::form::Operation;
use super::operand::Operand;
use super::operands::Operands;
use super::options::{Calculus, Interval};
use crate::failure::Outcome;
use crate::output::Output;
use crate::quadrature::{self, Request};

/// Integrate a polynomial, or any formula over an interval, with proof or by a rule
#[derive(clap::Args)]
#[command(mut_arg("from", |from| from.conflicts_with_all(["center", "basis", "terms"])), after_help = "\
With no interval, the answer is the antiderivative that is 0 at the polynomial's center.

Examples:
  numtower integrate '3x^2 + 2x'
  numtower integrate '3x^2 + 2x' --from 0 --to 1/2
  numtower integrate 'xy^2' --by y --from -1 --to 1
  numtower integrate 'exp(-x^2)' --from 0 --to 1 --digits 40
  numtower integrate 'sin(x)' --from 0 --to pi --rule romberg:4 --steps
  numtower integrate --rule gauss:5")]
pub struct Args {
    #[command(flatten)]
    calculus: Calculus,

    #[command(flatten)]
    interval: Interval,

    #[command(flatten)]
    quadrature: quadrature::Options,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    let Calculus { source, by, precision, .. } = &args.calculus;
    let (formula, by, digits) = (source.poly.clone(), by.clone(), precision.digits());
    let (formula, ends) = (formula.as_deref(), args.interval.ends());
    let request = Request { formula, ends, by: by.as_deref(), digits };
    if args.quadrature.has_rule() {
        return args.quadrature.run(request, out);
    }
    let is_measured = precision.measured;
    match polynomial(args.calculus, &args.interval, out) {
        Err(failure)
            if !failure.is_unwritable() && !is_measured && request.is_beyond_polynomials() =>
        {
            args.quadrature.run(request, out)
        }
        outcome => outcome,
    }
}

fn polynomial(calculus: Calculus, interval: &Interval, out: &mut Output) -> Outcome {
    let Calculus { source, by, form, precision } = calculus;
    let mut operands = Operands::new(source.open(precision.reader(), out)?, precision, out)?;
    let Some(ends) = interval.ends() else {
        return form.answer(&mut operands, Operation::Integrate, by.as_deref(), out)?.print(out);
    };
    operands.needs_one = by.is_none();
    let area = operands.refine(&ends, |operands| area(operands, ends, by.as_deref()))?;
    Answer::certified(area, |area| {
        Answer::value(area, &form.style(&operands), &operands.precision, out)
    })?
    .print(out)
}

fn area(operands: &mut Operands, ends: [&str; 2], by: Option<&str>) -> Outcome<Operand> {
    let ([from, to], operand) = (operands.interval(ends)?, operands.any()?);
    let by = operand.variable(by, operands.source.reader())?;
    match operand {
        Operand::One(p) if p.is_constant() || p.variable() == by => {
            Ok(Operand::constant(p.integrate(&from, &to)?))
        }
        operand => {
            let integral = operand.into_several()?.integral(&by)?;
            let at = |end: Number| integral.substitute([(by.as_str(), MultiPoly::constant(end))]);
            Ok(Operand::Several(at(to)? - at(from)?))
        }
    }
}

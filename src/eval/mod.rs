//! The `eval` command.

mod comparison;
mod form;
pub mod json;
mod remarks;
mod stored;
mod trace;

use numtower::expr::{Decimals, Evaluator, Expr, Node, doubts};
use numtower::{Number, Sci};
use poly_tex::{Cell, Sheet};

use crate::arithmetic::Arithmetic;
use crate::failure::{Failure, Outcome};
use crate::output::{Format, Output};
use form::Form;
use trace::Trace;

/// Evaluate an expression, keeping track of its precision
#[derive(clap::Args)]
#[command(after_help = "\
A plain decimal is a measurement: 2.0 means 2.0±0.05. Integers and fractions are exact.

Examples:
  numtower eval '1_3/4 + 1/6' --as repeating
  numtower eval 'exp(pi*sqrt(163))' --digits 36
  numtower eval '9.81±0.02 * 1.50^2 / 2'
  numtower eval 'sqrt(10001.:8) - 100' --trace
  numtower eval '(4.71 - 6.1)*4.71 + 3.2' --chop 3
  numtower eval '0.1 + 0.2' --format binary32 --as bits
  numtower eval 'sum(1/k, k, 1000, 1)' --format binary16")]
pub struct Args {
    /// Numbers, + - * / ^ !, i, pi, e, and functions such as sqrt, exp, ln, sin, gcd and round
    #[arg(value_name = "EXPR")]
    expression: String,

    /// Significant digits of a result that must be rounded [default: 32]
    #[arg(long, value_name = "D", conflicts_with_all = ["chop", "round"], value_parser = clap::value_parser!(u64).range(1..))]
    digits: Option<u64>,

    /// The form to print the result in
    #[arg(long = "as", value_name = "FORM")]
    form: Option<Form>,

    /// Take a plain decimal as the exact number typed, not as a measurement
    #[arg(long)]
    exact: bool,

    /// Show each operation with its digits, and mark cancellation
    #[arg(long)]
    trace: bool,

    /// Read EXPR as the bits of a number in the format, in binary or hexadecimal
    #[arg(long, requires = "arithmetic", display_order = 65)]
    decode: bool,

    #[command(flatten)]
    arithmetic: Arithmetic,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    doubts(&args.expression).into_iter().filter(|_| !args.decode).for_each(|doubt| out.warn(doubt));
    let bits = (args.form == Some(Form::Bits)).then_some(numtower::format::Format::BINARY64);
    if let Some(format) = args.arithmetic.format()?.or(bits) {
        return stored::run(&args, format, out);
    }
    let in_text = |error: numtower::Error| Failure::in_text(error, &args.expression);
    let expr: Expr = args.expression.parse().map_err(in_text)?;
    let digits = args.digits.unwrap_or(Sci::DEFAULT_DIGITS);
    let decimals = if args.exact { Decimals::AsTyped } else { Decimals::Measured };
    let evaluator = Evaluator::new().decimals(decimals).digits(digits).context(out.context());
    let evaluator = evaluator.round_large(args.digits.is_some());
    if matches!(expr.node(), Node::Relation(..)) {
        return comparison::run(&expr, &args.expression, &evaluator, out);
    }

    let mut trace = args.trace.then(Trace::default);
    if let Some(trace) = &mut trace {
        // A step that fails at these digits ends the table. `refine` says if it must fail.
        let _ = evaluator.trace(&expr, |step| trace.push(&step, |x| Some(x.clone()), None));
        trace.print_first(out)?;
    }
    let value = evaluator.refine(&expr).map_err(in_text)?;
    let has_decimals =
        args.digits.is_some() && expr.literals().any(|literal| literal.is_plain_decimal());
    let shown = form::Shown::new(&value, args.form, args.digits)?;
    let shown = if has_decimals && args.form.is_none() { shown.in_decimals() } else { shown };
    print(
        Cell::number(&shown.text),
        json::with_text(&shown.value, shown.text.clone()),
        trace.as_ref(),
        out,
    )?;
    out.remember(format_args!("{value:#}"));
    if evaluator.is_measured(&expr) {
        remarks::on_measurement(&shown.value, args.form, out);
        if !args.exact && expr.literals().any(|literal| literal.is_plain_decimal()) {
            remarks::on_decimals(&expr, &evaluator, &value, out);
        }
    } else {
        remarks::on_shortfall(&value, digits, out);
        if trace.is_some_and(|trace| trace.lost_digits()) && !matches!(value, Number::Float(_)) {
            out.note(format_args!("the steps are shown at {digits} digits; the result used more"));
        }
    }
    Ok(())
}

/// Prints the result, which `answer` describes in JSON. In text, the steps were printed already.
fn print(
    result: Cell,
    mut answer: serde_json::Value,
    trace: Option<&Trace>,
    out: &mut Output,
) -> Outcome {
    match (out.format(), trace) {
        (Format::Tex, Some(trace)) if !trace.is_empty() => {
            out.show(&Sheet::from_iter([trace.table().into(), result]))
        }
        (Format::Json, trace) => {
            if let Some(trace) = trace {
                answer["trace"] = trace.json();
            }
            out.json(&answer)
        }
        _ => out.show(&result),
    }
}

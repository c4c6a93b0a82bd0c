//! The `eval` command.

mod comparison;
mod form;
pub mod json;
mod remarks;
mod trace;

use numtower::digits::Machine;
use numtower::expr::{Decimals, Evaluator, Expr, Node, doubts};
use numtower::{Context, Number, Sci};
use poly_tex::{Cell, Sheet};

use crate::failure::{Failure, Outcome};
use crate::output::{Format, Output};
use form::Form;
use trace::Trace;

/// Constants such as π get this many more digits than the k-digit machine that will cut them.
const CONSTANT_MARGIN: u64 = 20;

/// Evaluate an expression, keeping track of its precision
#[derive(clap::Args)]
#[command(after_help = "\
A plain decimal is a measurement: 2.0 means 2.0±0.05. Integers and fractions are exact.

Examples:
  numtower eval '1_3/4 + 1/6' --as repeating
  numtower eval 'exp(pi*sqrt(163))' --digits 36
  numtower eval '9.81±0.02 * 1.50^2 / 2'
  numtower eval 'sqrt(10001.:8) - 100' --trace
  numtower eval '(4.71 - 6.1)*4.71 + 3.2' --chop 3")]
pub struct Args {
    /// Numbers, + - * / ^ !, i, pi, e, and functions such as sqrt, exp, ln, sin, gcd and round
    #[arg(value_name = "EXPR")]
    expression: String,

    /// Significant digits of a result that must be rounded [default: 32]
    #[arg(long, value_name = "D", value_parser = clap::value_parser!(u64).range(1..))]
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

    /// Chop every operand and result to K digits
    #[arg(long, value_name = "K", conflicts_with_all = ["round", "digits"])]
    chop: Option<u64>,

    /// Round every operand and result to K digits
    #[arg(long, value_name = "K", conflicts_with = "digits")]
    round: Option<u64>,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    let in_text = |error: numtower::Error| Failure::in_text(error, &args.expression);
    let expr: Expr = args.expression.parse().map_err(in_text)?;
    let digits = args.digits.unwrap_or(Sci::DEFAULT_DIGITS);
    let decimals = if args.exact { Decimals::AsTyped } else { Decimals::Measured };
    doubts(&args.expression).into_iter().for_each(|doubt| out.warn(doubt));
    let evaluator = Evaluator::new().decimals(decimals).digits(digits).context(out.context());
    let evaluator = evaluator.round_large(args.digits.is_some());
    if matches!(expr.node(), Node::Relation(..)) && args.chop.or(args.round).is_none() {
        return comparison::run(&expr, &args.expression, &evaluator, out);
    }
    let machine = args.chop.map(Machine::chopping).or(args.round.map(Machine::rounding));
    let machine = machine.transpose().map_err(in_text)?;

    let mut trace = args.trace.then(Trace::default);
    let value = match machine {
        Some(machine) => in_machine(&expr, machine, trace.as_mut()),
        None => {
            if let Some(trace) = &mut trace {
                // A step that fails at these digits ends the table. `refine` says if it must fail.
                let _ = evaluator.trace(&expr, |step| trace.push(&step, |x| Some(x.clone())));
            }
            evaluator.refine(&expr)
        }
    };
    let table = trace.as_ref().filter(|trace| !trace.is_empty()).map(Trace::table);
    // The steps come first, so that they show how far a failed evaluation got.
    if let (Format::Text, Some(table)) = (out.format(), &table) {
        out.line(table)?;
    }
    let value = value.map_err(in_text)?;
    let shown = form::Shown::new(&value, args.form, args.digits)?;
    match out.format() {
        Format::Text => out.line(&shown.text)?,
        Format::Tex => {
            let result = Cell::new(&shown.text, poly_tex::number(&shown.text));
            match &table {
                Some(table) => out.show(&Sheet::from_iter([Cell::math(table), result]))?,
                None => out.show(&result)?,
            }
        }
        Format::Json => {
            let mut answer = json::with_text(&shown.value, shown.text.clone());
            if let Some(trace) = &trace {
                answer["trace"] = trace.json();
            }
            out.json(&answer)?;
        }
    }
    out.remember(format_args!("{value:#}"));
    if machine.is_none() && evaluator.is_measured(&expr) {
        remarks::on_measurement(&shown.value, args.form, out);
        if !args.exact && expr.literals().any(|literal| literal.is_plain_decimal()) {
            remarks::on_decimals(&expr, &evaluator, &value, out);
        }
    } else if machine.is_none() {
        remarks::on_shortfall(&value, digits, out);
        if trace.is_some_and(|trace| trace.lost_digits()) && !matches!(value, Number::Float(_)) {
            out.note(format_args!("the steps are shown at {digits} digits; the result used more"));
        }
    }
    Ok(())
}

fn in_machine(
    expr: &Expr,
    machine: Machine,
    mut trace: Option<&mut Trace>,
) -> numtower::Result<Number> {
    let digits = machine.digits() + CONSTANT_MARGIN;
    let context = Context::new().working_at(digits);
    let evaluator = Evaluator::new().decimals(Decimals::AsTyped).digits(digits).context(context);
    let observer = |step: numtower::expr::Step<'_, numtower::digits::Digits>| {
        if let Some(trace) = &mut trace {
            trace.push(&step, |x| x.value().ok());
        }
    };
    evaluator.trace_in(expr, |_| None, |number| machine.store(number), observer)?.value()
}

//! The `at` command.

use std::collections::HashSet;

use numtower::Number;
use poly::SparsePoly;
use poly::layout::Sum;
use poly_tex::{Sheet, Steps};

use super::answer::{Answer, constant};
use super::operand::{Operand, variable_named};
use super::operands::Operands;
use super::options::Precision;
use crate::failure::{Failure, Outcome};
use crate::input::FileOptions;
use crate::output::Output;

/// Evaluate a polynomial or a quotient, at a number or at another
#[derive(clap::Args)]
#[command(
    override_usage = "numtower at [OPTIONS] <POLY|--file F> <X>...",
    after_help = "\
Examples:
  numtower at '2x^3 + x^2 - x + 7' -2 --steps
  numtower at 'x^2 + 1' 'x - 1'
  numtower at 'x^2 - 2' 1.414 --measured
  numtower at '1/(s + 1)' '(z - 1)/(z + 1)'
  numtower at 'x^2y + z' x=3 y=1/2"
)]
pub struct Args {
    /// The polynomial, and then X. With several variables, each X is NAME=VALUE, and those not named stay
    #[arg(value_name = "POLY X")]
    words: Vec<String>,

    /// Show the synthetic division
    #[arg(long)]
    steps: bool,

    #[command(flatten)]
    precision: Precision,

    #[command(flatten)]
    file: FileOptions,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    let (source, values) = args.file.open_first(args.words, args.precision.reader(), out)?;
    let mut operands = Operands::new(source, args.precision, out)?;
    operands.needs_one = !values.iter().any(|value| value.contains('='));
    let worked = args.steps.then(|| worked(&values, &mut operands)).transpose()?;
    let mut absent = None;
    let others: Vec<_> = pieces(&values).filter_map(|piece| piece.rsplit('=').next()).collect();
    let value = operands.refine(&others, |operands| value(&values, operands, &mut absent))?;
    if let Some(name) = absent {
        out.warn(format_args!("the polynomial has no variable {name}"));
    }
    let answer = Answer::certified(value, |value| {
        Answer::value(value, &operands.style(), &operands.precision, out)
    })?;
    match worked {
        Some((result, sheet)) => answer.with_steps(sheet, &result).print(out),
        None => answer.print(out),
    }
}

/// `absent` gets a variable that was given a value and does not occur.
fn value(
    values: &[String],
    operands: &mut Operands,
    absent: &mut Option<String>,
) -> Outcome<Operand> {
    let operand = operands.any_quotient()?;
    let images = images(values, &operand, operands)?;
    let is_quotient = |operand: &Operand| matches!(operand, Operand::Quotient(_));
    if is_quotient(&operand) || images.iter().any(|(_, x)| is_quotient(x)) {
        return of_quotients(operand, images);
    }
    match lone(&operand, &images) {
        Some([p, x]) if x.is_constant() => Ok(Operand::constant(p.checked_eval(x.coefficient(0))?)),
        Some([p, x]) => Ok(Operand::One(p.compose(&x.to_power()?)?)),
        None => {
            let (names, images): (Vec<String>, Vec<Operand>) = images.into_iter().unzip();
            let images =
                images.into_iter().map(Operand::into_several).collect::<Outcome<Vec<_>>>()?;
            let p = operand.into_several()?;
            let present: HashSet<&str> = p.variables().into_iter().collect();
            *absent = names.iter().find(|name| !present.contains(name.as_str())).cloned();
            Ok(Operand::Several(p.substitute(names.iter().map(String::as_str).zip(images))?))
        }
    }
}

fn of_quotients(operand: Operand, mut images: Vec<(String, Operand)>) -> Outcome<Operand> {
    let f = operand.into_quotient()?;
    match images.pop() {
        Some((name, x)) if images.is_empty() && name == f.variable() => {
            Ok(f.compose(&x.into_quotient()?)?.into())
        }
        _ => Err(Failure::input(format_args!(
            "with a quotient, give one value, for {}",
            f.variable()
        ))),
    }
}

fn worked(values: &[String], operands: &mut Operands) -> Outcome<(Sum, Sheet)> {
    let operand = operands.any_quotient()?;
    let images = images(values, &operand, operands)?;
    let Some([p, x]) = lone(&operand, &images).filter(|[_, x]| x.is_constant()) else {
        return Err(Failure::input(
            "--steps needs a polynomial in one variable, and a number for X",
        ));
    };
    let (steps, style) = (p.eval_steps(x.coefficient(0))?, operands.style());
    Ok((constant(&steps.value().clone().simplify(), &style), steps.sheet(&style)))
}

/// The polynomial and what is put for its variable, if each has no other.
fn lone<'a>(
    operand: &'a Operand,
    images: &'a [(String, Operand)],
) -> Option<[&'a SparsePoly<Number>; 2]> {
    match (operand, images) {
        (Operand::One(p), [(name, Operand::One(x))]) if p.is_constant() || p.variable() == name => {
            Some([p, x])
        }
        _ => None,
    }
}

/// Each variable that gets a value, with that value.
fn images(
    values: &[String],
    operand: &Operand,
    operands: &mut Operands,
) -> Outcome<Vec<(String, Operand)>> {
    match (values, operand) {
        ([], _) => {
            return Err(Failure::input(
                "X is needed: the number or polynomial to put for the variable",
            ));
        }
        ([x], Operand::One(p)) if !x.contains('=') => {
            return Ok(vec![(p.variable().into(), operands.other(x, "X")?)]);
        }
        ([x], Operand::Quotient(f)) if !x.contains('=') => {
            return Ok(vec![(f.variable().into(), operands.other(x, "X")?)]);
        }
        _ => {}
    }
    pieces(values)
        .map(|piece| {
            let Some((name, value)) = piece.split_once('=') else {
                return Err(Failure::input(format_args!(
                    "say which variable `{piece:.40}` is for, as in x={piece:.40}"
                )));
            };
            let name = variable_named(name, operands.source.reader())?;
            let value = operands.other(value, &name)?;
            Ok((name, value))
        })
        .collect()
}

/// One word may hold several values, as in `x=1,y=2`. A comma with no `=` after it is part of a value.
fn pieces(values: &[String]) -> impl Iterator<Item = &str> {
    values.iter().flat_map(|word| match word.split(',').all(|piece| piece.contains('=')) {
        true => word.split(',').collect(),
        false => vec![word.as_str()],
    })
}

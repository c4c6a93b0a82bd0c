//! The `fit` command.

mod coefficients;

use std::collections::HashSet;
use std::path::PathBuf;

use numtower::expr::Decimals;
use numtower::{Notation, Number, Zero};
use poly::basis::Newton;
use poly::fit::divided_differences;
use poly::{Basis, Style};
use poly_tex::{Align, Cell, Sheet, Steps, Table};
use serde_json::{Value, json};

use crate::failure::Outcome;
use crate::input::basis::{BASIS_NAMES, BasisName, WithBasis};
use crate::input::{Columns, Data};
use crate::output::{Format, Output};
use coefficients::{Brevity, CURVE_DIGITS};

/// A warning is given where the printed coefficients give the curve to fewer digits than this.
const FEWEST_DIGITS_LEFT: u64 = 4;

/// Fit a polynomial to a table of x and y, by least squares
#[derive(clap::Args)]
#[command(after_help = "\
The fit is that of the numbers exactly as they are written, and every digit printed is right. With
one row more than the degree, it passes through every point.

Examples:
  numtower fit spring.csv --degree 1
  numtower fit runs.csv --degree 3 --x time --y height --basis chebyshev
  printf '1 1\\n2 4\\n4 16\\n' | numtower fit - --degree 2 --steps")]
pub struct Args {
    /// The table, with commas, semicolons, tabs or spaces. `-` is standard input
    file: PathBuf,

    /// The highest power
    #[arg(long, value_name = "N")]
    degree: u64,

    #[arg(long, value_name = "NAME", default_value = "power", help = format!("The basis: {BASIS_NAMES}. Newton's nodes are the x of the table unless given"))]
    basis: BasisName,

    /// Significant digits of coefficients that are not short fractions
    #[arg(long, value_name = "D", default_value_t = 16, value_parser = clap::value_parser!(u64).range(1..))]
    digits: u64,

    /// Print decimals even where a fraction is short
    #[arg(long)]
    decimals: bool,

    /// Take each decimal as a measurement, good to its last digit, rather than exactly as written
    #[arg(long)]
    measured: bool,

    /// Show the divided differences if the fit passes through every point, or else the normal equations
    #[arg(long)]
    steps: bool,

    #[command(flatten)]
    columns: Columns,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    let decimals = if args.measured { Decimals::Measured } else { Decimals::AsTyped };
    let data = args.columns.read(&args.file, decimals, out)?;
    let brevity =
        Brevity { digits: args.digits, fractions: !args.decimals, has_decimals: data.has_decimals };
    let job = Job { args: &args, data: &data, brevity, out };
    match &args.basis {
        BasisName::Newton(nodes) if nodes.is_empty() => {
            let mut seen = HashSet::new();
            let distinct = data.x.iter().filter(|x| seen.insert(x.to_string()));
            job.call(Newton::new(distinct.take(args.degree as usize).cloned()))
        }
        basis => basis.dispatch(job),
    }
}

struct Job<'a> {
    args: &'a Args,
    data: &'a Data,
    brevity: Brevity,
    out: &'a mut Output,
}

impl WithBasis for Job<'_> {
    type Output = Outcome;

    fn call<B: Basis<Number>>(self, basis: B) -> Outcome {
        let Self { args, data, brevity, .. } = self;
        let context = self.out.context();
        context.limits().check_precision(args.digits as f64)?;
        let problem = data.problem(args.degree).context(context);
        let fit = problem.fit_to_digits(basis.clone(), args.digits)?;
        let working = args.steps.then(|| self.working(&basis)).transpose()?;
        let (mut p, residual, out) = (fit.poly().clone(), brevity.number(fit.residual()), self.out);
        p.update(|c| *c = brevity.number(c));
        let style = Style::new().decimals(data.has_decimals);
        let written = p.layout(&style);
        if out.keeps_answers() {
            out.remember(format_args!(
                "{:#}",
                problem.curve(basis, args.digits.max(CURVE_DIGITS))?.layout(&style)
            ));
        }

        let count = p.coefficients().len().max(args.degree as usize + 1) as u64;
        let coefficients: Vec<_> = (0..count).map(|k| p.coefficient(k)).collect();
        let intervals =
            data.is_measured().then(|| coefficients.iter().map(interval).collect::<Vec<_>>());
        if out.format() == Format::Json {
            let mut answer = json!({
                "text": written.to_string(),
                "basis": args.basis.family(),
                "coefficients": texts(&coefficients),
                "residual": residual.to_string(),
            });
            if let Some(intervals) = intervals {
                answer["intervals"] = json!(intervals);
            }
            if let Some((sheet, field, numbers)) = working {
                answer["steps"] = sheet.blocks().iter().map(ToString::to_string).collect();
                answer[field] = numbers;
            }
            out.json(&answer)?;
        } else {
            let mut sheet = working.map(|(sheet, ..)| sheet).unwrap_or_default();
            sheet.push(Cell::math(&written));
            if let Some(intervals) = &intervals {
                sheet.push(Cell::math(&interval_table(intervals)));
            }
            out.show(&sheet)?;
            if !residual.is_zero() {
                let [x, y] = data.names.each_ref().map(|name| name.replace(char::is_control, " "));
                out.note(format_args!(
                    "{y} against {x}, {} rows, sum of squares {residual}",
                    data.x.len()
                ));
            }
        }
        let lost = if data.is_measured() { 0 } else { problem.cancelled_digits(&p)? };
        if lost >= args.digits.min(2) && lost + FEWEST_DIGITS_LEFT > args.digits {
            out.warn(format_args!(
                "the terms cancel by {lost} digits over these x: to compute with the polynomial, use --digits {} or more",
                lost + 2 * FEWEST_DIGITS_LEFT
            ));
        }
        Ok(())
    }
}

impl Job<'_> {
    /// The steps laid out, and the name and value of the JSON field that has their numbers.
    fn working(&self, basis: &impl Basis<Number>) -> Outcome<(Sheet, &'static str, Value)> {
        let Self { args, data, brevity, .. } = self;
        let style = Style::new().decimals(data.has_decimals);
        let rows = |rows: &[Vec<Number>]| rows.iter().map(|row| texts(row)).collect::<Vec<_>>();
        if data.x.len() as u64 - 1 == args.degree {
            let table = divided_differences(&data.x, &data.y)?.map(|entry| brevity.number(entry));
            return Ok((
                table.sheet(&style),
                "divided_differences",
                json!({"nodes": texts(table.nodes()), "columns": rows(table.columns())}),
            ));
        }
        let equations = data.problem(args.degree).normal_equations_in(basis.clone())?;
        let equations = equations.map(|entry| brevity.number(&entry.clone().into()));
        let value = json!({"matrix": rows(equations.matrix()), "right_side": texts(equations.right_side())});
        Ok((equations.sheet(&style), "normal_equations", value))
    }
}

fn interval(number: &Number) -> String {
    match number {
        Number::Sci(value) => value.to_text(Notation::Interval),
        exact => exact.to_string(),
    }
}

fn interval_table(intervals: &[String]) -> Table {
    let mut table = Table::new([Align::Left, Align::Point]);
    for (k, text) in intervals.iter().enumerate() {
        table.row([Cell::name(&format!("c_{k}")), Cell::new(text, poly_tex::number(text))]);
    }
    table
}

fn texts(numbers: &[Number]) -> Vec<String> {
    numbers.iter().map(Number::to_string).collect()
}

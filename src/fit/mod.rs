//! The `fit` command.

mod coefficients;
mod polynomial;
mod spline;
mod statistics;
mod working;

use std::path::PathBuf;

use numtower::expr::{Constant, Decimals};
use numtower::{Context, Number};
use poly::Style;
use poly_tex::{Cell, Sheet};
use serde_json::{Value, json};

use crate::constant::constant;
use crate::failure::Outcome;
use crate::input::basis::{BASIS_NAMES, BasisName};
use crate::input::{Columns, Data};
use crate::output::{Format, Output};
use coefficients::{Brevity, Computation};

/// Fit a polynomial or a spline to a table of x and y
#[derive(clap::Args)]
#[command(after_help = "\
The fit is by least squares, of the numbers exactly as they are written, and every digit printed is
right. With one row more than the degree, it passes through every point.

Examples:
  numtower fit spring.csv --degree 1 --errors
  numtower fit runs.csv --degree 3 --x time --y height --basis chebyshev
  numtower fit runs.csv --degree 1 --y 'ln(height)'
  numtower fit data.csv --spline natural --at 1.5 2.5
  printf '1 1\\n2 4\\n4 16\\n' | numtower fit - --degree 2 --steps")]
pub struct Args {
    /// The table, with commas, semicolons, tabs or spaces. `-` is standard input
    file: PathBuf,

    /// The highest power
    #[arg(long, value_name = "N", required_unless_present_any = ["powers", "spline", "slope", "lagrange"])]
    degree: Option<u64>,

    /// Use only these powers of x, as in 0,2 or 1
    #[arg(long, value_name = "K,...", value_delimiter = ',', conflicts_with_all = ["degree", "basis", "slope", "steps", "lagrange"])]
    powers: Vec<u64>,

    /// A column of slopes to match as well: Hermite interpolation, or the ends of a clamped spline
    #[arg(long, value_name = "COLUMN", conflicts_with_all = ["weights", "errors", "lagrange"])]
    slope: Option<String>,

    /// Join the points by a cubic spline with these ends
    #[arg(long, value_name = "ENDS", conflicts_with_all = ["degree", "powers", "basis", "weights", "steps", "errors", "lagrange"])]
    spline: Option<spline::Kind>,

    /// The slopes of a clamped spline at the least and the greatest x
    #[arg(long, value_name = "SLOPE", num_args = 1..=2, requires = "spline", conflicts_with = "slope")]
    end_slopes: Vec<String>,

    /// Give the values at these points
    #[arg(long, value_name = "X", num_args = 1..)]
    at: Vec<String>,

    /// Give the standard error of each coefficient, and R²
    #[arg(long)]
    errors: bool,

    /// Show the Lagrange form of the polynomial through every point
    #[arg(long)]
    lagrange: bool,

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

    /// Show the divided differences, and Neville's table for --at, if the fit passes through every point, or else the normal equations
    #[arg(long)]
    steps: bool,

    #[command(flatten)]
    columns: Columns,
}

/// The options with their data, and the answer as it grows.
struct Job<'a> {
    args: &'a Args,
    data: &'a Data,
    points: Vec<Constant>,
    brevity: Brevity,
    style: Style,
    context: Context,
    sheet: Sheet,
    json: Value,
    out: &'a mut Output,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    let points = args.at.iter().map(|text| constant(text, "--at")).collect::<Outcome<_>>()?;
    let decimals = if args.measured { Decimals::Measured } else { Decimals::AsTyped };
    let data = args.columns.read(&args.file, decimals, args.slope.as_deref(), out)?;
    let context = out.context();
    context.limits().check_precision(args.digits as f64)?;
    let job = Job {
        args: &args,
        data: &data,
        points,
        brevity: Brevity {
            digits: args.digits,
            fractions: !args.decimals,
            has_decimals: data.has_decimals,
        },
        style: Style::new().decimals(data.has_decimals),
        context,
        sheet: Sheet::default(),
        json: json!({}),
        out,
    };
    match args.spline {
        Some(kind) => job.spline(kind),
        None => job.polynomial(),
    }
}

impl Job<'_> {
    /// What `compute` gives, each number exact and short, or else with the digits asked for.
    fn numbers(&mut self, compute: Computation<'_, Vec<Number>>) -> Outcome<Vec<Number>> {
        let numbers = self.data.refine(self.args.digits, &self.context, compute)?;
        self.out.doubts(&numbers);
        let brevity = self.brevity.among(numbers.iter());
        Ok(numbers.iter().map(|number| brevity.number(number)).collect())
    }

    /// Adds the values at `--at` of the curve called `name`, which `evaluate` gives at a list of points.
    fn values(
        &mut self,
        name: &str,
        evaluate: impl Fn(&Data, u64, &[Number]) -> Result<Vec<Number>, poly::Error>,
    ) -> Outcome {
        if self.points.is_empty() {
            return Ok(());
        }
        let (points, context) = (self.points.clone(), self.context.clone());
        let values = self.numbers(&|data, working| {
            let points = points.iter().map(|x| x.value(working, &context));
            evaluate(data, working, &points.collect::<Result<Vec<_>, _>>()?)
        })?;
        let has_decimals = self.args.at.iter().any(|text| text.contains('.'));
        let brevity =
            Brevity { has_decimals: has_decimals || self.data.has_decimals, ..self.brevity }
                .among(&values);
        let values: Vec<_> = values.iter().map(|value| brevity.number(value)).collect();
        let mut table = poly_tex::Table::new([poly_tex::Align::Left]);
        for (point, value) in self.args.at.iter().zip(&values) {
            let is_number = point.chars().all(|c| c.is_ascii_digit() || "-./".contains(c));
            let argument = if is_number { Cell::number(point) } else { point.trim().into() };
            table.row([(Cell::name(name) + argument.bracketed()).equals(Cell::math(value))]);
        }
        self.sheet.push(table);
        self.json["values"] = json!(texts(&values));
        Ok(())
    }

    fn show(&mut self) -> Outcome {
        match self.out.format() {
            Format::Json => self.out.json(&self.json),
            _ => self.out.show(&self.sheet),
        }
    }
}

fn texts(numbers: &[Number]) -> Vec<String> {
    numbers.iter().map(Number::to_string).collect()
}

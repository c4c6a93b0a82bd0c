//! The `extrema` command.

use numtower::{Limits, Num, Number, Rat};
use poly::Style;
use poly::analysis::{Extrema, Point};
use poly_tex::{Align, Cell, points_table};
use serde_json::{Value, json};

use super::answer::constant;
use super::operands::Operands;
use super::options::{Interval, Precision};
use crate::failure::{Failure, Outcome};
use crate::input::PolySource;
use crate::output::{Format, Output};

/// Find the maxima, minima and saddles of a polynomial, proved
#[derive(clap::Args)]
#[command(after_help = "\
On an interval the ends are listed too, and the greatest and least values are marked.

Examples:
  numtower extrema 'x^3 - 3x'
  numtower extrema 'x^4 - 3x^2 + x' --from -2 --to 1 --digits 8
  numtower extrema 'x^4 - 6x^2' --inflections")]
pub struct Args {
    #[command(flatten)]
    source: PolySource,

    #[command(flatten)]
    interval: Interval,

    /// List the inflection points instead
    #[arg(long, conflicts_with = "from")]
    inflections: bool,

    #[command(flatten)]
    precision: Precision,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    let digits = args.precision.digits();
    let mut operands =
        Operands::new(args.source.open(args.precision.reader(), out)?, args.precision, out)?;
    let formula = operands.formula.clone();
    let result = match args.interval.ends() {
        Some(ends) => {
            let [from, to] = operands.interval(ends)?;
            let extrema = formula.extrema_on(exact(&from, "--from")?, exact(&to, "--to")?, digits);
            extrema.map(|extrema| extrema.map(Found::On))
        }
        None if args.inflections => {
            formula.inflection_points(digits).map(|points| points.map(Found::Anywhere))
        }
        None => formula.critical_points(digits).map(|points| points.map(Found::Anywhere)),
    };
    let result = result.map_err(|error| operands.source.failure(error))?;

    operands.explain("number, kinds and ranks of the points", &result, out);
    let (found, variable) = (result.value(), &formula.variable());
    let (points, style) = (found.points(), operands.style());
    match (found, out.format()) {
        (Found::Anywhere(_), Format::Json) => {
            out.json(&json!({"points": listed(points, &style)}))?
        }
        (Found::On(extrema), Format::Json) => out.json(&json!({
            "points": listed(points, &style),
            "greatest": listed(extrema.greatest(), &style),
            "least": listed(extrema.least(), &style),
        }))?,
        _ if points.is_empty() && args.inflections => {
            out.show(&Cell::from("no inflection points"))?
        }
        _ if points.is_empty() => out.show(&Cell::from("no critical points"))?,
        (Found::Anywhere(_), _) => out.show(&points_table(points, variable, &style))?,
        (Found::On(extrema), _) => {
            let rank = |point: &Point| match () {
                _ if extrema.greatest().any(|other| std::ptr::eq(point, other)) => "greatest",
                _ if extrema.least().any(|other| std::ptr::eq(point, other)) => "least",
                _ => "",
            };
            let mut table = points_table(points, variable, &style);
            table.column(
                "on the interval",
                Align::Left,
                points.iter().map(|point| rank(point).into()),
            );
            out.show(&table)?;
        }
    }
    out.doubts(&result);
    Ok(())
}

enum Found {
    Anywhere(Vec<Point>),
    On(Extrema),
}

impl Found {
    fn points(&self) -> &[Point] {
        match self {
            Self::Anywhere(points) => points,
            Self::On(extrema) => extrema.points(),
        }
    }
}

fn exact(end: &Number, option: &str) -> Outcome<Rat> {
    if !end.is_exact() {
        return Err(Failure::input(format_args!("{option} must be exact: give a fraction")));
    }
    end.to_rat(&Limits::new()).map_err(|error| Failure::from(error).within(option))
}

fn listed<'a>(points: impl IntoIterator<Item = &'a Point>, style: &Style) -> Value {
    let describe = |point: &Point| {
        let [x, y] = [point.x(), point.y()].map(|value| constant(value, style).to_string());
        json!({"x": x, "y": y, "kind": point.kind().to_string(), "endpoint": point.is_endpoint()})
    };
    points.into_iter().map(describe).collect()
}

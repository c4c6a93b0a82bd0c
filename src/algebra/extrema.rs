//! The `extrema` command.

use numtower::{Limits, Num, Number, Rat};
use poly::Style;
use poly::analysis::Point;
use poly_tex::{Align, Cell, points_table};
use serde_json::{Value, json};

use super::answer::constant;
use super::operand::{Interval, Operands, Precision, note_if_inexact};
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
    let mut operands = Operands::new(args.source.open(args.precision.reader_for_roots()?, out)?);
    let (p, digits) = (operands.poly()?, args.precision.digits);
    note_if_inexact(&p, "number and kinds of the points", out);
    let Some([from, to]) = operands.interval(&args.interval)? else {
        let points =
            if args.inflections { p.inflection_points(digits) } else { p.critical_points(digits) }?;
        return match out.format() {
            Format::Json => out.json(&json!({"points": listed(&points, &operands.style())})),
            _ if points.is_empty() => out.show(&Cell::from(if args.inflections {
                "no inflection points"
            } else {
                "no critical points"
            })),
            _ => out.show(&points_table(&points, p.variable(), &operands.style())),
        };
    };

    let extrema = p.extrema_on(exact(&from, "--from")?, exact(&to, "--to")?, digits)?;
    let (points, style) = (extrema.points(), operands.style());
    if out.format() == Format::Json {
        return out.json(&json!({
            "points": listed(points, &style),
            "greatest": listed(extrema.greatest(), &style),
            "least": listed(extrema.least(), &style),
        }));
    }
    let mut table = points_table(points, p.variable(), &style);
    let rank = |point: &Point| match () {
        _ if extrema.greatest().any(|other| std::ptr::eq(point, other)) => "greatest",
        _ if extrema.least().any(|other| std::ptr::eq(point, other)) => "least",
        _ => "",
    };
    table.column("on the interval", Align::Left, points.iter().map(|point| rank(point).into()));
    out.show(&table)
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
        let mut object = json!({"x": x, "y": y, "kind": point.kind().to_string()});
        if point.is_endpoint() {
            object["endpoint"] = true.into();
        }
        object
    };
    points.into_iter().map(describe).collect()
}

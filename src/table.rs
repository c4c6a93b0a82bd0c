//! The `table` command.

use std::path::PathBuf;

use numtower::tabulate::{Comparison, Tabulation};
use poly_tex::{Cell, Figure, Tex};
use serde_json::{Value, json};

use crate::arithmetic::Arithmetic;
use crate::constant::constant;
use crate::eval::json::add_truth;
use crate::failure::{Failure, Outcome};
use crate::output::{Format, Output};
use crate::plot::Destination;

/// Tabulate a formula or a recurrence, in any arithmetic, beside the true values
#[derive(clap::Args)]
#[command(after_help = "\
The starts are the first rows. Decimals are taken as typed.

Examples:
  numtower table '(exp(10^-k) - 1)/10^-k' --for k=1..16 --float --true 1
  numtower table 'a(n) = 1 - n*a(n-1)' --for n=1..9 --start 1/e --round 6
  numtower table 'a(n-1) = (1 - a(n))/n' --for n=20..9 --start 0 --round 6
  numtower table 'sum(1/k, k, 1, 10^n)' --for n=1..4 --format binary16 --plot sums.svg")]
pub struct Args {
    /// A formula in the index, or a recurrence such as a(n) = a(n-1) + a(n-2)
    #[arg(value_name = "EXPR")]
    expression: String,

    /// The index and its first and last values, as in k=1..10
    #[arg(long = "for", value_name = "K=A..B")]
    range: String,

    /// The first rows of a recurrence
    #[arg(long, value_name = "X", num_args = 1..)]
    start: Vec<String>,

    /// Compare with this formula in the index, rather than with the rows as computed without rounding
    #[arg(long = "true", value_name = "EXPR")]
    truth: Option<String>,

    /// Significant digits of values that no format rounds [default: 16, or a format's if more]
    #[arg(long, value_name = "D", value_parser = clap::value_parser!(u64).range(1..))]
    digits: Option<u64>,

    /// Print the table as CSV
    #[arg(long)]
    csv: bool,

    /// Also draw the errors on a log scale
    #[arg(long, alias = "output", value_name = "FILE.svg")]
    plot: Option<PathBuf>,

    #[command(flatten)]
    arithmetic: Arithmetic,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    if args.csv && out.format() != Format::Text {
        return Err(Failure::input("--csv cannot be used with --json or --tex"));
    }
    let destination =
        args.plot.as_deref().map(|path| Destination::beside_results(path, out)).transpose()?;
    let (index, first, last) = range(&args.range)?;
    let in_text = |error: numtower::Error| Failure::in_text(error, &args.expression);
    let format = args.arithmetic.format()?;
    let digits = args.digits.unwrap_or(format.map_or(0, |format| format.decimal_digits()).max(16));
    let starts =
        args.start.iter().map(|text| constant(text, "--start")).collect::<Outcome<Vec<_>>>()?;
    let mut table = Tabulation::new(&args.expression, index, first, last)
        .map_err(in_text)?
        .starts(starts)
        .digits(digits)
        .context(out.context());
    table = format.into_iter().fold(table, Tabulation::format);
    if let Some(text) = &args.truth {
        table =
            table.truth(text).map_err(|error| Failure::in_text(error, text).within("--true"))?;
    }
    let found = table.rows().map_err(in_text)?;
    let rows: Vec<(i64, &Comparison)> = table.indices().zip(found.iter()).collect();
    if let Some(destination) = destination {
        if format.is_none() && args.truth.is_none() {
            return Err(Failure::input("--plot draws the errors, so it needs a format or --true"));
        }
        destination.write(&Figure::errors(index, rows.iter().copied())?.svg()?, out)?;
    }

    let fields = |&(k, row): &(i64, &Comparison)| {
        let mut fields = json!({"index": k, "value": poly_tex::value_text(row, digits)});
        add_truth(&mut fields, Some(row), digits);
        fields
    };
    if out.format() == Format::Json {
        out.json(&json!({"rows": rows.iter().map(fields).collect::<Value>()}))?;
    } else if args.csv {
        writeln!(out, "{index},value,true,error")?;
        for (row, (k, _)) in rows.iter().map(fields).zip(&rows) {
            let cells =
                ["value", "true", "error"].map(|name| row[name].as_str().unwrap_or_default());
            writeln!(out, "{k},{}", cells.join(","))?;
        }
    } else {
        let term = |name: &str| {
            Cell::new(
                format!("{name}({index})"),
                format!("{}_{{{}}}", Cell::name(name).tex(), Cell::name(index).tex()),
            )
        };
        out.show(&poly_tex::comparison_table(
            index,
            table.name().map_or("value".into(), term),
            &rows,
            digits,
        ))?;
    }
    if let Some(last) = found.last().filter(|last| last.value().is_finite()) {
        out.remember(format_args!("{:#}", last.value()));
    }
    if found.is_short() {
        out.warn("the working precision reached its limit, so some true values have fewer digits");
    }
    Ok(())
}

fn range(text: &str) -> Outcome<(&str, i64, i64)> {
    let parts =
        text.split_once('=').and_then(|(index, ends)| Some((index.trim(), ends.split_once("..")?)));
    let whole = |end: &str| end.parse::<numtower::Int>().ok()?.to_i64();
    parts
        .and_then(|(index, (first, last))| Some((index, whole(first)?, whole(last)?)))
        .ok_or_else(|| Failure::input("--for needs an index and two whole numbers, as in k=1..10"))
}

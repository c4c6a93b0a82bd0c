//! The `solve` command.

mod data;
mod experiment;
mod method;
mod options;
mod summary;
mod table;

use numtower::{ErrorKind, Number};
use poly::Reader;
use poly::iterate::{Ending, Report};
use poly_tex::Sheet;

use crate::failure::{Failure, Outcome};
use crate::input::FileOptions;
use crate::output::{Format, Output};
pub use experiment::Experiment;
pub use method::MethodName;
pub use options::Options;

/// Run a root-finding method step by step
#[derive(clap::Args)]
#[command(after_help = "\
Derivatives are automatic. For fixed-point, aitken and steffensen, EXPR is the g of x = g(x).
Exit status 1 means that the method failed; the table shows how.

Examples:
  numtower solve 'x^3 - 2x - 5' --method newton --start 2 --digits 50
  numtower solve 'cos(x) = x' --method bisection --start 0 1 --digits 6 --csv
  numtower solve 'x^3 + 4x^2 - 10' --method bisection --start 1 2 --tolerance 1e-3
  numtower solve 'x^2 - 2' --method newton --start 1 --iterations 4 --exact
  numtower solve 'x^3 - 1' --method durand-kerner --digits 10")]
pub struct Args {
    /// A formula in one variable, or an equation
    #[arg(value_name = "EXPR", required_unless_present = "file")]
    expression: Option<String>,

    /// The method
    #[arg(long, value_name = "NAME")]
    method: MethodName,

    #[command(flatten)]
    options: Options,

    /// Show the ends of the bracket in each row, as --tolerance does
    #[arg(long)]
    bracket: bool,

    /// Number all rows from N, the starts included, which are otherwise all row 0
    #[arg(long, value_name = "N")]
    number_from: Option<u32>,

    /// Print the table as CSV
    #[arg(long)]
    csv: bool,

    #[command(flatten)]
    file: FileOptions,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    if args.csv && out.format() != Format::Text {
        return Err(Failure::input("--csv cannot be used with --json or --tex"));
    }
    if args.bracket && !args.method.keeps_bracket() {
        return Err(Failure::input(format_args!(
            "--bracket: the method {} keeps none",
            args.method
        )));
    }
    let source = args.file.open(args.expression, args.options.reader(Reader::new()), out)?;
    let experiment = Experiment::new(&source, &args.options, out.context())?;
    args.method.check_starts(experiment.starts().len())?;
    let reports = experiment.run(args.method, experiment.starts())?;
    // Without one value there is no table, and the fault lies with the input.
    if let Some(report) = reports.iter().find(|report| is_refused(report)) {
        return Err(failure(report));
    }

    let rows = table::Rows {
        method: args.method,
        first: args.number_from,
        has_bracket: args.method.keeps_bracket()
            && (args.bracket || args.options.tolerance.is_some()),
    };
    match out.format() {
        Format::Json => out.json(&data::json(rows, &reports))?,
        Format::Text if args.csv => {
            write!(out, "{}", data::csv(rows, &reports)?)?;
            reports.iter().filter_map(summary::line).for_each(|line| out.note(line));
        }
        _ => {
            let tables = reports.iter().flat_map(|report| {
                [Some(table::steps(report, &experiment, rows)), summary::table(report)]
            });
            let sheet: Sheet = tables.flatten().map(|table| poly_tex::Cell::math(&table)).collect();
            out.show(&sheet)?;
        }
    }
    if let [report] = &reports[..]
        && let Some(root) = report.root()
    {
        out.remember(format_args!("{:#}", root.value()));
    }
    reports.iter().find(|report| report.ending().is_failure()).map(failure).map_or(Ok(()), Err)
}

/// Whether the run never got going, because of its input.
pub fn is_refused(report: &Report<Number>) -> bool {
    let is_unevaluated = report.starts().last().is_none_or(|start| start.residual().is_none());
    *report.ending() == Ending::NoSignChange || report.ending().is_failure() && is_unevaluated
}

/// What went wrong, and at which iterate.
pub fn failure(report: &Report<Number>) -> Failure {
    let (ending, last) = (report.ending(), report.steps().last().or(report.starts().last()));
    let message = match (ending, report.starts(), last) {
        (Ending::NoSignChange, [a, b], _) => {
            let value = |step: &poly::iterate::Step<Number>| {
                let residual = step.residual().map(table::rough).unwrap_or_default();
                format!("{residual} at {}", table::brief(step.x(), 8))
            };
            format!("{ending}: it is {} and {}", value(a), value(b))
        }
        (_, _, None) => ending.to_string(),
        (_, _, Some(last)) if last.index() == 0 => {
            format!("at the start {}, {ending}", table::brief(last.x(), 8))
        }
        (_, _, Some(last)) => {
            format!("at step {}, near {}, {ending}", last.index(), table::brief(last.x(), 8))
        }
    };
    let is_limit = matches!(ending, Ending::Failed(error) if error.kind() == ErrorKind::Limit);
    if is_limit || is_refused(report) {
        Failure::input(message)
    } else {
        Failure::not_converged(message)
    }
}

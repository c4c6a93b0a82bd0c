//! The `plot` command.

mod axis;
mod clip;
mod convergence;
mod curve;
mod figure;
mod plane;
mod regression;
mod sampling;
mod save;
mod svg;

use std::path::PathBuf;

use numtower::expr::Decimals;
use poly::Reader;

use crate::failure::{Failure, Outcome};
use crate::input::{Columns, FileOptions};
use crate::output::{Format, Output};
use crate::solve::{MethodName, Options};
use save::Destination;

/// Draw a polynomial, its roots, the convergence of methods or a fit, as SVG
#[derive(clap::Args)]
#[command(after_help = "\
With no other option, the picture is the graph with its real roots and extrema.

Examples:
  numtower plot 'x^3 - 2x - 5' --output cubic.svg
  numtower plot 'x^7 - 1.0x + 0.5' --roots --output roots.svg
  numtower plot 'cos(x) - x' --method bisection secant newton --start 0 1 --output race.svg
  numtower plot --fit data.csv --degree 2 --output fit.svg")]
#[command(group = clap::ArgGroup::new("kind").args(["roots", "method", "fit"]))]
pub struct Args {
    /// The polynomial; with --method, any formula in one variable
    #[arg(value_name = "POLY")]
    subject: Option<String>,

    /// The file to write, whose name ends in .svg. `-` is standard output
    #[arg(long, short, value_name = "FILE.svg")]
    output: PathBuf,

    /// The heading, in place of the formula
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,

    /// The left end of the graph
    #[arg(long, value_name = "A", requires = "to", conflicts_with = "kind")]
    from: Option<String>,

    /// The right end of the graph
    #[arg(long, value_name = "B", requires = "from")]
    to: Option<String>,

    /// Draw all roots in the complex plane, with the spreads that decimals give them unless --exact
    #[arg(long)]
    roots: bool,

    /// Draw the error of each of these methods against the step, on a log scale
    #[arg(long, value_name = "NAME", num_args = 1.., value_delimiter = ',')]
    method: Vec<MethodName>,

    /// Draw the least-squares fit over the data in this table
    #[arg(long, value_name = "FILE", requires = "degree", conflicts_with_all = ["subject", "file"])]
    fit: Option<PathBuf>,

    /// The degree of the fit
    #[arg(long, value_name = "N", requires = "fit")]
    degree: Option<u64>,

    #[command(flatten)]
    file: FileOptions,

    #[command(flatten, next_help_heading = "With --method")]
    options: Options,

    #[command(flatten, next_help_heading = "With --fit")]
    columns: Columns,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    if out.format() != Format::Text {
        return Err(Failure::input("a plot is SVG, so --json and --tex do not apply"));
    }
    if args.method.is_empty() && args.options.is_for_a_method() {
        return Err(Failure::input("--start and the other options of an iteration need --method"));
    }
    if args.fit.is_none() && args.columns.is_given() {
        return Err(Failure::input("--x and the other options of a table need --fit"));
    }
    let destination = Destination::new(&args.output)?;
    let mut figure = match args.fit.as_ref().zip(args.degree) {
        Some((path, degree)) => {
            regression::figure(&args.columns.read(path, Decimals::AsTyped, out)?, degree)?
        }
        None => {
            let mut reader = args.options.reader(Reader::new());
            if args.roots {
                reader = reader.measured(!args.options.is_exact());
            }
            let source = args.file.open(args.subject, reader, out)?;
            match &args.method[..] {
                [] if args.roots => plane::figure(&source)?,
                [] => curve::figure(&source, args.from.as_deref().zip(args.to.as_deref()))?,
                methods => convergence::figure(&source, methods, &args.options, out)?,
            }
        }
    };
    figure.title = args.title.unwrap_or(figure.title);
    destination.write(&svg::render(&figure)?, out)
}

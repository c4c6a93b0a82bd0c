//! The `plot` command.

mod runs;
mod save;

use std::path::PathBuf;

use numtower::expr::Decimals;
use numtower::{Context, Sci};
use poly::iterate::Function;
use poly::{Reader, RealFunction};
use poly_tex::Figure;

use crate::failure::{Failure, Outcome};
use crate::input::{Columns, FileOptions};
use crate::output::{Format, Output};
use crate::solve::{Experiment, MethodName, Options};
pub use save::Destination;

/// The digits of `--from` and `--to`.
const END_DIGITS: u64 = 60;

/// Formulas are drawn this far on each side of 0, unless ends are given.
const REACH: i32 = 5;

/// Draw formulas, the roots of a polynomial, the convergence of methods or a fit, as SVG
#[derive(clap::Args)]
#[command(after_help = "\
The graph of one polynomial shows its real roots and extrema.

Examples:
  numtower plot 'x^3 - 2x - 5' --output cubic.svg
  numtower plot 'sin(x)' 'x - x^3/6' --from -3 --to 3 --output sine.svg
  numtower plot 'x^7 - 1.0x + 0.5' --roots --output roots.svg
  numtower plot '(1 + z^-1)/(1 - z^-1 + z^-2/2)' --roots --output filter.svg
  numtower plot 'cos(x) - x' --method bisection secant newton --start 0 1 --output race.svg
  numtower plot --fit data.csv --degree 2 --output fit.svg")]
#[command(group = clap::ArgGroup::new("kind").args(["roots", "method", "fit"]))]
pub struct Args {
    /// Formulas in one variable. With --roots, one polynomial; with --method, one formula
    #[arg(value_name = "EXPR")]
    subject: Vec<String>,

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

    /// Draw all roots, or the zeros and poles of a quotient, with the spreads that decimals give them unless --exact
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
    let destination = Destination::new(&args.output, out)?;
    let (title, figure) = (args.title.clone(), figure(args, out)?);
    destination.write(&title.into_iter().fold(figure, Figure::titled).svg()?, out)
}

fn figure(args: Args, out: &mut Output) -> Outcome<Figure> {
    if let Some((path, degree)) = args.fit.as_ref().zip(args.degree) {
        let data = args.columns.read(path, Decimals::AsTyped, None, out)?;
        if !data.y.iter().all(numtower::Number::is_real) {
            return Err(Failure::input("complex data have no graph"));
        }
        let fit = Function::polynomial(&data.fit(degree)?)?;
        let kind = if data.x.len() as u64 - 1 == degree { "interpolant" } else { "least squares" };
        let (names, label) =
            (data.names.each_ref().map(String::as_str), format!("{kind}, degree {degree}"));
        return Ok(Figure::data(
            [&data.x, &data.y],
            names,
            &|x, digits| fit.eval(x, digits),
            &label,
            &out.context(),
        )?);
    }
    let ends = args
        .from
        .as_deref()
        .zip(args.to.as_deref())
        .map(|ends| interval(ends.into()))
        .transpose()?;
    let is_graph = args.method.is_empty() && !args.roots;
    match &args.subject[..] {
        [_, _, ..] if is_graph => return formulas(&args.subject, ends, &out.context()),
        [_, _, ..] => return Err(Failure::input("--roots and --method take one formula")),
        _ => {}
    }
    let mut reader = args.options.reader(Reader::new());
    if args.roots {
        reader = reader.measured(!args.options.is_exact());
    }
    let source = args.file.open(args.subject.first().cloned(), reader, out)?;
    if !args.method.is_empty() {
        let runs = runs::runs(
            &Experiment::new(&source, &args.options, out.context())?,
            &args.method,
            out,
        )?;
        let runs: Vec<_> =
            runs.into_iter().map(|(name, report)| (name.to_string(), report)).collect();
        return Ok(Figure::convergence(&runs, source.expression(), args.options.digits()));
    }
    let (context, failure) = (out.context(), |error| source.failure(error));
    if args.roots {
        return Figure::roots(&source.formula()?, source.expression(), &context).map_err(failure);
    }
    match (source.enclose(), source.expression()) {
        (Ok(p), _) if !p.is_real() => {
            Err(Failure::input("a complex polynomial has no graph: --roots draws its roots"))
        }
        (Ok(_), typed) => {
            Figure::polynomial(&source.formula()?, typed, ends, &context).map_err(failure)
        }
        (Err(_), Some(text))
            if text.parse().is_ok_and(|f: RealFunction| !f.is_written_as_polynomial()) =>
        {
            formulas(&[text.to_owned()], ends, &context)
        }
        (Err(failure), _) => Err(failure),
    }
}

fn formulas(texts: &[String], ends: Option<[Sci; 2]>, context: &Context) -> Outcome<Figure> {
    // What only the reader of polynomials knows, such as `T_3(x)`, is expanded first.
    let read = |text: &String| {
        let expanded = || Reader::new().read::<numtower::Rat>(text)?.poly().to_string().parse();
        text.parse()
            .or_else(|error| expanded().map_err(|_: poly::Error| Failure::in_text(error, text)))
    };
    let all = texts.iter().map(read).collect::<Outcome<Vec<RealFunction>>>()?;
    Ok(Figure::formulas(&all, ends.unwrap_or([(-REACH).into(), REACH.into()]), context)?)
}

fn interval(ends: [&str; 2]) -> Outcome<[Sci; 2]> {
    let [low, high] = crate::constant::ends(ends)?.map(|end| {
        let value = numtower::certify::refine(END_DIGITS, &Context::new(), |working| {
            end.value(working, &Context::new())
        })?;
        value.to_sci(END_DIGITS).map(|end| end.to_exact())
    });
    match (low?, high?) {
        (low, high) if low < high => Ok([low, high]),
        _ => Err(Failure::input(format_args!(
            "--from must be less than --to, within their first {END_DIGITS} digits"
        ))),
    }
}

//! The `roots` command.

mod bar;
mod constants;
mod rational;
mod report;

use numtower::Limits;
use poly::Reader;
use poly::roots::{Kernel, RootOptions};

use self::report::Report;
use crate::failure::Outcome;
use crate::input::PolySource;
use crate::output::Output;

const EXAMPLES: &str = "\
Every digit shown is proved, and roots that are close together get more of them.

Examples:
  numtower roots 'x^3 - 2x - 5' --digits 30
  numtower roots 'x^2 - 2.00'                # how many digits do the measurements leave?
  numtower roots --file input.pol --json
  numtower roots '6x^3 - 11x^2 + 6x - 1' --rational";

/// Find every root of a polynomial, proved
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    source: PolySource,

    /// Significant digits of each root
    #[arg(long, value_name = "D", default_value_t = 16, value_parser = clap::value_parser!(u64).range(1..))]
    digits: u64,

    /// Take decimals as exact, not as measurements
    #[arg(long)]
    exact: bool,

    /// Show only the real roots
    #[arg(long)]
    real: bool,

    /// Show only the rational roots, as fractions
    #[arg(long, conflicts_with_all = ["real", "condition"])]
    rational: bool,

    /// Also show each root's condition number
    #[arg(long)]
    condition: bool,

    /// Use at most this many threads [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    threads: Option<u16>,

    /// Force an instruction set: avx512, avx2, neon or portable [default: the fastest]
    #[arg(long, value_name = "NAME", env = "NUMTOWER_KERNEL", hide_env_values = true)]
    kernel: Option<Kernel>,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    Limits::new().check_precision(args.digits as f64)?;
    let source = args.source.open(Reader::new().measured(!args.exact && !args.rational), out)?;
    source.check_variable()?;
    if args.rational {
        return rational::run(&source, out);
    }
    let mut options = RootOptions::new()
        .digits(args.digits)
        .threads(args.threads.map_or(usize::MAX, usize::from));
    if let Some(kernel) = args.kernel {
        options = options.kernel(kernel);
    }

    let typed = source.enclose()?;
    let (polynomial, roots, constants) = bar::watch(options, |options| -> Outcome<_> {
        let settled = constants::settle(&source, &typed, args.digits, options)?;
        // The contents of a large file would otherwise stay in memory beside the answer.
        drop(source);
        match settled {
            Some((polynomial, roots, constants)) => Ok((polynomial, roots, Some(constants))),
            None => Ok(typed.roots_with(options).map(|roots| (typed, roots, None))?),
        }
    })?;

    let conditions = args.condition.then(|| polynomial.condition_numbers(&roots)).transpose()?;
    let mut report = Report {
        degree: polynomial.degree().unwrap_or(0),
        roots,
        conditions,
        has_spreads: !args.exact || constants.is_some(),
    };
    if args.real {
        report.keep_real();
    }
    report.print(out)?;
    match constants {
        Some(constants) => constants.explain(out),
        None if !polynomial.radii().is_empty() => report.explain_measurements(out),
        None => {}
    }
    Ok(())
}

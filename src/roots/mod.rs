//! The `roots` command.

mod clusters;
mod rational;
mod region;
mod report;

use poly::roots::{Kernel, RootOptions};
use poly::{Formula, Reader};

use self::region::Place;
use self::report::Report;
use crate::algebra::quotient::{note_cancelling, residues};
use crate::failure::Outcome;
use crate::input::PolySource;
use crate::output::Output;

const EXAMPLES: &str = "\
Every digit shown is proved, and roots that are close together get more of them.

Examples:
  numtower roots 'x^3 - 2x - 5' --digits 30
  numtower roots 'x^2 - 2.00'                # how many digits do the measurements leave?
  numtower roots '(1 + z^-1)/(2 - z^-2)' --poles
  numtower roots 'x^1000000000 - x - 1' --real
  numtower roots 's^3 + 2s^2 + s + 2' --in right --count   # is it stable?
  numtower roots 'x^2 - 0.666667x + 0.111111' --clusters
  numtower roots --file input.pol --json
  numtower roots '6x^3 - 11x^2 + 6x - 1' --rational";

/// Find every root of a polynomial, or every zero or pole of a quotient, proved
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

    #[command(flatten)]
    place: Place,

    /// Only count the roots, with their multiplicities
    #[arg(long, conflicts_with = "condition")]
    count: bool,

    /// Group the roots into discs whose counts no error of measurement can change
    #[arg(long, conflicts_with_all = ["real", "from", "to", "region", "count", "condition"])]
    clusters: bool,

    /// Show only the rational roots, as fractions
    #[arg(long, conflicts_with_all = ["real", "from", "to", "region", "count", "clusters", "condition"])]
    rational: bool,

    /// Show the poles of a quotient, and not its zeros
    #[arg(long)]
    poles: bool,

    /// Show each pole of a quotient, with its order and its residue
    #[arg(long, conflicts_with_all = ["real", "from", "to", "region", "count", "clusters", "rational", "condition"])]
    residues: bool,

    /// Also show each root's condition number
    #[arg(long)]
    condition: bool,

    /// Force an instruction set: avx512, avx2, neon or portable [default: the fastest]
    #[arg(long, value_name = "NAME", env = "NUMTOWER_KERNEL", hide_env_values = true, value_parser = kernel)]
    kernel: Option<KernelChoice>,
}

/// An empty name, as in `NUMTOWER_KERNEL=`, is no choice.
type KernelChoice = Option<Kernel>;

fn kernel(name: &str) -> Result<KernelChoice, <Kernel as std::str::FromStr>::Err> {
    (!name.is_empty()).then(|| name.parse()).transpose()
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    let source = args.source.open(Reader::new().measured(!args.exact && !args.rational), out)?;
    source.check_variable()?;
    if args.residues {
        return residues(&source, args.digits, out);
    }
    let needs_formula = source.expression().is_some() || args.poles || args.place.is_interval();
    let whole = needs_formula.then(|| source.formula()).transpose()?;
    let formula = match &whole {
        Some(whole) if args.poles && !whole.is_quotient() => {
            whole.enclose(args.digits).map_err(|error| source.failure(error))?;
            Some(whole.denominator())
        }
        whole => {
            whole.as_ref().map(if args.poles { Formula::denominator } else { Formula::numerator })
        }
    };
    if args.rational {
        return rational::run(&source, formula.as_ref(), out);
    }
    let mut options = RootOptions::new().digits(args.digits).context(out.context());
    if let Some(kernel) = args.kernel.flatten() {
        options = options.kernel(kernel);
    }

    let (place, options) = (&args.place, options.within(args.place.region()));
    let [from, to] = place.ends()?;
    // A count needs digits only to see what measurements can change.
    let chosen = |is_measured: bool| match args.count && !is_measured {
        true => options.clone().digits(1),
        false => options.clone(),
    };
    let (found, polynomial) = match &formula {
        Some(formula) if args.clusters => {
            let found = formula.clusters_with(&options).map_err(|error| source.failure(error))?;
            return clusters::print(&found, out);
        }
        Some(formula) => {
            let options = chosen(formula.is_measured());
            let found = match place.is_interval() {
                true => formula.select_between(from.as_ref(), to.as_ref(), &options),
                false => formula.select_roots(&options),
            };
            let found = found.map_err(|error| source.failure(error))?;
            (found, args.condition.then(|| formula.enclose(2 * args.digits + 20)).transpose()?)
        }
        None => {
            let polynomial = source.enclose()?;
            // The contents of a large file would otherwise stay in memory beside the answer.
            drop(source);
            if args.clusters {
                return clusters::print(&polynomial.clusters_with(&options)?, out);
            }
            let found = polynomial.select_roots(&chosen(!polynomial.radii().is_empty()))?;
            (found, args.condition.then_some(polynomial))
        }
    };
    if args.count {
        place.print_count(&found, out)?;
        place.explain(&found, true, out);
        return Ok(());
    }

    let conditions =
        polynomial.map(|p| p.condition_numbers_with(found.roots(), &options)).transpose()?;
    let has_spreads = !args.exact || formula.as_ref().is_some_and(Formula::has_constants);
    let report = Report { found, place, conditions, has_spreads };
    report.print(out)?;
    report.explain(out);
    whole.map_or(Ok(()), |whole| note_cancelling(&whole, args.digits, out))
}

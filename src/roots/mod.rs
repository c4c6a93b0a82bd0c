//! The `roots` command.

mod rational;
mod report;

use poly::roots::{Kernel, Root, RootOptions};
use poly::{Formula, Reader};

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

    /// Show only the real roots
    #[arg(long)]
    real: bool,

    /// Show only the rational roots, as fractions
    #[arg(long, conflicts_with_all = ["real", "condition"])]
    rational: bool,

    /// Show the poles of a quotient, and not its zeros
    #[arg(long)]
    poles: bool,

    /// Show each pole of a quotient, with its order and its residue
    #[arg(long, conflicts_with_all = ["real", "rational", "condition"])]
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
    let whole =
        (source.expression().is_some() || args.poles).then(|| source.formula()).transpose()?;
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

    let (roots, polynomial) = match &formula {
        Some(formula) => {
            let roots = formula.roots_with(&options).map_err(|error| source.failure(error))?;
            (roots, args.condition.then(|| formula.enclose(2 * args.digits + 20)).transpose()?)
        }
        None => {
            let polynomial = source.enclose()?;
            // The contents of a large file would otherwise stay in memory beside the answer.
            drop(source);
            (polynomial.roots_with(&options)?, args.condition.then_some(polynomial))
        }
    };

    let conditions = polynomial.map(|p| p.condition_numbers_with(&roots, &options)).transpose()?;
    let has_spreads = !args.exact || formula.as_ref().is_some_and(Formula::has_constants);
    let degree = roots.iter().map(Root::multiplicity).sum();
    let mut report = Report { degree, roots, conditions, has_spreads };
    let may_be_real = if args.real { report.keep_real() } else { 0 };
    report.print(out)?;
    report.explain(may_be_real, out);
    whole.map_or(Ok(()), |whole| note_cancelling(&whole, args.digits, out))
}

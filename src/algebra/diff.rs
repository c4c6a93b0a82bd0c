//! The `diff` command.

use super::form::Operation;
use super::operands::Operands;
use super::options::Calculus;
use super::quotient::note_cancelling;
use crate::failure::Outcome;
use crate::output::Output;

/// Differentiate a polynomial or a quotient
#[derive(clap::Args)]
#[command(after_help = "\
A polynomial that is written about a center keeps it.

Examples:
  numtower diff 'x^3/3 - 2x'
  numtower diff '(x - 2)^5' --center 0
  numtower diff '1/(x^2 + 1)' --times 2
  numtower diff '3a^4b^3 + 5b^2c' --by b")]
pub struct Args {
    #[command(flatten)]
    calculus: Calculus,

    /// The order of the derivative
    #[arg(long, value_name = "N", default_value_t = 1)]
    times: u64,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    let Calculus { source, by, form, precision } = args.calculus;
    let mut operands = Operands::new(source.open(precision.reader(), out)?, precision, out)?;
    let operation = Operation::Differentiate(args.times);
    form.answer(&mut operands, operation, by.as_deref(), out)?.print(out)?;
    note_cancelling(&operands.formula, operands.precision.digits(), out)
}

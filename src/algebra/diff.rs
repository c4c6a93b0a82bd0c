//! The `diff` command.

use super::form::Operation;
use super::operands::Operands;
use super::options::Calculus;
use crate::failure::Outcome;
use crate::output::Output;

/// Differentiate a polynomial
#[derive(clap::Args)]
#[command(after_help = "\
A polynomial that is written about a center keeps it.

Examples:
  numtower diff 'x^3/3 - 2x'
  numtower diff '(x - 2)^5' --center 0
  numtower diff '3a^4b^3 + 5b^2c' --by b")]
pub struct Args {
    #[command(flatten)]
    calculus: Calculus,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    let Calculus { source, by, form, precision } = args.calculus;
    let mut operands = Operands::new(source.open(precision.reader(), out)?, precision, out)?;
    form.answer(&mut operands, Operation::Differentiate, by.as_deref(), out)?.print(out)
}

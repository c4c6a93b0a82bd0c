//! The `factor` command.

use poly::ErrorKind;
use poly::analysis::{FactorOptions, Over};
use serde_json::{Value, json};

use super::answer::{Answer, constant};
use super::operands::Operands;
use super::options::Precision;
use crate::failure::{Failure, Outcome};
use crate::input::PolySource;
use crate::output::{Format, Output};

/// Factor a polynomial over the integers, the reals or the complex numbers
#[derive(clap::Args)]
#[command(after_help = "\
Rational coefficients stay exact. Every digit of the others is proved.

Examples:
  numtower factor 'x^5 - x^4 - x + 1'
  numtower factor 'x^4 + 1' --over reals --digits 5
  numtower factor 'x^2 + 1' --over complex --tex")]
pub struct Args {
    #[command(flatten)]
    source: PolySource,

    /// Where the factors' coefficients come from
    #[arg(long, value_enum, default_value = "integers")]
    over: Domain,

    #[command(flatten)]
    precision: Precision,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Domain {
    #[value(alias = "rationals")]
    Integers,
    #[value(alias = "real")]
    Reals,
    Complex,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    let over = match args.over {
        Domain::Integers => Over::Rationals,
        Domain::Reals => Over::Reals,
        Domain::Complex => Over::Complex,
    };
    let options = FactorOptions::new().over(over).digits(args.precision.digits);
    let operands =
        Operands::new(args.source.open(args.precision.reader(), out)?, args.precision, out)?;
    let factoring = operands.formula.factor_with(&options.context(out.context()));
    let factoring = factoring.map_err(|error| match error.kind() {
        ErrorKind::Conversion => Failure::input(format_args!("{error}: try --over reals")),
        _ => operands.source.failure(error),
    })?;
    operands.explain("degrees and multiplicities of the factors", &factoring, out);
    let style = operands.style();
    let mut answer = Answer::new(factoring.layout(&style), [factoring.constant()])?;
    if out.format() == Format::Json {
        let factors = factoring.factors().iter().map(|(factor, multiplicity)| {
            json!({"factor": factor.layout(&style).to_string(), "multiplicity": multiplicity})
        });
        answer = answer
            .with("constant", constant(factoring.constant(), &style).to_string())
            .with("factors", Value::from_iter(factors));
    }
    Answer::certified(factoring, |_| Ok(answer))?.print(out)
}

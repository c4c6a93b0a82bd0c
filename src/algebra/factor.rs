//! The `factor` command.

use numtower::{Number, Tower};
use poly::ErrorKind;
use poly::Style;
use poly::analysis::{FactorOptions, Factoring};
use serde_json::{Value, json};

use super::answer::{Answer, constant};
use super::operands::Operands;
use super::options::{Domain, Precision};
use crate::failure::{Failure, Outcome};
use crate::input::PolySource;
use crate::output::{Format, Output};

/// Factor a polynomial over the integers, the reals, the complex numbers, or modulo a prime
#[derive(clap::Args)]
#[command(after_help = "\
Rational coefficients stay exact. Every digit of the others is proved.

Examples:
  numtower factor 'x^5 - x^4 - x + 1'
  numtower factor 'x^4 + 1' --over reals --digits 5
  numtower factor 'x^4 + 1' --mod 5
  numtower factor 'x^2 + 1' --over complex --tex")]
pub struct Args {
    #[command(flatten)]
    source: PolySource,

    /// Where the factors' coefficients come from
    #[arg(long, value_enum, default_value = "integers")]
    over: Domain,

    /// Factor modulo this prime, with coefficients from 0 to P - 1
    #[arg(long = "mod", value_name = "P", conflicts_with = "over")]
    modulus: Option<String>,

    #[command(flatten)]
    precision: Precision,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    let options = FactorOptions::new().over(args.over.into()).digits(args.precision.digits());
    let mut operands =
        Operands::new(args.source.open(args.precision.reader(), out)?, args.precision, out)?;
    let options = options.context(out.context());
    if let Some(modulus) = &args.modulus {
        let Number::Int(prime) = operands.number(modulus, "--mod")? else {
            return Err(Failure::input(format_args!(
                "the modulus {modulus:.40} is not prime: it is not an exact whole number"
            )));
        };
        let factoring = operands.poly()?.factor_mod_with(&prime, &options)?;
        return answer(&factoring, &Style::new(), out)?
            .with("modulus", prime.to_string())
            .print(out);
    }
    let factoring = operands.formula.factor_with(&options);
    let factoring = factoring.map_err(|error| match error.kind() {
        ErrorKind::Conversion => Failure::input(format_args!("{error}: try --over reals")),
        _ => operands.source.failure(error),
    })?;
    operands.explain("degrees and multiplicities of the factors", &factoring, out);
    Answer::certified(factoring, |factoring| answer(factoring, &operands.style(), out))?.print(out)
}

fn answer<T: Tower>(factoring: &Factoring<T>, style: &Style, out: &Output) -> Outcome<Answer> {
    let leading = factoring.constant().clone().into();
    let mut answer = Answer::new(factoring.layout(style), [&leading])?;
    if out.format() == Format::Json {
        let factors = factoring.factors().iter().map(|(factor, multiplicity)| {
            json!({"factor": factor.layout(style).to_string(), "multiplicity": multiplicity})
        });
        answer = answer
            .with("constant", constant(&leading, style).to_string())
            .with("factors", Value::from_iter(factors));
    }
    Ok(answer)
}

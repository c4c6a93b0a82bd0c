//! The `factor` command.

use numtower::Number;
use poly::analysis::{FactorOptions, Factoring, Over};
use serde_json::{Value, json};

use super::answer::{Answer, constant};
use super::counted::Counted;
use super::operand::is_exact;
use super::operands::Operands;
use super::options::Precision;
use super::rounded::{Part, Rounded};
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
    let mut operands =
        Operands::new(args.source.open(args.precision.reader(), out)?, args.precision)?;
    let (counted, doubt) = operands.refine(|operands| {
        let p = operands.poly()?;
        if over == Over::Rationals && !is_exact(&p) {
            return Err(Failure::input(
                "factoring over the integers needs exact coefficients: try --over reals",
            ));
        }
        Ok(Counted { result: p.factor_with(&options)?, p, order: 0 })
    })?;

    counted.note("degrees and multiplicities of the factors", out);
    let factoring = counted.result;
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
    answer.with_doubt(doubt).print(out)
}

impl Rounded for Factoring<Number> {
    fn parts(&self, digits: u64) -> Vec<Part<'_>> {
        let coefficients = self.factors().iter().flat_map(|(factor, _)| factor.coefficients());
        let parts = coefficients.chain([self.constant()]).flat_map(|c| {
            // The smaller part of a complex number ends where the larger does.
            let mut parts = c.parts(digits);
            parts.sort_by_key(|(x, _)| std::cmp::Reverse(x.precision()));
            if let [_, (smaller, wanted)] = &mut parts[..] {
                *wanted = smaller.precision().unwrap_or(0).min(digits);
            }
            parts
        });
        parts.filter(|(_, wanted)| *wanted > 0).collect()
    }
}

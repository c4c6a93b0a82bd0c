//! The options that say how a method is run.

use clap::value_parser;
use numtower::{Limits, Rat, Sci};
use poly::Reader;
use poly::iterate::{Iterand, Run};

use crate::arithmetic::Arithmetic;
use crate::failure::{Failure, Outcome};

/// Irrational starts and coefficients get this many more digits than the root.
const CONSTANT_MARGIN: u64 = 20;

/// The most steps that can be asked for, over all runs. Each is kept, and takes a few kilobytes to print.
const MOST_STEPS: usize = 500_000;

// How to run a method, for `solve` and `plot`. A doc comment here would become help.
#[derive(clap::Args)]
#[group(id = "experiment")]
pub struct Options {
    /// Where to start: the ends of a bracket, two points for secant, three for muller, else one
    #[arg(long, value_name = "X", num_args = 1..)]
    pub(super) start: Vec<String>,

    /// Significant digits of the root [default: 32]
    #[arg(long, value_name = "D", value_parser = value_parser!(u64).range(1..))]
    digits: Option<u64>,

    /// Stop after N steps at the latest
    #[arg(long, value_name = "N")]
    iterations: Option<usize>,

    /// Stop once a step is smaller than T
    #[arg(long, value_name = "T", value_parser = tolerance)]
    pub(super) tolerance: Option<Rat>,

    /// The multiplicity of the root, which makes newton quadratic again
    #[arg(long, value_name = "M", value_parser = value_parser!(u64).range(1..))]
    pub(super) multiplicity: Option<u64>,

    /// Take a plain decimal as a measurement, not as the exact number typed
    #[arg(long, conflicts_with = "exact")]
    pub(super) measured: bool,

    /// Iterate in exact fractions
    #[arg(long, conflicts_with_all = ["arithmetic", "precision"])]
    pub(super) exact: bool,

    #[command(flatten)]
    pub(super) arithmetic: Arithmetic,

    /// Hold the working precision at P digits
    #[arg(long, value_name = "P", conflicts_with = "arithmetic", value_parser = value_parser!(u64).range(1..))]
    precision: Option<u64>,
}

fn tolerance(text: &str) -> Result<Rat, String> {
    match text.parse::<Rat>() {
        Ok(tolerance) if tolerance > 0 => Ok(tolerance),
        Ok(_) => Err("it must be above zero".to_owned()),
        Err(error) => Err(error.to_string()),
    }
}

impl Options {
    /// Unless they are given, enough that they do not end the run before the tolerance does, even at order 3.
    pub fn digits(&self) -> u64 {
        let decimals = self.tolerance.as_ref().map_or(0, |least| {
            least.denom().digit_count().saturating_sub(least.numer().digit_count())
        });
        self.digits.unwrap_or(Sci::DEFAULT_DIGITS.max(3 * decimals + 8))
    }

    pub fn is_exact(&self) -> bool {
        self.exact
    }

    /// Whether any option was given that means nothing without a method.
    pub fn is_for_a_method(&self) -> bool {
        let counts = [self.multiplicity, self.precision];
        !self.start.is_empty()
            || self.iterations.is_some()
            || self.arithmetic.is_given()
            || self.tolerance.is_some()
            || counts.iter().any(Option::is_some)
    }

    pub(super) fn constant_digits(&self) -> u64 {
        let format = self.arithmetic.format().ok().flatten();
        let digits = [format.map(|format| format.decimal_digits()), self.precision]
            .into_iter()
            .flatten()
            .fold(self.digits(), u64::max);
        digits.max(digits.saturating_add(CONSTANT_MARGIN).min(Limits::new().precision()))
    }

    /// A reader of polynomials that takes decimals and constants as these options ask.
    pub fn reader(&self, reader: Reader) -> Reader {
        reader.measured(self.measured).digits(self.constant_digits())
    }

    pub(super) fn check_steps(&self, runs: usize) -> Outcome {
        match self.iterations.map(|iterations| iterations as u128 * runs as u128) {
            Some(steps) if steps > MOST_STEPS as u128 => Err(Failure::input(format_args!(
                "--iterations: a table of {steps} steps is past the limit of {MOST_STEPS}"
            ))),
            _ => Ok(()),
        }
    }

    pub(super) fn configure<T: Iterand>(&self, mut run: Run<T>) -> Run<T> {
        if self.digits.is_some() || self.digits() > Sci::DEFAULT_DIGITS {
            run = run.digits(self.digits());
        }
        if let Some(tolerance) = &self.tolerance {
            run = run.tolerance(tolerance);
        }
        if let Some(iterations) = self.iterations {
            run = run.iterations(iterations);
        }
        if let Some(precision) = self.precision {
            run = run.precision(precision);
        }
        run
    }
}

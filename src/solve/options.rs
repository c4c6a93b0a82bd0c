//! The options that say how a method is run.

use clap::value_parser;
use numtower::{Limits, Sci};
use poly::Reader;
use poly::iterate::{Iterand, Run};

use crate::failure::{Failure, Outcome};

/// Irrational starts and coefficients get this many more digits than the root.
const CONSTANT_MARGIN: u64 = 20;

/// The most steps that can be asked for, over all runs. Each is kept, and takes a few kilobytes to print.
const MOST_STEPS: usize = 500_000;

const ARITHMETICS: [&str; 5] = ["exact", "float", "chop", "round", "precision"];

// How to run a method, for `solve` and `plot`. A doc comment here would become help.
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("arithmetic").args(ARITHMETICS))]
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

    /// The multiplicity of the root, which makes newton quadratic again
    #[arg(long, value_name = "M", value_parser = value_parser!(u64).range(1..))]
    pub(super) multiplicity: Option<u64>,

    /// Take a plain decimal as a measurement, not as the exact number typed
    #[arg(long, conflicts_with = "exact")]
    pub(super) measured: bool,

    /// Iterate in exact fractions
    #[arg(long)]
    pub(super) exact: bool,

    /// Iterate in f64
    #[arg(long)]
    pub(super) float: bool,

    /// Iterate in K-digit arithmetic that chops
    #[arg(long, value_name = "K")]
    pub(super) chop: Option<u64>,

    /// Iterate in K-digit arithmetic that rounds
    #[arg(long, value_name = "K")]
    pub(super) round: Option<u64>,

    /// Hold the working precision at P digits
    #[arg(long, value_name = "P", value_parser = value_parser!(u64).range(1..))]
    precision: Option<u64>,
}

impl Options {
    pub fn digits(&self) -> u64 {
        self.digits.unwrap_or(Sci::DEFAULT_DIGITS)
    }

    pub fn is_exact(&self) -> bool {
        self.exact
    }

    /// Whether any option was given that means nothing without a method.
    pub fn is_for_a_method(&self) -> bool {
        let counts = [self.multiplicity, self.chop, self.round, self.precision];
        !self.start.is_empty()
            || self.iterations.is_some()
            || self.float
            || counts.iter().any(Option::is_some)
    }

    pub(super) fn constant_digits(&self) -> u64 {
        let digits = [self.chop, self.round, self.precision]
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
        if let Some(digits) = self.digits {
            run = run.digits(digits);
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

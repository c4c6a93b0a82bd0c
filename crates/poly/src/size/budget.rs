//! A count of the work on long numbers, so that what would take hours is refused at once.
//!
//! The unit is one product of machine words, about a nanosecond.

use numtower::{Context, Stage};

use crate::Error;

/// The work allowed for each byte that a result may have: about half a minute by default.
const PER_BYTE: f64 = 32.0;

/// Budget that passes unnoticed. No forecast is made from less.
const UNNOTICED: f64 = 2e8;

/// What an operation costs before its first word.
const OVERHEAD: f64 = 40.0;

/// Reducing a fraction takes about as long as this many products of its parts.
const REDUCTION: f64 = 8.0;

#[derive(Clone, Debug)]
pub(crate) struct Budget {
    context: Context,
    /// What the refusal calls the work.
    task: &'static str,
    limit: f64,
    spent: f64,
    /// What was spent at the end of each round.
    rounds: Vec<f64>,
}

impl Budget {
    pub fn new(context: &Context) -> Self {
        let limit = PER_BYTE * context.limits().memory() as f64;
        Self { context: context.clone(), task: "a fit", limit, spent: 0.0, rounds: Vec::new() }
    }

    /// For an attempt that has an alternative.
    pub fn brief(context: &Context) -> Self {
        let full = Self::new(context);
        Self { limit: full.limit.min(2.0 * UNNOTICED), ..full }
    }

    /// For an iteration, whose user has chosen how long it is: ten times as much.
    pub fn for_iteration(context: &Context) -> Self {
        let full = Self::new(context);
        Self { task: "an iteration", limit: 10.0 * full.limit, ..full }
    }

    /// The cost of multiplying numbers of these lengths in bits.
    pub fn product(a: f64, b: f64) -> f64 {
        OVERHEAD + (a / 64.0).ceil() * (b / 64.0).ceil()
    }

    /// The cost of multiplying decimals of so many digits, by Karatsuba's rule and then by transforms.
    pub fn long_product(digits: f64) -> f64 {
        let words = digits / 19.0;
        10.0 * OVERHEAD + (12.0 * words.powf(1.6)).min(1500.0 * words)
    }

    /// The cost of an operation on fractions of these lengths in bits.
    pub fn fraction(a: f64, b: f64) -> f64 {
        REDUCTION * Self::product(a, b)
    }

    /// Counts work that is about to be done.
    pub fn spend(&mut self, cost: f64) -> Result<(), Error> {
        self.spent += cost;
        if cost > UNNOTICED / 1000.0 {
            self.context.check()?;
        }
        self.check(self.spent)
    }

    /// Ends one of `total` rounds. The length of exact fractions is not known beforehand, so the
    /// whole is forecast as a power of the rounds, from how the work grew since half as many.
    pub fn end_round(&mut self, total: usize) -> Result<(), Error> {
        self.rounds.push(self.spent);
        let done = self.rounds.len();
        self.context.report(Stage::Fitting, done, total)?;
        if self.spent < UNNOTICED || done < 4 {
            return Ok(());
        }
        let order =
            (self.spent / self.rounds[done / 2 - 1]).ln() / (done as f64 / (done / 2) as f64).ln();
        self.check(self.spent * (total as f64 / done as f64).powf(order))
    }

    pub fn check(&self, estimate: f64) -> Result<(), Error> {
        if estimate <= self.limit {
            return Ok(());
        }
        Err(Error::limit(format!(
            "{} that takes {estimate:.1E} operations or more is past the limit of {:.1E}",
            self.task, self.limit
        )))
    }
}

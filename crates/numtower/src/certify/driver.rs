//! The loop that raises precision.

use super::result::{Certified, Refinable, finished};
use super::rule::{Accuracy, accuracy};
use crate::{Context, Error, ErrorKind, Num, Sci, Stage};

/// The first round works with this many digits more than were asked for.
const GUARD: u64 = 16;

/// The working precision stops at twice the digits asked for and this many more.
const RESERVE: u64 = 10_000;

/// What may be zero or on a tie may never be decided. A round that only looks into that gets this
/// many machine operations, or this many times those of the first round.
const OPEN_OPERATIONS: f64 = 2e9;
const OPEN_FACTOR: f64 = 4.0;

/// What one round, or the whole loop, came to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Decision<T> {
    /// More digits would change nothing.
    Decided(T),
    /// The best so far.
    Undecided(T),
}

impl<T> Decision<T> {
    /// `value`, decided or not.
    pub fn new(value: T, is_decided: bool) -> Self {
        if is_decided { Self::Decided(value) } else { Self::Undecided(value) }
    }

    /// The value in either case.
    pub fn into_value(self) -> T {
        let (Self::Decided(value) | Self::Undecided(value)) = self;
        value
    }
}

/// The working precisions that are tried for a result of so many digits. Each doubles the last.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Refinement<'a> {
    digits: u64,
    first: u64,
    cap: u64,
    is_measured: bool,
    context: &'a Context,
}

/// [`Refinement::run`], with the usual precisions.
///
/// # Errors
/// As [`Refinement::run`].
pub fn refine<T: Refinable, E: From<Error> + Into<Error>>(
    digits: u64,
    context: &Context,
    compute: impl FnMut(u64) -> Result<T, E>,
) -> Result<Certified<T>, E> {
    Refinement::new(digits, context).run(compute)
}

impl<'a> Refinement<'a> {
    /// From 16 digits more than `digits`, up to twice `digits` and 10,000 more.
    pub fn new(digits: u64, context: &'a Context) -> Self {
        let first = digits.saturating_add(GUARD);
        let refinement = Self { digits, first, cap: 0, is_measured: false, context };
        refinement.up_to(digits.saturating_mul(2).saturating_add(RESERVE))
    }

    /// Sets the digits of the first round.
    pub fn starting_at(self, first: u64) -> Self {
        Self { first, ..self }
    }

    /// Sets the digits of the last round. Only guard digits pass the context's limit on precision.
    pub fn up_to(self, cap: u64) -> Self {
        Self { cap: cap.min(self.context.limits().precision().saturating_add(GUARD)), ..self }
    }

    /// Says that inputs have radii of their own, which no working precision shrinks. A number that
    /// two rounds leave with the same radius then keeps the digits that the inputs give it.
    pub fn measured(self, is_measured: bool) -> Self {
        Self { is_measured, ..self }
    }

    /// Calls `attempt` at each precision until it decides. An [undecided](ErrorKind::Undecided) error
    /// is tried again too. Where more digits are past a limit, the best so far is the answer.
    ///
    /// # Errors
    /// If the digits are past the limit, the context cancels, or `attempt` fails for good.
    pub fn until<T, E: From<Error> + Into<Error>>(
        self,
        mut attempt: impl FnMut(u64) -> Result<Decision<T>, E>,
    ) -> Result<Decision<T>, E> {
        self.context.limits().check_precision(self.digits as f64)?;
        let (mut working, mut best) = (self.first, None);
        loop {
            self.context.report(
                Stage::Refining,
                working as usize,
                self.cap.max(working) as usize,
            )?;
            let is_last = working >= self.cap;
            match attempt(working).map_err(Into::into) {
                Ok(Decision::Undecided(value)) if !is_last => best = Some(value),
                Ok(decision) => return Ok(decision),
                Err(error) => match (error.kind(), best) {
                    (ErrorKind::Undecided, earlier) if !is_last => best = earlier,
                    (ErrorKind::Undecided | ErrorKind::Limit, Some(value)) => {
                        return Ok(Decision::Undecided(value));
                    }
                    _ => return Err(error.into()),
                },
            }
            working = self.after(working);
        }
    }

    /// Far past the reserve, what is lacking is a few digits and not as many again.
    fn after(&self, working: u64) -> u64 {
        working
            .saturating_add(working.min(RESERVE.max(working.saturating_sub(self.digits))))
            .min(self.cap)
    }

    /// Calls `compute` at each precision until every number in its result has the digits asked for,
    /// and gives each number the digits that are right.
    ///
    /// # Errors
    /// As [`until`](Self::until).
    pub fn run<T: Refinable, E: From<Error> + Into<Error>>(
        self,
        mut compute: impl FnMut(u64) -> Result<T, E>,
    ) -> Result<Certified<T>, E> {
        let mut before = Vec::new();
        let decision = self.until(|working| {
            let value = compute(working)?;
            let parts = value.parts(self.digits);
            let earlier = std::mem::take(&mut before);
            let earlier = (earlier.len() == parts.len() && self.is_measured).then_some(earlier);
            let judge = |(index, (x, digits)): (usize, &(Sci, u64))| match &earlier {
                Some(earlier) if is_steady(&earlier[index], x) => Accuracy::Settled,
                // Whether a measurement limits it shows only in a second round.
                None if self.is_measured && accuracy(x, *digits) != Accuracy::Settled => {
                    Accuracy::Short
                }
                _ => accuracy(x, *digits),
            };
            let accuracies: Vec<_> = parts.iter().enumerate().map(judge).collect();
            let worst = accuracies.iter().copied().max().unwrap_or(Accuracy::Settled);
            let (is_decided, size) = (value.is_decided(), value.operands() + parts.len());
            let is_affordable = operations(size, self.after(working))
                <= OPEN_OPERATIONS.max(OPEN_FACTOR * operations(size, self.first));
            let goes_on = match worst {
                Accuracy::Short => true,
                Accuracy::Settled => !is_decided && is_affordable,
                Accuracy::Tied | Accuracy::Zero => is_affordable,
            };
            let zeros = parts.iter().zip(accuracies).filter(|part| part.1 == Accuracy::Zero);
            let zero_within = zeros.map(|((x, _), _)| Sci::ZERO.widened(x).short_radius()).max();
            before = parts.into_iter().map(|(x, _)| x).collect();
            let result =
                Certified { value, zero_within, is_short: worst == Accuracy::Short, is_decided };
            Ok::<_, E>(Decision::new(result, !goes_on))
        })?;
        let mut result = decision.into_value();
        result.value.finish(&|number| finished(number, self.digits, self.is_measured));
        Ok(result)
    }
}

/// Whether more working digits left the last place and the size of the radius as they were.
pub(crate) fn is_steady(before: &Sci, x: &Sci) -> bool {
    x.is_exact() && before.is_exact()
        || before.last_place() == x.last_place() && before.radius() <= x.radius() * 2
}

/// Roughly the machine operations of a round. At worst, every pair of inexact numbers is multiplied.
fn operations(numbers: usize, working: u64) -> f64 {
    ((numbers as f64).powi(2) + 100.0) * (400.0 + 12.0 * (working as f64 / 19.0).powf(1.6))
}

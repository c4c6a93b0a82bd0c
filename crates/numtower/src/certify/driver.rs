//! The loop that raises precision.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use super::result::{Certified, Refinable, finished};
use super::rule::{Accuracy, accuracy};
use crate::{Context, Error, ErrorKind, Sci, Stage};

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

/// A result, and how many more digits it is known to lack.
type Round<T> = (Decision<T>, Option<u64>);

/// The working precisions that are tried for a result of so many digits. Each doubles the last.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Refinement<'a> {
    digits: u64,
    first: u64,
    cap: u64,
    operands: usize,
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
        let refinement = Self { digits, first, cap: 0, operands: 0, context };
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

    /// Says how many rounded numbers go into a round, by which its cost is estimated. The dearer a
    /// round, the sooner a question that may never be decided is left open.
    pub fn operands(self, operands: usize) -> Self {
        Self { operands, ..self }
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
        self.steered(|working| Ok((attempt(working)?, None)))
    }

    /// As [`until`](Self::until), for an attempt that can tell how many digits it lacks.
    #[doc(hidden)]
    pub fn steered<T, E: From<Error> + Into<Error>>(
        self,
        mut attempt: impl FnMut(u64) -> Result<(Decision<T>, Option<u64>), E>,
    ) -> Result<Decision<T>, E> {
        Ok(self.rounds(&mut |working| attempt(working).map_err(Into::into))?)
    }

    /// The loop itself, which is compiled once for each type of result.
    fn rounds<T>(
        self,
        attempt: &mut dyn FnMut(u64) -> Result<Round<T>, Error>,
    ) -> Result<Decision<T>, Error> {
        self.context.limits().check_precision(self.digits as f64)?;
        let (mut working, mut best) = (self.first, None);
        loop {
            self.context.report(
                Stage::Refining,
                working as usize,
                self.cap.max(working) as usize,
            )?;
            let (is_last, mut next) = (working >= self.cap, self.after(working));
            match attempt(working) {
                Ok((Decision::Undecided(value), lacking)) if !is_last => {
                    best = Some(value);
                    next = lacking
                        .map_or(next, |more| working.saturating_add(more.max(1)).min(self.cap));
                }
                Ok((decision, _)) => return Ok(decision),
                Err(error) => match (error.kind(), best) {
                    (ErrorKind::Undecided, earlier) if !is_last && self.can_afford(0, working) => {
                        best = earlier;
                    }
                    (ErrorKind::Undecided | ErrorKind::Limit, Some(value)) => {
                        return Ok(Decision::Undecided(value));
                    }
                    _ => return Err(error),
                },
            }
            working = next;
        }
    }

    /// Far past the reserve, what is lacking is a few digits and not as many again.
    fn after(&self, working: u64) -> u64 {
        working
            .saturating_add(working.min(RESERVE.max(working.saturating_sub(self.digits))))
            .min(self.cap)
    }

    /// Whether the round after this one is cheap enough to spend on an open question.
    fn can_afford(&self, results: usize, working: u64) -> bool {
        // At worst, every pair of inexact numbers is multiplied.
        let products = ((self.operands + results) as f64).powi(2) + 100.0;
        let cost = |digits: u64| products * (400.0 + 12.0 * (digits as f64 / 19.0).powf(1.6));
        cost(self.after(working)) <= OPEN_OPERATIONS.max(OPEN_FACTOR * cost(self.first))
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
        let decision = self.until(|working| {
            let value = compute(working)?;
            let parts = value.parts(self.digits);
            let judged: Vec<_> =
                parts.iter().map(|(x, digits)| (x, accuracy(x, *digits))).collect();
            let worst = judged.iter().map(|part| part.1).max().unwrap_or(Accuracy::Settled);
            let zeros = judged.iter().filter(|part| part.1 == Accuracy::Zero);
            let zero_within = zeros.map(|(x, _)| Sci::ZERO.widened(x).short_radius()).max();
            let (is_short, is_decided) = (worst == Accuracy::Short, value.is_decided());
            let is_open = worst != Accuracy::Settled || !is_decided;
            let goes_on = is_short || is_open && self.can_afford(parts.len(), working);
            Ok::<_, E>(Decision::new(
                Certified { value, zero_within, is_short, is_decided },
                !goes_on,
            ))
        })?;
        let mut result = decision.into_value();
        result.value.finish(&|number| finished(number, self.digits, false));
        Ok(result)
    }

    /// As [`run`](Self::run), for inputs with radii of their own, which no precision shrinks. The
    /// precision is found with the flag set, for which `compute` must take each input at its stored
    /// value. The result then has at most the digits asked for, and those that the inputs give it.
    ///
    /// # Errors
    /// As [`until`](Self::until).
    pub fn run_measured<T: Refinable, E: From<Error> + Into<Error>>(
        self,
        mut compute: impl FnMut(u64, bool) -> Result<T, E>,
    ) -> Result<Certified<T>, E> {
        let mut enough = self.first;
        let stored = self.run(|working| compute(working, true).inspect(|_| enough = working));
        // Any other failure at the stored values shows again with the radii.
        if let Some(error) =
            stored.err().map(Into::into).filter(|e| e.kind() == ErrorKind::Cancelled)
        {
            return Err(error.into());
        }
        let mut value = compute(enough, false)?;
        value.finish(&|number| finished(number, self.digits, true));
        Ok(value.into())
    }
}

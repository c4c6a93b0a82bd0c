//! Raising the precision of irrational constants until a result has the digits that were asked for.

use numtower::{Limits, Num, Number, Sci};

use super::digits::{Standing, as_zero, shortened, standing};
use super::operands::{Operands, Origins, Size};
use super::rounded::{Part, Rounded};
use crate::failure::Outcome;
use crate::output::Output;

/// The first round works with this many digits more than were asked for.
const MARGIN: u64 = 16;

/// The working precision stops at twice the digits asked for and this many more.
const RESERVE: u64 = 10_000;

/// No precision can show that a value such as `sqrt(2)^2 - 2` is zero. So what may be zero, or may
/// lie on a tie, gets only this many operations, or this many times those of the first round.
const OPEN_OPERATIONS: f64 = 2e9;
const OPEN_FACTOR: f64 = 4.0;

/// What the user is to hear about the digits of a result, once it is printed.
#[derive(Default)]
#[must_use]
pub struct Doubt {
    /// The widest radius of a number that may be zero.
    zero_within: Option<Sci>,
    is_short: bool,
}

impl Doubt {
    pub fn tell(self, out: &mut Output) {
        if let Some(radius) = self.zero_within {
            out.note(format_args!(
                "a number shown as zero is within {radius} of it, and may be zero"
            ));
        }
        if self.is_short {
            out.warn(
                "the working precision reached its limit, and a number has fewer digits than were \
                 asked for; a higher --digits raises that limit",
            );
        }
    }
}

impl Operands {
    /// The result of `compute`, which reads the operands, at a precision where their constants do not
    /// limit it. A number that measurements limit keeps the digits that they give it.
    pub fn refine<R: Rounded>(
        &mut self,
        mut compute: impl FnMut(&mut Self) -> Outcome<R>,
    ) -> Outcome<(R, Doubt)> {
        let digits = self.precision.digits;
        let cap = (2 * digits + RESERVE).min(Limits::new().precision() + MARGIN);
        let mut working = digits + MARGIN;
        self.work_at(working);
        let mut outcome = compute(self);
        let is_open = match &outcome {
            Ok(result) => self.size().inexact_terms > 0 || !result.parts(digits).is_empty(),
            Err(failure) => failure.is_undecided(),
        };
        let origins = is_open.then(|| self.origins());
        let Some(origins) =
            origins.filter(|origins| origins.has_constants || !origins.has_measurements)
        else {
            return Ok((outcome?, Doubt::default()));
        };

        let (first, mut before) = (working, None);
        loop {
            let parts = outcome.as_ref().map_or(Vec::new(), |result| result.parts(digits));
            let open = unsettled(&parts, before.as_ref(), origins);
            let worst = open.iter().map(|(_, standing)| *standing).max();
            let next = (working + working.min(RESERVE)).min(cap);
            let cost = |working| operations(self.size(), parts.len(), working);
            let goes_on = match (&outcome, worst) {
                _ if !origins.has_constants => false,
                (Ok(result), None) if origins.has_measurements || !result.is_shape_open() => false,
                (Ok(_), Some(Standing::Short)) => true,
                _ => cost(next) <= OPEN_OPERATIONS.max(OPEN_FACTOR * cost(first)),
            };
            if goes_on && next > working {
                self.work_at(next);
                let later = compute(self);
                match later {
                    Err(failure) if outcome.is_err() && !failure.is_undecided() => {
                        return Err(failure);
                    }
                    // More digits are past a limit, so the result at hand is the best there is.
                    Err(_) if outcome.is_ok() => {}
                    later => {
                        (before, working) = (std::mem::replace(&mut outcome, later).ok(), next);
                        continue;
                    }
                }
            }
            let zeros = open.iter().filter(|(_, standing)| *standing == Standing::Zero);
            let doubt = Doubt {
                zero_within: zeros.map(|(x, _)| as_zero(x).short_radius()).max(),
                is_short: worst == Some(Standing::Short),
            };
            let mut result = outcome?;
            result.shorten(&|number| finished(number, digits, origins));
            return Ok((result, doubt));
        }
    }
}

/// The numbers that lack digits, less those that more working digits left as they were `before`.
fn unsettled<'a, R: Rounded>(
    parts: &[Part<'a>],
    before: Option<&R>,
    origins: Origins,
) -> Vec<(&'a Sci, Standing)> {
    let before = before.filter(|_| origins.has_measurements).map(|result| result.parts(1));
    let before = before.filter(|before| before.len() == parts.len());
    let is_measured = |index: usize, x: &Sci| {
        before.as_ref().map(|before| before[index].0).is_some_and(|earlier| {
            earlier.last_place() == x.last_place() && earlier.radius() <= x.radius() * 2
        })
    };
    let judged = parts.iter().enumerate().map(|(index, &(x, digits))| match standing(x, digits) {
        _ if is_measured(index, x) => (x, Standing::Settled),
        // Whether a measurement limits it shows only in a second round.
        Standing::Tied | Standing::Zero if origins.has_measurements && before.is_none() => {
            (x, Standing::Short)
        }
        standing => (x, standing),
    });
    judged.filter(|(_, standing)| *standing != Standing::Settled).collect()
}

/// Roughly the machine operations of a round. Terms that are not exact may each have met every other.
fn operations(operands: Size, results: usize, working: u64) -> f64 {
    let products = ((operands.inexact_terms + results) as f64).powi(2) + operands.terms as f64;
    (products + 100.0) * (400.0 + 12.0 * (working as f64 / 19.0).powf(1.6))
}

fn finished(number: &Number, digits: u64, origins: Origins) -> Number {
    match number {
        Number::Complex(z) => {
            Number::complex(finished(&z.re, digits, origins), finished(&z.im, digits, origins))
        }
        Number::Sci(x) => {
            let is_long = match x.may_be_zero() {
                true => x.last_place() < Some(-(digits as i64)),
                false => x.precision() > Some(digits),
            };
            if is_long || !origins.has_measurements {
                shortened(x, digits).into()
            } else {
                number.clone()
            }
        }
        exact => exact.clone(),
    }
}

//! From a kernel to a function of any ball: enough digits, the spread, and the precision.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::cmp::Ordering;

use super::working::Working;
use crate::certify::{Decision, Refinement};
use crate::sci::arithmetic::WIDEST_GAP;
use crate::sci::raw::GUARD;
use crate::sci::{Bound, Keep, Sci};
use crate::{Context, Error, ErrorKind, Result};

pub(super) trait Kernel: Fn(Working, &Sci) -> Result<Sci> {}

impl<F: Fn(Working, &Sci) -> Result<Sci>> Kernel for F {}

/// The end of a domain.
#[derive(Clone, Copy)]
pub(super) enum Edge {
    Unbounded,
    Open(i32),
    Closed(i32),
}

impl Sci {
    /// The digits that a function of this argument gets. For one that cancelled to zero they are
    /// those of 1 plus it, as suits `exp` and `cos`.
    pub(crate) fn function_digits(&self) -> Option<u64> {
        let place = i128::from(self.last_place()?);
        self.precision().map(|digits| match digits {
            0 if -place > WIDEST_GAP => Self::DEFAULT_DIGITS,
            0 => (1 - place).max(1) as u64,
            digits => digits,
        })
    }

    /// Gives a function's value the digits of its argument, but none past the first that the
    /// radius touches. The exact value of an exact argument stays exact.
    pub(crate) fn settled(self, digits: Option<u64>) -> Result<Self> {
        if digits.is_none() && self.radius.is_zero() {
            return Ok(self.to_exact().without_trailing_zeros());
        }
        let digits = digits.unwrap_or(Self::DEFAULT_DIGITS);
        let keep = match self.leading_exponent().map(i128::from) {
            _ if self.radius.is_zero() => Keep::Digits(digits),
            _ if self.least_magnitude().is_zero() => {
                Keep::Place(self.certain_place().map_or(0, i128::from))
            }
            Some(lead) => Keep::Digits(
                digits.min((lead + 1 - self.radius.lead()).min(i64::MAX.into()) as u64),
            ),
            None => Keep::Digits(digits),
        };
        self.into_raw().finish(keep)
    }

    /// An error unless the whole ball lies between the edges.
    pub(super) fn check_domain(&self, name: &str, low: Edge, high: Edge) -> Result<()> {
        // Most arguments are far inside, and their sizes show it without exact sums.
        if let (Edge::Open(..=0) | Edge::Closed(..=0), Edge::Unbounded) = (low, high)
            && self.coefficient.is_positive()
            && !self.least_magnitude().is_zero()
        {
            return Ok(());
        }
        let mut undecided = false;
        for (edge, inward) in [(low, Ordering::Greater), (high, Ordering::Less)] {
            let (limit, is_allowed) = match edge {
                Edge::Unbounded => continue,
                Edge::Open(limit) => (limit, false),
                Edge::Closed(limit) => (limit, true),
            };
            let is_inside = |order: Ordering| order == inward || is_allowed && order.is_eq();
            let (near, far) = self.ends_against(limit, inward);
            if !is_inside(far) {
                return Err(Error::undefined(format!(
                    "{name} has no real value at {}",
                    self.brief()
                )));
            }
            undecided |= !is_inside(near);
        }
        if undecided {
            let message = format!(
                "{name} may have no real value: the radius of {} reaches the end of its domain",
                self.brief()
            );
            return Err(Error::undecided(message));
        }
        Ok(())
    }

    pub(super) fn brief(&self) -> Self {
        if self.coefficient.digit_count() <= 20 && self.precision() <= Some(20) {
            return self.clone();
        }
        let digits = self.precision().unwrap_or(20).min(20);
        self.clone().keeping(Keep::Digits(digits)).unwrap_or_else(|_| self.clone())
    }

    /// The kernel's value at the exact point `self`, with `digits` good digits and guard digits if
    /// a few rounds can get them. The radius holds either way.
    pub(super) fn at_point(&self, digits: u64, kernel: &impl Kernel) -> Result<Self> {
        let wanted = digits + GUARD;
        let most = 4 * (wanted + self.coefficient.digit_count()) + 100;
        let context = Context::new().working_at(2 * most);
        let refinement = Refinement::new(digits, &context).starting_at(wanted + 2).up_to(2 * most);
        let decision = refinement.until(|working| {
            let y = kernel(Working(working), self)?;
            let is_narrow = y.radius <= y.size().lower.times(Working(wanted).epsilon());
            Ok::<_, Error>(Decision::new(y, is_narrow))
        });
        decision.map(Decision::into_value)
    }

    /// The values of a function that, on this ball, has its extremes at the ends or at `turning`.
    /// So none is further from the value at the middle than those are.
    pub(super) fn by_ends(&self, turning: Option<Self>, kernel: impl Kernel) -> Result<Self> {
        let digits = self.function_digits();
        let value = |x: &Self| x.at_point(digits.unwrap_or(Self::DEFAULT_DIGITS), &kernel);
        let middle = value(&self.to_exact())?;
        if self.radius.is_zero() {
            return middle.settled(digits);
        }
        let (low, high) = self.ends()?;
        let mut radius = Bound::ZERO;
        for extreme in [low, high].iter().chain(&turning) {
            let y = value(extreme).map_err(|error| match error.kind() {
                ErrorKind::Limit => Error::undecided(format!("within the radius, {error}")),
                _ => error,
            })?;
            radius = radius.max(y.sub_at(&middle.to_exact(), GUARD)?.greatest_magnitude());
        }
        middle.with_bound(radius)?.settled(digits)
    }

    /// As `by_ends` for a monotonic function, but with one evaluation if the radius is below
    /// `scale`/1000, where the kernel's own bound on the slope is tight.
    pub(super) fn by_slope(&self, scale: Bound, kernel: impl Kernel) -> Result<Self> {
        if self.radius.is_zero() || self.radius > scale.times(Bound::power_of_ten(-3)) {
            return self.by_ends(None, kernel);
        }
        let digits = self.function_digits();
        kernel(Working(digits.unwrap_or(0) + GUARD), self)?.settled(digits)
    }
}

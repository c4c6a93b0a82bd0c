//! Choosing the working precision, and evaluating until the function's value has digits to go on.

use numtower::certify::{Decision, Refinement};
use numtower::{Context, Error, ErrorKind, Limits};

use super::Run;
use crate::iterate::iterand::Arithmetic;
use crate::iterate::magnitude::{noise, number, size};
use crate::iterate::method::Point;
use crate::iterate::{Ending, Iterand, Jet};

/// The digits worked with beyond those that are expected to be right.
const GUARD: u64 = 6;

/// No run works with fewer digits: far from a root, a coarser one would change the path.
const LEAST_DIGITS: u64 = 20;

/// A root of multiplicity m takes m times its digits to evaluate. This many are provided for.
const MOST_MULTIPLICITY: u64 = 12;

pub(super) struct Precision {
    arithmetic: Arithmetic,
    /// Whether the type or the user has fixed the working digits.
    is_held: bool,
    /// The digits that the next iterate can use.
    base: u64,
    /// The digits that the last iterate will need.
    full: u64,
    /// The digits added for cancellation, and the most that may be.
    extra: u64,
    most_extra: u64,
    /// The certain digits that the next residual needs, so as not to slow the method.
    needed: f64,
}

impl Precision {
    pub fn new(arithmetic: Arithmetic) -> Self {
        let mut precision = Self {
            arithmetic,
            is_held: false,
            base: 0,
            full: 0,
            extra: 0,
            most_extra: 0,
            needed: 3.0,
        };
        if let Arithmetic::Fixed(digits) = arithmetic {
            (precision.is_held, precision.base, precision.full) = (true, digits, digits);
        }
        precision
    }

    pub fn hold(&mut self, digits: u64) {
        if self.is_adjustable() {
            (self.is_held, self.base, self.full) = (true, digits, digits);
        }
    }

    pub fn aim(&mut self, digits: u64, grows: bool, limits: &Limits) -> Result<(), Error> {
        limits.check_precision(digits.max(self.full) as f64)?;
        if !self.is_held {
            self.full = digits.saturating_add(GUARD).max(LEAST_DIGITS);
            self.base = if grows && self.is_adjustable() { LEAST_DIGITS } else { self.full };
            let most = self.full.saturating_mul(MOST_MULTIPLICITY).saturating_add(1000);
            self.most_extra = most.min(limits.precision()).saturating_sub(self.full);
        }
        Ok(())
    }

    pub fn is_adjustable(&self) -> bool {
        self.arithmetic == Arithmetic::Adjustable
    }

    /// Whether rounding errors can swamp the function before the digits asked for are reached.
    pub fn is_held(&self) -> bool {
        self.is_held
    }

    pub fn is_full(&self) -> bool {
        self.base == self.full
    }

    pub fn full(&self) -> u64 {
        self.full
    }

    pub fn working(&self) -> u64 {
        self.base + self.extra
    }

    pub fn attainable(&self, digits: u64) -> u64 {
        if self.is_held { digits.min(self.full) } else { digits }
    }

    /// The last step changed the digit `latest` places down, so under order q the new iterate has
    /// q·latest digits, and the next will have q²·latest. A method that does better than its
    /// order, as Newton's does at an inflection, is given room to show it.
    pub fn foresee(&mut self, order: f64, (before, latest): (f64, f64)) {
        let observed = if before > 1.0 { (latest / before).min(2.0 * order) } else { order };
        let order = order.max(observed);
        let (present, next) = (order * latest.max(0.0), order * order * latest.max(0.0));
        self.needed = 3.0 + (next.min(self.full as f64) - present).max(0.0);
        self.base = (next as u64).saturating_add(GUARD).clamp(self.base, self.full);
    }
}

impl<T: Iterand> Run<T> {
    /// The function's jet at `x`, and the residual, at the working precision.
    pub(super) fn residual_at(&self, x: &T, derivatives: u8) -> Result<(Jet<T>, T), Error> {
        let digits = self.precision.working();
        let x = x.to_working(digits.max(self.precision.full()));
        let x = x.constant(&number(&x), digits)?;
        let argument = match derivatives {
            0 => Jet::constant(x.clone()),
            order => Jet::varying(x.clone(), order),
        };
        let jet = (self.function.mapping)(argument, digits)?;
        let residual = if self.method.seeks_fixed_point {
            jet.value().sub_ref(&x)
        } else {
            jet.value().clone()
        };
        if number(&residual).into_result()?.is_finite() {
            return Ok((jet, residual));
        }
        Err(Error::new(ErrorKind::Limit, "a value is past the limit of the exponent range"))
    }

    /// The point at `x` and its residual, at a precision where that has the digits needed, if
    /// there is one.
    pub(super) fn evaluate(&mut self, x: &T) -> Result<(Point<T>, T), Ending> {
        let (first, base) = (self.precision.working(), self.precision.base);
        let (cap, mut noise_before) = (first.max(base + self.precision.most_extra), f64::INFINITY);
        let context = Context::new().working_at(cap);
        let decision =
            Refinement::new(first, &context).starting_at(first).up_to(cap).steered(|digits| {
                self.precision.extra = digits - base;
                let derivatives = self.method.derivatives;
                let (jet, residual) = match self.residual_at(x, derivatives) {
                    Err(error)
                        if derivatives > 0
                            && (error.kind() != ErrorKind::Undecided || digits == cap) =>
                    {
                        // A root needs no derivative.
                        let message = format!("no derivative can be found: {}", error.message());
                        Some(self.residual_at(x, 0)?)
                            .filter(|found| found.1.is_zero())
                            .ok_or(Error::new(error.kind(), message))?
                    }
                    outcome => outcome?,
                };
                let (noise, is_noise) = (noise(&residual), residual.may_be_zero());
                let lacking = self.precision.needed - (size(&residual) - noise);
                // More digits do not shrink the radius of a measured constant. Nor do they at first shrink
                // that of a sum, one of whose terms lies wholly below the last digit.
                if noise > noise_before - 1.0 && !self.function.is_unmeasured {
                    self.precision.most_extra = self.precision.extra;
                }
                let is_enough = residual.is_exact()
                    || lacking <= 0.0
                    || self.precision.extra >= self.precision.most_extra
                    || is_noise && noise_before.is_finite() && self.is_pinned(x);
                noise_before = noise;
                let plain = |y: &T| if y.may_be_zero() { T::zero() } else { y.to_working(digits) };
                let found = (Point { x: x.to_working(digits), jet: jet.map(plain) }, residual);
                let lacking = (!is_noise).then(|| (lacking.ceil() as u64).saturating_add(GUARD));
                Ok::<_, Error>((Decision::new(found, is_enough), lacking))
            });
        Ok(decision?.into_value())
    }
}

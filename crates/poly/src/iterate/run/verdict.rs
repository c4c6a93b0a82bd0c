//! Deciding whether the newest iterate is the root.
//!
//! Small steps only suggest that it is. A proof settles it. Failing one, the iterate is taken as an
//! estimate if the function grows away from it and is not certainly free of roots nearby.

use numtower::{Num, Number, Sci};

use super::Run;
use crate::iterate::iterand::Arithmetic;
use crate::iterate::magnitude::{distance, noise, number, size, sum};
use crate::iterate::proof::{Located, decimal_of_size};
use crate::iterate::{Ending, Iterand, Proof, Step};

/// Without a proof the run goes on to this many digits, however few were asked for, before it
/// calls a point a root, a pole or a jump.
const UNPROVED_DIGITS: u64 = 12;

/// The run aims at a tenth of a unit in the last digit, and a proof may use up to half a unit.
const PROOF_SLACK: f64 = 0.69;

/// A residual counts as more than rounding error once its size is this much above that of those seen.
const NOISE_MARGIN: f64 = 0.6;

/// How the function behaves on moving away from a point.
#[derive(PartialEq)]
enum Shape {
    Root,
    Pole,
    Level,
}

impl<T: Iterand> Run<T> {
    /// The size of the newest iterate's error, judged from the steps and the bracket.
    pub(super) fn estimate_error(&self) -> Option<f64> {
        let from_steps =
            self.trail.contraction().filter(|_| !self.method.is_blind).map(|(step, ratio)| {
                let geometric = step + ratio - (1.0 - 10f64.powf(ratio)).log10();
                let [.., before, last] = &self.history[..] else { return geometric };
                let Some((before, last)) = before.residual().zip(last.residual()) else {
                    return geometric;
                };
                let secant = step + size(last) - size(&last.sub_ref(before));
                // Faster than linear, the steps to come fall far short of a geometric series.
                if ratio < -1.5 {
                    geometric.min(secant + 0.3)
                } else {
                    geometric.max(secant.min(step + 3.0))
                }
            });
        let error = from_steps.into_iter().chain(self.width()).reduce(f64::min)?;
        Some(error.max(self.resolution(self.latest()) - 0.3))
    }

    fn width(&self) -> Option<f64> {
        self.method.rule.bracket().map(|[a, b]| size(&a.sub_ref(b)))
    }

    /// The size of a tenth of a unit in the last of so many digits.
    fn tenth_of_unit(&self, digits: u64) -> f64 {
        let scale = size(self.latest());
        (if scale.is_finite() { scale.floor() } else { 0.0 }) - digits as f64
    }

    fn proof_digits(&self, radius: f64) -> u64 {
        let resolved = (size(self.latest()) - radius)
            .clamp(0.0, self.context.limits().precision() as f64 / 2.0);
        (self.precision.working().max(self.precision.full()).max(resolved as u64) + 20).max(80)
    }

    fn prove(&self, radii: &[f64]) -> Option<Located> {
        self.function.prove(self.latest(), radii, self.proof_digits(radii[0]))
    }

    /// Whether a root is proved to lie within the tolerance of the newest iterate.
    pub(super) fn is_pinned(&self, x: &T) -> bool {
        size(x).is_finite() && self.prove(&[self.tenth_of_unit(self.wanted_digits())]).is_some()
    }

    fn distance(&self, located: &Located) -> f64 {
        distance(&number(self.latest()), &located.ball)
    }

    /// Ends the run if the newest iterate is as good as was asked for, or as it can get.
    pub(super) fn judge(&mut self, residual: &T) -> Result<(), Ending> {
        let is_rounded = matches!(residual.arithmetic(), Arithmetic::Fixed(_));
        if residual.is_zero() && !is_rounded {
            let ball = number(self.latest()).into_parts().map(|part| match part {
                Number::Sci(x) => x.to_exact().into(),
                exact => exact,
            });
            let ball = if ball.is_real() { ball.re } else { ball.into() };
            return self
                .conclude(Located { ball, proof: Some(Proof::ExactZero) }, Ending::Converged);
        }
        let made_with = self.history.last().and_then(Step::precision);
        let had_room = self.precision.is_full()
            && made_with.is_none_or(|digits| digits >= self.precision.full());
        if residual.may_be_zero() || self.trail.is_still() && had_room {
            return Err(self.settle().unwrap_or(Ending::Stalled));
        }
        let takes_every_step = self.latest().arithmetic() == Arithmetic::Exact
            && self.iterations.is_some()
            && self.digits.is_none();
        let Some(error) = self.error.filter(|error| error.is_finite() && !takes_every_step) else {
            return Ok(());
        };
        let digits = self.wanted_digits();
        let (tolerance, unproved) = match self.absolute_tolerance(error)? {
            Some(tolerance) => (tolerance, tolerance),
            None => (self.tenth_of_unit(digits), self.tenth_of_unit(digits.max(UNPROVED_DIGITS))),
        };
        if error > tolerance {
            return Ok(());
        }
        let closed = self.width().filter(|&width| width <= unproved + 1.0);
        let reach = closed.map_or(error, |width| width.max(error));
        if let Some(located) = self.prove(&[error + 0.05, reach + 0.5, reach + 2.0]) {
            let is_near = self.distance(&located) <= tolerance + PROOF_SLACK;
            return if is_near { self.conclude(located, Ending::Converged) } else { Ok(()) };
        }
        if reach > unproved {
            return Ok(());
        }
        match (self.shape(reach + 1.5), closed.is_some()) {
            (Shape::Root, _) => match self.estimate(reach + 0.3) {
                Some(located) => self.conclude(located, Ending::Converged),
                None => Ok(()),
            },
            (Shape::Pole, true) => Err(Ending::Pole),
            (Shape::Level, true) => Err(Ending::Jump),
            _ => Ok(()),
        }
    }

    fn conclude(&mut self, located: Located, ending: Ending) -> Result<(), Ending> {
        self.located = Some(located);
        Err(ending)
    }

    /// The size of the starts, or of 1 if that is less.
    fn start_scale(&self) -> f64 {
        self.method.starts.iter().map(size).fold(f64::NEG_INFINITY, f64::max).min(0.0)
    }

    /// That scale, if the iterate is so far below it that it may be a root at 0 with rounding errors.
    pub(super) fn scale_near_zero(&self) -> Option<f64> {
        let digits = self.precision.full() as f64;
        Some(self.start_scale()).filter(|scale| size(self.latest()) < scale - digits / 8.0)
    }

    /// Iterates that head for 0 never gain a significant digit. Once they are small beside the
    /// start, 0 itself is tried: it ends the run if it is a root, and if it may be one, or the
    /// function has no value there, the digits are counted from the point instead.
    fn absolute_tolerance(&mut self, error: f64) -> Result<Option<f64>, Ending> {
        let step = self.history.last().and_then(Step::change).map_or(error, size);
        let digits = self.precision.attainable(self.wanted_digits().max(UNPROVED_DIGITS));
        let (tolerance, x) = (self.start_scale().floor() - digits as f64, self.latest());
        let is_outside = |[a, b]: [&T; 2]| size(&a.sub_ref(b)) < size(a).max(size(b));
        if size(x) > tolerance
            || size(x) > step.max(error + 1.0)
            || self.method.rule.bracket().is_some_and(is_outside)
        {
            return Ok(None);
        }
        let zero = x.constant(&Number::from(0), self.precision.working())?;
        if let Some(located) = self.function.prove(&zero, &[tolerance - 20.0], 80)
            && located.proof == Some(Proof::ExactZero)
            && located.ball == 0
        {
            return self.conclude(located, Ending::Converged).map(|()| None);
        }
        let may_be_root =
            self.residual_at(&zero, 0).map_or(true, |(_, residual)| residual.may_be_zero());
        Ok(may_be_root.then_some(tolerance))
    }

    /// The ending for an iterate that the arithmetic cannot improve, if it is near a root or a
    /// bracket has closed on it. Rounding errors hide the distance, so ever wider ones are tried.
    pub(super) fn settle(&mut self) -> Option<Ending> {
        let scale = Some(size(self.latest())).filter(|size| size.is_finite());
        let digits = self.precision.working() as f64;
        let finest = scale.map_or(0.0, f64::floor) + 0.7 - digits;
        let is_noise = self.history.last()?.residual()?.may_be_zero();
        let widest = match (is_noise, self.precision.is_held()) {
            (true, _) => scale.map_or(0.0, |scale| scale - 0.3),
            (false, true) => finest + 0.75 * digits,
            (false, false) => finest + 2.0,
        };
        let count = ((widest - finest) * 2.0).clamp(1.0, 40.0).ceil();
        // The widths crowd towards the widest, where measured constants put the answer.
        let radii: Vec<f64> = (0..=count as u32)
            .map(|k| {
                widest + 1.0 - (1.0 + widest - finest).max(1.0).powf(1.0 - f64::from(k) / count)
            })
            .collect();
        let estimate = |&radius: &f64| {
            (self.shape(radius) == Shape::Root).then(|| self.estimate(radius)).flatten()
        };
        let locate = |radii: &[f64]| self.prove(radii).or_else(|| radii.iter().find_map(estimate));
        // Only a radius wider than the iterate reaches a root at 0.
        let past_zero = scale.filter(|_| self.scale_near_zero().is_some());
        let past_zero = past_zero.map(|scale| [0.1, 0.4, 0.8, 1.5].map(|more| scale + more));
        let Some(located) = locate(&radii).or_else(|| locate(&past_zero?)) else {
            let width = self.width().filter(|&width| width <= widest)?;
            return Some(if self.shape(width.max(finest) + 1.5) == Shape::Pole {
                Ending::Pole
            } else {
                Ending::Jump
            });
        };
        // A type of k digits is doing well if all but the last are right.
        let reachable = self.precision.attainable(u64::MAX).saturating_sub(2).max(1);
        let digits = self.wanted_digits().min(reachable);
        let tolerance = match located.ball.may_be_zero() && scale.is_some() {
            true => self.start_scale().floor() - digits as f64,
            false => self.tenth_of_unit(digits),
        };
        let is_near = self.distance(&located) <= tolerance + PROOF_SLACK;
        let is_all_asked =
            self.digits.is_none_or(|digits| self.precision.attainable(digits) == digits);
        self.located = Some(located);
        Some(if is_near && is_all_asked { Ending::Converged } else { Ending::NoDigitLeft })
    }

    /// Ends the run at the user's wish, with whatever can be said of the last iterate.
    pub(super) fn stop(&mut self) -> Ending {
        let step = self.history.last().and_then(Step::change).map(size);
        if let Some(reach) = self.error.or(step).filter(|reach| reach.is_finite()) {
            self.located = self.prove(&[reach + 0.005, reach + 0.3, reach + 1.0]).or_else(|| {
                let error = self.error.filter(|&error| error < size(self.latest()) - 1.0)?;
                (self.shape(error + 0.7) == Shape::Root).then_some(())?;
                self.estimate(error + 0.3)
            });
        }
        Ending::Stopped
    }

    /// The newest iterate with an estimated radius, unless there is certainly no root within it.
    fn estimate(&self, radius: f64) -> Option<Located> {
        let digits = self.proof_digits(radius);
        if self.function.has_no_root(self.latest(), radius + 0.3, digits) {
            return None;
        }
        let grown =
            |part: &Number| Some(part.to_sci(digits).ok()?.widened(&decimal_of_size(radius)));
        let ball = match number(self.latest()) {
            Number::Complex(z) if !z.is_real() => Number::complex(grown(&z.re)?, grown(&z.im)?),
            real => grown(&real)?.into(),
        };
        Some(Located { ball, proof: None })
    }

    /// The size of the residual at an offset from the newest iterate, and of its radius. It is that of
    /// the true function, unless that is known only in the run's own arithmetic.
    fn residual_beside(&self, offset: &Sci) -> Option<[f64; 2]> {
        let (x, digits) = (self.latest(), self.precision.working());
        let precise = self.function.value_beside(x, offset, 4 * digits.max(self.precision.full()));
        let y = precise.or_else(|| {
            let there = x.to_working(digits) + x.constant(&offset.clone().into(), digits).ok()?;
            Some(number(&self.residual_at(&there, 0).ok()?.1))
        })?;
        Some([size(&y), noise(&y)])
    }

    /// The size of the rounding errors in a residual that has no radius. Moving away from the iterate,
    /// the first values that are not zero are made of them.
    fn rounding_noise(&self) -> f64 {
        let first = self.resolution(self.latest());
        if self.function.has_intervals()
            || self.latest().arithmetic() == Arithmetic::Adjustable
            || !first.is_finite()
        {
            return f64::NEG_INFINITY;
        }
        let largest = |distance: f64| {
            let offsets = [-0.2, -0.1, 0.0].map(|less| decimal_of_size(distance + less));
            let values = offsets.iter().flat_map(|offset| [-offset, offset.clone()]);
            values
                .filter_map(|offset| Some(self.residual_beside(&offset)?[0]))
                .fold(f64::NEG_INFINITY, f64::max)
        };
        let mut distances =
            (0..10 * self.precision.working().min(40)).map(|k| first + 0.3 * k as f64);
        distances
            .find_map(|distance| Some(largest(distance)).filter(|size| size.is_finite()))
            .unwrap_or(f64::INFINITY)
    }

    /// Compares the residual with those on each side, at a distance of this size.
    fn shape(&self, distance: f64) -> Shape {
        let here = self.residual_beside(&Sci::ZERO).map_or(f64::NAN, |[y, radius]| sum(y, radius));
        let (offset, floor) = (decimal_of_size(distance), self.rounding_noise() + NOISE_MARGIN);
        let sides: Vec<f64> = [-&offset, offset]
            .iter()
            .filter_map(|offset| Some(self.residual_beside(offset)?[0]))
            .collect();
        match &sides[..] {
            [] => Shape::Level,
            sides if sides.iter().all(|&side| side > floor.max(here + 0.2)) => Shape::Root,
            sides if sides.iter().all(|&side| side < here - 0.01) => Shape::Pole,
            _ => Shape::Level,
        }
    }
}

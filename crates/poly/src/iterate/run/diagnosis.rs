//! Telling from the course of the iterates that a run will not converge, and why.

use numtower::ErrorKind;

use super::Run;
use crate::iterate::iterand::Arithmetic;
use crate::iterate::magnitude::size;
use crate::iterate::{Ending, Iterand};

/// The longest cycle that is looked for.
const LONGEST_CYCLE: usize = 32;

/// An iterate is a repeat if it comes this many digits nearer to an earlier one than a step is long.
const REPEAT_DIGITS: f64 = 12.0;

/// A run is given up after so many steps in which their length has not halved.
const PATIENCE: usize = 100;

/// The sizes of an iterate, of the step to it, of its residual, and of a unit in its last digit.
#[derive(Clone, Copy)]
struct Mark {
    x: f64,
    step: f64,
    residual: f64,
    resolution: f64,
}

#[derive(Default)]
pub(super) struct Trail {
    marks: Vec<Mark>,
    /// The last step that was under half of the one marked before it.
    progress: usize,
}

impl Trail {
    pub fn push(&mut self, x: f64, step: f64, resolution: f64) {
        self.marks.push(Mark { x, step, residual: f64::NAN, resolution });
        if step < self.marks[self.progress].step - 0.3 {
            self.progress = self.marks.len() - 1;
        }
    }

    pub fn set_residual(&mut self, residual: f64) {
        if let Some(mark) = self.marks.last_mut() {
            mark.residual = residual;
        }
    }

    /// How many digits down the last two steps changed the iterate. On the way to a root at 0,
    /// they are counted from the step before.
    pub fn gains(&self) -> (f64, f64) {
        let gain = |back: usize| {
            let Some(index) = self.marks.len().checked_sub(back) else { return 0.0 };
            let before = self.marks[index.saturating_sub(1)];
            self.marks[index].x.max(before.step) - self.marks[index].step
        };
        (gain(2), gain(1))
    }

    /// The size of the last step, and of its ratio to the one before, if it is the shorter.
    pub fn contraction(&self) -> Option<(f64, f64)> {
        let [before, last] = self.marks.last_chunk()?;
        (last.step < before.step - 1e-9).then_some((last.step, last.step - before.step))
    }

    pub fn is_still(&self) -> bool {
        self.marks.last().is_some_and(|mark| mark.step == f64::NEG_INFINITY)
    }

    /// The last run of shrinking steps, without those that are as small as rounding errors.
    pub fn shrinking(&self) -> Vec<f64> {
        let pairs = self.marks.first().into_iter().chain(&self.marks).zip(&self.marks);
        let real = pairs.filter(|(before, mark)| mark.step > before.resolution + 1.0);
        let mut steps: Vec<f64> = real.map(|(_, mark)| mark.step).collect();
        let start = steps.windows(2).rposition(|pair| pair[1] > pair[0] - 1e-9);
        steps.split_off(start.map_or(0, |index| index + 1))
    }

    /// Whether each of the last so many iterates is further out than the one before.
    fn recedes(&self, count: usize) -> bool {
        let Some(start) = self.marks.len().checked_sub(count + 1) else { return false };
        self.marks[start..].windows(2).all(|pair| pair[1].x > pair[0].x)
    }

    /// Ends a run whose iterates explode, before the function is evaluated out there.
    pub fn check_escape(&self) -> Result<(), Ending> {
        let Some([a, b, c]) = self.marks.last_chunk() else { return Ok(()) };
        let accelerates = c.x - b.x > 1.5 * (b.x - a.x) && b.residual > a.residual;
        if self.recedes(2) && accelerates && c.x > 1000.0 { Err(Ending::Diverged) } else { Ok(()) }
    }

    /// Whether the iterates are huge, and for five steps have grown at an undiminished rate while
    /// the residual did not fall.
    fn diverges(&self) -> bool {
        let Some(recent) = self.marks.last_chunk::<6>() else { return false };
        let keeps_up = |marks: &[Mark]| {
            marks[2].x - marks[1].x > 0.99 * (marks[1].x - marks[0].x)
                && marks[2].residual >= marks[1].residual - 1e-9
        };
        recent[5].x > self.marks[0].x.max(0.0) + 12.0
            && self.recedes(5)
            && recent.windows(3).all(keeps_up)
    }
}

impl<T: Iterand> Run<T> {
    /// Ends a run that cycles, diverges or has stopped making progress.
    pub(super) fn diagnose(&mut self) -> Result<(), Ending> {
        let (count, last) = (self.trail.marks.len(), self.trail.marks[self.trail.marks.len() - 1]);
        let idle = count - 1 - self.trail.progress;
        let period = self.period();
        let is_jitter = self.precision.is_held() && self.is_jitter();
        if is_jitter && (period.is_some() || idle >= 10 && self.trail.contraction().is_none()) {
            self.settle().map_or(Ok(()), Err)?;
        }
        if let Some(period) = period {
            return Err(Ending::Cycle { period });
        }
        if self.trail.diverges() {
            return Err(Ending::Diverged);
        }
        let is_overdue = count as u64 > 2000 + 100 * self.wanted_digits();
        // Steps that grow while the residual falls may yet reach a distant root.
        let is_travelling = self.trail.recedes(PATIENCE / 2) && idle < 2 * PATIENCE;
        if self.iterations.is_none() && (idle >= PATIENCE && !is_travelling || is_overdue) {
            let runs_off = self.trail.recedes(PATIENCE / 2)
                && last.step > self.trail.marks[count - PATIENCE / 2].step - 0.05;
            return Err(if runs_off && self.method.rule.bracket().is_none() {
                Ending::Diverged
            } else {
                Ending::Stalled
            });
        }
        Ok(())
    }

    /// Whether the last step was so small that rounding errors may have made it.
    fn is_jitter(&self) -> bool {
        let scale = size(self.latest()).max(self.scale_near_zero().unwrap_or(f64::NEG_INFINITY));
        self.trail
            .marks
            .last()
            .is_some_and(|last| last.step < scale - self.precision.working() as f64 / 4.0)
    }

    /// At a root, rounding errors level a secant or fold a parabola, and that is no failure.
    pub(super) fn reconsidered(&mut self, ending: Ending) -> Ending {
        let is_rounded = self.latest().arithmetic() != Arithmetic::Exact;
        let settled = (ending == Ending::ZeroDerivative && is_rounded && self.is_jitter())
            .then(|| self.settle());
        settled.flatten().unwrap_or_else(|| self.explained(ending))
    }

    fn period(&self) -> Option<usize> {
        let (marks, history) = (&self.trail.marks, &self.history);
        let last = marks.len() - 1;
        let repeats = |period: usize, digits: f64| {
            (marks[last].step - marks[last - period].step).abs() < 1e-6
                && size(&self.latest().sub_ref(&history[history.len() - 1 - period].x))
                    < marks[last].step - digits
        };
        let longest =
            (2..=last.min(LONGEST_CYCLE)).find(|&period| repeats(period, REPEAT_DIGITS))?;
        // A cycle that is approached from alternate sides shows first at twice its period.
        (2..=longest).find(|&period| repeats(period, REPEAT_DIGITS / 2.0))
    }

    /// The likelier cause behind a failure to evaluate or to make progress.
    fn explained(&self, ending: Ending) -> Ending {
        let has_bracket = self.method.rule.bracket().is_some();
        let residuals = |is_start: bool| {
            let steps = self.history.iter().rev().filter(move |step| (step.index == 0) == is_start);
            steps
                .take(10)
                .filter_map(|step| step.residual().map(size))
                .fold(f64::NEG_INFINITY, f64::max)
        };
        let is_far = self.trail.recedes(1) && size(self.latest()) > 6.0;
        match &ending {
            Ending::Failed(error) => match error.kind() {
                ErrorKind::DivisionByZero | ErrorKind::Undecided if has_bracket => Ending::Pole,
                ErrorKind::Limit if is_far && !has_bracket => Ending::Diverged,
                _ => ending,
            },
            Ending::Stalled if has_bracket && residuals(false) > residuals(true) => Ending::Pole,
            Ending::ZeroDerivative if is_far && self.trail.recedes(3) => Ending::Diverged,
            _ => ending,
        }
    }
}

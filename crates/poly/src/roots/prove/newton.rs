//! Newton's method with a proved error, on isolated roots.
//!
//! Let ρ be the root at z, let every other root be at least `gap` away, and put N = p(z)/p′(z).
//! Then 1/N = 1/(z − ρ) + S with |S| ≤ T = (n − 1)/gap, so z − N − ρ = N²S/(1 − NS). The new
//! point is thus within |N|²T/(1 − |N|T) of the root. The evaluation that makes a step also proves
//! it, and none is needed at the final precision. At a high degree, n − 1 gives way to the far
//! smaller bound of [`isolate::crowds`].

use numtower::{Complex, Int};

use super::{Disc, isolate};
use crate::Error;
use crate::roots::Stage;
use crate::roots::approximate::{self, Node, Problem};
use crate::roots::binary::{Ball, Point, Wide};
use crate::roots::cost;
use crate::roots::evaluate::{Evaluator, Request};
use crate::roots::piecewise::{NewtonSteps, StepRequest};
use crate::roots::work::Work;

/// How often the approximations may fail the proof before we give up.
const ATTEMPTS: usize = 12;

/// After this many failures every approximation is shaken, and not only those at fault.
const GENTLE_ATTEMPTS: usize = 2;

/// How often a derivative may turn out far smaller than was estimated.
const SLOPE_RETRIES: usize = 3;

/// A point near one root.
pub(super) struct Guess {
    pub point: Point,
    pub is_mirrored: bool,
    /// The index of the approximation that it came from.
    pub node: usize,
    /// About |p′| there.
    pub slope: Wide,
    /// The distance from the root: an estimate before the first step, and a bound after it.
    pub error: Wide,
    /// A lower bound on the distance from every other root.
    pub gap: Wide,
}

/// The roots of a square-free polynomial, each in a disc of its own.
pub(crate) struct Isolated {
    value: Evaluator,
    slope: Evaluator,
    /// For a high degree.
    models: Option<NewtonSteps>,
    degree: f64,
    guesses: Vec<Guess>,
    /// For each guess, a bound on |S| times its gap.
    crowds: Vec<f64>,
}

impl Isolated {
    /// For a degree of at least 2 and a constant term that is not 0. `bits` is the relative
    /// accuracy that will be asked for, so that the first step can aim at it.
    pub fn new(coefficients: &[Complex<Int>], bits: i64, work: &Work<'_>) -> Result<Self, Error> {
        let mut roots = Self::unproved(coefficients);
        let mut nodes =
            approximate::start(&Problem { coefficients, evaluator: &roots.value, work })?;
        for attempt in 0..ATTEMPTS {
            let problem = Problem { coefficients, evaluator: &roots.value, work };
            approximate::settle(&problem, &mut nodes)?;
            let Err(mut suspects) = roots.examine(&nodes, bits, work)? else { return Ok(roots) };
            if suspects.is_empty() || attempt >= GENTLE_ATTEMPTS {
                suspects = (0..nodes.len()).collect();
            }
            suspects.into_iter().for_each(|index| nodes[index].shake(index + attempt));
        }
        Err(Error::undecided("the roots could not be proved to be apart".to_owned()))
    }

    /// The same for a polynomial that may have multiple roots, if doubles are enough to isolate as many
    /// roots as its degree. That proves it square-free.
    pub fn well_conditioned(
        coefficients: &[Complex<Int>],
        bits: i64,
        work: &Work<'_>,
    ) -> Result<Option<Self>, Error> {
        let mut roots = Self::unproved(coefficients);
        let nodes = approximate::start(&Problem { coefficients, evaluator: &roots.value, work })?;
        let is_settled = nodes.iter().all(|node| node.is_settled);
        Ok((is_settled && roots.examine(&nodes, bits, work)?.is_ok()).then_some(roots))
    }

    pub(super) fn unproved(coefficients: &[Complex<Int>]) -> Self {
        let [value, slope] = [0, 1].map(|order| Evaluator::taylor(coefficients, order));
        let degree = coefficients.len() - 1;
        let models = (degree >= cost::LARGE_DEGREE).then(|| NewtonSteps::new(coefficients));
        Self {
            value,
            slope,
            models,
            degree: degree as f64,
            guesses: Vec::new(),
            crowds: Vec::new(),
        }
    }

    /// Proves that the nodes, whatever they are, stand for all the roots. Otherwise gives those
    /// that are known to be at fault.
    pub(super) fn examine(
        &mut self,
        nodes: &[Node],
        bits: i64,
        work: &Work<'_>,
    ) -> Result<Result<(), Vec<usize>>, Error> {
        self.guesses = isolate::guesses(nodes, self.value.is_real(), work)?;
        let count: usize =
            self.guesses.iter().map(|guess| 1 + usize::from(guess.is_mirrored)).sum();
        let is_complete = count as f64 == self.degree;
        if !is_complete {
            // Without the symmetry, a step still shows which nodes are at fault.
            self.guesses = isolate::guesses(nodes, false, work)?;
        }
        let suspects = self.isolate(bits, work)?;
        Ok(if is_complete && suspects.is_empty() { Ok(()) } else { Err(suspects) })
    }

    /// Takes the first step if it proves every guess isolated. Otherwise gives the nodes at fault.
    fn isolate(&mut self, bits: i64, work: &Work<'_>) -> Result<Vec<usize>, Error> {
        work.report(Stage::Proving, 0, self.guesses.len())?;
        let is_apart = |guess: &&Guess| !guess.gap.is_zero();
        if !self.guesses.iter().all(|guess| is_apart(&guess)) {
            return Ok(self
                .guesses
                .iter()
                .filter(|guess| !is_apart(guess))
                .map(|g| g.node)
                .collect());
        }
        self.crowds = isolate::crowds(&self.guesses, self.degree - 1.0, work)?;
        let goal = |(index, guess): (usize, &Guess)| {
            let isolating = guess.gap.shifted(-10) * self.degree.recip();
            let goal = self.next_goal(index, guess.point.abs().shifted(-bits));
            (index, goal.min(isolating).min(guess.error))
        };
        let goals: Vec<_> = self.guesses.iter().enumerate().map(goal).collect();
        let steps = self.steps(&goals, work)?;
        let mut suspects = Vec::new();
        for (guess, step) in self.guesses.iter().zip(&steps) {
            let is_within = |reach: Wide| (reach * isolate::MARGIN).up() < guess.gap;
            let is_isolated = match step {
                Some(step) if is_within(step.upper() * self.degree) => true,
                // At a high degree, doubles are too short for n times a step.
                Some(step)
                    if self.models.is_some() && is_within(step.upper() * self.degree.sqrt()) =>
                {
                    self.second_reach(guess, step, work)?.is_some_and(is_within)
                }
                _ => false,
            };
            suspects.extend((!is_isolated).then_some(guess.node));
        }
        if suspects.is_empty() {
            self.advance(&goals, steps)?;
        }
        Ok(suspects)
    }

    /// A distance from the guess within which a root lies: the step, and n times the next one.
    fn second_reach(
        &self,
        guess: &Guess,
        step: &Ball,
        work: &Work<'_>,
    ) -> Result<Option<Wide>, Error> {
        let tolerance = (guess.gap * self.degree.recip()).shifted(-10);
        let next = (&guess.point - &step.center).cut(tolerance.exponent());
        let value = self.value.value(&next, guess.slope * tolerance, work)?;
        let slope = self.slope.value(&next, guess.slope.shifted(-10), work)?;
        let moved = (&next - &guess.point).abs();
        Ok(value.div(&slope, 20).map(|second| moved + second.upper() * self.degree))
    }

    pub fn len(&self) -> usize {
        self.guesses.len()
    }

    pub fn disc(&self, index: usize) -> Disc {
        let Guess { point, error, is_mirrored, .. } = &self.guesses[index];
        Disc { ball: Ball { center: point.clone(), radius: *error }, is_mirrored: *is_mirrored }
    }

    /// Shrinks each disc to 2^-bits of its root's size.
    pub fn refine(&mut self, bits: &[i64], work: &Work<'_>) -> Result<(), Error> {
        let target = |(guess, bits): (&Guess, &i64)| guess.point.abs().shifted(-bits);
        let targets: Vec<_> = self.guesses.iter().zip(bits).map(target).collect();
        // Each step doubles the correct bits, of which there are fewer than 2⁶⁴.
        for _ in 0..2 * u64::BITS {
            let open = (0..self.len()).filter(|&i| self.guesses[i].error > targets[i]);
            let goals: Vec<_> = open.map(|i| (i, self.next_goal(i, targets[i]))).collect();
            if goals.is_empty() {
                return Ok(());
            }
            work.report(Stage::Proving, self.len() - goals.len(), self.len())?;
            let steps = self.steps(&goals, work)?;
            self.advance(&goals, steps)?;
        }
        Err(Error::undecided("Newton's method did not converge on an isolated root".to_owned()))
    }

    /// The error to aim for next, on a chain of steps whose last one just reaches the target.
    fn next_goal(&self, index: usize, target: Wide) -> Wide {
        let guess = &self.guesses[index];
        let reach = (guess.gap * (self.crowds[index] + 1.0).recip()).exponent() - 1;
        let possible = 2 * (guess.error.exponent() + 1) - reach;
        let mut goal = target.exponent();
        while goal < possible && goal < reach - 2 {
            goal = (goal + reach).div_euclid(2);
        }
        Wide::two_to(goal.min(guess.error.exponent() - 2))
    }

    /// p/p′ at some of the guesses, each within a fraction of its goal.
    fn steps(
        &mut self,
        goals: &[(usize, Wide)],
        work: &Work<'_>,
    ) -> Result<Vec<Option<Ball>>, Error> {
        let (Some(models), Some(&(first, goal))) = (&self.models, goals.first()) else {
            return self.steps_by_horner(goals, work);
        };
        let request = |&(index, goal): &(usize, Wide)| {
            let Guess { point, slope, .. } = &self.guesses[index];
            StepRequest { point, slope: *slope, goal }
        };
        let bits = (self.guesses[first].point.top() - goal.exponent()) as f64;
        let direct = cost::newton_step(self.degree as usize, models.term_count(), bits);
        let requests: Vec<_> = goals.iter().map(request).collect();
        let mut steps = models.steps(self.value.polygon(), &requests, direct, work)?;
        let open = goals.iter().zip(&steps).filter(|(_, step)| step.is_none());
        let others = self.steps_by_horner(&Vec::from_iter(open.map(|(goal, _)| *goal)), work)?;
        steps
            .iter_mut()
            .filter(|step| step.is_none())
            .zip(others)
            .for_each(|(step, other)| *step = other);
        Ok(steps)
    }

    fn steps_by_horner(
        &mut self,
        goals: &[(usize, Wide)],
        work: &Work<'_>,
    ) -> Result<Vec<Option<Ball>>, Error> {
        let mut slopes = vec![Ball::integer(0); goals.len()];
        let mut open: Vec<usize> = (0..goals.len()).collect();
        for _ in 0..=SLOPE_RETRIES {
            let request = |&rank: &usize| {
                let (guess, goal) = (&self.guesses[goals[rank].0], goals[rank].1);
                Request {
                    point: &guess.point,
                    tolerance: (guess.slope * goal / guess.error).shifted(-8),
                }
            };
            let found = self.slope.values(&open.iter().map(request).collect::<Vec<_>>(), work)?;
            let mut found = found.into_iter();
            open.retain(|&rank| {
                let (guess, Some(slope)) = (&mut self.guesses[goals[rank].0], found.next()) else {
                    return false;
                };
                let size = slope.center.abs().max(slope.radius.shifted(-60));
                let is_rough = size < guess.slope.shifted(-4) || slope.lower().is_zero();
                (guess.slope, slopes[rank]) = (size, slope);
                is_rough
            });
            if open.is_empty() {
                break;
            }
        }
        let request = |&(index, goal): &(usize, Wide)| {
            let guess = &self.guesses[index];
            Request { point: &guess.point, tolerance: (guess.slope * goal).shifted(-3) }
        };
        let values = self.value.values(&goals.iter().map(request).collect::<Vec<_>>(), work)?;
        let parts: Vec<_> = values.iter().zip(&slopes).zip(goals).collect();
        let bits = parts.first().map_or(0, |((_, slope), _)| slope.center.bits());
        work.map(&parts, cost::quotient(bits), |&((value, slope), &(_, goal))| {
            let bits = (value.upper() / slope.center.abs() / goal).exponent() + 4;
            Ok(if slope.lower().is_zero() { None } else { value.div(slope, bits) })
        })
    }

    fn advance(&mut self, goals: &[(usize, Wide)], steps: Vec<Option<Ball>>) -> Result<(), Error> {
        for (&(index, goal), step) in goals.iter().zip(steps) {
            let (guess, degree) = (&mut self.guesses[index], self.crowds[index] + 1.0);
            let Some(next) = step.and_then(|step| contract(guess, step, goal, degree)) else {
                return Err(Error::undecided("a proved disc was lost in refining it".to_owned()));
            };
            *guess = next;
        }
        Ok(())
    }
}

/// The guess after Newton's step, by the bound at the top of this file.
pub(super) fn contract(guess: &Guess, step: Ball, goal: Wide, degree: f64) -> Option<Guess> {
    let size = step.upper();
    let pull = (size * (degree - 1.0) / guess.gap).up();
    if pull > Wide::two_to(-1) {
        return None;
    }
    let rest = (size * pull / Wide::ONE.minus_down(pull)).up();
    let next = Ball { center: &guess.point - &step.center, radius: step.radius };
    let Ball { center: point, radius: error } = next.widened(rest).cut(goal.exponent() - 4);
    // The point has moved by at most the step and the rounding, which is part of the error.
    let gap = guess.gap.minus_down(size + error);
    Some(Guess { point, error, gap, ..*guess })
}

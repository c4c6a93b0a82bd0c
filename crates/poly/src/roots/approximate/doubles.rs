//! The Ehrlich–Aberth iteration on the coefficients rounded to doubles.
//!
//! Each approximation x steps by p/(p′ − p·Σ 1/(x − other)): Newton's step on p with all the other
//! approximations divided out. It stops where p(x) is lost in rounding noise.

use num_complex::Complex64;

use super::{Node, Problem, large, wave};
use crate::Error;
use crate::roots::Stage;
use crate::roots::binary::{Point, Wide, WideComplex, divide, length};
use crate::roots::cost;
use crate::roots::kernel::{AberthPoint, AberthSums, BLOCK, Term};
use crate::roots::piecewise::Models;
use crate::roots::work::Work;

/// The end coefficients may be this many bits below the largest.
const COEFFICIENT_RANGE: f64 = 800.0;

/// The roots may be this many bits from their geometric mean, in size.
const ROOT_RANGE: f64 = 80.0;

/// What still moves after this many sweeps is left to the secular iteration.
pub(super) const MAX_SWEEPS: usize = 400;

/// An approximation will pass the proof if n times its error is this far below its distance from
/// the next. At a high degree the proof can take a second step, and √n is enough.
const ISOLATION: f64 = 64.0;

/// With a relative error below this, an approximation is as good as doubles get.
const ACCURATE: f64 = 64.0 * f64::EPSILON;

/// Scaling by a power of two, and not by the exact mean, may leave the ends this many bits apart.
const IMBALANCE: f64 = 200.0;

/// A step to a squared size outside this range has gone astray.
const PLAUSIBLE: std::ops::Range<f64> = 1e-60..1e60;

/// The state of one approximation after a step.
#[derive(Clone, Copy, Default)]
pub(super) struct Step {
    pub x: Complex64,
    pub is_moving: bool,
    pub error: f64,
    pub nearest: f64,
    pub slope: f64,
    /// log₂ of the factor by which `slope` was divided, per degree.
    pub growth: f64,
}

/// None where the range of doubles is too small.
pub(super) fn iterate(
    problem: &Problem<'_>,
    starts: &[WideComplex],
) -> Result<Option<Vec<Node>>, Error> {
    let (degree, polygon) = (starts.len(), problem.evaluator.polygon());
    let scaled = |scale: Wide| starts.iter().map(move |&x| (x / scale.into()).in_units(0));
    let (steps, scale, height) = match polygon.extent() {
        // Each ring has its own unit, so the coefficients may have any range.
        Some((inner, outer))
            if degree >= cost::LARGE_DEGREE && outer - inner < 2.0 * ROOT_RANGE =>
        {
            let shift = inner.midpoint(outer).round() as i64;
            let models = Models::new(problem.coefficients, polygon, (inner, outer), shift);
            let scale = Wide::two_to(shift);
            (large::sweep(problem, models, scaled(scale))?, scale, 0.0)
        }
        _ => {
            let Some((terms, scale, height)) = balanced(problem) else { return Ok(None) };
            (sweep(problem, &terms, scaled(scale).collect())?, scale, height)
        }
    };

    // The proof needs only that the errors are small beside the distances. The secular iteration,
    // if it has to run, takes the settled nodes for the roots themselves.
    let crowd =
        if degree < cost::LARGE_DEGREE { degree } else { cost::LARGE_DEGREE.max(degree.isqrt()) };
    let is_isolated =
        |step: &Step| !step.is_moving && step.error * ISOLATION * (crowd as f64) < step.nearest;
    let all_isolated = steps.iter().all(is_isolated);
    let node = |step: &Step| {
        let mut node = Node::at(WideComplex::new(step.x, 0) * scale.into());
        let is_accurate = step.error < length(step.x) * ACCURATE;
        node.is_settled = all_isolated || is_isolated(step) && is_accurate;
        (node.nearest, node.error) = (scale * step.nearest, scale * step.error.min(1e100));
        node.slope = Wide::from_log2(height + step.growth * degree as f64) * step.slope / scale;
        node
    };
    Ok(Some(steps.iter().map(node).collect()))
}

/// Iterates from the nodes, with sums over all terms and all other nodes.
fn sweep(
    problem: &Problem<'_>,
    terms: &[Term],
    mut nodes: Vec<Complex64>,
) -> Result<Vec<Step>, Error> {
    let (degree, work) = (nodes.len(), problem.work);
    let mut steps = vec![Step::default(); degree];
    let mut moving: Vec<usize> = (0..degree).collect();
    let mut taken = 0;
    for _ in 0..MAX_SWEEPS {
        report(degree, moving.len(), taken, work)?;
        taken += moving.len();
        for wave in moving.chunks(wave(moving.len())) {
            let blocks: Vec<_> = wave.chunks(BLOCK).collect();
            let sums = work.map(&blocks, cost::ABERTH_TERM * degree as f64, |&targets| {
                let sums = work.kernel.run(AberthSums { terms, nodes: &nodes, targets });
                let mut steps = [Step::default(); BLOCK];
                for ((next, &index), sums) in steps.iter_mut().zip(targets).zip(&sums) {
                    *next = step(nodes[index], sums);
                }
                Ok(steps)
            })?;
            for (&index, &step) in wave.iter().zip(sums.as_flattened()) {
                (nodes[index], steps[index]) = (step.x, step);
            }
        }
        moving.retain(|&index| steps[index].is_moving);
        if moving.is_empty() {
            break;
        }
    }
    Ok(steps)
}

/// No root settles in the first sweeps, so the steps `taken` count towards the progress too.
pub(super) fn report(
    degree: usize,
    moving: usize,
    taken: usize,
    work: &Work<'_>,
) -> Result<(), Error> {
    let credit = degree as f64 * taken as f64 / (taken + 16 * degree) as f64;
    work.report(Stage::Approximating, (degree - moving).max(credit as usize), degree)
}

/// The terms of p(scale·x)/2^height, whose ends are about equal and whose largest is about 1.
fn balanced(problem: &Problem<'_>) -> Option<(Vec<Term>, Wide, f64)> {
    let polygon = problem.evaluator.polygon();
    let degree = (problem.coefficients.len() - 1) as f64;
    let size = |term| Point::approximate_integer(term).abs().log2();
    let (constant, leading) =
        (size(problem.coefficients.first()?), size(problem.coefficients.last()?));
    let mean = (constant - leading) / degree;
    // A power of two scales without rounding.
    let mean = if (mean - mean.round()).abs() * degree < IMBALANCE { mean.round() } else { mean };
    let (height, (inner, outer)) = (polygon.largest_term(mean).floor(), polygon.extent()?);
    if height - constant.min(leading + mean * degree) > COEFFICIENT_RANGE
        || (mean - inner).max(outer - mean) > ROOT_RANGE
    {
        return None;
    }
    let (scale, mut factor) = (Wide::from_log2(mean), Wide::ONE);
    let terms = problem.coefficients.iter().map(|coefficient| {
        let term = Point::approximate_integer(coefficient) * factor.into();
        factor = factor * scale;
        Term { value: term.in_units(height as i64), size: term.abs().in_units(height as i64) }
    });
    Some((terms.collect(), scale, height))
}

pub(super) fn step(x: Complex64, sums: &AberthPoint) -> Step {
    let (value, slope) = (sums.value / sums.bound, sums.slope / sums.bound);
    let (size, steepness) = (length(x), length(slope));
    let nearest = sums.nearest.min(size);
    let noise = f64::EPSILON * (1.0 + size * steepness);
    let error = noise / steepness;
    let correction = divide(value, slope - value * sums.repulsion);
    let (next, distance) = (x - correction, length(correction));
    let is_in_range = PLAUSIBLE.contains(&next.norm_sqr());

    let is_noise = length(value) <= 2.0 * noise;
    // After a step this short, the next would be below the rounding of x.
    let is_last =
        8.0 * distance * distance < f64::EPSILON * size * nearest && 1e3 * distance < nearest;
    let x = match (is_in_range, is_noise) {
        (true, false) => next,
        (true, true) if 8.0 * distance < nearest => next,
        (false, false) => x * Complex64::new(0.9, 0.3),
        _ => x,
    };
    let is_moving = !is_noise && !is_last;
    let growth = if is_moving || size <= 1.0 { 0.0 } else { size.log2() };
    Step { x, is_moving, error, nearest, slope: steepness * sums.bound, growth }
}

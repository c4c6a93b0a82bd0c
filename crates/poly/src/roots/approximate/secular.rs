//! One round of the secular iteration of Bini and Robol.
//!
//! For distinct nodes bⱼ and weights wⱼ = p(bⱼ) / (aₙ·∏(bⱼ − other)), interpolation gives
//! p(x) = aₙ·∏(x − bⱼ)·(1 + Σ wⱼ/(x − bⱼ)). The nearer the nodes are to the roots, the better the
//! last factor is conditioned. So a round computes p once at each node in long arithmetic, and then
//! runs Ehrlich–Aberth on that factor in doubles, as far as their noise allows. A settled node
//! has no weight to speak of, and drops out of the sums.

use num_complex::Complex64;

use super::frame::{Frame, Place};
use super::symmetry::{self, Role};
use super::{Node, Problem, wave};
use crate::Error;
use crate::roots::binary::{Point, Wide, WideComplex, divide, length};
use crate::roots::cost;
use crate::roots::evaluate::Request;
use crate::roots::kernel::{BLOCK, Pole, Products, SecularPoint, SecularSums};

/// Nodes are rounded to this many bits, so that away from clusters each is a single limb.
const NODE_BITS: i64 = 46;

/// A weight is computed to this many bits below its node's distance from the next.
const WEIGHT_BITS: i64 = 54;

/// What still moves after this many sweeps waits for the next round's weights.
const MAX_SWEEPS: usize = 60;

/// A node settles when its estimated error is below this share of its coordinates.
const SETTLED_ERROR: f64 = 16.0 * f64::EPSILON;

/// A slope counts only if it is this many times its own rounding noise.
const STEEPNESS: f64 = 1024.0;

/// A weight this many bits below the largest counts as zero.
const NEGLIGIBLE_BITS: i64 = 500;

/// The squared size of the farthest point that a frame can step to.
const REACH: f64 = 1e60;

/// Where one approximation has come to rest.
#[derive(Clone, Copy, Default)]
struct Rest {
    x: Complex64,
    is_moving: bool,
    /// The estimated distance from a root, in the frame's unit.
    error: f64,
    /// |p′| over the node's product, in the scale of the weights.
    slope: f64,
}

/// Moves the frames' nodes, and settles those that have arrived. Gives Σ log₂|weight|, which
/// falls as long as there is progress.
pub(super) fn round(
    problem: &Problem<'_>,
    frames: &[Frame],
    nodes: &mut [Node],
) -> Result<f64, Error> {
    let work = problem.work;
    let is_real = problem.evaluator.is_real();
    let arrange = |frame| (frame, symmetry::arrange(frame, nodes, is_real, NODE_BITS));
    let arranged: Vec<_> = frames.iter().map(arrange).collect();
    let moving: Vec<usize> = frames.iter().flat_map(|frame| &frame.members).copied().collect();
    let cost = cost::FRAMED_NODE * nodes.len() as f64;
    let products = work.map(frames, cost, |frame| products(problem, frame, nodes))?.concat();
    let request = |(&index, product): (&usize, &WideComplex)| Request {
        point: nodes[index].point(),
        tolerance: (product.abs() * nodes[index].nearest).shifted(-WEIGHT_BITS),
    };
    let roles = arranged.iter().flat_map(|(_, roles)| roles);
    let own =
        moving.iter().zip(&products).zip(roles).filter(|(_, role)| !matches!(role, Role::Lower(_)));
    let (own, requests): (Vec<usize>, Vec<_>) =
        own.map(|(node, _)| (node.0, request(node))).unzip();
    let mut values = vec![(WideComplex::ZERO, Wide::ZERO); nodes.len()];
    for (index, value) in own.into_iter().zip(problem.evaluator.values(&requests, work)?) {
        values[index] = (value.center.approximate(), value.upper());
    }
    for (frame, roles) in &arranged {
        for (&index, role) in frame.members.iter().zip(roles) {
            if let Role::Lower(upper) = *role {
                let (value, size) = values[frame.members[upper]];
                values[index] = (value.conj(), size);
            }
        }
    }
    let (mut weights, mut residual) = (vec![None; nodes.len()], 0.0);
    for (&index, &product) in moving.iter().zip(&products) {
        weights[index] = Some(values[index].0 / product);
        residual += (values[index].1 / product.abs()).log2();
    }

    let results = work.map(&arranged, cost, |(frame, roles)| {
        Equation::new(frame, nodes, &weights).solve(problem, roles)
    })?;
    let mut products = products.iter();
    for (frame, (rests, scale)) in frames.iter().zip(results) {
        for ((&index, rest), product) in frame.members.iter().zip(rests).zip(&mut products) {
            let node = &mut nodes[index];
            let nearest = node.nearest.in_units(frame.unit);
            node.is_settled = !rest.is_moving
                && 4.0 * length(rest.x - frame.coordinates(node)) < nearest
                && rest.error < SETTLED_ERROR * length(rest.x).max(nearest);
            node.slope = product.abs() * Wide::new(rest.slope, scale);
            node.error = Wide::new(f64::EPSILON * length(rest.x).max(nearest), frame.unit);
            node.move_to(frame.point(rest.x, 52));
        }
    }
    Ok(residual)
}

/// aₙ·∏(node − other) for each member of a frame.
fn products(
    problem: &Problem<'_>,
    frame: &Frame,
    nodes: &[Node],
) -> Result<Vec<WideComplex>, Error> {
    let mut factor =
        problem.coefficients.last().map_or(WideComplex::ONE, Point::approximate_integer);
    let mut is_member = vec![false; nodes.len()];
    frame.members.iter().for_each(|&index| is_member[index] = true);
    let mut near: Vec<_> = frame.members.iter().map(|&i| frame.coordinates(&nodes[i])).collect();
    for (node, _) in nodes.iter().zip(is_member).filter(|(_, is_member)| !is_member) {
        match frame.place(node) {
            Place::Near(coordinates) => near.push(coordinates),
            Place::Far(offset) => factor = factor * -offset,
        }
    }
    let factor = factor * Wide::two_to(frame.unit * (near.len() as i64 - 1)).into();
    let count = frame.members.len();
    let blocks: Vec<_> = (0..count).step_by(BLOCK).map(|i| i..count.min(i + BLOCK)).collect();
    let products =
        problem.work.map(&blocks, cost::PRODUCT_FACTOR * near.len() as f64, |targets| {
            Ok(problem.work.kernel.run(Products { nodes: &near, targets: targets.clone() }))
        })?;
    Ok(products.into_iter().flatten().take(count).map(|product| product * factor).collect())
}

/// `constant + Σ weight/(x − node)` in a frame's coordinates, divided by 2^scale.
struct Equation {
    /// The frame's own come first.
    poles: Vec<Pole>,
    constant: Complex64,
    /// The sum of the sizes of the terms in the constant, which may have cancelled.
    bulk: f64,
    scale: i64,
    /// The errors of the own poles' weights.
    noise: Vec<f64>,
    /// The relative error of a sum of terms.
    rounding: f64,
}

impl Equation {
    fn new(frame: &Frame, nodes: &[Node], weights: &[Option<WideComplex>]) -> Self {
        let mut weights = weights.to_vec();
        let own = |&i: &usize| Some((frame.coordinates(&nodes[i]), weights[i].take()?));
        let mut terms: Vec<_> = frame.members.iter().filter_map(own).collect();
        let (mut constant, mut bulk) = (WideComplex::ONE, Wide::ONE);
        for (node, weight) in nodes.iter().zip(weights).filter_map(|(node, w)| Some((node, w?))) {
            match frame.place(node) {
                Place::Near(coordinates) => terms.push((coordinates, weight)),
                Place::Far(offset) => {
                    let term = weight / offset;
                    (constant, bulk) = (constant - term, bulk + term.abs());
                }
            }
        }
        let largest = terms.iter().map(|(_, weight)| weight.exponent() - frame.unit).max();
        let scale = largest.unwrap_or(0).max(bulk.exponent());
        // Subnormal products are slow, and far below the noise.
        let local = |value: WideComplex, unit: i64| {
            if value.exponent() < unit - NEGLIGIBLE_BITS {
                Complex64::ZERO
            } else {
                value.in_units(unit)
            }
        };
        let pole = |(node, weight)| Pole { node, weight: local(weight, frame.unit + scale) };
        let noise = |&i: &usize| nodes[i].nearest.in_units(frame.unit + scale + WEIGHT_BITS);
        Self {
            poles: terms.into_iter().map(pole).collect(),
            constant: local(constant, scale),
            bulk: bulk.in_units(scale),
            scale,
            noise: frame.members.iter().map(noise).collect(),
            rounding: f64::EPSILON * (2.0 + 0.25 * (nodes.len() as f64).sqrt()),
        }
    }

    /// A lower node follows its image while that moves and stays off the axis, and is then free.
    fn solve(self, problem: &Problem<'_>, roles: &[Role]) -> Result<(Vec<Rest>, i64), Error> {
        let work = problem.work;
        let mut approximations: Vec<_> = self.poles.iter().map(|pole| pole.node).collect();
        let (mut moving, mut followers) = (Vec::new(), vec![None; roles.len()]);
        for (rank, role) in roles.iter().enumerate() {
            match *role {
                Role::Real(height) => approximations[rank].im = height,
                Role::Upper(lower) => followers[rank] = Some(lower),
                Role::Lower(_) => continue,
                Role::Free => {}
            }
            moving.push(rank);
        }
        let rest = |&x: &Complex64| Rest { x, is_moving: true, ..Rest::default() };
        let mut rests: Vec<_> = approximations[..roles.len()].iter().map(rest).collect();
        let mut freed = Vec::new();
        for _ in 0..MAX_SWEEPS {
            for wave in moving.chunks(wave(self.poles.len())) {
                let blocks: Vec<_> = wave.chunks(BLOCK).collect();
                let steps =
                    work.map(&blocks, cost::SECULAR_POLE * self.poles.len() as f64, |&targets| {
                        let (poles, approximations) = (&self.poles[..], &approximations[..]);
                        let sums = work.kernel.run(SecularSums { poles, approximations, targets });
                        let mut steps = [Rest::default(); BLOCK];
                        for ((step, &index), sums) in steps.iter_mut().zip(targets).zip(&sums) {
                            *step = self.step(index, approximations[index], sums);
                        }
                        Ok(steps)
                    })?;
                for (&index, rest) in wave.iter().zip(steps.as_flattened()) {
                    (approximations[index], rests[index]) = (rest.x, *rest);
                    let Some(lower) = followers[index] else { continue };
                    let is_off_axis = rest.x.im > 0.25 * self.poles[index].node.im;
                    if is_off_axis {
                        (approximations[lower], rests[lower].x) = (rest.x.conj(), rest.x.conj());
                    }
                    if !is_off_axis || !rest.is_moving {
                        freed.extend(followers[index].take());
                    }
                }
            }
            moving.retain(|&index| rests[index].is_moving);
            moving.append(&mut freed);
            if moving.is_empty() {
                break;
            }
        }
        Ok((rests, self.scale))
    }

    /// The step on f(x) = (x − node)·(the other terms) + weight, which has no pole at its own node.
    fn step(&self, index: usize, x: Complex64, sums: &SecularPoint) -> Rest {
        let Pole { node, weight } = self.poles[index];
        let (moved, others) = (x - node, self.constant + sums.value);
        let (value, slope) = (moved * others + weight, others + moved * sums.slope);
        let correction = divide(value, slope + value * sums.drift);
        let next = x - correction;

        let (steepness, terms) = (slope.l1_norm(), sums.energy.sqrt() + self.bulk);
        let noise =
            self.rounding * (moved.l1_norm() * terms + weight.l1_norm()) + self.noise[index];
        // A slope that is itself rounding noise makes any point look like a root.
        let is_steep = steepness > STEEPNESS * self.rounding * terms;
        let error = if is_steep { noise / steepness } else { f64::INFINITY };
        let is_moving = value.l1_norm() > noise + f64::EPSILON * x.l1_norm() * steepness;
        if next.norm_sqr() < REACH {
            // A last step is safe where it stays within the rounding of x.
            let is_safe = is_moving || correction.l1_norm() < 64.0 * f64::EPSILON * x.l1_norm();
            Rest { x: if is_safe { next } else { x }, is_moving, error, slope: steepness }
        } else {
            // It has left the frame's range, or met another point. The next round takes it on.
            let jump = WideComplex::new(if next.is_finite() { next } else { Complex64::ONE }, 0);
            let x =
                if next.is_finite() { jump.in_units(jump.exponent() - 99) } else { x * 1.000_001 };
            Rest { x, is_moving: false, error: f64::INFINITY, slope: 0.0 }
        }
    }
}

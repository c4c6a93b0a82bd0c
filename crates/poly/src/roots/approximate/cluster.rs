//! Restarts inside a tight cluster of roots.
//!
//! From outside, k close roots look like one of multiplicity k, and the iteration only creeps in.
//! But the (k − 1)-th derivative has a simple root among them, which Newton's method finds fast.
//! The Newton polygon of the Taylor coefficients there tells how far from it the k roots are.

use std::collections::{BTreeMap, HashMap};

use super::frame::Frame;
use super::{Node, Problem, linkage};
use crate::Error;
use crate::roots::binary::{Ball, Point, Wide, WideComplex};
use crate::roots::evaluate::Evaluator;
use crate::roots::polygon::Polygon;

/// A set of k nodes may be a cluster when (gap / radius)ᵏ is at least 2^APART_BITS.
const APART_BITS: f64 = 20.0;

/// A restart must bring k nodes nearer by a factor whose k-th power is at least 2^GAIN_BITS. One
/// round of the secular iteration gains about 45 such bits.
const GAIN_BITS: f64 = 60.0;

/// Of the Taylor coefficients of a larger cluster, about this many are computed first.
const SAMPLES: usize = 16;

/// They are enough if their polygon's circles differ by fewer than this many bits in size.
const SAMPLED_BITS: f64 = 24.0;

/// Some nodes, in a disc that is far from all others.
struct Cluster {
    members: Vec<usize>,
    center: Point,
    radius: Wide,
    gap: Wide,
    /// About the size of the k-th Taylor coefficient.
    scale: Wide,
}

/// Remembers which sets of nodes were examined, and at what radius.
#[derive(Default)]
pub(super) struct Restarts {
    examined: HashMap<(usize, usize), Wide>,
    /// For each node that was restarted, log₂ of the mean radius of that start.
    started: HashMap<usize, f64>,
    /// Some Taylor coefficients by order. Each is as large as the input, so few are kept.
    taylor: HashMap<usize, Evaluator>,
}

fn stands_apart(count: usize, ratio: f64) -> bool {
    ratio >= 3.0 && count as f64 * ratio.log2() >= APART_BITS
}

impl Restarts {
    /// Whether any nodes were moved.
    pub fn run(
        &mut self,
        problem: &Problem<'_>,
        frames: &[Frame],
        nodes: &mut [Node],
    ) -> Result<bool, Error> {
        let mut is_moved = vec![false; nodes.len()];
        for frame in frames {
            let places: Vec<_> =
                frame.members.iter().map(|&i| frame.coordinates(&nodes[i])).collect();
            for island in linkage::islands(&places, stands_apart) {
                if island.iter().any(|&rank| is_moved[frame.members[rank]]) {
                    continue;
                }
                let places: Vec<_> = island.iter().map(|&rank| places[rank]).collect();
                let (center, radius) = frame.centroid(&places);
                let Some(cluster) = Cluster::around(center, radius, problem, nodes) else {
                    continue;
                };
                let key = (cluster.members[0], cluster.members.len());
                if self.examined.get(&key).is_some_and(|&before| radius > before.shifted(-4)) {
                    continue;
                }
                self.examined.insert(key, radius);
                let Some((center, offsets)) = self.restart(&cluster, problem, nodes)? else {
                    continue;
                };
                let reach =
                    offsets.iter().fold(Wide::ZERO, |reach, offset| reach.max(offset.abs()));
                self.examined.insert(key, reach);
                for (&index, offset) in cluster.members.iter().zip(offsets) {
                    nodes[index].move_to(&center + &Point::round(offset, 30));
                    (nodes[index].nearest, nodes[index].is_settled) = (offset.abs(), false);
                    is_moved[index] = true;
                }
            }
        }
        Ok(is_moved.contains(&true))
    }

    fn coefficient(
        &mut self,
        order: usize,
        center: &Point,
        tolerance: Wide,
        problem: &Problem<'_>,
    ) -> Result<Ball, Error> {
        if self.taylor.len() > SAMPLES {
            self.taylor.clear();
        }
        let build = || Evaluator::taylor(problem.coefficients, order);
        let evaluator = if order == 0 {
            problem.evaluator
        } else {
            self.taylor.entry(order).or_insert_with(build)
        };
        evaluator.value(center, tolerance, problem.work)
    }

    /// A center and new offsets from it, if they are much better than the old.
    fn restart(
        &mut self,
        cluster: &Cluster,
        problem: &Problem<'_>,
        nodes: &[Node],
    ) -> Result<Option<(Point, Vec<WideComplex>)>, Error> {
        let count = cluster.members.len();
        let Some((center, top, radius)) = self.find_center(cluster, problem)? else {
            return Ok(None);
        };
        let frame = Frame::around(center.clone());
        let distance = |&index: &usize| frame.offset(&nodes[index]).abs().max(radius.shifted(-60));
        let mean =
            cluster.members.iter().map(|index| distance(index).log2()).sum::<f64>() / count as f64;
        // Iterating can spread nodes out again. That must not bring back an earlier start.
        let earlier = cluster.members.iter().filter_map(|index| self.started.get(index));
        let gain = earlier.fold(mean, |least, &start| least.min(start)) - radius.log2();
        if gain < 1.0 || gain * (count as f64) < GAIN_BITS {
            return Ok(None);
        }
        let deflation = count.div_ceil(SAMPLES / 2);
        let is_sampled = |&k: &usize| count <= SAMPLES || k % deflation < 2 || k + 3 >= count;
        let (sampled, others): (Vec<_>, Vec<_>) = (0..count - 1).partition(is_sampled);
        let mut terms = BTreeMap::from([(count, top)]);
        for orders in [sampled, others] {
            for order in orders {
                // A coefficient far below the line between the ends is not on the polygon.
                let tolerance = (top.abs() * radius.pow((count - order) as u64)).shifted(-12);
                let term = self.coefficient(order, &center, tolerance, problem)?;
                if !term.lower().is_zero() {
                    terms.insert(order, term.center.approximate());
                } else if order == 0 {
                    terms.insert(order, tolerance.into());
                }
            }
            let extent = Polygon::new(terms.clone()).extent();
            if extent.is_some_and(|(inner, outer)| outer - inner < SAMPLED_BITS) {
                break;
            }
        }
        let offsets = Polygon::new(terms).starting_points();
        let fits = offsets.iter().all(|offset| offset.abs() < cluster.radius * 4.0);
        if fits {
            self.started.extend(cluster.members.iter().map(|&index| (index, radius.log2())));
        }
        Ok(fits.then_some((center, offsets)))
    }

    /// Newton's method on the (k − 1)-th derivative, until its error is small beside the size of
    /// the cluster. Gives the center, the k-th Taylor coefficient there, and about that size.
    fn find_center(
        &mut self,
        cluster: &Cluster,
        problem: &Problem<'_>,
    ) -> Result<Option<(Point, WideComplex, Wide)>, Error> {
        let Cluster { gap, scale, .. } = *cluster;
        let count = cluster.members.len();
        let (mut center, mut error) = (cluster.center.clone(), cluster.radius);
        loop {
            let goal = (error * error / gap).shifted(-24);
            let bits = error.exponent() - goal.exponent();
            let top = self.coefficient(count, &center, scale.shifted(-bits - 8), problem)?;
            let below = self.coefficient(count - 1, &center, scale * goal, problem)?;
            let slope = top.mul(&Ball::integer(count as i64), bits + 8);
            let Some(step) = below.div(&slope, bits + 4) else { return Ok(None) };
            let distance = step.upper();
            if distance > (error * 16.0).min(cluster.radius * 2.0) {
                return Ok(None);
            }
            let left = (distance * distance / gap * 4.0 + step.radius + goal).min(error * 0.5);
            center = (&center - &step.center).cut(left.exponent() - 4);
            error = left;

            // A root at the center hides the size from the value, but not from the derivative.
            let top = top.center.approximate();
            let blur = error * (4 * count) as f64;
            let mut radius = Wide::ZERO;
            for order in 0..2.min(count - 1) {
                let power = (count - order) as u64;
                let tolerance = (top.abs() * blur.pow(power)).shifted(-4);
                let term = self.coefficient(order, &center, tolerance, problem)?;
                radius = (term.lower() / top.abs()).root_up(power);
                if radius > blur {
                    break;
                }
            }
            if radius > blur {
                return Ok(Some((center, top, radius)));
            }
        }
    }
}

impl Cluster {
    /// All the nodes within about `radius` of `center`, if they stand apart from the rest.
    fn around(center: Point, radius: Wide, problem: &Problem<'_>, nodes: &[Node]) -> Option<Self> {
        let frame = Frame::around(center.clone());
        let mut scale = Point::approximate_integer(problem.coefficients.last()?).abs();
        let (mut members, mut gap) = (Vec::new(), None::<Wide>);
        for (index, node) in nodes.iter().enumerate() {
            let distance = frame.offset(node).abs();
            if distance <= radius * 1.5 {
                members.push(index);
            } else {
                gap = Some(gap.map_or(distance, |gap| gap.min(distance)));
                scale = scale * distance;
            }
        }
        let gap = gap.unwrap_or(radius.shifted(16));
        let is_apart = members.len() > 1 && stands_apart(members.len(), (gap / radius).in_units(0));
        (is_apart && !radius.is_zero()).then_some(Self { members, center, radius, gap, scale })
    }
}

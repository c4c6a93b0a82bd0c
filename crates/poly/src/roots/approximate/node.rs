//! An approximation to one root.

use crate::Error;
use crate::roots::binary::{Point, Wide, WideComplex};
use crate::roots::nearest;
use crate::roots::work::Work;

/// A settled node stays so while its error is this many bits below its distance from the next.
const SETTLED_BITS: i64 = 30;

pub(crate) struct Node {
    point: Point,
    approximation: WideComplex,
    /// About the distance to the nearest other node, or to 0 if that is nearer.
    pub nearest: Wide,
    /// About |p′| there, once it is settled.
    pub slope: Wide,
    /// About its distance from the root, once it is settled.
    pub error: Wide,
    pub is_settled: bool,
}

impl Node {
    pub fn at(place: WideComplex) -> Self {
        let point = Point::round(place, 52);
        Self {
            point,
            approximation: place,
            nearest: place.abs(),
            slope: Wide::ONE,
            error: Wide::ZERO,
            is_settled: false,
        }
    }

    pub fn point(&self) -> &Point {
        &self.point
    }

    /// The point in doubles.
    pub fn approximation(&self) -> WideComplex {
        self.approximation
    }

    /// Moves to `point`; but no root is at 0, so instead of there it moves close.
    pub(super) fn move_to(&mut self, point: Point) {
        if point.is_zero() {
            self.point.exponent -= 50;
        } else {
            self.point = point;
        }
        self.approximation = self.point.approximate();
    }

    /// Sets it moving again, from a little way off in a direction that depends on `seed`.
    pub fn shake(&mut self, seed: usize) {
        let offset = WideComplex::from_polar(self.nearest.shifted(-3), 1.0 + 2.4 * seed as f64);
        self.move_to(&self.point + &Point::round(offset, 20));
        self.is_settled = false;
    }
}

/// Measures each node's distance from the next. Nodes that coincide are moved apart, and a settled
/// one moves again if another has come so close that its own error matters.
pub(super) fn survey(nodes: &mut [Node], work: &Work<'_>) -> Result<(), Error> {
    for seed in 0.. {
        let points: Vec<_> = nodes.iter().map(|node| (&node.point, false)).collect();
        let distances = nearest::distances(&points, work)?;
        let is_apart = distances.iter().all(|distance| !distance.is_zero());
        for (index, (node, distance)) in nodes.iter_mut().zip(distances).enumerate() {
            if distance.is_zero() {
                node.shake(index + seed);
            } else {
                node.nearest = distance;
                node.is_settled &= node.error.shifted(SETTLED_BITS) < distance;
            }
        }
        if is_apart {
            break;
        }
    }
    Ok(())
}

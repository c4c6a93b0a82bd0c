//! Local coordinates in which doubles can tell a set of nodes apart.
//!
//! Doubles have too little range for roots of very different sizes, and too few digits for roots
//! that are very close. A frame has its own center and unit, so it lacks neither.

use num_complex::Complex64;

use super::{Node, linkage};
use crate::roots::binary::{Point, Wide, WideComplex, length};

/// The members of a frame differ by at most this many bits in their distance from its center.
const BAND_BITS: i64 = 120;

/// A node over 2^FAR_BITS units from the center is equally far from all the members.
const FAR_BITS: i64 = 150;

/// Nodes that agree in this many leading bits of their coordinates get a frame of their own.
const TIGHT_BITS: i64 = 16;

pub(super) struct Frame {
    center: Point,
    approximation: WideComplex,
    /// The exponent of the unit.
    pub unit: i64,
    pub members: Vec<usize>,
}

/// Where a node lies, seen from a frame.
pub(super) enum Place {
    /// Its coordinates.
    Near(Complex64),
    /// Its offset from the center, not in the frame's unit.
    Far(WideComplex),
}

impl Frame {
    pub fn around(center: Point) -> Self {
        Self { approximation: center.approximate(), center, unit: 0, members: Vec::new() }
    }

    pub fn is_on_axis(&self) -> bool {
        self.center.im.is_zero()
    }

    /// `node − center`, good to 47 bits or more.
    pub fn offset(&self, node: &Node) -> WideComplex {
        let offset = node.approximation() - self.approximation;
        if offset.exponent() >= self.approximation.exponent() - 3 {
            return offset;
        }
        (node.point() - &self.center).approximate()
    }

    pub fn coordinates(&self, node: &Node) -> Complex64 {
        self.offset(node).in_units(self.unit)
    }

    pub fn place(&self, node: &Node) -> Place {
        let offset = self.offset(node);
        if offset.exponent() > self.unit + FAR_BITS {
            Place::Far(offset)
        } else {
            Place::Near(offset.in_units(self.unit))
        }
    }

    /// The point with these coordinates, rounded to `bits` bits.
    pub fn point(&self, coordinates: Complex64, bits: i64) -> Point {
        &self.center + &Point::round(WideComplex::new(coordinates, self.unit), bits)
    }

    /// The mean of some coordinates as a short point, and the farthest one's distance from it.
    pub fn centroid(&self, coordinates: &[Complex64]) -> (Point, Wide) {
        let mean = coordinates.iter().sum::<Complex64>() / coordinates.len() as f64;
        let radius = coordinates.iter().map(|x| length(x - mean)).fold(0.0, f64::max);
        let bits = (length(mean) / radius).log2() + 12.0;
        (self.point(mean, (bits as i64).clamp(1, 52)), Wide::new(radius, self.unit))
    }
}

/// Puts each moving node in one frame. No two nodes may coincide.
pub(super) fn partition(nodes: &[Node]) -> Vec<Frame> {
    let (mut pending, mut frames) = (vec![(Point::zero(), (0..nodes.len()).collect())], Vec::new());
    while let Some((center, members)) = pending.pop() {
        for mut frame in bands(center, members, nodes) {
            let members = std::mem::take(&mut frame.members);
            let coordinates: Vec<_> =
                members.iter().map(|&i| frame.coordinates(&nodes[i])).collect();
            linkage::knots(&coordinates, 1.0 / (1 << TIGHT_BITS) as f64, |knot| {
                let first = &nodes[members[knot[0]]];
                if knot.iter().all(|&rank| nodes[members[rank]].is_settled) {
                    return;
                }
                if knot.len() > 1 {
                    let places: Vec<_> = knot.iter().map(|&rank| coordinates[rank]).collect();
                    // Where these coordinates are all the same, only a member is sure to be near.
                    let (center, radius) = frame.centroid(&places);
                    let is_blurred = radius < frame.offset(first).abs().shifted(-40);
                    let center = if is_blurred { first.point().clone() } else { center };
                    pending.push((center, knot.iter().map(|&rank| members[rank]).collect()));
                } else if first.nearest < frame.offset(first).abs().shifted(-TIGHT_BITS - 1) {
                    // Its close neighbour is in another band.
                    pending.push((first.point().clone(), vec![members[knot[0]]]));
                } else {
                    frame.members.push(members[knot[0]]);
                }
            });
            if !frame.members.is_empty() {
                frames.push(frame);
            }
        }
    }
    frames
}

/// Frames around one center, each for the members in a band of distances from it.
fn bands(center: Point, members: Vec<usize>, nodes: &[Node]) -> Vec<Frame> {
    let origin = Frame::around(center);
    let size = |i: usize| origin.offset(&nodes[i]).exponent().max(nodes[i].nearest.exponent());
    let mut sizes: Vec<_> = members.into_iter().map(|index| (size(index), index)).collect();
    sizes.sort_unstable();
    let (mut rest, mut frames) = (&sizes[..], Vec::new());
    while let Some(&(lowest, _)) = rest.first() {
        let fitting = rest.partition_point(|&(size, _)| size <= lowest + BAND_BITS);
        // Cutting at the widest step keeps close nodes together.
        let step = |&end: &usize| rest.get(end).map_or(i64::MAX, |next| next.0 - rest[end - 1].0);
        let (band, above) = rest.split_at((1..=fitting).max_by_key(step).unwrap_or(fitting));
        let mut members: Vec<_> = band.iter().map(|&(_, index)| index).collect();
        members.sort_unstable();
        let unit = lowest.midpoint(band[band.len() - 1].0);
        frames.push(Frame { unit, members, ..Frame::around(origin.center.clone()) });
        rest = above;
    }
    frames
}

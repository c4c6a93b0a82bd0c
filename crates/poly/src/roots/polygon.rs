//! The Newton polygon: the upper convex hull of the points (k, log₂|aₖ|).
//!
//! An edge from power i to power j says that j − i roots have about the size at which those two
//! terms balance. The vertices are the terms that are the largest at some distance from 0.

use std::f64::consts::TAU;

use super::binary::{Wide, WideComplex};

/// Turns each circle of starting points, in radians times its number of points, so that the
/// symmetries of the polynomial are not those of the iteration.
const TWIST: f64 = 0.7;

#[derive(Clone, Copy)]
struct Vertex {
    power: usize,
    height: f64,
    coefficient: WideComplex,
}

pub(super) struct Polygon {
    vertices: Vec<Vertex>,
}

/// log₂ of the distance from 0 at which two terms have the same size.
fn balance(low: &Vertex, high: &Vertex) -> f64 {
    (low.height - high.height) / (high.power - low.power) as f64
}

impl Polygon {
    /// From terms by rising power.
    pub fn new(terms: impl IntoIterator<Item = (usize, WideComplex)>) -> Self {
        let mut vertices: Vec<Vertex> = Vec::new();
        for (power, coefficient) in terms.into_iter().filter(|(_, term)| !term.is_zero()) {
            let next = Vertex { power, height: coefficient.abs().log2(), coefficient };
            // Edges of almost one slope merge, or their circles of points would coincide.
            while let [.., a, b] = &vertices[..]
                && balance(a, b) + 1e-9 >= balance(b, &next)
            {
                vertices.pop();
            }
            vertices.push(next);
        }
        Self { vertices }
    }

    pub fn degree(&self) -> usize {
        self.vertices.last().map_or(0, |vertex| vertex.power)
    }

    /// log₂ of the largest term at distance 2^log_size.
    pub fn largest_term(&self, log_size: f64) -> f64 {
        let (mut low, mut high) = (0, self.vertices.len().saturating_sub(1));
        while low < high {
            let middle = (low + high) / 2;
            if balance(&self.vertices[middle], &self.vertices[middle + 1]) < log_size {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        self.vertices.get(low).map_or(0.0, |vertex| vertex.height + vertex.power as f64 * log_size)
    }

    /// log₂ of the radii of the innermost and outermost circles.
    pub fn extent(&self) -> Option<(f64, f64)> {
        let mut radii = self.vertices.windows(2).map(|edge| balance(&edge[0], &edge[1]));
        let inner = radii.next()?;
        Some((inner, radii.next_back().unwrap_or(inner)))
    }

    /// One point for each root away from 0: near the roots of the two terms of each edge.
    pub fn starting_points(&self) -> Vec<WideComplex> {
        let mut points = Vec::new();
        for (index, edge) in self.vertices.windows(2).enumerate() {
            let (low, high) = (&edge[0], &edge[1]);
            let radius = Wide::from_log2(balance(low, high));
            let count = high.power - low.power;
            let phase = (-low.coefficient / high.coefficient).arg() + self.twist(index, count);
            let angle = |turn: usize| (phase + TAU * turn as f64) / count as f64;
            points.extend((0..count).map(|turn| WideComplex::from_polar(radius, angle(turn))));
        }
        points
    }

    /// The two terms of an edge say little about the directions of its roots when other edges
    /// are near. Steps of the golden angle then spread the points of those edges evenly.
    fn twist(&self, index: usize, count: usize) -> f64 {
        const GOLDEN_ANGLE: f64 = 2.399_963_229_728_653;
        let radius = |edge: usize| {
            Some(balance(self.vertices.get(edge)?, self.vertices.get(edge.checked_add(1)?)?))
        };
        let neighbours = [radius(index.wrapping_sub(1)), radius(index + 1)].into_iter().flatten();
        let own = radius(index).unwrap_or(0.0);
        let gap = neighbours.map(|other| (other - own).abs()).fold(f64::INFINITY, f64::min);
        if gap * count as f64 > 1.5 { TWIST / 4.0 } else { TWIST + GOLDEN_ANGLE * index as f64 }
    }
}

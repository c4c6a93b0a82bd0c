//! Notable points of a graph.

use std::fmt;

use numtower::certify::Refinable;
use numtower::{Number, Sci};

/// What a graph does at a [`Point`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// It is lower than anywhere nearby.
    Minimum,
    /// It is higher than anywhere nearby.
    Maximum,
    /// It is level, and goes on the way it came.
    Saddle,
    /// It changes the way it bends.
    Inflection,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Minimum => "minimum",
            Self::Maximum => "maximum",
            Self::Saddle => "saddle",
            Self::Inflection => "inflection",
        })
    }
}

/// A point of a polynomial's graph, with its proved kind.
#[derive(Clone, Debug, PartialEq)]
pub struct Point {
    pub(super) x: Number,
    pub(super) y: Number,
    pub(super) kind: Kind,
    pub(super) is_endpoint: bool,
}

impl Point {
    /// Where it is: exact if rational, or else a `Sci`. With exact coefficients, close points get
    /// more digits than were asked for.
    pub fn x(&self) -> &Number {
        &self.x
    }

    /// The value there: exact if `x` is or if it is a short fraction, 0 included, or else a `Sci`.
    pub fn y(&self) -> &Number {
        &self.y
    }

    /// What the graph does there. At an end of an interval, only the inside counts.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// Whether it is an end of the interval given to [`Poly::extrema_on`](crate::Poly::extrema_on).
    pub fn is_endpoint(&self) -> bool {
        self.is_endpoint
    }
}

/// As `maximum at (-1, 2)`.
impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at ({}, {})", self.kind, self.x, self.y)
    }
}

/// The extrema on a closed interval. See [`Poly::extrema_on`](crate::Poly::extrema_on).
#[derive(Clone, Debug, PartialEq)]
pub struct Extrema {
    pub(super) points: Vec<Point>,
    pub(super) least: Vec<usize>,
    pub(super) greatest: Vec<usize>,
}

impl Refinable for Extrema {
    fn parts(&self, digits: u64) -> Vec<(Sci, u64)> {
        self.points
            .iter()
            .flat_map(|point| [point.x.parts(digits), point.y.parts(digits)])
            .flatten()
            .collect()
    }
}

impl Extrema {
    /// Points with no ranks.
    pub(super) fn of(points: Vec<Point>) -> Self {
        Self { points, least: Vec::new(), greatest: Vec::new() }
    }

    /// Both ends and the critical points between them, ascending.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// The points with the least value on the interval. There is at least one, and any tie is proved.
    pub fn least(&self) -> impl Iterator<Item = &Point> {
        self.least.iter().map(|&k| &self.points[k])
    }

    /// The points with the greatest value on the interval. There is at least one, and any tie is proved.
    pub fn greatest(&self) -> impl Iterator<Item = &Point> {
        self.greatest.iter().map(|&k| &self.points[k])
    }
}

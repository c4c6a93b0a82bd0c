//! The parts of the plane that roots can be asked for, and on which side of their edges a disc lies.

use std::cmp::Ordering;
use std::ops::{Bound, RangeBounds};

use numtower::{Complex, Int, Num, Ordered, Rat, Sci};

use super::binary::{Ball, Point, Wide};

/// A disc is on one side of an edge once it is this many bits smaller than its distance from it.
const CLEAR_BITS: i64 = 4;

/// Which roots to find. A root on the edge of a half plane or of the disc is on neither side.
///
/// ```
/// use numtower::Rat;
/// use poly::Poly;
/// use poly::roots::{Region, RootOptions};
///
/// let p: Poly<Rat> = "(x^2 - 2)(x^2 + 1)".parse()?;
/// let roots = p.roots_with(&RootOptions::new().digits(5).within(Region::real(Rat::from(0)..)))?;
/// assert_eq!((roots.len(), roots[0].to_string()), (1, "1.4142".to_owned()));
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Region {
    /// The whole plane.
    #[default]
    All,
    /// The real numbers between two ends. See [`Region::real`].
    Real(Bound<Rat>, Bound<Rat>),
    /// Re z < 0.
    Left,
    /// Re z > 0.
    Right,
    /// Im z > 0.
    Upper,
    /// Im z < 0.
    Lower,
    /// |z| < 1.
    Disc,
    /// |z| > 1.
    Outside,
}

/// Where a root lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Inside,
    Boundary,
    Outside,
}

/// A line or circle, and the reflection that fixes just its points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mirror {
    Real,
    Imaginary,
    Circle,
}

impl Region {
    /// The real numbers of a range. `..` is the whole line.
    pub fn real(range: impl RangeBounds<Rat>) -> Self {
        Self::Real(range.start_bound().cloned(), range.end_bound().cloned())
    }

    /// The edge, and how the points of the region compare with it.
    pub(super) fn edge(&self) -> Option<(Mirror, Ordering)> {
        Some(match self {
            Self::All => return None,
            Self::Real(..) => (Mirror::Real, Ordering::Equal),
            Self::Left => (Mirror::Imaginary, Ordering::Less),
            Self::Right => (Mirror::Imaginary, Ordering::Greater),
            Self::Upper => (Mirror::Real, Ordering::Greater),
            Self::Lower => (Mirror::Real, Ordering::Less),
            Self::Disc => (Mirror::Circle, Ordering::Less),
            Self::Outside => (Mirror::Circle, Ordering::Greater),
        })
    }

    /// The side of a point that compares so with the edge. `compare` orders a real point against an
    /// end of the interval, if it can.
    pub(super) fn side(
        &self,
        position: Ordering,
        mut compare: impl FnMut(&Rat) -> Option<Ordering>,
    ) -> Option<Side> {
        let Self::Real(from, to) = self else {
            return Some(match self.edge() {
                Some(_) if position.is_eq() => Side::Boundary,
                Some((_, inside)) if inside != position => Side::Outside,
                _ => Side::Inside,
            });
        };
        if position.is_ne() {
            return Some(Side::Outside);
        }
        let mut side = Side::Inside;
        for (end, beyond) in [(from, Ordering::Less), (to, Ordering::Greater)] {
            let (Bound::Included(x) | Bound::Excluded(x)) = end else { continue };
            match compare(x)? {
                order if order == beyond => return Some(Side::Outside),
                Ordering::Equal if matches!(end, Bound::Excluded(_)) => side = Side::Boundary,
                _ => {}
            }
        }
        Some(side)
    }

    /// Where a decimal disc lies, unless it meets the edge or an end of the interval.
    pub(super) fn side_of(&self, z: &Complex<Sci>) -> Option<Side> {
        let digits = super::decimal::length(z) as u64 + 20;
        let square = |x: &Sci| x.mul_at(x, digits).ok();
        let position = match self.edge() {
            None => return Some(Side::Inside),
            Some((Mirror::Real, _)) => z.im.certain_sign(),
            Some((Mirror::Imaginary, _)) => z.re.certain_sign(),
            Some((Mirror::Circle, _)) => {
                let norm = square(&z.re)?.add_at(&square(&z.im)?, digits).ok()?;
                norm.sub_at(&Sci::ONE, digits).ok()?.certain_sign()
            }
        };
        let compare =
            |end: &Rat| z.re.partial_cmp(end).filter(|_| z.re.is_exact() || !z.re.contains(end));
        let if_on_edge =
            || self.side(Ordering::Equal, compare).filter(|side| *side == Side::Outside);
        position.map_or_else(if_on_edge, |sign| self.side(sign.cmp(&0), compare))
    }

    /// The side of the point 0.
    pub(super) fn side_of_zero(&self) -> Side {
        let is_circle = matches!(self.edge(), Some((Mirror::Circle, _)));
        let position = if is_circle { Ordering::Less } else { Ordering::Equal };
        self.side(position, |end| Some(0.cmp(&end.sign()))).unwrap_or(Side::Outside)
    }

    /// Whether it may hold negative numbers, or else positive ones.
    pub(super) fn reaches(&self, is_negative: bool) -> bool {
        let Self::Real(from, to) = self else { return true };
        match if is_negative { from } else { to } {
            Bound::Included(x) | Bound::Excluded(x) => x.sign() == if is_negative { -1 } else { 1 },
            Bound::Unbounded => true,
        }
    }
}

impl Mirror {
    /// Less to the left of it, below it or inside it. None if the disc is not well clear of it, so that
    /// its center is within 2^(CLEAR_BITS + 1) radii of it.
    pub fn position(self, ball: &Ball) -> Option<Ordering> {
        let Ball { center, radius } = ball;
        let part = |part: &Int| Point { exponent: center.exponent, ..Point::real(part.clone()) };
        match self {
            Self::Real => clear_sign(&part(&center.im), *radius),
            Self::Imaginary => clear_sign(&part(&center.re), *radius),
            Self::Circle => {
                let size = center.abs();
                if size.exponent().abs() > 2 && *radius < size.shifted(-CLEAR_BITS - 1) {
                    return Some(size.exponent().cmp(&0));
                }
                // |z|² − 1 = (|z| − 1)(|z| + 1).
                let excess = &(center * &center.conj()) - &Point::real(Int::ONE);
                clear_sign(&excess, *radius * (size + Wide::ONE))
            }
        }
    }
}

/// The order of a real ball against a number, under the rule of [`Mirror::position`].
pub(super) fn compare(ball: &Ball, x: &Rat) -> Option<Ordering> {
    let denominator = Point::real(x.denom().clone());
    let difference = &(&ball.center * &denominator) - &Point::real(x.numer().clone());
    clear_sign(&difference, ball.radius * denominator.abs())
}

fn clear_sign(x: &Point, radius: Wide) -> Option<Ordering> {
    (x.abs() > radius.shifted(CLEAR_BITS)).then(|| x.re.sign().cmp(&0))
}

//! Refines discs until they are apart, each is on a known side of the region's edge, and the wanted
//! ones have their digits. The others get one digit, which is all that the proof needs of them.
//!
//! **On the edge.** No refining moves a disc clear of a line or circle that its root lies on. But if the
//! mirror image of that root is known to be a root too, the image is within some 70 radii of the
//! center, where there is no other root. So the root is its own image, and lies on the edge. A root
//! whose image is no root is not on the edge, and refining ends.

use std::cmp::Ordering;

use super::binary::{Ball, Wide};
use super::decimal::Places;
use super::nearest;
use super::part::{Part, Proved, Symmetry};
use super::region::{self, Mirror, Region, Side};
use super::work::Work;
use crate::Error;

/// The memory that each digit of a root takes: both parts, in binary, in decimal and as text.
pub(super) const BYTES_PER_DIGIT: f64 = 4.0;

/// A gcd is worth its cost for a disc that still meets a mirror at this many bits below its gap.
const SUSPECT_BITS: i64 = 36;

/// A disc that is ready to be rounded.
pub(super) struct Found {
    pub part: usize,
    pub proved: Proved,
    pub places: Places,
    pub digits: u64,
    /// Those of the root and of its conjugate.
    pub sides: [Side; 2],
    pub is_imaginary: bool,
}

impl Found {
    pub fn is_wanted(&self) -> bool {
        is_wanted(&self.proved, self.sides)
    }
}

fn is_wanted(proved: &Proved, sides: [Side; 2]) -> bool {
    sides[0] == Side::Inside || proved.disc.is_mirrored && sides[1] == Side::Inside
}

/// What must happen before a disc can be judged.
enum Next {
    /// Shrink it to this radius.
    Shrink(Wide),
    Replace(Vec<Box<dyn Part>>),
    Fail(Error),
}

/// Each disc is far smaller than its last digit, and that digit is smaller than the distance to any
/// other center or to 0. So no two meet, even once rounded. `digits` are for wanted roots and for others.
pub(super) fn separate(
    parts: &mut Vec<Box<dyn Part>>,
    region: &Region,
    digits: [u64; 2],
    work: &Work<'_>,
) -> Result<Vec<Found>, Error> {
    'rounds: loop {
        let mut discs = Vec::new();
        for (index, part) in parts.iter_mut().enumerate() {
            discs.extend(part.discs(work)?.into_iter().map(|proved| (index, proved)));
        }
        let centers =
            discs.iter().map(|(_, Proved { disc, .. })| (&disc.ball.center, disc.is_mirrored));
        let gaps = nearest::distances(&centers.collect::<Vec<_>>(), work)?;

        let (count, mut found, mut wanted) = (discs.len(), Vec::with_capacity(discs.len()), 0.0);
        for ((index, proved), gap) in discs.into_iter().zip(gaps) {
            let gap = proved.clearance.map_or(gap, |clearance| clearance.min(gap));
            let (source, size) = (proved.source, proved.disc.ball.center.abs());
            let mut judge = Judge { part: &mut *parts[index], proved: &proved, gap, work };
            match judge.verdict(region, digits, &mut wanted) {
                Ok((places, sides, is_imaginary)) => {
                    let digits = digits[usize::from(!is_wanted(&proved, sides))];
                    found.push(Found { part: index, proved, places, digits, sides, is_imaginary });
                }
                Err(Next::Shrink(radius)) => {
                    parts[index].demand(source, (size / radius).exponent() + 1)
                }
                Err(Next::Replace(pieces)) => {
                    parts.splice(index..=index, pieces);
                    continue 'rounds;
                }
                Err(Next::Fail(error)) => return Err(error),
            }
        }
        work.limits.check_memory(BYTES_PER_DIGIT * wanted * digits[0] as f64)?;
        if found.len() == count {
            return Ok(found);
        }
    }
}

/// One disc, with its distance from the other centers.
struct Judge<'a> {
    part: &'a mut dyn Part,
    proved: &'a Proved,
    gap: Wide,
    work: &'a Work<'a>,
}

impl Judge<'_> {
    /// Its places, its sides, and whether its root is purely imaginary. Counts it if it is wanted.
    fn verdict(
        &mut self,
        region: &Region,
        [digits, others]: [u64; 2],
        wanted: &mut f64,
    ) -> Result<(Places, [Side; 2], bool), Next> {
        let Ball { center, radius } = &self.proved.disc.ball;
        // Where discs still overlap, the distance is unknown: double the digits.
        let gap =
            if self.gap > *radius * 4.0 { self.gap } else { *radius * *radius / center.abs() };
        let places = |digits| {
            let places = Places::new(center, gap, digits);
            let fits = *radius <= places.radius() && !gap.is_zero();
            if fits { Ok(places) } else { Err(Next::Shrink(places.radius())) }
        };
        let mut sides = [Side::Inside; 2];
        if let Some((mirror, _)) = region.edge() {
            let rough = places(1)?;
            sides = self.sides(region, mirror)?;
            if !is_wanted(self.proved, sides) {
                return Ok((if others > 1 { places(others)? } else { rough }, sides, false));
            }
        }
        *wanted += 1.0;
        let places = places(digits)?;
        let is_imaginary =
            !self.proved.is_real && self.position(Mirror::Imaginary)? == Some(Ordering::Equal);
        Ok((places, sides, is_imaginary))
    }

    fn sides(&mut self, region: &Region, mirror: Mirror) -> Result<[Side; 2], Next> {
        let position = self.position(mirror)?.ok_or_else(|| self.double_digits())?;
        let image = if mirror == Mirror::Real { position.reverse() } else { position };
        // An end that is a root, and is as near as that, is the root of this disc.
        let compare = |end: &_| {
            let is_root = || self.part.has_root(end).then_some(Ordering::Equal);
            region::compare(&self.proved.disc.ball, end).or_else(is_root)
        };
        let side = region.side(position, compare).ok_or_else(|| self.double_digits())?;
        Ok([
            side,
            if image == position { side } else { region.side(image, compare).unwrap_or(side) },
        ])
    }

    /// How the root compares with the mirror. None if it is off it, on a side that is not yet known.
    fn position(&mut self, mirror: Mirror) -> Result<Option<Ordering>, Next> {
        let ball = &self.proved.disc.ball;
        if let Some(position) = mirror.position(ball) {
            return Ok(Some(position));
        }
        let suspect = self.gap.shifted(-SUSPECT_BITS);
        match self.part.symmetry(mirror, ball.radius <= suspect, self.work).map_err(Next::Fail)? {
            Symmetry::All => Ok(Some(Ordering::Equal)),
            Symmetry::None => Ok(None),
            Symmetry::Mixed(pieces) => Err(Next::Replace(pieces)),
            Symmetry::Unknown => Err(Next::Shrink(suspect)),
        }
    }

    fn double_digits(&self) -> Next {
        let Ball { center, radius } = &self.proved.disc.ball;
        Next::Shrink(*radius * *radius / center.abs())
    }
}

//! Lower bounds on the distance from each point to the nearest other, by a sweep.

use super::binary::{Point, Wide, WideComplex, length};
use super::cost;
use super::work::Work;
use crate::Error;

/// Covers the errors of a distance or a difference of keys, in the unit of the first point.
///
/// That point is below 2√2 there, and only others of up to twice its size matter. Each is off by
/// 2⁻⁵² of its size, and a key by 2⁻⁵¹ more: together with the last roundings, below 2⁻⁴⁶.
const BLUR: f64 = 1.0 / (1u64 << 46) as f64;

/// Distances below this, in that unit, are computed from the exact difference.
const EXACT_BELOW: f64 = 1.0 / (1u64 << 36) as f64;

/// A point of a set, or the mirror image of one in the real axis.
struct Entry {
    /// The projection on a line that is oblique, since roots often share one of their parts.
    key: Wide,
    place: WideComplex,
    index: usize,
    is_image: bool,
}

/// For each point, a lower bound on its distance from 0 and from every other point, within a part
/// in 400 of the truth. A point marked `true` stands for its mirror image too.
pub(super) fn distances(points: &[(&Point, bool)], work: &Work<'_>) -> Result<Vec<Wide>, Error> {
    let mut entries = Vec::with_capacity(2 * points.len());
    for (index, &(point, is_mirrored)) in points.iter().enumerate() {
        let place = point.approximate();
        for (place, is_image) in [(place, false), (place.conj(), true)] {
            if is_mirrored || !is_image {
                let local = place.in_units(place.exponent());
                let key = Wide::new(0.8 * local.re + 0.6 * local.im, place.exponent());
                entries.push(Entry { key, place, index, is_image });
            }
        }
    }
    entries.sort_unstable_by(|a, b| a.key.compare(&b.key));

    let mut ranks = vec![0; points.len()];
    for (rank, entry) in entries.iter().enumerate().filter(|(_, entry)| !entry.is_image) {
        ranks[entry.index] = rank;
    }
    work.map(&ranks, cost::NEAREST, |&rank| {
        let entry = &entries[rank];
        let unit = entry.place.exponent();
        let (here, key) = (entry.place.in_units(unit), entry.key.in_units(unit));
        let (mut best, mut exact) = (length(here), entry.place.abs());
        let mut visit = |other: &Entry| {
            if (other.key.in_units(unit) - key).abs() > best + BLUR {
                return false;
            }
            let norm = (other.place.in_units(unit) - here).norm_sqr();
            if norm < EXACT_BELOW * EXACT_BELOW {
                let (own, point) = (points[entry.index].0, points[other.index].0);
                let difference = if other.is_image { own - &point.conj() } else { own - point };
                exact = exact.min(difference.abs());
                best = best.min(EXACT_BELOW + BLUR);
            } else if norm < best * best {
                best = norm.sqrt();
            }
            true
        };
        entries[rank + 1..].iter().take_while(|other| visit(other)).for_each(drop);
        entries[..rank].iter().rev().take_while(|other| visit(other)).for_each(drop);
        Ok(exact.min(Wide::new((best - BLUR).max(0.0), unit)).down())
    })
}

//! Lower bounds on |p| around each of many simple roots, and upper bounds on a sum of sizes, in nearly
//! linear time for all roots together.
//!
//! Let z be the center of one root ρ, and let d run over its offsets from the others. At x = z + u,
//! |p(x)| = |aₙ|·|x − ρ|·∏|d|·∏|1 + u/d|. Since |ln(1 + w) − w| ≤ |w|² for |w| ≤ ½, the last product
//! is at least 1 − |u|·|Σ 1/d| − |u|²·Σ 1/|d|² wherever the last term is at most ¼. A tree gives the sums.

use super::binary::{Ball, Wide};
use super::cost;
use super::multipole::{LANES, Potential, Tree};
use super::root_set::majorant;
use super::work::Work;
use crate::Error;

/// A center may be off by this share of its size, from the radius of its disc and from rounding.
const BLUR: f64 = 1.0 / (1u64 << 49) as f64;

/// A chord is cut while it lies this many bits above the curve.
const CHORD_BITS: f64 = 0.002;

/// The other roots, as one root sees them.
#[derive(Clone, Copy)]
pub(super) struct FarField {
    /// A lower bound on |aₙ|·∏|d|, which is about |p′|.
    pub slope: Wide,
    /// Upper bounds on |Σ 1/d| and Σ 1/|d|².
    pull: [Wide; 2],
    radius: Wide,
}

impl FarField {
    /// For each of the discs, which hold all the roots with the images of those marked `true`. None if
    /// they are too wide, or too unlike in size, for doubles.
    pub fn all(
        discs: &[(&Ball, bool)],
        leading: Wide,
        work: &Work<'_>,
    ) -> Result<Option<Vec<Self>>, Error> {
        let unit = discs.first().map_or(0, |disc| disc.0.center.top());
        let fits = |(Ball { center, radius }, _): &(&Ball, bool)| {
            (center.top() - unit).abs() <= 140 && *radius < center.abs() * (BLUR / 2.0)
        };
        if !discs.iter().all(fits) {
            return Ok(None);
        }
        let tree = Tree::of_discs(discs.iter().map(|disc| (&disc.0.center, disc.1)), unit);
        let (others, (places, indices)) = (tree.points.len() as i64 - 1, tree.originals());
        let blocks: Vec<_> = places.chunks(LANES).collect();
        let sums = work.map(&blocks, 8.0 * cost::TREE_BLOCK, |block| Ok(tree.potentials(block)))?;
        let mut fields = vec![None; discs.len()];
        for ((index, z), sums) in indices.into_iter().zip(places).zip(sums.as_flattened()) {
            let Potential { log_product, field, inverses, squares } = *sums;
            // Each d is off by at most BLUR·(2|z| + |d|). A thousandth in all changes each sum little.
            let drift = BLUR * (2.0 * z.l1_norm() * inverses + others as f64);
            let slope = leading * Wide::from_log2(log_product).shifted(others * unit) * 0.998;
            let pull = [
                Wide::new(field + 0.003 * inverses.min(1e300), -unit),
                Wide::new(1.01 * squares, -2 * unit),
            ];
            let slope = if drift < 0.001 { slope } else { Wide::ZERO };
            fields[index] = Some(Self { slope, pull, radius: discs[index].0.radius });
        }
        Ok(fields.into_iter().collect())
    }

    /// A lower bound on |p| on a circle that holds no other root, whose points are within `blur` of this
    /// distance from the center. It is zero if there is no such circle.
    pub fn least_on_circle(&self, distance: Wide, blur: Wide) -> Wide {
        let reach = (distance + blur).up();
        let (first, second) = (reach * self.pull[0], reach * reach * self.pull[1]);
        if second > Wide::two_to(-2) {
            return Wide::ZERO;
        }
        self.slope * distance.minus_down(blur + self.radius) * Wide::ONE.minus_down(first + second)
    }
}

/// A bound on a [`majorant`] by chords. Its logarithm is a convex function of that of x.
pub(super) struct Chords(Vec<(f64, f64)>);

impl Chords {
    /// For x between two sizes.
    pub fn new(terms: &[(u64, Wide)], ends: [Wide; 2], work: &Work<'_>) -> Result<Self, Error> {
        let heights = |places: &[f64]| {
            work.map(places, cost::MAJORANT_TERM * terms.len() as f64, |&t| {
                Ok((t, majorant(terms, Wide::from_log2(t)).log2()))
            })
        };
        let mut corners = heights(&ends.map(Wide::log2))?;
        let mut open = vec![[corners[0], corners[1]]];
        while !open.is_empty() {
            let middles = heights(&Vec::from_iter(open.iter().map(|[a, b]| a.0.midpoint(b.0))))?;
            corners.extend(&middles);
            let is_loose = |&([a, b], middle): &([(f64, f64); 2], (f64, f64))| {
                a.1.midpoint(b.1) - middle.1 > CHORD_BITS && b.0 - a.0 > 1e-9
            };
            let loose = open.into_iter().zip(middles).filter(is_loose);
            open = loose.flat_map(|([a, b], middle)| [[a, middle], [middle, b]]).collect();
        }
        corners.sort_by(|a, b| a.0.total_cmp(&b.0));
        Ok(Self(corners))
    }

    /// None outside its range.
    pub fn at(&self, x: Wide) -> Option<Wide> {
        let t = x.up().log2();
        let t = t + 1e-14 * t.abs();
        let next = self.0.partition_point(|corner| corner.0 <= t);
        let (a, b) = (self.0.get(next.checked_sub(1)?)?, self.0.get(next)?);
        let height = a.1 + (b.1 - a.1) * ((t - a.0) / (b.0 - a.0));
        Some(Wide::from_log2(height + 1e-9 + 1e-14 * (a.1.abs() + b.1.abs())))
    }
}

#[cfg(test)]
mod tests {
    use num_complex::Complex64;
    use proptest::prelude::*;

    use super::*;
    use crate::roots::RootOptions;
    use crate::roots::binary::samples::config;
    use crate::roots::binary::{Point, WideComplex};

    proptest! {
        #![proptest_config(config(8))]

        #[test]
        fn the_bound_on_a_circle_is_just_below_the_plain_product(
            polar in prop::collection::vec((-0.3..0.3f64, 0.01..3.1f64), 100..400),
        ) {
            let roots: Vec<_> = polar.iter().map(|&(size, angle)| Complex64::from_polar(8.0 * size.exp(), angle)).collect();
            let balls: Vec<Ball> = roots.iter().map(|&z| Point::round(WideComplex::new(z, 0), 60).into()).collect();
            let discs: Vec<_> = balls.iter().map(|ball| (ball, true)).collect();
            let fields = Work::run(&RootOptions::new(), 0.0, |work| FarField::all(&discs, Wide::ONE, work));
            for (z, field) in roots.iter().zip(fields.unwrap().unwrap()).step_by(7) {
                for (distance, turn) in [1e-7, 1e-3, 1e-2].into_iter().flat_map(|r| (0..6).map(move |k| (r, k))) {
                    let x = z + Complex64::from_polar(distance, f64::from(turn));
                    let factors = roots.iter().map(|root| (x - root).norm() * (x - root.conj()).norm());
                    let truth = factors.fold(Wide::ONE, |product, factor| product * factor);
                    let bound = field.least_on_circle(Wide::new(distance, 0), Wide::ZERO);
                    prop_assert!(bound <= truth && (distance > 1e-6 || truth < bound * 1.02));
                }
            }
        }

        #[test]
        fn chords_lie_just_above_the_sum(sizes in prop::collection::vec(-40..40i64, 2..300), x in 0.3..3.0f64) {
            let terms: Vec<_> = (0..).step_by(3).zip(sizes.into_iter().map(Wide::two_to)).collect();
            let ends = [Wide::two_to(-2), Wide::two_to(2)];
            let chords = Work::run(&RootOptions::new(), 0.0, |work| Chords::new(&terms, ends, work)).unwrap();
            let (bound, truth) = (chords.at(Wide::new(x, 0)).unwrap(), majorant(&terms, Wide::new(x, 0)));
            prop_assert!(truth <= bound * 1.000_01 && bound < truth * 1.01);
            prop_assert!(chords.at(Wide::two_to(3)).is_none());
        }
    }
}

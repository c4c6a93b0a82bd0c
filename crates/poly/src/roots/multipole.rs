//! Sums over all other points of a set, in logarithmic time for each: the tree code of Barnes and Hut.
//!
//! The points are halved again and again across the longer side of their box. From afar, a cell with
//! center c and radius R acts as its multipole expansion
//! Σ 1/(x − z) = Σₖ Mₖ·Rᵏ/(x − c)ᵏ⁺¹, whose moments are Mₖ = Σ ((z − c)/R)ᵏ.

use std::f64::consts::LOG2_E;

use num_complex::Complex64;

use super::binary::{Point, Wide, length};
use crate::simd::vectorised;

/// The points that walk the tree together. Neighbours see nearly the same cells.
pub(super) const LANES: usize = 8;

/// The terms of an expansion.
pub(super) const ORDER: usize = 12;

/// A cell with at most this many points is summed directly.
const LEAF: usize = 24;

/// Stands for a point's squared distance to itself.
const FAR: f64 = 1e200;

/// The label of a mirror image.
const IMAGE: usize = usize::MAX;

type Lanes = [f64; LANES];

struct Cell {
    center: Complex64,
    radius: f64,
    points: std::ops::Range<usize>,
    /// The next cell that is not a part of it. The one right after it is its first half, if it has halves.
    next: usize,
}

/// Points between 2^±150 in size.
#[derive(Default)]
pub(super) struct Tree {
    /// Each with its label, so that neighbours mostly follow each other.
    pub points: Vec<(Complex64, usize)>,
    cells: Vec<Cell>,
    moments: Vec<[Complex64; ORDER]>,
}

/// What a block of points sees of the others.
pub(super) struct Field {
    /// Σ 1/(x − z), by parts.
    sums: [Lanes; 2],
    /// About the least squared distance.
    nearest: Lanes,
}

impl Default for Field {
    fn default() -> Self {
        Self { sums: [[0.0; LANES]; 2], nearest: [FAR; LANES] }
    }
}

impl Field {
    pub fn sum(&self, lane: usize) -> Complex64 {
        Complex64::new(self.sums[0][lane], self.sums[1][lane])
    }

    pub fn nearest(&self, lane: usize) -> f64 {
        self.nearest[lane].sqrt()
    }
}

/// Bounds on sums over the offsets d of one point from all the others.
#[derive(Clone, Copy, Default)]
pub(super) struct Potential {
    /// At most Σ log₂|d|.
    pub log_product: f64,
    /// Within a thousandth of `inverses` of |Σ 1/d|.
    pub field: f64,
    /// At least Σ 1/|d|. It is infinite if another point coincides with this one.
    pub inverses: f64,
    /// At least Σ 1/|d|².
    pub squares: f64,
}

/// The offsets of a block from a point, and their squared sizes.
#[inline(always)]
fn offsets(block: &[Lanes; 2], from: Complex64) -> [Lanes; 3] {
    let mut offsets = [[0.0; LANES]; 3];
    for lane in 0..LANES {
        let (re, im) = (block[0][lane] - from.re, block[1][lane] - from.im);
        (offsets[0][lane], offsets[1][lane], offsets[2][lane]) = (re, im, re * re + im * im);
    }
    offsets
}

impl Tree {
    pub fn new(points: Vec<(Complex64, usize)>) -> Self {
        let mut tree = Self { points, ..Self::default() };
        if !tree.points.is_empty() {
            tree.grow(0..tree.points.len());
        }
        tree
    }

    /// Of centers in the unit 2^`unit`, labelled by their indices, and of the images of those marked `true`.
    pub fn of_discs<'a>(centers: impl Iterator<Item = (&'a Point, bool)>, unit: i64) -> Self {
        let mut points = Vec::new();
        for (index, (center, is_mirrored)) in centers.enumerate() {
            let place = center.approximate().in_units(unit);
            points.push((place, index));
            points.extend(is_mirrored.then(|| (place.conj(), IMAGE)));
        }
        Self::new(points)
    }

    /// The points that are no images, and their labels.
    pub fn originals(&self) -> (Vec<Complex64>, Vec<usize>) {
        self.points.iter().filter(|point| point.1 != IMAGE).copied().unzip()
    }

    fn grow(&mut self, range: std::ops::Range<usize>) {
        let points = &mut self.points[range.clone()];
        let (mut low, mut high) = (points[0].0, points[0].0);
        for (z, _) in &*points {
            low = Complex64::new(low.re.min(z.re), low.im.min(z.im));
            high = Complex64::new(high.re.max(z.re), high.im.max(z.im));
        }
        let (center, sides, index) = ((low + high) / 2.0, high - low, self.cells.len());
        let radius = length(sides) / 2.0 + center.l1_norm() * f64::EPSILON;
        self.cells.push(Cell { center, radius, points: range.clone(), next: 0 });
        self.moments.push([Complex64::ZERO; ORDER]);
        let (mut moments, half) = ([Complex64::ZERO; ORDER], points.len() / 2);
        if points.len() <= LEAF {
            for (z, _) in &*points {
                let (offset, mut power) = ((z - center) / radius, Complex64::ONE);
                for moment in &mut moments {
                    (*moment, power) = (*moment + power, power * offset);
                }
            }
        } else {
            let key = |z: Complex64| if sides.re > sides.im { z.re } else { z.im };
            points.select_nth_unstable_by(half, |a, b| key(a.0).total_cmp(&key(b.0)));
            for range in [range.start..range.start + half, range.start + half..range.end] {
                let part = self.cells.len();
                self.grow(range);
                let shifted = self.shifted_moments(part, center, radius);
                moments.iter_mut().zip(shifted).for_each(|(sum, moment)| *sum += moment);
            }
        }
        (self.cells[index].next, self.moments[index]) = (self.cells.len(), moments);
    }

    /// The moments of a cell about another center and radius, by Pascal's triangle.
    fn shifted_moments(&self, index: usize, center: Complex64, radius: f64) -> [Complex64; ORDER] {
        let cell = &self.cells[index];
        let (offset, ratio, mut scale) =
            ((cell.center - center) / radius, cell.radius / radius, 1.0);
        let mut moments = self.moments[index].map(|moment| {
            let scaled = moment * scale;
            scale *= ratio;
            scaled
        });
        for start in 1..ORDER {
            for k in (start..ORDER).rev() {
                moments[k] += moments[k - 1] * offset;
            }
        }
        moments
    }

    /// Visits every point once, alone or in a cell whose radius is below `opening` times its distance
    /// from each target. A point that is a target itself counts as far away.
    #[inline(always)]
    fn walk(
        &self,
        targets: &[Complex64],
        opening: f64,
        mut visit: impl FnMut(Option<usize>, [Lanes; 3]),
    ) {
        let target = |lane: usize| targets[lane.min(targets.len() - 1)];
        let block = [std::array::from_fn(|i| target(i).re), std::array::from_fn(|i| target(i).im)];
        let mut index = 0;
        while let Some(cell) = self.cells.get(index) {
            let (from_center, reach) =
                (offsets(&block, cell.center), (cell.radius / opening).powi(2));
            if from_center[2].iter().fold(true, |is_far, &norm| is_far & (norm > reach)) {
                visit(Some(index), from_center);
                index = cell.next;
                continue;
            }
            if cell.next == index + 1 {
                for &(z, _) in &self.points[cell.points.clone()] {
                    let mut offsets = offsets(&block, z);
                    offsets[2]
                        .iter_mut()
                        .for_each(|norm| *norm = if *norm == 0.0 { FAR } else { *norm });
                    visit(None, offsets);
                }
            }
            index += 1;
        }
    }

    /// Adds the tree's share to the field at up to a block of points. The relative error of a cell's
    /// share is about `opening` to the power [`ORDER`].
    pub fn add_field(&self, targets: &[Complex64], opening: f64, field: &mut Field) {
        let Field { mut sums, mut nearest } = *field;
        vectorised(
            #[inline(always)]
            || {
                self.walk(
                    targets,
                    opening,
                    #[inline(always)]
                    |cell, [mut re, mut im, norm]| {
                        for i in 0..LANES {
                            let inverse = 1.0 / norm[i];
                            (re[i], im[i]) = (re[i] * inverse, -im[i] * inverse);
                            nearest[i] = if norm[i] < nearest[i] { norm[i] } else { nearest[i] };
                        }
                        if let Some(index) = cell {
                            [re, im] = self.expansion(index, [re, im]);
                        }
                        for i in 0..LANES {
                            (sums[0][i], sums[1][i]) = (sums[0][i] + re[i], sums[1][i] + im[i]);
                        }
                    },
                );
            },
        );
        *field = Field { sums, nearest };
    }

    /// A cell's share, from the inverse offsets of a block from its center.
    #[inline(always)]
    fn expansion(&self, index: usize, inverse: [Lanes; 2]) -> [Lanes; 2] {
        let times = |a: [Lanes; 2], b: [Lanes; 2], plus: Complex64| {
            let mut product = a;
            for i in 0..LANES {
                product[0][i] = a[0][i] * b[0][i] + (plus.re - a[1][i] * b[1][i]);
                product[1][i] = a[0][i] * b[1][i] + (plus.im + a[1][i] * b[0][i]);
            }
            product
        };
        let (mut ratio, mut sum) = (inverse, [[0.0; LANES]; 2]);
        ratio.as_flattened_mut().iter_mut().for_each(|part| *part *= self.cells[index].radius);
        for &moment in self.moments[index].iter().rev() {
            sum = times(sum, ratio, moment);
        }
        times(sum, inverse, Complex64::ZERO)
    }

    /// For up to a block of the tree's own points.
    ///
    /// A cell of m points adds m·ln|x − c| − Re Σ Mₖ·tᵏ/k to the logarithm, where t = R/(x − c). As
    /// |Mₖ| ≤ m, the terms from the order J on are below m·|t|ᴶ/(J·(1 − |t|)). Rounding adds under 2⁻³⁶·m.
    pub fn potentials(&self, targets: &[Complex64]) -> [Potential; LANES] {
        let count = self.points.len() as f64;
        let tail = |t: f64| (0..ORDER).fold(count / (ORDER as f64 * (1.0 - t)), |tail, _| tail * t);
        let opening = [0.4, 0.3, 0.2].into_iter().find(|&t| tail(t) < 0.002).unwrap_or(0.12);
        let error = LOG2_E * tail(opening) + count / (1u64 << 35) as f64;
        let (mut sums, mut field) = ([Potential::default(); LANES], Field::default());
        let (mut products, mut selves) = ([Wide::ONE; LANES], [0; LANES]);
        self.walk(targets, opening, |index, [re, im, norms]| {
            let cell = index.map(|index| &self.cells[index]);
            let (count, radius) =
                cell.map_or((1.0, 0.0), |cell| (cell.points.len() as f64, cell.radius));
            for (lane, sum) in sums.iter_mut().enumerate() {
                let (norm, inverse) = (norms[lane], (norms[lane].sqrt() - radius).recip());
                sum.inverses += count * inverse;
                sum.squares += count * inverse * inverse;
                match index {
                    None if norm == FAR => selves[lane] += 1,
                    None => products[lane] = products[lane] * norm,
                    Some(index) => {
                        let t = Complex64::new(re[lane], -im[lane]) * (radius / norm);
                        let terms =
                            (1..ORDER).rev().map(|k| self.moments[index][k] * (k as f64).recip());
                        let series = terms.fold(Complex64::ZERO, |sum, term| (sum + term) * t);
                        sum.log_product +=
                            count * Wide::new(norm, 0).log2() / 2.0 - LOG2_E * series.re;
                    }
                }
            }
        });
        self.add_field(targets, 0.4, &mut field);
        for (lane, sum) in sums.iter_mut().enumerate() {
            sum.log_product += products[lane].log2() / 2.0 - error;
            sum.field = length(field.sum(lane));
            sum.inverses = if selves[lane] == 1 { sum.inverses } else { f64::INFINITY };
        }
        sums
    }

    /// For up to a block of points, Σ 1/|x − z| over the points that differ from it, or more. Rounding
    /// takes off less than a thousandth where all of those are over 2⁻⁴⁰·|x| away.
    pub fn inverse_distances(&self, targets: &[Complex64]) -> Lanes {
        let mut sums = [0.0; LANES];
        self.walk(targets, 0.4, |cell, [.., norms]| {
            let cell = cell.map(|index| &self.cells[index]);
            let (count, radius) =
                cell.map_or((1.0, 0.0), |cell| (cell.points.len() as f64, cell.radius));
            sums.iter_mut()
                .zip(norms)
                .for_each(|(sum, norm)| *sum += count / (norm.sqrt() - radius));
        });
        sums
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::roots::binary::samples::config;

    proptest! {
        #![proptest_config(config(12))]

        #[test]
        fn the_tree_agrees_with_the_plain_sums(
            polar in prop::collection::vec((prop_oneof![Just(0.0), -9.0..9.0f64], 0.0..6.3f64), 2..600),
            opening in 0.1..0.5f64,
        ) {
            let points: Vec<_> = polar.iter().map(|&(size, angle)| Complex64::from_polar(size.exp(), angle)).collect();
            let tree = Tree::new(points.iter().copied().zip(0..).collect());
            for block in tree.points.chunks(LANES - 1).step_by(5) {
                let (targets, mut field) = (Vec::from_iter(block.iter().map(|point| point.0)), Field::default());
                tree.add_field(&targets, opening, &mut field);
                for (lane, (x, bound)) in targets.iter().zip(tree.inverse_distances(&targets)).enumerate() {
                    let terms = points.iter().filter(|z| *z != x).map(|z| (x - z).inv());
                    let (sum, size) = (terms.clone().sum::<Complex64>(), terms.map(|term| term.norm()).sum::<f64>());
                    prop_assert!((field.sum(lane) - sum).norm() <= size * (3.0 * opening.powi(ORDER as i32) + 1e-13));
                    prop_assert!(size <= bound * 1.001 && bound < 2.4 * size);
                }
            }
        }
    }
}

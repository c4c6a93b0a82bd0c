//! Which points of the plane belong together.

use num_complex::Complex64;

use crate::roots::binary::length;
use crate::simd::vectorised;

/// Disjoint sets of indices, merged smaller into larger.
struct Sets {
    owner: Vec<usize>,
    /// The next index of the same set, around a cycle.
    next: Vec<usize>,
    size: Vec<usize>,
}

impl Sets {
    fn new(count: usize) -> Self {
        Self { owner: (0..count).collect(), next: (0..count).collect(), size: vec![1; count] }
    }

    fn members(&self, owner: usize) -> Vec<usize> {
        let cycle = std::iter::successors(Some(owner), |&index| Some(self.next[index]));
        cycle.take(self.size[owner]).collect()
    }

    /// The owner of the union.
    fn join(&mut self, a: usize, b: usize) -> usize {
        let (a, b) = (self.owner[a], self.owner[b]);
        let (kept, merged) = if self.size[a] >= self.size[b] { (a, b) } else { (b, a) };
        if kept != merged {
            let mut index = merged;
            for _ in 0..self.size[merged] {
                (self.owner[index], index) = (kept, self.next[index]);
            }
            self.next.swap(kept, merged);
            self.size[kept] += self.size[merged];
        }
        kept
    }
}

/// Visits the sets of points that are joined by steps of at most `tightness` times their size.
pub(super) fn knots(points: &[Complex64], tightness: f64, mut visit: impl FnMut(&[usize])) {
    // Roots often share a real or an imaginary part, so the sweep is oblique.
    let key = |point: &Complex64| 0.8 * point.re + 0.6 * point.im;
    let mut order: Vec<_> = points.iter().map(key).zip(0..).collect();
    order.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let mut sets = Sets::new(points.len());
    for (rank, &(key, index)) in order.iter().enumerate() {
        let reach = tightness * length(points[index]);
        for &(_, other) in order[rank + 1..].iter().take_while(|next| next.0 - key <= reach) {
            if (points[index] - points[other]).norm_sqr() <= reach * reach {
                sets.join(index, other);
            }
        }
    }
    for owner in (0..points.len()).filter(|&index| sets.owner[index] == index) {
        if sets.size[owner] == 1 { visit(&[owner]) } else { visit(&sets.members(owner)) }
    }
}

/// The sets of two or more points for which `stands_apart(count, gap / step)` holds, largest
/// first. A set is joined by steps up to `step`, and no other point is within `gap` of it.
pub(super) fn islands(
    points: &[Complex64],
    stands_apart: impl Fn(usize, f64) -> bool,
) -> Vec<Vec<usize>> {
    let (mut sets, mut steps) = (Sets::new(points.len()), vec![0.0; points.len()]);
    let mut found = Vec::new();
    for (gap, a, b) in spanning_tree(points) {
        for owner in [sets.owner[a], sets.owner[b]] {
            if sets.size[owner] > 1 && stands_apart(sets.size[owner], gap / steps[owner]) {
                found.push(sets.members(owner));
            }
        }
        steps[sets.join(a, b)] = gap;
    }
    found.extend((points.len() > 1).then(|| (0..points.len()).collect()));
    found.reverse();
    found
}

/// The edges of a shortest spanning tree, shortest first, by Prim's method.
fn spanning_tree(points: &[Complex64]) -> Vec<(f64, usize, usize)> {
    let mut outside = Outside {
        re: points.iter().map(|point| point.re).collect(),
        im: points.iter().map(|point| point.im).collect(),
        index: (0..points.len()).collect(),
        norm: vec![f64::INFINITY; points.len()],
        link: vec![0; points.len()],
    };
    let (mut edges, mut rank) = (Vec::with_capacity(points.len()), 0);
    while outside.index.len() > 1 {
        let joined = outside.remove(rank);
        rank = vectorised(
            #[inline(always)]
            || outside.nearest_after(points[joined], joined),
        );
        edges.push((outside.norm[rank].sqrt(), outside.index[rank], outside.link[rank]));
    }
    edges.sort_by(|a, b| a.0.total_cmp(&b.0));
    edges
}

/// The points not yet in the tree, each with its nearest link there and their squared distance.
struct Outside {
    re: Vec<f64>,
    im: Vec<f64>,
    index: Vec<usize>,
    norm: Vec<f64>,
    link: Vec<usize>,
}

impl Outside {
    fn remove(&mut self, rank: usize) -> usize {
        for column in [&mut self.re, &mut self.im, &mut self.norm] {
            column.swap_remove(rank);
        }
        self.link.swap_remove(rank);
        self.index.swap_remove(rank)
    }

    /// The rank of the nearest, once `point` has joined the tree.
    #[inline(always)]
    fn nearest_after(&mut self, point: Complex64, index: usize) -> usize {
        // Non-negative doubles are ordered as their bits, and a minimum of integers vectorises.
        let mut least = u64::MAX;
        let places = self.re.iter().zip(&self.im);
        for ((norm, link), (re, im)) in self.norm.iter_mut().zip(&mut self.link).zip(places) {
            let new = (Complex64::new(*re, *im) - point).norm_sqr();
            *link = if new < *norm { index } else { *link };
            *norm = if new < *norm { new } else { *norm };
            least = least.min(norm.to_bits());
        }
        self.norm.iter().position(|norm| norm.to_bits() == least).unwrap_or(0)
    }
}

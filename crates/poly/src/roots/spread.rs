//! How far inexact coefficients can move each root.
//!
//! Let q be any polynomial within the radii δₖ of p, so |q(x) − p(x)| ≤ Δ(|x|) = Σ δₖ|x|ᵏ. The
//! spread at a root's center z is the least of three bounds:
//!
//! - **Rouché.** If |p| > Δ on a circle around z, q has as many roots inside as p. Since all roots
//!   of p are known, |p| = |aₙ|·∏|x − root| has a lower bound there. That over the whole circle
//!   takes every root at its nearest at once, so where it fails the circle is cut into arcs.
//! - **The mean distance.** The distances from z to the roots of q multiply to |q(z)/qₙ|.
//! - **From the origin.** If qₖ ≠ 0 for some k ≥ 1, q has a root within (C(n,k)·|q₀/qₖ|)^(1/k) of 0,
//!   because qₖ/q₀ is a sum of C(n,k) products of k reciprocal roots. This one exists whenever any
//!   bound does.
//!
//! Among many simple roots, the first bound is tried on a small circle from sums over a tree, which
//! makes the time nearly linear. See [`potential`](super::potential).
//!
//! A power of x that divides every q is taken out first, since it would only blunt the bounds.

use num_complex::Complex64;
use numtower::Rat;

use super::Stage;
use super::binary::{Ball, Point, Wide, WideComplex};
use super::potential::{Chords, FarField};
use super::root_set::{Neighbour, RootSet, majorant, size};
use super::rounded::{self, RoundedRoot};
use super::work::Work;
use super::{cost, decimal};
use crate::{Enclosure, Error};

/// The first circle tried is this much larger than the estimate, and each next one more so.
const FIRST_MARGIN: f64 = 0.02;

const CIRCLES: usize = 32;

/// From this margin on, a circle that fails as a whole is tried in arcs, and the margin grows slowly.
const ARC_MARGIN: f64 = 0.15;

/// A half circle is halved at most this often.
const ARC_DEPTH: u32 = 8;

/// Up to this power, a number that fits in memory stays in the range of [`Wide`].
const MAX_SPAN: u64 = 1 << 26;

/// Roots between two reports of progress.
const BATCH: usize = 256;

/// The polynomials within the radii.
pub(super) struct Family<'a> {
    roots: RootSet<'a>,
    /// By rising power.
    radii: Vec<(u64, Wide)>,
    /// |aₙ|, to within a few roundings.
    leading: Wide,
    /// The degree and a lower bound on |qₙ|, if every q has the same degree.
    top: Option<(u64, Wide)>,
    /// Every q has a root this near to 0.
    reach: Option<Wide>,
    /// Whether 0 is a root of every q.
    keeps_zero: bool,
    /// For many simple roots: what each sees of the others, and a quick bound on Δ.
    local: Option<(Vec<Option<FarField>>, Chords)>,
}

/// The lowest and the highest power whose coefficient may not be zero.
fn extent(polynomial: &Enclosure) -> (u64, u64) {
    let terms = polynomial.terms().iter().map(|term| term.0);
    let powers = terms.chain(polynomial.radii().iter().map(|radius| radius.0));
    (powers.clone().min().unwrap_or(0), powers.max().unwrap_or(0))
}

/// Refuses a measured polynomial whose powers lie too far apart for the bounds.
pub(super) fn check_span(polynomial: &Enclosure) -> Result<(), Error> {
    let (lowest, highest) = extent(polynomial);
    if polynomial.radii().is_empty() || highest - lowest <= MAX_SPAN {
        return Ok(());
    }
    Err(Error::limit(format!(
        "measured coefficients of the powers {lowest} to {highest} are past the limit of \
         {MAX_SPAN} powers for a spread"
    )))
}

/// Sets the spread of each root.
///
/// The roots of an orbit follow each other. Their rotation keeps Δ as well as |p|, so they share a
/// spread. Only a real root needs its own circle, to show that it stays real.
pub(super) fn bound(
    polynomial: &Enclosure,
    found: &mut Vec<RoundedRoot>,
    work: &Work<'_>,
) -> Result<(), Error> {
    if polynomial.radii().is_empty() {
        return Ok(());
    }
    // A real factor has conjugate roots, but they share a spread only if all of p is real.
    if !polynomial.terms().iter().all(|(_, term)| term.is_real()) {
        rounded::unfold(found);
    }
    let family = Family::new(polynomial, found, true, work)?;
    let shares =
        |i: usize| i > 0 && found[i].orbit.is_some() && found[i].orbit == found[i - 1].orbit;
    let leaders: Vec<_> =
        (0..found.len()).filter(|&i| !shares(i) || found[i].root.is_real()).collect();
    let cost = cost::SPREAD_NEIGHBOUR * found.len() as f64;
    let mut spreads = Vec::with_capacity(leaders.len());
    for batch in leaders.chunks(BATCH) {
        work.report(Stage::Spreading, spreads.len(), leaders.len())?;
        spreads.extend(
            work.map(batch, cost, |&index| Ok(family.spread(index, &found[index].disc.ball)))?,
        );
    }
    for (index, RoundedRoot { root, .. }) in found.iter_mut().enumerate() {
        let spread = spreads[leaders.partition_point(|&leader| leader <= index) - 1];
        // A circle symmetric about the real axis, with one root inside, has a real one.
        let inside = spread.and_then(|(_, inside)| inside);
        root.has_circle = inside.is_some();
        root.stays_real = inside == Some(1) && root.is_real() && polynomial.is_real();
        root.spread = spread.map(|(spread, _)| decimal::round_up(spread));
    }
    Ok(())
}

type LocalBounds = (Vec<Option<FarField>>, Chords);

/// The far field of each root and the chords of Δ, where there are many roots and all are simple, but for
/// a root 0 that is `taken` out.
fn local_bounds(
    found: &[RoundedRoot],
    taken: u64,
    leading: Wide,
    radii: &[(u64, Wide)],
    work: &Work<'_>,
) -> Result<Option<LocalBounds>, Error> {
    let is_taken =
        |found: &RoundedRoot| found.disc.ball.center.is_zero() && found.root.multiplicity == taken;
    let rest = || found.iter().filter(|found| !is_taken(found));
    if found.len() < cost::LOCAL_SPREADS || rest().any(|found| found.root.multiplicity > 1) {
        return Ok(None);
    }
    let discs: Vec<_> = rest().map(|found| (&found.disc.ball, found.disc.is_mirrored)).collect();
    let Some(fields) = FarField::all(&discs, leading.down(), work)? else { return Ok(None) };
    let mut fields = fields.into_iter();
    let fields =
        found.iter().map(|found| if is_taken(found) { None } else { fields.next() }).collect();
    let sizes = || discs.iter().map(|disc| disc.0.center.abs());
    let ends = [
        sizes().fold(Wide::ONE, Wide::min).shifted(-1),
        sizes().fold(Wide::ONE, Wide::max).shifted(1),
    ];
    Ok(Some((fields, Chords::new(radii, ends, work)?)))
}

impl<'a> Family<'a> {
    /// With `is_reduced`, the power of x that divides all is taken out.
    pub fn new(
        polynomial: &Enclosure,
        found: &'a [RoundedRoot],
        is_reduced: bool,
        work: &Work<'_>,
    ) -> Result<Self, Error> {
        let (lowest, highest) = extent(polynomial);
        let lowest = if is_reduced { lowest } else { 0 };
        let highest = highest - lowest;
        let remaining = |RoundedRoot { root, disc, .. }: &'a RoundedRoot| {
            let taken = if disc.ball.center.is_zero() { lowest } else { 0 };
            (disc, root.multiplicity - taken)
        };
        let known = RootSet::new(found.iter().map(remaining));
        let radius =
            |(power, radius): &(u64, Rat)| (power - lowest, size(&radius.clone().into()).up());
        let radii: Vec<_> = polynomial.radii().iter().map(radius).collect();
        let radius_at = |power: u64| {
            radii.binary_search_by_key(&power, |radius| radius.0).map_or(Wide::ZERO, |i| radii[i].1)
        };
        let sizes: Vec<_> =
            polynomial.terms().iter().map(|(power, term)| (power - lowest, size(term))).collect();
        let least = |&(power, size): &(u64, Wide)| {
            Some((power, size.minus_down(radius_at(power))))
                .filter(|(k, size)| *k > 0 && !size.is_zero())
        };
        let (degree, leading) = sizes.last().copied().unwrap_or((0, Wide::ONE));
        let constant = sizes.first().filter(|term| term.0 == 0).map_or(Wide::ZERO, |term| term.1);
        let constant = (constant + radius_at(0)).up();
        // C(n,k) is at most nᵐ, for m = k and for m = n − k.
        let reach = sizes.iter().filter_map(least).map(|(power, least)| {
            let share = power.min(highest - power) as f64 / power as f64;
            // The logarithm of nᵐ is below 64, so nᵐ is good to 2⁻⁴⁴.
            let binomial = Wide::from_log2(Wide::new(highest as f64, 0).log2() * share);
            ((constant / least).up().root_up(power) * binomial).up()
        });
        let top = least(&(degree, leading)).filter(|_| degree == highest);
        let keeps_zero = lowest > 0;
        let reach = if keeps_zero { Some(Wide::ZERO) } else { reach.reduce(Wide::min) };
        let local = local_bounds(found, lowest, leading, &radii, work)?;
        Ok(Self { roots: known, leading, top, reach, keeps_zero, radii, local })
    }

    /// All the roots, in the order in which they were found.
    pub fn neighbours(&self, point: &Point) -> Vec<Neighbour> {
        self.roots.seen_from(point)
    }

    /// Δ at this distance from 0.
    pub fn perturbation(&self, size: Wide) -> Wide {
        majorant(&self.radii, size)
    }

    /// The radius of a circle that keeps just this root inside, if the local bounds show one. Its center
    /// is within `blur` of the root's. With `is_decimal`, that radius may be rounded up to two digits.
    pub fn local_circle(
        &self,
        index: usize,
        ball: &Ball,
        blur: Wide,
        is_decimal: bool,
    ) -> Option<Wide> {
        let (fields, chords) = self.local.as_ref()?;
        let (field, size) =
            (fields[index].filter(|field| !field.slope.is_zero())?, ball.upper() + blur);
        let first = (chords.at(size)? / field.slope).max((ball.radius + blur) * 2.0);
        let holds = |radius: Wide| {
            chords
                .at(size + radius)
                .is_some_and(|bound| field.least_on_circle(radius, blur) > bound)
        };
        let rounded = |radius| decimal::upper(&decimal::round_up(radius));
        let mut radii = (0..8).map(|step| first * (1.0 + FIRST_MARGIN * f64::from(1 << step)));
        radii.find(|&radius| holds(radius) && (!is_decimal || holds(rounded(radius))))
    }

    /// Whether |p| > Δ on a circle around the center from which the neighbours are seen.
    pub fn holds_on_circle(
        &self,
        ball: &Ball,
        neighbours: &[Neighbour],
        radius: Wide,
        in_arcs: bool,
    ) -> bool {
        let holds_on = |half| self.holds_on_arc(ball, neighbours, radius, (half, 0.0, 1.0));
        self.least_on_circle(neighbours, radius) > self.perturbation(ball.center.abs() + radius)
            || in_arcs && holds_on(1.0) && holds_on(-1.0)
    }

    /// The spread, from the root itself, and how many roots its circle holds, if it has one.
    fn spread(&self, index: usize, ball: &Ball) -> Option<(Wide, Option<u64>)> {
        let size = ball.center.abs();
        if size.is_zero() && self.keeps_zero {
            return Some((Wide::ZERO, Some(1)));
        }
        if let Some(radius) = self.local_circle(index, ball, Wide::ZERO, false) {
            return Some(((radius + ball.radius).up(), Some(1)));
        }
        let perturbation = self.perturbation(size);
        let neighbours = self.roots.seen_from(&ball.center);
        let mut best = (size + self.reach?).up();
        if let Some((degree, least)) = self.top {
            let factor = |near: &Neighbour| (near.distance + near.blur).up().pow(near.multiplicity);
            let value =
                neighbours.iter().fold(self.leading.up(), |value, near| value * factor(near));
            best = best.min(((value + perturbation) / least).up().root_up(degree));
        }

        let mut radius = self.estimate(&neighbours, perturbation, best).max(ball.radius * 2.0);
        let (mut margin, mut inside) = (FIRST_MARGIN, None);
        for circle in 0..CIRCLES {
            radius = radius * (1.0 + margin);
            // A circle a little over the best bound is still worth having: it can keep a root real.
            if radius > (best + ball.radius * 2.0) * 2.0 {
                break;
            }
            if self.holds_on_circle(ball, &neighbours, radius, margin >= ARC_MARGIN) {
                let within = neighbours.iter().filter(|near| near.distance < radius);
                inside = Some(within.map(|near| near.multiplicity).sum());
                best = best.min(radius);
                break;
            }
            margin =
                if circle < CIRCLES / 2 { (2.0 * margin).min(ARC_MARGIN) } else { 2.0 * margin };
        }
        Some(((best + ball.radius).up(), inside))
    }

    /// Whether |p| > Δ on the arc of the points ±radius·(1 + ti)/(1 − ti), for t within `width` of
    /// `middle`. The angle moves at most twice as fast as t, so they lie within 2·width·radius of the
    /// middle one. 2⁻⁴⁰ more covers its rounding.
    fn holds_on_arc(
        &self,
        ball: &Ball,
        neighbours: &[Neighbour],
        radius: Wide,
        (half, middle, width): (f64, f64, f64),
    ) -> bool {
        let turn =
            Complex64::new(1.0 - middle * middle, 2.0 * middle) * (half / (1.0 + middle * middle));
        let point = WideComplex::from(radius) * WideComplex::new(turn, 0);
        let size =
            (ball.center.approximate() + point).abs() + (ball.center.abs() + radius).shifted(-40);
        let holds_within = |reach: Wide| {
            let least = neighbours.iter().fold(self.leading.down(), |product, near| {
                product
                    * (near.offset - point)
                        .abs()
                        .minus_down(reach + near.blur)
                        .pow(near.multiplicity)
            });
            least > majorant(&self.radii, size + reach)
        };
        let halves = [-0.5, 0.5].map(|side| (half, middle + side * width, width / 2.0));
        holds_within(radius * (2.0 * width) + radius.shifted(-40))
            || width * f64::from(1 << ARC_DEPTH) > 1.0
                && holds_within(Wide::ZERO)
                && halves.into_iter().all(|arc| self.holds_on_arc(ball, neighbours, radius, arc))
    }

    /// About the radius at which |aₙ|·∏ max(distance, radius) reaches the perturbation. In
    /// logarithms that product is convex and piecewise linear, so Newton's method descends to it.
    pub fn estimate(&self, neighbours: &[Neighbour], perturbation: Wide, start: Wide) -> Wide {
        let (mut radius, mut before) = (start, u64::MAX);
        loop {
            let (mut outside, mut inside) = (self.leading, 0);
            for near in neighbours {
                if near.distance <= radius {
                    inside += near.multiplicity;
                } else {
                    outside = outside * near.distance.pow(near.multiplicity);
                }
            }
            if inside >= before {
                return radius;
            }
            (radius, before) =
                ((perturbation / outside).root_up(inside.max(1)).min(radius), inside);
        }
    }

    /// A lower bound on |p| at this distance from the center.
    pub fn least_on_circle(&self, neighbours: &[Neighbour], radius: Wide) -> Wide {
        neighbours.iter().fold(self.leading.down(), |product, near| {
            let (low, high) = if near.distance < radius {
                (near.distance, radius)
            } else {
                (radius, near.distance)
            };
            product * high.minus_down(low + near.blur).pow(near.multiplicity)
        })
    }
}

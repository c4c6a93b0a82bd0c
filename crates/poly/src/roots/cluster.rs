//! Groups the roots into discs whose counts no change within the coefficients' radii can alter.
//!
//! Each root starts as a group of its own. A group needs a circle around its mean, with just its members
//! inside, on which |p| > Δ (see [`spread`](super::spread)). One that has none joins the nearest root.
//!
//! The mean is far better conditioned than the members. The sum of the k roots of q inside the circle
//! differs from that of p by ∮ ln(q/p) dx/2πi, which is at most R·t/(1 − t) if Δ ≤ t·|p| on a circle of
//! the radius R. A wide circle makes t small.

use std::fmt;

use numtower::{Complex, Limits, Sci, Tower, Zero};

use super::binary::{Ball, Wide};
use super::root_set::Neighbour;
use super::rounded::{self, RoundedRoot};
use super::spread::Family;
use super::work::Work;
use super::{Region, Root, RootOptions, Solver, Stage, cost, decimal, overlap, root};
use crate::{Basis, Enclosure, Error, Formula, Poly, Storage};

/// How many circles are tried around one group.
const CIRCLES: i32 = 60;

/// The roots get this many more digits than their mean.
const GUARD_DIGITS: u64 = 4;

/// A disc that holds exactly [`count`](Self::count) roots of every polynomial within the coefficients' radii.
///
/// Rounding the coefficients splits a multiple root into several, each of which has few right digits.
/// Their mean keeps nearly all. A cluster prints as that [`mean`](Self::mean).
///
/// ```
/// use numtower::Sci;
/// use poly::Poly;
///
/// // (x - 1/3)^2, rounded.
/// let p: Poly<Sci> = "x^2 - 0.666666667x + 0.111111111".parse()?;
/// let cluster = &p.clusters(16)?[0];
/// assert_eq!((cluster.count(), cluster.to_string()), (2, "0.33333333".into()));
/// assert!(cluster.radius() < Sci::exact(1, -4));
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Cluster {
    mean: Root,
    radius: Sci,
}

impl Cluster {
    /// How many roots it holds, with their multiplicities.
    pub fn count(&self) -> u64 {
        self.mean.multiplicity
    }

    /// The mean of those roots, for the polynomial as typed. Its stored value is the center of the disc.
    pub fn center(&self) -> Complex<Sci> {
        self.mean.center()
    }

    /// The radius of the disc, as an exact decimal.
    pub fn radius(&self) -> Sci {
        self.radius.clone()
    }

    /// The mean with the digits that the coefficients support.
    pub fn mean(&self) -> Complex<Sci> {
        self.mean.value()
    }

    /// How far the coefficients' radii can move the mean.
    pub fn spread(&self) -> Sci {
        self.mean.spread().unwrap_or_default()
    }

    /// How many digits the [`mean`](Self::mean) has, as [`Root::digits_left`] counts them.
    pub fn digits_left(&self) -> Option<u64> {
        self.mean.digits_left()
    }

    /// For coefficients without measurements, every distinct root is a cluster.
    fn of(mean: Root) -> Self {
        // The radius of an undecided root is that of a square.
        let radius = if mean.is_decided { mean.radius() } else { mean.radius() * 2 };
        Self { radius, mean }
    }
}

impl fmt::Display for Cluster {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.mean.fmt(f)
    }
}

impl<T: Tower, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The roots in disjoint [`Cluster`]s, with centers of up to `digits` digits, sorted as roots are.
    ///
    /// # Errors
    /// As [`roots`](Self::roots), and if the radii let a root escape every disc.
    pub fn clusters(&self, digits: u64) -> Result<Vec<Cluster>, Error> {
        self.enclosure(&Limits::new())?.clusters_with(&RootOptions::new().digits(digits))
    }
}

impl Formula {
    /// As [`Enclosure::clusters_with`].
    ///
    /// # Errors
    /// As [`Poly::clusters`].
    pub fn clusters_with(&self, options: &RootOptions) -> Result<Vec<Cluster>, Error> {
        if self.is_measured() {
            options.context.limits().check_precision(options.digits as f64)?;
            let formula = self.clone().context(options.context.clone());
            return formula.enclose(2 * options.digits + 20)?.clusters_with(options);
        }
        let roots = self.roots_with(&options.clone().within(Region::All))?;
        Ok(roots.into_iter().map(Cluster::of).collect())
    }
}

impl Enclosure {
    /// As [`Poly::clusters`], under these options. Their region is ignored.
    ///
    /// # Errors
    /// As [`Poly::clusters`].
    pub fn clusters_with(&self, options: &RootOptions) -> Result<Vec<Cluster>, Error> {
        let (digits, options) = (options.digits, options.clone().within(Region::All));
        if self.radii().is_empty() || digits == 0 {
            return Ok(self.roots_with(&options)?.into_iter().map(Cluster::of).collect());
        }
        options.context.limits().check_precision(digits as f64)?;
        let options = options.guarded(digits + GUARD_DIGITS);
        Solver::default().run(self, &options, |mut found, _, work| {
            rounded::unfold(&mut found);
            let family = Family::new(self, &found, false, work)?;
            Grouping { polynomial: self, found: &found, family, digits }.clusters(work)
        })
    }
}

struct Grouping<'a> {
    polynomial: &'a Enclosure,
    found: &'a [RoundedRoot],
    family: Family<'a>,
    digits: u64,
}

/// What became of a group.
enum Outcome {
    Enclosed(Box<Cluster>),
    /// It must join the group of this root.
    Joins(usize),
}

impl Grouping<'_> {
    fn clusters(&self, work: &Work<'_>) -> Result<Vec<Cluster>, Error> {
        let count = self.found.len();
        // Each group is kept at the index of one member, which `owners` gives for all.
        let mut groups: Vec<Vec<usize>> = (0..count).map(|index| vec![index]).collect();
        let (mut owners, mut open) = (Vec::from_iter(0..count), Vec::from_iter(0..count));
        let mut clusters: Vec<Option<Cluster>> = vec![None; count];
        loop {
            work.report(Stage::Spreading, count - open.len(), count)?;
            let cost = cost::SPREAD_NEIGHBOUR * count as f64;
            let outcomes = work.map(&open, cost, |&owner| self.enclose(&groups[owner]))?;
            let mut links = Vec::new();
            for (owner, outcome) in std::mem::take(&mut open).into_iter().zip(outcomes) {
                match outcome {
                    Outcome::Enclosed(cluster) => clusters[owner] = Some(*cluster),
                    Outcome::Joins(other) => links.push([owner, other]),
                }
            }
            if links.is_empty() {
                links = overlapping(&clusters)?;
            }
            if links.is_empty() {
                let mut clusters: Vec<_> = clusters.into_iter().flatten().collect();
                root::sort_by(&mut clusters, |cluster| &cluster.mean);
                return Ok(clusters);
            }
            for link in links {
                let mut pair = link.map(|index| owners[index]);
                pair.sort_by_key(|&owner| groups[owner].len());
                let members = std::mem::take(&mut groups[pair[0]]);
                members.iter().for_each(|&index| owners[index] = pair[1]);
                groups[pair[1]].extend(members);
                pair.into_iter().for_each(|owner| clusters[owner] = None);
            }
            open.extend((0..count).filter(|&k| !groups[k].is_empty() && clusters[k].is_none()));
        }
    }

    fn enclose(&self, members: &[usize]) -> Result<Outcome, Error> {
        let mut mean = self.mean(members)?;
        let count = mean.multiplicity;
        let enclosed = |mut mean: Root, radius: Sci, spread: Wide| {
            mean.spread = Some(decimal::round_up(spread));
            Ok(Outcome::Enclosed(Box::new(Cluster { mean, radius })))
        };
        let lowest = self.polynomial.radii().first().map_or(0, |radius| radius.0);
        if mean.center.is_zero() && members.len() == 1 && count <= lowest {
            return enclosed(mean, Sci::ZERO, Wide::ZERO);
        }
        let stored = mean.center.as_ref().map(Sci::to_exact);
        let center = decimal::binary(&stored, decimal::length(&stored) + 256);
        let error = decimal::upper(&mean.radius()) * 1.5;
        // A circle about a real center has a real mean, for every real polynomial.
        mean.stays_real = mean.is_real() && self.polynomial.is_real();
        if let [only] = *members {
            let blur = (&center.center - &self.found[only].disc.ball.center).abs() + center.radius;
            if let Some(circle) = self.family.local_circle(only, &center, blur.up(), true) {
                return enclosed(mean, decimal::round_up(circle), circle + error);
            }
        }

        let mut neighbours = self.family.neighbours(&center.center);
        neighbours.iter_mut().for_each(|near| near.blur = near.blur + center.radius);
        let mut is_member = vec![false; neighbours.len()];
        members.iter().for_each(|&index| is_member[index] = true);
        let reach = |&index: &usize| (neighbours[index].distance + neighbours[index].blur).up();
        let extent = members.iter().map(reach).fold(Wide::ZERO, Wide::max);
        let outsiders = neighbours.iter().enumerate().filter(|(index, _)| !is_member[*index]);
        let nearest = outsiders.min_by(|a, b| a.1.distance.compare(&b.1.distance));
        let circles = Circles {
            family: &self.family,
            neighbours: &neighbours,
            center: &center,
            room: nearest.map(|(_, near)| near.distance),
        };
        match (circles.smallest(extent), nearest) {
            (Some((radius, circle)), _) => {
                let spread =
                    (circles.shift_of_sum(circle) / Wide::new(count as f64, 0)).min(circle + error);
                enclosed(mean, radius, spread.up())
            }
            (None, Some((index, _))) => Ok(Outcome::Joins(index)),
            (None, None) => Err(Error::undecided(
                "no disc holds a fixed number of the roots: the measurements let the leading coefficient be zero",
            )),
        }
    }

    /// The mean of some roots, with their count as its multiplicity.
    fn mean(&self, members: &[usize]) -> Result<Root, Error> {
        let roots = || members.iter().map(|&index| &self.found[index].root);
        let count: u64 = roots().map(Root::multiplicity).sum();
        let length = roots().map(|root| decimal::length(&root.center)).max().unwrap_or(0);
        let working = (length as u64 / 3).max(self.digits) + 20;
        let part = |part: fn(&Complex<Sci>) -> &Sci| {
            let add = |sum: Sci, root: &Root| {
                let term = part(&root.center).to_exact() * Sci::exact(root.multiplicity, 0);
                sum.add_at(&term, 2 * working)
            };
            roots().try_fold(Sci::ZERO, add)?.div_at(&Sci::exact(count, 0), working)
        };
        let radius = roots().map(Root::radius).max().unwrap_or_default();
        let center = Complex::new(part(|z| &z.re)?, part(|z| &z.im)?);
        // Conjugate roots have conjugate centers, so a group that is its own image has a real mean.
        let is_symmetric = center.im.to_exact().is_zero() && self.is_symmetric(members);
        let mut center = center.map(|part| part.widened(&radius));
        if is_symmetric {
            center.im = Sci::ZERO;
        }
        Ok(Root::new(decimal::shown(&center, self.digits, &radius)?, count))
    }

    /// Whether each member is real or has its conjugate among the members.
    fn is_symmetric(&self, members: &[usize]) -> bool {
        let roots = || members.iter().map(|&index| &self.found[index].root);
        let sorted = |is_upper: bool| {
            let half =
                roots().filter(|root| !root.is_real() && (root.center.im > Sci::ZERO) == is_upper);
            let mut half: Vec<_> =
                half.map(|root| (&root.center.re, root.center.im.abs())).collect();
            half.sort();
            half
        };
        let is_real = self.polynomial.terms().iter().all(|(_, term)| term.im.is_zero());
        roots().all(Root::is_real) || is_real && sorted(true) == sorted(false)
    }
}

/// The pairs of clusters whose discs may meet.
fn overlapping(clusters: &[Option<Cluster>]) -> Result<Vec<[usize; 2]>, Error> {
    let present =
        clusters.iter().enumerate().filter_map(|(index, cluster)| Some((index, cluster.as_ref()?)));
    let disc = |cluster: &Cluster| Root { spread: Some(cluster.radius()), ..cluster.mean.clone() };
    let (indices, discs): (Vec<_>, Vec<_>) =
        present.map(|(index, cluster)| (index, disc(cluster))).unzip();
    let radius = |disc: &Root| disc.spread().unwrap_or_default();
    let mut pairs = Vec::new();
    for [i, j] in overlap::pairs(&discs, radius, usize::MAX)? {
        let gap =
            decimal::binary(&overlap::offset(&discs[i].center, &discs[j].center)?, 64).lower();
        let reach = decimal::upper(&radius(&discs[i])) + decimal::upper(&radius(&discs[j]));
        pairs.extend((gap <= reach.up()).then_some([indices[i], indices[j]]));
    }
    Ok(pairs)
}

/// The circles around the mean of one group.
struct Circles<'a> {
    family: &'a Family<'a>,
    neighbours: &'a [Neighbour],
    center: &'a Ball,
    /// The distance to the nearest root that is no member.
    room: Option<Wide>,
}

impl Circles<'_> {
    fn fits(&self, radius: Wide) -> bool {
        self.room.is_none_or(|room| radius < room)
    }

    /// About the smallest one past `extent` on which |p| > Δ, with its radius as a decimal too.
    fn smallest(&self, extent: Wide) -> Option<(Sci, Wide)> {
        let size = self.center.upper();
        let start = self.room.unwrap_or((size + extent + Wide::ONE).shifted(64));
        let mut radius =
            self.family.estimate(self.neighbours, self.family.perturbation(size + extent), start);
        radius = radius.max(extent).max(Wide::two_to(start.exponent() - (1 << 24)));
        for circle in 0..CIRCLES {
            let decimal = decimal::round_up(radius * if circle < CIRCLES / 2 { 1.02 } else { 1.5 });
            radius = decimal::upper(&decimal);
            if !self.fits(radius) {
                break;
            }
            // No root lies between two circles that hold, and the decimal one does.
            let holds = |radius| {
                self.family.holds_on_circle(self.center, self.neighbours, radius, circle > 2)
            };
            if holds(radius) && holds(radius.down().down()) {
                return Some((decimal, radius));
            }
            radius = radius * 1.05;
        }
        None
    }

    /// A bound on how far the sum of the roots inside the circle can move.
    fn shift_of_sum(&self, circle: Wide) -> Wide {
        let radii = std::iter::successors(Some(circle), |&radius| Some(radius * 1.5));
        let mut best = Wide::ONE / Wide::ZERO;
        for radius in radii.take(4 * CIRCLES as usize).take_while(|&radius| self.fits(radius)) {
            let perturbation = self.family.perturbation(self.center.upper() + radius);
            let least = self.family.least_on_circle(self.neighbours, radius);
            let shift = (radius * perturbation / least.minus_down(perturbation)).up();
            if least > perturbation * 2.0 && shift > best {
                break;
            }
            best = if least > perturbation * 1.01 { best.min(shift) } else { best };
        }
        best
    }
}

//! Models in doubles, kept for all the sweeps of an iteration. Nothing here is proved.

use std::f64::consts::{LOG2_E, TAU};

use num_complex::Complex64;
use numtower::{Complex, Int};

use super::fourier::{place, transform};
use super::ring::{Accuracy, Ring};
use crate::Error;
use crate::roots::binary::{Point, Wide, WideComplex, divide};
use crate::roots::cost;
use crate::roots::polygon::Polygon;
use crate::roots::work::Work;

/// The rings reach this many bits past the Newton polygon. By Fujiwara's bound no root is past one.
const MARGIN_BITS: f64 = 1.5;

/// Models of p(2^shift·x) wherever it may have roots. A ring's are computed when first needed.
pub(crate) struct Models {
    terms: Vec<(usize, WideComplex)>,
    is_real: bool,
    shift: i64,
    rings: Vec<(Ring, Option<Model>)>,
    /// The squared radii between which the rings lie.
    edges: Vec<f64>,
    turns: Vec<Complex64>,
}

struct Model {
    /// The coefficients of one sector after another. A real polynomial needs only the upper ones.
    taylor: Vec<Complex64>,
    /// The exponent of their unit.
    unit: i64,
    /// About the error of a value, over the precision of doubles.
    bound: f64,
    /// 1/r.
    inverse: f64,
}

/// The value and the derivative at a point, both divided by one factor.
pub(crate) struct Sample {
    pub value: Complex64,
    pub slope: Complex64,
    /// About the error of the value, over the precision of doubles.
    pub bound: f64,
    /// log₂ of the size of the factor.
    pub height: f64,
}

/// An error moves a root by about its share of a sector, so narrow sectors need fewer bits.
fn accuracy(sectors: usize) -> Accuracy {
    let spare = f64::from(sectors.ilog2());
    Accuracy { bits: (62.0 - spare).min(52.0), loss: (spare - 4.0).clamp(2.0, 7.0) }
}

impl Models {
    /// `extent` is that of the polygon.
    pub fn new(
        coefficients: &[Complex<Int>],
        polygon: &Polygon,
        extent: (f64, f64),
        shift: i64,
    ) -> Self {
        let square = |edge: f64| (2.0 * (edge - shift as f64)).exp2();
        let mut edge = extent.0 - MARGIN_BITS;
        let (mut rings, mut edges) = (Vec::new(), vec![square(edge)]);
        while edge < extent.1 + MARGIN_BITS {
            let ring = Ring::from_edge(polygon, edge, accuracy);
            edge = ring.outer_edge();
            rings.push((ring, None));
            edges.push(square(edge));
        }
        let most = rings.iter().map(|(ring, _)| ring.sectors).max().unwrap_or(2);
        let turn = |block: usize| {
            Complex64::cis(TAU * place(2 * block as isize, most) as f64 / most as f64)
        };
        let terms = coefficients.iter().map(Point::approximate_integer).enumerate();
        Self {
            terms: terms.filter(|(_, term)| !term.is_zero()).collect(),
            is_real: coefficients.iter().all(|term| term.im.is_zero()),
            turns: (0..most / 2).map(turn).collect(),
            shift,
            rings,
            edges,
        }
    }

    /// The nearest point that lies in a ring.
    pub fn clamp(&self, x: Complex64) -> Complex64 {
        let norm = x.norm_sqr();
        let nearest = norm.clamp(self.edges[0], self.edges[self.rings.len()]);
        if nearest == norm { x } else { x * (nearest / norm).sqrt() }
    }

    fn ring_of(&self, x: Complex64) -> usize {
        let norm = x.norm_sqr();
        self.edges[1..self.rings.len()].partition_point(|&edge| edge < norm)
    }

    /// Computes the models that these points need.
    pub fn prepare(
        &mut self,
        points: impl Iterator<Item = Complex64>,
        work: &Work<'_>,
    ) -> Result<(), Error> {
        let rings = points.map(|x| self.ring_of(x));
        let mut missing: Vec<_> = rings.filter(|&index| self.rings[index].1.is_none()).collect();
        missing.sort_unstable();
        missing.dedup();
        let cost = cost::MODEL_TERM * self.terms.len() as f64;
        let models = work.map(&missing, cost, |&index| self.model(&self.rings[index].0, work))?;
        missing
            .into_iter()
            .zip(models)
            .for_each(|(index, model)| self.rings[index].1 = Some(model));
        Ok(())
    }

    fn model(&self, ring: &Ring, work: &Work<'_>) -> Result<Model, Error> {
        let Ring { middle, sectors, pivot, orders, .. } = *ring;
        let (radius, reach, bits) = (ring.radius(), ring.reach(), accuracy(sectors).bits);
        let height = |&(k, term): &(usize, WideComplex)| term.exponent() as f64 + k as f64 * middle;
        let unit = self.terms.iter().map(height).fold(f64::MIN, f64::max);
        let lift = |k: usize| k.abs_diff(pivot) as f64 * reach / (1.0 - reach) * LOG2_E;
        let matters = |term: &&(usize, _)| height(term) + lift(term.0) > unit - bits - 6.0;

        let (mut parts, mut power, mut below) = (Vec::new(), Wide::ONE, 0);
        let (mut energy, mut grown) = (0.0, 0.0);
        for &(k, term) in self.terms.iter().filter(matters) {
            (power, below) = (power * radius.pow((k - below) as u64), k);
            let weight = (term * power.into()).in_units(unit as i64);
            energy += weight.norm_sqr();
            grown += weight.norm_sqr() * Wide::two_to(2 * lift(k) as i64).in_units(0);
            parts.push((k, weight));
        }

        let kept = if self.is_real { sectors / 2 + 1 } else { sectors };
        work.limits.check_memory((size_of::<Complex64>() * kept) as f64 * orders as f64)?;
        let mut taylor = vec![Complex64::ZERO; kept * orders];
        let mut values = vec![Complex64::ZERO; sectors];
        for order in 0..orders {
            work.check()?;
            values.fill(Complex64::ZERO);
            let (offset, scale) = ((pivot + order) as f64, reach / (order + 1) as f64);
            for (k, part) in &mut parts {
                values[*k & (sectors - 1)] += *part;
                *part *= (*k as f64 - offset) * scale;
            }
            transform(&mut values, &self.turns, 0, None);
            for (sector, taylor) in taylor.chunks_exact_mut(orders).enumerate() {
                taylor[order] = values[place(sector as isize, sectors)];
            }
        }
        let bound = 2.0 * grown.sqrt() + (52.0 - bits).exp2() * energy.sqrt();
        Ok(Model { taylor, unit: unit as i64, bound, inverse: radius.in_units(self.shift).recip() })
    }

    /// None at a point whose ring is not prepared.
    pub fn sample(&self, x: Complex64) -> Option<Sample> {
        let (ring, model) = &self.rings[self.ring_of(x)];
        let (model, is_image) = (model.as_ref()?, self.is_real && x.im.is_sign_negative());
        let z = if is_image { x.conj() } else { x };
        let sector = ring.sector(z.arg());
        let turn = Complex64::cis(-TAU * sector as f64 / ring.sectors as f64) * model.inverse;
        let ratio = z * turn;
        let v = (ratio - 1.0) / ring.reach();
        let taylor =
            &model.taylor[(sector as usize & (ring.sectors - 1)) * ring.orders..][..ring.orders];
        let (value, slope) =
            taylor.iter().rev().fold((Complex64::ZERO, Complex64::ZERO), |(value, slope), term| {
                (value * v + term, slope * v + value)
            });
        let slope = divide(value * ring.pivot as f64, z) + slope * turn / ring.reach();
        let (value, slope) = if is_image { (value.conj(), slope.conj()) } else { (value, slope) };
        let height = model.unit as f64 + ring.pivot as f64 * ratio.norm_sqr().log2() / 2.0;
        Some(Sample { value, slope, bound: model.bound, height })
    }
}

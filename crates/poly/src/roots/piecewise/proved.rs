//! Newton's steps p/p′ at many points, from models in fixed point with proved errors.
//!
//! **Truncation.** The series of (1 + u)ᵈ is dominated by that of (1 − u)^−|d|, for either sign of d.
//! So with G(t) = Σ |aₖ|rᵏ·(1 − t)^−|k − m|, the sum of the |Tⱼ| is at most G(ρ), and for λ > 1 the sum
//! from the order J on is at most G(λρ)/λᴶ. Terms that are left out change F by at most their share of
//! G(ρ). The derivative in v is off by J times the first of these, as j/λʲ falls from J on, and by
//! 2nρ times the second.
//!
//! **Rounding.** The unit is such that G(ρ) < ½. Let e be 64L ulps, which covers a complex product, and
//! let K = 2ᵏ. A turn is off by at most k·e. For one order:
//!
//! | source | error of Tⱼ |
//! |---|---|
//! | each term is a product of at most n + J + 3 floats | (n + J + 3)·e·G |
//! | at most n + 1 terms are cut to fixed point | (n + 1)·e/32 |
//! | K sums are scaled, and K − 1 butterflies lead to a value | 2K·e |
//! | each of k stages multiplies numbers that total at most 2G by turns | k²·e |
//!
//! The point v is off by (k + 2)·e·K/4, which moves the sum by J·G times that, and its powers by
//! J·e more. All this is below (J + 2)·(n + 2J + k² + K·(k + 4))·e. The derivative has J times that.

use numtower::{Complex, Int};

use super::fixed::{Fixed, FixedComplex, Float};
use super::fourier::{place, transform};
use super::ring::{Accuracy, Ring};
use crate::Error;
use crate::roots::binary::{Ball, Point, Wide};
use crate::roots::cost;
use crate::roots::polygon::Polygon;
use crate::roots::prove::half_turn;
use crate::roots::work::Work;

/// The lengths, in words, for which the arithmetic is compiled.
const WORDS: [usize; 4] = [2, 3, 5, 8];

/// By how many bits the terms of a model may outgrow those of the polynomial.
const LOSS_BITS: f64 = 7.0;

pub(crate) struct StepRequest<'a> {
    pub point: &'a Point,
    /// About |p′| there.
    pub slope: Wide,
    /// About how large the radius of the step may be.
    pub goal: Wide,
}

/// A polynomial, prepared for steps.
pub(crate) struct NewtonSteps {
    /// The power, size and value of each term that is not zero.
    terms: Vec<(usize, Wide, Complex<Int>)>,
    is_real: bool,
}

/// The model of one ring, before it is computed.
struct Plan {
    ring: Ring,
    /// The terms that matter, by index.
    window: Vec<usize>,
    orders: usize,
    /// The exponent of the unit.
    unit: i64,
    /// The error of F that truncation causes.
    truncation: Wide,
    /// The error that rounding causes, in multiples of e.
    roundings: f64,
}

impl NewtonSteps {
    pub fn new(coefficients: &[Complex<Int>]) -> Self {
        let sizes = coefficients.iter().map(|term| Point::approximate_integer(term).abs());
        let terms = sizes.zip(coefficients).enumerate().filter(|(_, (size, _))| !size.is_zero());
        Self {
            terms: terms.map(|(power, (size, term))| (power, size, term.clone())).collect(),
            is_real: coefficients.iter().all(|term| term.im.is_zero()),
        }
    }

    pub fn term_count(&self) -> usize {
        self.terms.len()
    }

    fn degree(&self) -> usize {
        self.terms.last().map_or(0, |term| term.0)
    }

    /// A disc around p/p′ at each point, within its goal. None where a model does not reach that, or
    /// is slower than `direct` nanoseconds for each point.
    pub fn steps(
        &self,
        polygon: &Polygon,
        requests: &[StepRequest<'_>],
        direct: f64,
        work: &Work<'_>,
    ) -> Result<Vec<Option<Ball>>, Error> {
        let sizes = requests.iter().map(|request| request.point.abs().log2());
        let mut order: Vec<(f64, usize)> = sizes.zip(0..).collect();
        order.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
        let (mut rings, mut rest) = (Vec::new(), &order[..]);
        while let Some(&(edge, first)) = rest.first() {
            let bits = (edge - requests[first].goal.log2()).max(32.0);
            let ring = Ring::from_edge(polygon, edge, |_| Accuracy { bits, loss: LOSS_BITS });
            let count = rest.partition_point(|&(size, _)| size <= ring.outer_edge()).max(1);
            if count as f64 * direct > cost::MODEL_TERM * self.terms.len() as f64 {
                rings.push((ring, &rest[..count]));
            }
            rest = &rest[count..];
        }
        rings.sort_by_key(|(ring, _)| std::cmp::Reverse(ring.sectors));

        let cost = cost::MODEL_TERM * self.terms.len() as f64;
        let found = work.map(&rings, cost, |&(ring, members)| {
            // The size of F′ is that of p′ without the power of 1 + ρv.
            let tolerance = |&(size, index): &(f64, usize)| {
                let StepRequest { slope, goal, .. } = requests[index];
                slope * goal * Wide::from_log2(ring.pivot as f64 * (ring.middle - size) - 3.0)
            };
            let tolerance = members.iter().map(tolerance).reduce(Wide::min).unwrap_or(Wide::ONE);
            let plan = self.plan(ring, tolerance);
            let members: Vec<_> = members.iter().map(|&(_, index)| &requests[index]).collect();
            let is_enough = |&words: &usize| plan.rounding(words) < tolerance;
            let is_quicker = |&words: &usize| {
                let transforms = if self.is_real { plan.orders / 2 } else { plan.orders };
                let sizes = [plan.window.len(), members.len()].map(|count| count * plan.orders);
                cost::proved_model(words, transforms, ring.sectors, sizes)
                    < direct * members.len() as f64
            };
            match WORDS.into_iter().find(is_enough).filter(is_quicker) {
                Some(2) => self.on_ring::<2>(&plan, &members, work),
                Some(3) => self.on_ring::<3>(&plan, &members, work),
                Some(5) => self.on_ring::<5>(&plan, &members, work),
                Some(_) => self.on_ring::<8>(&plan, &members, work),
                None => Ok(Vec::new()),
            }
        })?;
        let mut steps = vec![None; requests.len()];
        for ((_, members), found) in rings.iter().zip(found) {
            members.iter().zip(found).for_each(|(&(_, index), step)| steps[index] = step);
        }
        Ok(steps)
    }

    /// The terms and orders that keep the truncation of F below the tolerance.
    fn plan(&self, ring: Ring, tolerance: Wide) -> Plan {
        let Ring { sectors, pivot, ratio, .. } = ring;
        // 1 − ρ and 1 − λρ are exact.
        let bases = [1.0, ratio].map(|ratio| Wide::new((1.0 - ratio * ring.reach()).recip(), 0));
        let (radius, inverses) = (ring.radius(), bases.map(|base| Wide::ONE / base));
        let negligible = tolerance * (0.5 / self.terms.len() as f64);
        let (mut power, mut below, mut growths) =
            (Wide::ONE, 0, bases.map(|base| base.pow(pivot as u64)));
        let (mut window, mut sums, mut skipped) = (Vec::new(), [Wide::ZERO; 2], 0);
        for (index, &(k, size, _)) in self.terms.iter().enumerate() {
            power = power * radius.pow((k - below) as u64);
            growths = std::array::from_fn(|i| match k - below {
                1 => growths[i] * if k > pivot { bases[i] } else { inverses[i] },
                _ => bases[i].pow(k.abs_diff(pivot) as u64),
            });
            below = k;
            let shares = growths.map(|growth| size * power * growth);
            if shares[0] < negligible {
                skipped += 1;
            } else {
                sums = [sums[0] + shares[0], sums[1] + shares[1]];
                window.push(index);
            }
        }
        // Each share has under 8n roundings, which a hundredth covers for any n that memory holds.
        let excess = (sums[1] / tolerance).log2().max(0.0) + 1.0;
        let orders = ((excess / ratio.log2()) as usize + 4).next_multiple_of(2);
        let tail = sums[1] / Wide::new(ratio, 0).pow(orders as u64);
        let stages = f64::from(sectors.ilog2());
        let each =
            (self.degree() + 2 * orders) as f64 + stages * stages + sectors as f64 * (stages + 4.0);
        Plan {
            unit: (sums[0].max(tolerance) * 1.01).exponent() + 2,
            truncation: (tail + negligible * skipped as f64) * 1.01,
            roundings: (orders + 2) as f64 * each,
            ring,
            window,
            orders,
        }
    }

    /// Sums the series of all points together, one or two orders at a time, so that no model is stored.
    fn on_ring<const L: usize>(
        &self,
        plan: &Plan,
        requests: &[&StepRequest<'_>],
        work: &Work<'_>,
    ) -> Result<Vec<Option<Ball>>, Error> {
        let Plan { ring, orders, .. } = plan;
        let turns = turns::<L>(ring.sectors)?;
        let mut series = Series::all(plan, requests, &turns);
        let sectors = series.iter().flatten().flat_map(|series| {
            [series.sector, if self.is_real { -series.sector } else { series.sector }]
        });
        let mut wanted: Vec<_> = sectors.map(|sector| place(sector, ring.sectors)).collect();
        wanted.sort_unstable();
        let mut parts = self.weights::<L>(plan);
        let (mut values, mut factorial) = (vec![FixedComplex::ZERO; ring.sectors], Int::ONE);
        // A real polynomial has real sums, so two orders share a transform as its two parts.
        let together = if self.is_real { 2 } else { 1 };
        for first in (0..*orders).step_by(together) {
            work.check()?;
            values.fill(FixedComplex::ZERO);
            let mut scales = [Fixed::ZERO; 2];
            for order in first..first + together {
                // ρʲ/j! is a power of two times a scale in (½, 1].
                factorial *= order.max(1) as u64;
                let length = factorial.bit_length() as i64 - 1;
                let scale = (Int::ONE << (length - Fixed::<L>::ULP) as u64).quo(&factorial);
                scales[order - first..].fill(Fixed::new(&scale));
                let shift =
                    -plan.unit - length - order as i64 * i64::from(ring.sectors.ilog2() - 2);
                for (is_imaginary, parts) in [order > first, true].into_iter().zip(&mut parts) {
                    for (k, part) in parts {
                        let value = &mut values[*k & (ring.sectors - 1)];
                        let sum = if is_imaginary { &mut value.im } else { &mut value.re };
                        *sum = *sum + part.fixed(shift);
                        *part = part.times_integer(*k as i64 - (ring.pivot + order) as i64);
                    }
                }
            }
            for value in &mut values {
                *value = FixedComplex { re: value.re * scales[0], im: value.im * scales[1] };
            }
            transform(&mut values, &turns, 0, Some(&wanted));
            for series in series.iter_mut().flatten() {
                let value = values[place(series.sector, ring.sectors)];
                if self.is_real {
                    let image = values[place(-series.sector, ring.sectors)].conj();
                    let [even, odd] =
                        [value + image, value - image].map(|z| z.map(|x| x.scaled(1, 1)));
                    series.add(first, even);
                    series.add(first + 1, FixedComplex { re: odd.im, im: -odd.re });
                } else {
                    series.add(first, value);
                }
            }
        }
        let step = |(series, request): (&Option<Series<L>>, &&StepRequest<'_>)| {
            let mut step = series.as_ref()?.step(plan, self.degree(), request)?;
            if self.is_real && request.point.im.is_zero() {
                step.center.im = Int::ZERO;
            }
            Some(step)
        };
        Ok(series.iter().zip(requests).map(step).collect())
    }

    /// The real and the imaginary parts of aₖrᵏ that are not zero, with their powers.
    fn weights<const L: usize>(&self, plan: &Plan) -> [Vec<(usize, Float<L>)>; 2] {
        let Point { re, exponent, .. } = plan.radius();
        let (radius, mut power, mut below) =
            (Float::new(&re, exponent), Float::new(&Int::ONE, 0), 0);
        let mut parts = [Vec::new(), Vec::new()];
        for (k, _, term) in plan.window.iter().map(|&index| &self.terms[index]) {
            let gap = (k - std::mem::replace(&mut below, *k)) as u64;
            power = numtower::power(&radius, gap, |a, b| a.times(*b))
                .map_or(power, |jump| power.times(jump));
            for (parts, part) in parts.iter_mut().zip([&term.re, &term.im]) {
                parts.extend((!part.is_zero()).then(|| (*k, Float::new(part, 0).times(power))));
            }
        }
        parts
    }
}

impl Plan {
    /// r, exactly.
    fn radius(&self) -> Point {
        Point::round(self.ring.radius().into(), 54)
    }

    /// The error of F that rounding to this many words causes.
    fn rounding(&self, words: usize) -> Wide {
        Wide::new(64.0 * words as f64 * self.roundings, self.unit + 2 - 64 * words as i64).up()
    }
}

/// The table of the transform. An entry is a product of fewer than log₂K factors, each within 3 ulps.
fn turns<const L: usize>(sectors: usize) -> Result<Vec<FixedComplex<L>>, Error> {
    let mut turns = vec![FixedComplex::new(&Point::real(Int::ONE))];
    while turns.len() < sectors / 2 {
        let factor = FixedComplex::new(&half_turn(2 * turns.len(), 64 * L as i64)?.center);
        let products: Vec<_> = turns.iter().map(|&turn| turn * factor).collect();
        turns.extend(products);
    }
    Ok(turns)
}

/// The partial sums at one point.
struct Series<const L: usize> {
    sector: isize,
    v: FixedComplex<L>,
    constant: FixedComplex<L>,
    /// vʲ⁻¹ for the next order j.
    power: FixedComplex<L>,
    /// Σ Tⱼvʲ⁻¹, from j = 1.
    rest: FixedComplex<L>,
    /// Σ j·Tⱼvʲ⁻¹/2^SLOPE_SHIFT.
    slope: FixedComplex<L>,
}

/// No series has 2 to this power of orders: each gains over half a bit, and there are at most 512.
const SLOPE_SHIFT: u32 = 11;

impl<const L: usize> Series<L> {
    /// None for a point that is not within its sector's disc.
    fn all(
        plan: &Plan,
        requests: &[&StepRequest<'_>],
        turns: &[FixedComplex<L>],
    ) -> Vec<Option<Self>> {
        let (ring, radius) = (&plan.ring, plan.radius());
        let one = FixedComplex::new(&Point::real(Int::ONE));
        // Both r and the points are taken in the unit 2^top, in which r lies in [½, 1).
        let top = radius.top();
        let half_inverse = Int::ONE << (radius.bits() - 1 - Fixed::<L>::ULP) as u64;
        let half_inverse = Fixed::new(&half_inverse.quo(&radius.re));
        let series = |request: &&StepRequest<'_>| {
            let size = (request.point.abs() / ring.radius()).in_units(0);
            if (size - 1.0).abs() > ring.reach() || plan.orders >> SLOPE_SHIFT > 0 {
                return None;
            }
            let sector = ring.sector(request.point.approximate().arg());
            let place = place(sector, ring.sectors);
            let turn = turns[place / 2].conj().map(|x| if place % 2 == 1 { -x } else { x });
            let z = FixedComplex::new(&Point {
                exponent: request.point.exponent - top,
                ..request.point.clone()
            });
            let offset = (z * turn).map(|x| (x * half_inverse).scaled(2, 0)) - one;
            let zero = FixedComplex::ZERO;
            (offset.norm() < 0.999 * ring.reach().powi(2)).then(|| {
                let v = offset.map(|x| x.scaled(ring.sectors as u64 / 4, 0));
                Self { sector, v, constant: zero, power: one, rest: zero, slope: zero }
            })
        };
        requests.iter().map(series).collect()
    }

    #[inline(always)]
    fn add(&mut self, order: usize, coefficient: FixedComplex<L>) {
        if order == 0 {
            self.constant = coefficient;
            return;
        }
        let term = coefficient * self.power;
        self.rest = self.rest + term;
        self.slope = self.slope + term.map(|x| x.scaled(order as u64, SLOPE_SHIFT));
        self.power = self.power * self.v;
    }

    /// p/p′ = z·F/(m·F + F′·(v + 1/ρ)), if that comes within the goal.
    fn step(&self, plan: &Plan, degree: usize, request: &StepRequest<'_>) -> Option<Ball> {
        let Plan { ring, unit, orders, .. } = plan;
        let (error, ulp) = ((plan.truncation + plan.rounding(L)).up(), Fixed::<L>::ULP);
        let value =
            Ball { center: (self.constant + self.rest * self.v).point(*unit), radius: error };
        let shift = unit + i64::from(SLOPE_SHIFT);
        let radius = error * (*orders as f64 + 2.0 * degree as f64 * ring.reach());
        let radius = (radius + Wide::new((orders * orders) as f64, shift + ulp)).up();
        let slope = Ball { center: self.slope.point(shift), radius };
        let center = &self.v.point(0) + &Point::real(Int::from(ring.sectors / 4));
        let lever = Ball { center, radius: Wide::new(64.0 * L as f64 * plan.roundings, ulp) };

        let size = value.upper() / slope.center.abs() * request.point.abs() * ring.reach();
        let bits = (size / request.goal).exponent().clamp(0, -ulp) + 8;
        let pivot = value.mul(&Ball::integer(ring.pivot as i64), bits);
        let divisor = slope.shortened(bits).mul(&lever.shortened(bits), bits).add(pivot, bits);
        let step = value.div(&divisor, bits)?.mul(&request.point.clone().into(), bits);
        (step.radius < request.goal.shifted(-1)).then_some(step)
    }
}

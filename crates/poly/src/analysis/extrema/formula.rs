//! The points of a graph whose constants are rounded, from the roots of its derivative as a product.

use numtower::certify::{Certified, Refinable};
use numtower::{Limits, Num, Number, One, Ordered, Rat, Sci, Zero};

use super::{Extrema, Kind, Point, check_interval, critical_kinds, end_kinds, rises};
use crate::analysis::evaluate::horner;
use crate::coefficient::Ball;
use crate::formula::enclose_all;
use crate::roots::formula::{Discs, is_exact, refinement};
use crate::roots::{Region, Root, RootOptions};
use crate::{Enclosure, Error, Formula, Poly};

/// Exact factors are multiplied out, which keeps rational points exact, unless their exponents add
/// more than this to the degree.
const MOST_EXPANDED: u64 = 1000;

type Product = Vec<(Enclosure, u64)>;

/// What is asked of a graph.
#[derive(Clone, Copy)]
pub(super) enum Question<'a> {
    Critical,
    Inflections,
    ExtremaOn(&'a [Rat; 2]),
}

impl Formula {
    /// As [`Poly::critical_points`]. Points that cannot be told apart come as one, and undecided.
    ///
    /// # Errors
    /// As [`Poly::critical_points`].
    pub fn critical_points(&self, digits: u64) -> Result<Certified<Vec<Point>>, Error> {
        Ok(self.points(Question::Critical, digits)?.map(|found| found.points))
    }

    /// As [`Poly::inflection_points`].
    ///
    /// # Errors
    /// As [`Poly::inflection_points`].
    pub fn inflection_points(&self, digits: u64) -> Result<Certified<Vec<Point>>, Error> {
        Ok(self.points(Question::Inflections, digits)?.map(|found| found.points))
    }

    /// As [`Poly::extrema_on`]. Values that cannot be told apart tie, and are undecided.
    ///
    /// # Errors
    /// As [`Poly::extrema_on`].
    pub fn extrema_on(
        &self,
        from: impl Into<Rat>,
        to: impl Into<Rat>,
        digits: u64,
    ) -> Result<Certified<Extrema>, Error> {
        self.points(Question::ExtremaOn(&[from.into(), to.into()]), digits)
    }

    fn points(&self, question: Question<'_>, digits: u64) -> Result<Certified<Extrema>, Error> {
        check_interval(question)?;
        let [varying, constant] = self.without_constant_terms();
        let factors = varying.factors();
        let first = enclose_all(&factors, digits, false).unwrap_or_default();
        let repeats =
            first.iter().filter(|(p, _)| p.terms().len() > 1).map(|(_, exponent)| exponent - 1);
        let is_plain = !first.is_empty()
            && is_exact(&first)
            && constant.enclose(digits).is_ok_and(|c| c.radii().is_empty())
            && repeats.fold(0, u64::saturating_add) <= MOST_EXPANDED;
        if is_plain || self.is_measured() {
            let points = |p: &Self| {
                super::answer(p.enclose(p.reader().digits)?, question, digits, &p.context)
            };
            return if is_plain {
                points(self).map(Certified::from)
            } else {
                self.refine(&[], digits, points)
            };
        }
        let options = RootOptions::new()
            .digits(digits)
            .context(self.context.clone())
            .within(Region::real(..));
        let found = refinement(&first, &options).run(|working| {
            let constant = constant.at(working).read()?.poly.coefficient(0);
            Graph { factors: enclose_all(&factors, working, false)?, constant, working }
                .answer(question, &options)
        })?;
        Ok(found.map(|round| round.extrema))
    }
}

/// A product plus a constant, at one precision.
struct Graph {
    factors: Product,
    constant: Number,
    working: u64,
}

/// The points of one round, with the discs that they come from.
struct Round {
    extrema: Extrema,
    discs: Discs,
    is_decided: bool,
}

impl Refinable for Round {
    fn parts(&self, digits: u64) -> Vec<(Sci, u64)> {
        let values = self.extrema.points.iter().flat_map(|point| point.y.parts(digits));
        values.chain(self.discs.parts(digits)).collect()
    }

    fn finish(&mut self, finished: &dyn Fn(&Number) -> Number) {
        self.extrema.points.iter_mut().for_each(|point| point.y = finished(&point.y));
    }

    fn is_decided(&self) -> bool {
        self.is_decided && self.discs.is_decided()
    }
}

impl Graph {
    fn answer(&self, question: Question<'_>, options: &RootOptions) -> Result<Round, Error> {
        let limits = options.context.limits();
        if !(self.constant.is_real() && self.factors.iter().all(|(p, _)| p.is_real())) {
            return Err(Error::undefined("real coefficients are needed for extrema"));
        }
        let order = if let Question::Inflections = question { 2 } else { 1 };
        let slope = (0..order).try_fold(self.factors.clone(), |p, _| derivative(&p, limits))?;
        if slope.iter().any(|(p, _)| p.highest().is_none()) {
            let extrema = super::without_points(question)?;
            return Ok(Round { extrema, discs: Discs(Vec::new()), is_decided: true });
        }
        let discs = Discs::of(&slope, self.working, options)?;
        // At a root of a factor that the derivative keeps, the product is exactly zero.
        let kept: Product =
            self.factors.iter().filter(|(_, exponent)| *exponent > order).cloned().collect();
        let level = Discs::of(&kept, self.working, options)?.0;
        let is_negative = |(p, exponent): &&(Enclosure, u64)| {
            exponent % 2 == 1 && p.terms().last().is_some_and(|(_, c)| c.re.is_negative())
        };
        let ends_rising = slope.iter().filter(is_negative).count() % 2 == 0;
        let rises = rises(ends_rising, discs.0.iter().map(Root::multiplicity));

        let mut points = Vec::new();
        for ((disc, root), kind) in
            discs.0.iter().zip(discs.rounded(options.digits)?).zip(critical_kinds(&rises))
        {
            let is_level =
                disc.is_decided() && level.iter().any(|other| other.center() == disc.center());
            let y = if is_level { self.constant.clone() } else { self.value(&disc.center().re)? };
            points.push(Point { x: exact_or_ball(root.center().re), y, kind, is_endpoint: false });
        }
        let (mut extrema, mut is_decided) = (Extrema::of(points), true);
        match question {
            Question::Critical => {}
            Question::Inflections => {
                extrema.points.retain(|point| point.kind != Kind::Saddle);
                extrema.points.iter_mut().for_each(|point| point.kind = Kind::Inflection);
            }
            Question::ExtremaOn(ends @ [from, to]) => {
                let places: Vec<Sci> = discs.0.iter().map(|disc| disc.center().re).collect();
                let start = places.partition_point(|x| *x < *from || x.contains(from));
                let inside =
                    start..places.partition_point(|x| *x < *to && !x.contains(to)).max(start);
                is_decided =
                    places.iter().all(|x| x.is_exact() || !x.contains(from) && !x.contains(to));
                let end = |k: usize| {
                    let y = self.value(&ends[k].to_sci(self.working))?;
                    let x = Number::from(ends[k].clone()).simplify();
                    Ok::<_, Error>(Point {
                        x,
                        y,
                        kind: end_kinds(&rises, &inside)[k],
                        is_endpoint: true,
                    })
                };
                let points = [&[end(0)?], &extrema.points[inside.clone()], &[end(1)?]].concat();
                let [least, greatest] = [-1, 1].map(|side| contenders(&points, side));
                let is_clear = |tied: &Vec<usize>| {
                    tied.len() == 1 || tied.iter().all(|&k| points[k].y.is_exact())
                };
                is_decided &= is_clear(&least) && is_clear(&greatest);
                extrema = Extrema { points, least, greatest };
            }
        }
        Ok(Round { extrema, discs, is_decided })
    }

    fn value(&self, x: &Sci) -> Result<Number, Error> {
        let mut product = Sci::ONE;
        for (p, exponent) in &self.factors {
            let value = horner(&p.balls(), x, self.working)?;
            let power =
                numtower::try_power(&value, &[*exponent], |a, b| a.mul_at(b, self.working))?;
            product = product.mul_at(&power, self.working)?;
        }
        let constant =
            if self.constant.is_zero() { Sci::ZERO } else { self.constant.to_sci(self.working)? };
        Ok(exact_or_ball(product.add_at(&constant, self.working)?))
    }
}

fn exact_or_ball(x: Sci) -> Number {
    match x.is_exact().then(|| x.value()) {
        Some(Ok(value)) => Number::from(value).simplify(),
        _ => x.into(),
    }
}

/// The points whose values no other certainly passes, upward for a `side` of 1.
fn contenders(points: &[Point], side: i32) -> Vec<usize> {
    let passes =
        |a: &Point, b: &Point| a.y.certain_cmp(&b.y).is_some_and(|order| order as i32 == side);
    (0..points.len()).filter(|&k| !points.iter().any(|other| passes(other, &points[k]))).collect()
}

/// (∏ fᵉ)′ = ∏ fᵉ⁻¹ · Σ e·f′·(the other f). Constant factors stay as they are.
fn derivative(factors: &Product, limits: &Limits) -> Result<Product, Error> {
    let (mut product, mut sum) = (Poly::sparse([(0, Ball::one())]), Poly::sparse([]));
    let mut result = Vec::new();
    for (p, exponent) in factors {
        let varies = p.highest() > Some(0);
        if varies {
            let (f, times) = (p.balls(), crate::coefficient::count::<Ball>(*exponent));
            let slope = f.derivative().map(|c| c.mul_ref(&times));
            sum = sum.checked_mul(&f)?.checked_add(product.checked_mul(&slope)?)?;
            product = product.checked_mul(&f)?;
        }
        result
            .extend(Some((p.clone(), exponent - u64::from(varies))).filter(|factor| factor.1 > 0));
    }
    result.push((Enclosure::new(sum, limits)?, 1));
    Ok(result)
}

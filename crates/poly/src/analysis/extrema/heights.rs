//! The values of a polynomial at the real roots of one of its derivatives.

use std::collections::BTreeMap;

use numtower::{Context, Field, Int, Num, Number, Rat, Rounding, Sci, Stage, Zero, certify};

use super::{Kind, Point};
use crate::analysis::evaluate::horner;
use crate::analysis::isolation::Isolation;
use crate::analysis::typed::Cleared;
use crate::coefficient::{Ball, any_common_denominator};
use crate::exact::dense::{derivative, sign_at};
use crate::exact::{cofactor, primitive_gcd};
use crate::{Enclosure, Error, SparsePoly};

/// The digits that roots get beyond those of their values, which also let a short fraction show.
const GUARD: u64 = 20;

/// A value of the polynomial as typed.
#[derive(Clone)]
pub(super) enum Height {
    Exact(Rat),
    Within(Sci),
}

pub(super) struct Heights {
    pub(super) source: Enclosure,
    pub(super) order: u64,
    pub(super) digits: u64,
    pub(super) polynomial: SparsePoly<Rat>,
    /// The same polynomial, as balls with no radius.
    pub(super) typed: SparsePoly<Ball>,
    /// The roots of the derivative.
    pub(super) line: Isolation,
    /// No rational value at a root has a longer denominator.
    denominator_digits: u64,
    /// For each y tried, the square-free polynomial of the roots where the value is y.
    levels: BTreeMap<Rat, Vec<Int>>,
    /// The irrational roots whose values have been proved rational.
    rational: BTreeMap<usize, Rat>,
}

impl Heights {
    /// `None` if the derivative of this order is zero.
    pub(super) fn new(
        source: Enclosure,
        order: u64,
        digits: u64,
        purpose: &str,
        context: &Context,
    ) -> Result<Option<Self>, Error> {
        context.limits().check_precision(digits as f64)?;
        let polynomial = source.real_midpoints(purpose)?;
        if source.radii().last().is_some_and(|(power, _)| *power >= order) {
            source.certain_degree()?;
        }
        if polynomial.degree() < Some(order) {
            return Ok(None);
        }
        let line = Isolation::new(polynomial.nth_derivative(order), digits, context)?;
        Ok(Some(Self {
            source,
            order,
            digits,
            denominator_digits: denominator_digits(&polynomial),
            typed: polynomial.map(Ball::from_rat),
            polynomial,
            line,
            levels: BTreeMap::new(),
            rational: BTreeMap::new(),
        }))
    }

    /// The points at the roots with these indices.
    pub(super) fn points(
        &mut self,
        chosen: impl Iterator<Item = (usize, Kind)>,
    ) -> Result<Vec<Point>, Error> {
        if !self.source.radii().is_empty() {
            return self.measured_points(&chosen.collect::<Vec<_>>());
        }
        let places = self.places(self.digits)?;
        let is_irrational = self.line.roots.iter().any(|root| root.interval.exact().is_none());
        if is_irrational && self.line.digits < self.digits + GUARD {
            self.line.solve(self.digits + GUARD)?;
        }
        let point = |(k, kind): (usize, Kind)| {
            self.line.context.report(Stage::Evaluating, k, places.len())?;
            Ok(Point { x: places[k].clone(), y: self.rounded(k)?, kind, is_endpoint: false })
        };
        chosen.map(point).collect()
    }

    pub(super) fn endpoint(&self, x: &Rat, kind: Kind) -> Result<Point, Error> {
        let y = match self.source.radii() {
            [] => exact(self.exact_value(x)?),
            _ => self.measured_end(x)?,
        };
        Ok(Point { x: exact(x.clone()), y, kind, is_endpoint: true })
    }

    /// Every root for the polynomial as typed, to so many digits.
    pub(super) fn places(&self, digits: u64) -> Result<Vec<Number>, Error> {
        let other = (self.line.digits != digits)
            .then(|| Isolation::new(self.line.polynomial.clone(), digits, &self.line.context));
        let other = other.transpose()?;
        let roots = other.as_ref().unwrap_or(&self.line).roots.iter();
        Ok(roots
            .map(|root| root.interval.exact().cloned().map_or(root.ball.clone().into(), exact))
            .collect())
    }

    /// Refining ends: an irrational value is on no tie, and a rational one is recognised at last.
    fn rounded(&mut self, k: usize) -> Result<Number, Error> {
        Isolation::until(
            self,
            |heights| &mut heights.line,
            |heights| {
                Ok(match heights.height(k)? {
                    Height::Exact(y) => Some(exact(y)),
                    Height::Within(y) => {
                        let is_final = certify::is_settled(&y, heights.digits)
                            && y.certain_digits() >= Some(GUARD);
                        is_final.then(|| certify::round(&y, heights.digits).into())
                    }
                })
            },
        )
    }

    /// The value at root k, as well as the root is known.
    pub(super) fn height(&mut self, k: usize) -> Result<Height, Error> {
        let root = &self.line.roots[k];
        if let Some(x) = root.interval.exact() {
            return Ok(Height::Exact(self.exact_value(x)?));
        }
        if let Some(y) = self.rational.get(&k) {
            return Ok(Height::Exact(y.clone()));
        }
        let digits = self.line.digits.max(root.ball.precision().unwrap_or(0));
        let y = horner(&self.typed, &root.ball, digits)?;
        match short_fraction(&y, self.denominator_digits) {
            Some(guess) if self.takes(k, &guess)? => {
                self.rational.insert(k, guess.clone());
                Ok(Height::Exact(guess))
            }
            _ => Ok(Height::Within(y)),
        }
    }

    pub(super) fn exact_value(&self, x: &Rat) -> Result<Rat, Error> {
        self.polynomial.limited_value(x, self.line.context.limits())
    }

    /// Whether the value at the irrational root k is exactly `y`. The roots with that value are those of a
    /// gcd, and root k is the only one of them that can lie in its interval.
    fn takes(&mut self, k: usize, y: &Rat) -> Result<bool, Error> {
        if !self.levels.contains_key(y) {
            let dense = |p| Cleared::dense(p, self.line.context.limits());
            let shifted = &self.polynomial - y;
            let common = primitive_gcd(&dense(&shifted)?, &dense(&self.line.polynomial)?);
            let simple = cofactor(&common, &primitive_gcd(&common, &derivative(&common)));
            self.levels.insert(y.clone(), simple);
        }
        let (level, interval) = (&self.levels[y], &self.line.roots[k].interval);
        Ok(sign_at(level, interval.low()) != sign_at(level, interval.high()))
    }
}

fn exact(value: Rat) -> Number {
    Number::from(value).simplify()
}

/// Let s·p have integer coefficients and the degree n, and let L be the leading coefficient of one of its
/// first two derivatives. At a root α of that, Lα is an algebraic integer, and so is Lⁿ·s·p(α).
fn denominator_digits(p: &SparsePoly<Rat>) -> u64 {
    let scale = any_common_denominator(p.terms().map(|(_, c)| c)).log10();
    let (n, leading) =
        (p.degree().unwrap_or(0) as f64, p.leading().map_or(0.0, |c| c.numer().log10()));
    (n * (2.0 * n.log10() + scale + leading) + scale + 2.0) as u64
}

/// Zero if the ball holds it, or else a fraction in it that is too short to be there by chance, with a
/// denominator of at most so many digits.
fn short_fraction(y: &Sci, most: u64) -> Option<Rat> {
    if y.may_be_zero() {
        return Some(Rat::zero());
    }
    let Some(place) = y.certain_place() else { return y.value().ok() };
    let length = most.min(u64::try_from(-place - 4).ok()? / 2);
    // A fraction of this length is a convergent of any number that agrees with it to twice as many places.
    let digits = u64::try_from(y.leading_exponent()? + 2 * length as i64 + 6).ok()?;
    let near = y.round_to(digits, Rounding::HalfEven).value().ok()?;
    let bound = Int::from(10).pow(length);
    near.convergents().take_while(|guess| *guess.denom() < bound).find(|guess| y.contains(guess))
}

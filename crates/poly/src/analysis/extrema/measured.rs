//! The points of a graph whose coefficients have radii.

use std::collections::BTreeMap;

use numtower::{Limits, Number, Rat, Sci, Zero};

use super::heights::Heights;
use super::{Kind, Point};
use crate::analysis::rounding::{GUARD, ball, guarded, horner, shown};
use crate::coefficient::Ball;
use crate::{Enclosure, Error, Poly};

/// More working digits are of no use once the radii make the error this many times that of rounding.
const DOMINANCE: i64 = 1000;

/// Where a point lies.
struct Place {
    /// For the polynomial as typed.
    center: Number,
    /// For any polynomial within the radii.
    range: Number,
}

impl Heights {
    /// The points at the roots with these indices, with all the digits that the radii allow.
    pub(super) fn measured_points(&self, chosen: &[(usize, Kind)]) -> Result<Vec<Point>, Error> {
        let mut working = self.digits + GUARD;
        loop {
            let places = self.measured_places(working.min(Limits::new().precision() + GUARD))?;
            let point = |&(k, kind): &(usize, Kind)| {
                let x = match places[k].range.clone() {
                    Number::Sci(x) => shown(x, self.digits).into(),
                    exact => exact,
                };
                let y = self.measured_value(&places[k], working)?;
                Ok(y.map(|y| Point { x, y, kind, is_endpoint: false }))
            };
            if let Some(points) = chosen.iter().map(point).collect::<Result<_, Error>>()? {
                return Ok(points);
            }
            working *= 2;
        }
    }

    pub(super) fn measured_end(&self, x: &Rat) -> Result<Number, Error> {
        let place = Place { center: x.clone().into(), range: x.clone().into() };
        let mut working = self.digits + GUARD;
        loop {
            match self.measured_value(&place, working)? {
                Some(y) => return Ok(y),
                None => working *= 2,
            }
        }
    }

    fn measured_places(&self, digits: u64) -> Result<Vec<Place>, Error> {
        if self.source.radii().iter().all(|(power, _)| *power < self.order) {
            let fixed = |x: Number| Place { center: x.clone(), range: x };
            return Ok(self.places(digits)?.into_iter().map(fixed).collect());
        }
        let limits = Limits::new();
        let midpoints = self.polynomial.terms().map(|(k, c)| (k, Number::from(c.clone())));
        let error = |(k, radius): &(u64, Rat)| (*k, ball(&Rat::zero(), radius, GUARD).into());
        let terms = midpoints.chain(self.source.radii().iter().map(error));
        let terms = terms.map(|(k, c)| Ok((k, Ball::of(&c, &limits)?)));
        let balls = Poly::sparse(terms.collect::<Result<Vec<_>, Error>>()?);
        let roots = Enclosure::new(balls.nth_derivative(self.order))?
            .roots_with(&guarded(digits, &limits))?;
        let real = roots.iter().filter(|root| root.is_real());
        Ok(real
            .map(|root| Place {
                center: root.center().re.into(),
                range: Number::from(root.value().re).simplify(),
            })
            .collect())
    }

    /// Holds the values of all the polynomials within the radii. `None` if more working digits
    /// would show more of it.
    fn measured_value(&self, place: &Place, working: u64) -> Result<Option<Number>, Error> {
        let value = |x: &Number, radii: &[(u64, Rat)]| {
            let exact = self.polynomial.terms().map(|(k, c)| (k, c.to_sci(working)));
            let mut terms: BTreeMap<_, _> = exact.collect();
            for (k, radius) in radii {
                terms.insert(*k, ball(&self.polynomial.coefficient(*k), radius, working));
            }
            let x = if x.is_zero() { Sci::ZERO } else { x.to_sci(working)? };
            horner(terms.into_iter(), &x, working)
        };
        let y = value(&place.range, self.source.radii())?;
        let is_final = y.certain_digits().is_none_or(|certain| certain >= self.digits + GUARD / 2)
            || working >= Limits::new().precision()
            || value(&place.center, &[])?.radius() * DOMINANCE <= y.radius();
        Ok(is_final.then(|| shown(y, self.digits).into()))
    }
}

//! The points of a graph whose coefficients have radii.

use numtower::certify::{self, Decision, Refinement};
use numtower::{Number, Rat, Sci, Zero};

use super::heights::Heights;
use super::{Kind, Point};
use crate::analysis::evaluate::horner;
use crate::roots::RootOptions;
use crate::{Enclosure, Error};

/// More working digits are of no use once the radii make the error this many times that of rounding.
const DOMINANCE: i64 = 1000;

/// Where a point lies for the polynomial as typed, and for any polynomial within the radii.
type Place = [Number; 2];

impl Heights {
    /// The points at the roots with these indices, with all the digits that the radii allow.
    pub(super) fn measured_points(&self, chosen: &[(usize, Kind)]) -> Result<Vec<Point>, Error> {
        let values = self.measured_values(|working| {
            let places = self.measured_places(working)?;
            Ok(chosen.iter().map(|&(k, _)| places[k].clone()).collect())
        })?;
        let point = |([x, y], &(_, kind)): (Place, _)| Point { x, y, kind, is_endpoint: false };
        Ok(values.into_iter().zip(chosen).map(point).collect())
    }

    pub(super) fn measured_end(&self, x: &Rat) -> Result<Number, Error> {
        let values = self.measured_values(|_| Ok(vec![[x.clone().into(), x.clone().into()]]))?;
        Ok(values[0][1].clone())
    }

    fn measured_places(&self, digits: u64) -> Result<Vec<Place>, Error> {
        if self.source.radii().iter().all(|(power, _)| *power < self.order) {
            return Ok(self.places(digits)?.into_iter().map(|x| [x.clone(), x]).collect());
        }
        let context = &self.line.context;
        let slope =
            Enclosure::new(self.source.balls().nth_derivative(self.order), context.limits())?;
        let roots =
            slope.roots_with(&RootOptions::new().context(context.clone()).guarded(digits))?;
        let real = roots.iter().filter(|root| root.is_real());
        Ok(real
            .map(|root| [root.center().re.into(), Number::from(root.value().re).simplify()])
            .collect())
    }

    /// Each place, and a ball that holds the values there of all the polynomials within the radii.
    fn measured_values(
        &self,
        places: impl Fn(u64) -> Result<Vec<Place>, Error>,
    ) -> Result<Vec<[Number; 2]>, Error> {
        let measured = self.source.balls();
        let decision =
            Refinement::new(self.digits, &self.line.context).up_to(u64::MAX).until(|working| {
                let ball = |x: &Number| if x.is_zero() { Ok(Sci::ZERO) } else { x.to_sci(working) };
                let (mut found, mut is_final) = (Vec::new(), true);
                for [center, range] in places(working)? {
                    let y = horner(&measured, &ball(&range)?, working)?;
                    is_final &= certify::is_settled(&y, self.digits)
                        || horner(&self.typed, &ball(&center)?, working)?.radius() * DOMINANCE
                            <= y.radius();
                    let x = if let Number::Sci(x) = &range {
                        certify::round(x, self.digits).into()
                    } else {
                        range
                    };
                    found.push([x, certify::round(&y, self.digits).into()]);
                }
                Ok::<_, Error>(Decision::new(found, is_final))
            });
        decision.map(Decision::into_value)
    }
}

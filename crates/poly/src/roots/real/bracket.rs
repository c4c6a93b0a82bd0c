//! Narrows an interval around one simple positive root, by bisection and then by Newton's method.
//!
//! Put N = p(z)/p′(z), and let M bound |p″|/2 within 2|N| of z. If h = 4M|N|/|p′(z)| is below 1, then
//! on the edge of that disc the tangent outweighs the rest of p, so by Rouché's theorem the disc
//! holds one root. That root is real, and within M·(2|N|)²/|p′(z)| = h|N| of z − N. So each step of
//! Newton's method proves its own result.

use numtower::Int;

use super::terms::{Terms, sign};
use crate::Error;
use crate::roots::binary::{Ball, Point, Wide};
use crate::roots::root_set::majorant;
use crate::roots::work::Work;

/// A polynomial p beside x·p′.
pub(super) struct Curve {
    pub value: Terms,
    slope: Terms,
}

impl Curve {
    pub fn new(value: Terms) -> Self {
        Self { slope: value.euler(0), value }
    }

    /// A radius around z in which p has no root but the one of this multiplicity at z or next to it.
    /// `leading` is a lower bound on the Taylor coefficient of that order there.
    ///
    /// Within R of z, that coefficient changes by at most (multiplicity + 1)·R times the majorant
    /// of the next. If that is below its size, the divided differences of that order are not zero.
    pub fn clearance(&self, z: &Point, multiplicity: u64, leading: Wide) -> Wide {
        let change =
            |x: &Point| self.value.majorant(multiplicity + 1, x) * (multiplicity + 2) as f64;
        let mut reach = (leading / change(z)).exponent().min(z.top() - 2);
        while change(&(z + &two_to(reach))).shifted(reach) >= leading {
            reach -= 1;
        }
        Wide::two_to(reach)
    }
}

pub(super) fn two_to(exponent: i64) -> Point {
    Point { exponent, ..Point::real(Int::ONE) }
}

/// The ends of a real ball whose radius is a power of two.
pub(super) fn ends(ball: &Ball) -> [Point; 2] {
    let radius = two_to(ball.radius.exponent());
    [&ball.center - &radius, &ball.center + &radius]
}

fn is_below(a: &Point, b: &Point) -> bool {
    (a - b).re.is_negative()
}

/// What one step of Newton's method has shown.
#[derive(Clone)]
struct Step {
    /// Holds the root inside. Its radius is a power of two.
    ball: Ball,
    /// Where the step began, and a lower bound on |p′| there.
    start: (Point, Wide),
    /// A step from an error ε leaves one of about 2^curvature·ε².
    curvature: i64,
    /// The bits that cancel in the value and in the slope.
    losses: [i64; 2],
}

/// An open interval that holds exactly one root, which is simple.
#[derive(Clone)]
pub(super) struct Bracket {
    ends: [Point; 2],
    /// The part of it that bisection has left.
    rest: [Point; 2],
    /// The sign of p below the root.
    sign: i32,
    guess: Option<Point>,
    /// The working bits beyond those that seem necessary.
    spare: i64,
    step: Option<Step>,
}

impl Bracket {
    pub fn new(ends: [Point; 2], sign: i32, guess: Option<Point>) -> Self {
        let guess = guess.filter(|x| is_below(&ends[0], x) && is_below(x, &ends[1]));
        Self { rest: ends.clone(), ends, sign, guess, spare: 32, step: None }
    }

    /// A ball inside the interval that holds the root, and is at most 2^-bits of its size. The
    /// radius is a power of two.
    pub fn narrow(&mut self, curve: &Curve, bits: i64, work: &Work<'_>) -> Result<Ball, Error> {
        work.allow_bits(bits)?;
        loop {
            work.check()?;
            let Some(last) = &self.step else {
                self.search(curve, work)?;
                continue;
            };
            let (z, error) = (&last.ball.center, last.ball.radius.exponent());
            let mut goal = z.top() - 2 - bits;
            if error <= goal {
                return Ok(last.ball.clone());
            }
            // The steps form a chain whose last one just reaches the target.
            while goal < 2 * error + last.curvature + 3 && goal < error - 8 {
                goal = (goal - last.curvature).div_euclid(2) - 2;
            }
            let goal = goal.min(error - 2);
            let value_bits = z.top() - goal + last.losses[0] + self.spare;
            let slope_bits = error - goal + last.losses[1] + self.spare;
            let value = curve.value.value(&z.clone().into(), value_bits);
            match self.newton(curve, z, &value, slope_bits, Some(goal)) {
                Some(next) if next.ball.radius < last.ball.radius => self.step = Some(next),
                _ => self.raise_precision(work)?,
            }
        }
    }

    /// A lower bound on the distance from the center of the last ball to every other root.
    pub fn gap(&self, curve: &Curve) -> Wide {
        let Some(Step { ball, start: (z, slope), .. }) = &self.step else { return Wide::ZERO };
        curve.clearance(z, 1, *slope).minus_down((z - &ball.center).abs() + ball.radius)
    }

    /// The radius of a circle around the root, on which |p| is above the sum of the `radii`. It is so on
    /// a circle twenty times as wide too. Within r of the root, which is within d of where the last step
    /// began, |p′| has changed by at most 2(d + r) times the majorant of order 2.
    pub fn spread(&self, curve: &Curve, radii: &[(u64, Wide)]) -> Option<Wide> {
        let Step { ball, start: (z, slope), .. } = self.step.as_ref()?;
        let holds = |radius: Wide| {
            let reach = ((z - &ball.center).abs() + ball.radius + radius).up();
            let far = z + &two_to((reach.exponent() + 1).max(z.top() - 96));
            let least = slope.minus_down(curve.value.majorant(2, &far) * reach * 2.0) * radius;
            least.down() > majorant(radii, far.abs())
        };
        let (radius, wide) =
            (majorant(radii, z.abs()) / *slope * 1.02, self.gap(curve).shifted(-3));
        (radius * 20.0 < wide && holds(radius) && holds(wide)).then_some(radius)
    }

    fn raise_precision(&mut self, work: &Work<'_>) -> Result<(), Error> {
        self.spare *= 2;
        work.allow_bits(self.spare / 4)
    }

    /// Tries one point: Newton's method starts there, or its sign cuts the interval.
    fn search(&mut self, curve: &Curve, work: &Work<'_>) -> Result<(), Error> {
        let z = self.guess.take().unwrap_or_else(|| self.split());
        let bits = z.bits() + self.spare;
        work.allow_bits(z.bits())?;
        let value = curve.value.value(&z.clone().into(), bits);
        self.step = self.newton(curve, &z, &value, bits, None);
        match sign(&value) {
            Some(sign) => self.rest[usize::from(sign != self.sign)] = z,
            None if self.step.is_none() => self.raise_precision(work)?,
            None => {}
        }
        Ok(())
    }

    /// The middle of what is left. A root is often far nearer to an end than the interval is long,
    /// so there the bisection is on the exponent of its distance from that end.
    fn split(&self) -> Point {
        let length = (&self.ends[1] - &self.ends[0]).top();
        for side in 0..2 {
            let end = &self.ends[side];
            let (near, far) = (&self.rest[side] - end, (&self.rest[1 - side] - end).top());
            let exponent = match near.is_zero() {
                true if far < length - 1 => 2 * far - length - 1,
                false if far - near.top() >= 4 => far.midpoint(near.top()) - 1,
                _ => continue,
            };
            let offset = two_to(exponent);
            return if side == 0 { end + &offset } else { end - &offset }.cut(exponent - 4);
        }
        let [low, high] = &self.rest;
        let sum = low + high;
        Point { exponent: sum.exponent - 1, ..sum }.cut((high - low).top() - 5)
    }

    /// The step from z, if the bound at the top of this file proves it and it stays in the interval.
    fn newton(
        &self,
        curve: &Curve,
        z: &Point,
        value: &Ball,
        bits: i64,
        goal: Option<i64>,
    ) -> Option<Step> {
        let x = Ball::from(z.clone()).shortened(bits + 64);
        let scaled_slope = curve.slope.value(&x, bits);
        let step = value.div(&scaled_slope, bits)?.mul(&x, bits);
        let (size, slope) = (step.upper(), (scaled_slope.lower() / x.upper()).down());
        if size.exponent() >= z.top() - 3 {
            return None;
        }
        let far = x.center.top() - 96;
        let far = &z.clone().cut(far) + &two_to((size.exponent() + 3).max(far + 2));
        let curvature = (curve.value.majorant(2, &far) * 4.0 / slope).up();
        if curvature * size > Wide::two_to(-4) {
            return None;
        }
        let radius = (step.radius + curvature * size * size).up().exponent();
        let radius = radius.max(goal.unwrap_or(z.top() - bits) - 3) + 2;
        // A power of two of over twice the radius also covers the cut.
        let center = z - &step.center.cut(radius - 4);
        let ball = Ball { center: center.cut(radius - 4), radius: Wide::two_to(radius) };
        let [low, high] = ends(&ball);
        let is_inside = is_below(&self.ends[0], &low) && is_below(&high, &self.ends[1]);
        let loss = |order, part: Wide| (curve.value.majorant(order, &far) / part).exponent().max(0);
        is_inside.then(|| Step {
            losses: match &self.step {
                Some(last) => last.losses,
                None => [loss(0, slope * z.abs()), loss(1, slope)],
            },
            ball,
            start: (z.clone(), slope),
            curvature: curvature.exponent().max(-z.top()) + 1,
        })
    }
}

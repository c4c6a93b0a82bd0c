//! Proving that a root lies near a point, apart from the iteration that found the point.
//!
//! Everything rests on evaluation over a whole interval X. It succeeds only if no divisor can be
//! zero and no argument can leave its function's domain, so the function is then continuous on X.
//!
//! - *Sign change.* A continuous function with certain, opposite signs at the ends of X has a root
//!   inside. Without the continuity it might have a pole instead.
//! - *Interval Newton.* Let c be the middle of X, and N = c − f(c)/f'(X). The slope of the chord
//!   from c to any z in X is an average of f' along it, so it lies in the convex set f'(X). Then
//!   z ↦ c − f(c)/slope maps X continuously into N. If N lies in X, that map has a fixed point,
//!   which is a root, and it is the only one, as no chord is level. This holds for complex X too.
//!
//! With measured constants, each argument holds for every function within their radii.

use std::fmt;

use numtower::{Complex, Int, Number, Ordered, Rounding, Sci, Tower, Zero};

use super::function::Mapping;
use super::iterand::Working;
use super::magnitude::{noise, number, size, sum};
use super::{Function, Iterand, Jet};

/// An interval over which evaluation fails is halved at most this often.
const MOST_HALVINGS: u32 = 5;

/// A proved sign change is bisected this often, so that it decides the rounding of the last digit.
const NARROWINGS: u32 = 14;

/// Why a root is known to lie within a radius.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Proof {
    /// The function is exactly zero at a point there.
    ExactZero,
    /// An interval Newton step maps a neighbourhood into itself.
    IntervalNewton,
    /// The function is continuous on an interval and has opposite signs at its ends.
    SignChange,
}

impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::ExactZero => "an exact zero",
            Self::IntervalNewton => "an interval Newton step",
            Self::SignChange => "a sign change",
        })
    }
}

/// A number whose radius holds a root, by proof or else by estimate.
#[derive(Clone, Debug)]
pub(super) struct Located {
    pub ball: Number,
    pub proof: Option<Proof>,
}

/// A short decimal of about this size, and no smaller.
pub(super) fn decimal_of_size(size: f64) -> Sci {
    let exponent = size.floor() - 1.0;
    Sci::exact(Int::from(10f64.powf(size - exponent).ceil() as i64), exponent as i64)
}

/// `Sci` or `Complex<Sci>`.
trait Region: Iterand + Tower {
    fn from_parts(parts: Complex<Sci>) -> Self;

    fn parts(&self) -> Complex<Sci>;

    fn grown(&self, radius: &Sci) -> Self;
}

impl Region for Sci {
    fn from_parts(parts: Complex<Sci>) -> Self {
        parts.re
    }

    fn parts(&self) -> Complex<Sci> {
        self.clone().into()
    }

    fn grown(&self, radius: &Sci) -> Self {
        // A zero would take the radius's first digit for its last place, and lose all below it.
        let digits = self.precision().unwrap_or(Sci::DEFAULT_DIGITS);
        match radius.leading_exponent().filter(|_| self.is_zero()) {
            Some(lead) => Sci::ZERO.with_last_place(lead - digits as i64).widened(radius),
            None => self.clone().widened(radius),
        }
    }
}

impl Region for Complex<Sci> {
    fn from_parts(parts: Complex<Sci>) -> Self {
        parts
    }

    fn parts(&self) -> Complex<Sci> {
        self.clone()
    }

    fn grown(&self, radius: &Sci) -> Self {
        self.as_ref().map(|part| part.grown(radius))
    }
}

/// A function on regions, at one precision.
struct Prover<'a, R> {
    function: &'a Mapping<R>,
    digits: u64,
}

impl<R: Region> Prover<'_, R> {
    fn jet(&self, x: &R, order: u8) -> Option<Jet<R>> {
        (self.function)(Jet::varying(x.clone(), order), self.digits).ok()
    }

    /// The interval Newton step, on a region some times as wide as the plain step is long.
    fn newton(&self, center: &R, widest: f64) -> Option<Located> {
        let at_center = self.jet(center, 1)?;
        let value = at_center.value();
        let reach = sum(size(value), noise(value)) - size(at_center.first());
        let radii = [0.1, 0.3, 0.6].map(|margin| reach + margin);
        radii.into_iter().filter(|radius| radius.is_finite() && *radius <= widest).find_map(
            |radius| {
                let radius = decimal_of_size(radius);
                let step = value.checked_div(self.jet(&center.grown(&radius), 1)?.first()).ok()?;
                let is_short =
                    |part: &Sci| part.abs().certain_cmp(&radius).is_some_and(|order| order.is_lt());
                let Complex { re, im } = step.parts();
                let ball = center.sub_ref(&step).into();
                (is_short(&re) && is_short(&im))
                    .then_some(Located { ball, proof: Some(Proof::IntervalNewton) })
            },
        )
    }

    /// The shortest decimal within about `radius` of `center`, if it is exactly a root.
    fn exact_zero(&self, center: &R, radius: f64) -> Option<Located> {
        let shortened = |part: Sci| match part.leading_exponent().map(|lead| lead as f64 - radius) {
            Some(digits) if digits >= 0.0 => {
                part.round_to(digits.min(self.digits as f64) as u64, Rounding::HalfEven)
            }
            _ => Sci::ZERO,
        };
        let point = R::from_parts(center.parts().map(shortened)).to_working(self.digits);
        let is_near = size(&point.sub_ref(center)) <= radius + 0.2;
        let ball = R::from_parts(point.parts().map(|part| part.to_exact())).into();
        (is_near && self.jet(&point, 0)?.value().is_zero())
            .then_some(Located { ball, proof: Some(Proof::ExactZero) })
    }

    /// Tries `otherwise` at each radius if interval Newton fails, and last an exact zero.
    fn prove(
        &self,
        center: &R,
        radii: &[f64],
        otherwise: impl Fn(f64) -> Option<Located>,
    ) -> Option<Located> {
        let widest = *radii.last()?;
        let found =
            self.newton(center, widest).or_else(|| radii.iter().find_map(|&r| otherwise(r)));
        let exact = match &found {
            Some(found) => {
                let center = R::from_number(found.ball.clone()).ok()?.to_working(self.digits);
                self.exact_zero(&center, noise(&found.ball).max(size(&center) - self.digits as f64))
            }
            None => radii.iter().find_map(|&radius| self.exact_zero(center, radius)),
        };
        exact.or(found)
    }
}

impl Prover<'_, Sci> {
    fn is_continuous(&self, center: &Sci, radius: &Sci, halvings: u32) -> bool {
        self.jet(&center.grown(radius), 0).is_some()
            || halvings > 0 && {
                let half = radius / 2;
                let side = |end: Sci| self.is_continuous(&self.point(end), &half, halvings - 1);
                side(center.to_exact() - &half) && side(center.to_exact() + &half)
            }
    }

    /// The same number to the last digit, with a precision to compute at.
    fn point(&self, x: Sci) -> Sci {
        if x.is_zero() { Sci::ZERO } else { x.with_precision(self.digits) }
    }

    fn sign_change(&self, center: &Sci, radius: f64) -> Option<Located> {
        let (mut center, mut radius) = (center.clone(), decimal_of_size(radius));
        let sign = |x: Sci| self.jet(&self.point(x), 0)?.value().certain_sign();
        let below = sign(center.to_exact() - &radius)?;
        if below * sign(center.to_exact() + &radius)? > 0
            || !self.is_continuous(&center, &radius, MOST_HALVINGS)
        {
            return None;
        }
        for _ in 0..NARROWINGS {
            let Some(middle) = sign(center.to_exact()) else { break };
            radius = &radius / 2;
            let step = if below * middle <= 0 { -&radius } else { radius.clone() };
            center = self.point(center.to_exact() + step);
        }
        Some(Located { ball: center.grown(&radius).into(), proof: Some(Proof::SignChange) })
    }
}

impl<T: Iterand> Function<T> {
    /// Looks for a root near `x`, within each of the rising `radii`, which are sizes.
    pub(super) fn prove(&self, x: &T, radii: &[f64], digits: u64) -> Option<Located> {
        let center = Complex::<Sci>::zero().constant(&number(x), digits).ok()?.to_working(digits);
        let as_real =
            self.on_intervals.as_ref().filter(|_| size(&center.im) <= radii[radii.len() - 1]);
        let real = as_real.and_then(|function| {
            let prover = Prover { function, digits };
            prover.prove(&center.re, radii, |radius| prover.sign_change(&center.re, radius))
        });
        real.or_else(|| {
            let function = self.on_rectangles.as_ref().filter(|_| self.is_complex(x))?;
            Prover { function, digits }.prove(&center, radii, |_| None)
        })
    }

    /// Whether the function is certainly not zero anywhere within `radius` of `x`.
    pub(super) fn has_no_root(&self, x: &T, radius: f64, digits: u64) -> bool {
        fn excludes<R: Region>(
            function: Option<&Mapping<R>>,
            x: &Number,
            radius: &Sci,
            digits: u64,
        ) -> Option<bool> {
            let region = R::zero().constant(x, digits).ok()?.grown(radius);
            Some(!Prover { function: function?, digits }.jet(&region, 0)?.value().may_be_zero())
        }
        let radius = decimal_of_size(radius);
        match self.is_complex(x) {
            true => excludes(self.on_rectangles.as_ref(), &number(x), &radius, digits),
            false => excludes(self.on_intervals.as_ref(), &number(x), &radius, digits),
        }
        .unwrap_or(false)
    }

    pub(super) fn has_intervals(&self) -> bool {
        self.on_intervals.is_some() || self.on_rectangles.is_some()
    }

    /// The value at `x` plus `offset`, as a ball of so many digits.
    pub(super) fn value_beside(&self, x: &T, offset: &Sci, digits: u64) -> Option<Number> {
        let mut point = Complex::<Sci>::zero().constant(&number(x), digits).ok()?;
        point.re = point.re.add_at(offset, digits).ok()?;
        let point = point.to_working(digits);
        Some(match self.is_complex(x) {
            true => Prover { function: self.on_rectangles.as_ref()?, digits }
                .jet(&point, 0)?
                .value()
                .clone()
                .into(),
            false => Prover { function: self.on_intervals.as_ref()?, digits }
                .jet(&point.re, 0)?
                .value()
                .clone()
                .into(),
        })
    }

    fn is_complex(&self, x: &T) -> bool {
        matches!(number(x), Number::Complex(_))
    }
}

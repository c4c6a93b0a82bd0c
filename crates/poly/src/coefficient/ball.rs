//! Exact midpoints with radii. Unlike a `Sci`, a ball never rounds its midpoint.

use std::fmt;
use std::ops::Neg;

use numtower::{Complex, ErrorKind, Field, Int, Limits, Num, Number, One, Rat, Tower, Zero};

use crate::Error;

/// The bits that a rounded bound keeps.
const BOUND_BITS: i64 = 40;

/// The complex numbers within `radius` of `midpoint`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Ball {
    midpoint: Complex<Rat>,
    radius: Rat,
    /// Whether the uncertainty has an imaginary part.
    off_axis: bool,
}

impl Ball {
    pub fn new(midpoint: Complex<Rat>, radius: Rat, off_axis: bool) -> Self {
        Self { off_axis: off_axis && !radius.is_zero(), midpoint, radius: shortened(radius) }
    }

    pub fn of(number: &Number, limits: &Limits) -> Result<Self, Error> {
        let radius =
            if number.is_exact() { Rat::zero() } else { number.radius().value_within(limits)? };
        let off_axis = matches!(number, Number::Complex(z) if !z.im.is_exact());
        Ok(Self::new(number.to_complex_rat(limits)?, radius, off_axis))
    }

    /// Whether every value that this stands for is real.
    pub fn is_real(&self) -> bool {
        self.midpoint.is_real() && !self.off_axis
    }

    pub fn midpoint(&self) -> &Complex<Rat> {
        &self.midpoint
    }

    pub fn radius(&self) -> &Rat {
        &self.radius
    }

    pub fn into_parts(self) -> (Complex<Rat>, Rat) {
        (self.midpoint, self.radius)
    }

    /// An upper bound on the modulus of the midpoint.
    pub fn size(&self) -> Rat {
        shortened(self.modulus(1))
    }

    /// The modulus of the midpoint, rounded down for `up` 0 and up for 1: the square is cut to an
    /// integer n, and ⌊√n⌋ ≤ √(n + f) < ⌊√n⌋ + 1 for any f below 1.
    fn modulus(&self, up: u8) -> Rat {
        let Complex { re, im } = &self.midpoint;
        if re.is_zero() || im.is_zero() {
            return (re + im).abs();
        }
        let square = self.midpoint.abs_squared();
        let shift = BOUND_BITS
            - (square.numer().bit_length() as i64 - square.denom().bit_length() as i64) / 2;
        let whole = (square * Rat::dyadic(Int::ONE, 2 * shift)).floor();
        Rat::dyadic(whole.sqrt() + up, -shift)
    }

    fn plus(&self, other: &Self) -> Self {
        Self::new(
            self.midpoint.add_ref(&other.midpoint),
            &self.radius + &other.radius,
            self.off_axis || other.off_axis,
        )
    }

    fn minus(&self, other: &Self) -> Self {
        Self::new(
            self.midpoint.sub_ref(&other.midpoint),
            &self.radius + &other.radius,
            self.off_axis || other.off_axis,
        )
    }

    /// |(a + δ)(b + ε) − ab| ≤ |a|·s + |b|·r + r·s, for |δ| ≤ r and |ε| ≤ s.
    fn times(&self, other: &Self) -> Self {
        let (a, b) = (&self.midpoint, &other.midpoint);
        let midpoint =
            if a.is_real() && b.is_real() { (&a.re * &b.re).into() } else { a.mul_ref(b) };
        let mut radius = Rat::zero();
        if !other.is_exact() {
            radius += self.size() * &other.radius;
        }
        if !self.is_exact() {
            radius += (other.size() + &other.radius) * &self.radius;
        }
        Self::new(midpoint, radius, !self.is_real() || !other.is_real())
    }

    fn over(&self, divisor: &Self) -> Self {
        self.checked_div(divisor).unwrap_or_else(|error| panic!("{error}"))
    }
}

/// A bound itself while it is short, and otherwise a short dyadic number just above it.
fn shortened(bound: Rat) -> Rat {
    let (above, below) = (bound.numer().bit_length() as i64, bound.denom().bit_length() as i64);
    if above.min(below) <= 2 * BOUND_BITS {
        return bound;
    }
    let shift = BOUND_BITS - (above - below);
    let whole = (bound.numer() << shift.max(0)).quo(&(bound.denom() << (-shift).max(0)));
    Rat::dyadic(whole + 1, -shift)
}

impl From<Complex<Rat>> for Ball {
    fn from(midpoint: Complex<Rat>) -> Self {
        Self::new(midpoint, Rat::zero(), false)
    }
}

impl Num for Ball {
    fn from_int(value: &Int) -> Self {
        Self::from_rat(&value.clone().into())
    }

    fn mul_ref(&self, other: &Self) -> Self {
        self.times(other)
    }

    /// A power of a fraction needs no gcd. The radius of a product depends only on the sizes of
    /// the midpoints, so it follows the squarings of a ball that holds just a bound on the size.
    fn pow(&self, exponent: u64) -> Self {
        let a = &self.midpoint;
        let midpoint = if a.is_real() { a.re.pow(exponent).into() } else { a.pow(exponent) };
        if self.is_exact() {
            return midpoint.into();
        }
        let of_size = |ball: Self| Self::new(ball.size().into(), ball.radius, false);
        let times = |a: &Self, b: &Self| of_size(a.times(b));
        let power =
            numtower::power(&of_size(self.clone()), exponent, times).unwrap_or_else(Self::one);
        Self::new(midpoint, power.radius, !self.is_real())
    }

    fn may_be_zero(&self) -> bool {
        if self.is_exact() { self.midpoint.is_zero() } else { self.modulus(0) <= self.radius }
    }

    fn is_exact(&self) -> bool {
        self.radius.is_zero()
    }

    fn to_number(&self) -> Option<Number> {
        self.is_exact().then(|| self.midpoint.clone().into())
    }

    fn holding(number: Number) -> Option<numtower::Result<Self>> {
        Some(Complex::from_number(number).map(Self::from))
    }

    fn visit_fractions(&self, visit: &mut impl FnMut(&Int, &Int)) -> bool {
        self.midpoint.visit_fractions(visit) && self.radius.visit_fractions(visit)
    }
}

impl Field for Ball {
    /// |1/(b + ε) − 1/b| ≤ s/(|b|·(|b| − s)), for |ε| ≤ s < |b|.
    fn checked_div(&self, divisor: &Self) -> numtower::Result<Self> {
        if divisor.is_zero() {
            return Err(numtower::Error::division_by_zero());
        }
        if divisor.may_be_zero() {
            return Err(numtower::Error::new(ErrorKind::Undecided, "the divisor may be zero"));
        }
        let b = &divisor.midpoint;
        let mut inverse = Self::from(if b.is_real() { b.re.inv()?.into() } else { b.inv()? });
        if !divisor.is_exact() {
            let least = divisor.modulus(0);
            inverse.radius = &divisor.radius / ((&least - &divisor.radius) * &least);
            inverse.off_axis = !divisor.is_real();
        }
        Ok(self.times(&inverse))
    }

    fn from_rat(value: &Rat) -> Self {
        Complex::<Rat>::from(value.clone()).into()
    }
}

impl Zero for Ball {
    fn zero() -> Self {
        Complex::zero().into()
    }

    fn is_zero(&self) -> bool {
        self.midpoint.is_zero() && self.is_exact()
    }
}

impl One for Ball {
    fn one() -> Self {
        Complex::one().into()
    }
}

impl Neg for Ball {
    type Output = Self;

    fn neg(self) -> Self {
        Self { midpoint: -self.midpoint, ..self }
    }
}

impl fmt::Display for Ball {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}±{}", self.midpoint, self.radius)
    }
}

numtower::operators! { Ball: add = Ball::plus, sub = Ball::minus, mul = Ball::times, div = Ball::over }

//! Disc arithmetic: each result contains the operation's value for all points of its operands.

mod dpe;
mod point;

use super::Mag;
use crate::Int;
pub use dpe::{ComplexDpe, divide, length};
pub use point::Point;

/// Quotients of up to this many bits are computed in doubles.
const DOUBLE_BITS: i64 = 48;

/// A closed disc.
#[derive(Clone, Debug)]
pub struct ComplexBall {
    pub center: Point,
    pub radius: Mag,
}

/// A bound on the move of a point whose parts are each rounded to a multiple of 2^exponent.
fn rounding(exponent: i64) -> Mag {
    Mag::new(1.5, exponent)
}

impl From<Point> for ComplexBall {
    fn from(center: Point) -> Self {
        Self { center, radius: Mag::ZERO }
    }
}

impl ComplexBall {
    pub fn integer(value: i64) -> Self {
        Point::real(Int::from(value)).into()
    }

    /// An upper bound on the size of every point.
    pub fn upper(&self) -> Mag {
        (self.center.abs() + self.radius).up()
    }

    /// A lower bound on the size of every point.
    pub fn lower(&self) -> Mag {
        self.center.abs().minus_down(self.radius)
    }

    pub fn widened(self, by: Mag) -> Self {
        Self { radius: (self.radius + by).up(), ..self }
    }

    /// A disc around this one whose center has no bit below 2^exponent.
    pub fn cut(self, exponent: i64) -> Self {
        if exponent <= self.center.exponent || self.center.is_zero() {
            return self;
        }
        Self { center: self.center.at_exponent(exponent), ..self }.widened(rounding(exponent))
    }

    /// A disc around this one whose center has about `bits` bits at most.
    pub fn shortened(self, bits: i64) -> Self {
        let exponent = self.center.top() - bits;
        self.cut(exponent)
    }

    pub fn conj(&self) -> Self {
        Self { center: self.center.conj(), radius: self.radius }
    }

    pub fn neg(&self) -> Self {
        Self { center: self.center.neg(), radius: self.radius }
    }

    /// The sum, to `bits` bits of the larger term.
    pub fn add(self, other: Self, bits: i64) -> Self {
        let terms = [&self.center, &other.center].into_iter().filter(|term| !term.is_zero());
        let exponent = terms.map(Point::top).max().unwrap_or(0) - bits;
        let (a, b) = (self.cut(exponent), other.cut(exponent));
        Self { center: &a.center + &b.center, radius: a.radius }.widened(b.radius)
    }

    /// (a + s)(b + t) − ab = at + sb + st.
    pub fn mul(&self, other: &Self, bits: i64) -> Self {
        let (a, b) = (self.center.abs(), other.center.abs());
        let radius = (a * other.radius + self.radius * (b + other.radius)).up();
        Self { center: &self.center * &other.center, radius }.shortened(bits)
    }

    pub fn pow(&self, power: u64, bits: i64) -> Self {
        crate::power(self, power, |a, b| a.mul(b, bits)).unwrap_or_else(|| Self::integer(1))
    }

    /// The quotient, unless the divisor may be zero.
    ///
    /// (a + s)/(b + t) − a/b = (s − t·a/b)/(b + t), and the rounding of a/b comes on top.
    pub fn div(&self, divisor: &Self, bits: i64) -> Option<Self> {
        if bits <= DOUBLE_BITS {
            return self.div_in_doubles(divisor);
        }
        let (a, b) = (self.clone().shortened(bits + 4), divisor.clone().shortened(bits + 4));
        let radius = a.quotient_radius(&b)?;
        let norm = &b.center.re * &b.center.re + &b.center.im * &b.center.im;
        let product = &a.center * &b.center.conj();
        let scaled = product.at_exponent(product.top() - bits - 4 - norm.bit_length() as i64);
        let exponent = scaled.exponent - 2 * b.center.exponent;
        let center = Point { re: scaled.re.quo(&norm), im: scaled.im.quo(&norm), exponent };
        // Both the scaling and the division round, each by less than a unit of the result.
        let rounded = if product.is_zero() { Mag::ZERO } else { rounding(exponent + 1) };
        Some(Self { center, radius }.widened(rounded))
    }

    /// Each operand is off by 2·2⁻⁵³, their quotient by 6·2⁻⁵³ more, and its point by 3·2⁻⁵³.
    fn div_in_doubles(&self, divisor: &Self) -> Option<Self> {
        let radius = self.quotient_radius(divisor)?;
        let quotient = self.center.approximate() / divisor.center.approximate();
        Some(
            Self { center: Point::round(quotient, 52), radius }
                .widened(quotient.abs().shifted(-49)),
        )
    }

    fn quotient_radius(&self, divisor: &Self) -> Option<Mag> {
        let size = divisor.center.abs();
        let least = size.minus_down(divisor.radius);
        let quotient = self.center.abs() / size;
        (!least.is_zero()).then(|| ((self.radius + quotient * divisor.radius) / least).up())
    }
}

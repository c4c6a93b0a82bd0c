//! Any number of the tower, chosen at run time.

mod arithmetic;
mod convert;
mod functions;
mod integer_power;
mod nan;
mod operator;
mod text;

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::cmp::Ordering;

use num_traits::{One, Zero};

use crate::expr::Function;
use crate::operators::by_reference;
use crate::{Complex, Field, Int, Limits, Num, Ordered, Rat, Result, Sci};
pub use nan::NaN;
pub use operator::Operator;

/// Any number of the tower, an infinity, or a NaN that says what failed. It never panics.
///
/// Operators promote as the static types do, and work under the default [`Limits`]. Nothing steps
/// down the tower until [`Number::simplify`] is called.
///
/// ```
/// use numtower::{Number, Rat};
///
/// let half = Number::from(1) / 2;
/// assert_eq!(half, Rat::new(1, 2));
///
/// let failed = half / 0 + 1;
/// assert_eq!(failed.to_string(), "NaN(1/2 / 0: division by zero)");
/// ```
///
/// A function's result stays exact where it can, as in √(9/4), and is complex where it has no real value. In a complex
/// number, an exact part stays exact beside a [`Sci`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Number {
    /// An integer.
    Int(Int),
    /// A fraction.
    Rat(Rat),
    /// A decimal with a precision and a radius.
    Sci(Sci),
    /// A finite float.
    Float(f64),
    /// A complex number, as [`Number::complex`] makes it. Its parts are real and finite. If one is
    /// a float, so is the other; an exact part stays exact beside a `Sci`.
    Complex(Box<Complex<Number>>),
    /// Above every real number.
    Infinity,
    /// Below every real number.
    NegInfinity,
    /// The outcome of a failed operation, which later arithmetic passes on.
    NaN(NaN),
}

impl Number {
    /// `re + im·i`.
    pub fn complex(re: impl Into<Self>, im: impl Into<Self>) -> Self {
        let is_plain = |x: &Self| x.is_finite() && !matches!(x, Self::Complex(_));
        let parts = match (re.into(), im.into()) {
            (nan @ Self::NaN(_), _) | (_, nan @ Self::NaN(_)) => return nan,
            (re, im) if !re.is_finite() || !im.is_finite() => {
                let error = crate::Error::undefined("a complex number must have finite parts");
                return NaN::new("complex", vec![re, im], error).into();
            }
            (re, im) if !is_plain(&re) || !is_plain(&im) => return re + im * Self::i(),
            (Self::Float(re), im) if !matches!(im, Self::Float(_)) => {
                return Self::complex(re, im * 1.0);
            }
            (re, Self::Float(im)) if !matches!(re, Self::Float(_)) => {
                return Self::complex(re * 1.0, im);
            }
            (re, im) => Complex::new(re, im),
        };
        Self::Complex(Box::new(parts))
    }

    /// The imaginary unit.
    pub fn i() -> Self {
        Self::complex(0, 1)
    }

    /// The real and imaginary parts. A real number has the imaginary part 0.
    pub fn into_parts(self) -> Complex<Self> {
        match self {
            Self::Complex(z) => *z,
            real => real.into(),
        }
    }

    /// Whether this is neither an infinity nor a NaN.
    pub fn is_finite(&self) -> bool {
        match self {
            Self::Infinity | Self::NegInfinity | Self::NaN(_) => false,
            Self::Float(x) => x.is_finite(),
            _ => true,
        }
    }

    /// Whether this is a NaN.
    pub fn is_nan(&self) -> bool {
        matches!(self, Self::NaN(_))
    }

    /// Whether this is on the real line or at one of its ends: any imaginary part is exactly zero.
    pub fn is_real(&self) -> bool {
        match self {
            Self::Complex(z) => z.is_real(),
            other => !other.is_nan(),
        }
    }

    /// The number itself, unless it is a NaN.
    ///
    /// # Errors
    /// The one that the NaN carries.
    pub fn into_result(self) -> Result<Self> {
        match self {
            Self::NaN(nan) => Err(nan.error().clone()),
            number => Ok(number),
        }
    }

    /// Steps down the tower where nothing is lost: a zero imaginary part goes, a whole fraction
    /// becomes an integer, and a `Sci` of unlimited precision becomes exact. Floats stay floats.
    #[must_use]
    pub fn simplify(self) -> Self {
        match self {
            Self::Rat(x) if x.is_integer() => Self::Int(x.into_parts().0),
            Self::Sci(x) if x.precision().is_none() => match x.value() {
                Ok(exact) => Self::Rat(exact).simplify(),
                Err(_) => Self::Sci(x),
            },
            Self::Complex(z) if z.is_real() => z.re.simplify(),
            Self::Complex(z) => Self::Complex(Box::new(z.map(Self::simplify))),
            other => other,
        }
    }

    /// An exact decimal that bounds the distance from the stored value to the true one. For a
    /// complex number it is the sum of its parts' radii.
    pub fn radius(&self) -> Sci {
        match self {
            Self::Sci(x) => x.radius(),
            Self::Complex(z) => z.re.radius().plus_upward(&z.im.radius()),
            _ => Sci::ZERO,
        }
    }

    /// The larger by stored value; a NaN if the two have no order.
    #[must_use]
    pub fn max(self, other: Self) -> Self {
        self.choose("max", other, Ordering::Less)
    }

    /// The smaller by stored value; a NaN if the two have no order.
    #[must_use]
    pub fn min(self, other: Self) -> Self {
        self.choose("min", other, Ordering::Greater)
    }

    fn choose(self, name: &'static str, other: Self, loses: Ordering) -> Self {
        match self.partial_cmp(&other) {
            Some(order) if order == loses => other,
            Some(_) => self,
            None => {
                let error = crate::Error::undefined("complex numbers have no order");
                Self::or_nan(Err(error), name, &[&self, &other])
            }
        }
    }
}

impl Default for Number {
    fn default() -> Self {
        Self::Int(Int::ZERO)
    }
}

impl Zero for Number {
    fn zero() -> Self {
        Self::default()
    }

    fn is_zero(&self) -> bool {
        self.is_exact() && *self == Int::ZERO
    }
}

impl One for Number {
    fn one() -> Self {
        Self::Int(Int::ONE)
    }

    fn is_one(&self) -> bool {
        self.is_exact() && *self == Int::ONE
    }
}

impl Num for Number {
    by_reference!();

    fn midpoint(&self) -> Self {
        match self {
            Self::Sci(x) => x.midpoint().into(),
            Self::Complex(z) => z.midpoint().into(),
            _ => self.clone(),
        }
    }

    fn from_int(value: &Int) -> Self {
        Self::Int(value.clone())
    }

    fn checked_add(&self, other: &Self) -> Result<Self> {
        self.apply(Operator::Add, other, &Limits::new())
    }

    fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.apply(Operator::Subtract, other, &Limits::new())
    }

    fn checked_mul(&self, other: &Self) -> Result<Self> {
        self.apply(Operator::Multiply, other, &Limits::new())
    }

    fn pow(&self, exponent: u64) -> Self {
        let power = self.integer_power(&exponent.into(), &Limits::new());
        Self::or_nan(power, "^", &[self, &exponent.into()])
    }

    fn may_be_zero(&self) -> bool {
        match self {
            Self::Sci(x) => x.may_be_zero(),
            Self::Complex(z) => z.may_be_zero(),
            other => other.is_zero(),
        }
    }

    fn is_exact(&self) -> bool {
        match self {
            Self::Sci(x) => x.is_exact(),
            Self::Complex(z) => z.is_exact(),
            _ => true,
        }
    }

    fn to_number(&self) -> Option<Number> {
        Some(self.clone())
    }

    fn holding(number: Number) -> Option<Result<Self>> {
        Some(crate::Tower::from_number(number))
    }

    #[inline]
    fn visit_fractions(&self, visit: &mut impl FnMut(&Int, &Int)) -> bool {
        match self {
            Self::Int(x) => x.visit_fractions(visit),
            Self::Rat(x) => x.visit_fractions(visit),
            Self::Complex(z) => z.visit_fractions(visit),
            _ => false,
        }
    }
}

impl Field for Number {
    fn checked_div(&self, divisor: &Self) -> Result<Self> {
        self.apply(Operator::Divide, divisor, &Limits::new())
    }

    fn from_rat(value: &Rat) -> Self {
        Self::Rat(value.clone())
    }

    fn checked_powi(&self, exponent: i64) -> Result<Self> {
        self.integer_power(&exponent.into(), &Limits::new())
    }
}

/// A number off the real line has no sign and no order, but it has a magnitude.
impl Ordered for Number {
    fn abs(&self) -> Self {
        match self {
            Self::Complex(_) => {
                let magnitude = Self::by_default(Function::Abs, std::slice::from_ref(self));
                Self::or_nan(magnitude, "abs", &[self])
            }
            _ if self.is_negative() => -self,
            _ => self.clone(),
        }
    }

    fn certain_cmp(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            _ if self.is_exact() && other.is_exact() => self.partial_cmp(other),
            _ if !self.is_real() || !other.is_real() => None,
            _ if !self.is_finite() || !other.is_finite() => self.partial_cmp(other),
            (Self::Complex(z), _) => z.re.certain_cmp(other),
            (_, Self::Complex(z)) => self.certain_cmp(&z.re),
            (Self::Sci(a), Self::Sci(b)) => a.certain_cmp(b),
            (Self::Sci(a), exact) => {
                let exact = exact.to_rat(&Limits::new()).ok()?;
                (!a.contains(&exact)).then(|| a.cmp_rat(&exact))
            }
            _ => other.certain_cmp(self).map(Ordering::reverse),
        }
    }
}

//! The notation's functions and general powers on `Number`.

mod analytic;
mod discrete;
mod logarithm;
mod powers;

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use super::Number;
use crate::expr::Function;
use crate::{Complex, Elementary, Error, Limits, Result, Rounding, Sci, Tower};

/// How far to round, and how large a result may be.
#[derive(Clone, Copy)]
struct Functions<'a> {
    digits: u64,
    limits: &'a Limits,
}

impl Function {
    /// The value at `arguments`. What is exact stays exact, and an irrational function of exact
    /// values gets `digits` digits. Where there is no real value, the result is complex.
    ///
    /// ```
    /// use numtower::expr::Function;
    /// use numtower::{Limits, Number};
    ///
    /// let root = |n: i32| Function::Sqrt.apply(&[n.into()], 5, &Limits::new());
    /// assert_eq!(root(2)?.to_string(), "1.4142");
    /// assert_eq!(root(-4)?, Number::complex(0, 2));
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the number of arguments is wrong, there is no value, the radii leave it open, or a limit
    /// would be passed.
    pub fn apply(self, arguments: &[Number], digits: u64, limits: &Limits) -> Result<Number> {
        if let Some(fault) = self.arity_fault(arguments.len()) {
            return Err(Error::undefined(fault));
        }
        let context = Functions::new(digits, limits)?;
        let simple = |argument: &Number| argument.clone().into_result().map(Number::simplify);
        let arguments = arguments.iter().map(simple).collect::<Result<Vec<Number>>>()?;
        let (x, rest) = (&arguments[0], &arguments[1..]);
        let parts = || x.clone().into_parts();
        let value = match self {
            Self::Sqrt => context.root(x, 2),
            Self::Cbrt => context.root(x, 3),
            Self::Root => context.root(x, discrete::count(self, &rest[0], "an order")?),
            Self::Log => context.logarithm(x, &rest[0]),
            Self::Log2 => context.logarithm(x, &2.into()),
            Self::Numerator | Self::Denominator => match x {
                Number::Int(_) | Number::Rat(_) => {
                    let (numer, denom) = x.to_rat(limits)?.into_parts();
                    Ok(if self == Self::Numerator { numer } else { denom }.into())
                }
                _ => Err(discrete::needs(
                    self,
                    "an exact fraction; rat(x) gives the stored value as one",
                )),
            },
            Self::Abs => context.magnitude(x),
            Self::Arg => context.angle(parts()),
            Self::Atan2 if x.is_real() && rest[0].is_real() => {
                context.angle(Complex::new(rest[0].clone(), x.clone()))
            }
            Self::Atan2 => Err(discrete::needs(self, "real numbers")),
            Self::Re => Ok(parts().re),
            Self::Im => Ok(parts().im),
            Self::Conj => Ok(if x.is_real() { x.clone() } else { parts().conj().into() }),
            Self::Sign => discrete::sign(x),
            Self::Floor => context.whole(x, Rounding::Floor),
            Self::Ceil => context.whole(x, Rounding::Ceil),
            Self::Round => context.whole(x, Rounding::HalfAway),
            Self::Trunc => context.whole(x, Rounding::TowardZero),
            Self::Frac => context.divide(x, &1.into(), Rounding::TowardZero).map(|(_, rest)| rest),
            Self::Quo => context.divide(x, &rest[0], Rounding::TowardZero).map(|(whole, _)| whole),
            Self::Rem => context.divide(x, &rest[0], Rounding::TowardZero).map(|(_, rest)| rest),
            Self::Mod => context.divide(x, &rest[0], Rounding::Floor).map(|(_, rest)| rest),
            Self::Gcd | Self::Lcm => context.common(self, &arguments),
            Self::Min | Self::Max => {
                rest.iter().try_fold(x.clone(), |best, next| discrete::extreme(self, best, next))
            }
            Self::Factorial => context.factorial(x),
            Self::Binomial => context.binomial(x, &rest[0]),
            Self::Float => x.map_parts(|part| f64::from_number(part.clone()).map(Number::from)),
            Self::Rat => x.map_parts(|part| part.to_rat(limits).map(Number::from)),
            Self::Sci => context.with_precision(x, discrete::count(self, &rest[0], "a precision")?),
            Self::Mid => x.map_parts(|part| match part {
                Number::Sci(part) => Ok(part.midpoint().into()),
                other => Ok(other.clone()),
            }),
            Self::Gamma | Self::Erf if !x.is_real() => Err(discrete::needs(self, "a real number")),
            Self::Gamma => context.gamma(x),
            Self::Sum | Self::Product => {
                Err(Error::undefined(format!("`{self}` works on numbers, not on polynomials")))
            }
            Self::Radius => Ok(x.radius().into()),
            Self::Resultant | Self::Discriminant | Self::Jacobi | Self::Gegenbauer => {
                Err(Error::undefined(format!("`{self}` is known only where a polynomial is read")))
            }
            _ => context.transcendental(self, x),
        };
        value?.into_result().map(Number::simplify)
    }
}

impl<'a> Functions<'a> {
    fn new(digits: u64, limits: &'a Limits) -> Result<Self> {
        limits.check_precision(digits as f64)?;
        Ok(Self { digits: digits.max(1), limits })
    }

    fn with_precision(self, x: &Number, digits: u64) -> Result<Number> {
        let digits = Self::new(digits, self.limits)?.digits;
        x.map_parts(|part| {
            Ok(part.to_sci(digits)?.keeping(crate::sci::Keep::Digits(digits))?.into())
        })
    }
}

impl Number {
    /// The general power. An irrational power of exact values gets `digits` digits.
    ///
    /// A negative number to a fraction with an odd denominator is real: `(-8)^(1/3)` is -2. Every
    /// other power is the principal one.
    ///
    /// # Errors
    /// If there is no value, the radii leave it open, or a limit would be passed.
    pub fn raise(&self, exponent: &Self, digits: u64, limits: &Limits) -> Result<Self> {
        let simple = |x: &Self| x.clone().into_result().map(Self::simplify);
        let power = Functions::new(digits, limits)?.power(&simple(self)?, &simple(exponent)?)?;
        power.into_result().map(Self::simplify)
    }

    /// The integer that `mode` chooses, part by part. If the radius of a `Sci` leaves that open, it
    /// is a `Sci` whose radius holds every candidate.
    ///
    /// # Errors
    /// If this is a NaN, or the integer is longer than the default [`Limits`] allow.
    pub fn round_with(&self, mode: Rounding) -> Result<Self> {
        Functions::new(1, &Limits::new())?.whole(self, mode)
    }

    /// The greatest integer not above this, as [`Number::round_with`] gives it.
    ///
    /// # Errors
    /// If this is a NaN, or the integer is longer than the default [`Limits`] allow.
    pub fn floor(&self) -> Result<Self> {
        self.round_with(Rounding::Floor)
    }

    /// The least integer not below this, as [`Number::round_with`] gives it.
    ///
    /// # Errors
    /// If this is a NaN, or the integer is longer than the default [`Limits`] allow.
    pub fn ceil(&self) -> Result<Self> {
        self.round_with(Rounding::Ceil)
    }

    /// The nearest integer, a tie away from zero, as [`Number::round_with`] gives it.
    ///
    /// # Errors
    /// If this is a NaN, or the integer is longer than the default [`Limits`] allow.
    pub fn round(&self) -> Result<Self> {
        self.round_with(Rounding::HalfAway)
    }

    /// Applies a function to a real number, or to both parts of a complex one.
    pub(crate) fn map_parts(&self, function: impl Fn(&Self) -> Result<Self>) -> Result<Self> {
        match self {
            Self::Complex(z) => Ok((**z).as_ref().try_map(function)?.into()),
            real => function(real),
        }
    }

    pub(super) fn by_default(function: Function, arguments: &[Self]) -> Result<Self> {
        function.apply(arguments, Sci::DEFAULT_DIGITS, &Limits::new())
    }
}

macro_rules! functions {
    ($($name:ident $Function:ident)*) => {$(
        fn $name(&self) -> Result<Self> {
            Self::by_default(Function::$Function, std::slice::from_ref(self))
        }
    )*};
}

/// As [`Function::apply`], with 32 digits and the default limits.
impl Elementary for Number {
    functions!(sqrt Sqrt exp Exp ln Ln log10 Log10 sin Sin cos Cos tan Tan asin Asin acos Acos);
    functions!(expm1 Expm1 log1p Log1p gamma Gamma erf Erf);
    functions!(atan Atan sinh Sinh cosh Cosh tanh Tanh asinh Asinh acosh Acosh atanh Atanh);

    fn pi(digits: u64) -> Self {
        let pi = Limits::new().check_precision(digits as f64).map(|()| Sci::pi(digits).into());
        Self::or_nan(pi, "pi", &[&digits.into()])
    }

    fn e(digits: u64) -> Result<Self> {
        Function::Exp.apply(&[1.into()], digits, &Limits::new())
    }

    fn nth_root(&self, n: u64) -> Result<Self> {
        Self::by_default(Function::Root, &[self.clone(), n.into()])
    }

    fn power(&self, exponent: &Self) -> Result<Self> {
        self.raise(exponent, Sci::DEFAULT_DIGITS, &Limits::new())
    }
}

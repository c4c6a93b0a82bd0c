//! Conversions between `Number` and the static types.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use super::{NaN, Number};
use crate::expr::Decimals;
use crate::traits::Sealed;
use crate::{Complex, Error, Field, Int, Limits, Primitive, Rat, Result, Sci, Tower};

impl<P: Primitive> From<P> for Number {
    fn from(value: P) -> Self {
        Self::Int(value.into())
    }
}

impl From<Int> for Number {
    fn from(value: Int) -> Self {
        Self::Int(value)
    }
}

impl From<Rat> for Number {
    fn from(value: Rat) -> Self {
        Self::Rat(value)
    }
}

impl From<Sci> for Number {
    fn from(value: Sci) -> Self {
        Self::Sci(value)
    }
}

impl From<f64> for Number {
    fn from(value: f64) -> Self {
        match value {
            f64::INFINITY => Self::Infinity,
            f64::NEG_INFINITY => Self::NegInfinity,
            _ if value.is_nan() => {
                NaN::new("float", Vec::new(), Error::undefined("the float is not a number")).into()
            }
            _ => Self::Float(value),
        }
    }
}

impl<T: Into<Number>> From<Complex<T>> for Number {
    fn from(value: Complex<T>) -> Self {
        Self::complex(value.re, value.im)
    }
}

impl Number {
    /// The stored value of a real number as a fraction.
    ///
    /// # Errors
    /// If this is not real and finite, or is longer than `limits` allow.
    pub fn to_rat(&self, limits: &Limits) -> Result<Rat> {
        match self {
            Self::Int(x) => Ok(x.clone().into()),
            Self::Rat(x) => Ok(x.clone()),
            Self::Sci(x) => x.value_within(limits),
            Self::Float(x) => Rat::try_from(*x),
            Self::Complex(z) if z.is_real() => z.re.to_rat(limits),
            _ => Err(self.not_a_finite_real()),
        }
    }

    /// The stored value of a finite number, real or not.
    ///
    /// # Errors
    /// If this is not finite, or is longer than `limits` allow.
    pub fn to_complex_rat(&self, limits: &Limits) -> Result<Complex<Rat>> {
        match self {
            Self::Complex(z) => (**z).as_ref().try_map(|part| part.to_rat(limits)),
            real => Ok(real.to_rat(limits)?.into()),
        }
    }

    /// A real number as a `Sci`. One that is not a `Sci` already gets `digits` significant digits.
    ///
    /// # Errors
    /// If this is not real and finite, or the digits would pass the default limit on memory.
    pub fn to_sci(&self, digits: u64) -> Result<Sci> {
        match self {
            Self::Sci(x) => Ok(x.clone()),
            Self::Complex(z) if z.is_real() => z.re.to_sci(digits),
            _ => {
                Limits::new().check_memory(digits as f64 * std::f64::consts::LOG2_10 / 8.0)?;
                Ok(self.to_rat(&Limits::new())?.to_sci(digits))
            }
        }
    }

    /// The float nearest the stored value of a real number or an infinity.
    ///
    /// # Errors
    /// If this is a NaN or is not real.
    pub fn to_f64(&self) -> Result<f64> {
        match self {
            Self::Int(x) => Ok(x.to_f64()),
            Self::Rat(x) => Ok(x.to_f64()),
            Self::Sci(x) => Ok(x.to_f64()),
            Self::Float(x) => Ok(*x),
            Self::Infinity => Ok(f64::INFINITY),
            Self::NegInfinity => Ok(f64::NEG_INFINITY),
            Self::Complex(z) if z.is_real() => z.re.to_f64(),
            _ => Err(self.not_a_finite_real()),
        }
    }

    fn not_a_finite_real(&self) -> Error {
        match self {
            Self::NaN(nan) => nan.error().clone(),
            Self::Complex(_) => Error::conversion("the value is complex, and a real one is needed"),
            _ => Error::conversion("the value is infinite, and a finite one is needed"),
        }
    }
}

macro_rules! tower {
    ($($T:ty, $decimals:ident: $from_number:expr;)*) => {$(
        impl Sealed for $T {}

        impl Tower for $T {
            const DECIMALS: Decimals = Decimals::$decimals;

            fn from_number(number: Number) -> Result<Self> {
                let from_number: fn(Number) -> Result<Self> = $from_number;
                from_number(number)
            }
        }
    )*};
}

tower! {
    Int, AsTyped: |number| match number {
        Number::Int(x) => Ok(x),
        other => Rat::from_number(other)?.try_into(),
    };
    Rat, AsTyped: |number| match number {
        Number::Int(x) => Ok(x.into()),
        Number::Rat(x) => Ok(x),
        other => other.to_rat(&Limits::new()),
    };
    Sci, Measured: |number| match number {
        Number::Sci(x) => Ok(x),
        Number::Complex(z) if z.is_real() => Sci::from_number(z.re),
        other => Ok(Sci::from_rat(&Rat::from_number(other)?)),
    };
    f64, AsTyped: |number| number.to_f64();
    Number, Measured: Ok;
}

impl<T: Tower> Sealed for Complex<T> {}

impl<T: Tower> Tower for Complex<T> {
    const DECIMALS: Decimals = T::DECIMALS;

    fn from_number(number: Number) -> Result<Self> {
        number.into_parts().try_map(T::from_number)
    }
}

macro_rules! try_from_number {
    ($($T:ty),*) => {$(
        /// As [`Tower::from_number`].
        impl TryFrom<Number> for $T {
            type Error = Error;

            fn try_from(number: Number) -> Result<Self> {
                Self::from_number(number)
            }
        }
    )*};
}

try_from_number!(Int, Rat, Sci, f64, Complex<Int>, Complex<Rat>, Complex<Sci>, Complex<f64>);

macro_rules! lossless {
    ($($From:ty => $To:ty),*) => {$(
        impl From<Complex<$From>> for Complex<$To> {
            fn from(value: Complex<$From>) -> Self {
                value.map(<$To>::from)
            }
        }
    )*};
}

lossless!(Int => Rat, Int => Sci);

macro_rules! from_references {
    ($($From:ty => $($To:ty),*;)*) => {$($(
        impl From<&$From> for $To {
            fn from(value: &$From) -> Self {
                Clone::clone(value).into()
            }
        }
    )*)*};
}

from_references! {
    Int => Int, Rat, Sci, Number;
    Rat => Rat, Number;
    Sci => Number;
    Number => Number;
}

//! Printing a `Number`.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::fmt;

use super::Number;
use crate::Notation;

/// As the type inside prints, except that a float always shows a point, and `E` when that lies far
/// off. The infinities are `inf` and `-inf`.
///
/// The alternate form, `{:#}`, parses back with nothing lost: a `Sci` in [`Notation::Full`], a float
/// as `float(0.1)`, and a complex number as `(re)+(im)i`.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Int(x) => x.fmt(f),
            Self::Rat(x) => x.fmt(f),
            Self::Sci(x) if f.alternate() => f.write_str(&x.to_text(Notation::Full)),
            Self::Float(x) if f.alternate() => {
                let sign = if x.is_sign_negative() { "-" } else { "" };
                write!(f, "{sign}float({})", crate::float::to_text(f64::abs(*x)))
            }
            Self::Complex(z) if f.alternate() => write!(f, "({:#})+({:#})i", z.re, z.im),
            Self::Sci(x) => x.fmt(f),
            Self::Float(x) if f.precision().is_some() => x.fmt(f),
            Self::Float(x) => {
                f.pad_integral(!x.is_sign_negative(), "", &crate::float::to_text(f64::abs(*x)))
            }
            Self::Complex(z) => z.fmt(f),
            Self::Infinity => f64::INFINITY.fmt(f),
            Self::NegInfinity => f64::NEG_INFINITY.fmt(f),
            Self::NaN(nan) => f.pad_integral(true, "", &nan.to_string()),
        }
    }
}

macro_rules! exponent_forms {
    ($($Form:ident)*) => {$(
        impl fmt::$Form for Number {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self {
                    Self::Int(x) => fmt::$Form::fmt(x, f),
                    Self::Rat(x) => fmt::$Form::fmt(x, f),
                    Self::Sci(x) => fmt::$Form::fmt(x, f),
                    Self::Float(x) => fmt::$Form::fmt(x, f),
                    Self::Complex(z) => fmt::$Form::fmt(&**z, f),
                    _ => fmt::Display::fmt(self, f),
                }
            }
        }
    )*};
}

exponent_forms!(LowerExp UpperExp);

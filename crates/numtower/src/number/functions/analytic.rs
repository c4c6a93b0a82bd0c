//! Sending a `Number` to the static type that computes its function.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use super::Functions;
use crate::expr::Function;
use crate::sci::Keep;
use crate::{
    Complex, Elementary, Error, ErrorKind, Num, Number, Operator, Ordered, Result, Sci, Tower, Zero,
};

impl Number {
    /// Whether this is an `Int` or a `Rat`, or is made of them.
    pub(crate) fn is_rational(&self) -> bool {
        self.visit_fractions(&mut |_, _| {})
    }

    /// Whether this is computed in floats, as infinities are too.
    pub(crate) fn is_float(&self) -> bool {
        match self {
            Self::Complex(z) => z.re.is_float(),
            _ => matches!(self, Self::Float(_) | Self::Infinity | Self::NegInfinity),
        }
    }
}

impl Functions<'_> {
    /// Runs a function in floats if any argument is one, and otherwise in `Sci`.
    ///
    /// Exact parts get the digits of the finest `Sci` beside them, or else those asked for. They
    /// store as many more as they are long, since a function can lose that many near a zero. If
    /// all are exact and the result has no radius, it is exact too.
    pub(super) fn in_static_types<const N: usize>(
        self,
        arguments: [&Number; N],
        in_floats: impl FnOnce([Complex<f64>; N]) -> Result<Complex<f64>>,
        in_decimals: impl FnOnce([Complex<Sci>; N]) -> Result<Complex<Sci>>,
    ) -> Result<Number> {
        if arguments.iter().any(|x| x.is_float()) {
            let mut floats = [Complex::zero(); N];
            for (float, x) in floats.iter_mut().zip(arguments) {
                *float = Complex::from_number(x.clone())?;
            }
            let value = in_floats(floats)?;
            return Ok(if value.is_real() { value.re.into() } else { value.into() });
        }
        let parts = arguments.map(|x| x.clone().into_parts().map(|part| self.coarsened(part)));
        let finest = parts.iter().flat_map(|z| [&z.re, &z.im]).filter_map(|part| match part {
            Number::Sci(x) => x.function_digits(),
            _ => None,
        });
        let finest = finest.max();
        let digits = finest.map_or(self.digits, |digits| digits + 2);
        let mut decimals = std::array::from_fn(|_| Complex::zero());
        for (decimal, z) in decimals.iter_mut().zip(parts) {
            *decimal = z.try_map(|part| self.decimal(part, digits))?;
        }
        let settle = |part: Sci| match finest {
            None if part.is_exact() => part.settled(None),
            _ => Ok(part),
        };
        Ok(in_decimals(decimals)?.try_map(settle)?.into())
    }

    /// A zero at a far place costs nothing to make, but a function of it would get as many digits.
    fn coarsened(self, x: Number) -> Number {
        let most = self.limits.precision();
        match x {
            Number::Sci(x) if x.precision() == Some(0) && x.function_digits() > Some(most) => {
                x.with_last_place(1 - most as i64).into()
            }
            other => other,
        }
    }

    fn decimal(self, x: Number, digits: u64) -> Result<Sci> {
        let value = match x {
            Number::Sci(x) if x.precision().is_some() => return Ok(x),
            _ if x.is_zero() => return Ok(Sci::ZERO),
            Number::Sci(x) => x,
            Number::Int(x) => x.into(),
            _ => {
                let x = x.to_rat(self.limits)?;
                x.to_sci(digits + 2 * (x.length() as u64).min(self.limits.precision()) + 2)
            }
        };
        value.keeping(Keep::Digits(digits))
    }

    pub(super) fn transcendental(self, function: Function, x: &Number) -> Result<Number> {
        if !x.is_finite() {
            return self.at_infinity(function, x);
        }
        if x.is_zero() && matches!(function, Function::Ln | Function::Log10) {
            return Err(Error::undefined(format!("{function} has no value at zero")));
        }
        // acos(0) has no digits to take from its argument.
        let exact_zero = x.is_zero() && x.is_rational();
        if exact_zero && matches!(function, Function::Acos | Function::Acosh) {
            let quarter = self.angle(Complex::i())?;
            return Ok(if function == Function::Acos {
                quarter
            } else {
                Number::complex(0, quarter)
            });
        }
        let value = self.in_static_types(
            [x],
            |[z]| real_or_complex(function, &z),
            |[z]| real_or_complex(function, &z),
        )?;
        let inward = match function {
            Function::Sin | Function::Cos | Function::Tanh => -1,
            Function::Cosh => 1,
            _ => return Ok(value),
        };
        match value.clone().simplify() {
            Number::Sci(y) if x.is_real() => Ok(y.kept_from_crossing_one(inward)?.into()),
            _ => Ok(value),
        }
    }

    /// At a positive integer it is a factorial, which is exact unless that is past the limits.
    pub(super) fn gamma(self, x: &Number) -> Result<Number> {
        let exact = match x {
            Number::Int(n) if n.is_positive() => self.factorial(&(n - 1).into()).ok(),
            _ => None,
        };
        exact.map_or_else(|| self.transcendental(Function::Gamma, x), Ok)
    }

    fn at_infinity(self, function: Function, x: &Number) -> Result<Number> {
        if function == Function::Atan {
            return self.angle(Complex::new(Number::zero(), x.sign().into()));
        }
        let limit =
            real_or_complex(function, &Complex::from(x.to_f64()?)).ok().filter(Complex::is_real);
        match limit.map(|z| z.re) {
            Some(whole) if whole.is_finite() => Ok((whole as i64).into()),
            Some(infinite) => Ok(infinite.into()),
            None => Err(Error::undefined(format!("{function} has no value at {x}"))),
        }
    }

    pub(super) fn magnitude(self, x: &Number) -> Result<Number> {
        match x {
            Number::Complex(z) if x.is_rational() => {
                let square = |part: &Number| part.apply(Operator::Multiply, part, self.limits);
                self.root(&(square(&z.re)? + square(&z.im)?).simplify(), 2)
            }
            Number::Complex(_) => self.in_static_types(
                [x],
                |[z]| z.abs().map(Into::into),
                |[z]| z.abs().map(Into::into),
            ),
            real => Ok(real.abs()),
        }
    }

    pub(super) fn angle(self, point: Complex<Number>) -> Result<Number> {
        let point = Number::from(point).into_result()?;
        self.in_static_types([&point], |[z]| z.arg().map(Into::into), |[z]| z.arg().map(Into::into))
    }
}

/// The real function's error stands unless it says that there is no real value.
fn real_or_complex<T: Elementary>(function: Function, z: &Complex<T>) -> Result<Complex<T>>
where
    Complex<T>: Elementary,
{
    let missing = || Err(Error::undefined(format!("`{function}` is not an elementary function")));
    if z.is_real() {
        match function.on_elementary(&z.re) {
            Some(Err(error)) if error.kind() == ErrorKind::Undefined => {}
            Some(value) => return value.map(Complex::from),
            None => return missing(),
        }
    }
    function.on_elementary(z).unwrap_or_else(missing).map_err(|error| match error.kind() {
        ErrorKind::Undefined => Error::undefined(format!("{function} has a pole here")),
        _ => error,
    })
}

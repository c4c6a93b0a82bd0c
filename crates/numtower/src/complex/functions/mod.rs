//! Polar form and elementary functions of complex numbers, on their principal branches.

mod decimal;
mod float;

use num_traits::Zero;

use super::Complex;
use crate::{Elementary, Error, Int, Num, Ordered, Rat, Result, Sci};

fn times_i<T: Num>(z: Complex<T>) -> Complex<T> {
    Complex::new(-z.im, z.re)
}

fn over_i<T: Num>(z: Complex<T>) -> Complex<T> {
    Complex::new(z.im, -z.re)
}

fn real_argument<'a, T: Num>(name: &str, z: &'a Complex<T>) -> Result<&'a T> {
    z.is_real()
        .then_some(&z.re)
        .ok_or_else(|| Error::undefined(format!("{name} needs a real number")))
}

fn is_near_zero<T: Elementary + Ordered>(z: &Complex<T>) -> bool {
    let half = T::from_rat(&Rat::new(1, 2));
    z.re.abs() < half && z.im.abs() < half
}

/// Near zero, the real part is expm1(x)·cos y − 2·sin²(y/2).
fn expm1<T: Elementary + Ordered>(z: &Complex<T>) -> Result<Complex<T>>
where
    Complex<T>: Elementary,
{
    let power = z.exp()?;
    if !is_near_zero(z) {
        return Ok(Complex::new(power.re.checked_sub(&T::one())?, power.im));
    }
    let versine = z.im.mul_rat(&Rat::new(1, 2)).sin()?.pow(2) * T::from_i64(2);
    Ok(Complex::new(z.re.expm1()? * z.im.cos()? - versine, power.im))
}

/// Near zero, the real part is log1p(x·(2 + x) + y²)/2.
fn log1p<T: Elementary + Ordered>(z: &Complex<T>) -> Result<Complex<T>>
where
    Complex<T>: Elementary,
{
    let logarithm = Complex::new(T::one() + &z.re, z.im.clone()).ln()?;
    if !is_near_zero(z) {
        return Ok(logarithm);
    }
    let excess = (T::from_i64(2) + &z.re) * &z.re + z.im.pow(2);
    Ok(Complex::new(excess.log1p()?.mul_rat(&Rat::new(1, 2)), logarithm.im))
}

fn no_power_of_zero() -> Error {
    Error::undefined("zero has no power whose real part is zero or negative")
}

/// A real argument in the real function's domain gives that function's value.
macro_rules! functions {
    ($formulas:ident: $($name:ident = $formula:expr;)*) => {$(
        fn $name(&self) -> Result<Self> {
            if self.is_real() && let Ok(value) = Elementary::$name(&self.re) {
                return Ok(value.into());
            }
            let formula: fn(&Self) -> Result<Self> = $formula;
            $formulas::guarded([self], |[z]| formula(z))
        }
    )*};
}

macro_rules! elementary {
    ($($T:ty: $formulas:ident),*) => {$(
        impl Elementary for Complex<$T> {
            functions! { $formulas:
                sqrt = $formulas::sqrt;
                exp = $formulas::exp;
                ln = $formulas::ln;
                expm1 = expm1;
                log1p = log1p;
                log10 = $formulas::log10;
                sin = |z| $formulas::sinh(&times_i(z.clone())).map(over_i);
                cos = |z| $formulas::cosh(&times_i(z.clone()));
                tan = |z| $formulas::tanh(&times_i(z.clone())).map(over_i);
                asin = |z| $formulas::asinh(&times_i(z.clone())).map(over_i);
                acos = $formulas::acos;
                atan = |z| $formulas::atanh(&times_i(z.clone())).map(over_i);
                sinh = $formulas::sinh;
                cosh = $formulas::cosh;
                tanh = $formulas::tanh;
                asinh = $formulas::asinh;
                acosh = $formulas::acosh;
                atanh = $formulas::atanh;
            }

            fn gamma(&self) -> Result<Self> {
                Elementary::gamma(real_argument("gamma", self)?).map(Self::from)
            }

            fn erf(&self) -> Result<Self> {
                Elementary::erf(real_argument("erf", self)?).map(Self::from)
            }

            fn pi(digits: u64) -> Self {
                <$T>::pi(digits).into()
            }

            fn e(digits: u64) -> Result<Self> {
                <$T>::e(digits).map(Self::from)
            }

            /// The principal root, whose angle is the `n`-th part of the argument's.
            fn nth_root(&self, n: u64) -> Result<Self> {
                match n {
                    0 => Err(Error::undefined("there is no zeroth root")),
                    2 => self.sqrt(),
                    _ if self.is_zero() => Ok(Self::zero()),
                    _ => $formulas::nth_root(self, n),
                }
            }

            fn power(&self, exponent: &Self) -> Result<Self> {
                $formulas::power(self, exponent)
            }
        }

        /// These never fail for floats. With `Sci` parts they fail as [`Sci::hypot`] and
        /// [`Sci::atan2`] do.
        impl Complex<$T> {
            /// The magnitude.
            pub fn abs(&self) -> Result<$T> {
                $formulas::magnitude(self)
            }

            /// The angle from the positive real axis, in (-π, π]. That of zero is 0.
            pub fn arg(&self) -> Result<$T> {
                $formulas::angle(self)
            }

            /// The magnitude and the angle.
            pub fn to_polar(&self) -> Result<($T, $T)> {
                Ok((self.abs()?, self.arg()?))
            }
        }
    )*};
}

elementary!(f64: float, Sci: decimal);

impl<T: Elementary> Complex<T> {
    /// The number with this magnitude and this angle.
    ///
    /// # Errors
    /// If the sine or the cosine of the angle fails, or a product does.
    pub fn from_polar(magnitude: &T, angle: &T) -> Result<Self> {
        Ok(Self::new(angle.cos()?.checked_mul(magnitude)?, angle.sin()?.checked_mul(magnitude)?))
    }
}

macro_rules! exact_polar {
    ($($T:ty),*) => {$(
        /// These fail only for a number of digits that is past the range of exponents.
        impl Complex<$T> {
            /// The value with `digits` significant digits in each part that is not zero.
            pub fn to_sci(&self, digits: u64) -> Complex<Sci> {
                self.as_ref().map(|part| if part.is_zero() { Sci::ZERO } else { part.to_sci(digits) })
            }

            /// The magnitude, to `digits` digits.
            pub fn abs(&self, digits: u64) -> Result<Sci> {
                self.abs_squared().to_sci(digits).sqrt()
            }

            /// The angle from the positive real axis, in (-π, π], to `digits` digits.
            pub fn arg(&self, digits: u64) -> Result<Sci> {
                self.to_sci(digits).arg()
            }

            /// The magnitude and the angle, to `digits` digits.
            pub fn to_polar(&self, digits: u64) -> Result<(Sci, Sci)> {
                Ok((self.abs(digits)?, self.arg(digits)?))
            }
        }
    )*};
}

exact_polar!(Int, Rat);

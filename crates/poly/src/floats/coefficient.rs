//! The coefficient types whose roots can be had as floats.

use num_bigint::BigInt;
use num_complex::Complex64;
use num_rational::BigRational;
use numtower::{Complex, Int, Num, Rat};

use super::rounding::Format;

/// A coefficient type that has [`real_roots`](crate::Poly::real_roots) and
/// [`complex_roots`](crate::Poly::complex_roots): a float or an exact number, real or complex.
///
/// A [`Sci`](numtower::Sci) is not one, because a float could not carry what its radius does to a root.
/// It cannot be implemented outside this crate.
#[diagnostic::on_unimplemented(
    note = "`roots(digits)` takes every number of the tower, and tells what measured coefficients leave"
)]
pub trait FloatRoots: Num + Doubles {
    /// The type of the roots: `f32` for coefficients made of `f32`, and otherwise `f64`.
    type Float: Format;
}

pub trait Doubles: Sized {
    /// The value, if doubles hold it exactly.
    fn to_doubles(&self) -> Option<Complex64>;

    /// The same slice, if this type is `f64`.
    fn as_doubles(_: &[Self]) -> Option<&[f64]> {
        None
    }
}

impl FloatRoots for f64 {
    type Float = Self;
}

impl Doubles for f64 {
    #[inline]
    fn to_doubles(&self) -> Option<Complex64> {
        Some(self.into())
    }

    #[inline]
    fn as_doubles(slice: &[Self]) -> Option<&[f64]> {
        Some(slice)
    }
}

macro_rules! exact {
    ($($T:ty),*) => {$(
        impl FloatRoots for $T {
            type Float = f64;
        }

        impl Doubles for $T {
            fn to_doubles(&self) -> Option<Complex64> {
                let nearest = self.to_f64();
                (*self == nearest).then_some(nearest.into())
            }
        }
    )*};
}
exact!(Int, Rat);

macro_rules! others {
    ($($T:ty => $Float:ty: $to_doubles:expr;)*) => {$(
        impl FloatRoots for $T {
            type Float = $Float;
        }

        impl Doubles for $T {
            #[inline]
            fn to_doubles(&self) -> Option<Complex64> {
                let to_doubles: fn(&Self) -> Option<Complex64> = $to_doubles;
                to_doubles(self)
            }
        }
    )*};
}

others! {
    BigInt => f64: |n| Int::from(n).to_doubles();
    BigRational => f64: |x| Rat::from(x).to_doubles();
}

impl<T: FloatRoots> FloatRoots for Complex<T>
where
    Self: Num,
{
    type Float = T::Float;
}

impl<T: Doubles> Doubles for Complex<T> {
    fn to_doubles(&self) -> Option<Complex64> {
        let real = |part: &T| part.to_doubles().filter(|z| z.im == 0.0).map(|z| z.re);
        Some(Complex64::new(real(&self.re)?, real(&self.im)?))
    }
}

#[cfg(feature = "f32")]
others!(f32 => f32: |&x| Some(f64::from(x).into()););
#[cfg(feature = "complex64")]
others!(Complex64 => f64: |z| Some(*z););
#[cfg(all(feature = "f32", feature = "complex64"))]
others!(num_complex::Complex32 => f32: |z| Some(Complex64::new(z.re.into(), z.im.into())););

//! `f32`, and the types of num-complex, num-bigint and num-rational, as members of the tower.
//!
//! They take no part in promotion, and only `f32` is `Ordered`: on the others, its methods would clash
//! with those of num-traits.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::expr::Decimals;
use crate::operators::by_reference;
use crate::traits::Sealed;
use crate::{Domain, Error, Field, Int, Num, Number, Rat, Result, Tower, Zero};

macro_rules! members {
    ($($T:ty: $to_number:expr, $from_number:expr, { $($more:tt)* })*) => {$(
        impl From<$T> for Number {
            fn from(value: $T) -> Self {
                let to_number: fn($T) -> Self = $to_number;
                to_number(value)
            }
        }

        impl TryFrom<Number> for $T {
            type Error = Error;

            fn try_from(number: Number) -> Result<Self> {
                Self::from_number(number)
            }
        }

        impl Sealed for $T {}

        impl Tower for $T {
            const DECIMALS: Decimals = Decimals::AsTyped;

            fn from_number(number: Number) -> Result<Self> {
                let from_number: fn(Number) -> Result<Self> = $from_number;
                from_number(number)
            }
        }

        impl Num for $T {
            by_reference!();

            fn from_int(value: &Int) -> Self {
                Self::from_number(value.into()).expect("every type holds or rounds an integer")
            }

            fn to_number(&self) -> Option<Number> {
                Some(Clone::clone(self).into())
            }

            fn holding(number: Number) -> Option<Result<Self>> {
                Some(Self::from_number(number))
            }

            $($more)*
        }
    )*};
}

members! {
    BigInt: |n| Int::from(n).into(), |n| Int::from_number(n).map(Into::into), {
        fn visit_fractions(&self, visit: &mut impl FnMut(&Int, &Int)) -> bool {
            Int::from(self).visit_fractions(visit)
        }
    }
    BigRational: |x| Rat::from(x).into(), |x| Rat::from_number(x).map(Into::into), {
        fn visit_fractions(&self, visit: &mut impl FnMut(&Int, &Int)) -> bool {
            visit(&self.numer().into(), &self.denom().into());
            true
        }
    }
}

macro_rules! fields {
    ($($T:ty: $quotient:expr, { $($more:tt)* })*) => {$(
        impl Field for $T {
            fn checked_div(&self, divisor: &Self) -> Result<Self> {
                let quotient: fn(&Self, &Self) -> Result<Self> = $quotient;
                if divisor.is_zero() { Err(Error::division_by_zero()) } else { quotient(self, divisor) }
            }

            fn from_rat(value: &Rat) -> Self {
                Self::from_number(value.into()).expect("every field holds or rounds a fraction")
            }

            $($more)*
        }
    )*};
}

fields! {
    BigRational: |a, b| Ok(a / b), {}
}

impl Domain for BigInt {
    type Fraction = BigRational;

    fn into_fraction(self) -> BigRational {
        self.into()
    }
}

#[cfg(feature = "f32")]
mod single {
    use core::cmp::Ordering;

    use super::*;
    use crate::Complex;

    /// Rounds once: a double that was rounded to odd keeps the side of a tie on which the number lies.
    fn nearest_f32(number: Number) -> Result<f32> {
        let double = number.to_f64()?;
        let odd = match number.partial_cmp(&double).filter(|_| double.to_bits().is_multiple_of(2)) {
            Some(Ordering::Less) => double.next_down(),
            Some(Ordering::Greater) => double.next_up(),
            _ => double,
        };
        Ok(odd as f32)
    }

    /// The double with the same shortest digits, which are those that a reader expects.
    fn printed_f32(x: f32) -> Number {
        x.to_string().parse().unwrap_or(f64::from(x)).into()
    }

    members! {
        f32: |x| f64::from(x).into(), nearest_f32, {
            #[inline]
            fn from_i64(value: i64) -> Self {
                value as Self
            }

            fn to_printed(&self) -> Option<Number> {
                Some(printed_f32(*self))
            }
        }
    }

    fields! {
        f32: |a, b| Ok(a / b), {
            fn complex_quotient(a: &Complex<Self>, b: &Complex<Self>) -> Option<Complex<Self>> {
                Some(crate::complex::float_quotient(a.map(f64::from), b.map(f64::from)).map(|x| x as Self))
            }
        }
    }

    impl crate::Ordered for f32 {}
}

// The tower's complex quotient does not overflow on the way, as num-complex's does.
#[cfg(feature = "complex64")]
mod complex {
    #[cfg(feature = "f32")]
    use num_complex::Complex32;
    use num_complex::Complex64;

    use super::*;
    use crate::Complex;

    members! {
        Complex64: |z| Number::complex(z.re, z.im), |z| Ok(Complex::<f64>::from_number(z)?.into()), {}
    }

    fields! {
        Complex64: |a, b| Complex::new(a.re, a.im).checked_div(&Complex::new(b.re, b.im)).map(Into::into), {}
    }

    #[cfg(feature = "f32")]
    members! {
        Complex32: |z| Number::complex(z.re, z.im), |z| Ok(Complex::<f32>::from_number(z)?.into()), {
            fn to_printed(&self) -> Option<Number> {
                Complex::new(self.re, self.im).to_printed()
            }
        }
    }

    #[cfg(feature = "f32")]
    fields! {
        Complex32: |a, b| Complex::new(a.re, a.im).checked_div(&Complex::new(b.re, b.im)).map(Into::into), {}
    }
}

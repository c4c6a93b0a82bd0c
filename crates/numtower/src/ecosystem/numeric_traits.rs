//! num-traits. `Int` cannot be a `num_traits::Num`, since its quotient is a `Rat`: `Truncating` is.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use num_traits::{CheckedDiv, FromPrimitive, Inv, Pow, Signed, ToPrimitive};

use crate::{Error, Field, Int, Ordered, Rat, Result, Rounding, Sci};

macro_rules! fields {
    ($($T:ty),*) => {$(
        /// In another radix than 10, the text is an integer or a fraction.
        impl num_traits::Num for $T {
            type FromStrRadixErr = Error;

            fn from_str_radix(text: &str, radix: u32) -> Result<Self> {
                match radix {
                    10 => text.parse(),
                    _ => Ok(Self::from_rat(&super::radix::read_fraction(text, radix)?)),
                }
            }
        }

        impl Signed for $T {
            fn abs(&self) -> Self {
                Ordered::abs(self)
            }

            fn abs_sub(&self, other: &Self) -> Self {
                if self <= other { Self::ZERO } else { self - other }
            }

            fn signum(&self) -> Self {
                Ordered::sign(self).into()
            }

            fn is_positive(&self) -> bool {
                Ordered::is_positive(self)
            }

            fn is_negative(&self) -> bool {
                Ordered::is_negative(self)
            }
        }

        impl CheckedDiv for $T {
            fn checked_div(&self, divisor: &Self) -> Option<Self> {
                Field::checked_div(self, divisor).ok()
            }
        }
    )*};
}

fields!(Rat, Sci);

/// Like `/`, these panic on a zero divisor.
macro_rules! powers {
    ($($T:ty => $Inverse:ty: $($Signed:ty)*;)*) => {$(
        powers!(@by $T, $T => $Inverse: $($Signed)*);
        powers!(@by &$T, $T => $Inverse: $($Signed)*);
    )*};
    (@by $Left:ty, $T:ty => $Inverse:ty: $($Signed:ty)*) => {
        impl Inv for $Left {
            type Output = $Inverse;

            fn inv(self) -> $Inverse {
                <$T>::ONE / self
            }
        }

        powers!(@whole $Left, $T: u8 u16 u32 u64 usize);

        $(impl Pow<$Signed> for $Left {
            type Output = $T;

            fn pow(self, exponent: $Signed) -> $T {
                self.checked_powi(exponent.into()).unwrap_or_else(|error| panic!("{error}"))
            }
        })*
    };
    (@whole $Left:ty, $T:ty: $($Unsigned:ty)*) => {$(
        impl Pow<$Unsigned> for $Left {
            type Output = $T;

            fn pow(self, exponent: $Unsigned) -> $T {
                <$T as crate::Num>::pow(&self, exponent as u64)
            }
        }
    )*};
}

powers! {
    Int => Rat: ;
    Rat => Rat: i32 i64;
    Sci => Sci: i32 i64;
}

/// An integer literal is an `i32` unless something says otherwise. A negative one panics.
macro_rules! literal_powers {
    ($($Left:ty),*) => {$(
        impl Pow<i32> for $Left {
            type Output = Int;

            fn pow(self, exponent: i32) -> Int {
                let exponent = u64::try_from(exponent);
                Int::pow(&self, exponent.expect("a negative power of an `Int` needs a `Rat`"))
            }
        }
    )*};
}

literal_powers!(Int, &Int);

/// A conversion to an integer chops towards zero, as `as` does for floats.
macro_rules! primitives {
    ($($T:ty: $whole:expr, $from_float:expr;)*) => {$(
        impl ToPrimitive for $T {
            primitives!(@to $T, $whole; to_i64 i64, to_u64 u64, to_i128 i128, to_u128 u128);

            fn to_f64(&self) -> Option<f64> {
                Some(<$T>::to_f64(self))
            }
        }

        impl FromPrimitive for $T {
            primitives!(@from from_i64 i64, from_u64 u64, from_i128 i128, from_u128 u128);

            fn from_f64(value: f64) -> Option<Self> {
                let from_float: fn(f64) -> Result<Self> = $from_float;
                from_float(value).ok()
            }
        }
    )*};
    (@to $T:ty, $whole:expr; $($name:ident $P:ty),*) => {$(
        fn $name(&self) -> Option<$P> {
            let whole: fn(&$T) -> Option<Int> = $whole;
            whole(self)?.try_into().ok()
        }
    )*};
    (@from $($name:ident $P:ty),*) => {$(
        fn $name(value: $P) -> Option<Self> {
            Some(value.into())
        }
    )*};
}

primitives! {
    Int: |x| Some(x.clone()), |x| x.trunc().try_into();
    Rat: |x| Some(x.trunc()), Rat::try_from;
    Sci: |x| (x.leading_exponent() < Some(40)).then(|| x.round_with(Rounding::TowardZero).ok())?,
        Sci::try_from;
}

//! num-traits. `Int` cannot be a `num_traits::Num`, since its quotient is a `Rat`.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use num_traits::{CheckedDiv, FromPrimitive, Signed, ToPrimitive};

use crate::{Error, Field, Int, Ordered, Rat, Result, Rounding, Sci};

macro_rules! fields {
    ($($T:ty),*) => {$(
        /// Only radix 10 can be read.
        impl num_traits::Num for $T {
            type FromStrRadixErr = Error;

            fn from_str_radix(text: &str, radix: u32) -> Result<Self> {
                match radix {
                    10 => text.parse(),
                    _ => Err(Error::syntax(format!("radix {radix} cannot be read, only 10"), 0)),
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

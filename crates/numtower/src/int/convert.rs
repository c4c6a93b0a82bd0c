//! Conversions between `Int` and machine numbers.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use super::{Big, Int, Large, Small, backend};
use crate::Error;

/// Rust's integer types, which mix with every type of the tower as an [`Int`] does.
///
/// All of them can stand on the right of an operator, and `i32`, `i64`, `u32`, `u64` and `usize` on
/// the left too. The trait is sealed.
pub trait Primitive: Copy + Into<Int> + sealed::Sealed {}

mod sealed {
    pub trait Sealed {}
}

macro_rules! primitives {
    ($($P:ty)*) => {$(
        impl sealed::Sealed for $P {}
        impl Primitive for $P {}

        impl From<$P> for Int {
            #[inline]
            fn from(value: $P) -> Self {
                #[allow(irrefutable_let_patterns)]
                if let Ok(small) = i64::try_from(value) {
                    return Self(Small(small));
                }
                Self(Large(Big::from(value)))
            }
        }

        impl TryFrom<&Int> for $P {
            type Error = Error;

            fn try_from(value: &Int) -> Result<Self, Error> {
                let fitted = match &value.0 {
                    Small(small) => Self::try_from(*small).ok(),
                    Large(big) => Self::try_from(big).ok(),
                };
                let message = concat!("the integer does not fit ", stringify!($P));
                fitted.ok_or_else(|| Error::conversion(message))
            }
        }

        impl TryFrom<Int> for $P {
            type Error = Error;

            fn try_from(value: Int) -> Result<Self, Error> {
                Self::try_from(&value)
            }
        }
    )*};
}

primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl Int {
    /// The value, if it fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Small(small) => Some(small),
            Large(_) => None,
        }
    }

    /// The value, if it fits.
    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        match &self.0 {
            Small(small) => u64::try_from(*small).ok(),
            Large(big) => u64::try_from(big).ok(),
        }
    }

    /// The nearest float, ties to even; infinite past the largest.
    pub fn to_f64(&self) -> f64 {
        match self.0 {
            Small(small) => small as f64,
            Large(_) => {
                let excess = self.bit_length() - 64;
                let (top, _) = self.top_words();
                let top = (top << top.leading_zeros() >> 64) as u64;
                let inexact = self.trailing_zeros().is_some_and(|zeros| zeros < excess);
                let magnitude = crate::float::nearest(top, inexact, excess as i64);
                if self.is_negative() { -magnitude } else { magnitude }
            }
        }
    }

    /// The magnitude in base 2^64, lowest word first, with no leading zero word.
    pub fn to_words(&self) -> Vec<u64> {
        self.collect_words(0)
    }

    /// [`Int::to_words`] without the lowest `skipped`, in any container.
    #[doc(hidden)]
    #[inline]
    pub fn collect_words<C: FromIterator<u64>>(&self, skipped: usize) -> C {
        match &self.0 {
            Small(0) => C::from_iter([]),
            Small(small) => [small.unsigned_abs()].into_iter().skip(skipped).collect(),
            Large(big) => backend::words(big).skip(skipped).collect(),
        }
    }

    /// The integer with this sign and this magnitude in base 2^64, lowest word first.
    pub fn from_words(negative: bool, words: &[u64]) -> Self {
        let magnitude = match words.iter().rposition(|&word| word != 0) {
            None => Self::ZERO,
            Some(0) => words[0].into(),
            Some(top) => Self::from_big(backend::from_words(&words[..=top])),
        };
        magnitude.negated_if(negative)
    }

    /// The magnitude's two highest words as one number, and how many words lie below them.
    pub(super) fn top_words(&self) -> (u128, usize) {
        match &self.0 {
            Small(small) => (small.unsigned_abs().into(), 0),
            Large(big) => {
                let words = backend::words(big);
                let below = words.len().saturating_sub(2);
                (words.rev().take(2).fold(0, |top, word| top << 64 | u128::from(word)), below)
            }
        }
    }
}

//! The checked operations of a rational function, and the operators that forward to them.

use std::ops::{Add, Div, Mul, Neg, Sub};

use numtower::{Field, Num, Tower};

use super::RationalFunction;
use crate::Error;
use crate::polynomial::or_panic;

impl<T: Tower + Field> RationalFunction<T> {
    /// The sum.
    ///
    /// # Errors
    /// If the variables differ and neither side is constant, or the work is past the default
    /// [`Limits`](numtower::Limits).
    pub fn checked_add(&self, other: &Self) -> Result<Self, Error> {
        Self::compute([self, other], |[a, b], limits| a.plus(&b, limits))
    }

    /// The difference.
    ///
    /// # Errors
    /// As for [`checked_add`](Self::checked_add).
    pub fn checked_sub(&self, other: &Self) -> Result<Self, Error> {
        Self::compute([self, other], |[a, b], limits| a.plus(&-b, limits))
    }

    /// The product.
    ///
    /// # Errors
    /// As for [`checked_add`](Self::checked_add).
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Error> {
        Self::compute([self, other], |[a, b], limits| a.times(&b, limits))
    }

    /// The quotient.
    ///
    /// # Errors
    /// Also if the divisor is zero, or its leading coefficient may be.
    pub fn checked_div(&self, divisor: &Self) -> Result<Self, Error> {
        Self::compute([self, divisor], |[a, b], limits| a.times(&b.reciprocal()?, limits))
    }

    /// A power, with an exponent of either sign.
    ///
    /// # Errors
    /// As for [`checked_div`](Self::checked_div).
    pub fn checked_powi(&self, exponent: i64) -> Result<Self, Error> {
        Self::compute([self], |[f], limits| {
            let base = if exponent < 0 { f.reciprocal()? } else { f };
            base.power(exponent.unsigned_abs(), limits)
        })
    }

    /// The value at another rational function, in the variable of that.
    ///
    /// ```
    /// # use {numtower::Rat, poly::RationalFunction};
    /// let filter: RationalFunction<Rat> = "1/(s + 1)".parse()?;
    /// assert_eq!(filter.compose(&"(z - 1)/(z + 1)".parse()?)?.to_string(), "1/2 + (1/2)z^-1");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `inner` is a constant at a pole, or the work is past the default [`Limits`](numtower::Limits).
    pub fn compose(&self, inner: &Self) -> Result<Self, Error> {
        Self::compute([self, inner], |[outer, inner], limits| outer.composed(&inner, limits))
    }
}

impl<T: Num> Neg for RationalFunction<T> {
    type Output = Self;

    fn neg(self) -> Self {
        Self { numerator: -self.numerator, ..self }
    }
}

impl<T: Num> Neg for &RationalFunction<T> {
    type Output = RationalFunction<T>;

    fn neg(self) -> Self::Output {
        -self.clone()
    }
}

macro_rules! operators {
    ($($Op:ident $op:ident $checked:ident;)*) => {$(
        operators!(@with $Op $op $checked, RationalFunction<T>);
        operators!(@with $Op $op $checked, &RationalFunction<T>);
    )*};
    (@with $Op:ident $op:ident $checked:ident, $F:ty) => {
        operators!(@one $Op $op, $F, RationalFunction<T>, |a, b| a.$checked(&b));
        operators!(@one $Op $op, $F, &RationalFunction<T>, |a, b| a.$checked(b));
        operators!(@one $Op $op, $F, i64, |a, b| a.$checked(&RationalFunction::constant(T::from_i64(b))));
        operators!(@one $Op $op, i64, $F, |a, b| RationalFunction::constant(T::from_i64(a)).$checked(&b));
    };
    (@one $Op:ident $op:ident, $left:ty, $right:ty, |$a:ident, $b:ident| $body:expr) => {
        impl<T: Tower + Field> $Op<$right> for $left {
            type Output = RationalFunction<T>;

            #[track_caller]
            fn $op(self, $b: $right) -> Self::Output {
                let $a = self;
                or_panic($body)
            }
        }
    };
}

operators! {
    Add add checked_add;
    Sub sub checked_sub;
    Mul mul checked_mul;
    Div div checked_div;
}

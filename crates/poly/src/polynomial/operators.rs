//! The operator traits, which forward to the checked methods.

use std::iter::{Product, Sum};
use std::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use num_traits::{One, Zero};
use numtower::{Complex, Domain, Field, Int, Num, Number, Rat, Sci};

use super::arithmetic::Operation;
use super::divide::Fraction;
use super::{Operand, PolyOver};
use crate::basis::Recast;
use crate::{Basis, Error, Poly, Storage};

#[track_caller]
pub(crate) fn or_panic<T>(result: Result<T, Error>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

macro_rules! ring_operators {
    ($($Op:ident $op:ident $Assign:ident $assign:ident;)*) => {$(
        ring_operators!(@by $Op $op Poly<T, B, S>, std::convert::identity);
        ring_operators!(@by $Op $op &Poly<T, B, S>, Poly::clone);

        impl<T: Num, B: Basis<T>, S: Storage<T>, X: Operand<T, Output = T>> $Assign<X> for Poly<T, B, S> {
            #[track_caller]
            fn $assign(&mut self, other: X) {
                or_panic(other.side(self.gauge(), &self.basis).and_then(|side| self.apply(Operation::$Op, side)));
            }
        }
    )*};
    (@by $Op:ident $op:ident $left:ty, $own:path) => {
        impl<T: Num, B: Basis<T> + Recast<T, X::Output>, S: Storage<T>, X: Operand<T>> $Op<X> for $left {
            type Output = PolyOver<X::Output, T, B, S>;

            #[track_caller]
            fn $op(self, other: X) -> Self::Output {
                or_panic($own(self).combine(Operation::$Op, &other))
            }
        }
    };
}

ring_operators! {
    Add add AddAssign add_assign;
    Sub sub SubAssign sub_assign;
    Mul mul MulAssign mul_assign;
}

macro_rules! numbers_on_the_left {
    ($($generics:tt $number:ty;)*) => {$(
        numbers_on_the_left!(@with $generics $number, Poly<T, B, S>);
        numbers_on_the_left!(@with $generics $number, &Poly<T, B, S>);
    )*};
    (@with $generics:tt $number:ty, $poly:ty) => {
        numbers_on_the_left!(@one $generics $number, $poly, Add add |c, p| p + c);
        numbers_on_the_left!(@one $generics $number, $poly, Sub sub |c, p| -p + c);
        numbers_on_the_left!(@one $generics $number, $poly, Mul mul |c, p| p * c);
    };
    (@one [$($generics:tt)*] $number:ty, $poly:ty, $Op:ident $op:ident |$c:ident, $p:ident| $body:expr) => {
        impl<T: Num, B, S: Storage<T>, $($generics)*> $Op<$poly> for $number
        where
            Self: Operand<T>,
            B: Basis<T> + Recast<T, <Self as Operand<T>>::Output>,
        {
            type Output = PolyOver<<Self as Operand<T>>::Output, T, B, S>;

            #[track_caller]
            fn $op(self, $p: $poly) -> PolyOver<<Self as Operand<T>>::Output, T, B, S> {
                let $c = self;
                $body
            }
        }
    };
}

numbers_on_the_left! {
    [] i64;
    [] f64;
    [] Int;
    [] &Int;
    [] Rat;
    [] &Rat;
    [] Sci;
    [] &Sci;
    [] Number;
    [] &Number;
    [U] Complex<U>;
    [U] &Complex<U>;
}
#[cfg(feature = "f32")]
numbers_on_the_left!([] f32;);

macro_rules! divisions {
    ($($Op:ident $op:ident $Assign:ident $assign:ident $checked:ident $in_place:ident;)*) => {$(
        divisions!(@by Poly<T, B, S>, $Op $op $checked);
        divisions!(@by &Poly<T, B, S>, $Op $op $checked);

        impl<T: Field, B: Basis<T>, S: Storage<T>, X: Operand<T, Output = T>> $Assign<X> for Poly<T, B, S> {
            #[track_caller]
            fn $assign(&mut self, divisor: X) {
                or_panic(divisor.side(self.gauge(), &self.basis).and_then(|side| self.$in_place(side)));
            }
        }
    )*};
    (@by $left:ty, $Op:ident $op:ident $checked:ident) => {
        impl<T: Num, B, S: Storage<T>, X: Operand<T, Output: Domain>> $Op<X> for $left
        where
            B: Basis<T> + Recast<T, Fraction<X::Output>>,
        {
            type Output = PolyOver<Fraction<X::Output>, T, B, S>;

            #[track_caller]
            fn $op(self, divisor: X) -> Self::Output {
                or_panic(Poly::$checked(&self, divisor))
            }
        }
    };
}

divisions! {
    Div div DivAssign div_assign checked_div take_quotient;
    Rem rem RemAssign rem_assign rem take_remainder;
}

impl<T: Num, B: Basis<T>, S: Storage<T>> Neg for Poly<T, B, S> {
    type Output = Self;

    fn neg(mut self) -> Self {
        self.update(|c| *c = -std::mem::replace(c, T::zero()));
        self
    }
}

impl<T: Num, B: Basis<T>, S: Storage<T>> Neg for &Poly<T, B, S> {
    type Output = Poly<T, B, S>;

    fn neg(self) -> Self::Output {
        -self.clone()
    }
}

impl<T: Num, B: Basis<T> + Default, S: Storage<T>> Zero for Poly<T, B, S> {
    fn zero() -> Self {
        Self::default()
    }

    fn is_zero(&self) -> bool {
        Poly::is_zero(self)
    }
}

impl<T: Num, B: Basis<T> + Default, S: Storage<T>> One for Poly<T, B, S> {
    fn one() -> Self {
        Self::default() + 1
    }
}

macro_rules! folds {
    ($($Fold:ident $fold:ident $op:tt $empty:path;)*) => {$(
        impl<T: Num, B: Basis<T> + Default, S: Storage<T>> $Fold for Poly<T, B, S> {
            /// The result has the center of the first.
            fn $fold<I: Iterator<Item = Self>>(polys: I) -> Self {
                polys.reduce(|result, next| result $op next).unwrap_or_else($empty)
            }
        }

        impl<'a, T: Num, B: Basis<T> + Default, S: Storage<T>> $Fold<&'a Self> for Poly<T, B, S> {
            /// The result has the center of the first.
            fn $fold<I: Iterator<Item = &'a Self>>(mut polys: I) -> Self {
                polys.next().map_or_else($empty, |first| polys.fold(first.clone(), |result, next| result $op next))
            }
        }
    )*};
}

folds! {
    Sum sum + Zero::zero;
    Product product * One::one;
}

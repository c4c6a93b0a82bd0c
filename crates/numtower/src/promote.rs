//! The promotion rule: `Int → Rat → Sci → f64`, and complex if either side is.
//!
//! The table at the end of this file is the only statement of the rule. The mixed operators come
//! from it, and [`Number`] dispatches to those.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use crate::operators::{assigning, binary};
use crate::sci::Fineness;
use crate::{Complex, Int, Num, Number, Primitive, Rat, Sci};

/// The type in which `Self` and `Rhs` meet.
///
/// ```
/// use numtower::{Int, Promote, Promoted, Rat};
///
/// fn total<A: Promote<B>, B>(a: A, b: B) -> Promoted<A, B> {
///     let (a, b) = a.promote_pair(b);
///     a + b
/// }
///
/// assert_eq!(total(Int::from(1), Rat::new(1, 2)), Rat::new(3, 2));
/// assert_eq!(total(Rat::new(1, 2), 0.25), 0.75);
/// ```
pub trait Promote<Rhs>: Num {
    /// The type further up the tower.
    type Output: Num;

    /// Converts a left operand. A fraction whose decimal does not end becomes a `Sci` of 32 digits.
    fn promote(self) -> Promoted<Self, Rhs>;

    /// Converts a right operand.
    fn promote_rhs(rhs: Rhs) -> Promoted<Self, Rhs>;

    /// Converts a left operand. A fraction gets as many digits as `rhs` can use.
    fn promote_beside(self, rhs: &Rhs) -> Promoted<Self, Rhs> {
        let _ = rhs;
        self.promote()
    }

    /// Converts a right operand. A fraction gets as many digits as `self` can use.
    fn promote_rhs_beside(&self, rhs: Rhs) -> Promoted<Self, Rhs> {
        Self::promote_rhs(rhs)
    }

    /// Converts both operands, each beside the other.
    fn promote_pair(self, rhs: Rhs) -> (Promoted<Self, Rhs>, Promoted<Self, Rhs>) {
        (self.promote(), Self::promote_rhs(rhs))
    }
}

/// The type in which `A` and `B` meet.
pub type Promoted<A, B> = <A as Promote<B>>::Output;

impl<T: Num> Promote<T> for T {
    type Output = T;

    fn promote(self) -> T {
        self
    }

    fn promote_rhs(rhs: T) -> T {
        rhs
    }
}

/// A move up the tower.
trait Lift<To> {
    fn lift(self, beside: Fineness) -> To;
}

macro_rules! lifts {
    ($($From:ty => $To:ty: $lift:expr;)*) => {$(
        impl Lift<$To> for $From {
            #[inline]
            fn lift(self, beside: Fineness) -> $To {
                let lift: fn($From, Fineness) -> $To = $lift;
                lift(self, beside)
            }
        }

        impl Lift<Complex<$To>> for $From {
            #[inline]
            fn lift(self, beside: Fineness) -> Complex<$To> {
                Lift::<$To>::lift(self, beside).into()
            }
        }

        impl Lift<Complex<$To>> for Complex<$From> {
            #[inline]
            fn lift(self, beside: Fineness) -> Complex<$To> {
                self.map(|part| part.lift(beside))
            }
        }
    )*};
}

lifts! {
    Int => Int: |x, _| x;
    Int => Rat: |x, _| x.into();
    Int => Sci: |x, _| x.into();
    Int => f64: |x, _| x.to_f64();
    Rat => Rat: |x, _| x;
    Rat => Sci: |x, beside| Sci::beside(&x, beside);
    Rat => f64: |x, _| x.to_f64();
    Sci => Sci: |x, _| x;
    Sci => f64: |x, _| x.to_f64();
    f64 => f64: |x, _| x;
}

impl<T: Into<Number>> Lift<Number> for T {
    fn lift(self, _: Fineness) -> Number {
        self.into()
    }
}

fn fineness(value: &impl Num) -> Fineness {
    value
        .decimal_parts()
        .into_iter()
        .flatten()
        .map(Fineness::of)
        .fold(Fineness::default(), Fineness::finer)
}

/// `Promote` and the four operators, for one order of the operands.
macro_rules! ordered_pair {
    ($Left:ty, $Right:ty => $Out:ty) => {
        impl Promote<$Right> for $Left {
            type Output = $Out;

            #[inline]
            fn promote(self) -> $Out {
                self.lift(Fineness::default())
            }

            #[inline]
            fn promote_rhs(rhs: $Right) -> $Out {
                rhs.lift(Fineness::default())
            }

            #[inline]
            fn promote_beside(self, rhs: &$Right) -> $Out {
                self.lift(fineness(rhs))
            }

            #[inline]
            fn promote_rhs_beside(&self, rhs: $Right) -> $Out {
                rhs.lift(fineness(self))
            }

            #[inline]
            fn promote_pair(self, rhs: $Right) -> ($Out, $Out) {
                let beside = fineness(&self).finer(fineness(&rhs));
                (self.lift(beside), rhs.lift(beside))
            }
        }
        ordered_pair!($Left, $Right => $Out: Add::add, Sub::sub, Mul::mul, Div::div);
    };
    ($Left:ty, $Right:ty => $Out:ty: $($Op:ident::$op:ident),*) => {$(
        binary!([] $Op::$op($Left, $Right) -> <$Out as core::ops::$Op>::Output = |a, b| {
            let (a, b) = Promote::<$Right>::promote_pair(a.to_owned(), b.to_owned());
            core::ops::$Op::$op(a, b)
        });
    )*};
}

/// Each row is a type, and the types that it absorbs.
macro_rules! absorbs {
    ($($High:ty: $($Low:ty),*;)*) => {$($(
        ordered_pair!($Low, $High => $High);
        ordered_pair!($High, $Low => $High);
        assigning!([] AddAssign::add_assign($High, $Low) = |a, b| *a = &*a + b);
        assigning!([] SubAssign::sub_assign($High, $Low) = |a, b| *a = &*a - b);
        assigning!([] MulAssign::mul_assign($High, $Low) = |a, b| *a = &*a * b);
    )*)*};
}

/// As `absorbs`, for types that hold their own quotients.
macro_rules! field_absorbs {
    ($($High:ty: $($Low:ty),*;)*) => {$(
        absorbs!($High: $($Low),*;);
        $(assigning!([] DivAssign::div_assign($High, $Low) = |a, b| *a = &*a / b);)*
    )*};
}

/// Each row is a real type, and the lower ones whose complex numbers it raises.
macro_rules! raises {
    ($($High:ty: $($Low:ty),*;)*) => {$($(
        ordered_pair!(Complex<$Low>, $High => Complex<$High>);
        ordered_pair!($High, Complex<$Low> => Complex<$High>);
    )*)*};
}

/// A machine integer acts as an `Int`. On the right one generic impl serves them all, so that the
/// type of `x + 1` is known before the type of the literal is.
macro_rules! with_primitives {
    ($($T:ty),*) => {$(
        with_primitives!(@ $T: Add::add, Sub::sub, Mul::mul, Div::div);
        with_primitives!(@assign $T: AddAssign::add_assign, SubAssign::sub_assign, MulAssign::mul_assign);
    )*};
    (@ $T:ty: $($Op:ident::$op:ident),*) => {$(
        with_primitives!(@one $T, $Op::$op, $T, i32 i64 u32 u64 usize);
        with_primitives!(@one $T, $Op::$op, &$T, i32 i64 u32 u64 usize);
    )*};
    (@one $T:ty, $Op:ident::$op:ident, $Operand:ty, $($P:ty)*) => {
        impl<P: Primitive> core::ops::$Op<P> for $Operand {
            type Output = <$T as core::ops::$Op>::Output;

            #[inline]
            fn $op(self, rhs: P) -> Self::Output {
                core::ops::$Op::$op(self, <$T>::from_int(&rhs.into()))
            }
        }
        $(impl core::ops::$Op<$Operand> for $P {
            type Output = <$T as core::ops::$Op>::Output;

            #[inline]
            fn $op(self, rhs: $Operand) -> Self::Output {
                core::ops::$Op::$op(<$T>::from_int(&self.into()), rhs)
            }
        })*
    };
    (@assign $T:ty: $($Op:ident::$op:ident),*) => {$(
        impl<P: Primitive> core::ops::$Op<P> for $T {
            #[inline]
            fn $op(&mut self, rhs: P) {
                core::ops::$Op::$op(self, <$T>::from_int(&rhs.into()));
            }
        }
    )*};
}

absorbs! {
    Complex<Int>: Int;
}
field_absorbs! {
    Rat: Int;
    Sci: Int, Rat;
    f64: Int, Rat, Sci;
    Complex<Rat>: Int, Rat, Complex<Int>;
    Complex<Sci>: Int, Rat, Sci, Complex<Int>, Complex<Rat>;
    Complex<f64>: Int, Rat, Sci, f64, Complex<Int>, Complex<Rat>, Complex<Sci>;
    Number: Int, Rat, Sci, f64, Complex<Int>, Complex<Rat>, Complex<Sci>, Complex<f64>;
}
raises! {
    Rat: Int;
    Sci: Int, Rat;
    f64: Int, Rat, Sci;
}

with_primitives!(Int, Rat, Sci, Number, Complex<Int>, Complex<Rat>, Complex<Sci>, Complex<f64>);
with_primitives!(@ Int: Rem::rem);
with_primitives!(@assign Int: RemAssign::rem_assign);
with_primitives!(@assign Rat: DivAssign::div_assign);
with_primitives!(@assign Sci: DivAssign::div_assign);
with_primitives!(@assign Number: DivAssign::div_assign);
with_primitives!(@assign Complex<Rat>: DivAssign::div_assign);
with_primitives!(@assign Complex<Sci>: DivAssign::div_assign);
with_primitives!(@assign Complex<f64>: DivAssign::div_assign);

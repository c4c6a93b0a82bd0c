//! Operators on references and small integers, for generic code.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use core::fmt;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use crate::operators::{by_reference, closed, derived};
use crate::{Field, Int, Num, Number, One, Primitive, Rat, Result, Zero};

/// Any [`Num`], with operators on references and on small integers, so that generic code reads as a formula.
///
/// A bound such as `T: Field` cannot give `&x * &x - 2`, since `f64` takes no integer and Rust infers no bound on
/// `&T`. The wrapper costs nothing.
///
/// ```
/// use numtower::{Element, Field, Num, Rat};
///
/// fn heron<T: Field>(start: T) -> T {
///     let mut x = Element(start);
///     for _ in 0..3 {
///         x = ((&x + 2 / &x) / 2).midpoint();
///     }
///     x.0
/// }
///
/// assert_eq!(heron(Rat::from(1)), Rat::new(577, 408));
/// assert!((heron(1.0) - 2f64.sqrt()).abs() < 1e-5);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Element<T>(pub T);

crate::operators! { [T: Num] Element<T>:
    add = |a, b| Element(a.0.add_ref(&b.0)),
    sub = |a, b| Element(a.0.sub_ref(&b.0)),
    mul = |a, b| Element(a.0.mul_ref(&b.0)),
}
closed!([T: Field] Div::div, DivAssign::div_assign for Element<T> = |a, b| Element(a.0.clone() / &b.0));
derived!([T: Num] Element<T>);

macro_rules! with_integers {
    ($($Bound:ident: $Op:ident::$op:ident, $Assign:ident::$assign:ident;)*) => {$(
        with_integers!(@by Element<T>, $Bound: $Op::$op);
        with_integers!(@by &Element<T>, $Bound: $Op::$op);

        impl<T: $Bound, P: Primitive> $Assign<P> for Element<T> {
            fn $assign(&mut self, other: P) {
                self.0.$assign(T::from_int(&other.into()));
            }
        }
    )*};
    (@by $Operand:ty, $Bound:ident: $Op:ident::$op:ident) => {
        impl<T: $Bound, P: Primitive> $Op<P> for $Operand {
            type Output = Element<T>;

            fn $op(self, other: P) -> Element<T> {
                self.$op(Element::<T>::from_int(&other.into()))
            }
        }

        // One type only, so that a literal has it at once.
        impl<T: $Bound> $Op<$Operand> for i64 {
            type Output = Element<T>;

            fn $op(self, other: $Operand) -> Element<T> {
                Element::<T>::from_i64(self).$op(other)
            }
        }
    };
}

with_integers! {
    Num: Add::add, AddAssign::add_assign;
    Num: Sub::sub, SubAssign::sub_assign;
    Num: Mul::mul, MulAssign::mul_assign;
    Field: Div::div, DivAssign::div_assign;
}

impl<T: Num> Neg for Element<T> {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<T: fmt::Display> fmt::Display for Element<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<T: Num> Zero for Element<T> {
    fn zero() -> Self {
        Self(T::zero())
    }

    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl<T: Num> One for Element<T> {
    fn one() -> Self {
        Self(T::one())
    }
}

macro_rules! checked {
    ($($name:ident)*) => {$(
        fn $name(&self, other: &Self) -> Result<Self> {
            self.0.$name(&other.0).map(Self)
        }
    )*};
}

impl<T: Num> Num for Element<T> {
    by_reference!();
    checked!(checked_add checked_sub checked_mul);

    fn from_int(value: &Int) -> Self {
        Self(T::from_int(value))
    }

    fn pow(&self, exponent: u64) -> Self {
        Self(self.0.pow(exponent))
    }

    fn may_be_zero(&self) -> bool {
        self.0.may_be_zero()
    }

    fn is_exact(&self) -> bool {
        self.0.is_exact()
    }

    fn midpoint(&self) -> Self {
        Self(self.0.midpoint())
    }

    fn to_number(&self) -> Option<Number> {
        self.0.to_number()
    }
}

impl<T: Field> Field for Element<T> {
    checked!(checked_div);

    fn from_rat(value: &Rat) -> Self {
        Self(T::from_rat(value))
    }

    fn mul_rat(&self, factor: &Rat) -> Self {
        Self(self.0.mul_rat(factor))
    }

    fn add_rat(&self, term: &Rat) -> Self {
        Self(self.0.add_rat(term))
    }

    fn magnitude(&self) -> Number {
        self.0.magnitude()
    }
}

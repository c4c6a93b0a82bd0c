//! The operator traits.

use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use numtower::{Field, Num};

use super::Jet;

/// Each operator for values and references, and for a machine number on either side.
macro_rules! operators {
    ($($Op:ident::$op:ident, $Assign:ident::$assign:ident = $method:ident;)*) => {$(
        operators!(@one $Op::$op, $method, Jet<T>, Jet<T>, |right| &right);
        operators!(@one $Op::$op, $method, Jet<T>, &Jet<T>, |right| right);
        operators!(@one $Op::$op, $method, &Jet<T>, Jet<T>, |right| &right);
        operators!(@one $Op::$op, $method, &Jet<T>, &Jet<T>, |right| right);
        operators!(@number [T: Field] $Op::$op, $method, Jet<T>, Jet<T>, i64, Jet::from_i64);
        operators!(@number [T: Field] $Op::$op, $method, &Jet<T>, Jet<T>, i64, Jet::from_i64);
        operators!(@number [] $Op::$op, $method, Jet<f64>, Jet<f64>, f64, Jet::constant);
        operators!(@number [] $Op::$op, $method, &Jet<f64>, Jet<f64>, f64, Jet::constant);

        impl<T: Field> $Assign<&Self> for Jet<T> {
            fn $assign(&mut self, right: &Self) {
                *self = self.$method(right);
            }
        }

        impl<T: Field> $Assign for Jet<T> {
            fn $assign(&mut self, right: Self) {
                *self = self.$method(&right);
            }
        }
    )*};
    (@number [$($bound:tt)*] $Op:ident::$op:ident, $method:ident, $Jet:ty, $Output:ty, $Number:ty, $lift:path) => {
        impl<$($bound)*> $Op<$Number> for $Jet {
            type Output = $Output;

            fn $op(self, number: $Number) -> $Output {
                self.$method(&$lift(number))
            }
        }

        impl<$($bound)*> $Op<$Jet> for $Number {
            type Output = $Output;

            fn $op(self, jet: $Jet) -> $Output {
                $lift(self).$method(&jet)
            }
        }
    };
    (@one $Op:ident::$op:ident, $method:ident, $Left:ty, $Right:ty, |$right:ident| $jet:expr) => {
        impl<T: Field> $Op<$Right> for $Left {
            type Output = Jet<T>;

            fn $op(self, $right: $Right) -> Jet<T> {
                self.$method($jet)
            }
        }
    };
}

operators! {
    Add::add, AddAssign::add_assign = plus;
    Sub::sub, SubAssign::sub_assign = minus;
    Mul::mul, MulAssign::mul_assign = times;
    Div::div, DivAssign::div_assign = over;
}

impl<T: Field> Neg for Jet<T> {
    type Output = Self;

    fn neg(self) -> Self {
        let Self { value, first, second, higher, order } = self;
        let higher = higher.into_iter().map(T::neg).collect();
        Self { value: -value, first: -first, second: -second, higher, order }
    }
}

impl<T: Field> Neg for &Jet<T> {
    type Output = Jet<T>;

    fn neg(self) -> Jet<T> {
        -self.clone()
    }
}

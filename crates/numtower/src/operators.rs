//! Forwarding from Rust's operators to the plain functions that do the arithmetic.

/// An operator for values and references on both sides, from a function of two references.
#[doc(hidden)]
#[macro_export]
macro_rules! __binary {
    ([$($generics:tt)*] $Op:ident::$op:ident($Left:ty, $Right:ty) -> $Out:ty = $function:expr) => {
        impl<$($generics)*> ::core::ops::$Op<&$Right> for &$Left {
            type Output = $Out;
            #[inline]
            fn $op(self, rhs: &$Right) -> $Out {
                let function: fn(&$Left, &$Right) -> $Out = $function;
                function(self, rhs)
            }
        }
        impl<$($generics)*> ::core::ops::$Op<$Right> for &$Left {
            type Output = $Out;
            #[inline]
            fn $op(self, rhs: $Right) -> $Out {
                <&$Left as ::core::ops::$Op<&$Right>>::$op(self, &rhs)
            }
        }
        impl<$($generics)*> ::core::ops::$Op<&$Right> for $Left {
            type Output = $Out;
            #[inline]
            fn $op(self, rhs: &$Right) -> $Out {
                <&$Left as ::core::ops::$Op<&$Right>>::$op(&self, rhs)
            }
        }
        impl<$($generics)*> ::core::ops::$Op<$Right> for $Left {
            type Output = $Out;
            #[inline]
            fn $op(self, rhs: $Right) -> $Out {
                <&$Left as ::core::ops::$Op<&$Right>>::$op(&self, &rhs)
            }
        }
    };
}

/// An assigning operator for a value or a reference on the right.
#[doc(hidden)]
#[macro_export]
macro_rules! __assigning {
    ([$($generics:tt)*] $Op:ident::$op:ident($Left:ty, $Right:ty) = $function:expr) => {
        impl<$($generics)*> ::core::ops::$Op<&$Right> for $Left {
            #[inline]
            fn $op(&mut self, rhs: &$Right) {
                let function: fn(&mut $Left, &$Right) = $function;
                function(self, rhs)
            }
        }
        impl<$($generics)*> ::core::ops::$Op<$Right> for $Left {
            #[inline]
            fn $op(&mut self, rhs: $Right) {
                <$Left as ::core::ops::$Op<&$Right>>::$op(self, &rhs)
            }
        }
    };
}

/// An operator of a type with itself, and its assigning form.
#[doc(hidden)]
#[macro_export]
macro_rules! __closed {
    ([$($generics:tt)*] $Op:ident::$op:ident, $Assign:ident::$assign:ident for $T:ty = $function:expr) => {
        $crate::__binary!([$($generics)*] $Op::$op($T, $T) -> $T = $function);
        $crate::__assigning!([$($generics)*] $Assign::$assign($T, $T) =
            |left, right| *left = <&$T as ::core::ops::$Op<&$T>>::$op(left, right));
    };
}

/// `Sum`, `Product` and negation of a reference, from the type's other operators.
macro_rules! derived {
    ([$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> std::ops::Neg for &$T {
            type Output = $T;
            #[inline]
            fn neg(self) -> $T {
                -self.clone()
            }
        }
        $crate::operators::derived!(@fold [$($generics)*] $T, Sum::sum, Zero::zero, +=);
        $crate::operators::derived!(@fold [$($generics)*] $T, Product::product, One::one, *=);
    };
    (@fold [$($generics:tt)*] $T:ty, $Fold:ident::$fold:ident, $Unit:ident::$unit:ident, $op:tt) => {
        impl<$($generics)*> std::iter::$Fold for $T {
            fn $fold<I: Iterator<Item = Self>>(items: I) -> Self {
                let mut total = <Self as num_traits::$Unit>::$unit();
                items.for_each(|item| total $op item);
                total
            }
        }
        impl<'a, $($generics)*> std::iter::$Fold<&'a $T> for $T {
            fn $fold<I: Iterator<Item = &'a Self>>(items: I) -> Self {
                let mut total = <Self as num_traits::$Unit>::$unit();
                items.for_each(|item| total $op item);
                total
            }
        }
    };
}

/// The `_ref` methods of `Num`, for a type with operators on references.
macro_rules! by_reference {
    () => {
        #[inline]
        fn add_ref(&self, other: &Self) -> Self {
            self + other
        }
        #[inline]
        fn sub_ref(&self, other: &Self) -> Self {
            self - other
        }
        #[inline]
        fn mul_ref(&self, other: &Self) -> Self {
            self * other
        }
    };
}

/// Gives a type of your own the operators that [`Num`](crate::Num) and [`Field`](crate::Field) ask for.
///
/// Each rule is a function of two references. It yields the operator for values and references on either
/// side, and its assigning forms. A ring leaves out `div`.
///
/// ```
/// #[derive(Clone, Copy, Debug, PartialEq)]
/// struct Bit(bool);
///
/// numtower::operators! { Bit:
///     add = |a, b| Bit(a.0 ^ b.0),
///     sub = |a, b| Bit(a.0 ^ b.0),
///     mul = |a, b| Bit(a.0 & b.0),
///     div = |a, _| *a,
/// }
///
/// let mut x = Bit(true) * &Bit(true);
/// x += x;
/// assert_eq!(x, Bit(false));
/// ```
///
/// A generic type starts with its parameters in square brackets: `[const P: u64] Mod<P>:`.
#[macro_export]
macro_rules! operators {
    ([$($generics:tt)*] $T:ty: add = $add:expr, sub = $sub:expr, mul = $mul:expr, div = $div:expr $(,)?) => {
        $crate::operators!([$($generics)*] $T: add = $add, sub = $sub, mul = $mul);
        $crate::__closed!([$($generics)*] Div::div, DivAssign::div_assign for $T = $div);
    };
    ([$($generics:tt)*] $T:ty: add = $add:expr, sub = $sub:expr, mul = $mul:expr $(,)?) => {
        $crate::__closed!([$($generics)*] Add::add, AddAssign::add_assign for $T = $add);
        $crate::__closed!([$($generics)*] Sub::sub, SubAssign::sub_assign for $T = $sub);
        $crate::__closed!([$($generics)*] Mul::mul, MulAssign::mul_assign for $T = $mul);
    };
    ($T:ty: $($rules:tt)*) => {
        $crate::operators!([] $T: $($rules)*);
    };
}

pub(crate) use {
    __assigning as assigning, __binary as binary, __closed as closed, by_reference, derived,
};

//! Forwarding from Rust's operators to the plain functions that do the arithmetic.

/// An operator for values and references on both sides, from a function of two references.
macro_rules! binary {
    ([$($generics:tt)*] $Op:ident::$op:ident($Left:ty, $Right:ty) -> $Out:ty = $function:expr) => {
        impl<$($generics)*> core::ops::$Op<&$Right> for &$Left {
            type Output = $Out;
            #[inline]
            fn $op(self, rhs: &$Right) -> $Out {
                let function: fn(&$Left, &$Right) -> $Out = $function;
                function(self, rhs)
            }
        }
        impl<$($generics)*> core::ops::$Op<$Right> for &$Left {
            type Output = $Out;
            #[inline]
            fn $op(self, rhs: $Right) -> $Out {
                <&$Left as core::ops::$Op<&$Right>>::$op(self, &rhs)
            }
        }
        impl<$($generics)*> core::ops::$Op<&$Right> for $Left {
            type Output = $Out;
            #[inline]
            fn $op(self, rhs: &$Right) -> $Out {
                <&$Left as core::ops::$Op<&$Right>>::$op(&self, rhs)
            }
        }
        impl<$($generics)*> core::ops::$Op<$Right> for $Left {
            type Output = $Out;
            #[inline]
            fn $op(self, rhs: $Right) -> $Out {
                <&$Left as core::ops::$Op<&$Right>>::$op(&self, &rhs)
            }
        }
    };
}

/// An assigning operator for a value or a reference on the right.
macro_rules! assigning {
    ([$($generics:tt)*] $Op:ident::$op:ident($Left:ty, $Right:ty) = $function:expr) => {
        impl<$($generics)*> core::ops::$Op<&$Right> for $Left {
            #[inline]
            fn $op(&mut self, rhs: &$Right) {
                let function: fn(&mut $Left, &$Right) = $function;
                function(self, rhs)
            }
        }
        impl<$($generics)*> core::ops::$Op<$Right> for $Left {
            #[inline]
            fn $op(&mut self, rhs: $Right) {
                <$Left as core::ops::$Op<&$Right>>::$op(self, &rhs)
            }
        }
    };
}

/// An operator of a type with itself, and its assigning form.
macro_rules! closed {
    ([$($generics:tt)*] $Op:ident::$op:ident, $Assign:ident::$assign:ident for $T:ty = $function:expr) => {
        $crate::operators::binary!([$($generics)*] $Op::$op($T, $T) -> $T = $function);
        $crate::operators::assigning!([$($generics)*] $Assign::$assign($T, $T) =
            |left, right| *left = <&$T as core::ops::$Op<&$T>>::$op(left, right));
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

pub(crate) use {assigning, binary, by_reference, closed, derived};

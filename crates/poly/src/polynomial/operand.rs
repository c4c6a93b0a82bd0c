//! What can stand on the right of a polynomial, and the coefficient type that results.

use std::borrow::Cow;

use num_bigint::BigInt;
use num_rational::BigRational;
use numtower::{Complex, Field, Int, Num, Number, Promote, Rat, Sci};

use crate::basis::Recast;
use crate::coefficient::cast_ref;
use crate::{Basis, Error, Poly, Storage};

/// What combines with a polynomial whose coefficients are `T`: a [`Scalar`], or a polynomial in any
/// basis and storage, by value or by reference.
///
/// It cannot be implemented outside this crate. Your own [`Num`] is an operand by reference.
#[diagnostic::on_unimplemented(
    note = "a number type of your own is an operand by reference: `p.eval(&x)`"
)]
pub trait Operand<T: Num> {
    /// The coefficient type of the result.
    type Output: Num;

    /// What promotes a coefficient of the left side.
    #[doc(hidden)]
    fn lift(&self) -> impl Fn(&T) -> Self::Output;

    /// Promotes the operand, and brings it into a basis like `basis`.
    #[doc(hidden)]
    fn side<B: Basis<Self::Output>, S: Storage<Self::Output>>(
        &self,
        gauge: Option<&T>,
        basis: &B,
    ) -> Result<Side<'_, Self::Output, B, S>, Error>;

    /// `side`, in a field that holds the promoted coefficients.
    #[doc(hidden)]
    fn field_side<F: Field, B: Basis<F>, S: Storage<F>>(
        &self,
        gauge: Option<&T>,
        basis: &B,
        embed: fn(Self::Output) -> F,
    ) -> Result<Side<'_, F, B, S>, Error>;
}

/// A number that combines with coefficients of type `T`: an integer literal, a number of the tower,
/// or a reference to any [`Num`] that promotes with `T`.
#[diagnostic::on_unimplemented(
    note = "a number type of your own is an operand by reference: `p.eval(&x)`"
)]
pub trait Scalar<T: Num>: Operand<T> {
    /// Promotes the number.
    #[doc(hidden)]
    fn value(&self, gauge: Option<&T>) -> Cow<'_, Self::Output>;
}

/// A promoted operand.
pub enum Side<'a, T: Num, B: Basis<T>, S: Storage<T>> {
    Number(Cow<'a, T>),
    Poly(Cow<'a, Poly<T, B, S>>),
}

fn promote_left<T: Promote<U>, U: Num>(left: &T, gauge: Option<&U>) -> <T as Promote<U>>::Output {
    match gauge {
        Some(right) => left.clone().promote_beside(right),
        None => left.clone().promote(),
    }
}

fn promote_right<'a, T: Promote<U>, U: Num>(
    right: &'a U,
    gauge: Option<&T>,
) -> Cow<'a, <T as Promote<U>>::Output> {
    match (cast_ref(right), gauge) {
        (Some(same), _) => Cow::Borrowed(same),
        (None, Some(left)) => Cow::Owned(left.promote_rhs_beside(right.clone())),
        (None, None) => Cow::Owned(T::promote_rhs(right.clone())),
    }
}

macro_rules! number_side {
    () => {
        fn side<B: Basis<Self::Output>, S: Storage<Self::Output>>(
            &self,
            gauge: Option<&T>,
            _: &B,
        ) -> Result<Side<'_, Self::Output, B, S>, Error> {
            Ok(Side::Number(Scalar::<T>::value(self, gauge)))
        }

        fn field_side<F: Field, B: Basis<F>, S: Storage<F>>(
            &self,
            gauge: Option<&T>,
            _: &B,
            embed: fn(Self::Output) -> F,
        ) -> Result<Side<'_, F, B, S>, Error> {
            Ok(Side::Number(Cow::Owned(embed(Scalar::<T>::value(self, gauge).into_owned()))))
        }
    };
}

macro_rules! scalars {
    ($([$($generics:tt)*] $operand:ty => $number:ty;)*) => {$(
        impl<T: Promote<$number>, $($generics)*> Operand<T> for $operand {
            type Output = <T as Promote<$number>>::Output;

            fn lift(&self) -> impl Fn(&T) -> Self::Output {
                move |coefficient| promote_left::<T, $number>(coefficient, Some(self))
            }

            number_side!();
        }

        impl<T: Promote<$number>, $($generics)*> Scalar<T> for $operand {
            #[inline]
            fn value(&self, gauge: Option<&T>) -> Cow<'_, Self::Output> {
                promote_right::<T, $number>(self, gauge)
            }
        }
    )*};
}

scalars! {
    [U: Num] &U => U;
    [] Int => Int;
    [] Rat => Rat;
    [] Sci => Sci;
    [] f64 => f64;
    [] Number => Number;
    [U: Num] Complex<U> => Complex<U>;
    [] BigInt => BigInt;
    [] BigRational => BigRational;
}
#[cfg(feature = "f32")]
scalars!([] f32 => f32;);
#[cfg(feature = "complex64")]
scalars!([] crate::Complex64 => crate::Complex64;);
#[cfg(all(feature = "f32", feature = "complex64"))]
scalars!([] crate::Complex32 => crate::Complex32;);

// One integer type only, so that the type of a literal, and with it of the result, is known at once.
impl<T: Num> Operand<T> for i64 {
    type Output = T;

    fn lift(&self) -> impl Fn(&T) -> T {
        T::clone
    }

    number_side!();
}

impl<T: Num> Scalar<T> for i64 {
    fn value(&self, _: Option<&T>) -> Cow<'_, T> {
        Cow::Owned(T::from_i64(*self))
    }
}

impl<T: Num, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// This polynomial, if it needs no conversion to meet one in `basis`.
    fn as_like<U: Num, C: Basis<U>, R: Storage<U>>(&self, basis: &C) -> Option<&Poly<U, C, R>> {
        cast_ref::<Poly<U, C, R>>(self).filter(|same| same.basis.is_like(basis))
    }
}

macro_rules! polynomials {
    ($($operand:ty),*) => {$(
        impl<T, U, C, R> Operand<T> for $operand
        where
            T: Promote<U>,
            U: Num,
            C: Basis<U> + Recast<U, <T as Promote<U>>::Output>,
            R: Storage<U>,
        {
            type Output = <T as Promote<U>>::Output;

            fn lift(&self) -> impl Fn(&T) -> Self::Output {
                let gauge = self.gauge();
                move |coefficient| promote_left::<T, U>(coefficient, gauge)
            }

            fn side<B: Basis<Self::Output>, S: Storage<Self::Output>>(
                &self,
                gauge: Option<&T>,
                basis: &B,
            ) -> Result<Side<'_, Self::Output, B, S>, Error> {
                if let Some(same) = self.as_like(basis) {
                    return Ok(Side::Poly(Cow::Borrowed(same)));
                }
                let promoted = self.promoted(|c| promote_right::<T, U>(c, gauge).into_owned());
                Ok(Side::Poly(Cow::Owned(promoted.express(basis)?)))
            }

        fn field_side<F: Field, B: Basis<F>, S: Storage<F>>(
            &self,
            gauge: Option<&T>,
            basis: &B,
        embed: fn(Self::Output) -> F,
) -> Result<Side<'_, F, B, S>, Error>
        {
                if let Some(same) = self.as_like(basis) {
                    return Ok(Side::Poly(Cow::Borrowed(same)));
                }
                let promote = |c: &U| Ok(embed(promote_right::<T, U>(c, gauge).into_owned()));
                let promoted = self.in_field::<_, R::With<F>>(promote)?;
                Ok(Side::Poly(Cow::Owned(promoted.express(basis)?)))
        }
        }
    )*};
}

polynomials!(Poly<U, C, R>, &Poly<U, C, R>);

//! Recognising types, so that generic code can take a fast path. The tests fold away when the
//! code is compiled for a type.

use std::any::{Any, TypeId};

use numtower::{Complex, Int, Limits, Num, Number, Rat};

use crate::coefficient::Ball;

pub(crate) fn is_type<A: 'static, B: 'static>() -> bool {
    TypeId::of::<A>() == TypeId::of::<B>()
}

pub(crate) fn cast_ref<B: 'static>(value: &impl Any) -> Option<&B> {
    (value as &dyn Any).downcast_ref()
}

pub(crate) fn cast<B: 'static>(value: impl Any) -> Option<B> {
    (&mut Some(value) as &mut dyn Any).downcast_mut::<Option<B>>()?.take()
}

/// Whether this is an integer, a fraction or a complex number of them.
pub(crate) fn is_rational<T: Num>(value: &T) -> bool {
    if let Some(number) = cast_ref::<Number>(value) {
        return match number {
            Number::Complex(z) => is_rational(&z.re) && is_rational(&z.im),
            real => matches!(real, Number::Int(_) | Number::Rat(_)),
        };
    }
    is_type::<T, Int>()
        || is_type::<T, Rat>()
        || is_type::<T, Complex<Int>>()
        || is_type::<T, Complex<Rat>>()
        || is_type::<T, Ball>() && value.is_exact()
}

/// The value of a coefficient for which `is_rational` holds.
pub(crate) fn to_exact<T: Num>(value: &T) -> Option<Complex<Rat>> {
    if !is_rational(value) {
        return None;
    }
    match cast_ref::<Ball>(value) {
        Some(ball) => Some(ball.midpoint().clone()),
        None => value.to_number()?.to_complex_rat(&Limits::new()).ok(),
    }
}

/// Undoes `to_exact`, for a value that came from ring operations on such coefficients.
pub(crate) fn from_exact<T: Num>(value: Complex<Rat>) -> T {
    let whole = |part: Rat| part.into_parts().0;
    let coefficient = if is_type::<T, Int>() {
        cast(whole(value.re))
    } else if is_type::<T, Rat>() {
        cast(value.re)
    } else if is_type::<T, Complex<Int>>() {
        cast(value.map(whole))
    } else if is_type::<T, Number>() {
        cast(if value.is_real() { Number::from(value.re) } else { value.into() }.simplify())
    } else if is_type::<T, Ball>() {
        cast(Ball::from(value))
    } else {
        cast(value)
    };
    coefficient.expect("only a type that holds exact numbers yields them")
}

//! Exact comparisons across types. Nothing is promoted, since promotion can round.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::cmp::Ordering;

use crate::{Complex, Int, Number, Primitive, Rat, Sci};

#[derive(Clone, Copy)]
enum Real<'a> {
    Int(&'a Int),
    Rat(&'a Rat),
    Sci(&'a Sci),
    Float(f64),
}

fn cmp_reals(a: Real<'_>, b: Real<'_>) -> Option<Ordering> {
    match (a, b) {
        (Real::Int(a), Real::Int(b)) => Some(a.cmp(b)),
        (Real::Rat(a), Real::Int(b)) => Some(a.numer().cmp(&(b * a.denom()))),
        (Real::Rat(a), Real::Rat(b)) => Some(a.cmp(b)),
        (Real::Sci(a), Real::Int(b)) => Some(a.cmp_rat(&b.clone().into())),
        (Real::Sci(a), Real::Rat(b)) => Some(a.cmp_rat(b)),
        (Real::Sci(a), Real::Sci(b)) => Some(a.cmp(b)),
        (Real::Float(a), Real::Float(b)) => a.partial_cmp(&b),
        (Real::Float(a), _) if !a.is_finite() => a.partial_cmp(&0.0),
        (Real::Float(a), _) => cmp_reals(Real::Rat(&a.try_into().ok()?), b),
        _ => cmp_reals(b, a).map(Ordering::reverse),
    }
}

trait Parts {
    fn re(&self) -> Real<'_>;

    fn im(&self) -> Real<'_> {
        Real::Int(&Int::ZERO)
    }
}

impl Parts for Int {
    fn re(&self) -> Real<'_> {
        Real::Int(self)
    }
}

impl Parts for Rat {
    fn re(&self) -> Real<'_> {
        Real::Rat(self)
    }
}

impl Parts for Sci {
    fn re(&self) -> Real<'_> {
        Real::Sci(self)
    }
}

impl Parts for f64 {
    fn re(&self) -> Real<'_> {
        Real::Float(*self)
    }
}

impl<T: Parts> Parts for Complex<T> {
    fn re(&self) -> Real<'_> {
        self.re.re()
    }

    fn im(&self) -> Real<'_> {
        self.im.re()
    }
}

impl Parts for Number {
    fn re(&self) -> Real<'_> {
        match self {
            Self::Int(x) => x.re(),
            Self::Rat(x) => x.re(),
            Self::Sci(x) => x.re(),
            Self::Float(x) => x.re(),
            Self::Complex(z) => Parts::re(&**z),
            Self::Infinity => Real::Float(f64::INFINITY),
            Self::NegInfinity => Real::Float(f64::NEG_INFINITY),
            Self::NaN(_) => Real::Float(f64::NAN),
        }
    }

    fn im(&self) -> Real<'_> {
        match self {
            Self::Complex(z) => Parts::im(&**z),
            _ => Real::Int(&Int::ZERO),
        }
    }
}

/// Values off the real line are ordered only if they are equal.
fn compare(a: &impl Parts, b: &impl Parts) -> Option<Ordering> {
    cmp_reals(a.im(), b.im()).filter(|order| order.is_eq())?;
    let is_real = || cmp_reals(a.im(), Real::Int(&Int::ZERO)) == Some(Ordering::Equal);
    cmp_reals(a.re(), b.re()).filter(|order| order.is_eq() || is_real())
}

macro_rules! equal {
    ($Left:ty, $Right:ty) => {
        impl PartialEq<$Right> for $Left {
            fn eq(&self, other: &$Right) -> bool {
                compare(self, other) == Some(Ordering::Equal)
            }
        }
    };
}

macro_rules! ordered {
    ($Left:ty, $Right:ty) => {
        equal!($Left, $Right);

        impl PartialOrd<$Right> for $Left {
            fn partial_cmp(&self, other: &$Right) -> Option<Ordering> {
                compare(self, other)
            }
        }
    };
}

macro_rules! both_ways {
    ($relation:ident: $($Left:ty: $($Right:ty),*;)*) => {$($(
        $relation!($Left, $Right);
        $relation!($Right, $Left);
    )*)*};
}

ordered!(Number, Number);
both_ways! { ordered:
    Rat: Int;
    Sci: Int, Rat;
    f64: Int, Rat, Sci;
    Number: Int, Rat, Sci, f64;
}
both_ways! { equal:
    Complex<Int>: Int, Rat, Sci, f64, Number;
    Complex<Rat>: Int, Rat, Sci, f64, Number, Complex<Int>;
    Complex<Sci>: Int, Rat, Sci, f64, Number, Complex<Int>, Complex<Rat>;
    Complex<f64>: Int, Rat, Sci, f64, Number, Complex<Int>, Complex<Rat>, Complex<Sci>;
}

macro_rules! with_primitives {
    ($($T:ty),*) => {$(
        impl<P: Primitive> PartialEq<P> for $T {
            #[inline]
            fn eq(&self, other: &P) -> bool {
                <Self as PartialEq<Int>>::eq(self, &(*other).into())
            }
        }

        impl<P: Primitive> PartialOrd<P> for $T {
            #[inline]
            fn partial_cmp(&self, other: &P) -> Option<Ordering> {
                <Self as PartialOrd<Int>>::partial_cmp(self, &(*other).into())
            }
        }

        /// For a literal, as in `2 == x`. An impl for the commoner types would break the inference of
        /// programs that compare one of them with a sum or a parsed value.
        impl PartialEq<$T> for isize {
            fn eq(&self, other: &$T) -> bool {
                other == self
            }
        }

        impl PartialOrd<$T> for isize {
            fn partial_cmp(&self, other: &$T) -> Option<Ordering> {
                PartialOrd::<isize>::partial_cmp(other, self).map(Ordering::reverse)
            }
        }
    )*};
}

with_primitives!(Int, Rat, Sci, Number);

//! Sums, products, powers and binary shifts.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::ops::{Neg, Shl, ShlAssign, Shr, ShrAssign};

use super::{Int, Large, Primitive, Small, backend};
use crate::operators::{assigning, binary, closed, derived};

/// An operator that works on words where it can, and in place where the left side is owned.
macro_rules! additive {
    ($Op:ident::$op:ident, $Assign:ident::$assign:ident, $checked:ident) => {
        binary!([] $Op::$op(Int, Int) -> Int = |a, b| {
            if let (Small(a), Small(b)) = (&a.0, &b.0)
                && let Some(result) = a.$checked(*b)
            {
                return Int(Small(result));
            }
            Int::from_big(backend::$op(&a.big(), &b.big()))
        });
        assigning!([] $Assign::$assign(Int, Int) = |a, b| match &mut a.0 {
            Large(big) => {
                std::ops::$Assign::$assign(big, &*b.big());
                if let Some(small) = backend::to_i64(big) {
                    *a = Int(Small(small));
                }
            }
            Small(_) => *a = std::ops::$Op::$op(&*a, b),
        });
    };
}

additive!(Add::add, AddAssign::add_assign, checked_add);
additive!(Sub::sub, SubAssign::sub_assign, checked_sub);
closed!([] Mul::mul, MulAssign::mul_assign for Int = product);
derived!([] Int);

#[inline]
fn product(a: &Int, b: &Int) -> Int {
    match (&a.0, &b.0) {
        (Small(a), Small(b)) => Int::from(i128::from(*a) * i128::from(*b)),
        _ => Int::from_big(backend::mul(&a.big(), &b.big())),
    }
}

impl Neg for Int {
    type Output = Int;

    #[inline]
    fn neg(self) -> Int {
        match self.0 {
            Small(small) => Int::from(-i128::from(small)),
            Large(big) => Int::from_big(-big),
        }
    }
}

impl Int {
    /// The power. `0^0` is 1.
    #[must_use]
    pub fn pow(&self, exponent: u64) -> Self {
        if let Small(small) = self.0 {
            // Only the parity of a large exponent matters for -1, 0 and 1; the rest overflow.
            let short = exponent.min(64 + exponent % 2) as u32;
            if let Some(power) = small.checked_pow(short) {
                return Self(Small(power));
            }
        }
        match self.trailing_zeros() {
            Some(twos @ 1..) => (self >> twos).pow(exponent) << twos.saturating_mul(exponent),
            _ => Self::from_big(backend::pow(&self.big(), exponent)),
        }
    }
}

fn shift_count(bits: impl Primitive) -> u64 {
    bits.into().to_u64().expect("a shift must not be negative")
}

/// Panics if the count is negative, as `>>` does.
impl<P: Primitive> Shl<P> for &Int {
    type Output = Int;

    #[inline]
    fn shl(self, bits: P) -> Int {
        match (&self.0, shift_count(bits)) {
            (Small(0), _) => Int::ZERO,
            (Small(small), bits @ ..64) => Int::from(i128::from(*small) << bits),
            (_, bits) => Int::from_big(backend::shl(&self.big(), bits)),
        }
    }
}

/// Rounds down, as it does for Rust's signed integers.
impl<P: Primitive> Shr<P> for &Int {
    type Output = Int;

    #[inline]
    fn shr(self, bits: P) -> Int {
        match &self.0 {
            Small(small) => Int(Small(small >> shift_count(bits).min(63))),
            Large(big) => Int::from_big(backend::shr(big, shift_count(bits))),
        }
    }
}

macro_rules! shift_forms {
    ($Op:ident::$op:ident, $Assign:ident::$assign:ident) => {
        impl<P: Primitive> $Op<P> for Int {
            type Output = Int;

            #[inline]
            fn $op(self, bits: P) -> Int {
                $Op::$op(&self, bits)
            }
        }

        impl<P: Primitive> $Assign<P> for Int {
            #[inline]
            fn $assign(&mut self, bits: P) {
                *self = $Op::$op(&*self, bits);
            }
        }
    };
}

shift_forms!(Shl::shl, ShlAssign::shl_assign);
shift_forms!(Shr::shr, ShrAssign::shr_assign);

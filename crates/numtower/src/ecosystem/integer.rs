//! What users of num-integer and num-bigint expect of an integer.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use core::fmt;
use core::ops::Neg;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::operators::{closed, derived};
use crate::{Error, Int, Result};

/// # The names of num-integer and num-bigint
/// Each panics on a zero divisor. For code that is generic over their traits, see [`Truncating`].
impl Int {
    /// As [`quo_rem`](Self::quo_rem).
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        self.quo_rem(divisor)
    }

    /// As [`quo_floor`](Self::quo_floor).
    #[must_use]
    pub fn div_floor(&self, divisor: &Self) -> Self {
        self.quo_floor(divisor)
    }

    /// As [`rem_floor`](Self::rem_floor).
    #[must_use]
    pub fn mod_floor(&self, divisor: &Self) -> Self {
        self.rem_floor(divisor)
    }

    /// Whether this is `other` times an integer. Only zero is a multiple of zero.
    pub fn is_multiple_of(&self, other: &Self) -> bool {
        if other.is_zero() { self.is_zero() } else { self.rem(other).is_zero() }
    }

    /// The power modulo `modulus`, with the sign of the modulus. A negative exponent raises the inverse.
    ///
    /// ```
    /// # use numtower::Int;
    /// assert_eq!(Int::from(4).modpow(&Int::from(13), &Int::from(497)), 445);
    /// assert_eq!(Int::from(3).modpow(&Int::from(-1), &Int::from(7)), 5);
    /// ```
    ///
    /// # Panics
    /// If the modulus is zero, or the exponent is negative and there is no inverse.
    #[must_use]
    pub fn modpow(&self, exponent: &Self, modulus: &Self) -> Self {
        let mut base = self.rem_floor(modulus);
        if exponent.is_negative() {
            let (gcd, inverse, _) = base.extended_gcd(modulus);
            assert!(gcd.is_one(), "the base has no inverse: it shares a factor with the modulus");
            base = inverse;
        }
        BigInt::from(base).modpow(&exponent.abs().into(), &modulus.into()).into()
    }
}

/// An [`Int`] whose `/` chops as that of Rust's integers does.
///
/// The traits `Num` and `Signed` of num-traits, and `Integer` of num-integer, ask for such a quotient. That of
/// two `Int` is a fraction, so this wrapper has them in its place.
///
/// ```
/// use num_integer::Integer;
/// use numtower::{Int, Truncating};
///
/// fn reduced<T: Integer + Clone>(a: T, b: T) -> T {
///     a.clone() / a.gcd(&b)
/// }
///
/// assert_eq!(reduced(Truncating(Int::from(12)), Truncating(Int::from(18))).0, 2);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Truncating(pub Int);

closed!([] Add::add, AddAssign::add_assign for Truncating = |a, b| Truncating(&a.0 + &b.0));
closed!([] Sub::sub, SubAssign::sub_assign for Truncating = |a, b| Truncating(&a.0 - &b.0));
closed!([] Mul::mul, MulAssign::mul_assign for Truncating = |a, b| Truncating(&a.0 * &b.0));
closed!([] Div::div, DivAssign::div_assign for Truncating = |a, b| Truncating(a.0.quo(&b.0)));
closed!([] Rem::rem, RemAssign::rem_assign for Truncating = |a, b| Truncating(&a.0 % &b.0));
derived!([] Truncating);

impl Neg for Truncating {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl fmt::Display for Truncating {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Zero for Truncating {
    fn zero() -> Self {
        Self(Int::ZERO)
    }

    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl One for Truncating {
    fn one() -> Self {
        Self(Int::ONE)
    }
}

impl num_traits::Num for Truncating {
    type FromStrRadixErr = Error;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self> {
        Int::from_str_radix(text, radix).map(Self)
    }
}

impl Signed for Truncating {
    fn abs(&self) -> Self {
        Self(self.0.abs())
    }

    fn abs_sub(&self, other: &Self) -> Self {
        (self - other).max(Self::zero())
    }

    fn signum(&self) -> Self {
        Self(self.0.sign().into())
    }

    fn is_positive(&self) -> bool {
        self.0.is_positive()
    }

    fn is_negative(&self) -> bool {
        self.0.is_negative()
    }
}

macro_rules! forwarded {
    ($($name:ident)*) => {$(
        fn $name(&self, other: &Self) -> Self {
            Self(self.0.$name(&other.0))
        }
    )*};
}

impl Integer for Truncating {
    forwarded!(div_floor mod_floor gcd lcm);

    fn is_multiple_of(&self, other: &Self) -> bool {
        self.0.is_multiple_of(&other.0)
    }

    fn is_even(&self) -> bool {
        self.0.is_even()
    }

    fn is_odd(&self) -> bool {
        self.0.is_odd()
    }

    fn div_rem(&self, other: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.0.quo_rem(&other.0);
        (Self(quotient), Self(remainder))
    }
}

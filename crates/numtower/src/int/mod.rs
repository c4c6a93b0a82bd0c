//! Integers of any size.

mod arithmetic;
mod backend;
mod combinatorics;
mod convert;
mod decimal;
mod division;
mod gcd;
pub(crate) mod limbs;
mod roots;

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::borrow::Cow;
use std::cmp::Ordering;

use num_traits::{One, Zero};

use crate::operators::by_reference;
use crate::{Num, Number, Ordered};
use backend::Big;
pub use convert::Primitive;

/// An integer of any size. One that fits an `i64` does not allocate.
///
/// `/` gives a [`Rat`](crate::Rat): nothing is chopped unless you ask, with [`Int::quo`]. It and
/// `%` panic on a zero divisor. No [`Limits`](crate::Limits) apply to the size of a result.
///
/// ```
/// use numtower::{Int, Rat};
///
/// let n = Int::from(2).pow(100) + 1;
/// assert_eq!(n.to_string(), "1267650600228229401496703205377");
/// assert_eq!(Int::from(6) / 4, Rat::new(3, 2));
/// assert_eq!(Int::from(-7).quo(&Int::from(2)), -3);
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Int(Repr);

/// `Large` never holds a value that fits `Small`, so equal values have equal forms.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small(i64),
    Large(Big),
}

use Repr::{Large, Small};

impl Int {
    /// 0.
    pub const ZERO: Self = Self(Small(0));
    /// 1.
    pub const ONE: Self = Self(Small(1));

    #[inline]
    fn from_big(big: Big) -> Self {
        match backend::to_i64(&big) {
            Some(small) => Self(Small(small)),
            None => Self(Large(big)),
        }
    }

    #[inline]
    fn big(&self) -> Cow<'_, Big> {
        match &self.0 {
            Small(small) => Cow::Owned(Big::from(*small)),
            Large(big) => Cow::Borrowed(big),
        }
    }

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Small(0))
    }

    /// Whether this is 1.
    #[inline]
    pub fn is_one(&self) -> bool {
        matches!(self.0, Small(1))
    }

    /// Whether this is below zero.
    #[inline]
    pub fn is_negative(&self) -> bool {
        match &self.0 {
            Small(small) => *small < 0,
            Large(big) => backend::is_negative(big),
        }
    }

    /// Whether this is above zero.
    #[inline]
    pub fn is_positive(&self) -> bool {
        self.sign() > 0
    }

    /// -1, 0 or 1.
    #[inline]
    pub fn sign(&self) -> i32 {
        if self.is_negative() { -1 } else { i32::from(!self.is_zero()) }
    }

    /// Whether 2 divides this.
    pub fn is_even(&self) -> bool {
        match &self.0 {
            Small(small) => small & 1 == 0,
            Large(big) => backend::words(big).next().is_some_and(|word| word & 1 == 0),
        }
    }

    /// Whether 2 does not divide this.
    pub fn is_odd(&self) -> bool {
        !self.is_even()
    }

    /// The magnitude.
    #[must_use]
    pub fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The number of binary digits of the magnitude; 0 for zero.
    #[inline]
    pub fn bit_length(&self) -> u64 {
        match &self.0 {
            Small(small) => u64::from(64 - small.unsigned_abs().leading_zeros()),
            Large(big) => backend::bit_length(big),
        }
    }

    /// How many times 2 divides this; `None` for zero.
    pub fn trailing_zeros(&self) -> Option<u64> {
        match &self.0 {
            Small(0) => None,
            Small(small) => Some(small.trailing_zeros().into()),
            Large(big) => backend::trailing_zeros(big),
        }
    }

    /// `k`, if this is `2^k`.
    pub(crate) fn exact_log2(&self) -> Option<u64> {
        self.trailing_zeros().filter(|twos| twos + 1 == self.bit_length() && !self.is_negative())
    }

    pub(crate) fn cmp_magnitude(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => a.unsigned_abs().cmp(&b.unsigned_abs()),
            _ => backend::cmp_abs(&self.big(), &other.big()),
        }
    }

    pub(crate) fn negated_if(self, negative: bool) -> Self {
        if negative { -self } else { self }
    }
}

impl Default for Int {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Ord for Int {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => a.cmp(b),
            (Large(a), Large(b)) => a.cmp(b),
            (Large(_), Small(_)) => self.sign().cmp(&0),
            (Small(_), Large(_)) => 0.cmp(&other.sign()),
        }
    }
}

impl PartialOrd for Int {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Zero for Int {
    #[inline]
    fn zero() -> Self {
        Self::ZERO
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.is_zero()
    }
}

impl One for Int {
    #[inline]
    fn one() -> Self {
        Self::ONE
    }
}

impl Num for Int {
    by_reference!();

    fn from_int(value: &Int) -> Self {
        value.clone()
    }

    fn pow(&self, exponent: u64) -> Self {
        self.pow(exponent)
    }

    fn to_number(&self) -> Option<Number> {
        Some(self.clone().into())
    }

    fn holding(number: Number) -> Option<crate::Result<Self>> {
        Some(crate::Tower::from_number(number))
    }

    #[inline]
    fn visit_fractions(&self, visit: &mut impl FnMut(&Int, &Int)) -> bool {
        visit(self, &Self::ONE);
        true
    }
}

impl Ordered for Int {
    fn sign(&self) -> i32 {
        self.sign()
    }

    fn cmp_abs(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp_magnitude(other))
    }
}

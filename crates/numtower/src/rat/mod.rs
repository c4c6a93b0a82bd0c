//! Exact fractions.

mod arithmetic;
mod continued;
mod convert;
mod text;

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::cmp::Ordering;

use num_traits::{One, Zero};

use crate::error::or_panic;
use crate::operators::by_reference;
use crate::{Error, Field, Int, Num, Number, Ordered, Result, Rounding};
pub use text::Repeating;

/// An exact fraction, always in lowest terms with a positive denominator.
///
/// `/` and `%` panic on a zero divisor; [`Field::checked_div`] does not.
///
/// ```
/// use numtower::Rat;
///
/// let x = Rat::new(1, 6) + Rat::new(19, 12);
/// assert_eq!(x.to_string(), "7/4");
/// assert_eq!(x.to_mixed(), "1_3/4");
/// assert_eq!(format!("{x:.1}"), "1.8");
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Rat {
    numer: Int,
    denom: Int,
}

impl Rat {
    /// 0.
    pub const ZERO: Self = Self { numer: Int::ZERO, denom: Int::ONE };
    /// 1.
    pub const ONE: Self = Self { numer: Int::ONE, denom: Int::ONE };

    /// The fraction `numer / denom`.
    ///
    /// # Panics
    /// If `denom` is zero. [`Rat::checked_new`] returns an error instead.
    #[track_caller]
    pub fn new(numer: impl Into<Int>, denom: impl Into<Int>) -> Self {
        or_panic(Self::checked_new(numer, denom))
    }

    /// The fraction `numer / denom`, without the panic of [`Rat::new`].
    ///
    /// # Errors
    /// If `denom` is zero.
    pub fn checked_new(numer: impl Into<Int>, denom: impl Into<Int>) -> Result<Self> {
        let (numer, denom) = (numer.into(), denom.into());
        if denom.is_zero() {
            return Err(Error::division_by_zero());
        }
        let common = numer.gcd(&denom).negated_if(denom.is_negative());
        if common.is_one() {
            return Ok(Self { numer, denom });
        }
        Ok(Self { numer: numer.quo(&common), denom: denom.quo(&common) })
    }

    /// The numerator, which carries the sign.
    pub fn numer(&self) -> &Int {
        &self.numer
    }

    /// The denominator, always positive.
    pub fn denom(&self) -> &Int {
        &self.denom
    }

    /// The numerator and the denominator.
    pub fn into_parts(self) -> (Int, Int) {
        (self.numer, self.denom)
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        self.numer.is_zero()
    }

    /// Whether the denominator is 1.
    pub fn is_integer(&self) -> bool {
        self.denom.is_one()
    }

    /// Whether this is below zero.
    pub fn is_negative(&self) -> bool {
        self.numer.is_negative()
    }

    /// -1, 0 or 1.
    pub fn sign(&self) -> i32 {
        self.numer.sign()
    }

    /// The magnitude.
    #[must_use]
    pub fn abs(&self) -> Self {
        Self { numer: self.numer.abs(), denom: self.denom.clone() }
    }

    /// The neighbouring integer that `mode` chooses.
    pub fn round_with(&self, mode: Rounding) -> Int {
        self.numer.quo_rem_with(&self.denom, mode).0
    }

    /// The nearest integer; a tie goes away from zero.
    pub fn round(&self) -> Int {
        self.round_with(Rounding::HalfAway)
    }

    /// The greatest integer not above this.
    pub fn floor(&self) -> Int {
        self.round_with(Rounding::Floor)
    }

    /// The least integer not below this.
    pub fn ceil(&self) -> Int {
        self.round_with(Rounding::Ceil)
    }

    /// The whole part, chopped towards zero.
    pub fn trunc(&self) -> Int {
        self.numer.quo(&self.denom)
    }

    /// The fractional part, with the sign of `self`, so that `trunc + fract` is `self`.
    #[must_use]
    pub fn fract(&self) -> Self {
        Self { numer: &self.numer % &self.denom, denom: self.denom.clone() }
    }

    /// The numerator of this fraction written over `denom`, if that is a whole number.
    ///
    /// ```
    /// use numtower::{Int, Rat};
    ///
    /// assert_eq!(Rat::new(3, 4).numer_over(&Int::from(100)), Some(Int::from(75)));
    /// assert_eq!(Rat::new(1, 3).numer_over(&Int::from(100)), None);
    /// ```
    pub fn numer_over(&self, denom: &Int) -> Option<Int> {
        if self.is_zero() && !denom.is_zero() || *denom == self.denom {
            return Some(self.numer.clone());
        }
        if let (Some(own), Some(wanted)) = (self.denom.exact_log2(), denom.exact_log2()) {
            return Some(&self.numer << wanted.checked_sub(own)?);
        }
        let (scale, rest) = denom.quo_rem(&self.denom);
        (rest.is_zero() && !scale.is_zero()).then(|| scale * &self.numer)
    }

    /// The real `n`-th root, if it is a fraction.
    pub fn exact_root(&self, n: u64) -> Option<Self> {
        Some(Self { denom: self.denom.exact_root(n)?, numer: self.numer.exact_root(n)? })
    }

    /// An estimate of the digits in the longer of the numerator and the denominator.
    pub(crate) fn length(&self) -> f64 {
        self.numer.log10().max(self.denom.log10())
    }
}

impl Default for Rat {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Ord for Rat {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.denom == other.denom || self.sign() != other.sign() {
            return self.numer.cmp(&other.numer);
        }
        (&self.numer * &other.denom).cmp(&(&other.numer * &self.denom))
    }
}

impl PartialOrd for Rat {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Zero for Rat {
    fn zero() -> Self {
        Self::ZERO
    }

    fn is_zero(&self) -> bool {
        self.is_zero()
    }
}

impl One for Rat {
    fn one() -> Self {
        Self::ONE
    }
}

impl Num for Rat {
    by_reference!();

    fn from_int(value: &Int) -> Self {
        value.clone().into()
    }

    fn pow(&self, exponent: u64) -> Self {
        Self { numer: self.numer.pow(exponent), denom: self.denom.pow(exponent) }
    }

    fn to_number(&self) -> Option<Number> {
        Some(self.clone().into())
    }

    fn holding(number: Number) -> Option<Result<Self>> {
        Some(crate::Tower::from_number(number))
    }

    #[inline]
    fn visit_fractions(&self, visit: &mut impl FnMut(&Int, &Int)) -> bool {
        visit(self.numer(), self.denom());
        true
    }
}

impl Field for Rat {
    fn checked_div(&self, divisor: &Self) -> Result<Self> {
        Ok(self * divisor.inv()?)
    }

    fn inv(&self) -> Result<Self> {
        if self.is_zero() {
            return Err(Error::division_by_zero());
        }
        let numer = self.denom.clone().negated_if(self.is_negative());
        Ok(Self { numer, denom: self.numer.abs() })
    }

    fn from_rat(value: &Rat) -> Self {
        value.clone()
    }
}

impl Ordered for Rat {
    fn sign(&self) -> i32 {
        self.sign()
    }
}

//! Decimals that know their precision and carry a proved radius.

mod arithmetic;
mod bound;
mod compare;
mod convert;
mod format;
mod functions;
mod precision;
mod raw;
mod text;

use num_traits::{One, Zero};

use crate::error::or_panic;
use crate::operators::by_reference;
use crate::{Field, Int, Num, Number, Rat, Result};
pub(crate) use bound::{Bound, Size};
pub(crate) use convert::Fineness;
pub(crate) use raw::Keep;
pub use text::Notation;
pub(crate) use text::with_point;

/// A decimal value with a precision and a radius.
///
/// The **precision** is the classroom count of significant digits, and decides what is printed and
/// how much is computed: a sum keeps the coarsest last place of its terms, and a product or
/// quotient the fewest digits. About ten guard digits are stored beyond it. The **radius** is a
/// proof: whatever the inputs were within their radii, the true result lies within this one.
///
/// A `Sci` made from an integer is *exact*: it has no radius and does not limit the digits of a
/// result. `==`, `<` and `Hash` look at the stored value alone.
///
/// The operators panic if a divisor may be zero or an exponent leaves ±9.2E18. Each has a
/// `checked_` twin.
///
/// ```
/// use numtower::Sci;
///
/// let x = Sci::measured(15, -1);
/// let square = &x * &x;
/// assert_eq!(square.to_string(), "2.3");
/// assert_eq!(square.value()?.to_string(), "9/4");
/// assert_eq!(square.radius().to_string(), "0.1525");
/// # Ok::<(), numtower::Error>(())
/// ```
///
/// # Printing
/// `Display` prints the significant digits, with `E` where a point would hide their count or lie far off. `{:.2}` and
/// `{:.2e}` give two decimals, but never pad a value that has a radius with digits that are not known.
/// [`Sci::to_text`] has the other notations.
#[derive(Clone)]
pub struct Sci {
    coefficient: Int,
    exponent: i64,
    /// `None` for unlimited precision, in which case the radius is zero.
    significance: Option<Significance>,
    radius: Bound,
}

/// Which digits count. Rounded at `place`, the value has `digits` digits; 0 if it rounds to zero.
#[derive(Clone, Copy, Debug)]
struct Significance {
    digits: u64,
    place: i64,
}

impl Sci {
    /// The digits that an exact value gets when it must be rounded and nothing says how far.
    pub const DEFAULT_DIGITS: u64 = 32;

    /// An exact 0.
    pub const ZERO: Self = Self::from_integer(Int::ZERO);
    /// An exact 1.
    pub const ONE: Self = Self::from_integer(Int::ONE);

    const fn from_integer(coefficient: Int) -> Self {
        Self { coefficient, exponent: 0, significance: None, radius: Bound::ZERO }
    }

    /// Exactly `coefficient · 10^exponent`, with unlimited precision and no radius.
    ///
    /// # Panics
    /// If the exponent is outside ±9.2E18.
    #[track_caller]
    pub fn exact(coefficient: impl Into<Int>, exponent: i64) -> Self {
        or_panic(Self::assemble(coefficient.into(), exponent.into(), Bound::ZERO, Keep::All))
    }

    /// `coefficient · 10^exponent` as a measurement: every digit of the coefficient is
    /// significant, and the radius is half a unit in the last place.
    ///
    /// # Panics
    /// If the exponent is outside ±9.2E18.
    #[track_caller]
    pub fn measured(coefficient: impl Into<Int>, exponent: i64) -> Self {
        let (coefficient, place) = (coefficient.into(), exponent.into());
        or_panic(Self::assemble(coefficient, place, Bound::half_unit(place), Keep::Place(place)))
    }

    /// The stored digits, guard digits included, as a signed integer.
    pub fn coefficient(&self) -> &Int {
        &self.coefficient
    }

    /// The power of ten that the coefficient is multiplied by.
    pub fn exponent(&self) -> i64 {
        self.exponent
    }

    /// The power of ten of the first stored digit: 2 for 134.5. `None` if the stored value is zero.
    pub fn leading_exponent(&self) -> Option<i64> {
        let digits = self.coefficient.digit_count();
        (digits > 0).then(|| self.exponent + (digits as i64 - 1))
    }

    /// The first `count` stored digits, chopped, with the sign: -13 for two digits of -134.5.
    pub fn leading_digits(&self, count: u64) -> Int {
        let excess = self.coefficient.digit_count().saturating_sub(count);
        self.coefficient.shift10(-(excess as i64))
    }

    /// The number of significant digits, or `None` if it is unlimited. What cancelled has 0.
    pub fn precision(&self) -> Option<u64> {
        self.significance.map(|significance| significance.digits)
    }

    /// The power of ten of the last significant digit, or `None` if the precision is unlimited.
    pub fn last_place(&self) -> Option<i64> {
        self.significance.map(|significance| significance.place)
    }

    /// How far the true value can be from the stored one, as an exact decimal.
    #[must_use]
    pub fn radius(&self) -> Self {
        Self::from_bound(self.radius)
    }

    /// The stored value with the same precision and no radius. An iteration that corrects its own
    /// errors, as Newton's does, drops the radius this way between steps.
    #[must_use]
    pub fn midpoint(&self) -> Self {
        Self { radius: Bound::ZERO, ..self.clone() }
    }

    /// The stored value as an exact decimal, with unlimited precision and no radius.
    #[must_use]
    pub fn to_exact(&self) -> Self {
        Self { significance: None, ..self.midpoint() }
    }

    /// The magnitude, with the same precision and radius.
    #[must_use]
    pub fn abs(&self) -> Self {
        Self { coefficient: self.coefficient.abs(), ..*self }
    }

    fn from_bound(bound: Bound) -> Self {
        let (mantissa, exponent) = bound.parts();
        let exponent = i64::try_from(exponent).expect("a stored bound is within range");
        Self { exponent, ..Self::from_integer(mantissa.into()) }
    }

    #[inline]
    fn size(&self) -> Size {
        Size::of(&self.coefficient, self.exponent.into())
    }
}

impl Default for Sci {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Zero for Sci {
    fn zero() -> Self {
        Self::ZERO
    }

    /// True only if the radius is zero too.
    fn is_zero(&self) -> bool {
        self.coefficient.is_zero() && self.radius.is_zero()
    }
}

impl One for Sci {
    fn one() -> Self {
        Self::ONE
    }

    /// True only if the radius is zero too.
    fn is_one(&self) -> bool {
        self.radius.is_zero() && *self == Self::ONE
    }
}

impl Num for Sci {
    by_reference!();

    fn midpoint(&self) -> Self {
        Self::midpoint(self)
    }

    fn from_int(value: &Int) -> Self {
        value.clone().into()
    }

    fn checked_add(&self, other: &Self) -> Result<Self> {
        self.checked_add(other)
    }

    fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.checked_sub(other)
    }

    fn checked_mul(&self, other: &Self) -> Result<Self> {
        self.checked_mul(other)
    }

    fn pow(&self, exponent: u64) -> Self {
        or_panic(self.checked_pow(&exponent.into()))
    }

    fn may_be_zero(&self) -> bool {
        self.least_magnitude().is_zero()
    }

    fn is_exact(&self) -> bool {
        self.radius.is_zero()
    }

    fn to_number(&self) -> Option<Number> {
        Some(self.clone().into())
    }

    fn holding(number: Number) -> Option<Result<Self>> {
        Some(crate::Tower::from_number(number))
    }

    fn decimal_parts(&self) -> [Option<&Sci>; 2] {
        [Some(self), None]
    }
}

impl Field for Sci {
    fn checked_div(&self, divisor: &Self) -> Result<Self> {
        self.quotient(divisor, None)
    }

    fn from_rat(value: &Rat) -> Self {
        Self::beside(value, Fineness::default())
    }

    fn mul_rat(&self, factor: &Rat) -> Self {
        self * factor.numer() / factor.denom()
    }

    fn add_rat(&self, term: &Rat) -> Self {
        self + term
    }

    fn checked_powi(&self, exponent: i64) -> Result<Self> {
        self.checked_pow(&exponent.into())
    }
}

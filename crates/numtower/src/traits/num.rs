#[cfg(not(feature = "std"))]
use crate::no_std::*;
use std::fmt::{Debug, Display};
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use num_traits::{One, Zero};

use crate::{Int, Number, Result, Sci};

/// A commutative ring: the one trait that generic code needs.
///
/// A type of your own joins by giving the [`operators!`](crate::operators), [`Zero`], [`One`] and [`Num::from_int`].
/// `is_zero` and `is_one` hold only for a true zero or one, never for a measured `0.0` or `1.0`.
///
/// ```
/// use numtower::{Int, Num, Rat};
///
/// fn horner<T: Num>(coefficients: &[i64], x: &T) -> T {
///     coefficients.iter().fold(T::zero(), |sum, &c| sum * x + T::from_i64(c))
/// }
///
/// assert_eq!(horner(&[1, 0, -2], &Int::from(3)), 7);
/// assert_eq!(horner(&[1, 0, -2], &Rat::new(3, 2)), Rat::new(1, 4));
/// assert_eq!(horner(&[1, 0, -2], &0.5), -1.75);
/// ```
#[diagnostic::on_unimplemented(
    note = "`f32` needs the cargo feature `f32`, and `Complex64` the feature `complex64`"
)]
pub trait Num:
    Clone
    + Debug
    + Display
    + PartialEq
    + Send
    + Sync
    + 'static
    + Zero
    + One
    + Neg<Output = Self>
    + Sub<Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign
    + for<'a> Add<&'a Self, Output = Self>
    + for<'a> Sub<&'a Self, Output = Self>
    + for<'a> Mul<&'a Self, Output = Self>
    + for<'a> AddAssign<&'a Self>
    + for<'a> SubAssign<&'a Self>
    + for<'a> MulAssign<&'a Self>
{
    /// The image of an integer, exact wherever the type can hold it.
    fn from_int(value: &Int) -> Self;

    /// The image of a machine integer.
    fn from_i64(value: i64) -> Self {
        Self::from_int(&Int::from(value))
    }

    /// `self + other`, consuming neither.
    #[must_use]
    fn add_ref(&self, other: &Self) -> Self {
        self.clone() + other
    }

    /// `self - other`, consuming neither.
    #[must_use]
    fn sub_ref(&self, other: &Self) -> Self {
        self.clone() - other
    }

    /// `self * other`, consuming neither.
    #[must_use]
    fn mul_ref(&self, other: &Self) -> Self {
        self.clone() * other
    }

    /// `self + other`. Only a type whose operators can fail overrides this and the next two.
    ///
    /// # Errors
    /// Where the operator would panic, or would give a NaN that says what failed.
    #[inline]
    fn checked_add(&self, other: &Self) -> Result<Self> {
        Ok(self.add_ref(other))
    }

    /// `self - other`, with errors as for [`Num::checked_add`].
    #[inline]
    fn checked_sub(&self, other: &Self) -> Result<Self> {
        Ok(self.sub_ref(other))
    }

    /// `self * other`, with errors as for [`Num::checked_add`].
    #[inline]
    fn checked_mul(&self, other: &Self) -> Result<Self> {
        Ok(self.mul_ref(other))
    }

    /// The power, by repeated squaring. `0^0` is 1.
    #[must_use]
    fn pow(&self, exponent: u64) -> Self {
        crate::power(self, exponent, Self::mul_ref).unwrap_or_else(Self::one)
    }

    /// Whether zero is among the values this could stand for, as with a radius that reaches it.
    fn may_be_zero(&self) -> bool {
        self.is_zero()
    }

    /// Whether this stands for one value only, which is so unless it carries a radius.
    fn is_exact(&self) -> bool {
        true
    }

    /// The stored value, without any radius. An iteration that corrects its own errors, as Newton's does,
    /// takes this between steps.
    #[must_use]
    fn midpoint(&self) -> Self {
        self.clone()
    }

    /// The value as a [`Number`], or `None` for a type outside the tower.
    fn to_number(&self) -> Option<Number> {
        None
    }

    /// A number that prints as this one should.
    #[doc(hidden)]
    fn to_printed(&self) -> Option<Number> {
        self.to_number()
    }

    /// Undoes [`Num::to_number`]. `None` for a type outside the tower.
    #[doc(hidden)]
    fn holding(_number: Number) -> Option<Result<Self>> {
        None
    }

    /// Shows `visit` each numerator and denominator that is stored, and says whether that is all.
    #[doc(hidden)]
    fn visit_fractions(&self, _visit: &mut impl FnMut(&Int, &Int)) -> bool {
        false
    }

    /// The real and the imaginary part, where the type makes them a [`Sci`].
    #[doc(hidden)]
    fn decimal_parts(&self) -> [Option<&Sci>; 2] {
        [None, None]
    }
}

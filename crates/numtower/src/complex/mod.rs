//! Complex numbers over any number type.

mod arithmetic;
mod functions;
mod text;

pub(crate) use arithmetic::float_quotient;
use num_traits::{One, Zero};

use crate::operators::by_reference;
use crate::{Int, Num, Number, Ordered, Result};

/// A complex number whose parts are any [`Num`].
///
/// ```
/// use numtower::{Complex, Int, Num};
///
/// let z = Complex::new(Int::from(1), Int::from(1));
/// assert_eq!(z.pow(8).to_string(), "16");
/// assert_eq!((&z / z.conj()).to_string(), "i");
/// ```
///
/// `Complex<Sci>` and `Complex<f64>` have every elementary function, on its principal branch. A zero has no sign there,
/// so a point on a branch cut gets the same value in both. Division and the functions of `Complex<f64>` overflow or
/// underflow only if the result does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Complex<T> {
    /// The real part.
    pub re: T,
    /// The imaginary part.
    pub im: T,
}

impl<T> Complex<T> {
    /// `re + im·i`.
    pub const fn new(re: T, im: T) -> Self {
        Self { re, im }
    }

    /// Applies a function to both parts, the real one first.
    pub fn map<U>(self, mut function: impl FnMut(T) -> U) -> Complex<U> {
        Complex { re: function(self.re), im: function(self.im) }
    }

    /// Applies a function that may fail to both parts, the real one first.
    pub fn try_map<U, E>(
        self,
        mut function: impl FnMut(T) -> Result<U, E>,
    ) -> Result<Complex<U>, E> {
        Ok(Complex { re: function(self.re)?, im: function(self.im)? })
    }

    /// Borrows both parts, so that [`Complex::map`] need not consume them.
    pub const fn as_ref(&self) -> Complex<&T> {
        Complex { re: &self.re, im: &self.im }
    }
}

impl<T: Num> Complex<T> {
    /// The imaginary unit.
    pub fn i() -> Self {
        Self::new(T::zero(), T::one())
    }

    /// Whether the imaginary part is exactly zero.
    pub fn is_real(&self) -> bool {
        self.im.is_zero()
    }

    /// The conjugate.
    #[must_use]
    pub fn conj(&self) -> Self {
        Self::new(self.re.clone(), -self.im.clone())
    }

    /// The squared magnitude, `re² + im²`, which needs no root.
    pub fn abs_squared(&self) -> T {
        self.re.pow(2) + self.im.pow(2)
    }
}

impl<T: Ordered> Complex<T> {
    /// `|re| + |im|`: a measure of size that needs no root, and is at most √2 times the magnitude.
    pub fn abs_sum(&self) -> T {
        self.re.abs() + self.im.abs()
    }

    /// The k from 0 to 7 for which the stored value's angle, counted from 0 to 2π, is at least
    /// k·π/4 and below (k + 1)·π/4. `None` for zero.
    ///
    /// ```
    /// use numtower::Complex;
    ///
    /// let points = [(2.0, 0.0), (1.0, 1.0), (0.0, 1.0), (-2.0, 1.0), (-1.0, -2.0), (1.0, -1.0)];
    /// assert_eq!(points.map(|(re, im)| Complex::new(re, im).octant().unwrap()), [0, 1, 2, 3, 5, 7]);
    /// assert_eq!(Complex::new(-2.0, 1.0).abs_sum(), 3.0);
    /// ```
    pub fn octant(&self) -> Option<u8> {
        let (quadrant, along, across) = match (self.re.sign(), self.im.sign()) {
            (1, 0 | 1) => (0, &self.re, &self.im),
            (_, 1) => (1, &self.im, &self.re),
            (-1, _) => (2, &self.re, &self.im),
            (_, -1) => (3, &self.im, &self.re),
            _ => return None,
        };
        Some(2 * quadrant + u8::from(across.cmp_abs(along)?.is_ge()))
    }
}

impl<T: Num> From<T> for Complex<T> {
    fn from(re: T) -> Self {
        Self::new(re, T::zero())
    }
}

impl<T: Num> Zero for Complex<T> {
    fn zero() -> Self {
        T::zero().into()
    }

    fn is_zero(&self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }
}

impl<T: Num> One for Complex<T> {
    fn one() -> Self {
        T::one().into()
    }

    fn is_one(&self) -> bool {
        self.re.is_one() && self.im.is_zero()
    }
}

impl<T: Num> Num for Complex<T> {
    by_reference!();

    fn from_int(value: &Int) -> Self {
        T::from_int(value).into()
    }

    fn checked_add(&self, other: &Self) -> Result<Self> {
        Ok(Self::new(self.re.checked_add(&other.re)?, self.im.checked_add(&other.im)?))
    }

    fn checked_sub(&self, other: &Self) -> Result<Self> {
        Ok(Self::new(self.re.checked_sub(&other.re)?, self.im.checked_sub(&other.im)?))
    }

    #[inline]
    fn checked_mul(&self, other: &Self) -> Result<Self> {
        let (a, b, c, d) = (&self.re, &self.im, &other.re, &other.im);
        Ok(Self::new(
            a.checked_mul(c)?.checked_sub(&b.checked_mul(d)?)?,
            a.checked_mul(d)?.checked_add(&b.checked_mul(c)?)?,
        ))
    }

    fn may_be_zero(&self) -> bool {
        self.re.may_be_zero() && self.im.may_be_zero()
    }

    fn is_exact(&self) -> bool {
        self.re.is_exact() && self.im.is_exact()
    }

    fn to_number(&self) -> Option<Number> {
        Some(Number::complex(self.re.to_number()?, self.im.to_number()?))
    }

    fn to_printed(&self) -> Option<Number> {
        Some(Number::complex(self.re.to_printed()?, self.im.to_printed()?))
    }

    fn midpoint(&self) -> Self {
        self.as_ref().map(T::midpoint)
    }

    fn holding(number: Number) -> Option<Result<Self>> {
        let Complex { re, im } = number.into_parts();
        let (re, im) = (T::holding(re)?, T::holding(im)?);
        Some(re.and_then(|re| Ok(Self::new(re, im?))))
    }

    #[inline]
    fn visit_fractions(&self, visit: &mut impl FnMut(&Int, &Int)) -> bool {
        self.re.visit_fractions(visit) && self.im.visit_fractions(visit)
    }

    fn decimal_parts(&self) -> [Option<&crate::Sci>; 2] {
        [self.re.decimal_parts()[0], self.im.decimal_parts()[0]]
    }
}

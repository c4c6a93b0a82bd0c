//! Zeros and poles, which are the roots of the two parts.

use numtower::{Complex, Num, Sci, Tower};

use super::RationalFunction;
use crate::Error;
use crate::roots::Root;

impl<T: Tower> RationalFunction<T> {
    /// The roots of the numerator, with the [promise](crate::roots) of the solver. For more options,
    /// call [`roots_with`](crate::Poly::roots_with) on the [`numerator`](Self::numerator).
    ///
    /// # Errors
    /// If the function is zero, or a limit is passed.
    pub fn zeros(&self, digits: u64) -> Result<Vec<Root>, Error> {
        self.numerator.roots(digits)
    }

    /// The roots of the denominator, likewise. The multiplicity of each is its order.
    ///
    /// # Errors
    /// If a limit is passed.
    pub fn poles(&self, digits: u64) -> Result<Vec<Root>, Error> {
        self.denominator.roots(digits)
    }
}

/// Each zero that inexact coefficients cannot tell from a pole, with the first such pole.
///
/// ```
/// # use {numtower::Sci, poly::RationalFunction};
/// let f: RationalFunction<Sci> = "(x^2 - 0.250)/(x - 0.50)".parse()?;
/// let (zeros, poles) = (f.zeros(10)?, f.poles(10)?);
/// assert_eq!(poly::rational::may_cancel(&zeros, &poles), [(&zeros[1], &poles[0])]);
/// # Ok::<(), poly::Error>(())
/// ```
pub fn may_cancel<'a>(zeros: &'a [Root], poles: &'a [Root]) -> Vec<(&'a Root, &'a Root)> {
    // Roots of exact parts are proved apart, however close they are.
    if zeros.iter().chain(poles).all(|root| root.digits_left().is_none()) {
        return Vec::new();
    }
    overlapping(zeros, poles)
}

/// Each zero whose value meets that of a pole, with the first such pole.
pub(crate) fn overlapping<'a>(zeros: &'a [Root], poles: &'a [Root]) -> Vec<(&'a Root, &'a Root)> {
    let poles: Vec<_> = poles.iter().map(|pole| (pole, Rectangle::of(pole))).collect();
    let partner = |zero| {
        let own = Rectangle::of(zero);
        poles.iter().find(|(_, other)| own.meets(other)).map(|(pole, _)| (zero, *pole))
    };
    zeros.iter().filter_map(partner).collect()
}

/// Where a root may be.
struct Rectangle {
    value: Complex<Sci>,
    /// Each part's ends as floats, with room for their rounding. They rule out most pairs cheaply.
    ends: [[f64; 2]; 2],
}

impl Rectangle {
    fn of(root: &Root) -> Self {
        let value = root.value();
        let ends = [&value.re, &value.im].map(|part| {
            let middle = part.to_f64();
            let reach = 2.0 * part.radius().to_f64() + 1e-14 * middle.abs() + 1e-300;
            [middle - reach, middle + reach]
        });
        Self { value, ends }
    }

    fn meets(&self, other: &Self) -> bool {
        let is_apart = self.ends.iter().zip(&other.ends).any(|(a, b)| a[1] < b[0] || b[1] < a[0]);
        !is_apart && self.value.checked_sub(&other.value).ok().is_none_or(|gap| gap.may_be_zero())
    }
}

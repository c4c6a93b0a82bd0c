#[cfg(not(feature = "std"))]
use crate::no_std::*;
use std::cmp::Ordering;

use crate::Num;

/// A [`Num`] on the real line.
///
/// ```
/// use numtower::{Ordered, Rat};
///
/// let (a, b) = (Rat::new(-7, 2), Rat::from(3));
/// assert_eq!(a.sign(), -1);
/// assert_eq!(a.clone().max_abs(b), a);
/// ```
pub trait Ordered: Num + PartialOrd {
    /// -1, 0 or 1, by the stored value. A NaN gives 0.
    fn sign(&self) -> i32 {
        self.partial_cmp(&Self::zero()).map_or(0, |order| order as i32)
    }

    /// -1, 0 or 1 if every value that this could stand for has that sign.
    fn certain_sign(&self) -> Option<i32> {
        self.certain_cmp(&Self::zero()).map(|order| order as i32)
    }

    /// The order, if it is the same for all values that the two could stand for.
    fn certain_cmp(&self, other: &Self) -> Option<Ordering> {
        self.partial_cmp(other)
    }

    /// Whether the stored value is above zero.
    fn is_positive(&self) -> bool {
        self.sign() > 0
    }

    /// Whether the stored value is below zero.
    fn is_negative(&self) -> bool {
        self.sign() < 0
    }

    /// The magnitude.
    #[must_use]
    fn abs(&self) -> Self {
        if self.is_negative() { -self.clone() } else { self.clone() }
    }

    /// Compares magnitudes.
    fn cmp_abs(&self, other: &Self) -> Option<Ordering> {
        self.abs().partial_cmp(&other.abs())
    }

    /// The one of larger magnitude, with its sign; `self` on a tie.
    #[must_use]
    fn max_abs(self, other: Self) -> Self {
        if self.cmp_abs(&other) == Some(Ordering::Less) { other } else { self }
    }

    /// The one of smaller magnitude, with its sign; `self` on a tie.
    #[must_use]
    fn min_abs(self, other: Self) -> Self {
        if self.cmp_abs(&other) == Some(Ordering::Greater) { other } else { self }
    }
}

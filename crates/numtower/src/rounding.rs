//! Rounding modes.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::cmp::Ordering;

/// Which neighbour a value between two representable ones goes to.
///
/// ```
/// use numtower::{Rat, Rounding};
///
/// let x = Rat::new(-5, 2);
/// assert_eq!(x.round(), -3);
/// assert_eq!(x.round_with(Rounding::HalfEven), -2);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// The nearer; a tie goes away from zero.
    #[default]
    HalfAway,
    /// The nearer; a tie goes to the even one.
    HalfEven,
    /// The nearer; a tie goes towards zero.
    HalfTowardZero,
    /// The lower.
    Floor,
    /// The higher.
    Ceil,
    /// The one nearer zero: chopping.
    TowardZero,
    /// The one further from zero.
    AwayFromZero,
}

impl Rounding {
    /// Whether a chopped value must step away from zero, given how the non-zero part that was
    /// chopped compares with one half.
    pub(crate) fn steps_away(
        self,
        negative: bool,
        odd: bool,
        against_half: impl FnOnce() -> Ordering,
    ) -> bool {
        match self {
            Self::HalfAway => against_half().is_ge(),
            Self::HalfEven => against_half().then(odd.cmp(&false)).is_gt(),
            Self::HalfTowardZero => against_half().is_gt(),
            Self::Floor => negative,
            Self::Ceil => !negative,
            Self::TowardZero => false,
            Self::AwayFromZero => true,
        }
    }
}

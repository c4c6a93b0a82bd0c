//! The signs between the two sides of an equation or a comparison.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::cmp::Ordering;

/// How the two sides of an [`Expr`](super::Expr) are said to compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Relation {
    /// `=` or `==`.
    Equal,
    /// `!=`, `<>` or `≠`.
    NotEqual,
    /// `<`.
    Less,
    /// `<=` or `≤`.
    AtMost,
    /// `>`.
    Greater,
    /// `>=` or `≥`.
    AtLeast,
}

impl Relation {
    /// Each spelling, before any that it starts with.
    pub(super) const SPELLINGS: [(&str, Self); 12] = [
        ("==", Self::Equal),
        ("=", Self::Equal),
        ("!=", Self::NotEqual),
        ("<>", Self::NotEqual),
        ("~=", Self::NotEqual),
        ("≠", Self::NotEqual),
        ("<=", Self::AtMost),
        ("≤", Self::AtMost),
        ("<", Self::Less),
        (">=", Self::AtLeast),
        ("≥", Self::AtLeast),
        (">", Self::Greater),
    ];

    pub(super) fn holds(self, order: Ordering) -> bool {
        match self {
            Self::Equal => order.is_eq(),
            Self::NotEqual => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::AtLeast => order.is_ge(),
        }
    }
}

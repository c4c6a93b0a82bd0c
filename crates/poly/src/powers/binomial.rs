//! The binomial theorem, by the ratio of neighbouring terms. A long fraction then meets only short
//! ones, and is never reduced by a gcd of two long numbers.

use numtower::{Num, Rat};

use crate::coefficient::{from_exact, to_exact};

/// The value of a coefficient that is rational and real.
pub(super) fn real<T: Num>(c: &T) -> Option<Rat> {
    to_exact(c).filter(|z| z.is_real()).map(|z| z.re)
}

/// The terms of leading·(y + ratio)ⁿ, from the highest power of y down.
pub(super) fn terms<T: Num>(leading: Rat, ratio: Rat, n: u64) -> impl Iterator<Item = (u64, T)> {
    let next = move |(k, c): &(u64, Rat)| {
        Some((k.checked_sub(1)?, c * (&ratio * Rat::new(*k, n - k + 1))))
    };
    std::iter::successors(Some((n, leading)), next).map(|(k, c)| (k, from_exact(c.into())))
}

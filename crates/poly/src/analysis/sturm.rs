//! Sturm sequences.

use std::ops::{Bound, RangeBounds};

use numtower::{Int, Limits, Rat, Tower};

use super::typed::Cleared;
use crate::exact::dense::{
    carry_bits, content, derivative, height, leading, primitive, shrink, sign_at,
};
use crate::exact::{cofactor, pseudo_remainder};
use crate::{Basis, Error, Poly, Storage};

/// A polynomial, its derivative, and each negated remainder of the two before. See [`Poly::sturm`].
#[derive(Clone, Debug, PartialEq)]
pub struct Sturm {
    sequence: Vec<Poly<Rat>>,
    /// Positive multiples of the members, over a multiple of the last, so that no two neighbours share a root.
    reduced: Vec<Vec<Int>>,
}

impl Sturm {
    /// The members, unscaled. The last is a greatest common divisor of the first two.
    pub fn sequence(&self) -> &[Poly<Rat>] {
        &self.sequence
    }

    /// The changes of sign along the sequence at `x`. At a multiple root, where every member vanishes, they
    /// are those just to its right.
    pub fn variations(&self, x: &Rat) -> usize {
        self.changes(|member| sign_at(member, x))
    }

    /// The number of distinct real roots in `range`, by Sturm's theorem.
    pub fn count(&self, range: impl RangeBounds<Rat>) -> usize {
        let at_infinity = |side: i32| {
            self.changes(|member| leading(member).sign() * side.pow((member.len() as u32 - 1) % 2))
        };
        // The variations drop by one on reaching a root.
        let just_before =
            |x: &Rat| self.variations(x) + usize::from(sign_at(&self.reduced[0], x) == 0);
        let start = match range.start_bound() {
            Bound::Included(x) => just_before(x),
            Bound::Excluded(x) => self.variations(x),
            Bound::Unbounded => at_infinity(-1),
        };
        let end = match range.end_bound() {
            Bound::Included(x) => self.variations(x),
            Bound::Excluded(x) => just_before(x),
            Bound::Unbounded => at_infinity(1),
        };
        start.saturating_sub(end)
    }

    fn changes(&self, sign: impl Fn(&[Int]) -> i32) -> usize {
        let signs: Vec<i32> =
            self.reduced.iter().map(|member| sign(member)).filter(|&sign| sign != 0).collect();
        signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
    }
}

impl<T: Tower, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The Sturm sequence. Its coefficients grow with the square of the degree: just to count roots,
    /// [`count_real_roots`](Self::count_real_roots) is far quicker.
    ///
    /// ```
    /// # use {numtower::{Int, Rat}, poly::Poly};
    /// let sturm = "x^3 - 3x + 1".parse::<Poly<Int>>()?.sturm()?;
    /// let members: Vec<_> = sturm.sequence().iter().map(|p| p.to_string()).collect();
    /// assert_eq!(members, ["x^3 - 3x + 1", "3x^2 - 3", "2x - 1", "9/4"]);
    /// assert_eq!(sturm.count(Rat::from(0)..Rat::from(2)), 2);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the polynomial is zero or not real, or the sequence would pass the limit on memory.
    pub fn sturm(&self) -> Result<Sturm, Error> {
        let limits = Limits::new();
        let p = self.real_typed("for a Sturm sequence")?;
        let first = Cleared::dense(&p, &Limits::new())?;
        let scale = (p.leading().cloned().unwrap_or_default()) / leading(&first);
        // Each member is a positive scale times integers, and the work is done on the integers.
        let mut members = vec![(scale.clone(), first.clone())];
        let mut next = (scale, derivative(&first));
        while !next.1.is_empty() {
            let (earlier_scale, earlier) = &members[members.len() - 1];
            let multiplier = leading(&next.1).pow((earlier.len() - next.1.len() + 1) as u64);
            if members.len() == 3 {
                limits.check_memory(estimate(&first, next.1.len()))?;
            }
            let remainder = pseudo_remainder(earlier, &next.1);
            let divisor = content(&remainder) * -multiplier.sign();
            let later = (
                earlier_scale * Rat::new(divisor.abs(), multiplier.abs()),
                shrink(&remainder, &divisor),
            );
            members.push(std::mem::replace(&mut next, later));
        }
        let common = primitive(&members[members.len() - 1].1);
        let written = |(scale, member): &(Rat, Vec<Int>)| {
            member.iter().map(|c| scale * c).collect::<Poly<Rat>>().with_variable(p.variable())
        };
        Ok(Sturm {
            sequence: members.iter().map(written).collect(),
            reduced: members.iter().map(|(_, member)| cofactor(member, &common)).collect(),
        })
    }
}

/// The bytes of the members from the one with `length` coefficients on. The k-th of them has about k²
/// times as many bits in each coefficient as the polynomial has.
fn estimate(first: &[Int], length: usize) -> f64 {
    let bits = (height(first) + carry_bits(first.len())) as f64;
    (length as f64).powi(4) / 12.0 * bits / 4.0
}

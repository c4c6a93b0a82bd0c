//! The three comparisons: by stored value, at the shared precision, and certain.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use super::{Bound, Sci, Size};
use crate::{Int, Ordered, Rat, Rounding};

/// Compares `a · 10^a_exponent` with `b · 10^b_exponent`, at a cost that the exponents do not set.
fn cmp_scaled(a: &Int, a_exponent: i128, b: &Int, b_exponent: i128) -> Ordering {
    if a_exponent == b_exponent || a.sign() != b.sign() || a.is_zero() {
        return a.cmp(b);
    }
    let lead = |value: &Int, exponent: i128| exponent + i128::from(value.digit_count());
    match lead(a, a_exponent).cmp(&lead(b, b_exponent)) {
        Ordering::Equal => {
            let gap = (a_exponent - b_exponent) as i64;
            a.shift10(gap.max(0)).cmp(&b.shift10((-gap).max(0)))
        }
        order if a.is_negative() => order.reverse(),
        order => order,
    }
}

impl Sci {
    /// Compares the values rounded at the coarser of their last places, so 1.5 equals 1.47.
    pub fn cmp_at_precision(&self, other: &Self) -> Ordering {
        let Some(place) = self.last_place().max(other.last_place()) else { return self.cmp(other) };
        let (a, a_exponent) = self.rounded_at(place, Rounding::HalfAway);
        let (b, b_exponent) = other.rounded_at(place, Rounding::HalfAway);
        cmp_scaled(&a, a_exponent.into(), &b, b_exponent.into())
    }

    /// Whether the values agree when rounded at the coarser of their last places.
    pub fn eq_at_precision(&self, other: &Self) -> bool {
        self.cmp_at_precision(other).is_eq()
    }

    /// Whether `value` lies within the radius, the ends included.
    ///
    /// ```
    /// use numtower::{Rat, Sci};
    ///
    /// let x = Sci::measured(33, -2);
    /// assert!(x.contains(&Rat::new(1, 3)));
    /// assert!(!x.contains(&Rat::new(34, 100)));
    /// ```
    pub fn contains(&self, value: &Rat) -> bool {
        // With value = n/d, the question is whether d·self − n lies within ±d·radius.
        let (mantissa, exponent) = self.radius.parts();
        let scaled = (&self.coefficient * value.denom(), i128::from(self.exponent));
        let side = |sign: i32| {
            let reach = (value.denom() * mantissa * sign, exponent);
            sign_of_sum([scaled.clone(), (-value.numer(), 0), reach])
        };
        side(-1) <= 0 && side(1) >= 0
    }

    /// How the two ends compare with an integer: first the end that lies least in the direction
    /// `inward`, then the other.
    pub(super) fn ends_against(&self, limit: i32, inward: Ordering) -> (Ordering, Ordering) {
        let (mantissa, exponent) = self.radius.parts();
        let end = |direction: Ordering| {
            let value = (self.coefficient.clone(), self.exponent.into());
            let reach = (Int::from(mantissa) * direction as i32, exponent);
            sign_of_sum([value, (Int::from(-limit), 0), reach]).cmp(&0)
        };
        (end(inward.reverse()), end(inward))
    }

    pub(crate) fn cmp_rat(&self, other: &Rat) -> Ordering {
        cmp_scaled(&(&self.coefficient * other.denom()), self.exponent.into(), other.numer(), 0)
    }

    /// The stored value rounded at `place`, as a coefficient and an exponent of at least `place`.
    pub(super) fn rounded_at(&self, place: i64, mode: Rounding) -> (Int, i64) {
        if self.exponent >= place {
            return (self.coefficient.clone(), self.exponent);
        }
        // Past one more than the length, every further place rounds alike.
        let dropped = place.abs_diff(self.exponent).min(self.coefficient.digit_count() + 1);
        (self.coefficient.quo_rem_with(&Int::ten_to(dropped), mode).0, place)
    }

    /// Whether every value within the radius is at most half a unit from the stored value, once that
    /// is rounded at `place`.
    pub(crate) fn rounds_alike_at(&self, place: i64) -> bool {
        let half = Bound::half_unit(place.into());
        let dropped = i128::from(place) - i128::from(self.exponent);
        if dropped <= 0 || self.radius > half {
            return self.radius <= half;
        }
        if dropped > i128::from(self.coefficient.digit_count()) {
            return self.greatest_magnitude() <= half;
        }
        let unit = Int::ten_to(dropped as u64);
        let rest = self.coefficient.quo_rem_with(&unit, Rounding::HalfAway).1;
        self.radius <= Size::of(&((&*unit >> 1u64) - rest.abs()), self.exponent.into()).lower
    }

    /// At least the largest magnitude within the radius.
    #[inline]
    pub(crate) fn greatest_magnitude(&self) -> Bound {
        self.size().upper.plus(self.radius)
    }

    /// At most the smallest magnitude within the radius, and zero only if that is zero.
    pub(crate) fn least_magnitude(&self) -> Bound {
        self.least_magnitude_from(&self.size())
    }

    #[inline]
    pub(super) fn least_magnitude_from(&self, size: &Size) -> Bound {
        if self.radius >= size.upper {
            return Bound::ZERO;
        }
        if self.radius.is_zero() || self.radius.lead() < size.lower.lead() - 1 {
            return size.lower.minus_down(self.radius);
        }
        // The two are of like size and may cancel, so subtract exactly.
        let (mantissa, exponent) = self.radius.parts();
        let value = (self.coefficient.abs(), self.exponent.into());
        let (gap, exponent) = exact_sum(value, (-Int::from(mantissa), exponent));
        if gap.is_positive() { Size::of(&gap, exponent).lower } else { Bound::ZERO }
    }
}

/// A coefficient and its power of ten.
type Term = (Int, i128);

/// The cost grows with the gap between the exponents.
fn exact_sum(a: Term, b: Term) -> Term {
    let exponent = a.1.min(b.1);
    (a.0.shift10((a.1 - exponent) as i64) + b.0.shift10((b.1 - exponent) as i64), exponent)
}

/// The exact sign of a sum of fewer than ten terms, at a cost that the exponents do not set.
fn sign_of_sum<const N: usize>(terms: [Term; N]) -> i32 {
    let lead = |term: &Term| term.1 + i128::from(term.0.digit_count());
    let mut terms = Vec::from(terms);
    loop {
        terms.retain(|term| !term.0.is_zero());
        terms.sort_by_key(lead);
        let Some(largest) = terms.pop() else { return 0 };
        match terms.pop() {
            Some(next) if lead(&largest) - lead(&next) < 2 => terms.push(exact_sum(largest, next)),
            // Each of the others is under a tenth of the largest.
            _ => return largest.0.sign(),
        }
    }
}

impl Ord for Sci {
    fn cmp(&self, other: &Self) -> Ordering {
        let (a, b) = (self.exponent.into(), other.exponent.into());
        cmp_scaled(&self.coefficient, a, &other.coefficient, b)
    }
}

impl PartialOrd for Sci {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Sci {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Sci {}

/// Hashes the stored value modulo a prime, which trailing zeros do not change.
impl Hash for Sci {
    fn hash<H: Hasher>(&self, state: &mut H) {
        const PRIME: u64 = 4_294_967_291;
        let exponent = self.exponent.rem_euclid(PRIME as i64 - 1);
        let scale = crate::power(&10, exponent as u64, |a, b| a * b % PRIME).unwrap_or(1);
        (self.coefficient.rem_u64(PRIME) * scale % PRIME).hash(state);
    }
}

impl Ordered for Sci {
    fn sign(&self) -> i32 {
        self.coefficient.sign()
    }

    fn certain_sign(&self) -> Option<i32> {
        (self.radius.is_zero() || !self.least_magnitude().is_zero()).then(|| self.sign())
    }

    /// Decided exactly when the two intervals have no point in common, or both are one point.
    fn certain_cmp(&self, other: &Self) -> Option<Ordering> {
        let order = self.cmp(other);
        if self.radius.is_zero() && other.radius.is_zero() {
            return Some(order);
        }
        let value = |x: &Self, sign: i32| (&x.coefficient * sign, i128::from(x.exponent));
        let radius = |x: &Self| (-Int::from(x.radius.parts().0), x.radius.parts().1);
        let sign = order as i32;
        let gap = [value(self, sign), value(other, -sign), radius(self), radius(other)];
        (sign_of_sum(gap) > 0).then_some(order)
    }
}

//! The four operations, powers and square roots, each with the argument for its radius.
//!
//! Throughout, the operands are a + α and b + β with |α| ≤ r and |β| ≤ s.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use smallvec::{SmallVec, smallvec};

use super::{Limbs, RealBall, unit, zeros};
use crate::Int;
use crate::ball::Mag;
use crate::int::limbs;

/// From a shorter factor of this many limbs, `Int` multiplies faster (benchmark `exp`). That is
/// three times as many if only the upper half of the product is wanted.
const LONG_FACTOR: usize = 32;

/// From a divisor and a quotient of this many limbs, `Int` divides faster (benchmark `ln`).
const LONG_DIVISOR: usize = 128;

/// As [`limbs::mul_high`], for factors of any length.
#[inline]
pub(in crate::ball) fn mul_high(product: &mut [u64], a: &[u64], b: &[u64]) {
    let (kept, shorter) = (product.len(), a.len().min(b.len()));
    let is_half = kept <= a.len().max(b.len()) + shorter / 4;
    if shorter.min(kept) < if is_half { 3 * LONG_FACTOR } else { LONG_FACTOR } {
        return limbs::mul_high(product, a, b);
    }
    long_mul_high(product, a, b);
}

fn long_mul_high(product: &mut [u64], a: &[u64], b: &[u64]) {
    let kept = product.len();
    let (x, y) = (limbs::reaching(a, kept), limbs::reaching(b, kept));
    let first = Int::from_words(false, x);
    let whole =
        if std::ptr::eq(a, b) { &first * &first } else { first * Int::from_words(false, y) };
    let words: Vec<u64> = whole.collect_words(x.len() + y.len() - kept);
    product[..words.len()].copy_from_slice(&words);
    product[words.len()..].fill(0);
}

/// The quotient of `dividend · B^shift` by a divisor, and whether it is exact.
fn divide(dividend: &[u64], shift: usize, divisor: &[u64]) -> (Limbs, bool) {
    let mut rest: SmallVec<[u64; 24]> = smallvec![0; shift];
    rest.extend_from_slice(dividend);
    if divisor.len().min(rest.len().saturating_sub(divisor.len())) >= LONG_DIVISOR {
        let (quotient, rest) =
            Int::from_words(false, &rest).quo_rem(&Int::from_words(false, divisor));
        return (quotient.collect_words(0), rest.is_zero());
    }
    let factor = 1 << divisor[divisor.len() - 1].leading_zeros();
    let mut divisor: SmallVec<[u64; 12]> = SmallVec::from_slice(divisor);
    limbs::scale(&mut divisor, factor);
    rest.resize(rest.len().max(divisor.len()), 0);
    let carry = limbs::scale(&mut rest, factor);
    rest.push(carry);
    limbs::long_divide(&mut rest, &divisor);
    let (rest, quotient) = rest.split_at(divisor.len());
    (Limbs::from_slice(quotient), rest.iter().all(|&limb| limb == 0))
}

impl RealBall {
    /// The sum, to `bits` bits of the larger term.
    #[inline]
    pub fn add(&self, other: &Self, bits: i64) -> Self {
        self.sum(other, other.is_negative, bits)
    }

    /// The difference, to `bits` bits of the larger term.
    #[inline]
    pub fn sub(&self, other: &Self, bits: i64) -> Self {
        self.sum(other, !other.is_negative, bits)
    }

    /// The radius is r + s, and what each term loses below the last limb kept.
    fn sum(&self, other: &Self, is_negative: bool, bits: i64) -> Self {
        let floor = (self.top().max(other.top()) - bits) >> 6;
        let ((a, at, a_lost), (b, bt, b_lost)) = (self.limbs_from(floor), other.limbs_from(floor));
        let radius = ((self.radius + a_lost) + (other.radius + b_lost)).up();
        if b.is_empty() {
            return Self::new(self.is_negative, Limbs::from_slice(a), at, radius);
        }
        if a.is_empty() {
            return Self::new(is_negative, Limbs::from_slice(b), bt, radius);
        }
        let exponent = at.min(bt);
        let (at, bt) = ((at - exponent) as usize, (bt - exponent) as usize);
        let mut sum = zeros((at + a.len()).max(bt + b.len()));
        sum[at..at + a.len()].copy_from_slice(a);
        if self.is_negative == is_negative {
            if limbs::add(&mut sum[bt..], b) {
                sum.push(1);
            }
            return Self::new(is_negative, sum, exponent, radius);
        }
        let is_reversed = limbs::sub(&mut sum[bt..], b);
        if is_reversed {
            limbs::negate(&mut sum);
        }
        Self::new(self.is_negative ^ is_reversed, sum, exponent, radius)
    }

    /// (a + α)(b + β) − ab = aβ + α(b + β), and the upper limbs of ab are short by under 2 units.
    pub fn mul(&self, other: &Self, bits: i64) -> Self {
        let moved = match (self.radius.is_zero(), other.radius.is_zero()) {
            (true, true) => Mag::ZERO,
            _ => self.size() * other.radius + self.radius * (other.size() + other.radius),
        };
        if self.limbs.is_empty() || other.limbs.is_empty() {
            return Self::around_zero(moved.up());
        }
        let lowest = self.exponent + other.exponent;
        let exponent = lowest.max((self.top() + other.top() - bits.max(1)) >> 6);
        let length = self.limbs.len() + other.limbs.len() - (exponent - lowest) as usize;
        let mut product = zeros(length);
        mul_high(&mut product, &self.limbs, &other.limbs);
        let radius = if exponent > lowest { moved + unit(exponent).shifted(1) } else { moved };
        Self::new(self.is_negative ^ other.is_negative, product, exponent, radius.up())
    }

    /// The quotient, unless the divisor may be zero.
    ///
    /// (a + α)/(b + β) − a/b = (α − β·a/b)/(b + β), where b is the divisor's upper limbs. Chopping
    /// the dividend at one unit of b times one of the quotient does not change the chopped
    /// quotient, which is short by less than a unit.
    pub fn div(&self, divisor: &Self, bits: i64) -> Option<Self> {
        let (b, bt, b_lost) = divisor.limbs_from((divisor.top() - bits.max(8)) >> 6);
        let (s, size) = (divisor.radius + b_lost, divisor.size());
        // The size of b itself lies between `size − b_lost` and `size`.
        let least = size.minus_down(s + b_lost);
        if least.is_zero() {
            return None;
        }
        let moved = (self.radius + self.size() * s / size.minus_down(b_lost)) / least;
        if self.limbs.is_empty() {
            return Some(Self::around_zero(moved.up()));
        }
        let exponent = (self.top() - divisor.top() - bits.max(1)) >> 6;
        let (a, at, a_lost) = self.limbs_from(exponent + bt);
        let (quotient, is_exact) = divide(a, (at - exponent - bt) as usize, b);
        let radius = if is_exact && a_lost.is_zero() { moved } else { moved + unit(exponent) };
        Some(Self::new(self.is_negative ^ divisor.is_negative, quotient, exponent, radius.up()))
    }

    /// The square root, unless a point may be negative, or zero without being the only one.
    ///
    /// For any y > 0 and d = (x − y²)/2y, √x = y + d − (√x − y)²/2y. As |√x − y| ≤ 2|d|, the last
    /// term is at most 2d²/y. A y with half the bits makes that small enough.
    pub fn sqrt(&self, bits: i64) -> Option<Self> {
        if !self.is_positive() {
            return self.is_zero().then(|| self.clone());
        }
        let half = bits / 2 + 4;
        let y = match half {
            ..=50 => Self::from(self.size().sqrt()),
            _ => self.midpoint().sqrt(half)?.midpoint(),
        };
        let d = self.sub(&y.mul(&y, bits), bits).div(&y, half)?.shifted(-1);
        Some(y.add(&d, bits).widened((d.upper() * d.upper() / y.size()).shifted(1)))
    }
}

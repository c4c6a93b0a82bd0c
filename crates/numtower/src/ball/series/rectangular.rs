//! Rectangular splitting in fixed-point limbs: N terms cost about 2√N long products.
//!
//! With the powers of x = |z| up to xᵐ at hand, Horner's rule runs from the last term down as
//! sₖ = x^(k mod m) ± (p/q)·sₖ₊₁, and s is multiplied by xᵐ between blocks of m terms. The sum is
//! held as a numerator over one limb, so it is divided only when that limb is full.
//!
//! **Range.** Products are chopped, so the stored powers fall, each at least by half. By induction
//! sₖ is at most twice its power, and in an alternating series between 0 and its power. So no
//! difference is negative, and the numerator fits one limb above the point.
//!
//! **Error.** Let u be the last unit. A product is short by under 2u and x ≤ ½, so a stored power is
//! short by under 4u. Block b is later multiplied by at most x^(bm), so it works in a larger unit v
//! with v·x^(bm) ≤ u, and there a power is short by under 5v. A term adds that error, 1v from a
//! division, and between blocks 2·5v + 2v from the product. That is 18u a term, and the last
//! division adds 1u. The sum has a slope of at most Σ k·xᵏ⁻¹ ≤ 4, and x is within the radius plus
//! 1u of every |z|. Together that is below 18u·(N + 1) and four times the radius.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use smallvec::{SmallVec, smallvec};

use super::Series;
use crate::ball::real::{Limbs, mul_high, zeros};
use crate::ball::{Mag, RealBall};
use crate::int::limbs;

/// The sum of the first `count` terms, for a ball within ±½.
pub(in crate::ball) fn sum(series: Series, z: &RealBall, count: u64, bits: i64) -> RealBall {
    if count == 1 {
        return 1.into();
    }
    let error = Mag::new(18.0 * (count + 1) as f64, 0);
    let n = (bits.max(1) + error.exponent() + 1).unsigned_abs().div_ceil(64) as usize;
    // Later blocks are shorter than the powers, so it pays to have more blocks than powers.
    let m = (count as usize / 2).isqrt().max(2);
    let mut powers: SmallVec<[u64; 40]> = smallvec![0; m * n];
    powers[..n].copy_from_slice(&z.fraction(n));
    for known in 1..m {
        let (lower, next) = powers.split_at_mut(known * n);
        product(&mut next[..n], &lower[..n], &lower[(known - 1) * n..], n);
    }
    let power = |i: usize, dropped: usize| &powers[(i - 1) * n + dropped..i * n];

    let block_bits = z.top().unsigned_abs().saturating_mul(m as u64);
    let (mut sum, mut spare): (Limbs, Limbs) = (zeros(n + 1), zeros(n + 1));
    let (mut sum, mut spare, mut denom) = (&mut sum[..], &mut spare[..], 1u64);
    for block in (0..count.div_ceil(m as u64)).rev() {
        let dropped = (block.saturating_mul(block_bits) / 64).min(n as u64 - 1) as usize;
        product(&mut spare[dropped..], &sum[dropped..], power(m, dropped), n - dropped);
        std::mem::swap(&mut sum, &mut spare);
        let (sum, first) = (&mut sum[dropped..], block * m as u64);
        for k in (first..count.min(first + m as u64)).rev() {
            let (p, q) = series.0(k + 1);
            if denom.checked_mul(q).is_none_or(|next| next >> 62 != 0) {
                limbs::divide(sum, std::mem::replace(&mut denom, 1));
            }
            denom *= q;
            if p > 1 {
                limbs::scale(sum, p);
            }
            if z.is_negative() {
                limbs::negate(sum);
            }
            let (fraction, whole) = sum.split_at_mut(n - dropped);
            let carry = match (k - first) as usize {
                0 => denom,
                i => limbs::add_scaled(fraction, power(i, dropped), denom),
            };
            whole[0] = whole[0].wrapping_add(carry);
        }
    }
    limbs::divide(sum, denom);
    let radius = error.shifted(-64 * n as i64) + z.radius().shifted(2);
    RealBall::new(false, Limbs::from_slice(sum), -(n as i64), radius.up())
}

/// a·b without its lowest `skipped` limbs, short by under 2 units. Limbs that are zero at the top
/// of a factor cost nothing.
#[inline]
fn product(result: &mut [u64], a: &[u64], b: &[u64], skipped: usize) {
    let used = |x: &[u64]| x.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
    let (a, b) = (&a[..used(a)], &b[..used(b)]);
    let length = if a.is_empty() || b.is_empty() { 0 } else { a.len() + b.len() };
    let (low, high) = result.split_at_mut(length.saturating_sub(skipped));
    high.fill(0);
    if !low.is_empty() {
        mul_high(low, a, b);
    }
}

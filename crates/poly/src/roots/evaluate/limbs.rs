//! Carries points into the many-limb vector kernel, and its digits back out as discs.

use num_traits::Zero;
use numtower::Int;

use super::Evaluator;
use crate::roots::binary::{Ball, Point, Wide};
use crate::roots::kernel::{Block, LimbHorner, Schedule, bit_field};
use crate::simd::Kernel;

/// The values at up to a block of points no larger than `size`, with radii below 2^tolerance.
/// None if a point is zero or too long for the kernel.
pub(super) fn values(
    polynomial: &Evaluator,
    points: &[&Point],
    size: Wide,
    tolerance: i64,
    kernel: Kernel,
) -> Option<Vec<Ball>> {
    if points.iter().any(|point| point.is_zero()) {
        return None;
    }
    let size = size.up();
    let mut schedule = Schedule::new(size, 0);
    let lowest = points.iter().map(|point| point.exponent).min()?;
    let (limbs, bits) = Schedule::limbs(schedule.point_exponent() - lowest);
    if limbs > Schedule::MAX_LIMBS {
        return None;
    }
    let error = Wide::new(Schedule::error(polynomial.degree(), limbs), 0);
    schedule.unit = tolerance - error.exponent() - 1;

    let mut factor = vec![Block::default(); limbs];
    for (lane, point) in points.iter().enumerate() {
        let start = schedule.point_exponent() - limbs as i64 * bits - point.exponent;
        spread(&point.re, start, bits, factor.iter_mut().map(|limb| &mut limb.re.0[lane]));
        spread(&point.im, start, bits, factor.iter_mut().map(|limb| &mut limb.im.0[lane]));
    }
    let is_real = polynomial.is_real && points.iter().all(|point| point.im.is_zero());
    let (terms, used) = (&polynomial.terms[..], points.len());
    let digits = LimbHorner { terms, schedule, point: &factor, bits, used, is_real }.run(kernel);

    let value = |lane: usize| {
        let re = gather(digits.iter().map(|digit| digit.re.0[lane] as i64), bits);
        let im = gather(digits.iter().map(|digit| digit.im.0[lane] as i64), bits);
        let exponent = schedule.unit;
        Ball { center: Point { re, im, exponent }, radius: error.shifted(exponent) }
    };
    Some((0..used).map(value).collect())
}

/// Writes the balanced digits of `value`, from its bit `start` up and each divided by the base,
/// highest first. The highest takes all that is left.
fn spread<'a>(
    value: &Int,
    start: i64,
    bits: i64,
    limbs: impl DoubleEndedIterator<Item = &'a mut f64> + ExactSizeIterator,
) {
    let (words, count) = (value.to_words(), limbs.len());
    let scale = if value.is_negative() { -1.0 } else { 1.0 } / (1u64 << bits) as f64;
    let mut carry = 0;
    for (index, limb) in limbs.rev().enumerate() {
        let is_top = index + 1 == count;
        let digit =
            bit_field(&words, start + index as i64 * bits, bits + i64::from(is_top)) + carry;
        carry = i64::from(!is_top && digit > 1 << (bits - 1));
        *limb = (digit - (carry << bits)) as f64 * scale;
    }
}

/// The integer with these signed digits, lowest first.
fn gather(
    digits: impl DoubleEndedIterator<Item = i64> + ExactSizeIterator + Clone,
    bits: i64,
) -> Int {
    // A digit is at most half the base, so the highest non-zero one decides the sign.
    let Some(top) = digits.clone().rposition(|digit| digit != 0) else { return Int::zero() };
    let sign = digits.clone().nth(top).map_or(0, i64::signum);
    let mut words = Vec::with_capacity(top + 1);
    let (mut pending, mut filled) = (0i128, 0);
    for digit in digits.take(top + 1) {
        pending += i128::from(digit * sign) << filled;
        filled += bits;
        if filled >= 64 {
            words.push(pending as u64);
            (pending, filled) = (pending >> 64, filled - 64);
        }
    }
    words.push(pending as u64);
    Int::from_words(sign < 0, &words)
}

//! The gamma function, by Stirling's series at an argument that has been raised far enough.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::f64::consts::PI;
use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};

use super::GUARD;
use crate::Int;
use crate::ball::{Mag, RealBall};

impl RealBall {
    /// `(ln Γ(x + n), x·(x + 1)···(x + n − 1))` for a positive x and some n, so that Γ(x) is the
    /// exponential of the first over the second. The logarithm is good to 2^-bits.
    pub fn gamma_parts(&self, bits: i64) -> Option<(Self, Self)> {
        if !self.is_positive() {
            return None;
        }
        let pairs = ((bits.max(8) as f64 - self.lower().in_units(0)) / 2.0).ceil().max(0.0) as i64;
        // ln Γ(z) is below z², so it has at most twice as many bits before the point.
        let wider = bits + GUARD + 2 * self.top().max(i64::from(bits.max(8).ilog2()) + 2);
        let z = self.add(&(2 * pairs).into(), wider);
        // (x + k)(x + n − 1 − k) = x·(x + n − 1) + k·(n − 1 − k).
        let outer = self.mul(&z.sub(&1.into(), wider), wider);
        let pair = |k: i64| outer.add(&(k * (2 * pairs - 1 - k)).into(), wider);
        Some((z.stirling(bits + GUARD, wider)?, product(0..pairs, &pair, wider)))
    }

    /// ln Γ(z) = (z − ½)·ln z − z + ln(2π)/2 + Σ B₂ₖ / (2k·(2k − 1)·z²ᵏ⁻¹), where for z > 0 the rest
    /// is at most the first term left out.
    ///
    /// The first term is 1/12z. As |B₂ₖ| = 2·(2k)!·ζ(2k)/(2π)²ᵏ and ζ falls, term k + 1 is at most
    /// 2k·(2k − 1)/(2πz)² times term k. In tangent numbers, B₂ₖ = ±2k·Tₖ / (4ᵏ·(4ᵏ − 1)).
    pub(in crate::ball) fn stirling(&self, bits: i64, wider: i64) -> Option<Self> {
        let (one, least) = (Self::from(1), self.lower());
        let fall = (Mag::ONE / (least * least * (4.0 * PI * PI))).up();
        let (mut sizes, mut rest) = (Vec::new(), Mag::ONE / (least * 12.0));
        while rest.exponent() >= -bits {
            let k = sizes.len() as f64 + 1.0;
            let next = rest * fall * (2.0 * k * (2.0 * k - 1.0));
            if next >= rest {
                break;
            }
            sizes.push(std::mem::replace(&mut rest, next).exponent());
        }
        let mut power = one.div(self, wider)?;
        let step = power.mul(&power, wider);
        let mut sum = Self::pi(wider).clone().shifted(1).ln(wider)?.shifted(-1);
        for ((k, size), tangent) in (1i64..).zip(&sizes).zip(&*tangent_numbers(sizes.len())) {
            let bits = wider + size;
            let denom = Self::from(&(((Int::ONE << (2 * k)) - 1) * (2 * k - 1)));
            let term = power.mul(&tangent.into(), bits).div(&denom, bits)?.shifted(-2 * k);
            (sum, power) = (sum.add(&term.negated_if(k % 2 == 0), wider), power.mul(&step, bits));
        }
        let leading = self.sub(&one.shifted(-1), wider).mul(&self.ln(wider)?, wider);
        Some(leading.sub(self, wider).add(&sum, wider).widened(rest))
    }
}

/// By halves, so that short factors stay short for as long as they can.
fn product(range: Range<i64>, factor: &dyn Fn(i64) -> RealBall, bits: i64) -> RealBall {
    match range.end - range.start {
        0 => 1.into(),
        1 => factor(range.start),
        length => {
            let middle = range.start + length / 2;
            let lower = product(range.start..middle, factor, bits);
            lower.mul(&product(middle..range.end, factor, bits), bits)
        }
    }
}

/// At least `count` of 1, 2, 16, 272, …, by Brent and Harvey's triangle. They are kept for later.
fn tangent_numbers(count: usize) -> Arc<[Int]> {
    static KNOWN: Mutex<Option<Arc<[Int]>>> = Mutex::new(None);
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(numbers) = known.as_ref().filter(|numbers| numbers.len() >= count) {
        return numbers.clone();
    }
    // A few to spare serve the next call, at a slightly higher precision.
    let mut numbers = vec![Int::ONE];
    for j in 1..count + count / 32 + 8 {
        numbers.push(&numbers[j - 1] * j);
    }
    for k in 1..numbers.len() {
        for j in k..numbers.len() {
            let mut next = &numbers[j] * (j - k + 2);
            next += &numbers[j - 1] * (j - k);
            numbers[j] = next;
        }
    }
    known.insert(numbers.into()).clone()
}

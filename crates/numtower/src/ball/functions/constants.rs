//! π, ln 2 and ln 10.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::sync::OnceLock;

use super::GUARD;
use crate::ball::series::{Term, binary_splitting};
use crate::ball::{Mag, RealBall};

/// A constant at 8, 10, 12, 14, 16, 20, … limbs. A request always goes to the same entry, so what
/// it gets does not depend on what was asked before.
struct Cache([OnceLock<Box<RealBall>>; 128]);

impl Cache {
    const fn new() -> Self {
        Self([const { OnceLock::new() }; 128])
    }

    fn get(&self, bits: i64, compute: fn(i64) -> RealBall) -> &RealBall {
        let below = ((bits + GUARD) / 64).max(7);
        let shift = below.ilog2() - 2;
        let entry = &self.0[4 * shift as usize + (below >> shift) as usize - 7];
        entry.get_or_init(|| Box::new(compute(64 * (((below >> shift) + 1) << shift))))
    }
}

impl RealBall {
    /// π, which is kept for later calls.
    pub fn pi(bits: i64) -> &'static Self {
        static CACHE: Cache = Cache::new();
        CACHE.get(bits, Self::chudnovsky)
    }

    /// ln 2, which is kept for later calls.
    pub fn ln_two(bits: i64) -> &'static Self {
        static CACHE: Cache = Cache::new();
        CACHE.get(bits, ln_two)
    }

    /// ln 10, which is kept for later calls.
    pub fn ln_ten(bits: i64) -> &'static Self {
        static CACHE: Cache = Cache::new();
        CACHE.get(bits, |bits| Self::from(10).ln(bits).expect("10 is positive"))
    }

    /// π, from 426880·√10005 / π = Σ (−1)ⁿ (6n)! (A + Bn) / ((3n)! n!³ 640320³ⁿ).
    ///
    /// The factorials grow by under 1728 a term, and 640320³/1728 > 2⁴⁷. As A + Bn is under 2³⁰·n,
    /// term n is below n·2^(30 − 47n). The terms alternate and fall, so that bounds the rest.
    pub fn chudnovsky(bits: i64) -> Self {
        const A: i64 = 13_591_409;
        const B: i64 = 545_140_134;
        const CUBE_OVER_24: i64 = 640_320i64.pow(3) / 24;
        let (bits, count) = (bits + GUARD, (bits + 48) / 47 + 1);
        let product = |a: i64, b: i64| Self::from(a).mul(&b.into(), 128);
        let term = |n: u64| {
            let n = n as i64;
            Term {
                numer: product((5 - 6 * n) * (2 * n - 1), 6 * n - 1),
                denom: product(n * n, n).mul(&CUBE_OVER_24.into(), 192),
                weight: Some((A + B * n).into()),
            }
        };
        let (numer, denom) = binary_splitting(&1.into(), count as u64, &term, bits + 32);
        let rest = Mag::new(count as f64, 30 - 47 * count) * denom.upper();
        let sum = numer.add(&denom.mul(&A.into(), bits), bits).widened(rest);
        let root = Self::from(426_880i64.pow(2) * 10_005).sqrt(bits);
        root.and_then(|root| root.mul(&denom, bits).div(&sum, bits)).expect("both are positive")
    }
}

/// ln 2 = 2·atanh(1/3) = (2/3)·Σ 1 / ((2n + 1)·9ⁿ). From term n on, the rest is below 8⁻ⁿ.
pub(in crate::ball) fn ln_two(bits: i64) -> RealBall {
    let (bits, count) = (bits + GUARD, bits / 3 + 2);
    let term = |n: u64| {
        let n = n as i64;
        Term { numer: (2 * n - 1).into(), denom: (18 * n + 9).into(), weight: None }
    };
    let (numer, denom) = binary_splitting(&1.into(), count as u64, &term, bits);
    let sum = numer.add(&denom, bits).shifted(1).div(&denom.mul(&3.into(), bits), bits);
    sum.expect("the denominator is positive").widened(Mag::two_to(-3 * count))
}

//! Power series whose coefficients follow from a ratio of short integers.

pub(super) mod rectangular;
mod splitting;

pub(super) use splitting::{Term, binary_splitting};

use super::{Mag, RealBall};

/// Σ cₖ·zᵏ with c₀ = 1 and cₖ = cₖ₋₁·p/q, where the function gives (p, q) for each k ≥ 1.
///
/// Always 0 < p ≤ q. A series whose ratio p/q ever rises may only be summed for |z| ≤ ½.
#[derive(Clone, Copy)]
pub(super) struct Series(fn(u64) -> (u64, u64));

impl Series {
    /// e^z.
    pub const EXP: Self = Self(|k| (1, k));
    /// (e^z − 1)/z.
    pub const EXPM1: Self = Self(|k| (1, k + 1));
    /// sin(x)/x, for z = −x².
    pub const SIN: Self = Self(|k| (1, 2 * k * (2 * k + 1)));
    /// cos x, for z = −x².
    pub const COS: Self = Self(|k| (1, 2 * k * (2 * k - 1)));
    /// atanh(x)/x for z = x², and atan(x)/x for z = −x².
    pub const ATANH: Self = Self(|k| (2 * k - 1, 2 * k + 1));
    /// erf(x)·e^z·√π/2x, for z = x².
    pub const ERF: Self = Self(|k| (2, 2 * k + 1));

    /// How many terms give `bits` bits of the largest, for |z| ≤ `size`, and a bound on the rest.
    ///
    /// It stops where each later term is at most half the one before, so the rest is at most twice
    /// the first term left out. Raising `size` once covers the roundings of every step.
    fn length(self, size: Mag, bits: i64) -> (u64, Mag) {
        let (size, mut term, mut largest) = (size.up(), Mag::ONE, 0);
        for k in 1.. {
            let (p, q) = self.0(k);
            let ratio = size * (p as f64 / q as f64);
            term = term * ratio;
            largest = term.exponent().max(largest);
            if term.exponent() < largest - bits && ratio.exponent() < -1 {
                return (k, term.shifted(1));
            }
        }
        unreachable!("the terms fall")
    }

    /// The sum, to `bits` bits of its largest term.
    pub fn sum(self, z: &RealBall, bits: i64) -> Option<RealBall> {
        let size = z.upper();
        if size.exponent() < -1 {
            let (count, rest) = self.length(size, bits);
            return Some(rectangular::sum(self, z, count, bits).widened(rest));
        }
        let (numer, denom) = self.fraction(z, bits);
        numer.div(&denom, bits)
    }

    /// The sum as a numerator and a denominator. It is fast where z has few significant bits.
    pub fn fraction(self, z: &RealBall, bits: i64) -> (RealBall, RealBall) {
        let (count, rest) = self.length(z.upper(), bits);
        let term = |k| {
            let (p, q) = self.0(k);
            Term { numer: (p as i64).into(), denom: (q as i64).into(), weight: None }
        };
        let (numer, denom) = binary_splitting(z, count, &term, bits);
        (numer.add(&denom, bits).widened(rest * denom.upper()), denom)
    }
}

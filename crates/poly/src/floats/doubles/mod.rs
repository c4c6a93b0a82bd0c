//! Roots in double arithmetic, proved by running error bounds. `None` means that doubles cannot decide.
//!
//! Throughout, n is the degree, u = 2⁻⁵³, and the *magnitude* of p at x is Σ (|cₖ| + `TINY`)·|x|ᵏ.
//! A proof is a comparison that must come out true, so a NaN or an overflow can only fail it.

mod arithmetic;
mod complex;
mod lanes;
mod newton;
mod real;
#[cfg(test)]
mod tests;

pub(super) use complex::complex_roots;
pub(super) use real::{Interval, List, real_roots};

/// The largest relative error of one rounding, without underflow.
const U: f64 = f64::EPSILON / 2.0;

/// Pads every magnitude. An underflow errs by less than 2⁻¹⁰⁷⁴, which is below u³ times this, so the
/// bounds that are relative to a magnitude cover underflow too.
const TINY: f64 = two_to(-900);

const fn two_to(exponent: i64) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// log₂|x| by straight lines between the powers of two. It is never more than 0.09 too small, and for a
/// normal number never too large.
#[inline(always)]
fn rough_log2(x: f64) -> f64 {
    x.abs().to_bits() as i64 as f64 * two_to(-52) - 1023.0
}

/// The inverse of [`rough_log2`], which is at least 2^y up to rounding.
#[inline(always)]
fn rough_exp2(y: f64) -> f64 {
    f64::from_bits(((y.clamp(-1022.0, 1024.0) + 1023.0) * two_to(52)) as i64 as u64)
}

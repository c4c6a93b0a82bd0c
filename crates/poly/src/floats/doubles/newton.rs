//! The proof that one Newton step lands on a root, by Rouché's theorem.
//!
//! At a real or complex point z ≠ 0, let M be the magnitude, v the value by the compensated Horner
//! rule, s the derivative by the plain one, and h the rounded −v/s. Take a circle of radius r about
//! h, on which |w| ≤ t·|z| with n·t ≤ 1/2. There p(z + w) differs from the line v + s·w by three terms.
//!
//! - **The value.** A step of Horner's rule errs by at most 4u of its magnitude, also in complex
//!   numbers, and those errors are found exactly. Weighted by the powers of z they come to 4nu·M at
//!   most. Their own Horner sum errs by (4n + 6)u of that, and adding it by u·|v|. In all, less than
//!   48n²u²·M + u·|v|.
//! - **The derivative** errs by at most 8nu times Σ k·|cₖ|·|z|ᵏ⁻¹ ≤ n·M/|z|. Times |w|: 8n²ut·M.
//! - **The remainder** of Taylor's formula is at most ½n²t²·M·(1 + t)ⁿ < 0.83n²t²·M.
//!
//! On the circle the line is at least |s|·r − 8u·|v|, for the rounding of h, and |v| ≤ (1 + 8u)·|s|·t·|z|.
//! So if |s|·r > n²M·(0.83t² + 8ut + 48u²) + 10u·|s|·t·|z|, then p has exactly one root in the circle, as
//! the line has. [`radius`] takes n²M·(t + 8u)² and 16u for these, which leaves a sixth for the rounding
//! of M and of the bound itself.

use super::{U, two_to};

/// A value is accepted once its radius is at most this part of it. That is below half the gap to either
/// neighbour, so rounding cannot carry it across a double, and a root that is a double is found exactly.
pub(super) const TOLERANCE: f64 = U / 4.0;

/// A radius about the end of the step within which lies exactly one root, as a part of |z|. It holds if
/// it is at most [`TOLERANCE`], and the degree is below 2²⁴.
///
/// `step` is |h|/|z|, and `condition` is M/(|s|·|z|). Since `condition` is about 1/n or more, a radius
/// that small implies n·t ≤ 1/2.
#[inline(always)]
pub(super) fn radius(degree: usize, step: f64, condition: f64) -> f64 {
    let reach = step * (1.0 + two_to(-40)) + TOLERANCE;
    let spread = degree as f64 * (reach + 8.0 * U);
    spread * spread * condition + 16.0 * U * reach
}

//! Piecewise Taylor models, which evaluate a polynomial of degree n at n points in nearly linear time.
//!
//! The plane is cut into rings around 0, and a ring of radius r into K sectors with the centers
//! c = r·ωˢ, where ω = exp(2πi/K). A point of a sector is z = c·(1 + ρv), with ρ = 4/K and |v| < 1. For
//! a power m, the pivot,
//!
//! ```text
//! p(z) = (1 + ρv)ᵐ · F(v),    F(v) = Σⱼ Tⱼvʲ,    Tⱼ = Σₖ aₖrᵏ·C(k − m, j)·ρʲ·ωᵏˢ.
//! ```
//!
//! So one Fourier transform of length K gives Tⱼ for all sectors of the ring. Only terms near the
//! pivot matter on a ring, so a few dozen orders j are enough. Rings are narrow where the roots
//! crowd and widen geometrically away from there. The method is that of Moroz (2021) and of Imbach
//! and Moroz (2023).

mod doubles;
mod fixed;
mod fourier;
mod proved;
mod ring;
#[cfg(test)]
mod tests;

pub(super) use doubles::Models;
pub(super) use proved::{NewtonSteps, StepRequest};

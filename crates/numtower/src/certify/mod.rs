//! The one rule for which digits may be shown, and the one loop that raises precision.
//!
//! A digit is shown if every value in the ball rounds to it: see [`round`]. A [`Refinement`] repeats
//! a computation with more digits until that rule grants those asked for. No precision can show that
//! `sqrt(2)^2 - 2` is zero, so the loop has a cap, and says what it left undecided.
//!
//! ```
//! use numtower::{Context, Elementary, Number, Sci, certify};
//!
//! // exp(x) - 1 loses 40 digits at x = 1E-40.
//! let result = certify::refine(5, &Context::new(), |working| {
//!     Ok::<_, numtower::Error>(Number::from(Sci::exact(1, -40).with_precision(working).exp()? - 1))
//! })?;
//! assert_eq!(result.value().to_string(), "1.0000E-40");
//! # Ok::<(), numtower::Error>(())
//! ```

mod driver;
mod result;
mod rule;
#[cfg(test)]
mod tests;

pub use driver::{Decision, Refinement, refine};
pub(crate) use result::finished;
pub use result::{Certified, Refinable};
pub use rule::{is_settled, round, round_at, round_complex};

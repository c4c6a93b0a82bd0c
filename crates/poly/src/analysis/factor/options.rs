//! What a caller can ask of factoring.

use numtower::{Context, Limits, Sci};

use crate::roots::RootOptions;

/// The numbers that the factors' coefficients are taken from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Over {
    /// Irreducible factors with integer coefficients, and a rational constant.
    #[default]
    Rationals,
    /// Linear and quadratic factors.
    Reals,
    /// Linear factors.
    Complex,
}

/// The options of [`Poly::factor_with`](crate::Poly::factor_with).
///
/// ```
/// use numtower::Int;
/// use poly::{ErrorKind, Poly, analysis::FactorOptions};
///
/// let p: Poly<Int> = "x^500 + x + 1".parse()?;
/// let hurried = FactorOptions::new().effort(1_000_000);
/// assert_eq!(p.factor_with(&hurried).unwrap_err().kind(), ErrorKind::Limit);
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct FactorOptions {
    pub(crate) over: Over,
    pub(crate) digits: u64,
    pub(super) effort: u64,
    pub(crate) context: Context,
}

impl FactorOptions {
    /// Over the rationals, with 32 digits, an effort of 3·10¹⁰ and the default limits.
    pub fn new() -> Self {
        Self {
            over: Over::Rationals,
            digits: Sci::DEFAULT_DIGITS,
            effort: 30_000_000_000,
            context: Context::new(),
        }
    }

    /// Chooses the factors' coefficients.
    pub fn over(self, over: Over) -> Self {
        Self { over, ..self }
    }

    /// The significant digits of each coefficient that is not exact.
    pub fn digits(self, digits: u64) -> Self {
        Self { digits, ..self }
    }

    /// The most machine operations, by estimate, that the search for irreducible factors may take. A part of
    /// degree n takes at least n³. The count does not depend on the machine, so neither does the outcome.
    ///
    /// The default is 3·10¹⁰. xⁿ ± 1 takes none, nor does a polynomial that meets Eisenstein's criterion at a prime
    /// below 100. Finding the repeated factors comes first, and may take a sixtieth of the effort or 5·10⁸ operations,
    /// whichever is more. Modulo a prime past 2²⁶, an operation counts as 100 or more. A refusal by degree comes at
    /// once; one while lifting or recombining comes after the work before it.
    pub fn effort(self, operations: u64) -> Self {
        Self { effort: operations, ..self }
    }

    /// Works under these limits.
    pub fn limits(self, limits: Limits) -> Self {
        Self { context: self.context.with_limits(limits), ..self }
    }

    /// Sets the limits, the threads and the progress callback at once.
    pub fn context(self, context: Context) -> Self {
        Self { context, ..self }
    }

    /// The options of a round at so many digits, whose guard digits may pass the limit on precision.
    pub(crate) fn working_at(&self, digits: u64) -> Self {
        self.clone().digits(digits).context(self.context.working_at(digits))
    }

    pub(super) fn solving(&self, digits: u64) -> RootOptions {
        RootOptions::new().context(self.context.clone()).guarded(digits)
    }
}

impl Default for FactorOptions {
    fn default() -> Self {
        Self::new()
    }
}

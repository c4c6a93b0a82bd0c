//! What a caller can ask of the solver.

use std::ops::ControlFlow;

use numtower::{Context, Limits, Progress};

use super::{Kernel, Region};

/// The options of [`Poly::roots_with`](crate::Poly::roots_with). Only the digits and the region change
/// the answer.
///
/// ```
/// use std::ops::ControlFlow;
/// use std::time::{Duration, Instant};
///
/// use numtower::Rat;
/// use poly::{Poly, roots::RootOptions};
///
/// let deadline = Instant::now() + Duration::from_secs(600);
/// let options = RootOptions::new().digits(100).threads(1).progress(move |_| {
///     if Instant::now() < deadline { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
/// });
/// let p: Poly<Rat> = "x^50 - x - 1".parse()?;
/// assert_eq!(p.roots_with(&options)?.len(), 50);
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RootOptions {
    pub(crate) digits: u64,
    pub(crate) region: Region,
    pub(super) kernel: Option<Kernel>,
    pub(crate) context: Context,
}

impl RootOptions {
    /// Sixteen digits, on the current rayon pool and the fastest kernel.
    pub fn new() -> Self {
        Self { digits: 16, region: Region::All, kernel: None, context: Context::new() }
    }

    /// Each radius is at most 10^-digits times its root's size.
    #[must_use]
    pub fn digits(self, digits: u64) -> Self {
        Self { digits, ..self }
    }

    /// Finds only the roots of this region, and spends long arithmetic on no others.
    #[must_use]
    pub fn within(self, region: Region) -> Self {
        Self { region, ..self }
    }

    /// For so many digits, of which guard digits may pass the limit on precision.
    pub(crate) fn guarded(&self, digits: u64) -> Self {
        Self { digits, context: self.context.working_at(digits), ..self.clone() }
    }

    /// Sets the limits, the threads and the progress callback at once.
    #[must_use]
    pub fn context(self, context: Context) -> Self {
        Self { context, ..self }
    }

    /// As [`Context::with_threads`].
    #[must_use]
    pub fn threads(self, threads: usize) -> Self {
        Self { context: self.context.with_threads(threads), ..self }
    }

    /// Runs on this instruction set. One that the processor lacks makes the solve an error.
    #[must_use]
    pub fn kernel(self, kernel: Kernel) -> Self {
        Self { kernel: Some(kernel), ..self }
    }

    /// Works under these limits.
    #[must_use]
    pub fn limits(self, limits: Limits) -> Self {
        Self { context: self.context.with_limits(limits), ..self }
    }

    /// As [`Context::with_progress`].
    #[must_use]
    pub fn progress(
        self,
        callback: impl Fn(Progress) -> ControlFlow<()> + Send + Sync + 'static,
    ) -> Self {
        Self { context: self.context.with_progress(callback), ..self }
    }
}

impl Default for RootOptions {
    fn default() -> Self {
        Self::new()
    }
}

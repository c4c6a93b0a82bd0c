//! What a caller can ask of the solver, and what it reports while it works.

use std::fmt;
use std::ops::ControlFlow;
use std::sync::Arc;

use numtower::Limits;

use super::Kernel;

pub(super) type Callback = dyn Fn(Progress) -> ControlFlow<()> + Send + Sync;

/// The options of [`Poly::roots_with`](crate::Poly::roots_with). Only the digits change the answer.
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
#[derive(Clone)]
pub struct RootOptions {
    pub(super) digits: u64,
    pub(super) threads: Option<usize>,
    pub(super) kernel: Option<Kernel>,
    pub(super) limits: Limits,
    pub(super) progress: Option<Arc<Callback>>,
}

impl RootOptions {
    /// Sixteen digits, on the current rayon pool and the fastest kernel.
    pub fn new() -> Self {
        Self { digits: 16, threads: None, kernel: None, limits: Limits::default(), progress: None }
    }

    /// Each radius is at most 10^-digits times its root's size.
    #[must_use]
    pub fn digits(self, digits: u64) -> Self {
        Self { digits, ..self }
    }

    /// Uses a pool of its own, of at most this many threads and at most one for each core. 0 means
    /// the current rayon pool. A small problem uses neither.
    #[must_use]
    pub fn threads(self, threads: usize) -> Self {
        Self { threads: (threads > 0).then_some(threads), ..self }
    }

    /// Runs on this instruction set. One that the processor lacks makes the solve an error.
    #[must_use]
    pub fn kernel(self, kernel: Kernel) -> Self {
        Self { kernel: Some(kernel), ..self }
    }

    /// Works under these limits.
    #[must_use]
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// Calls `callback` often, from any of the working threads but never twice at once.
    /// [`ControlFlow::Break`] ends the solve with an error of the kind
    /// [`Cancelled`](numtower::ErrorKind::Cancelled).
    #[must_use]
    pub fn progress(
        self,
        callback: impl Fn(Progress) -> ControlFlow<()> + Send + Sync + 'static,
    ) -> Self {
        Self { progress: Some(Arc::new(callback)), ..self }
    }
}

impl Default for RootOptions {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for RootOptions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RootOptions")
            .field("digits", &self.digits)
            .field("threads", &self.threads)
            .field("kernel", &self.kernel)
            .field("limits", &self.limits)
            .finish_non_exhaustive()
    }
}

/// What the solver is doing. A polynomial with repeated roots passes a stage more than once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stage {
    /// Finding where each root is.
    Approximating,
    /// Proving each root, and computing its digits.
    Proving,
    /// Bounding how far inexact coefficients can move each root.
    Spreading,
}

impl fmt::Display for Stage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Approximating => "approximating",
            Self::Proving => "proving",
            Self::Spreading => "bounding spreads",
        })
    }
}

/// How far the current stage is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    pub(super) stage: Stage,
    pub(super) done: usize,
    pub(super) total: usize,
}

impl Progress {
    /// The stage.
    pub fn stage(&self) -> Stage {
        self.stage
    }

    /// The roots that have passed it.
    pub fn done(&self) -> usize {
        self.done
    }

    /// The roots that must pass it.
    pub fn total(&self) -> usize {
        self.total
    }
}

//! Limits, threads, progress and cancelling, for every long computation.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::fmt;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use crate::{Error, ErrorKind, Limits, Result};

/// How a long computation may run. None of it changes an answer, though a limit may refuse one.
///
/// ```
/// use std::ops::ControlFlow;
///
/// use numtower::{Context, ErrorKind, expr::Evaluator};
///
/// let context = Context::new().with_threads(1).with_progress(|_| ControlFlow::Break(()));
/// let error = Evaluator::new().context(context).refine(&"pi".parse()?).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Cancelled);
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Context {
    limits: Limits,
    threads: usize,
    observer: Option<Arc<Observer>>,
}

struct Observer {
    callback: Box<dyn Fn(Progress) -> ControlFlow<()> + Send + Sync>,
    latest: Mutex<Progress>,
    is_running: AtomicBool,
}

/// Frees the callback for the next thread, even if it panics.
struct Running<'a>(&'a AtomicBool);

impl Drop for Running<'_> {
    fn drop(&mut self) {
        self.0.store(false, Ordering::Release);
    }
}

impl Context {
    /// The default limits, the current rayon pool, and no callback.
    pub const fn new() -> Self {
        Self { limits: Limits::new(), threads: 0, observer: None }
    }

    /// Works under these limits.
    #[must_use]
    pub fn with_limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// Uses at most this many threads, and at most one for each core. 0 means the current rayon
    /// pool. A small problem uses one thread, and so does any where no other can be started.
    #[must_use]
    pub fn with_threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Calls `callback` often, from any working thread, never twice at once and never under a lock.
    /// [`ControlFlow::Break`] ends the work with an error of the kind [`ErrorKind::Cancelled`].
    #[must_use]
    pub fn with_progress(
        self,
        callback: impl Fn(Progress) -> ControlFlow<()> + Send + Sync + 'static,
    ) -> Self {
        let latest = Mutex::new(Progress { stage: Stage::Approximating, done: 0, total: 0 });
        let observer = Observer { callback: Box::new(callback), latest, is_running: false.into() };
        Self { observer: Some(Arc::new(observer)), ..self }
    }

    /// The limits.
    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    /// The most threads, or 0 for those of the current rayon pool.
    pub fn threads(&self) -> usize {
        self.threads
    }

    /// The context of a round at `working` digits, whose guard digits may pass the limit on precision.
    #[doc(hidden)]
    #[must_use]
    pub fn working_at(&self, working: u64) -> Self {
        self.clone().with_limits(self.limits.with_precision(self.limits.precision().max(working)))
    }

    /// Tells the callback how far a stage is.
    ///
    /// # Errors
    /// If the callback cancels.
    pub fn report(&self, stage: Stage, done: usize, total: usize) -> Result<()> {
        self.notify(Some(Progress { stage, done, total }))
    }

    /// Repeats the last report, so that the callback can cancel within a long step.
    ///
    /// # Errors
    /// If the callback cancels.
    pub fn check(&self) -> Result<()> {
        self.notify(None)
    }

    /// A thread that finds the callback running goes on without it.
    fn notify(&self, news: Option<Progress>) -> Result<()> {
        let Some(observer) = &self.observer else { return Ok(()) };
        let progress = {
            let mut latest = observer.latest.lock().unwrap_or_else(PoisonError::into_inner);
            *latest = news.unwrap_or(*latest);
            *latest
        };
        if observer.is_running.swap(true, Ordering::Acquire) {
            return Ok(());
        }
        let _running = Running(&observer.is_running);
        match (observer.callback)(progress) {
            ControlFlow::Continue(()) => Ok(()),
            ControlFlow::Break(()) => {
                Err(Error::new(ErrorKind::Cancelled, "the work was cancelled"))
            }
        }
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { limits, threads, .. } = self;
        f.debug_struct("Context").field("limits", limits).field("threads", threads).finish()
    }
}

/// What a computation is doing. It may pass a stage more than once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stage {
    /// Finding where each root is.
    Approximating,
    /// Proving each root, and computing its digits.
    Proving,
    /// Bounding how far inexact coefficients can move each root.
    Spreading,
    /// Raising the working precision. The count is of digits.
    Refining,
    /// Finding irreducible factors.
    Factoring,
    /// Computing values at points.
    Evaluating,
    /// Solving for the coefficients of a fit.
    Fitting,
    /// Taking the steps of an iteration.
    Iterating,
}

impl fmt::Display for Stage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Approximating => "approximating",
            Self::Proving => "proving",
            Self::Spreading => "bounding spreads",
            Self::Refining => "refining",
            Self::Factoring => "factoring",
            Self::Evaluating => "evaluating",
            Self::Fitting => "fitting",
            Self::Iterating => "iterating",
        })
    }
}

/// How far the current stage is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    stage: Stage,
    done: usize,
    total: usize,
}

impl Progress {
    /// The stage.
    pub fn stage(&self) -> Stage {
        self.stage
    }

    /// The roots, digits or steps that have passed it.
    pub fn done(&self) -> usize {
        self.done
    }

    /// The most that must pass it.
    pub fn total(&self) -> usize {
        self.total
    }
}

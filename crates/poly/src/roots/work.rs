//! What every stage of one solve shares: the kernel, the threads, the limits and the progress.

use std::sync::Mutex;

use numtower::Limits;
use rayon::prelude::*;

use super::options::{Callback, Progress, RootOptions, Stage};
use super::{Kernel, crew};
use crate::Error;

/// A solve estimated below this many nanoseconds starts no thread.
const THREADED_SOLVE: f64 = 400_000.0;

/// A loop estimated below this many nanoseconds stays on one thread.
const THREADED_LOOP: f64 = 8_000.0;

/// Threads take work in pieces of about this many nanoseconds, so that they finish together.
const PIECE: f64 = 6_000.0;

/// A step of a loop estimated above this many nanoseconds asks the callback whether to go on.
const WATCHED_STEP: f64 = 200_000.0;

pub(super) struct Work<'a> {
    pub kernel: Kernel,
    pub limits: &'a Limits,
    is_threaded: bool,
    watcher: Option<(&'a Callback, Mutex<Progress>)>,
}

impl<'a> Work<'a> {
    /// Runs `job`, which is estimated to take `cost` nanoseconds, as the options say.
    pub fn run<R: Send>(
        options: &'a RootOptions,
        cost: f64,
        job: impl FnOnce(&Self) -> Result<R, Error> + Send,
    ) -> Result<R, Error> {
        let kernel = options.kernel.unwrap_or_else(Kernel::fastest);
        if !kernel.is_available() {
            return Err(Error::undefined(format!("this processor cannot run the {kernel} kernel")));
        }
        let start = Progress { stage: Stage::Approximating, done: 0, total: 0 };
        let watcher = options.progress.as_deref().map(|callback| (callback, Mutex::new(start)));
        let is_threaded = options.threads != Some(1) && cost >= THREADED_SOLVE;
        let work = Self { kernel, limits: &options.limits, is_threaded, watcher };
        match options.threads {
            _ if !is_threaded => job(&work),
            None => rayon::scope(|_| job(&work)),
            Some(threads) => {
                // Threads beyond the cores only wait for each other.
                let cores = std::thread::available_parallelism().map_or(threads, usize::from);
                match rayon::ThreadPoolBuilder::new().num_threads(threads.min(cores)).build() {
                    Ok(pool) => pool.install(|| crew::keep_awake(|| job(&work))),
                    Err(_) => job(&Self { is_threaded: false, ..work }),
                }
            }
        }
    }

    /// Tells the callback how far the work is, and stops if it says so.
    pub fn report(&self, stage: Stage, done: usize, total: usize) -> Result<(), Error> {
        self.consult(Some(Progress { stage, done, total }))
    }

    /// Asks the callback whether to go on. The lock keeps its calls apart.
    fn consult(&self, news: Option<Progress>) -> Result<(), Error> {
        let Some((callback, latest)) = &self.watcher else { return Ok(()) };
        let mut latest = latest.lock().map_err(|_| Error::cancelled())?;
        *latest = news.unwrap_or(*latest);
        if callback(*latest).is_break() { Err(Error::cancelled()) } else { Ok(()) }
    }

    /// `step` of each item, in order. One step is estimated to take `cost` nanoseconds.
    pub fn map<T: Sync, R: Send>(
        &self,
        items: &[T],
        cost: f64,
        step: impl Fn(&T) -> Result<R, Error> + Sync,
    ) -> Result<Vec<R>, Error> {
        let step = |item: &T| {
            if cost >= WATCHED_STEP {
                self.consult(None)?;
            }
            step(item)
        };
        let total = cost * items.len() as f64;
        if total >= WATCHED_STEP {
            self.consult(None)?;
        }
        if self.is_threaded && items.len() > 1 && total >= THREADED_LOOP {
            let piece = (PIECE / cost).ceil() as usize;
            // Collected first, so that the error is the first one whichever thread ran it.
            let results: Vec<_> = items.par_iter().with_max_len(piece).map(step).collect();
            results.into_iter().collect()
        } else {
            let mut results = Vec::with_capacity(items.len());
            for item in items {
                results.push(step(item)?);
            }
            Ok(results)
        }
    }

    /// Refuses a root that would need more bits than the limit on precision allows.
    pub fn allow_bits(&self, bits: i64) -> Result<(), Error> {
        // The guard digits of a root at the very limit must pass.
        let digits = (bits as f64 / std::f64::consts::LOG2_10 - 100.0).max(0.0);
        self.limits.check_precision(digits).map_err(|_| {
            let cause = "telling the roots apart takes more digits than the limit on precision";
            Error::limit(cause.to_owned())
        })
    }
}
